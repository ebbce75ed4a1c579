from datetime import UTC

import pytest

from demo.house.model import CAPACITY_KWH, INVERTER_W, ROUND_TRIP, House, Readings
from demo.house.profile import Profile

HOUR_S = 3600


def after(hours, profile, **readings):
    house = House(profile, UTC, Readings(0, **readings))
    house.run_until(hours * HOUR_S)
    return house.readings


def test_left_alone_the_battery_covers_the_load_and_takes_the_surplus():
    now = after(2, Profile([1000, 500], [0, 2500], step_s=HOUR_S))
    assert (now.import_kwh, now.export_kwh) == (0, 0)
    assert (now.discharged_kwh, now.charged_kwh, now.solar_kwh) == pytest.approx((1, 2, 2.5))


def test_the_meter_holds_the_setpoint_while_the_load_jumps():
    now = after(1, Profile([100, 3000]), setpoint_w=1200)
    assert now.import_kwh == pytest.approx(1.2)
    assert now.grid_w == pytest.approx(1200)


def test_a_forced_charge_lets_the_load_through():
    now = after(1, Profile([100, 3000]), setpoint_w=1200, forced_sign=1, forced_w=500)
    assert (now.import_kwh, now.charged_kwh) == pytest.approx((2.05, 0.5))


def test_load_beyond_the_inverter_reaches_the_meter():
    assert after(0.5, Profile([int(INVERTER_W) + 2000])).import_kwh == pytest.approx(1)


def test_a_full_cycle_loses_the_round_trip_and_stops_at_both_ends():
    house = House(Profile([2000]), UTC, Readings(0, setpoint_w=6000, stored_kwh=0))
    now = house.readings
    house.run_until(5 * HOUR_S)
    assert (now.stored_kwh, now.grid_w) == pytest.approx((CAPACITY_KWH, 2000))
    now.setpoint_w = 0
    house.run_until(12 * HOUR_S)
    assert (now.stored_kwh, now.grid_w) == pytest.approx((0, 2000))
    assert now.discharged_kwh / now.charged_kwh == pytest.approx(ROUND_TRIP)
    assert now.import_kwh == pytest.approx(2 * 12 + now.charged_kwh - now.discharged_kwh)
