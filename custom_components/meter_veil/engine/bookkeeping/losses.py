"""Learns the battery's standby draw and real efficiency from how its charge moves.

Every policy pays these losses. Left out of the cheapest bill, they would pass for the cost of
privacy, and an efficiency that was entered too low would hide some of that cost.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..model.arrays import Floats
from ..model.battery import Battery
from ..model.clock import MeterClock
from ..model.meter import Tally
from ..model.series import Series

_HISTORY_DAYS = 14
_WINDOW_HOURS = 4  # over which a state of charge in whole percent moves enough to be of use
_LEAST_WINDOWS = 12
# Shares of the capacity. A window, or an interval, that misses more says nothing of the losses.
_JUMP_SHARE = 0.05
_GLITCH_SHARE = 0.2
# One interval's change is a recalibration when it is further from what flowed than these explain:
_ROUNDING_SHARE = 0.03  # of the capacity
_SCALE_ERROR = 0.25  # of the flow: a worn capacity, a crooked state of charge
# A draw excuses cost, so it counts only when it stands this many standard errors above none.
_PROOF = 2.5
_MOST_STANDBY_KW = 0.15
_TRUSTED_CYCLES = 1.0  # of the whole capacity, which the stated efficiency is credited with
_MOST_ROUND_TRIP_ERROR = 0.2  # as a share of the stated one


@dataclass(frozen=True)
class Losses:
    """A battery with the efficiency that it has shown, and what it draws at rest."""

    battery: Battery
    standby_kw: float = 0.0


class LossBook:
    """What went into the battery, what came out, and how the stored energy moved."""

    def __init__(self, battery: Battery, clock: MeterClock) -> None:
        self._battery = battery
        self._clock = clock
        self._series = {
            name: Series(_HISTORY_DAYS * clock.per_day)
            for name in ("change_kwh", "charge_kwh", "discharge_kwh")
        }
        self._fitted_until, self._losses = 0, Losses(battery)

    def record(self, tally: Tally, stored_before_kwh: float) -> float:
        """Enter an interval, and return how far the battery recalibrated its charge in it.

        The stored energy at either end may be NaN.
        """
        battery, change_kwh = self._battery, tally.stored_kwh - stored_before_kwh
        flowed_kwh = tally.charge_kwh * battery.one_way - tally.discharge_kwh / battery.one_way
        usual_kwh = _ROUNDING_SHARE * battery.capacity_kwh + _MOST_STANDBY_KW * self._clock.hours
        has_jumped = abs(change_kwh - flowed_kwh) > usual_kwh + _SCALE_ERROR * abs(flowed_kwh)
        # The account leaves a jump out. Learned as a loss too, it would be excused twice.
        values = math.nan if has_jumped else change_kwh, tally.charge_kwh, tally.discharge_kwh
        for series, value in zip(self._series.values(), values, strict=True):
            series[tally.index] = value
        return change_kwh - flowed_kwh if has_jumped else 0.0

    def at(self, now: int) -> Losses:
        """Return the losses that the last two weeks show."""
        steps = self._clock.count(_WINDOW_HOURS)
        if (stop := now // steps * steps) != self._fitted_until:
            span = range(stop - _HISTORY_DAYS * self._clock.per_day, stop)
            change, charge, discharge = (series.read(span) for series in self._series.values())
            one_way = self._battery.one_way
            flows_kwh = np.array(
                [charge * one_way - discharge / one_way - change, charge, discharge]
            )
            standby_kw = self._standby_kw(flows_kwh.reshape(3, -1, steps).sum(axis=2))
            battery = replace(self._battery, round_trip=self._round_trip(flows_kwh, standby_kw))
            self._fitted_until, self._losses = stop, Losses(battery, standby_kw)
        return self._losses

    def _standby_kw(self, windows_kwh: Floats) -> float:
        """Regress the stored energy that went missing on time, charge and discharge.

        The last two take up any error in the stated efficiency or capacity.
        """
        missing, *flows = self._missing_less_than(_JUMP_SHARE, windows_kwh)
        if len(missing) < _LEAST_WINDOWS:
            return 0.0
        causes = np.array([np.full_like(missing, _WINDOW_HOURS), *flows]).T
        inverse = np.linalg.pinv(causes)
        effects = inverse @ missing
        noise_kwh = np.linalg.norm(missing - causes @ effects) / np.sqrt(len(missing) - 3)
        draw_kw = round(float(effects[0]), 4)  # so that an exact battery stays exact
        proven = draw_kw > _PROOF * noise_kwh * np.linalg.norm(inverse[0])
        return min(draw_kw, _MOST_STANDBY_KW) if proven else 0.0

    def _round_trip(self, flows_kwh: Floats, standby_kw: float) -> float:
        """Return the efficiency with which the whole span's energy adds up.

        Over many cycles, a wrong capacity and a crooked state of charge cancel out.
        """
        stated = self._battery
        known_kwh = self._missing_less_than(_GLITCH_SHARE, flows_kwh)
        missing, charge, discharge = known_kwh.sum(axis=1).tolist()
        missing -= standby_kw * self._clock.hours * known_kwh.shape[1]
        charge += _TRUSTED_CYCLES * stated.capacity_kwh
        discharge += _TRUSTED_CYCLES * stated.capacity_kwh
        # With η each way, the store gains charge·η − discharge/η. This is its positive root.
        gain = charge * stated.one_way - discharge / stated.one_way - missing
        one_way = (gain + math.sqrt(gain**2 + 4 * charge * discharge)) / (2 * charge)
        error = round(one_way**2 / stated.round_trip - 1, 3)  # an exact battery stays exact
        error = min(max(error, -_MOST_ROUND_TRIP_ERROR), _MOST_ROUND_TRIP_ERROR)
        return min(stated.round_trip * (1 + error), 1.0)

    def _missing_less_than(self, share: float, flows_kwh: Floats) -> Floats:
        return flows_kwh[:, abs(flows_kwh[0]) < share * self._battery.capacity_kwh]

    def dump(self) -> dict[str, Any]:
        """Return the record as JSON-ready data."""
        return {name: series.dump() for name, series in self._series.items()}

    def load(self, data: Mapping[str, Any]) -> None:
        """Read the data that `dump` returned."""
        for name, series in self._series.items():
            series.load(data[name])
