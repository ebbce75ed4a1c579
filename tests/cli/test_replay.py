import csv
import json
import subprocess
import sys
from datetime import UTC, datetime
from pathlib import Path

import pytest

from meter_veil.cli import main
from tests.engine.world import START_S, household_kw

BATTERY = ["--capacity-kwh", "10", "--power-kw", "5"]


def write_home(path, days, gap=None):
    lines = ["timestamp,load_w,import_price"]
    for step, load_kw in enumerate(household_kw(days)):
        time = datetime.fromtimestamp(START_S + 1800 * step, UTC)
        if step != gap:
            lines.append(f"{time.isoformat()},{1000 * load_kw:.0f},{0.1 if time.hour < 7 else 0.3}")
    path.write_text("\n".join(lines))
    return str(path)


@pytest.fixture
def home(tmp_path):
    return write_home(tmp_path / "home.csv", days=3, gap=100)


def test_json_and_trace_agree(home, tmp_path, capsys):
    trace = tmp_path / "trace.csv"
    assert main(["replay", home, *BATTERY, "--json", "--trace", str(trace)]) == 0
    result, rows = json.loads(capsys.readouterr().out), list(csv.DictReader(trace.open()))
    assert list(rows[0])[:6] == [
        "timestamp",
        *("import_kwh", "export_kwh", "charge_kwh", "discharge_kwh", "stored_kwh"),
    ]
    assert rows[0]["timestamp"] == "2026-03-02T00:00:00+00:00"
    assert (rows[100]["import_kwh"], rows[100]["stored_kwh"]) == ("", rows[99]["stored_kwh"])
    assert (result["days"], result["unknown_intervals"]) == (3, 1)
    del rows[100]
    assert result["load_kwh"] == pytest.approx(sum(float(row["net_load_kwh"]) for row in rows))
    assert result["bits_per_day"] == pytest.approx(sum(float(r["bits"]) for r in rows) / 143 * 48)
    assert result["bits_per_day"] < result["bare_bits_per_day"] / 2
    assert result["extra_cost_per_day"] > 0


def test_the_mask_exports_a_trickle_and_is_the_same_in_each_run(home, tmp_path):
    traces = [tmp_path / "one.csv", tmp_path / "other.csv"]
    for trace in traces:
        assert main(["replay", home, *BATTERY, "--mask", "--trace", str(trace)]) == 0
    assert traces[0].read_text() == traces[1].read_text()
    exports_kwh = [float(row["export_kwh"] or 0) for row in csv.DictReader(traces[0].open())]
    assert sum(exports_kwh) > 0.5
    assert max(exports_kwh) < 0.01


def test_a_tariff_takes_the_place_of_the_price_column(home, tmp_path):
    trace = tmp_path / "trace.csv"
    flags = ["--tariff", "00:00=0.4,12:00=0.1", "--timezone", "Asia/Tokyo", "--trace", str(trace)]
    assert main(["replay", home, *BATTERY, *flags]) == 0
    rows = list(csv.DictReader(trace.open()))
    assert rows[6]["timestamp"] == "2026-03-02T12:00:00+09:00"
    assert [float(row["import_price"]) for row in rows[5:7]] == [0.4, 0.1]


def test_a_network_fee_follows_days_seasons_and_holidays(home, tmp_path):
    trace, fee = tmp_path / "trace.csv", "0; nov-mar mon-tue 06:00=0.2, 22:00=0; holiday 0.05"
    flags = ["--network-fee", fee, "--holidays", "2026-03-03", "--trace", str(trace)]
    assert main(["replay", home, *BATTERY, *flags]) == 0
    noons = list(csv.DictReader(trace.open()))[24::48]
    assert [float(row["import_price"]) for row in noons] == [0.5, 0.35, 0.3]


def test_the_summary_says_what_it_left_out(home, capsys):
    flags = ["--budget", "0", "--interval-minutes", "15", "--inverter", "realistic"]
    assert main(["replay", home, *BATTERY, *flags]) == 0
    text = capsys.readouterr().out
    for part in ("Leakage, bits a day", "have gaps", "coarser than the meter", "was not met"):
        assert part in text


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--capacity-kwh", "0"], "capacity"),
        (["--power-kw", "nan"], "charge power"),
        (["--efficiency", "90"], "efficiency"),
        (["--budget", "-1"], "budget"),
        (["--reserve-kwh", "10"], "reserve"),
        (["--interval-minutes", "7"], "--interval-minutes"),
        (["--tariff", "noon=3"], "noon=3"),
        (["--holidays", "25.12."], "--holidays"),
        (["--delay-seconds", "5"], "--inverter realistic"),
        (["--inverter", "realistic", "--delay-seconds", "-5"], "delay"),
        (["--mask", "--control", "mode"], "--mask needs"),
        (["--mask", "--control", "grid", "--writes-per-day", "27"], "--mask needs"),
        (["--mask", "--inverter", "realistic"], "--mask needs"),
        (["--trace", "no/such/folder/out.csv"], "no/such/folder"),
    ],
)
def test_bad_input_is_one_line_that_names_the_cause(home, capsys, flags, cause):
    assert main(["replay", home, *BATTERY, *flags]) == 2
    out, error = capsys.readouterr()
    assert (out, error.count("\n")) == ("", 1)
    assert cause in error


def test_the_input_is_never_overwritten(home, capsys):
    before = Path(home).read_text()
    assert main(["replay", home, *BATTERY, "--trace", home]) == 2
    assert "overwrite" in capsys.readouterr().err
    assert Path(home).read_text() == before


def test_a_file_without_prices_asks_for_a_tariff(home, capsys):
    lines = Path(home).read_text().splitlines()
    Path(home).write_text("\n".join(line.rpartition(",")[0] for line in lines))
    assert main(["replay", home, *BATTERY]) == 2
    assert "--tariff" in capsys.readouterr().err


def test_the_command_does_not_load_home_assistant():
    check = "import sys, meter_veil.cli; print('homeassistant' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", check], text=True) == "False\n"


def test_a_control_and_a_peak_are_simulated(tmp_path, capsys):
    flags = "--control mode --writes-per-day 27 --peak-price 0.146 --peak-free-kw 2.5 --json"
    assert main(["replay", write_home(tmp_path / "home.csv", 2), *BATTERY, *flags.split()]) == 0
    result = json.loads(capsys.readouterr().out)
    assert 4 < result["writes_per_day"] <= 27
    assert 1 < result["peak_kw"] < 2.8


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--writes-per-day 27", "needs --control"),
        ("--control mode --writes-per-day 0", "at least 1"),
        ("--control grid --inverter realistic", "either --control or"),
        ("--peak-price nan", "peak price"),
    ],
)
def test_flags_of_a_control_that_do_not_fit_are_named(home, capsys, flags, cause):
    assert main(["replay", home, *BATTERY, *flags.split()]) == 2
    assert cause in capsys.readouterr().err
