"""Talks to a running Home Assistant through its REST and websocket APIs."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import Any

import aiohttp

from .errors import DemoError


async def until[T](
    probe: Callable[[], Awaitable[T | None]],
    what: str,
    patience_s: float = 180,
    pause_s: float = 0.2,
) -> T:
    """Ask again and again, and return the first answer that is neither None nor False."""
    try:
        async with asyncio.timeout(patience_s):
            while (answer := await probe()) is None or answer is False:  # noqa: ASYNC110
                await asyncio.sleep(pause_s)
    except TimeoutError:
        raise DemoError(f"waited {patience_s:.0f} s in vain for {what}") from None
    return answer


class Client:
    """One user's access. It keeps no connection open, so it outlasts a restart."""

    def __init__(self, url: str, token: str | None = None) -> None:
        self.url = url
        self.token = token

    async def request(self, method: str, path: str, **options: Any) -> Any:
        """Make a REST call and return its JSON. The options are aiohttp's."""
        headers = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        async with (
            _session() as session,
            session.request(method, self.url + path, headers=headers, **options) as response,
        ):
            if not response.ok:
                raise DemoError(f"{method} {path} gave {response.status}: {await response.text()}")
            return await response.json()

    async def get(self, path: str) -> Any:
        """Read a REST resource."""
        return await self.request("GET", path)

    async def post(self, path: str, body: dict[str, Any]) -> Any:
        """Send JSON to a REST resource."""
        return await self.request("POST", path, json=body)

    @asynccontextmanager
    async def websocket(self) -> AsyncIterator[aiohttp.ClientWebSocketResponse]:
        """Open an authenticated websocket, for subscriptions."""
        async with (
            _session() as session,
            session.ws_connect(f"{self.url}/api/websocket", max_msg_size=0) as socket,
        ):
            await socket.receive_json()
            await socket.send_json({"type": "auth", "access_token": self.token})
            if (await socket.receive_json())["type"] != "auth_ok":
                raise DemoError("Home Assistant refused the token")
            yield socket

    async def command(self, kind: str, /, **fields: Any) -> Any:
        """Send one websocket command and return its result."""
        async with self.websocket() as socket:
            await socket.send_json({"id": 1, "type": kind, **fields})
            answer = await socket.receive_json()
        if not answer["success"]:
            raise DemoError(f"{kind} failed: {answer['error']['message']}")
        return answer["result"]

    async def act(self, action: str, /, **data: Any) -> None:
        """Perform an action, such as `number.set_value`, and wait until it is done."""
        domain, service = action.split(".")
        await self.command("call_service", domain=domain, service=service, service_data=data)

    async def state(self, entity_id: str) -> str:
        """Return an entity's state."""
        return str((await self.get(f"/api/states/{entity_id}"))["state"])


def _session() -> aiohttp.ClientSession:
    # The default resolver starts a DNS thread, which a numeric address never needs.
    return aiohttp.ClientSession(
        connector=aiohttp.TCPConnector(resolver=aiohttp.ThreadedResolver())
    )
