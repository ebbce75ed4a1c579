"""Tells a load that no battery can hide, such as a car, from the rest of the home."""

import math
from collections import deque

import numpy as np

from ..model.arrays import Floats
from ..model.clock import HOUR_S, MeterClock

LARGE_KW = 6.0  # a car on 32 A draws 6.6 kW or more; an oven and a kettle together draw less
_STILL_LARGE_KW = 3.0  # a car that has been turned down, or that the sun feeds in part
_SUDDEN_S = 120.0  # a charger takes up to a minute to reach its power
_QUIET_S = 2.5 * HOUR_S
_SURE_S = 60.0
_LASTING_S = 1200.0  # longer than a shower, or than a hob and an oven are on together
_ALIKE_SHARE = 0.1
_BRIEF_LOADS = 4
_BUSY_KW = 2.5  # more than this beside it, and lasting, is a part of it
# At first less is: a charger may start gently, and a mean over its first interval holds a part.
_SETTLING_S = HOUR_S
_SETTLING_KW = 0.6
_FIRST_HOURS = 2
_STEADY_SHARE = 0.85
_USUAL_QUANTILE = 0.3  # low enough for a car that charges half of the time
_PART_KW = 1.0


class _Lowest:
    """The lowest value of about the last span, kept in a few pieces."""

    def __init__(self, span_s: float, pieces: int) -> None:
        self._piece_s = span_s / pieces
        self._lows: deque[float] = deque(maxlen=pieces + 1)
        self._piece, self._last = math.nan, math.inf

    def add(self, now_s: float, value: float) -> None:
        if (piece := now_s // self._piece_s) != self._piece:
            if not 0 < piece - self._piece < (self._lows.maxlen or 0):
                self._lows.clear()
            self._piece = piece
            self._lows.append(self._last)  # it has held until now
        self._lows[-1], self._last = min(self._lows[-1], value), value

    def value(self) -> float:
        return min(self._lows, default=0.0)


class LargeLoad:
    """Watches the net load for one that is large and lasts, and estimates its power.

    The estimate is held still, so that what the rest of the home does stays out of it.
    """

    def __init__(self) -> None:
        self._quiet, self._recent = _Lowest(_QUIET_S, 5), _Lowest(_SUDDEN_S, 2)
        self._brief_kw: deque[float] = deque(maxlen=_BRIEF_LOADS)
        self._base_kw = self._size_kw = self._known_kw = 0.0
        self._has_settled = False
        self._now_s = -math.inf
        self._sure_s = self._misfit_s = math.inf
        self.since_s = math.inf  # when the present one began
        self.power_kw = 0.0

    @property
    def is_imminent(self) -> bool:
        """Whether one has begun, and will be believed within a minute."""
        return self._now_s < self._sure_s <= self._now_s + _SURE_S

    def observe(self, now_s: float, load_kw: float, expected_kw: float) -> None:
        """Take in the net load, which holds until the next call, and its forecast."""
        is_break, self._now_s = not 0 <= now_s - self._now_s < _LASTING_S, now_s
        if self.since_s < math.inf:
            is_doubted = not self.power_kw and self._sure_s > self.since_s + _SURE_S
            needed_kw = LARGE_KW if is_doubted else _STILL_LARGE_KW
            if not is_break and load_kw - self._base_kw >= needed_kw:
                if self.power_kw:
                    self._follow(now_s, load_kw)
                elif now_s >= self._sure_s:
                    self._believe(now_s, load_kw)
                return
            self._end(now_s)
        # What the forecast expects, the plan has made room for.
        if load_kw - max(expected_kw, 0.0) >= _STILL_LARGE_KW and self._begins(now_s, load_kw):
            return
        self._quiet.add(now_s, load_kw)
        self._recent.add(now_s, load_kw)

    def _begins(self, now_s: float, load_kw: float) -> bool:
        # Solar power goes to the large load first, so only what the grid gives is counted.
        self._base_kw = max(self._quiet.value(), 0.0)
        size_kw, is_sudden = load_kw - self._base_kw, load_kw - self._recent.value() >= LARGE_KW
        if size_kw < (_STILL_LARGE_KW if is_sudden else LARGE_KW):
            return False
        self.since_s, self._size_kw = now_s, size_kw
        self._sure_s = now_s + (_SURE_S if is_sudden else _LASTING_S)
        return True

    def _believe(self, now_s: float, load_kw: float) -> None:
        self._size_kw = size_kw = load_kw - self._base_kw
        is_young = now_s < self.since_s + _LASTING_S
        if is_young and any(_are_alike(size_kw, brief_kw) for brief_kw in self._brief_kw):
            self._sure_s = self.since_s + _LASTING_S  # it was a shower last time
        else:
            self.power_kw = self._known_kw if self._fits_known(load_kw) else size_kw

    def _follow(self, now_s: float, load_kw: float) -> None:
        size_kw, is_settling = load_kw - self._base_kw, now_s < self.since_s + _SETTLING_S
        if is_settling and self._known_kw > self.power_kw and self._fits_known(load_kw):
            self.power_kw = self._known_kw
        elif not is_settling and not self._has_settled:
            self._known_kw, self._has_settled = self.power_kw, True
        beside_kw = _SETTLING_KW if is_settling else _BUSY_KW
        if self.power_kw <= load_kw and size_kw <= self.power_kw + beside_kw:
            self._misfit_s = math.inf
            return
        self._misfit_s = min(self._misfit_s, now_s)
        if now_s - self._misfit_s >= (_SURE_S if load_kw < self.power_kw else _LASTING_S):
            self.power_kw, self._misfit_s = size_kw, math.inf

    def _fits_known(self, load_kw: float) -> bool:
        """Tell whether the last one's power will do, which gives the meter the same readings."""
        return self._known_kw <= load_kw and _are_alike(load_kw - self._base_kw, self._known_kw)

    def _end(self, now_s: float) -> None:
        if now_s - self.since_s >= _LASTING_S:
            others = [kw for kw in self._brief_kw if not _are_alike(self._size_kw, kw)]
            self._brief_kw = deque(others, maxlen=_BRIEF_LOADS)
        elif self.power_kw:
            self._brief_kw.append(self._size_kw)
        self.since_s = self._sure_s = self._misfit_s = math.inf
        self.power_kw, self._has_settled = 0.0, False


def _are_alike(one_kw: float, other_kw: float) -> bool:
    return math.isclose(one_kw, other_kw, rel_tol=_ALIKE_SHARE)


def dies_down(clock: MeterClock, load_kwh: Floats) -> bool:
    """Tell whether a spell of large load went on for hours below the power at which it began.

    Storage heaters do, and a car does not. What is not steady cannot be set aside at one power.
    """
    first = clock.count(_FIRST_HOURS)
    later_kwh = load_kwh[first : -clock.count(1)]
    return bool(
        later_kwh.size and np.median(later_kwh) < _STEADY_SHARE * np.quantile(load_kwh[:first], 0.7)
    )


def without_large_loads(clock: MeterClock, net_load_kwh: Floats) -> Floats:
    """Return a history of the rest of the home, which is taken to have been as usual meanwhile."""
    load_kw, rest_kwh = net_load_kwh / clock.hours, net_load_kwh.copy()
    if not (load_kw >= LARGE_KW).any():
        return rest_kwh
    usual_kw = max(float(np.nanquantile(load_kw, _USUAL_QUANTILE)), 0.0)
    is_high = np.pad(load_kw >= usual_kw + _STILL_LARGE_KW, 1)
    for start, stop in np.flatnonzero(np.diff(is_high)).reshape(-1, 2):
        large_s = np.count_nonzero(load_kw[start:stop] >= usual_kw + LARGE_KW) * clock.interval_s
        if large_s >= _LASTING_S and not dies_down(clock, load_kw[start:stop]):
            # A mean over the hour in which it began or ended holds a part of it.
            near = slice(max(start - clock.count(1), 0), stop + clock.count(1))
            rest_kwh[near][load_kw[near] > usual_kw + _PART_KW] = usual_kw * clock.hours
    return rest_kwh
