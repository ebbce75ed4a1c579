"""Converting wall-clock times to UTC across clock changes, and spelling times."""

from bisect import bisect_left, bisect_right
from datetime import UTC, datetime, timedelta, timezone, tzinfo

import numpy as np

from meter_veil.engine.model.arrays import Flags, Floats

from ..cells.stamps import DAY_S


class OffsetZone(tzinfo):
    """The clock that a file's own UTC offsets describe."""

    def __init__(self, changes_s: list[float], offsets_s: list[float]) -> None:
        self._changes_s = changes_s
        self._offsets_s = offsets_s  # one more than there are changes
        sides = list(zip(changes_s, offsets_s, offsets_s[1:], strict=False))
        self._walls_by_fold_s = [
            [at_s + pick(before_s, after_s) for at_s, before_s, after_s in sides]
            for pick in (max, min)
        ]

    def __getinitargs__(self) -> tuple[list[float], list[float]]:
        return self._changes_s, self._offsets_s

    def __str__(self) -> str:
        return "the file's UTC offsets"

    def utcoffset(self, dt: datetime | None) -> timedelta | None:
        """Return the offset at a wall-clock time."""
        if dt is None:
            return None
        period = bisect_right(self._walls_by_fold_s[dt.fold], dt.replace(tzinfo=UTC).timestamp())
        return timedelta(seconds=self._offsets_s[period])

    def dst(self, dt: datetime | None) -> None:
        """Return None: offsets do not say which of them is summer time."""

    def tzname(self, dt: datetime | None) -> str | None:
        """Return a name like UTC+01:00."""
        offset = self.utcoffset(dt)
        return None if offset is None else str(timezone(offset))

    def fromutc(self, dt: datetime) -> datetime:
        """Return the wall-clock time of an instant."""
        period = bisect_right(self._changes_s, dt.replace(tzinfo=UTC).timestamp())
        offset = timedelta(seconds=self._offsets_s[period])
        local = dt + offset
        return local.replace(fold=int(self.utcoffset(local) != offset))


def zone_of_offsets(wall_s: Floats, offset_s: Floats) -> tzinfo | None:
    """Return the clock that the stamps are written in, if they have offsets."""
    known = np.isfinite(wall_s + offset_s)
    if not known.any():
        return None
    times_s, firsts = np.unique((wall_s - offset_s)[known], return_index=True)
    offsets_s = offset_s[known][firsts]
    changes = np.flatnonzero(np.diff(offsets_s)) + 1
    if not changes.size:
        return timezone(timedelta(seconds=offsets_s[0])) if offsets_s[0] else UTC
    return OffsetZone(times_s[changes].tolist(), offsets_s[np.r_[0, changes]].tolist())


def _offset_s(zone: tzinfo, time_s: float) -> float:
    return (datetime.fromtimestamp(time_s, zone).utcoffset() or timedelta()).total_seconds()


def _changes(zone: tzinfo, first_s: float, last_s: float) -> tuple[Floats, Floats]:
    """Return the instants at which the clock changes, and the offsets around them."""
    start_s = int(first_s) - 2 * DAY_S
    changes_s, offsets_s = [], [_offset_s(zone, start_s)]
    for day_s in range(start_s, int(last_s) + 2 * DAY_S, DAY_S):
        if (after_s := _offset_s(zone, day_s + DAY_S)) != offsets_s[-1]:
            day = range(day_s, day_s + DAY_S + 1)
            at = bisect_left(day, True, key=lambda at_s: _offset_s(zone, at_s) != offsets_s[-1])
            changes_s.append(day[at])
            offsets_s.append(after_s)
    return np.array(changes_s, dtype=float), np.array(offsets_s)


def to_utc(wall_s: Floats, values: Floats, zone: tzinfo) -> tuple[Floats, Flags]:
    """Return the instants of wall-clock times in file order, and which times the clock skips.

    A skipped time keeps the offset from before the change.
    """
    changes_s, offsets_s = _changes(zone, wall_s.min(), wall_s.max())
    before_s, after_s = offsets_s[:-1], offsets_s[1:]
    period = np.searchsorted(changes_s + np.maximum(before_s, after_s), wall_s, side="right")
    later = np.searchsorted(changes_s + np.minimum(before_s, after_s), wall_s, side="right")
    repeated = offsets_s[later] < offsets_s[period]
    skipped = offsets_s[later] > offsets_s[period]
    twice = np.flatnonzero(repeated)
    for change in np.unique(period[twice]):
        rows = twice[period[twice] == change]
        period[rows] += _is_second_pass(wall_s[rows], values[rows])
    return wall_s - offsets_s[period], skipped


def _is_second_pass(wall_s: Floats, values: Floats) -> Flags:
    """Tell which rows of a repeated hour come after the clock went back."""
    if len(back := np.flatnonzero(np.diff(wall_s) < 0)) == 1:
        return np.arange(len(wall_s)) > int(back[0])
    # The rows are sorted by the clock, or the file holds them more than once.
    second = np.zeros(len(wall_s), dtype=bool)
    known = np.isfinite(values)
    for time_s in np.unique(wall_s[known]):
        first, *rest = np.flatnonzero(known & (wall_s == time_s))
        differs = values[rest] != values[first]
        second[rest] = differs if differs.any() else True
    return second


def spell(time_s: float, zone: tzinfo) -> str:
    """Return an instant as the home's clock shows it."""
    return f"{datetime.fromtimestamp(time_s, zone):%Y-%m-%d %H:%M}"


def spell_duration(duration_s: float) -> str:
    """Return a duration in a handy unit."""
    for unit, size_s, least_s in (("days", DAY_S, 2 * DAY_S), ("h", 3600, 7200), ("min", 60, 60)):
        if duration_s >= least_s:
            return f"{round(duration_s / size_s, 1):g} {unit}"
    return f"{duration_s:g} s"
