"""Hand-backs that an echo, a cache or a restart could end too soon, or never."""

from contextlib import suppress
from copy import deepcopy

import pytest

from custom_components.meter_veil.drivers.errors import DriverError
from custom_components.meter_veil.drivers.handback import HandbackState
from custom_components.meter_veil.engine.model.signals import Setpoint

from .rig import STORE_KEY, repeat
from .setups import attach
from .test_hand_back import notices


async def test_a_lost_stop_is_not_believed_because_later_commands_were_lost_too(rig):
    inverter = await rig.brand("victron", spacing_s=0)
    await repeat(rig, rig.grid, 0.3, 0.5)
    inverter.faking.add("hub4_ac_grid_setpoint")
    for grid_kw in (4.2, 4.4):
        await rig.grid(grid_kw, 6.7)
    await rig.driver.async_hand_back()
    for _ in range(10):
        await rig.run(1, 1, polls=False)
        assert rig.driver.handback_state is not HandbackState.CONFIRMED


async def test_a_hand_back_that_cannot_be_sent_is_not_counted_on(rig):
    inverter = await rig.brand("solis")
    await rig.grid(2.0, 0.5)
    inverter.set_online(False)
    await rig.run(5, 5)
    await rig.driver.async_hand_back()
    assert rig.driver.failed_s >= rig.driver.sent[0]
    with suppress(DriverError):
        await rig.grid(2.0, 0.5)
    assert rig.driver.sent is None


async def test_a_cap_that_the_owner_lowers_after_it_was_put_back_ends_the_hand_back(rig):
    inverter = await rig.brand("deye", spacing_s=0)
    await repeat(rig, rig.limited, 0.0, 0.5)
    (cap,) = inverter.differences(rig.found)
    await rig.grid(0.0, 0.5)
    inverter.set_by_owner(cap, lowered := rig.found[cap] * 0.9)
    await rig.run(100)
    await rig.hand_back(30)
    assert rig.driver.handback_state is HandbackState.CONFIRMED
    assert inverter.values == rig.found | {cap: lowered}


async def test_a_restart_during_failed_reads_still_switches_remote_control_off(rig):
    inverter = await rig.brand("sigenergy")
    await repeat(rig, rig.limited, 0.0, 0.5)
    await rig.driver.async_hand_back()
    for _ in range(20):
        if len(inverter.differences(rig.found)) > 1:
            await rig.run(1, 1)
    assert inverter.differences(rig.found) == {"plant_remote_ems_enable": True}
    inverter.poll = inverter.fail_a_poll
    inverter.poll()
    await rig.restart()
    await rig.run(20, 2)
    assert inverter.values == rig.found


async def test_an_echo_does_not_pass_for_a_limit_that_is_back(rig):
    inverter = await attach(rig, "two numbers")
    await repeat(rig, rig.limited, 2.0, 0.5)
    inverter.faking.add("charge_limit")
    await rig.driver.async_hand_back()
    for _ in range(10):
        await rig.run(1, 1, polls=False)
        assert rig.driver.handback_state is not HandbackState.CONFIRMED


@pytest.mark.parametrize("restarts", [True, False])
async def test_a_cache_does_not_pass_for_a_setting_that_is_back(rig, restarts):
    inverter = await rig.brand("marstek", spacing_s=0)
    await repeat(rig, rig.limited, 2.0, 0.5)
    await repeat(rig, rig.grid, 0.0, 0.5)
    await rig.run(100)
    await rig.grid(0.0, 0.5)
    inverter.is_cut_off = True
    await rig.hand_back()
    assert (inverter.shown["set_charge_power"], inverter.values["set_charge_power"]) == (0, 2000)
    if restarts:
        await rig.restart()
    else:
        await rig.run(1000)
        await rig.grid(0.0, 0.5)
        await rig.hand_back()
    await rig.run(200)
    inverter.is_cut_off = False
    await rig.run(100)
    await repeat(rig, rig.limited, 1.0, 0.5)
    await rig.hand_back(30)
    assert inverter.values == rig.found


