"""Show the paper's bounds on what a day of meter readings leaks, for an ideal battery."""

import json
import math
from argparse import ArgumentParser, Namespace
from dataclasses import asdict

import numpy as np

from ..engine.model.arrays import Floats
from ..engine.model.errors import require
from ..engine.model.tariff import parse_periods, prices_at
from ..engine.paper.daily import DailyBounds, daily_bounds
from ..engine.paper.market import Market
from ..engine.paper.model import Model
from ..theory.budget_lower import budget_lower_bits

_DAY_MINUTES = 24 * 60


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the command's flags."""
    add = parser.add_argument
    add("--capacity-kwh", type=float, required=True, help="the battery's usable capacity")
    add("--power-kw", type=float, required=True, help="the highest load to hide")
    add("--interval-minutes", type=int, default=30, help="time between readings (default: 30)")
    add("--unit-kwh", type=float, default=0.025, help="the model's energy unit (default: 0.025)")
    add("--tariff", required=True, help="prices for a kWh: 0.25, or 00:00=0.07,07:00=0.15")
    add("--budget", type=float, default=0.2, help="money a day above the cheapest (default: 0.2)")
    add("--json", action="store_true", help="print one JSON object")


def run(options: Namespace) -> None:
    """Print the bounds."""
    prices_per_kwh = _step_prices_per_kwh(options.tariff, options.interval_minutes)
    bounds = daily_bounds(
        capacity_kwh=options.capacity_kwh,
        power_kw=options.power_kw,
        interval_minutes=options.interval_minutes,
        unit_kwh=options.unit_kwh,
        prices_per_kwh=prices_per_kwh,
        budget=options.budget,
    )
    market = Market(tuple((prices_per_kwh * options.unit_kwh).tolist()))
    bits = budget_lower_bits(Model(bounds.alpha, bounds.beta), market, options.budget)
    if options.json:
        print(json.dumps(asdict(bounds) | {"budget_lower_bits_per_step": bits / bounds.steps}))
    else:
        print(_summary(bounds, bits / bounds.steps, options))


def _step_prices_per_kwh(tariff: str, interval_minutes: int) -> Floats:
    require(
        interval_minutes > 0 and _DAY_MINUTES % interval_minutes == 0,
        f"the interval must divide a day into whole steps, and {interval_minutes} minutes does not",
    )
    prices = prices_at(parse_periods(tariff), np.arange(_DAY_MINUTES, dtype=float))
    # A step that straddles a price change pays the mean.
    means: Floats = (prices / interval_minutes).reshape(-1, interval_minutes).sum(axis=1)
    return means


def _summary(bounds: DailyBounds, budget_lower_bits_per_step: float, options: Namespace) -> str:
    def leakage(bits_per_step: float) -> str:
        return f"{bits_per_step * bounds.steps:.2f} bits a day ({bits_per_step:.5f} a step)"

    lines = [
        f"Model        α = {bounds.alpha}, β = {bounds.beta}, in units of"
        f" {options.unit_kwh:g} kWh; {bounds.steps} steps, in blocks of {bounds.block_steps}",
        f"Upper bound  {leakage(bounds.upper_bits_per_step)}: no household need leak more",
        f"Lower bound  {leakage(bounds.lower_bits_per_step)}: some household must leak this",
        f"             {leakage(budget_lower_bits_per_step)}: and this, within the budget",
        f"Budget       {options.budget:g} a day; it stops mattering at {bounds.budget_max:g}",
        f"Method       {bounds.method}",
    ]
    if (load_bits := math.log2(bounds.alpha + 1)) + 1e-9 < bounds.upper_bits_per_step:
        lines.append(f"Note         the load itself holds at most {leakage(load_bits)}")
    return "\n".join(lines)
