"""Times that docs/safety.md states, each from both sides."""

from unittest.mock import patch

import pytest

from custom_components.meter_veil.engine.model.request import NOTHING, fixed_power
from custom_components.meter_veil.readings.pairing import LoadEstimator
from custom_components.meter_veil.readings.repeats import BatteryRepeats, GridRepeats, Order
from custom_components.meter_veil.readings.sampler import Sampler
from custom_components.meter_veil.readings.sensors import Reading

from ..house import BATTERY, CHARGE, GRID
from .test_brands import asking
from .witness import UNCONFIRMED


@pytest.mark.parametrize("ailment", ["failing", "hanging"])
async def test_new_take_overs_hide_neither_the_status_nor_the_notice(charging, ailment):
    site = charging
    getattr(site.inverter, ailment).update(site.found)
    site.extra_load_kw = 4.5
    await site.run(45, 5)
    assert not site.notices
    for _ in range(24):
        await site.run(5, 5)
        assert site.is_forced
        assert site.statuses & UNCONFIRMED
    assert site.notices == {"release_failed"}


async def test_a_hand_back_behind_a_hanging_command_shows_at_once(charging):
    charging.inverter.hanging.update(charging.found)
    charging.extra_load_kw = 4.5
    await charging.tick(1)
    await charging.choose("off")
    assert charging.status == "releasing"


async def test_the_echo_of_a_retry_confirms_nothing(site):
    site.stored_kwh = 1.0  # at rest, which the battery may be in its own mode too
    with asking(fixed_power(0.0)):
        await site.open("sungrow")
        site.inverter.faking.update(site.found)
        await site.choose("off")
        for _ in range(240):
            await site.tick(1)
            assert site.statuses & UNCONFIRMED
    assert site.notices == {"release_failed"}


async def test_an_accepted_hand_back_is_overdue_after_90_s(charging):
    charging.inverter.swallowing.update(charging.found)
    await charging.choose("off")
    await charging.run(85, 5)
    assert charging.status == "releasing"
    await charging.run(20, 5)
    assert charging.status == "release_failed"


async def test_commands_that_fail_raise_a_notice_after_ten_minutes(site):
    with asking(fixed_power(2.0)):
        await site.open(mode="off")
        site.inverter.set_online(False)
        await site.choose("active")
        await site.run(580, 20)
        assert not site.notices
        await site.run(60, 20)
    assert site.notices == {"control_failed"}


async def test_where_writes_do_not_wear_a_hand_back_is_tried_every_20_s(site):
    with asking(fixed_power(2.0)):
        await site.open("victron", {})
        site.inverter.failing.update(site.found)
        await site.choose("off")
        await site.run(120, 5)
        site.inverter.writes.clear()
        await site.run(200, 5)
    assert 8 <= len(site.inverter.writes) <= 10


async def test_self_consumption_is_left_for_ten_minutes_of_a_sensors_fault(site):
    with asking(NOTHING):
        await site.open("solaredge", {})
        await site.run(120, 20)
        site.silent.add(GRID)
        site.show(GRID, "unavailable", "W")
        await site.run(580, 20)
        assert site.loop.actuator.driver.in_control
        await site.run(60, 10)
    assert not site.loop.actuator.driver.in_control


def test_a_cached_battery_power_is_stale_as_soon_as_no_command_stands_in_for_it():
    repeats, charge = BatteryRepeats(300), Order(2.5, 2.7, False)
    repeats.observe(0, Reading(0.0, 0), Reading(-0.2, 0), Order())
    repeats.observe(5, Reading(2.7, 5), Reading(-0.2, 5), charge)
    assert (repeats.is_cached, repeats.is_stale) == (True, False)
    repeats.observe(10, Reading(2.7, 10), Reading(-0.2, 10), Order())
    assert repeats.is_stale


async def test_a_lowered_limit_waits_out_only_a_minute_of_a_dropout(site):
    with asking(fixed_power(0.6)):
        await site.open("sigenergy", {"daily_writes": 200, "spacing_s": 0})
        await site.run(60)
    with asking(NOTHING):
        await site.run(1860, 60)
        assert (site.battery_kw, site.is_forced) == (-0.5, True)
        site.inverter.writes.clear()
        site.silent.add(GRID)
        site.show(GRID, "unavailable", "W")
        await site.run(50)
        assert ("releasing" in site.statuses, site.inverter.writes) == (True, [])
        await site.run(40, 5)
    assert site.is_restored


async def test_a_hanging_hand_back_does_not_hold_up_the_notice(charging):
    charging.inverter.hanging.update(charging.found)
    await charging.choose("off")
    for _ in range(3):
        await charging.tick(45)
    assert charging.notices == {"release_failed"}


async def test_setting_the_clock_back_adds_nothing_to_the_longest_silence(charging):
    charging.silent.add(GRID)
    for _ in range(5):
        charging.freezer.tick(-100)
        await charging.tick(62)
    assert "grid_power_stale" in charging.statuses


