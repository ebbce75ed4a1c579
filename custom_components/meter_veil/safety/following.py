"""Compares what a battery does with what it was told. No Home Assistant and no clock in here."""

import math
from collections import deque
from dataclasses import dataclass
from enum import StrEnum

from ..engine.bookkeeping.limits import HALF_SHARE, NEAR_END_SHARE, room_share
from ..engine.model.battery import Battery
from ..engine.model.command import Command, CommandKind
from ..engine.model.limits import Limit, Limits, Way, most_kw

TOLERANCE_KW = 0.2  # standby draw, conversion losses and sensors that are not read together
_TOLERANCE_SHARE = 0.2
_SHORT_SHARE = 0.1  # a shortfall that is worth planning with
_LEAST_LAG_S = 30
_LIMIT_AFTER_S = 90  # longer than a ramp, or than a slow sensor's poll
_LONGEST_TURN_S = 60  # a gap in the observations is no evidence
# Of the capacity: the most room that a ceiling or a floor of the battery's own is believed to leave
_MOST_ROOM_SHARE = {Way.CHARGE: HALF_SHARE, Way.DISCHARGE: 0.45}
_NEAR_SHARE = 0.03


class Cause(StrEnum):
    """Why the battery does something else."""

    OWN_LIMIT = "own_limit"  # no fault: it is full, empty, tapering, cold, or may export no more
    IGNORED = "ignored"
    OVERLOAD = "overload"  # it charges more than it was told, and the main fuse pays for that


class Remedy(StrEnum):
    """What the control loop should do now."""

    NONE = "none"
    COMMAND_AGAIN = "command_again"
    PLAN_AGAIN = "plan_again"
    GIVE_UP = "give_up"


# The seconds of not following after which each remedy is due.
_PATIENCE_S = {
    Cause.OWN_LIMIT: {Remedy.COMMAND_AGAIN: 60},  # only for a standstill far from the ends
    Cause.IGNORED: {Remedy.COMMAND_AGAIN: 60, Remedy.PLAN_AGAIN: 300, Remedy.GIVE_UP: 900},
    Cause.OVERLOAD: {Remedy.COMMAND_AGAIN: 0, Remedy.GIVE_UP: 60},
}


@dataclass(frozen=True, slots=True)
class Verdict:
    """One turn's finding. Each remedy but giving up is named once for each cause."""

    remedy: Remedy = Remedy.NONE
    cause: Cause | None = None
    is_proof: bool = False  # the battery did something that only a command explains
    limit: Limit | None = None  # one of its own that has lasted


