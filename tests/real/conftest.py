from contextlib import AsyncExitStack

import pytest
import pytest_socket

from demo import requirements
from demo.devices import Sofar, Victron
from demo.folder import HOST, create_folder
from demo.house.profile import Profile
from demo.server import Server

from .home import LOAD_W, Home


@pytest.fixture(scope="session")
def requirements_installed():
    requirements.install(Sofar.domain, Victron.domain)


@pytest.fixture
async def charging(requirements_installed, socket_enabled, tmp_path):
    """Builds a home around a brand's device, and returns it in the middle of a forced charge."""
    pytest_socket.socket_allow_hosts([HOST], allow_unix_socket=True)
    profile = Profile(load_w=[LOAD_W])
    create_folder(tmp_path, profile, history_days=0)
    async with AsyncExitStack() as running:

        async def build(brand, **wear):
            device = await running.enter_async_context(brand(profile, charge_percent=11))
            home = Home(await running.enter_async_context(Server(tmp_path)), device)
            await home.set_up(wear)
            await home.set_mode("active")
            await home.until_charging()
            return home

        yield build
