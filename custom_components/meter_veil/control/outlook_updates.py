"""Brings the controllers what they plan with: the load's history, prices and forecasts."""

import asyncio
from collections.abc import Callable, Mapping, Sequence
from datetime import timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.event import async_track_state_change_event, async_track_time_interval
from homeassistant.util import dt as dt_util

from ..const import CONF_INTERVAL_MINUTES, LOGGER, Part
from ..engine.controller import Controller
from ..outlook.reader import OutlookReader
from ..readings.history import async_net_load_history
from ..readings.named_load import named_load_from
from ..readings.sensors import InputSensor, Role

_READ_EVERY = timedelta(minutes=15)
_LEAST_READ_GAP_S = 60
_START_PATIENCE_S = 30


class OutlookUpdates:
    """Reads the history once, and the outlook whenever it may have changed."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        controllers: Sequence[Controller],
        on_change: Callable[[], None],
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._controllers = controllers
        self._on_change = on_change
        interval = {CONF_INTERVAL_MINUTES: controllers[0].settings.clock.interval_minutes}
        self._reader = OutlookReader(hass, entry.options[Part.PRICES] | interval)
        self._failed = False
        self._debouncer = Debouncer(
            hass, LOGGER, cooldown=_LEAST_READ_GAP_S, immediate=True, function=self._async_read
        )
        self.ready = self.lacks_forecast = False

    @callback
    def async_start(self, sensors: Mapping[Role, InputSensor]) -> None:
        """Start reading, until the entry is unloaded."""
        hass, entry, read_soon = self._hass, self._entry, self.async_read_soon
        entry.async_on_unload(self._debouncer.async_shutdown)
        entry.async_on_unload(
            async_track_time_interval(hass, read_soon, _READ_EVERY, cancel_on_shutdown=True)
        )
        entry.async_on_unload(
            async_track_state_change_event(hass, self._reader.entity_ids, read_soon)
        )
        entry.async_create_background_task(hass, self._async_first_read(sensors), "first read")

    @callback
    def async_read_soon(self, _: object = None) -> None:
        """Read the outlook again, but not more than once a minute."""
        self._debouncer.async_schedule_call()

    async def _async_first_read(self, sensors: Mapping[Role, InputSensor]) -> None:
        reads = {
            "the load's history": self._async_learn_history(sensors),
            "prices and forecasts": self._async_read(),
        }
        tasks = {
            self._entry.async_create_background_task(self._hass, read, name): name
            for name, read in reads.items()
        }
        # Nothing delays the first plan longer. What comes late goes into the next.
        for late in (await asyncio.wait(tasks, timeout=_START_PATIENCE_S))[1]:
            LOGGER.warning("Starting without %s: no answer in %s s", tasks[late], _START_PATIENCE_S)
        self.ready = True
        self._on_change()

    async def _async_learn_history(self, sensors: Mapping[Role, InputSensor]) -> None:
        now_s, named = dt_util.utcnow().timestamp(), named_load_from(self._entry.data[Part.SENSORS])
        try:
            net_load_kw = await async_net_load_history(self._hass, sensors, now_s, named)
        except Exception:  # each database has errors of its own, and history is optional
            LOGGER.exception("Cannot read the load's history from the recorder")
            return
        for controller in self._controllers:
            controller.learn_history(now_s, net_load_kw)

    async def _async_read(self) -> None:
        now = dt_util.utcnow()
        try:
            result = await self._reader.async_read(now)
        except Exception:  # planning goes on with the prices that are known, or their stand-ins
            if not self._failed:
                LOGGER.exception("Cannot read prices and forecasts")
            self._failed = True
            return
        self._failed, self.lacks_forecast = False, result.lacks_forecast
        for controller in self._controllers:
            controller.update_outlook(now.timestamp(), result.outlook)
        self._on_change()
