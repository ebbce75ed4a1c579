"""Parsing columns of dates and times, in any common spelling.

A column has millions of stamps but few shapes, such as 99/99/9999 9:99 pm. Each shape is matched
once, and the digits of all its cells are then read together.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from meter_veil.engine.model.arrays import Floats, Ints
from meter_veil.engine.model.errors import InputError

from ..names import vocabulary, words
from .table import Column, Texts

DAY_S = 86400
_MAX_LENGTH = 64
_BLOCK_ROWS = 200_000
_YEARS = (1970, 2100)

_NAME = r"(?P<name>[^\W\d_]{3,10})\.?"
_DATES = (
    r"(?P<a>9999|99?) ?[-/.年년] ?(?P<b>99?) ?[-/.月월] ?(?P<c>9999|99?)(?:[日일]|\.(?!9))?",
    r"(?P<a>9999)(?P<b>99)(?P<c>99)",
    rf"(?P<a>9999|99?)(?:st|nd|rd|th|er)?[-/. ]*(?:de )?{_NAME}[-/, ]*(?:de )?(?P<c>9999|99?)",
    rf"{_NAME}[- ]?(?P<a>99?)(?:st|nd|rd|th)?[-, ]+(?P<c>9999)",
)
_WEEKDAY = r"(?:[^\W\d_]{2,10}\.?,? )??"
_HALF = r"[ap]\.? ?m\.?"
_CLOCK = (
    r"(?P<early>午前|午後|上午|下午|오전|오후)? ?"
    rf"(?P<hour>99?)(?:(?:[:h]|MARK)(?P<minute>99)(?:(?::|MARK)(?P<second>99)"
    rf"(?:[.,](?P<fraction>9{{1,9}}))?)?|(?= ?{_HALF})) ?(?P<half>{_HALF})?(?: ?(?:uhr|h)\b)?"
)
_COMPACT_CLOCK = r"(?P<hour>99)(?P<minute>99)(?P<second>99)?"
_ZONE = (
    r" ?\(?(?P<zone>z|utc|gmt|[a-z]{1,3}[tz])?"
    r"(?: ?(?P<sign>[-+−])(?P<hours>99?)(?::?(?P<minutes>99))?)?\)?(?: ?\[.*\]| [a-z]{3,4})?"
)
_JOIN = r"(?:t|[ ,_:]+(?:(?:at|um|à|om|kl\.?|klo|-) )?|-)"
# Without a date beside it, 12.30 is a number.
_BARE_CLOCK, _DATED_CLOCK = _CLOCK.replace("MARK", ":"), _CLOCK.replace("MARK", r"\.")
_PATTERNS = [
    re.compile(pattern)
    for pattern in (
        *(f"{_WEEKDAY}{date}(?:{_JOIN}{_DATED_CLOCK}{_ZONE})?" for date in _DATES),
        *(f"{date}[t _]?{_COMPACT_CLOCK}{_ZONE}" for date in _DATES[:2]),
        *(f"{_BARE_CLOCK},? {date}" for date in _DATES),
        _BARE_CLOCK + _ZONE,
    )
]
# Unix time in seconds or milliseconds, or a spreadsheet's day number.
_COUNTED_TIME = re.compile(r"1\d{9}(\d{3})?([.,]\d+)?|[345]\d{4}([.,]\d+)?")
_FIELDS = ("a", "b", "c", "hour", "minute", "second")
_ORDERS = {"dmy": (2, 1, 0), "mdy": (2, 0, 1), "ymd": (0, 1, 2)}  # where year, month and day are


@dataclass(frozen=True)
class Stamps:
    """The day, clock time and UTC offset of each cell, NaN where it has no such part."""

    day_s: Floats  # midnight, as if the clock were UTC
    clock_s: Floats
    offset_s: Floats


@lru_cache(maxsize=4096)
def _match(shape: str) -> re.Match[str] | None:
    for pattern in _PATTERNS:
        match = pattern.fullmatch(shape.lower())
        if match and (not (name := match.groupdict().get("name")) or words.month_of(name)):
            return match
    return None


def kind_of(cell: str) -> str:
    """Return "date", "time", "datetime", or "" for a cell that is none of them."""
    cell = cell.lstrip("='").strip('"')
    if len(cell) > _MAX_LENGTH or not (match := _match(re.sub("[0-9]", "9", cell))):
        return ""
    if cell.isdigit() and not re.match(r"(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d($|[0-2]\d[0-5])", cell):
        return ""
    if re.fullmatch(r"[1-8]\.(7|8|9|29)\.\d", cell):  # an OBIS code
        return ""
    found = match.groupdict()
    return ("date" if found.get("a") else "") + ("time" if found.get("hour") else "")


def is_counted_time(cell: str) -> bool:
    """Tell whether a number could be a time."""
    return bool(_COUNTED_TIME.fullmatch(cell))


def read_stamps(column: Column, lines: Ints, date_order: str | None) -> Stamps:
    """Read a column of dates, times or both. A cell that is neither gives NaN."""
    count = len(column.cells)
    dates = np.full((3, count), -1, dtype=np.int16)
    is_open = np.zeros(count, dtype=bool)  # the order of day, month and year is not evident
    clock_s, offset_s = np.full(count, np.nan), np.full(count, np.nan)
    for rows, match, digits in _by_shape(column.cells):
        a, b, c, hour, minute, second = (_field(match, name, digits) for name in _FIELDS)
        found = match.groupdict()
        if found.get("a"):
            year_first = len(found["a"]) == 4
            if name := found.get("name"):
                b += words.month_of(name)
            dates[:, rows] = (c, b, a) if name and not year_first else (a, b, c)
            is_open[rows] = not (name or year_first)
        if found.get("hour"):
            clock_s[rows] = _clock_s(match, digits, hour, minute, second)
            offset_s[rows] = _offset_s(match, digits)
    day_s = _days_s(dates, (0, 1, 2))
    if is_open.any():
        order = date_order or _date_order(dates[:, is_open], column.cells[is_open][0])
        day_s[is_open] = _days_s(dates[:, is_open], _ORDERS[order])
    if (wrong := np.flatnonzero((dates[0] >= 0) & np.isnan(day_s) | np.isinf(clock_s))).size:
        line, cell = lines[wrong[0]], column.cells[wrong[0]]
        flag = f" with --date-order {date_order}" if date_order else ""
        raise InputError(f"line {line}: {cell!r} is not a possible time{flag}")
    return Stamps(day_s, clock_s, offset_s)


def _by_shape(cells: Texts) -> Iterator[tuple[Ints, re.Match[str], Ints]]:
    """Yield rows that share a shape, its match, and the rows' characters as digits."""
    for first in range(0, len(cells), _BLOCK_ROWS):
        block = np.strings.strip(cells[first : first + _BLOCK_ROWS], "=\"'")
        width = int(np.clip(np.strings.str_len(block).max(), 1, _MAX_LENGTH))
        codes = block.astype(f"U{width}").view(np.int32).reshape(-1, width)
        masked = np.where((codes >= ord("0")) & (codes <= ord("9")), ord("9"), codes)
        shapes, places = np.unique(masked.view(f"U{width}").ravel(), return_inverse=True)
        groups = np.split(np.argsort(places, kind="stable"), np.cumsum(np.bincount(places)))
        for shape, rows in zip(shapes, groups, strict=False):
            if match := _match(str(shape)):
                yield first + rows, match, codes[rows] - np.int64(ord("0"))


