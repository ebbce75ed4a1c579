"""The next prices as they were read, so that a wrong scale is seen before it costs money."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..engine.model.clock import DAY_S
from ..outlook.config import Side, interval_minutes, price_config
from ..outlook.curves import known_until_s, slots
from ..outlook.notes import SourceError, SourceFault
from ..outlook.prices import price_feed


@dataclass(frozen=True)
class PriceSlot:
    """A stretch of local time with one price, in money for each kWh with tax and fee."""

    start: datetime
    end: datetime
    price: float


@dataclass(frozen=True)
class PricePreview:
    """The next few prices, and the range of those in the next 24 hours."""

    slots: tuple[PriceSlot, ...]
    lowest: float
    highest: float
    known_until: datetime
    source: str | None  # the name of a source in the table
    is_current_only: bool  # later prices will come from the daily pattern


async def async_preview_prices(
    hass: HomeAssistant, config: Mapping[str, Any], side: Side, now: datetime, count: int = 6
) -> PricePreview:
    """Read one side as `OutlookReader` would. Neighbouring slots of one price are joined.

    Raises `SourceError` for an entity without a price ahead, and `InputError` for a bad tariff.
    """
    feed = price_feed(hass, price_config(config, side), interval_minutes(config))
    prices, now_s = await feed.async_read(now), now.timestamp()
    ahead = prices.curve.between(now_s, now_s + DAY_S)
    if not ahead.values.size:
        raise SourceError(SourceFault.OUTDATED, config[f"{side}_price_entity"])
    runs: list[tuple[float, float, float]] = []
    for start_s, end_s, price in slots(ahead):
        continues = runs and runs[-1][1:] == (start_s, price)
        runs.append((runs.pop()[0] if continues else start_s, end_s, price))
    return PricePreview(
        tuple(PriceSlot(_local(start), _local(end), price) for start, end, price in runs[:count]),
        float(ahead.values.min()),
        float(ahead.values.max()),
        _local(known_until_s(prices.curve)),
        prices.source,
        prices.is_current_only,
    )


def _local(time_s: float) -> datetime:
    return datetime.fromtimestamp(time_s, dt_util.get_default_time_zone())
