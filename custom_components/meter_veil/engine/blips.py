"""Weighs the moments in which an inverter has yet to answer a change of load.

Such a blip lasts a second or two. A poll either misses it, or would count it until the next poll:
20 Wh for a kettle, on a sensor that is read twice a minute. So each step of the load is counted
for the inverter's usual lag, which is learned from the blips that polls do catch.
"""

import math

from .model.meter import difference_kwh
from .model.signals import GridSample

_LEAST_KW = 0.2
_LONGEST_S = 45.0  # a departure that lasts longer, or is sampled twice, is no blip
_FIRST_LAG_S = 1.5
_FIRST_STEPS_KW = 100.0  # of steps that the first belief counts for
_MEMORY_KW = 2000.0


class Blips:
    """Gives what must be added to the sampled import and export."""

    def __init__(self) -> None:
        self._steps_kw, self._caught_kws = _FIRST_STEPS_KW, _FIRST_STEPS_KW * _FIRST_LAG_S
        self._sampled_s = self._booked_s = self._since_s = -math.inf
        self._load_kw = math.nan
        self._held_kw = self._grid_kw = 0.0
        self._withheld_s = 0.0
        self._is_away = self.is_withholding = False

    def observe(
        self, now_s: float, sample: GridSample, *, is_commanded: bool = True
    ) -> tuple[float, float]:
        """Take in a sample. `is_commanded` is false once no grid power is held or on its way."""
        sampled_s, grid_kw, load_kw, held_kw = (
            sample.sampled_s,
            sample.grid_kw,
            sample.net_load_kw,
            sample.held_kw,
        )
        if sampled_s == self._sampled_s:
            return 0.0, 0.0
        self._sampled_s, step_kw, self._load_kw = sampled_s, load_kw - self._load_kw, load_kw
        is_away = held_kw is not None and abs(grid_kw - held_kw) > _LEAST_KW
        import_kwh = export_kwh = 0.0
        has_lasted = not is_commanded and abs(grid_kw - self._grid_kw) <= _LEAST_KW
        if self.is_withholding and (is_away or has_lasted):
            import_kwh, export_kwh = self._give_back()
        elif self.is_withholding:
            self._caught_kws += abs(self._grid_kw - self._held_kw) * self._withheld_s
        self.is_withholding, self._withheld_s = is_away and not self._is_away, 0.0
        if held_kw is not None and not self._is_away and abs(step_kw) > _LEAST_KW:
            lag_s = self._caught_kws / self._steps_kw
            step_kwh = difference_kwh(held_kw + step_kw, held_kw, lag_s)
            import_kwh, export_kwh = import_kwh + step_kwh[0], export_kwh + step_kwh[1]
            kept = min(_MEMORY_KW / (self._steps_kw + abs(step_kw)), 1.0)
            self._steps_kw = kept * (self._steps_kw + abs(step_kw))
            self._caught_kws *= kept
        self._is_away, self._since_s, self._booked_s = is_away, now_s, now_s
        self._held_kw, self._grid_kw = held_kw or 0.0, grid_kw
        return import_kwh, export_kwh

    def book(self, now_s: float) -> tuple[float, float]:
        """Return what to take off the samples up to now, while one of them may be a blip."""
        if not 0 <= now_s - self._since_s <= _LONGEST_S:
            return self._give_back()
        passed_s, self._booked_s = now_s - self._booked_s, now_s
        self._withheld_s += passed_s
        return difference_kwh(self._held_kw, self._grid_kw, passed_s)

    def close(self) -> tuple[float, float]:
        """End an interval, and return what was booked in it for a blip that may be none."""
        withheld_s, self._withheld_s = self._withheld_s * self.is_withholding, 0.0
        return difference_kwh(self._held_kw, self._grid_kw, withheld_s)

    def _give_back(self) -> tuple[float, float]:
        self.is_withholding = False
        return difference_kwh(self._grid_kw, self._held_kw, self._withheld_s)
