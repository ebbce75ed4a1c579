"""The reference policy, which pays no heed to the meter."""

import numpy as np

from ..model.battery import Battery
from ..model.request import COVER_LOAD, IDLE, NOTHING, STORE_SURPLUS, fixed_power
from .menu import Menu
from .problem import Code

_POWER_SHARES = (1.0, 0.7, 0.45, 0.25, 0.1)


def cheapest_code(battery: Battery, steps: int) -> Code:
    """Offer every useful way to run the battery, free of bits."""
    powers_kw = [share * battery.charge_kw for share in _POWER_SHARES]
    if battery.may_export:
        powers_kw += [-share * battery.discharge_kw for share in _POWER_SHARES]
    menu = Menu((NOTHING,), (IDLE, STORE_SURPLUS, COVER_LOAD, *map(fixed_power, powers_kw)))
    # A trace of a price breaks ties in the menu's order, which starts with the calmest requests.
    bits = np.tile(1e-6 * np.arange(len(menu.requests)), (1, 2, 1))
    return Code(menu, bits, np.zeros(steps, np.int64), miss_bits=0.0, overshoot_bits=0.0)
