"""A Sofar hybrid inverter on Modbus TCP. It does not count passive mode's timeout down."""

import asyncio
import struct
from collections.abc import Mapping, Sequence
from typing import Any, override

from ..client import Client
from ..folder import HOST
from ..house.profile import Profile
from . import modbus
from .device import Device
from .integration import add_integration, live_entity_ids

_STATE, _GRID_CONNECTED = 0x0404, 2
_SERIAL = 0x0445
_EXPORT_10_W = 0x0488
_CHARGE_100_W = 0x0667
_CHARGE_PERCENT = 0x0668
_MODE, _SELF_USE, _PASSIVE = 0x1110, 0, 3
_TIMEOUT = 0x1184  # seconds, and what follows them
_PASSIVE_W = 0x1187  # the grid's target, and the battery's least and most

_SENSORS = {
    "state_of_charge": "battery_state_of_charge_total",
    "grid_power": "active_power_pcc_total",
    "battery_power": "battery_power_total",
}


class Sofar(Device):
    """The inverter, in self use, with passive values that its owner has left behind."""

    domain = "sofar"

    def __init__(self, profile: Profile, *, charge_percent: float = 50) -> None:
        super().__init__(profile, charge_percent=charge_percent)
        self._memory = bytearray(2 * 0x10000)
        self._put(_STATE, "H", _GRID_CONNECTED)
        self._put(_SERIAL, "14s", b"SP1ES110M00001")  # its start names the model
        self._put(_TIMEOUT, "2H", 600, 0)
        self._put(_PASSIVE_W, "3i", 50, -1500, 2500)

    @property
    @override
    def settings(self) -> Mapping[str, float]:
        names = ("mode", "timeout_s", "timeout_action", "grid_w", "least_w", "most_w")
        values = self._get(_MODE, "H") + self._get(_TIMEOUT, "2H") + self._get(_PASSIVE_W, "3i")
        return dict(zip(names, values, strict=True))

    def leave_passive_mode(self) -> None:
        """Return to self use, as the real one does when its time is up."""
        self._put(_MODE, "H", _SELF_USE)

    @override
    async def add_to(self, client: Client) -> Mapping[str, Any]:
        answers = {"host": HOST, "port": self.port, "unit_id": 1}
        entry_id = await add_integration(client, self.domain, answers)
        passive = {
            entity["translation_key"]: entity["entity_id"]
            for entity in await client.command("config/entity_registry/list")
            if entity["config_entry_id"] == entry_id
            and (entity["translation_key"] or "").startswith("passive_mode_")
        }
        for entity_id in passive.values():
            await client.command(
                "config/entity_registry/update", entity_id=entity_id, disabled_by=None
            )
        # They appear when Home Assistant reloads the integration, 30 s later.
        found = await live_entity_ids(client, entry_id, [*passive, *_SENSORS.values()])
        return {field: found[key] for field, key in _SENSORS.items()} | {"invert_grid_power": True}

    @override
    def _grid_target_w(self) -> float:
        settings = self.settings
        if settings["mode"] != _PASSIVE:
            return 0
        house_w = self.readings.load_w - self.readings.solar_w
        least_w, most_w = house_w + settings["least_w"], house_w + settings["most_w"]
        return min(max(settings["grid_w"], least_w), most_w)

    @override
    def _report(self) -> None:
        self._put(_EXPORT_10_W, "h", round(-self.readings.grid_w / 10))
        self._put(_CHARGE_100_W, "h", round(self.readings.charge_w / 100))
        self._put(_CHARGE_PERCENT, "H", round(self.charge_percent))

    @override
    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        await modbus.serve(reader, writer, self._read, self._write)

    def _read(self, address: int, count: int) -> Sequence[int]:
        return self._get(address, f"{count}H")

    def _write(self, address: int, words: Sequence[int]) -> None:
        self.writes += 1
        self._put(address, f"{len(words)}H", *words)

    def _get(self, address: int, layout: str) -> tuple[int, ...]:
        return struct.unpack_from(f">{layout}", self._memory, 2 * address)

    def _put(self, address: int, layout: str, *values: int | bytes) -> None:
        struct.pack_into(f">{layout}", self._memory, 2 * address, *values)
