"""Runs the battery check that the user starts, and keeps its result."""

import asyncio
from collections.abc import Callable
from dataclasses import dataclass

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import LOGGER
from ..drivers.actuator import Actuator
from ..drivers.errors import DriverError
from ..engine.model.battery import Battery
from ..readings.sampler import Powers, Sample
from .check_steps import CheckOutcome, CheckResult, async_check

RUNNING, STOPPED, FAILED = "running", "stopped", "failed"
CHECK_STATES = (RUNNING, STOPPED, FAILED, *(outcome.value for outcome in CheckOutcome))


@dataclass(frozen=True)
class CheckReport:
    """How the last check stands. The state is one of `CHECK_STATES`, or None before the first."""

    state: str | None
    result: CheckResult | None
    error: str | None


class BatteryCheck:
    """The battery check. It borrows the driver from the actuator while it runs."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, actuator: Actuator, battery: Battery
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._actuator = actuator
        self._battery = battery
        self.sample: Sample | None = None  # the loop keeps this up to date
        self.state: str | None = None
        self.result: CheckResult | None = None
        self.error: str | None = None
        self._task: asyncio.Task[None] | None = None

    @property
    def running(self) -> bool:
        """Whether the check has the battery."""
        return self.state == RUNNING

    @callback
    def async_start(self, on_done: Callable[[], None]) -> None:
        """Start the check in the background."""
        self.state, self.result, self.error = RUNNING, None, None
        self._actuator.async_lend()
        self._task = self._entry.async_create_background_task(
            self._hass, self._async_run(on_done), "check the battery"
        )

    @callback
    def async_abort(self) -> None:
        """End a running check. The actuator has the driver again at once, to hand it back."""
        if self.running and self._task is not None:
            self._task.cancel()
            self._end(STOPPED)

    @property
    def _powers(self) -> Powers | None:
        return self.sample.powers if self.sample else None

    async def _async_run(self, on_done: Callable[[], None]) -> None:
        try:
            self.result = await async_check(
                self._actuator.driver,
                self._battery,
                battery_kw=lambda: self.sample.read_battery_kw if self.sample else None,
                net_load_kw=lambda: self._powers.net_load_kw if self._powers else None,
                grid_kw=lambda: self._powers.grid_kw if self._powers else None,
                stored_kwh=lambda: self.sample.stored_kwh if self.sample else None,
            )
        except Exception as error:  # the check has handed back the battery, or goes on trying
            unexpected = not isinstance(error, DriverError)
            LOGGER.warning("The battery check failed: %s", error, exc_info=unexpected)
            self.error = str(error)
        if self._task is asyncio.current_task() and self.running:
            self._end(self.result.outcome.value if self.result else FAILED)
            on_done()

    def _end(self, state: str) -> None:
        self.state = state
        self._actuator.async_take_back()
