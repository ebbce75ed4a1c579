"""Judges from a measurement whether a forced command has ended. No Home Assistant in here."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from ..engine.model.battery import Battery
from ..engine.model.command import Command

_TOLERANCE_KW = 0.1
_TOLERANCE_SHARE = 0.1
_CLEAR_KW = 0.3  # a load or a surplus that any battery in its own mode answers
# Between these states of charge hardly any battery rests because of a limit of its own.
_SURE_TO_DISCHARGE_SHARE, _SURE_TO_CHARGE_SHARE = 0.5, 0.7


@dataclass(frozen=True, slots=True)
class Measurement:
    """What the home's sensors last showed. None stands for unknown."""

    reported_s: float
    battery_kw: float
    net_load_kw: float | None = None
    stored_kwh: float | None = None
    solar_kw: float | None = None
    heard_s: float = math.inf  # the last report of any power, which a change of load would bring


class Evidence(Enum):
    """What a measurement says of a forced command, from the worst to the best."""

    FORCED = auto()  # the battery does what it was told, and would not by itself
    ODD = auto()  # it does something else that self-consumption does not explain
    UNCLEAR = auto()  # it would do this either way
    LEFT = auto()  # it no longer does what it was told
    FOLLOWS_LOAD = auto()


def judge(
    measured: Measurement,
    commands: Sequence[Command],
    battery: Battery,
    *,
    is_capped: bool,
    serves_by_itself: bool,
) -> Evidence:
    """Compare a measurement with the last forced commands, of which any may be in force.

    While a power limit is still lowered, it may also hold the battery's own mode back.
    A battery without a self-consumption mode may well be handed back to rest.
    """
    done_kw, load_kw = measured.battery_kw, measured.net_load_kw

    def does(power_kw: float) -> bool:
        # An inverter that follows the load goes beyond the power that the owner allows us.
        return is_near(done_kw, power_kw) or is_near(done_kw, battery.within_power_kw(power_kw))

    obeys = any(does(command.battery_kw(load_kw or 0.0)) for command in commands)
    is_resting = does(0.0)
    if load_kw is None:
        return Evidence.FORCED if obeys and not is_resting else Evidence.UNCLEAR
    if does(-load_kw):
        return Evidence.UNCLEAR if obeys or is_resting else Evidence.FOLLOWS_LOAD
    serves_load = min(-load_kw, 0) <= done_kw <= max(-load_kw, 0)
    is_short = any(done_kw * (c.battery_kw(load_kw) - done_kw) > 0 for c in commands)
    if is_resting:
        if (
            serves_by_itself
            and not is_capped
            and _could_serve(measured.stored_kwh, load_kw, battery)
        ):
            return Evidence.ODD
    elif not serves_load:
        # A command may still hold that a crash has wiped, that tapers, or that runs the wrong way.
        is_odd = serves_by_itself or not commands or is_short
        is_odd |= any(does(-command.power_kw) for command in commands)
        return Evidence.FORCED if obeys else Evidence.ODD if is_odd else Evidence.LEFT
    elif obeys and not is_capped:
        return Evidence.FORCED
    # Short of both the load and the command, it may be at a limit of its own either way.
    return Evidence.UNCLEAR if obeys or (is_short and not is_resting) else Evidence.LEFT


def may_obey(
    measured: Measurement, power_kw: float, battery: Battery, before_stop: Measurement | None
) -> bool:
    """Tell whether the battery runs at a power, or rests as it would if it were told to run."""
    is_stuck = not _could_serve(measured.stored_kwh, -power_kw, battery)
    is_stuck |= before_stop is not None and is_near(before_stop.battery_kw, 0)
    return is_near(measured.battery_kw, power_kw) or (is_stuck and is_near(measured.battery_kw, 0))


def is_near(measured_kw: float, power_kw: float) -> bool:
    """Tell whether a measurement cannot be told from a power."""
    return abs(measured_kw - power_kw) <= _TOLERANCE_KW + _TOLERANCE_SHARE * abs(power_kw)


def _could_serve(stored_kwh: float | None, load_kw: float, battery: Battery) -> bool:
    if stored_kwh is None or abs(load_kw) < _CLEAR_KW:
        return False
    share = stored_kwh / battery.capacity_kwh
    return share > _SURE_TO_DISCHARGE_SHARE if load_kw > 0 else share < _SURE_TO_CHARGE_SHARE
