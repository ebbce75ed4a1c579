"""The paper's closed form: on a share Δ/Δmax of days ignore the prices, else obey them fully."""

import math
from dataclasses import dataclass

from .market import Market, check_budget
from .model import Model, Word


@dataclass(frozen=True)
class TimeSharingChannel:
    """A channel that tosses one coin to close either every gap or none."""

    closing_chance: float
    bits: float

    def moves(self, gaps: Word) -> dict[Word, float]:
        """Return the chance of each move."""
        chances = {(0,) * len(gaps): 1 - self.closing_chance}
        chances[gaps] = chances.get(gaps, 0.0) + self.closing_chance
        return {move: chance for move, chance in chances.items() if chance > 0}


def time_sharing_channel(model: Model, market: Market, budget: float) -> TimeSharingChannel:
    """Return the channel that leaks at most (1 − Δ/Δmax)⁺·K·log₂(β+1)."""
    check_budget(budget)
    budget_max = market.budget_max(model)
    chance = 1 - budget / budget_max if budget < budget_max else 0.0
    return TimeSharingChannel(chance, chance * len(market.changes) * math.log2(model.beta + 1))
