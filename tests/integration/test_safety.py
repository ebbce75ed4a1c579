"""Every way in which the battery is handed back, and control resumes."""

import threading
from unittest.mock import patch

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import callback

from custom_components.meter_veil.const import Mode
from custom_components.meter_veil.drivers.steering import Steering
from custom_components.meter_veil.engine.controller import Controller
from custom_components.meter_veil.engine.planner.job import PlanJob
from custom_components.meter_veil.engine.reporting.figures import Figures
from custom_components.meter_veil.outlook.reader import OutlookReader

from .common import add_entry, choose, sensor, set_budget, start, status
from .house import BATTERY, CHARGE, GRID, HOUSE, SOLAR


@pytest.fixture
async def entry(house):
    entry = await start(house)
    assert house.forced
    return entry


@pytest.mark.parametrize("mode", ["off", "preview"])
async def test_leaving_active_releases_at_once(hass, house, entry, mode):
    await choose(hass, "mode", mode)
    assert not house.forced
    house.writes.clear()
    await house.run(120)
    assert house.writes == []
    await choose(hass, "mode", "active")
    await house.run(20)
    assert house.forced


async def test_unload_releases_for_good(hass, house, entry):
    await hass.config_entries.async_unload(entry.entry_id)
    assert entry.state is ConfigEntryState.NOT_LOADED
    assert not house.forced
    await house.run(60)
    assert not house.forced


@pytest.mark.parametrize("a_write_hangs", [False, True])
async def test_shutdown_releases_before_inverters_disconnect(hass, house, a_write_hangs):
    house.target = "battery"
    await start(house, control={"target": "battery"})
    if a_write_hangs:
        house.hangs_once, house.waits_for_tasks = True, False
        house.load_kw = lambda _: 3.0
        await house.run(4, step_s=1)
        assert not house.hangs_once
    assert house.forced
    seen = []
    hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, callback(lambda _: seen.append(house.forced)))
    await hass.async_stop(force=True)
    assert seen == [False]


async def test_a_write_that_hangs_does_not_hold_up_the_release(hass, house):
    await start(house, battery={"fuse_kw": 6})
    house.hangs_once, house.waits_for_tasks = True, False
    house.load_kw = lambda _: 12.0
    await house.run(2, step_s=1)
    assert (house.hangs_once, house.forced) == (False, True)
    house.break_sensor(GRID, "unavailable")
    await house.run(2, step_s=1)
    assert not house.forced


async def test_a_battery_left_forced_is_released_at_the_next_start(hass, house, entry):
    with patch.object(entry.runtime_data.loop.actuator.driver, "async_hand_back"):
        await choose(hass, "mode", "off")
        await hass.config_entries.async_unload(entry.entry_id)
    assert house.forced
    await hass.config_entries.async_setup(entry.entry_id)
    await house.settle()
    assert not house.forced


@pytest.mark.parametrize(
    ("entity_id", "state", "unit", "expected"),
    [
        (GRID, "unavailable", "W", "grid_power_unavailable"),
        (GRID, "nan", "W", "grid_power_invalid"),
        (GRID, "2147483647", "W", "grid_power_invalid"),
        (BATTERY, "unknown", "W", "battery_power_unavailable"),
        (BATTERY, "12", "A", "battery_power_invalid"),
        (CHARGE, "full", "%", "state_of_charge_invalid"),
        (CHARGE, "255", "%", "state_of_charge_invalid"),
        (HOUSE, "inf", "W", "house_power_invalid"),
        (SOLAR, "unavailable", "W", "solar_power_unavailable"),
    ],
)
async def test_a_bad_input_releases_until_it_mends(hass, house, entity_id, state, unit, expected):
    await start(house, sensors={"house_power": HOUSE, "solar_power": SOLAR})
    house.break_sensor(entity_id, state, unit)
    await house.run(1, step_s=1)
    assert not house.forced
    assert status(hass) == expected
    assert sensor(hass, "status").attributes["faulty_entity"] == entity_id
    assert sensor(hass, "request").state == "unknown"
    house.sensors[entity_id].frozen = False
    await house.run(20)
    assert house.forced


async def test_the_timer_releases_when_every_sensor_falls_silent(hass, house, entry):
    for each in house.sensors.values():
        each.frozen = True
    await house.run(290)
    assert house.forced
    await house.run(30)
    assert not house.forced
    assert status(hass) == "grid_power_stale"


async def test_sensors_that_come_late_are_waited_for(hass, house):
    house.sensors[GRID].frozen = True
    hass.states.async_remove(GRID)
    await start(house)
    assert (status(hass), house.writes) == ("grid_power_unavailable", [])
    house.sensors[GRID].frozen = False
    await house.run(20)
    assert house.forced


@pytest.mark.parametrize("broken", [(Controller, "steer"), (Controller, "record"), (Figures, "at")])
async def test_an_unexpected_error_releases(hass, house, entry, broken, caplog):
    with patch.object(*broken, side_effect=ZeroDivisionError):
        await set_budget(hass, 0.6)
        await house.run(150)
        assert not house.forced
        assert status(hass) == "error"
    assert caplog.text.count("Unexpected error") == 1
    await house.run(80)
    assert house.forced
    assert status(hass) != "error"


async def test_a_failed_solve_releases(hass, house, entry):
    with patch.object(PlanJob, "run", side_effect=MemoryError) as run:
        await set_budget(hass, 0.6)
        await house.run(100)
    assert (status(hass), house.forced, run.call_count) == ("plan_failed", False, 2)
    await house.run(80)
    assert house.forced


async def test_a_slow_solve_holds_nothing_up_and_releases(hass, house, entry):
    solved, threads, solve = threading.Event(), [], PlanJob.run

    def slow(job):
        threads.append(threading.current_thread())
        solved.wait()
        return solve(job)

    house.waits_for_tasks = house.waits_for_threads = False
    with patch.object(PlanJob, "run", slow):
        try:
            entry.runtime_data.async_choose(budget_per_day=0.6)
            await house.run(50)
            assert house.forced
            await house.run(30)
            assert (status(hass), house.forced) == ("plan_failed", False)
        finally:
            solved.set()
        house.waits_for_tasks = True
        await house.run(20)
    assert house.forced
    assert len(threads) == 1
    assert threads[0] is not threading.main_thread()


async def test_a_failed_command_releases_and_is_tried_again(hass, house, entry):
    with patch.object(Steering, "async_apply", side_effect=KeyError) as apply:
        await house.run(100)
    assert (status(hass), house.forced, apply.call_count) == ("control_failed", False, 2)
    await house.run(120)
    assert house.forced


async def test_a_failed_release_is_tried_until_it_works(hass, house, entry):
    house.refuses_writes, house.waits_for_tasks = True, False
    entry.runtime_data.async_choose(mode=Mode.OFF)
    await house.run(60)
    assert (status(hass), house.forced) == ("release_failed", True)
    house.refuses_writes, house.waits_for_tasks = False, True
    await house.run(60)
    assert (status(hass), house.forced) == ("off", False)


async def test_nothing_is_steered_without_prices(hass, house):
    with patch.object(OutlookReader, "async_read", side_effect=OSError):
        await add_entry(hass)
        await house.run(60)
    assert (status(hass), house.writes) == ("no_prices", [])
    await house.run(900, step_s=60)
    assert house.forced


async def test_a_control_that_cannot_be_used_is_named_at_set_up(hass, house):
    entry = await add_entry(hass, control={"target": "moon"})
    assert entry.error_reason_translation_key == "invalid_config"
    assert house.writes == []
