"""Custom integrations that are commanded through actions, after their source."""

from contextlib import suppress

import probatio
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers import config_validation as cv

from .base import Inverter, Sensor


class Huawei(Inverter):
    platform = "huawei_solar"
    power_w = 0

    def declare(self):
        self.add(Sensor, "active_power", 0)
        self.select(
            "storage_working_mode_settings", "maximise_self_consumption", "adaptive",
            "fixed_charge_discharge", "fully_fed_to_grid", "time_of_use_luna2000", device="battery",
        )  # fmt: skip
        self.number("storage_maximum_discharging_power", 5000, 0, 5000, device="battery")

    def register_actions(self):
        async def act(call):
            if call.data["device_id"] != self.devices["battery"]:
                raise ServiceValidationError("ha_device_not_found")
            power_w = call.data.get("power", 0)
            if power_w > self.rated_w:
                raise ValueError(f"Power cannot be more than {self.rated_w}W")
            sign = 1 if call.service == "forcible_charge" else -1
            await self.write(forcible=(sign * power_w, call.data.get("duration", 0)))

        stop = probatio.Schema({"device_id": cv.string})
        minutes = probatio.All(probatio.Coerce(int), probatio.Range(min=1, max=1440))
        timed = stop.extend(
            {probatio.Required("power"): cv.positive_int, probatio.Required("duration"): minutes}
        )
        self.hass.services.async_register(self.platform, "forcible_charge", act, timed)
        self.hass.services.async_register(self.platform, "forcible_discharge", act, timed)
        self.hass.services.async_register(self.platform, "stop_forcible_charge", act, stop)

    def accept(self, changes):
        if "forcible" not in changes:
            super().accept(changes)
            return
        self.power_w, minutes = changes["forcible"]
        self.run_for(60 * minutes)

    def forced_w(self, v, load_w):
        low_w = -v["storage_maximum_discharging_power"]
        return max(self.power_w if self.running else -load_w, low_w)

    def harvest_w(self, sunshine_w):
        """A forced command holds the panels down to its own charge."""
        return min(sunshine_w, max(self.power_w, 0)) if self.running else sunshine_w


class Sonnen(Inverter):
    platform = "sonnenbatterie"

    def unique_id(self, key):
        return f"sonnenbatterie_123_{key}"

    def declare(self):
        self.select("select_operating_mode", "automatic", "manual", "timeofuse")
        self.values |= {"charge_battery": 0, "discharge_battery": 0}

    def register_actions(self):
        async def act(call):
            if call.data["device_id"] != [self.devices["inverter"]]:
                raise HomeAssistantError("No device found")
            if self.values["select_operating_mode"] != "manual":
                raise OSError("setpoints need manual mode")
            await self.write(**{call.service: max(int(call.data["power"]), 0)})

        schema = probatio.Schema({**cv.ENTITY_SERVICE_FIELDS, probatio.Required("power"): str})
        for name in ("charge_battery", "discharge_battery"):
            self.hass.services.async_register(self.platform, name, act, schema)

    def forced_w(self, v, load_w):
        is_manual = v["select_operating_mode"] == "manual"
        return v["charge_battery"] - v["discharge_battery"] if is_manual else None


class Solis(Inverter):
    """Its actions only queue their writes: they never fail, and wait out an outage."""

    platform = "solis_modbus"
    translated = False
    rounds_w = 5
    command = None

    def unique_id(self, key):
        return f"solis_modbus_SN1_solis_modbus_inverter_{key}"

    def declare(self):
        self.queue = []
        self.add(Sensor, "dispatch_active", 0)
        self.add(Sensor, "overdischarge_soc_mirror", 15, native_unit_of_measurement="%")
        self.number("overdischarge_soc", 15, 5, 40, unit="%")

    def register_actions(self):
        async def act(call):
            command = dict(call.data) if call.service == "solis_dispatch" else None
            if not self.online:
                self.queue.append({"dispatch": command})
                return
            with suppress(OSError):
                await self.write(dispatch=command)

        def whole(least, most):
            return probatio.All(probatio.Coerce(int), probatio.Range(min=least, max=most))

        stop = probatio.Schema({"host": str, probatio.Optional("slave", default=1): int})
        dispatch = stop.extend(
            {
                probatio.Required("mode"): probatio.In(self._powers_w(0, 0)),
                probatio.Optional("power_watts", default=0): whole(0, 240000),
                probatio.Optional("failsafe_minutes", default=30): whole(1, 1440),
                "allow_grid_charge": probatio.Coerce(bool),
                "soc_min": whole(0, 100),
            }
        )
        self.hass.services.async_register(self.platform, "solis_dispatch", act, dispatch)
        self.hass.services.async_register(self.platform, "solis_dispatch_stop", act, stop)

    def set_online(self, online):
        while online and self.queue:
            self.accept(self.queue.pop(0))
        super().set_online(online)

    def meddle(self, **changes):
        if changes.get("dispatch_active") == 0:
            self.run_for(0)
        super().meddle(**changes)

    def accept(self, changes):
        self.command = changes["dispatch"]
        self.values["dispatch_active"] = int(self.command is not None)
        self.run_for(60 * self.command["failsafe_minutes"] if self.command else 0)

    @staticmethod
    def _powers_w(power_w, load_w):
        return {
            "battery_hold": 0,
            "battery_charge": power_w,
            "battery_discharge": -power_w,
            "grid_import": power_w - load_w,
            "grid_export": -power_w - load_w,
            "self_consumption": -load_w,
        }

    def forced_w(self, v, load_w):
        if not self.running:
            return None
        command = self.command
        power_w = self._powers_w(round(command["power_watts"], -1), load_w)[command["mode"]]
        return power_w if command.get("allow_grid_charge") else min(power_w, max(-load_w, 0))
