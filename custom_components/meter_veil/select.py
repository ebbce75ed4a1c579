"""The mode and the policy."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import override

from homeassistant.components.select import SelectEntity, SelectEntityDescription
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import Mode
from .coordinator import MeterVeilConfigEntry, MeterVeilCoordinator
from .engine.model.settings import Policy
from .entity import MeterVeilEntity

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class MeterVeilSelectDescription(SelectEntityDescription):
    """How a choice is read and made."""

    current_fn: Callable[[MeterVeilCoordinator], str]
    select_fn: Callable[[MeterVeilCoordinator, str], None]


DESCRIPTIONS = (
    MeterVeilSelectDescription(
        key="mode",
        options=[mode.value for mode in Mode],
        current_fn=lambda coordinator: coordinator.data.situation.mode.value,
        select_fn=lambda coordinator, option: coordinator.async_choose(mode=Mode(option)),
    ),
    MeterVeilSelectDescription(
        key="policy",
        entity_category=EntityCategory.CONFIG,
        options=[policy.value for policy in Policy],
        current_fn=lambda coordinator: coordinator.settings.policy.value,
        select_fn=lambda coordinator, option: coordinator.async_choose(policy=Policy(option)),
    ),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: MeterVeilConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Add the selects."""
    async_add_entities(MeterVeilSelect(entry.runtime_data, each) for each in DESCRIPTIONS)


class MeterVeilSelect(MeterVeilEntity, SelectEntity):
    """One of the user's choices."""

    entity_description: MeterVeilSelectDescription

    @property
    @override
    def current_option(self) -> str:
        """The choice in force."""
        return self.entity_description.current_fn(self.coordinator)

    @override
    async def async_select_option(self, option: str) -> None:
        """Make a choice."""
        self.entity_description.select_fn(self.coordinator, option)
