"""Custom integrations that are commanded through entities, after their source."""

import math
from types import MappingProxyType

from .base import Button, Inverter, Sensor, Switch


class GoodWe(Inverter):
    """Its two entities are never read again after the start."""

    platform = "goodwe"
    echoes = True
    step_w = 100

    def unique_id(self, key):
        return f"goodwe-{key}-SN1"

    def declare(self):
        self.select(
            "ems_mode", "auto", "charge_pv", "discharge_pv", "import_ac", "export_ac", "conserve",
            "off_grid", "battery_standby", "buy_power", "sell_power", "charge_battery",
            "discharge_battery",
        )  # fmt: skip
        self.number("ems_power_limit", 0, 0, 10000, 100, device_class="power")

    def forced_w(self, v, load_w):
        power_w = int(v["ems_power_limit"])
        return {
            "auto": None,
            "conserve": max(-load_w, 0),
            "battery_standby": 0,
            "buy_power": power_w - load_w,
            "sell_power": -power_w - load_w,
            "charge_battery": power_w,
            "discharge_battery": -power_w,
        }[v["ems_mode"]]


class SolaX(Inverter):
    platform = "solax_modbus"
    translated = False
    step_w = 100
    follows_after_s = 5  # its integration works out the power at each poll

    def declare(self):
        modes = (
            "Power Control", "Grid Control", "Battery Control", "Self Use", "Feedin Priority",
            "No Discharge",
        )  # fmt: skip
        self.select("remotecontrol_power_control", "Disabled", *(f"Enabled {m}" for m in modes))
        self.select("charger_use_mode", "Self Use Mode", "Feedin Priority", "Back Up Mode")
        self.number("remotecontrol_active_power", 0, -30000, 30000, 100)
        self.number("remotecontrol_duration", 20, 0, 28800, unit="s")
        self.number("remotecontrol_autorepeat_duration", 0, 0, 172800, unit="s")
        self.number("remotecontrol_import_limit", 20000, 0, 30000, 100)
        self.add(Button, "remotecontrol_trigger")

    def accept(self, changes):
        super().accept(changes)
        if "remotecontrol_trigger" in changes:
            v = self.values
            is_on = v["remotecontrol_power_control"] != "Disabled"
            self.run_for(v["remotecontrol_autorepeat_duration"] * is_on)

    def forced_w(self, v, load_w):
        power_w = v["remotecontrol_active_power"]
        modes = {"Enabled Grid Control": power_w - load_w, "Enabled Battery Control": power_w}
        return modes.get(v["remotecontrol_power_control"]) if self.running else None


class SolarEdgeMulti(Inverter):
    platform = "solaredge_modbus_multi"
    translated = False

    def declare(self):
        own = "Maximize Self Consumption"
        modes = (
            "Solar Power Only (Off)", "Charge from Clipped Solar Power", "Charge from Solar Power",
            "Charge from Solar Power and Grid", "Discharge to Maximize Export",
            "Discharge to Minimize Import",
        )  # fmt: skip
        self.select(
            "storage_control_mode", own, "Disabled", "Time of Use", "Backup Only", "Remote Control"
        )
        self.select(
            "ac_charge_policy",
            "Disabled",
            "Always Allowed",
            "Fixed Energy Limit",
            "Percent of Production",
        )
        self.select("storage_default_mode", *modes, own)
        self.select("storage_command_mode", own, *modes)
        self.number("storage_ac_charge_limit", 0, 0, 100, unit="kWh")
        self.number("storage_command_timeout", 600, 0, 86400, unit="s")
        self.number("storage_charge_limit", 5000, 0, 1_000_000)
        self.number("storage_discharge_limit", 5000, 0, 1_000_000)

    def offers(self, key):
        always = key in ("storage_control_mode", "ac_charge_policy")
        return always or self.shown["storage_control_mode"] == "Remote Control"

    def accept(self, changes):
        super().accept(changes)
        if "storage_command_mode" in changes:
            self.run_for(self.values["storage_command_timeout"])

    def forced_w(self, v, load_w):
        if v["storage_control_mode"] != "Remote Control":
            return None
        charge_w, discharge_w = v["storage_charge_limit"], v["storage_discharge_limit"]
        from_grid = v["ac_charge_policy"] == "Always Allowed"
        return {
            "Solar Power Only (Off)": 0,
            "Charge from Solar Power and Grid": charge_w if from_grid else 0,
            "Discharge to Maximize Export": -discharge_w,
            "Maximize Self Consumption": min(max(-load_w, -discharge_w), charge_w),
        }[v["storage_command_mode" if self.running else "storage_default_mode"]]


class Sungrow(Inverter):
    platform = "template"
    translated = has_device = False
    step_w = 100
    ending = ""

    def unique_id(self, key):
        return f"uid_{key}{self.ending}"

    def declare(self):
        self.select(
            "ems_mode", "Self-consumption mode (default)", "Forced mode", "External EMS", "VPP"
        )
        self.select(
            "battery_forced_charge_discharge", "Stop (default)", "Forced charge", "Forced discharge"
        )
        self.number("battery_forced_charge_discharge_power", 4200, 0, 5000, 100)
        self.number("battery_max_charge_power", 5000, 10, 5000, 100)

    def forced_w(self, v, load_w):
        if v["ems_mode"] != "Forced mode":
            return None
        signs = {"Stop (default)": 0, "Forced charge": 1, "Forced discharge": -1}
        sign = signs[v["battery_forced_charge_discharge"]]
        return sign * v["battery_forced_charge_discharge_power"]


