"""Writes a configuration folder for a Home Assistant that keeps to this machine."""

import json
import shutil
from pathlib import Path
from typing import Any

from homeassistant.components.brands.const import ALLOWED_IMAGES, PLACEHOLDER
from homeassistant.generated import config_flows
from PIL import Image

from . import house
from .house.const import CONF_HISTORY_DAYS, DOMAIN, HISTORY_DAYS
from .house.profile import Profile
from .requirements import INTEGRATIONS

HOST = "127.0.0.1"

_METER_VEIL = Path(__file__).parents[1] / "custom_components" / "meter_veil"
# Not kept as a file: hassfest takes every manifest.json in a repository for a real integration.
_HOUSE_MANIFEST = {
    "domain": DOMAIN,
    "name": "Demo house",
    "dependencies": ["recorder"],
    "version": "1.0.0",
}


def create_folder(
    folder: Path, profile: Profile, *, zone: str = "UTC", history_days: int = HISTORY_DAYS
) -> None:
    """Fill a new or empty folder, with copies of Meter Veil and the simulated house."""
    for source, domain in ((_METER_VEIL, "meter_veil"), (Path(house.__file__).parent, DOMAIN)):
        target = folder / "custom_components" / domain
        shutil.copytree(source, target, ignore=shutil.ignore_patterns("__pycache__"))
    house_manifest = folder / "custom_components" / DOMAIN / "manifest.json"
    house_manifest.write_text(json.dumps(_HOUSE_MANIFEST))
    profile.write(folder)

    # No default_config: that would scan the network.
    configuration: dict[str, Any] = {name: {} for name in INTEGRATIONS}
    configuration[DOMAIN] = {CONF_HISTORY_DAYS: history_days}
    # These only complain that the machine lacks ffmpeg and libturbojpeg, which cameras need.
    camera_logs = ("haffmpeg", "homeassistant.components.camera.img_util")
    configuration["logger"] = {"default": "warning", "logs": dict.fromkeys(camera_logs, "critical")}
    configuration["homeassistant"] = {
        "name": "Meter Veil demo",
        "time_zone": zone,
        "country": "GB",
        "currency": "GBP",
        "unit_system": "metric",
        "auth_providers": [
            {"type": "trusted_networks", "trusted_networks": [HOST], "allow_bypass_login": True},
            {"type": "homeassistant"},
        ],
    }
    (folder / "configuration.yaml").write_text(json.dumps(configuration, indent=2))  # JSON is YAML

    # Run for real, the core_config step would add weather, radio and speech from the internet.
    write_store(folder, "onboarding", (4, 1), {"done": ["core_config", "analytics", "integration"]})
    # Home Assistant always opens an mDNS socket. On loopback alone it joins and sends nothing.
    write_store(folder, "core.network", (1, 1), {"configured_adapters": ["lo", "lo0"]})
    _switch_off_marketplace(folder)
    _fill_brand_cache(folder)


def bind_to_loopback(folder: Path, port: int) -> None:
    """Set the server's address. Given in YAML it would be a trial, undone after five minutes."""
    stable = {"server_host": [HOST], "server_port": port}
    # Home Assistant fills in the other settings when it migrates this first form of the store.
    write_store(folder, "http", (1, 1), stable)


def write_store(folder: Path, key: str, version: tuple[int, int], data: dict[str, Any]) -> None:
    """Write one of the files that Home Assistant keeps its state in."""
    (folder / ".storage").mkdir(exist_ok=True)
    content = {"key": key, "version": version[0], "minor_version": version[1], "data": data}
    (folder / ".storage" / key).write_text(json.dumps(content, allow_nan=False))


def _switch_off_marketplace(folder: Path) -> None:
    """From 2026.11 it sets itself up and fetches its catalogue, unless it has a disabled entry."""
    entry = dict.fromkeys(("entry_id", "domain", "title"), "marketplace")
    entries = [{**entry, "version": 1, "data": {}, "source": "system", "disabled_by": "user"}]
    write_store(folder, "core.config_entries", (1, 1), {"entries": entries})


def _fill_brand_cache(folder: Path) -> None:
    """Cache a blank logo for every brand, or Home Assistant downloads each one that is shown."""
    cache = folder / ".cache" / "brands" / "integrations"
    (cache / PLACEHOLDER).mkdir(parents=True)
    for name in ALLOWED_IMAGES:
        Image.new("RGBA", (1, 1)).save(cache / PLACEHOLDER / name)
    generated = Path(config_flows.__file__).parent
    listed = json.loads((generated / "integrations.json").read_text())["integration"]
    built_in = (path.name for path in (generated.parent / "components").iterdir())
    for domain in {*listed, *built_in, DOMAIN, "meter_veil"}:
        (cache / domain).symlink_to(PLACEHOLDER)
