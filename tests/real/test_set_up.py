"""From "Add integration" to Active in a browser. FLOW_SHOTS names a folder for pictures."""

import os
from pathlib import Path

import pytest_socket
from playwright.async_api import expect

from demo.browser import open_page
from demo.devices import Victron
from demo.folder import HOST, create_folder
from demo.house.const import PRICE_ENTITY_ID
from demo.house.profile import Profile
from demo.server import Server

PATIENCE_MS = 180_000
PHONE = {"width": 390, "height": 844}


async def see(page, text, name):
    await expect(page.get_by_text(text).first).to_be_visible(timeout=PATIENCE_MS)
    if folder := os.environ.get("FLOW_SHOTS"):
        for size in ({"width": 1100, "height": 1100}, PHONE):
            await page.set_viewport_size(size)
            await page.wait_for_timeout(700)  # for the dialog's animation
            await page.screenshot(path=Path(folder) / f"{name}-{size['width']}.png")


async def test_a_known_brand_needs_no_typing(requirements_installed, socket_enabled, tmp_path):
    pytest_socket.socket_allow_hosts([HOST], allow_unix_socket=True)
    profile = Profile(load_w=[600])
    create_folder(tmp_path, profile, history_days=0)
    async with Victron(profile) as device, Server(tmp_path) as server:
        client = server.client
        await device.add_to(client)
        grid = {"type": "grid", "stat_energy_from": "sensor.old_meter", "cost_adjustment_day": 0}
        grid["entity_energy_price"] = PRICE_ENTITY_ID
        await client.command("energy/save_prefs", energy_sources=[grid])
        async with open_page(server.url, viewport=PHONE) as page:
            await page.goto(f"{server.url}/config/integrations/dashboard/add?domain=meter_veil")
            await page.get_by_role("button", name="OK").click()
            await see(page, "Your battery was found", "1-found")
            await page.get_by_role("button", name="Next", exact=True).click()
            await see(page, "battery discharging at 550 W, ", "2-summary")
            assert device.writes == 0
            await page.get_by_text("Check the battery, then steer it").click()
            await see(page, "Do not switch large appliances", "3-progress")
            await see(page, "Meter Veil is now Active", "4-active")
            await page.get_by_role("link", name="Open the card").click()
            await see(page, "Steering: ", "5-card")
        assert await client.state("select.meter_veil_mode") == "active"
        check = await client.get("/api/states/sensor.meter_veil_battery_check")
        assert check["attributes"]["delay_s"] <= 10
    assert "ERROR (MainThread) [custom_components" not in server.log.read_text()
