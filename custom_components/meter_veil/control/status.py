"""Says what Meter Veil is doing, and why."""

from collections.abc import Collection, Iterator
from enum import StrEnum

import numpy as np

from ..engine.controller import Controller
from ..engine.planner.menu import RequestKind
from ..engine.settings import Policy
from ..inputs import InputFaultError
from ..sources import Note

_WARM_DAYS = 2.0
_WEEK_DAYS = 7
# Day-ahead prices always end within the plan's horizon. That is worth a word only when it is near.
_PRICES_NEEDED_HOURS = 6


class Status(StrEnum):
    """The states of the status sensor."""

    # Steering as the user chose
    HIDING = "hiding"
    SAVING = "saving"
    PREVIEWING = "previewing"
    # Steering, with a caveat
    BUDGET_OUT_OF_REACH = "budget_out_of_reach"
    OVERDRAWN = "overdrawn"
    STAND_IN_PRICES = "stand_in_prices"
    FORECAST_MISSING = "forecast_missing"
    COLD_START = "cold_start"
    CORRECTION = "correction"
    UNCOVERED = "uncovered"
    ASTRAY = "astray"
    LIMITED_CONTROL = "limited_control"
    LEDGER_LEARNING = "ledger_learning"
    # Not steering
    OFF = "off"
    STARTING = "starting"
    PAUSED = "paused"
    CHECKING = "checking"
    ALLOWANCE_SPENT = "allowance_spent"
    GRID_OUTAGE = "grid_outage"
    GRID_OUTAGE_UNAVAILABLE = "grid_outage_unavailable"
    NOT_FOLLOWING = "not_following"
    WRONG_SIGN = "wrong_sign"
    NO_PRICES = "no_prices"
    PLAN_FAILED = "plan_failed"
    CONTROL_FAILED = "control_failed"
    RELEASING = "releasing"
    RELEASE_FAILED = "release_failed"
    ERROR = "error"
    GRID_POWER_UNAVAILABLE = "grid_power_unavailable"
    GRID_POWER_INVALID = "grid_power_invalid"
    GRID_POWER_STALE = "grid_power_stale"
    BATTERY_POWER_UNAVAILABLE = "battery_power_unavailable"
    BATTERY_POWER_INVALID = "battery_power_invalid"
    BATTERY_POWER_STALE = "battery_power_stale"
    HOUSE_POWER_UNAVAILABLE = "house_power_unavailable"
    HOUSE_POWER_INVALID = "house_power_invalid"
    HOUSE_POWER_STALE = "house_power_stale"
    SOLAR_POWER_UNAVAILABLE = "solar_power_unavailable"
    SOLAR_POWER_INVALID = "solar_power_invalid"
    SOLAR_POWER_STALE = "solar_power_stale"
    STATE_OF_CHARGE_UNAVAILABLE = "state_of_charge_unavailable"
    STATE_OF_CHARGE_INVALID = "state_of_charge_invalid"
    STATE_OF_CHARGE_STALE = "state_of_charge_stale"


_AT_PEACE = (Status.OFF, Status.PAUSED, Status.PREVIEWING, Status.STARTING)


def gravest_first(statuses: tuple[Status, ...]) -> tuple[Status, ...]:
    """Let a fault go before a release that is under way, and nothing that sounds like peace."""
    if statuses[0] is Status.RELEASING and len(statuses) > 1 and statuses[1] not in _AT_PEACE:
        return statuses[1], statuses[0], *statuses[2:]
    return statuses


def input_status(problem: InputFaultError) -> Status:
    """Name the sensor that cannot be used, and its fault."""
    return Status(f"{problem.sensor.role}_{problem.fault}")


def steering_statuses(
    controller: Controller, now_s: float, notes: Collection[Note], *, is_limited: bool
) -> tuple[Status, ...]:
    """Return all that holds for a controller that is steering, the gravest first."""
    hides = controller.settings.policy is not Policy.CHEAPEST
    caveats = (
        *(_budget_caveats(controller) if hides else ()),
        *_knowledge_caveats(controller, now_s, notes),
        *(_request_caveats(controller, now_s) if hides else ()),
        *([Status.LIMITED_CONTROL] if hides and is_limited else ()),
        *([Status.LEDGER_LEARNING] if hides and _ledger_is_young(controller, now_s) else ()),
    )
    return caveats or (Status.HIDING if hides else Status.SAVING,)


def _ledger_is_young(controller: Controller, now_s: float) -> bool:
    """Tell whether the leakage is mostly the price of the ledger's model learning the readings."""
    clock = controller.settings.clock
    now = clock.index(now_s)
    bits = controller.books.ledger.bits.read(range(now - _WEEK_DAYS * clock.per_day, now))
    return bool(np.count_nonzero(~np.isnan(bits)) < _WARM_DAYS * clock.per_day)


def _budget_caveats(controller: Controller) -> Iterator[Status]:
    account = controller.books.account
    if account.is_out_of_reach(controller.settings.budget_per_day):
        yield Status.BUDGET_OUT_OF_REACH
    elif account.overdrawn:
        yield Status.OVERDRAWN


def _knowledge_caveats(
    controller: Controller, now_s: float, notes: Collection[Note]
) -> Iterator[Status]:
    books, clock = controller.books, controller.settings.clock
    now = clock.index(now_s)
    known_until = min(books.import_prices.known_until(now), books.export_prices.known_until(now))
    if known_until < now + clock.count(_PRICES_NEEDED_HOURS):
        yield Status.STAND_IN_PRICES
    if any("forecast" in note for note in notes):
        yield Status.FORECAST_MISSING
    if controller.plan is not None and controller.plan.forecaster.history_days < _WARM_DAYS:
        yield Status.COLD_START


def _request_caveats(controller: Controller, now_s: float) -> Iterator[Status]:
    if (request := controller.request(now_s)) is None:
        return
    if request.kind is RequestKind.OPEN:
        yield Status.UNCOVERED
    elif request.kind is RequestKind.LEVEL and controller.settings.policy is Policy.COVERING:
        yield Status.CORRECTION
