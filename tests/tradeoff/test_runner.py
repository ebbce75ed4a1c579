"""The trade-off as an action, with its real process."""

import asyncio
from unittest.mock import patch

import numpy as np
import psutil
import pytest
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError, Unauthorized

from custom_components.meter_veil.engine.model.curve import Curve
from custom_components.meter_veil.tradeoff.past import async_read_past
from tests.engine.world import household_kw
from tests.integration.common import part, real_books, start
from tests.integration.house import INTERVAL_S


async def start_with_history(house, days, **changes):
    entry = await start(house, **changes)
    first = int(house.now_s // INTERVAL_S) - 48 * days
    real_books(entry).net_load_kwh.write(first, np.array(household_kw(days)) / 2)
    return entry


async def preview(hass, **data):
    return await hass.services.async_call(
        "meter_veil", "preview", data, blocking=True, return_response=True
    )


def workers():
    return [p for p in psutil.Process().children() if "worker.py" in "".join(p.cmdline())]


async def until_under_way(entry):
    moved, runner = asyncio.Event(), entry.runtime_data.tradeoff
    stop = runner.async_listen(lambda: runner.state["progress"] == 0 or moved.set())
    await moved.wait()
    stop()
    assert len(workers()) == 1


async def test_the_result_is_returned_and_kept_for_this_battery(hass, house, hass_storage):
    entry = await start_with_history(house, 9)
    books, writes = real_books(entry).dump(), list(house.writes)
    result = await preview(hass, days=8, budgets=[0.4])
    assert [(p["policy"], p["budget_per_day"]) for p in result["points"]] == [
        ("covering", 0.4),
        ("adaptive", 0.4),
    ]
    assert result["recommended"]["bits_per_day"] < result["bare_bits_per_day"] / 3
    assert (result["simulated"], result["averaged_days"]) == (True, 4)
    assert result["estimated_price_days"] == 0
    assert (real_books(entry).dump(), house.writes) == (books, writes)

    await hass.config_entries.async_reload(entry.entry_id)
    assert entry.runtime_data.tradeoff.state == {
        "progress": None,
        "problem": None,
        "result": result,
    }
    options = entry.options | {"battery": part("battery", capacity_kwh=5)}
    hass.config_entries.async_update_entry(entry, options=options)
    await hass.config_entries.async_reload(entry.entry_id)
    assert entry.runtime_data.tradeoff.state["result"] is None
    await hass.config_entries.async_remove(entry.entry_id)
    assert not [key for key in hass_storage if key.endswith(".preview")]


async def test_too_little_history_is_named(hass, house):
    entry = await start_with_history(house, 3)
    with pytest.raises(HomeAssistantError, match=r"known for 3\.0 days, and 7 are needed"):
        await preview(hass)
    assert entry.runtime_data.tradeoff.state["problem"]["key"] == "short_history"


@pytest.mark.parametrize("how", ["cancel", "unload"])
async def test_the_process_is_ended(hass, house, how):
    entry = await start_with_history(house, 28)
    running = asyncio.create_task(preview(hass))
    await until_under_way(entry)
    with pytest.raises(ServiceValidationError, match="already being worked out"):
        await preview(hass)
    if how == "cancel":
        await hass.services.async_call("meter_veil", "cancel_preview", blocking=True)
        assert set(entry.runtime_data.tradeoff.state.values()) == {None}
    else:
        await hass.config_entries.async_unload(entry.entry_id)
    with pytest.raises(HomeAssistantError, match="cancelled"):
        await running
    assert not workers()


async def test_control_goes_on_beside_a_process_that_hangs_and_then_dies(hass, house, caplog):
    entry = await start_with_history(house, 28)
    await hass.services.async_call("meter_veil", "preview", blocking=True)
    await until_under_way(entry)
    (worker,) = workers()
    worker.suspend()
    try:
        house.waits_for_tasks = False
        await house.run(2 * INTERVAL_S, step_s=60)
        assert not np.isnan(real_books(entry).ledger.bits[int(house.now_s // INTERVAL_S) - 1])
    finally:
        worker.kill()
    await hass.async_block_till_done(wait_background_tasks=True)
    assert entry.runtime_data.tradeoff.state["problem"] == {"key": "failed"}
    assert "exit status -9" in caplog.text
    assert house.forced


@pytest.mark.parametrize("action", ["preview", "cancel_preview"])
async def test_only_an_administrator_may(hass, house, hass_read_only_user, action):
    await start(house)
    context = Context(user_id=hass_read_only_user.id)
    with pytest.raises(Unauthorized):
        await hass.services.async_call("meter_veil", action, blocking=True, context=context)


async def test_the_finest_load_is_taken_and_older_prices_are_estimated(hass, house):
    midnight_s = house.now_s
    slots = [
        {"start": f"2027-01-11T{hour:02}:00:00+00:00", "price": hour / 100} for hour in range(24)
    ]
    hass.states.async_set("sensor.price", 0, {"unit_of_measurement": "EUR/kWh", "prices": slots})
    entry = await start(
        house, prices={"import_tariff": None, "import_price_entity": "sensor.price"}
    )
    real_books(entry).net_load_kwh.write(int(midnight_s // INTERVAL_S) - 3, np.array([1.0, 2, 3]))
    edges_s = midnight_s + 300.0 * np.arange(-24, 1)
    recorded = Curve.from_edges(edges_s, np.array([9.0] * 18 + [1, 2, 3, 4, 5, 6]))
    with patch(
        "custom_components.meter_veil.tradeoff.past.async_net_load_history", return_value=recorded
    ):
        past = await async_read_past(hass, entry, entry.runtime_data.shown_controller, house.now_s)
    expected_kw = [9] * 6 + [2] * 6 + [4] * 6 + [1, 2, 3, 4, 5, 6]
    assert past.recording.net_load_kw.values.tolist() == expected_kw
    assert past.prices_known_from_s == midnight_s
    old_s = midnight_s - 20 * 86400 + 3600 * np.arange(5.0, 8)
    assert past.recording.import_price.means(old_s).tolist() == [0.05, 0.06]


async def test_no_other_package_stands_in_for_the_engine(hass, house, tmp_path, monkeypatch):
    for name in ("engine", "meter_veil_engine"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('the wrong engine')")
    monkeypatch.syspath_prepend(tmp_path)
    await start_with_history(house, 7)
    result = await preview(hass, days=7, budgets=[0.4])
    assert len(result["points"]) == 2
