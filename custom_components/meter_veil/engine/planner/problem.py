"""The dynamic program's input, and what each request would do in each scenario."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ..forecast import WEIGHTS
from ..model.arrays import Flags, Floats, Ints
from ..model.battery import Battery
from ..model.bins import BIN_KWH
from ..model.limits import Limits
from ..model.request import IDLE, STORE_SURPLUS, Request
from .menu import Menu

# About what the ledger charges for a reading that it has never seen. Following the load on
# purpose is a little cheaper than a miss, so that the scheduler says when it does so.
_MISS_BITS = 26.0
_OPEN_BITS = 22.0
# An overshoot is rounded up to another level, and so costs about what a change of level does.
_OVERSHOOT_BITS = 9.0


@dataclass(frozen=True, eq=False)
class Code:
    """A policy: the requests on offer and their price in bits."""

    menu: Menu
    bits: Floats  # by table, previous row and request
    tables: Ints  # which table prices each interval
    miss_bits: float  # on top, when the battery cannot meet a flat request
    overshoot_bits: float  # on top, when a spike or lag carries the reading past it
    block_steps: int = 1  # λ, for the covering code

    def held_bits(self, held: Flags, axis: int) -> Floats:
        """Return the price of a miss where the battery's own limit holds a request back.

        If that is so in a minority of the scenarios, which lie along `axis`, the shortfall shows
        early enough to be rounded to another level.
        """
        is_likely = np.moveaxis(held, axis, -1) @ WEIGHTS > 0.5
        return np.expand_dims(np.where(is_likely, self.miss_bits, self.overshoot_bits), axis)

    def with_open(self, requests: tuple[Request, ...]) -> Self:
        """Return this code with more open requests."""
        new = tuple(request for request in requests if request not in self.menu.open)
        opens = np.full((*self.bits.shape[:2], len(new)), _OPEN_BITS)
        menu = Menu(self.menu.flat, self.menu.open + new)
        return replace(self, menu=menu, bits=np.concatenate([self.bits, opens], axis=2))

    @classmethod
    def of(cls, flat: tuple[Request, ...], flat_bits: Floats, slots: Ints) -> Self:
        """Build a code from the flat requests' prices in each slot of the day."""
        code = cls(Menu(flat, ()), flat_bits, slots, _MISS_BITS, _OVERSHOOT_BITS)
        return code.with_open((IDLE, STORE_SURPLUS))


@dataclass(frozen=True, eq=False)
class Problem:
    """Everything that a plan depends on. Arrays run over the horizon's intervals."""

    battery: Battery
    hours: float  # of one interval
    net_load_kwh: Floats  # by interval and scenario
    import_price: Floats
    export_price: Floats
    code: Code
    bits_per_money: float
    persistence: float  # see forecast.carry
    overshoot_chance: Floats  # by interval and request
    limits: Limits = ()
    peak_kwh: float = math.inf  # each kWh of an interval's import beyond this ...
    peak_price: float = 0.0  # ... costs this much more


def battery_energy_kwh(
    battery: Battery, menu: Menu, hours: float, grid_kwh: Floats, net_load_kwh: Floats
) -> tuple[Floats, Flags]:
    """Return the AC energy into a battery with room to spare, and whether the request is missed.

    `grid_kwh` is what each request asks for in these hours. The scenarios' axis is last, and the
    requests' axis is put before it. An open request counts as missed.
    """
    load_kwh = net_load_kwh[..., None, :]
    wanted_kwh = grid_kwh - load_kwh
    energy_kwh = np.maximum(wanted_kwh, menu.battery_min_kw * hours)
    energy_kwh = np.minimum(energy_kwh, menu.battery_max_kw * hours)
    lowest_kwh, highest_kwh = battery.grid_range_kwh(load_kwh, hours)
    energy_kwh = np.maximum(energy_kwh, lowest_kwh)
    highest_kwh = np.minimum(battery.charge_kw * hours, highest_kwh)
    energy_kwh = np.maximum(np.minimum(energy_kwh, highest_kwh), -battery.discharge_kw * hours)
    missed = np.abs(energy_kwh - wanted_kwh) > BIN_KWH / 2
    missed[..., menu.off_code :, :] = True
    return energy_kwh, missed


def stored_change_kwh(battery: Battery, energy_kwh: Floats) -> Floats:
    """Return how far AC energies into the battery move what it stores."""
    return np.minimum(energy_kwh * battery.one_way, energy_kwh / battery.one_way)
