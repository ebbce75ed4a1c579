"""A power that freezes under a steady command, so that nothing has to move and betray it."""

import random

import pytest

from custom_components.meter_veil.engine.model.clock import DAY_S
from custom_components.meter_veil.engine.model.request import NOTHING, fixed_power
from custom_components.meter_veil.readings.sensors import Reading, Role
from custom_components.meter_veil.readings.standstill import Standstill

from .common import status
from .house import GRID, HOUSE, SOLAR
from .test_lying_sensors import exported_kwh

WITH_HOUSE = {"house_power": HOUSE}
NO_GRID = WITH_HOUSE | {"grid_power": None}
NO_BATTERY = WITH_HOUSE | {"battery_power": None}


def wavering(kw):
    return lambda time_s: kw + random.Random(int(time_s)).uniform(-0.004, 0.004)


async def freeze(house, entity_id):
    await house.run(200)
    shown_w = float(house.hass.states.get(entity_id).state)
    house.sensors[entity_id].shows = lambda _: shown_w


@pytest.mark.parametrize(
    ("sensors", "frozen", "stale", "most_kwh"),
    [
        ({}, GRID, "grid_power_stale", 0.17),
        (NO_GRID, HOUSE, "house_power_stale", 0.17),
        (WITH_HOUSE, GRID, "grid_power_stale", 0.005),
        (WITH_HOUSE, HOUSE, "house_power_stale", 0.005),
        (NO_BATTERY, HOUSE, "house_power_stale", 0.005),
    ],
)
async def test_a_frozen_power_feeds_no_load_that_has_gone(
    house, steer, sensors, frozen, stale, most_kwh
):
    house.load_kw = wavering(2.2)
    await steer(NOTHING, sensors=sensors)
    await freeze(house, frozen)
    house.load_kw = wavering(0.3)
    await house.run(310)
    assert (status(house.hass), house.forced) == (stale, False)
    assert exported_kwh(house) < most_kwh
    house.sensors[frozen].shows = lambda watts: watts
    await house.run(30)
    assert house.battery_kw == pytest.approx(-0.3, abs=0.02)


@pytest.mark.parametrize(
    ("sensors", "frozen", "within_s"),
    [({}, GRID, 310), (NO_GRID, HOUSE, 310), (WITH_HOUSE, GRID, 10), (NO_BATTERY, HOUSE, 10)],
)
async def test_a_frozen_power_hides_no_overload(house, steer, sensors, frozen, within_s):
    house.stored_kwh, house.load_kw = 2, wavering(0.5)
    await steer(fixed_power(3), sensors=sensors, battery={"fuse_kw": 6})
    await freeze(house, frozen)
    house.load_kw = wavering(5.5)
    await house.run(within_s)
    assert house.battery_kw < 0.52


async def test_so_does_a_frozen_solar_power(house, steer):
    house.stored_kwh, house.solar_kw, house.load_kw = 2, 6.0, wavering(5.5)
    house.sensors[SOLAR].shows = lambda watts: 1000 * wavering(watts / 1000)(house.now_s + 1)
    await steer(fixed_power(3), sensors=NO_GRID | {"solar_power": SOLAR}, battery={"fuse_kw": 6})
    house.solar_kw = 5.0
    await freeze(house, SOLAR)
    house.solar_kw = 0.2
    await house.run(310)
    assert (status(house.hass), house.forced) == ("solar_power_stale", False)


async def test_an_export_that_the_battery_will_not_end_asks_for_no_charge(house, steer):
    house.load_kw = lambda _: 2.2
    await steer(NOTHING, sensors=NO_BATTERY)
    await freeze(house, HOUSE)
    house.delay_s, house.load_kw = 3600, wavering(0.3)
    await house.run(120, 2)
    assert max(house.writes) == 0


class Sensor:
    def __init__(self, role=Role.HOUSE):
        self.standstill, self.now_s = Standstill(role, 300), 0

    def waver(self, kw=1.0, step_kw=0.001, seconds=200, step_s=10):
        for number in range(seconds // step_s):
            assert not self.show(kw + step_kw * (1 + number % 2), step_s)
        return self

    def show(self, kw, step_s=10):
        self.now_s += step_s
        return self.standstill.is_too_long(self.now_s, Reading(kw, self.now_s))

    def stands_s(self, kw=1.0, most_s=3600):
        """Hold a value, and return after how long that is too long."""
        return next((s for s in range(0, most_s, 10) if self.show(kw)), None)


def test_a_coarse_a_slow_or_a_new_sensor_may_stand_still():
    assert Sensor().waver(seconds=12000, step_s=600).stands_s() is None
    assert Sensor().waver(step_kw=0.01).stands_s() is None
    assert Sensor().waver(seconds=90).stands_s() is None
    assert Sensor().waver().stands_s() == 310


@pytest.mark.parametrize(
    ("role", "kw", "after_s"),
    [
        (Role.GRID, 0.0, None),
        (Role.GRID, 1.0, 310),
        (Role.SOLAR, 0.0, None),
        (Role.SOLAR, 1.0, None),
        (Role.SOLAR, 0.9, 310),
        (Role.HOUSE, 0.0, 310),
    ],
)
def test_so_may_one_that_is_clipped(role, kw, after_s):
    assert Sensor(role).waver().stands_s(kw) == after_s


def test_a_calm_sensor_earns_patience_that_fades_and_an_outage_earns_none():
    sensor = Sensor().waver()
    assert sensor.stands_s(most_s=250) is None
    assert sensor.waver().stands_s() == 500
    assert sensor.waver().stands_s() == 500
    assert sensor.waver(seconds=3 * int(DAY_S), step_s=100).stands_s() == 310


def test_outages_of_growing_length_earn_no_more_than_four_limits():
    sensor = Sensor()
    for seconds in (290, 550, 1050, 1190):
        assert sensor.waver().stands_s(most_s=seconds) is None
    assert sensor.waver().stands_s() == 1210
