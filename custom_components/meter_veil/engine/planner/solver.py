"""Backward induction over (previous reading, stored energy)."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from ..forecast import WEIGHTS
from ..model.arrays import Floats
from ..model.bins import BIN_KWH
from ..model.limits import reach_kwh
from .problem import Problem, battery_energy_kwh, stored_change_kwh

STATES = 81

type Values = NDArray[np.float32]


def solve(problem: Problem) -> Values:
    """Return the bits + μ·money still to come, by interval, previous row and stored energy.

    Only differences within one interval have a meaning.
    """
    battery, code = problem.battery, problem.code
    steps, off_code = len(problem.net_load_kwh), code.menu.off_code
    levels_kwh = np.linspace(0, battery.usable_kwh, STATES)
    energy_kwh, missed = battery_energy_kwh(
        battery, code.menu, problem.hours, code.menu.grid_kwh, problem.net_load_kwh
    )

    # A request moves every state by the same amount, so its outcome is a shifted row of the next
    # value table. The rows are padded with the value of running empty or full.
    asked_kwh = stored_change_kwh(battery, energy_kwh)
    # The program takes intervals as independent, but a busy hour tends to follow a busy hour.
    # Widening each step makes the stored energy wander as far as it really does.
    spread_kwh = (problem.persistence - 1) * (asked_kwh - (asked_kwh @ WEIGHTS)[..., None])
    change_kwh = asked_kwh + spread_kwh
    shift = np.clip(change_kwh / levels_kwh[1], -STATES, STATES)
    whole = np.floor(shift)
    margin = int(np.abs(whole).max()) + 1
    padded = np.empty((off_code + 1, STATES + 2 * margin), np.float32)
    windows = sliding_window_view(padded.reshape(-1), STATES)
    rows = np.where(missed, off_code, np.arange(missed.shape[1])[:, None])
    starts = rows * padded.shape[1] + margin + whole.astype(np.intp)
    starts = np.concatenate([starts, starts + 1], axis=2)
    shares = np.concatenate([(whole + 1 - shift) * WEIGHTS, (shift - whole) * WEIGHTS], axis=2)
    weights = shares[:, :, None, :].astype(np.float32)
    miss_bits = np.where(np.arange(off_code + 1) < off_code, code.miss_bits, 0)[:, None]

    reach = reach_kwh(problem.limits, battery, battery.reserve_kwh + levels_kwh, problem.hours)
    costs = _money(problem, energy_kwh, change_kwh, levels_kwh, reach)
    costs[:, :off_code] += (code.miss_bits * missed[:, :off_code] @ WEIGHTS)[:, :, None]
    costs += (code.overshoot_bits * problem.overshoot_chance)[:, :, None]
    bits = code.bits.transpose(0, 2, 1)[..., None].astype(np.float32)

    values = np.empty((steps + 1, off_code + 1, STATES), np.float32)
    values[steps] = -problem.bits_per_money * _leftover_price(problem) * levels_kwh
    for step in reversed(range(steps)):
        following = values[step + 1]
        following -= following[off_code, 0]  # keeps single precision exact enough
        padded[:, :margin] = miss_bits
        padded[:, margin:-margin] = following
        padded[:, -margin:] = miss_bits + following[off_code, -1]
        ahead = windows[starts[step]]
        if problem.limits:
            # Where the battery holds a request back, it is missed and ends at the limit's reach.
            for way, most_kwh in zip((-1, 1), reach, strict=True):
                held = way * (asked_kwh[step][..., None] - most_kwh) > BIN_KWH / 2
                value = code.held_bits(held, axis=1) * ~missed[step][..., None]
                value += np.interp(levels_kwh + most_kwh, levels_kwh, following[off_code])
                np.copyto(ahead, np.tile(value, (2, 1)), where=np.tile(held, (2, 1)))
        outcomes = costs[step][:, None] + weights[step] @ ahead
        np.minimum.reduce(bits[code.tables[step]] + outcomes, axis=0, out=values[step])
    return values


def _money(
    problem: Problem,
    asked_kwh: Floats,
    change_kwh: Floats,
    levels_kwh: Floats,
    reach: tuple[Floats, Floats],
) -> Values:
    """Return μ times the expected bill, by interval, request and stored energy.

    `asked_kwh` (AC) and `change_kwh` (stored, widened) hold for a battery that nothing holds back.
    `reach` is how far its own limits let each stored energy move.
    """
    battery = problem.battery
    energy_kwh = np.maximum(change_kwh * battery.one_way, change_kwh / battery.one_way)
    grid_kwh = problem.net_load_kwh[:, None] + asked_kwh
    load_kwh = (grid_kwh - energy_kwh).astype(np.float32)[..., None]
    wanted_kwh = energy_kwh.astype(np.float32)[..., None]
    most_out_kwh = (-levels_kwh * battery.one_way).astype(np.float32)
    most_in_kwh = (levels_kwh[::-1] / battery.one_way).astype(np.float32)
    weights = (problem.bits_per_money * WEIGHTS).astype(np.float32)
    buy, sell = (
        price.astype(np.float32)[:, None, None]
        for price in (problem.import_price, problem.export_price)
    )
    costs = np.zeros((*energy_kwh.shape[:2], STATES), np.float32)
    for start in range(0, len(costs), 8):  # in pieces that fit the processor's cache
        part = slice(start, start + 8)
        flow_kwh = np.maximum(wanted_kwh[part], most_out_kwh)
        np.minimum(flow_kwh, most_in_kwh, out=flow_kwh)
        if problem.limits:  # these act on the real power, not on the widened one
            spread_kwh = (energy_kwh[part] - asked_kwh[part])[..., None]
            np.maximum(flow_kwh, reach[0] * battery.one_way + spread_kwh, out=flow_kwh)
            np.minimum(flow_kwh, reach[1] / battery.one_way + spread_kwh, out=flow_kwh)
        if battery.wear_cost_per_kwh:
            costs[part] -= battery.wear_cost_per_kwh * (weights @ np.minimum(flow_kwh, 0))
        flow_kwh += load_kwh[part]
        costs[part] += sell[part] * (weights @ flow_kwh)
        costs[part] += (buy[part] - sell[part]) * (weights @ np.maximum(flow_kwh, 0, out=flow_kwh))
        if problem.peak_price:
            flow_kwh -= problem.peak_kwh
            costs[part] += problem.peak_price * (weights @ np.maximum(flow_kwh, 0, out=flow_kwh))
    return costs


def _leftover_price(problem: Problem) -> float:
    """Return what a kWh still stored at the horizon is worth: about what it costs to replace."""
    buy = float(np.quantile(problem.import_price, 0.2))
    if (problem.net_load_kwh @ WEIGHTS).sum() < 0:
        return min(buy, float(problem.export_price.mean()))
    return buy * problem.battery.one_way
