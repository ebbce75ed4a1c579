"""Keeps a controller's books from one start to the next."""

import asyncio
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.json import json_bytes
from homeassistant.util.json import json_loads_object

from ..const import LOGGER
from ..engine.bookkeeping.books import Books
from ..engine.model.settings import Settings
from ..store import DamagedStoreError
from .journal import Journal, Save

_WHOLE_AFTER_DAYS = 2  # or one, where the meter's own reading makes a second save of each interval


class BooksStore:
    """The stored books. The real ones cannot be measured again, so they have two copies."""

    def __init__(self, hass: HomeAssistant, entry_id: str, *, simulated: bool) -> None:
        kinds = ("simulated",) if simulated else ("real", "spare")
        self._hass = hass
        self._copies = [Journal(hass, entry_id, kind) for kind in kinds]
        self._lock = asyncio.Lock()
        self._serial = self._saves_to_whole = 0

    async def async_load_books(self, settings: Settings) -> Books:
        """Return the newest stored books that can be used, or else new ones."""
        self._saves_to_whole = _WHOLE_AFTER_DAYS * settings.clock.per_day
        damaged = {}
        for copy in self._copies:  # all are read first, since a newer one stops everything
            try:
                await copy.async_read()
            except DamagedStoreError as error:
                damaged[copy] = error
        for copy, cause in damaged.items():
            await _async_give_up(copy, cause)
        saves = {copy: copy.last for copy in self._copies if copy.last}
        self._serial = max((save.serial for save in saves.values()), default=0)
        for copy in sorted(saves, key=lambda copy: -saves[copy].serial):
            if (books := await self._async_open(copy, saves[copy], settings)) is not None:
                serials = {other.last and other.last.serial for other in self._copies}
                if len(serials) > 1:  # a copy is lost or behind
                    await self.async_save_books(books)
                return books
        return Books(settings)

    @callback
    def async_save_soon(self, books: Books) -> None:
        """Save what is new in the books, without waiting for the disk."""
        self._hass.async_create_task(self._async_save(books.dump(), self._saves_to_whole))

    async def async_save_books(self, books: Books) -> None:
        """Save the books whole."""
        await self._async_save(books.dump(), saves_to_whole=0)

    async def async_remove(self) -> None:
        """Delete the books."""
        for copy in self._copies:
            await copy.async_remove()

    async def _async_save(self, data: dict[str, Any], saves_to_whole: int) -> None:
        async with self._lock:
            self._serial += 1
            save = Save(self._serial, await self._hass.async_add_executor_job(json_bytes, data))
            for copy in self._copies:
                await copy.async_write(save, saves_to_whole)

    async def _async_open(self, copy: Journal, save: Save, settings: Settings) -> Books | None:
        books = Books(settings)
        data = await self._hass.async_add_executor_job(json_loads_object, save.json)
        minutes = data.get("interval_minutes")
        if isinstance(minutes, int) and minutes != settings.clock.interval_minutes:
            kept = await copy.async_set_aside()
            LOGGER.info("The books for %s-minute intervals are set aside in %s", minutes, kept)
            return None
        try:
            await self._hass.async_add_executor_job(books.load, data)
        except (AttributeError, ValueError) as error:
            await _async_give_up(copy, error)
            return None
        return books


async def _async_give_up(copy: Journal, cause: Exception) -> None:
    kept = await copy.async_set_aside()
    LOGGER.warning("These books cannot be used, and are kept in %s: %s", kept, cause)
