"""Choosing a table's time column, its UTC offsets and the end of the interval that it marks."""

import re
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from meter_veil.engine.model.arrays import Floats, Ints
from meter_veil.engine.model.errors import InputError, require

from ..cells.stamps import DAY_S
from ..cells.table import Table, distinct
from ..hints import Hints
from ..names import vocabulary, words
from .time_columns import TimeColumn, find_time_columns, side_of

_UTC = re.compile(r"(?<![a-z])(?:utc|gmt)(?: ?([+-])(\d\d?)(?::?(\d\d))?)?(?![a-z])", re.IGNORECASE)
_ASSUMED = "assumed; if not, give --stamps end"
_MAX_OFFSET_S = 15 * 3600


@dataclass(frozen=True)
class Timeline:
    """Each row's time, as the file has it."""

    name: str
    convention: str  # which instant a stamp marks, and how that is known
    wall_s: Floats  # as if the clock were UTC; NaN in a row without a time
    offset_s: Floats  # NaN where the file gives none
    lines: Ints
    length_s: Floats | None = None  # where the file gives both ends of an interval
    since_midnight_s: Floats | None = None
    at_end: bool = False
    is_assumed: bool = False  # nothing has shown which end a stamp marks

    def take(self, rows: Ints) -> Self:
        """Return the times of some rows."""
        arrays = {k: v[rows] for k, v in vars(self).items() if isinstance(v, np.ndarray)}
        return replace(self, **arrays)  # type: ignore[arg-type]


def read_timeline(
    table: Table, hints: Hints, *, is_plain: bool
) -> tuple[Timeline, set[int], list[str]]:
    """Return the times, the numbers of the columns that tell time, and any remarks."""
    times, used = find_time_columns(table, hints)
    time, end = _choose(times, hints.time_column or ("timestamp" if is_plain else None))
    wall_s, offset_s = time.wall_s, _offsets_s(time, table)
    notes = _check_rows(time, table, offset_s)
    closes_day = _midnight_closes_day(wall_s)
    if closes_day:
        wall_s = np.where(time.stamps.clock_s == 0, wall_s + DAY_S, wall_s)
    side: str
    if hints.stamps or is_plain:
        side, reason = hints.stamps or "start", "--stamps" if hints.stamps else "the plain format"
    else:
        side, reason = _side(time, wall_s, table.preamble, closes_day, has_end=end is not None)
    length_s = _lengths_s(time, end) if end and side == "start" else None
    convention = f"the {side} of each interval ({reason})"
    rows = (wall_s, offset_s, table.lines, length_s, time.since_midnight_s)
    timeline = Timeline(repr(time.name), convention, *rows, side == "end", reason == _ASSUMED)
    return timeline, used, notes


def is_newest_first(wall_s: Floats) -> bool:
    """Tell whether time mostly runs backwards."""
    return bool(np.nansum(np.sign(np.diff(wall_s))) < 0)


def _choose(times: list[TimeColumn], wanted: str | None) -> tuple[TimeColumn, TimeColumn | None]:
    """Return the time that places a row, and the end of its interval if that is another."""
    if wanted:
        key = words.plain(wanted)
        named = [t for t in times if key in (words.plain(t.column.name), str(t.column.number))]
        if named or wanted != "timestamp":
            names = ", ".join(repr(time.column.name) for time in times)
            require(bool(named), f"--time-column {wanted!r} is not among the times: {names}")
            return named[0], None
    if len(times) == 1:
        return times[0], None
    counts = {time: len(np.unique(time.wall_s)) for time in times}
    times = [time for time in times if counts[time] * 2 >= max(counts.values())]
    times = [time for time in times if not words.has(time.name, vocabulary.BOOKKEEPING)] or times
    times = [
        t for t in times if np.isfinite(t.stamps.offset_s).any() or _UTC.search(t.name)
    ] or times
    first = min(times, key=lambda t: (side_of(t.name) == "end", np.nanmedian(t.wall_s)))
    later = [time for time in times if (time.wall_s > first.wall_s).mean() > 0.5]
    return first, next((time for time in later if side_of(time.name) != "start"), None)


def _stated_offset_s(text: str) -> float:
    if match := _UTC.search(text):
        size_s = int(match[2] or 0) * 3600 + int(match[3] or 0) * 60
        return -size_s if match[1] == "-" else size_s
    return np.nan


