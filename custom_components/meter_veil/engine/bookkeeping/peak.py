"""The month's highest interval, and the cheapest bill with hindsight when that has a price."""

import math
from collections.abc import Mapping
from dataclasses import astuple, dataclass, replace
from typing import Any

from ..model.battery import Battery
from ..model.bins import BIN_KWH
from ..model.clock import MeterClock
from ..model.meter import Tally
from ..model.peak import PeakTariff
from .hindsight import Hindsight, Prices

_CAP_RATIO = 2**0.25
_LOWEST_CAP_KW = 0.5
_HIGHEST_CAP_KW = 25.0
_SETTLED_DAYS = 3.0  # before that, a rival with a low cap is only living off its first charge


@dataclass
class _Rival:
    """The cheapest way to run the battery below one cap on the import."""

    cap_kw: float
    hindsight: Hindsight


class MonthPeak:
    """Keeps the real peak, and the rivals whose best gives the cheapest bill.

    Without a price on the peak there is one rival, and it has no cap. The charge is booked day by
    day, and a higher peak pays at once for the days of the month that have passed.
    """

    def __init__(self, clock: MeterClock, tariff: PeakTariff) -> None:
        self._clock, self._tariff = clock, tariff
        self.kw = 0.0
        self._month, self._days = 0, 0.0  # of it that were costed
        self._best_kw = 0.0
        self._rivals = self._rivals_from(Hindsight(0.0, 0.0, []))

    def allowed_kw(self, index: int) -> float:
        """Return the import that adds nothing to the charge, or that has been worth its price."""
        tariff = self._tariff
        if tariff.is_step:
            return tariff.free_kw - 2 * BIN_KWH / self._clock.hours  # the level itself is too much
        if not tariff.price_per_kw_day:
            return math.inf
        paid_kw = self.kw if self._clock.month(index) == self._month else 0.0
        return max(tariff.free_kw, paid_kw, self._best_kw)

    def start_anew(self, stored_kwh: float) -> None:
        """Let the comparison go on from a charge, after a time of which nothing is known."""
        for rival in self._rivals:
            rival.hindsight = Hindsight(stored_kwh, 0.0, [])

    def note_unsteered(self, tally: Tally) -> None:
        """Take in a peak that is none of our doing. Every rival pays for it too."""
        self._turn_month(tally)
        self.kw = max(self.kw, reading_kw := tally.import_kwh / self._clock.hours)
        for rival in self._rivals:
            rival.cap_kw = max(rival.cap_kw, reading_kw)

    def charge(self, tally: Tally) -> float:
        """Take in a steered interval, and return what it adds to the real bill for the peak."""
        self._turn_month(tally)
        before = self._charge_so_far(self.kw)
        self.kw = max(self.kw, tally.import_kwh / self._clock.hours)
        self._days += 1 / self._clock.per_day
        return self._charge_so_far(self.kw) - before

    def cheapest(self, tally: Tally, battery: Battery, load_kwh: float, prices: Prices) -> float:
        """Return what the interval that `charge` took in adds to the cheapest bill."""
        hours = self._clock.hours
        if self._tariff.is_step:
            battery = replace(battery, fuse_kw=min(battery.fuse_kw, self.allowed_kw(tally.index)))
        for rival in self._rivals:
            hindsight = rival.hindsight
            if (
                needed_kw := hindsight.least_import_kwh(battery, hours, load_kwh) / hours
            ) > rival.cap_kw:
                hindsight.cost_at_lowest -= self._charge_so_far(rival.cap_kw, but_last=True)
                hindsight.cost_at_lowest += self._charge_so_far(needed_kw, but_last=True)
                rival.cap_kw = needed_kw
            hindsight.add(battery, hours, load_kwh, prices, rival.cap_kw * hours)
            # A floor that was only just learned has held for the cheapest bill too.
            hindsight.keep_between(min(battery.reserve_kwh, tally.stored_kwh), math.inf)
            hindsight.cost_at_lowest += self._daily_charge(rival.cap_kw) / self._clock.per_day
        if self._tariff.price_per_kw_day and self._days >= _SETTLED_DAYS:
            self._best_kw = min(self._rivals, key=lambda one: one.hindsight.cost_at_lowest).cap_kw
        least = self._best(tally.stored_kwh).cost_to(tally.stored_kwh)
        for rival in self._rivals:  # costs are kept less the cheapest, to stay small for years
            rival.hindsight.cost_at_lowest -= least
        return least

    def dump(self) -> dict[str, Any]:
        """Return all as JSON-ready data. The first rival stands where format 1.1 has its one."""
        rivals = [astuple(rival) for rival in self._rivals if rival.cap_kw < math.inf]
        peak = {"kw": self.kw, "month": self._month, "days": self._days, "best_kw": self._best_kw}
        return {
            "hindsight": astuple(self._rivals[0].hindsight),
            "peak": peak | {"tariff": list(astuple(self._tariff)), "rivals": rivals},
        }

    def load(self, data: Mapping[str, Any]) -> None:
        """Take back what `dump` gave. Under another tariff only the month's peak is kept."""
        self._rivals = self._rivals_from(Hindsight.load(data["hindsight"]))
        if peak := data.get("peak"):
            self.kw, self._month = float(peak["kw"]), int(peak["month"])
            if PeakTariff(*peak["tariff"]) == self._tariff:
                self._days, self._best_kw = float(peak["days"]), float(peak["best_kw"])
                rivals = [_Rival(float(kw), Hindsight.load(rest)) for kw, rest in peak["rivals"]]
                self._rivals = rivals or self._rivals
            else:
                for rival in self._rivals:
                    rival.cap_kw = max(rival.cap_kw, self.kw)

    def _turn_month(self, tally: Tally) -> None:
        if (month := self._clock.month(tally.index)) != self._month:
            self._month, self._days, self.kw = month, 0.0, 0.0
            # After an unsteered interval, whose charge may be unknown, the comparison starts anew.
            best = self._best(tally.stored_kwh) if tally.steered else self._rivals[0].hindsight
            self._rivals = self._rivals_from(best)

    def _best(self, stored_kwh: float) -> Hindsight:
        """Return the cheapest of the rivals that could have this much stored by now."""
        all_ = [rival.hindsight for rival in self._rivals]
        reached_kwh = min(stored_kwh, all_[-1].highest_kwh) - BIN_KWH
        able = (hindsight for hindsight in all_ if hindsight.highest_kwh >= reached_kwh)
        return min(able, key=lambda hindsight: hindsight.cost_to(stored_kwh))

    def _rivals_from(self, hindsight: Hindsight) -> list[_Rival]:
        if not self._tariff.price_per_kw_day:
            return [_Rival(math.inf, hindsight)]
        lowest_kw = max(self._tariff.free_kw, _LOWEST_CAP_KW)
        count = max(math.ceil(math.log(_HIGHEST_CAP_KW / lowest_kw, _CAP_RATIO)), 1)
        return [
            _Rival(lowest_kw * _CAP_RATIO**n, replace(hindsight, pieces=[*hindsight.pieces]))
            for n in range(count)
        ]

    def _daily_charge(self, peak_kw: float) -> float:
        price = self._tariff.price_per_kw_day
        return price and price * max(peak_kw - self._tariff.free_kw, 0.0)

    def _charge_so_far(self, peak_kw: float, *, but_last: bool = False) -> float:
        return self._daily_charge(peak_kw) * (self._days - but_last / self._clock.per_day)
