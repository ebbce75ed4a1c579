"""Clocks, curves, tariffs and series."""

import json
import math
from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from meter_veil.engine.bookkeeping.prices import PriceBook
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.curve import Curve
from meter_veil.engine.model.errors import InputError
from meter_veil.engine.model.series import Series
from meter_veil.engine.model.tariff import Tariff

from .world import START_S, curve

BERLIN = ZoneInfo("Europe/Berlin")


@pytest.mark.parametrize("minutes", [5, 15, 30, 60])
@pytest.mark.parametrize(("month", "day", "hours"), [(3, 29, 23), (6, 1, 24), (10, 25, 25)])
def test_a_local_day_has_its_real_length(minutes, month, day, hours):
    clock = MeterClock(minutes, BERLIN)
    evening_s = datetime(2026, month, day, 18, tzinfo=BERLIN).timestamp()
    span = clock.day_of(clock.index(evening_s))
    assert len(span) * minutes == hours * 60
    assert clock.start_s(span.start) == datetime(2026, month, day, tzinfo=BERLIN).timestamp()
    assert clock.slot(clock.index(evening_s)) * minutes == 18 * 60
    prices = Tariff.parse("00:00=1,18:00=2,19:00=1").curve(*clock.edges_s(span)[[0, -1]], BERLIN)
    assert prices.starts_s[prices.values == 2][0] == evening_s


def test_an_hourly_meter_in_india_follows_local_hours():
    zone = ZoneInfo("Asia/Kolkata")
    clock = MeterClock(60, zone)
    start = datetime.fromtimestamp(clock.start_s(clock.index(START_S)), zone)
    assert (start.hour, start.minute) == (5, 0)


def test_a_curve_averages_over_uneven_slots_and_knows_its_gaps():
    prices = Curve.from_slots([(300, 400, 7), (0, 150, 1), (100, 200, 3), (400, 500, math.nan)])
    means = prices.means(np.array([0.0, 200, 310, 390, 450]))
    np.testing.assert_equal(means, [2, np.nan, 7, np.nan])
    assert np.isnan(Curve.from_slots([]).means(np.array([0.0, 1]))).all()


def test_a_tariff_runs_past_midnight_and_has_weekends():
    saturday_s = datetime(2026, 3, 7, tzinfo=UTC).timestamp()
    prices = Tariff.parse("07:10=0.3; 23:00=-0.1", "0.2").curve(START_S, saturday_s + 3600, UTC)
    edges_s = np.array([START_S, START_S + 7 * 3600, START_S + 7 * 3600 + 1200])
    assert prices.means(edges_s).tolist() == [-0.1, 0.1]
    assert prices.values[-1] == 0.2


@pytest.mark.parametrize(
    ("time", "price"),
    [
        ("2026-10-30T12:00", 1),
        ("2026-11-02T05:59", 3),  # a Monday: the day's last period holds from its midnight
        ("2026-11-02T06:00", 2),
        ("2027-03-31T21:59", 2),
        ("2027-04-01T12:00", 1),
        ("2026-11-07T12:00", 4),
        ("2026-12-25T12:00", 4),  # the holiday
        ("2028-02-29T12:00", 2),
        ("2027-06-14T12:00", 1),
        ("2027-06-18T12:00", 5),
        ("2027-09-13T12:00", 5),
        ("2027-09-14T12:00", 1),
    ],
)
def test_a_tariff_has_seasons_days_and_holidays(time, price):
    text = "1; Sat, Sun, holiday: 4\nnov-mar mon-fri 06:00=2, 22:00=3; jun15-sep14 fri-mon=5"
    time_s = datetime.fromisoformat(time).replace(tzinfo=BERLIN).timestamp()
    curve = Tariff.parse(text).curve(time_s - 86400, time_s + 60, BERLIN, {date(2026, 12, 25)})
    assert curve.values[-1] == price


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" ", "empty"),
        ("cheap", "not a number"),
        ("00:00=nan", "not a number"),
        ("00:00=0,15", "decimal point"),
        ("25:00=1", "no such time"),
        ("1:00=1,01:00=2", "two prices"),
        ("1; winter 2", "'winter'"),
        ("1; feb30 2", "'feb30'"),
        ("1; mon-mar 2", "'mon-mar'"),
        ("1; sat", "no price after 'sat'"),
        ("mon-fri 1", "no price for sat jan1"),
        ("jan-feb28 1; mar-dec 2", "no price for mon feb29"),
        ("sat 1; mon-sun 2", "never applies"),
        ("sat 1; 07:00=2", "not like 07:00"),
    ],
)
def test_a_bad_tariff_names_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        Tariff.parse(text)


def test_a_series_keeps_its_values_and_holes_through_json():
    series, copy = Series(40), Series(40)
    series.write(10, np.array([1, 2, np.nan, 4, 5, np.nan]))
    series[9] = 9
    copy.load(json.loads(json.dumps(series.dump(), allow_nan=False)))
    np.testing.assert_equal(copy.read(range(9, 16)), [9, 1, 2, np.nan, 4, 5, np.nan])
    assert math.isnan(copy[15])


def test_unpublished_prices_are_the_last_weeks_pattern_and_never_zero():
    clock = MeterClock(60)
    book, now = PriceBook(clock), clock.index(START_S) + 30
    assert np.isnan(book.expected(range(now, now + 3))).all()
    hours = np.arange(24.0)
    assert book.learn(now, curve([*hours, 10], 3600), watched=range(now - 30, now))
    assert not book.learn(
        now, curve([*hours, *(hours + 10)], 3600), watched=range(now - 30, now - 5)
    )
    assert book.known_until(now) == now + 18
    assert book.expected(range(now + 17, now + 20)).tolist() == [33, 5, 6]
    assert book.at(now + 20) == 7


def test_a_series_is_bounded_and_outlives_a_clock_that_is_years_ahead():
    series = Series(80)
    for index in range(1000):
        series[index] = index
    series[10**6] = -1
    for index in range(1000, 1030):
        series[index] = index
        assert series.read(range(index - 79, index + 1)).tolist() == [*range(index - 79, index + 1)]
    assert sum(map(len, series.dump().values())) <= 100
