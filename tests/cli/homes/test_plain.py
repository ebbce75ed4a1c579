import gzip
import pickle
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from meter_veil.engine.model.errors import InputError

from .household import assert_same, household, said

HEADER = "timestamp,load_w"


def rows_of(values, step_s=1800):
    start = datetime(2024, 1, 1, tzinfo=UTC)
    times = (start + timedelta(seconds=n * step_s) for n in range(len(values)))
    return [f"{time.isoformat()},{value}" for time, value in zip(times, values, strict=True)]


def test_all_columns_gzipped_with_sub_meters(read):
    readings = household()
    rows = [
        f"{r.start.isoformat()},{r.kw * 1000},99,{r.out_kwh * 2000},{r.start.hour - 5},0.04"
        for r in readings
    ]
    text = "\n".join(["timestamp,load_w,solar_pump_w,pv_w,import_price,export_price", *rows])
    home = read(gzip.compress(text.encode()))
    assert_same(home, readings, export=True)
    assert home.import_price.tolist() == [r.start.hour - 5 for r in readings]
    assert set(home.export_price) == {0.04}


@pytest.mark.parametrize("step_s", [1, 10, 420, 7200, 86400])
def test_any_regular_step(read, step_s):
    home = read([HEADER, *rows_of([100, 200, 300], step_s)])
    assert (home.step_s, home.load_kw.tolist()) == (step_s, [0.1, 0.2, 0.3])
    assert (home.import_price, home.export_price, home.zone) == (None, None, UTC)


def test_a_step_does_not_depend_on_the_others(read):
    values = np.random.default_rng(0).uniform(0, 5000, 500).round(1)
    assert (read([HEADER, *rows_of(values, 60)]).load_kw == values / 1000).all()


def test_unknown_is_a_gap_and_is_reported(read):
    rows = rows_of([100, "", "n/a", 0, "#DIV/0!", "1e308", 700, 800, 900])
    del rows[7]
    home = read([HEADER, *rows])
    assert np.flatnonzero(np.isnan(home.load_kw)).tolist() == [1, 2, 4, 5, 7]
    assert home.load_kwh == pytest.approx(0.85)
    assert "gaps: 3, 2.5 h" in said(home)
    assert "'#DIV/0!' on line 6" in said(home)


def test_negative_load_is_export(read):
    home = read([HEADER, *rows_of([400, -1000, -200])])
    assert (home.load_kw.tolist(), home.solar_kw.tolist()) == ([0.4, 0, 0], [0, 1, 0.2])
    assert home.load_kwh == pytest.approx(0.2)


def test_kilowatts_in_the_watt_column_get_a_warning(read):
    assert "warning" in said(read([HEADER, *rows_of([0.4, 0.9, 0.2])]))


@pytest.mark.parametrize("zone", ["Europe/London", "Australia/Lord_Howe", "America/St_Johns"])
def test_the_offsets_give_the_clock_with_its_changes(read, zone):
    readings = household("2024-03-01", days=260, minutes=30, zone=zone)
    home = read([HEADER, *(f"{r.start.isoformat()},100" for r in readings)])
    own = pickle.loads(pickle.dumps(home.zone))
    for reading in readings:
        local = datetime.fromtimestamp(reading.start.timestamp(), own)
        assert local.isoformat() == reading.start.isoformat()


def test_the_timezone_flag_changes_the_clock_and_not_the_instants(read):
    home = read([HEADER, *rows_of([1, 2])], "--timezone", "Asia/Tokyo")
    assert home.zone == ZoneInfo("Asia/Tokyo")
    assert home.start_s == datetime(2024, 1, 1, tzinfo=UTC).timestamp()


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([], "no rows"),
        (rows_of([5]), "only one reading"),
        (rows_of(["", "", ""]), "no readings"),
        (rows_of([1, "0,5", 3]), "line 3 has 3 cells"),
        (rows_of([1, 9999999, 3]), "too much for a home"),
        (rows_of([1, '"2', 3, 4]), "line 3: a quote is left open"),
        (["2024-02-30T00:00Z,1", *rows_of([1, 2])], "line 2: .* not a possible time"),
        ([*rows_of([1]), "2024-01-01T00:3,1", *rows_of([1, 2, 3])[2:]], "line 3: .* no readable"),
        (["1970-01-01T00:00:00Z,1", *rows_of([1, 2, 3])], "jump from 1970"),
        ([*rows_of([1, 2]), "2024-01-01T01:00:00,3"], "line 4 has no UTC offset"),
    ],
)
def test_refusals(read, rows, cause):
    with pytest.raises(InputError, match=f"^home.csv: .*{cause}"):
        read([HEADER, *rows])
