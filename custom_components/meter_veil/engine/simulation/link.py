"""A simulated battery behind a real control: a lagging inverter, a late link, polled sensors.

The sizes are assumptions. None was measured on hardware.
"""

import math
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import override

import numpy as np

from ..controller import Controller
from ..model.command import Command, CommandKind
from ..model.control import Control, ControlKind
from ..model.inverter_loop import OWN_LAG_S
from ..model.settings import Settings
from ..model.signals import Flow, GridSample, Setpoint
from .inverter import IdealInverter, Imperfections, RealisticInverter

_SCATTER_SHARE = 0.6  # of the delay, either way
_LEAST_POLL_S = 10.0
_POLL_DRIFT = 1.003  # a poll keeps no step with the meter's clock
_CHARGE_STEPS = 100
_TURNS_PER_INTERVAL = 15  # while nothing changes
_SELF_USE = Command(CommandKind.SELF_USE)


def inverter_for(
    settings: Settings,
    stored_kwh: float,
    flaws: Imperfections | None = None,
    poll_s: float | None = None,
) -> IdealInverter:
    """Return the simulated battery that these settings describe, or one with the given flaws."""
    if flaws is not None:
        return RealisticInverter(settings.battery, stored_kwh, flaws)
    if settings.control is not None:
        return LinkedInverter(settings, stored_kwh, poll_s)
    return IdealInverter(settings.battery, stored_kwh)


@dataclass(slots=True)
class _Sample:
    time_s: float
    grid_kw: float
    load_kw: float


