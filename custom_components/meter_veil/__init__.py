"""Meter Veil drives a home battery so that the smart meter learns little about the household."""

from functools import partial

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE, Platform
from homeassistant.core import Event, HassJob, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from . import card
from .config import ANY_BATTERY, driver_for, settings_for
from .const import DOMAIN, LOGGER
from .control.books_store import BooksStore
from .control.controllers import RealController, SimulatedController
from .control.loop import ControlLoop
from .coordinator import MeterVeilConfigEntry, MeterVeilCoordinator
from .drivers.actuator import Actuator
from .drivers.driver import Driver
from .drivers.errors import DriverError
from .drivers.notice import async_abandoned_entry_ids
from .renames import async_follow_renames
from .safety.lockouts import Lockouts
from .safety.notices import Notices
from .services import async_setup_services
from .store import MINOR_VERSION, VERSION
from .tradeoff.runner import async_remove_tradeoff

PLATFORMS = [Platform.BUTTON, Platform.NUMBER, Platform.SELECT, Platform.SENSOR, Platform.SWITCH]
CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register what all entries share."""
    await _async_hand_back_unowned_batteries(hass)
    async_setup_services(hass)
    async_follow_renames(hass)
    card.async_register_commands(hass)
    await card.async_serve_bundle(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: MeterVeilConfigEntry) -> bool:
    """Start the control loop. It waits by itself for sensors that are not there yet."""
    # The battery comes first: it is handed back after a crash even if the books are refused.
    driver = driver_for(hass, entry)
    await driver.async_load()
    try:
        driver.require_usable()
    except DriverError as error:
        raise ConfigEntryError(
            translation_domain=DOMAIN,
            translation_key=error.translation_key,
            translation_placeholders=error.translation_placeholders,
        ) from error
    lockouts = Lockouts(hass, entry)
    await lockouts.async_load()
    settings = settings_for(entry, driver)
    real = await RealController.async_load(hass, entry, settings)
    simulated = await SimulatedController.async_load(hass, entry, settings)
    real.async_listen_to_meter(hass, entry)
    loop = ControlLoop(hass, entry, real, simulated, Actuator(hass, entry, driver), lockouts)
    coordinator = MeterVeilCoordinator(hass, entry, loop)
    await coordinator.tradeoff.async_load()
    entry.runtime_data = coordinator
    _async_reload_on_new_locale(hass, entry)
    await card.async_add_resource(hass)

    # Entries are not unloaded when Home Assistant stops, and this job runs while inverters are
    # still connected. Unload callbacks also run when the rest of the set-up fails.
    entry.async_on_unload(
        hass.async_add_shutdown_job(HassJob(partial(loop.async_stop, is_last=True)))
    )
    entry.async_on_unload(loop.async_stop)
    loop.async_start(coordinator.async_publish)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    return True


async def async_migrate_entry(hass: HomeAssistant, entry: MeterVeilConfigEntry) -> bool:
    """Take on an older entry, and refuse a newer one. Core would let a newer minor one start."""
    if _is_newer(entry):
        LOGGER.error("%s is from a newer version of Meter Veil, and is left as it is", entry.title)
        return False
    # Format 1.2 only adds optional keys.
    hass.config_entries.async_update_entry(entry, minor_version=MINOR_VERSION)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: MeterVeilConfigEntry) -> bool:
    """Hand the battery back, save the books and remove the entities."""
    await entry.runtime_data.loop.async_stop()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: MeterVeilConfigEntry) -> None:
    """Delete all that was stored, after a last try to hand back a battery that is still forced."""
    await driver_for(hass, entry).async_remove()
    Notices(hass, entry).async_clear()
    await Lockouts(hass, entry).async_remove()
    for simulated in (False, True):
        await BooksStore(hass, entry.entry_id, simulated=simulated).async_remove()
    await async_remove_tradeoff(hass, entry.entry_id)
    if all(other is entry for other in hass.config_entries.async_entries(DOMAIN)):
        await card.async_remove_resource(hass)


async def _async_hand_back_unowned_batteries(hass: HomeAssistant) -> None:
    """Hand back the batteries of entries that will not start: disabled, newer or removed."""
    for entry in hass.config_entries.async_entries(DOMAIN):
        if entry.disabled_by or _is_newer(entry):
            await driver_for(hass, entry).async_load()
    for entry_id in async_abandoned_entry_ids(hass):
        await Driver(hass, entry_id, {}, ANY_BATTERY).async_remove()


def _is_newer(entry: ConfigEntry) -> bool:
    return (entry.version, entry.minor_version) > (VERSION, MINOR_VERSION)


@callback
def _async_reload_on_new_locale(hass: HomeAssistant, entry: MeterVeilConfigEntry) -> None:
    """Reload for another time zone or currency: the meter's clock and the units hold them."""
    locale = hass.config.time_zone, hass.config.currency

    @callback
    def async_compare(_: Event) -> None:
        if (hass.config.time_zone, hass.config.currency) != locale:
            hass.config_entries.async_schedule_reload(entry.entry_id)

    entry.async_on_unload(hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, async_compare))
