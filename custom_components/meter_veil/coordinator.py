"""Stands between the control loop and the entities: reports go out, choices come in."""

import asyncio
from copy import deepcopy

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_MODE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from .bound import Bound, BoundJob
from .const import CONF_BUDGET, CONF_POLICY, DOMAIN, LOGGER, Mode, Part
from .control.loop import ControlLoop
from .control.report import Report
from .engine.controller import Controller
from .engine.model.settings import Policy, Settings
from .marks import Marks
from .observing import ObserverRunner
from .tradeoff.runner import TradeoffRunner

type MeterVeilConfigEntry = ConfigEntry[MeterVeilCoordinator]


class MeterVeilCoordinator(DataUpdateCoordinator[Report]):
    """The one facade of an entry: the loop pushes reports in, and every command goes through."""

    config_entry: MeterVeilConfigEntry

    def __init__(self, hass: HomeAssistant, entry: MeterVeilConfigEntry, loop: ControlLoop) -> None:
        super().__init__(hass, LOGGER, config_entry=entry, name=DOMAIN)
        self.loop = loop
        self.async_pause = loop.async_pause
        self.async_plan_again = loop.async_plan_again
        self.async_start_check = loop.async_start_check
        self.tradeoff = TradeoffRunner(hass, entry, loop.real.controller)
        controllers = loop.real.controller, loop.simulated.controller
        self.observer = ObserverRunner(hass, entry, controllers, self.async_update_listeners)
        self.marks = Marks(hass, entry)
        self.shares_history = False  # in the next download of the diagnostics
        self.bounds: Bound | None = None
        self._bound_job: BoundJob | None = None
        self._bound_lock = asyncio.Lock()

    @property
    def settings(self) -> Settings:
        """The settings in force, with the chosen policy and budget."""
        return self.loop.real.controller.settings

    @property
    def shown_controller(self) -> Controller:
        """The simulated controller in Preview, and the real one otherwise."""
        loop = self.loop
        return (loop.simulated if loop.mode is Mode.PREVIEW else loop.real).controller

    def detached_controller(self) -> Controller:
        """Return a copy of the shown controller, for another thread. Plans never change."""
        controller = self.shown_controller
        shared = controller.plan, controller.settings.clock
        return deepcopy(controller, {id(part): part for part in shared})

    @callback
    def async_share_history(self, shares: bool) -> None:
        """Give or take back the consent to put the history into the diagnostics."""
        self.shares_history = shares
        self.async_update_listeners()

    @callback
    def async_publish(self, report: Report) -> None:
        """Show a report, and renew the paper's bound and the observer's findings when due."""
        job = BoundJob.of(self.loop.real.controller, report.situation.interval)
        if job is not None and job != self._bound_job:
            self._bound_job = job
            self.config_entry.async_create_background_task(
                self.hass, self._async_renew_bounds(job), "bound"
            )
        self.async_set_updated_data(report)
        self.observer.async_renew_if_due(report)
        self.marks.async_watch(report, self.settings.budget_per_day)

    @callback
    def async_choose(
        self,
        *,
        mode: Mode | None = None,
        policy: Policy | None = None,
        budget_per_day: float | None = None,
    ) -> None:
        """Change a choice. It is kept in the entry's options, which needs no reload."""
        mode, policy = mode or self.loop.mode, policy or self.settings.policy
        if budget_per_day is None:
            budget_per_day = self.settings.budget_per_day
        entry = self.config_entry
        privacy = entry.options[Part.PRIVACY] | {
            CONF_POLICY: policy.value,
            CONF_BUDGET: budget_per_day,
        }
        self.hass.config_entries.async_update_entry(
            entry, options={**entry.options, CONF_MODE: mode.value, Part.PRIVACY.value: privacy}
        )
        self.loop.async_choose(mode, policy, budget_per_day)

    async def _async_update_data(self) -> Report:
        """Answer a request to update an entity: the last report still holds."""
        return self.data

    async def _async_renew_bounds(self, job: BoundJob) -> None:
        async with self._bound_lock:
            if job is not self._bound_job:
                return
            try:
                self.bounds = await self.hass.async_add_executor_job(job.run)
            except Exception:  # control does not depend on it
                LOGGER.exception("Cannot work out the paper's bound")
                self.bounds = None
        self.async_update_listeners()
