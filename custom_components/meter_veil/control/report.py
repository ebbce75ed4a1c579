"""The report: all that entities, the card and diagnostics know of the control loop."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Self

from homeassistant.util import dt as dt_util

from ..const import Mode
from ..engine.controller import Controller
from ..engine.model.clock import MeterClock
from ..engine.model.request import Request
from ..engine.reporting.figures import Figures
from ..safety.battery_check import CheckReport
from ..status import Status


def shown_kw(energy_kwh: float, clock: MeterClock) -> float:
    """Return an interval's mean power to the watt, and never as "-0.0"."""
    return round(float(energy_kwh) / clock.hours, 3) + 0.0


def shown_request_kw(request: Request | None, clock: MeterClock) -> float | None:
    """Return a request's power, or None if there is none or the meter follows the load."""
    return shown_kw(request.grid_kwh, clock) if request and request.is_flat else None


@dataclass(frozen=True)
class Situation:
    """Where a turn has left things. Entities are written only when this changes."""

    interval: int
    statuses: tuple[Status, ...]  # the gravest first
    mode: Mode
    paused_until_s: float
    check: CheckReport
    daily_writes: int | None  # the allowance, if writes wear
    scarce_writes: int | None  # today's; writes that do not wear are too many to follow
    writes_today: int = field(compare=False)
    faulty_entity_id: str | None = None
    request: Request | None = None
    error: str | None = None  # why the battery takes no commands


@dataclass(frozen=True)
class Report:
    """The situation and the figures at one moment."""

    situation: Situation
    midnight: datetime
    real: Figures
    simulated: Figures | None  # only in Preview
    known_days: float  # of the last week, in the simulated ledger if there is one

    @classmethod
    def at(
        cls, now_s: float, situation: Situation, real: Controller, simulated: Controller | None
    ) -> Self:
        """Sum up the real books and, in Preview, the simulated ones beside them."""
        clock = real.settings.clock
        return cls(
            situation,
            dt_util.utc_from_timestamp(clock.start_s(clock.day_of(situation.interval).start)),
            Figures.at(now_s, real.settings, real.books),
            Figures.at(now_s, simulated.settings, simulated.books) if simulated else None,
            (simulated or real).books.ledger.known_days(situation.interval),
        )
