"""Every kept format opens whole, and no newer one is touched."""

import json

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.meter_veil.config_flow import MeterVeilConfigFlow
from custom_components.meter_veil.store import MINOR_VERSION, VERSION

from ..common import choose, figure, sensor, status
from . import FOLDER, KINDS, read, store_path

TODAY = f"{VERSION}.{MINOR_VERSION}"
VERSIONS = [path.parent.name for path in FOLDER.glob("*/entry.json")]
NEWER = [{"version": 99}, {"minor_version": 99}]


def install(house, version=TODAY, **changes):
    """Lay out a kept entry and its files, with changes to the top level of any."""
    house.freezer.move_to(dt_util.utc_from_timestamp(read(version, "known")["time_s"]))
    entry = MockConfigEntry(
        domain="meter_veil", **read(version, "entry") | changes.get("entry", {})
    )
    entry.add_to_hass(house.hass)
    for kind in KINDS:
        path = store_path(house.hass, entry.entry_id, kind)
        path.parent.mkdir(exist_ok=True)
        path.write_text(json.dumps(read(version, kind) | changes.get(kind, {})))
    return entry


async def set_up(house, entry):
    await house.hass.config_entries.async_setup(entry.entry_id)
    await house.run(4, step_s=2)


def texts(hass, entry):
    return {kind: store_path(hass, entry.entry_id, kind).read_text() for kind in KINDS}


def test_todays_format_is_kept():
    entry = read(TODAY, "entry")
    assert entry["version"] == MeterVeilConfigFlow.VERSION
    assert entry["minor_version"] == MeterVeilConfigFlow.MINOR_VERSION


@pytest.mark.parametrize("version", VERSIONS)
async def test_a_kept_entry_opens_whole(hass, house, version):
    entry, known = install(house, version), read(version, "known")
    house.show_setpoint(2500)  # as a crash left it
    await set_up(house, entry)

    assert entry.state is ConfigEntryState.LOADED
    assert (entry.version, entry.minor_version) == (VERSION, MINOR_VERSION)
    assert (entry.data, entry.options) == tuple(
        read(version, "entry")[k] for k in ("data", "options")
    )
    assert {name: figure(hass, name) for name in known["figures"]} == pytest.approx(
        known["figures"], abs=2e-4
    )
    loop = entry.runtime_data.loop
    for kind, run in (("real", loop.real), ("simulated", loop.simulated)):
        kept = read(version, kind)["data"]["books"]
        books = json.loads(json.dumps(run.controller.books.dump()))
        # Prices are read anew at a start.
        for name in kept.keys() - {"import_prices", "export_prices"}:
            if name == "account":  # which has gained the peak
                books[name] = {key: books[name][key] for key in kept[name]}
            assert books[name] == kept[name], (kind, name)

    assert house.writes == [30]
    assert figure(hass, "battery_writes_today") == known["writes_today"] + 1
    assert status(hass) == "wrong_sign"
    result = entry.runtime_data.tradeoff.state["result"]
    assert result["recommended"]["bits_per_day"] == known["preview_bits_per_day"]

    await choose(hass, "mode", "preview")
    paused_until = sensor(hass, "status").attributes["paused_until"]
    assert paused_until.timestamp() == pytest.approx(known["time_s"] + 3600, abs=1)
    name = "simulated_leakage_today"
    assert figure(hass, name) == pytest.approx(known[name], abs=2e-4)


@pytest.mark.parametrize("newer", NEWER)
@pytest.mark.parametrize("kind", KINDS)
async def test_a_newer_store_is_refused_and_left_untouched(hass, house, kind, newer):
    entry = install(house, **{kind: newer})
    before = texts(hass, entry)
    house.show_setpoint(2500)
    await set_up(house, entry)
    assert entry.state is ConfigEntryState.SETUP_ERROR
    assert entry.error_reason_translation_key == "newer_store"
    assert entry.error_reason_translation_placeholders["file"].endswith(kind)
    # Without its record the owner's value is unknown, and the battery is still not left forced.
    assert house.writes == [0 if kind == "driver" else 30]
    await hass.async_stop(force=True)
    changed = {name for name, text in texts(hass, entry).items() if text != before[name]}
    assert changed <= {"driver"} - {kind}


@pytest.mark.parametrize("newer", NEWER)
async def test_a_newer_entry_is_refused_and_left_untouched(hass, house, newer):
    entry = install(house, entry=newer)
    stored, before = entry.as_dict(), texts(hass, entry)
    house.show_setpoint(2500)
    await set_up(house, entry)
    assert entry.state is ConfigEntryState.MIGRATION_ERROR
    assert house.writes == [30]  # but its battery is handed back
    assert entry.as_dict() == stored
    assert {name for name, text in texts(hass, entry).items() if text != before[name]} <= {"driver"}


@pytest.mark.parametrize("damage", [{"data": [1]}, {"data": {}}, {"version": 0}])
@pytest.mark.parametrize("kind", KINDS)
async def test_no_damaged_store_keeps_the_entry_from_starting(house, kind, damage):
    entry = install(house, **{kind: damage})
    await set_up(house, entry)
    assert entry.state is ConfigEntryState.LOADED


async def test_removal_leaves_no_file_not_even_a_corrupt_one(hass, house):
    entry = install(house)
    for kind in KINDS:
        store_path(hass, entry.entry_id, kind).write_text("{")
    await set_up(house, entry)
    await hass.config_entries.async_remove(entry.entry_id)
    assert list(store_path(hass, "", "").parent.glob("meter_veil.*")) == []
