"""Theorem 1: a small set of requests among which every input finds a feasible one."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import chain, product

from ..model.errors import require
from .model import Model, Word


@dataclass(frozen=True)
class CoveringCode:
    """One opening word for all inputs, then one constant level for each block."""

    model: Model
    steps: int
    initial_states: Collection[int]

    def __post_init__(self) -> None:
        require(self.steps >= 1, f"a code needs at least one step, not {self.steps}")
        require(len(self.initial_states) > 0, "a code needs at least one initial state")
        for state in self.initial_states:
            self.model.check_state(state)

    @property
    def block_steps(self) -> int:
        """Return λ rounded down, or 1 where one step can use more than the battery holds."""
        return max(1, (self.model.beta + 1) // self.model.alpha)

    @property
    def level_count(self) -> int:
        """Return the words a block: two, unless α > β+1."""
        return 1 - (-self.model.alpha // (self.model.beta + 1))

    @property
    def opening(self) -> Word:
        """Return the word for the first steps, during which no two inputs are β apart yet."""
        alpha, lowest = self.model.alpha, min(self.initial_states)
        room = self.model.beta + lowest - max(self.initial_states)
        # Just enough for the emptiest battery under the highest load.
        return tuple(
            min(alpha, max(0, (step + 1) * alpha - lowest))
            for step in range(min(self.steps, room // alpha))
        )

    @property
    def bits(self) -> float:
        """Return log₂ of the number of words."""
        return len(self._blocks()) * math.log2(self.level_count)

    def words(self) -> Iterator[Word]:
        """Yield the whole code."""
        choices = [
            [(self._level(index),) * len(block) for index in range(self.level_count)]
            for block in self._blocks()
        ]
        for parts in product(*choices):
            yield tuple(chain(self.opening, *parts))

    def encode(self, initial: int, consumption: Word) -> Word:
        """Return a word that is feasible for the input, looking only one block ahead."""
        self.model.check_input(initial, consumption)
        require(initial in self.initial_states, f"the code is not built for state {initial}")
        require(
            len(consumption) == self.steps,
            f"the code has {self.steps} steps and the consumption {len(consumption)}",
        )
        request = list(self.opening)
        state = initial + sum(request) - sum(consumption[: len(request)])
        for block in self._blocks():
            state -= sum(consumption[block.start : block.stop])
            # Each level up serves the next β+1 units of shortfall.
            level = self._level(-(state // (self.model.beta + 1)))
            request += [level] * len(block)
            state += level * len(block)
        return tuple(request)

    def _level(self, index: int) -> int:
        return min(self.model.alpha, index * (self.model.beta + 1))

    def _blocks(self) -> list[range]:
        starts = range(len(self.opening), self.steps, self.block_steps)
        return [range(start, min(start + self.block_steps, self.steps)) for start in starts]
