"""Running meter readings: telling them from interval values, and taking their differences."""

import numpy as np

from meter_veil.engine.arrays import Flags, Floats
from meter_veil.engine.errors import InputError

from ..names import vocabulary, words
from ..names.units import HOME_KW
from ..series.raw import RawSeries

_SURE_RISES = 12
_GLITCH_ROWS = 12
_JUMP_FACTOR = 200  # times a busy interval's rise: another meter, not use


def is_counter(series: RawSeries, peers: list[RawSeries]) -> bool:
    """Tell whether a series is a running total. An idle register is like its peers."""
    verdict = _verdict(series)
    if verdict is None:
        verdicts = {_verdict(peer) for peer in peers if peer is not series} - {None}
        if len(verdicts) == 1:
            return bool(verdicts.pop())
        values = series.values[np.isfinite(series.values)]
        if np.ptp(values) == 0 or values.min() == 0 == np.median(values):
            return False
        raise InputError(
            f"{series.name!r} keeps rising, so it may be a running meter reading or the energy "
            "of each interval; give --values counter or --values interval"
        )
    return verdict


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
        is_far_above = rises >= 2 and level > 100 * usual
        return True if is_far_above or rises > 50 * falls > 0 else _by_count(rises, falls)
    hours = max(np.ptp(wall_s), 1) / 3600
    as_intervals_kw = values.sum() / unit.per_kilo / hours
    as_counter_kw = changes[changes > 0].sum() / unit.per_kilo / hours
    if as_intervals_kw > 2 * HOME_KW[1]:
        return True
    if falls and as_counter_kw < HOME_KW[0] * 2 <= as_intervals_kw:
        return False
    return _by_count(rises, falls)


def _by_count(rises: int, falls: int) -> bool | None:
    return True if rises >= _SURE_RISES and not falls else None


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
    if not (changes > 0).any():
        return np.where(changes < 0, np.nan, 0.0), int((changes < 0).sum())
    busy = np.quantile(changes[changes > 0], 0.9, method="lower")
    gaps_s = np.diff(times_s)
    jumps = changes > _JUMP_FACTOR * busy * np.maximum(gaps_s / np.median(gaps_s), 1)
    falls = changes < 0
    # After a reset to zero, the new reading is what was used since.
    restarts = falls & (values[1:] <= 2 * busy) & (values[1:] < values[:-1] / 2)
    changes[jumps | falls] = np.nan
    changes[restarts] = values[1:][restarts]
    return changes, int((jumps | falls).sum())
