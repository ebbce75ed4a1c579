"""Simulated batteries, for the Preview mode and for replays."""

import math
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

from ..controller import Controller
from ..model.battery import Battery
from ..model.clock import HOUR_S
from ..model.signals import Flow, Setpoint


class IdealInverter:
    """A simulated inverter that holds a grid target at once, as far as the battery can."""

    sensor_delay_s = 0.0
    writes: float = math.nan  # so far; unknown unless a control is simulated

    def __init__(self, battery: Battery, stored_kwh: float) -> None:
        self._battery = battery
        self.stored_kwh = stored_kwh

    @property
    def reported_kwh(self) -> float:
        """The stored energy as the battery reports it."""
        return self.stored_kwh

    def run(
        self, setpoint: Setpoint | None, net_load_kw: float, start_s: float, end_s: float
    ) -> Flow:
        """Let time pass under a steady load. Without a setpoint the battery rests."""
        if setpoint is None:
            return self._hold(0.0, net_load_kw, start_s, end_s, steered=False)
        power_kw = setpoint.grid_kw - net_load_kw if setpoint.holds_grid else setpoint.battery_kw
        return self._hold(power_kw, net_load_kw, start_s, end_s, steered=True)

    def drive(
        self, controller: Controller, net_load_kw: float, start_s: float, end_s: float
    ) -> Iterator[Flow]:
        """Let a controller steer under a steady load, and yield what really flowed."""
        time_s, late_s, clock = start_s, self.sensor_delay_s, controller.settings.clock
        turn_s = controller.next_turn_s(clock.start_s(clock.index(start_s))) - late_s
        while time_s < end_s:
            until_s = turn_s if time_s < turn_s < end_s else end_s
            if controller.settings.mask:
                due_s = controller.next_turn_s(time_s + late_s) - late_s
                until_s = due_s if time_s < due_s < until_s else until_s
            setpoint = controller.steer(
                time_s + late_s, net_load_kw, self.reported_kwh, until_s - time_s
            )
            yield (flow := self.run(setpoint, net_load_kw, time_s, until_s))
            time_s = flow.end_s
            if late_s:
                flow = replace(flow, start_s=flow.start_s + late_s, end_s=time_s + late_s)
            controller.record(flow)

    def _hold(
        self, power_kw: float, net_load_kw: float, start_s: float, end_s: float, steered: bool
    ) -> Flow:
        if (hours := (end_s - start_s) / HOUR_S) > 0:
            low_kw, high_kw = self._battery.power_range_kw(self.stored_kwh, hours)
            power_kw = min(max(power_kw, low_kw), high_kw)
            self.stored_kwh += self._battery.stored_change_kwh(power_kw * hours)
        return Flow(start_s, end_s, net_load_kw + power_kw, net_load_kw, self.reported_kwh, steered)


@dataclass(frozen=True)
class Imperfections:
    """How a real inverter falls short. The defaults are those of a perfect one."""

    delay_s: float = 0.0  # half in the sensors, half in the command
    power_step_kw: float = 0.0
    charge_step: float = 0.0  # of the reported state of charge, as a share of the capacity
    standby_kw: float = 0.0
    efficiency_shortfall: float = 0.0  # of the round trip, below what the controller is told

    @classmethod
    def typical(cls, delay_s: float = 10.0) -> Self:
        """Return all of them, at everyday sizes."""
        return cls(delay_s, 0.05, 0.01, 0.02, 0.03)


class RealisticInverter(IdealInverter):
    """A simulated inverter that takes a battery power, late and in steps."""

    def __init__(self, battery: Battery, stored_kwh: float, flaws: Imperfections) -> None:
        round_trip = battery.round_trip - flaws.efficiency_shortfall
        super().__init__(replace(battery, round_trip=round_trip), stored_kwh)
        self.sensor_delay_s = flaws.delay_s / 2
        self._flaws = flaws
        self._power_kw = 0.0
        self._under_way: deque[tuple[float, float]] = deque()  # when it lands, and the power

    @property
    def reported_kwh(self) -> float:
        """The stored energy as the battery reports it."""
        step_kwh = self._flaws.charge_step * self._battery.capacity_kwh
        return round(self.stored_kwh / step_kwh) * step_kwh if step_kwh else self.stored_kwh

    def run(
        self, setpoint: Setpoint | None, net_load_kw: float, start_s: float, end_s: float
    ) -> Flow:
        """Send a command, and let time pass until the end or until any command lands."""
        wanted_kw = self._stepped_kw(setpoint.battery_kw) if setpoint else 0.0
        if wanted_kw != (self._under_way[-1][1] if self._under_way else self._power_kw):
            self._under_way.append((start_s + self._flaws.delay_s, wanted_kw))
        while self._under_way and self._under_way[0][0] <= start_s:
            self._power_kw = self._under_way.popleft()[1]
        if self._under_way:
            end_s = min(end_s, self._under_way[0][0])
        standby_kwh = self._flaws.standby_kw * (end_s - start_s) / HOUR_S
        self.stored_kwh = max(self.stored_kwh - standby_kwh, 0.0)
        return self._hold(self._power_kw, net_load_kw, start_s, end_s, setpoint is not None)

    def _stepped_kw(self, power_kw: float) -> float:
        """Round towards zero, as the drivers do: never past a limit or into export."""
        step_kw = self._flaws.power_step_kw
        return math.trunc(power_kw / step_kw) * step_kw if step_kw else round(power_kw, 3)
