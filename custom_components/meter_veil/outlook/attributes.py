"""Finds the lists of times and values among an entity's attributes."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, State
from homeassistant.util import dt as dt_util

from ..engine.model.clock import HOUR_S
from .errors import SourceError, SourceFault
from .lists import has_times

_DAY_WORDS = re.compile(r"_?(yesterday|today|tomorrow|(previous|current|next)_day)_?")
_CLOCK = re.compile(r"\d\d:\d\d")


def available_state(hass: HomeAssistant, entity_id: str) -> State:
    """Return an entity's state, if it exists and is available."""
    if (state := hass.states.get(entity_id)) is None or state.state == STATE_UNAVAILABLE:
        raise SourceError(SourceFault.UNAVAILABLE, entity_id)
    return state


def all_lists(state: State) -> dict[str, list[object]]:
    """Return the parts of each of an entity's lists: `raw_today` is a part of `raw`."""
    found: dict[str, list[object]] = defaultdict(list)
    for name, raw in state.attributes.items():
        if has_times(raw):
            found[_DAY_WORDS.sub("", str(name).lower())].append(_dated(raw, str(name), state))
    # Czech spot prices are the attributes themselves, each named by its time.
    if by_time := {name: raw for name, raw in state.attributes.items() if has_times({name: raw})}:
        found[""].append(by_time)
    return found


def find_lists(state: State, preferred: Sequence[str]) -> tuple[str, list[object]]:
    """Return the name and the parts of the list that is meant.

    Of several lists the first with a preferred name wins. If none has one, there is no telling
    which is meant, and no part is returned.
    """
    if len(found := all_lists(state)) == 1:
        return found.popitem()
    return next(((name, found[name]) for name in preferred if name in found), ("", []))


def _dated(raw: object, name: str, state: State) -> object:
    """Give a date to times such as "17:15", in a list that is named for today or tomorrow."""
    match raw:
        case [{"time": str(time)}, *_] if _CLOCK.fullmatch(time) and (
            "today" in name or "tomorrow" in name
        ):
            day = dt_util.as_local(state.last_updated).date() + timedelta("tomorrow" in name)
            return [{**r, "time": f"{day} {r.get('time')}"} for r in raw if isinstance(r, Mapping)]
    return raw


def hourly_attributes(state: State) -> list[object]:
    """Turn PVPC's `price_18h` and `price_next_day_18h` into a list of records."""
    # The keys carry no date. They count from the day on which they were written, not from now.
    today = dt_util.as_local(state.last_updated).date()
    start_s, end_s = (
        int(dt_util.start_of_local_day(today + timedelta(days)).timestamp()) for days in (0, 2)
    )
    prices = {key: raw for key, raw in state.attributes.items() if re.match(r"price_.*\dh", key)}
    # On the Canaries the market's day begins at 23:00, so a leading hour 23 is yesterday's.
    if next(iter(prices), "") == "price_23h":
        del prices["price_23h"]
    records = []
    for time_s in range(start_s, end_s, HOUR_S):
        time = datetime.fromtimestamp(time_s, dt_util.get_default_time_zone())
        day = "" if time.date() == today else "next_day_"
        if (key := f"price_{day}{time.hour:02d}h{'_d' if time.fold else ''}") in prices:
            end = dt_util.utc_from_timestamp(time_s + HOUR_S)
            records.append({"start": time, "end": end, "price": prices[key]})
    return [records]
