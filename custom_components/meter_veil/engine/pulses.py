"""Meets a request with a battery that has only self-consumption and a forced power.

The meter records each interval's total and nothing else. So the battery is forced from the
interval's start, and returns to self-consumption at the moment when the register reaches the
request. The load only moves that moment.
"""

import math

from .bookkeeping.latency import Latency
from .edges import Edges
from .model.bins import BIN_KWH
from .model.clock import DAY_S, HOUR_S
from .model.meter import Meter
from .model.request import Request
from .model.settings import Settings
from .model.signals import Setpoint

_LEAST_KWH = 0.5 * BIN_KWH  # a smaller shortfall reads the same
_MOST_PULSES = 3  # in one interval; a link that keeps missing must not climb from level to level
_SPARE_SHARE = 0.1  # of an interval, in case the load is lower or the start is late
_SCATTER_KWH = 0.2 * BIN_KWH  # what the link's scatter may cost at each end of a pulse
_LEAST_KW = 0.5
_FUSE_ROOM_KW = 2.5  # a kettle must not make the power be written again
_KEPT_RATIO = 1.3
_POWER_MEMORY_S = DAY_S + 2 * HOUR_S


def quiet_power_kw(scatter_s: float) -> float:
    """Return the highest power at which the link's scatter stays within a bin."""
    return max(_SCATTER_KWH * HOUR_S / max(scatter_s, 0.1), _LEAST_KW)


def needed_power_kw(grid_kwh: float, hours: float) -> float:
    """Return the power that meets a request in good time in an empty house."""
    return abs(grid_kwh) / hours / (1 - _SPARE_SHARE)


