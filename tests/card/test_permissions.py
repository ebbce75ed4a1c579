"""Who may call the actions."""

import probatio
import pytest
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized, UnknownUser
from pytest_homeassistant_custom_component.common import MockUser

from tests.integration.common import add_entry, start, status

STEERING = {"pause", "resume", "plan_again"}
ADMIN_ONLY = {"preview", "cancel_preview"}


async def call(hass, action, user_id=None, **data):
    await hass.services.async_call(
        "meter_veil", action, data, True, Context(user_id), return_response=action == "get_plan"
    )


def user_with(hass, entities):
    user = MockUser().add_to_hass(hass)
    user.mock_policy({"entities": entities})
    return user.id


@pytest.mark.parametrize(
    ("entities", "allowed"),
    [
        ({}, set()),
        ({"all": {"read": True}}, {"get_plan"}),
        ({"entity_ids": {"select.meter_veil_mode": {"read": True}}}, set()),
        ({"entity_ids": {"select.meter_veil_policy": True}}, set()),
        ({"entity_ids": {"select.meter_veil_mode": {"control": True}}}, STEERING),
        (True, STEERING | {"get_plan"}),
    ],
)
async def test_each_action_needs_its_right(hass, house, entities, allowed):
    await start(house)
    user_id, passed = user_with(hass, entities), set()
    assert set(hass.services.async_services()["meter_veil"]) == {"get_plan", *STEERING, *ADMIN_ONLY}
    for action in ("get_plan", *ADMIN_ONLY, "plan_again", "resume", "pause"):
        try:
            await call(hass, action, user_id)
        except Unauthorized:
            continue
        passed.add(action)
    assert passed == allowed
    assert (status(hass) == "paused") == ("pause" in allowed)


async def test_an_automation_pauses_and_a_reader_cannot_end_that(hass, house):
    await start(house)
    await call(hass, "pause")
    with pytest.raises(Unauthorized):
        await call(hass, "resume", user_with(hass, {"all": {"read": True}}))
    with pytest.raises(UnknownUser):
        await call(hass, "resume", "deleted")
    assert status(hass) == "paused"


async def test_the_right_to_one_entry_does_not_reach_another(hass, house):
    await start(house)
    other = await add_entry(hass, "off", title="Barn")
    user_id = user_with(hass, {"entity_ids": {"select.meter_veil_mode": True}})
    with pytest.raises(Unauthorized):
        await call(hass, "pause", user_id, config_entry_id=other.entry_id)


@pytest.mark.parametrize("budget", ["nan", float("nan"), "inf", -1])
async def test_a_preview_refuses_a_budget_that_is_no_amount(hass, house, budget):
    await start(house)
    with pytest.raises(probatio.Invalid):
        await call(hass, "preview", budgets=[budget])
