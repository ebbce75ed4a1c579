"""Tells which forced commands would throttle the solar panels of a hybrid inverter."""

import math

from homeassistant.core import HomeAssistant
from homeassistant.helpers.sun import is_up

from .forcing import Measure

_ROOM_KW = 0.3  # a harvest that is held down to the command must be seen to have reached it


class Sun:
    """The sun's height, which tells day from night where throttled panels cannot."""

    def __init__(self, hass: HomeAssistant, measure: Measure) -> None:
        self._hass = hass
        self._measure = measure

    def least_charge_kw(self) -> float | None:
        """Return the lowest forced power that spares the harvest, or None while it is dark."""
        if not is_up(self._hass):
            return None
        measured = self._measure()
        if measured is None or measured.solar_kw is None:
            return math.inf
        return max(measured.solar_kw, 0.0) + _ROOM_KW
