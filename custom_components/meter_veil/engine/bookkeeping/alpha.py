"""Learns α, the level of the covering code's high word, and then holds it still."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..forecast.forecaster import GUESSED_LOAD_KW
from ..model.arrays import Floats
from ..model.battery import highest_level_kwh
from ..model.bins import BIN_KWH, whole_bins_kwh
from ..model.settings import Settings
from .prices import daily_pattern

# α covers the higher share of the home's intervals. Where that would fill the battery within a few
# hours, and so leave the plan little choice, it goes down as far as the lower share.
_COVERED_SHARES = (0.95, 0.99)
_FILL_HOURS = 5
_RUNG_RATIO = 2**0.25
_GUESSED_KW = 2.0
# A change teaches the meter a new level, which costs tens of bits. So α stays while what is wanted
# lies between these shares of it. A holiday must not lower it, but a first guess may go.
_KEPT_SHARES, _YOUNG_KEPT_SHARES = (0.45, 1.5), (0.75, 1.3)
_YOUNG_DAYS = 7
_SPREAD_SHARE = 0.1  # of the budget may go on charging beyond the cheapest hours
_BUSY_DAY_RATIO = 1.25  # to the usual day, with the battery's losses


class Alpha:
    """As in the paper, it is the household's high load and not the inverter's power."""

    def __init__(self) -> None:
        self.kwh: float | None = None
        self._is_young = True
        self._day = -1

    def review(
        self, settings: Settings, past: range, net_load_kwh: Floats, prices: Floats, peak_kw: float
    ) -> float:
        """Return α, given the load's history, a usual day's prices and the peak that is allowed."""
        clock = settings.clock
        top_kwh = highest_level_kwh(settings.battery, clock.hours)
        top_kwh = min(top_kwh, whole_bins_kwh(peak_kw * clock.hours))
        if (day := clock.day_of(past.stop).start) != self._day or self.kwh is None:
            wanted_kwh = _wanted_kwh(settings, past, net_load_kwh, prices, top_kwh)
            low, high = _YOUNG_KEPT_SHARES if self._is_young else _KEPT_SHARES
            if self.kwh is None or not low < wanted_kwh / self.kwh < high:
                self.kwh = wanted_kwh
            known_days = np.count_nonzero(~np.isnan(net_load_kwh)) / clock.per_day
            self._day, self._is_young = day, bool(known_days < _YOUNG_DAYS)
        self.kwh = min(self.kwh, top_kwh)
        return self.kwh

    def dump(self) -> dict[str, Any]:
        """Return what was learned as JSON-ready data."""
        return {"kwh": self.kwh, "is_young": self._is_young, "day": self._day}

    def load(self, data: Mapping[str, Any]) -> None:
        """Take back what `dump` gave."""
        self.kwh = None if data["kwh"] is None else max(float(data["kwh"]), BIN_KWH)
        self._is_young, self._day = bool(data["is_young"]), int(data["day"])


def _wanted_kwh(
    settings: Settings, past: range, net_load_kwh: Floats, prices: Floats, top_kwh: float
) -> float:
    clock = settings.clock
    wanted_kwh, known_kwh = _GUESSED_KW * clock.hours, net_load_kwh[~np.isnan(net_load_kwh)]
    if len(known_kwh) >= clock.per_day:
        usual_kwh = daily_pattern(clock, past, net_load_kwh)
        pulses = settings.control.easy_pulses if settings.control else math.inf
        filling_kwh = settings.battery.usable_kwh / _FILL_HOURS * clock.hours
        wanted_kwh = max(
            float(np.clip(filling_kwh, *np.quantile(np.abs(known_kwh), _COVERED_SHARES))),
            _for_cheap_hours_kwh(settings, usual_kwh, prices, top_kwh),
            _BUSY_DAY_RATIO * float(usual_kwh.sum()) / pulses,
            4 * BIN_KWH,
        )
    else:
        usual_kwh = np.full(clock.per_day, GUESSED_LOAD_KW * clock.hours)
        wanted_kwh = max(wanted_kwh, _for_cheap_hours_kwh(settings, usual_kwh, prices, top_kwh))
    rungs = max(round(math.log(top_kwh / wanted_kwh, _RUNG_RATIO)), 0)
    return max(round(top_kwh / _RUNG_RATIO**rungs / BIN_KWH), 1) * BIN_KWH


def _for_cheap_hours_kwh(
    settings: Settings, usual_kwh: Floats, prices: Floats, top_kwh: float
) -> float:
    """Return the lowest level that draws a day's energy for little more than the highest does."""
    battery, order = settings.battery, np.argsort(prices, kind="stable")
    day_kwh = _BUSY_DAY_RATIO * usual_kwh.sum()
    counts = np.arange(1, len(prices) + 1)
    # What the battery cannot carry is drawn at the time of use, whatever α is.
    shifted_kwh = battery.usable_kwh + np.maximum(usual_kwh[order], 0).cumsum()
    shifted_kwh = np.maximum(np.minimum(shifted_kwh, day_kwh), 0)
    levels_kwh = shifted_kwh / counts
    costs = levels_kwh * prices[order].cumsum() + (day_kwh - shifted_kwh) * prices.mean()
    least = costs[levels_kwh <= max(top_kwh, levels_kwh[-1])].min()
    is_cheap = costs <= least + _SPREAD_SHARE * settings.budget_per_day + 1e-9
    return float(levels_kwh[is_cheap].min())
