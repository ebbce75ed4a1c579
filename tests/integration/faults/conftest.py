import logging
import time
from unittest.mock import patch

import pytest

from custom_components.meter_veil.bound import BoundJob
from custom_components.meter_veil.engine.model.request import fixed_power
from tests.inline_executor import inline_executor

from ..real_files import hass_config_dir, hass_storage  # noqa: F401
from .site import Site
from .test_brands import asking


@pytest.fixture
async def site(hass, freezer, enable_custom_integrations, caplog):
    """A home in London, two weeks before the clocks go forward."""
    freezer.move_to("2027-03-14T00:00:00Z")
    await hass.config.async_set_time_zone("Europe/London")
    hass.config.latitude, hass.config.longitude = 51.5, 0.0
    hass.loop.set_debug(False)
    caplog.set_level(logging.WARNING)
    site = Site(hass, freezer, time.monotonic())
    with (
        inline_executor(hass),
        patch.object(BoundJob, "of", lambda *_: None),
        patch("os.fsync", lambda _: None),
        # Setting the time of day must leave the monotonic clock alone.
        patch.object(time, "monotonic", lambda: site.elapsed_s),
        patch.object(hass.loop, "time", lambda: site.elapsed_s),
        patch.object(hass.loop, "_clock_resolution", 1e-3),  # a timer rings on the very second
    ):
        yield site
        await site.close()
    assert "Unexpected error" not in caplog.text
    assert "never retrieved" not in caplog.text


@pytest.fixture
async def charging(site):
    site.stored_kwh = 3.0
    with asking(fixed_power(2.0)):
        await site.open()
        await site.run(50)
        assert site.battery_kw == 2.0
        yield site
