"""What a real control adds to the price of each request: its writes and its scatter."""

import math
from dataclasses import replace

import numpy as np

from ..model.bins import BIN_KWH
from ..model.clock import HOUR_S
from ..model.control import Control, ControlKind
from ..model.settings import Settings
from ..pulses import needed_power_kw, quiet_power_kw
from .problem import Code

_NEXT_BIN_BITS = 5.0  # about what a reading costs that lands beside its level
_KEPT_OPEN_SHARE = 0.2  # of a change's writes, after a reading that may have been open too


def with_control_prices(
    code: Code, settings: Settings, bits_per_write: float, scatter_s: float
) -> Code:
    """Return a code whose prices include what each move costs on this control."""
    control, menu, hours = settings.control, code.menu, settings.clock.hours
    if control is None or control.kind is ControlKind.POWER:
        return code
    is_pulse = np.array([bool(request.grid_kwh) for request in menu.requests])
    changes = 1 - np.eye(menu.off_code + 1, len(menu.requests))
    changes[menu.off_code, menu.off_code :] = _KEPT_OPEN_SHARE
    extra_bits = np.zeros(len(menu.requests))
    if control.kind is ControlKind.MODE:
        changes[: menu.off_code, : menu.off_code] = 0  # every pulse ends in self-consumption
        changes += 2 * is_pulse
        misses = [_miss_chance(request.grid_kwh, hours, scatter_s) for request in menu.requests]
        extra_bits = _NEXT_BIN_BITS * is_pulse * misses
    writes = control.writes_per_change * changes + _renewals(control, hours) * (
        np.arange(len(menu.requests)) >= menu.off_code
        if control.kind is ControlKind.MODE
        else np.arange(len(menu.requests)) > 0
    )
    return replace(code, bits=code.bits + bits_per_write * writes + extra_bits)


def _renewals(control: Control, hours: float) -> float:
    return hours * HOUR_S / control.lasts_s if control.lasts_s else 0.0


def _miss_chance(grid_kwh: float, hours: float, scatter_s: float) -> float:
    """Return how often the scatter at both ends of a pulse carries it out of its bin."""
    power_kw = max(needed_power_kw(grid_kwh, hours), quiet_power_kw(scatter_s))
    reach_kwh = 2 * scatter_s * power_kw / HOUR_S
    return math.pow(max(1 - BIN_KWH / 2 / reach_kwh, 0.0), 2) if reach_kwh else 0.0
