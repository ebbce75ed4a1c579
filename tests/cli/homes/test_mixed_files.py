"""Files that hold more than the readings: totals, blocks, rival columns, flags and padding."""

from datetime import timedelta
from itertools import groupby

import numpy as np
import pytest

from meter_veil.engine.model.errors import InputError

from .household import assert_same, comma, household, said

ZONE = ("--timezone", "Europe/Berlin")
CHANGES = ["2024-03-30", "2024-06-13", "2024-10-26"]


def wall(time):
    return f"{time:%d.%m.%Y %H:%M}"


def periods(readings, spelling):
    return [list(rows) for _, rows in groupby(readings, lambda r: f"{r.start:{spelling}}")]


def total(readings):
    return comma(sum(r.kwh for r in readings))


@pytest.mark.parametrize("first_day", CHANGES)
@pytest.mark.parametrize("period", ["%H%z", "%d", "%m"])
@pytest.mark.parametrize("flags", [(), ("--duplicates", "first"), ("--duplicates", "sum")])
def test_totals_with_both_ends(read, first_day, period, flags):
    readings, rows = household(first_day, minutes=15), []
    for part in periods(readings, period):
        rows.append(f"{part[0].start};{part[-1].end};{total(part)}")
        rows += [f"{r.start};{r.end};{comma(r.kwh)}" for r in part]
    home = read(["From;To;Usage kWh", *rows], *ZONE, *flags)
    assert_same(home, readings)
    assert "totals among the readings" in said(home)


@pytest.mark.parametrize("first_day", CHANGES)
@pytest.mark.parametrize("minutes", [15, 60])
@pytest.mark.parametrize(
    ("side", "stamp"),
    [
        ("start", lambda day: wall(day[0].start)),
        ("start", lambda day: f"{day[0].start:%d.%m.%Y}"),
        ("start", lambda day: f"{day[0].start:%d.%m.%Y} 23:59"),
        ("end", lambda day: wall(day[-1].end)),
        ("end", lambda day: f"{day[0].start:%d.%m.%Y}"),
    ],
)
def test_daily_totals_that_only_their_size_gives_away(read, first_day, minutes, side, stamp):
    readings, rows = household(first_day, minutes=minutes), []
    for day in periods(readings, "%d"):
        rows += [f"{wall(getattr(r, side))};{comma(r.kwh)}" for r in day]
        rows.append(f"{stamp(day)};{total(day)}")
    assert_same(read([f"{side};Usage kWh", *rows], *ZONE), readings)


def test_hourly_totals_without_ends(read):
    readings, rows = household(minutes=15), []
    for hour in periods(readings, "%H"):
        rows += [f"{hour[0].start};{total(hour)}", *(f"{r.start};{comma(r.kwh)}" for r in hour)]
    assert_same(read(["Time;kWh", *rows]), readings)


@pytest.mark.parametrize("period", ["%m", "all"])
def test_totals_of_months_or_the_whole_file_without_ends(read, period):
    readings, rows = household("2024-12-29", days=6), []
    for part in periods(readings, period):
        rows += [f"{part[0].start};{total(part)}", *(f"{r.start};{comma(r.kwh)}" for r in part)]
    assert_same(read(["Time;kWh", *rows]), readings)


def test_a_reading_as_large_as_the_rest_of_its_day_is_no_total(read):
    readings = household(days=1, minutes=60)
    readings[20].kwh = sum(r.kwh for r in readings) - readings[20].kwh
    assert_same(read(["Time,kWh", *(f"{r.start},{r.kwh}" for r in readings)]), readings)


def test_repeated_rows_are_no_totals(read):
    readings = household()
    for r in readings[1::2]:
        r.kwh = 0.001
    assert_same(read(["Time,kWh", *(f"{r.start},{r.kwh}" for r in readings * 2)]), readings)


def block(readings, cell, code="1-1:1.9.0", name="Wert (kWh)", meter="AT0012345"):
    return [
        "Zählpunkt;Kennzahl;Von;Bis;Erstellt",
        f"{meter};{code};{readings[0].start:%d.%m.%Y};{readings[-1].start:%d.%m.%Y};7",
        "",
        f"Beginn;{name}",
        *(f"{wall(r.start)};{cell(r)}" for r in readings),
        f"Summe;{total(readings)}",
    ]


def taken(r):
    return comma(r.kwh)


def given(r):
    return comma(r.out_kwh)


