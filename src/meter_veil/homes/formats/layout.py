"""Finding the table in a file: its separator, its header and what stands above it."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import groupby, zip_longest

from meter_veil.engine.model.errors import InputError

from ..cells.numbers import is_number
from ..cells.stamps import is_counted_time, kind_of
from ..names import vocabulary, words
from ..names.units import is_unit

HEAD_LINES = 400
_SEPARATORS = (",", ";", "\t", "|", " ")
_SURE_RUN = 8  # a preamble has fewer dated rows in a row

type Row = list[str]


@dataclass(frozen=True)
class Layout:
    """Where the data starts, and what its columns are called."""

    separator: str
    names: list[str]
    rows_above: int
    preamble: tuple[str, ...]
    time_place: int = 0


def split_rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    """Split lines into cells."""
    return csv.reader(lines, delimiter=separator, skipinitialspace=True)


def find_layout(head: list[str]) -> Layout:
    """Work out the layout from a file's first lines."""
    for mark in _SEPARATORS[:-1]:  # a header of times, with a row under it for each series
        for at, row in enumerate(_rows(head[:5], mark)):
            if sum(map(is_date, row[:40])) > 4 and not any(map(is_number, row)):
                return Layout(mark, row, at + 1, ())
    for counted in (False, True):
        # Spaces also stand inside cells, so they are the last resort.
        for separators in (_SEPARATORS[:-1], _SEPARATORS[-1:]):
            tables = {mark: _rows(head, mark) for mark in separators}
            places = {mark: [_place(row, counted) for row in tables[mark]] for mark in separators}
            best = max(separators, key=lambda mark: _merit(mark, tables[mark], places[mark]))
            has_numbers, dated = _merit(best, tables[best], places[best])
            if (has_numbers and dated > 2) or (dated and best != " "):
                return _layout(best, tables[best], places[best])
    raise InputError(
        f"no rows with a date and a reading in the first {HEAD_LINES} lines; "
        "the plain format is timestamp,load_w with rows like 2024-01-31T18:00:00+01:00,450"
    )


def _rows(head: list[str], separator: str) -> list[Row]:
    try:
        return [[cell.strip() for cell in row] for row in split_rows(head, separator)]
    except csv.Error:
        return []


def is_date(cell: str, *, counted: bool = True) -> bool:
    """Tell whether a cell is a date or a range that starts with one, or else counts time."""
    first = re.split(r" to | bis | ?[–~] ?| - |(?<=:\d\d)-|(?<=[\dZ])/(?=\d{4}-\d\d-)", cell)[0]
    return (
        "date" in kind_of(cell) or "date" in kind_of(first) or (counted and is_counted_time(cell))
    )


def _place(row: Row, counted: bool) -> int | None:
    """Return the column of a row's first date, if it could be a row of data."""
    if len(row) < 2 or row[0].startswith("#"):
        return None
    fits = is_counted_time if counted else partial(is_date, counted=False)
    return next((place for place, cell in enumerate(row[:40]) if fits(cell)), None)


def _merit(separator: str, rows: list[Row], places: list[int | None]) -> tuple[bool, int]:
    dated = [row for row, place in zip(rows, places, strict=True) if place is not None]
    # Commas also stand inside dates and numbers, so they have to win clearly.
    weight = 1 if separator == "," else 2
    return any(any(map(is_number, row)) for row in dated), weight * len(dated)


def _layout(separator: str, rows: list[Row], places: list[int | None]) -> Layout:
    place = Counter(place for place in places if place is not None).most_common(1)[0][0]
    filled = [at for at, row in enumerate(rows) if any(row)]
    runs = [list(run) for dated, run in groupby(filled, lambda at: places[at] == place) if dated]
    sure = min(_SURE_RUN, max(map(len, runs)))
    start = next(run[0] for run in runs if len(run) >= sure)
    above = [at for at in filled if at < start]
    # Step back over damaged rows of data, comments and rules.
    while above and (places[above[-1]] == place or not _is_header(rows[above[-1]], place)):
        above.pop()
    if not above:
        start = places.index(place)
        preamble = tuple(cell for row in rows[:start] for cell in row if cell)
        return Layout(
            separator, [""] * max(len(rows[at]) for at in runs[-1]), start, preamble, place
        )
    rows_above = above[-1] + 1
    names = rows[above.pop()]
    if above and len(rows[above[-1]]) > 1 and _needs_row_above(names, rows[above[-1]], place):
        names = _merge(rows[above.pop()], names)
    preamble = tuple(cell for at in above for cell in rows[at] if cell)
    return Layout(separator, [name.lstrip("# ") for name in names], rows_above, preamble, place)


def _is_header(row: Row, place: int) -> bool:
    if len(row) <= max(place, 1) or sum(map(bool, row)) < 1 + bool(row[place]):
        return False
    time_name, cells = row[place], [cell for cell in row if cell]
    if re.match(r"\d", time_name) or not any(map(words.plain, cells)):
        return False
    return words.has(time_name, vocabulary.TIME) or not all(map(is_number, cells[1:] or cells))


def _needs_row_above(names: Row, above: Row, place: int) -> bool:
    """Tell whether a row only completes the names above it: with units, or under groups."""
    time_name = names[place]
    if any(map(is_unit, names)) and not words.has(time_name, vocabulary.TIME):
        return len(above) > place and words.has(above[place], f"{vocabulary.TIME} from start*")
    filled = [name for name in names if name]
    roles = {words.role_of(cell) for cell in above} - {words.Quantity.UNKNOWN}
    return len(set(filled)) < len(filled) and len(roles) > 1


def _merge(upper: Row, lower: Row) -> Row:
    names, group = [], ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        group = top or group  # a merged cell is saved in its first column only
        own = bottom.strip("- ")
        names.append(f"{group} {own}".strip() if own else top)
    return names