@pytest.mark.parametrize("is_refuted", [False, True])
def test_a_command_that_was_lost_proves_no_battery_sensor_cached(is_refuted):
    repeats = BatteryRepeats(300)
    repeats.observe(0, Reading(4.9, 0), Reading(0.8, 0), Order(0.8, 4.9, False))
    repeats.observe(20, Reading(1.3, 20), Reading(0.8, 20), Order(-2.5, 1.6, False, is_refuted))
    assert repeats.is_cached is not is_refuted


@pytest.mark.parametrize(("grid_kw", "is_cached"), [(2.36, True), (2.6, False)])
def test_a_late_step_of_the_grid_shows_a_cache_only_if_it_is_the_commands_own(grid_kw, is_cached):
    repeats, order = BatteryRepeats(300), Order(1.83, 2.36)
    for now_s in range(0, 400, 20):
        repeats.observe(now_s, Reading(0.0, now_s), Reading(-0.53, now_s), order)
    repeats.observe(400, Reading(grid_kw, 400), Reading(-0.53, 400), order)
    assert (repeats.is_cached, repeats.is_stale) == (is_cached, False)


@pytest.mark.parametrize("is_refuted", [False, True])
def test_a_grid_target_that_is_no_longer_set_explains_no_steady_grid_power(is_refuted):
    repeats = GridRepeats(300)
    repeats.observe(0, Reading(2.7, 0), Reading(2.5, 0), Order(2.5, 2.7))
    repeats.observe(20, Reading(2.7, 20), Reading(-0.2, 20), Order(2.5, 2.7, True, is_refuted))
    assert repeats.is_cached is is_refuted


def test_a_cached_battery_power_is_replaced_by_the_command():
    loads = LoadEstimator(2)
    for now_s in range(0, 100, 10):
        loads.load_kw(now_s, Reading(0.0, now_s), Reading(-0.2, now_s))
        loads.commanded(now_s, 1.9)
    grid, battery = Reading(2.1, 100), Reading(-0.2, 100)
    assert loads.load_kw(100, grid, battery, battery_is_cached=True) == pytest.approx(0.2)


async def test_after_a_crash_control_waits_for_the_hand_back(charging):
    await charging.crash()
    charging.inverter.swallowing.update(charging.found)
    await charging.start()
    await charging.run(6, 2)
    assert "starting" in charging.statuses
    await charging.run(16, 2)
    assert "starting" not in charging.statuses


@pytest.mark.parametrize(("asked_kw", "load_kw"), [(-1.2, 1.3), (-1.3, 1.4)])
def test_a_small_step_that_the_battery_sensor_misses_is_no_change_of_load(asked_kw, load_kw):
    loads = LoadEstimator(2)
    for now_s in range(0, 600, 10):
        grid_kw, battery_kw = (0.0, -1.3) if now_s < 100 else (0.1, asked_kw)
        loads.commanded(now_s - 5, battery_kw)
        estimate_kw = loads.load_kw(now_s, Reading(grid_kw, now_s), Reading(-1.3, now_s))
    assert estimate_kw == pytest.approx(load_kw)


def test_that_step_stays_counted_while_a_larger_one_is_not_followed():
    loads = LoadEstimator(2)
    for now_s in range(0, 600, 10):
        loads.commanded(now_s - 5, -0.2 if now_s < 100 else 0.1 if now_s < 200 else 1.8)
        grid_kw = 0.05 if now_s < 100 else 0.25
        estimate_kw = loads.load_kw(now_s, Reading(grid_kw, now_s), Reading(-0.2, now_s))
    assert estimate_kw == pytest.approx(0.25)


async def test_the_notice_of_a_hand_back_comes_after_two_minutes(charging):
    charging.inverter.swallowing.update(charging.found)
    await charging.choose("off")
    await charging.run(115, 5)
    assert not charging.notices
    await charging.run(15, 5)
    assert charging.notices == {"release_failed"}


async def test_a_forced_battery_does_not_wait_out_a_dropout_to_spare_writes(site):
    with asking(fixed_power(2.0)):
        await site.open("solaredge", {})
        await site.run(60)
        assert site.battery_kw > 0
        site.silent.add(GRID)
        site.show(GRID, "unavailable", "W")
        await site.run(1, 1)
    assert not site.is_forced


async def test_an_unexpected_error_hands_back_within_10_s(charging):
    with patch.object(Sampler, "sample", side_effect=ZeroDivisionError):
        await charging.run(10, 1)
    assert not charging.is_forced


async def test_in_utter_silence_a_stale_sensor_is_found_within_10_s(charging):
    charging.silent.update((GRID, BATTERY, CHARGE))
    await charging.run(290)
    assert charging.is_forced
    await charging.run(21, 1)
    assert not charging.is_forced


async def test_a_take_over_that_hangs_does_not_hold_up_the_notice(charging):
    charging.inverter.swallowing.update(charging.found)
    await charging.choose("off")
    await charging.run(110, 5)
    charging.inverter.hanging.update(charging.found)
    charging.extra_load_kw = 4.5
    await charging.choose("active")
    await charging.run(18, 1)
    assert charging.notices == {"release_failed"}
