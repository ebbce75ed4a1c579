"""Putting a series in true time order, with one value for each instant."""

from dataclasses import dataclass
from datetime import UTC, tzinfo

import numpy as np

from meter_veil.engine.arrays import Floats, Ints
from meter_veil.engine.errors import InputError

from ..hints import Hints
from ..series.raw import RawSeries
from ..times.clocks import spell, to_utc
from ..times.timeline import Timeline, is_newest_first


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
    if is_newest_first(times.wall_s):
        times, values = times.take(np.arange(len(values))[::-1]), values[::-1]
    zone = hints.file_timezone or hints.timezone
    times_s, values = _instants(times, values, zone or UTC)
    known = np.flatnonzero(np.isfinite(values))
    rows = known[np.argsort(times_s[known], kind="stable")]
    firsts = np.flatnonzero(np.diff(times_s[rows], prepend=-np.inf))
    kept, notes = values[rows[firsts]], []
    if len(firsts) < len(rows):
        rule = hints.duplicates or ("last" if may_repeat else None)
        if rule is None:
            _refuse_conflict(series.name, times, rows, times_s[rows], values[rows], zone)
        elif rule == "sum":
            kept = np.add.reduceat(values[rows], firsts)
        else:
            pick = np.minimum if rule == "first" else np.maximum
            lines = times.lines[rows] * len(rows) + np.arange(len(rows))
            kept = values[rows[pick.reduceat(lines, firsts) % len(rows)]]
        fate = "added up" if rule == "sum" else "left out"
        notes.append(f"duplicates in {series.name!r}, {fate}: {len(rows) - len(firsts):,}")
    rows = rows[firsts]
    length_s = None if times.length_s is None else times.length_s[rows]
    return OrderedReadings(
        times_s[rows], kept, length_s, np.sort(times_s[np.isnan(values)]), (*notes,)
    )


def _instants(times: Timeline, values: Floats, zone: tzinfo) -> tuple[Floats, Floats]:
    times_s = times.wall_s - times.offset_s
    local = np.flatnonzero(np.isnan(times_s))
    if not local.size:
        return times_s, values
    wall_s = times.wall_s[local]
    shifts_s: list[Floats | float] = [0.0]
    if times.since_midnight_s is not None:
        shifts_s = [times.since_midnight_s[local]]
    elif times.at_end and len(steps_s := np.diff(np.unique(wall_s))):
        # The end of the last summer interval is written as 02:00 by some and 03:00 by others.
        shifts_s.append(float(np.median(steps_s)))
    tries = [(*to_utc(wall_s - shift_s, values[local], zone), shift_s) for shift_s in shifts_s]
    found_s, skipped, shift_s = max(tries, key=lambda t: len(np.unique(t[0] + t[2])))
    times_s[local] = found_s + shift_s
    if skipped.any():
        clashes = local[skipped][np.isin(times_s[local[skipped]], times_s[local[~skipped]])]
        # A table with the same columns for every day pads the missing hour with zeros.
        if (real := clashes[np.nan_to_num(values[clashes]) != 0]).size:
            raise InputError(
                f"line {times.lines[real[0]]}: clocks in {zone} skip "
                f"{spell(times.wall_s[real[0]], UTC)}, so the file is on another clock; "
                "give that with --file-timezone, like UTC or UTC+1"
            )
        values = values.copy()
        values[clashes] = np.nan
    return times_s, values


def _refuse_conflict(
    name: str, times: Timeline, rows: Ints, times_s: Floats, values: Floats, zone: tzinfo | None
) -> None:
    clashes = np.flatnonzero((np.diff(times_s) == 0) & (np.diff(values) != 0))
    if not clashes.size:
        return
    first, second = rows[clashes[0]], rows[clashes[0] + 1]
    advice = "give --duplicates first, last or sum"
    if np.isnan(times.offset_s[first]):
        flag = "check --timezone" if zone else "give --timezone, like Europe/London"
        advice = f"if the clocks went back then, {flag}; otherwise {advice}"
    raise InputError(
        f"lines {times.lines[first]} and {times.lines[second]} give different values of {name!r} "
        f"for {spell(times.wall_s[first], UTC)}; {advice}"
    )
