"""Theorem 4's policy: the covering code, corrected at each price change to meet the budget."""

from dataclasses import dataclass
from typing import Protocol

from ..engine.model.errors import require
from ..engine.paper.covering import CoveringCode
from ..engine.paper.market import Market
from ..engine.paper.model import Word, request_along, states


class Channel(Protocol):
    """A random rule for how far to move the state towards the cheapest, at each price change."""

    @property
    def bits(self) -> float:
        """Return the most that the moves can tell about the gaps."""

    def moves(self, gaps: Word) -> dict[Word, float]:
        """Return the chance of each move, given each state's distance from the cheapest."""


@dataclass(frozen=True)
class Policy:
    """A code, and a channel that was built for the same model and market."""

    code: CoveringCode
    market: Market
    channel: Channel

    def __post_init__(self) -> None:
        require(
            self.code.steps == self.market.steps,
            f"the code has {self.code.steps} steps and the prices {self.market.steps}",
        )

    @property
    def bits(self) -> float:
        """Return the most that any household leaks under this policy."""
        return self.code.bits + self.channel.bits

    def requests(self, initial: int, consumption: Word) -> dict[Word, float]:
        """Return the chance of each request for this input."""
        model, changes = self.code.model, self.market.changes
        path = states(initial, consumption, self.code.encode(initial, consumption))
        gaps = tuple(abs(path[change.step] - change.cheapest_state(model)) for change in changes)
        chances = {}
        for move, chance in self.channel.moves(gaps).items():
            # Only the state at the change moves: the next step returns to the code's own path.
            moved = list(path)
            for change, units in zip(changes, move, strict=True):
                moved[change.step] += -units if change.drop > 0 else units
            chances[request_along(moved, consumption)] = chance
        return chances
