"""The measured leakage: the code length of the meter's readings.

For any model Q that predicts a reading from earlier readings and the clock,
I(X;Y) ≤ H(Y) ≤ E[−log₂ Q(Y)]. So nothing in this file may see the load, the forecast, the
battery or the account.

Q takes a reading in two parts, which together give back both registers. The *level* is the import,
or minus the export if there was no import. The *stray* is any export beside an import.
"""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..model.arrays import Flags, Floats, Ints
from ..model.bins import level_of, to_bins
from ..model.clock import MeterClock
from ..model.series import Series

MEMORY_DAYS = 84

# A level is counted among all readings, in its slot, after the same level, and in its slot after
# the same level. Each context backs off to the one before with this many pseudo-counts.
_LEVEL_BACK_OFF = (8.0, 4.0, 4.0, 2.0)
REPEAT_SHARE = 0.5
_NOTHING_SHARE = 0.25  # of the prior: any home with a battery often reads zero
_BIN_DECAY = 0.99  # of the geometric prior: a mean of 2.5 kWh
# A stray is counted among all imports, then also after a stray or after none, then also at a like
# time of day, then also beside the same level.
_STRAY_BACK_OFF = (2.0, 16.0, 48.0, 48.0)
_LIKE_TIME_HOURS = 1.5

type Counts = tuple[Ints | np.intp, Ints | np.intp]  # of one outcome, and of all outcomes


def level_chance(
    level: Ints | int,
    repeats: Flags | bool,
    counts: Iterable[Counts],
    repeat_share: float = REPEAT_SHARE,
) -> Floats:
    """Return Q for one level or a whole table of them, given the counts in its contexts."""
    chance = (1 - _BIN_DECAY) / 2 * np.maximum(_BIN_DECAY ** np.abs(level), 1e-200)
    chance = (1 - _NOTHING_SHARE) * chance + _NOTHING_SHARE * np.equal(level, 0)
    for depth, ((hits, total), weight) in enumerate(zip(counts, _LEVEL_BACK_OFF, strict=True)):
        if depth == 2:
            chance = (1 - repeat_share) * chance + repeat_share * repeats
        chance = (hits + weight * chance) / (total + weight)
    return np.asarray(chance)


@dataclass(frozen=True, eq=False)
class Readings:
    """A copy of the ledger's levels, oldest first. NaN stands for unknown."""

    levels: Floats
    slots: Ints


class Ledger:
    """The meter's readings, and the bits that each took under a model of those before it."""

    def __init__(self, clock: MeterClock) -> None:
        self._clock = clock
        self._length = MEMORY_DAYS * clock.per_day
        self._levels = Series(self._length)
        self._strays = Series(self._length)
        self.bits = Series(9 * clock.per_day)

    def record(self, index: int, import_kwh: float, export_kwh: float) -> None:
        """Enter an interval's reading, unless it has one already."""
        if self.reading(index) is None:
            import_bin, export_bin = reading = to_bins(import_kwh, export_kwh)
            self.bits[index] = -math.log2(self.chance(index, *reading))
            self._levels[index] = level_of(reading)
            self._strays[index] = export_bin if import_bin else 0

    def reading(self, index: int) -> tuple[int, int] | None:
        """Return an interval's import and export in bins, if they are known."""
        if math.isnan(level := self._levels[index]):
            return None
        return (int(level), int(self._strays[index])) if level > 0 else (0, int(-level))

    def known_days(self, now: int) -> float:
        """Return how many days' worth of the last week have a reading."""
        return self.bits.count_known(self._clock.week_before(now)) / self._clock.per_day

    def readings_before(self, index: int) -> Readings:
        """Return the levels that Q knows when it predicts an interval."""
        span = range(index - self._length, index)
        return Readings(self._levels.read(span), self._clock.slots(span))

    def chance(self, index: int, import_bin: int, export_bin: int) -> float:
        """Return Q: the probability of this reading in this interval."""
        past, slot = self.readings_before(index), self._clock.slot(index)
        level = level_of((import_bin, export_bin))
        known, hit = ~np.isnan(past.levels), past.levels == level
        same_slot = known & (past.slots == slot)
        same_previous = known & _follows(past.levels)
        contexts = known, same_slot, same_previous, same_slot & same_previous
        counts = [(np.count_nonzero(hit & seen), np.count_nonzero(seen)) for seen in contexts]
        chance = float(level_chance(level, bool(hit[-1]), counts))
        if level > 0:
            chance *= self._stray_chance(index, export_bin, past, hit)
        return chance

    def _stray_chance(self, index: int, stray: int, past: Readings, same_level: Flags) -> float:
        strays, clock = self._strays.read(range(index - self._length, index)), self._clock
        apart = np.abs(np.arange(clock.per_day) - clock.slot(index))
        like_time = np.minimum(apart, clock.per_day - apart) <= clock.count(_LIKE_TIME_HOURS)
        narrowings = past.levels > 0, _follows(strays > 0), like_time[past.slots], same_level
        chance, hit, seen = 1 / ((stray + 1) * (stray + 2)), strays == stray, narrowings[0]
        for narrowing, weight in zip(narrowings, _STRAY_BACK_OFF, strict=True):
            seen = seen & narrowing
            hits, total = int(np.count_nonzero(hit & seen)), int(np.count_nonzero(seen))
            chance = (hits + weight * chance) / (total + weight)
        return chance

    def dump(self) -> dict[str, Any]:
        """Return the ledger as JSON-ready data."""
        return {name: series.dump() for name, series in self._series().items()}

    def load(self, data: Mapping[str, Any]) -> None:
        """Read the data that `dump` returned."""
        for name, series in self._series().items():
            series.load(data[name])

    def _series(self) -> dict[str, Series]:
        return {"levels": self._levels, "strays": self._strays, "bits": self.bits}


def _follows(values: Floats | Flags) -> Flags:
    """Mark the entries that came after the same value as the next one will."""
    follows = np.zeros(len(values), bool)
    follows[1:] = values[:-1] == values[-1]
    return follows
