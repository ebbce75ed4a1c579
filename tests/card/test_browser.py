"""The card in a real Home Assistant. CARD_SHOTS names a folder that gets pictures."""

import os
import re
import time
from datetime import UTC
from pathlib import Path

import aiohttp
import pytest
from playwright.async_api import expect

from demo import veil
from demo.browser import open_page
from demo.client import until
from demo.dashboards import set_up_energy
from demo.folder import create_folder
from demo.house import gauges
from demo.household import invented_profile
from demo.past import Past
from demo.server import Server
from tests.demo.test_new_user import set_up_as_a_new_user

from .pixels import LOAD, METER, check_curves, painted

pytestmark = pytest.mark.usefixtures("requirements_installed", "loopback")

DAYS = 8
PATIENCE_MS = 180_000
MARKUP = '<img src=x onerror="window.ran = true"><b>Shed</b>'
BOARD = "my-home"


class Visit:
    def __init__(self, server, page):
        self.server, self.client, self.page = server, server.client, page
        self.card = page.locator("meter-veil-card").first
        self.errors = []
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: self.note(f"{error.message} {error.stack}"))
        page.on("console", lambda m: m.type == "error" and self.note(f"{m.text} {m.location}"))

    def note(self, error):
        if re.search("meter.veil-|meter_veil/", error):
            self.errors.append(error)

    async def see(self, text):
        await self.card.get_by_text(text).first.wait_for()

    async def press(self, name, role="button"):
        await self.card.get_by_role(role, name=name, exact=True).click()

    async def shoot(self, name):
        if folder := os.environ.get("CARD_SHOTS"):
            await self.page.wait_for_timeout(800)  # for animations
            await self.page.screenshot(path=Path(folder) / f"{name}.png")

    async def until_state(self, entity_id, is_right):
        async def probe():
            return is_right(await self.client.state(entity_id))

        await until(probe, entity_id)


async def add_card_from_the_picker(visit):
    page, client = visit.page, visit.client
    await client.command("lovelace/dashboards/create", url_path=BOARD, title="Home")
    await client.command("lovelace/config/save", url_path=BOARD, config={"views": [{"cards": []}]})
    await page.goto(f"{visit.server.url}/{BOARD}/0?edit=1")
    await page.get_by_role("button", name="Add card").click()
    await page.get_by_role("tab", name="By card").click()
    await page.locator("hui-card-picker input").fill("Meter Veil")
    choice = page.locator("hui-card-picker .card", has=page.locator("meter-veil-card"))
    await choice.get_by_text("A trained observer").wait_for()
    await visit.shoot("picker")
    await choice.locator(".overlay").click()
    editor = page.locator("hui-dialog-edit-card")
    await editor.locator("ha-selector-text input").fill("Cottage")
    await editor.locator("meter-veil-card").get_by_text("Cottage").wait_for()
    await visit.shoot("editor")
    await editor.get_by_role("button", name="Save").click()
    await page.get_by_role("button", name="Done").click()
    saved = await client.command("lovelace/config", url_path=BOARD)
    assert saved["views"][0]["cards"][0]["type"] == "custom:meter-veil-card"
    await page.goto(f"{visit.server.url}/{BOARD}")


async def read_the_days(visit, entry_id, entities):
    bits = float(await visit.client.state(entities["leakage_mean"]))
    bare = float(await visit.client.state(entities["bare_leakage_mean"]))
    seen = float(await visit.client.state(entities["activity_seen"]))
    await visit.card.get_by_role("heading", name="A trained observer can").wait_for()
    row = await visit.card.get_by_role("row", name="Your meter").inner_text()
    assert int(re.search(r"(\d+)%", row)[1]) == pytest.approx(seen, abs=0.6)
    tile = await visit.card.locator("dl > div", has_text="Measured leakage").inner_text()
    shown = [float(each) for each in re.findall(r"([\d.]+) bits", tile)]
    assert shown == pytest.approx([bits, bare], abs=0.6)
    await visit.see("Partly simulated")
    await visit.see("Steering: ")

    await visit.press("Earlier day")
    chart = visit.card.get_by_role("slider")
    await expect(visit.card.locator(".now")).to_have_count(0)
    assert await painted(chart, LOAD) > 100
    assert await painted(chart, METER) > 100
    day = await visit.client.command("meter_veil/day", entry_id=entry_id, days_ago=1)
    await chart.press("Home")
    for _ in range(19):
        await chart.press("ArrowUp")
    reading = await chart.get_attribute("aria-valuetext")
    shown_kw = [float(kw) for kw in re.findall(r"([\d.]+) kW\b", reading)]
    assert shown_kw[:2] == pytest.approx([day["load_kw"][38], day["import_kw"][38]], abs=0.006)
    assert "£0.28/kWh" in reading


