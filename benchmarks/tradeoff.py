"""Time the trade-off in a real Home Assistant, and how quickly that answers meanwhile.

The event loop answers each ping, so it was never held for longer than the longest silence between
two answers.
"""

import asyncio
import os
import tempfile
import time
from argparse import ArgumentParser
from collections.abc import Awaitable, Callable
from itertools import count, pairwise
from pathlib import Path
from statistics import median
from typing import Any

import psutil  # type: ignore[import-untyped]

from demo import requirements
from demo.client import Client, until
from demo.folder import create_folder
from demo.household import invented_profile
from demo.server import Server
from demo.veil import create_entry, entity_ids, set_mode

_PING_EVERY_S = 0.005
_PLAN_EVERY_S = 1.0
_AT_REST_S = 10.0


def main() -> None:
    """Run the benchmark and print its figures."""
    parser = ArgumentParser(prog="python -m benchmarks.tradeoff", description=__doc__)
    parser.add_argument("--interval-minutes", choices=["5", "15", "30", "60"], default="30")
    minutes = parser.parse_args().interval_minutes
    requirements.install()
    with tempfile.TemporaryDirectory() as folder:
        create_folder(Path(folder), invented_profile())
        asyncio.run(_measure(Path(folder), minutes))


async def _measure(folder: Path, minutes: str) -> None:
    async with Server(folder) as server:
        client = server.client
        entry_id = await create_entry(client, privacy={"interval_minutes": minutes})
        await set_mode(client, entry_id, "active")
        entities = await entity_ids(client, entry_id)

        async def is_steering() -> bool:
            return await client.state(entities["status"]) != "starting"

        await until(is_steering, "the first plan")
        print(f"{minutes}-minute meter, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
        await _watch(client, "At rest", lambda: asyncio.sleep(_AT_REST_S))
        result = await _watch(client, "Trade-off", lambda: _respond(client, "preview"))
        days = result["learning_days"] + result["averaged_days"]
        used = psutil.Process(server.pid).cpu_times()
        print(
            f"{len(result['points'])} replays of {days:.0f} days took"
            f" {used.children_user + used.children_system:.1f} s of processor time."
        )


async def _watch(client: Client, label: str, work: Callable[[], Awaitable[Any]]) -> Any:
    """Do some work while a card is open, and plans are made and read all the time."""
    answers_s: list[float] = []
    plans_s: list[float] = []
    async with asyncio.TaskGroup() as group:
        probes = [group.create_task(_ping(client, answers_s))]
        probes.append(group.create_task(_plan(client, plans_s)))
        start_s = time.perf_counter()
        result = await work()
        took_s = time.perf_counter() - start_s
        for probe in probes:
            probe.cancel()
    gaps_s = [later - earlier for earlier, later in pairwise(answers_s)]
    print(
        f"{label}: {took_s:.1f} s; longest silence of the event loop {1000 * max(gaps_s):.0f} ms"
        f" in {len(gaps_s)} pings; reading the plan {1000 * median(plans_s):.0f} ms (median),"
        f" {1000 * max(plans_s):.0f} ms (longest)"
    )
    return result


async def _ping(client: Client, answers_s: list[float]) -> None:
    async with client.websocket() as socket:
        await socket.send_json({"id": 1, "type": "meter_veil/subscribe"})
        for number in count(2):
            await socket.send_json({"id": number, "type": "ping"})
            while (await socket.receive_json())["type"] != "pong":
                pass
            answers_s.append(time.perf_counter())
            await asyncio.sleep(_PING_EVERY_S)


async def _plan(client: Client, times_s: list[float]) -> None:
    while True:
        await client.act("meter_veil.plan_again")
        start_s = time.perf_counter()
        await _respond(client, "get_plan")
        times_s.append(time.perf_counter() - start_s)
        await asyncio.sleep(_PLAN_EVERY_S)


async def _respond(client: Client, action: str) -> Any:
    call = {"domain": "meter_veil", "service": action, "return_response": True}
    return (await client.command("call_service", **call))["response"]


if __name__ == "__main__":
    main()
