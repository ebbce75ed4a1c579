"""The paper's bounds for one day of a battery that is described in real units."""

import math
from dataclasses import dataclass
from typing import Literal

from ..model.arrays import Floats
from ..model.errors import require
from .covering import CoveringCode
from .joint import joint_channel, joint_fits
from .market import Market
from .model import Model
from .per_change import MAX_PER_CHANGE_BETA, per_change_channel
from .time_sharing import time_sharing_channel
from .unlimited import lower_bits

type Method = Literal["joint channel", "one channel per price change", "time sharing"]

# 0.3 / 0.1 falls just short of 3, and must not be rounded down to 2.
_RELATIVE_FLOAT_ERROR = 1e-12
_MAX_UNITS = 1e9
_MAX_PRICE_PER_UNIT = 1e12


@dataclass(frozen=True)
class DailyBounds:
    """The integer model of a day, and the range in which its least worst-case leakage lies."""

    alpha: int
    beta: int
    block_steps: int
    steps: int
    lower_bits_per_step: float
    upper_bits_per_step: float
    budget_max: float
    """The budget from which more money buys no more privacy."""
    method: Method
    """Which channel gave the upper bound."""


def daily_bounds(
    *,
    capacity_kwh: float,
    power_kw: float,
    interval_minutes: float,
    unit_kwh: float,
    prices_per_kwh: Floats,
    budget: float,
) -> DailyBounds:
    """Bound the leakage of a day with one price a step, for a load of up to `power_kw`."""
    model = _rounded_model(capacity_kwh, power_kw, interval_minutes, unit_kwh)
    market = Market(tuple(float(price) * unit_kwh for price in prices_per_kwh))
    require(
        max(map(abs, market.prices)) <= _MAX_PRICE_PER_UNIT,
        f"a price is too large: one unit costs more than {_MAX_PRICE_PER_UNIT:g}",
    )
    code = CoveringCode(model, market.steps, initial_states=(0,))
    method, budget_bits = _tightest_channel(model, market, float(budget))
    return DailyBounds(
        alpha=model.alpha,
        beta=model.beta,
        block_steps=code.block_steps,
        steps=market.steps,
        lower_bits_per_step=lower_bits(model, market.steps) / market.steps,
        upper_bits_per_step=(code.bits + budget_bits) / market.steps,
        budget_max=market.budget_max(model),
        method=method,
    )


def _rounded_model(
    capacity_kwh: float, power_kw: float, interval_minutes: float, unit_kwh: float
) -> Model:
    """Round the load up and the battery down, so that the upper bound holds for the real ones."""
    for name, value, unit in (
        ("capacity", capacity_kwh, "kWh"),
        ("power", power_kw, "kW"),
        ("interval", interval_minutes, "minutes"),
        ("unit", unit_kwh, "kWh"),
    ):
        require(
            0 < value < math.inf, f"the {name} must be above 0 {unit} and finite, not {value:g}"
        )
    load_units = power_kw * interval_minutes / 60 / unit_kwh
    capacity_units = capacity_kwh / unit_kwh
    require(
        max(load_units, capacity_units) <= _MAX_UNITS,
        f"the unit of {unit_kwh:g} kWh is too small: the capacity or one step's energy"
        f" is more than {_MAX_UNITS:g} units",
    )
    return Model(
        alpha=max(1, math.ceil(load_units * (1 - _RELATIVE_FLOAT_ERROR))),
        beta=math.floor(capacity_units * (1 + _RELATIVE_FLOAT_ERROR)),
    )


def _tightest_channel(model: Model, market: Market, budget: float) -> tuple[Method, float]:
    bits: dict[Method, float] = {}
    if joint_fits(model, market):
        bits["joint channel"] = joint_channel(model, market, budget).bits
    if model.beta <= MAX_PER_CHANGE_BETA:
        bits["one channel per price change"] = per_change_channel(model, market, budget).bits
    bits["time sharing"] = time_sharing_channel(model, market, budget).bits
    # They tie at both ends of the budget. Rounding error is not to choose the name then.
    least = min(bits.values())
    return next(method for method in bits if bits[method] <= least + 1e-9), least
