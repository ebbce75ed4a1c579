"""Moments in which half a command, or a false read, would pass unseen."""

from contextlib import suppress

import pytest

from custom_components.meter_veil.drivers.errors import DriverError
from custom_components.meter_veil.drivers.handback import HandbackState
from custom_components.meter_veil.drivers.readback import SETTLE_S
from custom_components.meter_veil.engine.model.signals import Setpoint

from .rig import STORE_KEY
from .setups import attach
from .test_hand_back import notices


async def repeat(rig, command, *powers_kw):
    """Give a command for as long as its writes wait for each other."""
    for _ in range(4):
        await command(*powers_kw)
        await rig.run(5, 5)


async def test_a_battery_power_is_never_read_as_a_grid_target(rig):
    inverter = await rig.brand("solax")
    await repeat(rig, rig.grid, 2.0, 0.5)
    inverter.seen_w.clear()
    await repeat(rig, rig.limited, -0.5, 0.5)
    assert min(inverter.seen_w) == -500 == inverter.battery_w()


async def test_a_discharge_power_is_never_read_as_a_grid_target(rig):
    inverter = await rig.brand("goodwe", spacing_s=0)
    await repeat(rig, rig.limited, -2.0, 4.9)
    inverter.seen_w.clear()
    await repeat(rig, rig.grid, 2.5, 4.9)
    assert min(inverter.seen_w) == -2400 == inverter.battery_w()


async def test_an_action_that_rounds_its_power_breaks_no_limit(rig):
    await rig.brand("solis")
    await rig.grid(2.747, 0.248)
    assert 2.49 <= rig.battery_kw <= 2.5


async def test_a_mode_that_starts_an_old_charge_waits_for_room_below_the_fuse(rig):
    inverter = await rig.brand("anker", spacing_s=0)
    await repeat(rig, rig.limited, 2.5, 0.5)
    await repeat(rig, rig.grid, 0.0, 0.5)
    inverter.seen_w.clear()
    await repeat(rig, rig.limited, 1.0, 5.0)
    assert not inverter.seen_w
    await repeat(rig, rig.limited, 1.0, 4.0)
    assert rig.battery_kw == 1.0


async def test_self_consumption_keeps_to_the_power_where_it_has_a_limit(rig):
    inverter = await rig.brand("sigenergy", spacing_s=0)
    await repeat(rig, rig.grid, 0.0, 0.5)
    assert inverter.values["plant_ess_max_discharging_limit"] == 8
    await repeat(rig, rig.limited, 0.8, 0.5)
    await repeat(rig, rig.grid, 0.0, 4.0)
    assert rig.battery_kw == -2.5
    await rig.hand_back(30)
    assert inverter.values == rig.found


async def test_a_lost_stop_is_seen_beyond_the_power_that_may_be_used(rig):
    inverter = await rig.brand("victron")
    await rig.grid(0.8, 0.5)
    inverter.load_w, inverter.poll = 4200, lambda: None
    inverter.faking.add("hub4_ac_grid_setpoint")
    await rig.hand_back(60)
    assert rig.driver.handback_state is not HandbackState.CONFIRMED


async def test_a_lost_stop_of_a_full_battery_is_found_when_it_charges_again(rig):
    inverter = await attach(rig, "actions")
    await rig.limited(2.0, 0.5)
    inverter.swallowing.add("power")
    rig.stored_kwh, inverter.rated_w = 10.0, 0
    await rig.hand_back(200)
    inverter.swallowing.clear()
    rig.stored_kwh, inverter.rated_w = 9.0, 5000
    await rig.run(200)
    assert rig.battery_kw == 0


async def test_a_lost_stop_is_seen_after_a_crash_has_wiped_the_command(rig):
    inverter = await attach(rig, "actions")
    await rig.limited(2.0, 0.5)
    inverter.swallowing.add("power")
    await rig.restart()
    await rig.run(130)
    assert notices(rig) == ["release_failed"]
    inverter.swallowing.clear()
    await rig.run(200)
    assert (rig.battery_kw, notices(rig)) == (0, [])


