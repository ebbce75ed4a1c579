import json

import pytest

from meter_veil.cli import main

EXAMPLE = [
    "bounds",
    *("--capacity-kwh", "4.2", "--power-kw", "4.2", "--interval-minutes", "30"),
    *("--unit-kwh", "2.1", "--tariff", "00:00=0.152,07:00=0.071", "--budget", "0.1"),
]


def as_json(capsys, *arguments):
    assert main([*arguments, "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_the_papers_example(capsys):
    assert as_json(capsys, *EXAMPLE) == {
        "alpha": 1,
        "beta": 2,
        "block_steps": 3,
        "steps": 48,
        "lower_bits_per_step": pytest.approx(1 / 3),
        "budget_lower_bits_per_step": pytest.approx(0.33591, abs=1e-5),
        "upper_bits_per_step": pytest.approx(0.36617, abs=1e-5),
        "budget_max": pytest.approx(0.6384),
        "method": "joint channel",
    }


def test_the_summary_gives_bits_a_day_and_the_method(capsys):
    assert main(EXAMPLE) == 0
    summary = capsys.readouterr().out
    assert "Upper bound  17.58 bits a day" in summary
    assert "Lower bound  16.00 bits a day" in summary
    assert "16.12 bits a day (0.33591 a step): and this, within the budget" in summary
    assert "joint channel" in summary
    assert "Note" not in summary


def test_the_summary_says_when_the_bound_exceeds_the_load_itself(capsys):
    assert main([*EXAMPLE, "--interval-minutes", "720", "--power-kw", "0.1", "--budget", "0"]) == 0
    assert "the load itself holds at most 2.00 bits a day" in capsys.readouterr().out


def test_a_real_battery_with_96_prices(capsys):
    tariff = ",".join(f"{i // 4}:{i % 4 * 15:02}={(i * 37 % 96 - 9) / 300}" for i in range(96))
    flags = "--capacity-kwh", "13.5", "--power-kw", "5", "--interval-minutes", "15"
    found = as_json(capsys, "bounds", *flags, "--tariff", tariff)
    assert (found["alpha"], found["beta"], found["steps"]) == (50, 540, 96)
    assert found["method"] == "one channel per price change"


def test_a_step_that_straddles_a_price_change_pays_the_mean(capsys):
    found = as_json(capsys, *EXAMPLE, "--tariff", "00:00=0,12:10=0.3,12:20=0")
    assert found["budget_max"] == pytest.approx(4.2 * 2 * 0.1)


@pytest.mark.parametrize(
    ("flag", "value", "cause"),
    [
        ("--capacity-kwh", "-1", "capacity"),
        ("--power-kw", "lots", "--power-kw"),
        ("--unit-kwh", "0", "unit"),
        ("--interval-minutes", "0", "interval"),
        ("--interval-minutes", "7", "divide a day"),
        ("--tariff", "25:00=0.1", "25:00"),
        ("--budget", "nan", "budget"),
    ],
)
def test_bad_input_is_one_line_and_status_2(capsys, flag, value, cause):
    assert main([*EXAMPLE, flag, value]) == 2
    out, error = capsys.readouterr()
    assert not out
    assert cause in error
    assert len(error.splitlines()) == 1
