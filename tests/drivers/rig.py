"""A driver, a stand-in and a clock."""

import asyncio
import time
from contextlib import contextmanager

import pytest
from pytest_homeassistant_custom_component.common import async_fire_time_changed

from custom_components.meter_veil.drivers.discovery import async_find_batteries
from custom_components.meter_veil.drivers.driver import DRIVERS, Driver
from custom_components.meter_veil.drivers.errors import DriverError
from custom_components.meter_veil.drivers.evidence import Measurement
from custom_components.meter_veil.drivers.readback import SETTLE_S
from custom_components.meter_veil.engine.model.battery import Battery
from custom_components.meter_veil.engine.model.signals import Setpoint

from .standins import BRANDS

BATTERY = Battery(10, 2.5, 2.5, reserve_kwh=1, fuse_kw=7)
STORE_KEY = "meter_veil.entry.driver"


@contextmanager
def raises(key):
    with pytest.raises(DriverError) as caught:
        yield
    assert caught.value.translation_key == key


async def repeat(rig, command, *powers_kw):
    """Give a command for as long as its writes wait for each other."""
    for _ in range(4):
        await command(*powers_kw)
        await rig.run(5, 5)


class Rig:
    inverter = None
    is_measured = True
    solar_kw = None
    stored_kwh = 6.0

    def __init__(self, hass, freezer):
        self.hass, self.freezer = hass, freezer

    async def brand(self, key, battery=BATTERY, **tuning):
        inverter = await BRANDS[key](self.hass).start()
        (match,) = async_find_batteries(self.hass)
        assert match.is_ready
        assert match.config["profile"] == key
        return await self.attach(inverter, match.config | inverter.answers | tuning, battery)

    async def attach(self, inverter, config, battery=BATTERY):
        self.inverter, self.config, self.battery = inverter, config, battery
        self.found = dict(inverter.values)
        self.freezer.tick(SETTLE_S)  # until a test polls them, they pass for entities without polls
        await self.restart()
        return inverter

    async def restart(self):
        """Start a new driver on what the last one left on disk."""
        self.crash()
        self.driver = Driver(self.hass, "entry", self.config, self.battery, self.measure)
        await self.driver.async_load()

    def crash(self):
        if (driver := self.hass.data.get(DRIVERS, {}).pop("entry", None)) and driver._handback:
            driver._handback.pause()

    def measure(self):
        load_kw = self.inverter.load_w / 1000
        measured = Measurement(
            time.time(), self.battery_kw, load_kw, self.stored_kwh, self.solar_kw
        )
        return measured if self.is_measured else None

    async def hand_back(self, seconds=12):
        """Hand back, and give the entities and the sensors time to confirm it."""
        await self.driver.async_hand_back()
        await self.run(seconds, step_s=2)

    async def run(self, seconds, step_s=10, polls=True):
        for _ in range(round(seconds / step_s)):
            self.freezer.tick(step_s)
            if polls:
                self.inverter.poll()
            await self.spin(20)

    async def grid(self, grid_kw, load_kw):
        await self._apply(Setpoint(grid_kw, grid_kw - load_kw, True), load_kw)

    async def limited(self, battery_kw, load_kw):
        await self._apply(Setpoint(load_kw + battery_kw, battery_kw, False), load_kw)

    async def _apply(self, setpoint, load_kw):
        self.inverter.load_w = load_kw * 1000
        await self.driver.async_apply(setpoint)

    @property
    def battery_kw(self):
        return self.inverter.battery_w() / 1000

    async def wait(self, seconds):
        self.freezer.tick(seconds)
        async_fire_time_changed(self.hass)
        await self.hass.async_block_till_done()

    async def spin(self, turns=50):
        for _ in range(turns):
            await asyncio.sleep(0)

    async def finish(self, work):
        """Let the clock run until the work is done. Return its task and the seconds that took."""
        task = asyncio.ensure_future(work)
        for seconds in range(200):
            await self.spin()
            if task.done():
                return task, seconds
            self.freezer.tick(1)
        raise AssertionError("it hangs")
