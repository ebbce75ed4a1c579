"""Finding the rows that hold an hour's, a day's or a month's total among the readings."""

from itertools import product

import numpy as np

from meter_veil.engine.model.arrays import Flags, Floats

from ..times.timeline import Timeline


def find_totals(times: Timeline, values: Floats) -> Flags:
    """Tell which rows are totals: by their length if that is stated, else by their size."""
    wall_s, length_s = times.wall_s, times.length_s
    start_s = wall_s - np.nan_to_num(times.offset_s)
    none = np.zeros(len(values), dtype=bool)
    if not np.diff(start_s, 2).any():  # evenly spaced, as most files are
        return none
    times_s, places, counts = np.unique(start_s, return_inverse=True, return_counts=True)
    if length_s is not None:
        inside = np.searchsorted(times_s, start_s + np.nan_to_num(length_s)) - places
        # A clock change may make a reading seem an hour longer than the others.
        if (totals := (inside > 1) & ~np.isin(length_s - 3600, length_s[inside < 2])).any():
            return totals
    gaps_s = np.diff(times_s)
    if np.mean(gaps_s == (step_s := np.median(gaps_s))) <= 0.5:
        return none
    # A total shares its time with a reading, or lies between two, and is the sum of the rest.
    is_extra = ((counts > 1) | (times_s % step_s != np.median(times_s % step_s)))[places]
    sizes = np.nan_to_num(abs(values))
    for period, shift_s in product(("D", "h", "M", "100Y"), (0, 1)) if is_extra.any() else ():
        stamps = (wall_s - shift_s).astype("datetime64[s]").astype(f"datetime64[{period}]")
        periods = np.unique(stamps, return_inverse=True)[1]
        order, ends = np.lexsort((sizes, periods)), np.cumsum(np.bincount(periods))
        largest = order[ends - 1]
        top, rest = sizes[largest], np.bincount(periods, sizes) - sizes[largest]
        has_parts = (np.bincount(periods, sizes > 0) > 2) & (sizes[order[ends - 2]] < top)
        fits = has_parts & (abs(top - rest) < 0.1 * top)
        if (fits & is_extra[largest]).sum() >= max(np.count_nonzero(rest) / 2, 1):
            is_total = fits | is_extra[largest] | (top > np.median(top[fits]) / 4)
            return np.isin(np.arange(len(values)), largest[is_total & (top > 0.9 * rest)])
    return none