class FollowChecker:
    """Judges whether the battery follows its commands, over one spell of control."""

    def __init__(self, battery: Battery, delay_s: float = 0.0) -> None:
        self._battery = battery
        self._lag_s = lag_s(delay_s)
        self._told: deque[tuple[float, float]] = deque()
        self._astray_s: dict[Cause, float] = {}
        self._tried: set[tuple[Cause, Remedy]] = set()
        self._since_s = self._short_s = self._moved_kw = 0.0
        self._short: Limit | None = None
        self._needs_proof = False

    def reset(self) -> None:
        """Start afresh."""
        self._told.clear()
        self._short, self._moved_kw = None, 0.0
        self._forgive()

    def observe(
        self,
        now_s: float,
        command: Command | None,
        battery_kw: float,
        net_load_kw: float,
        stored_kwh: float,
        known: Limits = (),
        *,
        read_kw: float = math.inf,
    ) -> Verdict:
        """Judge a measurement against the command in force. No command starts afresh.

        `read_kw` is by the battery's own sensor: `battery_kw` may hold a change of load.
        """
        if command is None:
            self.reset()
            return Verdict()
        told_kw = command.expected_kw(self._battery, net_load_kw, battery_kw)
        elapsed_s = self._remember(now_s, told_kw)
        acts = min(abs(battery_kw), abs(read_kw)) > TOLERANCE_KW
        self._moved_kw = battery_kw if acts else self._moved_kw
        if now_s - self._since_s < self._lag_s:
            return Verdict()
        # A slow battery may be anywhere between the things that it was told lately.
        low_kw, high_kw = min(kw for _, kw in self._told), max(kw for _, kw in self._told)
        asked_kw = min(max(low_kw, 0.0), high_kw)
        # Resting, or doing what it would do anyway, is no proof of listening. A battery that can
        # only be held back has no other proof to give.
        is_proof = (acts or command.mode is CommandKind.CEILING) and not is_near(
            battery_kw, -net_load_kw
        )
        if battery_kw - TOLERANCE_KW > max(high_kw, self._battery.fuse_kw - net_load_kw, 0):
            return self._blame(Cause.OVERLOAD, elapsed_s)
        if limit := self._own_limit(asked_kw, battery_kw, net_load_kw, stored_kwh, known):
            return self._excuse(limit, known, elapsed_s, is_proof=is_proof and acts)
        if not is_near(battery_kw, min(max(battery_kw, low_kw), high_kw)):
            # Serving the load between two pulses does not make up for ignoring them.
            self._needs_proof |= not (is_near(told_kw, -net_load_kw) or is_near(told_kw, 0))
            return self._blame(Cause.IGNORED, elapsed_s)
        if self._short and (self._short.way or -1) * battery_kw > TOLERANCE_KW and asked_kw:
            self._short = None
        if is_proof:
            self._forgive()
        elif high_kw - low_kw <= TOLERANCE_KW and not self._needs_proof:
            self._forgive(elapsed_s)
        return Verdict(is_proof=is_proof)

    def _remember(self, now_s: float, told_kw: float) -> float:
        """Note what is asked now, and return the time since the last turn."""
        if not self._told or now_s < self._told[-1][0]:
            self._told.clear()
            self._since_s = now_s
        elapsed_s = now_s - self._told[-1][0] if self._told else 0.0
        self._told.append((now_s, told_kw))
        while len(self._told) > 1 and self._told[1][0] <= now_s - self._lag_s:
            self._told.popleft()
        return min(elapsed_s, _LONGEST_TURN_S)

    def _own_limit(
        self, asked_kw: float, done_kw: float, load_kw: float, stored_kwh: float, known: Limits
    ) -> Limit | None:
        """Return the limit that explains why the battery does less than asked, if one does."""
        way = Way.CHARGE if asked_kw > 0 else Way.DISCHARGE
        flow_kw, grid_kw = way * done_kw, load_kw + done_kw
        short_kw = max(TOLERANCE_KW, _SHORT_SHARE * abs(asked_kw))
        if not asked_kw or not -TOLERANCE_KW <= flow_kw < abs(asked_kw) - short_kw:
            return None
        # A dead battery stands still anywhere, so an end far inside counts only if it ran into it.
        end = Limit(way, stored_kwh, 0.0)
        has_arrived = (
            self._moved_kw * way > 0 and room_share(self._battery, end) <= _MOST_ROOM_SHARE[way]
        )
        if flow_kw <= TOLERANCE_KW and (has_arrived or self._is_expected(end, known)):
            return end
        if way is Way.DISCHARGE and grid_kw < -TOLERANCE_KW:
            return Limit(Way.EXPORT, 0.0, -grid_kw)
        # With the meter at zero, the battery is in its own mode and not at a limit.
        if flow_kw > TOLERANCE_KW and abs(grid_kw) > TOLERANCE_KW / 2:
            return Limit(way, stored_kwh, flow_kw)
        return None

    def _is_expected(self, end: Limit, known: Limits) -> bool:
        battery = self._battery
        beyond_kwh = end.from_kwh + end.way * _NEAR_SHARE * battery.capacity_kwh
        return (
            room_share(battery, end) <= NEAR_END_SHARE
            or most_kw(known, end.way, beyond_kwh) == 0
            or (end.way is Way.DISCHARGE and beyond_kwh <= battery.reserve_kwh)
        )

    def _excuse(self, limit: Limit, known: Limits, elapsed_s: float, *, is_proof: bool) -> Verdict:
        """Name the most that the battery has given, once it has been short for long enough."""
        if is_proof:
            self._forgive()
        if self._short is None or self._short.way is not limit.way:
            self._short, self._short_s = limit, 0.0
        elif limit.most_kw > self._short.most_kw:
            self._short = limit
        self._short_s += elapsed_s
        lasting, remedy = None, Remedy.NONE
        if self._short_s >= _LIMIT_AFTER_S:
            lasting, self._short = self._short, None
        if not limit.most_kw and not self._is_expected(limit, known):
            remedy = self._blame(Cause.OWN_LIMIT, elapsed_s).remedy  # the command may have lapsed
        return Verdict(remedy, Cause.OWN_LIMIT, is_proof, lasting)

    def _forgive(self, seconds: float | None = None) -> None:
        left_s = (
            {c: s - seconds / 4 for c, s in self._astray_s.items()} if seconds is not None else {}
        )
        self._astray_s = {cause: s for cause, s in left_s.items() if s > 0}
        if not self._astray_s:
            self._tried.clear()
            self._needs_proof = False

    def _blame(self, cause: Cause, elapsed_s: float) -> Verdict:
        self._astray_s[cause] = self._astray_s.get(cause, 0.0) + elapsed_s
        for remedy, after_s in _PATIENCE_S[cause].items():
            if self._astray_s[cause] >= after_s and (cause, remedy) not in self._tried:
                if remedy is not Remedy.GIVE_UP:
                    self._tried.add((cause, remedy))
                return Verdict(remedy, cause)
        return Verdict(cause=cause)


def lag_s(delay_s: float) -> float:
    """Return how long a battery with this delay may take to show its answer."""
    return _LEAST_LAG_S + 2 * delay_s


def is_near(power_kw: float, other_kw: float) -> bool:
    """Tell whether a measured power is as good as another."""
    return abs(power_kw - other_kw) <= max(TOLERANCE_KW, _TOLERANCE_SHARE * abs(other_kw))
