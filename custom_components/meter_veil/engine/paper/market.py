"""Prices, the cheapest request and the system cost g (Definition 3)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from ..model.errors import require
from .model import Model, Word, request_along


@dataclass(frozen=True)
class PriceChange:
    """A time at which the battery's state bears on the bill."""

    step: int
    """The change comes after this many steps."""
    drop: float
    """δ: the price before less the price after. Each unit stored then adds this to the bill."""

    def cheapest_state(self, model: Model) -> int:
        """Return s*: empty before a fall in price, full before a rise."""
        return 0 if self.drop > 0 else model.beta


@dataclass(frozen=True)
class Market:
    """The price of one unit at each step, for buying and selling alike."""

    prices: tuple[float, ...]

    def __post_init__(self) -> None:
        require(self.steps > 0, "there are no prices")
        require(all(map(math.isfinite, self.prices)), "every price must be a finite number")

    @property
    def steps(self) -> int:
        """Return n."""
        return len(self.prices)

    @cached_property
    def changes(self) -> tuple[PriceChange, ...]:
        """Return the changes, the end included: energy left over then is worth nothing."""
        pairs = zip(self.prices, (*self.prices[1:], 0.0), strict=True)
        return tuple(
            PriceChange(step, before - after)
            for step, (before, after) in enumerate(pairs, start=1)
            if before != after
        )

    @property
    def boundaries(self) -> list[int]:
        """Return the step at which each period of one price starts, and then n."""
        return sorted({0, self.steps, *(change.step for change in self.changes)})

    def bill(self, request: Word) -> float:
        """Return what the request costs."""
        self._check_length(request)
        return math.fsum(price * drawn for price, drawn in zip(self.prices, request, strict=True))

    def budget_max(self, model: Model) -> float:
        """Return Δmax, the most that any feasible request costs above the cheapest."""
        return model.beta * math.fsum(abs(change.drop) for change in self.changes)

    def cheapest_request(self, model: Model, initial: int, consumption: Word) -> Word:
        """Return y* over all integers. The battery moves only just before a price change."""
        model.check_input(initial, consumption)
        self._check_length(consumption)
        targets = {change.step: change.cheapest_state(model) for change in self.changes}
        path = [initial]
        for step in range(1, self.steps + 1):
            path.append(targets.get(step, path[-1]))
        return request_along(path, consumption)

    def system_cost(
        self, model: Model, initial: int, consumption: Word, requests: Mapping[Word, float]
    ) -> float:
        """Return g: the expected bill of requests with these chances, less the cheapest bill."""
        expected = math.fsum(chance * self.bill(request) for request, chance in requests.items())
        return expected - self.bill(self.cheapest_request(model, initial, consumption))

    def _check_length(self, word: Word) -> None:
        require(len(word) == self.steps, f"{len(word)} steps do not fit {self.steps} prices")


def check_budget(budget: float) -> None:
    """Refuse a Δ below zero. An infinite one is no constraint."""
    require(budget >= 0, f"the budget must be zero or more, not {budget:g}")