@pytest.mark.parametrize("ailment", ["swallowing", "faking"])
async def test_after_a_crash_a_discharge_that_matches_the_load_proves_no_stop(rig, ailment):
    inverter = await attach(rig, "two numbers")
    await repeat(rig, rig.limited, -0.5, 0.5)
    getattr(inverter, ailment).add("mode")
    await rig.restart()
    await rig.run(3, 1, polls=False)
    await rig.run(30, 5)
    assert min(inverter.seen_w) == -500


async def test_a_stop_that_is_no_longer_needed_holds_up_no_restore(rig):
    inverter = await rig.brand("givtcp")
    inverter.set_by_owner("Enable_Charge_Schedule", True)
    rig.found = dict(inverter.values)
    await repeat(rig, rig.limited, 2.0, 0.5)
    await rig.driver.async_hand_back()
    for _ in range(20):
        if inverter.differences(rig.found) != {"Enable_Charge_Schedule": False}:
            await rig.run(1, 1)
    assert inverter.differences(rig.found) == {"Enable_Charge_Schedule": False}
    inverter.set_online(False)
    await rig.restart()
    await rig.run(20, 2)
    inverter.set_online(True)
    await rig.run(200)
    assert (inverter.values, notices(rig)) == (rig.found, [])


async def test_a_cap_that_the_owner_has_lowered_stays_so_after_a_crash(rig):
    inverter = await rig.brand("deye", spacing_s=0)
    await repeat(rig, rig.limited, 0.0, 0.5)
    (cap,) = inverter.differences(rig.found)
    await rig.driver.async_hand_back()
    await repeat(rig, rig.grid, 0.0, 0.5)
    inverter.set_by_owner(cap, lowered := rig.found[cap] * 0.9)
    await rig.grid(0.0, 0.5)
    await rig.restart()
    await rig.run(30)
    assert inverter.values[cap] == lowered


async def test_a_limit_that_was_put_back_before_a_crash_is_the_owners_again(rig):
    inverter, limit = await rig.brand("sigenergy", spacing_s=0), "plant_ess_max_charging_limit"
    await repeat(rig, rig.limited, 2.0, 0.5)
    await rig.driver.async_hand_back()
    for _ in range(20):
        if inverter.values[limit] != 8:
            await rig.run(1, 1)
    await rig.restart()
    for _ in range(6):
        await repeat(rig, rig.grid, 0.0, 0.5)
    inverter.set_by_owner(limit, 7)
    await rig.hand_back(60)
    assert inverter.values == rig.found | {limit: 7}


async def test_a_limit_that_is_back_is_not_lowered_to_a_range_that_has_shrunk(rig):
    inverter = await attach(rig, "two numbers", spacing_s=0)
    await repeat(rig, rig.limited, 2.0, 0.5)
    await rig.driver.async_hand_back()
    await rig.run(1, 1, polls=False)
    await rig.run(1, 1, polls=False)
    assert inverter.values == rig.found
    inverter.entities["charge_limit"]._attr_native_max_value = 3
    inverter.poll()
    await rig.restart()
    await rig.run(20, 2)
    assert inverter.values == rig.found


async def test_a_charge_that_tapers_does_not_pass_for_one_that_has_ended(rig):
    inverter = await attach(rig, "actions")
    await rig.limited(2.0, 0.5)
    inverter.swallowing.add("power")
    inverter.rated_w = 700
    await rig.hand_back(200)
    assert notices(rig) == ["release_failed"]
    inverter.swallowing.clear()
    await rig.run(200)
    assert (rig.battery_kw, notices(rig)) == (0, [])


async def test_a_command_that_is_still_obeyed_outlasts_two_that_were_lost(rig):
    inverter = await attach(rig, "actions", spacing_s=0)
    await rig.limited(2.0, 0.5)
    inverter.swallowing.add("power")
    for battery_kw in (-1.0, -2.5):
        await rig.driver.async_apply(Setpoint(3 + battery_kw, battery_kw, False), at_once=True)
    await rig.hand_back(200)
    assert (len(inverter.writes) > 3, notices(rig)) == (True, ["release_failed"])


async def test_a_failed_read_does_not_pass_for_a_failed_write_that_came_through(rig):
    inverter = await rig.brand("sigenergy")
    await repeat(rig, rig.limited, 2.0, 0.5)
    inverter.failing.update(inverter.values)
    await rig.restart()
    await rig.run(400)
    inverter.failing.clear()
    inverter.poll = inverter.fail_a_poll
    await rig.run(400, 5)
    assert max(inverter.seen_w) == 2000
    assert inverter.values["plant_remote_ems_enable"] is False


