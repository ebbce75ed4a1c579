"""One side's prices, from a tariff or from an entity of any kind."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

import numpy as np
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_OFF, STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..engine.model.clock import DAY_S, MeterClock
from ..engine.model.curve import Curve, total
from .actions import async_action_listing
from .attributes import available_state
from .catalog import Origin, recognise
from .config import PriceEntity, Side, interval_minutes, price_config
from .curves import joined, scaled
from .errors import SourceError, SourceFault
from .lists import read_lists, to_curve, to_number
from .price_history import PriceHistory
from .price_lists import KEY_FACTORS, ShownPrice, candidates
from .tariffs import TypedPrices
from .units import SCALE_FACTORS, price_factor


@dataclass(frozen=True)
class FeedPrices:
    """A feed's prices, in money for each kWh."""

    curve: Curve
    is_current_only: bool = False  # later prices will come from the daily pattern


class PriceFeed:
    """One side's prices: those of its entity, if it has one, plus those that were typed."""

    def __init__(self, hass: HomeAssistant, config: Mapping[str, Any], side: Side) -> None:
        self._typed = TypedPrices(hass, config, side)
        self._entity = None
        if isinstance(source := price_config(config, side), PriceEntity):
            clock = MeterClock(interval_minutes(config), dt_util.get_default_time_zone())
            self._entity = EntityFeed(hass, source, clock)

    @property
    def entity_ids(self) -> tuple[str, ...]:
        """The entities that the prices depend on."""
        entity_ids = self._entity.entity_ids if self._entity else ()
        return tuple(filter(None, (*entity_ids, self._typed.workday_sensor)))

    async def async_read(self, now: datetime) -> FeedPrices:
        """Return what is known up to three days ahead, or raise `SourceError`."""
        now_s = now.timestamp()
        if not self._entity:
            return FeedPrices(await self._typed.async_curve(now_s - DAY_S, now_s + 3 * DAY_S))
        prices = await self._entity.async_read(now)
        if not self._typed.tariffs:
            return prices
        # As far back as the history of an entity without a list goes.
        fee = await self._typed.async_curve(now_s - 7 * DAY_S, now_s + 3 * DAY_S)
        return replace(prices, curve=total([prices.curve, fee]))


class EntityFeed:
    """The prices of a named source, of any entity with a list, or of a plain price entity."""

    def __init__(self, hass: HomeAssistant, config: PriceEntity, clock: MeterClock) -> None:
        self._hass = hass
        self._config = config
        self._clock = clock
        self._history = PriceHistory(hass, config.entity_id, config.scale)
        self._last = Curve.from_slots(())
        self._last_choice: object = None

    @property
    def entity_ids(self) -> tuple[str, ...]:
        """The chosen entity, and those that carry its lists."""
        origin = recognise(self._hass, self._config.entity_id)
        others = [*origin.list_entity_ids(), *origin.tomorrow_entity_ids()] if origin else []
        return self._config.entity_id, *others

    async def async_read(self, now: datetime) -> FeedPrices:
        """Return what is known, in the home's money with tax and fee, or raise `SourceError`."""
        factor = (self._config.exchange_rate or 1.0) * self._config.tax_factor
        origin = recognise(self._hass, self._config.entity_id)
        if origin and (origin.source.action or origin.source.lists_fn):
            prices = FeedPrices(await self._async_named(origin, now))
        else:
            prices = await self._async_any(origin.tomorrow_entity_ids() if origin else [], now)
        curve = scaled(prices.curve, factor, self._config.fee_per_kwh)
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
        factor = SCALE_FACTORS.get(source.scale) or KEY_FACTORS.get(listing.value_key or "")
        curve = to_curve(listing.points, factor or self._factor(unit))
        if origin.shows_current_price:
            state = self._hass.states.get(self._config.entity_id)
            ShownPrice(state, self._config.scale, now.timestamp()).require_agreement(curve)
        return curve

    async def _async_any(self, later_ids: list[str], now: datetime) -> FeedPrices:
        self._history.see(now)
        state = available_state(self._hass, self._config.entity_id)
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        # While Strømligning's sensor for tomorrow is off, its list is a prediction.
        later = [s for s in map(self._hass.states.get, later_ids) if s and s.state != STATE_OFF]
        found = candidates(state, self._stated_factor(unit) or math.nan, later)
        shown = ShownPrice(state, self._config.scale, now.timestamp())
        if chosen := shown.choose(found, self._last_choice):
            self._last_choice = chosen.name
            return FeedPrices(chosen.curve)
        self._factor(unit)  # refuses a unit that is not known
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

    def _factor(self, unit: object) -> float:
        if (factor := self._stated_factor(unit)) is None:
            raise SourceError(SourceFault.UNKNOWN_UNIT, self._config.entity_id, repr(unit))
        return factor

    def _stated_factor(self, unit: object) -> float | None:
        return SCALE_FACTORS.get(self._config.scale) or price_factor(unit)
