"""Keeps one card up to date, also across reloads of its entry."""

import asyncio
from collections.abc import Callable
from typing import Any

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN, LOGGER
from ..coordinator import MeterVeilCoordinator
from .view import async_view


class Subscription:
    """Sends `{view, preview}` at each report, `{preview}` for progress, or else `{problem}`."""

    def __init__(
        self, hass: HomeAssistant, entry_id: str | None, send: Callable[[dict[str, Any]], None]
    ) -> None:
        self._hass = hass
        self._entry_id = entry_id  # None for the first entry
        self._send = send
        self._coordinator: MeterVeilCoordinator | None = None
        self._undo: list[Callable[[], object]] = []
        self._task: asyncio.Task[None] | None = None
        self._outdated = False
        self._disconnect = async_dispatcher_connect(
            hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._async_entry_changed
        )

    @callback
    def async_follow(self) -> None:
        """Follow the entry as it is now."""
        entries = self._hass.config_entries.async_entries(DOMAIN)
        entries = [entry for entry in entries if self._entry_id in (None, entry.entry_id)]

        if not entries or entries[0].state is not ConfigEntryState.LOADED:
            self._detach()
            missing = "not_found" if self._entry_id else "not_set_up"
            self._send({"problem": "not_loaded" if entries else missing})
            return
        coordinator: MeterVeilCoordinator = entries[0].runtime_data
        if coordinator is not self._coordinator:
            self._detach()
            self._coordinator = coordinator
            self._undo = [
                coordinator.async_add_listener(self._async_refresh),
                coordinator.tradeoff.async_listen(self._async_send_tradeoff),
            ]
        self._async_refresh()

    @callback
    def async_close(self) -> None:
        """Send nothing more."""
        self._disconnect()
        self._detach()

    @callback
    def _async_entry_changed(self, _: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            self.async_follow()

    @callback
    def _async_send_tradeoff(self) -> None:
        if self._coordinator is not None:
            self._send({"preview": self._coordinator.tradeoff.state})

    @callback
    def _async_refresh(self) -> None:
        self._outdated = True
        if self._coordinator is not None and (self._task is None or self._task.done()):
            self._task = self._hass.async_create_background_task(
                self._async_send_views(self._coordinator), "meter_veil card", eager_start=False
            )

    async def _async_send_views(self, coordinator: MeterVeilCoordinator) -> None:
        while self._outdated:
            self._outdated = False
            try:
                view = await async_view(coordinator)
            except Exception:  # the card must not go on showing old figures as new
                LOGGER.exception("Cannot work out the card's data")
                self._send({"problem": "failed"})
            else:
                self._send({"view": view, "preview": coordinator.tradeoff.state})

    def _detach(self) -> None:
        if self._task is not None:
            self._task.cancel()
        while self._undo:
            self._undo.pop()()
        self._coordinator = self._task = None
