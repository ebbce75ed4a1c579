"""Integrations in Home Assistant's core, after their source in 2026.12."""

import importlib
import sys
from enum import IntEnum
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import MagicMock, patch

import probatio
from homeassistant import components
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import config_validation as cv

from .base import Inverter, Sensor, Switch


class Victron(Inverter):
    platform = "victron_gx"
    never_cleared = ("hub4_ac_grid_setpoint",)

    def declare(self):
        self.number("hub4_ac_grid_setpoint", None, -32767, 32767, device="hub4")
        self.number("hub4_max_charge_power", None, 0, 32767, device="hub4")
        self.number("system_ac_power_set_point", 30, -10000, 10000, 10)
        self.select("system_settings_dess_mode", "off", "auto_vrm", "buy", "sell", "node_red")
        self.select(
            "system_ess_mode",
            "phase_compensation_enabled",
            "phase_compensation_disabled",
            "external_control",
        )

    def forced_w(self, v, load_w):
        override = v["hub4_ac_grid_setpoint"]
        return (v["system_ac_power_set_point"] if override is None else override) - load_w


class Sofar(Inverter):
    """Runs core's own actions, with only the Modbus library replaced."""

    platform = "sofar"
    unworn = frozenset(
        f"passive_mode_{key}" for key in ("grid_power", "battery_power_min", "battery_power_max")
    )
    Action = IntEnum("Action", "FORCE_STANDBY RETURN_TO_PREVIOUS_MODE")

    def declare(self):
        self.select(
            "charger_use_mode", "self_use", "time_of_use", "timing_mode", "passive_mode",
            "peak_cut_mode", "off_grid_mode", "generator_mode", "feed_in_priority_mode",
        )  # fmt: skip
        for key, value, unit in [
            ("grid_power", 0, "W"),
            ("battery_power_min", -15000, "W"),
            ("battery_power_max", 15000, "W"),
            ("timeout", 0, "s"),
            ("timeout_action", "force_standby", None),
        ]:
            self.add(
                Sensor, f"passive_mode_{key}", value, enabled=False, native_unit_of_measurement=unit
            )

    def register_actions(self):
        async def write_power(grid, low, high):
            assert low <= high
            await self.write(
                passive_mode_grid_power=grid,
                passive_mode_battery_power_min=low,
                passive_mode_battery_power_max=high,
            )
            self.run_for(self.values["passive_mode_timeout"])

        async def write_timeout(seconds, action):
            await self.write(
                passive_mode_timeout=seconds, passive_mode_timeout_action=action.name.lower()
            )
            self.run_for(seconds)

        async def refresh():
            pass

        passive = SimpleNamespace(async_write_power=write_power, async_write_timeout=write_timeout)
        self.entry.runtime_data = SimpleNamespace(
            served_components={"passive"},
            readings=SimpleNamespace(device=SimpleNamespace(passive=passive)),
            settings=SimpleNamespace(async_request_refresh=refresh),
        )
        self.mark_loaded()
        self._core_services().async_setup_services(self.hass)

    def _core_services(self):
        package = "homeassistant.components.sofar"
        folder = Path(components.__file__).parent / "sofar"
        library = MagicMock(PassiveModeTimeoutAction=self.Action, ModbusError=OSError)
        libraries = ("modbus_connection", "sofar_modbus", "sofar_modbus.modern.enums")
        modules = dict.fromkeys((*libraries, f"{package}.coordinator"), library)
        modules[package] = SimpleNamespace(__path__=[str(folder)], __spec__=None)
        modules[f"{package}.const"] = SimpleNamespace(DOMAIN="sofar")
        with patch.dict(sys.modules, modules):
            return importlib.import_module(f"{package}.services")

    def forced_w(self, v, load_w):
        if v["charger_use_mode"] != "passive_mode":
            return None
        if v["passive_mode_timeout"] and not self.running:
            return 0 if v["passive_mode_timeout_action"] == "force_standby" else None
        wanted_w = max(v["passive_mode_grid_power"] - load_w, v["passive_mode_battery_power_min"])
        return min(wanted_w, v["passive_mode_battery_power_max"])


