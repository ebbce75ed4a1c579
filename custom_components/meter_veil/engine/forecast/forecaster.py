"""Joins the usual day, the recent errors and an outside forecast."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ..model.arrays import Floats
from ..model.clock import MeterClock
from ..model.series import known_mean
from .carry import MEMORY_HOURS, Carry, persistence
from .profile import WEIGHTS, UsualDay

HISTORY_DAYS = 28
GUESSED_LOAD_KW = 0.5
_LEAST_SCALE_KW = 0.02
_TRUST_DAYS = 1.0  # of history that outweigh the first belief in an outside forecast


@dataclass(frozen=True, eq=False)
class LoadHistory:
    """Energies around the present interval. NaN stands for unknown."""

    now: int
    net_load_kwh: Floats  # up to now
    outside_kwh: Floats  # an outside forecast, for the same intervals and those ahead


@dataclass(frozen=True, eq=False)
class _Model:
    """The forecast of one series over a fixed span: the last days and the horizon."""

    mean_kwh: Floats
    deviations_kwh: Floats
    scale_kwh: Floats
    lowest_kwh: float
    carry: Carry
    persistence: float

    @classmethod
    def fit(cls, clock: MeterClock, span: range, past_kwh: Floats, guess_kwh: float) -> Self:
        local, past = clock.local(span), slice(len(past_kwh))
        profile = UsualDay.fit(clock, local[past], past_kwh, guess_kwh)
        slots, mean_kwh = local % clock.per_day, profile.mean_at(local)
        scale_kwh = np.sqrt(profile.deviations_kwh**2 @ WEIGHTS) + _LEAST_SCALE_KW * clock.hours
        errors = (past_kwh - mean_kwh[past]) / scale_kwh[slots[past]]
        carry = Carry.fit(clock, errors, len(span) - len(past_kwh))
        lowest_kwh = np.nanmin(np.append(past_kwh, min(guess_kwh, 0)))
        lasting = persistence(clock, past_kwh - mean_kwh[past])
        return cls(
            mean_kwh, profile.deviations_kwh[slots], scale_kwh[slots], lowest_kwh, carry, lasting
        )

    def scenarios_kwh(self, recent_kwh: Floats, now: int, count: int) -> Floats:
        recent, ahead = slice(now - len(recent_kwh), now), slice(now, now + count)
        errors = (recent_kwh - self.mean_kwh[recent]) / self.scale_kwh[recent]
        mean_kwh = self.mean_kwh[ahead] + self.carry.ahead(errors, count) * self.scale_kwh[ahead]
        deviations_kwh = self.deviations_kwh[ahead] * self.carry.spread[:count, None]
        return np.maximum(mean_kwh[:, None] + deviations_kwh, self.lowest_kwh)


class Forecaster:
    """The load forecast: fitted once for a plan, then asked with each interval's readings."""

    def __init__(self, clock: MeterClock, history: LoadHistory, standby_kw: float = 0) -> None:
        self._standby_kwh = standby_kw * clock.hours
        past_kwh, outside_kwh = history.net_load_kwh, history.outside_kwh
        start = history.now - len(past_kwh)
        self._span = range(start, start + len(outside_kwh))
        self.memory = clock.count(MEMORY_HOURS)
        self.history_days = np.count_nonzero(~np.isnan(past_kwh)) / clock.per_day
        guess_kwh = GUESSED_LOAD_KW * clock.hours
        self._own = _Model.fit(clock, self._span, past_kwh, guess_kwh)
        self._around_outside: _Model | None = None
        if (outside_mean_kwh := known_mean(outside_kwh[len(past_kwh) :])) is not None:
            trust = self._trust(clock, past_kwh, outside_kwh[: len(past_kwh)])
            self._outside_kwh = trust * outside_kwh
            # A forecast of solar alone is negative, and leaves the consumption to be guessed.
            level_kwh = known_mean(past_kwh)
            if level_kwh is None:
                level_kwh = outside_mean_kwh + guess_kwh * (outside_mean_kwh <= 0)
            rest_kwh = past_kwh - self._outside_kwh[: len(past_kwh)]
            self._around_outside = _Model.fit(
                clock, self._span, rest_kwh, level_kwh - trust * outside_mean_kwh
            )

    @property
    def persistence(self) -> float:
        """How much wider the errors of some hours add up than independent ones would."""
        return (self._around_outside or self._own).persistence

    def scenarios_kwh(self, span: range, recent_kwh: Floats) -> Floats:
        """Return the net load by interval and scenario, given the `memory` intervals before."""
        now, count = span.start - self._span.start, len(span)
        scenarios_kwh = self._own.scenarios_kwh(recent_kwh, now, count)
        if self._around_outside is not None:
            rest_kwh = recent_kwh - self._outside_kwh[now - len(recent_kwh) : now]
            guided_kwh = self._around_outside.scenarios_kwh(rest_kwh, now, count)
            guided_kwh += self._outside_kwh[now : now + count, None]
            np.copyto(scenarios_kwh, guided_kwh, where=~np.isnan(guided_kwh))
        return scenarios_kwh + self._standby_kwh

    def _trust(self, clock: MeterClock, past_kwh: Floats, outside_kwh: Floats) -> float:
        """Return how much of the outside forecast's day-to-day changes came true, from 0 to 1."""
        day = clock.per_day
        real, told = past_kwh[day:] - past_kwh[:-day], outside_kwh[day:] - outside_kwh[:-day]
        both = ~np.isnan(real + told)
        real, told = real[both], told[both]
        if not told.any():
            return 1.0
        belief = _TRUST_DAYS * day * np.mean(told**2)
        return float(np.clip((real @ told + belief) / (told @ told + belief), 0, 1))
