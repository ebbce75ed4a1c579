"""The rule for a wrong sign, which the check and the running control share.

A sign is wrong when steps of the battery come out upside down: it moves to the opposite of its
command, or the meter moves against it. The second matters because the load then seems to grow with
each command, so the loop runs away and the fuse is blind, while the battery seems to follow.
No Home Assistant and no clock in here.
"""

import math
from dataclasses import dataclass

from ..engine.model.battery import Battery
from ..engine.model.command import Command, CommandKind
from .following import TOLERANCE_KW, is_near, lag_s

_LEAST_STEP_KW = 0.4
_MIRRORED_SHARE = 0.3
_SUSPECT_S = 7200  # spans the rest after giving up, for sensors too slow to show a short hand-back


@dataclass(frozen=True, slots=True)
class Moment:
    """The command in force, and what the sensors show."""

    command: Command | None
    grid_kw: float
    battery_kw: float
    load_kw: float

    @property
    def is_at_rest(self) -> bool:
        """Whether the battery does nothing."""
        return abs(self.battery_kw) <= TOLERANCE_KW

    @property
    def serves_the_load(self) -> bool:
        """Whether the battery does what it would in self-consumption."""
        return is_near(self.battery_kw, -self.load_kw)


def is_upside_down(before: Moment, now: Moment, battery: Battery) -> bool:
    """Tell whether the battery has made a step between two moments that shows a wrong sign."""
    return _does_the_opposite(before, now, battery) or _meter_disagrees(before, now)


def _does_the_opposite(before: Moment, now: Moment, battery: Battery) -> bool:
    # Serving the load is what it does by itself, unless it has just shown that it takes commands.
    is_its_own = now.serves_the_load and not (before.command and before.is_at_rest)
    has_moved = abs(now.battery_kw - before.battery_kw) >= _LEAST_STEP_KW
    return has_moved and not is_its_own and _sense(now, battery) < 0


def _sense(now: Moment, battery: Battery) -> int:
    """Return 1 if the battery acts on its command, -1 if on its opposite, and 0 if unclear."""
    command = now.command
    if (
        command is None
        or command.mode not in (CommandKind.GRID, CommandKind.BATTERY)
        or now.is_at_rest
    ):
        return 0
    sense = 0
    for sign in (1, -1):
        told = Command(command.mode, sign * command.power_kw)
        told_kw = battery.within_power_kw(told.battery_kw(now.load_kw))
        # A late sensor can show anything, so the meter must agree.
        sense += sign * all(
            is_near(kw, told_kw) for kw in (now.battery_kw, now.grid_kw - now.load_kw)
        )
    return sense


def _meter_disagrees(before: Moment, now: Moment) -> bool:
    step_kw = now.battery_kw - before.battery_kw
    miss_kw = abs(now.grid_kw - before.grid_kw + step_kw)
    return abs(step_kw) >= _LEAST_STEP_KW and miss_kw <= _MIRRORED_SHARE * abs(step_kw)


class SignWatch:
    """Looks for a wrong sign in the steps of a running control.

    A kettle or a calibration run can feign one upside-down step. So the battery is then handed back
    and commanded again, and only if one of those steps is upside down too is the sign wrong.
    """

    def __init__(self, battery: Battery, delay_s: float) -> None:
        self._battery = battery
        self._lag_s = lag_s(delay_s)
        self._last: Moment | None = None
        self._before: Moment | None = None  # the step that is being watched
        self._ordered_kw = 0.0  # none if the battery made the step by itself
        self._since_s = self._suspect_until_s = -math.inf
        self.wants_handback = False

    def reset(self) -> None:
        """Start afresh."""
        self._last = self._before = None
        self._suspect_until_s, self.wants_handback = -math.inf, False

    def is_wrong(self, now_s: float, now: Moment) -> bool:
        """Take in a measurement, and tell whether it completes the proof."""
        last, self._last = self._last or now, now
        if _sense(now, self._battery) > 0 and not now.serves_the_load:
            self._suspect_until_s = -math.inf
        if self._before is None:
            self._ordered_kw = _ordered_step_kw(last, now)
            if self._ordered_kw or _does_the_opposite(last, now, self._battery):
                self._before, self._since_s = last, now_s
            return False
        before, lags = self._before, (now_s - self._since_s) / self._lag_s
        # A pulse may be over before the lag is.
        has_ended = _ordered_step_kw(last, now) != 0 and not self.wants_handback
        is_opposite = _does_the_opposite(before, last if has_ended else now, self._battery)
        if lags < 1 and not (has_ended and is_opposite):
            return False
        disagrees = _meter_disagrees(before, now) and not self._follows_the_load(before, now)
        # A slow sensor can go on showing a change of load that the battery has answered.
        if disagrees and not is_opposite and lags < (4 if self._may_be_late(before, now) else 2):
            return False
        was_handback, self.wants_handback, self._before = self.wants_handback, False, None
        if not (is_opposite or disagrees):
            return False
        if was_handback or (is_opposite and now_s < self._suspect_until_s):
            self.reset()
            return True
        if is_opposite:
            self._suspect_until_s = now_s + _SUSPECT_S
        self._before, self._since_s, self.wants_handback = last if has_ended else now, now_s, True
        return False

    def _may_be_late(self, before: Moment, now: Moment) -> bool:
        """Tell whether either reading fits neither its command nor that command's opposite."""
        if now.command and not _sense(now, self._battery):
            return True
        if before.command is None or _sense(before, self._battery):
            return False
        return not is_near(before.battery_kw, before.command.battery_kw(before.load_kw))

    def _follows_the_load(self, before: Moment, now: Moment) -> bool:
        """Tell whether later commands, which the battery reads right, have undone the order."""
        command = now.command
        return (
            command is not None
            and command.mode is CommandKind.BATTERY
            and command.power_kw * now.battery_kw > 0
            and self._ordered_kw * (now.battery_kw - before.battery_kw) < 0
        )


def _ordered_step_kw(last: Moment, now: Moment) -> float:
    """Return the step that a new command asks of the battery, unless it is only a correction."""
    if now.command is None or now.command == last.command:
        return 0.0
    step_kw = now.command.battery_kw(last.load_kw) - last.battery_kw
    return step_kw if abs(step_kw) >= _LEAST_STEP_KW else 0.0
