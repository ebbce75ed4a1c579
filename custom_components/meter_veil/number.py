"""The budget, and the marks at which an event is fired."""

import math
from typing import override

from homeassistant.components.number import (
    NumberEntity,
    NumberEntityDescription,
    NumberMode,
    RestoreNumber,
)
from homeassistant.const import EntityCategory, UnitOfInformation, UnitOfRatio
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import DOMAIN, MAX_BUDGET_PER_DAY
from .coordinator import MeterVeilConfigEntry, MeterVeilCoordinator
from .entity import MeterVeilEntity
from .marks import Mark

PARALLEL_UPDATES = 0

_MARK_UNITS = {Mark.LEAKAGE: UnitOfInformation.BITS, Mark.COST: UnitOfRatio.PERCENTAGE}


async def async_setup_entry(
    hass: HomeAssistant,
    entry: MeterVeilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the budget, in the home's currency, and the marks."""
    description = NumberEntityDescription(
        key="budget",
        entity_category=EntityCategory.CONFIG,
        mode=NumberMode.BOX,
        native_min_value=0,
        native_max_value=MAX_BUDGET_PER_DAY,
        native_step=0.01,
        native_unit_of_measurement=hass.config.currency,
    )
    marks = (MeterVeilMark(entry.runtime_data, mark) for mark in Mark)
    async_add_entities([MeterVeilBudget(entry.runtime_data, description), *marks])


class MeterVeilBudget(MeterVeilEntity, NumberEntity):
    """The budget: what privacy may cost a day, above the cheapest possible bill."""

    @property
    @override
    def native_value(self) -> float:
        """The budget in force."""
        return self.coordinator.settings.budget_per_day

    @override
    async def async_set_native_value(self, value: float) -> None:
        """Change the budget."""
        if math.isnan(value):  # it passes core's range check
            raise ServiceValidationError(
                translation_domain=DOMAIN, translation_key="invalid_budget"
            )
        self.coordinator.async_choose(budget_per_day=value)


class MeterVeilMark(MeterVeilEntity, RestoreNumber):
    """How high one of today's totals may go before an event is fired."""

    def __init__(self, coordinator: MeterVeilCoordinator, mark: Mark) -> None:
        description = NumberEntityDescription(
            key=f"{mark}_mark",
            entity_category=EntityCategory.CONFIG,
            mode=NumberMode.BOX,
            native_min_value=1,
            native_max_value=10_000,
            native_step=1,
            native_unit_of_measurement=_MARK_UNITS[mark],
        )
        super().__init__(coordinator, description)
        self._mark = mark

    @override
    async def async_added_to_hass(self) -> None:
        """Take back the last value."""
        await super().async_added_to_hass()
        if (last := await self.async_get_last_number_data()) and last.native_value is not None:
            self.coordinator.marks.levels[self._mark] = last.native_value

    @property
    @override
    def native_value(self) -> float:
        """The mark in force."""
        return self.coordinator.marks.levels[self._mark]

    @override
    async def async_set_native_value(self, value: float) -> None:
        """Move the mark."""
        if math.isnan(value):
            raise ServiceValidationError(translation_domain=DOMAIN, translation_key="invalid_mark")
        self.coordinator.marks.levels[self._mark] = value
        self.async_write_ha_state()
