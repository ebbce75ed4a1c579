"""Reading a meter file into a `Home`, through all the layers."""

import csv
from dataclasses import replace
from datetime import UTC, tzinfo
from pathlib import Path
from typing import Literal

import numpy as np

from meter_veil.engine.model.arrays import Floats
from meter_veil.engine.model.errors import InputError, require

from .choice.lookup import listed
from .choice.sides import choose
from .description import describe_gaps, describe_side, describe_span
from .energy.checks import check_not_tiny, check_size, check_step, check_strays
from .energy.counters import with_ends_shown
from .energy.grid import StepGrid, omits_zeros, take_turns
from .energy.readings import order_readings
from .energy.signs import with_export_positive, with_import_positive
from .energy.spans import Spans, interval_spans
from .formats.delimited import read_table
from .formats.text_file import open_source
from .formats.wide import lengthen
from .hints import Hints
from .home import Home
from .names.units import HOME_KW
from .series import dashboard, plain
from .series.columns import find_series
from .series.nem12 import nem12_separator, read_nem12
from .series.raw import RawSeries
from .times.clocks import zone_of_offsets
from .times.timeline import read_timeline

type FileKind = Literal["plain", "nem12", "export"]


def read_file(path: Path, hints: Hints = Hints()) -> Home:  # noqa: B008 (it is frozen)
    """Read a meter file, or raise an InputError that names the cause and the flag to give."""
    try:
        source = open_source(path, hints.encoding)
        if separator := nem12_separator(source):
            found, notes = read_nem12(source, separator, hints)
            return _home(found, notes, replace(hints, values="interval"), "nem12")
        table = read_table(source)
        del source  # a large file's bytes need not outlive its cells
        is_plain, is_dashboard = plain.is_plain(table), dashboard.is_dashboard(table)
        table = plain.without_extras(table, hints) if is_plain else lengthen(table)
        times, time_columns, notes = read_timeline(table, hints, is_plain=is_plain)
        if not is_plain and len(steps_s := np.diff(np.unique(times.wall_s))) > 1:
            check_step(float(np.median(np.nan_to_num(steps_s))))
        found = find_series(table, times, time_columns, hints)
        if is_plain:
            return _home(found, notes, plain.with_flags(found, hints), "plain")
        if is_dashboard:
            found, hints = dashboard.by_type(found, hints)
        return _home(with_ends_shown(found), notes, hints, "export")
    except (InputError, csv.Error) as error:
        raise InputError(f"{path.name}: {error}") from None


def _home(found: list[RawSeries], notes: list[str], hints: Hints, form: FileKind) -> Home:
    choice = choose(found, hints)
    zone, clock_notes = _zone(found[0], hints)
    taken = [with_import_positive(spans, hints) for spans in choice.taken]
    given = [with_export_positive(spans) for spans in choice.given]
    _check(taken + given, zone, hints, form)
    grid, load_kw, solar_kw = _on_grid(taken, given)
    load_kwh = sum(spans.positive_kwh for spans in taken)
    lines = [describe_side("import or load", taken, load_kwh)]
    if given:
        lines.append(describe_side("export or solar", given, sum(s.positive_kwh for s in given)))
    if (negative_kw := np.fmin(load_kw, 0)).any():
        export_kwh = -negative_kw.sum() * grid.step_s / 3600
        lines.append(f"negative import is read as export: {export_kwh:,.3f} kWh in all")
        load_kw, solar_kw = load_kw - negative_kw, solar_kw - negative_kw
    times = found[0].all_times
    convention = "the moment of each reading" if taken[0].is_counter else times.convention
    lines += [f"time: {times.name}, {convention}", *clock_notes, describe_span(grid, zone)]
    lines.append(describe_gaps("gaps", load_kw, grid, zone))
    if (np.isnan(solar_kw) & np.isfinite(load_kw)).any():
        lines.append(describe_gaps("gaps in export or solar", solar_kw, grid, zone))
    buy, sell = (_prices(found, name, grid, hints, lines) for name in plain.PRICES)
    lines += notes + choice.notes + [note for spans in taken + given for note in spans.notes]
    if choice.unused:
        lines.append(f"not used: {listed(choice.unused)}")
    if not HOME_KW[0] / 3 <= (mean_kw := np.nanmean(load_kw)) <= HOME_KW[1]:
        lines.append(f"warning: a mean of {mean_kw:.3g} kW is unlike a home; check --unit")
    said = tuple(dict.fromkeys(lines))
    return Home(grid.start_s, grid.step_s, load_kw, solar_kw, buy, sell, zone, load_kwh, said)


def _check(parts: list[Spans], zone: tzinfo, hints: Hints, form: FileKind) -> None:
    if form == "export":
        check_step(min(spans.step_s for spans in parts))
        if not hints.unit:
            check_not_tiny(parts)
    for spans in parts:
        check_strays(spans, zone)
        if form != "nem12" and not hints.unit:  # there the unit is beyond doubt
            check_size(spans, zone)


def _zone(series: RawSeries, hints: Hints) -> tuple[tzinfo, list[str]]:
    """Return the home's clock, and say what clock the times without an offset are taken in."""
    times = series.all_times
    own = zone_of_offsets(times.wall_s, times.offset_s)
    stated = hints.file_timezone or hints.timezone
    local = np.flatnonzero(np.isfinite(times.wall_s) & np.isnan(times.offset_s))
    if local.size and own and not stated:
        line = times.lines[local[0]]
        raise InputError(f"line {line} has no UTC offset, unlike others; give --timezone")
    clock = stated or "UTC, without clock changes; if not, give --timezone"
    notes = [f"clock: times without an offset are read in {clock}"] if local.size else []
    return hints.timezone or own or stated or UTC, notes


def _on_grid(taken: list[Spans], given: list[Spans]) -> tuple[StepGrid, Floats, Floats]:
    """Return both sides from the first known load to the last."""
    grid = StepGrid.covering(taken + given)
    load_kw = grid.total(taken)
    solar_kw = grid.total(given) if given else np.zeros(grid.count)
    has_load, has_solar = np.isfinite(load_kw), np.isfinite(solar_kw)
    if given and take_turns(has_load, has_solar):  # only the direction of the flow is written
        load_kw[has_solar & ~has_load] = solar_kw[has_load & ~has_solar] = 0
    elif omits_zeros(solar_kw, has_load):
        solar_kw[has_load & ~has_solar] = 0
    known = np.flatnonzero(np.isfinite(load_kw))
    require(known.size > 0, "the readings do not fill a single step")
    first, end = int(known[0]), int(known[-1]) + 1
    grid = StepGrid(grid.start_s + first * grid.step_s, grid.step_s, end - first)
    return grid, load_kw[first:end], solar_kw[first:end]


def _prices(
    found: list[RawSeries], name: str, grid: StepGrid, hints: Hints, lines: list[str]
) -> Floats | None:
    """Return a column of prices, and describe it in the lines."""
    if (series := plain.named(found, name)) is None:
        return None
    rule = "first" if hints.duplicates == "sum" else hints.duplicates
    readings = order_readings(series, replace(hints, duplicates=rule))
    prices = grid.means(interval_spans(series, readings)) if readings.values.size else None
    if prices is None or np.isnan(prices).all():
        return None
    missing = f", missing in {gaps:,} steps" if (gaps := np.isnan(prices).sum()) else ""
    lines.append(f"{name}: {np.nanmin(prices):g} to {np.nanmax(prices):g} a kWh{missing}")
    lines += series.parse().notes
    return prices