def _field(match: re.Match[str], name: str, digits: Ints) -> Ints:
    start, end = match.span(name) if match.groupdict().get(name) else (0, 0)
    return digits[:, start:end] @ 10 ** np.arange(end - start - 1, -1, -1)


def _clock_s(match: re.Match[str], digits: Ints, hour: Ints, minute: Ints, second: Ints) -> Floats:
    """Return seconds since midnight, or infinity for a time that no clock shows."""
    found = match.groupdict()
    if half := found.get("half") or found.get("early"):
        is_late = half.startswith("p") or half in ("午後", "下午", "오후")
        hour = np.where(hour > 12, hour, hour % 12 + 12 * is_late)
    fraction_s = _field(match, "fraction", digits) / 10 ** len(found.get("fraction") or "")
    clock_s = hour * 3600 + minute * 60 + second + fraction_s
    # Some suppliers count the hours of the autumn's long day up to 25:00.
    return np.where((clock_s <= DAY_S + 3600) & (minute < 60) & (second <= 60), clock_s, np.inf)


def _offset_s(match: re.Match[str], digits: Ints) -> Floats | float:
    found = match.groupdict()
    if not found.get("sign"):
        return vocabulary.ZONE_HOURS.get(found.get("zone") or "", np.nan) * 3600.0
    size_s = _field(match, "hours", digits) * 3600.0 + _field(match, "minutes", digits) * 60
    return size_s if found["sign"] == "+" else -size_s


def _days_s(dates: np.ndarray, places: tuple[int, int, int]) -> Floats:
    year, month, day = (dates[place].astype(np.int32) for place in places)
    year = np.where((year >= 0) & (year < 100), year + np.where(year < 70, 2000, 1900), year)
    months = np.arange(f"{_YEARS[0]}-01", f"{_YEARS[1]}-02", dtype="datetime64[M]")
    firsts = months.astype("datetime64[D]").astype(np.int64)
    index = np.clip((year - _YEARS[0]) * 12 + month - 1, 0, len(months) - 2)
    valid = (year >= _YEARS[0]) & (year < _YEARS[1]) & (month >= 1) & (month <= 12)
    valid &= (day >= 1) & (day <= np.diff(firsts)[index])
    return np.where(valid, (firsts[index] + day - 1.0) * DAY_S, np.nan)


def _date_order(dates: np.ndarray, example: str) -> str:
    """Return the order in which the dates exist and follow each other day by day."""
    dates = dates[:, np.r_[True, np.diff(dates).any(axis=0)]]
    readings = {order: _days_s(dates, places) for order, places in _ORDERS.items()}
    merits = {
        order: (-np.isnan(days_s).sum(), (np.diff(np.unique(days_s)) == DAY_S).sum())
        for order, days_s in readings.items()
    }
    best, *rivals = (order for order, merit in merits.items() if merit == max(merits.values()))
    is_dotted = best == "dmy" and re.search(r"\d\.\d\d?\.\d", example)  # always day first
    if is_dotted or all(np.array_equal(readings[best], readings[o], True) for o in rivals):
        return best
    raise InputError(
        f"the order of day and month in {example!r} is ambiguous; "
        f"give --date-order {' or '.join([best, *rivals])}"
    )
