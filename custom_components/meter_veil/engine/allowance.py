"""The day's writes to the battery, and their price in bits."""

import math
from collections import deque

from .model.clock import DAY_S
from .model.control import Control

_IN_HAND_WRITES = 2  # for a dropout or an overload of the fuse
_LEAST_BITS = 0.3
# From this share of the writes on the price rises, and it reaches its top when none is left.
# There a pulse is dearer than a reading that follows the load.
_AMPLE_SHARE = 0.5
_MOST_BITS = 16.0


class Allowance:
    """Goes by the last 24 hours, so that the price is the same each night and a habit can form."""

    def __init__(self) -> None:
        self._today = 0
        self._times_s: deque[float] = deque()

    def note(self, now_s: float, writes_today: int) -> bool:
        """Take in the count since local midnight, and tell whether the price may have moved."""
        before = self._today, len(self._times_s)
        if writes_today != self._today:
            new = writes_today - self._today if writes_today > self._today else writes_today
            self._times_s.extend([now_s] * new)
            self._today = writes_today
        while self._times_s and not 0 <= now_s - self._times_s[0] < DAY_S:
            self._times_s.popleft()
        return before != (self._today, len(self._times_s))

    def left(self, control: Control) -> float:
        """Return how many writes a plan may still use today."""
        return _usable(control) - self._today

    def bits_per_write(self, control: Control) -> float:
        """Return the price that keeps a plan within the allowance."""
        if control.wear.daily_writes is None:
            return 0.0
        share = max(len(self._times_s), self._today) / max(_usable(control), 1)
        pressure = min(max(share - _AMPLE_SHARE, 0) / (1 - _AMPLE_SHARE), 1)
        return _LEAST_BITS * math.pow(_MOST_BITS / _LEAST_BITS, pressure)


def _usable(control: Control) -> float:
    return (control.wear.daily_writes or math.inf) - control.handback_writes - _IN_HAND_WRITES
