"""The last week of an entity that gives only the current price."""

import asyncio
import math
from datetime import datetime, timedelta

from homeassistant.components.recorder import history
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers.recorder import get_instance

from ..const import LOGGER
from ..engine.model.curve import Curve
from .lists import to_number
from .units import SCALE_FACTORS, Scale, price_factor

_PATIENCE_S = 10
_WEEK = timedelta(days=7)
_MAX_CHANGES = 25_000  # a change every half minute, all week


class PriceHistory:
    """An entity's past prices: from the recorder once, then from the states it is shown."""

    def __init__(self, hass: HomeAssistant, entity_id: str, scale: Scale) -> None:
        self._hass = hass
        self._entity_id = entity_id
        self._scale = scale
        self._prices: dict[float, float] = {}  # by the time from which each held
        self._has_asked = False
        self._answer: asyncio.Future[dict[float, float]] | None = None

    def see(self, now: datetime) -> None:
        """Note the entity's state. It is also how an outage comes to be a gap."""
        state = self._hass.states.get(self._entity_id)
        price = self._price(state) if state else math.nan
        if not self._prices or self._prices[max(self._prices)] != price:
            self._prices[min(state.last_updated if state else now, now).timestamp()] = price
        oldest_s = (now - _WEEK).timestamp()
        for time_s in sorted(time_s for time_s in self._prices if time_s < oldest_s)[:-1]:
            del self._prices[time_s]

    async def async_curve(self, now: datetime, until_s: float) -> Curve:
        """Return money for each kWh over the last week, the current price holding until a time."""
        if not self._has_asked and "recorder" in self._hass.config.components:
            self._has_asked = True
            self._answer = get_instance(self._hass).async_add_executor_job(self._recorded, now)
            await asyncio.wait([self._answer], timeout=_PATIENCE_S)
            if self._answer and not self._answer.done():  # a later read takes it in
                LOGGER.warning("The recorder is slow to give the history of %s", self._entity_id)
        if (answer := self._answer) and answer.done():
            self._answer = None
            try:
                self._prices = answer.result() | self._prices
            except Exception:
                LOGGER.exception("Could not read the history of %s", self._entity_id)
        times_s = sorted(self._prices)
        prices = [self._prices[time_s] for time_s in times_s]
        curve = Curve.from_slots(zip(times_s, [*times_s[1:], until_s], prices, strict=True))
        return curve.between((now - _WEEK).timestamp(), until_s)

    def _recorded(self, now: datetime) -> dict[float, float]:
        states = history.state_changes_during_period(
            self._hass, now - _WEEK, now, self._entity_id, limit=_MAX_CHANGES
        ).get(self._entity_id, [])
        prices = {state.last_updated.timestamp(): self._price(state) for state in states}
        if len(states) >= _MAX_CHANGES:
            prices[max(prices)] = math.nan  # the limit cut off what came after
        return prices

    def _price(self, state: State) -> float:
        # Each state goes by its own unit, which may have changed during the week.
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        factor = SCALE_FACTORS.get(self._scale) or price_factor(unit) or math.nan
        return to_number(state.state) * factor
