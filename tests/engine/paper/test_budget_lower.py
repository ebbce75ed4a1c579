import math

import numpy as np
import pytest

from meter_veil.engine.model.errors import InputError
from meter_veil.engine.paper.daily import daily_bounds
from meter_veil.engine.paper.market import Market
from meter_veil.engine.paper.model import Model
from meter_veil.engine.paper.unlimited import lower_bits
from meter_veil.theory.budget_lower import budget_lower_bits, total_weight
from meter_veil.theory.exact import exact_leakage

from .instances import EXAMPLE_MARKET, EXAMPLE_MODEL


def tiny_instances(count):
    random = np.random.default_rng(5)
    for _ in range(count):
        model = Model(int(random.integers(1, 4)), int(random.integers(1, 4)))
        most_steps = int(math.log(1000, (model.alpha + 1) * (model.beta + 1)))
        prices = random.choice([-0.1, 0, 0.1, 0.11, 0.3], random.integers(1, most_steps + 1))
        market = Market(tuple(prices.tolist()))
        budget = random.choice([0, 0.02, 0.1, 0.3, 1]) * market.budget_max(model)
        yield model, market, int(random.integers(model.beta + 1)), budget


@pytest.mark.parametrize("beta", [0, 1, 4])
@pytest.mark.parametrize("ratio", [1e-30, 0.3, 0.9, 1 - 1e-12, 1])
def test_the_weights_are_as_the_proof_needs_them(beta, ratio):
    totals = total_weight(np.arange(20.0), beta, np.array(-math.log(ratio)))
    assert totals == pytest.approx(
        [
            sum(ratio**j * (1 + (1 - ratio) * (units - j)) for j in range(0, units + 1, beta + 1))
            for units in range(20)
        ]
    )
    weights = np.diff(totals, prepend=0)
    assert weights.min() > -1e-12
    assert np.convolve(weights, ratio ** np.arange(beta + 1))[:20] == pytest.approx(1)


def test_it_lies_between_theorem_3_and_the_exact_value_and_near_the_latter():
    gaps, old_gaps = [], []
    for model, market, initial, budget in tiny_instances(100):
        exact = exact_leakage(model, market, initial, budget).upper_bits
        gaps.append(exact - budget_lower_bits(model, market, budget))
        old_gaps.append(exact - lower_bits(model, market.steps))
    assert min(gaps) > -1e-9
    assert (np.array(gaps) <= np.array(old_gaps) + 1e-9).all()
    assert np.mean(gaps) < np.mean(old_gaps) / 4


@pytest.mark.parametrize(
    ("budget", "bits_per_step"),
    [(0, 0.37306), (0.01, 0.36513), (0.05, 0.34834), (0.1, 0.33591), (0.2, 1 / 3)],
)
def test_the_papers_example(budget, bits_per_step):
    bits = budget_lower_bits(EXAMPLE_MODEL, EXAMPLE_MARKET, budget)
    assert bits / 48 == pytest.approx(bits_per_step, abs=1e-5)


def test_the_likely_reading_of_theorem_5_claims_more_than_the_exact_value():
    model, budget = Model(alpha=1, beta=1), 0.165
    day, tails = Market((1.1, 1, 1, 1)), Market((1.1, 1))
    tails_bits = exact_leakage(model, tails, 0, budget).lower_bits
    claimed = lower_bits(model, day.steps) + tails_bits - tails.steps / 2
    assert claimed == pytest.approx(2.243, abs=1e-3)
    assert exact_leakage(model, day, 0, budget).upper_bits == pytest.approx(2.205, abs=1e-3)
    assert budget_lower_bits(model, day, budget) < 2.205


@pytest.mark.parametrize("unit_kwh", [0.025, 2e-8, 100])
def test_at_real_sizes_it_falls_with_the_budget_and_stays_below_the_upper_bound(unit_kwh):
    prices, found = np.random.default_rng(0).uniform(-0.05, 0.4, 48), []
    for budget in (0, 1e-6, 0.2, 5, math.inf):
        day = daily_bounds(
            capacity_kwh=13.5,
            power_kw=5,
            interval_minutes=30,
            unit_kwh=unit_kwh,
            prices_per_kwh=prices,
            budget=budget,
        )
        market = Market(tuple(prices * unit_kwh))
        found.append(budget_lower_bits(Model(day.alpha, day.beta), market, budget))
        assert day.lower_bits_per_step <= found[-1] / 48 <= day.upper_bits_per_step + 1e-9
    assert found[0] == pytest.approx(48 * math.log2(day.alpha + 1))
    assert np.diff(found).max() < 1e-6


def test_a_negative_budget_is_refused():
    with pytest.raises(InputError, match="budget"):
        budget_lower_bits(EXAMPLE_MODEL, EXAMPLE_MARKET, -1)