class Sigenergy(Inverter):
    platform = "sigen"
    translated = False

    def fail_a_poll(self):
        """A failed read is shown as off and 0, and the entities stay available."""
        self.shown |= {key: 0.0 for key in self.shown if key.endswith("_limit")}
        self.shown["plant_remote_ems_enable"] = False
        self.show()

    def unique_id(self, key):
        return f"01ENTRY_sigen_plant_{key}"

    def declare(self):
        self.add(Switch, "plant_remote_ems_enable", False, enabled=False)
        self.select(
            "plant_remote_ems_control_mode", "PCS Remote Control", "Standby",
            "Maximum Self Consumption", "Command Charging (Grid First)",
            "Command Charging (PV First)", "Command Discharging (PV First)",
            "Command Discharging (ESS First)", "V2G", "Unknown", enabled=False,
        )  # fmt: skip
        for way in ("charging", "discharging"):
            self.number(f"plant_ess_max_{way}_limit", 8.0, 0, 100, 0.001, "kW", enabled=False)

    def offers(self, key):
        return key != "plant_remote_ems_control_mode" or self.shown["plant_remote_ems_enable"]

    def forced_w(self, v, load_w):
        mode = v["plant_remote_ems_control_mode"]
        charge_w = v["plant_ess_max_charging_limit"] * 1000
        discharge_w = v["plant_ess_max_discharging_limit"] * 1000
        if not v["plant_remote_ems_enable"] or mode == "Maximum Self Consumption":
            return min(max(-load_w, -discharge_w), charge_w)
        if mode.startswith("Command"):
            return charge_w if "Charging" in mode else -discharge_w
        return 0


class Marstek(Inverter):
    """It shows a write before sending it, ignores a failure, and keeps its data in an outage."""

    platform = "marstek_modbus"
    step_w = 50
    echoes = True
    is_cut_off = False
    _reads = 0

    async def write(self, **changes):
        if self.is_cut_off:
            self.echo(changes)
        else:
            await super().write(**changes)

    def poll(self):
        if not self.is_cut_off:
            self._reads += 1
            self.shown = self.values | {"battery_voltage": 52 + self._reads % 7 / 10}
        self.show()

    def declare(self):
        self.add(Sensor, "battery_voltage", 52.0, native_unit_of_measurement="V")
        self.add(Switch, "rs485_control_mode", False, enabled=False)
        self.select("force_mode", "standby", "charge", "discharge", enabled=False)
        self.select("user_work_mode", "anti_feed", "manual", "trade_mode")
        for way in ("charge", "discharge"):
            self.number(f"set_{way}_power", 0, 0, 2500, 50, enabled=False)

    def takes(self, key):
        return key in ("rs485_control_mode", "user_work_mode") or self.values["rs485_control_mode"]

    def resize(self, power_w):
        super().resize(power_w)
        for way in ("charge", "discharge"):
            self.entities[f"set_{way}_power"]._attr_native_max_value = power_w
        self.poll()

    def accept(self, changes):
        if not all(map(self.takes, changes)):
            raise OSError("RS485 control is off")
        super().accept(changes)

    def forced_w(self, v, load_w):
        if not v["rs485_control_mode"]:
            return None if v["user_work_mode"] == "anti_feed" else 0
        powers_w = {"charge": v["set_charge_power"], "discharge": -v["set_discharge_power"]}
        return powers_w.get(v["force_mode"], 0)


class Zendure(Inverter):
    platform = "zendure_ha"
    follows_after_s = 4  # its manager's pace

    def unique_id(self, key):
        return f"zendure_manager_{key}"

    def declare(self):
        self.select(
            "operation", "smart", "off", "manual", "smart_discharging", "smart_charging",
            "store_solar",
        )  # fmt: skip
        self.number("manual_power", 0, -12000, 12000)

    def forced_w(self, v, load_w):
        return -int(v["manual_power"]) if v["operation"] == "manual" else None


class Growatt(Inverter):
    """When the time is up, the registers stay as they are."""

    platform = "solax_modbus"
    translated = False
    step_w = 250
    answers = MappingProxyType({"full_scale_kw": 5.0})
    unworn = frozenset({"vpp_remote_control", "vpp_power", "vpp_time"})

    def declare(self):
        for key in ("vpp_status", "vpp_remote_control", "vpp_allow_ac_charging"):
            self.select(key, "Disabled", "Enabled")
        self.number("vpp_power", 0, -100, 100, 5, "%")
        self.number("vpp_time", 0, 0, 1440, 5, "min")

    def accept(self, changes):
        super().accept(changes)
        if changes.keys() & {"vpp_time", "vpp_remote_control"}:
            self.run_for(60 * self.values["vpp_time"] or math.inf)

    def forced_w(self, v, load_w):
        if not (self.running and v["vpp_status"] == v["vpp_remote_control"] == "Enabled"):
            return None
        power_w = int(v["vpp_power"]) * self.rated_w / 100
        return power_w if v["vpp_allow_ac_charging"] == "Enabled" else min(power_w, max(-load_w, 0))


class Sessy(Inverter):
    """The meter, with a battery behind it that does not run below 50 W."""

    platform = "sessy"
    translated = False
    rounds_w = 50

    def unique_id(self, key):
        return f"sessy-sn1-sensor-{key}"

    def declare(self):
        self.number("gridtarget", 0, -20000, 20000)

    def forced_w(self, v, load_w):
        power_w = v["gridtarget"] - load_w
        return power_w if abs(power_w) >= 50 else 0
