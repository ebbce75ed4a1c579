"""Keeps today's format: `pytest tests/integration/stored/record.py`, once for each new version."""

import json

import numpy as np

from custom_components.meter_veil.store import MINOR_VERSION, VERSION
from tests.engine.world import household_kw

from ..common import choose, figure, real_books, start
from ..house import INTERVAL_S, family_load_kw
from . import FOLDER, store_path

FIGURES = (
    "leakage_today",
    "leakage_7_day_mean",
    "leakage_without_battery_today",
    "extra_cost_today",
    "extra_cost_7_day_mean",
    "budget_balance",
)


async def test_record(hass, house):
    folder = FOLDER / f"{VERSION}.{MINOR_VERSION}"
    folder.mkdir()  # a kept version is never made again
    house.load_kw = family_load_kw
    entry = await start(house, "preview")
    first = int(house.now_s // INTERVAL_S) - 48 * 8
    real_books(entry).net_load_kwh.write(first, np.array(household_kw(8)) / 2)
    preview = await hass.services.async_call(
        "meter_veil", "preview", {"budgets": [0.4]}, blocking=True, return_response=True
    )
    await house.run(8 * 3600, step_s=120)
    simulated_bits = figure(hass, "simulated_leakage_today")
    await choose(hass, "mode", "active")
    await house.run(12 * 3600, step_s=120)

    def stored(kind):
        return json.loads(store_path(hass, entry.entry_id, kind).read_text())

    files = {"driver": stored("driver")}  # while a hand-back is owed
    files["known"] = {
        "time_s": house.now_s,
        "figures": {name: figure(hass, name) for name in FIGURES},
        "simulated_leakage_today": simulated_bits,
        "preview_bits_per_day": preview["recommended"]["bits_per_day"],
        "writes_today": files["driver"]["data"]["writes"],
    }
    entry.runtime_data.loop.interlocks.lockouts.async_set_wrong_sign(True)
    await hass.services.async_call("meter_veil", "pause", {"duration": 3600}, blocking=True)
    await hass.config_entries.async_unload(entry.entry_id)
    files |= {kind: stored(kind) for kind in ("real", "simulated", "holds", "preview")}
    keys = ("entry_id", "title", "version", "minor_version", "data", "options")
    files["entry"] = {key: entry.as_dict()[key] for key in keys}
    for name, content in files.items():
        (folder / f"{name}.json").write_text(json.dumps(content) + "\n")
