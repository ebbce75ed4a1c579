"""The sensors of what the observer can tell."""

from typing import Any, override

from homeassistant.components.sensor import SensorEntity, SensorEntityDescription, SensorStateClass
from homeassistant.const import PERCENTAGE

from ..coordinator import MeterVeilCoordinator
from ..engine.observer.findings import Findings, Seen
from ..entity import MeterVeilEntity


class ActivitySensor(MeterVeilEntity, SensorEntity):
    """Shows the activity seen on the real meter, or on Preview's."""

    def __init__(self, coordinator: MeterVeilCoordinator, *, simulated: bool) -> None:
        description = SensorEntityDescription(
            key="simulated_activity_seen" if simulated else "activity_seen",
            native_unit_of_measurement=PERCENTAGE,
            state_class=SensorStateClass.MEASUREMENT,
            suggested_display_precision=0,
        )
        super().__init__(coordinator, description)
        self._simulated = simulated

    @property
    def _findings(self) -> Findings | None:
        observer = self.coordinator.observer
        return observer.simulated if self._simulated else observer.real

    @property
    @override
    def available(self) -> bool:
        """Whether the figure exists: the simulated one does only in Preview."""
        return not self._simulated or self.coordinator.data.simulated is not None

    @property
    @override
    def native_value(self) -> float | None:
        """The figure, or None while it is unknown."""
        return _percent(self._findings.meter) if self._findings else None

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        """What the figure rests on, what it compares with, and the days away."""
        if (findings := self._findings) is None:
            return None
        return {
            "simulated": not findings.is_read,
            "days": round(findings.days, 1),
            "unknown_because": findings.blindness,
            "battery_left_to_itself": _percent(findings.alone),
            "without_battery": _percent(findings.bare),
            "days_away": findings.days_away,
            "days_away_found": findings.meter.days_found,
        }


def _percent(seen: Seen) -> float | None:
    return None if seen.activity is None else round(100 * seen.activity, 1)
