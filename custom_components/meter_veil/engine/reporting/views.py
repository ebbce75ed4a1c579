"""A day as the card and the report draw it: JSON-ready columns, with None for unknown."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass
from itertools import groupby
from typing import Any

from ..bookkeeping.books import Books
from ..controller import Controller
from ..model.bins import BIN_KWH
from ..model.choice import Outcome
from ..model.settings import Settings
from ..observer.activity import LEAST_DAYS
from ..observer.findings import Findings
from ..planner.plan import CourseStep
from ..simulation.replay import TraceRow

PAST_DAYS = 7  # before today, for which the books hold every column
_LEAST_AHEAD_HOURS = 9  # in the evening, today's picture reaches into tomorrow

_WELL_HELD_KWH = 1.5 * BIN_KWH  # timing alone can tip a reading into the next bin
_TELLING_BITS = 1.0


@dataclass(frozen=True)
class _Interval:
    net_load_kwh: float = math.nan
    import_kwh: float = math.nan
    export_kwh: float = math.nan
    stored_kwh: float = math.nan
    price: float = math.nan
    bits: float = math.nan
    reason: str | None = None


def findings_view(findings: Findings, source: str, *, is_live: bool) -> dict[str, Any]:
    """Return the observer's findings. The source is "registers", "powers" or "simulation"."""
    shown = {"source": source, "is_live": is_live, "needed_days": LEAST_DAYS}
    return asdict(findings) | shown | {"ideal_activity": None}


def leak_reason(outcome: Outcome | None, bits: float, missed_kwh: float = math.nan) -> str | None:
    """Say why an interval is marked as a leak, if it is. One that held its request never is."""
    if outcome is None or math.isnan(bits):
        return None
    if outcome in (Outcome.WORD, Outcome.LEVEL):
        return None
    if outcome is Outcome.NOT_FOLLOWED and missed_kwh < _WELL_HELD_KWH:
        return None
    # A battery that is left to itself often holds the meter at zero for hours.
    if outcome is Outcome.NOT_STEERED and bits < _TELLING_BITS:
        return None
    return outcome.name.lower()


def live_day(controller: Controller, now_s: float, days_ago: int = 0) -> dict[str, Any]:
    """Return a day of the books. Today's goes on with the expected course, which takes a while."""
    clock, books = controller.settings.clock, controller.books
    now = clock.index(now_s)
    span = clock.day_of(now)
    for _ in range(days_ago):
        span = clock.day_of(span.start - 1)
    intervals = [_closed(books, index) for index in range(span.start, min(span.stop, now))]
    closed = len(intervals)
    if not days_ago:
        stop = max(span.stop, now + clock.count(_LEAST_AHEAD_HOURS))
        steps = {step.index: step for step in controller.course(now_s, (stop - now) * clock.hours)}
        intervals += [
            _expected(steps[index])
            if index in steps
            else _Interval(price=books.import_prices.known[index])
            for index in range(now, stop)
        ]
    return _day(controller.settings, clock.start_s(span.start), intervals, closed)


def replayed_days(rows: Sequence[TraceRow], settings: Settings) -> Iterator[dict[str, Any]]:
    """Yield each local day of a replay."""
    clock = settings.clock
    first = clock.index(rows[0].start_s)
    days = (clock.local(range(first, first + len(rows))) // clock.per_day).tolist()
    for _, group in groupby(zip(days, rows, strict=True), key=lambda pair: pair[0]):
        day = [row for _, row in group]
        yield _day(settings, day[0].start_s, [_replayed(row) for row in day], len(day))


def _closed(books: Books, index: int) -> _Interval:
    import_bins, export_bins = books.ledger.reading(index) or (math.nan, math.nan)
    bits, outcome = books.ledger.bits[index], books.outcomes[index]
    request_kwh = books.first_request_kwh[index]
    missed_kwh = _missed_kwh(request_kwh, import_bins * BIN_KWH, export_bins * BIN_KWH)
    return _Interval(
        books.whole_load_kwh(range(index, index + 1))[0],
        import_bins * BIN_KWH,
        export_bins * BIN_KWH,
        books.stored_kwh[index],
        books.import_prices.known[index],
        bits,
        leak_reason(None if math.isnan(outcome) else Outcome(int(outcome)), bits, missed_kwh),
    )


def _missed_kwh(request_kwh: float, import_kwh: float, export_kwh: float) -> float:
    """Return how far a block was from its request. Where none was asked for, a miss is load."""
    if request_kwh == 0:
        return math.nan
    return abs(import_kwh - max(request_kwh, 0)) + abs(export_kwh + min(request_kwh, 0))


def _expected(step: CourseStep) -> _Interval:
    import_kwh, export_kwh = max(step.grid_kwh, 0), max(-step.grid_kwh, 0)
    return _Interval(step.net_load_kwh, import_kwh, export_kwh, step.stored_kwh, step.import_price)


def _replayed(row: TraceRow) -> _Interval:
    return _Interval(
        row.net_load_kwh,
        row.import_kwh,
        row.export_kwh,
        row.stored_kwh,
        row.import_price,
        row.bits,
        leak_reason(
            row.outcome, row.bits, _missed_kwh(row.request_kwh, row.import_kwh, row.export_kwh)
        ),
    )


def _day(
    settings: Settings, start_s: float, intervals: Sequence[_Interval], closed: int
) -> dict[str, Any]:
    hours, capacity_kwh = settings.clock.hours, settings.battery.capacity_kwh
    return {
        "start_s": start_s,
        "interval_s": settings.clock.interval_s,
        "closed": closed,  # the intervals after these are expected, not measured
        "load_kw": _column((each.net_load_kwh / hours for each in intervals), 3),
        "import_kw": _column((each.import_kwh / hours for each in intervals), 3),
        "export_kw": _column((each.export_kwh / hours for each in intervals), 3),
        "charge_percent": _column((100 * each.stored_kwh / capacity_kwh for each in intervals), 1),
        "price": _column((each.price for each in intervals), 5),
        "bits": _column((each.bits for each in intervals), 2),
        "reason": [each.reason for each in intervals],
    }


def _column(values: Iterable[float], digits: int) -> list[float | None]:
    return [None if math.isnan(value) else round(float(value), digits) + 0.0 for value in values]
