"""The short way, what is filled in, and powers that cannot add up."""

from unittest.mock import patch

import numpy as np
import pytest
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.meter_veil.drivers.profiles import PROFILES
from custom_components.meter_veil.engine.model.curve import Curve
from custom_components.meter_veil.flow import estimates
from custom_components.meter_veil.flow.brand_sensors import BRAND_SENSORS, BrandEntities
from custom_components.meter_veil.flow.energy_dashboard import PowerSensor
from custom_components.meter_veil.readings.sensors import Role
from tests.drivers.standins import BRANDS

from ..common import PARTS
from ..house import BATTERY, GRID, HOUSE, SOLAR
from .test_entry import set_dashboard
from .user import begin

pytestmark = pytest.mark.usefixtures("house")

VICTRON = {
    "system_dc_battery_soc": (64, "%"),
    "grid_power": (1630, "W"),
    "system_dc_battery_power": (1200, "W"),
    "battery_installed_capacity": (200, "Ah"),
    "system_dc_battery_voltage": (51.2, "V"),
    "system_ess_max_charge_power": (3000, "W"),
    "system_ess_max_inverter_power_limit": (-1, "W"),
    "system_ess_min_soc_limit": (20, "%"),
}
SOFAR = {
    "battery_state_of_charge_total": (64, "%"),
    "active_power_pcc_total": (-0.43, "kW"),
    "battery_power_total": (0, "kW"),
}


def add_sensors(hass, entry, sensors, translated=True):
    for key, (value, unit) in sensors.items():
        entity = er.async_get(hass).async_get_or_create(
            "sensor",
            entry.domain,
            key,
            config_entry=entry,
            suggested_object_id=key,
            translation_key=key if translated else None,
        )
        hass.states.async_set(entity.entity_id, value, {"unit_of_measurement": unit})


async def home_with(hass, brand, sensors, price=0.3, **start):
    inverter = await BRANDS[brand](hass).start(**start)
    add_sensors(hass, inverter.entry, sensors)
    await set_dashboard(hass, grid={"number_energy_price": price})
    return inverter


async def test_victron_needs_no_answer_but_how_to_start(hass):
    hass.config.country = "NL"
    inverter = await home_with(hass, "victron", VICTRON)
    user = await begin(hass, "home")
    assert (await user.submit()).step == "summary"
    assert user.placeholders["live"] == "importing 1.6 kW, battery charging at 1.2 kW, 64% full"
    assert user.placeholders["targets"] == "hub4&#95;ac&#95;grid&#95;setpoint"
    entry = (await user.choose("start_preview")).result["result"]
    assert entry.entry_id in user.placeholders["card"]
    battery, privacy = entry.options["battery"], entry.options["privacy"]
    limits = [battery[k] for k in ("capacity_kwh", "charge_kw", "discharge_kw", "reserve_percent")]
    assert limits == [10.24, 3, 3, 20]
    assert (privacy["interval_minutes"], privacy["budget_per_day"]) == ("15", 0.3)
    assert (entry.options["mode"], inverter.writes) == ("preview", [])


async def test_sofar_gets_its_sign_and_its_entities_enabled_only_at_the_end(hass):
    inverter = await home_with(hass, "sofar", SOFAR, enable_all=False)
    registered = er.async_get(hass).entities.values

    user = await begin(hass, "home")
    assert (await user.submit()).errors == {"capacity_kwh": "needed", "charge_kw": "needed"}
    await user.submit(capacity_kwh=10, charge_kw=4)
    assert user.placeholders["live"] == "importing 430 W, battery at rest, 64% full"
    assert "enable 5 entities" in user.placeholders["notes"]
    assert sum(entity.disabled for entity in registered()) == 5
    await user.choose("start_preview")
    assert not any(e.disabled for e in registered() if e.platform == inverter.platform)
    inverter.mark_loaded(False)


async def test_only_what_is_unknown_or_wrong_is_asked(hass):
    await home_with(hass, "victron", VICTRON | {"grid_power": (-1630, "W")}, price=None)
    user = await begin(hass, "sensors")
    assert user.errors == {"base": "powers_disagree"}
    assert user.placeholders["subject"] == "exporting 1.6 kW, battery charging at 1.2 kW"
    assert (await user.submit(invert_grid_power=True)).step == "prices"
    await user.submit(import_tariff="00:00=21,06:00=84")
    await user.choose("prices_accept")
    assert (user.step, user.suggested["budget_per_day"]) == ("home", 68)


async def test_a_change_leads_back_to_the_summary(hass):
    await home_with(hass, "victron", VICTRON)
    user = await (await begin(hass, "home")).submit()
    await (await user.choose("change")).choose("battery")
    assert (await user.submit(capacity_kwh=8)).step == "summary"
    await (await (await user.choose("change")).choose("control")).choose("control_number")
    assert (await user.submit(**PARTS["control"])).step == "sensors"


