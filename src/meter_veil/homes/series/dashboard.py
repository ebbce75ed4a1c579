"""The download of Home Assistant's Energy dashboard: a row for each sensor, under a type."""

from dataclasses import replace

from meter_veil.engine.model.errors import require

from ..cells.table import Table
from ..hints import Hints
from ..names.units import UNITS
from ..names.words import Quantity
from .raw import RawSeries


def is_dashboard(table: Table) -> bool:
    """Tell whether a table is that download."""
    types = {cell for c in table.columns if c.name.lower() == "type" for cell in c.sample}
    return bool(types & {"grid_consumption", "device_consumption", "solar_production"})


def by_type(found: list[RawSeries], hints: Hints) -> tuple[list[RawSeries], Hints]:
    """Choose all sensors of a type, since their own names can be anything."""

    def of(kind: str) -> tuple[str, ...]:
        return tuple(s.name for s in found if kind in s.name.split() and s.has_values)

    taken, given = of("grid_consumption"), of("grid_return")
    if of("battery_in"):  # then the grid does not show the home's own use
        taken, given = of("calculated_total_consumption"), of("solar_production")
    if hints.import_columns:
        taken, given = hints.import_columns, ()
    given = hints.export_columns or given
    require(bool(taken), "the Energy dashboard's download has no grid_consumption")
    times = replace(found[0].all_times, convention="the start of each interval", at_end=False)
    found = [
        replace(series, role=Quantity.UNKNOWN, stated_unit=UNITS["kWh"], all_times=times)
        for series in found
        if series.stated_unit or series.name in taken + given
    ]
    hints = replace(hints, import_sign="positive", values="interval")
    return found, replace(hints, import_columns=taken, export_columns=given)
