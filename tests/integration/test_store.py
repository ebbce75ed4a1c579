"""What survives a restart, on real files."""

import json
import logging
from pathlib import Path
from unittest.mock import patch

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import storage
from homeassistant.util.file import WriteError

from custom_components.meter_veil.control.books_store import BooksStore
from custom_components.meter_veil.store import MINOR_VERSION, EntryStore

from .common import choose, figure, part, real_books, sensor, set_budget, start
from .real_files import hass_config_dir, hass_storage  # noqa: F401


@pytest.fixture
async def entry(house):
    entry = await start(house)
    await house.run(5500, step_s=100)
    return entry


def files(hass, entry, ending="*"):
    return sorted(Path(hass.config.path(".storage")).glob(f"meter_veil.{entry.entry_id}.{ending}"))


async def restart(house, entry, edit=None):
    await house.hass.config_entries.async_unload(entry.entry_id)
    (path,) = files(house.hass, entry, "real")
    if edit:
        path.write_text(edit(json.loads(path.read_text())))
    text = path.read_text()
    await house.hass.config_entries.async_setup(entry.entry_id)
    await house.run(20)
    return text


async def test_books_are_on_disk_soon_after_an_interval_closes(hass, entry):
    store = BooksStore(hass, entry.entry_id, simulated=False)
    stored = await store.async_load_books(entry.runtime_data.settings)
    assert stored.ledger.dump() == real_books(entry).ledger.dump()
    assert {path.stat().st_mode & 0o077 for path in files(hass, entry)} == {0}


async def test_a_write_tells_whether_it_reached_the_disk(hass):
    store = EntryStore(hass, "entry", "driver")
    for data in ({"found": (1, 2)}, {"found": (3,)}):  # without a file, then over an older one
        with patch.object(storage, "write_utf8_file_atomic", side_effect=WriteError):
            assert not await store.async_write(data)
        assert await store.async_write(data)
    assert not await store.async_write({"found": object()})


async def test_books_of_format_1_1_open_whole(house, entry):
    def as_1_1(stored):
        return json.dumps(stored | {"minor_version": 1, "data": {"books": stored["data"]["books"]}})

    ledger = real_books(entry).ledger.dump()
    await house.hass.config_entries.async_unload(entry.entry_id)
    for path in (*files(house.hass, entry, "*_*"), *files(house.hass, entry, "spare")):
        path.unlink()
    await restart(house, entry, as_1_1)
    assert real_books(entry).ledger.dump() == ledger


async def test_books_and_choices_survive(hass, house, entry):
    await choose(hass, "policy", "adaptive")
    await set_budget(hass, 0.8)
    await choose(hass, "mode", "off")
    names = ("leakage_today", "extra_cost_today", "budget_balance")
    before = [figure(hass, name) for name in names]
    await restart(house, entry)
    assert [figure(hass, name) for name in names] == pytest.approx(before, abs=2e-4)
    assert hass.states.get("select.meter_veil_mode").state == "off"
    assert hass.states.get("select.meter_veil_policy").state == "adaptive"
    assert hass.states.get("number.meter_veil_daily_budget").state == "0.8"


async def test_the_simulated_battery_goes_on_from_its_own_charge(hass, house):
    house.target, house.stored_kwh = "battery", 1.0
    entry = await start(house, "preview")
    await house.run(5400, step_s=100)
    bits = figure(hass, "simulated_leakage_today")
    books = entry.runtime_data.loop.simulated.controller.books
    left_kwh = list(books.stored_kwh.dump().values())[-1][-1]
    assert left_kwh > house.stored_kwh + 0.3
    await restart(house, entry)
    assert figure(hass, "simulated_leakage_today") == pytest.approx(bits, abs=2e-4)
    step = entry.runtime_data.loop.simulated.controller.course(house.now_s)[0]
    gained_kwh = step.grid_kwh - step.net_load_kwh
    assert step.stored_kwh - gained_kwh == pytest.approx(left_kwh, abs=0.15)


@pytest.mark.parametrize(
    "edit",
    [
        lambda stored: json.dumps(stored)[:200],
        lambda stored: json.dumps(stored["data"]),
        lambda stored: json.dumps([stored]),
        lambda stored: json.dumps(stored | {"version": 0}),
        lambda stored: json.dumps(stored).replace('"balance"', '"other"'),
    ],
    ids=["cut short", "no envelope", "a list", "no such version", "a key is missing"],
)
async def test_a_damaged_store_is_set_aside_and_its_spare_is_used(hass, house, entry, edit):
    bits = figure(hass, "leakage_today")
    damaged = await restart(house, entry, edit)
    assert house.forced
    assert figure(hass, "leakage_today") == pytest.approx(bits, abs=2e-4)
    assert [path.read_text() for path in files(hass, entry, "real.*")] == [damaged]
    await hass.config_entries.async_remove(entry.entry_id)
    assert files(hass, entry) == []
    assert not house.forced


async def test_books_for_another_interval_are_set_aside(hass, house, entry, caplog):
    options = entry.options | {"privacy": part("privacy", interval_minutes="15")}
    hass.config_entries.async_update_entry(entry, options=options)
    old = await restart(house, entry)
    assert sensor(hass, "leakage_today").state == "unknown"
    assert house.forced
    assert [path.read_text() for path in files(hass, entry, "real.*")] == [old]
    warned = [record for record in caplog.records if record.levelno >= logging.WARNING]
    assert [record.message for record in warned if "books" in record.message] == []


@pytest.mark.parametrize("damage", ["{", "[1]"], ids=["set aside by core", "by us"])
async def test_what_is_set_aside_is_deleted_after_30_days(hass, house, entry, damage):
    await restart(house, entry, lambda _: damage)
    (by_hand := Path(f"{files(hass, entry, 'real')[0]}.bak")).write_text("the owner's")
    house.freezer.tick(30 * 86400)
    await restart(house, entry)
    assert len(files(hass, entry, "real.*")) == 2
    house.freezer.tick(86400)
    await restart(house, entry)
    assert files(hass, entry, "real.*") == [by_hand]


@pytest.mark.parametrize("newer", [{"version": 2}, {"minor_version": MINOR_VERSION + 1}])
async def test_a_newer_store_is_refused_and_left_untouched(hass, house, entry, newer):
    text = await restart(house, entry, lambda stored: json.dumps(stored | newer))
    assert entry.state is ConfigEntryState.SETUP_ERROR
    assert entry.error_reason_translation_key == "newer_store"
    assert not house.forced
    await hass.async_stop(force=True)
    assert [path.read_text() for path in files(hass, entry, "real*")] == [text]


async def test_shutdown_saves_the_books(hass, house, entry):
    (path,) = files(hass, entry, "real")
    path.unlink()
    await hass.async_stop(force=True)
    assert json.loads(path.read_text())["data"]["books"]["ledger"]["bits"]
