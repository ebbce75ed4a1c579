from unittest.mock import patch

import pytest

from tests.integration.common import figure, set_budget, start
from tests.integration.house import CHARGE, INTERVAL_S, family_load_kw
from tests.tradeoff.test_runner import start_with_history, until_under_way, workers

CHANGES = [
    ("choose", {"budget_per_day": 9, "policy": "cheapest"}),
    ("preview/start", {}),
    ("preview/cancel", {}),
]


async def ask(socket, name, **fields):
    await socket.send_json_auto_id({"type": f"meter_veil/{name}", **fields})
    return await socket.receive_json()


async def events(house, socket):
    """Return all that has been sent so far."""
    await house.settle()
    await socket.send_json_auto_id({"type": "ping"})
    found = []
    while (message := await socket.receive_json())["type"] != "pong":
        found.append(message["event"])
    return found


async def first_view(house, socket):
    assert (await ask(socket, "subscribe"))["success"]
    return (await events(house, socket))[-1]["view"]


async def test_today_is_what_the_house_and_its_meter_did(hass, house, connect):
    house.load_kw = family_load_kw
    first = int(house.now_s // INTERVAL_S)
    await start(house)
    await house.run(3 * INTERVAL_S, step_s=30)
    view = await first_view(house, await connect())
    today, headline = view["today"], view["headline"]

    assert (today["start_s"], today["closed"], len(today["bits"])) == (first * INTERVAL_S, 3, 48)
    for n in (1, 2):
        assert today["load_kw"][n] == pytest.approx(2 * house.load_kwh[first + n], abs=0.01)
        assert today["import_kw"][n] == pytest.approx(2 * house.import_kwh[first + n], abs=0.05)
    assert today["charge_percent"][2] == pytest.approx(10 * house.stored_kwh, abs=0.5)
    assert today["price"] == [0.1] * 14 + [0.25] * 34
    assert None not in today["import_kw"][3:]
    assert today["bits"][3:] == [None] * 45
    assert (headline["days"], headline["simulated"]) == (None, False)
    assert headline["bits"] == pytest.approx(figure(hass, "leakage_today"), abs=0.01)


async def test_a_day_before_the_set_up_is_unknown_and_not_zero(house, connect):
    entry = await start(house)
    day = (await ask(await connect(), "day", entry_id=entry.entry_id, days_ago=2))["result"]
    assert day["start_s"] == house.now_s // 86400 * 86400 - 2 * 86400
    assert day["import_kw"] == day["load_kw"] == day["bits"] == [None] * 48


async def test_preview_mode_shows_the_simulation_and_says_so(house, connect):
    await start(house, "preview")
    view = await first_view(house, await connect())
    assert view["headline"]["simulated"]
    assert view["headline"]["bits"] is None
    assert None not in view["today"]["import_kw"]  # only the simulation has a plan


async def test_a_subscription_follows_its_entry_through_its_life(hass, house, connect):
    socket = await connect()
    entry = await start(house)
    await first_view(house, socket)
    await set_budget(hass, 0.7)
    assert (await events(house, socket))[-1]["view"]["headline"]["budget_per_day"] == 0.7

    await hass.config_entries.async_unload(entry.entry_id)
    assert (await events(house, socket))[-1] == {"problem": "not_loaded"}
    await hass.config_entries.async_setup(entry.entry_id)
    house.break_sensor(CHARGE, "unavailable", "%")
    await house.run(10)
    assert (await events(house, socket))[-1]["view"]["faulty_entity_id"] == CHARGE

    await socket.send_json_auto_id({"type": "unsubscribe_events", "subscription": 1})
    assert (await socket.receive_json())["success"]
    await set_budget(hass, 0.8)
    assert await events(house, socket) == []

    await first_view(house, socket)
    await hass.config_entries.async_remove(entry.entry_id)
    assert (await events(house, socket))[-1] == {"problem": "not_set_up"}
    await ask(socket, "subscribe", entry_id=entry.entry_id)
    assert await events(house, socket) == [{"problem": "not_found"}]


async def test_a_new_plan_is_sent_without_waiting_for_the_next_interval(hass, house, connect):
    entry = await start(house)
    socket = await connect()
    before = (await first_view(house, socket))["today"]["import_kw"]
    entry.runtime_data.async_choose(budget_per_day=0)
    await house.run(4, step_s=2)
    assert (await events(house, socket))[-1]["view"]["today"]["import_kw"] != before


async def test_a_card_is_told_when_its_figures_cannot_be_worked_out(hass, house, connect):
    await start(house)
    socket = await connect()
    await first_view(house, socket)
    with patch("custom_components.meter_veil.card.view.live_day", side_effect=ArithmeticError):
        await set_budget(hass, 0.7)
        assert (await events(house, socket))[-1] == {"problem": "failed"}
    await set_budget(hass, 0.8)
    assert "view" in (await events(house, socket))[-1]


async def test_an_administrator_chooses_within_bounds(hass, house, connect):
    entry = await start(house)
    socket, ours = await connect(), {"entry_id": entry.entry_id}
    for bad in (-1, "nan", "inf", "much", None):
        assert not (await ask(socket, "choose", **ours, budget_per_day=bad))["success"]
    assert not (await ask(socket, "choose", **ours, policy="other"))["success"]
    assert not (await ask(socket, "choose", entry_id="absent", budget_per_day=1))["success"]
    assert hass.states.get("number.meter_veil_daily_budget").state == "0.5"

    assert (await ask(socket, "choose", **ours, budget_per_day=0.25, policy="adaptive"))["success"]
    assert hass.states.get("number.meter_veil_daily_budget").state == "0.25"
    assert hass.states.get("select.meter_veil_policy").state == "adaptive"


async def test_an_administrator_starts_and_cancels_the_preview(house, connect):
    entry = await start_with_history(house, 28)
    socket = await connect()
    assert (await ask(socket, "preview/start", entry_id=entry.entry_id))["success"]
    await until_under_way(entry)
    assert (await ask(socket, "preview/cancel", entry_id=entry.entry_id))["success"]
    assert entry.runtime_data.tradeoff.state["progress"] is None
    assert not workers()


@pytest.mark.parametrize("group", ["system-users", "system-read-only"])
async def test_other_users_look_and_change_nothing(hass, house, connect, group):
    entry = await start(house)
    socket, options = await connect(group), dict(entry.options)
    for name, fields in CHANGES:
        answer = await ask(socket, name, entry_id=entry.entry_id, **fields)
        assert answer["error"]["code"] == "unauthorized"
    assert (await ask(socket, "day", entry_id=entry.entry_id, days_ago=1))["success"]
    assert (await first_view(house, socket))["policy"] == "covering"
    assert entry.options == options
    assert set(entry.runtime_data.tradeoff.state.values()) == {None}


async def test_every_command_is_covered_above(hass, house):
    await start(house)
    ours = {name for name in hass.data["websocket_api"] if name.startswith("meter_veil/")}
    assert ours == {f"meter_veil/{name}" for name in ("subscribe", "day", *dict(CHANGES))}


async def test_a_user_who_may_read_no_sensor_sees_nothing(house, connect):
    entry = await start(house)
    socket = await connect(None)
    assert (await ask(socket, "subscribe"))["error"]["code"] == "unauthorized"
    answer = await ask(socket, "day", entry_id=entry.entry_id, days_ago=0)
    assert answer["error"]["code"] == "unauthorized"


@pytest.mark.parametrize("per_phase", [True, False, None])
async def test_a_meter_that_counts_each_phase_is_a_lasting_caveat(hass, house, connect, per_phase):
    await start(house, privacy={"per_phase": per_phase})
    view = await first_view(house, await connect())
    status = hass.states.get(view["status_entity_id"])
    assert view["per_phase"] is bool(per_phase)
    assert ("per_phase" in status.attributes["also"]) is bool(per_phase)


async def test_a_first_view_compares_nothing_and_a_fault_is_named(hass, house, connect):
    await start(house)
    view = await first_view(house, await connect())
    assert not view["headline"]["settled"]
    assert view["headline"]["observer"]["blindness"] == "too_short"

    house.break_sensor(CHARGE, "unavailable")
    await house.run(300)
    view = await first_view(house, await connect())
    assert (view["faulty_entity_id"], view["statuses"]) == (CHARGE, ["state_of_charge_unavailable"])
