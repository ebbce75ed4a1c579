"""The reading of Theorem 4 behind the paper's Figure 2, which the product does not use.

The budget holds only on average over uniform states, so a single input may overspend.
"""

import numpy as np
from scipy.optimize import NonlinearConstraint, minimize
from scipy.special import rel_entr, softmax

from ..engine.model.arrays import Floats
from ..engine.model.errors import require
from ..engine.paper.joint import JointChannel, joint_channel, move_costs
from ..engine.paper.market import Market, check_budget
from ..engine.paper.model import Model
from ..engine.paper.tilting import CostTable, within_budget, worst_divergence_bits

_MAX_INPUTS = 16
_LEAST_LOG = -20.0


def averaged_channel(model: Model, market: Market, budget: float) -> JointChannel:
    """Return the channel of least capacity whose mean cost over all gaps is within the budget."""
    check_budget(budget)
    gaps, costs = move_costs(model, market)
    size = len(gaps)
    require(size <= _MAX_INPUTS, f"the averaged reading takes at most {_MAX_INPUTS} inputs")
    if budget == 0 or budget >= market.budget_max(model):
        return joint_channel(model, market, budget)
    menu = CostTable.of(costs, budget)

    # The variables are the logs of an unscaled reference, as in minimax, then a tilt for each row.
    def rows_of(variables: Floats) -> Floats:
        logs = variables[:size] - variables[size:, None] * menu.costs / menu.costs.max()
        rows: Floats = softmax(np.where(menu.allowed > 0, logs, -np.inf), axis=1)
        return rows

    def mass(variables: Floats) -> float:
        return float(np.exp(variables[:size]).sum())

    def excess(variables: Floats) -> Floats:
        rows = rows_of(variables)
        divergences = rel_entr(rows, np.exp(variables[:size])).sum(axis=1)
        return np.append(divergences, (rows * menu.costs).sum() / size - 1)

    found = minimize(
        mass,
        np.append(np.zeros(size), np.ones(size)),
        method="SLSQP",
        bounds=[(_LEAST_LOG, 0.0)] * size + [(0.0, None)] * size,
        constraints=NonlinearConstraint(excess, -np.inf, 0.0),
        options={"maxiter": 300, "ftol": 1e-8},
    ).x
    rows = rows_of(found)
    overspend = max(1.0, (rows * menu.costs).sum() / size)
    rows = within_budget(menu, rows, np.full(size, overspend))
    return JointChannel(gaps, rows, worst_divergence_bits(rows, np.exp(found[:size])))
