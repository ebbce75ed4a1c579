"""What a battery is told, and whether the limits allow it. No Home Assistant in here."""

import math
from dataclasses import dataclass

from ..engine.model.battery import Battery
from ..engine.model.command import Command, CommandKind
from ..engine.model.signals import Setpoint

_NOISE_KW = 1e-9


@dataclass(frozen=True, slots=True)
class Ladder:
    """The powers that a control can take."""

    step_kw: float = 0.001
    low_kw: float = -math.inf
    high_kw: float = math.inf

    def around(self, power_kw: float) -> list[float]:
        """Return the rungs next to a power, or the end of the ladder that is nearest to it."""
        rung = round(min(max(power_kw, self.low_kw), self.high_kw) / self.step_kw, 6)
        near_kw = {round(n * self.step_kw, 9) for n in (math.floor(rung), math.ceil(rung))}
        return [kw for kw in near_kw if self.low_kw - _NOISE_KW <= kw <= self.high_kw + _NOISE_KW]


def net_load_kw(setpoint: Setpoint) -> float:
    """Return the load at which a setpoint was worked out."""
    return setpoint.grid_kw - setpoint.battery_kw


def throttles(command: Command, least_charge_kw: float | None) -> bool:
    """Tell whether a command forces a power below the lowest that spares the solar harvest."""
    is_forced = command.mode is CommandKind.BATTERY
    return is_forced and least_charge_kw is not None and command.power_kw < least_charge_kw


def breaks_limit(
    command: Command, setpoint: Setpoint, battery: Battery, least_charge_kw: float | None = None
) -> bool:
    """Tell whether a command is forbidden at the moment of this setpoint.

    This repeats the engine's `allowed_range_kw` on purpose. A command is rounded and held after
    the engine has seen it, and one mistake in a shared rule would pass both checks.
    """
    if throttles(command, least_charge_kw):
        return True
    load_kw = net_load_kw(setpoint)
    low_kw = -battery.discharge_kw
    # Where the load alone is above the fuse, the setpoint is the most that can be done.
    high_kw = min(battery.charge_kw, max(battery.fuse_kw - load_kw, setpoint.battery_kw))
    most_export_kw = battery.export_kw if battery.may_export else 0.0
    low_kw = max(low_kw, -max(load_kw + most_export_kw, 0.0))
    # Only a discharge that the engine grants in full shows that the reserve is not near.
    if not setpoint.holds_grid or setpoint.battery_kw >= 0:
        low_kw = max(low_kw, min(setpoint.battery_kw, 0.0))
    power_kw = command.battery_kw(load_kw)
    if command.mode is CommandKind.CEILING:
        power_kw = min(power_kw, 0.0)  # the solar that it stores is not our doing
    elif command.mode is CommandKind.SELF_USE:
        if setpoint.battery_kw <= -battery.discharge_kw:
            return False  # flat out either way
        return power_kw < low_kw - _NOISE_KW
    return not low_kw - _NOISE_KW <= power_kw <= high_kw + _NOISE_KW


def best_allowed(options: list[Command], setpoint: Setpoint, battery: Battery) -> Command | None:
    """Return the option that serves a setpoint best, of those that break no limit."""
    load_kw = net_load_kw(setpoint)

    def badness(command: Command) -> tuple[bool, float]:
        power_kw = command.battery_kw(load_kw)
        # Unless the inverter follows the load itself, the battery errs towards rest.
        follows_load = command.mode is CommandKind.GRID and setpoint.holds_grid
        overshoots = not follows_load and abs(power_kw) > abs(setpoint.battery_kw) + _NOISE_KW
        return overshoots, abs(power_kw - setpoint.battery_kw)

    allowed = (command for command in options if not breaks_limit(command, setpoint, battery))
    return min(allowed, key=badness, default=None)
