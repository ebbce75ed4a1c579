"""A lower bound under a budget, in place of Theorem 5. Proof: docs/developers/mathematics.md."""

import math

import numpy as np

from ..engine.model.arrays import Floats
from ..engine.paper.market import Market, check_budget
from ..engine.paper.model import Model

_TRIES = 32
_ROUNDS = 4
_LEAST_CHARGE_BITS = 1e-9
_TINY = 1e-200  # stands in for a zero that would be divided by


def budget_lower_bits(model: Model, market: Market, budget: float) -> float:
    """Return what some household leaks under any policy that keeps to the budget."""
    check_budget(budget)
    # The search is over μ·Δ, which cannot usefully pass the bits that the load holds.
    # Each value gives a valid bound, so missing the best one only loosens the result.
    low, high = _LEAST_CHARGE_BITS, market.steps * math.log2(model.alpha + 1)
    best = float(_best_cuts_bits(model, market, np.zeros(1))[0])
    for _ in range(_ROUNDS):
        charges = np.geomspace(low, high, _TRIES)
        bits = _best_cuts_bits(model, market, charges / max(budget, _TINY)) - charges
        top = int(bits.argmax())
        best = max(best, float(bits[top]))
        low, high = charges[max(top - 1, 0)], charges[min(top + 1, _TRIES - 1)]
    return best


def total_weight(units: Floats, beta: int, decay: Floats) -> Floats:
    """Return V(N, ρ) for N units and ρ = exp(−decay), in a closed form that is stable near 1."""
    decay = np.maximum(decay, _TINY)
    whole, rest = np.divmod(units, beta + 1)
    step, stride = -np.expm1(-decay), -np.expm1(-decay * (beta + 1))
    peaks = -np.expm1(-decay * (beta + 1) * (whole + 1)) / stride
    total: Floats = peaks * (1 + step * rest) + (beta + 1) * step / stride * (whole + 1 - peaks)
    return total


def _best_cuts_bits(model: Model, market: Market, bits_per_money: Floats) -> Floats:
    """Return, for each μ, the largest Σ log₂ V over all ways to cut the day."""
    changes = np.abs(np.diff(market.prices, append=0.0))
    best = np.zeros((market.steps + 1, len(bits_per_money)))
    for end, change in enumerate(changes, start=1):
        units = model.alpha * np.arange(end, 0, -1.0)[:, np.newaxis]
        weights = total_weight(units, model.beta, bits_per_money * change * math.log(2))
        best[end] = (best[:end] + np.log2(weights)).max(axis=0)
    whole_day: Floats = best[-1]
    return whole_day
