"""Everything that a user can meet has its words."""

import json
import re
from itertools import product
from pathlib import Path
from string import Formatter

import pytest
from homeassistant.util.yaml import load_yaml_dict

from custom_components import meter_veil
from custom_components.meter_veil.drivers.notice import ABANDONED, FAILED
from custom_components.meter_veil.readings.sensors import Fault, Role
from custom_components.meter_veil.safety.battery_check import CHECK_STATES
from custom_components.meter_veil.safety.notices import Notice
from custom_components.meter_veil.status import Status

FOLDER = Path(meter_veil.__file__).parent
TEXT = json.loads((FOLDER / "translations/en.json").read_text())
ICONS = json.loads((FOLDER / "icons.json").read_text())


def test_every_status_has_its_words():
    states = TEXT["entity"]["sensor"]["status"]["state"]
    assert set(states) == set(Status)
    assert {f"{role}_{fault}" for role, fault in product(Role, Fault)} <= set(states)


def test_every_status_says_whether_the_battery_is_steered():
    states = TEXT["entity"]["sensor"]["status"]["state"]
    assert {words.partition(":")[0] for words in states.values()} == {"Steering", "Not steering"}


def test_no_greek_letter_is_shown():
    for path in FOLDER.glob("translations/*.json"):
        assert not re.findall(r"[\u0370-\u03ff]", path.read_text())


def test_every_notice_and_check_result_has_its_words():
    assert set(TEXT["issues"]) == {*Notice, FAILED, ABANDONED}
    assert set(TEXT["entity"]["sensor"]["check_result"]["state"]) == set(CHECK_STATES)
    failures = set(CHECK_STATES) - {"waiting", "running", "passed"}
    assert {f"advice_{state}" for state in failures} <= set(TEXT["common"])


def test_every_action_has_its_words_and_an_icon():
    actions = load_yaml_dict(FOLDER / "services.yaml")
    assert set(actions) == set(TEXT["services"]) == set(ICONS["services"])
    for name, action in actions.items():
        assert set(action["fields"]) == set(TEXT["services"][name]["fields"])


def test_every_entity_has_an_icon():
    for platform, entities in TEXT["entity"].items():
        assert set(ICONS["entity"][platform]) == set(entities)


def test_every_translated_error_has_a_message():
    paths = (path for path in FOLDER.rglob("*.py") if path.parent.name != "flow")
    source = "".join(path.read_text() for path in paths)
    keys = set(
        re.findall(
            r'(?:translation_key=|Error\(\s*)"(\w+)"',
            source,
        )
    )
    assert {"newer_store", "write_timed_out"} <= keys <= set(TEXT["exceptions"])


def flat(text, path=()):
    if isinstance(text, str):
        return {path: text}
    return {k: v for key, each in text.items() for k, v in flat(each, (*path, key)).items()}


def fixed_parts(words):
    """Return what a translation must keep: placeholders, code, bold marks and table cells."""
    names = sorted(name for _, name, *_ in Formatter().parse(words) if name)
    return names, re.findall(r"`\w+`", words), words.count("**"), words.count("|")


@pytest.mark.parametrize("language", ["de", "nl", "fr"])
def test_a_translation_has_the_same_keys_and_placeholders(language):
    english = flat(TEXT)
    other = flat(json.loads((FOLDER / f"translations/{language}.json").read_text()))
    assert other.keys() == english.keys()
    for key, words in english.items():
        assert fixed_parts(other[key]) == fixed_parts(words), key
        assert other[key] != words or len(words.split()) <= 2, key


@pytest.mark.parametrize("language", ["en", "de", "nl", "fr"])
def test_the_card_and_the_entities_use_the_same_terms(language):
    card = (FOLDER.parents[1] / f"frontend/src/text/{language}.ts").read_text()
    policy = json.loads((FOLDER / f"translations/{language}.json").read_text())["entity"]["select"]
    terms = {"policy": policy["policy"]["name"], **policy["policy"]["state"]}
    for key, term in terms.items():
        assert f'  {key}: "{term}",' in card
