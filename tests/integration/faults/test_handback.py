"""The hand-back under the whole integration: its status, its notices, and what cannot stop it."""

import asyncio

import pytest
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from custom_components.meter_veil import async_setup
from custom_components.meter_veil.engine.model.request import NOTHING, fixed_power
from tests.drivers.standins.generic import OneNumber

from ..house import BATTERY, GRID
from .site import FUSE_KW
from .test_brands import asking


def the_issue(site):
    (issue,) = ir.async_get(site.hass).issues.values()
    return issue


@pytest.mark.parametrize("ailment", ["failing", "swallowing", "faking"])
async def test_a_pause_with_a_mode_that_sticks_keeps_the_fuse(site, ailment):
    site.stored_kwh, site.usual_load_kw = 3.0, lambda _: 4.0
    with asking(fixed_power(0.5)):
        await site.open("two numbers", tuning={})
        await site.run(50)
        getattr(site.inverter, ailment).add("mode")
        await site.act("meter_veil.pause")
        statuses, grid_kw = set(), []
        site.on_pass = lambda _: grid_kw.append(site.load_kw + site.battery_kw)
        await site.run(1800, 30, lambda: statuses.add(site.status))
    assert max(grid_kw) <= 4.5 < FUSE_KW
    assert statuses <= {"releasing", "release_failed"}
    assert site.notices == {"release_failed"}


async def test_a_gate_that_only_echoed_its_closing_is_doubted_after_a_crash(site):
    with asking(fixed_power(2.0)):
        await site.open("marstek")
        await site.run(50)
    site.inverter.is_cut_off = True
    await site.choose("off")
    await site.inverter.write(rs485_control_mode=False)  # as at the end of a pulse
    await site.crash()
    await site.start()
    await site.run(30)
    assert site.is_forced
    assert site.status in ("releasing", "release_failed")
    site.inverter.is_cut_off = False
    await site.run(300)
    assert (site.status, site.is_forced) == ("off", False)


async def test_a_take_over_that_waits_for_a_read_does_not_hold_up_the_notice(site):
    with asking(fixed_power(0.9)):
        await site.open("sigenergy")
        await site.run(50)
        site.inverter.poll = site.inverter.fail_a_poll
        while "releasing" not in site.statuses:
            await site.tick(1)
        await site.run(130)
        assert (site.is_forced, site.notices) == (True, {"release_failed"})


async def test_the_status_says_off_only_once_the_hand_back_is_confirmed(charging):
    charging.inverter.lags = True
    await charging.choose("off")
    assert charging.status == "releasing"
    await charging.run(10, 2)
    assert (charging.status, charging.is_restored) == ("off", True)


async def test_a_removal_without_confirmation_leaves_a_lasting_notice(charging):
    site = charging
    site.inverter.swallowing = set(site.inverter.values)
    await site.finish(site.hass.config_entries.async_remove(site.entry.entry_id))
    issue = the_issue(site)
    assert (issue.translation_key, issue.is_persistent) == ("release_abandoned", True)
    assert "`4200 W`" in issue.translation_placeholders["settings"]

    site._forget_the_driver()  # a restart, after which Meter Veil is set up again
    site.inverter.swallowing = set()
    assert site.is_forced
    await site.finish(async_setup(site.hass, {}))
    await site.run(30)
    assert (site.is_restored, site.notices, site.file("driver").exists()) == (True, set(), False)


async def test_a_removal_that_is_confirmed_leaves_nothing(charging):
    site = charging
    await site.finish(site.hass.config_entries.async_remove(site.entry.entry_id))
    await site.run(20, 2)
    assert (site.is_restored, site.notices) == (True, set())
    assert not list(site.file("").parent.glob("meter_veil.*"))


@pytest.mark.parametrize("part", ["control", "sensors", "battery"])
async def test_an_entry_that_does_not_validate_still_hands_back_and_can_be_removed(charging, part):
    site, entries = charging, charging.hass.config_entries
    await site.crash()
    data, options = dict(site.entry.data), dict(site.entry.options)
    (options if part == "battery" else data)[part] = {"unheard_of": 1}
    entries.async_update_entry(site.entry, data=data, options=options)
    await site.finish(entries.async_setup(site.entry.entry_id))
    await site.run(20)
    assert (site.entry.state, site.is_restored) == (ConfigEntryState.SETUP_ERROR, True)
    await site.finish(entries.async_remove(site.entry.entry_id))
    await site.run(20)
    assert not list(site.file("").parent.glob("meter_veil.*"))


