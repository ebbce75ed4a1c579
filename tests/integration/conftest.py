import asyncio
import logging
from contextlib import ExitStack
from unittest.mock import patch

import pytest

import custom_components.meter_veil  # noqa: F401  (before the plugin's own custom_components)
from custom_components.meter_veil.engine.planner.plan import Plan

from .common import start
from .house import House


@pytest.fixture
async def house(hass, freezer, enable_custom_integrations, caplog):
    """A house at midnight on a Monday, in UTC."""
    freezer.move_to("2027-01-11T00:00:00Z")
    await hass.config.async_set_time_zone("UTC")
    # Debug mode records a traceback for each callback, and takes each tick for a slow one.
    asyncio.get_running_loop().set_debug(False)
    caplog.set_level(logging.INFO)
    caplog.set_level(logging.WARNING, "sqlalchemy.engine")
    return House(hass, freezer)


@pytest.fixture
def steer(house):
    """Start an entry whose every interval has one request."""
    with ExitStack() as stack:

        async def begin(request, target="battery", **changes):
            always = dict.fromkeys(("choose", "rescue"), lambda *_: request)
            stack.enter_context(patch.multiple(Plan, course=lambda *_: [], **always))
            house.target = target
            return await start(house, control={"target": target}, **changes)

        yield begin
