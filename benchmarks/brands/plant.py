"""A home around a brand's stand-in: its load, its battery's charge, its sensors and its meter."""

import asyncio
import random
import time
from typing import Any

from homeassistant.core import HomeAssistant

from custom_components.meter_veil.engine.model.battery import Battery
from custom_components.meter_veil.engine.model.clock import HOUR_S, MeterClock
from custom_components.meter_veil.engine.model.curve import Curve

GRID, BATTERY, CHARGE, SOLAR = "sensor.grid", "sensor.battery", "sensor.charge", "sensor.solar"
WRITE_S = 1.0, 3.0  # each write takes a time between these
_POLL_S = 10.03  # a poll keeps no step with the meter's clock
_POLLS_PER_SETTINGS = 3


class Plant:
    """Counts what really flows, whatever the integration believes."""

    def __init__(
        self, hass: HomeAssistant, inverter: Any, battery: Battery, stored_kwh: float
    ) -> None:
        self._hass, self._inverter, self._battery = hass, inverter, battery
        self._stored_kwh = stored_kwh
        self._load_kw = self._import_kwh = self._export_kwh = 0.0
        self._counted_s = time.time()
        self._delays = random.Random(1)
        self._write, inverter.write = inverter.write, self._write_late

    async def run(
        self, load_kw: Curve, clock: MeterClock, span: range
    ) -> dict[int, tuple[float, float]]:
        """Let these intervals pass, and return the import and export of each."""
        readings = {}
        tasks = [asyncio.create_task(work) for work in (self._follow(load_kw), self._poll())]
        for index in span:
            await asyncio.sleep(clock.start_s(index + 1) - time.time())
            self._count()
            readings[index] = round(self._import_kwh, 3), round(self._export_kwh, 3)
            self._import_kwh = self._export_kwh = 0.0
        for task in tasks:
            task.cancel()
        return readings

    def report(self) -> None:
        """Show the powers in whole watts, and the charge in whole percent."""
        self._count()
        battery_kw = self._battery_kw()
        for entity_id, value, unit in (
            (GRID, (self._load_kw + battery_kw) * 1000, "W"),
            (BATTERY, battery_kw * 1000, "W"),
            (SOLAR, 0, "W"),
            (CHARGE, self._stored_kwh / self._battery.capacity_kwh * 100, "%"),
        ):
            self._hass.states.async_set(entity_id, str(round(value)), {"unit_of_measurement": unit})

    async def _write_late(self, **changes: Any) -> None:
        await asyncio.sleep(self._delays.uniform(*WRITE_S))
        self._count()
        await self._write(**changes)

    async def _follow(self, load_kw: Curve) -> None:
        """Change the load, each time a little late: a real home keeps no step with the clock."""
        lateness = random.Random(2)
        for start_s, end_s, power_kw in zip(
            load_kw.starts_s.tolist(), load_kw.ends_s.tolist(), load_kw.values.tolist(), strict=True
        ):
            await asyncio.sleep(start_s + lateness.random() * (end_s - start_s) / 3 - time.time())
            self._count()
            self._load_kw = power_kw
            await asyncio.sleep(self._inverter.follows_after_s)
            self._count()
            self._inverter.load_w = power_kw * 1000

    async def _poll(self) -> None:
        while True:
            self._inverter.poll()
            for _ in range(_POLLS_PER_SETTINGS):
                self.report()
                await asyncio.sleep(_POLL_S)

    def _battery_kw(self) -> float:
        battery = self._battery
        power_kw = battery.within_power_kw(self._inverter.battery_w() / 1000)
        left_kwh = battery.capacity_kwh - self._stored_kwh if power_kw > 0 else self._stored_kwh
        return power_kw if left_kwh > 0 else 0.0

    def _count(self) -> None:
        """Count the time since the last call. Call this before anything changes."""
        now_s, battery_kw = time.time(), self._battery_kw()
        hours, self._counted_s = (now_s - self._counted_s) / HOUR_S, now_s
        grid_kw, one_way = self._load_kw + battery_kw, self._battery.round_trip**0.5
        self._import_kwh += max(grid_kw, 0) * hours
        self._export_kwh += max(-grid_kw, 0) * hours
        self._stored_kwh += battery_kw * hours * (one_way if battery_kw > 0 else 1 / one_way)
