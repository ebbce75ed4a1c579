"""How a real battery is commanded, and how sparingly."""

import math
from dataclasses import dataclass
from enum import StrEnum

from .battery import TRICKLE_KW
from .clock import DAY_S
from .command import Command, CommandKind
from .errors import require

_EASY_SHARE = 0.6
_NEW_LEVEL_KW = 0.5  # a grid target that moves this far is a new request and not a correction


class ControlKind(StrEnum):
    """What a battery can be told."""

    GRID = "grid"  # a power at the meter, which it holds by itself
    MODE = "mode"  # self-consumption, or a forced power
    POWER = "power"  # only a power of its own


@dataclass(frozen=True)
class Wear:
    """The limits on writing. A write is one call, which touches each register at most once."""

    daily_writes: int | None  # None when nothing wears
    spacing_s: float
    deadband_kw: float

    def __post_init__(self) -> None:
        require(self.daily_writes is None or self.daily_writes > 0, "at least one write is needed")

    def permits(self, held: Command, wanted: Command, waited_s: float) -> bool:
        """Tell whether a change of command is worth a write, this long after the last."""
        change_kw = abs(wanted.power_kw - held.power_kw)
        if wanted == held:
            return False
        # Nearly nothing is not nothing on a meter, so zero is outside every deadband.
        if wanted.mode is not held.mode or wanted.power_kw == 0:
            return waited_s >= self.spacing_s
        is_new_level = wanted.power_kw * held.power_kw <= 0 or (
            wanted.mode is CommandKind.GRID and change_kw >= _NEW_LEVEL_KW
        )
        # Small corrections must not use up the day's writes by noon.
        share_s = 0 if is_new_level else DAY_S / (self.daily_writes or math.inf)
        return change_kw >= self.deadband_kw and waited_s >= max(self.spacing_s, share_s)


# Settings memory is commonly rated for 100,000 writes: 27 a day for ten years.
STORED = Wear(daily_writes=27, spacing_s=60, deadband_kw=0.1)
VOLATILE = Wear(daily_writes=None, spacing_s=0, deadband_kw=0.01)


@dataclass(frozen=True)
class Control:
    """A battery's control, as far as a plan depends on it."""

    kind: ControlKind
    wear: Wear = VOLATILE
    writes_per_change: float = 1.0  # of a grid level, or for the start or the end of a pulse
    handback_writes: int = 2
    power_step_kw: float = 0.0
    lasts_s: float | None = None  # a forced command must be written again within this time

    @property
    def can_mask(self) -> bool:
        """Whether it can hold a trickle whatever the load does, several times in each interval."""
        is_fine = self.kind is ControlKind.GRID and self.power_step_kw <= TRICKLE_KW
        return is_fine and self.wear.daily_writes is None

    @property
    def easy_pulses(self) -> float:
        """How many pulses a day leave enough of the allowance for busier days and for faults."""
        if self.kind is not ControlKind.MODE or not self.wear.daily_writes:
            return math.inf
        return _EASY_SHARE * self.wear.daily_writes / (2 * self.writes_per_change)
