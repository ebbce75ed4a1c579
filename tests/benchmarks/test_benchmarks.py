import numpy as np
import pytest

from benchmarks import frontier, observer, occupancy
from benchmarks.__main__ import main
from benchmarks.baselines import BestEffort, LazyStepping, Nill, Room
from benchmarks.detectors import area_under_curve, correlation, daily_totals
from tests.cli.test_activity_seen import write_minutes
from tests.cli.test_replay import BATTERY as BATTERY_FLAGS
from tests.cli.test_replay import write_home
from tests.engine.world import BATTERY


def answers(baseline, *rooms):
    return [baseline(Room(*room)) for room in rooms]


def test_best_effort_moves_only_as_far_as_it_must():
    rooms = (1, 0, 6, 0.5), (3, 0, 8, 0.5), (3, 2.5, 8, 0.0), (1, 0, 6, 0.2)
    assert answers(BestEffort(BATTERY).grid_kw, *rooms) == [1, 1, 2.5, 2.5]


def test_nill_recovers_and_then_moves_its_steady_level():
    rooms = (1, 0, 6, 0.5), (3, 2, 8, 0.0), (2, 0, 7, 0.4), (2, 0, 4, 0.85), (1, 0, 1.1, 1.0)
    assert answers(Nill(BATTERY).grid_kw, *rooms) == pytest.approx([1, 5, 5, 1.3, 0.885])


def test_lazy_stepping_shows_only_multiples_of_its_step():
    rooms = (1, 0, 6, 0.5), (1, 0.5, 6, 0.0), (2, 0, 7, 0.6), (1, 0, 2, 0.95)
    assert answers(LazyStepping(BATTERY).grid_kw, *rooms) == [0, 5, 5, 0]


def test_the_command_prints_every_table_and_draws(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(frontier, "BUDGET_FACTORS", (1,))
    home, picture = write_home(tmp_path / "home.csv", days=21), tmp_path / "frontier.svg"
    flags = ["--picture", str(picture), "--run", "frontier", "speed", "forecast"]
    assert main([home, *BATTERY_FLAGS, "--interval-minutes", "60", *flags]) == 0
    rows = [line.split("|")[1:-1] for line in capsys.readouterr().out.splitlines() if line]
    table = {name.strip(): cells for name, *cells in rows}
    assert (
        float(table["adaptive"][1]) < float(table["best effort"][1]) < float(table["no battery"][1])
    )
    assert float(table["next 24 hours"][0]) < float(table["next 24 hours"][1])
    assert float(table["plan ÷ HiGHS"][0]) > 0
    assert "lazy stepping" in picture.read_text()


def test_a_short_file_is_refused(tmp_path, capsys):
    assert main([write_home(tmp_path / "home.csv", days=3), *BATTERY_FLAGS]) == 2
    assert "21 are needed" in capsys.readouterr().err


def test_the_observer_is_timed_on_a_load_that_is_played_again(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(observer, "_DAYS", 7)
    monkeypatch.setattr("benchmarks.__main__._LEAST_DAYS", 1)
    home = write_minutes(tmp_path / "home.csv", days=2)
    assert main([home, *BATTERY_FLAGS, "--tariff", "0.25", "--run", "observer"]) == 0
    rows = [line.split("|")[1:3] for line in capsys.readouterr().out.splitlines()[2:4]]
    assert [list(map(int, row)) for row in rows] == [[30, 7], [5, 7]]


def test_the_scores_and_totals_on_examples_worked_by_hand():
    truth = np.array([True, True, True, False])
    assert correlation(np.array([True, True, False, False]), truth) == pytest.approx(3**-0.5)
    assert area_under_curve(np.array([3.0, 1.0, 0.0, 1.0]), truth) == 0.5
    assert [totals[4] for totals in daily_totals(np.arange(8.0), 2)] == [1, 5, 9, 13]


def test_occupancy_shows_on_a_bare_meter_and_not_on_the_clock(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(occupancy, "BUDGET_FACTORS", ())
    monkeypatch.setattr(occupancy, "_DRAWS", 20)
    home, flags = tmp_path / "home.csv", [*BATTERY_FLAGS, "--tariff", "0.25"]
    occupied = np.random.default_rng(0).integers(2, size=21 * 6).repeat(4)
    times = np.datetime64("2026-03-02T00:00") + 60 * np.arange(len(occupied))
    rows = (
        f"{time}Z,{100 + 400 * is_in},{is_in}" for time, is_in in zip(times, occupied, strict=True)
    )
    home.write_text("\n".join(["timestamp,load_w,occupied", *rows]))
    assert occupancy.main([str(home), *flags, "--interval-minutes", "60"]) == 0
    lines = capsys.readouterr().out.partition("\n\n")[0].splitlines()[2:]
    areas = {line.split("|")[1].strip(): float(line.split("|")[-2].split()[0]) for line in lines}
    assert areas["the clock alone"] < 0.65 < 0.99 < areas["no battery"]

    assert occupancy.main([write_home(home, days=21), *flags]) == 2
    assert "`occupied`" in capsys.readouterr().err
