"""Finds the lists of times and values among an entity's attributes."""

import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta

from homeassistant.const import STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, State
from homeassistant.util import dt as dt_util

from ..engine.model.clock import HOUR_S
from .errors import SourceError, SourceFault
from .lists import has_times

_DAY_WORDS = re.compile(r"_?(yesterday|today|tomorrow|(previous|current|next)_day)_?")


def available_state(hass: HomeAssistant, entity_id: str) -> State:
    """Return an entity's state, if it exists and is available."""
    if (state := hass.states.get(entity_id)) is None or state.state == STATE_UNAVAILABLE:
        raise SourceError(SourceFault.UNAVAILABLE, entity_id)
    return state


def find_lists(state: State, preferred: Sequence[str]) -> tuple[str, list[object]]:
    """Return the name and the parts of an entity's list: `raw_today` is a part of `raw`.

    Of several lists the first with a preferred name wins. If none has one, there is no telling
    which is meant, and no part is returned.
    """
    found: dict[str, list[object]] = defaultdict(list)
    for name, raw in state.attributes.items():
        if has_times(raw):
            found[_DAY_WORDS.sub("", str(name).lower())].append(raw)
    if len(found) == 1:
        return found.popitem()
    return next(((name, found[name]) for name in preferred if name in found), ("", []))


def hourly_attributes(state: State) -> list[object]:
    """Turn PVPC's `price_18h` and `price_next_day_18h` into a list of records."""
    # The keys carry no date. They count from the day on which they were written, not from now.
    today = dt_util.as_local(state.last_updated).date()
    start_s, end_s = (
        int(dt_util.start_of_local_day(today + timedelta(days)).timestamp()) for days in (0, 2)
    )
    records = []
    for time_s in range(start_s, end_s, HOUR_S):
        time = datetime.fromtimestamp(time_s, dt_util.get_default_time_zone())
        day = "" if time.date() == today else "next_day_"
        if (key := f"price_{day}{time.hour:02d}h{'_d' if time.fold else ''}") in state.attributes:
            end = dt_util.utc_from_timestamp(time_s + HOUR_S)
            records.append({"start": time, "end": end, "price": state.attributes[key]})
    return [records]
