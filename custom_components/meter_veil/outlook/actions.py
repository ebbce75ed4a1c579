"""Calls the actions that give prices, no more often than a provider should be asked."""

import asyncio
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta, tzinfo
from typing import Any

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..engine.model.clock import DAY_S, HOUR_S
from .catalog import Action, Origin
from .curves import has_gaps, known_until_s
from .errors import SourceError, SourceFault
from .lists import Listing, read_lists, to_curve

TIMEOUT_S = 10
RETRY_S = 15 * 60
REFRESH_S = 6 * HOUR_S  # a provider may correct a day that was already whole


@dataclass
class _Answer:
    """The last response to one request, and how the last attempt went."""

    asked_s: float = -math.inf
    response: Mapping[Any, Any] | None = None
    error: str = ""
    lock: asyncio.Lock = field(default_factory=asyncio.Lock)


# Shared, so that import and export, a reload and the flow's preview make one call between them.
_ANSWERS: HassKey[dict[str, _Answer]] = HassKey("meter_veil_price_answers")


async def async_action_listing(origin: Origin, action: Action, now: datetime) -> Listing:
    """Return today's prices and, once they are out, tomorrow's. One day may fail alone."""
    zone = await dt_util.async_get_time_zone(action.zone or origin.hass.config.time_zone)
    local = now.astimezone(zone)
    count = 2 if local.hour >= action.tomorrow_from_hour else 1
    days = [local.date() + timedelta(ahead) for ahead in range(count)]
    results = await asyncio.gather(
        *(_async_day(origin, action, day, zone or dt_util.UTC, now.timestamp()) for day in days),
        return_exceptions=True,
    )
    points = [point for result in results if isinstance(result, Listing) for point in result.points]
    if not points and isinstance(results[0], BaseException):
        raise results[0]
    return Listing(sorted(points))


async def _async_day(
    origin: Origin, action: Action, day: date, zone: tzinfo, now_s: float
) -> Listing:
    hass, domain = origin.hass, origin.entry.platform
    subject, request = f"{domain}.{action.name}", action.request_fn(origin, day)
    answer = _answer(hass, json.dumps([subject, request]), now_s)

    def listing() -> Listing:
        try:
            lists = [action.list_fn(origin, answer.response or {})]
        except LookupError, TypeError, AttributeError:
            lists = []
        return read_lists(subject, lists, origin.source.value_keys, zone)

    async with answer.lock:
        wait_s = REFRESH_S if _is_whole(listing(), day, zone) else RETRY_S
        # A provider that is still starting is not asked, so no wait follows for it.
        if not 0 <= now_s - answer.asked_s < wait_s and _is_loaded(origin):
            answer.asked_s = now_s
            await _async_call(hass, domain, action.name, request, answer)
    if not (result := listing()).points and answer.error:
        raise SourceError(SourceFault.ACTION_FAILED, subject, answer.error)
    if answer.response is None:
        raise SourceError(SourceFault.UNAVAILABLE, origin.entry.entity_id)
    return result


async def _async_call(
    hass: HomeAssistant, domain: str, name: str, request: dict[str, Any], answer: _Answer
) -> None:
    try:
        async with asyncio.timeout(TIMEOUT_S):
            answer.response = await hass.services.async_call(
                domain, name, request, blocking=True, return_response=True
            )
    except Exception as error:  # an action passes on whatever its library raises
        answer.error = repr(error)
    else:
        answer.error = ""


def _answer(hass: HomeAssistant, key: str, now_s: float) -> _Answer:
    answers = hass.data.setdefault(_ANSWERS, {})
    for old in [k for k, a in answers.items() if -math.inf < a.asked_s < now_s - 2 * DAY_S]:
        del answers[old]
    return answers.setdefault(key, _Answer())


def _is_whole(listing: Listing, day: date, zone: tzinfo) -> bool:
    start_s, end_s = (
        datetime.combine(day + timedelta(ahead), time(), zone).timestamp() for ahead in (0, 1)
    )
    curve = to_curve(listing.points)
    return known_until_s(curve) >= end_s and not has_gaps(curve, start_s)


def _is_loaded(origin: Origin) -> bool:
    entry = origin.hass.config_entries.async_get_entry(origin.entry.config_entry_id or "")
    return entry is not None and entry.state is ConfigEntryState.LOADED
