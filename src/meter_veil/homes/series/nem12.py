"""NEM12, the Australian market's file of interval readings.

A 200 record opens a data stream, each 300 record is one day of it, and 400 records give the
quality of parts of that day. Intervals count from midnight in market time, which is UTC+10 all
year.
"""

import re
from collections.abc import Iterable
from datetime import UTC, datetime
from functools import partial
from itertools import islice
from typing import NamedTuple

import numpy as np

from meter_veil.engine.model.arrays import Flags, Floats
from meter_veil.engine.model.errors import InputError, require

from .. import limits
from ..cells.numbers import LARGEST, Numbers
from ..cells.stamps import DAY_S
from ..formats.layout import Row, split_rows
from ..formats.text_file import TextFile
from ..hints import Hints
from ..names.units import unit_in
from ..names.words import Quantity
from ..times.timeline import Timeline
from .raw import RawSeries

_MARKET_OFFSET_S = 10 * 3600.0
_OPENING = re.compile(
    r'"?(?:100"?([,;\t]) ?"?NEM1[23]|200"?([,;\t])(?=.*[,;\t] ?"?[kmv]?[wva]))', re.I
)
# The market's "export" is the home's import. Each side has a main meter, an average and a check.
_LETTERS = {Quantity.IMPORT: "EDF", Quantity.EXPORT: "BAC"}
_AFTER = {"300": "200", "400": "300"}
_QUALITY = re.compile(r"[AEFNSV](\d\d)?", re.IGNORECASE)


class _StreamDay(NamedTuple):
    line: int
    updated: str
    values: Floats
    estimated: Flags


class _Stream(NamedTuple):
    nmi: str
    suffix: str
    unit: str


def nem12_separator(source: TextFile) -> str | None:
    """Return the separator if the file is NEM12. Some networks leave out its 100 record."""
    head = [line.strip() for line in islice(source.lines(), 30)]
    match = next(filter(None, map(_OPENING.match, head)), None)
    if match and match[1]:
        require("NEM13" not in match[0].upper(), "NEM13 has no intervals; ask for NEM12 data")
        return match[1]
    return match[2] if match and any(re.match(r'"?300\b', line) for line in head) else None


def read_nem12(source: TextFile, separator: str, hints: Hints) -> tuple[list[RawSeries], list[str]]:
    """Return a series for each data stream, and any remarks."""
    streams: dict[_Stream, dict[float, _StreamDay]] = {}
    stream, day, steps, replaced, count, last = None, None, 0, 0, 0, ""
    for line, cells in enumerate(split_rows(source.lines(), separator), 1):
        row = [cell.strip() for cell in cells] + [""] * 9
        kind = _whole(row[0])
        last = kind if kind.isdigit() else last
        try:
            if kind == "200":
                stream, steps, day = (
                    _Stream(row[1], row[4].upper(), row[7].lower()),
                    _steps(row),
                    None,
                )
            elif kind == "300" and stream:
                day_s, day = _day(row, line, steps)
                earlier = streams.setdefault(stream, {}).setdefault(day_s, day)
                if not day.updated or day.updated >= earlier.updated:
                    streams[stream][day_s] = day
                replaced, count = replaced + (earlier is not day), count + steps
                limits.check(count, limits.MAX_ROWS, "readings")
            elif kind == "400" and day:
                _mark(day, int(row[1]), int(row[2]), row[3])
            elif kind.isdigit() or sum(map(bool, row)) > 24:  # not a title or a remark
                require(
                    kind not in _AFTER,
                    f"a {kind} record comes before any {_AFTER.get(kind)} record",
                )
                require(kind in ("100", "500", "900"), f"NEM12 has no record {kind[:20]!r}")
        except ValueError as error:
            raise InputError(f"line {line}: {error}") from None
    require(bool(streams), "the NEM12 file has no readings (300 records)")
    limits.check(len(streams), limits.MAX_SERIES, "data streams")
    notes = [f"days sent again, of which the latest is used: {replaced:,}"] if replaced else []
    if last != "900":
        notes.append("the closing 900 record is missing, so the file may be cut short")
    return [_series(s, days, _role(s, streams), hints) for s, days in streams.items()], notes


