"""Joins and holes of curves."""

from collections.abc import Iterator
from itertools import chain

import numpy as np

from ..engine.model.curve import Curve

NOTHING = Curve.from_slots(())


def slots(curve: Curve) -> Iterator[tuple[float, float, float]]:
    """Return the start, end and value of each slot."""
    return zip(curve.starts_s.tolist(), curve.ends_s.tolist(), curve.values.tolist(), strict=True)


def joined(*curves: Curve) -> Curve:
    """Return one curve with the slots of several that do not overlap."""
    return Curve.from_slots(chain.from_iterable(map(slots, curves)))


def scaled(curve: Curve, factor: float, offset: float = 0.0) -> Curve:
    """Return the curve with each value multiplied by a factor, then raised by an offset."""
    return Curve(curve.starts_s, curve.ends_s, curve.values * factor + offset)


def known_until_s(curve: Curve) -> float:
    """Return the end of the last slot."""
    return float(curve.ends_s.max(initial=-np.inf))


def has_gaps(curve: Curve, now_s: float) -> bool:
    """Tell whether any time between now and the end of the last slot is unknown."""
    ahead = curve.between(now_s, np.inf)
    return bool((ahead.starts_s > np.append(now_s, ahead.ends_s)[:-1]).any())
