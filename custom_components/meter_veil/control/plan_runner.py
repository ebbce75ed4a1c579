"""Solves a controller's plans in an executor."""

import asyncio
from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import LOGGER
from ..engine.controller import Controller
from ..engine.planner.job import PlanJob

_TIMEOUT_S = 60.0
_RETRY_S = 60.0


class PlanRunner:
    """Runs one solve at a time, and tells when planning has failed or is too slow."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, controller: Controller) -> None:
        self._hass = hass
        self._entry = entry
        self._controller = controller
        self.failed = False
        self.lacks_prices = False
        self._started_s = 0.0
        self._task: asyncio.Task[None] | None = None

    @callback
    def async_plan_if_due(self, now_s: float, on_done: Callable[[], None]) -> None:
        """Start a solve if one is needed and none is running."""
        waited_s = self._hass.loop.time() - self._started_s
        if self._task is not None and not self._task.done():
            # A thread cannot be stopped, so the battery is handed back while a slow solve ends.
            if waited_s > _TIMEOUT_S and not self.failed:
                LOGGER.warning("Planning has taken more than %d seconds", _TIMEOUT_S)
                self.failed = True
            return
        if not (waited_s >= _RETRY_S if self.failed else self._controller.plan_is_due(now_s)):
            return
        job = self._controller.plan_job(now_s)
        self.lacks_prices = job is None
        if job is not None:
            self._started_s = self._hass.loop.time()
            self._task = self._entry.async_create_background_task(
                self._hass, self._async_solve(job, on_done), "plan"
            )

    async def _async_solve(self, job: PlanJob, on_done: Callable[[], None]) -> None:
        try:
            self._controller.adopt(await self._hass.async_add_executor_job(job.run))
        except Exception:  # whatever went wrong, the battery must be handed back
            if not self.failed:
                LOGGER.exception("Planning failed")
            self.failed = True
        else:
            self.failed = False
        on_done()
