"""Turning a table with a column for each time into one with a row for each reading."""

import re

import numpy as np

from .. import limits
from ..cells.stamps import kind_of
from ..cells.table import Column, Table, texts
from ..names import vocabulary, words
from ..names.units import unit_in

_FEWEST_COLUMNS = 23
_CLOCK = r"\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?|\d\d? ?[ap]m"
_TIMED = re.compile(rf"(\D*?)((?:{_CLOCK})(?: ?(?:-|–|~|to) ?(?:{_CLOCK}))?)(\D*)", re.IGNORECASE)
_NUMBERED = re.compile(r"(\D*?)(\d{1,3})(\D*)")


def lengthen(table: Table) -> Table:
    """Return the table with a row for each reading, if it has one for each day or series."""
    dated = {column: column.name for column in table.columns if "date" in kind_of(column.name)}
    if len(dated) > 2:
        return _stack(table, {"": dated}, "time")
    for pattern in (_TIMED, _NUMBERED):
        groups: dict[str, dict[Column, str]] = {}
        for column in table.columns:
            if match := pattern.fullmatch(column.name):
                groups.setdefault(f"{match[1]} {match[3]}".strip(" _"), {})[column] = match[2]
        groups = {name: group for name, group in groups.items() if len(group) >= _FEWEST_COLUMNS}
        if pattern is _NUMBERED:  # two dozen sub-meters are not the hours of a day
            groups = {name: group for name, group in groups.items() if _counts_time(name)}
        if groups:
            return _stack(table, groups, "time" if pattern is _TIMED else "period")
    return table


def _counts_time(name: str) -> bool:
    return not words.qualifiers(name) or words.has(name, vocabulary.ORDINAL)


def _stack(table: Table, groups: dict[str, dict[Column, str]], time_name: str) -> Table:
    first = next(iter(groups))
    times = list(groups[first].values())
    groups = {name: group for name, group in groups.items() if list(group.values()) == times}
    limits.check(len(table.lines) * len(times), limits.MAX_ROWS, "readings")
    stacked = {column for group in groups.values() for column in group}
    columns = [
        Column(column.name, column.number, np.repeat(column.cells, len(times)))
        for column in table.columns
        if column not in stacked and not _is_summary(column)
    ]
    if words.has(first, vocabulary.END):
        time_name += " ending"
    columns.append(Column(time_name, 0, np.tile(texts(times), len(table.lines))))
    for name, group in groups.items():
        cells = np.stack([column.cells for column in group], axis=1).ravel()
        meaningful = unit_in(name) or words.role_of(name) is not words.Quantity.UNKNOWN
        columns.append(Column(name if meaningful else "value", next(iter(group)).number, cells))
    # The unit is often stated only in the name of the day's total.
    totals = [column.name for column in table.columns if _is_summary(column)]
    lines = np.repeat(table.lines, len(times))
    return Table(tuple(columns), lines, (*table.preamble, *totals), table.separator)


def _is_summary(column: Column) -> bool:
    """Tell whether a column holds a figure for the whole day."""
    named = unit_in(column.name) or words.has(column.name, f"{vocabulary.TOTAL} {vocabulary.LOAD}")
    return bool(named) and any(cell[:1].isdigit() for cell in column.sample)
