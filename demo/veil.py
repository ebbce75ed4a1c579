"""Sets Meter Veil up on the simulated house, through its real config flow."""

from collections.abc import Mapping
from typing import Any

from .client import Client, until
from .errors import DemoError
from .house import gauges
from .house.const import (
    FORCED_POWER_ENTITY_ID,
    MODE_ENTITY_ID,
    MODES,
    PRICE_ENTITY_ID,
    SETPOINT_ENTITY_ID,
)
from .house.model import CAPACITY_KWH, INVERTER_W, ROUND_TRIP

# By step, and flat. A field that is left out keeps what the form suggests, as in a browser.
# The sensors and prices repeat the Energy dashboard's, so that a house without one works too.
ANSWERS: Mapping[str, Mapping[str, Any]] = {
    "control_generic": {"next_step_id": "control_number"},
    "control_number": {"entity_id": SETPOINT_ENTITY_ID, "target": "grid", "volatile": True},
    "sensors": {
        "state_of_charge": gauges.LEVEL.entity_id,
        "grid_power": gauges.GRID.entity_id,
        "battery_power": gauges.BATTERY.entity_id,
        "invert_battery_power": True,
    },
    "battery": {
        "capacity_kwh": CAPACITY_KWH,
        "charge_kw": INVERTER_W / 1000,
        "discharge_kw": INVERTER_W / 1000,
        "efficiency_percent": 100 * ROUND_TRIP,
        "delay_s": 0,
    },
    "prices": {"import_price_entity": PRICE_ENTITY_ID, "export_tariff": "0.05"},
    "prices_read": {"next_step_id": "prices_accept"},
    # With the shortest interval, the first figures appear within minutes.
    "privacy": {"interval_minutes": "5", "budget_per_day": 0.3},
    "home": {"capacity_kwh": CAPACITY_KWH, "charge_kw": INVERTER_W / 1000},
    "summary": {"next_step_id": "start_preview"},
}

# What `create_entry` must change in its answers, for each of the house's two controls.
CONTROL_ANSWERS: Mapping[str, Mapping[str, Mapping[str, Any]]] = {
    "grid": {},
    "mode": {
        "control_generic": {"next_step_id": "control_mode"},
        "control_mode": {
            "mode_entity_id": MODE_ENTITY_ID,
            "power_entity_id": FORCED_POWER_ENTITY_ID,
        },
        "control_options": {
            "charge_option": MODES[1],
            "discharge_option": MODES[-1],
            "self_use_option": MODES[0],
        },
    },
}

_PARTS = ("control", "sensors", "battery", "prices", "privacy")
FLOWS = "/api/config/config_entries/flow"


def _filled(fields: list[dict[str, Any]], answers: Mapping[str, Any]) -> dict[str, Any]:
    filled = {}
    for field in fields:
        name, suggested = field["name"], field.get("description", {}).get("suggested_value")
        filled[name] = (
            _filled(field["schema"], answers) if "schema" in field else answers.get(name, suggested)
        )
    return {name: value for name, value in filled.items() if value is not None}


async def create_entry(client: Client, **changes: Mapping[str, Any]) -> str:
    """Answer the flow and return the loaded entry's id.

    Each keyword changes one step's answers, in which None empties a field. Where a known brand
    lets the flow skip a part that has changes, it is opened from the summary.
    """
    step = await client.post(FLOWS, {"handler": "meter_veil"})
    unseen = [part for part in _PARTS if part in changes]
    while step["type"] in ("form", "menu") and not step.get("errors"):
        name = step["step_id"]
        answers = {**ANSWERS.get(name, {}), **changes.get(name, {})}
        unseen = [part for part in unseen if part != name]
        if unseen and name in ("summary", "change"):
            answers = {"next_step_id": "change" if name == "summary" else unseen.pop(0)}
        if step["type"] == "form":
            answers = _filled(step["data_schema"], answers)
        step = await client.post(f"{FLOWS}/{step['flow_id']}", answers)
    if step["type"] != "create_entry":
        raise DemoError(f"Meter Veil's flow stopped: {step.get('errors') or step.get('reason')}")
    entry = step["result"]
    if entry["state"] != "loaded":
        raise DemoError(f"Meter Veil did not load: {entry['reason'] or entry['state']}")
    return str(entry["entry_id"])


async def entity_ids(client: Client, entry_id: str) -> dict[str, str]:
    """Return an entry's enabled entities by their keys, such as `mode` and `leakage_today`."""
    return {
        entity["translation_key"]: entity["entity_id"]
        for entity in await client.command("config/entity_registry/list")
        if entity["config_entry_id"] == entry_id and not entity["disabled_by"]
    }


async def enable_entities(client: Client, entry_id: str, *keys: str) -> None:
    """Enable entities by their keys. They appear when Home Assistant reloads, 30 s later."""
    wanted = {
        entity["entity_id"]
        for entity in await client.command("config/entity_registry/list")
        if entity["config_entry_id"] == entry_id and entity["translation_key"] in keys
    }
    for entity_id in wanted:
        await client.command("config/entity_registry/update", entity_id=entity_id, disabled_by=None)

    async def have_appeared() -> bool:
        return wanted <= {state["entity_id"] for state in await client.get("/api/states")}

    await until(have_appeared, f"the entities {', '.join(keys)}", pause_s=1)


async def set_mode(client: Client, entry_id: str, mode: str) -> None:
    """Choose `off`, `preview` or `active`."""
    entity_id = (await entity_ids(client, entry_id))["mode"]
    await client.act("select.select_option", entity_id=entity_id, option=mode)
