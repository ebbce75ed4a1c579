"""The one kind of file in which an entry keeps anything."""

import asyncio
import re
from datetime import timedelta
from json import JSONEncoder
from pathlib import Path
from typing import Any, override

import probatio
from homeassistant.core import CoreState, HomeAssistant
from homeassistant.exceptions import (
    ConfigEntryError,
    HomeAssistantError,
    UnsupportedStorageVersionError,
)
from homeassistant.helpers.json import json_dumps
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.json import json_loads

from .const import DOMAIN

VERSION = 1
MINOR_VERSION = 2

_COPIES_KEPT = timedelta(days=30)
_COPY_DATE = re.compile(r"\.(?:set_aside|corrupt)\.(\d{4}-?\d\d-?\d\d)T")  # ours, and core's


class NewerStoreError(ConfigEntryError):
    """A file is from a newer version. It keeps the entry from starting."""

    def __init__(self, key: str) -> None:
        super().__init__(
            translation_domain=DOMAIN,
            translation_key="newer_store",
            translation_placeholders={"file": key},
        )


class DamagedStoreError(Exception):
    """A file cannot be read, or does not hold what it should."""


class _CompactEncoder(JSONEncoder):
    """Leaves out core's indentation, which would be most of the books' size."""

    @override
    def encode(self, o: Any) -> str:
        return json_dumps(o)


class EntryStore(Store[dict[str, Any]]):
    """A private file that is replaced whole or not at all."""

    def __init__(self, hass: HomeAssistant, entry_id: str, kind: str) -> None:
        super().__init__(
            hass,
            VERSION,
            f"{DOMAIN}.{entry_id}.{kind}",
            private=True,
            atomic_writes=True,
            encoder=_CompactEncoder,
            minor_version=MINOR_VERSION,
            serialize_in_event_loop=False,  # so what is saved must be a copy
        )
        self._entry_files = f"{DOMAIN}.{entry_id}.*"
        self._writing = asyncio.Lock()

    async def async_read(self, schema: probatio.Schema) -> dict[str, Any] | None:
        """Return the content, or None if there is no file. A newer file is never written."""
        try:
            stored = await self.async_load()
            return None if stored is None else dict(schema(stored))
        except UnsupportedStorageVersionError as error:
            self.make_read_only()
            raise NewerStoreError(self.key) from error
        except (HomeAssistantError, probatio.Invalid, KeyError, TypeError) as error:
            raise DamagedStoreError(f"{self.key}: {error!r}") from error

    async def async_write(self, data: dict[str, Any]) -> bool:
        """Save, and tell whether it reached the disk. Core only logs a failure, so read back."""
        async with self._writing:
            await self.async_save(data)
            if self.hass.state is CoreState.stopping:  # core holds it back for its last write
                return False
            try:
                stored = await self.async_load()
                return await self.hass.async_add_executor_job(
                    lambda: stored == json_loads(json_dumps(data))
                )
            except HomeAssistantError, DamagedStoreError, KeyError, TypeError:
                return False

    async def async_set_aside(self) -> Path:
        """Rename the file, and return where it is now."""
        kept = f"{self.path}.set_aside.{dt_util.utcnow():%Y%m%dT%H%M%S%f}"
        return await self.hass.async_add_executor_job(Path(self.path).rename, kept)

    async def async_remove_old_copies(self) -> None:
        """Delete what the entry set aside over 30 days ago: it may hold the household's load."""
        oldest = f"{dt_util.utcnow() - _COPIES_KEPT:%Y%m%d}"

        def remove() -> None:
            for path in Path(self.path).parent.glob(self._entry_files):
                if (date := _COPY_DATE.search(path.name)) and date[1].replace("-", "") < oldest:
                    path.unlink(missing_ok=True)

        await self.hass.async_add_executor_job(remove)

    @override
    async def async_remove(self) -> None:
        """Delete the file, and every copy that was set aside."""
        await super().async_remove()
        await self.hass.async_add_executor_job(self._remove_copies)

    @override
    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: dict[str, Any]
    ) -> dict[str, Any]:
        # Core would read a newer minor version, and write it back without what it added.
        if (old_major_version, old_minor_version) > (VERSION, MINOR_VERSION):
            raise UnsupportedStorageVersionError(self.key, old_major_version, VERSION)
        if (old_major_version, old_minor_version) == (1, 1):  # 1.2 only adds optional keys
            return old_data
        raise DamagedStoreError(f"{self.key}: no version {old_major_version}.{old_minor_version}")

    def _remove_copies(self) -> None:
        for copy in Path(self.path).parent.glob(f"{self.key}.*"):
            copy.unlink()
