"""Reads a battery's entities, and says how to write them. Values are in W and s here."""

import asyncio
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, State, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_track_state_change_event

from .errors import DriverError
from .profile import Profile, Value

# The owner can change the unit that an entity shows, also between a take-over and its hand-back.
_FACTORS = {"kW": 1000.0, "min": 60.0, "h": 3600.0}
_NUMBERS = ("number", "input_number")
_SELECTS = ("select", "input_select")


@dataclass(frozen=True)
class Sighting:
    """An entity's state, and when it was last written."""

    state: str
    reported_s: float
    readings: Mapping[str, float] | None = field(compare=False)  # see `_device_readings`


class Entities:
    """The entities of one battery, by role."""

    def __init__(self, hass: HomeAssistant, ids: Mapping[str, str], profile: Profile) -> None:
        self._hass = hass
        self._ids = ids
        self._profile = profile

    def __contains__(self, role: str) -> bool:
        return role in self._ids

    def entity_id(self, role: str) -> str:
        """Return a role's entity id. Ids from the registry survive a renaming."""
        known_as = self._ids[role]
        return er.async_resolve_entity_id(er.async_get(self._hass), known_as) or known_as

    def unavailable(self, role: str) -> DriverError:
        """Return the error for a role that cannot be used now."""
        return DriverError("entity_unavailable", entity_id=self.entity_id(role))

    def require_available(self, roles: Iterable[str]) -> None:
        """Raise unless a write would be sent. Home Assistant drops it in silence if not."""
        for role in roles:
            if role in self and self._state(role).state == STATE_UNAVAILABLE:
                raise self.unavailable(role)

    def report(self, role: str) -> Sighting | None:
        """Return a role's last report."""
        if (state := self._get(role)) is None:
            return None
        return Sighting(state.state, state.last_reported_timestamp, self._device_readings(role))

    def was_read(self, role: str, echo: Sighting | None) -> bool:
        """Tell whether a role has been reported from the device since a write left its echo."""
        if self.entity_id(role).startswith("input_"):
            return True  # a helper is the setting itself
        if (report := self.report(role)) is None or report == echo:
            return False
        if echo is None or echo.readings is None or report.readings is None:
            return True
        return not report.readings.items() <= echo.readings.items()

    def fits(self, role: str, value: Value) -> bool:
        """Tell whether an entity's range holds a value. One that has shrunk shows only its end."""
        return self.clamp(role, value) == value

    def was_set_by_hand(self, role: str) -> bool:
        """Tell whether a user or an automation gave a role its present value."""
        state = self._get(role)
        return state is not None and bool(state.context.user_id or state.context.parent_id)

    def read(self, role: str) -> Value | None:
        """Return a role's value, or None if it has none."""
        state = self._get(role)
        if state is None or state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN):
            return None
        if state.domain in _SELECTS:
            return state.state
        try:
            number = round(float(state.state) * _factor(state), 6)
        except ValueError:
            return None if state.domain in _NUMBERS else state.state
        is_blank = number == 0 and self._profile.roles[role].zero_is_blank
        return number if math.isfinite(number) and not is_blank else None

    def in_words(self, role: str, value: Value) -> str:
        """Return a value as the owner would enter it."""
        if isinstance(value, str) or (state := self._get(role)) is None:
            return str(value)
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT, "")
        return f"{value / _factor(state):g} {unit}".strip()

    def unit(self, role: str) -> str | None:
        """Return the unit of a role's values."""
        unit: str | None = self._state(role).attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        return "W" if unit == "kW" else unit

    def span(self, role: str) -> tuple[float, float, float]:
        """Return a number's step, minimum and maximum."""
        state = self._state(role)
        try:
            step, low, high = (state.attributes[k] * _factor(state) for k in ("step", "min", "max"))
        except (KeyError, TypeError) as error:
            raise self.unavailable(role) from error
        return step or 1.0, low, high

    def step(self, role: str) -> float:
        """Return a number's step, or zero where none is known."""
        state = self._get(role)
        return float(state.attributes.get("step") or 0) * _factor(state) if state else 0.0

    def rest_value(self, role: str) -> float:
        """Return the value that brings a power to rest, and can be told from a failed read."""
        return self.step(role) if self._profile.roles[role].zero_is_blank else 0.0

    def clamp(self, role: str, value: Value) -> Value:
        """Return the nearest value that a role accepts. Some report one outside their range."""
        if isinstance(value, str) or self._state(role).domain not in _NUMBERS:
            return value
        _, low, high = self.span(role)
        return min(max(value, low), high)

    def action(self, role: str, value: Value) -> tuple[str, dict[str, Any]]:
        """Return the action that gives a role a value, and its data."""
        state = self._state(role)
        target = {"entity_id": state.entity_id}
        if state.domain in _NUMBERS:
            number = round(float(value) / _factor(state), 9) + 0.0  # no negative zero
            return f"{state.domain}.set_value", target | {"value": number}
        if state.domain in _SELECTS:
            if value not in state.attributes.get("options", ()):
                raise DriverError("option_missing", entity_id=state.entity_id, option=value)
            return f"{state.domain}.select_option", target | {"option": value}
        return f"{state.domain}.turn_{value}", target

    async def async_wait_for(self, role: str, timeout_s: float) -> None:
        """Wait until a role has a value."""
        ready = asyncio.Event()

        @callback
        def look(_: Event[EventStateChangedData] | None = None) -> None:
            if self.read(role) is not None:
                ready.set()

        look()
        stop = async_track_state_change_event(self._hass, self.entity_id(role), look)
        try:
            async with asyncio.timeout(timeout_s):
                await ready.wait()
        except TimeoutError as error:
            raise self.unavailable(role) from error
        finally:
            stop()

    def _device_readings(self, role: str) -> dict[str, float] | None:
        """Return when each reading of a device with a cache last changed. No cache changes one."""
        registry = er.async_get(self._hass)
        entry = registry.async_get(self.entity_id(role)) if self._profile.caches else None
        if entry is None or not entry.device_id:
            return None
        siblings = er.async_entries_for_device(registry, entry.device_id)
        states = (self._hass.states.get(e.entity_id) for e in siblings if e.domain == "sensor")
        return {
            state.entity_id: state.last_changed_timestamp
            for state in states
            if state
            and ATTR_UNIT_OF_MEASUREMENT in state.attributes
            and state.state not in (STATE_UNAVAILABLE, STATE_UNKNOWN)
        }

    def _get(self, role: str) -> State | None:
        return self._hass.states.get(self.entity_id(role)) if role in self else None

    def _state(self, role: str) -> State:
        if (state := self._get(role)) is None:
            raise self.unavailable(role)
        return state


def _factor(state: State) -> float:
    return _FACTORS.get(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT, ""), 1.0)
