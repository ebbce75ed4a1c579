"""A real Home Assistant process ends in the middle of a forced charge."""

import json
from datetime import UTC, datetime, timedelta

import pytest

from demo.client import until
from demo.house import gauges
from demo.house.const import DOMAIN, SETPOINT_ENTITY_ID
from demo.veil import create_entry, entity_ids, set_mode

OWNERS_W = 70
ENTRIES = ".storage/core.config_entries"


def setpoint_on_disk_w(server):
    """Read the simulated inverter's own memory, which needs no running Home Assistant."""
    return json.loads((server.folder / ".storage" / DOMAIN).read_text())["data"]["setpoint_w"]


def modes_on_disk(server):
    """Read each entry's mode as the next start will find it."""
    entries = json.loads((server.folder / ENTRIES).read_text())["data"]["entries"]
    return {entry["entry_id"]: entry.get("options", {}).get("mode") for entry in entries}


@pytest.fixture
async def entry_id(server):
    """An entry that charges at full power, since energy is about to become ten times dearer."""
    client, now = server.client, datetime.now(UTC)
    await client.act("number.set_value", entity_id=SETPOINT_ENTITY_ID, value=OWNERS_W)
    changes = {now - timedelta(hours=1): 0.05, now + timedelta(minutes=25): 0.5}
    tariff = ",".join(sorted(f"{moment:%H:%M}={price}" for moment, price in changes.items()))
    entry_id = await create_entry(
        client,
        prices={"import_price_entity": None, "import_tariff": tariff, "export_tariff": "0"},
        privacy={"policy": "cheapest"},
    )
    await set_mode(client, entry_id, "active")

    async def charges():
        return float(await client.state(gauges.BATTERY.entity_id)) < -1000

    # Home Assistant saves entries a second late, and a kill before then would lose this one.
    async def is_on_disk():
        mode = modes_on_disk(server).get(entry_id)
        return mode == "active" and setpoint_on_disk_w(server) > 1000

    await until(charges, "a forced charge")
    await until(is_on_disk, "the entry to be saved")
    return entry_id


async def test_a_stop_releases_the_battery(server, entry_id):
    assert setpoint_on_disk_w(server) > 1000
    await server.stop()
    assert await server.wait() == 0
    assert setpoint_on_disk_w(server) == OWNERS_W
    assert " ERROR " not in server.log.read_text()


async def test_the_start_after_a_kill_releases_the_battery(server, entry_id):
    server.kill()
    assert setpoint_on_disk_w(server) > 1000

    # In any other mode it would take the battery over again, and hide what the start did.
    path = server.folder / ENTRIES
    stored = json.loads(path.read_text())
    (entry,) = (each for each in stored["data"]["entries"] if each["entry_id"] == entry_id)
    entry["options"]["mode"] = "off"
    path.write_text(json.dumps(stored))
    await server.start()
    status = (await entity_ids(server.client, entry_id))["status"]

    async def is_handed_back():
        return setpoint_on_disk_w(server) == OWNERS_W and await server.client.state(status) == "off"

    await until(is_handed_back, "the owner's setpoint")
