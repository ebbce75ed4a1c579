"""A forecast of power or energy in an entity's attributes, as kW."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, UnitOfEnergy, UnitOfPower
from homeassistant.core import State
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_conversion import EnergyConverter, PowerConverter

from ..engine.model.clock import HOUR_S
from ..engine.model.curve import Curve
from .attributes import find_lists
from .curves import scaled
from .errors import SourceError, SourceFault
from .lists import ListEntry, read_lists, with_ends

_LIST_NAMES = (
    "detailedforecast", "detailedhourly", "forecast", "forecasts", "results", "data", "wh_period",
    "wh_hours", "watts", "",
)  # fmt: skip
_VALUE_KEYS = ("value", "power", "load", "consumption", "energy")
# Keys and attributes that have their own unit. Solcast lists kW on a sensor that shows kWh.
_OWN_UNITS = {
    "pv_estimate": "kW",
    "power_kw": "kW",
    "power_w": "W",
    "watts": "W",
    "energy_kwh": "kWh",
    "energy_wh": "Wh",
    "wh_hours": "Wh",
    "wh_period": "Wh",
}
# HAEO's `interpolation_mode`, as the weight of the next point in a slot's mean.
_NEXT_POINT_SHARES = {"linear": 0.5, "nearest": 0.5, "next": 1.0}
_MAX_TYPICAL_KW = 100  # more than a home's connection carries: these are watts
_LEAST_STEPS_OF_A_TOTAL = 24


def read_forecast_kw(state: State) -> Curve:
    """Return an entity's forecast, or raise `SourceError`."""
    name, lists = find_lists(state, _LIST_NAMES)
    keys = (state.object_id, *_OWN_UNITS, *_VALUE_KEYS, *_emhass_key(lists))
    listing = read_lists(state.entity_id, lists, keys, dt_util.get_default_time_zone())
    if not (points := listing.points):
        raise SourceError(SourceFault.UNREADABLE, state.entity_id)
    unit = _OWN_UNITS.get(listing.value_key or name) or str(
        state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    )
    if unit in PowerConverter.VALID_UNITS:
        share = _NEXT_POINT_SHARES.get(_interpolation_mode(state), 0.0)
        curve = scaled(
            _powers(points, share), PowerConverter.convert(1, unit, UnitOfPower.KILO_WATT)
        )
    elif unit in EnergyConverter.VALID_UNITS:
        # Predbat's `results` are a running total.
        is_total = name == "results" or _keeps_rising(points)
        energies = _increases(points) if is_total else with_ends(points)
        curve = mean_powers(energies, EnergyConverter.convert(1, unit, UnitOfEnergy.KILO_WATT_HOUR))
    else:
        raise SourceError(SourceFault.UNKNOWN_UNIT, state.entity_id, unit)
    if (in_use := np.abs(curve.values[curve.values != 0])).size and (
        np.median(in_use) > _MAX_TYPICAL_KW
    ):
        raise SourceError(SourceFault.UNIT_MISMATCH, state.entity_id, f"over {_MAX_TYPICAL_KW} kW")
    return curve


def mean_powers(energies: Sequence[ListEntry], kwh_per_unit: float) -> Curve:
    """Return the mean kW of slots that each hold an energy."""
    return Curve.from_slots(
        (start_s, end_s, energy * kwh_per_unit * HOUR_S / (end_s - start_s))
        for start_s, end_s, energy in energies
    )


def _emhass_key(lists: list[object]) -> list[str]:
    """Return the key beside `date`: EMHASS's name for the sensor, which a copy does not share."""
    match lists:
        case [[{"date": _, **rest}, *_]] if len(rest) == 1:
            return [str(key) for key in rest]
    return []


def _interpolation_mode(state: State) -> str:
    match state.attributes:
        case {"interpolation_mode": mode}:
            return str(mode)
        case {"forecast": [{"time": _, "value": _, **rest}, *_]} if not rest:
            return "linear"  # HAEO's own shape, read as HAEO reads it
    return "previous"


def _powers(points: Sequence[ListEntry], next_share: float) -> Curve:
    # HAEO's slots grow along the horizon, so an uneven step is no hole.
    slots = with_ends(points, bridge_s=HOUR_S)
    if next_share:
        slots = [
            slot._replace(value=slot.value + next_share * (after.value - slot.value))
            for slot, after in pairwise(slots)
        ]
    return Curve.from_slots(slots)


def _keeps_rising(points: Sequence[ListEntry]) -> bool:
    steps = np.diff([point.value for point in points])
    # Not every step, since a total may start again at midnight.
    return len(steps) >= _LEAST_STEPS_OF_A_TOTAL and bool(np.mean(steps > 0) >= 0.9)


def _increases(totals: Sequence[ListEntry]) -> list[ListEntry]:
    return [
        ListEntry(point.start_s, after.start_s, after.value - point.value)
        for point, after in pairwise(totals)
        if after.value >= point.value
    ]
