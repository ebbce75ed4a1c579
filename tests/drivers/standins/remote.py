"""Custom integrations that keep part of a command in Home Assistant, after their source."""

import time
from contextlib import suppress

from .base import Inverter, Switch


class FoxEss(Inverter):
    """The forced modes are the integration's own. Beneath each it stores another work mode."""

    platform = "foxess_modbus"
    translated = False
    unworn = frozenset({"force_charge_power", "force_discharge_power"})
    sent_w = 0

    def unique_id(self, key):
        return f"foxess_modbus_{key}"

    def declare(self):
        self.select(
            "work_mode", "Self Use", "Feed-in First", "Back-up", "Force Charge", "Force Discharge"
        )
        for key in sorted(self.unworn):
            self.number(key, 5.0, 0, 5, 0.001, "kW")

    def restart_integration(self):
        beneath = {"Force Charge": "Back-up", "Force Discharge": "Feed-in First"}
        self.meddle(work_mode=beneath.get(self.values["work_mode"], self.values["work_mode"]))

    def accept(self, changes):
        super().accept(changes)
        if "work_mode" in changes:
            self._send()

    def poll(self):
        if self.online:
            self._send()  # a new power waits for this
        super().poll()

    def _send(self):
        v = self.values
        is_charge = v["work_mode"] == "Force Charge"
        power_kw = v["force_charge_power"] if is_charge else -v["force_discharge_power"]
        self.sent_w = round(power_kw * 1000)

    def forced_w(self, v, load_w):
        if v["work_mode"].startswith("Force"):
            return self.sent_w
        return max(-load_w, 0) if v["work_mode"] == "Back-up" else None


class AlphaEss(Inverter):
    """Each switch turns the other off, and shows what was asked. A failed start is only logged."""

    platform = "alphaess_modbus"
    step_w = 100
    WAYS = ("force_charging", "force_discharging")
    unworn = frozenset(f"{way}_{what}" for way in WAYS for what in ("duration", "hold"))
    _started_s = 0.0

    def declare(self):
        for way in self.WAYS:
            self.add(Switch, way, False)
            self.add(Switch, f"{way}_hold", False)
            self.number(f"{way}_power", 5.0, 0, 5, 0.1, "kW")
            self.number(f"{way}_duration", 120, 0, 480, 5, "min")

    async def write(self, **changes):
        is_start = any(changes.get(way) for way in self.WAYS)
        with suppress(*[OSError] * is_start):
            await super().write(**changes)

    def accept(self, changes):
        super().accept(changes)
        for way, other in (self.WAYS, self.WAYS[::-1]):
            if changes.get(way) or (self.values[way] and f"{way}_duration" in changes):
                self.values[other], self._started_s = False, time.monotonic()
                self.run_for(60 * self.values[f"{way}_duration"])
            elif way in changes:
                self.run_for(0)  # either switch ends any dispatch

    def poll(self):
        v = self.values
        for way in self.WAYS:
            is_idle = v[f"{way}_power"] <= 0.05 and time.monotonic() >= self._started_s + 10
            if not self.running or (is_idle and not v[f"{way}_hold"]):
                v[way] = False
        super().poll()

    def forced_w(self, v, load_w):
        for sign, way in zip((1, -1), self.WAYS, strict=True):
            if v[way] and self.running:
                return sign * round(v[f"{way}_power"] * 1000)
        return None


class Anker(Inverter):
    """Failures are only logged. The setpoint is never read, and stays in the device."""

    platform = "anker_solix_official"
    unworn = never_cleared = frozenset({"battery_power_direction", "battery_power_setpoint"})
    rest_w = 100
    register_w = 0

    def declare(self):
        self.select("operating_mode", "self_consumption", "tou_mode", "third_party_control")
        self.select("battery_power_direction", "charge", "discharge")
        self.number("battery_power_setpoint", 100, 100, 5000)

    def offers(self, key):
        return key == "operating_mode" or self.shown["operating_mode"] == "third_party_control"

    async def write(self, **changes):
        with suppress(OSError):
            await super().write(**changes)

    def accept(self, changes):
        super().accept(changes)
        if "operating_mode" not in changes:
            sign = 1 if self.values["battery_power_direction"] == "charge" else -1
            self.register_w = sign * int(self.values["battery_power_setpoint"])

    def forced_w(self, v, load_w):
        return self.register_w if v["operating_mode"] == "third_party_control" else None
