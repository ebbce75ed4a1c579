"""Every brand against its stand-in."""

import json
import time

import pytest

from custom_components.meter_veil.drivers.config import read_config
from custom_components.meter_veil.drivers.profiles import PROFILES
from custom_components.meter_veil.engine.model.clock import MeterClock
from custom_components.meter_veil.engine.model.command import CommandKind
from custom_components.meter_veil.engine.model.meter import Meter
from custom_components.meter_veil.engine.model.request import Request, RequestKind
from custom_components.meter_veil.engine.model.settings import Settings
from custom_components.meter_veil.engine.model.signals import Flow
from custom_components.meter_veil.engine.tracker import Tracker

from .rig import BATTERY, raises
from .setups import build
from .standins import BRANDS

CEILINGS = ["deye", "givtcp"]
CHARGE_ONLY = [*CEILINGS, "anker"]
FORCED = [key for key in BRANDS if key not in CHARGE_ONLY]
TIMED = [key for key, profile in PROFILES.items() if profile.lasts_s]
UNSPARING = {"daily_writes": 100_000, "spacing_s": 0, "deadband_kw": 0.02}


def assert_restored(rig):
    assert not rig.inverter.differences(rig.found)
    assert not rig.driver.in_control
    rig.inverter.load_w = 1234
    assert rig.battery_kw == pytest.approx(-1.234, abs=0.031)


def test_every_profile_has_a_stand_in():
    assert BRANDS.keys() == PROFILES.keys()


