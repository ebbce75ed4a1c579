"""The prices that the user typed, on the home's calendar."""

from collections.abc import Mapping
from datetime import date, datetime, timedelta
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, WEEKDAYS
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util

from ..engine.model.curve import Curve, total
from ..engine.model.tariff import Tariff
from .attributes import available_state
from .config import CONF_WORKDAY_SENSOR, Side, network_fee, price_config
from .errors import SourceError, SourceFault


class TypedPrices:
    """The sum of one side's tariff and network fee. It may have either, both or neither."""

    def __init__(self, hass: HomeAssistant, config: Mapping[str, Any], side: Side) -> None:
        self._hass = hass
        parts = price_config(config, side), network_fee(config, side)
        self.tariffs = [part for part in parts if isinstance(part, Tariff)]
        has_rules = any(tariff.rules for tariff in self.tariffs)
        self.workday_sensor: str | None = config.get(CONF_WORKDAY_SENSOR) if has_rules else None

    async def async_curve(self, start_s: float, end_s: float) -> Curve:
        """Return the prices over a span of time, or raise `SourceError` for want of holidays."""
        zone, holidays = dt_util.get_default_time_zone(), set()
        if self.workday_sensor:
            first, last = (datetime.fromtimestamp(each, zone).date() for each in (start_s, end_s))
            days = [first + timedelta(ahead) for ahead in range((last - first).days + 1)]
            holidays = await _async_holidays(self._hass, self.workday_sensor, days)
        return total([tariff.curve(start_s, end_s, zone, holidays) for tariff in self.tariffs])


async def _async_holidays(hass: HomeAssistant, entity_id: str, days: list[date]) -> set[date]:
    """Return the days that are off although their day of the week is a working day."""
    attributes = available_state(hass, entity_id).attributes
    working = set(attributes.get("workdays", WEEKDAYS[:5])) - set(attributes.get("excludes", ()))
    # A sensor that is set to show tomorrow shifts the action's date too.
    offset, holidays = timedelta(attributes.get("days_offset", 0)), set()
    for day in days:
        if WEEKDAYS[day.weekday()] not in working:
            continue
        request = {ATTR_ENTITY_ID: entity_id, "check_date": day - offset}
        try:
            response: Any = await hass.services.async_call(
                "workday", "check_date", request, blocking=True, return_response=True
            )
        except HomeAssistantError as error:
            raise SourceError(SourceFault.ACTION_FAILED, entity_id, repr(error)) from error
        if not response[entity_id]["workday"]:
            holidays.add(day)
    return holidays
