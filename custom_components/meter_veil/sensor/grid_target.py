"""The sensor through which a battery that follows an emulated meter is commanded."""

from typing import override

from homeassistant.components.sensor import SensorEntity, SensorEntityDescription
from homeassistant.const import UnitOfPower
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..coordinator import MeterVeilCoordinator
from ..drivers.published import TARGET_CHANGED, published_w
from ..entity import MeterVeilEntity

# With a device class its unit could be changed, and the template would subtract the wrong amount.
_DESCRIPTION = SensorEntityDescription(
    key="grid_target",
    native_unit_of_measurement=UnitOfPower.WATT,
    suggested_display_precision=0,
)


class GridTargetSensor(MeterVeilEntity, SensorEntity):
    """Shows what the owner's template subtracts from the grid power."""

    def __init__(self, coordinator: MeterVeilCoordinator) -> None:
        super().__init__(coordinator, _DESCRIPTION)
        self._entry_id = coordinator.config_entry.entry_id

    @property
    @override
    def native_value(self) -> int:
        """The target, which is 0 unless the battery is being steered."""
        return published_w(self.hass, self._entry_id)

    @override
    async def async_added_to_hass(self) -> None:
        """Follow the driver, as a command must not wait for the next report."""
        await super().async_added_to_hass()
        signal = TARGET_CHANGED.format(self._entry_id)
        self.async_on_remove(async_dispatcher_connect(self.hass, signal, self.async_write_ha_state))