async def work_out_and_choose(visit, entities):
    await visit.card.get_by_role("tab", name="Today").press("ArrowRight")
    await visit.see("See what privacy would cost")
    await visit.shoot("empty")
    await visit.press("Work out trade-off")
    await visit.see("Simulated: the mean of")
    await expect(visit.card.locator("button.point")).to_have_count(10)
    await visit.shoot("trade-off")
    await check_curves(visit.card.locator("meter-veil-tradeoff"))

    await visit.card.get_by_label("Daily budget").fill("0.47")
    await visit.press("Apply")
    await visit.until_state(entities["budget"], lambda state: state == "0.47")
    await visit.see("Your budget £0.47")

    point = visit.card.get_by_role("button", name="Adaptive, budget").first
    budget = re.search(r"£([\d.]+)", await point.get_attribute("aria-label"))[1]
    await point.press("Enter")
    await visit.press("Use this")
    await visit.until_state(entities["budget"], lambda state: float(state) == float(budget))
    assert await visit.client.state(entities["policy"]) == "adaptive"
    await visit.see("In use")
    assert float(await visit.card.get_by_label("Daily budget").input_value()) == float(budget)


async def survive_a_restart(visit, entities):
    await visit.server.stop()
    await visit.server.start()
    await visit.client.act("number.set_value", entity_id=entities["budget"], value=0.21)
    await visit.see("£0.21 a day")


async def break_things(visit, entry_id):
    client = visit.client
    await client.request("DELETE", f"/api/config/config_entries/entry/{entry_id}")
    await visit.see("not set up yet")
    await visit.shoot("not-set-up")

    path = "/api/states/sensor.shed"
    attributes = {"friendly_name": MARKUP, "unit_of_measurement": "%", "device_class": "battery"}
    await client.post(
        path, {"state": await client.state(gauges.LEVEL.entity_id), "attributes": attributes}
    )
    entry_id = await veil.create_entry(client, sensors={"state_of_charge": "sensor.shed"})
    await visit.see("No readings yet")
    await client.post(path, {"state": "unavailable", "attributes": attributes})
    await visit.see(f"The sensor “{MARKUP}” has no value")
    await visit.press("Today", "tab")
    await visit.shoot("faulty")
    await expect(visit.card.locator("img")).to_have_count(0)
    assert await visit.page.evaluate("window.ran") is None


async def subscribe_without_a_login(url):
    connector = aiohttp.TCPConnector(resolver=aiohttp.ThreadedResolver())
    async with (
        aiohttp.ClientSession(connector=connector) as session,
        session.ws_connect(f"{url}/api/websocket") as socket,
    ):
        await socket.send_json({"id": 1, "type": "meter_veil/subscribe"})
        return [message.json()["type"] async for message in socket]


async def test_from_the_set_up_to_a_new_budget(tmp_path):
    profile = invented_profile()
    create_folder(tmp_path, profile)
    past = Past.live(profile, UTC, DAYS, time.time(), interval_minutes=30)
    past.leave_for_house(tmp_path)
    async with (
        Server(tmp_path) as server,
        open_page(server.url, viewport={"width": 1100, "height": 960}) as page,
    ):
        visit = Visit(server, page)
        await set_up_energy(server.client, profile)
        await set_up_as_a_new_user(page, server.url)
        (entry,) = await server.client.command("config_entries/get", domain="meter_veil")
        entry_id = entry["entry_id"]
        await veil.enable_entities(server.client, entry_id, "leakage_mean", "bare_leakage_mean")
        await past.hand_to_entry(server.client, tmp_path, entry_id)
        await veil.set_mode(server.client, entry_id, "active")
        entities = await veil.entity_ids(server.client, entry_id)

        assert await subscribe_without_a_login(server.url) == ["auth_required", "auth_invalid"]
        await add_card_from_the_picker(visit)
        await read_the_days(visit, entry_id, entities)
        await work_out_and_choose(visit, entities)
        await survive_a_restart(visit, entities)
        await break_things(visit, entry_id)
    assert visit.errors == []
    assert "ERROR (MainThread) [custom_components" not in server.log.read_text()
