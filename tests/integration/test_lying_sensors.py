"""Sensors that repeat, rest, lag, clip or miss a load, in the closed loop."""

import math

import pytest
from homeassistant.helpers import entity_registry as er

from custom_components.meter_veil.engine.model.request import (
    NOTHING,
    Request,
    RequestKind,
    fixed_power,
)

from .common import real_books, sensor, start, status
from .house import BATTERY, CHARGE, EXPORT, GRID, HOUSE, INTERVAL_S, Sensor

METER = "sensor.meter"


def level(kw):
    return Request(RequestKind.LEVEL, kw / 2) if kw else NOTHING


def restless_kw(time_s):
    return 0.9 + 0.3 * math.sin(time_s / 100)


def exported_kwh(house):
    return sum(house.export_kwh.values())


async def statuses_during(house, seconds, step_s=20):
    seen = set()
    for _ in range(seconds // step_s):
        await house.run(step_s, step_s)
        seen.add(status(house.hass))
    return seen


@pytest.mark.parametrize("cached_w", [419, 2200])
@pytest.mark.parametrize("period_s", [10, 60])
async def test_a_cached_grid_power_goes_stale_without_a_runaway(house, steer, cached_w, period_s):
    house.load_kw = lambda _: cached_w / 1000
    house.sensors[GRID] = Sensor(period_s, shows=lambda _: cached_w)
    await steer(NOTHING)
    await house.run(320)
    assert (status(house.hass), house.forced) == ("grid_power_stale", False)
    assert await statuses_during(house, 1500, 60) == {"grid_power_stale"}
    assert exported_kwh(house) < 0.005
    house.sensors[GRID] = Sensor()
    await house.run(20)
    assert house.forced


@pytest.mark.parametrize("refresh_s", [120, 280])
async def test_repeats_between_slow_fetches_do_not_swing(house, steer, refresh_s):
    fetched = {}
    house.load_kw = lambda time_s: 0.9 + time_s % 7 / 1000
    house.sensors[GRID].shows = lambda watts: fetched.setdefault(house.now_s // refresh_s, watts)
    await steer(NOTHING)
    assert await statuses_during(house, 1500) == {"cold_start"}
    assert house.writes == pytest.approx([-900] * len(house.writes), abs=50)


async def test_a_cached_battery_power_goes_stale(house, steer):
    house.sensors[BATTERY].shows = lambda _: 0
    await steer(level(2.5))
    await house.run(280)
    assert house.battery_kw == pytest.approx(2, abs=0.1)
    await house.run(40)
    assert (status(house.hass), house.forced) == ("battery_power_stale", False)
    await house.run(920)
    assert house.forced


async def test_a_cached_state_of_charge_keeps_the_reserve(house, steer):
    house.stored_kwh, house.load_kw = 2.0, lambda _: 3.0
    house.sensors[CHARGE].shows = lambda _: 20
    await steer(fixed_power(-2.5))
    await house.run(1500, 30)
    assert (status(house.hass), house.forced) == ("state_of_charge_stale", False)
    assert house.stored_kwh > 1.3


@pytest.mark.parametrize("target", ["grid", "battery"])
async def test_a_constant_load_is_no_fault(house, steer, target):
    await steer(NOTHING, target)
    assert await statuses_during(house, 2 * 3600, 60) == {"cold_start"}
    assert len(house.writes) <= 2
    assert max(house.import_kwh.values()) < 0.0125


@pytest.mark.parametrize("kw", [0, 2])
async def test_a_grid_power_that_the_inverter_holds_may_be_silent(house, steer, kw):
    house.load_kw = restless_kw
    house.sensors[GRID] = Sensor(on_change_only=True, shows=lambda watts: 50 * round(watts / 50))
    await steer(level(kw), "grid")
    assert await statuses_during(house, 1500) <= {"cold_start"}


async def test_so_may_one_that_a_released_battery_holds(house):
    house.load_kw = restless_kw
    house.sensors[GRID] = Sensor(on_change_only=True)
    await start(house, "preview")
    assert await statuses_during(house, 1500) == {"previewing"}
    house.sensors[GRID].frozen, house.stored_kwh = True, 0
    await house.run(320)
    assert status(house.hass) == "grid_power_stale"


async def test_a_grid_sensor_that_died_at_zero_is_found_by_the_next_charge(house, steer):
    house.sensors[GRID].shows = lambda _: 0
    await steer(level(3), "grid")
    await house.run(320)
    assert await statuses_during(house, 840) == {"grid_power_stale"}
    await house.run(100)
    assert house.forced


async def test_silence_at_zero_is_stale_under_a_forced_power(house, steer):
    await steer(NOTHING)
    house.sensors[GRID].frozen = True
    await house.run(320)
    assert await statuses_during(house, 840) == {"grid_power_stale"}


@pytest.mark.parametrize(
    ("sensors", "most_kwh"),
    [({}, 0.1), ({"house_power": HOUSE}, 0.01), ({"grid_export_power": EXPORT}, 0.01)],
)
async def test_an_import_only_sensor_latches_no_export(house, steer, sensors, most_kwh):
    def clipped(watts):
        house.hass.states.async_set(EXPORT, max(-watts, 0), {"unit_of_measurement": "W"})
        return max(watts, 0)

    house.sensors[GRID].shows, house.load_kw = clipped, lambda _: 2.5
    clipped(0)
    await steer(NOTHING, sensors=sensors)
    await house.run(300)
    house.load_kw = lambda _: 0.3
    await house.run(900)
    assert house.battery_kw == pytest.approx(-0.3, abs=0.011)
    assert exported_kwh(house) < most_kwh


async def test_a_slow_battery_sensor_shows_no_import_that_is_not_there(house, steer):
    house.load_kw = lambda time_s: 3.2 if time_s // 45 % 2 else 0.25
    house.sensors[BATTERY] = Sensor(60, 20)
    entry = await steer(NOTHING, "grid", sensors={"grid_power": None, "house_power": HOUSE})
    assert await statuses_during(house, INTERVAL_S, 5) == {"cold_start"}
    assert real_books(entry).ledger.reading(int(house.now_s // INTERVAL_S) - 1) == (0, 0)
    assert house.writes == [0]


@pytest.mark.parametrize("battery_id", [BATTERY, None])
@pytest.mark.parametrize("car_kw", [3.5, 7.4])
async def test_the_fuse_heeds_a_car_that_the_house_sensor_misses(house, steer, battery_id, car_kw):
    house.stored_kwh, house.sensors[HOUSE].shows = 2, lambda _: 500
    sensors, fuse_kw = {"house_power": HOUSE, "battery_power": battery_id}, car_kw + 2
    await steer(fixed_power(4), sensors=sensors, battery={"fuse_kw": fuse_kw})
    await house.run(60)
    house.load_kw = lambda _: 0.5 + car_kw
    for seconds in (1, 1, 300):
        await house.run(seconds, min(seconds, 10))
        assert house.writes[-1] == pytest.approx(1500, abs=2)
    house.load_kw = lambda _: 0.5
    await house.run(60)
    assert house.battery_kw == 4


async def test_a_load_set_aside_is_not_fed_but_is_in_the_ledger(house, steer):
    house.load_kw, house.sensors[HOUSE].shows = lambda _: 7.5, lambda _: 500
    entry = await steer(NOTHING, "grid", sensors={"house_power": HOUSE})
    await house.run(INTERVAL_S)
    assert house.battery_kw == pytest.approx(-0.5)
    last = int(house.now_s // INTERVAL_S) - 1
    bins, _ = real_books(entry).ledger.reading(last)
    assert bins == pytest.approx(house.import_kwh[last] / 0.025, abs=1)
    assert house.import_kwh[last] > 3.4


@pytest.mark.parametrize(("entity_id", "wild"), [(GRID, 65535), (BATTERY, -32768), (CHARGE, 0)])
async def test_a_wild_value_changes_no_command(house, steer, entity_id, wild):
    await steer(NOTHING, "grid", battery={"fuse_kw": 10})
    await house.run(60)
    house.sensors[entity_id].shows = lambda _: wild
    assert await statuses_during(house, 30, 5) == {"cold_start"}
    assert (house.writes, float(sensor(house.hass, "request").state)) == ([0], 0)


async def test_a_doubted_state_of_charge_still_keeps_the_reserve(house, steer):
    await steer(NOTHING)
    await house.run(60)
    house.stored_kwh = 0.9
    await house.run(1, 1)
    assert house.writes[-1] == 0


def show_meter(house, state):
    house.hass.states.async_set(METER, state, {"unit_of_measurement": "kWh"})


@pytest.mark.parametrize("state", ["unknown", 100])
async def test_a_register_that_is_blank_or_stuck_is_unreadable(house, steer, state):
    house.sensors[HOUSE].shows = lambda watts: show_meter(house, state) or watts
    entry = await steer(fixed_power(0), sensors={"meter_import": [METER]})
    await house.run(4 * INTERVAL_S + 180, 60)
    assert entry.runtime_data.loop.real.meter_is_unreadable(house.hass)
    now = int(house.now_s // INTERVAL_S)
    assert not any(real_books(entry).ledger.reading(index) for index in range(now - 4, now))


async def test_the_other_half_of_a_pair_is_watched_and_may_be_renamed(hass, house, steer):
    registry, watts = er.async_get(hass), {"unit_of_measurement": "W"}
    registry.async_get_or_create("sensor", "meter", "out", suggested_object_id="export")
    hass.states.async_set(EXPORT, 0, watts)
    entry = await steer(NOTHING, sensors={"grid_export_power": EXPORT})
    for each in house.sensors.values():
        each.frozen = True
    await house.run(2, 1)
    hass.states.async_set(EXPORT, "unavailable", watts)
    await house.run(1, 1)
    assert not house.forced
    registry.async_update_entity(EXPORT, new_entity_id="sensor.sold")
    await house.run(10, 2)
    assert entry.data["sensors"]["grid_export_power"] == "sensor.sold"


async def test_a_discharge_that_never_came_is_no_load_that_the_house_sensor_misses(house, steer):
    sensors = {"house_power": HOUSE, "battery_power": None}
    await steer(NOTHING, sensors=sensors, battery={"fuse_kw": 6, "discharge_kw": 2})
    house.delay_s, house.load_kw = 3600, lambda time_s: 7 + time_s % 7 / 1000
    await house.run(60)
    assert house.writes[-1] == -2000
    house.load_kw = lambda time_s: 0.5 + time_s % 7 / 1000
    await house.run(60)
    assert house.writes[-1] == pytest.approx(-500, abs=20)
