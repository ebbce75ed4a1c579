"""Each fault by itself: what happens, when, what the owner is told, and how it ends."""

from itertools import pairwise
from unittest.mock import patch

import probatio
import pytest
from homeassistant.exceptions import ServiceValidationError

from custom_components.meter_veil.drivers.driver import Driver
from custom_components.meter_veil.engine.model.request import fixed_power
from custom_components.meter_veil.engine.planner.job import PlanJob

from ..house import GRID
from .site import FUSE_KW, OUTAGE
from .test_brands import asking

MODE = "ems_mode"


async def test_only_the_first_sign_of_an_overload_skips_the_wear_limits(charging):
    with patch.object(Driver, "async_apply", autospec=True) as apply:
        charging.extra_load_kw = 5.0
        await charging.run(30)
    flags = [call.kwargs["at_once"] for call in apply.call_args_list]
    assert (flags[0], flags.count(True), len(flags) > 2) == (True, 1, True)


async def test_a_spent_allowance_is_no_fault_and_ends_at_midnight(site):
    site.freezer.tick(23 * 3600)
    with asking(fixed_power(2.0)):
        await site.open(tuning={"daily_writes": 7})
        for site.extra_load_kw in (4.0, 4.5, 0.0):
            await site.run(600, 60)
        assert (site.status, site.is_restored, site.notices) == ("allowance_spent", True, set())
        assert site.sensor("writes_today").state == "7"
        await site.run(1920, 60)
    assert (site.battery_kw, site.sensor("writes_today").state) == (2.0, "3")


async def test_setting_the_clock_back_over_midnight_gives_no_second_allowance(charging):
    written = charging.loop.actuator.driver.writes_today
    charging.freezer.tick(-600)
    await charging.choose("off")
    await charging.run(1200, 60)
    assert charging.loop.actuator.driver.writes_today == written + 3


@pytest.mark.parametrize("end", ["stop", "crash"])
async def test_a_pause_outlasts_a_restart_and_ends_on_time(charging, end):
    await charging.act("meter_veil.pause", duration={"minutes": 10})
    await charging.run(2, 1)
    assert (charging.status, charging.is_restored) == ("paused", True)
    assert str(charging.sensor("status").attributes["paused_until"]) == "2027-03-14 00:11:00+00:00"
    await getattr(charging, end)()
    await charging.start()
    await charging.run(590)
    assert (charging.status, charging.is_restored) == ("paused", True)
    await charging.run(30)
    assert charging.is_forced


async def test_a_pause_without_an_end_lasts_until_it_is_resumed(charging):
    await charging.act("meter_veil.pause", config_entry_id=charging.entry.entry_id)
    await charging.crash()
    charging.freezer.tick(30 * 86_400)
    await charging.start()
    await charging.run(20)
    assert (charging.status, charging.is_restored) == ("paused", True)
    await charging.act("meter_veil.resume")
    await charging.run(20)
    assert charging.is_forced


async def test_a_damaged_pause_does_not_keep_the_entry_from_starting(charging):
    await charging.stop()
    charging.file("holds").write_text('{"version": 1, "data": {"paused": "yes"}}')
    await charging.start()
    await charging.run(20)
    assert charging.is_forced


@pytest.mark.parametrize(
    "data", [{"duration": 0}, {"duration": "-01:00"}, {"config_entry_id": "x"}]
)
async def test_a_pause_that_makes_no_sense_is_refused(charging, data):
    with pytest.raises((probatio.Invalid, ServiceValidationError)):
        await charging.act("meter_veil.pause", **data)
    assert charging.is_forced


async def test_plan_again(charging):
    plan = charging.loop.real.controller.plan
    await charging.act("meter_veil.plan_again")
    assert charging.loop.real.controller.plan not in (plan, None)


@pytest.mark.parametrize(("invert", "up", "down"), [(False, "off", "on"), (True, "on", "off")])
async def test_an_outage_hands_back_until_the_grid_is_steady(site, invert, up, down):
    with asking(fixed_power(2.0)):
        await site.open(sensors={"invert_grid_outage": invert})
        for state, seconds, status in [
            (up, 310, "cold_start"),
            ("unavailable", 1, "grid_outage_unavailable"),
            (up, 20, "cold_start"),
            (down, 1, "grid_outage"),
            (up, 280, "grid_outage"),
            (up, 40, "cold_start"),
        ]:
            site.hass.states.async_set(OUTAGE, state)
            await site.run(seconds, min(seconds, 10))
            assert (site.status, site.is_forced) == (status, status == "cold_start")


