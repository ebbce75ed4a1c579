"""Start a Home Assistant in which Meter Veil hides a simulated house. Each run starts afresh."""

import argparse
import asyncio
import os
import shutil
import signal
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import NoReturn
from zoneinfo import ZoneInfo, available_timezones

from homeassistant.const import RESTART_EXIT_CODE

from meter_veil import homes
from meter_veil.engine.model.errors import InputError

from . import requirements
from .dashboards import OVERVIEW_PATH, set_up_energy, set_up_overview
from .errors import DemoError
from .folder import create_folder
from .house.const import HISTORY_DAYS
from .house.profile import Profile
from .household import invented_profile
from .login import PASSWORD, USERNAME
from .measured import measured_profile
from .past import PAST_ANSWERS, Past
from .server import Server
from .veil import CONTROL_ANSWERS, create_entry, entity_ids, set_mode

_STATE = Path(__file__).parents[1] / ".demo"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """Report a wrong flag like any other bad input: in one line."""
        raise DemoError(message)


def main() -> int:
    """Run the demo until a signal ends it, and return the exit status."""
    parser = _Parser(prog="scripts/demo", description=__doc__, allow_abbrev=False)
    parser.add_argument("--port", type=int, default=8123, help="on 127.0.0.1 (default: 8123)")
    parser.add_argument(
        "--home",
        metavar="FILE.csv",
        help="play a measured load; the flags with which meter-veil replay reads a file work too",
    )
    parser.add_argument(
        "--control",
        choices=CONTROL_ANSWERS,
        default="grid",
        help="drive the battery by a grid target, or by its mode in pulses (default: grid)",
    )
    try:
        options, reading_flags = parser.parse_known_args()
        if reading_flags and options.home is None:
            parser.error(f"unrecognized arguments: {' '.join(reading_flags)}")
        if not 0 < options.port < 65536:
            parser.error("the port must be between 1 and 65535")
        # A folder for each port: once the port is known to be free, no other demo is using it.
        server = Server(_STATE / str(options.port), options.port)
        profile = invented_profile() if options.home is None else _read(options.home, reading_flags)
        requirements.install()
        shutil.rmtree(server.folder, ignore_errors=True)
        create_folder(server.folder, profile, zone=(zone := _local_zone()))
        print(f"Running Meter Veil through the house's last {HISTORY_DAYS} days...", flush=True)
        past = Past.live(profile, ZoneInfo(zone), HISTORY_DAYS, time.time())
        past.leave_for_house(server.folder)
        asyncio.run(_run_until_signal(server, profile, past, options.control))
    except (DemoError, InputError, OSError) as error:
        print("demo:", " ".join(str(error).splitlines()), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0


def _read(path: str, flags: list[str]) -> Profile:
    parser = _Parser()
    homes.add_arguments(parser)
    home = homes.read_home(parser.parse_args([path, *flags]))
    profile = measured_profile(home, time.time())
    print(*home.description, sep="\n")
    return profile


def _local_zone() -> str:
    """Return this machine's time zone, so that the house's evening is the viewer's."""
    linked = str(Path("/etc/localtime").resolve()).rpartition("zoneinfo/")[2]
    name = os.environ.get("TZ", linked)
    return name if name in available_timezones() else "UTC"


async def _run_until_signal(server: Server, profile: Profile, past: Past, control: str) -> None:
    running = asyncio.create_task(_run(server, profile, past, control))
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        asyncio.get_running_loop().add_signal_handler(number, running.cancel)
    with suppress(asyncio.CancelledError):
        await running


async def _run(server: Server, profile: Profile, past: Past, control: str) -> None:
    print("Starting Home Assistant...", flush=True)
    async with server:
        client = server.client
        await set_up_energy(client, profile)
        entry_id = await create_entry(client, **PAST_ANSWERS, **CONTROL_ANSWERS[control])
        await past.hand_to_entry(client, server.folder, entry_id)
        await set_mode(client, entry_id, "active")
        await set_up_overview(client, profile, await entity_ids(client, entry_id))
        await client.act("meter_veil.preview")
        print(
            f"Meter Veil is active at {server.url}/{OVERVIEW_PATH}",
            f"There is no login on this machine. If asked: user {USERNAME}, password {PASSWORD}.",
            f"The log is {server.log}. Ctrl-C stops the demo.",
            sep="\n",
            flush=True,
        )
        while (status := await server.wait()) == RESTART_EXIT_CODE:
            await server.start()
        if status:
            raise DemoError(f"Home Assistant ended with status {status}: see {server.log}")


if __name__ == "__main__":
    sys.exit(main())
