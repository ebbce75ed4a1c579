"""Turning a series into spans of time, each with a mean power."""

from dataclasses import dataclass, replace

import numpy as np

from meter_veil.engine.model.arrays import Floats
from meter_veil.engine.model.errors import require

from ..cells.stamps import DAY_S
from ..hints import Hints
from ..names import vocabulary, words
from ..names.units import UNITS, Unit, unit_by_size
from ..series.raw import RawSeries
from ..times.clocks import spell_duration
from ..times.steps import find_steps, round_step_s
from . import counters
from .readings import OrderedReadings, order_readings

_LONGEST_HOLD_S = 3600  # for power at uneven times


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
    require(hints.unit in (None, *UNITS), f"the unit {hints.unit!r} is none of {', '.join(UNITS)}")
    unit = UNITS[hints.unit] if hints.unit else series.stated_unit
    if hints.values == "counter":
        require(not unit or unit.is_energy, "a counter's unit is an energy; give --unit kWh or Wh")
    is_counter = hints.values == "counter" or (
        not hints.values and (not unit or unit.is_energy) and counters.is_counter(series, peers)
    )
    readings = order_readings(series, hints, may_repeat=is_counter)
    if is_history := words.has(series.all_times.name, vocabulary.STATE_CHANGE):
        readings = _as_states(series, readings, is_counter)
    is_timed = readings.length_s is not None and bool(np.isfinite(readings.length_s).all())
    has_step = len(readings.values) > 1 or (is_timed and not is_counter)
    require(has_step, f"{series.name!r} has only one reading, so its step is unknown")
    spans = _counter_spans(series, readings) if is_counter else interval_spans(series, readings)
    require(len(spans.means) > 0, f"{series.name!r} never rises, so it is not a counter")
    hours = (spans.end_s - spans.start_s) / 3600
    origin = ""
    if unit is None:
        unit = _unstated_unit(series, peers, spans, hints, is_counter=is_counter)
        origin = " (judged by size; if not, give --unit)"
    means = spans.means / unit.per_kilo
    kind = "a running counter" if is_counter else "energy" if unit.is_energy else "mean power"
    if not unit.is_energy and (is_history or not spans.is_regular):
        spans = _held(spans, readings, is_history=is_history)
    return replace(
        spans,
        means=means / hours if unit.is_energy else means,
        form=f"{kind} in {unit.name}{origin}",
        notes=(*series.parse().notes, *readings.notes, *spans.notes),
        unplaced_kwh=spans.unplaced_kwh / unit.per_kilo,
    )


def _unstated_unit(
    series: RawSeries, peers: list[RawSeries], spans: Spans, hints: Hints, *, is_counter: bool
) -> Unit:
    """Judge the unit by the busiest register, since a file keeps to one and export may be nil."""

    def mean_a_step(one: RawSeries) -> float:
        if not is_counter:
            return float(np.nanmean(abs(one.values)))
        own = _counter_spans(one, order_readings(one, hints, may_repeat=True))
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
    times_s, steps_s = find_steps(readings.times_s, readings.blanks_s)
    if readings.length_s is not None and np.isfinite(readings.length_s).any():
        times_s, steps_s = readings.times_s, _stated_steps_s(readings.length_s)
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
    end_s, is_regular = start_s + length_s, steps_s is not None
    return Spans(series.name, start_s, end_s, readings.values, step_s, is_regular, notes=notes)


def _stated_steps_s(length_s: Floats) -> Floats:
    """Mend the lengths that a clock change has put out by an hour."""
    usual_s = np.nanmedian(length_s)
    neighbour_s = np.r_[usual_s, length_s[:-1]]
    is_off = (abs(length_s - neighbour_s) == 3600) & (length_s != usual_s)
    return np.where(np.isnan(length_s) | is_off, usual_s, length_s)


def _as_states(series: RawSeries, readings: OrderedReadings, is_counter: bool) -> OrderedReadings:
    """Return Home Assistant's history with idle sensors held to its end, and means moved back."""
    times_s, values, notes = readings.times_s, readings.values, readings.notes
    idle_s = np.nanmax(series.all_times.wall_s) - series.times.wall_s.max()
    is_alive = not (readings.blanks_s > times_s[-1]).any()
    if idle_s > 60 and is_alive and (is_counter or values[-1] == 0):
        times_s, values = np.r_[times_s, times_s[-1] + idle_s], np.r_[values, values[-1]]
    # Beyond the days that it keeps in full, it has hourly means, stamped at their end.
    is_mean = np.logical_and.accumulate(times_s % 3600 == 0)
    if is_mean.sum() > 2 and not is_counter and series.all_times.is_assumed:
        note = f"hourly means in {series.name!r}, stamped at their end: {is_mean.sum():,}"
        times_s, notes = times_s - 3600 * is_mean, (*notes, note)
    return replace(readings, times_s=times_s, values=values, notes=notes)


def _held(spans: Spans, readings: OrderedReadings, *, is_history: bool) -> Spans:
    """Let each power last until the next row, as a sensor's state does."""
    rows_s = np.append(np.union1d(spans.start_s, readings.blanks_s), np.inf)
    next_s = rows_s[np.searchsorted(rows_s, spans.start_s, side="right")]
    longest_s = DAY_S if is_history else max(_LONGEST_HOLD_S, 1.5 * spans.step_s)
    is_near = next_s - spans.start_s <= longest_s
    is_near |= is_history & (spans.means == 0) & np.isfinite(next_s)
    note = f"{spans.name!r}: each value holds until the next, up to {spell_duration(longest_s)}"
    return replace(spans, end_s=np.where(is_near, next_s, spans.end_s), notes=(note,))


def _counter_spans(series: RawSeries, readings: OrderedReadings) -> Spans:
    """Return the rise between each reading and the next."""
    values = abs(readings.values)
    sound = counters.sound_readings(values)
    sound |= sound.sum() < 2
    times_s, steps_s = find_steps(readings.times_s[sound], np.empty(0))
    step_s = round_step_s(times_s) if steps_s is None else float(steps_s.min())
    rises, breaks = counters.rises(times_s, values[sound])
    gaps_s, known = np.diff(times_s), np.isfinite(rises)
    # A register that is idle for a weekend writes no rows, and that is no gap.
    busiest = rises[known & (gaps_s < 2 * step_s)].max(initial=0)
    is_lost = (gaps_s > max(DAY_S, 2 * step_s)) & (rises > busiest)
    kept = known & ~is_lost
    counts = {
        "faulty readings, left out": (~sound).sum(),
        "resets or jumps": breaks,
        "pauses, over which the rise is spread evenly": (gaps_s[kept] > 1.5 * step_s).sum(),
        "pauses of over a day, which are gaps but count in the total": is_lost.sum(),
    }
    notes = tuple(f"{series.name!r}: {what}: {count:,}" for what, count in counts.items() if count)
    start_s, end_s = times_s[:-1][kept], times_s[1:][kept]
    spans = Spans(series.name, start_s, end_s, rises[kept], step_s, steps_s is not None)
    return replace(spans, is_counter=True, notes=notes, unplaced_kwh=float(rises[is_lost].sum()))