@pytest.mark.parametrize(
    ("name", "value"), [("disabled_by", ConfigEntryDisabler.USER), ("minor_version", 99)]
)
async def test_an_entry_that_will_not_start_still_hands_back(charging, name, value):
    await charging.crash()
    object.__setattr__(charging.entry, name, value)
    assert charging.is_forced
    await charging.finish(async_setup(charging.hass, {}))
    await charging.run(20)
    assert charging.is_restored


async def test_a_control_that_is_gone_for_good_can_be_given_up(charging):
    site, hass = charging, charging.hass
    old = site.inverter
    for entity in old.entities.values():
        er.async_get(hass).async_remove(entity.entity_id)
    site.inverter = await OneNumber(hass).start()
    await site.stop()
    control = site.inverter.config(volatile=True)
    hass.config_entries.async_update_entry(site.entry, data=site.entry.data | {"control": control})
    await site.start()
    await site.run(180)
    assert (site.status, site.inverter.writes) == ("release_failed", [])

    assert await site.finish(async_setup_component(hass, "repairs", {}))
    flows = repairs_flow_manager(hass)
    form = await site.finish(
        flows.async_init("meter_veil", data={"issue_id": the_issue(site).issue_id})
    )
    assert "Self-consumption" in form["description_placeholders"]["settings"]
    await site.finish(flows.async_configure(form["flow_id"], {}))
    await site.run(20)
    assert (site.battery_kw, site.notices) == (2.0, set())


async def test_a_check_cannot_start_while_the_entry_stops(charging):
    site = charging
    site.inverter.hanging.add("ems_mode")
    unload = asyncio.ensure_future(site.hass.config_entries.async_unload(site.entry.entry_id))
    await site.tick(1)
    with pytest.raises(ServiceValidationError):
        await site.press_check()
    await site.finish(unload)


async def test_a_shutdown_waits_for_the_proof_that_lets_the_limits_return(site):
    with asking(fixed_power(0.5)):
        await site.open("two numbers")
        await site.run(20)
    site.inverter.echoes = True
    await site.finish(site.loop.async_stop(is_last=True))
    assert site.is_restored


@pytest.mark.parametrize(("minutes", "writes"), [(4, 0), (12, 2)])
async def test_a_sensors_short_dropout_costs_self_consumption_no_write(site, minutes, writes):
    with asking(NOTHING):
        await site.open("grid number", tuning={})
        await site.run(60)
        site.inverter.writes.clear()
        site.silent.add(GRID)
        site.show(GRID, "unavailable", "W")
        await site.run(60 * minutes, 20)
        assert site.status == "grid_power_unavailable"
        site.silent.clear()
        await site.run(60)
    assert len(site.inverter.writes) == writes


async def test_a_read_is_told_from_a_cache_after_the_clock_was_set_back(site):
    with asking(fixed_power(2.0)):
        await site.open("marstek")
        await site.run(50)
        await site.act("meter_veil.pause")
        site.freezer.tick(-3600)
        await site.run(30, 2)
    assert site.is_restored


@pytest.mark.parametrize(("setup", "register"), [("actions", "power"), ("two numbers", "mode")])
@pytest.mark.parametrize("false_w", [-65535, 0])
async def test_one_false_sample_does_not_end_a_hand_back(site, setup, register, false_w):
    with asking(fixed_power(1.0)):
        await site.open(setup)
        await site.run(50)
        site.inverter.faking.add(register)
        await site.act("meter_veil.pause")
        site.silent.add(BATTERY)
        await site.tick(1)
        site.show(BATTERY, false_w, "W")
        await site.run(2, 1)
        site.silent.clear()
        await site.run(200)
    assert max(site.inverter.seen_w) == 1000
    assert site.notices == {"release_failed"}
