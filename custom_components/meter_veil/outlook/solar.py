"""Solar forecasts, from the Energy dashboard's providers or from entities."""

import asyncio
import statistics
from collections.abc import Sequence
from datetime import datetime, timedelta
from itertools import pairwise

import numpy as np
from astral import Observer  # type: ignore[import-untyped]
from astral.sun import elevation  # type: ignore[import-untyped]
from homeassistant.components.energy.websocket_api import async_get_energy_platforms
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import MAJOR_VERSION, MINOR_VERSION
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..engine.model.clock import DAY_S, HOUR_S
from ..engine.model.curve import Curve, total
from .attributes import available_state
from .curves import joined
from .errors import SourceError, SourceFault
from .forecasts import mean_powers, read_forecast_kw
from .lists import ListEntry, read_lists

TIMEOUT_S = 10
# Before 2026.11, Forecast.Solar stamps each energy with the end of its period.
STAMPED_AT_END = ("forecast_solar",) if (MAJOR_VERSION, MINOR_VERSION) < (2026, 11) else ()

# The unique ids of the sensors for the next three days, where each day has its own.
_DAY_SENSORS = {
    "solcast_solar": ("total_kwh_forecast_{day}", ("today", "tomorrow", "d3")),
    "open_meteo_solar_forecast": ("{entry}_energy_production_{day}", ("today", "tomorrow", "d2")),
}
_DARK_BELOW_DEGREES = 6  # providers end the day while the sun is still just up
_DARK_STEP_S = 900


class SolarFeed:
    """The sum of the forecasts for all arrays."""

    def __init__(
        self, hass: HomeAssistant, entry_ids: Sequence[str], entity_ids: Sequence[str]
    ) -> None:
        self._hass = hass
        self._entry_ids = list(dict.fromkeys(entry_ids))
        # The two would usually be the same panels, counted twice.
        self._chosen = () if entry_ids else entity_ids

    @property
    def entity_ids(self) -> tuple[str, ...]:
        """The entities that carry the forecasts."""
        return tuple(entity_id for array in self._arrays() for entity_id in array)

    async def async_read(self, now: datetime) -> Curve:
        """Return the expected kW, or raise `SourceError` if any array has no forecast."""
        curves = [await self._async_provider_kw(entry_id, now) for entry_id in self._entry_ids]
        curves += map(self._entities_kw, self._arrays())
        now_s = now.timestamp()
        return total(
            [self._with_nights(c.between(now_s - DAY_S, now_s + 3 * DAY_S)) for c in curves]
        )

    def _arrays(self) -> list[tuple[str, ...]]:
        """Return the entities of each array."""
        registry, arrays = er.async_get(self._hass), []
        for entity_id in self._chosen:
            days: tuple[str, ...] = ()
            if (entry := registry.async_get(entity_id)) and entry.platform in _DAY_SENSORS:
                pattern, names = _DAY_SENSORS[entry.platform]
                ids = (pattern.format(entry=entry.config_entry_id, day=name) for name in names)
                found = (registry.async_get_entity_id("sensor", entry.platform, i) for i in ids)
                days = tuple(filter(None, found))
            arrays.append(days or (entity_id,))
        return list(dict.fromkeys(arrays))

    def _entities_kw(self, entity_ids: Sequence[str]) -> Curve:
        curves, errors = [], []
        for entity_id in entity_ids:
            try:
                curves.append(read_forecast_kw(available_state(self._hass, entity_id)))
            except SourceError as error:
                errors.append(error)
        if not curves:
            raise errors[0]
        return joined(*curves)

    async def _async_provider_kw(self, entry_id: str, now: datetime) -> Curve:
        entry = self._hass.config_entries.async_get_entry(entry_id)
        if entry is None or entry.state is not ConfigEntryState.LOADED:
            raise SourceError(SourceFault.UNAVAILABLE, entry.title if entry else entry_id)
        # The Energy dashboard shares this look-up, so a timeout must not cancel it.
        platforms = await asyncio.shield(async_get_energy_platforms(self._hass))
        try:
            async with asyncio.timeout(TIMEOUT_S):
                forecast = await platforms[entry.domain](self._hass, entry_id)
        except Exception as error:  # a provider passes on whatever its library raises
            raise SourceError(SourceFault.ACTION_FAILED, entry.title, repr(error)) from error
        # Solcast sends years of its past along, which is dropped without parsing it.
        first_day = (now - timedelta(days=2)).date().isoformat()
        wh_hours = forecast["wh_hours"] if forecast else {}
        recent = {time: wh for time, wh in wh_hours.items() if str(time) >= first_day}
        points = read_lists(entry.title, [recent], (), dt_util.get_default_time_zone()).points
        if len(points) < 2:
            raise SourceError(SourceFault.UNREADABLE, entry.title)
        return mean_powers(_periods(points, entry.domain in STAMPED_AT_END), 0.001)

    def _with_nights(self, curve: Curve) -> Curve:
        """Fill with zeros what is left out of the forecast's days, wherever the sun is down."""
        if not curve.values.size:
            return curve
        first, last = (
            dt_util.as_local(dt_util.utc_from_timestamp(time_s)).date()
            for time_s in (curve.starts_s[0], curve.starts_s[-1])
        )
        span_s = [dt_util.start_of_local_day(d).timestamp() for d in (first, last + timedelta(1))]
        steps_s = np.arange(span_s[0], span_s[1] + 1, _DARK_STEP_S)
        edges_s = np.unique(np.concatenate([steps_s, curve.starts_s, curve.ends_s]))
        power_kw = curve.means(edges_s)
        home = Observer(self._hass.config.latitude, self._hass.config.longitude)
        for place in np.flatnonzero(np.isnan(power_kw)):
            middle = dt_util.utc_from_timestamp((edges_s[place] + edges_s[place + 1]) / 2)
            if elevation(home, middle) < _DARK_BELOW_DEGREES:
                power_kw[place] = 0.0
        return Curve.from_edges(edges_s, power_kw)


def _periods(points: Sequence[ListEntry], stamped_at_end: bool) -> list[ListEntry]:
    """Give each energy its period: the usual one, or less where a stamp marks sunrise or sunset."""
    steps_s = [after.start_s - point.start_s for point, after in pairwise(points)]
    usual_s = min(statistics.median_low(steps_s), HOUR_S)
    lengths_s = [min(step_s, usual_s) for step_s in steps_s]
    if stamped_at_end:
        return [
            ListEntry(point.start_s - length_s, point.start_s, point.value)
            for point, length_s in zip(points, [usual_s, *lengths_s], strict=True)
        ]
    return [
        point._replace(end_s=point.start_s + length_s)
        for point, length_s in zip(points, [*lengths_s, usual_s], strict=True)
    ]
