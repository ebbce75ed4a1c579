"""Tells a power that is steady from a cached one, which its integration writes again and again.

The grid and the battery sensor are each other's witness: a move of the battery shows in both,
unless the inverter is holding the grid steady against the load.
"""

import math
from dataclasses import dataclass

from .sensors import SAME_POLL_S, Reading

NEAR_KW = 0.15  # more than a coarse sensor or an owner's own grid target is off
RETRY_LIMITS = 4  # control is tried again after this many silence limits, if nothing else can tell
_MOVED_KW = 0.03
_SAME_KW = 0.001
_SHOWN_SHARE = 0.2
_SHOWN_WITHIN_S = 90.0  # a later step of the grid is likelier the load's,
_EXACT_SHARE = 0.02  # unless it is this near to the command's


@dataclass(frozen=True, slots=True)
class Order:
    """What the battery was asked for. Once handed back, it is taken to hold the grid at zero."""

    battery_kw: float | None = None
    grid_kw: float = 0.0  # what the grid should then show
    holds_grid: bool = True
    is_refuted: bool = False  # its settings or its charge show that the battery has not answered

    def departs_from(self, battery_kw: float) -> bool:
        """Tell whether a battery at this power has yet to answer."""
        asked_kw = self.battery_kw
        return asked_kw is not None and abs(asked_kw - battery_kw) > 0.3 + 0.1 * abs(asked_kw)


class GridRepeats:
    """Detects a cached grid power, from what the battery does while it keeps one value."""

    def __init__(self, stale_after_s: float) -> None:
        self._limit_s = stale_after_s
        self._first = Reading(math.nan, 0.0)
        self._order, self._battery_kw, self._is_paired = Order(), 0.0, False
        self._cached_s = self._refuted_s = math.inf
        self._house_kw = 0.0
        self.slowest_answer_s = 0.0  # to a move of the battery
        self.is_held = self.is_cached = self.is_stale = False

    def observe(
        self, now_s: float, grid: Reading, battery: Reading, order: Order, house_kw: float = 0.0
    ) -> None:
        """Take in the present readings."""
        is_expected = abs(grid.value - order.grid_kw) <= NEAR_KW
        # A hand-back makes a sensor that died at zero look right again.
        is_barred = self._limit_s < now_s - self._refuted_s <= RETRY_LIMITS * self._limit_s
        self.is_held = order.holds_grid and is_expected and not (is_barred or order.is_refuted)
        if self.is_held or grid.value != self._first.value:
            if self._first.value:  # a zero may be all that an import-only sensor can show
                waited_s = min(now_s - self._cached_s, self._limit_s)
                self.slowest_answer_s = max(self.slowest_answer_s, waited_s)
            self._first, self._order, self._battery_kw = grid, order, battery.value
            self._is_paired, self._cached_s, self._refuted_s = False, math.inf, math.inf
            self._house_kw = house_kw
        if not self._is_paired and order.battery_kw == self._order.battery_kw:
            # A slow battery sensor may have yet to show the move that the grid's value holds.
            self._battery_kw = battery.value
            self._is_paired = battery.reported_s >= self._first.reported_s - SAME_POLL_S
        moved_kw = abs(battery.value - self._battery_kw)
        if moved_kw > _MOVED_KW:
            self._cached_s = min(self._cached_s, now_s)
        ignores_order = abs(grid.value) <= NEAR_KW and order.departs_from(battery.value)
        if moved_kw > NEAR_KW and not is_expected and not ignores_order:
            self._refuted_s = min(self._refuted_s, now_s)
        self.is_cached = self._cached_s <= now_s or abs(house_kw - self._house_kw) > NEAR_KW
        self.is_stale = now_s - self._refuted_s > self._limit_s


class _Creep:
    """How far the grid has followed small steps of its target, while the battery's value stood.

    A cached power makes each such step look like a change of load, which asks for the next.
    """

    def __init__(self) -> None:
        self._target_kw = self._grid_kw = self._from_kw = math.nan

    def kw(self, grid_kw: float, order: Order, *, is_afresh: bool) -> float:
        """Take in the present grid power, and return the creep up to the last step."""
        step_kw, before_kw = abs(order.grid_kw - self._target_kw), self._grid_kw
        was_followed = abs(before_kw - self._target_kw) < step_kw / 3 < NEAR_KW
        self._target_kw, self._grid_kw = order.grid_kw, grid_kw
        if is_afresh or not order.holds_grid or order.battery_kw is None:
            self._from_kw = grid_kw
        elif was_followed:
            return abs(before_kw - self._from_kw)
        elif step_kw > _SAME_KW:
            self._from_kw = before_kw
        return 0.0


class BatteryRepeats:
    """Detects a cached battery power, from what the grid does while it keeps one value."""

    def __init__(self, stale_after_s: float) -> None:
        self._limit_s = stale_after_s
        self._battery_kw = self._grid_kw = math.nan
        self._asked_s, self._creep = 0.0, _Creep()
        self.is_cached = self.is_stale = False

    def observe(self, now_s: float, grid: Reading, battery: Reading, order: Order) -> None:
        """Take in the present readings."""
        has_lapsed = self.is_stale and now_s - self._asked_s > RETRY_LIMITS * self._limit_s
        is_afresh = battery.value != self._battery_kw or has_lapsed or order.is_refuted
        if self._creep.kw(grid.value, order, is_afresh=is_afresh) > NEAR_KW:
            self.is_cached = True
        elif is_afresh or not (self.is_cached or order.departs_from(battery.value)):
            self._battery_kw, self._grid_kw, self._asked_s = battery.value, grid.value, now_s
            self.is_cached = False
        elif order.battery_kw is not None and not self.is_cached:
            step_kw, miss_kw = order.battery_kw - battery.value, abs(grid.value - order.grid_kw)
            if now_s - self._asked_s <= _SHOWN_WITHIN_S:
                miss_kw = max(miss_kw, abs(grid.value - self._grid_kw - step_kw))
                self.is_cached = miss_kw < _SHOWN_SHARE * abs(step_kw)
            elif miss_kw < _EXACT_SHARE * abs(step_kw):
                self.is_cached, self._asked_s = True, now_s
        # Only a command can stand in for the reading, so a hand-back ends the wait.
        is_lost = order.battery_kw is None or now_s - self._asked_s > self._limit_s
        self.is_stale = self.is_cached and is_lost
