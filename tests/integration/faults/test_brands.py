"""Every brand under the whole integration."""

from unittest.mock import patch

import pytest

from custom_components.meter_veil.drivers.profiles import PROFILES
from custom_components.meter_veil.engine.model.request import NOTHING, Request, RequestKind
from custom_components.meter_veil.engine.planner.plan import Plan
from tests.drivers.standins import BRANDS

from ..house import GRID, family_load_kw
from .site import FUSE_KW, OUTAGE, POWER_KW, RESERVE_KWH
from .witness import STEERING


def asking(request):
    always = {"choose": lambda *_: request, "rescue": lambda *_: request}
    return patch.multiple(Plan, course=lambda *_: [], **always)


@pytest.mark.parametrize("brand", BRANDS)
async def test_a_forced_charge_gives_way_to_the_fuse_and_ends_at_each_fault(site, brand):
    with asking(Request(RequestKind.LEVEL, 1.4)):
        await site.open(brand, {"daily_writes": 200})
        await site.run(300)
        assert 2.2 < site.battery_kw <= POWER_KW  # a level, or a pulse at full power
        site.extra_load_kw = 6.5
        await site.tick(1)
        assert site.load_kw + site.battery_kw <= FUSE_KW
        site.extra_load_kw = 0.0

        await site.run(120)
        assert site.is_forced
        site.hass.states.async_set(OUTAGE, "on")
        await site.tick(1)
        assert site.battery_kw <= 0
        await site.run(20, 2)
        assert site.is_restored
        site.hass.states.async_set(OUTAGE, "off")
        await site.run(320, 10)
        assert site.is_forced

        await site.crash()
        site.silent.add(GRID)
        site.show(GRID, "unavailable", "W")
        assert site.is_forced
        await site.start()
        assert site.battery_kw <= 0
        await site.run(20, 2)
        assert site.is_restored
        site.silent.clear()
        await site.run(30)
        assert site.battery_kw > 0
        await site.finish(site.hass.config_entries.async_unload(site.entry.entry_id))
        await site.run(20, 2)
        assert site.is_restored


@pytest.mark.parametrize("brand", BRANDS)
async def test_the_reserve_holds_at_once(site, brand):
    with asking(NOTHING):
        await site.open(brand, {})
        assert site.battery_kw == pytest.approx(-0.5, abs=0.03)
        site.stored_kwh = RESERVE_KWH - 0.2
        await site.tick(1)
        if brand in ("alphaess", "fronius"):  # their rest is a lowered power, which is read back
            await site.run(site.poll_s + 1, 1)
        rest_kw = site.inverter.rest_w / 1000
        assert site.battery_kw == rest_kw
        await site.run(1200, 60)
    assert (site.battery_kw, site.notices) == (rest_kw, set())
    assert site.status in STEERING


@pytest.mark.parametrize("brand", BRANDS)
async def test_a_sound_battery_raises_no_alarm_on_its_own_allowance(site, brand):
    site.usual_load_kw = family_load_kw
    site.freezer.tick(4 * 3600)
    site.stored_kwh = 2.5
    await site.open(brand, {})
    await site.tick(50)
    statuses = set()
    await site.run(6 * 3600, 60, lambda: statuses.add(site.status))
    assert statuses <= STEERING - {"astray"} | {"allowance_spent"}
    assert not site.notices
    writes = site.sensor("writes_today")
    if allowance := writes.attributes["allowance"]:
        assert int(writes.state) == len(site.inverter.wearing_writes) <= allowance
    assert site.loop.real.controller.settings.writes_are_scarce is (
        PROFILES[brand].wear.daily_writes is not None
    )
    await site.choose("off")
    await site.run(30, 2)
    assert not site.is_forced
    assert not list(filter(site.inverter.takes, site.inverter.differences(site.found)))


@pytest.mark.parametrize("brand", BRANDS)
async def test_the_check_passes_and_restores(site, brand):
    site.usual_load_kw = lambda _: 1.0
    await site.open(brand, {}, mode="off")
    await site.press_check()
    assert (site.status, site.sensor("check_result").state) == ("checking", "running")
    await site.run(60, 2)
    result = site.sensor("check_result")
    assert (site.status, result.state) == ("off", "passed")
    assert result.attributes["discharge_scale"] == pytest.approx(1, abs=0.06)
    assert result.attributes["charge_scale"] == pytest.approx(1, abs=0.06)
    assert site.is_restored


@pytest.mark.parametrize(("writes", "limited"), [(8, True), (27, False)])
async def test_the_status_admits_a_battery_that_can_hide_little(site, writes, limited):
    await site.open("deye", {"daily_writes": writes})
    assert ("limited_control" in site.sensor("status").attributes["also"]) is limited
