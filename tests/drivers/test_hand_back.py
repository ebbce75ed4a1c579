"""A hand-back never makes things worse, is confirmed, and gives back exactly what was found."""

import pytest
from homeassistant.helpers import issue_registry as ir

from custom_components.meter_veil.drivers.handback import HandbackState
from custom_components.meter_veil.engine.model.command import CommandKind

from .rig import STORE_KEY, raises
from .setups import attach
from .standins.generic import OneNumber

CAP = "battery_max_discharging_current"


def notices(rig):
    return [issue.translation_key for issue in ir.async_get(rig.hass).issues.values()]


@pytest.mark.parametrize("ailment", ["failing", "swallowing", "faking"])
@pytest.mark.parametrize(("power_kw", "load_kw"), [(0.5, 6.0), (-0.3, 0.5)])
async def test_a_mode_that_will_not_end_is_brought_to_rest(rig, ailment, power_kw, load_kw):
    inverter = await attach(rig, "two numbers")
    await rig.limited(power_kw, load_kw)
    getattr(inverter, ailment).add("mode")
    await rig.hand_back(200)
    assert max(map(abs, inverter.seen_w[1:])) <= abs(power_kw) * 1000
    assert (rig.battery_kw, rig.driver.handback_state) == (0, HandbackState.FAILED)
    assert notices(rig) == ["release_failed"]
    getattr(inverter, ailment).clear()
    await rig.run(150)
    assert (inverter.values, rig.driver.handback_state, notices(rig)) == (
        rig.found,
        HandbackState.CONFIRMED,
        [],
    )


@pytest.mark.parametrize("power_kw", [2.0, 0.0])
@pytest.mark.parametrize("is_measured", [True, False])
async def test_what_a_cache_shows_through_an_outage_confirms_nothing(
    rig, hass_storage, power_kw, is_measured
):
    inverter = await rig.brand("marstek")
    await rig.limited(power_kw, 0.3)
    await rig.run(20)
    inverter.is_cut_off, rig.is_measured = True, is_measured
    await rig.hand_back()
    await rig.run(7200, 60)
    assert (rig.battery_kw, rig.driver.handback_state) == (power_kw, HandbackState.FAILED)
    assert hass_storage[STORE_KEY]["data"]["config"] is not None
    inverter.is_cut_off = False
    await rig.run(3700, 30)
    assert (inverter.values, rig.driver.in_control) == (rig.found, False)


async def test_a_failed_poll_is_not_taken_for_the_owners_limits(rig):
    inverter = await rig.brand("sigenergy")
    inverter.fail_a_poll()
    with raises("entity_unavailable"):
        await rig.limited(1.0, 0.3)
    inverter.poll()
    await rig.limited(1.0, 0.3)
    await rig.hand_back(30)
    assert inverter.values == rig.found


async def test_a_failed_poll_does_not_hide_a_forced_mode(rig):
    inverter = await rig.brand("sigenergy")
    await rig.limited(2.0, 0.3)
    await rig.run(120)
    inverter.fail_a_poll()
    inverter.lags = True
    await rig.driver.async_hand_back()
    await rig.run(30, polls=False)
    assert rig.battery_kw < 0.01
    inverter.lags = False
    await rig.run(60)
    assert (max(inverter.seen_w), inverter.values) == (2000, rig.found)


async def test_a_hand_back_that_only_an_action_makes_is_confirmed_by_the_sensors(rig):
    inverter = await rig.brand("teslemetry")
    await rig.limited(2.0, 0.5)
    inverter.swallowing = {"dispatch"}
    await rig.hand_back(120)
    assert (rig.battery_kw, rig.driver.handback_state) == (2.0, HandbackState.FAILED)
    inverter.swallowing = set()
    await rig.run(100)
    assert (rig.battery_kw, rig.driver.handback_state) == (-0.5, HandbackState.CONFIRMED)


async def test_a_range_that_shrinks_for_a_while_does_not_cost_the_owners_limit(rig):
    inverter = await attach(rig, "two numbers")
    await rig.limited(2.0, 0.5)
    inverter.entities["charge_limit"]._attr_native_max_value = 0.1
    inverter.poll()
    await rig.hand_back(600)
    assert (rig.battery_kw, rig.driver.handback_state) == (-0.5, HandbackState.FAILED)
    inverter.entities["charge_limit"]._attr_native_max_value = 5
    await rig.run(30)
    assert inverter.values == rig.found


@pytest.mark.parametrize("crashes", [False, True])
@pytest.mark.parametrize("amperes", [10, 0])
async def test_a_cap_that_the_owner_lowers_stays_lowered(rig, crashes, amperes):
    inverter = await rig.brand("deye")
    await rig.limited(-2.0, 3.0)
    await rig.run(120)
    inverter.meddle(**{CAP: amperes})
    if crashes:
        await rig.restart()
    else:
        await rig.run(70)
        await rig.limited(-2.0, 3.0)
    assert inverter.values[CAP] == amperes
    await rig.hand_back(120)
    assert inverter.values[CAP] == amperes


async def test_a_limit_that_the_owner_lowers_during_a_command_is_the_one_restored(rig):
    inverter = await attach(rig, "two numbers")
    await rig.limited(0.5, 1.0)
    await rig.run(120)
    inverter.meddle(charge_limit=2.0)
    await rig.hand_back()
    assert inverter.values["charge_limit"] == 2.0


