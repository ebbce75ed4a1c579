"""Times, prices and registry entries that the tests share."""

from datetime import UTC, date, datetime, time, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

import numpy as np
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.meter_veil.outlook.reader import OutlookReader

ZONE = ZoneInfo("Europe/Berlin")
TODAY = date(2027, 1, 13)
TOMORROW = TODAY + timedelta(1)
SHORT_DAY, LONG_DAY = date(2027, 3, 28), date(2027, 10, 31)
HOUR = timedelta(hours=1)


def at(hour, minute=0, day=TODAY):
    return datetime.combine(day, time(hour, minute), ZONE)


NOON = at(12)


def slots_of(day, minutes=60):
    """Return the local start and end of each slot of a day."""
    start, end = (at(0, day=day + timedelta(n)).astimezone(UTC) for n in (0, 1))
    step = timedelta(minutes=minutes)
    edges = [(start + n * step).astimezone(ZONE) for n in range((end - start) // step + 1)]
    return list(pairwise(edges))


def price_at(start):
    """Peak at 18:00, negative at 04:00, and different in each pass through a repeated hour."""
    return {18: 0.61, 4: -0.02}.get(start.hour, 0.1 + start.hour / 200 + start.fold / 50)


def value_at(curve, moment, minutes=1):
    return curve.means(moment.timestamp() + np.array([0, 60.0 * minutes]))[0]


def loaded_entry(hass, domain, **details):
    entry = MockConfigEntry(domain=domain, state=ConfigEntryState.LOADED, **details)
    entry.add_to_hass(hass)
    return entry


def register(hass, platform, unique_id, domain="sensor", **details):
    """Register an entity under an id that gives no hint of its source."""
    return (
        er.async_get(hass)
        .async_get_or_create(domain, platform, unique_id, suggested_object_id="renamed", **details)
        .entity_id
    )


def price_now(factor=1):
    return str(price_at(dt_util.now(ZONE)) * factor)


def publish(hass, entity_id, unit, state="0.16", **attributes):
    hass.states.async_set(entity_id, state, {"unit_of_measurement": unit, **attributes})
    return entity_id


def reader_of(hass, entity_id=None, **config):
    return OutlookReader(hass, {"import_tariff": "0.3", "import_price_entity": entity_id, **config})


async def read(reader):
    return await reader.async_read(dt_util.utcnow())


async def failures(reader):
    await read(reader)
    return set(reader.errors)
