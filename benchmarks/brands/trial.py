"""One brand's run: a replay lets the books settle, and the whole integration carries on."""

import asyncio
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import islice
from tempfile import TemporaryDirectory
from typing import Any
from unittest.mock import patch

import numpy as np
from homeassistant import loader
from homeassistant.core import HomeAssistant
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_test_home_assistant

from custom_components.meter_veil.bound import BoundJob
from custom_components.meter_veil.config import driver_for, settings_for
from custom_components.meter_veil.const import DOMAIN, NAME
from custom_components.meter_veil.control.books_store import BooksStore
from custom_components.meter_veil.drivers.config import read_config
from custom_components.meter_veil.engine.controller import Controller
from custom_components.meter_veil.engine.simulation.link import LinkedInverter
from custom_components.meter_veil.engine.simulation.replay import Recording, Replay
from custom_components.meter_veil.engine.simulation.summary import SETTLING_DAYS
from tests.drivers.setups import build

from .plant import BATTERY, CHARGE, GRID, SOLAR, Plant

_SENSORS = {
    "state_of_charge": CHARGE,
    "grid_power": GRID,
    "battery_power": BATTERY,
    "invert_grid_power": False,
    "invert_battery_power": False,
    "stale_after_s": 300,
}


@dataclass(frozen=True)
class Trial:
    """A home, and the options of its entry."""

    recording: Recording
    zone: str
    options: Mapping[str, Any]
    start_s: float  # of the first measured interval
    days: int


@dataclass(frozen=True)
class Result:
    """The daily means of a run."""

    name: str
    control: str
    bits: float
    bare_bits: float
    writes: float  # those that wear
    allowance: int | None
    extra_cost: float


async def async_run(trial: Trial, brand: str) -> Result:
    """Run a brand in a Home Assistant of its own, which opens no port."""
    with TemporaryDirectory() as folder, patch.object(BoundJob, "of", lambda *_: None):
        async with async_test_home_assistant(config_dir=folder) as hass:
            hass.data.pop(loader.DATA_CUSTOM_COMPONENTS)
            await hass.config.async_set_time_zone(trial.zone)
            try:
                return await _async_measure(hass, trial, brand)
            finally:
                await hass.async_stop(force=True)


async def _async_measure(hass: HomeAssistant, trial: Trial, brand: str) -> Result:
    inverter, control = await build(hass, brand)
    profile, _ = read_config(control)
    # As the set-up would fill it in. The whole of the file's net load is played as the house's.
    solar = {"solar_power": SOLAR} if profile.throttles_solar else {}
    data = {"sensors": _SENSORS | solar, "control": control}
    entry = MockConfigEntry(domain=DOMAIN, title=NAME, data=data, options=trial.options)
    entry.add_to_hass(hass)
    inverter.resize(1000 * trial.options["battery"]["charge_kw"])
    driver = driver_for(hass, entry)
    await driver.async_load()
    settings = settings_for(entry, driver)
    assert settings.control is not None
    clock, battery = settings.clock, settings.battery

    settled, simulated = Controller(settings), LinkedInverter(settings, battery.capacity_kwh / 2)
    replay = Replay(settled, trial.recording, simulated)
    list(islice(replay, SETTLING_DAYS * clock.per_day))
    await BooksStore(hass, entry.entry_id, simulated=False).async_save_books(settled.books)

    first = clock.index(trial.start_s)
    span = range(first, first + trial.days * clock.per_day)
    load_kw = trial.recording.net_load_kw.between(trial.start_s, clock.start_s(span.stop))
    plant = Plant(hass, inverter, battery, simulated.stored_kwh)
    plant.report()
    running = asyncio.create_task(plant.run(load_kw, clock, span))
    assert await hass.config_entries.async_setup(entry.entry_id)
    ledger = settled.books.ledger
    opened = entry.runtime_data.detached_controller().books.ledger
    assert opened.reading(first - 1) == ledger.reading(first - 1), "the books were not opened"
    for index, reading in (await running).items():
        ledger.record(index, *reading)

    books = entry.runtime_data.detached_controller().books
    bits, bare_bits, extra_cost = (
        float(np.nanmean(series.read(span))) * clock.per_day
        for series in (ledger.bits, books.bare_ledger.bits, books.account.extra_cost)
    )
    writes = len(inverter.wearing_writes) / trial.days
    inverter.mark_loaded(False)
    kind, allowance = settings.control.kind, profile.daily_writes
    return Result(profile.name, kind, bits, bare_bits, writes, allowance, extra_cost)
