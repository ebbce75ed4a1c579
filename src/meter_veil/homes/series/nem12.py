"""NEM12, the Australian market's file of interval readings.

A 200 record opens a data stream, each 300 record is one day of it, and 400 records give the
quality of parts of that day. Intervals count from midnight in market time, which is UTC+10 all
year.
"""

import re
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import partial
from itertools import islice

import numpy as np

from meter_veil.engine.arrays import Flags, Floats
from meter_veil.engine.errors import InputError, require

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
_QUALITY = re.compile(r"[AEFNSV](\d\d)?", re.IGNORECASE)


@dataclass
class _StreamDay:
    line: int
    updated: str
    values: Floats
    estimated: Flags


@dataclass
class _Stream:
    nmi: str
    suffix: str
    unit: str
    steps: int
    days: dict[float, _StreamDay] = field(default_factory=dict)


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
    reader = _Reader()
    for line, row in enumerate(split_rows(source.lines(), separator), 1):
        try:
            reader.add([cell.strip() for cell in row], line)
        except ValueError as error:
            raise InputError(f"line {line}: {error}") from None
    streams = [stream for stream in reader.streams.values() if stream.days]
    require(bool(streams), "the NEM12 file has no readings (300 records)")
    notes = []
    if reader.replaced:
        notes.append(f"days sent again, of which the latest is used: {reader.replaced:,}")
    if not reader.is_closed:
        notes.append("the closing 900 record is missing, so the file may be cut short")
    return [_series(stream, _role(stream, streams), hints) for stream in streams], notes


class _Reader:
    """A parser that collects the data streams, one record at a time."""

    def __init__(self) -> None:
        self.streams: dict[tuple[str, str, str], _Stream] = {}
        self.replaced = 0
        self.is_closed = False
        self._stream: _Stream | None = None
        self._day: _StreamDay | None = None
        self._count = 0

    def add(self, row: Row, line: int) -> None:
        kind = _whole(row[0]) if row else ""
        if kind == "200":
            self._open_stream(row)
        elif kind == "300":
            self._add_day(row, line)
        elif kind == "400":
            self._add_quality(row)
        elif kind.isdigit() or sum(map(bool, row)) > 24:  # not a title or a remark
            require(kind in ("100", "500", "900"), f"NEM12 has no record {kind[:20]!r}")
        if kind.isdigit():
            self.is_closed = kind == "900"

    def _open_stream(self, row: Row) -> None:
        length = _whole(row[8]) if len(row) > 8 else ""
        minutes = int(length) if length.isdigit() else 0
        require(minutes > 0 and 1440 % minutes == 0, "the 200 record has no interval length")
        key = (row[1], row[4].upper(), row[7].lower())
        self._stream = self.streams.setdefault(key, _Stream(*key, steps=0))
        self._stream.steps, self._day = 1440 // minutes, None
        require(len(self.streams) <= limits.MAX_SERIES, "too many data streams")

    def _add_day(self, row: Row, line: int) -> None:
        if (stream := self._stream) is None:
            raise InputError("a 300 record comes before any 200 record")
        flags = (at for at, cell in enumerate(row) if _QUALITY.fullmatch(cell))
        end = next(flags, None) or max(at for at, cell in enumerate(row) if cell) + 1
        require(
            end - 2 == stream.steps,
            f"the day has {max(end - 2, 0)} readings, and its 200 record calls for {stream.steps}",
        )
        self._count += stream.steps
        require(self._count <= limits.MAX_ROWS, f"over the limit of {limits.MAX_ROWS:,} readings")
        date = _whole(row[1])
        require(bool(re.fullmatch(r"(19[7-9]|20\d)\d{5}", date)), f"{date[:20]!r} is not a date")
        day_s = datetime.fromisoformat(date).replace(tzinfo=UTC).timestamp()
        values = np.array([float(cell.replace(",", ".") or "nan") for cell in row[2:end]])
        require(not ((values > LARGEST) | (values < 0)).any(), "a reading is negative or too large")
        quality, _, _, updated = (row[end:] + [""] * 4)[:4]
        self._day = _StreamDay(line, updated, values, np.zeros(len(values), dtype=bool))
        _mark(self._day, slice(None), quality)
        earlier = stream.days.get(day_s)
        self.replaced += earlier is not None
        if earlier is None or not updated or updated >= earlier.updated:
            stream.days[day_s] = self._day

    def _add_quality(self, row: Row) -> None:
        if self._day is None or len(row) < 4:
            raise InputError("a 400 record is incomplete or follows no 300 record")
        first, last = int(row[1]), int(row[2])
        require(1 <= first <= last <= len(self._day.values), "the day has no such intervals")
        _mark(self._day, slice(first - 1, last), row[3])


def _whole(cell: str) -> str:
    """Undo what a spreadsheet may have done to a whole number: 300.0 or 3.00E+02."""
    if re.fullmatch(r"\d{1,9}([.,]\d+)?([eE]\+?0?\d)?", cell):
        return f"{float(cell.replace(',', '.')):.12g}"
    return cell


def _mark(day: _StreamDay, intervals: slice, quality: str) -> None:
    flag = quality[:1].upper()
    if flag == "N":  # null data is written as zeros
        day.values[intervals] = np.nan
    day.estimated[intervals] = flag in ("E", "F", "S")


def _role(stream: _Stream, streams: list[_Stream]) -> Quantity:
    present = {other.suffix[:1] for other in streams if other.nmi == stream.nmi}
    for role, letters in _LETTERS.items():
        best = next((letter for letter in letters if letter in present), None)
        if stream.suffix[:1] == best and (unit_in(stream.unit) or not stream.unit):
            return role
    return Quantity.OTHER


def _series(stream: _Stream, role: Quantity, hints: Hints) -> RawSeries:
    starts_s = sorted(stream.days)
    days = [stream.days[day_s] for day_s in starts_s]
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
