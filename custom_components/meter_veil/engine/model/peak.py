"""What the bill asks for the month's highest interval."""

import math
from dataclasses import dataclass

from .errors import require


@dataclass(frozen=True)
class PeakTariff:
    """A price for each kW above a free level. A level without a price must not be reached."""

    price_per_kw_day: float = 0.0
    free_kw: float = 0.0

    def __post_init__(self) -> None:
        require(0 <= self.price_per_kw_day < math.inf, "the peak price must be zero or more")
        require(0 <= self.free_kw < math.inf, "the free peak must be zero or more")

    @property
    def is_step(self) -> bool:
        """Whether the level is a limit, and has no price."""
        return self.free_kw > 0 and not self.price_per_kw_day
