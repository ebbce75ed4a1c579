"""Reading delimited text, such as CSV, into a table."""

import csv
from itertools import batched, islice

import numpy as np

from meter_veil.engine.errors import InputError, require

from .. import limits
from ..cells.table import Column, Table, Texts, texts
from .layout import HEAD_LINES, Layout, Row, find_layout, split_rows
from .text_file import TextFile

_BLOCK_ROWS = 2000  # small enough for the garbage collector to stay idle


def read_table(source: TextFile) -> Table:
    """Read the rows under the header into a table."""
    layout = find_layout(list(islice(source.lines(), HEAD_LINES)))
    width = len(layout.names)
    blocks: list[list[Texts]] = [[] for _ in range(width)]
    count = 0
    rows = islice(split_rows(source.lines(), layout.separator), layout.rows_above, None)
    try:
        for batch in batched(rows, _BLOCK_ROWS, strict=False):
            block = list(batch)
            require(
                (count + len(block)) * width <= limits.MAX_CELLS,
                f"the file has more than the limit of {limits.MAX_CELLS:,} cells",
            )
            if set(map(len, block)) != {width}:
                first_line = layout.rows_above + count + 1
                block = [_fit(row, layout, line) for line, row in enumerate(block, first_line)]
            for parts, cells in zip(blocks, zip(*block, strict=True), strict=True):
                parts.append(texts(cells))
            count += len(block)
    except csv.Error as error:
        line = layout.rows_above + count + 1
        raise InputError(f"a quote is left open on or after line {line} ({error})") from None
    lines = np.arange(count) + layout.rows_above + 1
    columns = tuple(
        Column(" ".join(name.split()) or f"column {number}", number, np.concatenate(blocks.pop(0)))
        for number, name in enumerate(layout.names, 1)
    )
    table = Table(columns, lines, layout.preamble, layout.separator)
    if b'"' in source.data:
        _check_quotes(table)
    return table


def _fit(row: Row, layout: Layout, line: int) -> Row:
    width = len(layout.names)
    # An unquoted 0,5 in a file of commas would otherwise be read as 0.
    require(
        not any(cell.strip().isdigit() for cell in row[width:]),
        f"line {line} has {len(row)} cells under a header of {width}; "
        f"a number with a {layout.separator!r} in it needs quotes",
    )
    return row[:width] + [""] * (width - len(row))


def _check_quotes(table: Table) -> None:
    """Refuse a cell that has swallowed the rows after it."""
    for column in table.columns:
        for row in np.flatnonzero(np.strings.find(column.cells, "\n") >= 0):
            later = column.cells[row].partition("\n")[2]
            require(
                later.count(table.separator) < len(table.columns) - 1,
                f"line {table.lines[row]}: a quote is left open",
            )
