"""Runs the owner's own action sequences."""

from collections.abc import Mapping, Sequence
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE
from homeassistant.core import Context, HomeAssistant, valid_entity_id
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script, async_validate_actions_config

from ..const import DOMAIN
from .errors import DriverError, WriteError
from .profile import RunActions, Steps


def as_steps(name: str, actions: Sequence[Mapping[str, Any]]) -> Steps:
    """Make a step of each plain call, so that a hand-back can go on after one that fails.

    A sequence with variables, conditions or waits means something only as a whole.
    """
    if all("action" in action and "response_variable" not in action for action in actions):
        return tuple(RunActions(name, [action]) for action in actions)
    return (RunActions(name, actions),)


async def async_run(
    hass: HomeAssistant, run: RunActions, power_kw: float, lasts_s: float | None
) -> None:
    """Run a step with the power, which is never negative, and the duration."""
    actions = await async_validate_actions_config(hass, cv.SCRIPT_SCHEMA(list(run.actions)))
    script = Script(hass, actions, f"Meter Veil {run.name}", DOMAIN, log_exceptions=False)
    try:
        # A call to an entity that is away succeeds and does nothing.
        away = [each for each in sorted(_targets(list(run.actions))) if _is_away(hass, each)]
        # A hand-back of several actions does what it can, and is run again later.
        if away and not (run.name == "release" and len(_calls(list(run.actions))) > len(away)):
            raise DriverError("entity_unavailable", entity_id=away[0])
        variables = {
            "power_w": round(abs(power_kw) * 1000),
            "power_kw": abs(power_kw),
            "duration_s": round(lasts_s or 0),
        }
        await script.async_run(variables, Context())
        if away:
            raise WriteError("entity_unavailable", entity_id=away[0])
    finally:
        await script.async_unload()


def _calls(part: Any) -> list[Mapping[str, Any]]:
    """Return the action calls at any depth of a sequence."""
    if isinstance(part, Mapping):
        return [part] if "action" in part or "service" in part else _calls(list(part.values()))
    return [call for each in part for call in _calls(each)] if isinstance(part, list) else []


def _targets(actions: list[Mapping[str, Any]]) -> set[str]:
    """Return the entities that a sequence acts on, and not those that it only reads."""
    places = (p for call in _calls(actions) for p in (call, call.get("target"), call.get("data")))
    named = (cv.ensure_list(p.get(ATTR_ENTITY_ID)) for p in places if isinstance(p, Mapping))
    return {each for entity_ids in named for each in entity_ids if valid_entity_id(str(each))}


def _is_away(hass: HomeAssistant, entity_id: str) -> bool:
    return (state := hass.states.get(entity_id)) is None or state.state == STATE_UNAVAILABLE
