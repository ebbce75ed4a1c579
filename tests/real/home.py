"""A real Home Assistant with Meter Veil, a brand's own integration, and its simulated device."""

import time
from datetime import UTC, datetime, timedelta

import pytest

from demo.client import until
from demo.errors import DemoError
from demo.house.profile import Profile
from demo.veil import create_entry, entity_ids, set_mode

LOAD_W = 400
NOT_DONE = {"releasing", "release_failed"}
INTERVAL_S = 1800


class Home:
    def __init__(self, server, device):
        self.server = server
        self.device = device
        self.found = device.settings

    @property
    def client(self):
        return self.server.client

    async def set_up(self, wear):
        self._sensors = await self.device.add_to(self.client)
        await self.add_entry(wear)

    async def add_entry(self, wear):
        """Choose the discovered battery. It is nearly empty, and energy is cheap for two hours."""
        now, self._added_s = datetime.now(UTC), time.time()
        changes = {now - timedelta(hours=2): 0.05, now + timedelta(hours=2): 0.5}
        tariff = ",".join(sorted(f"{moment:%H}:00={price}" for moment, price in changes.items()))
        self.entry_id = await create_entry(
            self.client,
            control={"next_step_id": "control_device"},
            control_device=wear,
            sensors={"invert_battery_power": False, **self._sensors},
            battery={"delay_s": 5},
            prices={"import_price_entity": None, "import_tariff": tariff, "export_tariff": "0"},
            privacy={"interval_minutes": str(INTERVAL_S // 60)},
        )
        self.entities = await entity_ids(self.client, self.entry_id)

    async def set_mode(self, mode):
        await set_mode(self.client, self.entry_id, mode)

    async def delete_entry(self):
        await self.client.request("DELETE", f"/api/config/config_entries/entry/{self.entry_id}")

    async def state(self, key):
        return await self.client.state(self.entities[key])

    async def statuses(self):
        status = await self.client.get(f"/api/states/{self.entities['status']}")
        return {status["state"], *status["attributes"]["also"]}

    async def notices(self):
        """Meter Veil's notices, as the Repairs page lists them."""
        issues = (await self.client.command("repairs/list_issues"))["issues"]
        return [issue["translation_key"] for issue in issues if issue["domain"] == "meter_veil"]

    def errors_logged(self):
        return [line for line in self.server.log.read_text().splitlines() if " ERROR " in line]

    async def until(self, probe, what):
        """Wait for a condition. A failure tells what both sides were doing."""
        try:
            await until(probe, what, pause_s=0.5)
        except DemoError as error:
            states = await self.client.get("/api/states")
            shown = [self.entities["status"], self.entities["request"]]
            ours = [(s["state"], s["attributes"]) for s in states if s["entity_id"] in shown]
            log = self.server.log.read_text()[-4000:]
            pytest.fail(f"{error}\n{ours}\n{self.device.settings}\n{self.device.readings}\n{log}")

    async def until_status(self, *wanted):
        async def is_shown():
            return await self.state("status") in wanted

        await self.until(is_shown, f"the status {' or '.join(wanted)}")

    async def until_charging(self):
        """Wait for a charge from the grid, which no device makes by itself."""

        async def charges():
            return self.device.readings.charge_w > 200

        await self.until(charges, "a forced charge")

    async def until_request_is_held(self):
        """Wait until the true meter runs at a request that takes a forced charge."""

        async def is_held():
            if (shown := await self.state("request")) in ("unknown", "unavailable"):
                return False
            # What was missed since the set-up is made up in the rest of the interval.
            now_s, now = time.time(), self.device.readings
            share = 0.05 + (now_s - self._added_s) / (INTERVAL_S - now_s % INTERVAL_S)
            return now.charge_w > 200 and now.grid_w == pytest.approx(1000 * float(shown), share)

        await self.until(is_held, "the meter to hold the request")

    async def change_load(self, load_w):
        self.device.house.profile = Profile(load_w=[load_w])

        async def has_changed():
            return self.device.readings.load_w == load_w

        await self.until(has_changed, "the new load")

    async def until_battery_rests(self):
        async def rests():
            return self.device.readings.charge_w <= 0

        await self.until(rests, "the charge to end")

    async def until_notices(self, *wanted):
        async def are_listed():
            return await self.notices() == list(wanted)

        await self.until(are_listed, f"the notices {wanted}")

    async def statuses_since(self, start):
        """Every status shown since then, first or among the others, as the recorder has them."""
        entity_id = self.entities["status"]
        latest = await self.client.get(f"/api/states/{entity_id}")
        rows = []

        async def is_recorded():
            history = await self.client.command(
                "history/history_during_period",
                entity_ids=[entity_id],
                start_time=start.isoformat(),
                significant_changes_only=False,
            )
            rows[:] = history[entity_id]
            return (
                rows[-1]["lu"] > datetime.fromisoformat(latest["last_updated"]).timestamp() - 0.001
            )

        await self.until(is_recorded, "the recorder")
        return {status for row in rows for status in (row["s"], *row["a"].get("also", ()))}
