import math
from dataclasses import astuple

import numpy as np
import pytest

from meter_veil.engine.model.errors import InputError
from meter_veil.engine.paper.daily import daily_bounds

PRICES = np.random.default_rng(0).uniform(-0.05, 0.4, 100)


def bounds(**changes):
    real_size = {
        "capacity_kwh": 13.5,
        "power_kw": 5,
        "interval_minutes": 15,
        "unit_kwh": 0.025,
        "prices_per_kwh": PRICES[:96],
        "budget": 0.2,
    }
    return daily_bounds(**real_size | changes)


@pytest.mark.parametrize("steps", [92, 96, 100])
def test_a_real_battery_on_short_and_long_days(steps):
    day = bounds(prices_per_kwh=PRICES[:steps])
    assert (day.alpha, day.beta, day.block_steps, day.steps) == (50, 540, 10, steps)
    assert day.method == "one channel per price change"
    assert day.budget_max == pytest.approx(13.5 * np.abs(np.diff(PRICES[:steps], append=0)).sum())
    assert day.lower_bits_per_step == steps // 11 / steps
    code_bits = math.ceil((steps - 10) / 10)
    sharing_bits = (1 - 0.2 / day.budget_max) * steps * math.log2(541)
    assert code_bits < day.upper_bits_per_step * steps < code_bits + 0.9 * sharing_bits
    assert {type(value) for value in astuple(day)} == {int, float, str}


def test_more_money_lowers_the_bound_until_only_the_code_is_left():
    budgets = [0, 1e-6, 0.2, 5, 50, bounds().budget_max, math.inf]
    bits = [bounds(budget=budget).upper_bits_per_step * 96 for budget in budgets]
    assert bits[0] == pytest.approx(9 + 96 * math.log2(541))
    assert np.diff(bits[:-1]).max() < 0
    assert bits[-2:] == [9, 9]


@pytest.mark.parametrize(
    ("capacity_kwh", "power_kw", "alpha", "beta"),
    [(0.3, 1.2, 3, 3), (0.7, 4.4, 11, 7), (0.2999, 1.2001, 4, 2), (0.05, 0.001, 1, 0)],
)
def test_rounding_is_cautious_but_forgives_float_error(capacity_kwh, power_kw, alpha, beta):
    day = bounds(capacity_kwh=capacity_kwh, power_kw=power_kw, unit_kwh=0.1)
    assert (day.alpha, day.beta) == (alpha, beta)


def test_a_step_that_outruns_the_battery_takes_more_levels():
    day = bounds(capacity_kwh=0.5, budget=math.inf)
    assert (day.alpha, day.beta, day.block_steps) == (50, 20, 1)
    assert (day.lower_bits_per_step, day.upper_bits_per_step) == (1, 2)


@pytest.mark.parametrize("budget", [0, 0.2])
def test_without_a_battery_everything_leaks(budget):
    day = bounds(capacity_kwh=0.01, budget=budget)
    assert day.upper_bits_per_step == pytest.approx(math.log2(51))


@pytest.mark.parametrize("budget", [0, 0.2])
def test_free_energy_needs_no_budget(budget):
    day = bounds(prices_per_kwh=np.zeros(96), budget=budget)
    assert (day.budget_max, day.upper_bits_per_step) == (0, 9 / 96)


@pytest.mark.parametrize(
    ("beta", "method"),
    [(15, "joint channel"), (16, "one channel per price change"), (10_001, "time sharing")],
)
def test_the_method_follows_the_size(beta, method):
    day = bounds(unit_kwh=13.5 / beta, prices_per_kwh=np.repeat([0.07, 0.15], 48))
    assert (day.beta, day.method) == (beta, method)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"capacity_kwh": 0}, "capacity"),
        ({"power_kw": math.inf}, "power"),
        ({"interval_minutes": -5}, "interval"),
        ({"unit_kwh": math.nan}, "unit"),
        ({"unit_kwh": 1e-320}, "too small"),
        ({"budget": -0.1}, "budget"),
        ({"prices_per_kwh": np.array([])}, "no prices"),
        ({"prices_per_kwh": np.array([0.1, np.nan])}, "finite"),
        ({"prices_per_kwh": np.array([1e308])}, "too large"),
    ],
)
def test_bad_input_names_its_cause(changes, cause):
    with pytest.raises(InputError, match=cause):
        bounds(**changes)
