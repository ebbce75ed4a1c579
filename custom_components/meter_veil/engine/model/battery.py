"""What the battery and its grid connection can do."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .arrays import Floats
from .bins import whole_bins_kwh
from .errors import require

# The most that the mask imports or exports. Supervision takes so little for noise, so an inverter
# that refuses to export is not blamed for it.
TRICKLE_KW = 0.15


@dataclass(frozen=True)
class Battery:
    """A battery as the user describes it. Powers are on the AC side."""

    capacity_kwh: float
    charge_kw: float
    discharge_kw: float
    round_trip: float = 0.9
    reserve_kwh: float = 0.0
    wear_cost_per_kwh: float = 0.0  # for each kWh discharged
    may_export: bool = False
    fuse_kw: float = math.inf
    charges_from_grid: bool = True  # False if it can only store surplus solar
    export_kw: float = math.inf  # at the meter; the battery discharges no further

    def __post_init__(self) -> None:
        require(0 < self.capacity_kwh < math.inf, "the capacity must be a number above zero")
        require(0 < self.charge_kw < math.inf, "the charge power must be a number above zero")
        require(0 < self.discharge_kw < math.inf, "the discharge power must be a number above zero")
        require(0 < self.round_trip <= 1, "the efficiency must be above 0 and at most 1")
        require(0 <= self.reserve_kwh < self.capacity_kwh, "the reserve must be below the capacity")
        require(0 <= self.wear_cost_per_kwh < math.inf, "the wear cost must be zero or more")
        require(self.fuse_kw > 0, "the main fuse's limit must be above zero")

    @cached_property
    def one_way(self) -> float:
        """The efficiency of charging alone, and of discharging alone."""
        return math.sqrt(self.round_trip)

    @property
    def usable_kwh(self) -> float:
        """The room between the reserve and full."""
        return self.capacity_kwh - self.reserve_kwh

    def with_trickle(self) -> Battery:
        """Return this battery with the leave to export the mask's trickle, if it has none."""
        if self.may_export:
            return self
        return replace(self, may_export=True, export_kw=min(self.export_kw, TRICKLE_KW))

    def stored_change_kwh(self, ac_kwh: float) -> float:
        """Return how much the stored energy moves when this much enters on the AC side."""
        return ac_kwh * self.one_way if ac_kwh > 0 else ac_kwh / self.one_way

    def within_power_kw(self, power_kw: float) -> float:
        """Return the nearest power that the inverter is rated for."""
        return min(max(power_kw, -self.discharge_kw), self.charge_kw)

    def power_range_kw(self, stored_kwh: float, hours: float) -> tuple[float, float]:
        """Return the lowest and highest power that can be held for this long."""
        above_reserve_kwh = max(stored_kwh - self.reserve_kwh, 0.0)
        room_kwh = max(self.capacity_kwh - stored_kwh, 0.0)
        return (
            -min(self.discharge_kw, above_reserve_kwh * self.one_way / hours),
            min(self.charge_kw, room_kwh / self.one_way / hours),
        )

    def grid_range_kwh(self, net_load_kwh: Floats | float, hours: float) -> tuple[Floats, Floats]:
        """Return the least and most energy into the battery that the grid connection allows.

        This is the one rule for the fuse, for export and for charging from the grid. Over one
        hour it gives powers. The most is negative where the load alone is above the fuse.
        """
        most_export_kwh = self.export_kw * hours if self.may_export else 0
        most_kwh = np.subtract(self.fuse_kw * hours, net_load_kwh)
        if not self.charges_from_grid:
            most_kwh = np.minimum(most_kwh, np.maximum(-net_load_kwh, 0))
        return -np.maximum(net_load_kwh + most_export_kwh, 0), most_kwh


def highest_level_kwh(battery: Battery, hours: float) -> float:
    """Return the most that the battery can take in an interval, even from an idle house."""
    most_kw = min(battery.charge_kw, battery.fuse_kw)
    return whole_bins_kwh(min(most_kw * hours, battery.usable_kwh))
