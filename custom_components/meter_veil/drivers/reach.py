"""What a way of driving a battery allows, for the plan and for the owner."""

from collections.abc import Mapping
from enum import StrEnum
from typing import Any

from ..engine.model.clock import DAY_S
from ..engine.model.control import Control, ControlKind
from .config import read_config
from .errors import DriverError
from .profile import Call, Found, Profile, Set, Steps, Term

# A day takes about this many changes of a grid level, or starts and ends of pulses.
_CHANGES = {ControlKind.GRID: 4, ControlKind.MODE: 8}
_LOAD_CHANGES = 288


class Reach(StrEnum):
    """What the set-up tells the owner to expect."""

    FULL = "full"
    LAGGING = "lagging"  # each change of the load shows until the next command
    FEW_WRITES = "few_writes"  # the allowance is too low to hide much
    COARSE = "coarse"  # it cannot be made to charge


def control_of(profile: Profile, power_step_kw: float = 0.0) -> Control:
    """Return a profile's best method: a grid target, or else pulses, or else a tracked power."""
    moves, kind, writes = profile.grid or profile.battery, ControlKind.POWER, 1.0
    if moves and (profile.grid or profile.self_use is not None):
        kind = ControlKind.GRID if profile.grid else ControlKind.MODE
        writes = max(_cycle_writes(profile, moves.positive, profile.self_use or moves.zero) / 2, 1)
    handback_writes = sum(map(profile.wears, profile.handback_steps))
    return Control(kind, profile.wear, writes, handback_writes, power_step_kw, profile.lasts_s)


def can_mask(config: Mapping[str, Any]) -> bool:
    """Tell whether a config allows the mask. An unusable one does not."""
    try:
        return control_of(read_config(config)[0]).can_mask
    except DriverError:
        return False


def reach_of(config: Mapping[str, Any]) -> Reach:
    """Return how much a config can hide."""
    profile, _ = read_config(config)
    if not (profile.grid or profile.battery):
        return Reach.COARSE
    control = control_of(profile)
    needed = _CHANGES.get(control.kind, _LOAD_CHANGES) * control.writes_per_change
    if control.kind is ControlKind.GRID and control.lasts_s:
        needed += DAY_S / 4 / control.lasts_s  # a level is held for a quarter of the day
    allowance = control.wear.daily_writes
    if allowance is not None and allowance < needed + control.handback_writes:
        return Reach.FEW_WRITES
    return Reach.LAGGING if control.kind is ControlKind.POWER else Reach.FULL


def _cycle_writes(profile: Profile, force: Steps, rest: Steps) -> int:
    """Count the writes from self-consumption to a forced charge and back, the second time round."""
    held: dict[str, Term] = {}
    writes = 0
    for is_counted in (False, True):
        for step in (*force, *rest):
            values: dict[str, Term] = {}
            if isinstance(step, Set):
                if isinstance(step.value, Found) and step.role in profile.power_roles:
                    continue  # a power is left alone between pulses
                values = {step.role: step.value}
            elif isinstance(step, Call):
                values = {role: step.data[name] for name, role in step.shows.items()}
                values |= step.leaves
            is_held = bool(values) and values.items() <= held.items()
            writes += is_counted and not is_held and profile.wears(step)
            held |= values
    return writes
