"""The figures that the user sees, worked out from the books."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ..bookkeeping.books import Books
from ..model.series import Series, known_mean, known_sum
from ..model.settings import Settings
from ..observer.activity import LEAST_DAYS

_LEAST_DAYS_FOR_A_MEAN = 0.25


@dataclass(frozen=True)
class Figures:
    """Totals since local midnight, and daily means over the last week. None stands for unknown."""

    bits_today: float | None
    bits_per_day: float | None
    bare_bits_today: float | None
    bare_bits_per_day: float | None
    extra_cost_today: float | None
    extra_cost_per_day: float | None
    unknown_intervals_today: int
    balance: float
    # Even the cheapest policy has run up a debt: forecast error alone costs more than the budget.
    budget_out_of_reach: bool
    is_settled: bool  # the ledger's model has had a week of readings to learn from

    @classmethod
    def at(cls, now_s: float, settings: Settings, books: Books) -> Self:
        """Sum up the intervals that have closed by now."""
        clock = settings.clock
        now = clock.index(now_s)
        today, week = range(clock.day_of(now).start, now), clock.week_before(now)

        def per_day(series: Series) -> float | None:
            mean = known_mean(series.read(week))
            enough = series.count_known(week) >= _LEAST_DAYS_FOR_A_MEAN * clock.per_day
            return mean * clock.per_day if mean is not None and enough else None

        bits, bare_bits, account = books.ledger.bits, books.bare_ledger.bits, books.account
        levels = books.ledger.readings_before(now).levels
        return cls(
            bits_today=known_sum(bits.read(today)),
            bits_per_day=per_day(bits),
            bare_bits_today=known_sum(bare_bits.read(today)),
            bare_bits_per_day=per_day(bare_bits),
            extra_cost_today=known_sum(account.extra_cost.read(today)),
            extra_cost_per_day=per_day(account.extra_cost),
            unknown_intervals_today=len(today) - bits.count_known(today),
            balance=account.balance,
            budget_out_of_reach=account.is_out_of_reach(settings.budget_per_day),
            is_settled=int(np.isfinite(levels).sum()) >= LEAST_DAYS * clock.per_day,
        )
