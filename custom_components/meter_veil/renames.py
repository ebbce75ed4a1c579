"""Keeps entries pointing at entities whose id the user has changed."""

import asyncio
from collections.abc import Mapping
from datetime import datetime
from functools import partial
from typing import Any

from homeassistant.core import Event, HassJob, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.event import async_call_later

from .config import driver_for
from .const import DOMAIN
from .coordinator import MeterVeilConfigEntry
from .safety.lockouts import Lockouts

# Renaming a device renames its entities one by one, and each reload costs the battery writes.
_GATHER_S = 2


@callback
def async_follow_renames(hass: HomeAssistant) -> None:
    """Listen for all entries at once: an entry's own listener would be deaf while it reloads."""
    pending: list[tuple[str, str]] = []
    lock = asyncio.Lock()

    async def async_follow(_: datetime) -> None:
        async with lock:
            renames, pending[:] = list(pending), []
            for entry in hass.config_entries.async_loaded_entries(DOMAIN):
                await _async_rename(hass, entry, renames)

    job = HassJob(async_follow, "Meter Veil renames", cancel_on_shutdown=True)

    @callback
    def async_note(event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        data = event.data
        if data["action"] != "update" or "old_entity_id" not in data:
            return
        if not pending:
            async_call_later(hass, _GATHER_S, job)
        pending.append((data["old_entity_id"], data["entity_id"]))

    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, async_note)


async def _async_rename(
    hass: HomeAssistant, entry: MeterVeilConfigEntry, renames: list[tuple[str, str]]
) -> None:
    rename = partial(_renamed, renames)
    if all(rename(part) == part for part in (entry.data, entry.options)):
        return
    if not await hass.config_entries.async_unload(entry.entry_id):
        return
    lockouts = Lockouts(hass, entry)
    await lockouts.async_load()
    hass.config_entries.async_update_entry(
        entry, data=rename(entry.data), options=rename(entry.options)
    )
    # It is the same wiring, so a wrong sign still holds and an owed hand-back is still owed.
    await lockouts.async_keep_for(entry)
    await driver_for(hass, entry).async_load(rename)
    await hass.config_entries.async_setup(entry.entry_id)


def _renamed(renames: list[tuple[str, str]], value: Any) -> Any:
    """Replace whole ids at any depth. One within a template is the user's to change."""
    if isinstance(value, Mapping):
        return {_renamed(renames, key): _renamed(renames, each) for key, each in value.items()}
    if isinstance(value, list):
        return [_renamed(renames, each) for each in value]
    for old_id, new_id in renames:
        if value == old_id:
            value = new_id
    return value
