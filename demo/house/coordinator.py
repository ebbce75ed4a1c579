"""Keeps the house in step with the clock, also while Home Assistant is not running."""

import json
import logging
import time
from dataclasses import asdict
from datetime import timedelta
from pathlib import Path
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from .const import COMMANDS_FILE_NAME, DOMAIN
from .history import async_live_through
from .model import House, Readings
from .profile import Profile

COORDINATOR: HassKey[HouseCoordinator] = HassKey(DOMAIN)

_POLL = timedelta(seconds=2)


class HouseCoordinator(DataUpdateCoordinator[Readings]):
    """Polls the simulated house as an inverter's integration polls its device."""

    house: House

    def __init__(self, hass: HomeAssistant) -> None:
        logger = logging.getLogger(__name__)
        super().__init__(hass, logger, config_entry=None, name=DOMAIN, update_interval=_POLL)
        self._store = Store[dict[str, Any]](hass, 1, DOMAIN, atomic_writes=True)

    async def async_open(self, history_days: int) -> None:
        """Take up the saved house, or build a new one with a past."""
        hass, zone = self.hass, dt_util.get_default_time_zone()
        profile = await hass.async_add_executor_job(Profile.read, Path(hass.config.config_dir))
        if saved := await self._store.async_load():
            # The house is deterministic, so running on from the last command restores it exactly.
            self.house = House(profile, zone, Readings(**saved))
        else:
            # An hour at least, since the arrival of its rows tells that the house is ready.
            start_s = (time.time() // 3600 - max(24 * history_days, 1)) * 3600
            past = await hass.async_add_executor_job(
                _commands, hass.config.path(COMMANDS_FILE_NAME)
            )
            self.house = House(profile, zone, Readings(past.get("start_s", start_s)))
            await async_live_through(hass, self.house, time.time(), past.get("setpoints_w", ()))
        await hass.async_add_executor_job(self.house.run_until, time.time())
        await self._store.async_save(asdict(self.house.readings))
        await self.async_refresh()

    async def async_command(self, **settings: Any) -> None:
        """Take new settings. They are saved at once: a real battery outlives its controller."""
        self.house.run_until(time.time())
        vars(self.house.readings).update(settings)
        await self._store.async_save(asdict(self.house.readings))

    async def _async_update_data(self) -> Readings:
        self.house.run_until(time.time())
        return self.house.readings


def _commands(path: str) -> dict[str, Any]:
    """Return what a controller told the battery in the house's past, if one did."""
    file = Path(path)
    return dict(json.loads(file.read_text())) if file.exists() else {}