async def test_after_a_crash_a_lost_change_of_mode_raises_no_power(rig):
    inverter = await attach(rig, "one number")
    await rig.limited(-0.5, 0.5)
    inverter.swallowing.add("ems_mode")
    await rig.restart()
    await repeat(rig, rig.limited, 2.3, 0.5)
    assert min(inverter.seen_w) == -500


async def test_a_limit_that_only_partly_fits_its_range_stays_owed(rig):
    inverter = await attach(rig, "two numbers")
    await rig.limited(2.0, 0.5)
    inverter.entities["charge_limit"]._attr_native_max_value = 3
    inverter.poll()
    await rig.hand_back(200)
    assert (inverter.values["charge_limit"], notices(rig)) == (3, ["release_failed"])
    inverter.entities["charge_limit"]._attr_native_max_value = 5
    await rig.run(100)
    assert (inverter.values, notices(rig)) == (rig.found, [])


async def test_a_failed_read_does_not_pass_for_remote_control_switched_off(rig):
    inverter = await rig.brand("sigenergy")
    await repeat(rig, rig.grid, 0.0, 0.5)
    await rig.driver.async_hand_back()
    inverter.poll = inverter.fail_a_poll
    for _ in range(30):
        await rig.run(5, 5)
        is_confirmed = rig.driver.handback_state is HandbackState.CONFIRMED
        assert not (is_confirmed and inverter.values["plant_remote_ems_enable"])
    assert rig.battery_kw == -0.5


async def test_an_echo_does_not_pass_for_remote_control_switched_off(rig):
    inverter = await rig.brand("sigenergy")
    await repeat(rig, rig.limited, 2.0, 0.5)
    inverter.faking.add("plant_remote_ems_enable")
    await rig.driver.async_hand_back()
    for _ in range(20):
        await rig.run(1, 1)
        assert rig.driver.handback_state is not HandbackState.CONFIRMED


async def test_a_lost_record_does_not_cost_a_mode_that_was_out_of_sight(rig, hass_storage):
    inverter = await rig.brand("sigenergy", daily_writes=80)
    hass_storage[STORE_KEY] = {"version": 1, "key": STORE_KEY, "data": [1]}
    await rig.restart()
    await rig.run(86400, 3600)
    await repeat(rig, rig.limited, 2.0, 0.5)
    await rig.hand_back(30)
    assert inverter.values == rig.found


async def test_a_choice_made_during_a_hand_back_outlasts_a_crash(rig):
    inverter = await attach(rig, "mode first")
    await rig.limited(2.0, 0.5)
    await rig.hand_back()
    inverter.meddle(mode="Block Discharging")
    await rig.run(20)
    await rig.restart()
    await rig.run(20)
    assert inverter.values["mode"] == "Block Discharging"


@pytest.mark.parametrize(("steered_s", "told"), [(10, ["release_failed"]), (100, [])])
async def test_a_brief_take_over_does_not_put_off_the_notice(rig, steered_s, told):
    inverter = await rig.brand("victron")
    await rig.grid(2.0, 0.5)
    inverter.swallowing.add("hub4_ac_grid_setpoint")
    await rig.hand_back(130)
    await rig.grid(2.0, 0.5)
    await rig.run(steered_s)
    await rig.hand_back()
    assert notices(rig) == told


async def test_a_sofars_leftover_grid_power_comes_back_as_zero(rig):
    inverter = await rig.brand("sofar")
    inverter.meddle(passive_mode_grid_power=1500)
    await repeat(rig, rig.grid, 2.0, 0.5)
    await rig.hand_back(30)
    assert inverter.values["passive_mode_grid_power"] == 0


async def test_the_owners_switch_that_keeps_our_charge_in_force_is_owed_after_a_crash(rig):
    inverter = await rig.brand("givtcp")
    for _ in range(2):
        await rig.limited(1.2, 0.5)
        await rig.run(20)
    inverter.failing = {"Charge_start_time_slot_1"}
    await rig.restart()
    await rig.run(120)
    assert (max(inverter.seen_w) <= 1200, rig.battery_kw) == (True, -0.5)


