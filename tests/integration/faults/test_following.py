"""A battery that does not follow, wrong signs, and the check."""

import hashlib
import json
from unittest.mock import patch

import pytest
from homeassistant.exceptions import ServiceValidationError

from custom_components.meter_veil.engine.model.request import Request, RequestKind, fixed_power

from ..house import BATTERY, GRID
from .site import FUSE_KW, OUTAGE, Site
from .test_brands import asking
from .witness import STEERING


async def test_a_dead_battery_gets_a_command_then_a_plan_and_is_then_handed_back(charging):
    site, plan = charging, charging.loop.real.controller.plan
    site.quirk, written = lambda _: 0.0, len(site.inverter.writes)
    await site.run(100)
    assert len(site.inverter.writes) > written
    assert site.loop.real.controller.plan is plan
    await site.run(260)
    assert site.loop.real.controller.plan is not plan
    assert (site.status, site.notices) == ("astray", set())
    await site.run(600)
    assert (site.status, site.notices, site.is_restored) == (
        "not_following",
        {"not_following"},
        True,
    )
    await site.run(3660, 60)
    assert (site.is_forced, site.notices) == (True, {"not_following"})
    site.quirk = None
    await site.run(60)
    assert (site.status in STEERING, site.notices) == (True, set())


async def test_a_full_battery_is_no_fault(charging):
    charging.stored_kwh, charging.quirk = 9.6, lambda _: 0.0
    await charging.run(3600, 60)
    assert (charging.status in STEERING, charging.notices) == (True, set())


async def test_a_battery_that_overloads_the_fuse_by_itself_is_handed_back(charging):
    charging.quirk, charging.extra_load_kw = lambda told_kw: told_kw * 1.19, 3.5
    await charging.run(20)
    assert charging.load_kw + charging.battery_kw > FUSE_KW + 0.3
    await charging.run(70)
    assert (charging.status, charging.is_restored) == ("not_following", True)


async def change(site, part, **changes):
    data = site.entry.data | {part: site.entry.data[part] | changes}
    await site.stop()
    site.hass.config_entries.async_update_entry(site.entry, data=data)
    await site.start()


async def reconfigure(site):
    site.signs[GRID] = -1
    await change(site, "sensors", invert_grid_power=True)


async def switch_off_and_on(site):
    await site.choose("off")
    await site.choose("active")


async def pass_the_check(site):
    await site.press_check()
    await site.run(60, 2)


@pytest.mark.parametrize("remedy", [reconfigure, switch_off_and_on, pass_the_check])
async def test_a_wrong_sign_waits_for_the_owner(charging, remedy):
    site = charging
    site.quirk = lambda told_kw: -told_kw
    await site.run(160)
    assert (site.status, site.notices, site.is_restored) == ("wrong_sign", {"wrong_sign"}, True)
    site.quirk = None
    await site.crash()
    await site.start()
    await site.act("meter_veil.resume")
    await site.run(7200, 120)
    assert (site.status, site.notices, site.is_restored) == ("wrong_sign", {"wrong_sign"}, True)
    await remedy(site)
    await site.run(20)
    assert (site.battery_kw, site.notices) == (2.0, set())


@pytest.mark.parametrize("brand", ["sungrow", "victron"])
@pytest.mark.parametrize("entity_id", [GRID, BATTERY])
async def test_a_sensor_with_the_wrong_sign_fails_the_check(site, brand, entity_id):
    site.signs[entity_id] = -1
    await site.open(brand, mode="off")
    await site.press_check()
    await site.run(300, 2)
    assert site.sensor("check_result").state == "wrong_sign"
    assert site.is_restored


@pytest.mark.parametrize("brand", ["sungrow", "victron"])
@pytest.mark.parametrize("entity_id", [GRID, BATTERY])
async def test_a_sensor_with_the_wrong_sign_is_caught_without_the_check(site, brand, entity_id):
    site.signs[entity_id], site.usual_load_kw, site.stored_kwh = -1, lambda _: 0.7, 2.0
    with asking(Request(RequestKind.LEVEL, 1.0)):
        await site.open(brand)
        await site.run(200, 2)
    assert (site.status, site.is_restored) == ("wrong_sign", True)


async def test_a_load_that_feigns_a_wrong_sign_costs_half_a_minute(site):
    site.usual_load_kw = lambda _: 0.0
    with asking(fixed_power(0.5)):
        await site.open(mode="off")
        await site.choose("active")
        site.extra_load_kw = -1.0  # the sun comes out just as the charge begins
        await site.run(70)
        assert (site.status, site.is_restored) == ("checking", True)
        await site.run(30)
    assert (site.battery_kw, site.notices) == (0.5, set())


async def test_a_check_gives_way_to_an_outage(charging):
    await charging.press_check()
    with pytest.raises(ServiceValidationError, match="already"):
        await charging.press_check()
    await charging.run(7, 1)
    assert charging.battery_kw == pytest.approx(0.8)
    charging.hass.states.async_set(OUTAGE, "on")
    await charging.tick(1)
    assert (charging.is_forced, charging.sensor("check_result").state) == (False, "stopped")
    await charging.run(20, 1)
    assert charging.is_restored
    with pytest.raises(ServiceValidationError, match="outage"):
        await charging.press_check()


