"""The battery's mode."""

from homeassistant.components.select import SelectEntity
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddEntitiesCallback
from homeassistant.helpers.typing import ConfigType, DiscoveryInfoType
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import MODE_ENTITY_ID, MODES
from .coordinator import COORDINATOR, HouseCoordinator


async def async_setup_platform(
    hass: HomeAssistant,
    config: ConfigType,
    async_add_entities: AddEntitiesCallback,
    discovery_info: DiscoveryInfoType | None = None,
) -> None:
    """Add the mode."""
    async_add_entities([BatteryMode(hass.data[COORDINATOR])])


class BatteryMode(CoordinatorEntity[HouseCoordinator], SelectEntity):
    """Self-consumption or a forced power, which is all that many batteries offer."""

    _attr_name = "Battery mode"

    def __init__(self, coordinator: HouseCoordinator) -> None:
        super().__init__(coordinator)
        self.entity_id = self._attr_unique_id = MODE_ENTITY_ID
        self._attr_options = list(MODES.values())

    @property
    def current_option(self) -> str:
        """The mode in force."""
        return MODES[self.coordinator.data.forced_sign]

    async def async_select_option(self, option: str) -> None:
        """Command the inverter. The sensors show the effect at the next poll."""
        sign = next(sign for sign, name in MODES.items() if name == option)
        await self.coordinator.async_command(forced_sign=sign)
        self.async_write_ha_state()
