"""The budget account: what privacy has cost, and how dear money is as a result."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..model.clock import MeterClock
from ..model.meter import Tally
from ..model.peak import PeakTariff
from ..model.series import Series
from .hindsight import Prices
from .losses import Losses
from .peak import MonthPeak

# All in days of budget, so that no constant depends on the currency.
_MOST_SAVED_DAYS = 4.0
_OVERDRAFT_DAYS = 4.0
_MOST_DEBT_DAYS = 14.0
# Spending is aimed this far below the budget, since its errors fall on both sides.
_AIMED_SHARE = 0.95

# How many bits a whole day's budget is worth at a balance of zero, and by what factor each day of
# debt raises that. Nothing else moves it: a rate that remembered past debt would stay high for
# weeks after a few dear days, and teach the meter a restless habit.
WORTH_BITS = 16.0
_WORTH_RATIO = 2.3


class Account:
    """The budget account: each interval's cost above the cheapest bill with hindsight."""

    def __init__(self, clock: MeterClock, peak: PeakTariff | None = None) -> None:
        self._clock = clock
        self.extra_cost = Series(9 * clock.per_day)
        self.balance = 0.0
        self.overdrawn = False
        self.peak = MonthPeak(clock, peak or PeakTariff())
        self._last_index = -2

    def record(
        self,
        tally: Tally,
        losses: Losses,
        prices: Prices,
        budget_per_day: float,
        jump_kwh: float = 0.0,
    ) -> None:
        """Enter a steered interval. `jump_kwh` is how far the battery recalibrated its charge."""
        if tally.index == self._last_index + 1:
            flowed = replace(tally, stored_kwh=tally.stored_kwh - jump_kwh)
            self.extra_cost[tally.index] = extra_cost = self._extra_cost(flowed, losses, prices)
            self._settle(extra_cost, budget_per_day)
            if jump_kwh:  # no policy could have seen it coming
                self.peak.start_anew(tally.stored_kwh)
        elif math.isnan(self.extra_cost[tally.index]):
            # Nothing is known of the battery before this interval: the comparison starts anew.
            self.peak.note_unsteered(tally)
            self.peak.start_anew(tally.stored_kwh)
        else:
            return
        self._last_index = tally.index

    def bits_per_money(self, budget_per_day: float) -> float:
        """Return μ, the rate at which the scheduler trades money against bits."""
        if self.is_out_of_reach(budget_per_day):
            return math.inf
        saved_days = min(self.balance / budget_per_day, _MOST_SAVED_DAYS)
        return WORTH_BITS * math.pow(_WORTH_RATIO, -saved_days) / budget_per_day

    def is_out_of_reach(self, budget_per_day: float) -> bool:
        """Tell whether the debt has kept growing though hardly a bit was paid for."""
        return budget_per_day == 0 or self.balance < -2 * _OVERDRAFT_DAYS * budget_per_day

    def _extra_cost(self, tally: Tally, losses: Losses, prices: Prices) -> float:
        battery, hours = losses.battery, self._clock.hours
        bill = prices.bill(tally.import_kwh, tally.export_kwh)
        bill += battery.wear_cost_per_kwh * tally.discharge_kwh + self.peak.charge(tally)
        load_kwh = tally.net_load_kwh + losses.standby_kw * hours
        return bill - self.peak.cheapest(tally, battery, load_kwh, prices)

    def _settle(self, extra_cost: float, budget_per_day: float) -> None:
        days = 1 / self._clock.per_day
        self.balance += _AIMED_SHARE * budget_per_day * days - extra_cost
        self.balance = max(self.balance, -_MOST_DEBT_DAYS * budget_per_day)
        self.balance = min(self.balance, _MOST_SAVED_DAYS * budget_per_day)
        if budget_per_day == 0:
            return
        saved_days = self.balance / budget_per_day
        # Once overdrawn, a day's budget is paid back first, so that the status does not flap.
        self.overdrawn = bool(saved_days < self.overdrawn - _OVERDRAFT_DAYS)

    def dump(self) -> dict[str, Any]:
        """Return the account as JSON-ready data."""
        return {
            "extra_cost": self.extra_cost.dump(),
            "balance": self.balance,
            "overdrawn": self.overdrawn,
            "last_index": self._last_index,
            **self.peak.dump(),
        }

    def load(self, data: Mapping[str, Any]) -> None:
        """Read the data that `dump` returned."""
        self.extra_cost.load(data["extra_cost"])
        self.balance = float(data["balance"])
        self.overdrawn = bool(data["overdrawn"])
        self.peak.load(data)
        self._last_index = int(data["last_index"])
