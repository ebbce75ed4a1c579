"""Failing devices, slow entities, other controllers and a lost record."""

import asyncio
from pathlib import Path
from unittest.mock import patch

import pytest
from homeassistant.core import CoreState
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError

from custom_components.meter_veil.drivers.driver import Driver
from custom_components.meter_veil.drivers.handback import HandbackState

from .rig import BATTERY, STORE_KEY, raises
from .standins.generic import OneNumber


async def test_settings_are_on_disk_before_the_first_write(rig, hass_storage):
    inverter = await rig.brand("goodwe")
    inverter.meddle(ems_mode="conserve", ems_power_limit=700)
    inverter.hanging = {"ems_mode"}
    task = asyncio.create_task(rig.grid(2, 1))
    while not inverter.writes:
        await rig.spin()
    assert hass_storage[STORE_KEY]["data"]["found"] == {"mode": "conserve", "power": 700}
    assert hass_storage[STORE_KEY]["data"]["writes"] == 1
    task.cancel()


async def test_nothing_is_written_if_the_settings_cannot_be_saved(rig):
    inverter = await rig.brand("goodwe")
    with patch.object(Store, "_async_write_data", side_effect=WriteError), raises("cannot_save"):
        await rig.grid(2, 1)
    assert inverter.writes == []
    assert not rig.driver.in_control


async def test_nothing_is_written_while_a_setting_cannot_be_read(rig):
    inverter = await rig.brand("goodwe")
    inverter.meddle(ems_power_limit=None)
    with raises("entity_unavailable"):
        await rig.grid(2, 1)
    inverter.meddle(ems_power_limit=0)
    assert inverter.writes == []
    await rig.grid(2, 1)
    assert rig.battery_kw == 1


async def test_nothing_is_taken_over_while_home_assistant_stops(rig):
    inverter = await rig.brand("goodwe")
    rig.hass.set_state(CoreState.stopping)
    await rig.grid(2, 1)
    rig.hass.set_state(CoreState.running)
    assert inverter.writes == []


async def test_hand_back_is_idempotent(rig):
    inverter = await rig.brand("huawei")
    await rig.driver.async_hand_back()
    await rig.limited(1, 1)
    for _ in range(2):
        await rig.hand_back(60)
    await rig.restart()
    assert len(inverter.writes) == 2


@pytest.mark.parametrize(
    ("fault", "key"), [("failing", "write_failed"), ("hanging", "write_timed_out")]
)
async def test_a_bad_write_is_tried_twice_and_then_undone(rig, fault, key):
    inverter = await rig.brand("marstek")
    getattr(inverter, fault).add("set_charge_power")
    task, _ = await rig.finish(rig.limited(1, 1))
    with raises(key):
        task.result()
    assert inverter.writes.count({"set_charge_power": 1000}) == 2
    getattr(inverter, fault).clear()
    with raises(key):
        await rig.limited(1, 1)
    await rig.run(120)
    assert inverter.values == rig.found
    await rig.limited(1, 1)
    assert rig.battery_kw == 1


async def test_hand_back_goes_on_after_a_failing_step_and_returns_to_it(rig):
    inverter = await rig.brand("sungrow")
    await rig.limited(1, 1)
    inverter.failing = {"battery_forced_charge_discharge"}
    await rig.hand_back()
    assert (rig.battery_kw, rig.driver.handback_state) == (-1, HandbackState.FAILED)
    inverter.failing = set()
    await rig.run(30)
    assert inverter.values == rig.found
    assert not rig.driver.in_control


async def test_a_shutdown_tries_every_way_out_within_its_time(rig):
    inverter = await rig.brand("solaredge_multi")
    await rig.limited(1, 1)
    inverter.hanging = set(inverter.values)
    inverter.writes.clear()
    _, seconds = await rig.finish(rig.driver.async_hand_back(is_last=True))
    tried = [key for write in inverter.writes for key in write]
    assert tried == ["storage_command_mode", "storage_charge_limit", "storage_control_mode"]
    assert (seconds < 20, rig.driver.handback_state) == (True, HandbackState.FAILED)


async def test_hand_back_cuts_in_on_a_hanging_command_and_on_those_behind_it(rig):
    inverter = await rig.brand("marstek")
    inverter.hanging = {"set_charge_power"}
    turns = [asyncio.create_task(rig.limited(1, 1)) for _ in range(2)]
    while len(inverter.writes) < 2:
        await rig.spin()
    inverter.hanging = set()
    _, seconds = await rig.finish(rig.driver.async_hand_back())
    await asyncio.gather(*turns)
    assert seconds <= 1
    await rig.run(120)
    assert inverter.values == rig.found
    assert not rig.driver.in_control


async def test_a_hand_back_that_the_device_swallows_is_repeated(rig):
    inverter = await rig.brand("goodwe")
    await rig.limited(2, 1)
    inverter.swallowing = {"ems_mode"}
    await rig.driver.async_hand_back()
    inverter.swallowing = set()
    await rig.wait(100)
    assert inverter.values == rig.found


async def test_a_change_by_the_owner_after_the_hand_back_stands(rig, hass_storage):
    inverter = await rig.brand("goodwe")
    await rig.limited(2, 1)
    inverter.lags = True
    await rig.driver.async_hand_back()
    inverter.meddle(ems_mode="conserve")
    await rig.run(100)
    assert inverter.values["ems_mode"] == "conserve"
    assert hass_storage[STORE_KEY]["data"]["config"] is None


