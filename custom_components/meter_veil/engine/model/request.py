"""What the meter is asked to record in one interval."""

import math
from dataclasses import dataclass
from enum import StrEnum

from .bins import to_bins


class RequestKind(StrEnum):
    """What a request asks of the meter."""

    WORD = "word"  # nothing or α: the paper's two words
    LEVEL = "level"  # another flat reading
    OPEN = "open"  # the battery's power is bounded, so the reading follows the load


@dataclass(frozen=True, slots=True)
class Request:
    """A grid energy for one interval, to be met as far as the battery's bounds allow."""

    kind: RequestKind
    grid_kwh: float = 0.0
    battery_min_kw: float = -math.inf
    battery_max_kw: float = math.inf

    @property
    def is_flat(self) -> bool:
        """Whether the reading is meant to be the same whatever the load."""
        return self.kind is not RequestKind.OPEN

    @property
    def reading(self) -> tuple[int, int]:
        """The import and export bins that the meter shows when a flat request is met."""
        return to_bins(max(self.grid_kwh, 0), max(-self.grid_kwh, 0))


def fixed_power(battery_kw: float) -> Request:
    """Return the request that runs the battery at one power, whatever the load."""
    return Request(RequestKind.OPEN, battery_min_kw=battery_kw, battery_max_kw=battery_kw)


NOTHING = Request(RequestKind.WORD)
IDLE = fixed_power(0.0)
STORE_SURPLUS = Request(RequestKind.OPEN, battery_min_kw=0.0)
COVER_LOAD = Request(RequestKind.OPEN, battery_max_kw=0.0)
