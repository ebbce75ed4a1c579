"""The sensors' present values as they are understood, and whether they can all be true."""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.sun import is_up

from ..const import CONF_INVERT_BATTERY, CONF_INVERT_GRID
from ..readings.sensors import InputFaultError, InputSensor, Role, sensors_from
from .energy_dashboard import Suggestions

INVERT_KEYS = {Role.GRID: CONF_INVERT_GRID, Role.BATTERY: CONF_INVERT_BATTERY}
# Until the capacity is known, any home battery's stored energy is plausible.
LARGEST_CAPACITY_KWH = 1000.0
# Sensors are read at different moments, and some on the battery's side of the inverter.
_SLACK_KW, _SLACK_SHARE = 0.15, 0.1


def live_values(
    hass: HomeAssistant, sensors: Mapping[str, Any], capacity_kwh: float = LARGEST_CAPACITY_KWH
) -> dict[Role, float]:
    """Return the kW or kWh of each sensor that has a value."""
    values = {}
    for role, sensor in sensors_from(sensors, capacity_kwh).items():
        with suppress(InputFaultError):
            values[role] = sensor.read(hass).value
    return values


def flipped(sensors: Mapping[str, Any], role: Role) -> dict[str, Any]:
    """Return a sensors part with one sign reversed."""
    return {**sensors, INVERT_KEYS[role]: not sensors[INVERT_KEYS[role]]}


def powers_add_up(hass: HomeAssistant, sensors: Mapping[str, Any], dashboard: Suggestions) -> bool:
    """Tell whether the grid, the battery and the panels can be supplying what the house uses."""
    values = live_values(hass, sensors)
    if values.get(Role.HOUSE, 0.0) < -_SLACK_KW:
        return False
    if not values.keys() >= INVERT_KEYS.keys():
        return True
    grid_kw, battery_kw = values[Role.GRID], values[Role.BATTERY]
    solar_kw = values[Role.SOLAR] if Role.SOLAR in values else _most_solar_kw(hass, dashboard)
    slack_kw = _SLACK_KW + _SLACK_SHARE * max(abs(grid_kw), abs(battery_kw))
    spare_kw = grid_kw - battery_kw + solar_kw - values.get(Role.HOUSE, 0.0)
    if Role.HOUSE not in values or spare_kw <= slack_kw:
        return spare_kw >= -slack_kw
    # A house load may leave out a car, so a surplus counts only where a sign explains it.
    return all(abs(spare_kw - 2 * kw) > slack_kw for kw in (grid_kw, -battery_kw))


def _most_solar_kw(hass: HomeAssistant, dashboard: Suggestions) -> float:
    if solar := dashboard.solar_power:
        with suppress(InputFaultError):
            sensor = InputSensor(Role.SOLAR, solar.entity_id, 1, LARGEST_CAPACITY_KWH)
            return abs(sensor.read(hass).value)
    return math.inf if dashboard.may_have_solar and is_up(hass) else 0.0


def in_words(values: Mapping[Role, float], capacity_kwh: float, words: Mapping[str, str]) -> str:
    """Return values as a list, such as "importing 430 W, battery charging at 1.2 kW, 64% full"."""
    phrases = []
    for role, value in values.items():
        key, shown = role.value, _power(value)
        if role is Role.CHARGE:
            shown = f"{100 * value / capacity_kwh:.0f}"
        elif role in INVERT_KEYS:
            key += "_in" if value > 0 else "_out" if value < 0 else "_none"
            shown = _power(abs(value))
        phrases.append(words[key].format(value=shown))
    return ", ".join(phrases)


def _power(power_kw: float) -> str:
    return f"{1000 * power_kw:z.0f} W" if abs(power_kw) < 1 else f"{power_kw:.1f} kW"
