"""Installs what Home Assistant needs to start, into the Python that runs this module.

Home Assistant would fetch these itself, but is then free to replace what is already installed.
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from importlib.metadata import distributions
from pathlib import Path

from homeassistant import bootstrap
from homeassistant.util.package import is_installed

from .errors import DemoError

# What the demo's configuration.yaml loads, beyond what Home Assistant always does.
INTEGRATIONS = ("energy", "history", "logbook", "recorder")

_CORE = Path(bootstrap.__file__).parent


def needed(domains: Iterable[str]) -> set[str]:
    """Return the requirements of these core integrations and of all that they depend on."""
    requirements: set[str] = set()
    seen: set[str] = set()
    waiting = set(domains)
    while waiting:
        seen.add(domain := waiting.pop())
        manifest = json.loads((_CORE / "components" / domain / "manifest.json").read_text())
        requirements.update(manifest.get("requirements", ()))
        # An after-dependency is not set up, but its code may be imported.
        waiting |= {*manifest.get("dependencies", ()), *manifest.get("after_dependencies", ())}
        waiting -= seen
    return requirements


def install(*more: str) -> None:
    """Add what the demo and any further core integrations lack. No installed version changes."""
    domains = (*bootstrap.CORE_INTEGRATIONS, *bootstrap.DEFAULT_INTEGRATIONS, *INTEGRATIONS, *more)
    missing = sorted(item for item in needed(domains) if not is_installed(item))
    if not missing:
        return
    print("Installing Home Assistant's frontend and other requirements...", flush=True)
    with tempfile.NamedTemporaryFile("w", suffix=".txt") as installed:
        installed.writelines(f"{item.name}=={item.version}\n" for item in distributions())
        installed.flush()
        # Home Assistant depends on uv, so every environment that has one has the other.
        command = [sys.executable, "-m", "uv", "pip", "install", "--quiet"]
        command += ["--python", sys.executable, "--constraint", installed.name]
        command += ["--constraint", str(_CORE / "package_constraints.txt"), *missing]
        if subprocess.run(command, check=False).returncode:
            raise DemoError("Home Assistant's requirements could not be installed")


if __name__ == "__main__":
    install()