async def test_a_mode_waits_while_its_power_shows_more_than_was_written(rig):
    inverter = await rig.brand("alphaess", daily_writes=1000, spacing_s=0)
    await rig.limited(0.0, 0.5)
    await rig.run(200)
    await rig.limited(0.0, 0.5)
    inverter.swallowing = {"force_charging_power"}
    inverter.lags = True
    await rig.limited(1.0, 0.5)
    inverter.meddle(**rig.found)
    for _ in range(3):
        await rig.limited(1.0, 0.5)
        await rig.run(10)
    assert max(inverter.seen_w) <= 1000


async def test_a_battery_at_its_full_power_does_not_show_that_a_grid_target_has_ended(rig):
    inverter = await rig.brand("victron")
    await rig.grid(0.3, 0.3)
    inverter.faking.update(inverter.values)
    inverter.load_w = 6700
    await rig.driver.async_hand_back()
    await rig.run(4, 2, polls=False)
    assert rig.driver.in_control


async def test_self_consumption_that_opens_a_gate_on_an_old_charge_raises_no_power(rig):
    inverter = await rig.brand("sigenergy", daily_writes=1000, spacing_s=0)
    for _ in range(2):
        await rig.limited(1.0, 0.5)
        await rig.run(100)
    inverter.poll = inverter.fail_a_poll
    await rig.run(10)
    await rig.restart()
    await rig.run(200)
    assert not inverter.values["plant_remote_ems_enable"]
    for _ in range(8):
        task, _ = await rig.finish(rig.grid(0, 0.5))
        with suppress(DriverError):
            await task
        await rig.run(60)
    await rig.hand_back(200)
    assert max(inverter.seen_w) <= 1000


async def test_a_direction_that_only_echoes_starts_no_mode(rig):
    inverter = await rig.brand("sungrow", daily_writes=1000, spacing_s=0)
    await repeat(rig, rig.limited, 1.0, 0.5)
    inverter.faking = {"battery_forced_charge_discharge"}
    await rig.restart()
    await rig.run(1, 1, polls=False)
    await rig.run(20)
    await repeat(rig, rig.limited, 0.0, 0.5)
    assert max(inverter.seen_w) == 1000
    inverter.faking.clear()
    await rig.run(100)
    await repeat(rig, rig.limited, 0.0, 0.5)
    assert (rig.battery_kw, max(inverter.seen_w)) == (0, 1000)


@pytest.mark.parametrize(
    ("brand", "power"),
    [
        ("sigenergy", "plant_ess_max_charging_limit"),
        ("foxess", "force_charge_power"),
    ],
)
async def test_the_first_command_after_a_start_does_not_trust_an_echo(rig, brand, power):
    inverter = await rig.brand(brand, spacing_s=0)
    inverter.set_online(False)
    inverter.set_online(True)  # its entities are new, and no poll has repeated them yet
    inverter.faking = {power}
    await rig.restart()
    with suppress(DriverError):
        await repeat(rig, rig.limited, 1.0, 0.5)
    assert rig.battery_kw <= 0
    assert max(inverter.seen_w, default=0) <= 0


async def test_an_entity_that_is_never_read_again_is_waited_for_only_once(rig):
    inverter = await rig.brand("sungrow", spacing_s=0)
    await rig.run(1, 1)
    inverter.echoes, inverter.poll = True, lambda: None
    await rig.limited(2.0, 0.5)
    assert rig.driver.is_waiting
    await rig.run(SETTLE_S)
    await rig.limited(2.0, 0.5)
    await rig.grid(0.0, 0.5)
    await rig.limited(-0.3, 0.5)
    assert rig.battery_kw == -0.3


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


@pytest.mark.parametrize("setup", ["one number", "goodwe"])
async def test_a_power_between_a_lost_one_and_the_old_one_waits_for_the_new_mode(rig, setup):
    inverter = await attach(rig, setup, spacing_s=0, daily_writes=1000)
    await repeat(rig, rig.limited, -0.5, 0.5)
    inverter.swallowing.update(inverter.values)
    await rig.driver.async_apply(Setpoint(2.5, -2.5, False), at_once=True)
    assert inverter.writes[-1] == {"ems_power_limit": 2500}
    await rig.run(5, 5)
    inverter.swallowing.clear()
    inverter.seen_w.clear()
    for _ in range(6):
        await repeat(rig, rig.limited, 1.2, 0.5)
    assert min(inverter.seen_w) >= -500
    assert (max(inverter.seen_w), rig.battery_kw) == (1200, 1.2)


