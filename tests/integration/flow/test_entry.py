"""Making an entry, and changing it."""

import probatio
import pytest
from homeassistant.components.energy.data import async_get_manager
from homeassistant.config_entries import ConfigEntryState

from ..common import PARTS, add_entry, choose, part, set_budget, start, status
from ..house import BATTERY, CHARGE, GRID, HOUSE, SOLAR
from .user import begin, configure, reconfigure

OTHER = "input_number.other"
SECOND = {"control_number": {"entity_id": OTHER}, "sensors": {"state_of_charge": "sensor.second"}}
METER = {"stat_energy_from": "sensor.bought", "stat_energy_to": "sensor.sold", "stat_rate": GRID}


@pytest.fixture(autouse=True)
def more_entities(hass, house):
    house.show_setpoint(7, OTHER)
    hass.states.async_set("sensor.second", 50, {"unit_of_measurement": "%"})
    for name in ("bought", "sold"):
        hass.states.async_set(f"sensor.{name}", 7, {"unit_of_measurement": "kWh"})


async def set_dashboard(hass, **sources):
    sources = [{"type": kind, **source} for kind, source in sources.items()]
    (await async_get_manager(hass)).data = {"energy_sources": sources}


async def test_a_new_entry_holds_the_answers_and_starts_in_preview(hass, house):
    entry = (await begin(hass)).result["result"]
    assert {**entry.data, **entry.options} == PARTS | {"mode": "preview"}
    assert set(entry.data) == {"sensors", "control"}
    assert entry.state is ConfigEntryState.LOADED
    await house.run(60)
    assert hass.states.get("select.meter_veil_mode").state == "preview"
    assert house.writes == []


async def test_the_dashboard_fills_in_all_but_the_control_and_the_limits(hass, house):
    house.break_sensor(BATTERY, 470)
    hass.states.async_set("sensor.price", 21, {"unit_of_measurement": "ct/kWh"})
    await set_dashboard(
        hass,
        grid=METER | {"entity_energy_price": "sensor.price", "number_energy_price_export": 0.05},
        battery={"stat_rate": BATTERY, "stat_soc": CHARGE, "capacity": 9.5},
        solar={"stat_rate": SOLAR},
    )
    user = await begin(hass, "sensors")
    await user.submit()
    await user.submit(charge_kw=3, discharge_kw=4)
    await user.submit()
    await user.choose("prices_accept")
    await user.submit()
    entry = (await user.choose("start_preview")).result["result"]
    assert entry.data["sensors"] == part(
        "sensors",
        invert_battery_power=True,
        meter_import=["sensor.bought"],
        meter_export=["sensor.sold"],
    )
    assert entry.options["battery"]["capacity_kwh"] == 9.5
    assert entry.options["prices"] == {
        "import_price_entity": "sensor.price",
        "export_tariff": "0.05",
    }


async def test_half_a_dashboard_suggests_only_what_can_be_used(hass):
    await set_dashboard(hass, grid=METER | {"stat_energy_to": None}, solar={"stat_rate": SOLAR})
    user = await begin(hass, "sensors")
    assert user.suggested == {"grid_power": GRID, "solar_power": SOLAR}
    assert not user.field("house").options["collapsed"]


async def test_the_limits_start_empty_and_cannot_be_passed_over(hass):
    user = await begin(hass, "battery")
    keys = ("capacity_kwh", "charge_kw", "discharge_kw")
    assert all(type(k) is probatio.Optional for k in user.result["data_schema"].schema if k in keys)
    assert (await user.submit()).errors == dict.fromkeys(keys, "needed")


async def test_a_section_that_is_left_out_takes_its_defaults(hass):
    user = await begin(hass, "battery")
    limits = {"capacity_kwh": 10, "charge_kw": 4, "discharge_kw": 4}
    user.result = await user.manager.async_configure(user.result["flow_id"], limits)
    assert (await user.walk()).result["options"]["battery"] == part("battery", delay_s=5)


async def test_the_capacity_must_hold_the_stored_energy(hass, house):
    house.break_sensor(CHARGE, 12000, "Wh")
    user = await begin(hass, "battery")
    assert (await user.submit(**PARTS["battery"])).errors == {
        "capacity_kwh": "capacity_below_charge"
    }
    house.break_sensor(CHARGE, "unavailable")
    assert (await user.submit()).step == "prices"


async def test_a_limit_typed_in_watts_is_refused(hass):
    with pytest.raises(probatio.Invalid):
        await begin(hass, battery={"charge_kw": 800})


