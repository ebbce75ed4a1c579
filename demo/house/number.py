"""The battery's powers: its grid setpoint, and that of a forced mode."""

from homeassistant.components.number import NumberEntity
from homeassistant.components.number.const import NumberDeviceClass, NumberMode
from homeassistant.const import UnitOfPower
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddEntitiesCallback
from homeassistant.helpers.typing import ConfigType, DiscoveryInfoType
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import FORCED_POWER_ENTITY_ID, SETPOINT_ENTITY_ID
from .coordinator import COORDINATOR, HouseCoordinator
from .model import INVERTER_W, SETPOINT_LIMIT_W


async def async_setup_platform(
    hass: HomeAssistant,
    config: ConfigType,
    async_add_entities: AddEntitiesCallback,
    discovery_info: DiscoveryInfoType | None = None,
) -> None:
    """Add the two numbers. Import and charge are positive."""
    house, limit_w = hass.data[COORDINATOR], SETPOINT_LIMIT_W
    async_add_entities(
        [
            Power(house, SETPOINT_ENTITY_ID, "setpoint_w", (-limit_w, limit_w)),
            Power(house, FORCED_POWER_ENTITY_ID, "forced_w", (0, INVERTER_W)),
        ]
    )


class Power(CoordinatorEntity[HouseCoordinator], NumberEntity):
    """One of the inverter's settings."""

    _attr_device_class = NumberDeviceClass.POWER
    _attr_mode = NumberMode.BOX
    _attr_native_step = 1
    _attr_native_unit_of_measurement = UnitOfPower.WATT

    def __init__(
        self, house: HouseCoordinator, entity_id: str, setting: str, range_w: tuple[float, float]
    ) -> None:
        super().__init__(house)
        self.entity_id = self._attr_unique_id = entity_id
        self._attr_name = entity_id.partition(".")[2].replace("_", " ").capitalize()
        self._attr_native_min_value, self._attr_native_max_value = range_w
        self._setting = setting

    @property
    def native_value(self) -> float:
        """The power in force."""
        return float(getattr(self.coordinator.data, self._setting))

    async def async_set_native_value(self, value: float) -> None:
        """Command the inverter. The sensors show the effect at the next poll."""
        await self.coordinator.async_command(**{self._setting: value})
        self.async_write_ha_state()
