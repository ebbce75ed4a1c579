"""Steers an interval's energy onto its request."""

import math

from .model.bins import BIN_KWH
from .model.clock import HOUR_S
from .model.limits import Limits, allowed_range_kw
from .model.meter import Meter
from .model.request import Request
from .model.settings import Settings
from .model.signals import Setpoint

_TOP_UP_S = 120
_SPARED_BINS = 0.5
_LAST_TRIM_S = 60


class Tracker:
    """The source of setpoints: it makes up for lag and spikes in the rest of the interval."""

    def __init__(self, settings: Settings, meter: Meter) -> None:
        self._battery = settings.battery
        self._clock = settings.clock
        self.delay_s = settings.delay_s
        # A late battery lets each rise in load through. One bin is kept in hand for the last ones.
        self._holds_back = settings.delay_s > 0 and not settings.writes_are_scarce
        self._is_sparing = settings.control is not None and settings.writes_are_scarce
        self._held: tuple[int, Request, float] | None = None  # an interval's grid target
        self.peak_kwh = math.inf  # an open request imports no more, as long as the battery lasts
        self._meter = meter
        self.last_power_kw = 0.0

    def setpoint(
        self,
        request: Request,
        now_s: float,
        net_load_kw: float,
        stored_kwh: float,
        hold_s: float,
        early_s: float = 0.0,
    ) -> Setpoint:
        """Return the command for the next `hold_s` seconds, to meet a request `early_s` early.

        The battery's own limits are left to it: only by asking for more are they seen to go.
        """
        target_kw = self._grid_target_kw(request, now_s, net_load_kw, hold_s, early_s)
        is_new = False
        if self._is_sparing:
            target_kw, is_new = self._spare_writes(request, now_s, target_kw)
        wanted_kw = target_kw - net_load_kw
        hours = (hold_s + self.delay_s) / HOUR_S
        low_kw, high_kw = allowed_range_kw(self._battery, net_load_kw, stored_kwh, hours)
        power_kw = min(max(wanted_kw, request.battery_min_kw), request.battery_max_kw)
        if not request.is_flat and self._nears_peak(now_s, net_load_kw + power_kw, hold_s):
            target_kw = 0.0
            power_kw = wanted_kw = -net_load_kw
        power_kw = min(max(power_kw, low_kw), high_kw)
        holds_grid = power_kw == wanted_kw
        self.last_power_kw = power_kw
        grid_kw = target_kw if holds_grid else net_load_kw + power_kw
        return Setpoint(grid_kw, power_kw, holds_grid, on_time=is_new)

    def is_at_risk(
        self,
        request: Request,
        now_s: float,
        net_load_kw: float,
        stored_kwh: float,
        limits: Limits = (),
    ) -> bool:
        """Tell whether a flat request is missed already, or will be if the load stays as it is."""
        tally = self._meter.tally
        if not request.is_flat or tally.index != self._clock.index(now_s + self.delay_s):
            return False
        if tally.has_passed(request.grid_kwh):
            return True
        missing_kwh, left_s = self.missing_kwh(request, now_s, net_load_kw)
        hours = left_s / HOUR_S
        low_kw, high_kw = allowed_range_kw(self._battery, net_load_kw, stored_kwh, hours, limits)
        needed_kwh = math.copysign(missing_kwh, request.grid_kwh) - net_load_kw * hours
        return not low_kw * hours - BIN_KWH / 2 <= needed_kwh <= high_kw * hours + BIN_KWH / 2

    def _nears_peak(self, now_s: float, grid_kw: float, hold_s: float) -> bool:
        tally, acts_s = self._meter.tally, now_s + self.delay_s
        if tally.aside_kwh:
            return False  # the battery is not to feed that load, whatever the peak
        import_kwh = tally.import_kwh if tally.index == self._clock.index(acts_s) else 0.0
        ahead_kwh = grid_kw * (hold_s + self.delay_s) / HOUR_S
        return grid_kw > 0 and import_kwh + ahead_kwh > self.peak_kwh

    def _spare_writes(self, request: Request, now_s: float, target_kw: float) -> tuple[float, bool]:
        """Return a target that moves only where the reading would leave its bin, and if it did."""
        clock, acts_s = self._clock, now_s + self.delay_s
        index = clock.index(acts_s)
        left_s = clock.start_s(index + 1) - acts_s
        is_new = self._held is None or self._held[:2] != (index, request)
        held_kw = request.grid_kwh / clock.hours if is_new or not self._held else self._held[2]
        is_off = abs(target_kw - held_kw) * left_s / HOUR_S > _SPARED_BINS * BIN_KWH
        is_trimmed = is_off and (is_new or left_s > _LAST_TRIM_S)
        self._held = index, request, target_kw if is_trimmed else held_kw
        return self._held[2], is_new or is_trimmed

    def _grid_target_kw(
        self, request: Request, now_s: float, net_load_kw: float, hold_s: float, early_s: float
    ) -> float:
        if not request.grid_kwh:
            return 0.0  # neither register can be turned back, so there is nothing to make up
        missing_kwh, left_s = self.missing_kwh(request, now_s, net_load_kw)
        left_s, whole_s = left_s - early_s, self._clock.interval_s - early_s
        even_kw = abs(request.grid_kwh) / (whole_s / HOUR_S)
        top_up_s = max(_TOP_UP_S, 2 * hold_s)
        if self._holds_back and left_s > top_up_s and even_kw * top_up_s < BIN_KWH * HOUR_S:
            missing_kwh, left_s = missing_kwh - BIN_KWH, left_s - top_up_s
            even_kw = (abs(request.grid_kwh) - BIN_KWH) * HOUR_S / (whole_s - top_up_s)
        # The last seconds get no larger correction than one whole turn could make.
        correction_kw = (missing_kwh * HOUR_S - even_kw * left_s) / max(left_s, hold_s)
        return math.copysign(max(even_kw + correction_kw, 0.0), request.grid_kwh)

    def missing_kwh(
        self, request: Request, now_s: float, net_load_kw: float
    ) -> tuple[float, float]:
        """Return what the request's register lacks once a new command acts, and the time left."""
        clock, tally = self._clock, self._meter.tally
        acts_s = now_s + self.delay_s
        index = clock.index(acts_s)
        passed_s = unseen_s = acts_s - clock.start_s(index)
        sign = 1 if request.grid_kwh > 0 else -1
        missing_kwh = abs(request.grid_kwh)
        if tally.index == index:
            missing_kwh -= tally.import_kwh if sign > 0 else tally.export_kwh
            unseen_s -= tally.covered_s
        # The last command is still on its way. Earlier unseen time is taken to have been on course.
        on_its_way_s = min(unseen_s, self.delay_s)
        missing_kwh -= max(sign * (net_load_kw + self.last_power_kw), 0.0) * on_its_way_s / HOUR_S
        missing_kwh -= abs(request.grid_kwh) * (unseen_s - on_its_way_s) / clock.interval_s
        return max(missing_kwh, 0.0), clock.interval_s - passed_s
