"""Theorem 4's channel over all the price changes at once.

Its input is the gap |s − s*| at each change, and its output the move towards s*. The paper also
allows moves away from s*, but replacing those by no move is feasible, cheaper and leaks no more.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from ..model.arrays import Floats
from ..model.errors import require
from .market import Market, check_budget
from .minimax import solve_minimax
from .model import Model, Word

MAX_JOINT_INPUTS = 256


@dataclass(frozen=True)
class JointChannel:
    """The chance of each move (columns) for each gap (rows), both in the order of `gaps`."""

    gaps: list[Word]
    rows: Floats
    bits: float

    def moves(self, gaps: Word) -> dict[Word, float]:
        """Return the chance of each move."""
        row = self.rows[self.gaps.index(gaps)]
        return {self.gaps[column]: float(row[column]) for column in np.flatnonzero(row)}


def joint_fits(model: Model, market: Market) -> bool:
    """Tell whether the (β+1)^K inputs are few enough."""
    inputs: int = (model.beta + 1) ** len(market.changes)
    return inputs <= MAX_JOINT_INPUTS


def move_costs(model: Model, market: Market) -> tuple[list[Word], Floats]:
    """Return all gaps, and the extra cost left by each move: infinite if it overshoots s*."""
    require(
        joint_fits(model, market),
        f"the joint channel has {model.beta + 1}^{len(market.changes)} inputs,"
        f" more than {MAX_JOINT_INPUTS}",
    )
    gaps = list(product(range(model.beta + 1), repeat=len(market.changes)))
    grid = np.array(gaps, dtype=float)
    left = grid[:, None] - grid[None, :]
    weights = np.abs([change.drop for change in market.changes])
    return gaps, np.where((left >= 0).all(axis=2), left @ weights, np.inf)


def joint_channel(model: Model, market: Market, budget: float) -> JointChannel:
    """Return the channel that attains n·I_Γ(Δ), with every input within the budget."""
    check_budget(budget)
    gaps, costs = move_costs(model, market)
    if budget >= market.budget_max(model):
        stay = np.zeros_like(costs)
        stay[:, 0] = 1
        return JointChannel(gaps, stay, 0.0)
    solution = solve_minimax(costs, budget)
    return JointChannel(gaps, solution.rows, solution.upper_bits)
