import json
from datetime import UTC, datetime

import pytest

from meter_veil.cli import main
from tests.engine.test_observer import minutes_kw
from tests.engine.world import START_S

from .test_replay import BATTERY

FLAGS = [*BATTERY, "--tariff", "0.25", "--budget", "1"]


def write_minutes(path, days):
    rows = (
        f"{datetime.fromtimestamp(START_S + 60 * minute, UTC).isoformat()},{1000 * load_kw:.0f}"
        for minute, load_kw in enumerate(minutes_kw(days))
    )
    path.write_text("\n".join(["timestamp,load_w", *rows]))
    return str(path)


def result(capsys, *flags):
    assert main(["replay", *flags, *FLAGS, "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_a_real_control_leaves_traces_that_an_ideal_inverter_does_not(tmp_path, capsys):
    home = write_minutes(tmp_path / "home.csv", days=8)
    ideal, real = result(capsys, home), result(capsys, home, "--control", "grid")
    assert ideal["bare_activity_seen"] == real["bare_activity_seen"] >= 0.5
    assert ideal["activity_seen"] < 0.1 < 0.2 < real["activity_seen"]
    assert ideal["lagging_activity_seen"] == pytest.approx(real["activity_seen"], abs=0.15)


def test_a_short_file_gives_null_and_says_why(tmp_path, capsys):
    home = write_minutes(tmp_path / "home.csv", days=1)
    short = result(capsys, home)
    assert (short["activity_seen"], short["bare_activity_seen"]) == (None, None)
    assert main(["replay", home, *FLAGS]) == 0
    assert "it takes 7 days" in capsys.readouterr().out


def test_a_resolution_below_one_is_refused(tmp_path, capsys):
    home = write_minutes(tmp_path / "home.csv", days=1)
    assert main(["replay", home, *FLAGS, "--resolution-wh", "0"]) == 2
    assert "resolution" in capsys.readouterr().err
