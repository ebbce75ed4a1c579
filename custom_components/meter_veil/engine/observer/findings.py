"""What the observer can tell from a meter, beside a battery left to itself and beside none."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Self

import numpy as np

from ..bookkeeping.sightings import Sightings
from ..model.arrays import Flags, Floats
from ..model.clock import MeterClock
from ..model.series import Series
from .absence import AbsenceObserver
from .activity import LEAST_DAYS, ActivityObserver, Registers


class Blindness(StrEnum):
    """Why there is no figure."""

    TOO_SHORT = "too_short"
    TOO_STEADY = "too_steady"  # too few active intervals, or too few quiet ones
    TOO_COARSE = "too_coarse"  # the load is not known within an interval
    ONLY_POWERS = "only_powers"  # nothing was found, in readings that cannot show everything
    FAILED = "failed"


@dataclass(frozen=True)
class Seen:
    """What one meter gives away. None stands for unknown."""

    activity: float | None = None  # from 0 to 1
    days_found: int | None = None  # of the days away


@dataclass(frozen=True)
class Findings:
    """The observer's results, over the same intervals for all three meters."""

    days: float = 0.0
    blindness: Blindness | None = None
    is_read: bool = False  # from the meter's own registers; else the finest detail is simulated
    was_steered: bool = False
    days_away: int | None = None
    meter: Seen = Seen()
    alone: Seen = Seen()
    bare: Seen = Seen()


@dataclass(frozen=True, eq=False)
class ObserverJob:
    """Copies of what the observer needs, so that it can run in any thread."""

    clock: MeterClock
    span: range
    resolution_wh: int
    active: Floats  # NaN for an interval that is left out
    meter: Registers
    alone: Registers
    bare: Registers
    is_read: bool = False
    was_steered: bool = False

    @classmethod
    def of(cls, sightings: Sightings, clock: MeterClock, now: int, resolution_wh: int) -> Self:
        """Copy the latest weeks, without the time before the battery was first steered in them."""
        span = range(now - sightings.length, now)
        steered = np.flatnonzero(sightings.steered.read(span) == 1)
        span = span[steered[0] :] if steered.size else span
        active, read = sightings.active.read(span), sightings.is_read.read(span) == 1
        is_read = bool(2 * read.sum() > np.count_nonzero(~np.isnan(active)))
        active[read != is_read] = np.nan  # a figure is measured or simulated, never both

        def registers(pair: tuple[Series, Series]) -> Registers:
            return Registers(pair[0].read(span), pair[1].read(span))

        meters = map(registers, (sightings.meter_wh, sightings.alone_wh, sightings.bare_wh))
        meter, alone, bare = meters
        return cls(
            clock, span, resolution_wh, active, meter, alone, bare, is_read, bool(steered.size)
        )

    def run(self) -> Findings:
        """Train and score the observer. This may take seconds."""
        known = ~np.isnan(self.active) & self.meter.known & self.alone.known & self.bare.known
        per_day, active = self.clock.per_day, self.active == 1
        basis = int(known.sum()) / per_day, self._blindness(known), self.is_read, self.was_steered
        if basis[1]:
            return Findings(*basis)
        days, slots = np.divmod(self.clock.local(self.span), per_day)
        activity = ActivityObserver(days, slots, active, known)
        absence = AbsenceObserver(days[known], active[known], per_day)

        def seen(registers: Registers) -> Seen:
            registers = registers.at_resolution(self.resolution_wh)
            log_odds = activity.log_odds(registers)
            bought, sold = registers.import_wh[known], registers.export_wh[known]
            found = absence.days_found(bought, sold, 1 / (1 + np.exp(-log_odds)))
            return Seen(round(activity.share_seen(log_odds), 3), found)

        meter, alone, bare = map(seen, (self.meter, self.alone, self.bare))
        return Findings(*basis, absence.days_away, meter, alone, bare)

    def _blindness(self, known: Flags) -> Blindness | None:
        if known.sum() < LEAST_DAYS * self.clock.per_day:
            return Blindness.TOO_SHORT
        can_learn = ActivityObserver.can_learn(self.active[known] == 1)
        return None if can_learn else Blindness.TOO_STEADY
