"""Adds flows up into what the meter records for each interval."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from .bins import BIN_KWH, to_bins
from .clock import HOUR_S, MeterClock
from .signals import Flow

# Timers slip a little. Any longer hole makes the interval unknown.
_MAX_HOLE_S = 1.0
# A late battery exports a little when a load stops. That alone is no reason to give up a level.
SMALL_STRAY_KWH = 0.1


@dataclass(slots=True)
class Tally:
    """The energies of one interval, so far."""

    index: int
    import_kwh: float = 0.0
    export_kwh: float = 0.0
    bare_import_kwh: float = 0.0  # as the meter would read without a battery
    bare_export_kwh: float = 0.0
    charge_kwh: float = 0.0
    discharge_kwh: float = 0.0
    covered_s: float = 0.0
    stored_kwh: float = 0.0
    steered: bool = True
    aside_kwh: float = 0.0  # of both imports: a large load that is left to the grid
    ripple_kwh: float = 0.0  # which the registers will hold too, though no poll shows it

    @property
    def rest(self) -> Tally:
        """The same without the load that was set aside."""
        if not self.aside_kwh:
            return self
        return replace(
            self,
            import_kwh=max(self.import_kwh - self.aside_kwh, 0.0),
            bare_import_kwh=self.bare_import_kwh - self.aside_kwh,
            aside_kwh=0.0,
        )

    @property
    def net_load_kwh(self) -> float:
        """Consumption less solar."""
        return self.bare_import_kwh - self.bare_export_kwh

    @property
    def reading(self) -> tuple[int, int]:
        """Import and export in the ledger's bins."""
        return to_bins(self.import_kwh, self.export_kwh)

    def has_passed(self, grid_kwh: float) -> bool:
        """Tell whether a register is beyond the level of this grid energy, for good."""
        most_export_kwh = SMALL_STRAY_KWH if grid_kwh > 0 else BIN_KWH / 2 - grid_kwh
        most_import_kwh = BIN_KWH / 2 + (grid_kwh if grid_kwh > 0 else -self.ripple_kwh)
        return self.import_kwh > most_import_kwh or self.export_kwh > most_export_kwh

    def correct(self, import_kwh: float, export_kwh: float) -> None:
        """Add what a late sample has missed, or take off what it has counted too long."""
        self.import_kwh = max(self.import_kwh + import_kwh, 0.0)
        self.export_kwh = max(self.export_kwh + export_kwh, 0.0)

    def add(self, flow: Flow, duration_s: float) -> None:
        """Count a part of a flow."""
        hours = duration_s / HOUR_S
        if flow.grid_kw > 0:
            self.import_kwh += flow.grid_kw * hours
        else:
            self.export_kwh -= flow.grid_kw * hours
        if flow.net_load_kw > 0:
            self.bare_import_kwh += flow.net_load_kw * hours
        else:
            self.bare_export_kwh -= flow.net_load_kw * hours
        if (battery_kw := flow.grid_kw - flow.net_load_kw) > 0:
            self.charge_kwh += battery_kw * hours
        else:
            self.discharge_kwh -= battery_kw * hours
        self.aside_kwh += flow.aside_kw * hours
        self.covered_s += duration_s
        self.stored_kwh = flow.stored_kwh
        self.steered &= flow.steered


class Meter:
    """A model of the smart meter, with its two registers."""

    def __init__(self, clock: MeterClock, ripple_kw: float = 0.0) -> None:
        self._clock, self._ripple_kwh = clock, ripple_kw * clock.hours
        self.tally = Tally(index=-1)
        self.until_s = 0.0

    def add(self, flow: Flow, unseen_kwh: tuple[float, float] | None = None) -> Iterator[Tally]:
        """Count a flow, and yield each interval that it completes without a hole.

        `unseen_kwh` is import and export that the flow's sample has missed.
        """
        time_s = flow.start_s
        while time_s < flow.end_s:
            index = self._clock.index(time_s)
            # After the clock has been set back, the tally would count some time twice.
            if index != self.tally.index or time_s < self.until_s - _MAX_HOLE_S:
                self.tally = Tally(index, ripple_kwh=self._ripple_kwh)
            boundary_s = self._clock.start_s(index + 1)
            self.until_s = min(flow.end_s, boundary_s)
            self.tally.add(flow, self.until_s - time_s)
            if unseen_kwh:
                self.tally.correct(*unseen_kwh)
            time_s, unseen_kwh = self.until_s, None
            if time_s == boundary_s and self._is_whole():
                yield self.tally

    def _is_whole(self) -> bool:
        return self.tally.covered_s >= self._clock.interval_s - _MAX_HOLE_S


def difference_kwh(grid_kw: float, other_kw: float, seconds: float) -> tuple[float, float]:
    """Return how much more one grid power imports and exports than another."""
    hours = seconds / HOUR_S
    imported, exported = max(grid_kw, 0) - max(other_kw, 0), max(-grid_kw, 0) - max(-other_kw, 0)
    return imported * hours, exported * hours
