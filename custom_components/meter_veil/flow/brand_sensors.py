"""The sensors and ratings that each known brand's integration offers beside its controls."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er

from ..const import CONF_CAPACITY_KWH, CONF_CHARGE_KW, CONF_DISCHARGE_KW, CONF_RESERVE_PERCENT
from ..outlook.lists import to_number
from ..readings.sensors import Role
from .energy_dashboard import PowerSensor

# To kW and kWh. Amperes and ampere hours are multiplied by a voltage.
_ENERGY = {"Wh": 0.001, "kWh": 1.0, "Ah": 0.001, "V": 1.0}
_POWER = {"W": 0.001, "kW": 1.0, "A": 0.001, "V": 1.0}
_PERCENT = {"%": 1.0}
_SERIAL = "[A-Z0-9]{10}"


@dataclass(frozen=True)
class BrandSensors:
    """Each key is a pattern for a translation key, or for the last word of a unique id.

    `-key` is positive for export or discharge, `key - key` is a pair, and `key * key` a product.
    """

    charge: str
    grid: str = ""
    battery: str = ""
    capacity: str = ""
    charge_limit: str = ""
    discharge_limit: str = ""
    reserve: str = ""
    solar: str = ""  # only where a forced power must stay above the harvest
    platform: str | None = None  # where the entities belong to no config entry


# By the key of the brand's profile.
BRAND_SENSORS = {
    "victron": BrandSensors(
        "system_dc_battery_soc",
        "grid_power",
        "system_dc_battery_power",
        "battery_installed_capacity * system_dc_battery_voltage",
        "system_ess_max_charge_power",
        "system_ess_max_inverter_power_limit",
        "system_ess_min_soc_limit",
    ),
    "sofar": BrandSensors(
        "battery_state_of_charge_total",
        "-active_power_pcc_total",
        "battery_power_total",
        "bat_config_capacity * bat_config_rated_battery_voltage",
        "bat_config_maximum_charge_current_limit * bat_config_rated_battery_voltage",
        "bat_config_maximum_discharge_current_limit * bat_config_rated_battery_voltage",
    ),
    "goodwe": BrandSensors("battery_soc", "-goodwe-active_power", "-pbattery1"),
    "solax": BrandSensors(
        "battery_capacity", "-measured_power", "battery_power_charge", "bms_battery_capacity"
    ),
    "huawei": BrandSensors(
        "storage_state_of_capacity",
        "-power_meter_active_power",
        "storage_charge_discharge_power",
        "storage_rated_capacity",
        "storage_maximum_charging_power",
        "storage_maximum_discharging_power",
        solar="input_power",
    ),
    "teslemetry": BrandSensors("percentage_charged", "grid_power", "-battery_power"),
    # Its inverter, meters and batteries all give their power the same key.
    "solaredge": BrandSensors(
        "state_of_energy",
        capacity="rated_energy",
        charge_limit="max_charge_power",
        discharge_limit="max_discharge_power",
    ),
    "solaredge_multi": BrandSensors(
        r"B\d_battery_soe",
        r"-M\d_ac_power",
        r"B\d_dc_power",
        r"B\d_max_energy",
        r"B\d_max_charge_power",
        r"B\d_max_discharge_power",
    ),
    "sungrow": BrandSensors(
        "sg_battery_level",
        "sg_meter_active_power",
        "-sg_battery_power",
        "uid_battery_capacity_high_precision",
        "sg_battery_max_charge_power",
        "sg_battery_max_discharge_power",
        platform="modbus",
    ),
    "sigenergy": BrandSensors(
        "plant_ess_soc",
        "plant_grid_sensor_active_power",
        "plant_ess_power",
        "plant_ess_rated_energy_capacity",
        "plant_ess_rated_charging_power",
        "plant_ess_rated_discharging_power",
    ),
    "fronius": BrandSensors(
        "state_of_charge",
        "power_grid_import - power_grid_export",
        "power_battery_charge - power_battery_discharge",
        "capacity_maximum",
    ),
    "marstek": BrandSensors(
        "battery_soc",
        battery="battery_power",
        capacity="battery_total_energy",
        charge_limit="max_charge_power",
        discharge_limit="max_discharge_power",
    ),
    "sonnen": BrandSensors(
        "state_battery_percentage_user",
        "-state_grid_inout",
        "-state_battery_inout",
        "battery_installed_capacity_usable",
    ),
    "deye": BrandSensors("battery", "grid_power", "-battery_power"),
    "zendure": BrandSensors("global_soc", battery="-bat_in_out", capacity="total_kwh"),
    # Without the inverter's serial number, these would also match "Target_SOC" and the like.
    "givtcp": BrandSensors(
        f"{_SERIAL}_SOC",
        f"-{_SERIAL}_Grid_Power",
        f"-{_SERIAL}_Battery_Power",
        f"{_SERIAL}_Battery_Capacity_kWh",
        f"{_SERIAL}_Invertor_Max_Bat_Rate",
        f"{_SERIAL}_Invertor_Max_Bat_Rate",
    ),
    "solis": BrandSensors(
        "inverter_battery_soc", "inverter_grid_power_net", "-inverter_battery_power_combined"
    ),
    # The control is on the meter's dongle, and each battery is a config entry of its own.
    "sessy": BrandSensors("", "sensor-totalpower"),
    # For this and the next, no source settles the sign of the battery's power.
    "alphaess": BrandSensors("soc_battery", "power_grid", capacity="battery_capacity_kwh"),
    "indevolt": BrandSensors("battery_soc", capacity="rated_capacity"),
    "growatt": BrandSensors(
        "battery_soc",
        "total_forward_power - total_reverse_power",
        "battery_charge_power - battery_discharge_power",
    ),
    "anker": BrandSensors(
        "battery_soc",
        "grid_import_power - grid_export_power",
        "battery_charging_power - battery_discharging_power",
        "rated_energy",
    ),
    "foxess": BrandSensors(
        "battery_soc", "grid_consumption - feed_in", "battery_charge - battery_discharge"
    ),
}


class BrandEntities:
    """Looks a brand's sensors up among the entities that share its control's config entry."""

    def __init__(self, hass: HomeAssistant, control: Mapping[str, Any]) -> None:
        self._row = row = BRAND_SENSORS.get(control.get("profile", ""), BrandSensors(""))
        self._device_id = control.get("device_id")
        entry_id = control.get("config_entry_id")
        self._live = [
            (entry, state)
            for entry in er.async_get(hass).entities.values()
            if entry.platform == row.platform or (entry_id and entry.config_entry_id == entry_id)
            if (state := hass.states.get(entry.entity_id))
        ]

    @property
    def state_of_charge(self) -> str | None:
        """The sensor of how full the battery is."""
        state = self._find(self._row.charge, _PERCENT)
        return state.entity_id if state else None

    def power(self, role: Role) -> PowerSensor | None:
        """Return the sensor of the grid's, the battery's or the panels' power."""
        row = self._row
        keys = {Role.GRID: row.grid, Role.BATTERY: row.battery, Role.SOLAR: row.solar}[role]
        halves = [self._find(key, ("W", "kW")) for key in keys.removeprefix("-").split(" - ")]
        if len(ids := [half.entity_id for half in halves if half]) < len(halves):
            return None
        return PowerSensor(ids[0], keys.startswith("-"), *ids[1:])

    @property
    def ratings(self) -> dict[str, float]:
        """What is known of the battery part. Brands show "no limit" as zero or less."""
        row = self._row
        found = {
            CONF_CAPACITY_KWH: self._product(row.capacity, _ENERGY),
            CONF_CHARGE_KW: self._product(row.charge_limit, _POWER),
            CONF_DISCHARGE_KW: self._product(row.discharge_limit, _POWER),
            CONF_RESERVE_PERCENT: self._product(row.reserve, _PERCENT),
        }
        return {key: round(value, 2) for key, value in found.items() if value > 0}

    def _product(self, keys: str, factors: Mapping[str, float]) -> float:
        states = [self._find(key, factors) for key in keys.split(" * ")]
        units = [state.attributes[ATTR_UNIT_OF_MEASUREMENT] for state in states if state]
        if len(units) < len(states) or (units[0] in ("A", "Ah")) != ("V" in units):
            return math.nan
        numbers = [to_number(state.state) for state in states if state]
        return math.prod(numbers) * math.prod(factors[unit] for unit in units)

    def _find(self, key: str, units: Collection[str]) -> State | None:
        """Return the one such entity. One of several batteries must not pass for the whole."""
        found = [
            (entry, state)
            for entry, state in self._live
            if key and state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) in units
            if _has_key(entry, key)
        ]
        own = [each for each in found if each[0].device_id == self._device_id] or found
        return own[0][1] if len(own) == 1 else None


def _has_key(entry: er.RegistryEntry, key: str) -> bool:
    if entry.translation_key is not None:
        return re.fullmatch(key, entry.translation_key) is not None
    return re.search(rf"(^|[_-]){key}($|-)", entry.unique_id) is not None