@pytest.mark.parametrize(
    ("watts", "solar_w", "more", "is_refused"),
    [
        ({GRID: 0, BATTERY: 600}, None, {}, True),
        ({GRID: 0, BATTERY: 600}, None, {"unmeasured_source": True}, False),
        ({GRID: 0, BATTERY: 600}, 1000, {}, False),
        ({GRID: -2000, BATTERY: 600}, 1000, {}, True),
        ({GRID: -50, BATTERY: 20}, None, {}, False),
        ({GRID: 2400, BATTERY: -2000, HOUSE: 400}, None, {"house_power": HOUSE}, True),
        ({GRID: 7400, BATTERY: 0, HOUSE: 400}, None, {"house_power": HOUSE}, False),
        ({GRID: 400, BATTERY: 0, HOUSE: -400}, None, {"house_power": HOUSE}, True),
    ],
)
async def test_powers_that_cannot_add_up_are_refused(hass, house, watts, solar_w, more, is_refused):
    for entity_id, value in (watts | {SOLAR: solar_w}).items():
        house.break_sensor(entity_id, value)
    await set_dashboard(hass, grid={}, **({"solar": {"stat_rate": SOLAR}} if solar_w else {}))
    user = await begin(hass, "sensors")
    await user.submit(**PARTS["sensors"], solar_power=None, **more)
    assert user.errors == ({"base": "powers_disagree"} if is_refused else {})


@pytest.mark.parametrize(("hour", "is_refused"), [(20, False), (8, True)])  # in California
async def test_unknown_panels_explain_an_export_only_by_day(hass, house, hour, is_refused):
    house.freezer.tick(3600 * hour)
    house.break_sensor(GRID, -2000)
    user = await begin(hass, "sensors")
    assert bool((await user.submit(**PARTS["sensors"])).errors) is is_refused


async def test_the_budget_follows_the_use(hass, house):
    edges_s = house.now_s + 3600 * np.arange(-48, 1.0)
    history = Curve.from_edges(edges_s, np.full(48, 1.25))
    with patch.object(estimates, "async_net_load_history", return_value=history):
        user = await begin(hass, "privacy", prices={"import_tariff": "0.2"})
    assert user.suggested["budget_per_day"] == 0.6


def test_every_row_is_of_a_profile():
    assert BRAND_SENSORS.keys() <= PROFILES.keys()


@pytest.mark.parametrize(
    ("brand", "ids", "power"),
    [
        (
            "goodwe",
            ["goodwe-active_power-SN", "goodwe-meter_active_power-SN"],
            PowerSensor("sensor.goodwe_active_power_sn", True),
        ),
        (
            "solaredge_multi",
            ["SN_M1_ac_power", "SN_ac_power"],
            PowerSensor("sensor.sn_m1_ac_power", True),
        ),
        ("solaredge_multi", ["SN_M1_ac_power", "SN_M2_ac_power"], None),
        (
            "fronius",
            ["SN-power_grid_import", "SN-power_grid_export"],
            PowerSensor("sensor.sn_power_grid_import", False, "sensor.sn_power_grid_export"),
        ),
        ("fronius", ["SN-power_grid_import"], None),
        (
            "givtcp",
            ["GivTCP_CE2201G123_Grid_Power", "GivTCP_CE2201G123_Battery_to_Grid_Power"],
            PowerSensor("sensor.givtcp_ce2201g123_grid_power", True),
        ),
    ],
)
async def test_a_sensor_is_taken_only_if_it_is_the_one(hass, brand, ids, power):
    entry = MockConfigEntry(domain="brand")
    entry.add_to_hass(hass)
    add_sensors(hass, entry, dict.fromkeys(ids, (5, "W")), translated=False)
    control = {"profile": brand, "config_entry_id": entry.entry_id}
    assert BrandEntities(hass, control).power(Role.GRID) == power


async def test_huawei_gets_the_solar_sensor_without_which_it_cannot_charge_by_day(hass):
    sensors = {
        "storage_state_of_capacity": (64, "%"),
        "power_meter_active_power": (0, "W"),
        "storage_charge_discharge_power": (900, "W"),
        "input_power": (1300, "W"),
    }
    await home_with(hass, "huawei", sensors)
    user = await (await begin(hass, "home")).submit(capacity_kwh=10, charge_kw=4)
    assert "panels making 1.3 kW" in user.placeholders["live"]
    await (await user.choose("change")).choose("sensors")
    await user.submit()
    entry = (await user.choose("start_preview")).result["result"]
    assert entry.data["sensors"]["solar_power"] == "sensor.input_power"
