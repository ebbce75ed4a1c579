"""The next prices as a Markdown table, so that a wrong scale is seen before it costs money."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..engine.model.clock import DAY_S
from ..engine.model.curve import Curve
from ..outlook.config import PriceEntity, Side, price_config
from ..outlook.curves import slots
from ..outlook.errors import SourceError, SourceFault
from ..outlook.prices import FeedPrices, PriceFeed
from ..outlook.units import is_other_currency

_ROWS = 6


async def async_next_prices(
    hass: HomeAssistant, config: Mapping[str, Any], side: Side, now: datetime
) -> FeedPrices:
    """Read one side's next 24 hours as `OutlookReader` would, or raise `SourceError`."""
    source = price_config(config, side)
    if isinstance(source, PriceEntity) and not source.exchange_rate:
        # Only here: an entry that was saved without a rate goes on as it was, in that currency.
        state = hass.states.get(source.entity_id)
        unit = state and state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        if is_other_currency(unit, currency := hass.config.currency):
            raise SourceError(
                SourceFault.OTHER_CURRENCY, source.entity_id, f"{unit} is not {currency}"
            )
    prices, now_s = await PriceFeed(hass, config, side).async_read(now), now.timestamp()
    ahead = prices.curve.between(now_s, now_s + DAY_S)
    if not ahead.values.size:
        raise SourceError(SourceFault.OUTDATED, config[f"{side}_price_entity"])
    return replace(prices, curve=ahead)


def table_placeholders(curves: Sequence[Curve], now: datetime) -> dict[str, str]:
    """Return the cells of a table with a column for each curve, and a row for each change."""
    starts_s = {max(start_s, now.timestamp()) for curve in curves for start_s in _changes_s(curve)}
    rows = (
        f"| {_clock(start_s)} | {_cells(_price_at(curve, start_s) for curve in curves)} |"
        for start_s in sorted(starts_s)[:_ROWS]
    )
    return {
        "rows": "\n".join(rows),
        "lowest": _cells(curve.values.min() for curve in curves),
        "highest": _cells(curve.values.max() for curve in curves),
    }


def _changes_s(curve: Curve) -> Iterator[float]:
    last = None
    for start_s, end_s, price in slots(curve):
        if (start_s, price) != last:
            yield start_s
        last = end_s, price


def _clock(time_s: float) -> str:
    return f"{dt_util.as_local(dt_util.utc_from_timestamp(time_s)):%H:%M}"


def _price_at(curve: Curve, time_s: float) -> float | None:
    return next((price for start, end, price in slots(curve) if start <= time_s < end), None)


def _cells(prices: Iterable[float | None]) -> str:
    return " | ".join("?" if price is None else f"{price:z.4f}" for price in prices)
