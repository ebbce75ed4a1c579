"""A first use on the newest Home Assistant, which has only the integration's folder."""

import re
from importlib.metadata import version as version_of

import aiohttp
import pytest_socket
from awesomeversion import AwesomeVersion

from demo.client import until
from demo.folder import HOST, create_folder
from demo.house.const import SETPOINT_ENTITY_ID
from demo.household import invented_profile
from demo.server import Server
from demo.veil import create_entry, set_mode

from .tools import FOLDER, installed_version

# Home Assistant says this of every custom integration.
UNTESTED = "We found a custom integration"
# A setpoint that no plan would choose, so that any command shows.
UNLIKELY_W = -4320


def complaints_about_us(log):
    """Return the records that name us. The log has warnings and worse, with their tracebacks."""
    records = re.split(r"^(?=\d{4}-\d\d-\d\d )", log, flags=re.MULTILINE)
    return [
        record
        for record in records
        if re.search("meter.veil", record, re.IGNORECASE) and UNTESTED not in record
    ]


async def download(client, path):
    headers = {"Authorization": f"Bearer {client.token}"}
    connector = aiohttp.TCPConnector(resolver=aiohttp.ThreadedResolver())
    async with (
        aiohttp.ClientSession(connector=connector, raise_for_status=True) as session,
        session.get(client.url + path, headers=headers) as response,
    ):
        return await response.read()


async def check_a_setpoint_is_written(client, entry_id):
    await client.act("number.set_value", entity_id=SETPOINT_ENTITY_ID, value=UNLIKELY_W)
    await set_mode(client, entry_id, "active")

    async def has_changed():
        return float(await client.state(SETPOINT_ENTITY_ID)) != UNLIKELY_W

    await until(has_changed, "a setpoint")


async def check_the_card_and_the_icon_are_served(client, folder):
    (resource,) = await client.command("lovelace/resources")
    bundle, icon = folder / "card" / "meter-veil-card.js", folder / "brand" / "icon.png"
    assert await download(client, resource["url"]) == bundle.read_bytes()
    assert (
        await download(client, "/api/brands/integration/meter_veil/icon.png") == icon.read_bytes()
    )


async def check_the_previews_process_can_plan(client):
    answer = await client.command(
        "call_service",
        domain="meter_veil",
        service="preview",
        service_data={"days": 7, "budgets": [0.3]},
        return_response=True,
    )
    preview = answer["response"]
    assert min(point["bits_per_day"] for point in preview["points"]) < preview["bare_bits_per_day"]


async def test_a_first_use(newest_python, socket_enabled, tmp_path_factory, monkeypatch):
    monkeypatch.setenv("PYTHONWARNINGS", "default::DeprecationWarning")  # hidden otherwise
    pytest_socket.socket_allow_hosts([HOST], allow_unix_socket=True)
    config = tmp_path_factory.mktemp("config")
    create_folder(config, invented_profile(), history_days=9)
    async with Server(config, python=newest_python, skip_pip=False) as server:
        client = server.client
        running = (await client.get("/api/config"))["version"]
        assert AwesomeVersion(running) >= version_of("homeassistant")
        (marketplace,) = await client.command("config_entries/get", domain="marketplace")
        assert marketplace["state"] == "not_loaded"  # or it would call out

        entry_id = await create_entry(client)
        assert installed_version(newest_python, "scipy") is None

        await check_a_setpoint_is_written(client, entry_id)
        await check_the_card_and_the_icon_are_served(client, config / FOLDER)
        await check_the_previews_process_can_plan(client)
        issues = (await client.command("repairs/list_issues"))["issues"]
        assert [issue for issue in issues if "meter_veil" in str(issue)] == []

    assert await server.wait() == 0
    log = server.log.read_text()
    assert f"{UNTESTED} meter_veil" in log  # so warnings do reach this file
    assert complaints_about_us(log) == []
