import asyncio
from datetime import timedelta

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import SupportsResponse

from custom_components.meter_veil.outlook import actions
from custom_components.meter_veil.outlook.errors import SourceFault

from .providers import nord_pool, tibber
from .world import HOUR, TODAY, TOMORROW, at, failures, read, reader_of, value_at


def replace_action(hass, handler, domain="nordpool", name="get_prices_for_date"):
    hass.services.async_register(domain, name, handler, None, SupportsResponse.ONLY)


def days_asked(hass):
    return [call["date"] for call in hass.data.get("calls", [])]


async def test_readers_and_sides_share_one_call(home, freezer):
    entity_id = nord_pool(home, [TODAY])
    for _ in range(5):
        await read(reader_of(home, entity_id, export_price_entity=entity_id))
        freezer.tick(timedelta(minutes=10))
    assert days_asked(home) == [TODAY]


async def test_tomorrow_is_sought_each_quarter_hour_until_it_is_there(home, freezer):
    days = [TODAY]
    reader = reader_of(home, nord_pool(home, days))
    for minute in range(0, 120, 5):
        freezer.move_to(at(13) + timedelta(minutes=minute))
        days += [TOMORROW] * (minute == 20)
        await read(reader)
    assert days_asked(home) == [TODAY, TOMORROW, TOMORROW, TOMORROW]
    assert not reader.errors


async def test_an_action_that_raises_is_noted_and_left_alone(home, freezer, caplog):
    calls = []

    async def fail(call):
        calls.append(call)
        raise RuntimeError("no connection")

    reader = reader_of(home, nord_pool(home, []))
    replace_action(home, fail)
    for _ in range(3):
        await read(reader)
        freezer.tick(60)
    assert (set(reader.errors), len(calls)) == ({"import_price"}, 1)
    assert reader.errors["import_price"].fault is SourceFault.ACTION_FAILED
    assert caplog.text.count("no connection") == 1


async def test_a_failed_refresh_keeps_the_prices(home, freezer):
    calls = []

    async def fail(call):
        calls.append(call.data["date"])
        raise RuntimeError

    reader = reader_of(home, nord_pool(home, [TODAY]))
    await read(reader)
    replace_action(home, fail)
    freezer.tick(7 * HOUR)
    result = await read(reader_of(home, reader.entity_ids[0]))
    assert TODAY.isoformat() in calls
    assert value_at(result.outlook.import_price, at(20)) == pytest.approx(0.2)


async def test_an_action_that_hangs_is_given_up(home, monkeypatch):
    async def hang(call):
        await asyncio.Event().wait()

    monkeypatch.setattr(actions, "TIMEOUT_S", 0)
    reader = reader_of(home, nord_pool(home, []))
    replace_action(home, hang)
    assert await failures(reader) == {"import_price"}
    assert "TimeoutError" in str(reader.errors["import_price"])


@pytest.mark.parametrize("response", [{}, {"prices": None}, {"prices": {"Flat": "soon"}}])
async def test_an_odd_response_is_a_failure(home, response):
    async def respond(call):
        return response

    reader = reader_of(home, tibber(home, []))
    replace_action(home, respond, "tibber", "get_prices")
    assert await failures(reader) == {"import_price"}


async def test_a_provider_that_starts_late_is_read_at_once(home):
    reader = reader_of(home, nord_pool(home, [TODAY]))
    (entry,) = home.config_entries.async_entries("nordpool")
    entry.mock_state(home, ConfigEntryState.SETUP_IN_PROGRESS)
    assert await failures(reader) == {"import_price"}
    entry.mock_state(home, ConfigEntryState.LOADED)
    assert not await failures(reader)
    assert not reader.errors


async def test_old_answers_are_forgotten(home, freezer):
    reader = reader_of(home, nord_pool(home, [TODAY + timedelta(n) for n in range(9)]))
    for _ in range(9):
        await read(reader)
        freezer.tick(24 * HOUR)
    assert len(home.data["meter_veil_price_answers"]) <= 3
