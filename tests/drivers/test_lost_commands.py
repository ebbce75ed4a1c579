"""Commands whose writes are lost in silence, or only echoed, before the next one comes."""

from contextlib import suppress

import pytest

from custom_components.meter_veil.drivers.errors import DriverError
from custom_components.meter_veil.drivers.readback import SETTLE_S
from custom_components.meter_veil.engine.model.signals import Setpoint

from .rig import repeat
from .setups import attach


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


async def test_self_consumption_gets_its_limit_back_once_the_range_allows(rig):
    inverter = await attach(rig, "two numbers", spacing_s=0)
    await repeat(rig, rig.limited, -0.3, 0.5)
    inverter.entities["discharge_limit"]._attr_native_max_value = 2
    inverter.poll()
    await repeat(rig, rig.grid, 0.0, 1.5)
    assert (rig.battery_kw, rig.driver.may_be_held_back) == (-0.3, True)
    inverter.entities["discharge_limit"]._attr_native_max_value = 5
    await repeat(rig, rig.grid, 0.0, 1.5)
    assert (rig.battery_kw, rig.driver.may_be_held_back) == (-1.5, False)


async def test_so_does_a_cap(rig):
    inverter = await rig.brand("deye", spacing_s=0)
    await repeat(rig, rig.limited, 0.0, 0.5)
    cap = inverter.entities["battery_max_discharging_current"]
    usual, cap._attr_native_max_value = cap.native_max_value, 20
    inverter.poll()
    await repeat(rig, rig.grid, 0.0, 0.5)
    assert rig.battery_kw == 0
    cap._attr_native_max_value = usual
    await repeat(rig, rig.grid, 0.0, 0.5)
    assert rig.battery_kw == -0.5


async def test_a_limit_whose_return_was_lost_is_known_to_store_less(rig):
    inverter = await attach(rig, "two numbers", spacing_s=0)
    await repeat(rig, rig.limited, 0.5, 0.5)
    inverter.swallowing.add("charge_limit")
    await rig.hand_back(4)
    await rig.grid(0.0, 0.5)
    await rig.run(SETTLE_S)
    assert rig.driver.may_be_held_back


async def test_the_rest_of_a_command_is_dropped_once_a_sample_forbids_it(rig, monkeypatch):
    inverter = await rig.brand("sungrow")
    write = inverter.write

    async def outlast_a_sample(**changes):
        rig.driver.supersede(Setpoint(7.0, 0.0, False))
        await write(**changes)

    monkeypatch.setattr(inverter, "write", outlast_a_sample)
    await rig.limited(2.0, 0.5)
    assert (len(inverter.writes), rig.battery_kw) == (1, -0.5)


async def test_a_forbidden_charge_gives_way_to_self_consumption_through_the_read_back(rig):
    inverter = await rig.brand("sigenergy")
    await repeat(rig, rig.limited, 2.5, 0.5)
    await rig.limited(-1.0, 8.0)
    assert rig.driver.is_waiting
    assert inverter.values["plant_remote_ems_control_mode"] == "Maximum Self Consumption"


@pytest.mark.parametrize(("silent_s", "battery_kw"), [(SETTLE_S - 5, -0.5), (SETTLE_S + 5, 2)])
async def test_a_read_back_is_awaited_of_an_entity_that_has_lately_reported(
    rig, silent_s, battery_kw
):
    await rig.brand("sungrow")
    await rig.run(1, 1)
    await rig.run(silent_s, 5, polls=False)
    await rig.limited(2.0, 0.5)
    assert rig.battery_kw == battery_kw
