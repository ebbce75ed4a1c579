"""Remembers the battery's own limits, and forgets those that have gone."""

from collections.abc import Mapping
from dataclasses import astuple, dataclass, replace
from typing import Any

from ..model.battery import Battery
from ..model.clock import DAY_S, HOUR_S
from ..model.errors import require
from ..model.limits import Limit, Limits, Way

_SAME_KW = 0.15
_SAME_SHARE = 0.01  # of the capacity; a state of charge is often read in whole percent
# A plan that keeps to a limit never sees it go. So after a while it plans without, and trusts a
# limit that is still there twice as long. Near an end a limit is likely to be built in, and is
# needed for the next night. Elsewhere it is likely to be the cold or the sun.
NEAR_END_SHARE = 0.3
HALF_SHARE = 0.52
_BUILT_IN_TRUST_S = 30 * HOUR_S
_FIRST_TRUST_S = 2 * HOUR_S
_LONGEST_TRUST_S = 7 * DAY_S


@dataclass
class _Entry:
    limit: Limit
    first_s: float
    seen_s: float
    trust_s: float

    def is_trusted(self, now_s: float) -> bool:
        return abs(now_s - self.seen_s) < self.trust_s


class LimitBook:
    """The limits that the battery has shown, and has not passed since."""

    def __init__(self, battery: Battery) -> None:
        self._battery = battery
        self._entries: list[_Entry] = []

    @property
    def known(self) -> Limits:
        """All limits, also those that are due to be tried."""
        return tuple(entry.limit for entry in self._entries)

    def trusted(self, now_s: float) -> Limits:
        """Return the limits to plan with."""
        return tuple(entry.limit for entry in self._entries if entry.is_trusted(now_s))

    def note_limit(self, now_s: float, limit: Limit) -> None:
        """Enter that the battery gave no more than this, though more was asked."""
        for entry in self._entries:
            old = entry.limit
            if old.way is limit.way and abs(old.most_kw - limit.most_kw) <= _SAME_KW:
                if not entry.is_trusted(now_s):
                    entry.trust_s = min(2 * entry.trust_s, _LONGEST_TRUST_S)
                if not old.holds_at(limit.from_kwh):
                    entry.limit = replace(old, from_kwh=limit.from_kwh)
                entry.seen_s = now_s
                return
        near_share = HALF_SHARE if limit.most_kw else NEAR_END_SHARE
        is_built_in = limit.way and room_share(self._battery, limit) <= near_share
        trust_s = _BUILT_IN_TRUST_S if is_built_in else _FIRST_TRUST_S
        self._entries.append(_Entry(limit, now_s, now_s, trust_s))

    def note_flow(self, now_s: float, battery_kw: float, grid_kw: float, stored_kwh: float) -> None:
        """Drop each limit that this flow passes, or that has not shown for long."""
        margin_kwh = _SAME_SHARE * self._battery.capacity_kwh

        def stands(entry: _Entry) -> bool:
            limit = entry.limit
            flow_kw = limit.way * battery_kw if limit.way else -grid_kw
            passes = flow_kw > limit.most_kw + _SAME_KW and limit.holds_at(stored_kwh, margin_kwh)
            return not passes and abs(now_s - entry.seen_s) < 2 * _LONGEST_TRUST_S

        self._entries = [entry for entry in self._entries if stands(entry)]

    def forget_recent(self, now_s: float) -> None:
        """Drop the last day's new limits: they were the first signs of a fault."""
        self._entries = [entry for entry in self._entries if now_s - entry.first_s > DAY_S]

    def dump(self) -> dict[str, Any]:
        """Return the record as JSON-ready data."""
        return {"entries": [astuple(entry) for entry in self._entries]}

    def load(self, data: Mapping[str, Any]) -> None:
        """Read the data that `dump` returned."""
        for (way, from_kwh, most_kw), *times_s in data["entries"]:
            limit = Limit(Way(way), float(from_kwh), float(most_kw))
            require(limit.most_kw >= 0, "a limit must be zero or more")
            self._entries.append(_Entry(limit, *map(float, times_s)))


def room_share(battery: Battery, limit: Limit) -> float:
    """Return the share of the capacity that lies beyond the start of a limit."""
    share = limit.from_kwh / battery.capacity_kwh
    return 1 - share if limit.way is Way.CHARGE else share