async def test_setting_the_clock_back_does_not_revive_a_frozen_sensor(charging):
    charging.silent.add(GRID)
    charging.freezer.tick(-3600)
    await charging.run(320)
    assert (charging.status, charging.is_restored) == ("grid_power_stale", True)
    await charging.run(3360, 60)
    assert charging.status == "grid_power_stale"


async def test_setting_the_clock_back_does_not_blind_the_fuse(site):
    site.freezer.tick(7200)
    with asking(fixed_power(2.5)):
        await site.open()
        site.freezer.tick(-3600)
        for site.extra_load_kw in (5.0, 0.0, 4.0):
            await site.run(60)
            assert site.load_kw + site.battery_kw <= FUSE_KW


async def test_a_lasting_input_fault_raises_a_notice(charging):
    charging.silent.add(GRID)
    charging.show(GRID, "unavailable", "W")
    await charging.run(840, 60)
    assert not charging.notices
    await charging.run(120, 60)
    assert charging.notices == {"input_fault"}
    charging.silent.clear()
    await charging.run(10)
    assert not charging.notices


async def test_lasting_failure_to_plan_raises_a_notice(charging):
    with patch.object(PlanJob, "run", side_effect=MemoryError):
        await charging.act("meter_veil.plan_again")
        await charging.run(840, 60)
        assert not charging.notices
        await charging.run(120, 60)
    assert charging.notices == {"no_plan"}
    await charging.run(120, 60)
    assert not charging.notices


async def test_failing_commands_are_tried_ever_more_slowly(site):
    with asking(fixed_power(2.0)):
        await site.open(mode="off")
        accept, refused = site.inverter.write, []

        async def refuse_to_charge(**changes):
            if "Forced charge" in changes.values():
                refused.append(site.elapsed_s)
                raise OSError("no answer")
            await accept(**changes)

        site.inverter.write = refuse_to_charge
        await site.choose("active")
        await site.run(3000, 20)
        assert (site.status, site.notices) == ("control_failed", {"control_failed"})
        rests_s = [later - earlier for earlier, later in pairwise(refused[::2])]
        assert rests_s == pytest.approx([60, 120, 240, 480, 900, 900], abs=45)
        site.inverter.write = accept
        await site.run(920, 20)
    assert (site.battery_kw, site.notices) == (2.0, set())


@pytest.mark.parametrize("ailment", ["failing", "hanging", "swallowing"])
async def test_a_hand_back_that_does_not_arrive_is_told_and_spares_the_device(charging, ailment):
    site, registers = charging, getattr(charging.inverter, ailment)
    registers.add(MODE)
    site.inverter.writes.clear()
    await site.choose("off")
    await site.run(600)
    assert (site.status, site.notices) == ("release_failed", {"release_failed"})
    assert sum(MODE in write for write in site.inverter.writes) <= 20
    registers.clear()
    await site.run(320)  # a step is tried again after half the time for which it has failed
    assert (site.status, site.notices, site.is_restored) == ("off", set(), True)


async def test_a_hand_back_that_fails_at_the_unload_leaves_a_notice(charging):
    charging.inverter.set_online(False)
    await charging.finish(charging.hass.config_entries.async_unload(charging.entry.entry_id))
    await charging.run(130)
    assert charging.notices == {"release_failed"}
    charging.inverter.set_online(True)
    await charging.start()
    await charging.run(10)
    assert not charging.notices


async def test_the_meters_own_sensor_fills_the_ledger(site):
    register = "sensor.meter"
    site.on_pass = lambda _: site.show(register, round(100 + 2 * site.import_kwh, 3), "kWh")
    with asking(fixed_power(0.0)):
        await site.open(sensors={"meter_import": [register]})
        await site.run(3610)
        assert float(site.sensor("leakage_today").state) > 0
        await site.crash()
        await site.start()
        last = site.loop.real.controller.settings.clock.index(site.loop._sample.time_s) - 1
        assert site.loop.real.controller.books.ledger.reading(last) == (20, 0)  # not the power's 10

        report, site.on_pass = site.on_pass, lambda _: site.show(register, "unavailable", "kWh")
        await site.run(840, 120)
        assert not site.notices
        await site.run(240, 120)
        assert (site.notices, site.is_forced) == ({"meter_unreadable"}, True)
        site.on_pass = report
        await site.run(60)
    assert not site.notices
