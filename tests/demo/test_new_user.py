"""The set-up in a real browser. FLOW_SHOTS names a folder that gets a picture of each step."""

import os
from itertools import count
from pathlib import Path

import pytest
from playwright.async_api import expect

from demo.browser import open_page
from demo.dashboards import set_up_energy
from demo.folder import create_folder
from demo.house.profile import Profile
from demo.server import Server

pytestmark = pytest.mark.usefixtures("requirements_installed", "loopback")

PROFILE = Profile(load_w=[400], solar_w=[100])
PATIENCE_MS = 60_000


async def set_up_as_a_new_user(page, url):
    dialog, numbers = page.locator("dialog-data-entry-flow"), count(1)

    async def see(text, name):
        await expect(dialog.get_by_text(text).first).to_be_visible(timeout=PATIENCE_MS)
        if folder := os.environ.get("FLOW_SHOTS"):
            await page.wait_for_timeout(700)  # for the dialog's animation
            await page.screenshot(path=Path(folder) / f"{next(numbers)}-{name}.png")

    async def press(name):
        await dialog.get_by_role("button", name=name, exact=True).click()

    await page.goto(f"{url}/config/integrations/dashboard/add?domain=meter_veil")
    await page.get_by_role("button", name="OK").click()
    await see("How is your battery controlled?", "control")
    await dialog.get_by_text("One number").click()

    await dialog.locator("ha-entity-picker").click()
    await page.locator("ha-picker-combo-box").get_by_text("Grid setpoint").first.click()
    await see("The number sets", "number")
    await press("Next")

    await see("Battery level", "sensors")
    await press("Next")

    await see("Battery limits", "battery")
    boxes = dialog.locator("ha-selector-number input")
    await boxes.nth(1).fill("")  # a house with a past has it suggested
    await press("Next")
    await see("Fill this in.", "battery-left-empty")
    await boxes.nth(1).fill("5")
    await boxes.nth(2).fill("5")
    await press("Next")

    await see("Electricity price", "prices")
    await press("Next")
    await see("0.2800", "prices-read")
    await dialog.get_by_text("These are right").click()

    await see("Budget and meter", "budget")
    await boxes.first.fill("0.3")
    await press("Next")

    await see("Right now:", "summary")
    await dialog.get_by_text("Start in Preview").click()
    await expect(dialog.locator("step-flow-create-entry")).to_be_attached(timeout=PATIENCE_MS)
    await see("Open the card", "done")


async def test_a_new_user_gives_only_the_control_the_limits_and_the_budget(tmp_path):
    create_folder(tmp_path, PROFILE, history_days=0)
    async with Server(tmp_path) as server:
        await set_up_energy(server.client, PROFILE)
        async with open_page(server.url, viewport={"width": 700, "height": 960}) as page:
            await set_up_as_a_new_user(page, server.url)
        (entry,) = await server.client.command("config_entries/get", domain="meter_veil")
        assert entry["state"] == "loaded"
        assert await server.client.state("select.meter_veil_mode") == "preview"
        assert float(await server.client.state("number.meter_veil_daily_budget")) == 0.3
