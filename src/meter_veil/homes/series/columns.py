"""Splitting a table into one series for each column and register."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial

import numpy as np

from meter_veil.engine.arrays import Floats, Ints
from meter_veil.engine.errors import require

from .. import limits
from ..cells.numbers import is_numeric, read_numbers
from ..cells.table import Column, Table, distinct, texts
from ..hints import Hints
from ..names import vocabulary, words
from ..names.units import Unit, is_unit, unit_above, unit_in
from ..names.words import Quantity
from ..times.timeline import Timeline
from .raw import RawSeries

type Cells = dict[Column, str]

_MOST_LABELS = 30  # more different cells than this make a text a remark, not a register
_UNIT_COLUMN = "unit units uom unite unidad* unita einheit* eenheid enhe* yksikko jednost* jednotk*"


def find_series(
    table: Table, times: Timeline, time_columns: set[int], hints: Hints
) -> list[RawSeries]:
    """Return every series of numbers in a table."""
    columns = [c for c in table.columns if c.number not in time_columns and c.sample]
    measures = [column for column in columns if is_numeric(column) and not _is_label(column)]
    others = [column for column in columns if column not in measures]
    unit_columns = [column for column in others if _holds_units(column)]
    labels = [column for column in others if column not in unit_columns]
    unit_columns = [_filled_in(column) for column in unit_columns]
    dated = np.flatnonzero(np.isfinite(times.wall_s))
    registers = _register_columns(labels, dated, times.wall_s[dated])
    found: list[RawSeries] = []
    for column in measures:
        beside = _unit_column(column, unit_columns, measures)
        unit = unit_in(column.name) or _unit_in_cells(column) or _unit_in_cells(beside)
        unit = unit or unit_above(table.preamble)
        parse = cache(partial(read_numbers, column, table, unit, hints.decimal))
        groups = list(_groups([*registers, *filter(None, [beside])], dated))
        for cells, rows in groups:
            tags = {register: cell for register, cell in cells.items() if register is not beside}
            role, own_unit = _meaning(column, tags, cells[beside] if beside else "", table)
            if beside and _is_also_volume(cells, beside, groups):
                role = Quantity.OTHER
            meter = " ".join(
                cell.strip('="') for cell in tags.values() if re.search(r"\d{3}", cell)
            )
            name = _name(column, tags, measures)
            found.append(RawSeries(name, column.number, role, own_unit, parse, times, rows, meter))
        _check_count(len(found))
    return found


def _check_count(series: int) -> None:
    require(
        series <= limits.MAX_SERIES,
        f"the file has more than the limit of {limits.MAX_SERIES} columns and registers",
    )


def _is_also_volume(cells: Cells, units: Column, groups: list[tuple[Cells, Ints]]) -> bool:
    """Tell whether a register is gas, which comes both in cubic metres and in kWh."""
    return any(other == cells | {units: "m3"} for other, _ in groups)


def _is_label(column: Column) -> bool:
    """Tell whether a column of numbers names things, like a meter's number or an OBIS code."""
    if unit_in(column.name) or words.has(column.name, vocabulary.COUNTER):
        return False
    if all(re.fullmatch(r"\d\.\d+\.\d|\D*\d{11,}\D*", cell) for cell in column.sample):
        return True
    is_named = words.has(column.name, vocabulary.IDENTITY) and not words.has(
        column.name, f"{vocabulary.VALUE} {vocabulary.ENERGY} {vocabulary.POWER}"
    )
    is_whole = not any("." in cell or "," in cell for cell in column.sample)
    is_few = len(set(column.sample)) <= max(1, len(column.sample) / 4)
    return is_named and is_whole and is_few and words.role_of(column.name) is Quantity.UNKNOWN


def _holds_units(column: Column) -> bool:
    cells, is_named = set(column.sample), words.has(column.name, _UNIT_COLUMN)
    return any(
        is_unit(cell) or (is_named and words.role_of(cell) is Quantity.OTHER) for cell in cells
    )


def _filled_in(units: Column) -> Column:
    """Give the rows that state no unit the usual one."""
    cells, places = distinct(units.cells)
    usual = _unit_in_cells(units)
    cells = [usual.name if usual and not words.plain(cell) else cell for cell in cells]
    return replace(units, cells=texts(cells)[places])


def _unit_column(column: Column, units: list[Column], measures: list[Column]) -> Column | None:
    """Return the nearest column of units, for a column whose name gives none."""
    if unit_in(column.name) or words.role_of(column.name) is Quantity.OTHER or _is_detail(column):
        return None
    # Units follow their numbers, unless the table has them first.
    lean = -0.25 if units and units[0].number < measures[0].number else 0.25
    return min(units, key=lambda unit: abs(unit.number - column.number - lean), default=None)


