"""Published load-hiding algorithms, written from their descriptions.

They know nothing of prices. To give them their best chance, each is told an interval's load in
advance. They drive the same simulated battery as our policies, and the same books judge them.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from meter_veil.engine.bookkeeping.account import Account
from meter_veil.engine.bookkeeping.hindsight import Prices
from meter_veil.engine.bookkeeping.ledger import Ledger
from meter_veil.engine.bookkeeping.losses import Losses
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.meter import Meter
from meter_veil.engine.model.series import known_mean
from meter_veil.engine.model.signals import Setpoint
from meter_veil.engine.simulation.inverter import IdealInverter
from meter_veil.engine.simulation.summary import SETTLING_DAYS
from meter_veil.scenario import Scenario


@dataclass(frozen=True)
class Room:
    """The coming interval: its load, and the grid powers that the battery can bring about."""

    load_kw: float
    lowest_kw: float
    highest_kw: float
    charge_share: float

    def allows(self, grid_kw: float) -> bool:
        """Tell whether the battery can hold the meter at this power."""
        return self.lowest_kw - 1e-9 <= grid_kw <= self.highest_kw + 1e-9

    def nearest(self, grid_kw: float) -> float:
        """Return the nearest power that it can."""
        return min(max(grid_kw, self.lowest_kw), self.highest_kw)


class Baseline(Protocol):
    """Picks each interval's grid power."""

    def grid_kw(self, room: Room) -> float:
        """Return the power for the coming interval."""


class BestEffort:
    """Moves the reading no further than it must (Kalogridis and others, 2010)."""

    def __init__(self, battery: Battery) -> None:
        self._last_kw: float | None = None

    def grid_kw(self, room: Room) -> float:
        """Return the power for the coming interval."""
        self._last_kw = room.nearest(room.load_kw if self._last_kw is None else self._last_kw)
        return self._last_kw


class Nill:
    """Non-intrusive load levelling (McLaughlin and others, 2011).

    It holds a steady level. An empty battery recovers at a high level and a full one just below
    the load, and each recovery moves the steady level towards the load seen since the last.
    """

    _RECOVERED_FROM_EMPTY, _RECOVERED_FROM_FULL = 0.8, 0.5
    _BELOW_LOAD_KW = 0.115  # half an ampere
    _LEARNING_SHARE = 0.3

    def __init__(self, battery: Battery) -> None:
        self._charge_kw = battery.charge_kw
        self._loads_kw: list[float] = []
        self._steady_kw = self._level_kw = math.nan
        self._recovery = 0  # 1 from empty, −1 from full

    def grid_kw(self, room: Room) -> float:
        """Return the power for the coming interval."""
        self._loads_kw.append(room.load_kw)
        if math.isnan(self._steady_kw):
            self._steady_kw = self._level_kw = room.load_kw
        if self._has_recovered(room):
            mean_kw = float(np.mean(self._loads_kw))
            self._steady_kw += self._LEARNING_SHARE * (mean_kw - self._steady_kw)
            self._recovery, self._level_kw, self._loads_kw = 0, self._steady_kw, []
        if self._level_kw < room.lowest_kw and room.charge_share < 0.5:
            self._recovery, self._level_kw = 1, self._charge_kw
        elif self._level_kw > room.highest_kw and room.charge_share > 0.5:
            self._recovery, self._level_kw = -1, room.nearest(room.load_kw - self._BELOW_LOAD_KW)
        return room.nearest(self._level_kw)

    def _has_recovered(self, room: Room) -> bool:
        if self._recovery > 0:
            is_full = self._level_kw > room.highest_kw
            return is_full or room.charge_share >= self._RECOVERED_FROM_EMPTY
        return self._recovery < 0 and room.charge_share <= self._RECOVERED_FROM_FULL


class LazyStepping:
    """Shows only multiples of one step, and changes only when it must (Yang and others, 2012)."""

    def __init__(self, battery: Battery) -> None:
        # At most half the capacity in an hour, so that one of two neighbouring steps always fits.
        self._step_kw = min(battery.charge_kw, battery.discharge_kw, battery.usable_kwh / 2)
        self._last_kw = 0.0

    def grid_kw(self, room: Room) -> float:
        """Return the power for the coming interval."""
        if not room.allows(self._last_kw):
            below_kw = math.floor(room.load_kw / self._step_kw) * self._step_kw
            steps_kw = [below_kw, below_kw + self._step_kw]
            if room.charge_share < 0.5:
                steps_kw.reverse()
            self._last_kw = next(filter(room.allows, steps_kw), steps_kw[0])
        return room.nearest(self._last_kw)


BASELINES: dict[str, Callable[[Battery], Baseline]] = {
    "best effort": BestEffort,
    "NILL": Nill,
    "lazy stepping": LazyStepping,
}


def run_baseline(scenario: Scenario, baseline: Baseline) -> tuple[float | None, float | None]:
    """Return the bits and the extra cost a day, once settled."""
    battery, clock, recording = (
        scenario.settings.battery,
        scenario.settings.clock,
        scenario.recording,
    )
    inverter = IdealInverter(battery, scenario.first_stored_kwh)
    meter, ledger, account = Meter(clock), Ledger(clock), Account(clock)
    span = scenario.replay().span
    edges_s = clock.edges_s(span)
    curves = recording.net_load_kw, recording.import_price, recording.export_price
    figures = np.full((len(span), 2), np.nan)
    for step, (load_kw, buy, sell) in enumerate(
        zip(*(c.means(edges_s) for c in curves), strict=True)
    ):
        if math.isnan(load_kw + buy + sell):
            continue
        low_kw, high_kw = battery.power_range_kw(inverter.stored_kwh, clock.hours)
        lowest_kw = (
            load_kw + low_kw if battery.may_export else max(load_kw + low_kw, min(load_kw, 0))
        )
        share = (inverter.stored_kwh - battery.reserve_kwh) / battery.usable_kwh
        grid_kw = baseline.grid_kw(Room(load_kw, lowest_kw, load_kw + high_kw, share))
        part = recording.net_load_kw.between(edges_s[step], edges_s[step + 1])
        for start_s, end_s, now_kw in zip(part.starts_s, part.ends_s, part.values, strict=True):
            flow = inverter.run(Setpoint(grid_kw, grid_kw - now_kw, True), now_kw, start_s, end_s)
            for tally in meter.add(flow):
                ledger.record(tally.index, tally.import_kwh, tally.export_kwh)
                account.record(tally, Losses(battery), Prices(buy, sell), budget_per_day=0.0)
                figures[step] = ledger.bits[tally.index], account.extra_cost[tally.index]
    bits, extra_cost = map(known_mean, figures[SETTLING_DAYS * clock.per_day :].T * clock.per_day)
    return bits, extra_cost
