"""Tells a cached power by its last digit, where no other sensor has to move and so betray it."""

import math

from ..engine.model.clock import DAY_S
from .sensors import Reading, Role

_FINE_KW = 0.005  # a coarser sensor stands still for hours beside a steady load
_FINE_STEPS = 10
_PATIENCE_RATIO = 2
_MOST_LIMITS = 4  # or outages of growing length would teach it any patience
_HALF_LIFE_S = 3 * DAY_S  # or each short outage would make it more patient for good
_RATED_SHARE = 0.98  # of the highest solar power that was seen


class Standstill:
    """One sensor's habit of keeping an exact value."""

    def __init__(self, role: Role, stale_after_s: float) -> None:
        self._role, self._limit_s = role, stale_after_s
        self._first = Reading(math.nan, 0.0)  # the first report of its present value
        self._fine_steps = 0
        self._longest_s = self._highest_kw = 0.0

    def is_too_long(self, now_s: float, reading: Reading) -> bool:
        """Take in a reading, and tell whether it has stood longer than this sensor's ever do."""
        first, usual_s = self._first, _PATIENCE_RATIO * self._longest_s
        patience_s = min(max(usual_s, self._limit_s), _MOST_LIMITS * self._limit_s)
        if reading.value == first.value:
            is_judged = self._fine_steps >= _FINE_STEPS and not self._is_at_an_end
            return is_judged and now_s - first.reported_s > patience_s
        stood_s = max(reading.reported_s - first.reported_s, 0.0)
        if stood_s <= patience_s and not self._is_at_an_end:
            self._longest_s = max(self._longest_s * 0.5 ** (stood_s / _HALF_LIFE_S), stood_s)
        self._fine_steps += stood_s <= self._limit_s and abs(reading.value - first.value) < _FINE_KW
        self._first, self._highest_kw = reading, max(self._highest_kw, reading.value)
        return False

    @property
    def _is_at_an_end(self) -> bool:
        """Whether it may be clipped: import alone rests at zero, and solar also at its rating."""
        if self._role is Role.SOLAR:
            return not 0 < self._first.value < _RATED_SHARE * self._highest_kw
        return self._role is Role.GRID and not self._first.value
