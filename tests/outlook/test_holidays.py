"""Holidays, from a sensor and an action that behave as core's Workday does."""

from datetime import timedelta

import pytest
from homeassistant.const import WEEKDAYS
from homeassistant.core import SupportsResponse

from custom_components.meter_veil.outlook.errors import SourceFault

from .world import TODAY, TOMORROW, at, read, reader_of, value_at

SENSOR = "binary_sensor.workday"


def workday(hass, holidays, workdays=WEEKDAYS[:5], offset=0):
    async def check_date(call):
        day = call.data["check_date"] + timedelta(offset)
        return {SENSOR: {"workday": WEEKDAYS[day.weekday()] in workdays and day not in holidays}}

    hass.services.async_register("workday", "check_date", check_date, None, SupportsResponse.ONLY)
    attributes = {"workdays": workdays, "excludes": ["holiday"], "days_offset": offset}
    hass.states.async_set(SENSOR, "on", attributes)


@pytest.mark.parametrize("offset", [0, 1])
@pytest.mark.parametrize(
    ("config", "wednesday_to_saturday"),
    [
        ({"import_tariff": "3; sat 2; holiday 1"}, [3, 1, 3, 2]),
        ({"import_tariff": "3; sat 2; sun 1"}, [3, 1, 3, 2]),
        ({"import_tariff": "3", "import_weekend_tariff": "2"}, [3, 2, 3, 2]),
        ({"import_tariff": "3", "import_network_fee": "1; holiday 0"}, [4, 3, 4, 4]),
    ],
)
async def test_tomorrows_holiday_is_known_today(home, offset, config, wednesday_to_saturday):
    workday(home, {TOMORROW}, offset=offset)
    curve = (await read(reader_of(home, workday_sensor=SENSOR, **config))).outlook.import_price
    days = [TODAY + timedelta(ahead) for ahead in range(4)]
    assert [value_at(curve, at(9, day=day)) for day in days] == wednesday_to_saturday


async def test_a_weekly_day_off_is_no_holiday(home):
    workday(home, set(), workdays=["mon", "tue"])
    reader = reader_of(home, workday_sensor=SENSOR, import_tariff="3; holiday 1")
    assert set((await read(reader)).outlook.import_price.values) == {3}


async def test_without_its_sensor_a_day_is_not_guessed(home):
    reader = reader_of(home, workday_sensor=SENSOR, import_tariff="3; holiday 1")
    assert reader.entity_ids == (SENSOR,)
    for fault in (SourceFault.UNAVAILABLE, SourceFault.ACTION_FAILED):
        assert not (await read(reader)).outlook.import_price.values.size
        assert {part: e.fault for part, e in reader.errors.items()} == {"import_price": fault}
        home.states.async_set(SENSOR, "on")
