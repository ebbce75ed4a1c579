"""Runs the whole integration for months of simulated time, to show that nothing keeps growing."""

import asyncio
import gc
import random
import resource
import sys
import time
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime, tzinfo
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple
from unittest.mock import patch

import numpy as np
from homeassistant import loader
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_test_home_assistant,
)

from custom_components.meter_veil.const import DOMAIN
from custom_components.meter_veil.engine.model.clock import DAY_S, HOUR_S

from .table import print_table

_START_S = datetime(2027, 1, 11, tzinfo=UTC).timestamp()
_STEP_S = 120  # the integration takes a gap of 150 s for a stall
_PARTS = 6
_CAPACITY_KWH, _POWER_KW, _ONE_WAY = 10.0, 4.0, 0.9**0.5
_SETPOINT = "input_number.setpoint"
_DATA = {
    "sensors": {
        "state_of_charge": "sensor.stored",
        "grid_power": "sensor.grid",
        "invert_grid_power": False,
        "battery_power": "sensor.battery",
        "invert_battery_power": False,
        "meter_import": ["sensor.imported"],
        "stale_after_s": 300,
    },
    "control": {"kind": "number", "entity_id": _SETPOINT, "target": "grid", "volatile": True},
}
_OPTIONS = {
    "mode": "active",
    "battery": {
        "capacity_kwh": _CAPACITY_KWH,
        "charge_kw": _POWER_KW,
        "discharge_kw": _POWER_KW,
        "reserve_percent": 10,
        "efficiency_percent": 100 * _ONE_WAY**2,
        "wear_cost_per_kwh": 0,
        "may_export": False,
        "delay_s": 0,
    },
    "prices": {"import_price_entity": "sensor.price"},
    "privacy": {"interval_minutes": "60", "budget_per_day": 0.5, "policy": "covering"},
}


class Day(NamedTuple):
    """What a day took, and what was held at its end."""

    processor_s: float
    python_blocks: int  # these records themselves add six a day
    peak_memory_mb: float
    stores_kb: float
    steered_share: float  # shows that the run was not cheap for lack of work


class _Clock:
    """The time of day and the event loop's clock. They move only when they are moved."""

    def __init__(self) -> None:
        self.passed_s = 0.0

    @property
    def now_s(self) -> float:
        return _START_S + self.passed_s

    @contextmanager
    def installed(self) -> Iterator[None]:
        first_s = float(round(time.monotonic()) + 1)

        def now(zone: tzinfo | None = None) -> datetime:
            return datetime.fromtimestamp(self.now_s, zone or dt_util.get_default_time_zone())

        with (
            patch.multiple(
                time, time=lambda: self.now_s, monotonic=lambda: first_s + self.passed_s
            ),
            patch.multiple(dt_util, now=now, utcnow=lambda: now(UTC)),
        ):
            yield


