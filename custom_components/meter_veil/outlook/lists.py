"""The one reader of lists of times and values, whoever publishes them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, tzinfo
from itertools import islice, pairwise
from numbers import Number
from typing import Any, NamedTuple

from homeassistant.util import dt as dt_util

from ..engine.model.curve import Curve
from .errors import SourceError, SourceFault

# Two weeks of five-minute slots are 4,032 entries.
MAX_ENTRIES = 10_000

_JITTER_S = 2  # Amber starts a second late, and some feeds end a second early
_STEPS_IN_A_RUN = 3
_SAMPLE = 100

# In order of preference: Amber has a `date` too, but that is a calendar day.
_START_KEYS = (
    "start", "start_time", "start_date", "start_timestamp", "startsAt", "starts_at", "valid_from",
    "period_start", "from", "time", "timestamp", "datetime", "hour", "date",
)  # fmt: skip
_END_KEYS = (
    "end", "end_time", "end_date", "end_timestamp", "endsAt", "ends_at", "valid_to", "period_end",
    "till", "to", "dtime",
)  # fmt: skip
_TIME_KEYS = frozenset(_START_KEYS + _END_KEYS)
_EPOCH_S = (1e9, 1e10)  # a number outside these years, in seconds or milliseconds, is no time


class ListEntry(NamedTuple):
    """One entry of a list. NaN stands for an end or a value that it does not give."""

    start_s: float
    end_s: float
    value: float


@dataclass(frozen=True)
class Listing:
    """The entries of one or more lists in order of time, and the key that held their values."""

    points: list[ListEntry]
    value_key: str | None = None


def to_number(raw: object) -> float:
    """Return a finite number, or NaN for anything else."""
    if isinstance(raw, bool) or not isinstance(raw, Number | str):
        return math.nan
    try:
        number = float(raw)  # type: ignore[arg-type]
    except ValueError, TypeError, OverflowError:
        return math.nan
    return number if math.isfinite(number) else math.nan


def read_lists(
    subject: str, lists: Iterable[object], value_keys: Sequence[str], zone: tzinfo
) -> Listing:
    """Read lists of records, and maps from time to value. Anything else counts as empty.

    All values come from one key, since two keys may mean two units. Times without an offset are
    in the zone. Of two values for one time, the later in the lists wins.
    """
    sized = [raw for raw in lists if isinstance(raw, list | tuple | Mapping)]
    if (count := sum(map(len, sized))) > MAX_ENTRIES:
        raise SourceError(
            SourceFault.TOO_LONG, subject, f"{count} entries, the limit is {MAX_ENTRIES}"
        )
    records = [r for raw in sized if not isinstance(raw, Mapping) for r in raw if _is_record(r)]
    value_key = next((k for k in value_keys if any(k in _holder(r, k) for r in records)), None)
    points: dict[float, ListEntry] = {}
    for raw in sized:
        for point in _points(_entries(raw, value_key), zone):
            if point.start_s not in points or not math.isnan(point.value):
                points[point.start_s] = point
    return Listing([points[start_s] for start_s in sorted(points)], value_key)


def number_keys(lists: Iterable[object]) -> list[str]:
    """Return the keys that hold numbers in the first few records. A nested one is `outer.inner`."""
    records = (r for raw in lists if isinstance(raw, list | tuple) for r in raw[:_SAMPLE])
    items = (item for record in filter(_is_record, records) for item in _flat(record).items())
    numbers = (key for key, raw in items if not math.isnan(to_number(raw)))
    return [key for key in dict.fromkeys(numbers) if key not in _TIME_KEYS]


def has_times(raw: object) -> bool:
    """Tell from its first few entries whether this is a list that `read_lists` can take."""
    if isinstance(raw, Mapping):
        return any(not math.isnan(_to_time_s(time, UTC, -math.inf)) for time in islice(raw, 10))
    return isinstance(raw, list | tuple) and any(map(_is_record, raw[:_SAMPLE]))


def with_ends(points: Sequence[ListEntry], bridge_s: float = 0) -> list[ListEntry]:
    """Give each point an end, so that slots which the list leaves out stay unknown.

    A slot is as long as the one before. A longer step counts as a hole, unless it is within
    `bridge_s` or repeats as a new slot length would. A lone point has no known length.
    """
    steps_s = [after.start_s - point.start_s for point, after in pairwise(points)]
    ended, length_s = [], min(steps_s, default=math.nan)
    for place, point in enumerate(points):
        run_s = steps_s[place : place + _STEPS_IN_A_RUN] or [math.inf]
        if not math.isnan(point.end_s):
            length_s = point.end_s - point.start_s
        elif run_s[0] <= bridge_s or run_s.count(run_s[0]) == _STEPS_IN_A_RUN:
            length_s = run_s[0]
        length_s = min(length_s, run_s[0])
        ended.append(point._replace(end_s=point.start_s + length_s))
    return ended


def to_curve(points: Sequence[ListEntry], factor: float = 1.0) -> Curve:
    """Return the known slots. An entry without a value leaves a gap."""
    return Curve.from_slots(
        (start_s, end_s, value * factor) for start_s, end_s, value in with_ends(points)
    )


def _is_record(raw: object) -> bool:
    return isinstance(raw, Mapping) and not _TIME_KEYS.isdisjoint(raw)


def _holder(record: Mapping[Any, Any], key: str) -> Mapping[Any, Any]:
    return _flat(record) if "." in key else record


def _flat(record: Mapping[Any, Any]) -> dict[str, object]:
    flat: dict[str, object] = {}
    for key, raw in record.items():
        inner = raw.items() if isinstance(raw, Mapping) else ()
        flat |= {str(key): raw} | {f"{key}.{name}": each for name, each in inner}
    return flat


def _entries(
    raw: Sequence[Any] | Mapping[Any, Any], value_key: str | None
) -> Iterable[tuple[object, object, object]]:
    if isinstance(raw, Mapping):
        return ((time, None, value) for time, value in raw.items())
    return (
        (
            _first(record, _START_KEYS),
            _first(record, _END_KEYS),
            _holder(record, value_key).get(value_key),
        )
        for record in raw
        if value_key is not None and _is_record(record)
    )


def _first(record: Mapping[str, object], keys: Sequence[str]) -> object:
    return next((record[key] for key in keys if key in record), None)


def _points(entries: Iterable[tuple[object, object, object]], zone: tzinfo) -> list[ListEntry]:
    last_s, points, by_end = -math.inf, [], {}
    for start, end, value in entries:
        if math.isnan(time_s := _to_time_s(end if start is None else start, zone, last_s)):
            continue
        last_s = time_s
        if start is None:
            by_end[time_s] = to_number(value)
        else:
            end_s = _to_time_s(end, zone, time_s)
            points.append(
                ListEntry(time_s, end_s if end_s > time_s else math.nan, to_number(value))
            )
    if points or len(by_end) < 2:
        return points
    # A list that gives only the ends, as RCE's does, has slots of its shortest step.
    step_s = min(after - before for before, after in pairwise(sorted(by_end)))
    return [ListEntry(end_s - step_s, end_s, value) for end_s, value in by_end.items()]


def _to_time_s(raw: object, zone: tzinfo, after_s: float) -> float:
    if isinstance(raw, int | float):
        times_s = to_number(raw), to_number(raw) / 1000
        return next((each for each in times_s if _EPOCH_S[0] <= each < _EPOCH_S[1]), math.nan)
    try:
        # A date alone is a calendar day, and no slot's start.
        time = dt_util.parse_datetime(raw) if isinstance(raw, str) and ":" in raw else raw
        if not isinstance(time, datetime):
            return math.nan
        if time.tzinfo is None:
            time = time.replace(tzinfo=zone)
            # Only the order tells the two passes through a repeated hour apart.
            if time.timestamp() <= after_s < time.replace(fold=1).timestamp():
                time = time.replace(fold=1)
        time_s = time.timestamp()
    except ValueError, OverflowError:
        return math.nan
    minute_s = round(time_s / 60) * 60.0
    return minute_s if abs(time_s - minute_s) <= _JITTER_S else time_s
