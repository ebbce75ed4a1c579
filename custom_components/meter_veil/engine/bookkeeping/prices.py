"""Known prices, and a stand-in for those not yet published."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..model.arrays import Floats
from ..model.clock import MeterClock
from ..model.curve import Curve
from ..model.series import Series

_PATTERN_DAYS = 7
_AHEAD_DAYS = 3


def daily_pattern(clock: MeterClock, span: range, prices: Floats) -> Floats:
    """Return each slot's mean price, or the overall mean where it has none. One must be known."""
    known = ~np.isnan(prices)
    slots = clock.slots(span)[known]
    counts = np.bincount(slots, minlength=clock.per_day)
    means = np.bincount(slots, prices[known], clock.per_day) / np.maximum(counts, 1)
    return np.where(counts > 0, means, prices[known].mean())


class PriceBook:
    """One kind of price, for the last week and the days ahead."""

    def __init__(self, clock: MeterClock) -> None:
        self._clock = clock
        self.known = Series((_PATTERN_DAYS + 2 * _AHEAD_DAYS) * clock.per_day)

    def learn(self, now: int, curve: Curve, watched: range = range(0)) -> bool:
        """Take in a curve. Tell whether it changes any price in the watched span."""
        span, before = self._around(now), self.known.read(watched)
        self.known.write(span.start, curve.means(self._clock.edges_s(span)))
        return not np.allclose(before, self.known.read(watched), rtol=0, atol=1e-6, equal_nan=True)

    def at(self, index: int) -> float:
        """Return one interval's price, or its stand-in."""
        price = self.known[index]
        return float(self.expected(range(index, index + 1))[0]) if math.isnan(price) else price

    def expected(self, span: range) -> Floats:
        """Return prices, with the last week's mean for that time of day where one is not known.

        They are NaN only if no price of the last week is known at all.
        """
        prices = self.known.read(span)
        around = self._around(span.start)
        seen = self.known.read(around)
        if np.isnan(seen).all():
            return prices
        pattern = daily_pattern(self._clock, around, seen)
        return np.where(np.isnan(prices), pattern[self._clock.slots(span)], prices)

    def usual_day(self, now: int) -> Floats:
        """Return each slot's mean price of the last week. One price must be known."""
        around = self._around(now)
        return daily_pattern(self._clock, around, self.known.read(around))

    def known_until(self, now: int) -> int:
        """Return the first interval from now on whose price is a stand-in."""
        ahead = self.known.read(range(now, self._around(now).stop + 1))
        return now + int(np.argmax(np.isnan(ahead)))

    def dump(self) -> dict[str, Any]:
        """Return the prices as JSON-ready data."""
        return self.known.dump()

    def load(self, data: Mapping[str, Any]) -> None:
        """Read the data that `dump` returned."""
        self.known.load(data)

    def _around(self, now: int) -> range:
        per_day = self._clock.per_day
        return range(now - _PATTERN_DAYS * per_day, now + _AHEAD_DAYS * per_day)
