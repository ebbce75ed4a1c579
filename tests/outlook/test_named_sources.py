from datetime import timedelta

import numpy as np
import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from custom_components.meter_veil.outlook.catalog import PRICE_SOURCES, recognise
from custom_components.meter_veil.outlook.errors import SourceFault

from . import providers
from .providers import PROVIDERS
from .world import (
    HOUR,
    LONG_DAY,
    NOON,
    SHORT_DAY,
    TODAY,
    TOMORROW,
    at,
    failures,
    price_at,
    publish,
    read,
    reader_of,
    register,
    slots_of,
    value_at,
)


@pytest.mark.parametrize("provider", PROVIDERS)
@pytest.mark.parametrize(("day", "hours"), [(TODAY, 24), (SHORT_DAY, 23), (LONG_DAY, 25)])
@pytest.mark.parametrize("is_tomorrow", [False, True])
async def test_each_hour_keeps_its_local_time(home, freezer, provider, day, hours, is_tomorrow):
    days = [day - timedelta(1), day] if is_tomorrow else [day]
    freezer.move_to(at(21 if is_tomorrow else 0, 10, days[0]))

    result = await read(reader_of(home, provider(home, days)))

    starts = [start for start, _ in slots_of(day)]
    prices = [value_at(result.outlook.import_price, start, 60) for start in starts]
    assert len(prices) == hours
    assert prices == pytest.approx([price_at(start) for start in starts])
    assert starts[np.argmax(prices)] == at(18, day=day)
    assert result.outlook.import_price.ends_s[-1] == at(0, day=day + timedelta(1)).timestamp()


@pytest.mark.parametrize("provider", PROVIDERS)
async def test_a_late_tomorrow_is_unknown_and_no_failure(home, freezer, provider):
    freezer.move_to(at(22))
    result = await read(reader_of(home, provider(home, [TODAY])))
    assert value_at(result.outlook.import_price, at(23)) == pytest.approx(0.215)
    assert np.isnan(value_at(result.outlook.import_price, at(0, day=TOMORROW)))


async def test_every_row_of_the_table_has_a_provider(home):
    names = set()
    for provider in PROVIDERS:
        if origin := recognise(home, provider(home, [TODAY])):
            names.add(origin.source.name)
    assert names == {source.name for source in PRICE_SOURCES}


async def test_the_scale_cannot_spoil_a_list_that_the_user_does_not_see(home):
    reader = reader_of(home, providers.nord_pool(home, [TODAY]), import_price_scale="per_kwh")
    assert value_at((await read(reader)).outlook.import_price, at(18)) == pytest.approx(0.61)


async def test_nord_pool_days_are_central_european(home, freezer):
    await home.config.async_set_time_zone("Europe/Helsinki")
    freezer.move_to(at(23, 30))  # in Helsinki, tomorrow has begun
    result = await read(reader_of(home, providers.nord_pool(home, [TODAY, TOMORROW])))
    assert value_at(result.outlook.import_price, at(23, 30)) == pytest.approx(0.215)


async def test_octopus_follows_the_events_of_its_own_meter(home):
    reader = reader_of(home, providers.octopus(home, [TODAY, TOMORROW]))
    unique_ids = [er.async_get(home).async_get(i).unique_id for i in reader.entity_ids]
    assert [unique_id.partition("1900001_")[2] for unique_id in unique_ids] == [
        "current_rate",
        "current_day_rates",
        "next_day_rates",
    ]


async def test_a_disabled_sibling_is_named(home):
    entity_id = providers.octopus(home, [TODAY], disabled_by=er.RegistryEntryDisabler.USER)
    reader = reader_of(home, entity_id)
    assert await failures(reader) == {"import_price"}
    error = reader.errors["import_price"]
    assert (error.fault, error.subject) == (SourceFault.DISABLED, reader.entity_ids[-1])


@pytest.mark.parametrize(
    ("state", "fault"), [("unavailable", SourceFault.UNAVAILABLE), ("0.2", SourceFault.UNREADABLE)]
)
async def test_an_average_never_stands_in_for_the_list(home, state, fault):
    entity_id = publish(home, register(home, "entsoe", "entsoe.avg_price"), "€/kWh", state)
    reader = reader_of(home, entity_id)
    assert not (await read(reader)).outlook.import_price.values.size
    assert reader.errors["import_price"].fault is fault


async def test_tibber_finds_the_home_by_its_device_while_the_sensor_is_away(home):
    entity_id = providers.tibber(home, [TODAY])
    device = dr.async_get(home).async_get_or_create(
        config_entry_id=er.async_get(home).async_get(entity_id).config_entry_id,
        identifiers={("tibber", "5f1c-77aa")},
        name="Flat",
    )
    er.async_get(home).async_update_entity(entity_id, device_id=device.id)
    home.states.async_set(entity_id, "unavailable")
    result = await read(reader_of(home, entity_id))
    assert value_at(result.outlook.import_price, at(18)) == 0.61


async def test_tibber_takes_no_other_home(home):
    entity_id = publish(home, providers.tibber(home, [TODAY]), "EUR/kWh", app_nickname="Sold")
    assert await failures(reader_of(home, entity_id)) == {"import_price"}


async def test_tibber_homes_of_one_name_are_told_apart_by_the_state(home):
    """The action's answer has only the last of them."""
    reader = reader_of(
        home, publish(home, providers.tibber(home, [TODAY]), "EUR/kWh", "1.5", app_nickname="Flat")
    )
    assert not (await read(reader)).outlook.import_price.values.size
    assert reader.errors["import_price"].fault is SourceFault.LIST_MISMATCH


async def test_a_named_source_may_be_chosen_by_a_sensor_that_shows_no_current_price(home):
    providers.entso_e(home, [TODAY])
    reader = reader_of(home, register(home, "entsoe", "entsoe.my_home_avg_price"))
    assert value_at((await read(reader)).outlook.import_price, NOON) == 0.16


async def test_pvpc_on_the_canaries_begins_with_yesterday(home):
    hours = {"price_23h": 0.9} | {f"price_{hour:02}h": 0.16 for hour in range(23)}
    entity_id = publish(home, register(home, "pvpc_hourly_pricing", "2.0TD"), "€/kWh", **hours)
    curve = (await read(reader_of(home, entity_id))).outlook.import_price
    assert curve.ends_s[-1] == at(23).timestamp()


async def test_energyzero_gives_what_the_chosen_sensor_shows(home):
    options = {"electricity_price_interval": "quarter_hourly"}
    entity_id = providers.energyzero(home, [TODAY], "current_hour_price", options)
    curve = (await read(reader_of(home, entity_id))).outlook.import_price
    assert len(curve.values) == 96
    assert value_at(curve, at(18)) == pytest.approx(0.5)


async def test_pvpc_keys_stay_with_the_day_that_wrote_them(home, freezer):
    reader = reader_of(home, providers.pvpc(home, [TODAY]))
    freezer.tick(24 * HOUR)
    assert await failures(reader) == {"import_price"}
    assert reader.errors["import_price"].fault is SourceFault.OUTDATED


async def test_a_slot_that_rolls_off_the_list_still_prices_its_interval(home, freezer):
    reader = reader_of(home, providers.amber(home, [TODAY]))
    await read(reader)
    freezer.move_to(at(12, 40))
    providers.amber(home, [TODAY])
    assert value_at((await read(reader)).outlook.import_price, at(12), 60) == pytest.approx(0.16)
