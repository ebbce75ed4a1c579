"""The request of one interval, and how it has fared."""

from dataclasses import dataclass
from enum import IntEnum

from .battery import Battery
from .meter import Tally
from .request import Request, RequestKind

_NEAR_LIMIT_SHARE = 0.02  # of the capacity; a state of charge is often read in whole percent


class Outcome(IntEnum):
    """How an interval's reading came about. The numbers are stored."""

    WORD = 0
    LEVEL = 1
    OPEN = 2
    BATTERY_EMPTY = 3
    BATTERY_FULL = 4
    NOT_FOLLOWED = 5  # a load too large or too quick for the inverter
    NOT_STEERED = 6
    LARGE_LOAD = 7  # one was set aside


@dataclass
class Choice:
    """A request, which a rescue may replace while the interval runs."""

    first: Request
    request: Request
    previous_reading: tuple[int, int] | None
    stored_kwh: float  # at the interval's start
    overshot: bool = False  # the first request, though the battery was neither empty nor full
    next_rescue_s: float = 0.0
    expected_kwh: float = 0.0  # of net load
    terms: tuple[float, ...] = ()  # the prices and the room at the fuse that it was made for

    def note_overshoot(self, tally: Tally, battery: Battery) -> None:
        """Look whether a register has passed the first request."""
        if tally.aside_kwh:
            return
        if self.request == self.first and (
            tally.has_passed(self.first.grid_kwh) or all(tally.reading)
        ):
            self.overshot |= _cause_of_miss(tally, battery) is Outcome.NOT_FOLLOWED

    def outcome(self, tally: Tally, battery: Battery) -> Outcome:
        """Say how the closed interval's reading came about."""
        if tally.aside_kwh:
            return Outcome.LARGE_LOAD
        if not self.request.is_flat:
            return Outcome.OPEN
        if tally.reading != self.request.reading:
            return _cause_of_miss(tally, battery)
        return Outcome.WORD if self.request.kind is RequestKind.WORD else Outcome.LEVEL


def _cause_of_miss(tally: Tally, battery: Battery) -> Outcome:
    margin_kwh = _NEAR_LIMIT_SHARE * battery.capacity_kwh
    if tally.stored_kwh <= battery.reserve_kwh + margin_kwh:
        return Outcome.BATTERY_EMPTY
    if tally.stored_kwh >= battery.capacity_kwh - margin_kwh:
        return Outcome.BATTERY_FULL
    return Outcome.NOT_FOLLOWED
