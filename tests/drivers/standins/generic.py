"""Batteries for the generic forms."""

from homeassistant.helpers.event import async_track_state_change_event

from .base import Inverter


class OneNumber(Inverter):
    def __init__(self, hass, *, grid=False, watts=1, found=0, span=(-5000, 5000, 1), unit="W"):
        self.grid, self.watts = grid, watts
        self._number = (found, *span, unit)
        super().__init__(hass)

    def declare(self):
        self.number("power", *self._number)

    def forced_w(self, v, load_w):
        return v["power"] * self.watts - load_w * self.grid

    def config(self, **more):
        target = "grid" if self.grid else "battery"
        return {"kind": "number", "entity_id": self.entity_id("power"), "target": target, **more}


class BatterySim(Inverter):
    """After battery_sim: the two limits also cap the default mode."""

    def declare(self):
        self.select("mode", "Default mode", "Force charge", "Pause battery", "Force discharge")
        self.number("charge_limit", 5.0, 0, 5, 0.01, "kW")
        self.number("discharge_limit", 5.0, 0, 5, 0.01, "kW")

    def forced_w(self, v, load_w):
        charge_w, discharge_w = v["charge_limit"] * 1000, v["discharge_limit"] * 1000
        return {
            "Default mode": min(max(-load_w, -discharge_w), charge_w),
            "Force charge": charge_w,
            "Pause battery": 0,
            "Force discharge": -discharge_w,
        }[v["mode"]]


class FroniusModbus(Inverter):
    """After fronius_modbus: a change of mode zeroes the powers, which show only in their mode."""

    def declare(self):
        self.select("mode", "Auto", "Charge from Grid", "Discharge to Grid", "Block Discharging")
        self.number("grid_charge_power", 0, 0, 10100, 10)
        self.number("grid_discharge_power", 0, 0, 10100, 10)

    def offers(self, key):
        modes = {
            "grid_charge_power": "Charge from Grid",
            "grid_discharge_power": "Discharge to Grid",
        }
        return key == "mode" or self.shown["mode"] == modes[key]

    def accept(self, changes):
        if "mode" in changes:
            self.values |= {"grid_charge_power": 0, "grid_discharge_power": 0}
        super().accept(changes)

    def forced_w(self, v, load_w):
        return None if v["mode"] == "Auto" else v["grid_charge_power"] - v["grid_discharge_power"]


class PlugIn(Inverter):
    """Steers an emulated meter to zero. That meter shows the grid power minus the target."""

    TARGET = "sensor.meter_veil_grid_target"
    follows_after_s = 4

    def declare(self):
        self.values["target"] = 0.0

    def register_actions(self):
        async def follow(event):
            shown = event.data["new_state"]
            is_number = shown and shown.state not in ("unavailable", "unknown")
            await self.write(target=float(shown.state) if is_number else 0.0)

        async_track_state_change_event(self.hass, self.TARGET, follow)

    def forced_w(self, v, load_w):
        return v["target"] - load_w