BLOCKS = {
    "by code": lambda rs: [block(rs, taken), block(rs, given, "1-1:2.9.0")],
    "by header": lambda rs: [
        block(rs, taken, "", "Bezug kWh"),
        block(rs, given, "", "Einspeisung kWh"),
    ],
    "by header and meter": lambda rs: [
        block(rs, taken, "", "Verbrauch kWh"),
        block(rs, given, "", "Einspeisung kWh", "AT0054321"),
    ],
    "with reactive energy": lambda rs: [
        block(rs, taken),
        block(rs, lambda r: "9,9", "1-1:3.9.0"),
        block(rs, given, "1-1:2.9.0"),
    ],
}
IMPORT_BLOCKS = {
    "one empty": lambda rs: [block(rs, taken), block(rs, lambda r: "-")],
    "one for each day": lambda rs: [block(day, taken) for day in periods(rs, "%d")],
    "overlapping": lambda rs: [block(rs[:100], taken), block(rs[40:], taken)],
    "a new meter": lambda rs: [block(rs[:90], taken), block(rs[90:], taken, meter="AT0054321")],
    "another unit": lambda rs: [
        block(rs[:90], taken, name="Bezug (kWh)"),
        block(rs[90:], lambda r: round(r.kwh * 1000), name="Bezug (Wh)"),
    ],
    "pages": lambda rs: [
        ["Cost report;", *block(rs[:90], taken)[3:]],
        ["Page two;", *block(rs[90:], taken)[3:]],
    ],
}


@pytest.mark.parametrize("first_day", CHANGES[1:])
@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("kind", BLOCKS | IMPORT_BLOCKS)
def test_blocks(read, kind, order, first_day):
    readings = household(first_day)
    blocks = (BLOCKS | IMPORT_BLOCKS)[kind](readings)[::order]
    home = read([line for lines in blocks for line in lines], *ZONE)
    assert_same(home, readings, export=kind in BLOCKS)


def test_blocks_of_two_meters_need_the_flag(read):
    readings = household()
    lines = block(readings, lambda r: "0,5", meter="AT0054321") + block(readings, taken)
    with pytest.raises(InputError, match="--meter"):
        read(lines, *ZONE)
    assert_same(read(lines, *ZONE, "--meter", "AT0012345"), readings)


@pytest.mark.parametrize(("column", "count"), [("code", 3), ("src", 20)])
def test_a_short_second_register_is_not_a_set_of_duplicates(read, column, count):
    readings = household()
    rows = [f"{r.start},xa,{r.counter_kwh:.3f}" for r in readings]
    rows += [f"{r.start},xb,{r.out_counter_kwh + r.counter_kwh / 2:.3f}" for r in readings[:count]]
    lines = [f"Time,{column},Meter reading kWh,Factor", *(f"{row},1" for row in rows)]
    with pytest.raises(InputError, match="--import-column"):
        read(lines)
    assert_same(read(lines, "--import-column", "xa"), readings[:-1])


@pytest.mark.parametrize(
    ("names", "cells"),
    [
        ("Purchased kWh", lambda n, r: r.kwh / 2 if n < 48 else ""),
        ("Purchased kWh", lambda n, r: r.kwh / 2 if n // 48 != 1 else ""),
        ("Import kWh", lambda n, r: 0),
        ("Usage peak kWh,Usage off-peak kWh", lambda n, r: "0,0"),
        ("Restnetzbezug kWh", lambda n, r: r.kwh / 2),
    ],
)
def test_an_emptier_column_yields_to_a_full_one(read, names, cells):
    readings = household()
    rows = [f"{r.start},{cells(n, r)},{r.kwh}" for n, r in enumerate(readings)]
    assert_same(read([f"Time,{names},Usage flat kWh", *rows]), readings)


def test_import_that_rests_for_a_day_is_not_emptier(read):
    readings = household()
    for r in readings[48:96]:
        r.kwh = 0
    rows = [f"{r.start},{r.kwh},{r.out_kwh},{r.kwh + 0.2}" for r in readings]
    home = read(["Time,Import kWh,Export kWh,Consumption kWh", *rows])
    assert_same(home, readings, export=True)


@pytest.mark.parametrize("flags", [(), ("--import-column", "2")])
@pytest.mark.parametrize(
    ("name", "sun"),
    [
        ("Grid", 1),
        ("Grid", 0.01),
        ("Net", 0.01),
        ("P1", 1),
        ("Consumption", 1),
        ("Netzbezug", 0.01),
    ],
)
def test_solar_is_not_taken_from_a_net_flow_again(read, name, sun, flags):
    readings = household()
    net_kwh = np.array([r.kwh - r.out_kwh * sun for r in readings])
    rows = [f"{r.start},{kwh},{r.out_kwh * sun}" for r, kwh in zip(readings, net_kwh, strict=True)]
    home = read([f"Time,{name} kWh,Solar kWh", *rows], *flags)
    assert home.load_kw - home.solar_kw == pytest.approx(net_kwh * 2)
    assert "not used: 'Solar kWh'" in said(home)


@pytest.mark.parametrize(
    ("header", "row"),
    [
        (
            "Time,House (kW),Solar (kW),Storage (kW),Grid (kW)",
            lambda r: f"{r.start},{r.kw},{r.out_kwh * 2},0.3,{r.kw - r.out_kwh * 2 - 0.3}",
        ),
        ("Fecha,AS (kWh),AE (kWh),AE_AUTOCONS_kWh", lambda r: f"{r.start},{r.out_kwh},{r.kwh},1"),
        (
            "Time,Register,Value [kWh/kvarh]",
            lambda r: (
                f"{r.start},import,{r.kwh}\n{r.start},export,{r.out_kwh}\n"
                f"{r.start},reactive import,4"
            ),
        ),
    ],
)
def test_more_names(read, header, row):
    readings = household()
    assert_same(read([header, *map(row, readings)]), readings, export=True)


def test_a_flag_that_overrules_a_name_leaves_no_register_unmentioned(read):
    rows = [f"{r.start},import,{r.kwh}\n{r.start},export,{r.out_kwh}" for r in household()]
    home = read(["Time,Register,Billed max", *rows], "--import-column", "import", "--unit", "kWh")
    assert "not used: 'export" in said(home)


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("Status", "valid", "invalid"),
        ("Qualität", "Ersatzwert", "Fehlender Wert"),
        ("Note", "", "No data"),
    ],
)
def test_a_flagged_zero_is_a_gap(read, name, good, bad):
    readings = household(days=9)
    rows = [f"{r.start},{r.kwh},{good},1,invalid" for r in readings]
    rows[200] = f"{readings[200].start},0,{bad},1,valid"
    home = read([f"Time,Usage kWh,{name},Gas m3,Gas status", *rows])
    assert np.flatnonzero(np.isnan(home.load_kw)).tolist() == [200]
    assert f"invalid by '{name}', so gaps: 1" in said(home)


