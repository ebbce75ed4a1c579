"""Turning a series into spans of time, each with a mean power."""

from dataclasses import dataclass, replace

import numpy as np

from meter_veil.engine.arrays import Floats
from meter_veil.engine.errors import require

from ..cells.stamps import DAY_S
from ..hints import Hints
from ..names.units import UNITS, Unit, unit_by_size
from ..series.raw import RawSeries
from ..times.clocks import spell_duration
from ..times.steps import regular_steps_s, round_step_s, steps_among_blanks_s, without_jitter
from . import counters
from .readings import OrderedReadings, order_readings

_LONGEST_HOLD_S = 3600  # for a power sensor that reports only changes


@dataclass(frozen=True)
class Spans:
    """Spans of time with a mean each, in order and without overlap. The rest is unknown."""

    name: str
    start_s: Floats
    end_s: Floats
    means: Floats  # in kW, or a price
    step_s: float
    is_regular: bool
    is_counter: bool = False
    form: str = ""  # what the file's numbers were
    notes: tuple[str, ...] = ()
    unplaced_kwh: float = 0.0  # counted by the meter during gaps

    @property
    def positive_kwh(self) -> float:
        """The energy in the positive direction."""
        hours = (self.end_s - self.start_s) / 3600
        return float((np.maximum(self.means, 0) * hours).sum()) + self.unplaced_kwh


def power_spans(series: RawSeries, peers: list[RawSeries], hints: Hints) -> Spans:
    """Return a series in kW, whatever it was in."""
    require(series.has_values, f"{series.name!r} has no readings that are numbers")
    unit = _named_unit(hints.unit) if hints.unit else series.stated_unit
    if hints.values == "counter":
        require(not unit or unit.is_energy, "a counter's unit is an energy; give --unit kWh or Wh")
    is_counter = hints.values == "counter" or (
        not hints.values and (not unit or unit.is_energy) and counters.is_counter(series, peers)
    )
    readings = order_readings(series, hints, may_repeat=is_counter)
    is_timed = readings.length_s is not None and bool(np.isfinite(readings.length_s).all())
    require(
        len(readings.values) > 1 or (is_timed and not is_counter),
        f"{series.name!r} has only one reading, so its step is unknown",
    )
    spans = _counter_spans(series, readings) if is_counter else interval_spans(series, readings)
    require(len(spans.means) > 0, f"{series.name!r} never rises, so it is not a counter")
    hours = (spans.end_s - spans.start_s) / 3600
    origin = ""
    if unit is None:
        unit = _unstated_unit(series, peers, spans, hints, is_counter=is_counter)
        origin = " (judged by size; if not, give --unit)"
    means = spans.means / unit.per_kilo
    kind = "a running counter" if is_counter else "energy" if unit.is_energy else "mean power"
    if not unit.is_energy and not spans.is_regular:
        spans = _held(spans, readings)
    return replace(
        spans,
        means=means / hours if unit.is_energy else means,
        form=f"{kind} in {unit.name}{origin}",
        notes=(*series.parse().notes, *readings.notes, *spans.notes),
        unplaced_kwh=spans.unplaced_kwh / unit.per_kilo,
    )


def _named_unit(name: str) -> Unit:
    require(name in UNITS, f"the unit {name!r} is none of {', '.join(UNITS)}")
    return UNITS[name]


def _unstated_unit(
    series: RawSeries, peers: list[RawSeries], spans: Spans, hints: Hints, *, is_counter: bool
) -> Unit:
    """Judge the unit by the busiest register, since a file keeps to one and export may be nil."""

    def mean_a_step(one: RawSeries) -> float:
        if not is_counter:
            return float(np.nanmean(abs(one.values)))
        own = (
            spans
            if one is series
            else _counter_spans(one, order_readings(one, hints, may_repeat=True))
        )
        return float(own.means.sum() / max((own.end_s - own.start_s).sum(), 1) * spans.step_s)

    alike = [
        peer
        for peer in peers
        if peer is not series and not peer.stated_unit and np.isfinite(peer.values).sum() > 1
        if hints.values or counters.is_counter(peer, peers) == is_counter
    ]
    mean = max(map(mean_a_step, [series, *alike]))
    return unit_by_size(series.name, mean, spans.step_s, is_counter=is_counter)


