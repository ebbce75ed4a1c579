"""Fixed and time-of-use tariffs."""

import math
import re
from dataclasses import dataclass
from datetime import datetime, tzinfo
from typing import Self

import numpy as np

from .arrays import Floats
from .curve import Curve
from .errors import InputError, require

_PERIOD = re.compile(r"(\d{1,2}):(\d{2})\s*=\s*(.+)")
_SATURDAY = 5

type Periods = tuple[tuple[int, float], ...]


def parse_periods(text: str) -> Periods:
    """Read "0.25" or "00:00=0.07,07:00=0.15" as (minute of the day, price), in order."""
    parts = [part.strip() for part in re.split(r"[,;\n]", text) if part.strip()]
    require(bool(parts), "the tariff is empty")
    if len(parts) == 1 and "=" not in parts[0]:
        return ((0, _price(parts[0])),)
    prices: dict[int, float] = {}
    for part in parts:
        if not (match := _PERIOD.fullmatch(part)):
            raise InputError(
                f"tariff period {part!r} is not like 07:00=0.15 (with a decimal point)"
            )
        hour, minute = int(match[1]), int(match[2])
        require(hour < 24 and minute < 60, f"tariff period {part!r} has no such time of day")
        require(hour * 60 + minute not in prices, f"the tariff has two prices at {part!r}")
        prices[hour * 60 + minute] = _price(match[3])
    return tuple(sorted(prices.items()))


def _price(text: str) -> float:
    try:
        price = float(text)
    except ValueError:
        price = math.nan
    require(math.isfinite(price), f"tariff price {text!r} is not a number")
    return price


def prices_at(periods: Periods, minutes_of_day: Floats) -> Floats:
    """Return the price at each time of day. The last period runs on past midnight."""
    starts, prices = np.array(periods, dtype=float).T
    at: Floats = prices[np.searchsorted(starts, minutes_of_day, side="right") - 1]
    return at


@dataclass(frozen=True)
class Tariff:
    """Prices for each kWh by local time of day."""

    weekdays: Periods
    weekends: Periods

    @classmethod
    def parse(cls, weekdays: str, weekends: str | None = None) -> Self:
        """Read a tariff. Without a text of their own, weekends are like weekdays."""
        return cls(parse_periods(weekdays), parse_periods(weekends or weekdays))

    def curve(self, start_s: float, end_s: float, zone: tzinfo) -> Curve:
        """Return the prices over a span of time, following the zone's clock changes."""
        # Every zone's offset is a multiple of 15 minutes, so no step straddles a change.
        step_s = 60 * math.gcd(15, *(minute for minute, _ in self.weekdays + self.weekends))
        starts_s = np.arange(start_s // step_s * step_s, end_s, step_s, dtype=float)
        local = [datetime.fromtimestamp(time_s, zone) for time_s in starts_s]
        minutes = np.array([time.hour * 60 + time.minute for time in local], dtype=float)
        weekend = [time.weekday() >= _SATURDAY for time in local]
        prices = np.where(
            weekend, prices_at(self.weekends, minutes), prices_at(self.weekdays, minutes)
        )
        return Curve(starts_s, starts_s + step_s, prices)
