"""How long each reading lasts, from the spacing of the times."""

import numpy as np

from meter_veil.engine.model.arrays import Floats

_ROUND_STEPS_S = np.array([60, 120, 300, 600, 900, 1200, 1800, 3600, 7200, 21600, 86400.0])
_STEADY_RUN = 12  # this many equal spacings in a row are a step, not a row of gaps
_LONGEST_STEADY_S = 3600


def regular_steps_s(times_s: Floats) -> Floats | None:
    """Return the step in force at each time, or None if the times follow no grid.

    A meter may change its step, and missing rows leave whole multiples of it.
    """
    gaps_s = np.round(np.diff(times_s), 3)
    sizes_s, counts = np.unique(gaps_s, return_counts=True)
    usual_s = sizes_s[counts.argmax()]
    if usual_s <= 0:
        return None
    starts = np.flatnonzero(np.diff(gaps_s, prepend=-1))
    runs = np.diff(starts, append=len(gaps_s))
    steady = np.repeat(runs >= _STEADY_RUN, runs) & (gaps_s <= max(usual_s, _LONGEST_STEADY_S))
    steady &= gaps_s > 0
    if steady.any():
        latest = np.maximum.accumulate(np.where(steady, np.arange(len(steady)), steady.argmax()))
        steps_s = gaps_s[latest]
    else:
        often = sizes_s[(counts >= counts.max() / 2) & (sizes_s > 0)]
        steps_s = np.full(len(gaps_s), often[0])
    ratios = gaps_s / steps_s
    if np.mean(abs(ratios - np.round(ratios)) < 1e-6) < 0.9 or np.mean(ratios == 1) < 0.4:
        return None
    return np.append(steps_s, steps_s[-1])


def steps_among_blanks_s(times_s: Floats, blanks_s: Floats) -> Floats | None:
    """Return the steps of readings, given also the times of rows that have no value.

    Those rows are steps too, unless the readings keep a longer step of their own, as hourly sums
    in a table of quarter hours do.
    """
    gaps_s = np.diff(times_s)
    if blanks_s.size and (len(gaps_s) < _STEADY_RUN or np.mean(gaps_s == np.median(gaps_s)) < 0.9):
        rows_s = np.union1d(times_s, blanks_s)
        if len(rows_s) > 1 and (steps_s := regular_steps_s(rows_s)) is not None:
            return steps_s[np.searchsorted(rows_s, times_s)]
    return regular_steps_s(times_s) if gaps_s.size else None


def find_steps(times_s: Floats, blanks_s: Floats) -> tuple[Floats, Floats | None]:
    """Return the times, without jitter if they need that to follow a grid, and their steps."""
    if (steps_s := steps_among_blanks_s(times_s, blanks_s)) is None and times_s.size > 1:
        steps_s = regular_steps_s(times_s := without_jitter(times_s))
    return times_s, steps_s


def round_step_s(times_s: Floats) -> float:
    """Return a round step near the usual spacing of irregular times, a minute at least."""
    usual_s = np.median(np.diff(times_s))
    return float(_ROUND_STEPS_S[abs(np.log(_ROUND_STEPS_S / usual_s)).argmin()])


def without_jitter(times_s: Floats) -> Floats:
    """Move times onto a round grid if they are all near one, as a logger's are."""
    usual_s = float(np.median(np.diff(times_s)))
    for step_s in (round_step_s(times_s), max(round(usual_s), 1)):
        if abs(usual_s / step_s - 1) < 0.1:
            snapped_s = np.round(times_s / step_s) * step_s
            if abs(snapped_s - times_s).max() <= step_s / 10 and np.diff(snapped_s).all():
                return snapped_s
    return times_s
