"""The plain format: timestamp,load_w[,pv_w][,import_price][,export_price]."""

from dataclasses import replace

from meter_veil.engine.model.errors import InputError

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


def with_flags(found: list[RawSeries], hints: Hints) -> Hints:
    """Add the flags that the format leaves in no doubt."""
    load, pv = named(found, "load_w"), named(found, "pv_w")
    if hints.import_columns or hints.meter:
        return hints
    if load is None:
        raise InputError("'load_w' has no readings that are numbers")
    given, sign = (
        hints.export_columns or ((pv.name,) if pv else ()),
        hints.import_sign or "positive",
    )
    return replace(hints, import_columns=(load.name,), export_columns=given, import_sign=sign)
