"""The limits that a battery sets itself: a ceiling, a floor, a taper, a cap on export."""

import math
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from .arrays import Floats
from .battery import Battery

_BANDS = 200
_RATES_KW = (1e-4, 1e3)  # stand for none and for any, so that times stay finite


class Way(IntEnum):
    """What a limit holds back. The numbers are stored, and are the battery power's sign."""

    CHARGE = 1
    DISCHARGE = -1
    EXPORT = 0  # at the meter, whatever is stored


@dataclass(frozen=True, slots=True)
class Limit:
    """The most power that flows one way, from a stored energy on. Zero is a ceiling or a floor."""

    way: Way
    from_kwh: float
    most_kw: float

    def holds_at(self, stored_kwh: float, margin_kwh: float = 0.0) -> bool:
        """Tell whether a stored energy is at least this far into the limit's range."""
        return self.way is Way.EXPORT or self.way * (stored_kwh - self.from_kwh) >= margin_kwh


type Limits = tuple[Limit, ...]


def most_kw(limits: Limits, way: Way, stored_kwh: float = 0.0) -> float:
    """Return the most power that the limits let flow one way at a stored energy."""
    held = (limit for limit in limits if limit.way is way and limit.holds_at(stored_kwh))
    return min((limit.most_kw for limit in held), default=math.inf)


def reach_kwh(
    limits: Limits, battery: Battery, stored_kwh: Floats | float, hours: float
) -> tuple[Floats, Floats]:
    """Return how far down and up the limits let each stored energy move in this time."""

    def reach(way: Way, efficiency: float) -> Floats:
        edges_kwh = np.linspace(0, battery.capacity_kwh, _BANDS + 1)[::way]
        middles_kwh = (edges_kwh[1:] + edges_kwh[:-1]) / 2
        rates_kw = np.full(_BANDS, math.inf)
        for limit in (limit for limit in limits if limit.way is way):
            held = way * (middles_kwh - limit.from_kwh) >= 0
            rates_kw[held] = np.minimum(rates_kw[held], limit.most_kw * efficiency)
        passed_hours = np.cumsum([0, *(battery.capacity_kwh / _BANDS / rates_kw.clip(*_RATES_KW))])
        start_hours = np.interp(way * stored_kwh, way * edges_kwh, passed_hours)
        return np.asarray(np.interp(start_hours + hours, passed_hours, edges_kwh) - stored_kwh)

    return reach(Way.DISCHARGE, 1 / battery.one_way), reach(Way.CHARGE, battery.one_way)


def power_range_kw(
    limits: Limits, battery: Battery, stored_kwh: float, hours: float
) -> tuple[float, float]:
    """Return the lowest and highest mean power over this time, under all limits of the battery."""
    low_kw, high_kw = battery.power_range_kw(stored_kwh, hours)
    if limits:
        down_kwh, up_kwh = reach_kwh(limits, battery, stored_kwh, hours)
        low_kw = max(low_kw, min(float(down_kwh), 0.0) * battery.one_way / hours)
        high_kw = min(high_kw, max(float(up_kwh), 0.0) / battery.one_way / hours)
    return low_kw, high_kw


def allowed_range_kw(
    battery: Battery, net_load_kw: float, stored_kwh: float, hours: float, limits: Limits = ()
) -> tuple[float, float]:
    """Return the battery powers that keep every limit. The battery's own overrule the fuse."""
    low_kw, high_kw = power_range_kw(limits, battery, stored_kwh, hours)
    grid_low_kw, grid_high_kw = map(float, battery.grid_range_kwh(net_load_kw, 1))
    return max(low_kw, grid_low_kw), max(min(high_kw, grid_high_kw), low_kw)


def narrowed(limits: Limits, battery: Battery, *course_kwh: float) -> Battery:
    """Return a plain battery with the limits' ends, and their best powers along a course."""
    ends = [limit for limit in limits if not limit.most_kw]
    tapers = tuple(limit for limit in limits if limit.most_kw)
    ceiling_kwh = min([battery.capacity_kwh, *(e.from_kwh for e in ends if e.way is Way.CHARGE)])
    floor_kwh = max([battery.reserve_kwh, *(e.from_kwh for e in ends if e.way is Way.DISCHARGE)])
    if not limits or floor_kwh >= ceiling_kwh:
        return battery
    return replace(
        battery,
        capacity_kwh=min(max(ceiling_kwh, *course_kwh), battery.capacity_kwh),
        reserve_kwh=floor_kwh,
        charge_kw=min(battery.charge_kw, most_kw(tapers, Way.CHARGE, min(course_kwh))),
        discharge_kw=min(battery.discharge_kw, most_kw(tapers, Way.DISCHARGE, max(course_kwh))),
        export_kw=most_kw(limits, Way.EXPORT),
    )