def _steps(row: Row) -> int:
    minutes = int(length) if (length := _whole(row[8])).isdigit() else 0
    require(minutes > 0 and 1440 % minutes == 0, "the 200 record has no interval length")
    return 1440 // minutes


def _day(row: Row, line: int, steps: int) -> tuple[float, _StreamDay]:
    flags = (at for at, cell in enumerate(row) if _QUALITY.fullmatch(cell))
    end = next(flags, None) or max(at for at, cell in enumerate(row) if cell) + 1
    found = max(end - 2, 0)
    require(found == steps, f"the day has {found} readings, and its 200 record calls for {steps}")
    date = _whole(row[1])
    require(bool(re.fullmatch(r"(19[7-9]|20\d)\d{5}", date)), f"{date[:20]!r} is not a date")
    values = np.array([float(cell.replace(",", ".") or "nan") for cell in row[2:end]])
    require(not ((values > LARGEST) | (values < 0)).any(), "a reading is negative or too large")
    day = _StreamDay(line, row[end + 3], values, np.zeros(steps, dtype=bool))
    _mark(day, 1, steps, row[end])
    return datetime.fromisoformat(date).replace(tzinfo=UTC).timestamp(), day


def _whole(cell: str) -> str:
    """Undo what a spreadsheet may have done to a whole number: 300.0 or 3.00E+02."""
    if re.fullmatch(r"\d{1,9}([.,]\d+)?([eE]\+?0?\d)?", cell):
        return f"{float(cell.replace(',', '.')):.12g}"
    return cell


def _mark(day: _StreamDay, first: int, last: int, quality: str) -> None:
    require(1 <= first <= last <= len(day.values), "the day has no such intervals")
    intervals, flag = slice(first - 1, last), quality[:1].upper()
    if flag == "N":  # null data is written as zeros
        day.values[intervals] = np.nan
    day.estimated[intervals] = flag in ("E", "F", "S")


def _role(stream: _Stream, streams: Iterable[_Stream]) -> Quantity:
    present = {other.suffix[:1] for other in streams if other.nmi == stream.nmi}
    for role, letters in _LETTERS.items():
        best = next((letter for letter in letters if letter in present), None)
        if stream.suffix[:1] == best and (unit_in(stream.unit) or not stream.unit):
            return role
    return Quantity.OTHER


def _series(
    stream: _Stream, by_day: dict[float, _StreamDay], role: Quantity, hints: Hints
) -> RawSeries:
    starts_s, days = zip(*sorted(by_day.items()), strict=True)
    counts = np.array([len(day.values) for day in days])
    length_s = np.repeat(DAY_S / counts, counts)
    passed_s = np.concatenate([np.arange(count) for count in counts]) * length_s
    wall_s = np.repeat(starts_s, counts) + passed_s
    lines = np.repeat([day.line for day in days], counts)
    offset_s = np.full(len(wall_s), np.nan if hints.file_timezone else _MARKET_OFFSET_S)
    clock = hints.file_timezone or "market time (UTC+10; if not, give --file-timezone)"
    times = Timeline("NEM12 days", f"from midnight in {clock}", wall_s, offset_s, lines, length_s)
    name = f"{stream.nmi} {stream.suffix}"
    estimated = sum(int(day.estimated.sum()) for day in days)
    notes = (f"estimated or substituted in {name!r}: {estimated:,} readings",) if estimated else ()
    values = np.concatenate([day.values for day in days])
    unit = unit_in(stream.unit)
    parse = partial(Numbers, values, unit, notes)
    return RawSeries(name, 0, role, unit, parse, times, np.arange(len(values)), stream.nmi)
