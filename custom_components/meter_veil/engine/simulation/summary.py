"""Daily means of a replay."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from ..model.clock import MeterClock
from ..model.series import known_mean
from .replay import TraceRow

SETTLING_DAYS = 14  # in which the forecast and the ledger's model learn the home


@dataclass(frozen=True)
class Summary:
    """A replay's daily means, over the intervals with readings. None stands for unknown."""

    days: float
    unknown_intervals: int
    bits_per_day: float | None
    bare_bits_per_day: float | None
    extra_cost_per_day: float | None
    writes_per_day: float | None = None
    peak_kw: float | None = None  # the highest interval's mean import

    @classmethod
    def of(cls, rows: Sequence[TraceRow], clock: MeterClock) -> Self:
        """Sum up a trace."""

        def per_day(values: list[float]) -> float | None:
            mean = known_mean(np.array(values))
            return None if mean is None else mean * clock.per_day

        imports_kwh = [row.import_kwh for row in rows if not math.isnan(row.import_kwh)]
        return cls(
            days=len(rows) / clock.per_day,
            unknown_intervals=sum(math.isnan(row.import_kwh) for row in rows),
            bits_per_day=per_day([row.bits for row in rows]),
            bare_bits_per_day=per_day([row.bare_bits for row in rows]),
            extra_cost_per_day=per_day([row.extra_cost for row in rows]),
            writes_per_day=per_day([row.writes for row in rows]),
            peak_kw=max(imports_kwh) / clock.hours if imports_kwh else None,
        )

    @classmethod
    def once_settled(cls, rows: Sequence[TraceRow], clock: MeterClock) -> Self:
        """Sum up a trace without its first weeks."""
        return cls.of(rows[SETTLING_DAYS * clock.per_day :], clock)
