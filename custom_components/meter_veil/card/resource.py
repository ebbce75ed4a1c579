"""Serves the card's bundle, and has the dashboards load it."""

from hashlib import sha256
from pathlib import Path
from typing import Any

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig  # type: ignore[attr-defined]
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.components.lovelace.resources import ResourceStorageCollection
from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import CARD_PATH, DOMAIN

BUNDLE = Path(__file__).with_name("meter-veil-card.js")
URL_PATH = f"/{DOMAIN}/{BUNDLE.name}"

_URL: HassKey[str] = HassKey(f"{DOMAIN}_card_url")


async def async_serve_bundle(hass: HomeAssistant) -> None:
    """Serve that one file. Its address changes with its content, so it may be cached."""
    if frontend.DOMAIN not in hass.config.components:
        return
    digest = sha256(await hass.async_add_executor_job(BUNDLE.read_bytes)).hexdigest()
    await hass.http.async_register_static_paths([StaticPathConfig(URL_PATH, str(BUNDLE))])
    hass.data[_URL] = f"{URL_PATH}?v={digest[:12]}"
    # A page with the card, outside the sidebar, for the links of the set-up and the device page.
    page = {"name": "meter-veil-page", "module_url": hass.data[_URL], "embed_iframe": False}
    frontend.async_register_built_in_panel(
        hass, "custom", frontend_url_path=CARD_PATH, config={"_panel_custom": page}
    )


async def async_add_resource(hass: HomeAssistant) -> None:
    """List the bundle among the dashboards' resources, once and at its present address."""
    if (url := hass.data.get(_URL)) is None:
        return
    if (resources := await _async_stored_resources(hass)) is None:
        # Only second best: an extra module may run before the frontend is ready for it.
        frontend.add_extra_js_url(hass, url)
    elif not (ours := _ours(resources)):
        await resources.async_create_item({"res_type": "module", "url": url})
    elif ours[0]["url"] != url:
        await resources.async_update_item(ours[0]["id"], {"res_type": "module", "url": url})


async def async_remove_resource(hass: HomeAssistant) -> None:
    """Take the bundle off the dashboards' resources."""
    if (resources := await _async_stored_resources(hass)) is not None:
        for item in _ours(resources):
            await resources.async_delete_item(item["id"])


async def _async_stored_resources(hass: HomeAssistant) -> ResourceStorageCollection | None:
    """Return the loaded resources, unless the user keeps them in YAML."""
    data = hass.data.get(LOVELACE_DATA)
    if data is None or not isinstance(data.resources, ResourceStorageCollection):
        return None
    await data.resources.async_get_info()
    return data.resources


def _ours(resources: ResourceStorageCollection) -> list[dict[str, Any]]:
    return [item for item in resources.async_items() if item["url"].partition("?")[0] == URL_PATH]