@pytest.mark.parametrize("brand", FORCED)
async def test_the_meter_follows_the_request_and_hand_back_restores(rig, brand):
    await rig.brand(brand, **UNSPARING)
    json.dumps(rig.config)
    settings = Settings(BATTERY, MeterClock(), 0.2)
    meter, clock = Meter(settings.clock), settings.clock
    tracker = Tracker(settings, meter)
    loads_kw = [0.31, 0.33, 1.87, 1.9, 0.42, 0.95, 0.27]
    stored_kwh, turn_s = 5.0, 60
    for level_kw in (2.0, 0.0, 0.6, 0.0, 1.2):
        import_kwh = export_kwh = 0.0
        for turn in range(clock.interval_s // turn_s):
            now_s, load_kw = time.time(), loads_kw[turn % len(loads_kw)]
            request = Request(RequestKind.LEVEL, level_kw * clock.hours)
            rig.inverter.load_w = load_kw * 1000
            await rig.driver.async_apply(
                tracker.setpoint(request, now_s, load_kw, stored_kwh, turn_s)
            )
            told_kw = rig.driver.command.battery_kw(load_kw)
            assert told_kw == pytest.approx(rig.battery_kw, abs=rig.inverter.rounds_w / 1000 + 1e-9)
            grid_kw = load_kw + rig.battery_kw
            import_kwh += max(grid_kw, 0) * turn_s / 3600
            export_kwh += max(-grid_kw, 0) * turn_s / 3600
            stored_kwh += BATTERY.stored_change_kwh(rig.battery_kw * turn_s / 3600)
            list(meter.add(Flow(now_s, now_s + turn_s, grid_kw, load_kw, stored_kwh)))
            await rig.wait(turn_s)
        assert import_kwh == pytest.approx(level_kw * clock.hours, abs=0.005)
        assert export_kwh < 1e-9
    await rig.hand_back()
    assert_restored(rig)


@pytest.mark.parametrize("brand", BRANDS)
@pytest.mark.parametrize("last_kw", [2.0, 0.0, -1.5])
async def test_a_crash_is_undone_once_the_inverter_is_back(rig, brand, last_kw):
    inverter = await rig.brand(brand, **UNSPARING)
    for power_kw in (1.0, -0.5, last_kw):
        await rig.wait(5)
        await rig.limited(power_kw, 2.0)
        if brand != "anker" or power_kw > 0:
            assert rig.battery_kw == pytest.approx(power_kw, abs=inverter.step_w / 1000)
    inverter.set_online(False)
    await rig.restart()
    await rig.wait(30)
    assert rig.driver.in_control
    inverter.set_online(True)
    await rig.run(40)
    assert_restored(rig)


@pytest.mark.parametrize("brand", BRANDS)
async def test_no_write_on_the_way_exports_or_overshoots(rig, brand):
    inverter = await rig.brand(brand, **UNSPARING)
    for power_kw in (2.5, -0.3, 2.4, 0.0, -0.4, 0.2, -0.1, 2.5):
        await rig.limited(power_kw, 0.4)
    await rig.grid(0, 0.4)
    await rig.limited(-0.2, 0.4)
    await rig.hand_back()
    assert min(inverter.seen_w) >= -400
    assert max(inverter.seen_w) <= 2500


@pytest.mark.parametrize("brand", BRANDS)
async def test_zero_import_needs_no_writes_and_ends_at_the_reserve(rig, brand):
    inverter = await rig.brand(brand)
    await rig.limited(0, 0.5)
    await rig.wait(60)
    await rig.grid(0, 0.5)
    inverter.writes.clear()
    for load_kw in (0.2, 2.1, -1.0, 0.7):
        await rig.wait(3000)
        await rig.grid(0, load_kw)
        assert rig.battery_kw == pytest.approx(-load_kw)
    # In RAM, a target of zero is renewed like any other.
    assert (inverter.writes == []) is (brand not in ("sofar", "solis"))
    await rig.limited(0, 0.7)
    assert rig.battery_kw == inverter.rest_w / 1000
    await rig.hand_back()
    assert_restored(rig)


@pytest.mark.parametrize("brand", TIMED)
async def test_a_timed_command_is_kept_alive_and_lapses_without_us(rig, brand):
    await rig.brand(brand)
    turn_s = PROFILES[brand].lasts_s / 11
    for _ in range(30):
        await rig.limited(2.0, 0.5)
        await rig.wait(turn_s)
        assert rig.battery_kw == 2.0
    await rig.wait(12 * turn_s)
    assert rig.battery_kw == -0.5


@pytest.mark.parametrize("brand", BRANDS)
async def test_the_default_allowance_holds_through_a_restless_day(rig, brand):
    inverter = await rig.brand(brand)
    for turn in range(60):
        try:
            await rig.limited((2.0, -1.0, 0.0)[turn % 3], 1.5)
        except Exception as error:
            assert error.translation_key == "allowance_spent"  # noqa: PT017
            await rig.run(30)
            assert_restored(rig)
        if turn % 7 == 0:
            await rig.hand_back()
        await rig.wait(600)
    await rig.hand_back()
    assert rig.driver.writes_today == len(inverter.wearing_writes) > 0
    assert (rig.driver.writes_today > 27) == (brand in ("victron", "solax", "zendure", "solis"))


@pytest.mark.parametrize("brand", CEILINGS)
async def test_an_entry_with_only_the_cap_holds_the_battery_back_and_never_charges(rig, brand):
    inverter, config = await build(rig.hass, brand)
    roles = {r: each for r, each in config["entities"].items() if r in ("discharge", "voltage")}
    await rig.attach(inverter, config | {"entities": roles} | UNSPARING)
    assert read_config(rig.config)[0].battery is None
    await rig.grid(0.8, 2.0)
    assert rig.driver.command.mode is CommandKind.CEILING
    assert -1.2 <= rig.battery_kw < -1.2 + inverter.step_w / 1000
    await rig.wait(100)
    await rig.grid(0.8, 2.0)
    assert len(inverter.writes) == 1
    await rig.grid(2.0, 0.5)
    assert rig.battery_kw == rig.driver.command.power_kw == 0
    await rig.restart()
    await rig.run(10)
    assert_restored(rig)


async def test_a_ceiling_is_never_raised_above_the_owners(rig):
    inverter = await rig.brand("deye")
    inverter.meddle(battery_max_discharging_current=20)
    await rig.grid(0.1, 2.5)
    assert inverter.writes == []


async def test_amperes_need_the_voltage(rig):
    inverter = await rig.brand("deye")
    inverter.meddle(battery_voltage=None)
    with raises("entity_unavailable"):
        await rig.grid(0.5, 2.0)


async def test_victron_refuses_dynamic_ess_and_never_writes_the_stored_setpoint(rig):
    inverter = await rig.brand("victron")
    await rig.grid(2, 1)
    inverter.meddle(system_settings_dess_mode="auto_vrm", system_ac_power_set_point=None)
    with raises("setting_conflicts"):
        await rig.grid(2, 1)
    assert inverter.writes == [{"hub4_ac_grid_setpoint": 2000}, {"hub4_ac_grid_setpoint": 0}]


async def test_a_value_found_outside_the_range_is_restored_to_its_end(rig):
    inverter = await rig.brand("sigenergy")
    inverter.meddle(plant_ess_max_charging_limit=4294967.295)
    await rig.limited(1, 1)
    await rig.hand_back()
    assert inverter.values["plant_ess_max_charging_limit"] == 100
    assert not rig.driver.in_control


async def test_a_setting_that_appears_late_is_waited_for_and_saved(rig):
    inverter = await rig.brand("solaredge_multi")
    inverter.lags = True
    rig.hass.loop.call_later(8, lambda: (setattr(inverter, "lags", False), inverter.poll()))
    task, _ = await rig.finish(rig.limited(2, 1))
    task.result()
    await rig.run(5, 5)
    await rig.limited(2, 1)
    assert rig.battery_kw == 2
    await rig.hand_back()
    assert_restored(rig)


async def test_a_setting_that_never_appears_ends_the_take_over(rig):
    inverter = await rig.brand("solaredge_multi")
    inverter.lags = True
    task, _ = await rig.finish(rig.limited(2, 1))
    with raises("entity_unavailable"):
        task.result()
    assert_restored(rig)


async def test_a_charge_starts_with_its_mode_if_its_power_is_only_repeated(rig):
    inverter = await rig.brand("anker", **UNSPARING)
    await rig.limited(2.0, 0.5)
    await rig.grid(0, 0.5)
    await rig.run(20)
    accept, started_s = inverter.accept, time.time()

    def accept_slowly(changes):
        rig.freezer.tick(2)
        accept(changes)

    inverter.accept = accept_slowly
    await rig.limited(2.0, 0.5)
    assert (time.time() - started_s, rig.driver.sent[0]) == (4, started_s)


async def test_a_command_is_told_while_its_write_is_under_way_and_so_is_its_end(rig):
    inverter = await rig.brand("sungrow", **UNSPARING)
    accept, told = inverter.accept, []

    def accept_and_look(changes):
        accept(changes)
        told.append((inverter.battery_w(), rig.driver.sent and rig.driver.sent[1].power_kw))

    inverter.accept = accept_and_look
    await rig.limited(2.0, 0.5)
    assert [sent_kw for _, sent_kw in told] == [None, None, told[-1][0] / 1000]
    await rig.run(20)
    await rig.driver.async_hand_back()
    assert rig.driver.sent[0] == time.time()
    assert rig.driver.sent[1].forces_nothing
