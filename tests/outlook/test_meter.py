import random
from datetime import timedelta

import pytest

from custom_components.meter_veil.engine.model.clock import MeterClock
from custom_components.meter_veil.engine.model.signals import Flow
from custom_components.meter_veil.readings.meter import MeterReader

from .world import NOON, ZONE, publish

CLOCK = MeterClock(15, ZONE)
FIRST = CLOCK.index(NOON.timestamp())


@pytest.fixture
def run(home, freezer):
    """Play (seconds after noon, sensor, state) and return {interval after noon: reading}."""

    async def play(reports, until_s, exports=(), imports=("sensor.in",), unit="kWh", grid_kw=None):
        freezer.move_to(NOON - timedelta(seconds=100))
        reader = play.reader = MeterReader(home, CLOCK, imports, exports)
        stop, readings, last_s = reader.async_start(), [], NOON.timestamp() - 100
        for second, name, state in sorted(reports, key=lambda report: report[0]):
            freezer.move_to(NOON + timedelta(seconds=second))
            if grid_kw is not None:
                reader.compare(Flow(last_s, last_s := NOON.timestamp() + second, grid_kw, 0, 0))
            publish(home, f"sensor.{name}", unit, str(state))
            await home.async_block_till_done()
            readings += reader.collect(NOON.timestamp() + second)
        readings += reader.collect(NOON.timestamp() + until_s)
        stop()
        by_interval = {r.interval - FIRST: (r.import_kwh, r.export_kwh) for r in readings}
        assert [r.interval - FIRST for r in readings] == sorted(by_interval)
        return by_interval

    return play


def steady(kw, start_s, end_s, first_kwh=5000.0, every_s=20, name="in"):
    return [
        (second, name, first_kwh + kw * (second - start_s) / 3600)
        for second in range(start_s, end_s + 1, every_s)
    ]


def imports(readings):
    return {interval: round(kwh, 3) for interval, (kwh, _) in readings.items()}


async def test_uneven_reports_in_wh_are_cut_at_the_edges(run):
    jitter = random.Random(1)
    times = [second + jitter.uniform(-15, 15) for second in range(-50, 1900, 45)]
    reports = [
        (t, name, 7e6 + w * t / 3600) for t in times for name, w in (("in", 2e3), ("out", 400))
    ]
    readings = await run(reports, 1900, ["sensor.out"], unit="Wh")
    assert readings == {0: pytest.approx((0.5, 0.1)), 1: pytest.approx((0.5, 0.1))}


async def test_tariff_registers_add_up(run):
    reports = steady(1, -30, 950) + steady(3, -30, 950, name="night")
    assert imports(await run(reports, 950, imports=["sensor.in", "sensor.night"])) == {0: 1}


async def test_repeats_of_one_value_are_a_reading_of_zero(run):
    assert await run(steady(0, -30, 950), 950) == {0: (0, 0)}


async def test_a_silent_register_rests_while_the_other_reports(run):
    reports = [(-90, "out", 12), *steady(2, -30, 2000)]
    assert await run(reports, 2000, ["sensor.out"]) == dict.fromkeys(
        (0, 1), pytest.approx((0.5, 0))
    )


async def test_silence_alone_is_no_reading(run):
    assert await run(steady(6, -90, -10), 9000) == {}
    assert run.reader.unknown_in_a_row == 0


async def test_a_rest_is_known_once_it_ends_with_an_ordinary_step(run):
    reports = steady(6, -80, 0, first_kwh=10 - 6 * 80 / 3600) + steady(6, 2700, 3620, 10)[1:]
    assert imports(await run(reports, 3620)) == {0: 0, 1: 0, 2: 0, 3: 1.5}


async def test_a_stuck_sensor_is_unknown_and_leaves_no_lump(run):
    reports = [r for r in steady(2, -30, 4600) if not 1000 < r[0] < 3000]
    assert imports(await run(reports, 4600)) == {0: 0.5, 4: 0.5}


async def test_a_register_found_stuck_is_not_taken_for_resting_again(run):
    reports = [(-90, "out", 12), (1300, "out", 13), (4000, "out", 14), *steady(2, -30, 4100)]
    assert set(await run(reports, 4100, ["sensor.out"])) <= {0}


@pytest.mark.parametrize(
    ("away_s", "known"), [((300, 700), {0, 1, 2}), ((860, 940), {0, 1, 2}), ((700, 1200), {2})]
)
async def test_an_outage_costs_only_the_edges_that_it_hides(run, away_s, known):
    reports = [
        (second, name, "unavailable" if away_s[0] < second < away_s[1] else kwh)
        for second, name, kwh in steady(2, -30, 2750)
    ]
    assert imports(await run(reports, 2750)) == dict.fromkeys(known, 0.5)


