"""Reads one entity, or a pair, in the engine's units and signs."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from homeassistant.const import (
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    UnitOfEnergy,
    UnitOfPower,
    UnitOfRatio,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.util.unit_conversion import EnergyConverter, PowerConverter

from ..const import CONF_BATTERY_DISCHARGE, CONF_GRID_EXPORT, CONF_INVERT_BATTERY, CONF_INVERT_GRID
from ..engine.model.arrays import Floats

SAME_POLL_S = 0.2
WORKING_KW = 0.02  # a battery that shows less may be full, empty or off
_MOST_POWER_KW = 500.0  # beyond any home: a register's error code, or W labelled as kW
_CHARGE_SHARES = (-0.02, 1.1)  # of the capacity; a new battery holds more than its label says


class Role(StrEnum):
    """What a sensor measures. The values are the keys of the entry's sensors part."""

    GRID = "grid_power"
    BATTERY = "battery_power"
    HOUSE = "house_power"
    SOLAR = "solar_power"
    CHARGE = "state_of_charge"


OTHER_HALVES = {Role.GRID: CONF_GRID_EXPORT, Role.BATTERY: CONF_BATTERY_DISCHARGE}


class Fault(StrEnum):
    """Why a sensor cannot be used."""

    UNAVAILABLE = "unavailable"
    INVALID = "invalid"  # not a number, in a wrong unit, or implausible
    STALE = "stale"


class InputFaultError(Exception):
    """A sensor cannot be used."""

    def __init__(self, sensor: InputSensor, fault: Fault) -> None:
        super().__init__(f"{sensor.entity_id} is {fault}")
        self.sensor = sensor
        self.fault = fault


@dataclass(frozen=True, slots=True)
class Reading:
    """A value in kW or kWh, and when the entity last reported it."""

    value: float
    reported_s: float


@dataclass(frozen=True)
class InputSensor:
    """An entity in one role. In a pair, it shows import or charge, and the other the reverse."""

    role: Role
    entity_id: str
    sign: int
    capacity_kwh: float
    other_id: str | None = None

    @property
    def entity_ids(self) -> tuple[str, ...]:
        """The one entity, or both of a pair."""
        return (self.entity_id, self.other_id) if self.other_id else (self.entity_id,)

    def read(self, hass: HomeAssistant) -> Reading:
        """Return the present reading, or raise InputFaultError."""
        halves = [self._read_half(hass, entity_id) for entity_id in self.entity_ids]
        is_idle = not any(value for value, _ in halves)
        # The half that rests at zero says nothing of whether the other still works.
        reported_s = max(
            state.last_reported_timestamp if value or is_idle else state.last_changed_timestamp
            for value, state in halves
        )
        return Reading(self.signed(*(value for value, _ in halves)), reported_s)

    def signed[T: (float, Floats)](self, value: T, other: T | None = None) -> T:
        """Return the power of the entities' values. Some show export or discharge as negative."""
        return self.sign * (value if other is None else (value + abs(value)) / 2 - abs(other))

    def _read_half(self, hass: HomeAssistant, entity_id: str) -> tuple[float, State]:
        state = hass.states.get(entity_id)
        if state is None or state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
            raise InputFaultError(replace(self, entity_id=entity_id), Fault.UNAVAILABLE)
        if math.isnan(value := self.value_of(state)):
            raise InputFaultError(replace(self, entity_id=entity_id), Fault.INVALID)
        return value, state

    def value_of(self, state: State) -> float:
        """Return a state in kW or kWh, uninverted: NaN unless number and unit are plausible."""
        try:
            number = float(state.state)
        except ValueError:
            return math.nan
        unit = str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT))
        if self.role is Role.CHARGE:
            return self._stored_kwh(number, unit)
        if unit not in PowerConverter.VALID_UNITS:
            return math.nan
        power_kw = PowerConverter.convert(number, unit, UnitOfPower.KILO_WATT)
        return power_kw if abs(power_kw) <= _MOST_POWER_KW else math.nan

    def _stored_kwh(self, number: float, unit: str) -> float:
        if unit == UnitOfRatio.PERCENTAGE:
            share = number / 100
        elif unit in EnergyConverter.VALID_UNITS:
            energy_kwh = EnergyConverter.convert(number, unit, UnitOfEnergy.KILO_WATT_HOUR)
            share = energy_kwh / self.capacity_kwh
        else:
            return math.nan
        least, most = _CHARGE_SHARES
        return min(max(share, 0), 1) * self.capacity_kwh if least <= share <= most else math.nan


def sensors_from(config: Mapping[str, Any], capacity_kwh: float) -> dict[Role, InputSensor]:
    """Return the sensors that an entry's sensors part names."""
    inverted = {Role.GRID: config[CONF_INVERT_GRID], Role.BATTERY: config[CONF_INVERT_BATTERY]}
    others = {role: config.get(key) for role, key in OTHER_HALVES.items()}
    return {
        role: InputSensor(
            role, config[role], -1 if inverted.get(role) else 1, capacity_kwh, others.get(role)
        )
        for role in Role
        if role in config
    }


def usual_most_kw(role: Role) -> float:
    """Return a power that few homes reach, and that 16-bit error codes in watts exceed."""
    return 12.0 if role is Role.BATTERY else 30.0


def net_load_terms(sensors: Mapping[Role, InputSensor]) -> dict[Role, int]:
    """Return the sign with which each sensor counts towards the net load."""
    if Role.HOUSE not in sensors:
        return {Role.GRID: 1, Role.BATTERY: -1}
    return {Role.HOUSE: 1, Role.SOLAR: -1} if Role.SOLAR in sensors else {Role.HOUSE: 1}
