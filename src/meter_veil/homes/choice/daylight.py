"""Telling a home from a solar array by the hours that it is active, when a name is in doubt."""

import numpy as np

from meter_veil.engine.model.arrays import Floats

from ..energy.spans import Spans

_NIGHT_HOURS = [23, 0, 1, 2, 3]
_SUNNY_HOURS = 14


def _by_hour(parts: list[Spans], offset_s: float) -> Floats:
    starts_s = np.concatenate([part.start_s for part in parts]) + offset_s
    energy = np.concatenate([abs(part.means) * (part.end_s - part.start_s) for part in parts])
    return np.bincount((starts_s // 3600 % 24).astype(np.int64), energy, 24).astype(np.float64)


def outlasts_the_sun(parts: list[Spans]) -> bool:
    """Tell whether a fair share lies outside the busiest hours, whatever the time zone."""
    profile = _by_hour(parts, 0)
    busiest = np.convolve(np.tile(profile, 2), np.ones(_SUNNY_HOURS), "valid").max()
    return bool(busiest < 0.95 * profile.sum())


def looks_solar(parts: list[Spans], offset_s: float) -> bool:
    """Tell whether two days or more keep to the sun's hours, on the local clock."""
    known_s = max((part.end_s - part.start_s).sum() for part in parts)
    profile = _by_hour(parts, offset_s)
    is_dark_at_night = profile[_NIGHT_HOURS].sum() < 0.001 * profile.sum()
    return bool(known_s >= 47 * 3600 and is_dark_at_night and not outlasts_the_sun(parts))
