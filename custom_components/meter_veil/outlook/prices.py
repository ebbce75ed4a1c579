"""One side's prices, from a tariff or from an entity of any kind."""

import math
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..engine.model.clock import DAY_S, MeterClock
from ..engine.model.curve import Curve
from ..engine.model.tariff import Tariff
from .actions import async_action_listing
from .attributes import available_state, find_lists
from .catalog import Origin, recognise
from .config import PriceEntity
from .curves import joined, scaled
from .errors import SourceError, SourceFault
from .lists import Listing, read_lists, to_curve, to_number
from .price_history import PriceHistory
from .units import SCALE_FACTORS, Scale, price_factor

# Keys that name their own unit, whatever the entity's is.
_KEY_UNITS = {
    "price_ct_per_kwh": "ct/kWh",
    "price_pence_per_kwh": "p/kWh",
    "price_eur_per_mwh": "EUR/MWh",
    "price_gbp_per_mwh": "GBP/MWh",
}
_VALUE_KEYS = ("value", "total", "price", "value_inc_vat", "price_per_kwh", "per_kwh", "rate")
_LIST_NAMES = ("prices", "raw", "rates", "data", "", "forecast", "forecasts")


@dataclass(frozen=True)
class FeedPrices:
    """A feed's prices, in money for each kWh."""

    curve: Curve
    is_current_only: bool = False  # later prices will come from the daily pattern


class TariffFeed:
    """The prices of a fixed or time-of-use tariff."""

    entity_ids: tuple[str, ...] = ()

    def __init__(self, tariff: Tariff) -> None:
        self._tariff = tariff

    async def async_read(self, now: datetime) -> FeedPrices:
        """Return the prices of the last day and the next three."""
        now_s, zone = now.timestamp(), dt_util.get_default_time_zone()
        return FeedPrices(self._tariff.curve(now_s - DAY_S, now_s + 3 * DAY_S, zone))


class EntityFeed:
    """The prices of a named source, of any entity with a list, or of a plain price entity."""

    def __init__(self, hass: HomeAssistant, config: PriceEntity, clock: MeterClock) -> None:
        self._hass = hass
        self._config = config
        self._clock = clock
        self._history = PriceHistory(hass, config.entity_id, config.scale)
        self._last = Curve.from_slots(())

    @property
    def entity_ids(self) -> tuple[str, ...]:
        """The chosen entity, and those that carry its lists."""
        origin = recognise(self._hass, self._config.entity_id)
        return self._config.entity_id, *(origin.list_entity_ids() if origin else ())

    async def async_read(self, now: datetime) -> FeedPrices:
        """Return what is known, with tax and fee, or raise `SourceError`."""
        if origin := recognise(self._hass, self._config.entity_id):
            prices = FeedPrices(await self._async_named(origin, now))
        else:
            prices = await self._async_unnamed(now)
        curve = scaled(prices.curve, self._config.tax_factor, self._config.fee_per_kwh)
        # A rolling list drops each slot as it ends, but the running interval is priced by all.
        dropped = self._last.between(now.timestamp() - DAY_S, now.timestamp())
        self._last = joined(dropped.between(-np.inf, curve.starts_s.min(initial=np.inf)), curve)
        return replace(prices, curve=self._last)

    async def _async_named(self, origin: Origin, now: datetime) -> Curve:
        source, unit = origin.source, None
        if source.action:
            listing = await async_action_listing(origin, source.action, now)
        else:
            states = self._list_states(origin)
            lists = [raw for state in states if source.lists_fn for raw in source.lists_fn(state)]
            zone = dt_util.get_default_time_zone()
            listing = read_lists(self._config.entity_id, lists, source.value_keys, zone)
            unit = states[0].attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        if not listing.points:
            raise SourceError(SourceFault.UNREADABLE, self._config.entity_id)
        # The user states the unit of what they see, so it cannot apply to what they do not.
        return to_curve(listing.points, price_factor(source.unit) or self._factor(unit, listing))

    async def _async_unnamed(self, now: datetime) -> FeedPrices:
        self._history.see(now)
        state = available_state(self._hass, self._config.entity_id)
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        _, lists = find_lists(state, _LIST_NAMES)
        keys = (*_VALUE_KEYS, *_KEY_UNITS, state.object_id)
        listing = read_lists(state.entity_id, lists, keys, dt_util.get_default_time_zone())
        factor = self._factor(unit, listing)
        if (curve := to_curve(listing.points)).values.size:
            if self._config.scale is Scale.AUTO and listing.value_key not in _KEY_UNITS:
                _check_same_unit(state, curve, now.timestamp())
            return FeedPrices(scaled(curve, factor))
        if math.isnan(to_number(state.state)):
            raise SourceError(SourceFault.UNREADABLE, state.entity_id)
        until_s = self._clock.start_s(self._clock.index(now.timestamp()) + 1)
        return FeedPrices(await self._history.async_curve(now, until_s), is_current_only=True)

    def _list_states(self, origin: Origin) -> list[State]:
        entity_ids = origin.list_entity_ids()
        for entity_id in entity_ids:
            if (entry := er.async_get(self._hass).async_get(entity_id)) and entry.disabled:
                raise SourceError(SourceFault.DISABLED, entity_id)
        states = [s for s in map(self._hass.states.get, entity_ids) if s]
        if not (states := [state for state in states if state.state != STATE_UNAVAILABLE]):
            raise SourceError(
                SourceFault.UNAVAILABLE, next(iter(entity_ids), self._config.entity_id)
            )
        return states

    def _factor(self, unit: object, listing: Listing) -> float:
        factor = (
            price_factor(_KEY_UNITS.get(listing.value_key or ""))
            or SCALE_FACTORS.get(self._config.scale)
            or price_factor(unit)
        )
        if factor is None:
            raise SourceError(SourceFault.UNKNOWN_UNIT, self._config.entity_id, repr(unit))
        return factor


def price_feed(
    hass: HomeAssistant, config: PriceEntity | Tariff, interval_minutes: int
) -> TariffFeed | EntityFeed:
    """Return the feed for one side."""
    if isinstance(config, Tariff):
        return TariffFeed(config)
    return EntityFeed(hass, config, MeterClock(interval_minutes, dt_util.get_default_time_zone()))


def _check_same_unit(state: State, listed: Curve, now_s: float) -> None:
    """Refuse a list whose running price is the state's times 100, 1000 or the like.

    The unit describes the state, and a list in cents beside it would otherwise go unnoticed.
    """
    shown, ahead = to_number(state.state), listed.between(now_s, np.inf).values
    # A state that is in the list is at worst a slot behind.
    if not ahead.size or np.isclose(listed.values, shown, rtol=0.05, atol=0).any():
        return
    if shown * ahead[0] > 0:
        decades = abs(math.log10(abs(ahead[0])) - math.log10(abs(shown)))
        # The slack leaves room for tax on only one of the two.
        if decades > 1.5 and abs(decades - round(decades)) < 0.15:
            raise SourceError(SourceFault.UNIT_MISMATCH, state.entity_id, f"{shown} and {ahead[0]}")
