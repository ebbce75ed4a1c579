"""Reads the optional sensor of a load that the battery must not feed."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant
from homeassistant.util.unit_conversion import PowerConverter

from ..const import CONF_LARGE_LOAD
from .sensors import InputFaultError, InputSensor, Role


def named_load_from(config: Mapping[str, Any]) -> InputSensor | None:
    """Return the sensor, if an entry's sensors part names one."""
    entity_id = config.get(CONF_LARGE_LOAD)
    return InputSensor(Role.HOUSE, entity_id, sign=1, capacity_kwh=0.0) if entity_id else None


def shows_power(hass: HomeAssistant, sensor: InputSensor) -> bool:
    """Tell whether the entity has a unit of power, which it keeps while its charger is away."""
    state = hass.states.get(sensor.entity_id)
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) if state else None
    return unit in PowerConverter.VALID_UNITS


def named_kw(hass: HomeAssistant, sensor: InputSensor | None) -> float:
    """Return the power that the sensor vouches for.

    Chargers are often away or silent. That is no reason for a hand-back, after which the battery
    would feed the car; the engine still finds a large load by itself.
    """
    try:
        return max(sensor.read(hass).value, 0.0) if sensor else 0.0
    except InputFaultError:
        return 0.0
