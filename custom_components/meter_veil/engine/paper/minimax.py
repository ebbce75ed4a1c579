"""The channel of least capacity that keeps every input within a budget.

The program is min_W min_q max_s D(W_s ‖ q). For a given q the best rows are tilts of it, with
divergences f_s(q) that are convex in q. Scaling q by c lowers each by log c, so the program is:
minimise the mass of q subject to f_s(q) ≤ 0. A primal-dual interior-point method solves that.
"""

import math
from dataclasses import dataclass

import numpy as np

from ..model.arrays import Floats
from .tilting import CostTable, divergences_nats, tilt, worst_divergence_bits

_TOLERANCE_BITS = 1e-5
_MAX_ITERATIONS = 80
_CENTRING = 0.3
# The divergences bend like log q, so their linear model holds only for moderate steps.
_MAX_SHRINK = 0.8


@dataclass(frozen=True)
class Minimax:
    """A channel within the budget, and two figures between which the optimum lies."""

    rows: Floats
    upper_bits: float
    """What these very rows leak at most, however far the search got."""
    lower_bits: float
    """What every affordable channel leaks at least, by duality."""


@dataclass(frozen=True)
class _Iterate:
    reference: Floats
    slack: Floats
    input_weights: Floats
    """The multipliers of f_s ≤ 0. Normalised, they tend to the worst distribution of inputs."""
    output_weights: Floats
    """The multipliers of q ≥ 0."""


def solve_minimax(costs: Floats, budget: float) -> Minimax:
    """Solve for the costs of inputs (rows) and outputs (columns), as `CostTable.of` takes them."""
    menu = CostTable.of(costs, budget)
    inputs, outputs = costs.shape
    point = _Iterate(np.ones(outputs), np.ones(inputs), np.ones(inputs), np.ones(outputs))
    slopes = np.zeros(inputs)
    best_rows, upper_bits, lower_bits = np.empty_like(costs), math.inf, 0.0
    for _ in range(_MAX_ITERATIONS):
        rows, slopes = tilt(menu, point.reference, slopes)
        if (bits := worst_divergence_bits(rows, point.reference)) < upper_bits:
            best_rows, upper_bits = rows, bits
        divergences = divergences_nats(rows, point.reference)
        lower_bits = max(lower_bits, _dual_bits(point, rows, divergences))
        if upper_bits - lower_bits < _TOLERANCE_BITS:
            break
        point = _advance(point, rows, divergences, _tilt_curvature(menu, rows, slopes))
    return Minimax(best_rows, upper_bits, lower_bits)


def _tilt_curvature(menu: CostTable, rows: Floats, slopes: Floats) -> Floats:
    """Return the factor of what a binding budget adds to each Hessian, as μ moves with q."""
    excess = menu.costs - 1
    spread = rows * excess * (slopes > 0)[:, None]
    variance = (spread * excess).sum(axis=1, keepdims=True)
    factor: Floats = spread / np.sqrt(np.maximum(variance, 1e-30))
    return factor


def _advance(point: _Iterate, rows: Floats, divergences: Floats, curvature: Floats) -> _Iterate:
    """Take one damped Newton step on the optimality conditions. All changes are relative."""
    weights, slack = point.input_weights, point.slack
    output_products = point.output_weights * point.reference
    target = _CENTRING * np.append(weights * slack, output_products).mean()
    violation = divergences + slack
    factor = np.vstack(
        [rows * np.sqrt(weights + weights / slack)[:, None], curvature * np.sqrt(weights)[:, None]]
    )
    hessian = factor.T @ factor
    # The small ridge keeps the matrix regular close to the optimum.
    np.fill_diagonal(hessian, hessian.diagonal() * (1 + 1e-13) + output_products)
    pull = ((target + weights * violation) / slack) @ rows + target - point.reference
    reference_change = np.linalg.solve(hessian, pull)
    slack_change = (rows @ reference_change - violation) / slack
    weight_change = target / (weights * slack) - 1 - slack_change
    output_change = target / output_products - 1 - reference_change
    shrink = -np.concatenate([reference_change, slack_change, weight_change, output_change]).min()
    length = _MAX_SHRINK / max(_MAX_SHRINK, shrink)
    return _Iterate(
        point.reference * (1 + length * reference_change),
        slack * (1 + length * slack_change),
        weights * (1 + length * weight_change),
        point.output_weights * (1 + length * output_change),
    )


def _dual_bits(point: _Iterate, rows: Floats, divergences: Floats) -> float:
    """Return Blahut's lower bound, which holds for any distribution of the inputs."""
    inputs = point.input_weights / point.input_weights.sum()
    nats = inputs @ divergences - np.log((inputs @ rows / point.reference).max())
    return float(nats) / math.log(2)
