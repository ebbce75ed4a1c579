"""The books' files: how much is written to them, and what they give back after a crash."""

import json
import random
from collections import Counter
from dataclasses import replace
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pytest
from homeassistant.helpers import storage
from homeassistant.util.file import WriteError

from custom_components.meter_veil.config import settings_from
from custom_components.meter_veil.control.books_store import BooksStore
from custom_components.meter_veil.control.journal import Journal, Save
from custom_components.meter_veil.engine.bookkeeping.books import Books
from custom_components.meter_veil.engine.model.clock import MeterClock
from custom_components.meter_veil.engine.model.series import Series

from .common import PARTS, start
from .real_files import hass_config_dir, hass_storage  # noqa: F401

BOOKS_BYTES_A_DAY = 17e6  # which leaves 3 MB of 20 to the driver's record
NOW = 6_000_000


@pytest.fixture
def written():
    """Count the bytes that go into each of our files."""
    sizes, write = Counter(), storage.write_utf8_file_atomic

    def counting(path, text, *args, **kwargs):
        write(path, text, *args, **kwargs)
        if "meter_veil." in Path(path).name:
            sizes[path.rpartition(".")[2]] += Path(path).stat().st_size

    with patch.object(storage, "write_utf8_file_atomic", counting):
        yield sizes


def settings_at(minutes):
    settings = settings_from(PARTS)
    return replace(settings, clock=MeterClock(minutes, settings.clock.zone))


def all_series(part):
    """Find every series of the books, also in parts that this test does not know."""
    if isinstance(part, Series):
        return [part]
    if isinstance(part, tuple):
        part = dict(enumerate(part))
    inner = part if isinstance(part, dict) else getattr(part, "__dict__", {})
    is_ours = isinstance(part, dict) or ".bookkeeping." in type(part).__module__
    return [found for each in inner.values() for found in all_series(each)] if is_ours else []


def random_values(books, chance, count):
    """Yield every series with values that do not compress, whole ones where it holds no others."""
    sightings, ledgers = books.sightings, (books.ledger, books.bare_ledger)
    flags = sightings.active, sightings.steered, sightings.is_read
    bins = [
        series for ledger in ledgers for series in all_series(ledger) if series is not ledger.bits
    ]
    tops = dict.fromkeys([*all_series(sightings), *bins], 1000) | dict.fromkeys(flags, 2)
    for series in all_series(books):
        values = chance.random(count)
        yield series, np.floor(values * tops[series]) if series in tops else values


def fill(books, now, per_day, chance):
    """Fill every series to the brim."""
    for day in range(120, 0, -1):
        for series, values in random_values(books, chance, per_day):
            series.write(now - day * per_day, values)


def file(hass, kind):
    return Path(hass.config.path(".storage", f"meter_veil.entry.{kind}"))


def as_json(books):
    return json.loads(json.dumps(books.dump()))


async def opened(hass, settings, simulated=False):
    store = BooksStore(hass, "entry", simulated=simulated)
    return store, await store.async_load_books(settings)


async def close_interval(hass, store, books, index, chance):
    for series, values in random_values(books, chance, 1):
        series.write(index, values)
    books.account.balance = chance.random()
    store.async_save_soon(books)
    await hass.async_block_till_done()