async def test_a_battery_that_exports_needs_the_export_register(hass):
    user = await begin(hass, "battery", sensors={"meter_import": ["sensor.bought"]})
    await user.submit(**part("battery", may_export=True))
    assert user.errors == {"connection": "export_unmetered"}


async def test_two_entries_need_two_batteries(hass, house):
    await add_entry(hass)
    user = await begin(hass, "control_number")
    assert (await user.submit(**PARTS["control"])).errors == {"base": "battery_taken"}
    await user.submit(entity_id=OTHER)
    assert (await user.submit(**PARTS["sensors"])).errors == {"state_of_charge": "battery_taken"}
    assert (await user.walk(**SECOND)).result["title"] == "Meter Veil 2"
    await house.run(30)
    assert hass.states.get("select.meter_veil_mode").state == "active"
    assert hass.states.get("select.meter_veil_2_mode").state == "preview"
    assert house.forced
    assert hass.states.get(OTHER).state == "7"


@pytest.mark.parametrize("differing", SECOND)
async def test_of_two_open_flows_for_one_battery_only_the_first_finishes(hass, differing):
    slow = await begin(hass, "privacy", **{differing: SECOND[differing]})
    await begin(hass)
    assert (await slow.walk()).result["reason"] == "already_configured"


async def test_reconfiguring_sensors_keeps_the_mode(hass, house):
    entry = await start(house)
    await set_dashboard(hass, grid=METER)
    user = await reconfigure(hass, entry, "sensors")
    assert user.suggested == PARTS["sensors"]
    await user.submit(battery_power=None, house_power=HOUSE)
    assert user.result["reason"] == "reconfigure_successful"
    assert entry.data["sensors"] == part("sensors", battery_power=None, house_power=HOUSE)
    house.break_sensor(BATTERY, "unavailable")
    await house.run(30)
    assert house.forced


async def test_a_new_control_releases_the_old_one_and_waits_in_preview(hass, house):
    entry = await start(house)
    assert house.forced
    user = await (await reconfigure(hass, entry, "control")).choose("control_number")
    assert (await user.submit(entity_id=OTHER)).result["reason"] == "reconfigured_to_preview"
    await house.run(30)
    assert not house.forced
    assert hass.states.get(OTHER).state == "7"
    assert entry.data["control"] == part("control", entity_id=OTHER)


@pytest.mark.parametrize(
    ("step", "changes"),
    [
        ("battery", {"fuse_kw": 5.75, "reserve_percent": 20}),
        ("prices", {"export_tariff": "0.05", "import_weekend_tariff": "0.1"}),
        ("privacy", {"policy": "adaptive", "budget_per_day": 1}),
    ],
)
async def test_options_change_one_part_and_reload(hass, house, step, changes):
    entry = await start(house)
    before, old = dict(entry.options), entry.runtime_data
    user = await configure(hass, entry, step)
    assert user.suggested == PARTS[step]
    await choose(hass, "mode", "off")
    await user.walk(**{step: changes})
    assert entry.options == before | {step: part(step, **changes), "mode": "off"}
    assert entry.runtime_data is not old
    assert status(hass) == "off"


async def test_options_show_what_the_controls_have_set(hass, house):
    entry = await start(house)
    await set_budget(hass, 0.75)
    assert (await configure(hass, entry, "privacy")).suggested["budget_per_day"] == 0.75


async def test_the_set_up_leads_through_the_check_to_active(hass, house):
    user = await begin(hass, "summary")
    flow_id, house.waits_for_tasks = user.result["flow_id"], False
    result = await user.manager.async_configure(flow_id, {"next_step_id": "start_check"})
    assert (result["type"], house.writes) == ("progress", [])
    await house.run(90, step_s=1)
    assert (await user.manager.async_configure(flow_id))["reason"] == "steering"
    assert hass.states.get("select.meter_veil_mode").state == "active"


async def test_closing_the_dialog_during_the_check_leaves_the_entry_in_preview(hass, house):
    user = await begin(hass, "summary")
    flow_id, house.waits_for_tasks = user.result["flow_id"], False
    await user.manager.async_configure(flow_id, {"next_step_id": "start_check"})
    await house.run(15, step_s=1)
    assert house.forced
    user.manager.async_abort(flow_id)
    await house.run(90, step_s=1)
    assert (status(hass), house.forced) == ("previewing", False)
