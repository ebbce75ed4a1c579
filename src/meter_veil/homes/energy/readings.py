"""Putting a series in true time order, with one value for each instant."""

from dataclasses import dataclass
from datetime import UTC, tzinfo

import numpy as np

from meter_veil.engine.model.arrays import Flags, Floats, Ints
from meter_veil.engine.model.errors import InputError

from ..cells.stamps import DAY_S
from ..hints import Hints
from ..series.raw import RawSeries
from ..times.clocks import spell, to_utc
from ..times.timeline import Timeline, is_newest_first
from .totals import find_totals


@dataclass(frozen=True)
class OrderedReadings:
    """A series' values in time order, with their instants in UTC."""

    times_s: Floats
    values: Floats
    length_s: Floats | None
    blanks_s: Floats  # instants at which the file has a row but no value
    notes: tuple[str, ...]


def order_readings(series: RawSeries, hints: Hints, *, may_repeat: bool = False) -> OrderedReadings:
    """Put a series in order. Different values for one instant are refused, unless it may repeat."""
    times, values = series.times, series.values
    is_total = find_totals(times, values) & (not may_repeat)
    rows = np.flatnonzero(~is_total)[:: -1 if is_newest_first(times.wall_s) else 1]
    times, values = times.take(rows), values[rows]
    zone = hints.file_timezone or hints.timezone
    times_s, is_padding = _instants(times, values, zone or UTC, is_counter=may_repeat)
    known = np.flatnonzero(np.isfinite(values) & ~is_padding)
    rows = known[np.argsort(times_s[known], kind="stable")]
    firsts = np.flatnonzero(np.diff(times_s[rows], prepend=-np.inf))
    kept, rule = values[rows[firsts]], hints.duplicates or ("last" if may_repeat else None)
    if rule is None:
        _refuse_conflict(series.name, times, rows, times_s[rows], values[rows], zone)
    elif rule == "sum":
        kept = np.add.reduceat(values[rows], firsts)
    else:
        pick = np.minimum if rule == "first" else np.maximum
        lines = times.lines[rows] * len(rows) + np.arange(len(rows))
        kept = values[rows[pick.reduceat(lines, firsts) % max(len(rows), 1)]]
    counts = {
        ("duplicates", "added up" if rule == "sum" else "left out"): len(rows) - len(firsts),
        ("totals among the readings", "left out"): is_total.sum(),
        ("rows for the hour that the clock skips", "left out"): is_padding.sum(),
    }
    notes = (f"{what} in {series.name!r}, {fate}: {n:,}" for (what, fate), n in counts.items() if n)
    length_s = None if times.length_s is None else times.length_s[rows[firsts]]
    blanks_s = np.sort(times_s[np.isnan(values)])
    return OrderedReadings(times_s[rows[firsts]], kept, length_s, blanks_s, tuple(notes))


def _instants(
    times: Timeline, values: Floats, zone: tzinfo, *, is_counter: bool
) -> tuple[Floats, Flags]:
    """Return each row's time in UTC, and which rows only pad the hour that the clock skips."""
    stated_s = times.wall_s - times.offset_s
    if not (is_local := np.isnan(stated_s)).any():
        return stated_s, is_local
    shifts_s = [0.0 if times.since_midnight_s is None else times.since_midnight_s]
    if times.at_end and times.since_midnight_s is None and np.ptp(times.wall_s):
        # The end of the last summer interval is written as 02:00 by some and 03:00 by others.
        shifts_s.append(float(np.median(np.diff(np.unique(times.wall_s)))))
    tries = []
    for shift_s in shifts_s:
        found_s, skipped = to_utc(times.wall_s - shift_s, values, zone)
        times_s = np.where(is_local, found_s + shift_s, stated_s)
        is_padding = skipped & np.isin(times_s, times_s[~skipped & np.isfinite(values)])
        # Padding is empty or zero, or repeats the row for the same instant or a counter's last.
        real = [
            row
            for row in np.flatnonzero(is_padding & (np.nan_to_num(values) != 0))
            if values[row] not in values[~skipped & (times_s == times_s[row])]
            if not (is_counter and values[row] == values[row - 1])
        ]
        tries.append((real, times_s, is_padding))
    real, times_s, is_padding = min(tries, key=lambda t: (len(t[0]), -len(np.unique(t[1]))))
    if real:
        raise InputError(
            f"line {times.lines[real[0]]}: clocks in {zone} skip "
            f"{spell(times.wall_s[real[0]], UTC)}, so the file is on another clock; "
            "give that with --file-timezone, like UTC or UTC+1"
        )
    return times_s, is_padding


def _refuse_conflict(
    name: str, times: Timeline, rows: Ints, times_s: Floats, values: Floats, zone: tzinfo | None
) -> None:
    clashes = np.flatnonzero((np.diff(times_s) == 0) & (np.diff(values) != 0))
    if not clashes.size:
        return
    first, second = rows[clashes[0]], rows[clashes[0] + 1]
    advice = "give --duplicates first, last or sum"
    # Clocks go back between 23:00 and 04:00. To keep one of those rows would lose the other.
    at_night = (times.wall_s[rows[clashes]] + 3600) % DAY_S <= 5 * 3600
    if np.isnan(times.offset_s[first]) and at_night.all():
        check = f"if the clocks went back then, check --timezone; otherwise {advice}"
        advice = check if zone else "give --timezone, like Europe/London"
    raise InputError(
        f"lines {times.lines[first]} and {times.lines[second]} give different values of {name!r} "
        f"for {spell(times.wall_s[first], UTC)}; {advice}"
    )
