"""The house's physics. It shares no code with Meter Veil, so that it can prove it wrong."""

import math
from dataclasses import dataclass
from datetime import tzinfo

from .profile import Profile

CAPACITY_KWH = 10.0
INVERTER_W = 5000.0
ROUND_TRIP = 0.9
SETPOINT_LIMIT_W = 15000.0

_ONE_WAY = math.sqrt(ROUND_TRIP)
_JOULES_PER_KWH = 3.6e6


@dataclass
class Readings:
    """Everything about the house at one moment."""

    time_s: float
    setpoint_w: float = 0.0  # the grid power that the inverter aims for: zero is self-consumption
    stored_kwh: float = CAPACITY_KWH / 2
    load_w: float = 0.0
    solar_w: float = 0.0
    charge_w: float = 0.0  # on the AC side; negative while discharging
    import_kwh: float = 0.0
    export_kwh: float = 0.0
    charged_kwh: float = 0.0
    discharged_kwh: float = 0.0
    solar_kwh: float = 0.0
    forced_sign: int = 0  # other than zero, the setpoint gives way to the forced power
    forced_w: float = 0.0

    @property
    def grid_w(self) -> float:
        """The power through the meter. Import is positive."""
        return self.load_w - self.solar_w + self.charge_w


class House:
    """A load, solar panels, and a battery that holds a grid setpoint or a forced power."""

    def __init__(self, profile: Profile, zone: tzinfo, readings: Readings) -> None:
        self.profile = profile
        self.readings = readings
        self.zone = zone

    def run_until(self, end_s: float) -> None:
        """Let time pass, in the profile's own steps."""
        now, step_s = self.readings, self.profile.step_s
        while now.time_s < end_s:
            next_s = min((now.time_s // step_s + 1) * step_s, end_s)
            now.load_w, now.solar_w = self.profile.at(now.time_s, self.zone)
            self._regulate(next_s - now.time_s)
            self._count(next_s - now.time_s)
            now.time_s = next_s

    def _regulate(self, seconds: float) -> None:
        now = self.readings
        w_per_kwh = _JOULES_PER_KWH / seconds
        most_w = min(INVERTER_W, (CAPACITY_KWH - now.stored_kwh) / _ONE_WAY * w_per_kwh)
        least_w = -min(INVERTER_W, now.stored_kwh * _ONE_WAY * w_per_kwh)
        wanted_w = now.setpoint_w - now.load_w + now.solar_w
        if now.forced_sign:
            wanted_w = now.forced_sign * now.forced_w
        now.charge_w = min(max(wanted_w, least_w), most_w)

    def _count(self, seconds: float) -> None:
        now = self.readings
        kwh_per_w = seconds / _JOULES_PER_KWH
        in_kwh, out_kwh = max(now.charge_w, 0) * kwh_per_w, max(-now.charge_w, 0) * kwh_per_w
        stored_kwh = now.stored_kwh + in_kwh * _ONE_WAY - out_kwh / _ONE_WAY
        now.stored_kwh = min(max(stored_kwh, 0.0), CAPACITY_KWH)  # against rounding only
        now.charged_kwh += in_kwh
        now.discharged_kwh += out_kwh
        now.import_kwh += max(now.grid_w, 0) * kwh_per_w
        now.export_kwh += max(-now.grid_w, 0) * kwh_per_w
        now.solar_kwh += now.solar_w * kwh_per_w
