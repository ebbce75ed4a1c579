"""Reads the entity that tells of a grid outage."""

import math
from collections.abc import Mapping
from enum import Enum, auto
from typing import Any

from homeassistant.const import STATE_OFF, STATE_ON
from homeassistant.core import HomeAssistant

from ..const import CONF_GRID_OUTAGE, CONF_INVERT_GRID_OUTAGE

# A grid that has just come back often fails again, and an inverter takes minutes to rejoin it.
_STEADY_S = 300.0


class Grid(Enum):
    """The state of the grid."""

    UP = auto()
    DOWN = auto()
    UNKNOWN = auto()


class OutageSensor:
    """The entity that tells of an outage. Without one, the grid counts as up."""

    def __init__(self, hass: HomeAssistant, config: Mapping[str, Any]) -> None:
        self._hass = hass
        self.entity_id: str | None = config.get(CONF_GRID_OUTAGE) or None
        self._down_state = STATE_OFF if config.get(CONF_INVERT_GRID_OUTAGE) else STATE_ON
        self._down_s = -math.inf

    def read(self) -> Grid:
        """Return the state of the grid. An outage ends once the grid has been back for a while."""
        if self.entity_id is None:
            return Grid.UP
        state, now_s = self._hass.states.get(self.entity_id), self._hass.loop.time()
        if state is None or state.state not in (STATE_ON, STATE_OFF):
            return Grid.UNKNOWN
        if state.state == self._down_state:
            self._down_s = now_s
        return Grid.DOWN if now_s - self._down_s < _STEADY_S else Grid.UP
