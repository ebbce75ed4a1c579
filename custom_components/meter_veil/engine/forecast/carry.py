"""How far today's departure from the usual carries on into the hours ahead."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..model.arrays import Floats
from ..model.clock import MeterClock

MEMORY_HOURS = 48
_FADE_HOURS = np.array([0.1, 1.5, 12.0])  # the last reading, the last hours, the last day
_RIDGE_DAYS = 1.0
_PERSISTENCE_HOURS = 4


@dataclass(frozen=True, eq=False)
class Carry:
    """A linear regression, for each lead time, of the coming error on the recent ones."""

    kernels: Floats  # by age (oldest first), then feature
    gains: Floats  # by feature, then lead
    spread: Floats  # by lead: the share of the usual spread that is left

    @classmethod
    def fit(cls, clock: MeterClock, errors: Floats, leads: int) -> Self:
        """Learn from past errors, each in units of its usual size. Unknown ones are NaN."""
        ages_hours = np.arange(clock.count(MEMORY_HOURS))[::-1, None] * clock.hours
        kernels = np.exp(-ages_hours / _FADE_HOURS)
        kernels /= kernels.sum(axis=0)
        errors = np.nan_to_num(errors)
        features = np.array([np.convolve(errors, k[::-1])[: len(errors)] for k in kernels.T])
        following = sliding_window_view(np.append(errors[1:], np.zeros(leads)), leads)
        moments = features @ following
        gram = features @ features.T
        ridge = _RIDGE_DAYS * clock.per_day * np.diag((kernels**2).sum(axis=0))
        gains = np.linalg.solve(gram + 4 * ridge, moments)
        explained = (gains * moments).sum(axis=0) / (errors @ errors + clock.per_day)
        return cls(kernels, gains, np.sqrt(1 - np.clip(explained, 0, 0.95)))

    def ahead(self, recent_errors: Floats, leads: int) -> Floats:
        """Return the error to expect in each of the next intervals."""
        return np.nan_to_num(recent_errors) @ self.kernels @ self.gains[:, :leads]


def persistence(clock: MeterClock, errors_kwh: Floats) -> float:
    """Return how much wider the errors of some hours add up than independent ones would."""
    steps = clock.count(_PERSISTENCE_HOURS)
    known = errors_kwh[~np.isnan(errors_kwh)]
    if len(known) < clock.per_day or not known.any():
        return float(steps**0.25)  # halfway between independent errors and equal ones
    sums_kwh = np.convolve(known, np.ones(steps), mode="valid")
    return max(float(np.sqrt(np.mean(sums_kwh**2) / np.mean(known**2) / steps)), 1.0)
