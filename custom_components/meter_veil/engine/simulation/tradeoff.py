"""Replays a home's last weeks under both hiding policies, at several budgets."""

import math
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any, Self

import numpy as np

from ..controller import Controller
from ..model.arrays import Floats
from ..model.errors import InputError, require
from ..model.settings import Policy, Settings
from .inverter import Imperfections
from .knee import Point, knee
from .link import inverter_for
from .replay import Recording, Replay, TraceRow
from .summary import SETTLING_DAYS, Summary

LEAST_DAYS = 7
MOST_DAYS = 28
POLICIES = (Policy.COVERING, Policy.ADAPTIVE)

# Shares of the bill without a battery, so that they suit any home and any currency.
_BUDGET_SHARES = (0.02, 0.04, 0.08, 0.16, 0.32)
_CENT = 0.01


class TooLittleHistoryError(InputError):
    """The load is known for too few days."""

    def __init__(self, days: float) -> None:
        self.days = math.floor(days * 10) / 10
        super().__init__(f"the load is known for {self.days:g} days, and {LEAST_DAYS} are needed")


@dataclass(frozen=True)
class Study:
    """The inputs of a trade-off."""

    settings: Settings
    recording: Recording
    flaws: Imperfections | None = None  # None for an ideal inverter

    @classmethod
    def of_last_days(
        cls,
        settings: Settings,
        recording: Recording,
        days: int = MOST_DAYS,
        flaws: Imperfections | None = None,
    ) -> Self:
        """Take the end of a recording, or raise `TooLittleHistoryError`."""
        clock, load = settings.clock, recording.net_load_kw
        if len(load.values):
            stop = clock.index(load.ends_s[-1])
            load = load.between(clock.start_s(stop - days * clock.per_day), clock.start_s(stop))
        if flaws or settings.control is None:
            settings = replace(settings, delay_s=flaws.delay_s if flaws else 0.0, control=None)
        study = cls(settings, replace(recording, net_load_kw=load), flaws)
        known = len(study._known) if len(load.values) else 0
        if known < LEAST_DAYS * clock.per_day:
            raise TooLittleHistoryError(known / clock.per_day)
        return study

    def usual_budgets(self) -> list[float]:
        """Return five budgets that span the curve. The one in force replaces the nearest."""
        clock = self.settings.clock
        prices = self.recording.import_price.means(self._edges_s)
        bills = np.abs(prices * self._load_kw) * clock.hours
        require(not np.isnan(bills).all(), "no price is known for the days of the load")
        bill_per_day = max(float(np.nanmean(bills)) * clock.per_day, _CENT / _BUDGET_SHARES[0])
        budgets = [round(float(f"{bill_per_day * share:.2g}"), 2) for share in _BUDGET_SHARES]
        if (chosen := self.settings.budget_per_day) > 0:
            budgets.remove(min(budgets, key=lambda budget: abs(math.log(budget / chosen))))
            budgets.append(chosen)
        return sorted(budgets)

    def run(self, budgets: Sequence[float], on_progress: Callable[[float], None]) -> dict[str, Any]:
        """Return the trade-off as JSON-ready data, telling the share that is done on the way."""
        clock = self.settings.clock
        learning = min(SETTLING_DAYS * clock.per_day, len(self._known) // 2)
        cases, points = list(product(POLICIES, budgets)), []
        for done, (policy, budget) in enumerate(cases):
            rows: list[TraceRow] = []
            for row in (replay := self._replay(policy, budget)):
                rows.append(row)
                if len(rows) % clock.per_day == 0:
                    on_progress((done + len(rows) / len(replay.span)) / len(cases))
            summary = Summary.of(rows[self._known[learning] :], clock)
            if summary.bits_per_day is None or summary.extra_cost_per_day is None:
                raise InputError("no price is known for the days of the load")
            bits, cost = round(summary.bits_per_day, 2), round(summary.extra_cost_per_day, 4)
            points.append(Point(policy, budget, bits, cost))
        best = knee(points)
        return {
            "learning_days": round(learning / clock.per_day, 1),
            "averaged_days": round((len(self._known) - learning) / clock.per_day, 1),
            "settled": learning == SETTLING_DAYS * clock.per_day,
            "coarse_days": round(self._coarse_days(self._known[learning]), 1),
            "ideal_inverter": self.flaws is None and self.settings.control is None,
            "bare_bits_per_day": summary.bare_bits_per_day,
            "points": [_plain(point) for point in points],
            "recommended": best and _plain(best),
        }

    def _replay(self, policy: Policy, budget_per_day: float) -> Replay:
        settings = replace(self.settings, policy=policy, budget_per_day=budget_per_day)
        battery = settings.battery
        half_kwh = battery.reserve_kwh + battery.usable_kwh / 2
        inverter = inverter_for(settings, half_kwh, self.flaws)
        return Replay(Controller(settings), self.recording, inverter)

    def _coarse_days(self, first: int) -> float:
        """Count the time in whole clock hours of one steady load: hourly means look so."""
        clock = self.settings.clock
        if (per_hour := clock.count(1)) == 1:
            return 0.0
        first += -clock.index(self._edges_s[first]) % per_hour
        load_kw = self._load_kw[first:]
        hours = load_kw[: len(load_kw) // per_hour * per_hour].reshape(-1, per_hour)
        return int(np.count_nonzero(np.ptp(hours, axis=1) < 1e-7)) / 24

    @cached_property
    def _edges_s(self) -> Floats:
        clock, load = self.settings.clock, self.recording.net_load_kw
        last = clock.index(load.ends_s[-1] - 1e-3)
        return clock.edges_s(range(clock.index(load.starts_s[0]), last + 1))

    @cached_property
    def _load_kw(self) -> Floats:
        return self.recording.net_load_kw.means(self._edges_s)

    @cached_property
    def _known(self) -> list[int]:
        """The places in a replay of the intervals whose load is known."""
        return [int(place) for place in np.flatnonzero(~np.isnan(self._load_kw))]


def _plain(point: Point) -> dict[str, Any]:
    return asdict(point) | {"policy": point.policy.value, "within_budget": point.within_budget}