def interval_spans(series: RawSeries, readings: OrderedReadings) -> Spans:
    """Give each value its interval. The values stay as they are."""
    times_s = readings.times_s
    steps_s: Floats | None
    if readings.length_s is not None and np.isfinite(readings.length_s).any():
        steps_s = _stated_steps_s(readings.length_s)
    elif (steps_s := steps_among_blanks_s(times_s, readings.blanks_s)) is None and times_s.size > 1:
        times_s = without_jitter(times_s)
        steps_s = regular_steps_s(times_s)
    at_end = series.all_times.at_end
    room_s = np.diff(times_s, prepend=-np.inf) if at_end else np.diff(times_s, append=np.inf)
    if steps_s is None:
        step_s = round_step_s(times_s) if len(times_s) > 1 else 3600.0
        length_s = np.where(room_s < 1.5 * step_s, room_s, step_s)
    else:
        # A step is in force from the spacing after a time, and an end closes the one before.
        steps_s = np.r_[steps_s[0], steps_s[:-1]] if at_end else steps_s
        step_s, length_s = float(steps_s.min()), np.minimum(steps_s, room_s)
    start_s = times_s - length_s if at_end else times_s
    notes: tuple[str, ...] = ()
    if steps_s is not None and steps_s.max() > step_s:
        sizes = " and ".join(map(spell_duration, np.unique(steps_s)[:5]))
        notes = (f"{series.name!r} has steps of {sizes}; the longer are spread evenly",)
    is_regular = steps_s is not None
    return Spans(
        series.name, start_s, start_s + length_s, readings.values, step_s, is_regular, notes=notes
    )


def _stated_steps_s(length_s: Floats) -> Floats:
    """Mend the lengths that a clock change has put out by an hour."""
    usual_s = np.nanmedian(length_s)
    neighbour_s = np.r_[usual_s, length_s[:-1]]
    is_off = (abs(length_s - neighbour_s) == 3600) & (length_s != usual_s)
    return np.where(np.isnan(length_s) | is_off, usual_s, length_s)


def _held(spans: Spans, readings: OrderedReadings) -> Spans:
    """Let each power last until the next row, as a sensor's state does."""
    rows_s = np.append(np.union1d(spans.start_s, readings.blanks_s), np.inf)
    next_s = rows_s[np.searchsorted(rows_s, spans.start_s, side="right")]
    is_near = next_s - spans.start_s <= max(_LONGEST_HOLD_S, 1.5 * spans.step_s)
    note = f"{spans.name!r} has uneven times; each value holds until the next, up to an hour"
    return replace(spans, end_s=np.where(is_near, next_s, spans.end_s), notes=(note,))


def _counter_spans(series: RawSeries, readings: OrderedReadings) -> Spans:
    """Return the rise between each reading and the next."""
    values = abs(readings.values)
    sound = counters.sound_readings(values)
    times_s, notes = readings.times_s[sound], []
    if len(times_s) < 2:
        times_s, sound = readings.times_s, np.ones(len(values), dtype=bool)
    if (steps_s := regular_steps_s(times_s)) is None:
        times_s = without_jitter(times_s)
        steps_s = regular_steps_s(times_s)
    step_s = round_step_s(times_s) if steps_s is None else float(steps_s.min())
    rises, breaks = counters.rises(times_s, values[sound])
    gaps_s, known = np.diff(times_s), np.isfinite(rises)
    # A register that is idle for a weekend writes no rows, and that is no gap.
    is_lost = (gaps_s > max(DAY_S, 2 * step_s)) & (
        rises > rises[known & (gaps_s < 2 * step_s)].max(initial=0)
    )
    counts = {
        "faulty readings, left out": int((~sound).sum()),
        "resets or jumps": breaks,
        "pauses, over which the rise is spread evenly": int(
            (known & ~is_lost & (gaps_s > 1.5 * step_s)).sum()
        ),
        "pauses of over a day, which are gaps but count in the total": int(is_lost.sum()),
    }
    notes = [f"{series.name!r}: {what}: {count:,}" for what, count in counts.items() if count]
    kept = known & ~is_lost
    return Spans(
        series.name,
        times_s[:-1][kept],
        times_s[1:][kept],
        rises[kept],
        step_s,
        is_regular=steps_s is not None,
        is_counter=True,
        notes=tuple(notes),
        unplaced_kwh=float(rises[is_lost].sum()),
    )
