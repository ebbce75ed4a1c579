"""The privacy-cost function I(Δ) itself (Definition 4), for instances small enough to list."""

import numpy as np

from ..engine.model.errors import require
from ..engine.paper.market import Market, check_budget
from ..engine.paper.minimax import Minimax, solve_minimax
from ..engine.paper.model import Model

_MAX_PAIRS = 20_000
_MAX_REQUESTS = 2_000
_BILL_ROUNDING = 1e-12


def exact_leakage(
    model: Model, market: Market, initial: int, budget: float, alphabet: range | None = None
) -> Minimax:
    """Return the best of all policies over the alphabet. Its two figures enclose n·I(Δ).

    The worst case is over every distribution of the consumption, and the cost is counted from the
    cheapest request over the same alphabet.
    """
    check_budget(budget)
    require(
        ((model.alpha + 1) * (model.beta + 1)) ** market.steps <= _MAX_PAIRS,
        f"the exact leakage needs at most {_MAX_PAIRS} pairs of consumption and request",
    )
    feasible = [
        list(model.feasible_requests(initial, consumption, alphabet))
        for consumption in model.consumptions(market.steps)
    ]
    require(all(feasible), "the alphabet leaves some consumption with no feasible request")
    columns = {request: index for index, request in enumerate(sorted(set().union(*feasible)))}
    require(
        len(columns) <= _MAX_REQUESTS,
        f"the exact leakage needs at most {_MAX_REQUESTS} different requests",
    )
    costs = np.full((len(feasible), len(columns)), np.inf)
    for row, requests in zip(costs, feasible, strict=True):
        row[[columns[request] for request in requests]] = list(map(market.bill, requests))
    costs -= costs.min(axis=1, keepdims=True)
    # Equal bills must tie exactly, or a budget of zero would strike some of them out.
    costs[costs < _BILL_ROUNDING * max(map(abs, market.prices))] = 0
    return solve_minimax(costs, budget)
