"""The button that starts the battery check."""

from typing import override

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MeterVeilConfigEntry
from .entity import MeterVeilEntity

PARALLEL_UPDATES = 0

DESCRIPTION = ButtonEntityDescription(key="check", entity_category=EntityCategory.DIAGNOSTIC)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: MeterVeilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the button."""
    async_add_entities([CheckButton(entry.runtime_data, DESCRIPTION)])


class CheckButton(MeterVeilEntity, ButtonEntity):
    """The button that starts the check. That takes minutes, so its result goes to a sensor."""

    @override
    async def async_press(self) -> None:
        """Start the check."""
        self.coordinator.async_start_check()
