"""What a new entry shows, and the ids that it must keep."""

import pytest
from homeassistant.helpers import entity_registry as er

from .common import start


@pytest.fixture
def every_entity_enabled():
    """Leave the defaults as they are."""


def registered(hass, entry):
    return er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)


async def test_a_new_entry_shows_a_few_entities_and_they_have_values(hass, house):
    entry = await start(house)
    shown = [
        e for e in registered(hass, entry) if not e.disabled and e.entity_category != "diagnostic"
    ]
    assert 6 <= len(shown) <= 9
    empty = {
        each.translation_key
        for each in shown
        if hass.states.get(each.entity_id).state in ("unknown", "unavailable")
    }
    assert empty <= {"leakage_today", "activity_seen"}  # they need the meter's readings


async def test_an_entity_that_was_enabled_stays_so(hass, house):
    await start(house)
    registry = er.async_get(hass)
    assert hass.states.get("sensor.meter_veil_next_change") is None
    registry.async_update_entity("sensor.meter_veil_next_change", disabled_by=None)
    await house.run(40)
    assert hass.states.get("sensor.meter_veil_next_change") is not None
    assert not registry.async_get("sensor.meter_veil_next_change").disabled


@pytest.mark.parametrize(
    ("language", "names"),
    [
        ("en", ("request", "ideal_battery_bound", "cost_mark", "history_in_next_diagnostics")),
        ("es", ("request", "simulated_request", "leakage_mark")),
        ("de", ("anforderung", "kostenschwelle", "verlauf_in_der_nachsten_diagnose")),
    ],
)
async def test_a_renamed_entity_keeps_its_id(hass, house, language, names):
    hass.config.language = language
    ids = {each.entity_id.partition(".")[2] for each in registered(hass, await start(house))}
    assert {f"meter_veil_{name}" for name in names} <= ids
