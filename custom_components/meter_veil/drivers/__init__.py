"""Turns the engine's setpoints into commands for a real battery, and hands it back.

    driver = Driver(hass, entry.entry_id, config, battery)
    await driver.async_load()           # once; releases a battery that a crash left forced
    await driver.async_apply(setpoint)  # at every control turn; takes over if need be
    await driver.async_release()        # on off, unload and shutdown; safe to repeat
    await driver.async_remove()         # when the entry is deleted

`Driver`, `async_apply` and `async_release` raise `DriverError`. The config is JSON-ready,
and `forms` has its schemas. `async_find_batteries` gives the config of a brand. For one signed
number, whose unit, step and range are read from the entity:

    {
        "kind": "number",
        "entity_id": "number.grid_setpoint",  # a number or an input_number
        "target": "grid",   # "grid": power at the meter; "battery": the battery's own power
        "invert": False,    # optional; True when positive means export or discharge
        "volatile": False,  # optional; True when writes are documented not to wear memory
    }

Every config becomes a `Profile`. `Steering` decides when to write it and `Handback` undoes it,
both through a `Panel`; the `Record` on disk is always one step ahead of them.
"""

from .check import CheckResult, Outcome, async_check
from .command import Command, Mode
from .discovery import Match, async_find_batteries
from .driver import Driver
from .errors import DriverError
from .follow import Cause, FollowChecker, Remedy, Verdict
from .reach import Reach, reach_of
from .signs import Moment, SignWatch

__all__ = [
    "Cause",
    "CheckResult",
    "Command",
    "Driver",
    "DriverError",
    "FollowChecker",
    "Match",
    "Mode",
    "Moment",
    "Outcome",
    "Reach",
    "Remedy",
    "SignWatch",
    "Verdict",
    "async_check",
    "async_find_batteries",
    "reach_of",
]
