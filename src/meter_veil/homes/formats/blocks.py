"""Joining the blocks of a file, each under its own preamble and header, into one table."""

import re
from collections.abc import Iterator

import numpy as np

from meter_veil.engine.model.errors import InputError

from .. import limits
from ..cells.table import BLOCK, Column, Table, Texts, texts
from ..names import vocabulary, words
from .layout import Layout, Row, is_date

_DATE_OR_AMOUNT = re.compile(r"\d[./-]\d\d?[./-]\d\d|\d:\d\d|^\d+[.,]\d+$")


def join_blocks(cells: list[Texts], layout: Layout) -> Table:
    """Stack the blocks' rows by column name, with a column for what their preambles differ in."""
    preambles, headers, spans = zip(*_blocks(cells, layout), strict=True)
    rows = np.concatenate([np.arange(span.start, span.stop) for span in spans])
    owners = np.repeat(np.arange(len(spans)), [len(span) for span in spans])
    keys = sorted({key for names in headers for key in enumerate(names)})
    limits.check(len(keys) * len(rows), limits.MAX_CELLS, "cells")
    widths = np.array([len(names) for names in headers])
    for at in range(widths.min(), len(cells)):
        # An unquoted 0,5 in a file of commas would otherwise be read as 0.
        if (over := rows[np.strings.isdigit(cells[at][rows]) & (widths[owners] <= at)]).size:
            raise InputError(
                f"line {over[0] + 1} has {at + 1} cells, more than its header; "
                f"a number with a {layout.separator!r} in it needs quotes"
            )
    columns = []
    for at, name in keys:
        own = cells[at][rows] if len(spans) > 1 else cells[at][spans[0].start :]
        own[np.array([names[at : at + 1] != [name] for names in headers])[owners]] = ""
        columns.append(Column(" ".join(name.split()) or f"column {at + 1}", at + 1, own))
    if len(spans) > 1 and (depth := min(map(len, preambles))):
        said = [[cell for row in above[-depth:] for cell in row] for above in preambles]
        common = set(said[0]).intersection(*said)
        labels = [" ".join(cell for cell in own if cell not in common) for own in said]
        columns.append(Column(BLOCK, 0, texts(labels)[owners]))
    return Table(tuple(columns), rows + 1, layout.preamble, layout.separator)


def _blocks(cells: list[Texts], layout: Layout) -> Iterator[tuple[list[Row], Row, range]]:
    """Yield each block's preamble, names and rows. A block opens where the time's name recurs."""

    def row(at: int) -> Row:
        return [column[at] for column in cells]

    times, time_name = cells[layout.time_place], layout.names[layout.time_place]
    later = np.flatnonzero((times == time_name) & bool(time_name))
    headers = [layout.rows_above - 1, *(int(at) for at in later if at >= layout.rows_above)]
    top, first_rows = 0, list(map(row, range(layout.rows_above)))
    has_dates = not any(map(is_date, layout.names))  # in its rows, rather than in its header
    for header, end in zip(headers, [*headers[1:], len(times)], strict=True):
        while has_dates and header + 1 < end < len(times) and not is_date(times[end - 1]):
            end -= 1
        above = [r for r in map(row, range(top, header)) if any(r)]
        above = [r for r in above if not words.has(" ".join(r), vocabulary.TOTAL)]
        names = layout.names if header < 0 or row(header) in first_rows else row(header)
        said = [[cell for cell in r if cell and not _DATE_OR_AMOUNT.search(cell)] for r in above]
        yield said, names, range(header + 1, end)
        top = end
