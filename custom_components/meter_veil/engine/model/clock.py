"""The meter's intervals, and where they fall in the local day."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from functools import cached_property

import numpy as np

from .arrays import Flags, Floats, Ints
from .errors import require

INTERVALS_MINUTES = (5, 15, 30, 60)
HOUR_S = 3600
DAY_S = 24 * HOUR_S

_LOCAL, _SLOT = 0, 1  # a page's rows
_PAGE = 2048  # intervals whose local times are worked out together
_PAGES_KEPT = 32
_RECENT_TIME_S = 1_767_225_600  # any date will do at which a zone has today's minutes


@dataclass(frozen=True)
class MeterClock:
    """Numbers the intervals from the epoch on. A slot is an interval's place in the local day."""

    interval_minutes: int = 30
    zone: tzinfo = UTC

    def __post_init__(self) -> None:
        require(
            self.interval_minutes in INTERVALS_MINUTES,
            f"the meter's interval must be 5, 15, 30 or 60 minutes, not {self.interval_minutes}",
        )

    @cached_property
    def interval_s(self) -> int:
        """The length of an interval in seconds."""
        return self.interval_minutes * 60

    @cached_property
    def hours(self) -> float:
        """The length of an interval in hours."""
        return self.interval_minutes / 60

    @cached_property
    def per_day(self) -> int:
        """The number of intervals in 24 hours."""
        return DAY_S // self.interval_s

    def count(self, hours: float) -> int:
        """Return how many intervals make up these hours: at least one."""
        return max(round(hours / self.hours), 1)

    def index(self, time_s: float) -> int:
        """Return the interval that holds a moment."""
        return int((time_s - self._phase_s) // self.interval_s)

    def start_s(self, index: int) -> float:
        """Return the moment at which an interval starts."""
        return float(index * self.interval_s + self._phase_s)

    def edges_s(self, span: range) -> Floats:
        """Return the start of each interval, and the end of the last."""
        return np.linspace(self.start_s(span.start), self.start_s(span.stop), len(span) + 1)

    def local(self, span: range) -> Ints:
        """Return day * per_day + slot for each interval, on the local clock."""
        return self._read(span, _LOCAL)

    def week_before(self, index: int) -> range:
        """Return the seven days of intervals that end as this one starts."""
        return range(index - 7 * self.per_day, index)

    def slots(self, span: range) -> Ints:
        """Return the slot of each interval. A clock change skips or repeats some."""
        return self._read(span, _SLOT)

    def slot(self, index: int) -> int:
        """Return the slot of one interval."""
        page, place = divmod(index, _PAGE)
        return int(self._page(page)[_SLOT, place])

    def day_of(self, index: int) -> range:
        """Return the intervals of the local day around one: 23, 24 or 25 hours of them."""
        near = range(index - 2 * self.per_day, index + 2 * self.per_day)
        days = self.local(near) // self.per_day
        same = np.flatnonzero(days == days[2 * self.per_day])
        return near[same[0] : same[-1] + 1]

    def month(self, index: int) -> int:
        """Return the number of an interval's local month, counted from the year 0."""
        start = datetime.fromtimestamp(self.start_s(index), self.zone)
        return 12 * start.year + start.month - 1

    @cached_property
    def _phase_s(self) -> int:
        # Hourly meters follow local hours, which in India or Nepal are not those of UTC.
        return -self._offset_s(_RECENT_TIME_S) % self.interval_s

    @cached_property
    def _pages(self) -> dict[int, Ints]:
        return {}

    def _read(self, span: range, row: int) -> Ints:
        first_page, skipped = divmod(span.start, _PAGE)
        pages = [self._page(page)[row] for page in range(first_page, span.stop // _PAGE + 1)]
        joined: Ints = np.concatenate(pages)
        return joined[skipped : skipped + len(span)]

    def _page(self, page: int) -> Ints:
        if (table := self._pages.get(page)) is None:
            starts_s = self.edges_s(range(page * _PAGE, (page + 1) * _PAGE))[:-1]
            offsets_s = [self._offset_s(start_s) for start_s in starts_s.tolist()]
            local = ((starts_s + offsets_s) // self.interval_s).astype(np.int64)
            if len(self._pages) >= _PAGES_KEPT:
                self._pages.clear()
            self._pages[page] = table = np.array([local, local % self.per_day])
        return table

    def _offset_s(self, time_s: float) -> int:
        offset = datetime.fromtimestamp(time_s, self.zone).utcoffset() or timedelta()
        return int(offset.total_seconds())


def is_weekend(days: Ints) -> Flags:
    """Tell which days, counted from the epoch (a Thursday), are Saturdays or Sundays."""
    return (days + 3) % 7 >= 5