async def test_a_limit_that_the_owner_raises_after_it_was_put_back_stands(rig):
    inverter = await rig.brand("sigenergy", spacing_s=0)
    await repeat(rig, rig.limited, 2.0, 0.5)
    await rig.driver.async_hand_back()
    while "plant_ess_max_charging_limit" in inverter.differences(rig.found):
        await rig.run(1, 1)
    inverter.poll()
    await rig.run(1, 1)
    inverter.set_by_owner("plant_ess_max_charging_limit", 9.5)
    await repeat(rig, rig.limited, 2.0, 0.5)
    await rig.hand_back(60)
    assert inverter.values == rig.found | {"plant_ess_max_charging_limit": 9.5}


async def test_a_stop_whose_loss_nothing_would_show_is_sent_twice(rig):
    inverter = await attach(rig, "actions")
    await repeat(rig, rig.limited, -0.5, 0.5)
    inverter.swallowing.add("power")
    await rig.hand_back(4)
    inverter.swallowing.clear()
    inverter.writes.clear()
    await rig.run(1000)
    assert (inverter.values, len(inverter.writes)) == (rig.found, 1)


@pytest.mark.parametrize("ailment", ["failing", "swallowing"])
async def test_a_stop_that_did_not_arrive_is_not_committed(rig, ailment):
    inverter = await rig.brand("solax")
    await repeat(rig, rig.grid, 2.0, 0.5)
    getattr(inverter, ailment).add("remotecontrol_power_control")
    rig.crash()
    await rig.run(4000, 1000)  # the device has dropped the command
    inverter.seen_w.clear()
    await rig.restart()
    await rig.run(60)
    assert set(inverter.seen_w) == {-500}


async def test_a_limit_of_ours_behind_an_echo_from_before_the_start_is_not_the_owners(rig):
    inverter = await rig.brand("sofar")
    await repeat(rig, rig.grid, 0.1, 0.5)
    inverter.faking.update(inverter.values)
    await rig.driver.async_hand_back()
    rig.crash()
    await rig.restart()
    await rig.run(20)
    inverter.faking.clear()
    await repeat(rig, rig.grid, 0.1, 0.5)
    await rig.driver.async_hand_back()
    await rig.run(300)
    assert inverter.values == rig.found


async def test_a_charge_from_before_a_crash_that_goes_on_confirms_no_stop(rig):
    inverter = await attach(rig, "actions")
    await rig.limited(1.7, 0.2)
    inverter.faking.add("power")
    await rig.restart()
    await rig.limited(-0.2, 0.2)
    await rig.hand_back(200)
    assert (rig.battery_kw, rig.driver.handback_state) == (1.7, HandbackState.FAILED)
    inverter.faking.clear()
    await rig.run(200)
    assert (inverter.values, rig.driver.handback_state) == (rig.found, HandbackState.CONFIRMED)


async def test_a_slow_poll_that_refutes_a_stop_overrules_the_measurement(rig, monkeypatch):
    inverter = await rig.brand("victron")
    await repeat(rig, rig.grid, 0.6, 0.3)
    inverter.faking.add("hub4_ac_grid_setpoint")
    monkeypatch.setattr(inverter, "battery_w", lambda: -300)  # inverted, it seems to serve the load
    await rig.driver.async_hand_back()
    await rig.run(29, 1, polls=False)
    await rig.run(1, 1)
    await rig.run(5, 1, polls=False)
    assert rig.driver.handback_state is not HandbackState.CONFIRMED


@pytest.mark.parametrize("grid_kw", [0.0, 2.0])
async def test_a_gate_stays_shut_on_an_old_charge_until_its_power_is_at_rest(rig, grid_kw):
    inverter = await rig.brand("sigenergy", daily_writes=80)
    await repeat(rig, rig.grid, 2.0, 0.5)
    inverter.failing |= {"plant_remote_ems_control_mode", "plant_ess_max_charging_limit"}
    await rig.hand_back(30)
    inverter.failing.remove("plant_ess_max_charging_limit")
    await rig.run(400)
    assert list(inverter.differences(rig.found)) == ["plant_remote_ems_control_mode"]
    inverter.failing.clear()
    inverter.faking.add("plant_ess_max_charging_limit")
    inverter.seen_w.clear()
    await repeat(rig, rig.grid, grid_kw, 0.5)
    assert max(inverter.seen_w, default=0) <= 1500
    inverter.faking.clear()
    await rig.run(100)
    await repeat(rig, rig.grid, grid_kw, 0.5)
    assert rig.battery_kw == grid_kw - 0.5


