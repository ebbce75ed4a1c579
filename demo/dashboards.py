"""Sets up the Energy dashboard, and one with Meter Veil's card beside the house."""

from collections.abc import Mapping
from typing import Any

from .client import Client
from .house import gauges
from .house.const import FORCED_POWER_ENTITY_ID, MODE_ENTITY_ID, PRICE_ENTITY_ID, SETPOINT_ENTITY_ID
from .house.model import CAPACITY_KWH
from .house.profile import Profile

OVERVIEW_PATH = "meter-veil"
CARD = "custom:meter-veil-card"


async def set_up_energy(client: Client, profile: Profile) -> None:
    """Tell the Energy dashboard about the house's meter, prices, battery and panels."""
    grid = {
        "type": "grid",
        "stat_energy_from": gauges.IMPORT.entity_id,
        "stat_energy_to": gauges.EXPORT.entity_id,
        "stat_rate": gauges.GRID.entity_id,
        "entity_energy_price": PRICE_ENTITY_ID,
        "number_energy_price_export": 0.05,
        "cost_adjustment_day": 0,
    }
    battery = {
        "type": "battery",
        "stat_energy_from": gauges.DISCHARGED.entity_id,
        "stat_energy_to": gauges.CHARGED.entity_id,
        "stat_rate": gauges.BATTERY.entity_id,
        "stat_soc": gauges.LEVEL.entity_id,
        "capacity": CAPACITY_KWH,
    }
    solar = {
        "type": "solar",
        "stat_energy_from": gauges.SOLAR_ENERGY.entity_id,
        "stat_rate": gauges.SOLAR.entity_id,
    }
    sources = [grid, battery, *([solar] if profile.solar_w else [])]
    await client.command("energy/save_prefs", energy_sources=sources)


async def set_up_overview(client: Client, profile: Profile, veil: Mapping[str, str]) -> None:
    """Add the dashboard that the demo opens on. `veil` is what `veil.entity_ids` returns."""
    # The one that onboarding adds is a map, which would fetch its tiles from the internet.
    for dashboard in await client.command("lovelace/dashboards/list"):
        await client.command("lovelace/dashboards/delete", dashboard_id=dashboard["id"])
    await client.command(
        "lovelace/dashboards/create",
        url_path=OVERVIEW_PATH,
        title="Meter Veil",
        icon="mdi:home-battery",
    )
    await client.command(
        "lovelace/config/save", url_path=OVERVIEW_PATH, config={"views": [_view(profile, veil)]}
    )
    await client.command(
        "frontend/set_system_data", key="core", value={"default_panel": OVERVIEW_PATH}
    )


def _view(profile: Profile, veil: Mapping[str, str]) -> dict[str, Any]:
    graph = {
        "type": "history-graph",
        "title": "What the house uses, and what the meter sees",
        "hours_to_show": 1,
        "entities": [gauges.LOAD.entity_id, gauges.GRID.entity_id],
        "grid_options": {"columns": "full"},
    }
    house = [gauge.entity_id for gauge in gauges.gauges_of(profile)]
    house += [SETPOINT_ENTITY_ID, MODE_ENTITY_ID, FORCED_POWER_ENTITY_ID]
    return {
        "title": "Meter Veil",
        "type": "sections",
        "max_columns": 2,
        "sections": [
            {"type": "grid", "cards": [{"type": CARD}]},
            {"type": "grid", "cards": [{"type": CARD, "view": "tradeoff", "hide_headline": True}]},
            {"type": "grid", "column_span": 2, "cards": [graph]},
            _list("Simulated house", house),
            _list("Meter Veil", [_while_available(entity_id) for entity_id in veil.values()]),
        ],
    }


def _while_available(entity_id: str) -> dict[str, Any]:
    """Return a row that hides itself: the simulated figures exist only in preview."""
    return {
        "type": "conditional",
        "conditions": [{"entity": entity_id, "state_not": "unavailable"}],
        "row": {"entity": entity_id, "name": {"type": "entity"}},
    }


def _list(title: str, rows: list[Any]) -> dict[str, Any]:
    card = {"type": "entities", "title": title, "entities": rows, "show_header_toggle": False}
    return {"type": "grid", "cards": [card]}
