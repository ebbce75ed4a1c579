"""Inverters that charge from the grid only by their stored schedules."""

from homeassistant.util import dt as dt_util

from .base import Inverter, Sensor, Switch


class Deye(Inverter):
    """Without the timer the battery is a backup: never used, and filled if that is allowed."""

    platform = "solarman"
    step_w = 52

    def unique_id(self, key):
        return f"01entry_{key}_{self.entities[key].domain}"

    def declare(self):
        for what in ("max_charging", "max_discharging", "grid_charging"):
            self.number(f"battery_{what}_current", 60, 0, 350, unit="A")
        self.number("battery_grid_charging_start", 30, 0, 100, unit="%")
        self.add(Sensor, "battery_voltage", 52.0, native_unit_of_measurement="V")
        self.add(Switch, "battery_grid_charging", False)
        self.select("time_of_use", "Week", "Disabled", "Weekdays", "Weekend", "Enabled")

    def resize(self, power_w):
        super().resize(power_w)
        self.meddle(**{key: power_w // 52 + 1 for key in self.values if key.endswith("_current")})

    def forced_w(self, v, load_w):
        volts = v["battery_voltage"] or 52
        if v["time_of_use"] != "Disabled":
            return max(-load_w, -v["battery_max_discharging_current"] * volts)
        amperes = min(v["battery_grid_charging_current"], v["battery_max_charging_current"])
        return max(-load_w, amperes * volts * v["battery_grid_charging"])


class GivTcp(Inverter):
    """Its owner charges in the afternoon. The charge rate also limits what the sun may store."""

    platform = "mqtt"
    translated = False
    step_w = rounds_w = 96
    serial = "CE1234G567"
    has_timetable = True

    def unique_id(self, key):
        return f"GivTCP_{self.serial}_{key}"

    def declare(self):
        self.number("Battery_Charge_Rate", 3522, 0, 3600)
        self.number("Battery_Discharge_Rate", 3522, 0, 3600)
        self.number("Battery_Discharge_Rate_AC", 100, 0, 100, unit="%")
        self.add(Switch, "Enable_Charge_Schedule", True)
        times = [f"{minute // 60:02}:{minute % 60:02}:00" for minute in range(1440)]
        for key, time in {
            "Charge_start_time_slot_1": "15:41:00",
            "Charge_end_time_slot_1": "15:43:00",
            "Discharge_start_time_slot_1": "00:00:00",
        }.items():
            self.select(key, time, *(each for each in times if each != time), device="slots")

    def resize(self, power_w):
        super().resize(power_w)
        for key in ("Battery_Charge_Rate", "Battery_Discharge_Rate"):
            self.entities[key]._attr_native_max_value = power_w
            self.accept({key: power_w})
        self.poll()

    def accept(self, changes):
        """A rate is kept in hundredths of 9.52 kWh, rounded down on the way in and out."""
        rates = {k: int(int(w) // 95.2 * 95.2) for k, w in changes.items() if k.endswith("_Rate")}
        super().accept(changes | rates)

    def forced_w(self, v, load_w):
        start, end = v["Charge_start_time_slot_1"], v["Charge_end_time_slot_1"]
        now = f"{dt_util.now():%H:%M:%S}"
        is_in_slot = start <= now < end if start <= end else not end <= now < start
        if v["Enable_Charge_Schedule"] and is_in_slot:
            return v["Battery_Charge_Rate"]
        return min(max(-load_w, -v["Battery_Discharge_Rate"]), v["Battery_Charge_Rate"])
