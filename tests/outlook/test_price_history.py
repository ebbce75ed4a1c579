"""An entity that gives only the current price."""

import asyncio
from datetime import timedelta

import numpy as np
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.meter_veil.engine.bookkeeping.prices import PriceBook
from custom_components.meter_veil.engine.model.clock import MeterClock
from custom_components.meter_veil.outlook import price_history

from .world import HOUR, NOON, TOMORROW, ZONE, at, publish, read, reader_of, value_at

DAY = 24 * HOUR


async def live_through(hass, freezer, changes):
    for time, state, unit in changes:
        freezer.move_to(time)
        publish(hass, "sensor.price", unit, state)
    await async_wait_recording_done(hass)


async def test_the_recorder_gives_the_engine_its_pattern_at_once(recorder_mock, home, freezer):
    home.config.currency = "GBP"
    days = [(0, "p/kWh", "10", "40"), (1, "£/kWh", "0.1", "0.4")]
    await live_through(
        home,
        freezer,
        [
            (at(hour) + n * DAY, state, unit)
            for n, unit, low, high in days
            for hour, state in ((13, low), (18, high), (19, low))
        ],
    )
    now = NOON + 2 * DAY
    freezer.move_to(now)

    result = await read(reader_of(home, "sensor.price"))

    clock = MeterClock(60, ZONE)
    book, index = PriceBook(clock), clock.index(now.timestamp())
    book.learn(index, result.outlook.import_price)
    assert book.expected(range(index + 5, index + 8)) == pytest.approx([0.1, 0.4, 0.1])


async def test_history_cut_off_by_the_limit_is_not_stretched(
    recorder_mock, home, freezer, monkeypatch
):
    monkeypatch.setattr(price_history, "_MAX_CHANGES", 2)
    await live_through(home, freezer, [(at(h), str(h), "c/kWh") for h in range(13, 18)])
    freezer.tick(60)
    curve = (await read(reader_of(home, "sensor.price"))).outlook.import_price
    values = [value_at(curve, at(hour)) for hour in (13, 15, 17)]
    assert values == pytest.approx([0.13, np.nan, 0.17], nan_ok=True)


async def test_a_broken_recorder_leaves_the_current_price(recorder_mock, home, monkeypatch):
    monkeypatch.setattr(
        price_history.history, "state_changes_during_period", lambda *_, **__: 1 / 0
    )
    result = await read(reader_of(home, publish(home, "sensor.price", "€/kWh")))
    assert value_at(result.outlook.import_price, NOON) == 0.16


async def test_the_price_holds_to_the_interval_end_and_an_outage_is_a_gap(home, freezer):
    reader = reader_of(home, "sensor.price", interval_minutes=15)
    for minute, state in ((0, "0.2"), (15, "unavailable"), (32, "0.3")):
        freezer.move_to(at(12, minute))
        publish(home, "sensor.price", "€/kWh", state)
        curve = (await read(reader)).outlook.import_price
    values = [value_at(curve, at(12, minute)) for minute in (5, 20, 44, 45)]
    assert values == pytest.approx([0.2, np.nan, 0.3, np.nan], nan_ok=True)


async def test_a_price_that_has_not_changed_for_weeks_is_still_known(home, freezer):
    reader = reader_of(home, "sensor.price")
    for state in ("0.2", "0.25"):
        publish(home, "sensor.price", "€/kWh", state)
        await read(reader)
        freezer.tick(timedelta(days=20))
    result = await read(reader)
    assert value_at(result.outlook.import_price, at(0, day=TOMORROW) + 35 * DAY) == 0.25


async def test_a_slow_recorder_leaves_the_current_price_until_it_answers(
    recorder_mock, home, freezer, monkeypatch, caplog
):
    answer = home.loop.create_future()
    reader = reader_of(home, publish(home, "sensor.price", "€/kWh"))
    with monkeypatch.context() as patch:
        patch.setattr(recorder_mock, "async_add_executor_job", lambda *_: answer)
        reading = asyncio.create_task(read(reader))
        while not reading.done():
            await asyncio.sleep(0)
            freezer.tick(1)
    assert value_at(reading.result().outlook.import_price, NOON) == 0.16
    assert "The recorder is slow" in caplog.text

    answer.set_result({(NOON - DAY).timestamp(): 0.3})
    assert value_at((await read(reader)).outlook.import_price, NOON - HOUR) == 0.3