async def test_a_setting_that_no_command_changed_is_left_alone(rig):
    inverter = await attach(rig, "two numbers")
    await rig.limited(0.5, 1.0)
    inverter.meddle(discharge_limit=3.0)
    await rig.hand_back()
    assert not any("discharge_limit" in write for write in inverter.writes)
    assert inverter.values == rig.found | {"discharge_limit": 3.0}


async def test_a_cap_that_is_rounded_down_twice_comes_back_whole(rig):
    inverter = await rig.brand("givtcp")
    for _ in range(3):
        await rig.limited(-0.5, 1.0)
        await rig.run(200)
        await rig.hand_back(200)
        assert inverter.values == rig.found


async def test_a_hand_back_runs_although_an_entity_that_it_only_reads_is_away(rig):
    inverter = await OneNumber(rig.hass).start()

    def put(value):
        target = {"entity_id": inverter.entity_id("power")}
        return {"action": "number.set_value", "target": target, "data": {"value": value}}

    is_high = {"condition": "numeric_state", "entity_id": "sensor.grid", "above": 9000}
    release = [put(0), {"if": [is_high], "then": [{"event": "told"}]}]
    moves = {"charge": [put("{{ power_w }}")], "discharge": [put(0)], "idle": [put(0)]}
    await rig.attach(inverter, {"kind": "actions", "release": release} | moves)
    await rig.limited(2, 1)
    rig.hass.states.async_set("sensor.grid", "unavailable")
    await rig.hand_back()
    assert (rig.battery_kw, rig.driver.handback_state) == (0, HandbackState.CONFIRMED)


async def test_a_write_whose_reply_is_lost_is_believed_once_it_shows(rig):
    inverter = await rig.brand("sungrow")
    await rig.limited(2.0, 0.5)
    inverter.unanswered, inverter.writes = set(inverter.values), []
    await rig.hand_back(60)
    await rig.run(20 * 3600, 600)
    assert (inverter.values, rig.driver.handback_state) == (rig.found, HandbackState.CONFIRMED)
    assert len(inverter.writes) <= 8


@pytest.mark.parametrize("ailment", ["failing", "swallowing"])
async def test_a_hand_back_that_never_works_is_tried_ever_more_seldom(rig, ailment):
    inverter = await rig.brand("goodwe")
    await rig.limited(2.0, 0.5)
    getattr(inverter, ailment).add("ems_mode")
    await rig.hand_back()
    await rig.run(4 * 3600, 60)
    assert len(inverter.writes) <= 25
    inverter.writes.clear()
    await rig.run(20 * 3600, 600)
    assert 15 <= len(inverter.writes) <= 20


async def test_a_write_that_never_left_does_not_count(rig):
    inverter = await rig.brand("teslemetry")
    await rig.limited(2.0, 0.5)
    inverter.online = False  # the port is closed, and the entities have not noticed
    await rig.driver.async_hand_back()
    await rig.run(60, polls=False)
    inverter.online = True
    await rig.run(20)
    assert (len(inverter.writes) > 5, rig.driver.writes_today, rig.battery_kw) == (True, 2, -0.5)


async def test_control_resumes_after_a_dropout_without_a_write(rig):
    inverter = await rig.brand("sungrow")
    await rig.limited(2.0, 0.5)
    inverter.set_online(False)
    await rig.hand_back(240)
    inverter.set_online(True)
    await rig.run(4, 2)
    await rig.limited(2.0, 0.5)
    await rig.run(60)
    assert (rig.battery_kw, len(inverter.writes), notices(rig)) == (2.0, 3, [])


@pytest.mark.parametrize(
    ("power_kw", "solar_kw", "mode"),
    [
        (0.4, None, CommandKind.CEILING),
        (0.4, 1.8, CommandKind.CEILING),
        (2.4, 1.8, CommandKind.BATTERY),
        (0.0, 1.8, CommandKind.CEILING),
        (-0.5, 1.8, CommandKind.CEILING),
    ],
)
async def test_huawei_is_not_forced_below_its_harvest(rig, power_kw, solar_kw, mode):
    inverter = await rig.brand("huawei")
    await rig.limited(power_kw, 1.0)
    assert inverter.harvest_w(1800) == min(max(power_kw * 1000, 0), 1800)  # by night
    rig.hass.config.latitude, rig.solar_kw = -80.0, solar_kw  # the midnight sun
    await rig.limited(power_kw, 1.0)
    assert (rig.driver.command.mode, inverter.harvest_w(1800)) == (mode, 1800)
    assert rig.battery_kw == (power_kw if mode is CommandKind.BATTERY else min(power_kw, 0))
    await rig.hand_back()
    assert inverter.values == rig.found


@pytest.mark.parametrize("setup", ["solaredge", "solaredge_multi", "sungrow", "two numbers"])
async def test_a_second_command_does_not_trust_a_lowering_that_was_lost(rig, setup):
    inverter = await attach(rig, setup, daily_writes=1000, spacing_s=0, deadband_kw=0.02)
    inverter.swallowing.update(k for k, e in inverter.entities.items() if e.domain == "number")
    for power_kw in (1.0, 1.2, 1.4):
        await rig.limited(power_kw, 0.5)
        await rig.run(2, 2)
        assert rig.battery_kw <= power_kw


async def test_a_fresh_command_leaves_alone_a_cap_that_was_never_changed(rig):
    inverter = await rig.brand("givtcp")
    await rig.grid(0, 0.5)
    rig.driver.force_fresh_command()
    await rig.grid(0, 0.5)
    await rig.hand_back()
    assert inverter.values == rig.found
