"""Gathers the configured sources into the engine's outlook."""

import asyncio
import logging
from collections.abc import AsyncIterator, Mapping
from contextlib import asynccontextmanager
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from homeassistant.core import HomeAssistant

from ..const import LOGGER
from ..engine.model.curve import Curve, total
from ..engine.model.signals import Outlook
from .attributes import available_state
from .config import (
    CONF_CONSUMPTION_FORECAST,
    CONF_SOLAR_FORECAST_ENTITIES,
    CONF_SOLAR_FORECAST_ENTRIES,
    SIDES,
    Side,
)
from .curves import NOTHING, has_gaps, known_until_s, scaled
from .errors import SourceError, SourceFault
from .forecasts import read_forecast_kw
from .prices import PriceFeed
from .solar import SolarFeed

TIMEOUT_S = 25  # for each price and forecast, whatever it waits on


@dataclass(frozen=True)
class OutlookResult:
    """What is known of the time ahead."""

    outlook: Outlook
    lacks_forecast: bool  # a configured one failed, or has a hole


class OutlookReader:
    """Reads prices and forecasts. The package's docstring describes the config."""

    def __init__(self, hass: HomeAssistant, config: Mapping[str, Any]) -> None:
        self._hass = hass
        self._prices = {side: PriceFeed(hass, config, side) for side in SIDES}
        self._consumption: str | None = config.get(CONF_CONSUMPTION_FORECAST)
        entry_ids = config.get(CONF_SOLAR_FORECAST_ENTRIES) or ()
        entity_ids = config.get(CONF_SOLAR_FORECAST_ENTITIES) or ()
        self._solar = SolarFeed(hass, entry_ids, entity_ids) if entry_ids or entity_ids else None
        # Why each part failed at the last read.
        self.errors: dict[str, SourceError] = {}

    @property
    def entity_ids(self) -> tuple[str, ...]:
        """The entities whose change calls for a new read."""
        entity_ids = [entity_id for feed in self._prices.values() for entity_id in feed.entity_ids]
        entity_ids += [self._consumption] if self._consumption else []
        entity_ids += self._solar.entity_ids if self._solar else ()
        return tuple(dict.fromkeys(entity_ids))

    async def async_read(self, now: datetime) -> OutlookResult:
        """Read every source. A source's fault goes into `errors`, and is never raised."""
        import_price, export_price, forecasts = await asyncio.gather(
            self._async_price("import", now),
            self._async_price("export", now),
            self._async_forecasts_kw(now),
        )
        net_load_kw = total([*forecasts.values()]) if forecasts else None
        return OutlookResult(
            Outlook(import_price, export_price, net_load_kw),
            any(p in self.errors or has_gaps(kw, now.timestamp()) for p, kw in forecasts.items()),
        )

    async def _async_price(self, side: Side, now: datetime) -> Curve:
        part, curve = f"{side}_price", NOTHING
        async with self._reading(part):
            curve = (await self._prices[side].async_read(now)).curve
            _require_current(part, curve, now)
        return curve

    async def _async_forecasts_kw(self, now: datetime) -> dict[str, Curve]:
        # A part that failed stays in the sum as unknown, or the sum would change its meaning.
        parts = {}
        if self._consumption:
            parts[part := "consumption_forecast"] = NOTHING
            async with self._reading(part):
                parts[part] = read_forecast_kw(available_state(self._hass, self._consumption))
                _require_current(part, parts[part], now)
        if self._solar:
            parts[part := "solar_forecast"] = NOTHING
            async with self._reading(part):
                parts[part] = scaled(await self._solar.async_read(now), -1)
                _require_current(part, parts[part], now)
        return parts

    @asynccontextmanager
    async def _reading(self, part: str) -> AsyncIterator[None]:
        """Put any failure or hang into `errors`, and log it once for as long as it lasts."""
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
        else:
            if self.errors.pop(part, None):
                LOGGER.info("The %s is back", part.replace("_", " "))


def _require_current(part: str, curve: Curve, now: datetime) -> None:
    if known_until_s(curve) <= now.timestamp():
        raise SourceError(SourceFault.OUTDATED, part)
