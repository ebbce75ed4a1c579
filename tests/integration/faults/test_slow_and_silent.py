"""Sensors that go quiet during a hand-back, and writes that outlast their sample."""

import time

import pytest

from custom_components.meter_veil.engine.model.request import (
    NOTHING,
    Request,
    RequestKind,
    fixed_power,
)

from ..house import BATTERY, CHARGE, GRID, INTERVAL_S
from .site import POWER_KW
from .test_brands import asking


def drop_out(site):
    site.silent.update((GRID, BATTERY))
    for sensor in (GRID, BATTERY):
        site.show(sensor, "unavailable", "W")


@pytest.fixture
async def lost_stop(site):
    """A discharge that matches the load goes on, on a battery with no entity to read."""
    site.usual_load_kw = lambda _: 1.5
    with asking(NOTHING):
        await site.open("actions")
        await site.run(50)
        site.inverter.swallowing.add("power")
        await site.act("meter_veil.pause")
        await site.run(4, 2)
        assert (site.is_forced, site.battery_kw) == (True, pytest.approx(-1.5, abs=0.02))
        yield site


async def test_an_old_sample_confirms_no_stop(lost_stop):
    lost_stop.silent.update((GRID, BATTERY, CHARGE))
    statuses = set()
    await lost_stop.run(200, 10, lambda: statuses.add(lost_stop.status))
    assert statuses == {"releasing", "release_failed"}


@pytest.mark.parametrize(
    ("fail", "within_s"),
    [(drop_out, 20), (lambda site: site.silent.update((GRID, BATTERY, CHARGE)), 320)],
)
async def test_a_stop_is_in_doubt_again_once_the_sensors_that_watch_it_fail(
    lost_stop, fail, within_s
):
    site = lost_stop
    await site.run(300)
    assert site.statuses == {"paused"}
    fail(site)
    await site.run(within_s)
    assert "releasing" in site.statuses
    site.inverter.swallowing.clear()
    await site.run(200)
    assert not site.is_forced


async def test_self_consumption_that_only_echoes_is_not_relied_on_in_a_dropout(site):
    with asking(NOTHING):
        await site.open("sigenergy", {"daily_writes": 200}, mode="off")
        site.inverter.faking.add("plant_remote_ems_control_mode")
        await site.choose("active")
        for _ in range(30):
            if not site.loop.actuator.driver.is_self_consuming:
                await site.tick(1)
        drop_out(site)
        await site.settle()
        await site.tick(1)
        assert (site.is_forced, "releasing" in site.statuses) == (True, True)


@pytest.mark.parametrize("setup", ["battery number", "actions"])
async def test_a_write_that_hung_is_not_repeated_for_a_load_that_has_gone(site, setup):
    with asking(NOTHING):
        await site.open(setup)
        await site.run(50)
        site.inverter.hanging.update(*site.inverter.writes)
        site.inverter.writes.clear()
        site.extra_load_kw = 7.0
        await site.run(3, 1)
        assert site.inverter.writes
        site.inverter.hanging.clear()
        site.extra_load_kw = 0.0
        await site.run(60, 1)
    assert min(site.inverter.seen_w) == pytest.approx(-500, abs=100)


async def test_writes_that_hang_end_in_a_hand_back_although_each_is_outdated(site):
    site.extra_load_kw = 2.0
    with asking(NOTHING):
        await site.open("battery number")
        await site.run(50)
        site.inverter.hanging.add("power")
        for _ in range(40):
            site.extra_load_kw -= 0.05
            await site.tick(1)
    assert "control_failed" in site.statuses


async def test_without_a_load_a_power_that_goes_on_confirms_no_stop(site):
    with asking(fixed_power(1.0)):
        await site.open("actions")
        await site.run(50)
        site.inverter.swallowing.add("power")
        await site.crash()  # so the command is forgotten
        site.silent.add(GRID)
        site.show(GRID, "unavailable", "W")
        await site.start()
        await site.run(200)
    assert (site.battery_kw, site.notices) == (1.0, {"release_failed"})


async def test_a_flat_battery_is_not_taken_for_a_cached_one_when_a_load_ends(site):
    site.stored_kwh, site.extra_load_kw = 0.4, 4.7
    with asking(NOTHING):
        await site.open("anker")
        await site.run(30)
        site.extra_load_kw = 0.0
        statuses = set()
        await site.run(600, 20, lambda: statuses.update(site.statuses))
    assert "battery_power_stale" not in statuses


async def test_a_clock_that_jumps_ahead_does_not_clear_a_cached_battery_power(site):
    with asking(NOTHING):
        await site.open("victron")
        await site.run(30)
    site.cached.add(BATTERY)
    with asking(Request(RequestKind.LEVEL, 1.2)):
        site.freezer.tick(INTERVAL_S - time.time() % INTERVAL_S)
        await site.run(30)
        assert site.battery_kw > 1
    with asking(Request(RequestKind.LEVEL, 2.4)):
        site.freezer.tick(INTERVAL_S)
        for _ in range(30):
            await site.tick(1)
            assert site.battery_kw < POWER_KW + 0.04  # the cache lacks the 30 W of a hand-back


@pytest.mark.parametrize("error_kw", [-0.2, -0.06, 0.06, 0.2])
async def test_a_small_cached_battery_power_does_not_drive_a_grid_target_away(site, error_kw):
    site.stored_kwh = 1.2
    with asking(fixed_power(0.0)):
        await site.open("victron")
        await site.run(30)
        site.show(BATTERY, error_kw * 1000, "W")
        site.cached.add(BATTERY)
        for _ in range(200):
            await site.tick(1)
            assert abs(site.battery_kw) < 0.45
        await site.run(200)
    assert site.status == "battery_power_stale"


async def test_a_command_whose_first_repeat_is_lost_too_is_sent_once_more(site):
    with asking(fixed_power(1.0)):
        await site.open("actions", mode="off")
        site.inverter.swallowing.add("power")
        await site.choose("active")
        await site.run(200)
        site.inverter.swallowing.clear()
        await site.run(160)
    assert (site.battery_kw, len(site.inverter.writes)) == (1.0, 3)
