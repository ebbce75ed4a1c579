"""The two reasons to leave the battery alone that must outlast a restart."""

import hashlib
import json
import math
from typing import Any

import probatio
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import (
    CONF_GRID_OUTAGE,
    CONF_INVERT_GRID_OUTAGE,
    CONF_LARGE_LOAD,
    CONF_METER_EXPORT,
    CONF_METER_IMPORT,
    CONF_STALE_AFTER_S,
    DATA_PARTS,
    LOGGER,
)
from ..readings.sensors import Role
from ..store import DamagedStoreError, EntryStore

_SCHEMA = probatio.Schema(
    {
        "paused": bool,
        "until_s": probatio.Any(None, float, int),
        "wrong_sign_of": probatio.Any(None, str),
    },
    required=True,
)
# What the sensors and the control hold beside the entities, inverts and commands that decide signs.
_SIGNLESS = {
    *(Role.CHARGE, CONF_STALE_AFTER_S, CONF_METER_IMPORT, CONF_METER_EXPORT),
    *(CONF_GRID_OUTAGE, CONF_INVERT_GRID_OUTAGE, CONF_LARGE_LOAD),
    *("daily_writes", "spacing_s", "deadband_kw", "volatile", "duration_s"),
    *("release_value", "full_scale_kw", "voltage_v"),
}


class Lockouts:
    """The user's pause, and the finding that the battery does the opposite of what it is told."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self._store = EntryStore(hass, entry.entry_id, "holds")
        self._wiring = _wiring(entry)
        self._whole_data = _fingerprint(dict(entry.data))  # what format 1.1 took for the wiring
        self.paused_until_s = -math.inf
        self.wrong_sign = False

    async def async_load(self) -> None:
        """Take back what was stored."""
        try:
            if (data := await self._store.async_read(_SCHEMA)) is None:
                return
        except DamagedStoreError:
            LOGGER.exception("Cannot read whether Meter Veil was paused")
            return
        if data["paused"]:
            self.paused_until_s = math.inf if data["until_s"] is None else data["until_s"]
        self.wrong_sign = data["wrong_sign_of"] in (self._wiring, self._whole_data)

    async def async_save(self) -> None:
        """Write to disk now."""
        await self._store.async_save(self._dump())

    async def async_keep_for(self, entry: ConfigEntry) -> None:
        """Carry the holds over to an entry whose wiring has only changed its names."""
        self._wiring = _wiring(entry)
        await self.async_save()

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()

    @callback
    def async_set_wrong_sign(self, wrong_sign: bool) -> None:
        """Note or lift the finding."""
        if wrong_sign != self.wrong_sign:
            self.wrong_sign = wrong_sign
            data = self._dump()
            self._store.async_delay_save(lambda: data)

    def _dump(self) -> dict[str, Any]:
        until_s = self.paused_until_s
        return {
            "paused": until_s > -math.inf,
            "until_s": until_s if math.isfinite(until_s) else None,
            "wrong_sign_of": self._wiring if self.wrong_sign else None,
        }


def _wiring(entry: ConfigEntry) -> str:
    """Return a fingerprint of all that decides signs. Changing any of it lifts a wrong sign."""
    parts = (entry.data.get(part, {}) for part in DATA_PARTS)
    return _fingerprint([{k: v for k, v in p.items() if v and k not in _SIGNLESS} for p in parts])


def _fingerprint(data: Any) -> str:
    text = json.dumps(data, sort_keys=True, default=str)
    return hashlib.sha256(text.encode()).hexdigest()
