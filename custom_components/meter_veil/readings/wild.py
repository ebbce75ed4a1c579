"""Holds back a value that cannot be true, until it has lasted. All others pass untouched."""

import math

from ..engine.model.battery import Battery
from ..engine.model.clock import HOUR_S
from .sensors import Reading, Role, usual_most_kw

_LASTING_S = 90.0
_SETTLED_S = 45.0  # a first value may itself be the wild one
_JUMP_SHARE = 0.05  # of the capacity
_OVERLOAD_SHARE = 1.4  # of the main fuse; it does not carry more for long


def likely_most_kw(role: Role, battery: Battery) -> float:
    """Return the power beyond which one reading is not to be believed in this home."""
    power_kw = max(battery.charge_kw, battery.discharge_kw)
    own_kw = 2 * power_kw if role is Role.BATTERY else battery.fuse_kw
    return max(usual_most_kw(role), _OVERLOAD_SHARE * own_kw if own_kw < math.inf else 0)


class WildValues:
    """A filter that replaces a sensor's wild reading with its last believed one."""

    def __init__(self, battery: Battery, stale_after_s: float) -> None:
        self._battery, self._limit_s = battery, stale_after_s
        self._power_kw = max(battery.charge_kw, battery.discharge_kw)
        self._believed: dict[Role, Reading] = {}
        self._suspects: dict[Role, Reading] = {}  # the first of a row
        self._first_charge_s = self._charge_s = math.inf

    def believed(
        self, now_s: float, role: Role, reading: Reading, moved_kwh: float
    ) -> Reading | None:
        """Return the reading to go by, if there is one.

        `moved_kwh` is what the battery has moved since its state of charge last changed.
        """
        is_charge, last = role is Role.CHARGE, self._believed.get(role)
        if (
            self._charge_jumps(now_s, reading.value, last, moved_kwh)
            if is_charge
            else self._power_jumps(role, reading.value, last)
        ):
            first = self._suspects.setdefault(role, reading)
            # One report of a slow sensor stands for minutes, and is still only one.
            lasted_s = max(reading.reported_s, now_s - self._limit_s) - first.reported_s
            if lasted_s < _LASTING_S:
                return last
            if not is_charge and reading.value == first.value:
                return None  # a true power moves, an error code does not
        self._suspects.pop(role, None)
        self._believed[role] = reading
        if is_charge:
            self._first_charge_s, self._charge_s = min(self._first_charge_s, now_s), now_s
        return reading

    def interrupt(self, role: Role) -> None:
        """Note that a sensor has no value, so that a wild one has to last anew."""
        self._suspects.pop(role, None)

    def _power_jumps(self, role: Role, power_kw: float, last: Reading | None) -> bool:
        most_kw = likely_most_kw(role, self._battery)
        return abs(power_kw) > most_kw and abs(power_kw - (last.value if last else 0)) > most_kw / 2

    def _charge_jumps(
        self, now_s: float, stored_kwh: float, last: Reading | None, moved_kwh: float
    ) -> bool:
        # Zero is what many integrations show until their first poll, or for a failed one.
        if last is None or (stored_kwh and self._charge_s - self._first_charge_s < _SETTLED_S):
            return not stored_kwh
        unseen_kwh = self._power_kw * (now_s - self._charge_s) / HOUR_S if stored_kwh else 0.0
        slack_kwh = _JUMP_SHARE * self._battery.capacity_kwh + abs(moved_kwh) + unseen_kwh
        return abs(stored_kwh - last.value) > slack_kwh
