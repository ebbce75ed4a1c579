import pytest

from custom_components.meter_veil.drivers.readback import SETTLE_S
from tests.inline_executor import inline_executor

from .rig import Rig


@pytest.fixture
async def rig(hass, freezer):
    await hass.config.async_set_time_zone("UTC")
    hass.config.latitude, hass.config.longitude = 80.0, 0.0  # dark all day in January
    hass.loop.set_debug(False)
    freezer.move_to("2026-01-14 01:00:00+00:00")
    freezer.tick(-SETTLE_S)  # for which the stand-in's entities are silent before a test begins
    rig = Rig(hass, freezer)
    with inline_executor(hass):
        yield rig
    rig.crash()
    if rig.inverter:
        rig.inverter.mark_loaded(False)
