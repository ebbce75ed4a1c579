"""One channel for each price change, with the budget shared out between them.

For one change, with a gap u ∈ 0..β and a move r ≤ u, the budget is an allowance d for the mean
of u − r. All changes share one curve of bits against d, so it is computed once.

The best reference q needs no search. Weight on a larger move serves every gap that can make it
at least as well, so it is best to give each move in turn the least weight that its own gap needs:
q(0) = 1, and q(u) = max_μ [exp(−μd) − Σ_{r<u} q(r)·exp(−μ(u−r))], or 0. The sum depends only on
u − r, so it follows a recursion in u, and the work is linear in β.
"""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from ..model.arrays import Floats
from ..model.errors import require
from .market import Market, check_budget
from .model import Model, Word
from .tilting import CostTable, tilt

MAX_PER_CHANGE_BETA = 10_000

_ALLOWANCES = 80
_LEAST_ALLOWANCE_UNITS = 0.002
# The best μ is close to that of a geometric distribution of mean d. These scale that mean.
_MEAN_RATIOS = np.geomspace(2.0, 0.5, 25)


@dataclass(frozen=True)
class PerChangeChannel:
    """Independent channels, each given by its allowance and its reference over the moves."""

    allowances_units: Floats
    references: Floats
    bits: float

    def rows(self, change: int) -> Floats:
        """Return one change's chance of each move (columns) for each gap (rows)."""
        reference = self.references[change]
        units = np.arange(len(reference), dtype=float)
        left = units[:, None] - units
        costs = np.where(left >= 0, left, np.inf)
        return tilt(CostTable.of(costs, float(self.allowances_units[change])), reference)[0]

    def moves(self, gaps: Word) -> dict[Word, float]:
        """Return the chance of each move."""
        rows = [self.rows(change)[gap] for change, gap in enumerate(gaps)]
        return {
            move: math.prod(float(row[units]) for row, units in zip(rows, move, strict=True))
            for move in product(*(np.flatnonzero(row).tolist() for row in rows))
        }


def per_change_channel(model: Model, market: Market, budget: float) -> PerChangeChannel:
    """Return channels whose allowances together cost no more than the budget."""
    check_budget(budget)
    require(
        model.beta <= MAX_PER_CHANGE_BETA,
        f"beta is {model.beta}, more than the {MAX_PER_CHANGE_BETA} of a channel per price change",
    )
    weights = np.abs([change.drop for change in market.changes])
    if market.budget_max(model) <= budget:
        stay = np.zeros((len(weights), model.beta + 1))
        stay[:, 0] = 1
        return PerChangeChannel(np.full(len(weights), float(model.beta)), stay, 0.0)
    grid_units, references, bits = _curve(model.beta)
    allowances_units = _share_out(grid_units, bits, weights, budget)
    # Between two points of the curve, mix their channels: divergence is convex.
    mixes = np.array([np.interp(allowances_units, grid_units, hat) for hat in np.eye(len(bits))]).T
    return PerChangeChannel(allowances_units, mixes @ references, float((mixes @ bits).sum()))


def _share_out(grid_units: Floats, bits: Floats, weights: Floats, budget: float) -> Floats:
    """Buy the stretches of each change's curve that save the most bits for the money first."""
    widths_units = np.diff(grid_units)
    prices = np.outer(weights, widths_units).ravel()
    savings = np.tile(-np.diff(bits), len(weights))
    # A price change of next to nothing may round to a price of zero; its stretches are free.
    prices = np.maximum(prices, 1e-200)
    order = np.argsort(-savings / prices, kind="stable")
    spent_before = np.concatenate([[0.0], np.cumsum(prices[order])[:-1]])
    bought = np.empty_like(prices)
    bought[order] = np.clip(budget - spent_before, 0, prices[order]) / prices[order]
    allowances_units: Floats = bought.reshape(len(weights), -1) @ widths_units
    return allowances_units


def _curve(beta: int) -> tuple[Floats, Floats, Floats]:
    """Return allowances from 0 to β, with a reference and the bits achieved for each."""
    inner_units = np.geomspace(_LEAST_ALLOWANCE_UNITS, beta, _ALLOWANCES, endpoint=False)
    references, bits = _greedy_references(beta, inner_units)
    met = np.isfinite(bits)
    # With no allowance the move is the gap; with all of it there is no move.
    return (
        np.concatenate([[0.0], inner_units[met], [beta]]),
        np.vstack([np.full(beta + 1, 1 / (beta + 1)), references[met], np.eye(1, beta + 1)]),
        np.concatenate([[math.log2(beta + 1)], bits[met], [0.0]]),
    )


def _greedy_references(beta: int, allowances_units: Floats) -> tuple[Floats, Floats]:
    """Run the recursion for every allowance (rows) and a few values of μ (columns) at once."""
    slopes = np.log1p(1 / np.outer(allowances_units, _MEAN_RATIOS))
    decay, needed = np.exp(-slopes), np.exp(-slopes * allowances_units[:, None])
    references = np.zeros((len(allowances_units), beta + 1))
    references[:, 0] = 1
    # The sums of q(r)·exp(−μ(u−r)), and of the same times u − r.
    mass, moment = np.ones_like(slopes), np.zeros_like(slopes)
    worst_nats = np.zeros(len(allowances_units))
    for gap in range(1, beta + 1):
        moment = (moment + mass) * decay
        mass *= decay
        # A gap within the allowance needs no move at all.
        moving = allowances_units < gap
        references[:, gap] = moving * np.maximum((needed - mass).max(axis=1), 0)
        mass += references[:, gap, None]
        nats = _achieved_nats(slopes, mass, moment / mass, allowances_units)
        worst_nats = np.maximum(worst_nats, np.where(moving, nats, 0))
    totals = references.sum(axis=1)
    return references / totals[:, None], (worst_nats + np.log(totals)) / math.log(2)


def _achieved_nats(slopes: Floats, mass: Floats, means: Floats, allowances_units: Floats) -> Floats:
    """Bound the divergence of a row that is really within the allowance, or return infinity.

    The row mixes the two tilts whose means lie on either side of the allowance, so the coarse
    choice of μ can loosen the bound but cannot break it.
    """
    each = np.arange(len(means))
    thrifty = np.argmax(means <= allowances_units[:, None], axis=1)
    pair = each, np.array([thrifty, np.maximum(thrifty - 1, 0)])
    under, over = means[pair]
    under_nats, over_nats = -slopes[pair] * means[pair] - np.log(mass[pair])
    share = np.divide(
        allowances_units - under, over - under, out=np.zeros(len(each)), where=over > under
    )
    mixed_nats = under_nats + share * (over_nats - under_nats)
    return np.where(under <= allowances_units, mixed_nats, np.inf)