class SolarEdge(Inverter):
    platform = "solaredge_modbus"

    def declare(self):
        modes = (
            "solar_only", "charge_from_clipped_solar", "charge_from_solar",
            "charge_from_solar_and_grid", "discharge_to_maximize_export",
            "discharge_to_minimize_import",
        )  # fmt: skip
        own = "maximize_self_consumption"
        self.select(
            "storage_control_mode", own, "disabled", "time_of_use", "backup_only", "remote_control"
        )
        self.select(
            "storage_ac_charge_policy",
            "disabled",
            "always",
            "fixed_energy_limit",
            "percent_of_production",
        )
        self.select("storage_default_mode", *modes, own)
        self.select("storage_command_mode", own, *modes)
        self.number("charge_limit", 5000, 0, 1_000_000)
        self.number("discharge_limit", 5000, 0, 1_000_000)

    def accept(self, changes):
        super().accept(changes)
        if "storage_command_mode" in changes:
            self.run_for(3600)

    def forced_w(self, v, load_w):
        if v["storage_control_mode"] != "remote_control":
            return None
        from_grid = v["storage_ac_charge_policy"] == "always"
        return {
            "solar_only": 0,
            "charge_from_solar_and_grid": v["charge_limit"] if from_grid else 0,
            "discharge_to_maximize_export": -v["discharge_limit"],
            "maximize_self_consumption": min(
                max(-load_w, -v["discharge_limit"]), v["charge_limit"]
            ),
        }[v["storage_command_mode" if self.running else "storage_default_mode"]]


class Fronius(Inverter):
    platform = "fronius"
    step_w = 64

    def unique_id(self, key):
        return f"12345-modbus-{key}"

    def declare(self):
        for way in ("charge", "discharge"):
            self.number(f"battery_{way}_power_limit", 100, -100, 100, unit="%")
            self.add(Switch, f"battery_{way}_power_limit_enabled", False)
        self.number("ac_power_limit", 100, 0, 100, unit="%")
        self.add(Switch, "battery_grid_charging", False)
        self.add(Sensor, "battery_power_limit_reference", 6400, native_unit_of_measurement="W")

    @staticmethod
    def _limits(v):
        keys = (f"battery_{way}_power_limit" for way in ("charge", "discharge"))
        return [v[key] if v[f"{key}_enabled"] else 100 for key in keys]

    def accept(self, changes):
        if sum(self._limits(self.values | changes)) < 0:
            raise ServiceValidationError("battery_limits_conflict")
        super().accept(changes)

    def forced_w(self, v, load_w):
        charge_w, discharge_w = (percent * 64 for percent in self._limits(v))
        power_w = min(max(-load_w, -discharge_w), charge_w)
        return power_w if v["battery_grid_charging"] else min(power_w, max(-load_w, 0))


class Teslemetry(Inverter):
    """The two actions came after the release that the tests run on."""

    platform = "teslemetry"
    dispatched_w = 0

    def unique_id(self, key):
        return f"123456-{key}"

    def declare(self):
        self.select("default_real_mode", "self_consumption", "autonomous", "backup")

    def register_actions(self):
        async def act(call):
            if call.data["device_id"] != self.devices["inverter"]:
                raise HomeAssistantError("invalid_device")
            await self.write(dispatch=(call.data.get("power"), call.data.get("duration", 0)))

        site = {probatio.Required("device_id"): cv.string}
        dispatch = {
            probatio.Required("power"): probatio.All(
                probatio.Coerce(int), probatio.Range(min=-100000, max=100000)
            ),
            probatio.Required("duration"): probatio.All(
                cv.positive_int, probatio.Range(min=1, max=86400)
            ),
        }
        register = self.hass.services.async_register
        register(self.platform, "dispatch_battery_power", act, probatio.Schema(site | dispatch))
        register(self.platform, "resume_battery_operation", act, probatio.Schema(site))

    def accept(self, changes):
        self.dispatched_w, seconds = changes["dispatch"]
        self.run_for(seconds)

    def forced_w(self, v, load_w):
        return -self.dispatched_w if self.running else None


class Indevolt(Inverter):
    """Its actions switch the mode by themselves, and it shows each write before any poll."""

    platform = "indevolt"
    echoes = True
    command_w = 0

    def declare(self):
        self.select(
            "energy_mode", "self_consumed_prioritized", "real_time_control",
            "charge_discharge_schedule",
        )  # fmt: skip
        self.number("discharge_limit", 12, 0, 100, unit="%")

    def register_actions(self):
        async def act(call):
            if call.data["device_id"] != [self.devices["inverter"]]:
                raise ServiceValidationError("no_matching_target_entries")
            if call.data["target_soc"] < self.values["discharge_limit"]:
                raise ServiceValidationError("soc_below_emergency")
            sign = 1 if call.service == "charge" else -1
            await self.write(energy_mode="real_time_control", realtime=sign * call.data["power"])

        def whole(most):
            return probatio.All(probatio.Coerce(int), probatio.Range(min=0, max=most))

        fields = {
            "device_id": probatio.All(cv.ensure_list, [cv.string]),
            "target_soc": whole(100),
            "power": whole(10800),
        }
        for name in ("charge", "discharge"):
            schema = probatio.Schema(fields, required=True)
            self.hass.services.async_register(self.platform, name, act, schema)

    def accept(self, changes):
        self.command_w = changes.get("realtime", self.command_w)
        super().accept({key: value for key, value in changes.items() if key != "realtime"})

    def forced_w(self, v, load_w):
        return self.command_w if v["energy_mode"] == "real_time_control" else None
