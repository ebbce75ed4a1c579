"""Runs the observer once a day, away from the event loop."""

import asyncio
from collections.abc import Callable
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from .const import LOGGER
from .control.report import Report
from .engine.controller import Controller
from .engine.observer.findings import Blindness, Findings, ObserverJob, Seen

_LEAST_SIMULATED_SHARE = 0.005  # any less would be shown as 0%


class ObserverRunner:
    """Holds the latest findings on the real meter and, in Preview, on the simulated one."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        controllers: tuple[Controller, Controller],
        on_change: Callable[[], None],
    ) -> None:
        self._hass, self._entry, self._on_change = hass, entry, on_change
        self._controllers = controllers  # the real one, and Preview's
        self.real: Findings | None = None
        self.simulated: Findings | None = None
        self._occasion: object = None
        self._lock = asyncio.Lock()

    @callback
    def async_renew_if_due(self, report: Report) -> None:
        """Start the observer on a new day, and in a new mode."""
        if (occasion := (report.midnight, report.situation.mode)) == self._occasion:
            return
        self._occasion, now = occasion, report.situation.interval
        jobs = [
            ObserverJob.of(
                each.books.sightings, each.settings.clock, now, each.settings.resolution_wh
            )
            for each in self._controllers[: 2 if report.simulated else 1]
        ]
        self._entry.async_create_background_task(
            self._hass, self._async_renew(occasion, jobs), "observer"
        )

    async def _async_renew(self, occasion: object, jobs: list[ObserverJob]) -> None:
        async with self._lock:
            if occasion != self._occasion:
                return
            try:
                found = await self._hass.async_add_executor_job(_run, jobs)
            except Exception:  # control does not depend on it
                LOGGER.exception("The observer failed")
                found = Findings(blindness=Blindness.FAILED), Findings(blindness=Blindness.FAILED)
            self.real, self.simulated = found
        self._on_change()


def _run(jobs: list[ObserverJob]) -> tuple[Findings, Findings | None]:
    real, *simulated = (job.run() for job in jobs)
    share = real.meter.activity
    if not real.is_read and share is not None and share < _LEAST_SIMULATED_SHARE:
        real = replace(real, blindness=Blindness.ONLY_POWERS, meter=Seen())
    return real, simulated[0] if simulated else None