class _House:
    """A household, and an inverter that holds a grid target. It keeps no history of its own."""

    def __init__(self, hass: HomeAssistant, clock: _Clock) -> None:
        self._hass, self._clock = hass, clock
        self._target_kw = self._imported_kwh = 0.0
        self._stored_kwh = _CAPACITY_KWH / 2
        hass.services.async_register("input_number", "set_value", self._async_set)
        self._show_target()
        self._report()

    async def async_step(self) -> None:
        """Let a step pass. The sensors report again after a command, to show its effect."""
        before_kw = self._target_kw
        await self._async_pass(1)
        if self._target_kw == before_kw:
            await self._async_pass(_STEP_S - 1)
        else:
            await self._async_pass(1)
            await self._async_pass(_STEP_S - 2)

    async def _async_pass(self, seconds: float) -> None:
        (grid_kw, battery_kw), hours = self._powers_kw(), seconds / HOUR_S
        self._imported_kwh += max(grid_kw, 0) * hours
        self._stored_kwh += battery_kw * hours * (_ONE_WAY if battery_kw > 0 else 1 / _ONE_WAY)
        self._clock.passed_s += seconds
        self._report()
        await asyncio.sleep(0)  # the timers that have become due
        await self._hass.async_block_till_done(wait_background_tasks=True)

    def _powers_kw(self) -> tuple[float, float]:
        hour, chance = self._clock.now_s / HOUR_S % 24, random.Random(self._clock.now_s // 600)
        load_kw = 0.2 + 0.3 * (17 <= hour < 22) + 0.05 * chance.random()
        if 7 <= hour < 23 and chance.random() < 0.15:
            load_kw += chance.uniform(0.5, 2.5)
        most_kw = _POWER_KW if self._stored_kwh < _CAPACITY_KWH else 0
        least_kw = -_POWER_KW if self._stored_kwh > 0 else 0
        battery_kw = min(max(self._target_kw - load_kw, least_kw), most_kw)
        return load_kw + battery_kw, battery_kw

    def _report(self) -> None:
        grid_kw, battery_kw = self._powers_kw()
        for name, value, unit in (
            ("grid", grid_kw, "kW"),
            ("battery", battery_kw, "kW"),
            ("stored", self._stored_kwh, "kWh"),
            ("imported", self._imported_kwh, "kWh"),
            ("price", 0.10 if self._clock.now_s % DAY_S < 7 * HOUR_S else 0.25, "EUR/kWh"),
        ):
            self._hass.states.async_set(
                f"sensor.{name}", f"{value:.4f}", {"unit_of_measurement": unit}
            )

    @callback
    def _async_set(self, call: ServiceCall) -> None:
        self._target_kw = call.data["value"]
        self._show_target()

    def _show_target(self) -> None:
        attributes = {"unit_of_measurement": "kW", "min": -20, "max": 20, "step": 0.001}
        self._hass.states.async_set(_SETPOINT, str(self._target_kw), attributes)


async def async_live(folder: Path, days: int) -> list[Day]:
    """Set an entry up in a new Home Assistant, and measure each of its days."""
    clock = _Clock()
    with clock.installed():
        async with async_test_home_assistant(config_dir=str(folder)) as hass:
            await hass.config.async_set_time_zone("UTC")
            del hass.data[loader.DATA_CUSTOM_COMPONENTS]  # the test harness hides them
            house = _House(hass, clock)
            entry = MockConfigEntry(domain=DOMAIN, data=_DATA, options=_OPTIONS)
            entry.add_to_hass(hass)
            await hass.config_entries.async_setup(entry.entry_id)
            measured = [await _async_day(house, entry, folder) for _ in range(days)]
            await hass.async_stop(force=True)
    return measured


async def _async_day(house: _House, entry: Any, folder: Path) -> Day:
    steps, steered, before_s = round(DAY_S / _STEP_S), 0, time.process_time()
    for _ in range(steps):
        await house.async_step()
        steered += entry.runtime_data.loop.actuator.steering
    processor_s = time.process_time() - before_s
    gc.collect()
    peak_kb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return Day(
        processor_s, sys.getallocatedblocks(), peak_kb / 1000, _stores_kb(folder), steered / steps
    )


def _stores_kb(folder: Path) -> float:
    return sum(path.stat().st_size for path in folder.glob(f".storage/{DOMAIN}.*")) / 1000


def main() -> None:
    """Print the means of each sixth of the run, and the last over the one before."""
    parser = ArgumentParser(prog="python -m benchmarks.long_run", description=__doc__)
    parser.add_argument("--days", type=int, default=180, help=f"a multiple of {_PARTS}")
    days = parser.parse_args().days
    if days <= 0 or days % _PARTS:
        parser.error(f"--days must be a multiple of {_PARTS}")
    with TemporaryDirectory() as folder:
        measured = asyncio.run(async_live(Path(folder), days))
    length = days // _PARTS
    means = np.array(measured).reshape(_PARTS, length, -1).mean(axis=1)
    headings = ("processor s a day", "Python blocks", "peak memory MB", "stores kB", "steered")
    formats = dict(zip(headings, (".2f", ",.0f", ".1f", ".0f", ".1%"), strict=True))
    rows = ([f"{i * length + 1}-{(i + 1) * length}", *row] for i, row in enumerate(means))
    print_table({"days": "", **formats}, rows)
    ratios = ["last over the one before", *(means[-1] / means[-2])]
    print_table({"ratio": "", **dict.fromkeys(headings, ".3f")}, [ratios])


if __name__ == "__main__":
    main()