async def test_self_consumption_after_half_a_command_gets_its_limit_back(rig):
    inverter = await rig.brand("solaredge_multi", spacing_s=0, daily_writes=1000)
    await repeat(rig, rig.limited, 2.0, 0.5)
    await rig.hand_back(200)
    for _ in range(4):
        if inverter.values["storage_discharge_limit"] != 600:
            await rig.limited(-0.6, 2.0)
            await rig.run(5, 5)
    assert rig.driver.is_waiting
    await repeat(rig, rig.grid, 0.0, 2.0)
    assert (rig.driver.is_waiting, inverter.battery_w()) == (False, -2000)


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


@pytest.mark.parametrize(
    ("brand", "power"), [("sonnen", "charge_battery"), ("sofar", "passive_mode_grid_power")]
)
async def test_a_charge_that_was_left_behind_its_mode_waits_for_room_below_the_fuse(
    rig, brand, power
):
    inverter = await rig.brand(brand, spacing_s=0)
    await repeat(rig, rig.limited, 2.0, 0.5)
    inverter.failing.add(power)
    await rig.hand_back(200)
    inverter.failing.clear()
    inverter.seen_w.clear()
    await repeat(rig, rig.limited, 0.0, 6.5)
    assert max(inverter.seen_w, default=0) <= 0
    await repeat(rig, rig.limited, 0.0, 4.0)
    assert rig.battery_kw == 0


async def test_without_self_consumption_a_forbidden_charge_rests_through_the_read_back(rig):
    inverter = await attach(rig, "one number", spacing_s=0)
    await repeat(rig, rig.limited, 2.5, 0.5)
    inverter.seen_w.clear()
    await rig.limited(-1.0, 8.0)
    assert rig.battery_kw == 0
    await repeat(rig, rig.limited, -1.0, 8.0)
    assert (max(inverter.seen_w), rig.battery_kw) == (0, -1)


async def test_a_cache_does_not_pass_for_a_setting_that_is_back_after_a_restart(rig):
    inverter = await rig.brand("marstek", spacing_s=0)
    await repeat(rig, rig.limited, 2.0, 0.5)
    await repeat(rig, rig.grid, 0.0, 0.5)
    await rig.run(100)
    await rig.grid(0.0, 0.5)
    inverter.is_cut_off = True
    await rig.hand_back()
    assert (inverter.shown["set_charge_power"], inverter.values["set_charge_power"]) == (0, 2000)
    await rig.restart()
    await rig.run(200)
    inverter.is_cut_off = False
    await rig.run(100)
    await repeat(rig, rig.limited, 1.0, 0.5)
    await rig.hand_back(30)
    assert inverter.values == rig.found


@pytest.mark.parametrize("setup", ["one number", "goodwe"])
async def test_a_direction_that_was_lost_stays_in_doubt_for_the_next_command(rig, setup):
    inverter = await attach(rig, setup, spacing_s=0)
    await repeat(rig, rig.limited, -0.5, 0.5)
    inverter.swallowing.add("ems_mode")
    await repeat(rig, rig.limited, 0.3, 0.5)
    await rig.driver.async_apply(Setpoint(3.0, 2.5, False), at_once=True)
    assert min(inverter.seen_w) == -500


@pytest.mark.parametrize(
    ("brand", "power"), [("zendure", "manual_power"), ("growatt", "vpp_power")]
)
async def test_a_lost_change_of_sign_starts_no_mode(rig, brand, power):
    inverter = await rig.brand(brand, spacing_s=0)
    await repeat(rig, rig.limited, 2.5, 0.5)
    await repeat(rig, rig.grid, 0.0, 0.5)
    inverter.swallowing.add(power)
    inverter.seen_w.clear()
    await repeat(rig, rig.limited, -2.5, 8.0)
    assert max(inverter.seen_w) < 0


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
