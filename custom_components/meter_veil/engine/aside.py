"""Leaves a large load to the grid, so that the battery goes on hiding the rest of the home.

The meter then records the request plus that load, at a power that is held still. The plan and the
forecast know only the rest.
"""

import math
from dataclasses import replace

from .forecast.large_load import LargeLoad
from .model.bins import BIN_KWH
from .model.choice import Choice
from .model.clock import HOUR_S, MeterClock
from .model.meter import Meter
from .model.request import Request, fixed_power

_HELD_KW = 0.25  # a charger's power wavers by less, and its standby draw is less
_SPARED_KWH = 0.25  # this much may go astray before a change of its power is worth a scarce write
_STEADY_KW = 0.4
_LEAST_FUSE_KW = 0.1
_REPLAN_KW = 1.0


class Aside:
    """The load that is set aside: what a sensor names, and any large one that is found."""

    def __init__(self, clock: MeterClock, meter: Meter) -> None:
        self._clock = clock
        self._meter = meter
        self._found = LargeLoad()
        self._now_s = -math.inf
        self._astray_kw = self._astray_kwh = 0.0
        self._steady_kw = math.nan
        self.named_kw = 0.0  # as the caller's sensors show it
        self.named_s = -math.inf  # when they last showed any
        self.power_kw = 0.0

    @property
    def is_imminent(self) -> bool:
        """Whether a load is about to be set aside."""
        return self._found.is_imminent

    def observe(
        self, now_s: float, net_load_kw: float, expected_kw: float, *, is_sparing: bool
    ) -> None:
        """Take in the net load, which holds until the next call, and its forecast."""
        if 0 < self._now_s - now_s < self._clock.interval_s:
            return  # a flow that was seen when it was steered
        # What the sun gives to such a load does not come from the grid.
        drawn_kw, found = max(net_load_kw, 0.0), self._found
        named_kw, was_found = min(self.named_kw, drawn_kw), found.power_kw
        found.observe(now_s, net_load_kw - named_kw, expected_kw)
        if named_kw >= _HELD_KW:
            self.named_s = now_s
        if found.power_kw and not was_found:
            self._book_since(found.since_s)
        wanted_kw = min(named_kw + found.power_kw, drawn_kw)
        if self._astray_kw:
            self._astray_kwh += self._astray_kw * max(now_s - self._now_s, 0.0) / HOUR_S
        self._now_s, self._astray_kw = now_s, wanted_kw - self.power_kw
        if wanted_kw < _HELD_KW:
            self.power_kw = self._astray_kw = self._astray_kwh = 0.0
            self._steady_kw = math.nan
        elif abs(self._astray_kw) >= _HELD_KW and not (
            is_sparing and self.power_kw and abs(self._astray_kwh) < _SPARED_KWH
        ):
            self.power_kw = _whole_bins(wanted_kw * self._clock.hours) / self._clock.hours
            self._astray_kw = self._astray_kwh = 0.0

    def on_top(self, request: Request, index: int) -> Request:
        """Return what the meter must record in an interval, for the rest to meet its request."""
        tally, coming_s, past_kwh = self._meter.tally, float(self._clock.interval_s), 0.0
        if tally.index == index:
            coming_s, past_kwh = coming_s - tally.covered_s, tally.aside_kwh
        if not (aside_kwh := past_kwh + self.power_kw * coming_s / HOUR_S):
            return request
        # What the battery was to export would go into that load.
        return replace(request, grid_kwh=max(request.grid_kwh, 0.0) + _whole_bins(aside_kwh))

    def steady_request(self, choice: Choice) -> Request:
        """Return one battery power that meets a request on average, and changes seldom."""
        request = choice.request
        power_kw = (max(request.grid_kwh, 0.0) - max(choice.expected_kwh, 0.0)) / self._clock.hours
        power_kw = min(max(power_kw, request.battery_min_kw), request.battery_max_kw)
        if not abs(power_kw - self._steady_kw) < _STEADY_KW:
            self._steady_kw = round(power_kw, 1)
        return fixed_power(self._steady_kw)

    def room_kw(self, fuse_kw: float, peak_kw: float) -> float:
        """Return what the fuse and the peak leave for the rest. Nobody knows for how long."""
        if not self.power_kw:
            return fuse_kw
        return max(min(fuse_kw, peak_kw) - self.power_kw, min(_LEAST_FUSE_KW, fuse_kw))

    def outdates(self, planned_kw: float, fuse_kw: float, peak_kw: float) -> bool:
        """Tell whether that room is no longer what a plan took it to be."""
        return not math.isclose(planned_kw, self.room_kw(fuse_kw, peak_kw), abs_tol=_REPLAN_KW)

    def _book_since(self, since_s: float) -> None:
        """Set aside what the grid gave to a load in this interval before it was believed."""
        tally = self._meter.tally
        passed_s = min(max(self._meter.until_s - since_s, 0.0), tally.covered_s)
        tally.aside_kwh += min(self._found.power_kw * passed_s / HOUR_S, tally.rest.import_kwh)


def _whole_bins(energy_kwh: float) -> float:
    return round(energy_kwh / BIN_KWH) * BIN_KWH
