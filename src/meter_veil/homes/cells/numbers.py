"""Parsing columns of numbers, with either decimal mark."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from meter_veil.engine.model.arrays import Floats
from meter_veil.engine.model.errors import InputError, require

from ..names.units import Unit, unit_in
from .table import Column, Table, distinct

_NUMBER = re.compile(
    r"(?P<open>\()?(?P<sign>[-+−–])?[$€£]? ?"
    r"(?P<digits>(?:\d{1,3}(?:[ '’]\d{3})+|\d|(?=[.,]\d))[\d.,]*)(?P<exponent>e[-+]?\d+)?"
    r"(?P<minus>-)?(?(open)\))(?: ?(?P<unit>[km]?wh?|[$€£]))?",
    re.IGNORECASE,
)
_NO_VALUE = re.compile(r"[-–—?.*]*|n/?a|nan|null|none|unknown|unavailable", re.IGNORECASE)
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+") for mark in ".,"}
LARGEST = 1e15  # beyond any meter, and far from overflow
_OTHER_MARK = {".": ",", ",": "."}
_NAMED_MARKS = {"point": ".", "comma": ","}


@dataclass(frozen=True)
class Numbers:
    """A column's values, NaN where there is none."""

    values: Floats
    unit: Unit | None  # written beside the numbers
    notes: tuple[str, ...]


def _match(cell: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(cell.lstrip("='").strip('"')) if len(cell) < 60 else None


def is_number(cell: str) -> bool:
    """Tell whether a cell is a number in some notation."""
    return bool(_match(cell))


def is_numeric(column: Column) -> bool:
    """Tell whether most of a column's values are numbers."""
    cells = [cell for cell in column.sample if not _NO_VALUE.fullmatch(cell)]
    return sum(map(is_number, cells)) > len(cells) / 2


def read_numbers(column: Column, table: Table, unit: Unit | None, decimal: str | None) -> Numbers:
    """Read a column. A cell that is no number becomes a gap, and is reported."""
    if decimal != "comma" and _marks_shown(column.sample) == {"."}:
        try:
            values = np.where(column.cells == "", "nan", column.cells).astype(np.float64)
            if not (abs(values) > LARGEST).any():
                return Numbers(values, None, ())
        except ValueError:
            pass  # Some cell needs a closer look.
    cells, places = distinct(column.cells)
    matches = [_match(cell) for cell in cells]
    units = {unit_in(match["unit"]) for match in matches if match and match["unit"]} - {None}
    require(len(units) < 2, f"the cells of {column.name!r} are in several units")
    own_unit = units.pop() if units else None
    mark = _NAMED_MARKS.get(decimal or "") or _decimal_mark(column, cells, table, own_unit or unit)
    values = np.array([_value(match, mark) for match in matches])
    values[abs(values) > LARGEST] = np.nan
    odd = np.isnan(values) & [not _NO_VALUE.fullmatch(cell) for cell in cells]
    notes = []
    if (rows := np.flatnonzero(odd[places])).size:
        notes.append(
            f"not numbers, so gaps: {len(rows):,} in {column.name!r}, "
            f"first {column.cells[rows[0]][:30]!r} on line {table.lines[rows[0]]}"
        )
    return Numbers(values[places], own_unit, tuple(notes))


def _digits(cells: Iterable[str]) -> list[str]:
    return [match["digits"] for match in map(_match, cells) if match]


def _marks_shown(cells: Iterable[str]) -> set[str]:
    """Return the marks that cannot be separators of thousands where they stand."""
    marks = set()
    for digits in _digits(cells):
        mark = max(".,", key=digits.rfind)
        if digits.count(mark) == 1 and not _GROUPED[mark].fullmatch(digits):
            marks.add(mark)
    return marks


def _decimal_mark(column: Column, cells: list[str], table: Table, unit: Unit | None) -> str:
    shown = _marks_shown(cells)
    require(
        len(shown) < 2,
        f"{column.name!r} has both decimal points and decimal commas; make them the same, "
        "or give --decimal point or comma to read one kind only",
    )
    if shown:
        return shown.pop()
    numbers = _digits(cells)
    marked = next((digits for digits in numbers if "." in digits or "," in digits), None)
    if marked is None:
        return "."
    mark = "." if "." in marked else ","
    if any(digits.count(mark) > 1 for digits in numbers):
        return _OTHER_MARK[mark]
    if table.separator == "," and mark == ".":
        return mark
    # Beside 980 W, 1,234 is more than a thousand. Beside 2 kWh it is not.
    has_hundreds = any(digits.isdigit() and len(digits) == 3 for digits in numbers)
    if unit and has_hundreds == (unit.per_kilo > 1):
        is_counter_sized = any(digits.find(mark) > 1 for digits in numbers)
        if has_hundreds or not is_counter_sized:
            return _OTHER_MARK[mark] if has_hundreds else mark
    others = [other for other in table.columns if other is not column and is_numeric(other)]
    if len(shown := _marks_shown(cell for other in others for cell in other.sample)) == 1:
        return shown.pop()
    raise InputError(
        f"{marked!r} in {column.name!r} may have decimals or thousands; "
        "give --decimal point or --decimal comma"
    )


def _value(match: re.Match[str] | None, mark: str) -> float:
    if not match:
        return np.nan
    whole, _, fraction = re.sub("[ '’]", "", match["digits"]).partition(mark)
    group = _OTHER_MARK[mark]
    if (group in whole and not _GROUPED[group].fullmatch(whole)) or not f"0{fraction}".isdigit():
        return np.nan
    value = float(f"0{whole.replace(group, '')}.{fraction}{match['exponent'] or ''}")
    negative = match["open"] or match["minus"] or match["sign"] not in (None, "+")
    return -value if negative else value
