"""What changes around an entry: its entities' ids, the home's settings, and another entry."""

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er

from .common import add_entry, sensor, start, status
from .house import FOUND_W, GRID, SETPOINT

NEW_GRID, NEW_SETPOINT = "sensor.new_grid", "input_number.new_setpoint"


def rename(house, old_id, new_id):
    """Give an entity another id, as the registry and its platform would."""
    hass, registry = house.hass, er.async_get(house.hass)
    state, (domain, name) = hass.states.get(old_id), old_id.split(".")
    house.sensors[old_id].frozen = True
    hass.states.async_remove(old_id)
    registry.async_get_or_create(domain, "test", name, suggested_object_id=name)
    registry.async_update_entity(old_id, new_entity_id=new_id)
    hass.states.async_set(new_id, state.state, state.attributes)


async def test_renamed_sources_are_followed(hass, house):
    hass.states.async_set("sensor.price", 0.2, {"unit_of_measurement": "EUR/kWh"})
    prices = {"import_tariff": None, "import_price_entity": "sensor.price"}
    entry = await start(house, prices=prices)
    rename(house, GRID, NEW_GRID)
    rename(house, "sensor.price", "sensor.new_price")
    await house.run(10, step_s=2)
    assert entry.data["sensors"]["grid_power"] == NEW_GRID
    assert entry.options["prices"] == {"import_price_entity": "sensor.new_price"}
    assert entry.runtime_data.loop.actuator.steering


async def test_a_control_renamed_while_forced_gets_the_owners_value_back(hass, house):
    entry = await start(house)
    assert house.forced
    rename(house, SETPOINT, NEW_SETPOINT)
    await house.run(10, step_s=2)
    assert entry.runtime_data.loop.actuator.steering
    await hass.config_entries.async_unload(entry.entry_id)
    assert float(hass.states.get(NEW_SETPOINT).state) == FOUND_W


async def test_a_renaming_does_not_lift_a_wrong_sign(hass, house):
    entry = await start(house)
    entry.runtime_data.loop.interlocks.lockouts.async_set_wrong_sign(True)
    rename(house, GRID, NEW_GRID)
    await house.run(10, step_s=2)
    assert entry.data["sensors"]["grid_power"] == NEW_GRID
    assert status(hass) == "wrong_sign"


async def test_other_changes_cost_no_reload(hass, house):
    entry = await start(house)
    running = entry.runtime_data
    rename(house, "sensor.solar", "sensor.new_solar")
    await hass.config.async_update(location_name="Cottage")
    await house.run(10, step_s=2)
    assert entry.runtime_data is running


async def test_a_new_currency_is_followed(hass, house):
    await start(house)
    await hass.config.async_update(currency="CHF")
    await house.run(10, step_s=2)
    assert sensor(hass, "extra_cost_today").attributes["unit_of_measurement"] == "CHF"


async def test_a_new_time_zone_moves_midnight(hass, house):
    await start(house)
    await hass.config.async_update(time_zone="Europe/Berlin")
    await house.run(10, step_s=2)
    assert sensor(hass, "leakage_today").attributes["last_reset"] == "2027-01-10T23:00:00+00:00"


@pytest.mark.parametrize("end", ["pause", "removal"])
async def test_two_active_entries_are_independent(hass, house, hass_storage, end):
    house.show_setpoint(7, other := "input_number.other")
    first = await start(house)
    second = await add_entry(hass, title="Barn", control={"entity_id": other})
    await house.run(10, step_s=2)
    assert house.forced
    assert float(hass.states.get(other).state) != 7

    if end == "pause":
        data = {"config_entry_id": second.entry_id}
        await hass.services.async_call("meter_veil", "pause", data, blocking=True)
    else:
        await hass.config_entries.async_remove(second.entry_id)
        assert not [key for key in hass_storage if second.entry_id in key]
    await house.run(10, step_s=2)
    assert float(hass.states.get(other).state) == 7
    assert first.state is ConfigEntryState.LOADED
    assert house.forced
    assert f"meter_veil.{first.entry_id}.driver" in hass_storage
