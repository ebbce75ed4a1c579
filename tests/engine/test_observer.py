from dataclasses import replace

import numpy as np
import pytest

from meter_veil.engine.bookkeeping.sightings import Sightings
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.signals import Flow
from meter_veil.engine.observer.activity import Registers
from meter_veil.engine.observer.findings import Blindness, ObserverJob
from meter_veil.engine.observer.watch import Watch

from .world import BATTERY, DAY_S, START_S, solar_kw

CLOCK = MeterClock(30)
FIRST = CLOCK.index(START_S)


def minutes_kw(days, away=(), seed=0):
    """A fridge, and appliances that run for some minutes while people are awake and at home."""
    random = np.random.default_rng(seed)
    minutes = np.arange(days * 1440)
    load_kw = 0.1 + 0.08 * (minutes // 23 % 2) + random.uniform(0, 0.02, len(minutes))
    is_up = (minutes % 1440 > 420) & ~np.isin(minutes // 1440, away)
    for start in np.flatnonzero(is_up & (random.random(len(minutes)) < 0.008)):
        load_kw[start : start + random.integers(2, 15)] += random.uniform(1.5, 3)
    return load_kw


def watched(load_kw, grid_kw, adds_lag=True, steered_from_day=0):
    sightings = Sightings(CLOCK)
    watch = Watch(CLOCK, BATTERY, sightings, adds_lag=adds_lag)
    for minute, powers in enumerate(
        zip(np.broadcast_to(grid_kw, load_kw.shape), load_kw, strict=True)
    ):
        start_s = START_S + 60 * minute
        if not np.isnan(powers[1]):
            watch.add(Flow(start_s, start_s + 60, *powers, 5, minute >= 1440 * steered_from_day))
    return sightings


def job_of(sightings, days, resolution_wh=1):
    return ObserverJob.of(sightings, CLOCK, FIRST + 48 * days, resolution_wh)


@pytest.fixture(scope="module")
def held():
    """Four weeks, with a long weekend away, of a meter that a battery holds at zero."""
    return job_of(watched(minutes_kw(28, away=(11, 12, 13)), 0.0), 28)


def test_a_bare_meter_with_minute_data_shows_activity_and_days_away(held):
    findings = held.run()
    assert findings.bare.activity >= 0.5
    assert (findings.days, findings.days_away, findings.bare.days_found) == (28, 3, 3)
    assert findings.alone == pytest.approx(findings.bare)  # without solar it stays empty


@pytest.mark.parametrize("seed", range(3))
def test_readings_that_are_independent_of_the_load_show_about_nothing(held, seed):
    other_home = job_of(watched(minutes_kw(28, seed=seed + 1), 0.0), 28).bare
    noise = Registers(*np.random.default_rng(seed).uniform(0, 900, (2, 28 * 48)))
    flat = Registers(*np.zeros((2, 28 * 48)))
    findings = replace(held, meter=other_home, alone=noise, bare=flat).run()
    for seen in (findings.meter, findings.alone, findings.bare):
        assert seen.activity <= 0.02
        assert seen.days_found <= 1


def test_the_lag_shows_at_one_watt_hour_and_not_on_a_coarse_meter(held):
    assert held.run().meter.activity > 0.2
    assert replace(held, resolution_wh=100).run().meter.activity < 0.02


def test_a_load_that_the_battery_does_not_answer_leaves_no_trace():
    load_kw = np.where(np.arange(30) // 10 == 1, 12.0, 0.0)
    answered, ignored = (watched(load_kw, grid_kw).meter_wh for grid_kw in (0.0, load_kw))
    unlagged = watched(load_kw, 0.0, adds_lag=False).meter_wh
    assert [late[FIRST] - ideal[FIRST] for late, ideal in zip(answered, unlagged, strict=True)] == [
        5,
        5,
    ]
    assert [series[FIRST] for series in ignored] == [2000, 0]


def test_a_battery_left_to_itself_hides_the_evenings_of_a_solar_home():
    findings = job_of(watched(minutes_kw(10) - solar_kw(10, 60), 0.0), 10)
    imported_wh = [np.nansum(meter.import_wh) for meter in (findings.alone, findings.bare)]
    assert imported_wh[0] < imported_wh[1] / 5


def test_unknown_is_not_zero():
    short = job_of(watched(minutes_kw(6), 0.0), 6).run()
    steady = job_of(watched(np.full(8 * 1440, 0.3), 0.0), 8).run()
    assert (short.blindness, steady.blindness) == (Blindness.TOO_SHORT, Blindness.TOO_STEADY)
    assert (short.meter.activity, steady.bare.activity, short.days_away) == (None, None, None)


def test_gaps_are_left_out_and_a_home_that_was_never_left_has_no_days_to_find():
    load_kw = minutes_kw(10)
    load_kw[2 * 1440 + 5 : 3 * 1440 + 700] = np.nan
    findings = job_of(watched(load_kw, 0.0), 10).run()
    assert findings.days == 10 - 1.5
    assert findings.bare.activity >= 0.5
    assert (findings.days_away, findings.bare.days_found) == (0, None)


def test_the_days_before_the_battery_was_first_steered_do_not_count():
    findings = job_of(watched(minutes_kw(9), 0.0, steered_from_day=6), 9).run()
    assert (findings.days, findings.was_steered) == (3, True)


def test_the_meters_own_readings_replace_the_estimate_and_are_never_mixed_with_it():
    sightings = watched(minutes_kw(9), 0.0)
    for index in range(FIRST + 48, FIRST + 9 * DAY_S // 1800):
        sightings.read_meter(index, 0.007, 0.007)
    stored = Sightings(CLOCK)
    stored.load(sightings.dump())
    findings = job_of(stored, 9).run()
    assert (findings.is_read, findings.days) == (True, 8)
    assert findings.meter.activity <= 0.02
