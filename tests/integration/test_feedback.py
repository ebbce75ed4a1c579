"""The battery-power loop, through sensors that are out of step."""

from unittest.mock import patch

import pytest

from custom_components.meter_veil.engine.model.request import NOTHING, fixed_power
from custom_components.meter_veil.engine.planner.plan import Plan
from custom_components.meter_veil.readings.pairing import LoadEstimator
from custom_components.meter_veil.readings.sensors import Reading

from .common import start
from .house import BATTERY, GRID, Sensor

TIMINGS = {
    "both fast": (Sensor(2), Sensor(2, 1), 1, 1),
    "slow battery": (Sensor(1), Sensor(30, 7), 2, 2),
    "slow grid": (Sensor(30, 7), Sensor(1), 2, 2),
    "both slower than the turn": (Sensor(60, 11), Sensor(45, 29), 5, 5),
    "on change only": (Sensor(2, on_change_only=True), Sensor(20, 3, on_change_only=True), 2, 2),
    "delay understated": (Sensor(1), Sensor(5, 2), 9, 1),
}


async def kettle_writes_w(house, grid, battery, real_delay_s, told_delay_s):
    """Return what is written while the load steps from 0.5 to 2.5 kW and back, under no import."""
    house.target, house.delay_s = "battery", real_delay_s
    house.sensors.update({GRID: grid, BATTERY: battery})
    grid.shows = lambda watts: watts - 0.2  # it shows export, and so is never probed
    on_s = house.now_s + 190
    house.load_kw = lambda time_s: 2.5 if on_s <= time_s < on_s + 200 else 0.5
    with patch.multiple(Plan, choose=lambda *_: NOTHING, rescue=lambda *_: NOTHING):
        await start(house, control={"target": "battery"}, battery={"delay_s": told_delay_s})
        await house.run(560, step_s=1)
    return list(house.writes)


@pytest.mark.parametrize("timing", TIMINGS.values(), ids=TIMINGS)
async def test_each_load_step_is_answered_once(house, timing):
    assert await kettle_writes_w(house, *timing) == pytest.approx([-500, -2500, -500], abs=2)


async def test_the_plain_difference_would_swing(house):
    def plain_kw(_, __, grid, battery, **___):
        return grid.value - battery.value

    with patch.object(LoadEstimator, "load_kw", plain_kw):
        assert len(await kettle_writes_w(house, *TIMINGS["slow battery"])) > 10


def test_a_large_step_gets_through_while_a_small_command_is_in_doubt():
    estimator = LoadEstimator(delay_s=2)
    battery = Reading(0.0, 0)
    assert estimator.load_kw(0, Reading(0.2, 0), battery) == 0.2
    estimator.commanded(0, -0.2)
    assert estimator.load_kw(3, Reading(0.0, 3), battery) == 0.2
    assert estimator.load_kw(4, Reading(3.0, 4), battery) == 3.0


def test_a_large_fall_of_load_is_not_partly_taken_for_the_batterys_answer():
    estimator = LoadEstimator(delay_s=2)
    assert estimator.load_kw(0, Reading(2.0, 0), Reading(-5.0, 0)) == 7.0
    estimator.commanded(0, -2.5)
    assert estimator.load_kw(1, Reading(-2.25, 1), Reading(-2.5, 1)) == 0.25


def test_after_a_large_step_a_cached_battery_power_yields_to_the_command():
    estimator = LoadEstimator(delay_s=2)
    estimator.load_kw(0, Reading(0.0, 0), Reading(1.5, 0))
    estimator.commanded(0, 1.6)
    assert estimator.load_kw(20, Reading(2.1, 20), Reading(1.5, 20)) == pytest.approx(0.5)


def test_a_battery_that_ignores_its_command_is_believed_in_the_end():
    estimator = LoadEstimator(delay_s=2)
    for time_s in range(60):
        grid = Reading(0.5 if time_s < 5 else 2.0, time_s)
        load_kw = estimator.load_kw(time_s, grid, Reading(0.0, time_s))
        estimator.commanded(time_s, 4.0)
    assert load_kw == 2.0


async def test_the_fuse_holds_at_the_next_sample(house):
    house.target = "battery"
    with patch.object(Plan, "choose", return_value=fixed_power(4)), patch.object(Plan, "course"):
        await start(house, control={"target": "battery"}, battery={"fuse_kw": 6})
    await house.run(60)
    assert house.battery_kw == 4
    house.load_kw = lambda _: 5.5
    await house.run(2, step_s=2)
    assert house.battery_kw == pytest.approx(0.5, abs=0.01)
