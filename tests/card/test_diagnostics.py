"""The diagnostics, and the action that returns the plan which they can reproduce."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.json import json_dumps

from custom_components.meter_veil.diagnostics import async_get_config_entry_diagnostics
from custom_components.meter_veil.status import Status
from meter_veil.engine.reporting import snapshot
from tests.integration.common import choose, figure, real_books, start
from tests.integration.house import GRID, INTERVAL_S, SETPOINT, family_load_kw
from tests.integration.test_journal import fill
from tests.tradeoff.test_runner import preview, start_with_history

CONSENT = "switch.meter_veil_history_in_next_diagnostics"


async def download(hass, entry):
    return json.loads(json_dumps(await async_get_config_entry_diagnostics(hass, entry)))


def filled_series(data, path=""):
    """Yield the name of every series that holds a value."""
    if isinstance(data, dict):
        if any(key.isdigit() for key in data):
            yield path
        for key, value in data.items():
            yield from filled_series(value, key)


async def get_plan(hass):
    return await hass.services.async_call(
        "meter_veil", "get_plan", blocking=True, return_response=True
    )


@pytest.fixture
async def entry(house):
    house.load_kw = family_load_kw
    entry = await start(house, prices={"export_tariff": "0.05"})
    await house.run(3 * INTERVAL_S, step_s=60)
    return entry


async def test_by_default_they_hold_prices_and_nothing_of_the_household(hass, house, entry):
    data = await download(hass, entry)
    assert set(filled_series(data)) == {"import_prices", "export_prices"}
    assert data["snapshot"]["books"]["account"]["hindsight"] == [0, 0, []]
    assert GRID not in str(data)
    assert SETPOINT not in str(data)
    assert data["setup"]["prices"]["export_tariff"] == "0.05"
    assert len(snapshot.solve(data["snapshot"]).course(house.now_s)) == 48


async def test_by_default_they_are_the_same_whatever_the_household_did(hass, house, entry):
    before = await download(hass, entry)
    books, coordinator = real_books(entry), entry.runtime_data
    prices = books.import_prices, books.export_prices
    books.import_prices = books.export_prices = None
    fill(books, int(house.now_s // INTERVAL_S), 48, np.random.default_rng(1))
    books.import_prices, books.export_prices = prices
    books.account.balance, books.account.overdrawn = -3.21, True
    telling = "hiding overdrawn budget_out_of_reach correction uncovered astray allowance_spent"
    situation = coordinator.data.situation
    statuses = *map(Status, telling.split()), *situation.statuses
    coordinator.data = replace(coordinator.data, situation=replace(situation, statuses=statuses))
    assert await download(hass, entry) == before
    assert "cold_start" in before["statuses"]


async def test_the_previews_result_needs_consent(hass, house):
    entry = await start_with_history(house, 7)
    result = await preview(hass, days=7, budgets=[0.4])
    hidden = {"progress": None, "problem": None, "result": "**REDACTED**"}
    assert (await download(hass, entry))["preview"] == hidden
    await hass.services.async_call("switch", "turn_on", {"entity_id": CONSENT}, blocking=True)
    assert (await download(hass, entry))["preview"]["result"] == result


async def test_the_consent_and_the_docs_name_the_days_that_are_shared(hass, house, entry):
    page = 84 * 48 // 8  # the ledger holds most when its newest page is full
    end = (int(house.now_s // INTERVAL_S) // page + 1) * page
    fill(real_books(entry), end, 48, np.random.default_rng(1))
    await hass.services.async_call("switch", "turn_on", {"entity_id": CONSENT}, blocking=True)
    levels = (await download(hass, entry))["snapshot"]["books"]["bare_ledger"]["levels"]
    days = f"{sum(map(len, levels.values())) // 48} days"
    assert days in hass.states.get(CONSENT).name
    for page in ("privacy", "troubleshooting"):
        assert days in (Path(__file__).parents[2] / "docs" / f"{page}.md").read_text()


async def test_with_consent_the_plan_is_solved_again_and_the_consent_lapses(hass, house, entry):
    await hass.services.async_call("switch", "turn_on", {"entity_id": CONSENT}, blocking=True)
    data = await download(hass, entry)
    live = entry.runtime_data.shown_controller.plan_job(house.now_s).run()
    again = snapshot.solve(data["snapshot"]).plan
    np.testing.assert_allclose(again.values, live.values, rtol=1e-3, atol=1e-2)

    assert "net_load_kwh" in set(filled_series(data))
    assert hass.states.get(CONSENT).state == "off"
    assert "net_load_kwh" not in set(filled_series(await download(hass, entry)))


async def test_an_entry_that_is_not_loaded_still_has_its_set_up(hass, house):
    entry = await start(house)
    await hass.config_entries.async_unload(entry.entry_id)
    assert set(await download(hass, entry)) == {"setup"}


async def test_the_action_returns_the_plan_while_there_is_one(hass, house):
    await start(house)
    plan = json.loads(json.dumps(await get_plan(hass)))
    first, *_, last = plan["intervals"]
    assert (plan["simulated"], plan["policy"], len(plan["intervals"])) == (False, "covering", 48)
    assert (first["start"], last["end"]) == (
        "2027-01-11T00:00:00+00:00",
        "2027-01-12T00:00:00+00:00",
    )
    assert first["request_kw"] == figure(hass, "request")
    assert (first["import_price"], last["import_price"]) == (0.1, 0.25)

    await choose(hass, "mode", "off")
    with pytest.raises(HomeAssistantError, match="There is no plan"):
        await get_plan(hass)


async def test_a_plan_that_has_run_out_is_not_returned(hass, house):
    await start(house)
    house.freezer.tick(9 * 3600)  # as after a stall, before the loop has had a turn
    with pytest.raises(HomeAssistantError, match="There is no plan"):
        await get_plan(hass)


async def test_the_owners_actions_are_left_out_also_when_one_stands_alone(hass, house):
    action = {"action": "input_number.set_value", "data": {"token": "secret"}}
    sequences = dict.fromkeys(("charge", "discharge", "idle"), action) | {"release": [action]}
    unused = dict.fromkeys(("entity_id", "target", "invert"))
    entry = await start(house, "off", control={"kind": "actions", **unused, **sequences})
    assert "secret" not in str(await download(hass, entry))
