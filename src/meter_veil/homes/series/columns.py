"""Splitting a table into one series for each column and register."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial

import numpy as np

from meter_veil.engine.model.arrays import Ints

from .. import limits
from ..cells.numbers import Numbers, is_numeric, read_numbers
from ..cells.table import BLOCK, Column, Table, distinct, texts
from ..hints import Hints
from ..names import vocabulary, words
from ..names.units import Unit, is_unit, unit_above, unit_in
from ..names.words import Quantity
from ..times.timeline import Timeline
from .raw import RawSeries

type Cells = dict[Column, str]

_MOST_LABELS = 30  # more different cells than this make a text a remark, not a register
_MOST_REPEATS = 12  # a remark may tell this many corrected rows from the first ones
_UNIT_COLUMN = "unit units uom unite unidad* unita einheit* eenheid enhe* yksikko jednost* jednotk*"


def find_series(
    table: Table, times: Timeline, time_columns: set[int], hints: Hints
) -> list[RawSeries]:
    """Return every series of numbers in a table."""
    columns = [c for c in table.columns if c.number not in time_columns and c.sample]
    measures = [column for column in columns if is_numeric(column) and not _is_label(column)]
    others = [column for column in columns if column not in measures]
    statuses = [column for column in others if _is_status(column)]
    unit_columns = [_filled_in(column) for column in others if _holds_units(column)]
    labels = [c for c in others if not _holds_units(c) and not words.has(c.name, vocabulary.STATUS)]
    dated = np.flatnonzero(np.isfinite(times.wall_s))
    registers = _register_columns(labels, dated, times)
    found: list[RawSeries] = []
    for column in measures:
        is_told = unit_in(column.name) or words.role_of(column.name) is Quantity.OTHER
        beside = None if is_told or _is_detail(column) else _nearest(column, unit_columns, measures)
        unit = unit_in(column.name) or _unit_in_cells(column) or _unit_in_cells(beside)
        read = partial(
            read_numbers, column, table, unit or unit_above(table.preamble), hints.decimal
        )
        parse = cache(partial(_valid_numbers, read, _nearest(column, statuses, measures)))
        groups = list(_groups([*registers, *filter(None, [beside])], dated))
        for cells, rows in groups:
            tags = {register: cell for register, cell in cells.items() if register is not beside}
            name = _name(column, tags, measures)
            role, unit = _meaning(name, column, tags, cells[beside] if beside else "", table)
            if beside and any(other == cells | {beside: "m3"} for other, _ in groups):
                role = Quantity.OTHER  # gas comes both in cubic metres and in kWh
            meter = " ".join(tag.strip('="') for tag in tags.values() if re.search(r"\d{3}", tag))
            found.append(RawSeries(name, column.number, role, unit, parse, times, rows, meter))
        limits.check(len(found), limits.MAX_SERIES, "columns and registers")
    return found


def _is_status(column: Column) -> bool:
    cells = set() if words.has(column.name, vocabulary.IDENTITY) else set(column.sample)
    shows_it = len(cells) > 1 and any(words.has(cell, vocabulary.INVALID) for cell in cells)
    return shows_it or words.has(column.name, f"{vocabulary.STATUS} flag*")


def _valid_numbers(read: Callable[[], Numbers], status: Column | None) -> Numbers:
    """Read a column, with gaps where its status says that there is no reading."""
    numbers = read()
    if status is None or words.role_of(status.name) is Quantity.OTHER:
        return numbers
    cells, places = distinct(status.cells)
    is_void = np.array([words.has(cell, vocabulary.INVALID) for cell in cells])[places]
    count = np.isfinite(numbers.values[is_void]).sum()
    notes = (f"invalid by {status.name!r}, so gaps: {count:,}",) if count else ()
    return Numbers(np.where(is_void, np.nan, numbers.values), numbers.unit, numbers.notes + notes)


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
    roles = map(words.role_of, set(column.sample)) if words.has(column.name, _UNIT_COLUMN) else ()
    return Quantity.OTHER in roles or any(map(is_unit, set(column.sample)))


def _filled_in(units: Column) -> Column:
    """Give the rows that state no unit the usual one."""
    cells, places = distinct(units.cells)
    usual = _unit_in_cells(units)
    cells = [usual.name if usual and not words.plain(cell) else cell for cell in cells]
    return replace(units, cells=texts(cells)[places])


def _nearest(column: Column, asides: list[Column], measures: list[Column]) -> Column | None:
    """Return a column's own units or status. They follow it, unless the table has them first."""
    lean = -0.25 if asides and asides[0].number < measures[0].number else 0.25
    return min(asides, key=lambda aside: abs(aside.number - column.number - lean), default=None)


