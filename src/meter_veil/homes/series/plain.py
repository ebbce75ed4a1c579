"""The plain format: timestamp,load_w[,pv_w][,import_price][,export_price]."""

from dataclasses import replace

from ..cells.table import Table
from ..hints import Hints
from ..names import words
from .raw import RawSeries

PRICES = ("import_price", "export_price")
_NAMES = ("timestamp", "load_w", "pv_w", *PRICES)


def _key(name: str) -> str:
    # A row of units may have added a second W, or a currency.
    return words.plain(name).replace(" ", "_").replace("_w_w", "_w")


def is_plain(table: Table) -> bool:
    """Tell whether a table is in the plain format, however its names are typed."""
    return {"timestamp", "load_w"} <= {_key(column.name) for column in table.columns}


def without_extras(table: Table, hints: Hints) -> Table:
    """Drop sub-meters and the like, unless a flag may be after one."""
    if hints.import_columns or hints.export_columns or hints.time_column or hints.meter:
        return table
    return replace(table, columns=tuple(c for c in table.columns if _key(c.name) in _NAMES))


def named(found: list[RawSeries], name: str) -> RawSeries | None:
    """Return the series that has one of the format's names."""
    return next((series for series in found if _key(series.name) == name), None)
