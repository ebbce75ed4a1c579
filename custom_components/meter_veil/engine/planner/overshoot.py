"""How often each level has been overshot: by a spike, by lag or by a coarse power step.

The forecast of an interval's energy cannot show these. A higher level leaves room to make up
for them, and this is how the scheduler comes to know it.
"""

from dataclasses import dataclass

import numpy as np

from ..model.arrays import Floats
from ..model.bins import BIN_KWH
from ..model.clock import MeterClock
from .menu import Menu

_LEVEL_DOUBT = 10  # intervals without an overshoot that an untried level is credited with
_SLOT_DOUBT = 30  # intervals for which a time of day is taken to be like any other
_NEIGHBOUR_HOURS = 1


@dataclass(frozen=True, eq=False)
class Overshoots:
    """The flat requests of past intervals (NaN for others), and whether each was overshot."""

    span: range
    request_kwh: Floats
    overshot: Floats

    def chances(self, clock: MeterClock, menu: Menu, ahead: range) -> Floats:
        """Return the chance of an overshoot, by interval ahead and request."""
        if not np.nansum(self.overshot):
            return np.zeros((len(ahead), len(menu.requests)))
        asked = np.abs(self.request_kwh - menu.grid_kwh) < BIN_KWH / 2
        asked[menu.off_code :] = False
        requests, times = np.nonzero(asked)
        cells = clock.slots(self.span)[times] * len(asked) + requests
        tried, overshot = (
            np.bincount(cells, weights, clock.per_day * len(asked)).reshape(clock.per_day, -1)
            for weights in (None, self.overshot[times])
        )
        usual = overshot.sum(axis=0) / (tried.sum(axis=0) + _LEVEL_DOUBT)
        reach = clock.count(_NEIGHBOUR_HOURS)
        near = (clock.slots(ahead)[:, None] + np.arange(-reach, reach + 1)) % clock.per_day
        chances: Floats = overshot[near].sum(axis=1) + _SLOT_DOUBT * usual
        chances /= tried[near].sum(axis=1) + _SLOT_DOUBT
        return chances
