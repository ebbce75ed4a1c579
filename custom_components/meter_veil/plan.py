"""The current plan, as an action returns it."""

from typing import Any

from homeassistant.util import dt as dt_util

from .control.report import shown_kw, shown_request_kw
from .engine.controller import Controller
from .engine.model.settings import Settings
from .engine.planner.plan import CourseStep


def plan_response(controller: Controller, now_s: float, hours: float) -> dict[str, Any] | None:
    """Return the expected course, or None if nothing is steered. This takes a while."""
    if controller.plan is None or not (steps := controller.course(now_s, hours)):
        return None
    settings = controller.settings
    return {
        "policy": controller.plan.policy.value,
        "budget_per_day": settings.budget_per_day,
        "intervals": [_interval(step, settings) for step in steps],
    }


def _interval(step: CourseStep, settings: Settings) -> dict[str, Any]:
    clock, request = settings.clock, step.request

    def moment(index: int) -> str:
        return dt_util.as_local(dt_util.utc_from_timestamp(clock.start_s(index))).isoformat()

    return {
        "start": moment(step.index),
        "end": moment(step.index + 1),
        "kind": request.kind.value,
        "request_kw": shown_request_kw(request, clock),
        "grid_kw": shown_kw(step.grid_kwh, clock),
        "net_load_kw": shown_kw(step.net_load_kwh, clock),
        "charge_percent": round(100 * step.stored_kwh / settings.battery.capacity_kwh, 1),
        "import_price": round(step.import_price, 5),
    }