def _offsets_s(time: TimeColumn, table: Table) -> Floats:
    """Return the offsets from the stamps, a column of zones, the header or the preamble."""
    offset_s = time.stamps.offset_s
    if np.isfinite(offset_s).any():
        return offset_s
    if _UTC.search(time.name):
        return np.full(len(offset_s), _stated_offset_s(time.name))
    for column in table.columns:
        if column.sample and all(np.isfinite(_zone_s(cell)) for cell in column.sample):
            cells, places = distinct(column.cells)
            return np.array([_zone_s(cell) for cell in cells])[places]
    # Not "UTC+1" or "GMT": people also write those for a clock that has summer time.
    above = " ".join(table.preamble)
    says_utc = re.search(r"(zone|times?( are)?( in)?)\W+UTC(?! ?[+-]\d)", above, re.IGNORECASE)
    return np.zeros(len(offset_s)) if says_utc else offset_s


def _zone_s(cell: str) -> float:
    if re.fullmatch(r"(UTC|GMT)?[+-]\d\d:\d\d|(UTC|GMT)[+-]\d\d?", cell):
        return _stated_offset_s(cell if cell[0].isalpha() else f"UTC{cell}")
    return vocabulary.ZONE_HOURS.get(cell.lower(), np.nan) * 3600.0 if len(cell) > 1 else np.nan


def _check_rows(time: TimeColumn, table: Table, offset_s: Floats) -> list[str]:
    """Refuse a damaged time among the readings, and report other rows that have no time."""
    cells, has_time = time.column.cells, np.isfinite(time.wall_s)
    dated = np.flatnonzero(has_time)
    require(dated.size > 0, f"no row has both a date and a time in {time.name!r}")
    if (wrong := np.flatnonzero(abs(offset_s) > _MAX_OFFSET_S)).size:
        raise InputError(f"line {table.lines[wrong[0]]}: {cells[wrong[0]]!r} has no such offset")
    filled = np.any([(c.cells != "") & (c.cells != c.name) for c in table.columns if c.number], 0)
    rows = np.flatnonzero(filled & ~has_time)
    for row in rows[(rows < dated[-1]) | (len(rows) > 20)]:
        text = " ".join(column.cells[row] for column in table.columns).strip()
        if cells[row][:1].isdigit() and not words.has(text, vocabulary.TOTAL):
            raise InputError(f"line {table.lines[row]}: {text[:60]!r} has no readable time")
    note = f"rows without a time, left out: {len(rows):,}"
    return [f"{note}, first on line {table.lines[rows[0]]}"] if rows.size else []


def _midnight_closes_day(wall_s: Floats) -> bool:
    """Tell whether the day's last interval is stamped 00:00 with that same day's date."""
    wall_s = wall_s[np.isfinite(wall_s)]
    wall_s = wall_s[::-1] if is_newest_first(wall_s) else wall_s
    wall_s = wall_s[np.r_[True, np.diff(wall_s) != 0]]
    midnights = np.flatnonzero(wall_s % DAY_S == 0)
    lead_s = np.r_[np.nan, wall_s[:-1]][midnights] - wall_s[midnights]
    return bool(((lead_s >= DAY_S - 3600) & (lead_s < DAY_S)).sum() > 0.9 * len(midnights))


def _side(
    time: TimeColumn, wall_s: Floats, preamble: tuple[str, ...], closes_day: bool, *, has_end: bool
) -> tuple[str, str]:
    """Return which end of its interval a stamp marks, and how that is known."""
    if has_end:
        return "start", "the file has both ends"
    if side := side_of(time.name):
        return side, "by its name"
    times_s = np.unique(wall_s[np.isfinite(wall_s)])
    if closes_day or (time.stamps.clock_s == DAY_S).any():
        return "end", "days end at 24:00"
    if any(words.has(text, vocabulary.END_BY_CUSTOM) for text in (time.name, *preamble)):
        return "end", "as this kind of file has it"
    if len(times_s) > 2 and time.has_clock:
        step_s = np.median(np.diff(times_s[:9]))
        if times_s[0] % DAY_S == step_s and times_s[-1] % DAY_S == 0:
            return "end", "it runs from one step after midnight to midnight"
    return "start", _ASSUMED


def _lengths_s(start: TimeColumn, end: TimeColumn) -> Floats:
    shift_s = np.nan_to_num(end.stamps.offset_s - start.stamps.offset_s)
    length_s = end.wall_s - start.wall_s - shift_s
    length_s[length_s < -DAY_S / 2] += DAY_S  # an end after midnight, without a date of its own
    # An end of 00:14 or 00:14:59 is the last minute or second inside the interval.
    length_s[length_s % 300 == 240] += 60
    length_s[length_s % 60 >= 59] = np.ceil(length_s[length_s % 60 >= 59] / 60) * 60
    return np.where(length_s > 0, length_s, np.nan)
