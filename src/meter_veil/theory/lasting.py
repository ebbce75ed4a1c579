"""Theorem 1's rule for choosing a word, on a real battery. The scheduler goes by bits instead."""

import numpy as np

from ..engine.model.arrays import Floats
from ..engine.model.limits import reach_kwh
from ..engine.model.request import RequestKind
from ..engine.planner.problem import Problem, battery_energy_kwh, stored_change_kwh

_WORD_BITS = 1.0


def lasting_words(
    problem: Problem, step: int, row: int, stored_kwh: float, net_load_kwh: Floats
) -> list[int]:
    """Return the words that last the block in every scenario, if money forces no correction."""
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
