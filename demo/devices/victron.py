"""A Victron GX device with ESS, and the MQTT broker that runs on it."""

import asyncio
import json
from collections.abc import Mapping
from itertools import cycle
from typing import Any, override

from ..client import Client
from ..folder import HOST
from ..house.model import CAPACITY_KWH, INVERTER_W
from ..house.profile import Profile
from .device import Device
from .integration import add_integration, live_entity_ids
from .mqtt import Broker

_PORTAL_ID = "c0619ab00001"
_BATTERY_V = 50.0
_PATHS = {
    "override_w": "hub4/0/Overrides/Setpoint",
    "stored_w": "settings/0/Settings/CGwacs/AcPowerSetPoint",
    "ess_mode": "settings/0/Settings/CGwacs/Hub4Mode",
    "dynamic_ess": "settings/0/Settings/DynamicEss/Mode",
}
_SENSORS = {
    "state_of_charge": "system_dc_battery_soc",
    "grid_power": "grid_power",
    "battery_power": "system_dc_battery_power",
}


class Victron(Device):
    """The GX device, fresh from a restart: no override, and the usual stored setpoint."""

    domain = "victron_gx"

    def __init__(self, profile: Profile, *, charge_percent: float = 50) -> None:
        super().__init__(profile, charge_percent=charge_percent)
        self._values: dict[str, Any] = {
            "platform/0/Firmware/Installed/Version": "v3.60",
            "battery/512/InstalledCapacity": 1000 * CAPACITY_KWH / _BATTERY_V,
            "system/0/Dc/Battery/Voltage": _BATTERY_V,
            "settings/0/Settings/CGwacs/MaxChargePower": INVERTER_W,
            "settings/0/Settings/CGwacs/MaxDischargePower": -1,  # no limit
            _PATHS["override_w"]: None,
            _PATHS["stored_w"]: 50,
            _PATHS["ess_mode"]: 1,
            _PATHS["dynamic_ess"]: 0,
        }
        self._ripple_w = cycle((0.0, 0.1, -0.1))
        serial = {f"N/{_PORTAL_ID}/system/0/Serial": json.dumps({"value": _PORTAL_ID})}
        self._broker = Broker(self._receive, retained=serial)

    @property
    @override
    def settings(self) -> Mapping[str, float | None]:
        return {name: self._values[path] for name, path in _PATHS.items()}

    @override
    async def add_to(self, client: Client) -> Mapping[str, Any]:
        # The form's own host is a name on the local network.
        answers = {"host": HOST, "port": self.port, "ssl": False}
        entry_id = await add_integration(client, self.domain, answers)
        controls = ("hub4_ac_grid_setpoint", "system_ac_power_set_point")
        found = await live_entity_ids(client, entry_id, [*controls, *_SENSORS.values()])
        return {field: found[key] for field, key in _SENSORS.items()}

    @override
    def _grid_target_w(self) -> float:
        override_w = self._values[_PATHS["override_w"]]
        return float(self._values[_PATHS["stored_w"]] if override_w is None else override_w)

    @override
    def _report(self) -> None:
        # A real reading never stands still. The library counts on that to end its throttling.
        ripple_w = next(self._ripple_w)
        self._set("grid/30/Ac/Power", round(self.readings.grid_w + ripple_w, 1))
        self._set("system/0/Dc/Battery/Power", round(self.readings.charge_w + ripple_w, 1))
        self._set("system/0/Dc/Battery/Soc", round(self.charge_percent, 1))

    @override
    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        await self._broker.serve(reader, writer)

    def _receive(self, topic: str, payload: str) -> None:
        if topic == f"R/{_PORTAL_ID}/keepalive":
            self._keep_alive(json.loads(payload)["keepalive-options"])
        elif (path := topic.removeprefix(f"W/{_PORTAL_ID}/")) in _PATHS.values():
            self.writes += 1
            self._set(path, json.loads(payload)["value"])

    def _keep_alive(self, options: list[Any]) -> None:
        if "suppress-republish" not in options:
            for path in self._values:
                self._publish(path)
            self._broker.publish(f"N/{_PORTAL_ID}/full_publish_completed", json.dumps(options[0]))

    def _set(self, path: str, value: float | None) -> None:
        """Take a value. Only a change is published, so a repeated write gets no answer."""
        if path not in self._values or self._values[path] != value:
            self._values[path] = value
            self._publish(path)

    def _publish(self, path: str) -> None:
        self._broker.publish(f"N/{_PORTAL_ID}/{path}", json.dumps({"value": self._values[path]}))
