"""Covers the traces that a change of load leaves in both registers before the inverter answers.

A kettle leaves about 1 Wh, which a real meter reports. So each interval ends with a trickle each
way, which tops the registers up to random totals. The traces that the tally knows of are part of
those totals, and the randomness drowns the rest. All of it stays within the reading's bin.
"""

import math
from dataclasses import replace
from hashlib import blake2b

from .model.battery import TRICKLE_KW
from .model.clock import HOUR_S
from .model.limits import allowed_range_kw
from .model.request import Request, RequestKind
from .model.settings import Settings
from .model.signals import Setpoint
from .tracker import Tracker

# Half a bin is 12.5 Wh, and the inverter's own ripple needs some of that.
_TOTALS_KWH = (0.002, 0.008)
_TRICKLE_S = 200.0
_MOST_TRICKLE_SHARE = 0.25  # of a short interval
_MET_KWH = 0.003  # a level that lacks no more than this has been met
# A higher level outweighs the loads that stop under it, and has no power to spare for ending early.
_HIGH_LEVEL_SHARE = 0.7
_EARLY_S = 1e-3  # a turn may come a hair before its time


class Mask:
    """Steers flat requests in the tracker's place. Its totals follow from a secret."""

    def __init__(self, settings: Settings, tracker: Tracker, secret: bytes) -> None:
        self._battery = settings.battery.with_trickle()
        self._clock = settings.clock
        self._tracker = tracker
        self._secret = secret
        self._trickle_s = min(_TRICKLE_S, _MOST_TRICKLE_SHARE * settings.clock.interval_s)

    def setpoint(
        self, request: Request, now_s: float, net_load_kw: float, stored_kwh: float, hold_s: float
    ) -> Setpoint:
        """Return the command for the next `hold_s` seconds. Call again at `next_turn_s`."""
        tracker, clock = self._tracker, self._clock
        acts_s = now_s + tracker.delay_s
        index = clock.index(acts_s)
        left_s = clock.start_s(index + 1) - acts_s - _EARLY_S
        first_kwh, last_kwh = self._totals_kwh(index)
        sign, early_s, trickle = math.copysign(1, request.grid_kwh or 1), 0.0, None
        if request.grid_kwh:
            # A level's own register is topped up anyway, so only its total needs to be random.
            shift_kwh = first_kwh - sum(_TOTALS_KWH) / 2
            request = replace(request, grid_kwh=request.grid_kwh + shift_kwh)
        elif self._trickle_s < left_s <= 2 * self._trickle_s:
            trickle = first_kwh, self._trickle_s
        if not self._is_high(request):
            if left_s > self._trickle_s:
                early_s = self._trickle_s
            elif tracker.missing_kwh(request, now_s, net_load_kw)[0] <= _MET_KWH:
                trickle = -sign * last_kwh, 0.0
        if trickle and (held := self._trickle(*trickle, now_s, net_load_kw, stored_kwh, hold_s)):
            return held
        return tracker.setpoint(request, now_s, net_load_kw, stored_kwh, hold_s, early_s)

    def next_turn_s(self, now_s: float) -> float:
        """Return when the interval's next trickle starts, if one is left."""
        clock, delay_s = self._clock, self._tracker.delay_s
        end_s = clock.start_s(clock.index(now_s + delay_s) + 1) - delay_s
        starts_s = end_s - 2 * self._trickle_s, end_s - self._trickle_s
        return next((at_s for at_s in starts_s if at_s > now_s + _EARLY_S), math.inf)

    def _totals_kwh(self, index: int) -> tuple[float, float]:
        """Draw an interval's two totals. Without the secret, earlier ones tell nothing of them."""
        digest = blake2b(str(index).encode(), key=self._secret, digest_size=8).digest()
        low_kwh, high_kwh = _TOTALS_KWH
        # In a short interval the trickle cannot reach the highest totals.
        scale = self._trickle_s / _TRICKLE_S
        first, last = (int.from_bytes(half) / 2**32 for half in (digest[:4], digest[4:]))
        width_kwh = high_kwh - low_kwh
        return scale * (low_kwh + first * width_kwh), scale * (low_kwh + last * width_kwh)

    def _is_high(self, request: Request) -> bool:
        battery = self._battery
        rated_kw = battery.charge_kw if request.grid_kwh > 0 else battery.discharge_kw
        most_kw = _HIGH_LEVEL_SHARE * min(rated_kw, battery.fuse_kw)
        return abs(request.grid_kwh) > most_kw * self._clock.hours

    def _trickle(
        self,
        total_kwh: float,
        early_s: float,
        now_s: float,
        net_load_kw: float,
        stored_kwh: float,
        hold_s: float,
    ) -> Setpoint | None:
        """Return what tops a register up by `early_s` before the end, if the limits allow it."""
        tracker = self._tracker
        total = Request(RequestKind.LEVEL, total_kwh)
        missing_kwh, left_s = tracker.missing_kwh(total, now_s, net_load_kw)
        size_kw = min(missing_kwh * HOUR_S / max(left_s - early_s, hold_s), TRICKLE_KW)
        grid_kw = math.copysign(size_kw, total_kwh) + 0.0
        hours = (hold_s + tracker.delay_s) / HOUR_S
        low_kw, high_kw = allowed_range_kw(self._battery, net_load_kw, stored_kwh, hours)
        if not low_kw - 1e-9 <= (power_kw := grid_kw - net_load_kw) <= high_kw:
            return None
        tracker.last_power_kw = power_kw
        return Setpoint(grid_kw, power_kw, holds_grid=True)
