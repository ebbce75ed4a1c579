"""Lays the next prices out as the rows of a Markdown table."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from homeassistant.util import dt as dt_util

from .price_preview import PricePreview

ROWS = 6


def table_placeholders(previews: Sequence[PricePreview], now: datetime) -> dict[str, str]:
    """Return the cells of a table with one column for each preview."""
    # As timestamps, since local times compare wrongly in the hour that a clock change repeats.
    starts_s = {max(slot.start.timestamp(), now.timestamp()) for p in previews for slot in p.slots}
    rows = (
        f"| {_clock(start_s)} | {_cells(_price_at(p, start_s) for p in previews)} |"
        for start_s in sorted(starts_s)[:ROWS]
    )
    return {
        "rows": "\n".join(rows),
        "lowest": _cells(preview.lowest for preview in previews),
        "highest": _cells(preview.highest for preview in previews),
    }


def _clock(time_s: float) -> str:
    return f"{dt_util.as_local(dt_util.utc_from_timestamp(time_s)):%H:%M}"


def _price_at(preview: PricePreview, time_s: float) -> float | None:
    prices = (s.price for s in preview.slots if s.start.timestamp() <= time_s < s.end.timestamp())
    return next(prices, None)


def _cells(prices: Iterable[float | None]) -> str:
    return " | ".join("?" if price is None else f"{price:z.4f}" for price in prices)