@pytest.mark.parametrize("minutes", [5, 15, 30, 60])
async def test_the_worst_day_writes_less_than_the_limit(hass, written, minutes):
    """Preview, a restart, the meter's own readings, and a forecast that changes all the time."""
    settings, chance = settings_at(minutes), np.random.default_rng(1)
    per_day = settings.clock.per_day
    for simulated in (False, True):
        store, books = await opened(hass, settings, simulated)
        fill(books, NOW, per_day, chance)
        await store.async_save_books(books)
        for index in range(NOW, NOW + per_day):
            books.outside_forecast_kwh.write(index, chance.random(per_day * 3 // 2))
            await close_interval(hass, store, books, index, chance)
            if not simulated:
                books.ledger.bits[index] = chance.random()
                store.async_save_soon(books)
                await hass.async_block_till_done()
        assert as_json((await opened(hass, settings, simulated))[1]) == as_json(books)
    print(f"{minutes} minutes: {written.total() / 1e6:.1f} MB", dict(written))
    assert 105 * per_day * 3 < written.total() < BOOKS_BYTES_A_DAY


@pytest.mark.parametrize("mode", ["active", "preview"])
async def test_a_running_entry_writes_only_what_is_new(hass, house, written, mode):
    entry = await start(house, mode, privacy={"interval_minutes": "5"})
    loop = entry.runtime_data.loop
    for run in (loop.real, loop.simulated):
        books, chance = run.controller.books, np.random.default_rng(2)
        for series in (*all_series(books.ledger), *all_series(books.bare_ledger)):
            series.write(int(house.now_s // 300) - 105 * 288, chance.random(105 * 288))
        await run.async_save()
    written.clear()
    await house.run(1800, step_s=60)
    assert written["latest_real"]
    assert bool(written["latest_simulated"]) == (mode == "preview")
    assert written.total() * 48 < BOOKS_BYTES_A_DAY / 2


@pytest.mark.parametrize("damage", ["", "{", '{"version": 1, "minor_version": 2, "data": [1]}'])
async def test_a_crash_and_any_one_damaged_file_lose_no_interval(hass, damage):
    settings, chance = settings_at(60), np.random.default_rng(3)
    store, books = await opened(hass, settings)
    index = NOW
    for kind in ("real", "spare", "recent_real", "recent_spare", "latest_real", "latest_spare"):
        for _ in range(20):
            await close_interval(hass, store, books, index := index + 1, chance)
        before = as_json(books)
        file(hass, kind).write_text(damage)
        store, books = await opened(hass, settings)
        assert as_json(books) == before, kind


async def test_a_crash_after_any_save_loses_nothing(hass):
    settings, chance = settings_at(60), np.random.default_rng(4)
    store, books = await opened(hass, settings, simulated=True)
    for index in range(NOW, NOW + 110):
        await close_interval(hass, store, books, index, chance)
        before = as_json(books)
        store, books = await opened(hass, settings, simulated=True)
        assert as_json(books) == before


async def test_what_a_full_disk_refused_comes_with_the_next_save(hass):
    settings, chance = settings_at(60), np.random.default_rng(5)
    store, books = await opened(hass, settings, simulated=True)
    for index in range(NOW, NOW + 120, 2):
        with patch.object(storage, "write_utf8_file_atomic", side_effect=WriteError):
            await close_interval(hass, store, books, index, chance)
        await close_interval(hass, store, books, index + 1, chance)
        assert as_json((await opened(hass, settings, simulated=True))[1]) == as_json(books)


async def test_changes_to_lost_books_are_not_applied_to_new_ones(hass):
    settings, chance = settings_at(60), np.random.default_rng(6)
    store, books = await opened(hass, settings, simulated=True)
    for index in range(NOW, NOW + 3):
        await close_interval(hass, store, books, index, chance)
    file(hass, "simulated").unlink()
    store, books = await opened(hass, settings, simulated=True)
    await store.async_save_books(books)
    assert as_json((await opened(hass, settings, simulated=True))[1]) == as_json(Books(settings))


def any_json(chance, depth):
    match chance.randrange(3 if depth else 1):
        case 1:
            return [any_json(chance, depth - 1) for _ in range(chance.randrange(4))]
        case 2:
            return {key: any_json(chance, depth - 1) for key in chance.sample("abc", 2)}
    return chance.choice([None, 0, 2.5, "", "text", [], {}])


async def test_data_of_any_shape_comes_back(hass):
    chance, journal = random.Random(7), Journal(hass, "entry", "real")
    for serial in range(1, 150):
        data = {key: any_json(chance, 3) for key in chance.sample("wxyz", 3)}
        await journal.async_write(Save(serial, json.dumps(data).encode()), saves_to_whole=40)
        await (again := Journal(hass, "entry", "real")).async_read()
        assert json.loads(again.last.json) == data
