"""How much of a household a way of driving its battery can hide."""

from collections.abc import Mapping
from enum import StrEnum
from typing import Any

from ..engine.model.clock import DAY_S
from .config import read_config
from .profile import Profile

# A day takes about this many changes of level at the meter.
_GRID_COMMANDS = 8
# A battery that is told its own power must be told again at each change of the load.
_BATTERY_COMMANDS = 288


class Reach(StrEnum):
    """What the setup tells the owner to expect."""

    FULL = "full"
    LAGGING = "lagging"  # each change of the load shows until the next command
    FEW_WRITES = "few_writes"  # the allowance is too low to hide much
    COARSE = "coarse"  # it cannot be made to charge


def reach_of(config: Mapping[str, Any]) -> Reach:
    """Return how much a config can hide."""
    profile, _ = read_config(config)
    if not (profile.grid or profile.battery):
        return Reach.COARSE
    allowance = profile.wear.daily_writes
    if allowance is not None and allowance < _writes_needed(profile):
        return Reach.FEW_WRITES
    return Reach.FULL if profile.grid else Reach.LAGGING


def _writes_needed(profile: Profile) -> int:
    fixed = len(profile.take_over) + len(profile.handback_steps)
    if profile.grid is None:
        return fixed + _BATTERY_COMMANDS
    # The battery is taken to be forced for half the day.
    renewals = round(DAY_S / 2 / profile.lasts_s) if profile.lasts_s else 0
    return fixed + renewals + _GRID_COMMANDS * len(profile.grid.negative)
