"""Diagnostics. Without consent they hold only what is listed here as free of consumption."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.diagnostics import REDACTED
from homeassistant.core import HomeAssistant, valid_entity_id
from homeassistant.util import dt as dt_util

from .const import Part
from .coordinator import MeterVeilConfigEntry
from .engine.reporting import snapshot

# The others follow the load or the money spent on it, and "hiding" would tell that none holds.
_PUBLIC_STATUSES = {
    *("off", "starting", "paused", "checking", "previewing", "limited_control", "per_phase"),
    *("stand_in_prices", "forecast_missing", "cold_start", "ledger_learning", "no_prices"),
    *("grid_outage", "not_following", "wrong_sign"),
    *("plan_failed", "control_failed", "releasing", "release_failed", "error"),
}
_SENSOR_FAULTS = ("_unavailable", "_invalid", "_stale")


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: MeterVeilConfigEntry
) -> dict[str, Any]:
    """Return the set-up, the status, and a snapshot from which a plan can be solved again."""
    # A user's own action sequences may hold anything, so only plain settings are kept.
    control = {
        key: REDACTED if key != "entities" and isinstance(value, list | Mapping) else value
        for key, value in entry.data[Part.CONTROL].items()
    }
    setup = _without_names({**entry.data, **entry.options, Part.CONTROL: control})
    if (coordinator := getattr(entry, "runtime_data", None)) is None:
        return {"setup": setup}
    with_history, controller = coordinator.shares_history, coordinator.detached_controller()
    coordinator.async_share_history(False)  # consent is for one download
    now_s = dt_util.utcnow().timestamp()
    statuses, tradeoff = coordinator.data.situation.statuses, coordinator.tradeoff.state
    if not with_history:
        statuses = tuple(s for s in statuses if s in _PUBLIC_STATUSES or s.endswith(_SENSOR_FAULTS))
        tradeoff = {
            "progress": tradeoff["progress"],
            "problem": tradeoff["problem"] and {"key": tradeoff["problem"]["key"]},
            "result": tradeoff["result"] and REDACTED,  # its budgets are shares of the bill
        }
    return {
        "setup": setup,
        "statuses": list(statuses),
        "preview": tradeoff,
        "snapshot": await hass.async_add_executor_job(
            lambda: snapshot.take(controller, now_s, with_history=with_history)
        ),
    }


def _without_names(value: Any) -> Any:
    """Keep only the domain of each entity: its name may hold an address or a meter's number."""
    if isinstance(value, Mapping):
        return {key: _without_names(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_without_names(each) for each in value]
    # A flat tariff such as 0.25 has the shape of an entity id.
    if isinstance(value, str) and value[:1].isalpha() and valid_entity_id(value):
        return f"{value.partition('.')[0]}.{REDACTED}"
    return value
