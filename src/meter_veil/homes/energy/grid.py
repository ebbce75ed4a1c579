"""Averaging spans over the steps of one regular grid."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from meter_veil.engine.model.arrays import Flags, Floats

from .. import limits
from ..times.clocks import spell_duration
from .spans import Spans


@dataclass(frozen=True)
class StepGrid:
    """A run of time steps of equal length."""

    start_s: float
    step_s: float
    count: int

    @classmethod
    def covering(cls, parts: list[Spans]) -> Self:
        """Return the grid of the finest part, over all of them."""
        finest = min(parts, key=lambda part: part.step_s)
        step_s = finest.step_s
        phase_s = finest.start_s[0] if finest.is_regular else 0.0
        first_s = min(part.start_s[0] for part in parts)
        start_s = float(phase_s + math.floor(round((first_s - phase_s) / step_s, 4)) * step_s)
        span_s = max(part.end_s[-1] for part in parts) - start_s
        count = max(math.ceil(round(span_s / step_s, 4)), 1)
        steps = f"steps: it spans {spell_duration(span_s)} in steps of {spell_duration(step_s)}"
        limits.check(count, limits.MAX_STEPS, steps)
        return cls(start_s, step_s, count)

    def means(self, spans: Spans) -> Floats:
        """Return the mean over each step, or NaN where under half of the step is known."""
        starts, ends = ((t - self.start_s) / self.step_s for t in (spans.start_s, spans.end_s))
        slots = np.rint(starts)
        if abs(starts - slots).max() < 1e-6 and abs(ends - slots - 1).max() < 1e-6:
            # Copied, so that no rounding carries from one step into another.
            inside = (slots >= 0) & (slots < self.count)
            means = np.full(self.count, np.nan)
            means[slots[inside].astype(np.int64)] = spans.means[inside]
            return means
        knots = np.column_stack([starts, ends]).ravel()

        def integral(heights: Floats | float) -> Floats:
            totals = np.repeat(np.r_[0, np.cumsum(heights * (ends - starts))], 2)[1:-1]
            return np.diff(np.interp(np.arange(self.count + 1), knots, totals))

        known = integral(1.0)
        return np.where(known >= 0.5, integral(spans.means) / np.maximum(known, 0.5), np.nan)

    def total(self, parts: list[Spans]) -> Floats:
        """Add up registers. One without a value makes a gap, unless it was out of use."""
        columns = [self.means(part) for part in parts]
        if len(columns) == 1:
            return columns[0]
        known = [np.isfinite(column) for column in columns]
        total: Floats = np.nansum(columns, axis=0)
        total[~np.any(known, axis=0)] = np.nan
        for column, own in zip(columns, known, strict=True):
            others = [other for other in known if other is not own]
            if not any(take_turns(own, other) or omits_zeros(column, other) for other in others):
                in_use = np.maximum.accumulate(own) & np.maximum.accumulate(own[::-1])[::-1]
                total[in_use & ~own] = np.nan
        return total


def take_turns(first: Flags, second: Flags) -> bool:
    """Tell whether two registers have values at different times, like day and night rates."""
    return bool((first & second).sum() < 0.25 * min(first.sum(), second.sum()))


def omits_zeros(values: Floats, expected: Flags) -> bool:
    """Tell whether a register is written only when it runs: never zero, and often absent."""
    missing = np.isnan(values) & expected
    pauses = np.count_nonzero(np.diff(missing))
    return bool(not (values == 0).any() and missing.sum() > 0.3 * expected.sum() and pauses > 1)
