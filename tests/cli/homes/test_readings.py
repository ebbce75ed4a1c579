"""Counters, uneven times, changing steps and duplicates."""

from datetime import timedelta

import numpy as np
import pytest

from meter_veil.engine.model.errors import InputError

from .household import assert_same, household, said

HISTORY = "entity_id,state,last_changed"


def history(readings, values, entity="sensor.house"):
    return [f"{entity},{v},{r.start.isoformat()}" for r, v in zip(readings, values, strict=True)]


@pytest.mark.parametrize("scale", [1, 1000])
def test_a_counter_without_a_unit(read, scale):
    readings = household()
    values = [f"{r.counter_kwh * scale:.3f}" for r in readings]
    assert_same(read([HISTORY, *history(readings, values)]), readings[:-1])


def test_counters_for_each_rate_and_direction_with_one_idle(read):
    readings = household(minutes=15)
    rows = [f"{r.start},{r.counter_kwh:.3f},0.015,{r.out_counter_kwh:.3f},0" for r in readings]
    home = read(["time,Import T1 kWh,Import T2 kWh,Export T1 kWh,Export T2 kWh", *rows])
    assert_same(home, readings[:-1], export=True)


def test_one_sensor_after_another(read):
    readings = household()
    taken = history(readings, [r.counter_kwh for r in readings], "sensor.grid_import")
    given = history(readings, [r.out_counter_kwh for r in readings], "sensor.grid_export")
    other = history(readings, [21.5] * len(readings), "sensor.hall_temperature")
    assert_same(read([HISTORY, *other, *given, *taken]), readings[:-1], export=True)


@pytest.mark.parametrize("fault", ["unavailable", 0, 99999, 4321.0])
def test_a_faulty_reading_changes_no_total(read, fault):
    readings = household()
    values = [r.counter_kwh for r in readings]
    values[50] = fault
    home = read([HISTORY, *history(readings, values)])
    assert home.load_kwh == pytest.approx(values[-1] - values[0])
    assert home.load_kw[49:51] == pytest.approx([readings[49].kwh + readings[50].kwh] * 2)


def test_a_reset_to_zero(read):
    readings = household()
    values = [r.counter_kwh - (n > 60) * readings[60].counter_kwh for n, r in enumerate(readings)]
    assert_same(read([HISTORY, *history(readings, values)]), readings[:-1])


@pytest.mark.parametrize("shift_kwh", [-3000, 50000])
def test_a_new_meter_leaves_one_gap(read, shift_kwh):
    readings = household()
    values = [r.counter_kwh + (n > 60) * shift_kwh for n, r in enumerate(readings)]
    home = read([HISTORY, *history(readings, values)])
    assert np.flatnonzero(np.isnan(home.load_kw)).tolist() == [60]
    assert home.load_kwh == pytest.approx(sum(r.kwh for r in readings[:-1]) - readings[60].kwh)


def test_a_counter_that_starts_again_each_day(read):
    readings = household()
    rows = [
        f"{r.start},{r.counter_kwh - readings[max(n - 1, 0) // 48 * 48].counter_kwh:.3f}"
        for n, r in enumerate(readings)
    ]
    assert_same(read(["Time,Energy today (kWh)", *rows]), readings[:-1])
    with pytest.raises(InputError, match="--values"):
        read(["Time,Energy (kWh)", *rows])
    assert_same(read(["Time,Energy (kWh)", *rows], "--values", "counter"), readings[:-1])


def test_a_long_pause_is_a_gap_that_counts_in_the_total(read):
    readings = household(days=5)
    kept = readings[:49] + readings[144:]
    home = read([HISTORY, *history(kept, [r.counter_kwh for r in kept])])
    assert np.flatnonzero(np.isnan(home.load_kw)).tolist() == list(range(48, 144))
    assert home.load_kwh == pytest.approx(readings[-1].counter_kwh - readings[0].counter_kwh)


def test_a_loggers_jitter_is_removed(read):
    readings = household(minutes=60)
    delays_s = np.random.default_rng(0).integers(-60, 60, len(readings))
    rows = [
        f"{r.start + timedelta(seconds=int(delay_s))},{r.counter_kwh}"
        for r, delay_s in zip(readings, delays_s, strict=True)
    ]
    assert_same(read(["Time,kWh", *rows]), readings[:-1])


def test_a_power_sensor_holds_its_state_until_it_is_unavailable(read):
    states = [("00:00", 600), ("00:30", 1200), ("01:07", 1200), ("01:55", 1200), ("03:00", 300)]
    states += [("05:00", "unavailable"), ("08:00", 900), ("09:00", "unknown")]
    home = read([HISTORY, *(f"sensor.power,{w},2024-01-01T00:{at}Z" for at, w in states)])
    nan = np.nan
    assert home.step_s == 60
    assert home.load_kw == pytest.approx([0.9, 1.2, 1.2, 0.3, 0.3, nan, nan, nan, 0.9], nan_ok=True)


@pytest.mark.parametrize("stamp", ["start", "end"])
@pytest.mark.parametrize("minutes", [(60, 15), (15, 60)])
def test_a_meter_that_changes_its_step(read, minutes, stamp):
    readings = household("2024-06-13", 1, minutes[0]) + household("2024-06-14", 1, minutes[1])
    home = read([f"{stamp},kW", *(f"{getattr(r, stamp)},{r.kw}" for r in readings)])
    expected_kw = [r.kw for r in readings for _ in range((r.end - r.start).seconds // 900)]
    assert (home.start_s, home.step_s) == (readings[0].start.timestamp(), 900)
    assert home.load_kw == pytest.approx(expected_kw)


def test_hourly_sums_beside_the_quarters_are_not_added(read):
    readings = household(minutes=15)
    sums = [f"{sum(r.kwh for r in readings[n : n + 4]):.3f},kwh" for n in range(len(readings))]
    rows = [f"{r.start},{'-,-' if n % 4 else sums[n]},{r.kwh},kwh" for n, r in enumerate(readings)]
    assert_same(read(["Start,Usage,Units,Usage,Units", *rows]), readings)


def test_overlapping_downloads_across_the_repeated_hour(read):
    readings = household("2024-10-26")
    rows = [f"{r.start:%Y-%m-%d %H:%M},{r.kwh}" for r in readings]
    lines = ["Time,kWh", *rows[:100], "Time,kWh", *rows[40:], "Total,99"]
    home = read(lines, "--timezone", "Europe/Berlin")
    assert_same(home, readings)
    assert "duplicates in 'kWh', left out: 60" in said(home)


def test_a_net_column_is_split(read):
    readings = household()
    home = read(["Time,Net usage kWh", *(f"{r.start},{r.kwh - r.out_kwh}" for r in readings)])
    assert home.load_kw == pytest.approx([max(r.kwh - r.out_kwh, 0) * 2 for r in readings])
    assert home.solar_kw == pytest.approx([max(r.out_kwh - r.kwh, 0) * 2 for r in readings])


def test_a_missing_phase_is_a_gap(read):
    rows = [f"{r.start},100,{'' if n == 7 else 200}" for n, r in enumerate(household())]
    home = read(["Time,L1 (W),L2 (W)", *rows])
    assert np.flatnonzero(np.isnan(home.load_kw)).tolist() == [7]
    assert home.load_kw[0] == pytest.approx(0.3)
