"""The reference policy, which pays no heed to the meter."""

import math

import numpy as np

from ..model.battery import Battery
from ..model.request import (
    COVER_LOAD,
    IDLE,
    NOTHING,
    STORE_SURPLUS,
    Request,
    RequestKind,
    fixed_power,
)
from .menu import Menu
from .problem import Code

_POWER_SHARES = (1.0, 0.7, 0.45, 0.25, 0.1)


def open_requests(battery: Battery) -> tuple[Request, ...]:
    """Return every useful way to run the battery with no heed to the meter."""
    powers_kw = [share * battery.charge_kw for share in _POWER_SHARES]
    if battery.may_export:
        powers_kw += [-share * battery.discharge_kw for share in _POWER_SHARES]
    return IDLE, STORE_SURPLUS, COVER_LOAD, *map(fixed_power, powers_kw)


def cheapest_code(battery: Battery, steps: int, peak_kwh: float = math.inf) -> Code:
    """Offer those free of bits, and to draw the peak that is allowed."""
    peaks = [Request(RequestKind.LEVEL, peak_kwh)] if peak_kwh < math.inf else []
    menu = Menu((NOTHING, *peaks), open_requests(battery))
    # A trace of a price breaks ties in the menu's order, which starts with the calmest requests.
    bits = np.tile(1e-6 * np.arange(len(menu.requests)), (1, menu.off_code + 1, 1))
    return Code(menu, bits, np.zeros(steps, np.int64), miss_bits=0.0, overshoot_bits=0.0)
