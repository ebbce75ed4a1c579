"""What the card shows of an entry."""

from typing import Any

from homeassistant.const import Platform
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..const import DOMAIN, Mode
from ..coordinator import MeterVeilCoordinator
from ..engine.reporting.views import PAST_DAYS, findings_view, live_day


async def async_view(coordinator: MeterVeilCoordinator) -> dict[str, Any]:
    """Return the choices, the headline's figures and today."""
    entry, settings = coordinator.config_entry, coordinator.settings
    situation = coordinator.data.situation
    status_entity_id = er.async_get(coordinator.hass).async_get_entity_id(
        Platform.SENSOR, DOMAIN, f"{entry.entry_id}_status"
    )
    return {
        "entry_id": entry.entry_id,
        "title": entry.title,
        "mode": situation.mode.value,
        "policy": settings.policy.value,
        "status_entity_id": status_entity_id,
        "per_phase": settings.meter_is_per_phase,
        "statuses": list(situation.statuses),
        "faulty_entity_id": situation.faulty_entity_id,
        "error": situation.error,
        "past_days": PAST_DAYS,
        "headline": _headline(coordinator),
        "today": await async_day(coordinator, 0),
    }


async def async_day(coordinator: MeterVeilCoordinator, days_ago: int) -> dict[str, Any]:
    """Return a day. Its course is worked out on a copy, away from the event loop."""
    controller, now_s = coordinator.detached_controller(), dt_util.utcnow().timestamp()
    return await coordinator.hass.async_add_executor_job(live_day, controller, now_s, days_ago)


def _observer(coordinator: MeterVeilCoordinator) -> dict[str, Any] | None:
    is_preview, observer = coordinator.data.simulated is not None, coordinator.observer
    if (findings := observer.simulated if is_preview else observer.real) is None:
        return None
    source = "simulation" if is_preview else "registers" if findings.is_read else "powers"
    control = coordinator.settings.control
    could_mask = control is not None and control.can_mask and not coordinator.settings.mask
    return findings_view(findings, source, is_live=True) | {"could_mask": could_mask}


def _headline(coordinator: MeterVeilCoordinator) -> dict[str, Any]:
    """Return the sensors' weekly means or, until there are any, today's totals."""
    report, bounds = coordinator.data, coordinator.bounds
    figures = report.simulated or report.real
    is_mean = figures.bits_per_day is not None
    return {
        "simulated": coordinator.data.situation.mode is Mode.PREVIEW,
        "observer": _observer(coordinator),
        "settled": figures.is_settled,
        "days": round(report.known_days, 1) if is_mean else None,
        "bits": figures.bits_per_day if is_mean else figures.bits_today,
        "bare_bits": figures.bare_bits_per_day if is_mean else figures.bare_bits_today,
        "extra_cost": figures.extra_cost_per_day if is_mean else figures.extra_cost_today,
        "budget_per_day": coordinator.settings.budget_per_day,
        "bound_bits_per_day": bounds and bounds.upper_bits_per_day,
    }
