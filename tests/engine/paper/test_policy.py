import math
from itertools import product

import pytest

from meter_veil.engine.model.errors import InputError
from meter_veil.engine.paper.covering import CoveringCode
from meter_veil.engine.paper.joint import joint_channel
from meter_veil.engine.paper.market import Market
from meter_veil.engine.paper.model import Model
from meter_veil.engine.paper.per_change import per_change_channel
from meter_veil.engine.paper.time_sharing import time_sharing_channel
from meter_veil.engine.paper.unlimited import lower_bits, upper_bits
from meter_veil.theory.exact import exact_leakage
from meter_veil.theory.policy import Policy

from .instances import SMALL_MARKETS, SMALL_MODELS, capacity_bits

MODELS = [Model(1, 1), Model(1, 2), Model(2, 2), Model(3, 1)]
BUDGET_SHARES = [0, 0.1, 0.6, 1]


@pytest.mark.parametrize("build", [joint_channel, per_change_channel, time_sharing_channel])
@pytest.mark.parametrize("model", MODELS, ids=str)
def test_theorem_4_policy_is_feasible_affordable_and_within_its_bits(model, build):
    for market, share in product(SMALL_MARKETS, BUDGET_SHARES):
        budget = share * market.budget_max(model)
        channel = build(model, market, budget)
        for initial in range(model.beta + 1):
            policy = Policy(CoveringCode(model, market.steps, (initial,)), market, channel)
            rows = {used: policy.requests(initial, used) for used in model.consumptions(3)}
            for used, chances in rows.items():
                assert min(chances.values()) > 0
                assert sum(chances.values()) == pytest.approx(1, abs=1e-12)
                assert all(model.is_feasible(initial, used, request) for request in chances)
                assert market.system_cost(model, initial, used, chances) <= budget + 1e-12
            assert capacity_bits(list(rows.values())) <= policy.bits + 1e-9


@pytest.mark.parametrize("market", SMALL_MARKETS, ids=str)
@pytest.mark.parametrize("model", MODELS, ids=str)
def test_exact_leakage_lies_between_the_bounds(model, market):
    previous_bits = math.inf
    for share in BUDGET_SHARES:
        budget = share * market.budget_max(model)
        exact = exact_leakage(model, market, model.beta // 2, budget)
        assert exact.upper_bits - exact.lower_bits < 1e-4
        upper = upper_bits(model, market.steps) + joint_channel(model, market, budget).bits
        assert lower_bits(model, market.steps) - 1e-9 <= exact.upper_bits
        assert exact.lower_bits <= min(upper, previous_bits) + 1e-9
        previous_bits = exact.upper_bits


@pytest.mark.parametrize("model", SMALL_MODELS, ids=str)
def test_theorem_3_encloses_the_exact_leakage_without_a_budget(model):
    for steps in range(1, 5 if model.alpha == 1 else 4):
        exact = exact_leakage(model, Market((1.0,) * steps), 0, math.inf, range(model.alpha + 1))
        assert lower_bits(model, steps) - 1e-4 <= exact.lower_bits
        assert exact.upper_bits <= upper_bits(model, steps) + 1e-4


@pytest.mark.parametrize("budget", [0.1, 0.5, 0.9])
def test_exact_leakage_of_one_step_is_that_of_a_z_channel(budget):
    # An idle home can afford to look busy with a chance of Δ.
    capacity = math.log2(1 + (1 - budget) * budget ** (budget / (1 - budget)))
    exact = exact_leakage(Model(1, 1), Market((1.0,)), 0, budget)
    assert exact.lower_bits <= capacity <= exact.upper_bits < exact.lower_bits + 1e-4


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: exact_leakage(Model(1, 2), Market((1.0,) * 48), 0, 0), "pairs"),
        (lambda: exact_leakage(Model(2, 0), Market((1.0,)), 0, 0, range(2)), "alphabet"),
        (lambda: Policy(CoveringCode(Model(1, 1), 2, (0,)), Market((1.0,)), None), "2 steps"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
