"""Gathers the configured sources into the engine's outlook."""

import asyncio
import logging
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..engine.model.curve import Curve
from ..engine.model.signals import Outlook
from .attributes import available_state
from .config import (
    CONF_CONSUMPTION_FORECAST,
    CONF_SOLAR_FORECAST_ENTITIES,
    CONF_SOLAR_FORECAST_ENTRIES,
    SIDES,
    Side,
    interval_minutes,
    price_config,
)
from .curves import NOTHING, has_gaps, known_until_s, scaled, total
from .forecasts import read_forecast_kw
from .notes import Note, SourceError, SourceFault
from .prices import price_feed
from .solar import SolarFeed

TIMEOUT_S = 25  # for each price and forecast, whatever it waits on


@dataclass(frozen=True)
class OutlookResult:
    """What is known of the time ahead, and what is missing from it, the gravest first."""

    outlook: Outlook
    notes: tuple[Note, ...]


class OutlookReader:
    """Reads prices and forecasts. The package's docstring describes the config."""

    def __init__(self, hass: HomeAssistant, config: Mapping[str, Any]) -> None:
        self._hass = hass
        self._prices = {
            side: price_feed(hass, price_config(config, side), interval_minutes(config))
            for side in SIDES
        }
        self._consumption: str | None = config.get(CONF_CONSUMPTION_FORECAST)
        entry_ids = config.get(CONF_SOLAR_FORECAST_ENTRIES) or ()
        entity_ids = config.get(CONF_SOLAR_FORECAST_ENTITIES) or ()
        self._solar = SolarFeed(hass, entry_ids, entity_ids) if entry_ids or entity_ids else None
        # Why each part failed at the last read, under its note's name less "_failed".
        self.errors: dict[str, SourceError] = {}

    @property
    def entity_ids(self) -> tuple[str, ...]:
        """The entities whose change calls for a new read."""
        entity_ids = [entity_id for feed in self._prices.values() for entity_id in feed.entity_ids]
        entity_ids += [self._consumption] if self._consumption else []
        entity_ids += self._solar.entity_ids if self._solar else ()
        return tuple(dict.fromkeys(entity_ids))

    async def async_read(self, now: datetime) -> OutlookResult:
        """Read every source. A source's fault becomes a note, never an exception."""
        notes: set[Note] = set()
        import_price, export_price, net_load_kw = await asyncio.gather(
            self._async_price("import", now, notes),
            self._async_price("export", now, notes),
            self._async_net_load_kw(now, notes),
        )
        outlook = Outlook(import_price, export_price, net_load_kw)
        return OutlookResult(outlook, tuple(note for note in Note if note in notes))

    async def _async_price(self, side: Side, now: datetime, notes: set[Note]) -> Curve:
        part, curve = f"{side}_price", NOTHING
        async with self._reading(part, notes):
            prices = await self._prices[side].async_read(now)
            curve = prices.curve
            _check(part, curve, now, notes)
            # Noon, since a market's day may end an hour or two off the local one.
            tomorrow_noon = dt_util.start_of_local_day(dt_util.as_local(now)) + timedelta(hours=36)
            if prices.is_current_only:
                notes.add(Note(f"{part}_from_pattern"))
            elif known_until_s(curve) < tomorrow_noon.timestamp():
                notes.add(Note(f"{part}_tomorrow_missing"))
        return curve

    async def _async_net_load_kw(self, now: datetime, notes: set[Note]) -> Curve | None:
        # A part that failed stays in the sum as unknown, or the sum would change its meaning.
        parts = []
        if self._consumption:
            parts.append(NOTHING)
            async with self._reading("consumption_forecast", notes):
                parts[-1] = read_forecast_kw(available_state(self._hass, self._consumption))
                _check("consumption_forecast", parts[-1], now, notes)
        if self._solar:
            parts.append(NOTHING)
            async with self._reading("solar_forecast", notes):
                parts[-1] = scaled(await self._solar.async_read(now), -1)
                _check("solar_forecast", parts[-1], now, notes)
        return total(parts) if parts else None

    @asynccontextmanager
    async def _reading(self, part: str, notes: set[Note]) -> AsyncIterator[None]:
        """Turn any failure or hang into a note, and log it once for as long as it lasts."""
        try:
            async with asyncio.timeout(TIMEOUT_S):
                yield
        except Exception as cause:  # what another integration publishes can be anything
            foreseen = isinstance(cause, SourceError | TimeoutError)
            error = (
                cause
                if isinstance(cause, SourceError)
                else SourceError(SourceFault.UNREADABLE, part, repr(cause))
            )
            if part not in self.errors or self.errors[part].fault is not error.fault:
                # Sources come up in any order while Home Assistant starts.
                level = logging.INFO if error.fault is SourceFault.UNAVAILABLE else logging.WARNING
                LOGGER.log(level, "No %s. %s", part.replace("_", " "), error, exc_info=not foreseen)
            self.errors[part] = error
            notes.add(Note(f"{part}_failed"))
        else:
            if self.errors.pop(part, None):
                LOGGER.info("The %s is back", part.replace("_", " "))


def _check(part: str, curve: Curve, now: datetime, notes: set[Note]) -> None:
    if known_until_s(curve) <= now.timestamp():
        raise SourceError(SourceFault.OUTDATED, part)
    if has_gaps(curve, now.timestamp()):
        notes.add(Note(f"{part}_gaps"))
