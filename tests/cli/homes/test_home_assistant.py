"""Home Assistant's own downloads, shaped as its frontend (20260930) writes them."""

from datetime import UTC, timedelta

import numpy as np
import pytest

from meter_veil.engine.model.errors import InputError

from .household import assert_same, household, said

HISTORY = "entity_id,state,last_changed"


def iso(time):
    return time.astimezone(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def dashboard(readings, rows):
    lines = [",".join(["entity_id,type,unit", *(iso(r.start) for r in readings)])]
    return lines + [",".join([key, *(str(value(r)) for r in readings)]) for key, value in rows]


# The sensors' names mislead, as real ones do.
GRID = [
    ("sensor.feed_in_tariff_1,grid_consumption,kWh", lambda r: r.kwh * r.is_day),
    ("sensor.battery_inverter_123,grid_consumption,kWh", lambda r: r.kwh * 0.5 * (not r.is_day)),
    ("tibber:consumption,grid_consumption,kWh", lambda r: r.kwh * 0.5 * (not r.is_day)),
    ("sensor.retired,grid_consumption,kWh", lambda r: ""),
    ("sensor.idle,grid_consumption,kWh", lambda r: -1e-13 * r.is_day),
    ("sensor.feed_in_tariff_1_cost,grid_consumption_cost,EUR", lambda r: 0.1),
    ("sensor.delivered,grid_return,kWh", lambda r: r.out_kwh),
    ("sensor.delivered_compensation,grid_return_compensation,EUR", lambda r: 0.1),
]
OTHERS = [
    ("sensor.roof,solar_production,kWh", lambda r: r.out_kwh * 2),
    ("sensor.boiler,gas_consumption,kWh", lambda r: 2.5),
    ("sensor.tap,water_consumption,m3", lambda r: 0.01),
    ("sensor.house_consumption,device_consumption,kWh", lambda r: 0.04),
    (",calculated_consumed_grid,kWh", lambda r: r.kwh / 2),
    (",calculated_solar_to_grid,kWh", lambda r: r.out_kwh),
    (",calculated_total_consumption,kWh", lambda r: r.kwh + r.out_kwh),
]
BATTERY = [(f"sensor.{way},battery_{way},kWh", lambda r: 0.2) for way in ("in", "out")]


@pytest.mark.parametrize("zone", ["Europe/Berlin", "Atlantic/Azores", "America/Denver"])
@pytest.mark.parametrize("first_day", ["2024-01-10", "2024-10-26"])
def test_the_dashboard_gives_import_and_export(read, zone, first_day):
    readings = household(first_day, minutes=60, zone=zone)
    assert_same(read(dashboard(readings, GRID + OTHERS)), readings, export=True)


def test_with_a_battery_the_dashboard_gives_the_homes_own_use(read):
    readings = household(minutes=60)
    home = read(dashboard(readings, GRID + BATTERY + OTHERS))
    assert home.load_kw == pytest.approx([r.kwh + r.out_kwh for r in readings])
    assert home.solar_kw == pytest.approx([r.out_kwh * 2 for r in readings])


def test_overlapping_downloads_of_the_dashboard_in_one_file(read):
    readings = household(minutes=60)
    lines = dashboard(readings[:48], GRID) + dashboard(readings[24:], GRID)
    assert_same(read(lines), readings, export=True)


def test_a_dashboard_saved_again_by_a_spreadsheet(read):
    readings = household(minutes=60)
    lines = [line.replace(",", ";") + ";" for line in dashboard(readings, GRID + OTHERS)]
    assert_same(read(["My energy;;", *lines]), readings, export=True)


def test_the_dashboards_days_are_refused(read):
    with pytest.raises(InputError, match="hourly or finer"):
        read(dashboard(household(days=7, minutes=1440), GRID))


def test_a_dashboard_without_the_grid_is_refused(read):
    with pytest.raises(InputError, match="no grid_consumption"):
        read(dashboard(household(minutes=60), OTHERS[:4]))


def states(entity, readings, value):
    """A polled sensor: each row is a little late, and an unchanged state writes none."""
    random, rows, last = np.random.default_rng(0), [], None
    for r in readings:
        late = timedelta(seconds=random.uniform(0, 0.9) if rows else 0)
        if value(r) != last:
            rows.append(f"sensor.{entity},{value(r)},{iso(r.start + late)}")
        last = value(r)
    return rows


def test_an_unchanged_power_holds(read):
    readings = household(minutes=5)
    for r in readings[20:60]:
        r.kwh = 0.01
    for r in readings[288:576]:
        r.out_kwh = 0
    house = states("house_power", readings, lambda r: round(r.kw * 1000, 3))
    solar = states("solar_power", readings, lambda r: round(r.out_kwh * 12000, 3))
    assert_same(read([HISTORY, *house, *solar]), readings, export=True)


def test_a_silent_or_unavailable_sensor_leaves_a_gap(read):
    readings = household(days=4, minutes=5)
    kept = readings[:100] + readings[500:]
    rows = states("house_power", kept, lambda r: "unavailable" if r is kept[300] else r.kw * 1000)
    home = read([HISTORY, *rows])
    assert np.flatnonzero(np.isnan(home.load_kw)).tolist() == [*range(100, 500), 700]


def test_an_idle_counter_holds_to_the_end(read):
    readings = household(minutes=5)
    taken = states("grid_import", readings, lambda r: round(r.counter_kwh, 3))
    given = states("grid_export", readings, lambda r: round(r.out_counter_kwh, 3))
    home = read([HISTORY, *taken, *given])
    assert "gaps in export" not in said(home)
    assert home.solar_kw[-12:].tolist() == [0] * 12


def test_older_history_is_hourly_means_stamped_at_their_end(read):
    old, new = household("2024-06-11", 2, minutes=60), household(minutes=5)
    rows = [f"sensor.house_power,{r.kw * 1000},{iso(r.end)}" for r in old]
    rows += states("house_power", new, lambda r: r.kw * 1000)
    rows[48] = rows[48].replace(".000Z", ".300Z")
    home = read([HISTORY, *rows])
    assert (home.start_s, home.step_s) == (old[0].start.timestamp(), 300)
    expected_kw = [r.kw for r in old for _ in range(12)] + [r.kw for r in new]
    assert home.load_kw == pytest.approx(expected_kw, abs=0.01)
