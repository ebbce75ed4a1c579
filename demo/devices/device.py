"""What every simulated device has: a house, and a port on loopback that can go away."""

import asyncio
import time
from abc import ABC, abstractmethod
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC
from typing import Any, ClassVar, Self

from ..client import Client
from ..folder import HOST
from ..house.model import CAPACITY_KWH, House, Readings
from ..house.profile import Profile

_STEP_S = 0.5


class Device(ABC):
    """A battery in a house. It runs inside `async with`, whether its port is open or not."""

    domain: ClassVar[str]  # of the integration that talks to it

    def __init__(self, profile: Profile, *, charge_percent: float = 50) -> None:
        self.readings = Readings(time.time(), stored_kwh=CAPACITY_KWH * charge_percent / 100)
        self.port = 0
        self.writes = 0  # how many have reached the device
        self.house = House(profile, UTC, self.readings)
        self._listener: asyncio.Server | None = None

    async def __aenter__(self) -> Self:
        await self.open_port()
        self._running = asyncio.create_task(self._run())
        return self

    async def __aexit__(self, *_: object) -> None:
        self._running.cancel()
        await self.close_port()
        with suppress(asyncio.CancelledError):
            await self._running

    @property
    def charge_percent(self) -> float:
        """The battery's state of charge."""
        return 100 * self.readings.stored_kwh / CAPACITY_KWH

    @property
    @abstractmethod
    def settings(self) -> Mapping[str, float | None]:
        """All that a command can change, as the device itself holds it."""

    async def open_port(self) -> None:
        """Listen on a free port, and on the same one after a dropout."""
        self._listener = await asyncio.start_server(self._accept, HOST, self.port)
        self.port = self._listener.sockets[0].getsockname()[1]

    async def close_port(self) -> None:
        """Cut every connection and refuse new ones. The battery keeps its last command."""
        if (listener := self._listener) is not None:
            self._listener = None
            listener.close()
            listener.abort_clients()
            await listener.wait_closed()

    @abstractmethod
    async def add_to(self, client: Client) -> Mapping[str, Any]:
        """Set the brand's integration up, and return the answers to Meter Veil's sensors step."""

    @abstractmethod
    def _grid_target_w(self) -> float:
        """Return the power at the meter that the present settings ask for."""

    @abstractmethod
    def _report(self) -> None:
        """Make the house's latest readings known, in the brand's way."""

    @abstractmethod
    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        """Speak the protocol on one connection, until it ends."""

    async def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        try:
            with suppress(asyncio.IncompleteReadError, ConnectionError):
                await self._serve(reader, writer)
        finally:
            writer.close()

    async def _run(self) -> None:
        while True:
            self.house.run_until(time.time())
            self._report()
            self.readings.setpoint_w = self._grid_target_w()
            await asyncio.sleep(_STEP_S)
