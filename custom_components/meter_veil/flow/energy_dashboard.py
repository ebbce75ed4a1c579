"""What the Energy dashboard's settings say about the home, as values to suggest in the flow."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from homeassistant.components.energy.data import async_get_manager
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, UnitOfEnergy
from homeassistant.core import HomeAssistant
from homeassistant.util.unit_conversion import EnergyConverter

from ..outlook.config import CONF_SOLAR_FORECAST_ENTRIES
from ..outlook.lists import to_number

type _Source = Mapping[str, Any]


@dataclass(frozen=True)
class PowerSensor:
    """A power sensor. Unless inverted, it is positive for import, charge or production."""

    entity_id: str
    inverted: bool = False
    other_id: str | None = None  # the half of a pair that shows export or discharge


@dataclass(frozen=True)
class Suggestions:
    """What the dashboard settles. One of several would pass for the whole, so then it is None."""

    grid_power: PowerSensor | None = None
    battery_power: PowerSensor | None = None
    solar_power: PowerSensor | None = None
    may_have_solar: bool = True
    state_of_charge: str | None = None
    capacity_kwh: float | None = None
    import_energy: tuple[str, ...] = ()  # a meter with two tariffs has a sensor for each
    export_energy: tuple[str, ...] = ()
    outlook: dict[str, Any] = field(default_factory=dict)  # keys of `OutlookReader`'s config


async def async_suggest(hass: HomeAssistant) -> Suggestions:
    """Return suggestions from the Energy dashboard: none if it is not set up."""
    return suggest(hass, (await async_get_manager(hass)).data or {})


def suggest(hass: HomeAssistant, preferences: Mapping[str, Any]) -> Suggestions:
    """Return suggestions from the dashboard's preferences. Their form changes between versions."""
    grids, batteries, arrays = (
        [source for source in preferences.get("energy_sources") or () if source.get("type") == kind]
        for kind in ("grid", "battery", "solar")
    )
    battery = batteries[0] if len(batteries) == 1 else {}
    imports, exports = (_values(grids, key) for key in ("stat_energy_from", "stat_energy_to"))
    # With one register missing, the others are not what the meter records.
    has_registers = imports and all(_entity(hass, stat) for stat in imports + exports)
    outlook = _prices(hass, grids, "import", "") | _prices(hass, grids, "export", "_export")
    entry_ids = [i for array in arrays for i in array.get("config_entry_solar_forecast") or ()]
    if entry_ids := [i for i in dict.fromkeys(entry_ids) if hass.config_entries.async_get_entry(i)]:
        outlook[CONF_SOLAR_FORECAST_ENTRIES] = entry_ids
    return Suggestions(
        # The tariffs of one meter are several grid sources, of which one has the power.
        grid_power=_only(_power(hass, grid) for grid in grids if grid.get("stat_rate")),
        # The dashboard counts discharge as positive.
        battery_power=_power(hass, battery, inverted=True),
        solar_power=_only(_power(hass, array) for array in arrays),
        may_have_solar=bool(arrays) or not grids,
        state_of_charge=_entity(hass, battery.get("stat_soc")),
        capacity_kwh=_capacity_kwh(hass, battery),
        import_energy=imports if has_registers else (),
        export_energy=exports if has_registers else (),
        outlook=outlook,
    )


def _values(sources: Sequence[_Source], key: str) -> tuple[Any, ...]:
    return tuple(dict.fromkeys(source[key] for source in sources if source.get(key) is not None))


def _only[T](values: Iterable[T]) -> T | None:
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else None


def _entity(hass: HomeAssistant, statistic_id: str | None) -> str | None:
    """Return the id if it is an entity's: a statistic may be external, or outlive its entity."""
    return statistic_id if statistic_id and hass.states.get(statistic_id) else None


def _power(hass: HomeAssistant, source: _Source, inverted: bool = False) -> PowerSensor | None:
    # The user's own sensor is better than the dashboard's copy, which goes with its settings.
    if entity_id := _entity(hass, (source.get("power_config") or {}).get("stat_rate_inverted")):
        return PowerSensor(entity_id, not inverted)
    entity_id = _entity(hass, source.get("stat_rate"))
    return PowerSensor(entity_id, inverted) if entity_id else None


def _prices(
    hass: HomeAssistant, grids: Sequence[_Source], side: str, suffix: str
) -> dict[str, Any]:
    entities = _values(grids, f"entity_energy_price{suffix}")
    numbers = _values(grids, f"number_energy_price{suffix}")
    costs = [
        grid.get("stat_cost" if side == "import" else "stat_compensation")
        for grid in grids
        if all(grid.get(f"{kind}_energy_price{suffix}") is None for kind in ("entity", "number"))
    ]
    # With two prices, or a price and a cost, the dashboard does not know at which times each holds.
    if len(entities) + len(numbers) != 1 or any(costs):
        return {}
    if numbers:
        return {f"{side}_tariff": str(numbers[0])}
    return {f"{side}_price_entity": entities[0]} if _entity(hass, entities[0]) else {}


def _capacity_kwh(hass: HomeAssistant, battery: _Source) -> float | None:
    if state := hass.states.get(battery.get("entity_capacity") or ""):
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        if unit in EnergyConverter.VALID_UNITS and (capacity := to_number(state.state)) > 0:
            return EnergyConverter.convert(capacity, unit, UnitOfEnergy.KILO_WATT_HOUR)
    return capacity if (capacity := to_number(battery.get("capacity"))) > 0 else None
