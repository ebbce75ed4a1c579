from datetime import UTC, datetime

import numpy as np
import pytest

from meter_veil.engine.model.errors import InputError

from .household import said

OPEN = "100,NEM12,202401050900,MDP,RETAIL"


def stream(suffix="E1", unit="kWh", minutes=30, nmi="6001234567"):
    return f"200,{nmi},E1B1,1,{suffix},N1,M77,{unit},{minutes},"


def day(date, value, count=48, quality="A", updated="20240105080000"):
    return f"300,{date},{','.join([str(value)] * count)},{quality},,,{updated},"


def test_streams_are_added_by_direction_in_their_own_units(read):
    home = read(
        [
            *(
                OPEN,
                stream("B1", "Wh"),
                day(20240101, 100),
                stream("E1", "KWH"),
                day(20240101, 0.5),
            ),
            *(stream("E2", "MWh"), day(20240101, 0.001), stream("Q1", "kVArh"), day(20240101, 7)),
            *(stream("F1"), day(20240101, 0.5), "500,O,S01,20240102,", "900"),
        ]
    )
    assert home.load_kw == pytest.approx([3] * 48)
    assert home.solar_kw == pytest.approx([0.2] * 48)


def test_market_time_has_no_clock_change(read):
    lines = [OPEN, stream(), day(20241005, 1), day(20241006, 1), "900"]
    home = read(lines, "--timezone", "Australia/Sydney")
    assert home.start_s == datetime(2024, 10, 4, 14, tzinfo=UTC).timestamp()
    assert home.load_kw.tolist() == [2] * 96
    assert read(lines, "--file-timezone", "UTC+8").start_s == home.start_s + 7200


def test_null_data_is_a_gap_and_estimates_are_reported(read):
    quality = ["400,1,10,A,,", "400,11,12,N,,", "400,13,48,S14,1,"]
    days = [
        day(20240101, 1, quality="V"),
        *quality,
        day(20240102, 0, quality="N"),
        day(20240103, 1),
    ]
    home = read([OPEN, stream(), *days, "900"])
    assert np.flatnonzero(np.isnan(home.load_kw)).tolist() == [10, 11, *range(48, 96)]
    assert "estimated or substituted in '6001234567 E1': 36" in said(home)


def test_the_latest_version_of_a_day_counts(read):
    days = [day(20240101, 2, updated="20240301000000"), day(20240101, 1), day(20240102, 1)]
    assert read([OPEN, stream(), *days, "900"]).load_kwh == 48 * 3


def test_a_change_of_interval_without_the_outer_records(read):
    home = read([stream(), day(20240101, 0.5), stream(minutes=5), day(20240102, 0.25, 288)])
    assert home.load_kw == pytest.approx([1] * 288 + [3] * 288)
    assert "900 record is missing" in said(home)


def test_saved_again_by_a_spreadsheet(read):
    lines = [OPEN + ",,,", stream(), day("2.0240101E+07", 0.5).replace("300,", "300.0,"), "900,,"]
    assert read([line.replace(",", ";").replace(".", ",") for line in lines]).load_kwh == 24


def test_several_sites(read):
    lines = [OPEN, stream(), day(20240101, 1), stream(nmi="4009999999"), day(20240101, 2), "900"]
    with pytest.raises(InputError, match="--meter"):
        read(lines)
    assert read(lines, "--meter", "4009999999").load_kwh == 96


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ([OPEN, stream(), day(20240101, 1, 47)], "line 3: the day has 47 readings"),
        ([OPEN, stream(), day(20240101, 1, 96)], "line 3: the day has 96 readings"),
        ([OPEN, stream(), day(20240231, 1)], "line 3"),
        ([OPEN, stream(), day(20240101, -1)], "line 3: a reading is negative"),
        ([OPEN, stream(), "x" + day(20240101, 1)], "line 3: NEM12 has no record"),
        ([OPEN, stream(), day(20240101, 1), "400,40,49,A,,"], "line 4"),
        ([OPEN, stream(minutes=7)], "line 2"),
        ([OPEN, day(20240101, 1)], "before any 200"),
        ([OPEN, "900"], "no readings"),
        ([OPEN.replace("NEM12", "NEM13")], "ask for NEM12"),
    ],
)
def test_refusals(read, lines, cause):
    with pytest.raises(InputError, match=cause):
        read(lines)
