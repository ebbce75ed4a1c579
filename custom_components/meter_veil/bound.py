"""The paper's bound for this battery, at today's prices and this budget."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from .engine.controller import Controller
from .engine.model.bins import BIN_KWH
from .engine.paper.daily import daily_bounds


@dataclass(frozen=True)
class Bound:
    """What an ideal battery leaks, at least and at most."""

    lower_bits_per_day: float
    upper_bits_per_day: float
    method: str
    covered_load_kw: float


@dataclass(frozen=True)
class BoundJob:
    """The inputs of the bound. Equal jobs have equal answers."""

    capacity_kwh: float
    power_kw: float  # the highest load that the code covers
    interval_minutes: int
    prices_per_kwh: tuple[float, ...]
    budget: float

    @classmethod
    def of(cls, controller: Controller, interval: int) -> Self | None:
        """Copy what the bound of an interval's day needs. There is no job before the first plan."""
        settings = controller.settings
        battery, clock = settings.battery, settings.clock
        prices = controller.books.import_prices.expected(clock.day_of(interval))
        alpha_kwh = controller.books.alpha.kwh
        if alpha_kwh is None or np.isnan(prices).any():
            return None
        return cls(
            battery.usable_kwh,
            round(min(alpha_kwh / clock.hours, battery.discharge_kw), 6),
            clock.interval_minutes,
            tuple(prices.round(6).tolist()),
            settings.budget_per_day,
        )

    def run(self) -> Bound:
        """Work out the bound. This may take seconds."""
        bounds = daily_bounds(
            capacity_kwh=self.capacity_kwh,
            power_kw=self.power_kw,
            interval_minutes=self.interval_minutes,
            unit_kwh=BIN_KWH,
            prices_per_kwh=np.array(self.prices_per_kwh),
            budget=self.budget,
        )
        return Bound(
            bounds.lower_bits_per_step * bounds.steps,
            bounds.upper_bits_per_step * bounds.steps,
            bounds.method,
            self.power_kw,
        )
