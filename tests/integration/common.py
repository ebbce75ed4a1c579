"""An entry for the simulated house, and ways to look at it."""

from homeassistant.config_entries import ConfigEntryState
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.meter_veil.const import DATA_PARTS, DOMAIN, OPTION_PARTS

from .house import BATTERY, CHARGE, GRID, SETPOINT

PARTS = {
    "sensors": {
        "state_of_charge": CHARGE,
        "grid_power": GRID,
        "invert_grid_power": False,
        "battery_power": BATTERY,
        "invert_battery_power": False,
        "stale_after_s": 300,
    },
    "battery": {
        "capacity_kwh": 10,
        "charge_kw": 4,
        "discharge_kw": 4,
        "reserve_percent": 10,
        "efficiency_percent": 90,
        "wear_cost_per_kwh": 0,
        "may_export": False,
        "delay_s": 0,
    },
    "control": {
        "kind": "number",
        "entity_id": SETPOINT,
        "target": "grid",
        "invert": False,
        "volatile": True,
    },
    "prices": {"import_tariff": "00:00=0.10,07:00=0.25"},
    "privacy": {
        "interval_minutes": "30",
        "budget_per_day": 0.5,
        "policy": "covering",
        "per_phase": False,
        "mask": False,
    },
}


def part(name, **changes):
    """Return a part with some changes. None leaves a key out."""
    return {key: value for key, value in (PARTS[name] | changes).items() if value is not None}


async def add_entry(hass, mode="active", title="Meter Veil", **changes):
    def parts(names):
        return {str(name): part(name, **changes.get(name, {})) for name in names}

    entry = MockConfigEntry(
        domain=DOMAIN,
        title=title,
        data=parts(DATA_PARTS),
        options=parts(OPTION_PARTS) | {"mode": mode},
    )
    entry.add_to_hass(hass)
    await hass.config_entries.async_setup(entry.entry_id)
    await hass.async_block_till_done(wait_background_tasks=True)
    return entry


async def start(house, mode="active", **changes):
    """Set up an entry, and run until it has its first plan."""
    entry = await add_entry(house.hass, mode, **changes)
    assert entry.state is ConfigEntryState.LOADED
    await house.run(10, step_s=2)
    return entry


def sensor(hass, name):
    return hass.states.get(f"sensor.meter_veil_{name}")


def figure(hass, name):
    return float(sensor(hass, name).state)


def status(hass):
    return sensor(hass, "status").state


def statuses(hass):
    return [status(hass), *sensor(hass, "status").attributes["also"]]


def real_books(entry):
    return entry.runtime_data.loop.real.controller.books


async def choose(hass, name, option):
    data = {"entity_id": f"select.meter_veil_{name}", "option": option}
    await hass.services.async_call("select", "select_option", data, blocking=True)
    await hass.async_block_till_done(wait_background_tasks=True)


async def set_budget(hass, value):
    data = {"entity_id": "number.meter_veil_daily_budget", "value": value}
    await hass.services.async_call("number", "set_value", data, blocking=True)
    await hass.async_block_till_done(wait_background_tasks=True)
