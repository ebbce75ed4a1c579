import numpy as np
import pytest

from meter_veil.engine.forecast import WEIGHTS, Forecaster, LoadHistory
from meter_veil.engine.model.clock import MeterClock

from .world import START_S, household_kw

CLOCK = MeterClock(30)
NOW = CLOCK.index(START_S)  # a Monday's first interval
PAST, AHEAD = 28 * 48, 7 * 48


def forecast(past_kwh, outside_kwh=None):
    past_kwh = np.append(np.full(PAST - len(past_kwh), np.nan), past_kwh)
    outside_kwh = np.full(PAST + AHEAD, np.nan) if outside_kwh is None else outside_kwh
    forecaster = Forecaster(CLOCK, LoadHistory(NOW, past_kwh, outside_kwh))
    return forecaster, forecaster.scenarios_kwh(range(NOW, NOW + AHEAD), past_kwh[-96:])


def test_a_cold_start_is_cautious():
    _, scenarios_kwh = forecast([])
    assert scenarios_kwh @ WEIGHTS == pytest.approx(0.25, abs=0.01)
    assert (scenarios_kwh[:, -1] > 0.8).all()
    assert scenarios_kwh.min() >= 0


def test_the_scenarios_keep_the_mean_and_span_the_outcomes():
    load_kwh = household_kw(35) / 2
    _, scenarios_kwh = forecast(load_kwh[:PAST])
    true_kwh = load_kwh[PAST:]
    assert (scenarios_kwh @ WEIGHTS).mean() == pytest.approx(load_kwh[:PAST].mean(), rel=0.08)
    assert 0.005 < np.mean(true_kwh > scenarios_kwh[:, -1]) < 0.08
    assert np.ptp(scenarios_kwh[6]) < np.ptp(scenarios_kwh[38]) / 5  # night against evening


def test_weekends_are_told_from_weekdays():
    weekend = np.arange(PAST) // 48 % 7 >= 5
    by_day = (forecast(0.2 + 0.4 * weekend)[1] @ WEIGHTS).reshape(7, 48).mean(axis=1)
    assert by_day[5] - by_day[3] > 0.15


def test_a_recent_error_carries_on_and_fades():
    random, drift_kwh = np.random.default_rng(3), np.zeros(PAST)
    for step in range(1, PAST):
        drift_kwh[step] = 0.85 * drift_kwh[step - 1] + random.normal(0, 0.05)
    drift_kwh[-4:] = 0.3
    forecaster, scenarios_kwh = forecast(1 + drift_kwh)
    mean_kwh = scenarios_kwh @ WEIGHTS
    assert mean_kwh[0] > 1.15
    assert mean_kwh[48:].mean() == pytest.approx(1, abs=0.03)
    assert np.ptp(scenarios_kwh[0]) < 0.8 * np.ptp(scenarios_kwh[48])
    assert forecaster.persistence > 1.7
    assert forecast(1 + random.normal(0, 0.1, PAST))[0].persistence < 1.1


@pytest.mark.parametrize("noise_kwh", [0, 0.05])
def test_the_band_round_an_outside_forecast_is_as_wide_as_its_errors(noise_kwh):
    load_kwh = household_kw(35) / 2
    told_kwh = load_kwh + 0.1 + np.random.default_rng(4).normal(0, noise_kwh, len(load_kwh))
    told_kwh[PAST + 96 :] = np.nan
    _, scenarios_kwh = forecast(load_kwh[:PAST], told_kwh)
    error_kwh = (scenarios_kwh @ WEIGHTS - load_kwh[PAST:])[:96]
    assert np.sqrt(np.mean(error_kwh**2)) <= 1.3 * noise_kwh + 1e-6
    assert np.ptp(scenarios_kwh[:96], axis=1).mean() == pytest.approx(4 * noise_kwh, abs=0.04)
    np.testing.assert_equal(scenarios_kwh[96:], forecast(load_kwh[:PAST])[1][96:])


def test_a_useless_outside_forecast_is_not_believed():
    load_kwh = household_kw(28) / 2
    told_kwh = np.random.default_rng(5).uniform(0, 2, PAST + AHEAD)
    difference_kwh = (forecast(load_kwh, told_kwh)[1] - forecast(load_kwh)[1]) @ WEIGHTS
    assert np.abs(difference_kwh).mean() < 0.04


def test_a_solar_forecast_alone_leaves_room_for_consumption():
    told_kwh = np.full(PAST + AHEAD, np.nan)
    told_kwh[PAST:] = -1.0
    assert forecast([], told_kwh)[1] @ WEIGHTS == pytest.approx(-0.75, abs=0.02)
