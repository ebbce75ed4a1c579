"""What a driver must remember through a crash."""

import time
from collections.abc import Callable, Collection, Mapping
from datetime import timedelta
from pathlib import Path
from typing import Any

import probatio
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..store import DamagedStoreError, EntryStore, NewerStoreError
from .profile import Value

_VALUE = probatio.Any(str, float, int)
_SCHEMA = probatio.Schema(
    {
        "config": probatio.Any(None, dict),
        "found": {probatio.Optional(str): _VALUE},
        "touched": [str],
        probatio.Optional("ours", default=dict): {probatio.Optional(str): [_VALUE]},
        probatio.Optional("is_forced", default=True): bool,
        "day": str,
        "writes": probatio.All(int, probatio.Range(min=0)),
    },
    required=True,
)


class SavedSettings:
    """The settings owed to the owner, and the day's count of writes."""

    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        self._hass = hass
        self.entry_id = entry_id
        self._store = EntryStore(hass, entry_id, "driver")
        self.refusal: NewerStoreError | None = None
        self.config: Mapping[str, Any] | None = None  # set while a hand-back is owed
        self.found: dict[str, Value] = {}
        self.touched: set[str] = set()  # the roles that a command has changed
        self.ours: dict[str, list[Value]] = {}  # what each may show because of us; empty if unknown
        self.is_forced = False
        self.sent_writes = 0  # since the start that may have arrived, wearing or not
        self._saved: dict[str, Any] = {}
        self._day = _today()
        self._writes = 0
        self._saved_s = 0.0

    @property
    def writes_today(self) -> int:
        """The number of writes since local midnight."""
        return 0 if _today() > self._day else self._writes

    @property
    def has_news(self) -> bool:
        """Whether more is owed than the file says."""
        return self._owed() != self._saved

    @property
    def age_s(self) -> float:
        """The time since the last save."""
        return time.monotonic() - self._saved_s

    def count(self, writes: int) -> None:
        """Add to today's count. A clock that is set back does not start a new day."""
        self._writes = max(self.writes_today + writes, 0)
        # Set back over midnight, it would start the same day twice. A later date was just wrong.
        if self._day != (dt_util.now().date() + timedelta(days=1)).isoformat():
            self._day = _today()

    def settle(self, still_owed: Collection[str] = ()) -> None:
        """Note that nothing is owed any more, but for these roles."""
        self.touched, self.ours, self.is_forced = set(still_owed), {}, False
        self.found = {role: value for role, value in self.found.items() if role in still_owed}
        self.config = self.config if still_owed else None

    def rename(self, rename: Callable[[Any], Any]) -> None:
        """Pass all that may name an entity through a function."""
        self.config, self.found = rename(self.config), rename(self.found)
        self.touched, self.ours = set(map(rename, self.touched)), rename(self.ours)

    async def async_load(self) -> bool:
        """Read the record. Return False if there was one that cannot be read."""
        existed = await self._hass.async_add_executor_job(Path(self._store.path).exists)
        try:
            if (data := await self._store.async_read(_SCHEMA)) is None:
                return not existed  # the store sets a corrupt file aside and gives nothing
        except NewerStoreError as error:
            self.refusal = error
            return False
        except DamagedStoreError:
            LOGGER.exception("The battery's saved settings cannot be read")
            return False
        self.config, self.found, self.touched = data["config"], data["found"], set(data["touched"])
        self.ours = {role: [] for role in self.touched} | data["ours"]
        self.is_forced = data["is_forced"] and self.config is not None
        self._day, self._writes = data["day"], data["writes"]
        self.count(0)
        return True

    async def async_save(self, *, writes_ahead: int = 0, with_ours: bool = False) -> bool:
        """Write the record, and tell whether it reached the disk.

        `ours` is true after a crash only if the record is saved before every write.
        """
        self._saved_s, owed = time.monotonic(), self._owed()
        self.count(0)
        ours = {role: list(values) for role, values in self.ours.items() if with_ours}
        count = {"day": self._day, "writes": self._writes + writes_ahead}
        if is_saved := await self._store.async_write({**owed, **count, "ours": ours}):
            self._saved = owed
        return is_saved

    async def async_remove(self) -> None:
        """Delete the record."""
        await self._store.async_remove()

    def _owed(self) -> dict[str, Any]:
        return {
            "config": None if self.config is None else dict(self.config),
            "found": dict(self.found),
            "touched": sorted(self.touched),
            "is_forced": self.is_forced,
        }


def _today() -> str:
    return dt_util.now().date().isoformat()
