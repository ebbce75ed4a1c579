"""What the observer is trained on: whole watt-hours, and whether each interval was active."""

from collections.abc import Mapping
from typing import Any

from ..model.clock import MeterClock
from ..model.series import Series

SIGHTED_DAYS = 28


class Sightings:
    """Import and export of the meter, and of two meters that might have been."""

    def __init__(self, clock: MeterClock, days: int = SIGHTED_DAYS) -> None:
        self.length = length = days * clock.per_day
        self.active, self.steered = Series(length), Series(length)
        self.is_read = Series(length)  # from the meter's own registers, not from powers
        self.meter_wh = Series(length), Series(length)
        self.alone_wh = Series(length), Series(length)  # with the battery left to itself
        self.bare_wh = Series(length), Series(length)
        self.alone_stored_kwh = 0.0

    def read_meter(self, index: int, import_kwh: float, export_kwh: float) -> None:
        """Enter what the meter's own registers counted, in the place of any estimate."""
        self.is_read[index] = True
        for series, energy_kwh in zip(self.meter_wh, (import_kwh, export_kwh), strict=True):
            series[index] = round(1000 * energy_kwh)

    def dump(self) -> dict[str, Any]:
        """Return the sightings as JSON-ready data."""
        dumped = {name: series.dump() for name, series in self._series().items()}
        return dumped | {"alone_stored_kwh": round(self.alone_stored_kwh, 3)}

    def load(self, data: Mapping[str, Any]) -> None:
        """Read the data that `dump` returned."""
        for name, series in self._series().items():
            series.load(data[name])
        self.alone_stored_kwh = float(data["alone_stored_kwh"])

    def _series(self) -> dict[str, Series]:
        pairs = {"meter": self.meter_wh, "alone": self.alone_wh, "bare": self.bare_wh}
        return {"active": self.active, "steered": self.steered, "is_read": self.is_read} | {
            f"{name}_{side}_wh": series
            for name, pair in pairs.items()
            for side, series in zip(("import", "export"), pair, strict=True)
        }
