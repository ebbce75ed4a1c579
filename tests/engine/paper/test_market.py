import math

import pytest

from meter_veil.engine.model.errors import InputError
from meter_veil.engine.paper.market import Market
from meter_veil.engine.paper.model import Model, states

from .instances import EXAMPLE_MARKET, EXAMPLE_MODEL, SMALL_MARKETS, all_inputs


@pytest.mark.parametrize("market", SMALL_MARKETS, ids=str)
@pytest.mark.parametrize("model", [Model(1, 2), Model(2, 1), Model(2, 0)], ids=str)
def test_costs_agree_with_a_search_of_all_feasible_requests(model, market):
    for pair in all_inputs(model, market.steps):
        bills = {request: market.bill(request) for request in model.feasible_requests(*pair)}
        least = min(bills.values())
        assert bills[market.cheapest_request(model, *pair)] == pytest.approx(least)
        assert max(bills.values()) - least == pytest.approx(market.budget_max(model))
        for request, bill in bills.items():
            path = states(*pair, request)
            by_gaps = sum(
                abs(change.drop) * abs(path[change.step] - change.cheapest_state(model))
                for change in market.changes
            )
            assert by_gaps == pytest.approx(bill - least)


def test_system_cost_is_the_expected_bill_above_the_cheapest():
    chances = {(0, 0): 0.25, (1, 0): 0.5, (1, -1): 0.25}
    cost = Market((0.1, 0.3)).system_cost(Model(1, 1), 0, (0, 0), chances)
    assert cost == pytest.approx(0.25 * 0.2 + 0.5 * 0.3)


def test_the_printed_constraint_refuses_even_the_cheapest_request():
    drops = [change.drop for change in EXAMPLE_MARKET.changes]
    assert drops == pytest.approx([0.1701, 0.1491])
    idle = (0,) * 48
    path = states(0, idle, EXAMPLE_MARKET.cheapest_request(EXAMPLE_MODEL, 0, idle))
    printed = path[14] * drops[0] + path[48] * drops[1] + EXAMPLE_MODEL.beta * sum(drops)
    assert printed == pytest.approx(0.6384)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Market(()), "no prices"),
        (lambda: Market((0.1, math.nan)), "finite"),
        (lambda: Market((0.1,)).bill((0, 0)), "2 steps do not fit 1"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