def _unit_in_cells(column: Column | None) -> Unit | None:
    units = Counter(unit_in(cell) for cell in column.sample if cell[-1] in "wWhH") if column else {}
    return max(filter(None, units), key=units.__getitem__, default=None)


def _is_detail(column: Column) -> bool:
    name = column.name
    is_reading = unit_in(name) or words.has(name, f"{vocabulary.VALUE} {vocabulary.ENERGY}")
    is_unsaid = words.role_of(name) is Quantity.UNKNOWN and not is_reading
    return is_unsaid and words.has(name, vocabulary.DETAIL)


def _label_role(column: Column, cell: str) -> Quantity:
    role = words.role_of(cell)
    is_remark = words.has(column.name, "description omschrijving") and "" in column.cells
    is_rate = words.has(column.name, "*tarif* rate period* tou band price")  # named after a price
    is_mute = is_remark or words.has(column.name, "address") or (is_rate and role is Quantity.OTHER)
    return Quantity.UNKNOWN if is_mute else role


def _register_columns(labels: list[Column], rows: Ints, times: Timeline) -> list[Column]:
    """Return the columns that say which register or meter a row belongs to."""
    chosen, spare = [], []
    for column in labels:
        seen = set(column.sample)
        is_identity = words.has(column.name, vocabulary.IDENTITY)
        if len(seen) > _MOST_LABELS and not is_identity:
            continue
        # A text that is the same in every row may be a tariff's name, like "Solar Saver".
        may_speak = len(seen) > 1 or is_identity or words.has(column.name, vocabulary.KIND)
        roles = {_label_role(column, cell) for cell in seen if may_speak and column.name != BLOCK}
        has_unit = any(unit_in(cell) and not words.has(cell, "w") for cell in seen)
        is_key = len(seen) > 1 or words.has(column.name, "entity* statistic* sensor* register*")
        is_key &= is_identity and not words.has(column.name, "type*")
        if roles - {Quantity.UNKNOWN} or has_unit or is_key:
            chosen.append(column)
        elif (column.cells != column.cells[0]).any():
            spare.append(column)
    # Other registers show in that they tell rows of the same time apart, however few those are.
    instants = (times.wall_s - np.nan_to_num(times.offset_s))[rows].astype(np.int64)
    for column in spare:
        keys = (_codes(some, rows) * 2**33 + instants for some in (chosen, [*chosen, column]))
        before, after = (len(np.unique(key)) for key in keys)
        is_kind = words.has(column.name, f"{vocabulary.KIND} {vocabulary.IDENTITY}")
        if after - before > (0 if is_kind else min(_MOST_REPEATS, 0.2 * before)):
            chosen.append(column)
    return chosen


def _codes(columns: list[Column], rows: Ints) -> Ints:
    codes = np.zeros(len(rows), dtype=np.int64)
    for column in columns:
        cells, places = distinct(column.cells[rows])
        spellings = distinct(texts([cell.casefold().rstrip(".") for cell in cells]))[1]
        codes = np.unique(codes * len(cells) + spellings[places], return_inverse=True)[1]
    return codes


def _groups(columns: list[Column], rows: Ints) -> Iterator[tuple[Cells, Ints]]:
    codes = _codes(columns, rows)
    limits.check(codes.max(), limits.MAX_SERIES, "columns and registers")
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
    name: str, column: Column, tags: Cells, unit_cell: str, table: Table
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
    is_home = words.has(name, vocabulary.HOME) and not words.has(name, vocabulary.GRID)
    unsaid = Quantity.LOAD if is_home and not words.qualifiers(name) else Quantity.UNKNOWN
    role = next((role for role in order if role in roles), unsaid)
    is_reading = role is not Quantity.UNKNOWN or words.count_known(column.name) or len(tags) > 0
    if unit is None and (is_reading or len(table.columns) <= 3):
        unit = unit_above(table.preamble)
    return role, unit
