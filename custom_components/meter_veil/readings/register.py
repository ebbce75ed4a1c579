"""Follows one energy counter, and works out where it stood at each edge between intervals."""

import math
from typing import NamedTuple

from ..engine.model.bins import BIN_KWH
from ..engine.model.clock import DAY_S, HOUR_S, MeterClock

CLOSE_S = 130  # reports up to two minutes apart can be interpolated
MAX_WAIT_S = 2 * DAY_S

_NEAR_EDGE_S = 30  # some meters report only once an interval, just after its end
_MAX_KW = 100  # more than a home's connection carries
_JITTER_KWH = BIN_KWH / 2


class EdgeTotal(NamedTuple):
    """A total at one moment. Totals can be subtracted only within one run."""

    run: int
    kwh: float


class Register:
    """One counter. An edge is in `marks` only if the reports around it pin its total down."""

    def __init__(self, clock: MeterClock) -> None:
        self.marks: dict[int, EdgeTotal] = {}  # by the interval that starts there
        self.reported_s = -math.inf
        self.owed_from_s = math.inf  # since when the grid power says that it should have moved
        self._clock = clock
        self.total = EdgeTotal(0, 0.0)
        self._shown_kwh = math.nan
        self._before_reset_kwh = math.inf
        self._was_away = True
        # What close reports have shown: how often the sensor is read, and how far it then moves.
        self._period_s = float(CLOSE_S)
        self._largest_step_kwh = 0.0
        self._silence_means_rest = True
        self._rested_until_s = -math.inf

    def report(self, time_s: float, shown_kwh: float) -> None:
        """Take the sensor's value. NaN stands for a sensor that has none."""
        if math.isnan(shown_kwh):
            self._was_away = True
            return
        if time_s >= self.owed_from_s and shown_kwh == self._shown_kwh:
            return  # a cached or coarse value proves no rest
        if (step_kwh := self._step_kwh(time_s, shown_kwh)) is None:
            self.total, self._shown_kwh = EdgeTotal(self.total.run + 1, 0.0), shown_kwh
        else:
            self._advance(time_s, step_kwh)
        self.reported_s, self._was_away = time_s, False

    def hear_meter(self, time_s: float) -> None:
        """Note that another register reported. If this one stays silent, it is at rest."""
        if self._silence_means_rest and not self._was_away and time_s < self.owed_from_s:
            self._rested_until_s = time_s

    def settle(self, index: int, now_s: float) -> bool:
        """Mark an edge if a rest covers it. Tell whether all that can be known of it is."""
        edge_s = self._clock.start_s(index)
        if self.reported_s >= edge_s or index in self.marks:
            return True
        if self._rested_until_s >= edge_s and now_s >= edge_s + CLOSE_S and not self._was_away:
            self.marks[index] = self.total
            return True
        return now_s >= min(edge_s + MAX_WAIT_S, max(edge_s, self.owed_from_s) + CLOSE_S)

    def _step_kwh(self, time_s: float, shown_kwh: float) -> float | None:
        """Return the energy since the last report, or None if the count is broken."""
        step_kwh, gap_s = shown_kwh - self._shown_kwh, time_s - self.reported_s
        if math.isnan(step_kwh) or gap_s < 0:
            return None
        if -_JITTER_KWH <= step_kwh <= 0:
            return 0.0  # the higher value stays, so that the way back up is not counted
        before_reset_kwh, self._before_reset_kwh = self._before_reset_kwh, math.inf
        if shown_kwh >= before_reset_kwh:
            return None  # it was no reset, only a wrong zero
        if step_kwh < 0:
            # A restart from zero loses nothing if the count was known until just before it.
            gap_s = time_s - max(self.reported_s, self._rested_until_s)
            if not 0 <= shown_kwh < self._shown_kwh / 2 or gap_s > CLOSE_S or self._was_away:
                return None
            step_kwh, self._before_reset_kwh = shown_kwh, self._shown_kwh
        self._shown_kwh = shown_kwh
        return step_kwh if step_kwh <= BIN_KWH + _MAX_KW * max(gap_s, 10) / HOUR_S else None

    def _advance(self, time_s: float, step_kwh: float) -> None:
        before, gap_s = self.total, time_s - self.reported_s
        self.total = EdgeTotal(before.run, before.kwh + step_kwh)
        if gap_s <= CLOSE_S:
            if step_kwh and not self._was_away:
                self._period_s = gap_s
                self._largest_step_kwh = max(self._largest_step_kwh, step_kwh)
            self._mark_edges(time_s, before, self.reported_s)
            return
        # A sensor that writes only on change ends a rest with one ordinary step. One that was
        # stuck ends its silence with all that it missed.
        was_stuck = self._was_away or time_s - self.owed_from_s > CLOSE_S
        ordinary_kwh = 0.0 if was_stuck else 1.5 * self._largest_step_kwh
        is_rest = step_kwh <= max(BIN_KWH, ordinary_kwh)
        if not self._was_away:
            self._silence_means_rest = is_rest
        if is_rest:
            self._mark_edges(time_s, before, time_s - self._period_s)
        else:
            self._mark_nearest(time_s, before)

    def _mark_edges(self, time_s: float, before: EdgeTotal, moving_from_s: float) -> None:
        for index in self._edges_until(time_s):
            share = max(self._clock.start_s(index) - moving_from_s, 0) / (
                time_s - moving_from_s or 1
            )
            kwh = before.kwh + share * (self.total.kwh - before.kwh)
            self.marks.setdefault(index, EdgeTotal(before.run, kwh))

    def _mark_nearest(self, time_s: float, before: EdgeTotal) -> None:
        self._rested_until_s = -math.inf
        for index in self._edges_until(time_s):
            edge_s = self._clock.start_s(index)
            # Had it been taken for resting, all that it missed would land in one interval.
            self.marks.pop(index, None)
            if edge_s - self.reported_s <= _NEAR_EDGE_S:
                self.marks[index] = before
            elif time_s - edge_s <= _NEAR_EDGE_S and not self._was_away:
                self.marks[index] = self.total

    def _edges_until(self, time_s: float) -> range:
        first = self._clock.index(max(self.reported_s, time_s - MAX_WAIT_S)) + 1
        return range(first, self._clock.index(time_s) + 1)
