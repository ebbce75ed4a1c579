"""A car in the closed loop, with and without a sensor of its own."""

import pytest

from .common import real_books, start, statuses
from .house import INTERVAL_S

CAR = "sensor.car"
NAMED = {"sensors": {"large_load_power": CAR}, "prices": {"import_tariff": "0.25"}}


def show_car(house, state):
    house.hass.states.async_set(CAR, state, {"unit_of_measurement": "kW"})


@pytest.mark.parametrize("mode", ["active", "preview"])
async def test_a_named_load_is_left_to_the_grid_however_small(hass, house, mode):
    house.load_kw, house.stored_kwh = lambda _: 0.5 + 2.3, 9.5
    show_car(house, 2.3)
    entry = await start(house, mode, **NAMED)
    await house.run(INTERVAL_S)
    assert "large_load" in statuses(hass)
    if mode == "active":
        assert house.battery_kw == pytest.approx(-0.5, abs=0.05)
    last = int(house.now_s // INTERVAL_S) - 1
    assert real_books(entry).net_load_kwh[last] == pytest.approx(0.25, abs=0.02)
    house.load_kw = lambda _: 0.5
    show_car(house, 0.01)
    await house.run(20)
    assert "large_load" not in statuses(hass)


@pytest.mark.parametrize("state", ["unavailable", "charging", 0, -7.4])
async def test_a_car_whose_sensor_fails_is_found_all_the_same(hass, house, state):
    house.load_kw, house.stored_kwh = lambda _: 0.5, 9.5
    show_car(house, state)
    await start(house, **NAMED)
    house.load_kw = lambda _: 0.5 + 7.4
    await house.run(180, 10)
    assert "large_load" in statuses(hass)
    assert house.battery_kw == pytest.approx(-0.5, abs=0.1)


async def test_a_car_that_the_sun_feeds_is_no_reason_to_buy(house):
    house.load_kw, house.stored_kwh = lambda _: 0.0, 9.0  # as much sun as car and house take
    show_car(house, 3.5)
    await start(house, **NAMED)
    await house.run(120)
    assert house.battery_kw == pytest.approx(0, abs=0.01)
