"""No source that hangs keeps the entry at `starting`."""

import asyncio
from unittest.mock import patch

import pytest

from custom_components.meter_veil.control import outlook_updates as feeds
from custom_components.meter_veil.outlook.price_history import PriceHistory
from custom_components.meter_veil.outlook.reader import OutlookReader
from custom_components.meter_veil.outlook.solar import SolarFeed

from ..common import PARTS


async def hang(*_):
    await asyncio.Event().wait()


@pytest.mark.parametrize("stuck", [(PriceHistory, "async_curve"), (OutlookReader, "async_read")])
async def test_prices_that_hang_raise_a_notice(site, stuck):
    site.show("sensor.price", 0.2, "EUR/kWh")
    prices = {"import_price_entity": "sensor.price"}
    with patch.object(*stuck, hang), patch.dict(PARTS, prices=prices):
        await site.open()
        await site.run(40)
        assert site.status == "no_prices"
        await site.run(960, step_s=60)
        assert site.notices == {"no_plan"}
        assert site.is_restored


async def test_prices_come_once_their_source_answers_again(site):
    site.show("sensor.price", 0.2, "EUR/kWh")
    with patch.dict(PARTS, prices={"import_price_entity": "sensor.price"}):
        with patch.object(PriceHistory, "async_curve", hang):
            await site.open()
            await site.run(60)
        await site.run(960, step_s=60)
    assert site.status == "stand_in_prices"
    assert not site.notices


async def test_a_forecast_that_hangs_is_planned_without(site):
    prices = PARTS["prices"] | {"solar_forecast_entities": ["sensor.sun"]}
    with patch.object(SolarFeed, "async_read", hang), patch.dict(PARTS, prices=prices):
        await site.open()
        await site.run(40)
        assert site.status == "forecast_missing"


async def test_a_history_that_hangs_is_planned_without(site, caplog):
    with patch.object(feeds, "async_net_load_history", hang):
        await site.open()
        await site.run(40)
    assert site.status == "cold_start"
    assert "Starting without the load's history" in caplog.text
