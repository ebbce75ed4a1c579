"""Finding the columns that tell the time, and joining dates to times of day."""

import re
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from meter_veil.engine.model.arrays import Floats
from meter_veil.engine.model.errors import require

from ..cells.stamps import DAY_S, Stamps, is_counted_time, kind_of, read_stamps
from ..cells.table import Column, Table, distinct
from ..hints import Hints
from ..names import vocabulary, words
from ..names.words import Quantity

_RANGE_MARKS = (" to ", " bis ", " - ", "–", "~", "/", "-")
_SPREADSHEET_EPOCH_DAYS = 25569
_READING = f"{vocabulary.VALUE} {vocabulary.COUNTER} wh kwh"
_STEPS_A_DAY = (24, 48, 96, 144, 288)


@dataclass(frozen=True, eq=False)
class TimeColumn:
    """A column of dates, of times of day or of both."""

    name: str
    column: Column
    stamps: Stamps
    since_midnight_s: Floats | None = None  # time that has passed, whatever the clock did

    @property
    def has_date(self) -> bool:
        """Whether it tells the day."""
        return bool(np.isfinite(self.stamps.day_s).any())

    @property
    def has_clock(self) -> bool:
        """Whether it tells times of day. A spreadsheet's dates all carry one and the same."""
        clock_s = self.stamps.clock_s[np.isfinite(self.stamps.clock_s)]
        return bool(clock_s.size and np.ptp(clock_s))

    @property
    def wall_s(self) -> Floats:
        """The wall-clock time, as if the clock were UTC. A date alone stands for midnight."""
        return self.stamps.day_s + np.nan_to_num(self.stamps.clock_s)


def find_time_columns(table: Table, hints: Hints) -> tuple[list[TimeColumn], set[int]]:
    """Return each full time that a row has, and the numbers of the columns that went into any."""
    found = [
        TimeColumn(part.name, part, read_stamps(part, table.lines, hints.date_order))
        for column in table.columns
        for part in _stamp_parts(column)
    ]
    if not any(time.has_date for time in found):
        found += [_counted(column) for column in table.columns if _is_counted(column)]
    dates = [time for time in found if time.has_date]
    require(bool(dates), "no column has a date in most of its rows")
    if not any(time.has_clock for time in found):
        found += [time for column in table.columns if (time := _numbered(column, dates[0]))][:1]
    full = [time if time.has_date else _dated(time, dates) for time in found if time.has_clock]
    full = [time for time in full if np.isfinite(time.wall_s).any()]
    spare = {column.number for column in table.columns if _is_counted(column)}
    return full or dates, spare | {time.column.number for time in found}


def _is_mostly_stamps(cells: list[str]) -> bool:
    kinds = Counter(map(kind_of, cells))
    return kinds[""] < len(cells) / 2 or (len(cells) < 9 and kinds[""] < len(cells))


def _stamp_parts(column: Column) -> list[Column]:
    """Return a column of stamps as it is, and one of ranges as its starts and its ends."""
    for mark in _RANGE_MARKS:
        pairs = [cell.rpartition(mark) for cell in column.sample]
        starts, ends = ([pair[side].strip() for pair in pairs] for side in (0, 2))
        # In 00:00-05:00 the second part is an offset, if it hardly ever changes.
        is_offset = mark == "-" and len(set(ends)) <= 2 and _is_mostly_stamps(column.sample)
        if not is_offset and _is_mostly_stamps(starts) and _is_mostly_stamps(ends):
            first, _, last = np.strings.rpartition(column.cells, np.array(mark, column.cells.dtype))
            return [
                Column(f"{column.name} ({side})", column.number, np.strings.strip(cells))
                for side, cells in (("start", first), ("end", last))
            ]
    if words.has(column.name, "time tijd zeit uhrzeit klo* kello*") and all(
        re.fullmatch(r"[012]?\d\.[0-5][05]", cell) for cell in column.sample or [""]
    ):
        return [replace(column, cells=np.strings.replace(column.cells, ".", ":"))]
    is_identity = all(map(str.isdigit, column.sample)) and not (
        _is_named_time(column) or (column.number == 1 and len(set(column.sample)) > 1)
    )
    return [column] if _is_mostly_stamps(column.sample) and not is_identity else []


def _is_named_time(column: Column) -> bool:
    named = words.has(column.name, f"{vocabulary.TIME} {vocabulary.START} {vocabulary.END}")
    return column.name == "column 1" or (named and words.role_of(column.name) is Quantity.UNKNOWN)


