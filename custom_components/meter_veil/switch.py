"""The consent to put the household's history into the diagnostics."""

from typing import Any, override

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .coordinator import MeterVeilConfigEntry
from .entity import MeterVeilEntity

PARALLEL_UPDATES = 0

DESCRIPTION = SwitchEntityDescription(key="share_history", entity_category=EntityCategory.CONFIG)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: MeterVeilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the switch."""
    async_add_entities([ShareHistorySwitch(entry.runtime_data, DESCRIPTION)])


class ShareHistorySwitch(MeterVeilEntity, SwitchEntity):
    """The consent. It turns itself off after one download, and at a restart."""

    @property
    @override
    def is_on(self) -> bool:
        """Whether the next download holds the history."""
        return self.coordinator.shares_history

    @override
    async def async_turn_on(self, **kwargs: Any) -> None:
        """Give consent."""
        self.coordinator.async_share_history(True)

    @override
    async def async_turn_off(self, **kwargs: Any) -> None:
        """Take it back."""
        self.coordinator.async_share_history(False)
