"""The check as a dialog leads it: to Active, or to the sign that is wrong."""

import pytest
from homeassistant.components.energy.data import async_get_manager
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.setup import async_setup_component

from ..flow.user import TEXT
from ..house import BATTERY, GRID


async def choose(site, flow_id, option):
    """Choose from a menu, and wait through any progress."""
    flows = site.hass.config_entries.options
    result = await site.finish(flows.async_configure(flow_id, {"next_step_id": option}))
    for _ in range(60):
        if result["type"] != "progress":
            break
        await site.run(10, 2)
        result = await site.finish(flows.async_configure(flow_id))
    words = TEXT["options"]
    text = (
        words["abort"].get(result.get("reason")) or words["step"][result["step_id"]]["description"]
    )
    assert text.format(**result["description_placeholders"])
    return result


async def open_check(site):
    (await async_get_manager(site.hass)).data = {"energy_sources": [{"type": "grid"}]}
    menu = await site.finish(site.hass.config_entries.options.async_init(site.entry.entry_id))
    await choose(site, menu["flow_id"], "check")
    return menu["flow_id"]


@pytest.mark.parametrize(("option", "mode"), [("check_and_steer", "active"), ("check_run", "off")])
async def test_a_pass_keeps_its_delay_and_leads_to_the_chosen_mode(site, option, mode):
    await site.open("victron", mode="off")
    result = await choose(site, await open_check(site), option)
    assert result["reason"] == ("steering" if mode == "active" else "check_passed")
    assert site.entry.options["mode"] == mode
    check = site.sensor("check_result")
    assert check.state == "passed"
    assert site.entry.runtime_data.settings.delay_s == check.attributes["delay_s"] > 0


@pytest.mark.parametrize("brand", ["sungrow", "victron", "grid number", "battery number"])
@pytest.mark.parametrize(("entity_id", "role"), [(GRID, "grid"), (BATTERY, "battery")])
@pytest.mark.parametrize("load_kw", [0.5, 3.0])
async def test_a_reversed_sensor_is_named_and_mended(site, brand, entity_id, role, load_kw):
    site.usual_load_kw = lambda _: load_kw
    site.signs[entity_id] = -1
    await site.open(brand, mode="off")
    flow_id = await open_check(site)
    assert (await choose(site, flow_id, "check_and_steer"))["step_id"] == f"wrong_{role}_power"
    assert site.entry.options["mode"] == "off"
    assert (await choose(site, flow_id, "check_mend"))["reason"] == "steering"
    assert site.entry.data["sensors"][f"invert_{role}_power"]


@pytest.mark.parametrize("brand", ["grid number", "battery number"])
@pytest.mark.parametrize("load_kw", [0.2, 0.3, 0.7, 3.0])
async def test_a_reversed_number_is_named_and_mended(site, brand, load_kw):
    site.usual_load_kw = lambda _: load_kw
    await site.open(brand, mode="off", tuning={"invert": True, "volatile": True})
    flow_id = await open_check(site)
    assert (await choose(site, flow_id, "check_run"))["step_id"] == "wrong_control"
    assert (await choose(site, flow_id, "check_mend"))["reason"] == "check_passed"
    assert not site.entry.data["control"]["invert"]


async def test_a_brand_that_does_the_opposite_is_not_mended_by_reversing_both_sensors(site):
    await site.open("sungrow", mode="off")
    site.quirk = lambda told_kw: -told_kw
    flow_id = await open_check(site)
    assert (await choose(site, flow_id, "check_and_steer"))["step_id"] == "check_result"
    assert (await choose(site, flow_id, "check_end"))["reason"] == "check_left"
    assert (site.entry.options["mode"], site.is_restored) == ("off", True)


async def test_the_notice_of_a_wrong_sign_leads_to_the_mend(site):
    site.signs[BATTERY] = -1
    await site.open("sungrow", mode="off")
    await open_check(site)
    await site.press_check()
    await site.run(120, 2)
    assert await site.finish(async_setup_component(site.hass, "repairs", {}))
    flows, issue_id = repairs_flow_manager(site.hass), f"wrong_sign_{site.entry.entry_id}"
    form = await site.finish(flows.async_init("meter_veil", data={"issue_id": issue_id}))
    _, flow_id = (await site.finish(flows.async_configure(form["flow_id"], {})))["next_flow"]
    options = site.hass.config_entries.options
    assert options.async_get(flow_id)["step_id"] == "wrong_battery_power"
    for step_id in ("wrong_battery_power", "init"):  # as the frontend goes on, and a later visit
        assert (await site.finish(options.async_init(site.entry.entry_id)))["step_id"] == step_id
    assert site.notices == {"wrong_sign"}


@pytest.mark.parametrize(("restless_s", "state"), [(40, "passed"), (200, "try_again")])
async def test_nothing_is_written_until_the_load_is_steady(site, restless_s, state):
    await site.open("victron", mode="off")
    for turn in range(restless_s // 4):
        site.extra_load_kw = turn % 2
        await site.run(4, 1)
        if turn == 1:
            await site.press_check()
            assert site.sensor("check_result").state == "waiting"
    assert site.inverter.writes == []
    await site.run(80, 2)
    assert site.sensor("check_result").state == state
