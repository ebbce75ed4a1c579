"""For each input, the affordable distribution of outputs that is nearest to a reference."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from ..model.arrays import Floats

_NEGLIGIBLE_SHARE = 1e-12
_COST_TOLERANCE = 1e-11
_MAX_ITERATIONS = 100


@dataclass(frozen=True)
class CostTable:
    """The outputs (columns) open to each input (rows), and their costs as shares of the budget."""

    allowed: Floats
    costs: Floats

    @classmethod
    def of(cls, costs: Floats, budget: float) -> Self:
        """Build from costs in money: infinite where forbidden, and zero somewhere in each row."""
        allowed = np.isfinite(costs)
        if budget <= _NEGLIGIBLE_SHARE * costs[allowed].max():
            # No finite tilt reaches a budget of zero, so strike out whatever costs more.
            return cls((costs <= budget).astype(float), np.zeros_like(costs))
        return cls(allowed.astype(float), np.where(allowed, costs, 0.0) / budget)


def tilt(menu: CostTable, reference: Floats, guess: Floats | None = None) -> tuple[Floats, Floats]:
    """Return the rows W ∝ reference·exp(−μ·cost), and each row's least μ ≥ 0 that is affordable.

    Every row is within the budget even if the search for μ stops short.
    """
    weights = menu.allowed * reference
    rows: Floats = weights / weights.sum(axis=1, keepdims=True)
    pending = np.flatnonzero((rows * menu.costs).sum(axis=1) > 1)
    slopes = np.zeros(len(rows))
    if guess is not None:
        slopes[pending] = guess[pending]
    low, high = np.zeros(len(rows)), np.full(len(rows), np.inf)
    for _ in range(_MAX_ITERATIONS):
        if not pending.size:
            break
        costs, slope = menu.costs[pending], slopes[pending]
        tilted = weights[pending] * np.exp(-slope[:, None] * costs)
        rows[pending] = tilted = tilted / tilted.sum(axis=1, keepdims=True)
        mean = (tilted * costs).sum(axis=1)
        variance = (tilted * (costs - mean[:, None]) ** 2).sum(axis=1)
        low[pending] = below = np.where(mean > 1, slope, low[pending])
        high[pending] = above = np.where(mean > 1, high[pending], slope)
        # Newton's step on the log of the mean, which is nearly straight; else close the bracket.
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            newton = slope + mean * np.log(mean) / variance
        fallback = np.where(np.isinf(above), 2 * below + 1, (below + above) / 2)
        better = np.where((below < newton) & (newton < above), newton, fallback)
        unsettled = np.abs(mean - 1) > _COST_TOLERANCE
        pending = pending[unsettled]
        slopes[pending] = better[unsettled]
    return within_budget(menu, rows, np.maximum((rows * menu.costs).sum(axis=1), 1)), slopes


def within_budget(menu: CostTable, rows: Floats, overspend: Floats) -> Floats:
    """Divide each row's cost by its overspend, by moving weight to an output that is free."""
    free = np.argmax(menu.allowed * (menu.costs == 0), axis=1)
    mixed: Floats = rows / overspend[:, None]
    mixed[np.arange(len(rows)), free] += 1 - 1 / overspend
    return mixed


def divergences_nats(rows: Floats, reference: Floats) -> Floats:
    """Return D(row ‖ reference) for each row, with 0·log 0 as 0."""
    # A difference of logs, since the ratio of two tiny chances can overflow.
    with np.errstate(divide="ignore", invalid="ignore"):
        terms = rows * (np.log(rows) - np.log(reference))
    return np.asarray(np.where(rows == 0, 0.0, terms).sum(axis=1))


def worst_divergence_bits(rows: Floats, reference: Floats) -> float:
    """Return max D(row ‖ reference), which no distribution of the input leaks more than."""
    nats = divergences_nats(rows, reference / reference.sum()).max()
    return max(0.0, float(nats) / math.log(2))
