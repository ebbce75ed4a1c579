"""Promises of docs/safety.md and docs/batteries.md about proof, waiting and counting."""

import asyncio
from contextlib import suppress
from dataclasses import replace

import pytest
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.meter_veil.drivers.errors import DriverError
from custom_components.meter_veil.drivers.handback import HandbackState
from custom_components.meter_veil.engine.model.signals import Setpoint

from .rig import raises
from .setups import attach
from .standins.generic import OneNumber
from .test_forms import say, sequences
from .test_hand_back import notices


async def polled(rig, setup, power_kw, load_kw=0.5, **tuning):
    """Return a battery under a command, whose entities are known to be polled."""
    inverter = await attach(rig, setup, **{"daily_writes": 1000, "spacing_s": 0} | tuning)
    for _ in range(3):
        await rig.limited(power_kw, load_kw)
        await rig.run(100, 50)
    await rig.hand_back(120)
    for _ in range(3):
        await rig.limited(power_kw, load_kw)
        await rig.run(100, 50)
    assert rig.battery_kw == power_kw
    return inverter


async def test_a_failed_poll_and_failing_writes_together_lose_nothing(rig):
    inverter = await polled(rig, "sigenergy", 1.0)
    inverter.fail_a_poll()
    inverter.failing = set(inverter.values)
    await rig.driver.async_hand_back()
    await rig.run(180, 30, polls=False)
    assert rig.driver.handback_state is HandbackState.FAILED
    inverter.failing = set()
    await rig.run(300)
    assert (inverter.values, rig.driver.in_control) == (rig.found, False)


async def test_while_a_command_waits_one_that_breaks_a_limit_gives_way(rig):
    inverter = await polled(rig, "two numbers", 2.0)
    inverter.swallowing.add("discharge_limit")
    await rig.limited(-0.5, 7.5)
    assert (rig.driver.is_waiting, inverter.values["mode"]) == (True, "Default mode")


async def test_while_a_pulse_waits_the_reserve_is_kept(rig):
    inverter = await polled(rig, "two numbers", 0.0)
    inverter.swallowing.add("charge_limit")
    await rig.driver.async_apply(Setpoint(1.5, 1.0, False), at_once=True)
    assert (rig.driver.is_waiting, rig.battery_kw) == (True, 0)


async def test_half_a_command_does_not_clear_the_notice(rig):
    inverter = await polled(rig, "two numbers", -0.3)
    inverter.swallowing.update(inverter.values)
    await rig.hand_back(200)
    await rig.limited(1.0, 0.5)
    assert (rig.driver.is_waiting, notices(rig)) == (True, ["release_failed"])


async def test_half_a_stop_is_not_confirmed_by_the_rest_that_it_brings(rig):
    inverter = await polled(rig, "sonnen", -0.7, 1.3)
    rig.stored_kwh = None
    inverter.faking.add("select_operating_mode")
    await rig.driver.async_hand_back()
    await rig.run(4, 2, polls=False)
    assert (rig.battery_kw, rig.driver.handback_state) == (0, HandbackState.UNDER_WAY)


async def test_no_measurement_confirms_the_echo_of_a_write_that_a_read_has_refuted(rig):
    inverter = await polled(rig, "sungrow", 2.0)
    inverter.faking.update(inverter.values)
    await rig.hand_back(20)
    measure, states = rig.measure, set()
    rig.driver._writer.forcing._measure = lambda: replace(measure(), battery_kw=-0.5)
    for second in range(200):
        await rig.run(1, 1, polls=second % 10 == 0)
        states.add(rig.driver.handback_state)
    assert HandbackState.CONFIRMED not in states


async def test_the_echo_of_a_cap_is_not_enough(rig):
    rig.hass.config.latitude = -80.0  # the midnight sun
    inverter = await polled(rig, "huawei", 0.0)
    inverter.faking.update(inverter.values)
    await rig.driver.async_hand_back()
    await rig.run(4, 2, polls=False)
    assert (rig.battery_kw, rig.driver.handback_state) == (0, HandbackState.UNDER_WAY)


async def test_a_lost_stop_that_looks_like_self_consumption_is_found_when_the_load_moves(rig):
    inverter = await attach(rig, "actions")
    await rig.limited(-0.5, 0.5)
    inverter.swallowing.add("power")
    await rig.hand_back()
    await rig.run(3600, 60)
    inverter.swallowing, inverter.load_w = set(), 200
    await rig.run(200)
    assert inverter.values == rig.found


async def test_a_power_that_is_shut_in_stays_owed_through_a_failed_take_over(rig):
    inverter = await polled(rig, "marstek", 2.0)
    for _ in range(3):
        await rig.grid(0, 0.5)
        await rig.run(20)
    inverter.unanswered.update(inverter.values)
    with raises("write_failed"):
        await rig.limited(2.0, 0.5)
    await rig.run(100)
    inverter.unanswered.clear()
    await rig.run(200)
    await rig.limited(1.0, 0.5)
    await rig.hand_back(200)
    assert inverter.values == rig.found