async def test_a_slow_entity_never_passes_our_command_off_as_the_owners(rig):
    inverter = await OneNumber(rig.hass, grid=True, found=50).start()
    await rig.attach(inverter, inverter.config(volatile=True))
    inverter.lags = True
    await rig.grid(2, 1)
    await rig.driver.async_hand_back()
    assert inverter.values["power"] == 50
    inverter.shown["power"] = 2000
    inverter.entities["power"].async_write_ha_state()
    await rig.grid(2, 1)
    assert inverter.values["power"] == 2000
    await rig.driver.async_hand_back()
    assert inverter.values["power"] == 50


async def test_a_forced_mode_that_was_found_is_not_brought_back(rig):
    inverter = await rig.brand("goodwe")
    inverter.meddle(ems_mode="charge_battery", ems_power_limit=2000)
    await rig.grid(1, 1)
    await rig.run(5, 5)
    await rig.grid(1, 1)
    await rig.driver.async_hand_back()
    assert inverter.values["ems_mode"] == "auto"


async def test_another_controller_is_answered_twice_and_then_left_alone(rig):
    inverter = await rig.brand("goodwe")
    await rig.grid(2, 1)
    for _ in range(2):
        await rig.wait(60)
        inverter.meddle(ems_mode="auto")
        await rig.grid(2, 1)
        assert rig.battery_kw == 1
    await rig.wait(60)
    inverter.meddle(ems_power_limit=300)
    with raises("overridden"):
        await rig.grid(2, 1)
    assert inverter.values == rig.found


async def test_a_hand_back_that_outlives_a_reload_does_not_undo_the_new_driver(rig):
    inverter = await rig.brand("huawei")
    await rig.limited(1, 1)
    inverter.failing = {"forcible"}
    await rig.hand_back()
    inverter.failing = set()
    rig.driver = Driver(rig.hass, "entry", rig.config, BATTERY, rig.measure)
    await rig.driver.async_load()
    await rig.limited(2, 1)
    await rig.wait(200)
    assert rig.battery_kw == 2


async def test_the_old_battery_is_handed_back_after_the_config_changed(rig):
    old = await rig.brand("goodwe")
    await rig.limited(2, 1)
    new = await OneNumber(rig.hass, found=70).start()
    await rig.attach(new, new.config())
    assert old.values == {"ems_mode": "auto", "ems_power_limit": 0}
    old.poll()
    await rig.run(100)
    await rig.limited(1, 1)
    await rig.driver.async_hand_back()
    assert new.values == {"power": 70}


async def test_a_new_name_and_a_new_unit_do_not_hinder_the_hand_back(rig):
    inverter = await rig.brand("goodwe")
    inverter.meddle(ems_power_limit=700)
    await rig.limited(2, 1)
    registry, entity_id = er.async_get(rig.hass), inverter.entity_id("ems_power_limit")
    registry.async_update_entity_options(entity_id, "number", {"unit_of_measurement": "kW"})
    registry.async_update_entity(entity_id, new_entity_id="number.renamed")
    await rig.hass.async_block_till_done()
    assert float(rig.hass.states.get("number.renamed").state) == 2
    await rig.driver.async_hand_back()
    assert inverter.values["ems_power_limit"] == pytest.approx(700)


@pytest.mark.parametrize("damage", ["content", "config", "version", "file"])
async def test_a_lost_record_means_normal_operation_and_no_more_writes_today(
    rig, hass_storage, damage
):
    inverter = await rig.brand("sungrow")
    await rig.limited(2, 1)
    if damage == "content":
        hass_storage[STORE_KEY]["data"]["found"] = 7
    elif damage == "config":
        hass_storage[STORE_KEY]["data"]["config"] = {"kind": "gone"}
    elif damage == "version":
        hass_storage[STORE_KEY]["version"] = 99
    else:
        del hass_storage[STORE_KEY]  # what the store makes of a file that is not JSON
    with patch.object(Path, "exists", return_value=True):
        await rig.restart()
    assert inverter.values["ems_mode"] == "Self-consumption mode (default)"
    assert rig.driver.writes_today >= 27
    with pytest.raises(HomeAssistantError):
        await rig.limited(2, 1)


@pytest.mark.parametrize("online", [True, False])
async def test_removal_hands_back_and_only_then_deletes_the_record(rig, hass_storage, online):
    inverter = await rig.brand("goodwe")
    await rig.limited(2, 1)
    inverter.set_online(online)
    await Driver(rig.hass, "entry", rig.config, BATTERY).async_remove()
    await rig.run(10)
    assert (STORE_KEY in hass_storage) != online
    inverter.set_online(True)
    await rig.run(30)
    assert inverter.values == rig.found
    assert STORE_KEY not in hass_storage


@pytest.mark.parametrize("brand", ["goodwe", "victron"])
async def test_a_restart_after_a_clean_hand_back_writes_nothing(rig, brand):
    inverter = await rig.brand(brand)
    await rig.grid(2, 1)
    await rig.hand_back()
    writes = len(inverter.writes)
    await rig.restart()
    assert len(inverter.writes) == rig.driver.writes_today == writes
