"""The statuses of a controller that is steering."""

from collections.abc import Iterator

import numpy as np

from ..engine.controller import Controller
from ..engine.model.request import RequestKind
from ..engine.model.settings import Policy
from ..status import Status

_WARM_DAYS = 2.0
# Day-ahead prices always end within the plan's horizon. That is worth a word only when it is near.
_PRICES_NEEDED_HOURS = 6
# A battery that holds less than this of the home's use cannot level a day.
_LEAST_HELD_HOURS = 8
_USE_DAYS = 3


def steering_statuses(
    controller: Controller, now_s: float, *, lacks_forecast: bool, is_limited: bool
) -> tuple[Status, ...]:
    """Return all that holds for a controller that is steering, the gravest first."""
    hides = controller.settings.policy is not Policy.CHEAPEST
    # At first, the leakage is mostly the price of the ledger's model learning the readings.
    known_days = controller.books.ledger.known_days(controller.settings.clock.index(now_s))
    caveats = (
        *(_budget_caveats(controller) if hides else ()),
        *_knowledge_caveats(controller, now_s, lacks_forecast),
        *(_request_caveats(controller, now_s) if hides else ()),
        *([Status.LIMITED_CONTROL] if hides and is_limited else ()),
        *([Status.HEAVY_USE] if hides and _use_is_heavy(controller, now_s) else ()),
        *([Status.LEDGER_LEARNING] if hides and known_days < _WARM_DAYS else ()),
        *([Status.PER_PHASE] if hides and controller.settings.meter_is_per_phase else ()),
    )
    return caveats or (Status.HIDING if hides else Status.SAVING,)


def _budget_caveats(controller: Controller) -> Iterator[Status]:
    account = controller.books.account
    if account.is_out_of_reach(controller.settings.budget_per_day):
        yield Status.BUDGET_OUT_OF_REACH
    elif account.overdrawn:
        yield Status.OVERDRAWN


def _knowledge_caveats(
    controller: Controller, now_s: float, lacks_forecast: bool
) -> Iterator[Status]:
    books, clock = controller.books, controller.settings.clock
    now = clock.index(now_s)
    known_until = min(books.import_prices.known_until(now), books.export_prices.known_until(now))
    if known_until < now + clock.count(_PRICES_NEEDED_HOURS):
        yield Status.STAND_IN_PRICES
    if lacks_forecast:
        yield Status.FORECAST_MISSING
    if controller.plan is not None and controller.plan.forecaster.history_days < _WARM_DAYS:
        yield Status.COLD_START


def _use_is_heavy(controller: Controller, now_s: float) -> bool:
    """Go by whole days, so that the answer does not change with each reading."""
    clock, battery = controller.settings.clock, controller.settings.battery
    today = clock.day_of(clock.index(now_s)).start
    past_kwh = controller.books.net_load_kwh.read(range(today - _USE_DAYS * clock.per_day, today))
    known_kwh = past_kwh[~np.isnan(past_kwh)].clip(min=0)
    if len(known_kwh) < clock.per_day:
        return False
    return bool(known_kwh.mean() * clock.count(_LEAST_HELD_HOURS) > battery.usable_kwh)


def _request_caveats(controller: Controller, now_s: float) -> Iterator[Status]:
    if (request := controller.request(now_s)) is None:
        return
    if controller.aside.power_kw:
        yield Status.LARGE_LOAD
    if request.kind is RequestKind.OPEN or controller.rest_shows:
        yield Status.UNCOVERED
    elif request.kind is RequestKind.LEVEL and controller.settings.policy is Policy.COVERING:
        yield Status.CORRECTION