def _floats(column: Column) -> Floats:
    cells, places = distinct(column.cells)
    numbers = [cell.replace(",", ".") for cell in cells]
    values = np.array([float(n) if re.fullmatch(r"\d+(\.\d+)?", n) else np.nan for n in numbers])
    return values[places]


def _is_counted(column: Column) -> bool:
    sample = column.sample
    if not _is_named_time(column) or words.has(column.name, _READING):
        return False
    return sum(map(is_counted_time, sample)) > len(sample) / 2


def _counted(column: Column) -> TimeColumn:
    """Read Unix times, or a spreadsheet's day numbers."""
    counts = _floats(column)
    is_unix = np.nanmedian(counts) > 1e6
    if is_unix:
        wall_s = np.where(counts > 1e11, counts / 1000, counts)
    else:
        wall_s = np.round((counts - _SPREADSHEET_EPOCH_DAYS) * DAY_S)
        # Days to five decimals are up to half a second off.
        minutes_s = np.round(wall_s / 60) * 60
        wall_s = minutes_s if np.nanmax(abs(wall_s - minutes_s)) <= 5 else wall_s
    wall_s[(wall_s < 0) | (wall_s > 2**32)] = np.nan
    offset_s = np.full(len(counts), 0.0 if is_unix else np.nan)
    stamps = Stamps(wall_s // DAY_S * DAY_S, wall_s % DAY_S, offset_s)
    return TimeColumn(column.name, column, stamps)


def _numbered(column: Column, date: TimeColumn) -> TimeColumn | None:
    """Read times of day like 2330, or numbers of hours or periods from 0 or from 1."""
    digits = sum(map(str.isdigit, column.sample))
    if not words.has(column.name, vocabulary.ORDINAL) or digits <= len(column.sample) * 0.9:
        return None
    numbers, nothing = _floats(column), np.full(len(column.cells), np.nan)
    first, last = np.nanmin(numbers), np.nanmax(numbers)
    if 2300 <= last <= 2400:
        clock_s = numbers // 100 * 3600 + numbers % 100 * 60
        return TimeColumn(column.name, column, Stamps(nothing, clock_s, nothing))
    count = last - first + 1
    steps = next((n for n in _STEPS_A_DAY if abs(count - n) <= n / 24), None)
    if first > 1 or steps is None:
        return None
    clock_s = (numbers - first) * (DAY_S / steps)
    # A day that is numbered through to 23 or 25 hours counts time passed, not the clock.
    _, days = np.unique(date.stamps.day_s, return_inverse=True)
    ends_s = np.zeros(days.max() + 1)
    np.fmax.at(ends_s, days, clock_s + DAY_S / steps)
    passed_s = np.where(abs(ends_s[days] - DAY_S) == 3600, clock_s, 0)
    stamps = Stamps(nothing, clock_s, nothing)
    return TimeColumn(f"{column.name} (start)", column, stamps, passed_s)


def side_of(name: str) -> str | None:
    """Return "start" or "end" if a name says which end of an interval it tells."""
    if match := re.search(r"\((start|end)\)$", name):
        return match[1]
    own = name.rpartition(" + ")[2]  # of a date and a time, the time has the say
    sides = {"start": vocabulary.START, "end": vocabulary.END}
    return next((s for text in (own, name) for s in sides if words.has(text, sides[s])), None)


def _dated(time: TimeColumn, dates: list[TimeColumn]) -> TimeColumn:
    """Join a time of day to the date that belongs to it."""

    def distance(date: TimeColumn) -> tuple[bool, bool, bool, float]:
        is_constant = np.nanmin(date.stamps.day_s) == np.nanmax(date.stamps.day_s)
        other_side = side_of(date.name) not in (None, side_of(time.name))
        is_own = date.column.number == time.column.number  # the two ends of a range
        is_foreign = not is_own and (date.has_clock or words.has(date.name, vocabulary.BOOKKEEPING))
        columns = abs(date.column.number + 0.25 - time.column.number)
        return is_foreign, other_side and not is_own, is_constant and not is_own, columns

    date = min(dates, key=distance)
    day_s = np.where(np.isnan(time.stamps.clock_s), np.nan, date.stamps.day_s)
    name = time.name if date.column.number == time.column.number else f"{date.name} + {time.name}"
    return replace(time, name=name, stamps=replace(time.stamps, day_s=day_s))
