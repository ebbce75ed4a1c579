"""The requests that the scheduler chooses from."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..model.arrays import Floats
from ..model.battery import Battery, highest_level_kwh
from ..model.bins import BIN_KWH, level_of, whole_bins_kwh
from ..model.request import NOTHING, Request, RequestKind

_LADDER_RATIO = math.sqrt(2)
_LIKE_SHARE = 0.1
_LOWEST_RUNG_KW = 0.05
_LOWEST_EXPORT_KW = 0.2


@dataclass(frozen=True, eq=False)
class Menu:
    """The requests on offer: the flat ones, then the open ones.

    The scheduler's state has one row for each flat request, meaning "the last reading was this
    one", and a last row for any other reading.
    """

    flat: tuple[Request, ...]
    open: tuple[Request, ...]

    @property
    def requests(self) -> tuple[Request, ...]:
        """All requests, in the order of the scheduler's tables."""
        return self.flat + self.open

    @property
    def off_code(self) -> int:
        """The row for a reading that is none of the flat requests."""
        return len(self.flat)

    def row_of(self, reading: tuple[int, int] | None) -> int:
        """Return the row that follows a reading."""
        return self._rows.get(level_of(reading), self.off_code) if reading else self.off_code

    @cached_property
    def grid_kwh(self) -> Floats:
        """Each request's grid energy, as a column."""
        return np.array([[request.grid_kwh] for request in self.requests])

    @cached_property
    def battery_min_kw(self) -> Floats:
        """Each request's lowest battery power, as a column."""
        return np.array([[request.battery_min_kw] for request in self.requests])

    @cached_property
    def battery_max_kw(self) -> Floats:
        """Each request's highest battery power, as a column."""
        return np.array([[request.battery_max_kw] for request in self.requests])

    @cached_property
    def _rows(self) -> dict[int, int]:
        return {level_of(request.reading): row for row, request in enumerate(self.flat)}


def ladder(
    battery: Battery,
    hours: float,
    net_load_kwh: Floats,
    step_kw: float = 0.0,
    alpha_kwh: float | None = None,
) -> tuple[Request, ...]:
    """Return the two words, and the other levels that this load could make use of.

    Each level lies in the middle of one of the ledger's bins, so that small misses read the same.
    A grid target that moves in coarse steps gets the levels that it can hold.
    """
    top_kwh = highest_level_kwh(battery, hours)
    alpha = alpha_kwh or top_kwh
    most_import_kwh = min(top_kwh + float(net_load_kwh.max()), battery.fuse_kw * hours)
    most_export_kwh = -float(net_load_kwh.min())
    if battery.may_export:
        most_export_kwh = max(most_export_kwh, battery.discharge_kw * hours)
    rungs_kwh = alpha * _LADDER_RATIO ** np.arange(-24.0, 16)
    rungs_kwh = rungs_kwh[rungs_kwh >= _LOWEST_RUNG_KW * hours]
    # A free hour wants all the power there is, and a dear one all the export.
    if not np.isclose(rungs_kwh, top_kwh, rtol=_LIKE_SHARE).any():
        rungs_kwh = np.append(rungs_kwh, top_kwh)
    if (step_kwh := step_kw * hours) > BIN_KWH / 2:
        rungs_kwh = np.round(rungs_kwh / step_kwh) * step_kwh
        alpha = round(max(alpha // (step_kwh - 1e-9), 1) * step_kwh / BIN_KWH) * BIN_KWH
    rungs_kwh = np.round(rungs_kwh / BIN_KWH) * BIN_KWH
    levels_kwh = {*rungs_kwh[rungs_kwh <= most_import_kwh].tolist()}
    exports = (rungs_kwh >= _LOWEST_EXPORT_KW * hours) & (rungs_kwh <= most_export_kwh)
    levels_kwh |= {*(-rungs_kwh[exports]).tolist()}
    if battery.may_export and _LOWEST_EXPORT_KW < battery.export_kw < battery.discharge_kw:
        levels_kwh.add(-whole_bins_kwh(battery.export_kw * hours))
    levels = (Request(RequestKind.LEVEL, kwh) for kwh in sorted(levels_kwh - {0.0, alpha}))
    return (NOTHING, Request(RequestKind.WORD, alpha), *levels)
