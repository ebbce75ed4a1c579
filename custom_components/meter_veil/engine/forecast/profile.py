"""A household's usual day: its mean and its spread at each time, on weekdays and at weekends."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ..model.arrays import Floats, Ints
from ..model.clock import MeterClock, is_weekend

# A scenario is the mean of the outcomes between two of these quantiles. Unlike the quantiles
# themselves, such means add up to the true mean, on which the battery's course depends.
QUANTILE_EDGES = np.array([0.0, 0.06, 0.3, 0.6, 0.82, 0.95, 1.0])
WEIGHTS = np.diff(QUANTILE_EDGES)

_HALF_LIFE_DAYS = 10.0
_DAY_TYPE_BACK_OFF_DAYS = 4.0
_NEIGHBOUR_HOURS = 0.5
_COLD_DAYS = 3.0  # of history, over which the cautious guess fades out
_COLD_SPREAD_KW = 0.5
# An exponential distribution about its mean, as skewed as households are.
_COLD_SHAPE = -np.log(1 - (np.arange(20) + 0.5) / 20)
_COLD_SHAPE -= _COLD_SHAPE.mean()


@dataclass(frozen=True, eq=False)
class UsualDay:
    """A household's usual energies for each slot of the day."""

    mean_kwh: Floats  # by weekend, then slot
    deviations_kwh: Floats  # by slot, then scenario

    @classmethod
    def fit(cls, clock: MeterClock, local: Ints, energy_kwh: Floats, guess_kwh: float) -> Self:
        """Learn from history at these local times. The guess counts while there is little of it."""
        days, slots = np.divmod(local, clock.per_day)
        day_numbers = np.arange(days.min(), days.max() + 1)
        table = np.full((len(day_numbers), clock.per_day), np.nan)
        table[days - day_numbers[0], slots] = energy_kwh
        known = ~np.isnan(table)
        table[~known] = 0
        weights = known * 0.5 ** ((day_numbers[-1] - day_numbers[:, None]) / _HALF_LIFE_DAYS)
        coldness = max(1 - known.sum() / clock.per_day / _COLD_DAYS, 0)
        reach = int(_NEIGHBOUR_HOURS / clock.hours)

        level = _shrunk_mean(table.ravel(), weights.ravel(), guess_kwh, coldness * clock.count(4))
        usual = _shrunk_mean(table, weights, level, coldness / 2)
        # Adding back what a first pass takes away keeps sharp habits, such as a timed heater.
        usual = _smooth(2 * usual - _smooth(usual, reach), reach)
        weekend = is_weekend(day_numbers)
        mean_kwh = np.array([
            usual + _smooth(
                _shrunk_mean(table - usual, weights * rows[:, None], 0.0, _DAY_TYPE_BACK_OFF_DAYS),
                2 * reach,
            )
            for rows in (~weekend, weekend)
        ])  # fmt: skip

        errors = table - mean_kwh[weekend.astype(int)]
        shifts = range(-max(reach, 1), max(reach, 1) + 1, max(reach // 2, 1))
        cold = np.outer(_COLD_SHAPE * _COLD_SPREAD_KW * clock.hours, np.ones(clock.per_day))
        samples = np.concatenate([cold, *(np.roll(errors, shift, axis=1) for shift in shifts)])
        sample_weights = np.concatenate([
            np.full_like(cold, coldness * len(shifts) / len(cold) + 1e-12),
            *(np.roll(weights, shift, axis=1) for shift in shifts),
        ])  # fmt: skip
        return cls(mean_kwh, _scenarios(samples.T, sample_weights.T))

    def mean_at(self, local: Ints) -> Floats:
        """Return the usual energy at these local times."""
        days, slots = np.divmod(local, self.mean_kwh.shape[1])
        mean_kwh: Floats = self.mean_kwh[is_weekend(days).astype(int), slots]
        return mean_kwh


def _shrunk_mean(values: Floats, weights: Floats, prior: Floats | float, pull: float) -> Floats:
    pull += 1e-9  # so that the prior stands where there are no values
    mean: Floats = ((values * weights).sum(axis=0) + pull * prior) / (weights.sum(axis=0) + pull)
    return mean


def _smooth(by_slot: Floats, reach: int) -> Floats:
    """Average each slot with its neighbours, round the clock."""
    kernel = np.bartlett(2 * reach + 3)[1:-1]
    wrapped = np.concatenate([by_slot[len(by_slot) - reach :], by_slot, by_slot[:reach]])
    return np.convolve(wrapped, kernel / kernel.sum(), mode="valid").astype(float)


def _scenarios(samples: Floats, weights: Floats) -> Floats:
    """Return each row's scenario means, centred on zero."""
    order = np.argsort(samples, axis=1)
    samples, weights = np.take_along_axis(samples, order, 1), np.take_along_axis(weights, order, 1)
    weights = weights / weights.sum(axis=1, keepdims=True)
    below = np.cumsum(weights, axis=1) - weights
    inside = np.clip(QUANTILE_EDGES[:, None, None] - below, 0, weights)
    means = np.diff(np.einsum("esn,sn->se", inside, samples)) / WEIGHTS
    centred: Floats = means - (means @ WEIGHTS)[:, None]
    return centred
