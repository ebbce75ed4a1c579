"""Which of an entity's lists holds its prices: the one that agrees with its state."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import State
from homeassistant.util import dt as dt_util

from ..engine.model.clock import HOUR_S
from ..engine.model.curve import Curve
from .attributes import all_lists, find_lists
from .errors import SourceError, SourceFault
from .lists import MAX_ENTRIES, number_keys, read_lists, to_curve, to_number
from .units import SCALE_FACTORS, Scale, price_factor

_LIST_NAMES = ("prices", "raw", "rates", "data", "", "forecast", "forecasts")
# Keys with a scale of their own, whatever the entity's unit is.
KEY_FACTORS = {
    "price_ct_per_kwh": 0.01,
    "price_pence_per_kwh": 0.01,
    "price_eur_per_mwh": 0.001,
    "price_gbp_per_mwh": 0.001,
}
_VALUE_KEYS = (
    "value", "total", "price", "value_inc_vat", "price_per_kwh", "per_kwh", "rate", *KEY_FACTORS,
)  # fmt: skip
# The same for aWATTar and Zonneplan. Others use such names too, so the state must bear them out.
_LIKELY_FACTORS = {
    "marketprice": 0.001,
    "electricity_price": 1e-7,
    "price_tax_included.amount": 1e-7,
}
_LAG_S = 15 * 60  # by which a state may trail its list
_ROUNDING, _SHARE = 0.005, 0.01  # the slack between the two: money for each kWh, and relative
_SAME = 1e-9
_OTHER_SCALE = 30  # no price moves by such a factor from one slot to the next, but near zero


@dataclass(frozen=True)
class Candidate:
    """One way to read an entity's prices."""

    name: tuple[str, str | None, float]  # the list, the key, and the factor to money for each kWh
    subject: str
    lists: Sequence[object]
    is_usual: bool  # by its names it is a list of prices, so it must agree with the state

    @cached_property
    def curve(self) -> Curve:
        """The prices, in money for each kWh."""
        _, key, factor = self.name
        zone = dt_util.get_default_time_zone()
        return to_curve(read_lists(self.subject, self.lists, [key or ""], zone).points, factor)


def candidates(state: State, factor: float, later: Sequence[State]) -> Iterator[Candidate]:
    """Return each number of each list, the likeliest first. Later entities carry the lists on."""
    usual_name, usual_lists = find_lists(state, _LIST_NAMES)
    ahead = [raw for each in later for raw in find_lists(each, _LIST_NAMES)[1]]
    usual_keys = (*_VALUE_KEYS, state.object_id)
    # Of two lists that agree, the shorter is a selection, such as the cheapest hours.
    by_size = sorted(all_lists(state).items(), key=lambda item: -_size(item[1]))
    for name, lists in sorted(by_size, key=lambda item: item[0] != usual_name):
        found = number_keys(lists)
        keys: list[str | None] = [k for k in (*usual_keys, *_LIKELY_FACTORS, *found) if k in found]
        for key in dict.fromkeys(keys or [None]):  # a map from time to value has no keys
            is_usual = bool(usual_lists) and name == usual_name and key in (*usual_keys, None)
            own = KEY_FACTORS.get(key or "", factor)
            for each in dict.fromkeys((_LIKELY_FACTORS.get(key or "", own), own)):
                yield Candidate((name, key, each), state.entity_id, [*ahead, *lists], is_usual)


class ShownPrice:
    """The price that an entity shows, against which its lists are held."""

    def __init__(self, state: State | None, scale: Scale, now_s: float) -> None:
        self._state = state
        self._now_s = now_s
        number = to_number(state.state if state else None)
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) if state else None
        # A stated scale may be that of the list alone, or put right the entity's unit too.
        factors = filter(None, (price_factor(unit), SCALE_FACTORS.get(scale)))
        self._prices = [number * factor for factor in factors if not math.isnan(number)]

    def choose(self, found: Iterable[Candidate], last: object) -> Candidate | None:
        """Return the list that agrees best, or raise `SourceError` if a list of prices does not.

        The last choice holds while it agrees: near zero, prices with and without tax both do.
        """
        best, best_gap, usual, entries = None, math.inf, None, 0
        for each in sorted(found, key=lambda each: each.name != last):
            if entries > MAX_ENTRIES:  # each try reads a whole list, in the event loop
                break
            entries += _size(each.lists)
            if not each.curve.values.size:
                continue
            if not usual and (each.is_usual or (each.name == last and not self._prices)):
                usual = each
            if (gap := self._gap(each.curve)) < best_gap:
                best, best_gap = each, gap
            if best and (best_gap <= _SAME or best.name == last):
                break
        if usual and not best:
            self.require_agreement(usual.curve)
        return best or usual

    def require_agreement(self, listed: Curve) -> None:
        """Raise `SourceError` if the list means something else than the state."""
        if not (self._state and self._prices):
            return
        ahead = listed.between(self._now_s, np.inf)
        if not ahead.values.size or self._gap(listed) < math.inf:
            return
        first = float(ahead.values[0])
        # A list that leaves out the running slot can be held only to the state's size.
        if ahead.starts_s[0] > self._now_s and any(
            not (first and price) or 1 / _OTHER_SCALE < abs(first / price) < _OTHER_SCALE
            for price in self._prices
        ):
            return
        detail = f"it shows {self._prices[0]:.4g} and lists {first:.4g}"
        raise SourceError(SourceFault.LIST_MISMATCH, self._state.entity_id, detail)

    def _gap(self, listed: Curve) -> float:
        """Return how far the state is from the running slot: infinity if that is too far."""
        if not (self._state and self._prices):
            return math.inf
        # A sensor that is polled seldom shows the slot in which it was written.
        written_s = min(self._state.last_reported_timestamp, self._now_s)
        hour_s = written_s // HOUR_S * HOUR_S
        running = (
            *listed.between(self._now_s, self._now_s + 1).values,
            *listed.between(written_s - _LAG_S, written_s + 1).values,
            *listed.means(np.array([hour_s, hour_s + HOUR_S])),  # an hour's mean of its quarters
        )
        gaps = (
            abs(value - price)
            for value in running
            for price in self._prices
            if abs(value - price) <= _ROUNDING + _SHARE * abs(price)
        )
        return float(min(gaps, default=math.inf))


def _size(lists: Sequence[object]) -> int:
    return sum(len(raw) for raw in lists if isinstance(raw, list | tuple | dict))
