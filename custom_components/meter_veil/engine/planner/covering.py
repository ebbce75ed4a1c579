"""The paper's covering code, as prices for the scheduler."""

import math
from dataclasses import replace

import numpy as np

from ..model.arrays import Floats, Ints
from ..model.battery import Battery
from ..model.limits import reach_kwh
from ..model.request import Request, RequestKind
from .menu import alpha_kwh
from .problem import Code, Problem, battery_energy_kwh, stored_change_kwh

_WORD_BITS = 1.0
_KEPT_CORRECTION_BITS = 4.0
_CORRECTION_BITS = 6.0
# On top, each request pays this share of the ledger's price, so that the same blocks come again.
_HABIT_SHARE = 0.3
_MID_BLOCK_BITS = 4.0  # on top, for any change within a block


def block_steps(battery: Battery, hours: float) -> int:
    """Return λ: for how many intervals an empty battery can take α."""
    stored_per_step_kwh = alpha_kwh(battery, hours) * battery.one_way
    return max(math.floor(battery.usable_kwh / stored_per_step_kwh + 1e-9), 1)


def covering_code(flat: tuple[Request, ...], ledger_bits: Floats, steps: int, slots: Ints) -> Code:
    """Price blocks of this many steps. They count from local midnight, so the clock shows them."""
    is_word = np.array([request.kind is RequestKind.WORD for request in flat])
    kept = np.eye(len(flat) + 1, len(flat), dtype=bool)
    at_start = np.where(
        is_word, _WORD_BITS, np.where(kept, _KEPT_CORRECTION_BITS, _CORRECTION_BITS)
    )
    within = np.where(kept, 0, at_start + _MID_BLOCK_BITS)
    within[-1] = at_start[-1]  # after an off-code reading there is no block to break
    starts = np.arange(len(ledger_bits))[:, None, None] % steps == 0
    bits = np.where(starts, at_start, within) + _HABIT_SHARE * ledger_bits
    return replace(Code.of(flat, bits, slots), block_steps=steps)


def lasting_words(
    problem: Problem, step: int, row: int, stored_kwh: float, net_load_kwh: Floats
) -> list[int]:
    """Return the words that last the block in every scenario, if the budget forces no correction.

    This is Theorem 1's own rule. The value table alone would blur it where the battery only just
    lasts, since it interpolates between stored energies.
    """
    battery, code = problem.battery, problem.code
    stake = battery.usable_kwh * np.abs(problem.import_price).max()
    if problem.bits_per_money * stake > _WORD_BITS:
        return []
    starts = code.tables[step:] % code.block_steps == 0
    later_starts = np.flatnonzero(starts[1:])
    block_kwh = net_load_kwh[: later_starts[0] + 1] if later_starts.size else net_load_kwh
    energy_kwh, missed = battery_energy_kwh(
        battery, code.menu, problem.hours, code.menu.grid_kwh, block_kwh
    )
    change_kwh = stored_change_kwh(battery, energy_kwh)
    course_kwh = stored_kwh + change_kwh.cumsum(axis=0)
    down_kwh, up_kwh = reach_kwh(problem.limits, battery, course_kwh - change_kwh, problem.hours)
    missed |= (change_kwh < down_kwh - 1e-6) | (change_kwh > up_kwh + 1e-6)
    missed |= (course_kwh < battery.reserve_kwh - 1e-6) | (course_kwh > battery.capacity_kwh + 1e-6)
    words = [
        column
        for column, request in enumerate(code.menu.flat)
        if request.kind is RequestKind.WORD and not missed[:, column].any()
    ]
    return [row] if row in words and not starts[0] else words
