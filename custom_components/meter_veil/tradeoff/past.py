"""Gathers the load and the prices of the last weeks."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import Part
from ..engine.bookkeeping.prices import PriceBook, daily_pattern
from ..engine.controller import Controller
from ..engine.model.arrays import Floats
from ..engine.model.clock import MeterClock
from ..engine.model.curve import Curve
from ..engine.model.tariff import Tariff
from ..engine.simulation.replay import Recording
from ..engine.simulation.tradeoff import MOST_DAYS
from ..outlook.config import Side, price_config
from ..outlook.errors import SourceError
from ..outlook.tariffs import TypedPrices
from ..readings.history import async_net_load_history
from ..readings.sensors import sensors_from

_STEP_MINUTES = 5  # of the recorder's finest statistics


@dataclass(frozen=True)
class Past:
    """A recording, and the time from which its prices are the ones that really held."""

    recording: Recording
    prices_known_from_s: float


async def async_read_past(
    hass: HomeAssistant, entry: ConfigEntry, controller: Controller, now_s: float
) -> Past:
    """Join the recorder's history with the controller's own books."""
    settings, books, clock = controller.settings, controller.books, controller.settings.clock
    sensors = sensors_from(entry.data[Part.SENSORS], settings.battery.capacity_kwh)
    recorded_kw = await async_net_load_history(hass, sensors, now_s)
    now = clock.index(now_s)
    past = range(now - MOST_DAYS * clock.per_day, now)
    load_kw = _finest(clock, past, recorded_kw, books.whole_load_kwh(past) / clock.hours)
    # On its last afternoon, a replay is told the next day's prices.
    span, config = range(past.start, now + 2 * clock.per_day), entry.options[Part.PRICES]
    prices = partial(_async_prices, hass, clock, span, config)
    import_price, import_from_s = await prices("import", books.import_prices)
    export_price, export_from_s = await prices("export", books.export_prices)
    return Past(Recording(load_kw, import_price, export_price), max(import_from_s, export_from_s))


def _finest(clock: MeterClock, span: range, recorded_kw: Curve, booked_kw: Floats) -> Curve:
    """Prefer five-minute means to the books' intervals, and those to hourly means."""
    steps = clock.interval_minutes // _STEP_MINUTES
    edges_s = np.linspace(
        clock.start_s(span.start), clock.start_s(span.stop), len(span) * steps + 1
    )
    fine_kw = recorded_kw.means(edges_s).reshape(-1, steps)
    use_books = ~(np.ptp(fine_kw, axis=1) > 1e-7) & ~np.isnan(booked_kw)
    fine_kw[use_books] = booked_kw[use_books, None]
    return Curve.from_edges(edges_s, fine_kw.ravel())


async def _async_prices(
    hass: HomeAssistant,
    clock: MeterClock,
    span: range,
    config: Mapping[str, Any],
    side: Side,
    book: PriceBook,
) -> tuple[Curve, float]:
    """Return a tariff's prices, or the booked ones with their daily pattern for all other days."""
    edges_s = clock.edges_s(span)
    if isinstance(price_config(config, side), Tariff):
        with suppress(SourceError):  # without its holidays, the booked prices are the better guess
            curve = await TypedPrices(hass, config, side).async_curve(edges_s[0], edges_s[-1])
            return curve, float(edges_s[0])
    prices = book.known.read(span)
    if not (known := ~np.isnan(prices)).any():
        return Curve.from_slots([]), float(edges_s[-1])
    filled = np.where(known, prices, daily_pattern(clock, span, prices)[clock.slots(span)])
    return Curve.from_edges(edges_s, filled), float(edges_s[known.argmax()])