class Pulses:
    """Starts and ends pulses. Their power is held from one to the next, to spare the writes."""

    def __init__(self, settings: Settings, meter: Meter, edges: Edges, latency: Latency) -> None:
        self._battery = settings.battery
        self._clock = settings.clock
        self._stated_delay_s = settings.delay_s
        self._meter = meter
        self._edges = edges
        self._latency = latency
        self._sizes_kw = {1: 0.0, -1: 0.0}
        self._needed_s = {1: -math.inf, -1: -math.inf}  # when that much power was last needed
        self._sign = 0  # of the running pulse
        self._index = self._count = 0  # the last pulse's interval, and how many that has had
        self._switched_s = -math.inf
        self.wake_s = math.inf  # when the next start or end is due

    def drop(self) -> None:
        """Note that another kind of command has taken over."""
        self._sign, self.wake_s = 0, math.inf

    def setpoint(
        self,
        request: Request,
        index: int,
        now_s: float,
        net_load_kw: float,
        stored_kwh: float,
        *,
        may_start: bool,
    ) -> Setpoint:
        """Return the command for an interval's flat request. Call again at `wake_s`."""
        sign, was_running = (request.grid_kwh > 0) - (request.grid_kwh < 0), self._sign
        missing_kwh, self.wake_s = self._missing_kwh(request, index, now_s), math.inf
        if was_running:
            end_s = self._end_s(now_s, missing_kwh, net_load_kw)
            is_over = (sign, index) != (was_running, self._index) or now_s >= end_s
            if is_over or not self._fit_power(now_s, net_load_kw, stored_kwh):
                self._sign = 0
        elif may_start and missing_kwh > _LEAST_KWH and self._edges_allow(index):
            self._choose_power(request, now_s, net_load_kw)
            start_s = self._start_s(request, index, missing_kwh, net_load_kw, stored_kwh)
            if now_s < start_s:
                self.wake_s = start_s
            elif now_s < self._last_end_s(index):
                self._sign = sign
                self._count, self._index = self._count * (index == self._index) + 1, index
                if not self._fit_power(now_s, net_load_kw, stored_kwh):
                    self._sign, self._count = 0, self._count - 1
        if self._sign != was_running:
            self._switched_s = now_s
        if not self._sign:
            return self._rest(net_load_kw, stored_kwh, on_time=bool(was_running))
        self.wake_s = self._end_s(now_s, missing_kwh, net_load_kw)
        power_kw = sign * self._sizes_kw[sign]
        lasts_s = self._clock.start_s(index + 1) - now_s
        return Setpoint(net_load_kw + power_kw, power_kw, False, on_time=True, lasts_s=lasts_s)

    def _edges_allow(self, index: int) -> bool:
        """Tell whether the interval's last pulse, if any, has been counted in full."""
        return index != self._index or (self._edges.is_settled and self._count < _MOST_PULSES)

    def _missing_kwh(self, request: Request, index: int, now_s: float) -> float:
        tally, missing_kwh = self._meter.tally.rest, abs(request.grid_kwh)
        unseen_s = max(now_s - self._clock.start_s(index), 0.0)
        if tally.index == index:
            missing_kwh -= tally.import_kwh if request.grid_kwh > 0 else tally.export_kwh
            unseen_s -= tally.covered_s
        # Before a restart the pulse may have run already, and a second would double the reading.
        rated_kw = self._battery.charge_kw if request.grid_kwh > 0 else self._battery.discharge_kw
        return missing_kwh - (rated_kw * unseen_s / HOUR_S if unseen_s > 10 else 0.0)

    def _start_s(
        self, request: Request, index: int, missing_kwh: float, load_kw: float, stored_kwh: float
    ) -> float:
        """Return when to send the start: at once, unless the load must first make room."""
        latency, battery, sign = self._latency, self._battery, 1 if request.grid_kwh > 0 else -1
        # It must not land in the interval before. The sensors' own lag is no reason to be early.
        lead_s = min(max(latency.usual_s - latency.scatter_s, 0.0), self._stated_delay_s)
        size_kw = self._sizes_kw[sign]
        hours = missing_kwh / max(size_kw + sign * load_kw, _LEAST_KW)
        low_kw, high_kw = battery.power_range_kw(stored_kwh, hours)
        if (high_kw if sign > 0 else -low_kw) >= min(
            size_kw, battery.charge_kw, battery.discharge_kw
        ):
            return self._clock.start_s(index) - lead_s
        if sign * load_kw <= 0:
            return self._clock.start_s(index) - lead_s  # waiting would only make it worse
        return self._last_end_s(index) - hours * HOUR_S - _SPARE_SHARE * self._clock.interval_s

    def _end_s(self, now_s: float, missing_kwh: float, load_kw: float) -> float:
        """Return when to send the end, so that it lands as the register reaches the request."""
        sign, latency = self._sign, self._latency
        grid_kw, from_s = self._edges.next_power(now_s)
        if now_s == self._switched_s:
            grid_kw, from_s = load_kw + sign * self._sizes_kw[sign], now_s + latency.usual_s
        flow_kw = sign * grid_kw
        needs_s = max(missing_kwh, 0.0) / flow_kw * HOUR_S if flow_kw > 1e-3 else math.inf
        if missing_kwh <= 0:
            needs_s = 0.0
        return min(from_s + needs_s - latency.usual_s, self._last_end_s(self._index))

    def _last_end_s(self, index: int) -> float:
        latency = self._latency
        return self._clock.start_s(index + 1) - latency.usual_s - latency.scatter_s

    def _choose_power(self, request: Request, now_s: float, load_kw: float) -> None:
        battery, sign = self._battery, 1 if request.grid_kwh > 0 else -1
        rated_kw = battery.charge_kw if sign > 0 else battery.discharge_kw
        needed_kw = needed_power_kw(request.grid_kwh, self._clock.hours) + max(-sign * load_kw, 0)
        wanted_kw = quiet_power_kw(self._latency.scatter_s)
        if sign > 0:
            wanted_kw = min(wanted_kw, battery.fuse_kw - max(load_kw, 0.0) - _FUSE_ROOM_KW)
        needed_kw = min(needed_kw, rated_kw)
        wanted_kw = min(max(wanted_kw, needed_kw, _LEAST_KW), rated_kw)
        size_kw = self._sizes_kw[sign]
        is_outgrown = now_s - self._needed_s[sign] > _POWER_MEMORY_S
        if size_kw < needed_kw or (is_outgrown and size_kw > _KEPT_RATIO * wanted_kw):
            size_kw = self._sizes_kw[sign] = min(math.ceil(wanted_kw * 10) / 10, rated_kw)
        if size_kw <= _KEPT_RATIO * wanted_kw:
            self._needed_s[sign] = now_s

    def _fit_power(self, now_s: float, load_kw: float, stored_kwh: float) -> bool:
        """Bring the running pulse within the limits, and tell whether it can go on."""
        battery, sign = self._battery, self._sign
        if sign < 0:
            hours = (self._latency.usual_s + self._latency.scatter_s + 20) / HOUR_S
            has_energy = -battery.power_range_kw(stored_kwh, hours)[0] >= self._sizes_kw[sign]
            return battery.may_export and has_energy
        if (room_kw := battery.fuse_kw - load_kw) < self._sizes_kw[sign]:
            if room_kw < _LEAST_KW:
                return False
            self._sizes_kw[sign] = math.floor(room_kw * 0.95 * 10) / 10
        return battery.charges_from_grid

    def _rest(self, load_kw: float, stored_kwh: float, *, on_time: bool) -> Setpoint:
        """Return self-consumption, or rest for a battery that is down to its reserve."""
        hours = (self._latency.usual_s + 10) / HOUR_S
        low_kw, _ = self._battery.power_range_kw(stored_kwh, hours)
        if -low_kw < min(load_kw, self._battery.discharge_kw):
            return Setpoint(load_kw, 0.0, False, on_time=on_time)
        return Setpoint(0.0, -load_kw, True, on_time=on_time)
