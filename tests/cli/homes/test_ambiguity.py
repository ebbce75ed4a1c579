"""An ambiguous file is refused with a flag, and that flag settles it."""

from datetime import UTC

import pytest

from meter_veil.engine.model.errors import InputError

from .household import assert_same, household, said

ZONE = ("--timezone", "Europe/Berlin")
CASES = {
    "unit": ("Time,Usage", lambda r: f"{r.start},{r.kwh}", "--unit kwh"),
    "wrong unit": ("Time,Usage Wh", lambda r: f"{r.start},{r.kwh}", "--unit kWh"),
    "day and month": (
        "Time,kWh",
        lambda r: f"{r.start:%d/%m/%Y %H:%M},{r.kwh}",
        "--date-order dmy",
    ),
    "two columns": (
        "Time,Foo kWh,Bar kWh",
        lambda r: f"{r.start},9,{r.kwh}",
        "--import-column bar",
    ),
    "same name": (
        "Time,Usage kWh,Usage kWh",
        lambda r: f"{r.start},9,{r.kwh}",
        "--import-column 3",
    ),
    "two meters": (
        "Meter,Time,Usage kWh",
        lambda r: f"A100,{r.start},0.4\nB200,{r.start},{r.kwh}",
        "--meter b200",
    ),
    "a rate of unknown name": (
        "Time,Register,kWh",
        lambda r: f"{r.start},{'Offtake' if r.is_day else 'Usiku'},{r.kwh}",
        "--import-column offtake --import-column usiku",
    ),
    "first": ("Time,kWh", lambda r: f"{r.start},{r.kwh}\n{r.start},9", "--duplicates first"),
    "last": ("Time,kWh", lambda r: f"{r.start},9\n{r.start},{r.kwh}", "--duplicates last"),
    "sum": ("Time,kWh", lambda r: f"{r.start},{r.kwh - 0.01}\n{r.start},0.01", "--duplicates sum"),
}


@pytest.mark.parametrize("case", CASES)
def test_flag(read, case):
    header, row, flags = CASES[case]
    readings = household("2024-06-03", days=1)
    lines = [header, *map(row, readings)]
    with pytest.raises(InputError, match=flags.split()[0]):
        read(lines, *ZONE)
    assert_same(read(lines, *ZONE, *flags.split()), readings)


@pytest.mark.parametrize("spelling", ["%d/%m/%Y", "%m/%d/%Y", "%y-%m-%d", "%d.%m.%y"])
def test_consecutive_days_show_the_order_of_a_date(read, spelling):
    readings = household("2024-06-03")
    rows = [f"{r.start:{spelling} %H:%M},{r.kwh}" for r in readings]
    assert_same(read(["Time,kWh", *rows], *ZONE), readings)


def test_a_mostly_negative_net_flow(read):
    readings = household()
    lines = ["Time,Net kWh", *(f"{r.start},{r.out_kwh - r.kwh}" for r in readings)]
    with pytest.raises(InputError, match="--import-sign"):
        read(lines)
    home = read(lines, "--import-sign", "negative")
    assert home.load_kwh == pytest.approx(sum(max(r.kwh - r.out_kwh, 0) for r in readings))


def test_import_that_is_always_negative(read):
    readings = household()
    assert_same(read(["Time,Usage kWh", *(f"{r.start},{-r.kwh}" for r in readings)]), readings)


def test_thousands_or_decimals(read):
    lines = ["Time;Power (W)", "2024-01-01 00:00;1,234", "2024-01-01 01:00;2,500"]
    with pytest.raises(InputError, match="--decimal"):
        read(lines)
    assert read(lines, "--decimal", "point").load_kw.tolist() == [1.234, 2.5]
    assert read(lines, "--decimal", "comma", "--unit", "kW").load_kw.tolist() == [1.234, 2.5]


def test_a_repeated_hour_needs_the_zone(read):
    rows = [f"{r.start:%Y-%m-%d %H:%M},{r.kwh}" for r in household("2024-10-26")]
    with pytest.raises(InputError, match=r"2024-10-27 02:00.*give --timezone"):
        read(["Time,kWh", *rows])


def test_a_file_that_ignores_the_clock_change_needs_its_own_zone(read):
    readings = household("2024-03-30")
    lines = ["Time,kWh", *(f"{r.start.astimezone(UTC):%Y-%m-%d %H:%M},{r.kwh}" for r in readings)]
    with pytest.raises(InputError, match="--file-timezone"):
        read(lines, *ZONE)
    home = read(lines, *ZONE, "--file-timezone", "UTC")
    assert_same(home, readings)
    assert str(home.zone) == "Europe/Berlin"


def test_an_assumed_start_is_stated_and_can_be_changed(read):
    readings = household()[5:-5]
    lines = ["Time,kWh", *(f"{r.end},{r.kwh}" for r in readings)]
    assert "assumed; if not, give --stamps end" in said(read(lines))
    assert_same(read(lines, "--stamps", "end"), readings)


def test_another_time_column(read):
    readings = household()
    rows = [
        f"{a.start},{b.start},{b.kwh}"
        for a, b in zip(household("2023-01-01"), readings, strict=True)
    ]
    assert_same(read(["Then,Now,kWh", *rows], "--time-column", "now"), readings)


@pytest.mark.parametrize("name", ["Production kWh", "Delivered kWh", "Value kWh"])
def test_solar_power_is_not_taken_for_a_home(read, name):
    with pytest.raises(InputError, match="--import-column"):
        read([f"Time,{name}", *(f"{r.start},{r.out_kwh}" for r in household())])


def test_a_lone_feed_in_that_runs_after_dark_is_import(read):
    readings = household()
    home = read(["Time,Feed in kWh", *(f"{r.start},{r.kwh}" for r in readings)])
    assert_same(home, readings)
    assert "named like export" in said(home)


def test_daily_totals_are_refused(read):
    with pytest.raises(InputError, match="hourly or finer"):
        read(["Date,Usage kWh", *(f"2024-01-{day},9.5" for day in range(10, 20))])
