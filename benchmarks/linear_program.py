"""The cheapest bill with hindsight as a linear program: a yardstick for speed and cost."""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from meter_veil.engine.model.arrays import Floats
from meter_veil.engine.model.battery import Battery


def cheapest_bill_program(
    battery: Battery,
    hours: float,
    net_load_kwh: Floats,
    prices: tuple[Floats, Floats],
    stored_kwh: tuple[float, float],
) -> Callable[[], float]:
    """Build the program between a first and a last stored energy. Calling the result solves it."""
    steps, (buy, sell), (first_kwh, last_kwh) = len(net_load_kwh), prices, stored_kwh
    one, none, ones = sparse.eye_array(steps), sparse.csr_array((steps, steps)), np.ones(steps)
    growth = one - sparse.eye_array(steps, k=-1)
    # The columns are import, export, charge, discharge and stored energy.
    costs = np.concatenate([buy, -sell, 0 * ones, battery.wear_cost_per_kwh * ones, 0 * ones])
    rules = sparse.block_array(
        [
            [one, -one, -one, one, none],
            [none, none, -battery.one_way * one, one / battery.one_way, growth],
            [none, none, one / battery.charge_kw, one / battery.discharge_kw, none],
        ],
        format="csr",
    )
    balances, time_shares = rules[: 2 * steps], rules[2 * steps :]
    totals = np.concatenate([net_load_kwh, [first_kwh], np.zeros(steps - 1)])
    most_export_kwh = np.inf * ones if battery.may_export else np.maximum(-net_load_kwh, 0)
    most_import_kwh = np.maximum(battery.fuse_kw * hours, net_load_kwh)
    bounds = np.zeros((5, steps, 2))
    bounds[..., 1] = most_import_kwh, most_export_kwh, np.inf * ones, np.inf * ones, ones
    bounds[4] = battery.reserve_kwh, battery.capacity_kwh
    bounds[4, -1] = last_kwh

    def solve() -> float:
        result = linprog(  # type: ignore[call-overload]  # the stubs lack sparse matrices
            costs, time_shares, hours * ones, balances, totals, bounds.reshape(-1, 2)
        )
        if result.fun is None:
            raise ValueError(result.message)
        return float(result.fun)

    return solve
