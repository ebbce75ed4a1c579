import math
import re
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest

from custom_components.meter_veil.status import Status
from meter_veil.engine.controller import Controller
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.choice import Outcome
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.settings import Settings
from meter_veil.engine.reporting.views import leak_reason, live_day

TEXT = Path(__file__).parents[2] / "frontend/src/text"
LONDON = ZoneInfo("Europe/London")


def texts(language):
    return dict(re.findall(r'(\w+):\s+"(.*)",', (TEXT / f"{language}.ts").read_text()))


@pytest.mark.parametrize(
    ("outcome", "bits", "reason"),
    [
        (Outcome.WORD, 1.0, None),
        (Outcome.LEVEL, 10.9, None),
        (Outcome.BATTERY_EMPTY, 0.5, "battery_empty"),
        (Outcome.NOT_STEERED, 0.1, None),
        (Outcome.NOT_STEERED, 4.0, "not_steered"),
        (Outcome.OPEN, math.nan, None),
    ],
)
def test_what_is_marked(outcome, bits, reason):
    assert leak_reason(outcome, bits) == reason


@pytest.mark.parametrize(
    ("request_kwh", "import_kwh", "reason"),
    [(2.4, 2.42, None), (2.4, 2.5, "not_followed"), (0.0, 0.02, "not_followed")],
)
def test_a_block_that_was_held_to_within_a_bin_is_no_leak(request_kwh, import_kwh, reason):
    controller = Controller(Settings(Battery(10, 5, 5), MeterClock(30), 0.2))
    books, index = controller.books, 48 * 20_000
    books.ledger.record(index, import_kwh, 0.0)
    books.first_request_kwh[index], books.outcomes[index] = request_kwh, Outcome.NOT_FOLLOWED
    assert live_day(controller, 1800 * (index + 1))["reason"][0] == reason


def test_every_fault_has_its_cause_and_what_to_do():
    well = {"hiding", "saving", "previewing", "off", "starting", "paused", "checking", "releasing"}
    by_design = {"cold_start", "ledger_learning", "correction", "uncovered", "limited_control"}
    by_design |= {"large_load", "heavy_use", "per_phase"}
    faults = {re.sub(r".+_(unavailable|invalid|stale)$", r"\1", status) for status in Status}
    advised = {key.removeprefix("fix_") for key in texts("en")}
    assert faults - well - by_design - advised == set()


@pytest.mark.parametrize("language", ["en", "de", "fr", "nl"])
def test_no_greek_letter_is_shown(language):
    assert not re.search("[\u0370-\u03ff]", "".join(texts(language).values()))


def test_every_reason_has_its_words():
    assert {leak_reason(outcome, 20.0) for outcome in Outcome} <= {None, *texts("en")}


@pytest.mark.parametrize("language", ["de", "fr", "nl"])
def test_translations_keep_the_placeholders(language):
    def placeholders(all_texts):
        return {key: set(re.findall(r"{\w+}", text)) for key, text in all_texts.items()}

    assert placeholders(texts(language)) == placeholders(texts("en"))


def test_days_follow_the_local_clock_and_an_evening_reaches_into_tomorrow():
    controller = Controller(Settings(Battery(10, 5, 5), MeterClock(30, LONDON), 0.2))
    now_s = datetime(2026, 10, 26, 22, tzinfo=LONDON).timestamp()
    controller.books.ledger.record(controller.settings.clock.index(now_s) - 1, 0.0, 0.5)
    today, clock_change, before = (live_day(controller, now_s, ago) for ago in range(3))
    assert (clock_change["closed"], before["closed"]) == (50, 48)
    assert (today["closed"], len(today["price"])) == (44, 44 + 18)
    assert (today["import_kw"][43], today["export_kw"][43], today["export_kw"][42]) == (0, 1, None)