class LinkedInverter(IdealInverter):
    """Is written as its settings' control says, and shows the controller only what is polled."""

    def __init__(
        self, settings: Settings, stored_kwh: float, poll_s: float | None = None, seed: int = 1
    ) -> None:
        super().__init__(settings.battery, stored_kwh)
        self._clock, self._delay_s = settings.clock, settings.delay_s
        self._poll_s = (poll_s or max(2 * settings.delay_s, _LEAST_POLL_S)) * _POLL_DRIFT
        self._random = np.random.default_rng(seed)
        self.is_steered = True
        self.writes = 0
        self.setpoint: Setpoint | None = None
        self._today, self._writes_today = range(0), 0
        self._sent = self._obeyed = _SELF_USE
        self._number_kw = 0.0  # a mode's power, which stays between pulses
        self._sent_s = -math.inf
        self._under_way: deque[tuple[float, Command]] = deque()  # when each lands
        self._load_kw = self._followed_kw = 0.0
        self._follows_s = math.inf
        self._now_s = self._turned_s = self._wake_s = self._next_poll_s = -math.inf
        self._sample = _Sample(0.0, 0.0, 0.0)

    @property
    @override
    def reported_kwh(self) -> float:
        """The stored energy in whole percent."""
        step_kwh = self._battery.capacity_kwh / _CHARGE_STEPS
        return round(self.stored_kwh / step_kwh) * step_kwh

    @override
    def drive(
        self, controller: Controller, net_load_kw: float, start_s: float, end_s: float
    ) -> Iterator[Flow]:
        """Let time pass under a steady load, and yield what really flowed."""
        if start_s != self._now_s:  # after a gap
            self._now_s = self._turned_s = self._wake_s = self._next_poll_s = start_s
            self._followed_kw = self._load_kw = net_load_kw
        if net_load_kw != self._load_kw:
            self._load_kw, self._follows_s = net_load_kw, start_s + OWN_LAG_S
        while True:
            now_s = self._now_s
            if now_s >= self._follows_s:
                self._followed_kw, self._follows_s = net_load_kw, math.inf
            while self._under_way and self._under_way[0][0] <= now_s:
                self._obeyed = self._under_way.popleft()[1]
            grid_kw = net_load_kw + self._battery_kw()
            missed_polls = math.ceil((now_s - self._next_poll_s) / self._poll_s)
            self._next_poll_s += self._poll_s * max(missed_polls, 0)
            if now_s >= self._next_poll_s and self._has_news(controller, grid_kw):
                self._turn(controller, _Sample(now_s, grid_kw, net_load_kw))
            elif now_s >= self._wake_s:
                self._turn(controller, self._sample)
            if now_s >= end_s:
                return
            if now_s >= self._next_poll_s:
                self._next_poll_s += self._poll_s
            self._now_s = min(
                end_s,
                self._wake_s,
                self._follows_s,
                self._under_way[0][0] if self._under_way else math.inf,
                self._next_poll_s if self._has_news(controller, grid_kw) else math.inf,
            )
            yield self._hold(self._battery_kw(), net_load_kw, now_s, self._now_s, self.is_steered)

    def steer(self, controller: Controller, net_load_kw: float, now_s: float) -> Setpoint | None:
        """Go on steering, at once if there is no command yet, and return the latest setpoint."""
        self.is_steered = True
        if self.setpoint is None or now_s != self._now_s:
            self._wake_s = now_s
            deque(self.drive(controller, net_load_kw, now_s, now_s), maxlen=0)
        return self.setpoint

    def _has_news(self, controller: Controller, grid_kw: float) -> bool:
        """Tell whether a poll would matter. Leaving out the others makes a replay quick."""
        is_same = (grid_kw, self._load_kw) == (self._sample.grid_kw, self._sample.load_kw)
        return not (is_same and controller.is_settled)

    def _battery_kw(self) -> float:
        battery = self._battery
        power_kw = battery.within_power_kw(self._obeyed.battery_kw(self._followed_kw))
        room_kwh = battery.capacity_kwh - self.stored_kwh
        has_room = (room_kwh if power_kw > 0 else self.stored_kwh - battery.reserve_kwh) > 1e-6
        return power_kw if has_room else 0.0

    def _turn(self, controller: Controller, sample: _Sample) -> None:
        """Do what the control loop does: count the time since the last turn, and steer."""
        now_s, last, stored_kwh = self._now_s, self._sample, self.reported_kwh
        is_steered = self.is_steered and self.setpoint is not None
        controller.record(
            Flow(self._turned_s, now_s, last.grid_kw, last.load_kw, stored_kwh, is_steered)
        )
        self._sample, index = sample, self._clock.index(now_s)
        if index not in self._today:
            self._today, self._writes_today = self._clock.day_of(index), 0
        controller.note_sample(
            now_s, GridSample(sample.time_s, sample.grid_kw, sample.load_kw, self._sent.held_kw)
        )
        controller.note_writes(now_s, self._writes_today)
        self.setpoint = None
        if self.is_steered:
            self.setpoint = controller.steer(now_s, sample.load_kw, stored_kwh, _LEAST_POLL_S)
        assert controller.settings.control is not None
        if self._send(controller.settings.control, self.setpoint):
            controller.note_command(now_s, sample.load_kw + self._sent.battery_kw(sample.load_kw))
        calm_s = self._clock.interval_s / _TURNS_PER_INTERVAL
        wake_s = min(controller.next_turn_s(now_s), self._clock.start_s(index + 1), now_s + calm_s)
        self._turned_s, self._wake_s = now_s, max(wake_s, now_s + 0.01)

    def _send(self, control: Control, setpoint: Setpoint | None) -> bool:
        """Write a command if a driver would, and tell whether it was."""
        now_s, held = self._now_s, self._sent
        wanted, waited_s = _command_for(control, setpoint), now_s - self._sent_s
        is_urgent = setpoint is None or setpoint.on_time or not control.wear.daily_writes
        is_due = wanted != held and (is_urgent or control.wear.permits(held, wanted, waited_s))
        renews = held.is_timed and waited_s >= 0.75 * (control.lasts_s or math.inf)
        if not (is_due or renews):
            return False
        wanted = wanted if is_due else held
        writes = math.ceil(control.writes_per_change) if is_due else 1
        if control.kind is ControlKind.MODE and wanted.power_kw not in (0, self._number_kw):
            writes += wanted.mode is not held.mode or not held.power_kw
        allowance = control.wear.daily_writes or math.inf
        if self._writes_today + writes + control.handback_writes > allowance:
            wanted, writes = _SELF_USE, control.handback_writes  # handed back until midnight
            if held == wanted:
                return False
        self.writes, self._writes_today = self.writes + writes, self._writes_today + writes
        self._sent, self._sent_s = wanted, now_s
        self._number_kw = wanted.power_kw or self._number_kw
        lands_s = now_s + self._delay_s * (1 + _SCATTER_SHARE * self._random.uniform(-1, 1))
        self._under_way.append(
            (max(lands_s, self._under_way[-1][0] if self._under_way else 0), wanted)
        )
        return True


def _command_for(control: Control, setpoint: Setpoint | None) -> Command:
    kind, step_kw = control.kind, control.power_step_kw or 0.001
    if setpoint is None or (kind is not ControlKind.POWER and setpoint.is_self_use):
        return _SELF_USE
    if kind is ControlKind.GRID:
        return Command(CommandKind.GRID, round(setpoint.grid_kw / step_kw) * step_kw)
    return Command(
        CommandKind.BATTERY, math.trunc(round(setpoint.battery_kw / step_kw, 6)) * step_kw
    )
