"""Running meter readings: telling them from interval values, and taking their differences."""

from dataclasses import replace
from itertools import product

import numpy as np

from meter_veil.engine.model.arrays import Flags, Floats
from meter_veil.engine.model.errors import InputError

from ..names import vocabulary, words
from ..names.units import HOME_KW
from ..names.words import Quantity
from ..series.raw import RawSeries

_SURE_RISES = 12
_GLITCH_ROWS = 12
_JUMP_FACTOR = 200  # times a busy interval's rise: another meter, not use


def is_counter(series: RawSeries, peers: list[RawSeries]) -> bool:
    """Tell whether a series is a running total. An idle register is like its peers."""
    if (verdict := _verdict(series)) is not None:
        return verdict
    if len(verdicts := {_verdict(peer) for peer in peers} - {None}) == 1:
        return bool(verdicts.pop())
    values = series.values[np.isfinite(series.values)]
    if np.ptp(values) == 0 or values.min() == 0 == np.median(values):
        return False
    raise InputError(
        f"{series.name!r} keeps rising, so it may be a running meter reading or the energy "
        "of each interval; give --values counter or --values interval"
    )


def _verdict(series: RawSeries) -> bool | None:
    unit = series.stated_unit
    known = np.isfinite(series.values)
    if (unit and not unit.is_energy) or known.sum() < 2:
        return False
    wall_s = series.times.wall_s[known]
    order = np.argsort(wall_s, kind="stable")
    wall_s, values = wall_s[order], abs(series.values[known][order])
    changes = np.diff(values)
    rises, falls = int((changes > 0).sum()), int((changes < 0).sum())
    is_named = words.has(series.name, vocabulary.COUNTER)
    level, usual = np.median(values), np.median(changes[changes > 0]) if rises else 0
    # A counter stands far above its changes, so that a few falls are faults.
    if falls > rises / (3 if is_named or level > 100 * usual else 8):
        return False
    if is_named and values.any():
        return True
    if unit is None:
        is_sure = (rises >= 2 and level > 100 * usual) or rises > 50 * falls > 0
    else:
        scale = unit.per_kilo * max(np.ptp(wall_s), 1) / 3600
        as_intervals_kw, as_counter_kw = values.sum() / scale, changes[changes > 0].sum() / scale
        is_sure = as_intervals_kw > 2 * HOME_KW[1]
        if falls and not is_sure and as_counter_kw < HOME_KW[0] * 2 <= as_intervals_kw:
            return False
    return True if is_sure or (rises >= _SURE_RISES and not falls) else None


def with_ends_shown(found: list[RawSeries]) -> list[RawSeries]:
    """Take times for the ends of intervals where a counter beside has just risen by each value."""
    readings = [s for s in found if s.role is not Quantity.OTHER and s.all_times.is_assumed]
    counters = [s for s in readings if words.has(s.name, vocabulary.COUNTER)]
    for counter, series in product(counters, (s for s in readings if s not in counters)):
        if not np.array_equal(counter.rows, series.rows):
            continue
        order = np.argsort(series.times.wall_s, kind="stable")
        # Both go up and down together, whatever their units.
        turns = np.sign(np.diff(series.values[order][1:]))
        agree = turns * np.sign(np.diff(counter.values[order], 2)) > 0
        if agree.sum() > max(0.9 * np.count_nonzero(turns[np.isfinite(turns)]), _SURE_RISES):
            convention = f"the end of each interval (as {counter.name!r} shows)"
            times = replace(series.all_times, convention=convention, at_end=True)
            unread = series.rows[(counter.values == 0) & (series.values == 0)]  # placeholders
            return [replace(s, all_times=times, rows=np.setdiff1d(s.rows, unread)) for s in found]
    return found


def sound_readings(values: Floats) -> Flags:
    """Tell which readings are real. A sensor that restarts may show 0, or a spike, for a while."""
    sound = np.ones(len(values), dtype=bool)
    for at in np.flatnonzero(np.diff(values) < 0):
        if not sound[at]:
            continue
        before, after = values[at], values[at + 1 : at + 2 + _GLITCH_ROWS]
        back = int(np.argmax(after >= before))
        # After a reset it climbs back in small steps; after a glitch, in one.
        if back and after[back] - after[back - 1] >= 0.9 * (before - after[0]):
            sound[at + 1 : at + 1 + back] = False
        elif at and 0 < values[at - 1] <= after[0]:
            sound[at] = False
    return sound


def rises(times_s: Floats, values: Floats) -> tuple[Floats, int]:
    """Return the rise between readings, NaN where unknown, and how often the counter broke."""
    changes = np.diff(values)
    busy = np.quantile(changes[changes > 0], 0.9, method="lower") if changes.max() > 0 else 0
    gaps_s = np.diff(times_s)
    jumps = changes > _JUMP_FACTOR * busy * np.maximum(gaps_s / np.median(gaps_s), 1)
    falls = changes < 0
    # After a reset to zero, the new reading is what was used since.
    restarts = falls & (values[1:] <= 2 * busy) & (values[1:] < values[:-1] / 2)
    changes[jumps | falls] = np.nan
    changes[restarts] = values[1:][restarts]
    return changes, int((jumps | falls).sum())
