"""All that the controller remembers from one start to the next."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Protocol

import numpy as np

from ..forecast.forecaster import HISTORY_DAYS
from ..forecast.large_load import dies_down
from ..model.arrays import Floats
from ..model.battery import Battery
from ..model.bins import BIN_KWH
from ..model.choice import Choice, Outcome
from ..model.errors import InputError
from ..model.limits import narrowed
from ..model.meter import Tally
from ..model.series import Series
from ..model.settings import Settings
from .account import Account
from .alpha import Alpha
from .hindsight import Prices
from .latency import Latency
from .ledger import MEMORY_DAYS, Ledger, Readings
from .limits import LimitBook
from .losses import LossBook
from .prices import PriceBook
from .sightings import Sightings

_SINCE_FORMAT_1_2 = ("limits", "latency", "aside_kwh", "sightings", "alpha")


class _Part(Protocol):
    def dump(self) -> dict[str, Any]: ...
    def load(self, data: Mapping[str, Any]) -> None: ...


class Books:
    """The ledgers, the account, the load's history and the prices."""

    def __init__(self, settings: Settings) -> None:
        self._clock = clock = settings.clock
        self.ledger = Ledger(clock)
        self.bare_ledger = Ledger(clock)
        self.account = Account(clock, settings.peak)
        self.losses = LossBook(settings.battery, clock)
        self.limits = LimitBook(settings.battery)
        self.latency = Latency(settings.delay_s)
        self.sightings = Sightings(clock)
        self.alpha = Alpha()
        self.import_prices = PriceBook(clock)
        self.export_prices = PriceBook(clock)
        self.net_load_kwh = Series(HISTORY_DAYS * clock.per_day)
        self.aside_kwh = Series(MEMORY_DAYS * clock.per_day)  # not in the net load; NaN for none
        self.outside_forecast_kwh = Series((HISTORY_DAYS + 3) * clock.per_day)
        self.stored_kwh = Series(9 * clock.per_day)
        self.outcomes = Series(9 * clock.per_day)
        self.first_request_kwh = Series(HISTORY_DAYS * clock.per_day)
        self.overshot = Series(HISTORY_DAYS * clock.per_day)

    def close(self, tally: Tally, choice: Choice | None, budget_per_day: float) -> None:
        """Enter a whole interval, except for the meter's own reading."""
        index = tally.index
        if self.bare_ledger.reading(index) is not None:
            return
        self.bare_ledger.record(index, tally.bare_import_kwh, tally.bare_export_kwh)
        self.net_load_kwh[index] = tally.rest.net_load_kwh
        if tally.aside_kwh:
            self.aside_kwh[index] = tally.aside_kwh
        self.stored_kwh[index] = tally.stored_kwh
        jump_kwh = self.losses.record(tally, self.stored_kwh[index - 1])
        if choice is None or not tally.steered:
            self.outcomes[index] = Outcome.NOT_STEERED
            self.account.peak.note_unsteered(tally)
            return
        losses = self.losses.at(index)
        battery = narrowed(self.limits.known, losses.battery, choice.stored_kwh, tally.stored_kwh)
        self.outcomes[index] = choice.outcome(tally, battery)
        if choice.first.is_flat and not tally.aside_kwh:
            choice.note_overshoot(tally, battery)
            self.first_request_kwh[index] = choice.first.grid_kwh
            self.overshot[index] = choice.overshot
        prices = Prices(self.import_prices.at(index), self.export_prices.at(index))
        if not math.isnan(prices.buy + prices.sell):
            losses = replace(losses, battery=self._feeding_only_the_rest(battery, tally))
            self.account.record(tally, losses, prices, budget_per_day, jump_kwh)

    def review_aside(self, stop: int, earliest_s: float) -> None:
        """Count a spell that was set aside until an interval as load after all, if it died down.

        The forecast then learns it, and the plan hides it below a high level.
        """
        start = stop
        while self.aside_kwh[start - 1] > 0 and self._clock.start_s(start - 1) > earliest_s:
            start -= 1
        if start < stop and dies_down(
            self._clock, whole_kwh := self.whole_load_kwh(range(start, stop))
        ):
            self.net_load_kwh.write(start, whole_kwh)
            self.aside_kwh.write(start, np.zeros(stop - start))

    def whole_load_kwh(self, span: range) -> Floats:
        """Return the net load with what was set aside."""
        return self.net_load_kwh.read(span) + np.nan_to_num(self.aside_kwh.read(span))

    def readings_of_the_rest(self, index: int) -> Readings:
        """Return the ledger's levels less what was set aside, so that a habit forms below a car."""
        past = self.ledger.readings_before(index)
        aside_kwh = np.nan_to_num(self.aside_kwh.read(range(index - len(past.levels), index)))
        return replace(past, levels=past.levels - np.round(aside_kwh / BIN_KWH))

    def _feeding_only_the_rest(self, battery: Battery, tally: Tally) -> Battery:
        """Return the battery of the cheapest bill, which may not feed a load set aside either."""
        if not tally.aside_kwh:
            return battery
        most_kw = max(tally.rest.net_load_kwh, tally.discharge_kwh, BIN_KWH) / self._clock.hours
        return replace(battery, discharge_kw=min(battery.discharge_kw, most_kw))

    def dump(self) -> dict[str, Any]:
        """Return the books as JSON-ready data."""
        parts = {name: part.dump() for name, part in self._parts().items()}
        return {"interval_minutes": self._clock.interval_minutes, **parts}

    def load(self, data: Mapping[str, Any]) -> None:
        """Read the data that `dump` returned. After an InputError these books must not be used."""
        try:
            minutes = data["interval_minutes"]
            if minutes == self._clock.interval_minutes:
                for name, part in self._parts().items():
                    if name in data or name not in _SINCE_FORMAT_1_2:
                        part.load(data[name])
                return
        except (KeyError, TypeError, ValueError, IndexError, OverflowError) as error:
            raise InputError(f"the stored books are damaged: {error!r}") from error
        raise InputError(f"the stored books are for a meter with {minutes}-minute intervals")

    def _parts(self) -> dict[str, _Part]:
        return {
            "ledger": self.ledger,
            "bare_ledger": self.bare_ledger,
            "account": self.account,
            "import_prices": self.import_prices,
            "export_prices": self.export_prices,
            "net_load_kwh": self.net_load_kwh,
            "aside_kwh": self.aside_kwh,
            "outside_forecast_kwh": self.outside_forecast_kwh,
            "stored_kwh": self.stored_kwh,
            "outcomes": self.outcomes,
            "first_request_kwh": self.first_request_kwh,
            "overshot": self.overshot,
            "losses": self.losses,
            "limits": self.limits,
            "latency": self.latency,
            "alpha": self.alpha,
            "sightings": self.sightings,
        }
