"""Tells a sensor that has stopped from one that has nothing new to say.

Many integrations write only on change, so a silent sensor is stale only if it must have changed.
One that repeats a value for longer than is its habit counts as silent.
"""

import math
from collections.abc import Mapping

from ..engine.model.clock import HOUR_S
from .repeats import RETRY_LIMITS, Order
from .sensors import WORKING_KW, Reading, Role
from .standstill import Standstill

_RESTING_KW = 0.1
_NOTICED_SHARE = 0.05  # of the capacity: more than most states of charge round away
_COARSEST_SHARE = 0.15


class Freshness:
    """Judges each reading's age against what the battery has been doing."""

    def __init__(self, stale_after_s: float, capacity_kwh: float) -> None:
        self._limit_s, self._capacity_kwh = stale_after_s, capacity_kwh
        # A battery holds an exact power for as long as it is told to.
        watched = Role.GRID, Role.HOUSE, Role.SOLAR
        self._standstills = {role: Standstill(role, stale_after_s) for role in watched}
        self._battery: Reading | None = None
        self._unanswered_s = math.inf
        self._held_s = self._forced_in_silence_s = -math.inf
        self._charge = Reading(math.nan, 0.0)  # the first report of its present value
        self._least_step_kwh = math.inf
        self.moved_kwh = 0.0  # since that report

    def moved(self, battery_kw: float, duration_s: float) -> None:
        """Note what the battery has done."""
        if abs(battery_kw) > _RESTING_KW:
            self.moved_kwh += battery_kw * duration_s / HOUR_S

    def commanded(self, now_s: float, order: Order) -> None:
        """Note what the battery was asked for."""
        if self._battery is not None and order.departs_from(self._battery.value):
            self._unanswered_s = min(self._unanswered_s, now_s)

    def stale_roles(
        self, now_s: float, readings: Mapping[Role, Reading], order: Order, grid_is_held: bool
    ) -> list[Role]:
        """Return the roles whose reading can no longer be believed."""
        battery, charge = readings.get(Role.BATTERY), readings.get(Role.CHARGE)
        # A battery that is full or empty answers no command, and may never report again.
        if battery != self._battery or now_s - self._unanswered_s > RETRY_LIMITS * self._limit_s:
            self._battery, self._unanswered_s = battery, math.inf
        silent = {role for role in readings if self._is_silent(now_s, role, readings[role])}
        # A hand-back makes a grid sensor that died at zero look held, so that has to wait.
        is_barred = now_s - self._forced_in_silence_s <= (RETRY_LIMITS - 1) * self._limit_s
        if Role.GRID not in silent:
            self._forced_in_silence_s = -math.inf
        elif not order.holds_grid and now_s - self._held_s > self._limit_s:
            self._forced_in_silence_s = now_s
        if grid_is_held and not is_barred and (battery is None or abs(battery.value) > WORKING_KW):
            self._held_s = max(reading.reported_s for reading in readings.values())
        excused = {
            Role.GRID: now_s - self._held_s <= self._limit_s,
            Role.SOLAR: Role.SOLAR in readings and abs(readings[Role.SOLAR].value) <= _RESTING_KW,
            Role.BATTERY: self._battery_may_be_silent(now_s, order, Role.CHARGE not in silent),
            Role.CHARGE: True,
        }
        stale = [role for role in readings if role in silent and not excused.get(role)]
        return [*stale, Role.CHARGE] if charge and self._is_frozen(now_s, charge) else stale

    def _is_silent(self, now_s: float, role: Role, reading: Reading) -> bool:
        standstill = self._standstills.get(role)
        is_cached = standstill is not None and standstill.is_too_long(now_s, reading)
        return is_cached or now_s - reading.reported_s > self._limit_s

    def _is_frozen(self, now_s: float, charge: Reading) -> bool:
        if charge.value != self._charge.value:
            self._least_step_kwh = min(self._least_step_kwh, abs(charge.value - self._charge.value))
            self._charge, self.moved_kwh = charge, 0.0
        noticed_kwh = _NOTICED_SHARE * self._capacity_kwh
        # At either end, a battery goes on for a while without its figure moving.
        room_kwh = self._capacity_kwh - charge.value if self.moved_kwh > 0 else charge.value
        if room_kwh <= noticed_kwh:
            self.moved_kwh = 0.0
        if self._least_step_kwh <= _COARSEST_SHARE * self._capacity_kwh:
            noticed_kwh = max(noticed_kwh, 1.5 * self._least_step_kwh)
        return abs(self.moved_kwh) > noticed_kwh and now_s - self._charge.reported_s > self._limit_s

    def _battery_may_be_silent(self, now_s: float, order: Order, charge_reports: bool) -> bool:
        if self._unanswered_s < math.inf:
            return now_s - self._unanswered_s <= self._limit_s
        resting = self._battery is None or abs(self._battery.value) <= _RESTING_KW
        # A steady power is ordinary too, if it was asked for or the battery is otherwise alive.
        return resting or order.battery_kw is not None or charge_reports
