"""A price or a power over time."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from .arrays import Floats

# Some feeds start their slots a second past the boundary.
_MIN_COVERAGE = 0.99


@dataclass(frozen=True, eq=False)
class Curve:
    """Slots of any length, in order, each with one value. Time outside them is unknown."""

    starts_s: Floats
    ends_s: Floats
    values: Floats

    @classmethod
    def from_slots(cls, slots: Iterable[tuple[float, float, float]]) -> Self:
        """Build a curve from (start, end, value) in any order. A slot cuts short the one before."""
        table = np.array(list(slots), dtype=float).reshape(-1, 3)
        table = table[np.isfinite(table).all(axis=1)]
        starts_s, ends_s, values = table[np.argsort(table[:, 0], kind="stable")].T
        ends_s = np.minimum(ends_s, np.append(starts_s[1:], np.inf))
        kept = ends_s > starts_s
        return cls(starts_s[kept], ends_s[kept], values[kept])

    @classmethod
    def from_edges(cls, edges_s: Floats, values: Floats) -> Self:
        """Build a curve with one value between each two rising edges. NaN leaves a gap."""
        known = np.isfinite(values)
        return cls(edges_s[:-1][known], edges_s[1:][known], values[known])

    def between(self, start_s: float, end_s: float) -> Self:
        """Return the part of the curve within a span of time."""
        part = slice(self.ends_s.searchsorted(start_s, "right"), self.starts_s.searchsorted(end_s))
        starts_s, ends_s = self.starts_s[part], self.ends_s[part]
        return type(self)(
            np.maximum(starts_s, start_s), np.minimum(ends_s, end_s), self.values[part]
        )

    def means(self, edges_s: Floats) -> Floats:
        """Return the mean between each two neighbouring edges: NaN where it is not known."""
        part = self.between(edges_s[0], edges_s[-1])
        if not len(part.values):
            return np.full(len(edges_s) - 1, np.nan)
        slot = np.maximum(np.searchsorted(part.starts_s, edges_s, side="right") - 1, 0)
        lengths_s = part.ends_s - part.starts_s
        into_slot_s = np.clip(edges_s - part.starts_s[slot], 0, lengths_s[slot])

        def integrals(heights: Floats) -> Floats:
            before = np.append(0.0, np.cumsum(heights * lengths_s))
            return np.diff(before[slot] + heights[slot] * into_slot_s)

        covered_s = integrals(np.ones_like(part.values))
        known = covered_s >= _MIN_COVERAGE * np.diff(edges_s)
        # Rounding removes the sums' noise, so that equal prices stay equal.
        means: Floats = np.round(integrals(part.values) / np.where(known, covered_s, np.nan), 9)
        return means


def total(curves: Sequence[Curve]) -> Curve:
    """Return the sum. It is known only where every curve is."""
    edges_s = np.unique(np.concatenate([(*c.starts_s, *c.ends_s) for c in curves]))
    if not edges_s.size:
        return Curve.from_slots(())
    return Curve.from_edges(edges_s, np.sum([curve.means(edges_s) for curve in curves], axis=0))
