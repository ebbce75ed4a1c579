"""The meter's own readings, under a clock that was wrong."""

import time

import pytest

from custom_components.meter_veil.engine.model.request import fixed_power

from .test_brands import asking


@pytest.mark.parametrize("wrong_s", [30 * 86_400, 7200, -7200])
async def test_readings_go_on_once_the_clock_is_right_again(site, wrong_s):
    site.on_pass = lambda _: site.show("sensor.meter", round(100 + site.import_kwh, 3), "kWh")
    with asking(fixed_power(0.0)):
        await site.open(sensors={"meter_import": ["sensor.meter"]})
        site.freezer.tick(wrong_s)
        await site.run(120, 60)
        site.freezer.tick(-wrong_s)
        await site.run(3600, 60)
    controller = site.loop.real.controller
    last = controller.settings.clock.index(time.time()) - 1
    assert controller.books.ledger.reading(last) == (10, 0)
