"""Finding batteries, and saying what to expect of them."""

import pytest
from homeassistant.helpers import entity_registry as er

from custom_components.meter_veil.drivers.discovery import async_find_batteries
from custom_components.meter_veil.drivers.reach import Reach, reach_of

from .standins import BRANDS


def found(hass, inverter):
    devices = inverter.devices.values()
    (match,) = (each for each in async_find_batteries(hass) if each.config["device_id"] in devices)
    return match


async def test_entities_that_must_be_enabled_are_named(hass):
    await BRANDS["marstek"](hass).start(enable_all=False)
    (match,) = async_find_batteries(hass)
    assert not match.is_ready
    assert sorted(entity_id.split(".")[0] for entity_id in match.disabled) == [
        "number",
        "number",
        "select",
        "switch",
    ]
    assert all(er.async_get(hass).async_get(entity_id).disabled for entity_id in match.disabled)


async def test_missing_entities_and_actions_are_named(hass):
    fronius, tesla = await BRANDS["fronius"](hass).start(), await BRANDS["teslemetry"](hass).start()
    er.async_get(hass).async_remove(fronius.entity_id("battery_power_limit_reference"))
    hass.services.async_remove("teslemetry", "dispatch_battery_power")
    missing = [found(hass, i).missing for i in (fronius, tesla)]
    assert missing == [("battery_power_limit_reference",), ("teslemetry.dispatch_battery_power",)]


async def test_a_system_of_several_devices_is_found_by_its_battery(hass):
    huawei = await BRANDS["huawei"](hass).start()
    await BRANDS["goodwe"](hass).start()
    match = found(hass, huawei)
    assert match.config["device_id"] == huawei.devices["battery"]
    assert len(async_find_batteries(hass)) == 2


async def test_two_batteries_of_one_brand_are_kept_apart(hass):
    class Second(BRANDS["goodwe"]):
        def unique_id(self, key):
            return f"goodwe-{key}-SN2"

    for inverter in (await BRANDS["goodwe"](hass).start(), await Second(hass).start()):
        match = found(hass, inverter)
        entry = er.async_get(hass).async_get(match.config["entities"]["power"])
        assert entry.entity_id == inverter.entity_id("ems_power_limit")


@pytest.mark.parametrize(
    ("brand", "tuning", "reach"),
    [
        ("victron", {}, Reach.FULL),
        ("goodwe", {}, Reach.FULL),
        ("goodwe", {"daily_writes": 5}, Reach.FEW_WRITES),
        ("zendure", {}, Reach.FULL),
        ("sungrow", {}, Reach.FULL),
        ("sungrow", {"daily_writes": 10}, Reach.FEW_WRITES),
        ("deye", {}, Reach.FULL),
        ("anker", {"daily_writes": 9}, Reach.FULL),  # only its mode wears
    ],
)
async def test_reach(hass, brand, tuning, reach):
    await BRANDS[brand](hass).start()
    assert reach_of(async_find_batteries(hass)[0].config | tuning) is reach


async def test_a_deye_without_the_entities_for_a_charge_can_only_be_held_back(hass):
    inverter = await BRANDS["deye"](hass).start()
    er.async_get(hass).async_remove(inverter.entity_id("time_of_use"))
    match = found(hass, inverter)
    assert (match.is_ready, reach_of(match.config)) == (True, Reach.COARSE)


async def test_each_inverter_of_sungrows_package_is_found(hass):
    inverters = [
        await type("Numbered", (BRANDS["sungrow"],), {"ending": ending})(hass).start()
        for ending in ("_inv_1", "_inv_2")
    ]
    registry = er.async_get(hass)
    assert [
        {registry.async_get(each).entity_id for each in match.config["entities"].values()}
        <= set(map(inverter.entity_id, inverter.entities))
        for match, inverter in zip(async_find_batteries(hass), inverters, strict=True)
    ] == [True, True]