def test_a_status_of_any_name_is_known_by_its_words(read):
    readings = household()
    rows = [f"{r.start},{r.kwh},Measured" for r in readings[:96]]
    rows += [f"{r.start},0,Missing" for r in readings[96:]]
    assert_same(read(["Time,kWh,Origin", *rows]), readings[:96])


@pytest.mark.parametrize("side", ["start", "end"])
def test_a_counter_beside_the_values_shows_which_end_the_times_mark(read, side):
    readings = household()[5:-5]
    rows = [
        f"{getattr(r, side)},{r.counter_kwh + r.kwh * (side == 'end'):.3f},{r.kwh * 1000:.0f}"
        for r in readings
    ]
    if side == "end":
        rows.insert(0, f"{readings[0].start},0,0")
    assert_same(read(["Time,Meter reading,Usage Wh", *rows]), readings)


def padded_spring(minutes, side, value):
    """Rows for every time of the wall clock, the hour that it skips included."""
    readings = household("2024-03-30", minutes=minutes)
    real = {getattr(r, side).replace(tzinfo=None): r for r in readings}
    times = [min(real) + timedelta(minutes=minutes * n) for n in range(72 * 60 // minutes)]
    return readings, [f"{wall(t)};{value(real, t)}" for t in times]


HOUR = timedelta(hours=1)
PADDING = {
    "blank": lambda real, t: taken(real[t]) if t in real else "",
    "zero": lambda real, t: taken(real[t]) if t in real else "0,000",
    "the next hour again": lambda real, t: taken(real.get(t) or real[t + HOUR]),
    "its first row again": lambda real, t: (
        taken(real.get(t) or real[t + HOUR]) if t in real or not t.minute else ""
    ),
}


@pytest.mark.parametrize("minutes", [15, 60])
@pytest.mark.parametrize("side", ["start", "end"])
@pytest.mark.parametrize("padding", PADDING)
def test_a_padded_spring_hour(read, padding, side, minutes):
    readings, rows = padded_spring(minutes, side, PADDING[padding])
    assert_same(read([f"{side};kWh", *rows], *ZONE), readings)


@pytest.mark.parametrize("minutes", [15, 60])
@pytest.mark.parametrize("filler", ["", "0,000"])
def test_a_spring_hour_that_is_padded_up_to_its_end(read, minutes, filler):
    def value(real, t):
        if (t.day, t.hour, t.minute) in ((31, 2, 0), (31, 3, 0)):
            return taken(real[t + HOUR]) if t.hour == 2 else filler
        return taken(real[t]) if t in real else filler

    readings, rows = padded_spring(minutes, "end", value)
    assert_same(read(["end;kWh", *rows], *ZONE), readings)


def test_a_counter_that_stands_still_through_the_skipped_hour(read):
    def value(real, t):
        return comma((real.get(t) or real[t.replace(hour=3, minute=0)]).counter_kwh)

    readings, rows = padded_spring(15, "start", value)
    assert_same(read(["Time;Meter reading kWh", *rows], *ZONE), readings[:-1])


def test_a_repeated_hour_is_not_blamed_on_duplicates(read):
    with pytest.raises(InputError, match=r"give --timezone, like Europe/London$"):
        read(["Time;kWh", *(f"{wall(r.start)};{taken(r)}" for r in household("2024-10-26"))])