async def test_one_report_just_after_each_interval(run):
    reports = [(10 + 900 * n, "in", kwh) for n, kwh in enumerate((40, 40.5, 40.5, 41.75))]
    assert imports(await run(reports, 2800)) == {1: 0, 2: 1.25}


async def test_slow_reports_off_the_edges_give_nothing(run):
    assert await run(steady(2, -90, 4000, every_s=300), 4000) == {}
    assert run.reader.unknown_in_a_row == 4


async def test_a_daily_counter_starts_again(run):
    reports = steady(2, -40, 900, 8) + steady(2, 901, 1850, 0)
    assert imports(await run(reports, 1850)) == {0: 0.5, 1: pytest.approx(0.5, abs=0.002)}


@pytest.mark.parametrize("first_kwh", [5000, 0.2])
async def test_a_wrong_zero_is_no_energy(run, first_kwh):
    reports = [(s, n, 0 if 300 < s < 400 else kwh) for s, n, kwh in steady(2, -30, 1850, first_kwh)]
    assert imports(await run(reports, 1850)) == {1: 0.5}


@pytest.mark.parametrize("shift_kwh", [-100, -3000, 900])
async def test_a_new_meter_costs_one_interval(run, shift_kwh):
    reports = [(s, n, kwh + shift_kwh * (s > 400)) for s, n, kwh in steady(2, -30, 1850)]
    assert imports(await run(reports, 1850)) == {1: 0.5}


async def test_jitter_is_not_counted(run):
    reports = [(second, "in", 70 - 0.004 * (n % 2)) for n, second in enumerate(range(-30, 950, 20))]
    assert await run(reports, 950) == {0: (0, 0)}


async def test_a_sensor_without_an_energy_unit_is_given_up_on(run):
    assert await run(steady(2, -30, 950), 2 * 86400 + 1000, unit="W") == {}
    assert run.reader.unknown_in_a_row == 1


async def test_a_value_from_before_the_start_counts(home, freezer, run):
    freezer.move_to(NOON - timedelta(hours=3))
    publish(home, "sensor.out", "kWh", "3")
    assert await run(steady(0, -30, 1100), 1100, ["sensor.out"]) == {0: (0, 0)}


async def test_a_cached_total_is_unknown_until_it_moves_again(run):
    reports = steady(0.8, -30, 4600)
    stuck_kwh = next(kwh for second, _, kwh in reports if second > 1500)
    reports = [(s, name, stuck_kwh if 1500 < s < 3300 else kwh) for s, name, kwh in reports]
    assert imports(await run(reports, 4600, grid_kw=0.8)) == {0: 0.2, 4: 0.2}


@pytest.mark.parametrize(("kw", "step_kwh"), [(0.6, 1), (1, 1), (0.2, 0.1), (0.3, 0.25)])
async def test_a_coarse_register_gives_no_zeros(run, kw, step_kwh):
    reports = [(s, n, kwh // step_kwh * step_kwh) for s, n, kwh in steady(kw, -30, 14400, 0.02)]
    readings = imports(await run(reports, 14400, grid_kw=kw))
    assert all(abs(kwh - kw / 4) < 0.03 for kwh in readings.values())
    assert run.reader.unknown_in_a_row >= 3


@pytest.mark.parametrize("kw", [0, 0.3, 5])
@pytest.mark.parametrize("every_s", [10, 60])
async def test_sound_registers_agree_with_a_grid_power_that_is_a_little_off(run, kw, every_s):
    counted = [(s, "in", round(9 + kw * (s - s % every_s) / 3600, 3)) for s in range(-60, 5600, 10)]
    resting = [(-90, "night", 3), *steady(0, -30, 5600, name="out")]
    registers = ["sensor.out"], ["sensor.in", "sensor.night"]
    readings = await run(counted + resting, 5600, *registers, grid_kw=1.05 * kw + 0.03)
    assert imports(readings) == pytest.approx(dict.fromkeys(range(6), kw / 4), abs=0.002)


async def test_counters_for_each_phase_are_not_the_meters_reading(run):
    reports = steady(1, -30, 2800) + steady(1, -30, 2800, name="out")
    assert await run(reports, 2800, ["sensor.out"], grid_kw=0) == {}
    assert run.reader.unknown_in_a_row == 3
