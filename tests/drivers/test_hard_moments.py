"""Moments in which half a command, or a false read, would pass unseen."""

from contextlib import suppress

import pytest

from custom_components.meter_veil.drivers.errors import DriverError
from custom_components.meter_veil.drivers.handback import HandbackState

from .rig import STORE_KEY, repeat
from .setups import attach
from .test_hand_back import notices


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
