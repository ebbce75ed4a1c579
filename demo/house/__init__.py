"""A simulated house, meter and battery: a custom integration with ordinary entities.

The folder is copied into Home Assistant's configuration, so it imports nothing from around it.
"""

import probatio
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.discovery import async_load_platform
from homeassistant.helpers.typing import ConfigType

from .const import CONF_HISTORY_DAYS, DOMAIN
from .coordinator import COORDINATOR, HouseCoordinator

CONFIG_SCHEMA = probatio.Schema(
    {DOMAIN: {probatio.Required(CONF_HISTORY_DAYS): cv.positive_int}}, extra=probatio.ALLOW_EXTRA
)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Start the house."""
    coordinator = hass.data[COORDINATOR] = HouseCoordinator(hass)
    await coordinator.async_open(config[DOMAIN][CONF_HISTORY_DAYS])
    for platform in (Platform.NUMBER, Platform.SELECT, Platform.SENSOR):
        hass.async_create_task(async_load_platform(hass, platform, DOMAIN, {}, config))
    return True
