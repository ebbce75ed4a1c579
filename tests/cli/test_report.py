import json
import os
import re
from pathlib import Path

import pytest
from playwright.async_api import expect

from demo.browser import blank_page
from meter_veil.cli import main
from meter_veil.report import render_page
from tests.card.pixels import LOAD, METER, check_curves, painted

from .test_replay import BATTERY, write_home


def data_of(page):
    return json.loads(re.search(r'application/json">(.*?)</script>', page)[1])


async def test_the_page_draws_the_replay_and_loads_nothing(tmp_path, capsys):
    home, report = write_home(tmp_path / "<b>$home.csv", days=8, gap=100), tmp_path / "out.html"
    assert main(["replay", home, *BATTERY, "--json", "--report", str(report)]) == 0
    result, data = json.loads(capsys.readouterr().out), data_of(report.read_text())
    assert data["headline"]["bits"] == result["bits_per_day"]
    assert [len(day["bits"]) for day in data["days"]] == [48] * 8
    assert data["days"][2]["import_kw"][4] is None
    assert (result["activity_seen"], result["bare_activity_seen"]) == (None, None)

    async with blank_page(locale="en-GB") as page:
        seen = []
        page.on("request", lambda request: seen.append(request.url))
        page.on("pageerror", seen.append)
        page.on("console", lambda message: message.type == "error" and seen.append(message))
        await page.goto(report.as_uri())
        await page.get_by_text("The file is too coarse").wait_for()
        await page.get_by_text(f"{result['bare_bits_per_day']:.0f} bits with no battery").wait_for()
        await expect(page.get_by_role("heading", level=1)).to_contain_text("<b>$home.csv")
        await expect(page.locator("button.point")).to_have_count(10)
        assert await check_curves(page.locator("meter-veil-tradeoff")) > 30
        chart = page.get_by_role("slider")
        assert await painted(chart, LOAD) > 100
        assert await painted(chart, METER) > 100
        await page.get_by_label("Choose a day").select_option(index=2)
        for key in ("Home", "ArrowUp", "ArrowUp"):
            await chart.press(key)
        await expect(chart).to_have_attribute("aria-valuetext", re.compile("2:00.*No reading"))
        if folder := os.environ.get("CARD_SHOTS"):
            await page.screenshot(path=Path(folder) / "report.png", full_page=True)
    assert seen == [report.as_uri()]


def test_a_short_file_gets_its_days_and_a_reason_for_no_trade_off(tmp_path):
    home, report = write_home(tmp_path / "home.csv", days=2), tmp_path / "out.html"
    assert main(["replay", home, *BATTERY, "--report", str(report)]) == 0
    data = data_of(report.read_text())
    assert len(data["days"]) == 2
    assert data["preview"]["problem"] == {"key": "short_history", "days": 2, "needed": 7}


def test_text_cannot_end_the_element_that_holds_it():
    data = {"name": "</script><!--"}
    assert data_of(render_page(data)) == data


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--report", "home.csv"], "overwrite the input"),
        (["--report", "out", "--trace", "./out"], "the same file"),
        (["--report", "absent/out.html"], "absent/out.html"),
    ],
)
def test_a_harmful_path_is_refused(tmp_path, monkeypatch, capsys, flags, cause):
    monkeypatch.chdir(tmp_path)
    home = Path(write_home(tmp_path / "home.csv", days=1))
    before = home.read_text()
    assert main(["replay", str(home), *BATTERY, *flags]) == 2
    assert cause in capsys.readouterr().err
    assert home.read_text() == before
