"""The battery, its feasible requests (Definition 1) and the requests that inputs share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise, product

from ..model.errors import require

type Word = tuple[int, ...]
"""Units of energy at each step: a consumption x or a request y."""

type Input = tuple[int, Word]
"""An initial state and a consumption."""


@dataclass(frozen=True)
class Model:
    """A home that uses 0..alpha units a step, with a lossless battery that holds 0..beta."""

    alpha: int
    beta: int

    def __post_init__(self) -> None:
        require(self.alpha >= 1, f"alpha must be at least 1, not {self.alpha}")
        require(self.beta >= 0, f"beta must not be negative, not {self.beta}")

    def check_state(self, state: int) -> None:
        """Refuse a state that the battery cannot be in."""
        require(0 <= state <= self.beta, f"state {state} is outside 0..{self.beta}")

    def check_input(self, initial: int, consumption: Word) -> None:
        """Refuse an input that lies outside the model."""
        self.check_state(initial)
        for used in consumption:
            require(0 <= used <= self.alpha, f"consumption {used} is outside 0..{self.alpha}")

    def consumptions(self, steps: int) -> Iterator[Word]:
        """Yield every consumption of this length."""
        return product(range(self.alpha + 1), repeat=steps)

    def is_feasible(self, initial: int, consumption: Word, request: Word) -> bool:
        """Tell whether the request causes neither an outage nor waste."""
        return all(0 <= state <= self.beta for state in states(initial, consumption, request))

    def feasible_requests(
        self, initial: int, consumption: Word, alphabet: range | None = None
    ) -> Iterator[Word]:
        """Yield every feasible request over the alphabet, which by default is all integers."""
        self.check_input(initial, consumption)
        for path in product(range(self.beta + 1), repeat=len(consumption)):
            request = request_along((initial, *path), consumption)
            if alphabet is None or all(drawn in alphabet for drawn in request):
                yield request

    def shared_request(self, inputs: Sequence[Input]) -> Word | None:
        """Return a request that is feasible for all the inputs, if there is one (Lemma 1)."""
        require(bool(inputs), "a shared request needs at least one input")
        for initial, consumption in inputs:
            self.check_input(initial, consumption)
        levels = _unaided_levels(inputs)
        if any(max(level) - min(level) > self.beta for level in levels):
            return None
        # Keep the neediest input's battery exactly empty. Nothing is drawn before the first step.
        drawn = [0, *(-min(level) for level in levels[1:])]
        return tuple(after - before for before, after in pairwise(drawn))


def states(initial: int, consumption: Word, request: Word) -> Word:
    """Return the state before each step and after the last, whether feasible or not."""
    require(
        len(request) == len(consumption),
        f"the request has {len(request)} steps and the consumption {len(consumption)}",
    )
    gains = (drawn - used for drawn, used in zip(request, consumption, strict=True))
    return tuple(accumulate(gains, initial=initial))


def request_along(path: Sequence[int], consumption: Word) -> Word:
    """Return the request that takes the battery through these states."""
    steps = zip(pairwise(path), consumption, strict=True)
    return tuple(after - before + used for (before, after), used in steps)


def distance(first: Input, second: Input) -> int:
    """Return the widest gap between two inputs' states under one request, the last included."""
    return max(abs(one - other) for one, other in _unaided_levels([first, second]))


def _unaided_levels(inputs: Sequence[Input]) -> list[Word]:
    """Return, for each time, where every input's battery would be if nothing were drawn."""
    require(len({len(used) for _, used in inputs}) == 1, "the inputs differ in length")
    paths = [states(initial, used, (0,) * len(used)) for initial, used in inputs]
    return list(zip(*paths, strict=True))
