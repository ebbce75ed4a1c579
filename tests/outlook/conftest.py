import pytest
from homeassistant.config_entries import ConfigEntryState

from .world import NOON, ZONE


@pytest.fixture
async def home(hass, freezer):
    """A Home Assistant in Berlin, at noon on a winter's Wednesday."""
    await hass.config.async_set_time_zone(ZONE.key)
    hass.config.latitude, hass.config.longitude = 52.5, 13.4
    freezer.move_to(NOON)
    yield hass
    # The providers' entries are stand-ins. Unloading them would import the real integrations.
    for entry in hass.config_entries.async_entries():
        entry.mock_state(hass, ConfigEntryState.NOT_LOADED)
