"""The cheapest bill with hindsight, kept up to date one interval at a time.

The linear program's optimum, as a function of the stored energy at the end, is convex and
piecewise linear. Adding an interval merges that interval's slopes into it, which is exact and
needs no solver, however long the span.
"""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Self

from ..model.battery import Battery

type Piece = tuple[float, float]  # money for each kWh stored, and for how many kWh

_TINY_KWH = 1e-9


@dataclass(frozen=True, slots=True)
class Prices:
    """One interval's prices for each kWh."""

    buy: float
    sell: float

    def bill(self, import_kwh: float, export_kwh: float) -> float:
        """Return what a reading costs."""
        # A sale above the purchase price would let the linear program do both at once.
        return self.buy * import_kwh - min(self.sell, self.buy) * export_kwh


@dataclass
class Hindsight:
    """The least money with which each stored energy could have been reached by now."""

    lowest_kwh: float
    cost_at_lowest: float
    pieces: list[Piece]

    @classmethod
    def load(cls, data: Any) -> Self:
        """Read the data that `astuple` made of one."""
        lowest_kwh, cost, pieces = data
        return cls(float(lowest_kwh), float(cost), [(float(a), float(kwh)) for a, kwh in pieces])

    @property
    def highest_kwh(self) -> float:
        """The most that could be stored by now."""
        return self.lowest_kwh + sum(width_kwh for _, width_kwh in self.pieces)

    def least_import_kwh(self, battery: Battery, hours: float, net_load_kwh: float) -> float:
        """Return the lowest import that any course so far allows in the next interval."""
        return net_load_kwh + battery.power_range_kw(self.highest_kwh, hours)[0] * hours

    def add(
        self,
        battery: Battery,
        hours: float,
        net_load_kwh: float,
        prices: Prices,
        most_import_kwh: float = math.inf,
    ) -> None:
        """Extend the span by one interval."""
        corners = _interval_costs(battery, hours, net_load_kwh, prices, most_import_kwh)
        floor_kwh = min(battery.reserve_kwh, self.lowest_kwh)
        self.lowest_kwh += corners[0][0]
        self.cost_at_lowest += corners[0][1]
        self.pieces += [
            ((c2 - c1) / (e2 - e1), e2 - e1) for (e1, c1), (e2, c2) in pairwise(corners)
        ]
        self.pieces.sort()
        self.keep_between(floor_kwh, battery.capacity_kwh)

    def cost_to(self, stored_kwh: float) -> float:
        """Return the cheapest bill that ends with this much stored, or as near as can be."""
        cost, missing_kwh = self.cost_at_lowest, stored_kwh - self.lowest_kwh
        for slope, width_kwh in self.pieces:
            if missing_kwh <= 0:
                break
            cost += slope * min(width_kwh, missing_kwh)
            missing_kwh -= width_kwh
        return cost

    def keep_between(self, floor_kwh: float, ceiling_kwh: float) -> None:
        """Rule out the stored energies beyond these."""
        kept: list[Piece] = []
        start_kwh = self.lowest_kwh
        for slope, width_kwh in self.pieces:
            end_kwh = start_kwh + width_kwh
            self.cost_at_lowest += slope * max(min(end_kwh, floor_kwh) - start_kwh, 0)
            inside_kwh = min(end_kwh, ceiling_kwh) - max(start_kwh, floor_kwh)
            if inside_kwh > _TINY_KWH:
                if kept and slope - kept[-1][0] < 1e-9:
                    inside_kwh += kept.pop()[1]
                kept.append((slope, inside_kwh))
            start_kwh = end_kwh
        self.pieces = kept
        self.lowest_kwh = min(max(self.lowest_kwh, floor_kwh), ceiling_kwh)


def _interval_costs(
    battery: Battery, hours: float, net_load_kwh: float, prices: Prices, most_import_kwh: float
) -> list[tuple[float, float]]:
    """Return the corners of one interval's least cost against the change in stored energy."""
    most_in, most_out = battery.charge_kw * hours, battery.discharge_kw * hours
    # Net energy into the battery. A load above the fuse is a fact, not a fault of the plan.
    low, high = map(float, battery.grid_range_kwh(net_load_kwh, hours))
    low, high = max(low, -most_out), min(most_in, max(high, 0))
    high = max(min(high, most_import_kwh - net_load_kwh), low)
    points = []
    for net_in in {low, min(0.0, high), high, min(max(-net_load_kwh, low), high)}:
        grid_kwh = net_load_kwh + net_in
        bill = prices.bill(max(grid_kwh, 0), max(-grid_kwh, 0))
        # Charging and discharging may share the interval, which pays at a negative price.
        for out in (max(-net_in, 0), most_out * (most_in - net_in) / (most_in + most_out)):
            change_kwh = (net_in + out) * battery.one_way - out / battery.one_way
            points.append((change_kwh, bill + battery.wear_cost_per_kwh * out))
    return _lower_hull(points)


def _lower_hull(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    hull: list[tuple[float, float]] = []
    for x, y in sorted(points):
        if hull and x - hull[-1][0] < _TINY_KWH:
            if y >= hull[-1][1]:
                continue
            hull.pop()
        while len(hull) > 1:
            (x0, y0), (x1, y1) = hull[-2:]
            if (y1 - y0) * (x - x0) < (y - y0) * (x1 - x0):
                break
            hull.pop()
        hull.append((x, y))
    return hull