async def test_a_check_passes_at_a_load_that_mirrors_its_charge(charging):
    charging.extra_load_kw = 0.3
    await charging.run(30)
    await charging.press_check()
    await charging.run(90, 1)
    assert charging.sensor("check_result").state == "passed"


async def test_a_check_ends_with_the_entry(charging):
    await charging.press_check()
    await charging.run(4, 1)
    await charging.finish(charging.hass.config_entries.async_unload(charging.entry.entry_id))
    await charging.run(20)
    assert charging.is_restored


async def test_a_check_that_cannot_write_says_why(site):
    await site.open(mode="off")
    site.inverter.set_online(False)
    await site.press_check()
    result = site.sensor("check_result")
    assert (result.state, "unavailable" in result.attributes["error"]) == ("failed", True)


@pytest.mark.parametrize(("before", "after"), [("active", "off"), ("off", "preview")])
async def test_a_change_of_mode_stops_the_check(site, before, after):
    await site.open(mode=before)
    await site.press_check()
    await site.run(site.poll_s + 2, 1)
    assert site.battery_kw == pytest.approx(0.8)
    await site.choose(after)
    await site.tick(1)
    assert (site.is_restored, site.sensor("check_result").state) == (True, "stopped")
    written = len(site.inverter.writes)
    await site.run(60, 2)
    assert len(site.inverter.writes) == written


@pytest.mark.parametrize(
    ("part", "changes"),
    [
        ("sensors", {"stale_after_s": 900}),
        ("sensors", {"grid_outage": None}),
        ("control", {"daily_writes": 500, "spacing_s": 5}),
    ],
)
async def test_a_change_that_decides_no_sign_lifts_none(charging, part, changes):
    charging.quirk = lambda told_kw: -told_kw
    await charging.run(160)
    await change(charging, part, **changes)
    await charging.run(20)
    assert (charging.status, charging.is_restored) == ("wrong_sign", True)


async def test_a_wrong_sign_of_format_1_1_outlasts_a_new_longest_silence(charging):
    site = charging
    await site.stop()
    whole_data = json.dumps(dict(site.entry.data), sort_keys=True).encode()
    stored = json.loads(site.file("holds").read_text())
    stored["data"]["wrong_sign_of"] = hashlib.sha256(whole_data).hexdigest()
    site.file("holds").write_text(json.dumps(stored))
    await site.start()
    await change(site, "sensors", stale_after_s=900)
    await site.run(20)
    assert (site.status, site.is_restored) == ("wrong_sign", True)


@pytest.mark.parametrize("brand", ["sungrow", "victron"])
async def test_a_calibration_run_is_sat_out(site, brand):
    site.stored_kwh, statuses = 3.0, set()
    with asking(fixed_power(2.5)):
        await site.open(brand)
        await site.run(60)
        with patch.object(Site, "battery_kw", -2.5):
            await site.run(1200, after_answer=lambda: statuses.add(site.status))
        assert (site.status, site.is_restored) == ("not_following", True)
        await site.run(3600, 60)
    assert "wrong_sign" not in statuses
    assert (site.battery_kw, site.notices) == (pytest.approx(2.5), set())


async def test_a_battery_that_dies_at_a_likely_ceiling_is_found_when_it_should_discharge(charging):
    site, limits = charging, charging.loop.real.controller.books.limits
    site.stored_kwh, site.quirk = 8.0, lambda _: 0.0
    await site.run(300)
    assert [limit.most_kw for limit in limits.known] == [0]
    with patch.object(Site, "battery_kw", 0.0), asking(fixed_power(-0.4)):
        await site.run(3000, 30)
    assert (site.status, site.is_restored, limits.known) == ("not_following", True, ())


async def test_a_limit_costs_no_write_outlasts_a_restart_and_goes_when_it_is_passed(charging):
    site, written = charging, len(charging.inverter.writes)
    site.quirk = lambda told_kw: min(told_kw, 0.7)
    await site.run(4500, 60)
    assert (site.status in STEERING, site.notices) == (True, set())
    assert len(site.inverter.writes) == written
    await site.stop()
    await site.start()
    await site.run(20)
    assert [limit.most_kw for limit in site.loop.real.controller.plan.problem.limits] == [
        pytest.approx(0.7)
    ]
    site.quirk = None
    await site.run(30)
    assert site.loop.real.controller.plan.problem.limits == ()


async def test_a_second_battery_that_feeds_ours_is_named(site):
    site.stored_kwh = 2.0
    with asking(fixed_power(2.0)):
        await site.open()
        site.extra_load_kw = -2.3
        await site.run(1500, 30)
    assert site.notices == {"second_battery"}
    await site.choose("off")
    assert site.notices == set()
