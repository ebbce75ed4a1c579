"""A bounded memory with one value for each interval."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from .arrays import Floats

_PAGES = 8
_SPARE_PAGES = 2  # one is partly filled, and one may be taken by a wrong clock


class Series:
    """The values of at least the latest `length` intervals. NaN stands for unknown.

    Values lie in pages, and the page farthest from the last write is dropped first. So a clock
    that is years ahead for a while neither wipes the past nor shuts out the present.
    """

    def __init__(self, length: int) -> None:
        self._size = math.ceil(length / _PAGES)
        self._pages: dict[int, Floats] = {}

    def __getitem__(self, index: int) -> float:
        number, place = divmod(index, self._size)
        page = self._pages.get(number)
        return math.nan if page is None else float(page[place])

    def __setitem__(self, index: int, value: float) -> None:
        number, place = divmod(index, self._size)
        self._page(number)[place] = value

    def read(self, span: range) -> Floats:
        """Return a copy of the values in a span."""
        values = np.full(len(span), np.nan)
        for number, theirs, ours in self._parts(span):
            if (page := self._pages.get(number)) is not None:
                values[theirs] = page[ours]
        return values

    def count_known(self, span: range) -> int:
        """Return how many of a span's values are known."""
        return int(np.count_nonzero(~np.isnan(self.read(span))))

    def write(self, start: int, values: Floats) -> None:
        """Set consecutive values. An unknown one leaves what was there."""
        known = ~np.isnan(values)
        for number, theirs, ours in self._parts(range(start, start + len(values))):
            if known[theirs].any():
                np.copyto(self._page(number)[ours], values[theirs], where=known[theirs])

    def dump(self) -> dict[str, Any]:
        """Return JSON-ready stretches of values, each under the number of its first interval."""
        stretches = {}
        for number, page in sorted(self._pages.items()):
            if (known := np.flatnonzero(~np.isnan(page))).size:
                start = number * self._size + int(known[0])
                stretches[str(start)] = _briefly(page[known[0] : known[-1] + 1])
        return stretches

    def load(self, data: Mapping[str, Any]) -> None:
        """Read the data that `dump` returned."""
        for start, values in dict(data).items():
            self.write(int(start), np.array(values, dtype=float))

    def _parts(self, span: range) -> Iterator[tuple[int, slice, slice]]:
        """Yield each page of a span, with its part of the span and the span's part of it."""
        for first in range(span.start // self._size * self._size, span.stop, self._size):
            start, stop = max(first, span.start), min(first + self._size, span.stop)
            theirs = slice(start - span.start, stop - span.start)
            yield first // self._size, theirs, slice(start - first, stop - first)

    def _page(self, number: int) -> Floats:
        if number not in self._pages:
            if len(self._pages) >= _PAGES + _SPARE_PAGES:
                del self._pages[max(self._pages, key=lambda other: abs(other - number))]
            self._pages[number] = np.full(self._size, np.nan)
        return self._pages[number]


def _briefly(values: Floats) -> list[float | None]:
    """Return values for JSON, where whole numbers take half the room without their point."""
    unknown = np.isnan(values)
    values = np.where(unknown, 0, values).round(6)
    is_whole = (np.abs(values) < 2**53).all() and not (values % 1).any()
    listed: list[float | None] = (values.astype(np.int64) if is_whole else values).tolist()
    for place in np.flatnonzero(unknown).tolist():
        listed[place] = None
    return listed


def known_sum(values: Floats) -> float | None:
    """Add up what is known: None if nothing is."""
    return None if np.isnan(values).all() else float(np.nansum(values))


def known_mean(values: Floats) -> float | None:
    """Average what is known: None if nothing is."""
    return None if np.isnan(values).all() else float(np.nanmean(values))
