"""Reading delimited text, such as CSV, into a table."""

import csv
from itertools import batched, islice, zip_longest

import numpy as np

from meter_veil.engine.model.errors import InputError, require

from .. import limits
from ..cells.table import Table, Texts, texts
from .blocks import join_blocks
from .layout import HEAD_LINES, find_layout, split_rows
from .text_file import TextFile

_BATCH_ROWS = 2000  # small enough for the garbage collector to stay idle


def read_table(source: TextFile) -> Table:
    """Read the rows of data into a table."""
    layout = find_layout(list(islice(source.lines(), HEAD_LINES)))
    parts: list[list[Texts]] = []
    count = 0
    try:
        for batch in batched(
            split_rows(source.lines(), layout.separator), _BATCH_ROWS, strict=False
        ):
            width = max(len(parts), *map(len, batch))
            limits.check((count + len(batch)) * width, limits.MAX_CELLS, "cells")
            parts += [[texts([""] * count)] for _ in range(len(parts), width)]
            columns = zip_longest(*batch, fillvalue="")
            for part in parts:
                part.append(texts(next(columns, [""] * len(batch))))
            count += len(batch)
    except csv.Error as error:
        raise InputError(f"a quote is left open on or after line {count + 1} ({error})") from None
    table = join_blocks([np.concatenate(parts.pop(0)) for _ in range(len(parts))], layout)
    for column in table.columns if b'"' in source.data else ():
        for row in np.flatnonzero(np.strings.find(column.cells, "\n") >= 0):
            swallowed = column.cells[row].partition("\n")[2].count(table.separator)
            is_closed = swallowed < len(layout.names) - 1
            require(is_closed, f"line {table.lines[row]}: a quote is left open")
    return table
