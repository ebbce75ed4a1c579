"""Says what Meter Veil is doing, and why."""

from enum import StrEnum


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
    LARGE_LOAD = "large_load"
    CORRECTION = "correction"
    UNCOVERED = "uncovered"
    ASTRAY = "astray"
    LIMITED_CONTROL = "limited_control"
    HEAVY_USE = "heavy_use"
    LEDGER_LEARNING = "ledger_learning"
    PER_PHASE = "per_phase"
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
    """Let a fault go before a hand-back that is under way, and nothing that sounds like peace."""
    if statuses[0] is Status.RELEASING and len(statuses) > 1 and statuses[1] not in _AT_PEACE:
        return statuses[1], statuses[0], *statuses[2:]
    return statuses
