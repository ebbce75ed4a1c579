"""Lines a measured home up with the clock, for the simulated house to play."""

from datetime import UTC, datetime

import numpy as np

from meter_veil.engine.model.arrays import Floats
from meter_veil.homes import Home

from .errors import DemoError
from .house.const import HISTORY_DAYS
from .house.profile import Profile, wall_s

_STEP_S = 60
_DAY_S = 86400
_WEEK_S = 7 * _DAY_S
_MOST_DAYS = 84  # a longer file would only slow the start


def measured_profile(home: Home, now_s: float) -> Profile:
    """Move the file by whole weeks, so that its first ones become the house's history."""
    days = min(int(len(home.load_kw) * home.step_s // _DAY_S), _MOST_DAYS)
    if days == 0:
        raise DemoError("the file must cover at least one day")
    if days >= 7:
        days -= days % 7  # weekends stay in place when the loop comes round

    first_wall_s = wall_s(home.start_s, home.zone)
    times_s = [
        datetime.fromtimestamp(first_wall_s + offset_s, UTC).replace(tzinfo=home.zone).timestamp()
        for offset_s in range(0, days * _DAY_S, _STEP_S)
    ]
    rows = ((np.array(times_s) - home.start_s) // home.step_s).astype(int)
    rows = rows.clip(0, len(home.load_kw) - 1)
    if np.isnan(home.load_kw[rows]).all():
        raise DemoError(f"the file has no load in its first {days} days")

    weeks = (now_s - HISTORY_DAYS * _DAY_S - first_wall_s) // _WEEK_S
    solar_kw = home.solar_kw[rows]
    return Profile(
        _without_gaps_w(home.load_kw[rows]),
        _without_gaps_w(solar_kw) if (solar_kw > 0).any() else None,
        _STEP_S,
        first_wall_s + weeks * _WEEK_S,
    )


def _without_gaps_w(power_kw: Floats) -> list[int]:
    """Fill each gap with the mean of its time of day, or failing that of the whole file."""
    by_day_kw = power_kw.reshape(-1, _DAY_S // _STEP_S)
    known = ~np.isnan(by_day_kw)
    usual_kw = np.full(by_day_kw.shape[1], np.nanmean(power_kw))
    np.divide(np.nansum(by_day_kw, 0), known.sum(0), out=usual_kw, where=known.any(0))
    filled_kw = np.where(known, by_day_kw, usual_kw)
    return [round(1000 * value) for value in filled_kw.ravel().tolist()]
