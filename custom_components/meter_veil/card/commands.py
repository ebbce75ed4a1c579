"""The card's websocket commands. Anyone who may read states looks; administrators change."""

from typing import Any

import probatio
from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import (
    async_response,
    require_admin,
    websocket_command,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.service import async_get_config_entry

from ..config import VALID_BUDGET
from ..const import DOMAIN
from ..coordinator import MeterVeilCoordinator
from ..engine.model.settings import Policy
from ..engine.reporting.views import PAST_DAYS
from .subscription import Subscription
from .view import async_day

type _Message = dict[str, Any]

_TYPE = probatio.Required("type")
_ENTRY = probatio.Required("entry_id")


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    """Register every command, once for all entries."""
    for command in (_subscribe, _day, _choose, _start_tradeoff, _cancel_tradeoff):
        async_register_command(hass, command)


@websocket_command({_TYPE: f"{DOMAIN}/subscribe", probatio.Optional("entry_id"): str})
@callback
def _subscribe(hass: HomeAssistant, connection: ActiveConnection, msg: _Message) -> None:
    require_reader(connection.user)
    subscription = Subscription(
        hass, msg.get("entry_id"), lambda event: connection.send_event(msg["id"], event)
    )
    connection.subscriptions[msg["id"]] = subscription.async_close
    connection.send_result(msg["id"])
    subscription.async_follow()


@websocket_command(
    {
        _TYPE: f"{DOMAIN}/day",
        _ENTRY: str,
        probatio.Required("days_ago"): probatio.All(int, probatio.Range(0, PAST_DAYS)),
    }
)
@async_response
async def _day(hass: HomeAssistant, connection: ActiveConnection, msg: _Message) -> None:
    require_reader(connection.user)
    connection.send_result(msg["id"], await async_day(_coordinator(hass, msg), msg["days_ago"]))


@require_admin
@websocket_command(
    {
        _TYPE: f"{DOMAIN}/choose",
        _ENTRY: str,
        probatio.Optional("policy"): probatio.Coerce(Policy),
        probatio.Optional("budget_per_day"): VALID_BUDGET,
    }
)
@callback
def _choose(hass: HomeAssistant, connection: ActiveConnection, msg: _Message) -> None:
    coordinator = _coordinator(hass, msg)
    coordinator.async_choose(policy=msg.get("policy"), budget_per_day=msg.get("budget_per_day"))
    connection.send_result(msg["id"])


@require_admin
@websocket_command({_TYPE: f"{DOMAIN}/preview/start", _ENTRY: str})
@callback
def _start_tradeoff(hass: HomeAssistant, connection: ActiveConnection, msg: _Message) -> None:
    _coordinator(hass, msg).tradeoff.async_start()
    connection.send_result(msg["id"])


@require_admin
@websocket_command({_TYPE: f"{DOMAIN}/preview/cancel", _ENTRY: str})
@async_response
async def _cancel_tradeoff(
    hass: HomeAssistant, connection: ActiveConnection, msg: _Message
) -> None:
    await _coordinator(hass, msg).tradeoff.async_cancel()
    connection.send_result(msg["id"])


def _coordinator(hass: HomeAssistant, msg: _Message) -> MeterVeilCoordinator:
    entry = async_get_config_entry(hass, DOMAIN, msg["entry_id"])
    coordinator: MeterVeilCoordinator = entry.runtime_data
    return coordinator


def require_reader(user: User) -> None:
    """Refuse a user from whom the sensors are kept: a day of the load tells as much as they do."""
    if not user.permissions.access_all_entities(POLICY_READ):
        raise Unauthorized
