"""The sensors of the figures from the books."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, override

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import EntityCategory, UnitOfInformation

from ..const import BITS_A_DAY
from ..coordinator import MeterVeilCoordinator
from ..engine.reporting.figures import Figures
from ..entity import MeterVeilEntity


@dataclass(frozen=True, kw_only=True)
class FigureDescription(SensorEntityDescription):
    """A sensor of one figure from the books."""

    value_fn: Callable[[Figures], float | None]
    attributes_fn: Callable[[Figures, float], dict[str, Any]] = lambda figures, budget: {}
    is_money: bool = False
    has_simulated_twin: bool = True
    simulated: bool = False


_REAL = (
    FigureDescription(
        key="leakage_today",
        native_unit_of_measurement=UnitOfInformation.BITS,
        state_class=SensorStateClass.TOTAL,
        value_fn=lambda figures: figures.bits_today,
        attributes_fn=lambda figures, _: {"unknown_intervals": figures.unknown_intervals_today},
    ),
    FigureDescription(
        key="leakage_mean",
        native_unit_of_measurement=BITS_A_DAY,
        state_class=SensorStateClass.MEASUREMENT,
        value_fn=lambda figures: figures.bits_per_day,
    ),
    FigureDescription(
        key="bare_leakage_today",
        native_unit_of_measurement=UnitOfInformation.BITS,
        state_class=SensorStateClass.TOTAL,
        has_simulated_twin=False,
        value_fn=lambda figures: figures.bare_bits_today,
    ),
    FigureDescription(
        key="bare_leakage_mean",
        native_unit_of_measurement=BITS_A_DAY,
        state_class=SensorStateClass.MEASUREMENT,
        has_simulated_twin=False,
        value_fn=lambda figures: figures.bare_bits_per_day,
    ),
    FigureDescription(
        key="extra_cost_today",
        device_class=SensorDeviceClass.MONETARY,
        state_class=SensorStateClass.TOTAL,
        is_money=True,
        value_fn=lambda figures: figures.extra_cost_today,
        attributes_fn=lambda _, budget: {"budget": budget},
    ),
    FigureDescription(
        key="extra_cost_mean",
        state_class=SensorStateClass.MEASUREMENT,
        is_money=True,
        value_fn=lambda figures: figures.extra_cost_per_day,
        attributes_fn=lambda _, budget: {"budget": budget},
    ),
    FigureDescription(
        key="balance",
        device_class=SensorDeviceClass.MONETARY,
        entity_category=EntityCategory.DIAGNOSTIC,
        is_money=True,
        value_fn=lambda figures: figures.balance,
    ),
)


# Simulated figures get sensors of their own, so that no history mixes the two.
FIGURES = (
    *_REAL,
    *(
        replace(each, key=f"simulated_{each.key}", simulated=True)
        for each in _REAL
        if each.has_simulated_twin
    ),
)


class FigureSensor(MeterVeilEntity, SensorEntity):
    """Shows a figure from the real books, or from the simulated ones."""

    entity_description: FigureDescription

    def __init__(self, coordinator: MeterVeilCoordinator, description: FigureDescription) -> None:
        super().__init__(coordinator, description)
        self._attr_suggested_display_precision = 2 if description.is_money else 1
        if description.is_money:
            self._attr_native_unit_of_measurement = coordinator.hass.config.currency

    @property
    def _figures(self) -> Figures | None:
        report = self.coordinator.data
        return report.simulated if self.entity_description.simulated else report.real

    @property
    @override
    def available(self) -> bool:
        """Whether the figure exists: simulated ones do only in Preview."""
        return self._figures is not None

    @property
    @override
    def native_value(self) -> float | None:
        """The figure, or None while it is unknown."""
        value = self.entity_description.value_fn(self._figures) if self._figures else None
        if value is None:
            return None
        # A hair below zero would be shown as "-0.00".
        is_minus_zero = value <= 0 and round(value, self.suggested_display_precision) == 0
        return 0.0 if is_minus_zero else round(float(value), 4)

    @property
    @override
    def last_reset(self) -> datetime | None:
        """The last local midnight, at which totals start again."""
        return (
            self.coordinator.data.midnight if self.state_class is SensorStateClass.TOTAL else None
        )

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        """Whether the figure is simulated, and its details."""
        if self._figures is None:
            return None
        description, budget = self.entity_description, self.coordinator.settings.budget_per_day
        return {
            "simulated": description.simulated,
            **description.attributes_fn(self._figures, budget),
        }
