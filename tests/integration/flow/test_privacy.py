import pytest

from .user import begin


@pytest.mark.parametrize(("country", "usual"), [("CZ", True), ("NL", False), (None, False)])
async def test_the_phases_start_from_the_countrys_usual_answer(hass, house, country, usual):
    hass.config.country = country
    user = await begin(hass, privacy={"per_phase": None})
    assert user.result["options"]["privacy"]["per_phase"] is usual


@pytest.mark.parametrize(
    ("target", "volatile", "is_offered"),
    [("grid", True, True), ("grid", False, False), ("battery", True, False)],
)
async def test_the_mask_is_offered_only_where_it_can_act(hass, house, target, volatile, is_offered):
    user = await begin(hass, control_number={"target": target, "volatile": volatile})
    assert user.result["options"]["privacy"].get("mask") is (False if is_offered else None)
