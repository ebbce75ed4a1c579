"""Rounding and wear limits never win over the fuse, the reserve or the no-export rule."""

import math
import random
from contextlib import suppress
from dataclasses import replace

import pytest

from custom_components.meter_veil.drivers.errors import DriverError
from custom_components.meter_veil.engine.model.command import Command, CommandKind
from custom_components.meter_veil.engine.model.signals import Setpoint

from .rig import BATTERY, raises
from .standins.generic import OneNumber

COARSE = (-5000, 5000, 500)


async def one_number(rig, battery=BATTERY, config=None, **device):
    inverter = await OneNumber(rig.hass, **device).start()
    return await rig.attach(inverter, inverter.config(**(config or {})), battery)


@pytest.mark.parametrize(
    ("grid", "battery_kw", "load_kw", "written_w"),
    [
        (False, 1.4, 5.6, 1000),  # at the fuse
        (False, -0.9, 0.9, -500),  # at the edge of export
        (True, 0.0, 0.6, 1000),  # at the reserve
        (True, 2.5, 0.4, 2500),  # at full power
    ],
)
async def test_rounding_stays_within_the_limit(rig, grid, battery_kw, load_kw, written_w):
    inverter = await one_number(rig, grid=grid, span=COARSE)
    await rig.limited(battery_kw, load_kw)
    assert inverter.values["power"] == written_w
    assert rig.driver.command == Command(
        CommandKind.GRID if grid else CommandKind.BATTERY, written_w / 1000
    )


@pytest.mark.parametrize(
    ("is_masked", "wanted_kw", "written_w"),
    [(True, -0.15, -150), (True, -0.2, 0), (False, -0.1, 0)],
)
async def test_the_mask_permits_its_trickle_and_no_more(rig, is_masked, wanted_kw, written_w):
    battery = BATTERY.with_trickle() if is_masked else BATTERY
    inverter = await one_number(rig, battery, {"volatile": True}, grid=True)
    await rig.grid(wanted_kw, 0.5)
    assert inverter.values["power"] == written_w


async def test_a_free_grid_target_is_rounded_to_the_nearest(rig):
    inverter = await one_number(rig, grid=True, span=COARSE)
    await rig.grid(1.9, 0.3)
    assert inverter.values["power"] == 2000


async def test_a_range_is_kept_to_unless_that_breaks_a_limit(rig):
    inverter = await one_number(rig, grid=True, span=(0, 2000, 10), config={"volatile": True})
    await rig.grid(2.8, 0.5)
    assert inverter.values["power"] == 2000
    with raises("out_of_range"):
        await rig.limited(0, 3.0)  # 2 kW at the meter would drain the reserve
    assert inverter.values == rig.found


@pytest.mark.parametrize(
    ("held_kw", "battery_kw", "load_kw", "holds_grid"),
    [
        (2.0, 1.95, 5.05, False),  # the fuse
        (-1.0, -0.95, 0.95, True),  # export
        (-1.0, -0.95, 2.0, False),  # the reserve
        (-1.0, 0.05, 1.0, True),  # no discharge is vouched for
    ],
)
@pytest.mark.parametrize("daily_writes", [27, 2])
async def test_a_forbidden_command_is_cut_or_handed_back_at_once(
    rig, held_kw, battery_kw, load_kw, holds_grid, daily_writes
):
    await one_number(rig, config={"daily_writes": daily_writes})
    await rig.limited(held_kw, 2.0)
    with suppress(DriverError):
        await rig.driver.async_apply(Setpoint(load_kw + battery_kw, battery_kw, holds_grid))
    assert rig.battery_kw == (battery_kw if daily_writes == 27 else 0)
    await rig.run(10)
    assert rig.driver.in_control == (daily_writes == 27)


async def test_deadband_and_spacing_hold_a_harmless_command(rig):
    inverter = await one_number(rig, grid=True)
    for wait_s, grid_kw, held_w in [
        (0, 1.0, 1000),
        (55, 2.0, 1000),  # too soon
        (5, 2.0, 2000),
        (600, 2.3, 2000),  # a correction waits for its share of the day
        (2600, 2.3, 2300),
        (9000, 2.35, 2300),  # within the deadband
    ]:
        await rig.wait(wait_s)
        await rig.grid(grid_kw, 0.5)
        assert inverter.values["power"] == held_w == rig.driver.command.power_kw * 1000
    assert len(inverter.writes) == 3


async def test_a_fresh_command_is_written_once(rig):
    inverter = await one_number(rig)
    await rig.limited(1, 1)
    rig.driver.force_fresh_command()
    await rig.limited(1, 1)
    await rig.limited(1, 1)
    assert inverter.writes == [{"power": 1000}] * 2


async def test_take_overs_count_and_the_count_survives_restarts_until_midnight(rig):
    inverter = await one_number(rig, config={"daily_writes": 6})
    for _ in range(3):
        await rig.limited(1, 1)
        await rig.restart()
        await rig.run(10)
    assert rig.driver.writes_today == len(inverter.writes) == rig.driver.daily_writes
    rig.freezer.move_to("2026-01-13 12:00:00+00:00")  # a clock set back opens no new allowance
    await rig.restart()
    with raises("allowance_spent"):
        await rig.limited(1, 1)
    await rig.wait(12 * 3600)
    assert rig.driver.writes_today == 6  # the same day, a second time
    await rig.wait(24 * 3600)
    assert rig.driver.writes_today == 0
    await rig.limited(1, 1)
    assert rig.battery_kw == 1


async def test_a_setpoint_that_is_no_number_hands_back(rig):
    await one_number(rig)
    await rig.limited(1, 1)
    with raises("out_of_range"):
        await rig.limited(math.nan, 1)
    assert rig.battery_kw == 0


@pytest.mark.parametrize("brand", ["goodwe", "sofar", "solax", "sungrow", "fronius", "sonnen"])
async def test_random_turns_leave_the_limits_kept_or_the_battery_handed_back(rig, brand):
    battery = replace(BATTERY, fuse_kw=4)
    inverter = await rig.brand(brand, battery, daily_writes=150)
    chance, steered = random.Random(brand), 0
    for _ in range(250):
        load_kw = round(chance.uniform(-1, 3.9), 3)
        at_reserve = chance.random() < 0.2
        wanted_kw = chance.choice([0, 0.7, 2.6]) - load_kw
        low_kw = 0 if at_reserve else -min(max(load_kw, 0), 2.5)
        power_kw = max(min(wanted_kw, 2.5, 4 - load_kw), low_kw)
        inverter.load_w = load_kw * 1000
        with suppress(DriverError):
            await rig.driver.async_apply(
                Setpoint(round(load_kw + power_kw, 9), power_kw, power_kw == wanted_kw)
            )
        if (command := rig.driver.command) is None:
            inverter.load_w = 1500  # without a poll, only a load shows that the command has ended
            await rig.run(100, polls=False)
            assert inverter.values == rig.found
        elif command.mode is not CommandKind.SELF_USE or at_reserve:
            steered += 1
            assert low_kw - 1e-6 <= rig.battery_kw <= min(2.5, 4 - load_kw) + 1e-6
        await rig.wait(chance.choice([5, 20, 60]))
    assert steered > 30
    assert len(inverter.wearing_writes) <= 150
