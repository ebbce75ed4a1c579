"""Turns flows into sightings."""

import numpy as np

from ..bookkeeping.sightings import Sightings
from ..model.arrays import Floats
from ..model.battery import Battery
from ..model.clock import HOUR_S, MeterClock
from ..model.inverter_loop import OWN_LAG_S, ripple_kwh
from ..model.signals import Flow

ACTIVE_KW = 1.0  # from the lowest load within an interval to the highest
_RESTING_KW = 0.001
_MAX_HOLE_S = 1.0  # timers slip a little


class Watch:
    """Notes each whole interval, for the meter, for a battery left to itself and for none.

    Polled powers and an ideal inverter miss the moment in which a change of load reaches the
    meter. With `adds_lag` that moment is simulated. No flow shows the ripple, so it always is.
    """

    def __init__(
        self, clock: MeterClock, battery: Battery, sightings: Sightings, *, adds_lag: bool
    ) -> None:
        self._clock, self._battery, self._sightings = clock, battery, sightings
        self._lag_s = OWN_LAG_S if adds_lag else 0.0
        self._index, self._steered = -1, False
        # Seconds, grid and load. The first lasts no time, and is how the last interval ended.
        self._parts: list[tuple[float, float, float]] = []

    def add(self, flow: Flow) -> None:
        """Count time that has passed."""
        start_s, parts = flow.start_s, self._parts
        while start_s < flow.end_s:
            if (index := self._clock.index(start_s)) != self._index:
                follows = index == self._index + 1
                parts[:] = [
                    (0.0, *(parts[-1][1:] if follows else (flow.grid_kw, flow.net_load_kw)))
                ]
                self._index, self._steered = index, False
            edge_s = self._clock.start_s(index + 1)
            parts.append((min(flow.end_s, edge_s) - start_s, flow.grid_kw, flow.net_load_kw))
            self._steered |= flow.steered
            if flow.end_s >= edge_s:
                self._close()
            start_s = edge_s

    def _close(self) -> None:
        seconds, grid_kw, load_kw = np.array(self._parts).T
        if abs(seconds.sum() - self._clock.interval_s) > _MAX_HOLE_S:
            return
        sightings, index = self._sightings, self._index
        sightings.active[index] = np.ptp(load_kw[1:]) >= ACTIVE_KW
        sightings.steered[index] = self._steered
        alone_kw = load_kw + self._run_alone(seconds / HOUR_S, load_kw)
        meters = [(sightings.bare_wh, load_kw, 0.0), (sightings.alone_wh, alone_kw, OWN_LAG_S)]
        if sightings.is_read[index] != 1:
            meters.append((sightings.meter_wh, grid_kw, self._lag_s))
        ripple_wh = 1000 * ripple_kwh(index, self._clock.hours)
        for (bought, sold), power_kw, lag_s in meters:
            import_wh, export_wh = _registers_wh(seconds, power_kw, load_kw, lag_s)
            both_wh = ripple_wh if np.abs(power_kw - load_kw)[1:].max() > _RESTING_KW else 0.0
            bought[index], sold[index] = round(import_wh + both_wh), round(export_wh + both_wh)

    def _run_alone(self, hours: Floats, load_kw: Floats) -> Floats:
        """Return the power of a battery that only stores surplus and covers the load."""
        battery, powers_kw = self._battery, []
        stored_kwh = max(self._sightings.alone_stored_kwh, battery.reserve_kwh)
        for each_hours, each_kw in zip(hours.tolist(), load_kw.tolist(), strict=True):
            low_kw, high_kw = battery.power_range_kw(stored_kwh, each_hours or 1 / HOUR_S)
            powers_kw.append(min(max(-each_kw, low_kw), high_kw))
            stored_kwh += battery.stored_change_kwh(powers_kw[-1] * each_hours)
        self._sightings.alone_stored_kwh = stored_kwh
        return np.array(powers_kw)


def _registers_wh(
    seconds: Floats, grid_kw: Floats, load_kw: Floats, lag_s: float
) -> tuple[float, float]:
    """Return import and export, had the battery answered each change of load this late."""
    change_kw = np.diff(load_kw)
    answered_kw = np.clip(change_kw - np.diff(grid_kw), change_kw.clip(max=0), change_kw.clip(0))
    late_s = np.minimum(seconds[1:], lag_s)
    energies_kws = np.append(
        (grid_kw[1:] + answered_kw) * late_s, grid_kw[1:] * (seconds[1:] - late_s)
    )
    energies_wh = energies_kws * 1000 / HOUR_S
    # The rounding removes the sums' noise, so that equal meters stay equal.
    return round(energies_wh.clip(0).sum(), 6), round(-energies_wh.clip(max=0).sum(), 6)