async def test_a_helper_counts_as_read_at_once(rig):
    helper = {"min": -5000, "max": 5000, "initial": 0, "unit_of_measurement": "W"}
    await async_setup_component(rig.hass, "input_number", {"input_number": {"power": helper}})
    inverter, rig.is_measured = await OneNumber(rig.hass).start(), False
    await rig.attach(inverter, inverter.config() | {"entity_id": "input_number.power"})
    await rig.limited(1, 1)
    assert rig.driver.in_control
    await rig.driver.async_hand_back()
    assert not rig.driver.in_control


async def test_another_controller_is_left_alone_for_15_minutes(rig):
    inverter = await rig.brand("goodwe")
    with suppress(DriverError):
        for _ in range(4):
            await rig.grid(2, 1)
            await rig.wait(60)
            inverter.meddle(ems_mode="auto")
    await rig.run(880, 40)
    with raises("overridden"):
        await rig.grid(2, 1)
    await rig.run(40, 40)
    await rig.grid(2, 1)
    assert rig.battery_kw == 1


async def test_retries_of_a_hand_back_pass_the_allowance_and_count(rig):
    inverter = await attach(rig, "battery number", daily_writes=2)
    await rig.limited(1, 1)
    inverter.swallowing.add("power")
    await rig.hand_back()
    await rig.run(400, 20)
    assert rig.driver.writes_today == len(inverter.writes) > 2


async def test_where_writes_do_not_wear_a_correction_of_10_w_is_written_at_once(rig):
    inverter = await attach(rig, "battery number", volatile=True)
    for power_kw in (1.0, 1.008, 1.012):
        await rig.limited(power_kw, 1)
    assert [write["power"] for write in inverter.writes] == [1000, 1012]


@pytest.mark.parametrize(("more", "writes"), [([], 2), ([{"variables": {"unused": 1}}], 1)])
async def test_each_plain_call_is_a_write_and_any_other_sequence_is_one(rig, more, writes):
    calls = async_mock_service(rig.hass, "test", "say")
    config = sequences(take_over=[], charge=[*more, say("power"), say("mode")])
    await rig.attach(await OneNumber(rig.hass).start(), config)
    await rig.limited(1, 1)
    assert (len(calls), rig.driver.writes_today) == (2, writes)


async def test_the_stop_is_written_although_its_entity_shows_it_already(rig):
    inverter = await polled(rig, "two numbers", 2.0)
    inverter.echo({"mode": rig.found["mode"]})
    await rig.driver.async_hand_back()
    assert inverter.values["mode"] == rig.found["mode"]


async def test_remote_control_is_switched_off_if_neither_the_stop_nor_a_rest_arrives(rig):
    inverter = await polled(rig, "marstek", 2.0)
    inverter.failing = {"force_mode", "set_charge_power"}
    await rig.hand_back(30)
    assert (inverter.values["rs485_control_mode"], rig.battery_kw) == (False, -0.5)


async def test_after_a_dropout_the_hand_back_waits_10_s(rig):
    inverter = await polled(rig, "sungrow", 2.0)
    inverter.set_online(False)
    await rig.driver.async_hand_back()
    inverter.set_online(True)
    await rig.run(8, 1)
    assert rig.battery_kw == 2.0
    await rig.run(4, 1)
    assert rig.battery_kw == -0.5


async def test_each_of_two_tries_at_a_write_has_10_s(rig):
    inverter = await attach(rig, "battery number")
    inverter.hanging.add("power")
    task = asyncio.ensure_future(rig.limited(1, 1))
    await rig.spin()
    await rig.run(9, 1)
    assert len(inverter.writes) == 1
    await rig.run(2, 1)
    assert len(inverter.writes) == 2
    inverter.hanging.clear()
    await rig.finish(task)
    with raises("write_timed_out"):
        await task


@pytest.mark.parametrize(("apart_s", "is_left"), [(1700, True), (1900, False)])
async def test_another_controller_is_one_that_acts_three_times_in_an_hour(rig, apart_s, is_left):
    inverter = await rig.brand("goodwe")
    with suppress(DriverError):
        for _ in range(4):
            await rig.grid(2, 1)
            await rig.wait(apart_s)
            inverter.meddle(ems_mode="auto")
    assert (rig.driver.command is None) is is_left


async def test_a_command_does_not_wait_for_a_write_that_a_read_has_refuted(rig):
    inverter = await polled(rig, "sigenergy", 1.0)
    inverter.failing = {"plant_remote_ems_control_mode", "plant_ess_max_charging_limit"}
    inverter.failing.add("plant_remote_ems_enable")
    await rig.hand_back(400)
    while not rig.driver._writer.readback.is_old("remote"):  # its failed switching off
        await rig.run(10)
    inverter.failing = set()
    for _ in range(6):
        await rig.limited(2.0, 0.5)
        await rig.run(5, 5)
    assert (rig.battery_kw, rig.driver.is_waiting) == (2.0, False)