async def test_a_command_that_a_dead_battery_follows_later_is_stopped_again(rig, monkeypatch):
    inverter = await attach(rig, "actions")
    with monkeypatch.context() as dead:
        dead.setattr(inverter, "battery_w", lambda: 0)
        await rig.limited(-0.4, 2.0)
        inverter.swallowing.add("power")
        await rig.hand_back(1200)
    inverter.swallowing.clear()
    await rig.run(120)
    assert inverter.values == rig.found


async def test_a_cap_that_the_owner_sets_just_after_a_restart_stands(rig, monkeypatch):
    monkeypatch.setattr("custom_components.meter_veil.drivers.sun.is_up", lambda _: True)
    inverter = await rig.brand("huawei")
    cap = "storage_maximum_discharging_power"
    await repeat(rig, rig.limited, 0.0, 0.5)
    rig.is_measured = False
    await rig.driver.async_hand_back()
    await rig.restart()
    await rig.run(10, 5)
    await rig.limited(0.0, 0.5)
    assert inverter.values[cap] == 0
    await rig.run(2, 1, polls=False)
    inverter.meddle(**{cap: 4600})
    await rig.hand_back(200)
    assert inverter.values[cap] == 4600


async def test_no_take_over_begins_while_the_limits_cannot_be_read(rig):
    inverter = await rig.brand("sigenergy", daily_writes=80)
    await repeat(rig, rig.grid, 0.0, 0.5)
    inverter.fail_a_poll()
    await rig.driver.async_hand_back()
    inverter.fail_a_poll()
    inverter.writes.clear()
    with pytest.raises(DriverError):
        await rig.grid(0.0, 0.5)
    assert inverter.writes == []


async def test_a_limit_that_the_owner_lowers_just_after_its_return_at_a_start_stands(rig):
    inverter, limit = await rig.brand("givtcp", daily_writes=80), "Battery_Charge_Rate"
    await repeat(rig, rig.limited, 2.0, 0.5)
    inverter.failing.add(limit)
    await rig.hand_back(20)
    inverter.failing.clear()
    await rig.restart()
    for _ in range(20):
        if inverter.values[limit] != rig.found[limit]:
            await rig.run(1, 1)
    assert inverter.values[limit] == rig.found[limit]
    inverter.set_by_owner(limit, 3240)
    for _ in range(6):
        await repeat(rig, rig.grid, 0.0, 0.5)
    await rig.hand_back(200)
    assert inverter.values == rig.found | {limit: 3236}


async def test_a_power_that_was_brought_to_rest_as_a_crash_came_is_not_the_owners(
    rig, hass_storage
):
    inverter = await rig.brand("sigenergy")
    await repeat(rig, rig.limited, 2.0, 0.5)
    on_disk = deepcopy(hass_storage[STORE_KEY])
    inverter.failing.add("plant_remote_ems_control_mode")
    await rig.driver.async_hand_back()
    assert inverter.values["plant_ess_max_charging_limit"] == 0.001
    hass_storage[STORE_KEY] = on_disk
    inverter.failing.clear()
    await rig.restart()
    await rig.run(200)
    assert inverter.values == rig.found


async def test_a_failed_read_does_not_pass_for_a_lost_write_of_an_earlier_hand_back(rig):
    inverter = await rig.brand("sigenergy", daily_writes=80)
    await repeat(rig, rig.grid, 0.0, 0.5)
    inverter.faking.add("plant_remote_ems_enable")
    await rig.hand_back(20)
    inverter.faking.clear()
    for _ in range(6):
        await repeat(rig, rig.grid, 0.0, 0.5)
    await rig.driver.async_hand_back()
    inverter.poll = inverter.fail_a_poll
    await rig.run(200, 2)
    assert inverter.values == rig.found
