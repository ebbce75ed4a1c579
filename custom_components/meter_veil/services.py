"""The actions, and who may call them."""

import math
from datetime import timedelta

import probatio
from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, CONF_MODE, Platform
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.exceptions import HomeAssistantError, Unauthorized, UnknownUser
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service import async_get_config_entry, async_register_admin_service
from homeassistant.util import dt as dt_util

from .card import require_reader
from .config import VALID_BUDGET
from .const import DOMAIN, Mode
from .coordinator import MeterVeilConfigEntry, MeterVeilCoordinator
from .engine.simulation.tradeoff import LEAST_DAYS, MOST_DAYS
from .plan import plan_response

_DURATION = "duration"
_ENTRY_SCHEMA = probatio.Schema({probatio.Optional(ATTR_CONFIG_ENTRY_ID): cv.string})
_PERIOD = probatio.All(
    cv.time_period, probatio.Range(min=timedelta(seconds=1), max=timedelta(days=366))
)
_PAUSE_SCHEMA = _ENTRY_SCHEMA.extend({probatio.Optional(_DURATION): _PERIOD})
_PLAN_HOURS = 24
_DAYS = probatio.All(probatio.Coerce(int), probatio.Range(LEAST_DAYS, MOST_DAYS))
_TRADEOFF_SCHEMA = _ENTRY_SCHEMA.extend(
    {
        probatio.Optional("days", default=MOST_DAYS): _DAYS,
        probatio.Optional("budgets"): probatio.All(
            cv.ensure_list, [VALID_BUDGET], probatio.Length(1, 10)
        ),
    }
)


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions."""
    hass.services.async_register(DOMAIN, "pause", _async_pause, _PAUSE_SCHEMA)
    hass.services.async_register(DOMAIN, "resume", _async_resume, _ENTRY_SCHEMA)
    hass.services.async_register(DOMAIN, "plan_again", _async_plan_again, _ENTRY_SCHEMA)
    hass.services.async_register(
        DOMAIN, "get_plan", _async_get_plan, _ENTRY_SCHEMA, SupportsResponse.ONLY
    )
    async_register_admin_service(
        hass, DOMAIN, "preview", _async_tradeoff, _TRADEOFF_SCHEMA, SupportsResponse.OPTIONAL
    )
    async_register_admin_service(hass, DOMAIN, "cancel_preview", _async_cancel, _ENTRY_SCHEMA)


def _coordinator(call: ServiceCall) -> MeterVeilCoordinator:
    entry_id = call.data.get(ATTR_CONFIG_ENTRY_ID)
    entry: MeterVeilConfigEntry = async_get_config_entry(call.hass, DOMAIN, entry_id)
    return entry.runtime_data


async def _async_caller(call: ServiceCall) -> User | None:
    """Return the user behind a call. An automation has none, and may do anything."""
    if not call.context.user_id:
        return None
    if (user := await call.hass.auth.async_get_user(call.context.user_id)) is None:
        raise UnknownUser(context=call.context)
    return user


async def _async_controllable(call: ServiceCall) -> MeterVeilCoordinator:
    """Return the entry's coordinator, to a caller who could as well change its mode."""
    user, coordinator = await _async_caller(call), _coordinator(call)
    select = er.async_get(call.hass).async_get_entity_id(
        Platform.SELECT, DOMAIN, f"{coordinator.config_entry.entry_id}_{CONF_MODE}"
    )
    if user and not (
        user.permissions.access_all_entities(POLICY_CONTROL)
        or (select and user.permissions.check_entity(select, POLICY_CONTROL))
    ):
        raise Unauthorized(context=call.context, entity_id=select, permission=POLICY_CONTROL)
    return coordinator


async def _async_pause(call: ServiceCall) -> None:
    duration = call.data.get(_DURATION)
    until_s = (dt_util.utcnow() + duration).timestamp() if duration else math.inf
    await (await _async_controllable(call)).async_pause(until_s)


async def _async_resume(call: ServiceCall) -> None:
    await (await _async_controllable(call)).async_pause(-math.inf)


async def _async_plan_again(call: ServiceCall) -> None:
    (await _async_controllable(call)).async_plan_again()


async def _async_get_plan(call: ServiceCall) -> ServiceResponse:
    if user := await _async_caller(call):
        require_reader(user)
    coordinator, now_s, plan = _coordinator(call), dt_util.utcnow().timestamp(), None
    simulated = coordinator.data.situation.mode is Mode.PREVIEW
    if coordinator.data.situation.request is not None:
        plan = await call.hass.async_add_executor_job(
            plan_response, coordinator.detached_controller(), now_s, _PLAN_HOURS
        )
    if plan is None:
        raise HomeAssistantError(translation_domain=DOMAIN, translation_key="no_plan")
    return {"simulated": simulated, **plan}


async def _async_tradeoff(call: ServiceCall) -> ServiceResponse:
    tradeoff, order = _coordinator(call).tradeoff, (call.data["days"], call.data.get("budgets"))
    if call.return_response:
        return await tradeoff.async_run(*order)
    tradeoff.async_start(*order)
    return None


async def _async_cancel(call: ServiceCall) -> None:
    await _coordinator(call).tradeoff.async_cancel()
