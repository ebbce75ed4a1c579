"""Every profile and every generic form, each on its stand-in."""

from custom_components.meter_veil.drivers.discovery import async_find_batteries

from .standins import BRANDS
from .standins.custom import GoodWe
from .standins.generic import BatterySim, FroniusModbus, OneNumber, PlugIn


def _mode_form(device, keys, charge, discharge, **more):
    async def build(hass):
        inverter = await device(hass).start()
        names = ("mode_entity_id", "power_entity_id", "discharge_power_entity_id")
        entities = {name: inverter.entity_id(key) for name, key in zip(names, keys, strict=False)}
        options = {"charge_option": charge, "discharge_option": discharge}
        return inverter, {"kind": "mode"} | entities | options | more

    return build


def _number_form(**device):
    async def build(hass):
        inverter = await OneNumber(hass, **device).start()
        return inverter, inverter.config()

    return build


async def _actions_form(hass):
    inverter = await OneNumber(hass).start()

    def put(value):
        target = {"entity_id": inverter.entity_id("power")}
        return [{"action": "number.set_value", "target": target, "data": {"value": value}}]

    moves = {"charge": put("{{ power_w }}"), "discharge": put("{{ -power_w }}")}
    return inverter, {"kind": "actions", "idle": put(0), "release": put(0)} | moves


FORMS = {
    "grid number": _number_form(grid=True, found=20),
    "battery number": _number_form(),
    "two numbers": _mode_form(
        BatterySim,
        ("mode", "charge_limit", "discharge_limit"),
        "Force charge",
        "Force discharge",
        idle_option="Pause battery",
        self_use_option="Default mode",
    ),
    "one number": _mode_form(
        GoodWe, ("ems_mode", "ems_power_limit"), "charge_battery", "discharge_battery"
    ),
    "mode first": _mode_form(
        FroniusModbus,
        ("mode", "grid_charge_power", "grid_discharge_power"),
        "Charge from Grid",
        "Discharge to Grid",
        mode_first=True,
    ),
    "actions": _actions_form,
}
SETUPS = [*BRANDS, *FORMS]
PLUG_IN = "plug-in"  # it follows a sensor, and so needs the whole integration


async def build(hass, setup):
    """Return a stand-in, and the config of its control."""
    if setup == PLUG_IN:
        return await PlugIn(hass).start(), {"kind": "meter"}
    if setup in FORMS:
        return await FORMS[setup](hass)
    inverter = await BRANDS[setup](hass).start()
    (match,) = async_find_batteries(hass)
    return inverter, match.config | inverter.answers


async def attach(rig, setup, **tuning):
    inverter, config = await build(rig.hass, setup)
    return await rig.attach(inverter, config | tuning)
