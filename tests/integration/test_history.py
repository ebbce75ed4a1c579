"""The forecast starts from the recorder's history."""

from datetime import timedelta
from unittest.mock import patch

import numpy as np
import pytest
from homeassistant.components.recorder import get_instance
from homeassistant.components.recorder.db_schema import Statistics, StatisticsShortTerm
from homeassistant.components.recorder.models import StatisticMeanType
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from .common import real_books, start, status, statuses
from .flow.user import begin
from .house import BATTERY, DISCHARGE, EXPORT, GRID, HOUSE, INTERVAL_S


@pytest.fixture
def mock_recorder_before_hass(async_test_recorder):
    """The recorder's fixtures must come before Home Assistant's."""


@pytest.fixture
async def house(house, recorder_mock):
    return house


def add_means(hass, entity_id, unit, mean, table, step, count, odd=None):
    metadata = {
        "mean_type": StatisticMeanType.ARITHMETIC,
        "has_sum": False,
        "name": None,
        "source": "recorder",
        "statistic_id": entity_id,
        "unit_class": "power",
        "unit_of_measurement": unit,
    }
    rows = [{"start": dt_util.utcnow() - step * (n + 1), "mean": mean} for n in range(count)]
    for n, changes in (odd or {}).items():
        rows[n] |= changes
    get_instance(hass).async_import_statistics(metadata, rows, table)


def learned_kwh(house, entry, count):
    now = int(house.now_s // INTERVAL_S)
    return real_books(entry).net_load_kwh.read(range(now - count, now))


async def test_fine_statistics_are_preferred_to_hourly_ones(hass, house):
    add_means(hass, GRID, "W", 1000, Statistics, timedelta(hours=1), 72)
    add_means(hass, GRID, "W", 2000, StatisticsShortTerm, timedelta(minutes=5), 12)
    add_means(hass, BATTERY, "kW", 0.4, Statistics, timedelta(hours=1), 71)
    await async_wait_recording_done(hass)
    entry = await start(house, "preview", sensors={"invert_battery_power": True})
    expected = [np.nan] * 2 + [0.7] * 140 + [1.2] * 2
    np.testing.assert_allclose(learned_kwh(house, entry, 144), expected)
    assert status(hass) in {"previewing", "correction", "uncovered"}


async def test_states_stand_in_for_missing_statistics(hass, house):
    house.break_sensor(BATTERY, 200)
    for state, unit in ((1200, "W"), ("unavailable", "W"), (65535, "W"), (2.2, "kW")):
        house.break_sensor(GRID, state, unit)
        await async_wait_recording_done(hass)
        house.freezer.tick(4 * 3600)
    house.sensors.clear()
    entry = await start(house)
    expected = [np.nan] + [0.5] * 8 + [np.nan] * 16 + [1.0] * 8
    np.testing.assert_allclose(learned_kwh(house, entry, 33), expected)


async def test_a_broken_database_means_a_cold_start(hass, house):
    with patch(
        "homeassistant.components.recorder.statistics.statistics_during_period", side_effect=OSError
    ):
        await start(house)
    assert house.forced
    assert "cold_start" in statuses(hass)


async def test_pairs_are_read_half_by_half(hass, house):
    for entity_id, watts in {GRID: 900, EXPORT: 100, BATTERY: 200, DISCHARGE: 600}.items():
        add_means(hass, entity_id, "W", watts, Statistics, timedelta(hours=1), 4)
    await async_wait_recording_done(hass)
    pairs = {"grid_export_power": EXPORT, "battery_discharge_power": DISCHARGE}
    entry = await start(house, sensors=pairs)
    np.testing.assert_allclose(learned_kwh(house, entry, 8), 0.6)


@pytest.mark.parametrize("usual_w", [1000, 35000])
@pytest.mark.parametrize("wild", [{"mean": 65535}, {"mean": 1500, "max": 65535}, {"min": -1e6}])
async def test_an_hour_with_a_wild_value_is_unknown(hass, house, usual_w, wild):
    add_means(hass, GRID, "W", usual_w, Statistics, timedelta(hours=1), 72, {1: wild})
    add_means(hass, BATTERY, "W", 0, Statistics, timedelta(hours=1), 72)
    await async_wait_recording_done(hass)
    entry = await start(house)
    kwh = usual_w / 2000
    np.testing.assert_allclose(learned_kwh(house, entry, 5), [kwh, np.nan, np.nan, kwh, kwh])


async def test_a_house_sensor_gives_the_history(hass, house):
    for entity_id, watts in {GRID: 8000, BATTERY: 0, HOUSE: 600}.items():
        add_means(hass, entity_id, "W", watts, Statistics, timedelta(hours=1), 4)
    await async_wait_recording_done(hass)
    entry = await start(house, sensors={"house_power": HOUSE})
    np.testing.assert_allclose(learned_kwh(house, entry, 8), 0.3)


async def test_a_named_load_is_left_out_of_the_history_as_far_as_it_is_recorded(hass, house):
    add_means(hass, GRID, "W", 3000, Statistics, timedelta(hours=1), 4)
    add_means(hass, BATTERY, "W", 0, Statistics, timedelta(hours=1), 4)
    add_means(hass, "sensor.car", "kW", 2.4, Statistics, timedelta(hours=1), 2)
    await async_wait_recording_done(hass)
    entry = await start(house, sensors={"large_load_power": "sensor.car"})
    np.testing.assert_allclose(learned_kwh(house, entry, 8), [1.5] * 4 + [0.3] * 4)


@pytest.mark.parametrize(("load_w", "is_heavy"), [(900, False), (1600, True)])
async def test_the_status_tells_of_more_use_than_the_battery_can_level(
    hass, house, load_w, is_heavy
):
    add_means(hass, GRID, "W", load_w, Statistics, timedelta(hours=1), 96)
    add_means(hass, BATTERY, "W", 0, Statistics, timedelta(hours=1), 96)
    await async_wait_recording_done(hass)
    await start(house)
    assert ("heavy_use" in statuses(hass)) == is_heavy


@pytest.mark.parametrize(("hours", "limits"), [(700, (3.6, 2.5)), (48, (None, None))])
async def test_the_set_up_suggests_the_limits_that_the_battery_has_shown(
    hass, house, hours, limits
):
    peaks = {n: {"min": -3600, "max": 2500 if n % 20 == 0 else 300} for n in range(hours)}
    peaks[3] = {"min": -32768, "max": 32767}
    add_means(hass, BATTERY, "W", 0, Statistics, timedelta(hours=1), hours, peaks)
    await async_wait_recording_done(hass)
    house.break_sensor(BATTERY, 470)
    user = await begin(hass, "battery", sensors={"invert_battery_power": True})
    assert (user.suggested.get("charge_kw"), user.suggested.get("discharge_kw")) == limits