def _unit_in_cells(column: Column | None) -> Unit | None:
    units = Counter(unit_in(cell) for cell in column.sample if cell[-1] in "wWhH") if column else {}
    return max(filter(None, units), key=units.__getitem__, default=None)


def _is_detail(column: Column) -> bool:
    return (
        words.has(column.name, vocabulary.DETAIL)
        and words.role_of(column.name) is Quantity.UNKNOWN
        and not unit_in(column.name)
        and not words.has(column.name, f"{vocabulary.VALUE} {vocabulary.ENERGY}")
    )


def _label_role(column: Column, cell: str) -> Quantity:
    # A status such as "No consumption" or a remark is not a register.
    is_remark = words.has(column.name, "*status* qualit* note* remark* comment* valid* address")
    is_remark |= words.has(column.name, "description omschrijving") and "" in column.cells
    role = words.role_of(cell)
    # A rate may be named after its price.
    is_rate = role is Quantity.OTHER and words.has(
        column.name, "*tarif* rate period* tou band price"
    )
    return Quantity.UNKNOWN if is_remark or is_rate else role


def _register_columns(labels: list[Column], rows: Ints, wall_s: Floats) -> list[Column]:
    """Return the columns that say which register or meter a row belongs to."""
    chosen, spare = [], []
    for column in labels:
        seen = set(column.sample)
        is_identity = words.has(column.name, vocabulary.IDENTITY)
        if len(seen) > _MOST_LABELS and not is_identity:
            continue
        # A text that is the same in every row may be a tariff's name, like "Solar Saver".
        may_speak = len(seen) > 1 or is_identity or words.has(column.name, vocabulary.KIND)
        speaks = may_speak and any(
            _label_role(column, cell) is not Quantity.UNKNOWN for cell in seen
        )
        if speaks or any(unit_in(cell) and not words.has(cell, "w") for cell in seen):
            chosen.append(column)
        elif is_identity and not words.has(column.name, "type*"):
            if len(seen) > 1 or words.has(column.name, "entity* statistic* sensor* register*"):
                chosen.append(column)
        elif len(seen) > 1:
            spare.append(column)
    # Registers with unknown names show in that they tell rows of the same time apart.
    for column in spare:
        before, after = (_count_times(c, rows, wall_s) for c in (chosen, [*chosen, column]))
        if after > 1.2 * before:
            chosen.append(column)
    return chosen


def _codes(columns: list[Column], rows: Ints) -> Ints:
    codes = np.zeros(len(rows), dtype=np.int64)
    for column in columns:
        cells, places = distinct(column.cells[rows])
        spellings = distinct(texts([cell.casefold().rstrip(".") for cell in cells]))[1]
        codes = np.unique(codes * len(cells) + spellings[places], return_inverse=True)[1]
    return codes


def _count_times(columns: list[Column], rows: Ints, wall_s: Floats) -> int:
    return len(np.unique(_codes(columns, rows) * 2**33 + wall_s.astype(np.int64)))


def _groups(columns: list[Column], rows: Ints) -> Iterator[tuple[Cells, Ints]]:
    codes = _codes(columns, rows)
    _check_count(codes.max())
    for code in range(codes.max() + 1):
        members = rows[codes == code] if columns else rows
        yield {column: column.cells[members[0]] for column in columns}, members


def _name(column: Column, tags: Cells, measures: list[Column]) -> str:
    rivals = [c for c in measures if c is not column and not _is_detail(c)]
    twin = any(rival.name == column.name for rival in rivals)
    own = f"{column.name} #{column.number}" if twin else column.name
    label = " ".join(cell.strip('="') for cell in tags.values() if cell)
    is_telling = words.role_of(own) is not Quantity.UNKNOWN or words.has(own, vocabulary.COUNTER)
    return f"{label} {own}".strip() if rivals or is_telling or not label else label


def _meaning(
    column: Column, tags: Cells, unit_cell: str, table: Table
) -> tuple[Quantity, Unit | None]:
    """Return what a series measures and its unit. The nearest statement counts."""
    units = map(unit_in, (unit_cell, column.name, *tags.values()))
    unit = next(filter(None, units), None) or _unit_in_cells(column)
    roles = [_label_role(*tag) for tag in tags.items()] + [words.role_of(column.name)]
    is_foreign = any(map(str.isalpha, unit_cell)) and not unit_in(unit_cell)
    if Quantity.OTHER in roles or is_foreign or _is_detail(column):
        return Quantity.OTHER, None
    # A row of "Electric usage" may have a column of export, and the other way round.
    order = (Quantity.EXPORT, Quantity.SOLAR, Quantity.IMPORT, Quantity.NET, Quantity.LOAD)
    role = next((role for role in order if role in roles), Quantity.UNKNOWN)
    is_reading = role is not Quantity.UNKNOWN or words.count_known(column.name) or len(tags) > 0
    if unit is None and (is_reading or len(table.columns) <= 3):
        unit = unit_above(table.preamble)
    return role, unit
