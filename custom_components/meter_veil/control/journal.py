"""Keeps large JSON data on disk at the cost of little more than its changes."""

import zlib
from base64 import b64decode, b64encode
from typing import Any, NamedTuple

import probatio
from homeassistant.core import HomeAssistant
from homeassistant.helpers.json import json_bytes
from homeassistant.util.json import json_loads

from ..const import LOGGER
from ..store import DamagedStoreError, EntryStore

_WHOLE = probatio.Schema({probatio.Required("books"): dict, probatio.Optional("serial"): int})
_CHANGES = probatio.Schema({"since": int, "serial": int, "changes": str}, required=True)
_SAVES_TO_RECENT = 16


class Save(NamedTuple):
    """The books at one save. They are held as text, which takes far less memory."""

    serial: int
    json: bytes


class Journal:
    """One copy of the books, in three files: the whole, the recent changes and the latest.

    A save writes one file. Changes name the save that they follow, so those that a larger file
    has overtaken are passed over, and a crash at any moment leaves a state that was once saved.
    """

    def __init__(self, hass: HomeAssistant, entry_id: str, kind: str) -> None:
        self._hass = hass
        self._whole = EntryStore(hass, entry_id, kind)
        self._changes = [
            EntryStore(hass, entry_id, f"{age}_{kind}") for age in ("recent", "latest")
        ]
        self._saves: list[Save] = []  # what the disk holds up to each of the three files

    @property
    def last(self) -> Save | None:
        """The newest save that is on the disk."""
        return self._saves[-1] if self._saves else None

    async def async_read(self) -> None:
        """Read the files. Raise if the whole is damaged, or if any is from a newer version."""
        if (whole := await self._whole.async_read(_WHOLE)) is None:
            return
        json = await self._hass.async_add_executor_job(json_bytes, whole["books"])
        saves = [save := Save(whole.get("serial", 0), json)]
        for file in self._changes:
            try:
                if (data := await file.async_read(_CHANGES)) and data["since"] == save.serial:
                    json = await self._hass.async_add_executor_job(_unpack, save, data["changes"])
                    save = Save(data["serial"], json)
            except (DamagedStoreError, ValueError, TypeError, AttributeError, zlib.error) as error:
                LOGGER.warning("The changes in %s cannot be used: %s", file.path, error)
            saves.append(save)
        self._saves = saves

    async def async_write(self, save: Save, saves_to_whole: int) -> None:
        """Write the changes, or the whole if its last writing is that many saves ago."""
        if not self._saves:
            for file in self._changes:  # their serials may come round again
                await file.async_remove()
        data: dict[str, Any]
        if not self._saves or save.serial - self._saves[0].serial >= saves_to_whole:
            await self._whole.async_remove_old_copies()
            books = await self._hass.async_add_executor_job(json_loads, save.json)
            level, data = 0, {"books": books}
        else:
            level = 1 if save.serial - self._saves[1].serial >= _SAVES_TO_RECENT else 2
            since = self._saves[level - 1]
            changes = await self._hass.async_add_executor_job(_pack, since, save)
            data = {"since": since.serial, "changes": changes}
        if await (self._whole, *self._changes)[level].async_write(data | {"serial": save.serial}):
            self._saves[level:] = [save] * (3 - level)

    async def async_set_aside(self) -> str:
        """Start anew, and return where the whole is kept."""
        self._saves = []
        return str(await self._whole.async_set_aside())

    async def async_remove(self) -> None:
        """Delete the files."""
        for file in (self._whole, *self._changes):
            await file.async_remove()


def _pack(old: Save, new: Save) -> str:
    changes = _difference(json_loads(old.json), json_loads(new.json))
    return b64encode(zlib.compress(json_bytes(changes))).decode()


def _unpack(old: Save, packed: str) -> bytes:
    changes = json_loads(zlib.decompress(b64decode(packed)))
    return json_bytes(_changed(json_loads(old.json), changes))


def _difference(old: Any, new: Any) -> Any:
    """Return an object's changed keys (None for a lost one), `[kept, tail]` or `[value]`."""
    if isinstance(old, dict) and isinstance(new, dict):
        return dict.fromkeys(old.keys() - new.keys()) | {
            key: _difference(old.get(key), value)
            for key, value in new.items()
            if key not in old or old[key] != value
        }
    if isinstance(old, list) and isinstance(new, list):
        both = range(min(len(old), len(new)))
        kept = next((place for place in both if old[place] != new[place]), len(both))
        return [kept, new[kept:]]
    return [new]


def _changed(old: Any, changes: Any) -> Any:
    match changes:
        case [value]:
            return value
        case [kept, tail]:
            return old[:kept] + tail
    same = {key: value for key, value in old.items() if key not in changes}
    return same | {key: _changed(old.get(key), each) for key, each in changes.items() if each}
