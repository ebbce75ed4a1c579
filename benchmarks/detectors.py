"""Two detectors of occupancy, and their scores. NaN stands for a missing reading."""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.stats import rankdata

from meter_veil.engine.model.arrays import Flags, Floats, Ints
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.observer.trees import binned, predicted_log_odds

_SMOOTHED = 5  # readings
_MEAN_WEIGHT = 0.05
_LEAST_KWH = 0.001  # a meter that is held at zero has no logarithm
_NEARBY_HOURS = 2


def geoma(readings_kwh: Floats) -> Flags:
    """Say "home" where the readings lie above their own geometric mean, without any training.

    After Becker and Kleiminger (2018), without their rule for nights.
    """
    known = ~np.isnan(readings_kwh)
    logarithms = _smoothed(np.log(readings_kwh[known].clip(_LEAST_KWH)))
    mean, is_above = logarithms[0], []
    for value in logarithms.tolist():
        mean += _MEAN_WEIGHT * (value - mean)
        is_above.append(value >= mean)
    guesses = np.zeros(len(known), bool)
    guesses[known] = _smoothed(np.array(is_above, float)) > 0.5
    return guesses


def nearby(readings_kwh: Floats, clock: MeterClock) -> list[Floats]:
    """Return each reading, and those of two hours on each side."""
    reach = clock.count(_NEARBY_HOURS)
    padded = np.pad(readings_kwh, reach, constant_values=np.nan)
    return list(sliding_window_view(padded, len(readings_kwh)))


def daily_totals(readings_kwh: Floats, per_day: int) -> list[Floats]:
    """Return the totals of the two spans of 24 hours before each reading, and the two after."""
    padded = np.pad(readings_kwh, 2 * per_day, constant_values=np.nan)
    totals = sliding_window_view(padded, per_day).sum(axis=1)
    return [totals[day * per_day :][: len(readings_kwh)] for day in range(4)]


def trained_log_odds(columns: list[Floats], truth: Flags, weeks: Ints) -> Floats:
    """Guess each week with the product's own trees, trained on the other weeks."""
    bins, log_odds = binned(columns), np.zeros(len(truth))
    for week in np.unique(weeks):
        log_odds[weeks == week] = predicted_log_odds(bins, truth, weeks != week)
    return log_odds


def correlation(guesses: Flags, truth: Flags) -> float:
    """Return the Matthews correlation: 0 for a guess, 1 for no errors."""
    spread = math.sqrt(guesses.var() * truth.var())
    return float((guesses & truth).mean() - guesses.mean() * truth.mean()) / spread if spread else 0


def area_under_curve(scores: Floats, truth: Flags) -> float:
    """Return the chance that an occupied interval scores above an empty one."""
    occupied, empty = int(truth.sum()), int((~truth).sum())
    lead = float(rankdata(scores)[truth].sum()) - occupied * (occupied + 1) / 2
    return lead / (occupied * empty) if occupied and empty else 0.5


def _smoothed(values: Floats) -> Floats:
    padded = np.pad(values, _SMOOTHED // 2, mode="edge")
    means: Floats = sliding_window_view(padded, _SMOOTHED).mean(axis=1)
    return means
