"""The check that the owner starts."""

import asyncio
from collections import deque
from itertools import count

import pytest

from custom_components.meter_veil.safety.check_steps import CheckOutcome, async_check

from .rig import BATTERY, raises
from .standins.generic import OneNumber


def check(rig, *, lag_polls=0, load_kw=0.6, stored_kwh=5.0, sleep=None):
    rig.inverter.load_w = load_kw * 1000
    seen_kw = deque([rig.battery_kw] * (lag_polls + 1), maxlen=lag_polls + 1)

    async def pass_time(seconds):
        rig.freezer.tick(seconds)
        seen_kw.append(rig.battery_kw)

    return async_check(
        rig.driver,
        BATTERY,
        battery_kw=lambda: seen_kw[0],
        net_load_kw=lambda: load_kw,
        stored_kwh=lambda: stored_kwh,
        sleep=sleep or pass_time,
    )


@pytest.mark.parametrize("brand", ["victron", "goodwe", "sungrow", "solaredge_multi", "fronius"])
async def test_a_good_battery_passes_within_its_allowance_and_without_export(rig, brand):
    inverter = await rig.brand(brand)
    result = await check(rig, lag_polls=3)
    assert result.outcome is CheckOutcome.PASSED
    assert (result.charge_scale, result.discharge_scale) == pytest.approx((1, 1))
    assert result.delay_s == 8
    assert min(inverter.seen_w) >= -600
    assert rig.driver.command is None


@pytest.mark.parametrize(
    ("device", "outcome"),
    [
        ({"watts": -1}, CheckOutcome.WRONG_SIGN),
        ({"watts": -1, "grid": True}, CheckOutcome.WRONG_SIGN),
        ({"watts": 1000}, CheckOutcome.WRONG_SCALE),
        ({"watts": 1.6}, CheckOutcome.WRONG_SCALE),
        ({"watts": 0.4}, CheckOutcome.WRONG_SCALE),
        ({"watts": 0}, CheckOutcome.NO_RESPONSE),
    ],
)
async def test_a_bad_setup_is_named_and_handed_back(rig, device, outcome):
    inverter = await OneNumber(rig.hass, **device).start()
    await rig.attach(inverter, inverter.config())
    assert (await check(rig)).outcome is outcome
    assert inverter.values == rig.found
    assert len(inverter.writes) == 2


@pytest.mark.parametrize(
    ("brand", "load_kw", "stored_kwh", "outcome", "scales"),
    [
        ("goodwe", 0.1, 5.0, CheckOutcome.PASSED, (1, None)),
        ("goodwe", 1.0, 0.9, CheckOutcome.PASSED, (1, None)),
        ("goodwe", 1.0, 9.9, CheckOutcome.PASSED, (None, 1)),
        ("goodwe", 6.9, 5.0, CheckOutcome.PASSED, (None, 1)),
        ("deye", 1.0, 5.0, CheckOutcome.PASSED, (1, 1)),
        ("goodwe", 0.1, 9.9, CheckOutcome.NO_ROOM, (None, None)),
        ("goodwe", 1.0, None, CheckOutcome.NO_READINGS, (None, None)),
    ],
)
async def test_what_the_limits_forbid_is_left_out(rig, brand, load_kw, stored_kwh, outcome, scales):
    await rig.brand(brand)
    result = await check(rig, load_kw=load_kw, stored_kwh=stored_kwh)
    assert result.outcome is outcome
    assert (result.charge_scale, result.discharge_scale) == pytest.approx(scales)


async def check_with_a_kettle(rig, kettle_kw):
    """Run the check under a load that depends on the battery's power and its number of steps."""
    steps = [(rig.battery_kw, 0)]
    numbers = count(1)

    def load_kw():
        return 1.0 + kettle_kw(*steps[-1])

    async def pass_time(seconds):
        rig.freezer.tick(seconds)
        if abs(rig.battery_kw - steps[-1][0]) > 0.1:
            steps.append((rig.battery_kw, next(numbers)))
        rig.inverter.load_w = load_kw() * 1000

    return await async_check(
        rig.driver,
        BATTERY,
        battery_kw=lambda: rig.battery_kw,
        net_load_kw=load_kw,
        grid_kw=lambda: load_kw() + rig.battery_kw,
        stored_kwh=lambda: 5.0,
        sleep=pass_time,
    )


@pytest.mark.parametrize("at_step", range(1, 6))
@pytest.mark.parametrize(("before_kw", "after_kw"), [(0, 1.6), (1.6, 0), (2.05, 0)])
@pytest.mark.parametrize("brand", ["victron", "goodwe"])
async def test_a_kettle_at_any_step_does_not_fail_the_check(
    rig, brand, before_kw, after_kw, at_step
):
    inverter = await rig.brand(brand)
    inverter.load_w = (1 + before_kw) * 1000
    result = await check_with_a_kettle(rig, lambda _, n: before_kw if n < at_step else after_kw)
    assert result.outcome is CheckOutcome.PASSED


async def test_a_load_that_spoils_both_tries_asks_for_another_check(rig):
    await rig.brand("goodwe")
    result = await check_with_a_kettle(rig, lambda kw, n: 1.6 * (n > 1 and kw < 0))
    assert (result.outcome, result.charge_scale) == (CheckOutcome.TRY_AGAIN, pytest.approx(1))
    assert rig.driver.command is None


async def test_a_cancelled_check_hands_back(rig):
    inverter = await rig.brand("goodwe")
    waiting = asyncio.Event()

    async def sleep(_):
        waiting.set()
        await asyncio.Event().wait()

    task = asyncio.create_task(check(rig, sleep=sleep))
    await waiting.wait()
    assert inverter.values != rig.found
    task.cancel()
    with pytest.raises(asyncio.CancelledError):
        await task
    assert inverter.values == rig.found


async def test_a_failing_write_ends_the_check(rig):
    inverter = await rig.brand("goodwe")
    inverter.failing = {"ems_power_limit"}
    with raises("write_failed"):
        await check(rig)
    assert rig.battery_kw == -0.6
