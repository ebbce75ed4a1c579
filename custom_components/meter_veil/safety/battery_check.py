"""Runs the battery check that the user starts, and keeps its result."""

import asyncio
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.util.hass_dict import HassKey

from ..const import CONF_DELAY_S, DOMAIN, LOGGER, Part
from ..drivers.actuator import Actuator
from ..drivers.errors import DriverError
from ..engine.model.battery import Battery
from ..readings.sampler import Powers, Sample
from .check_steps import LEAST_KW, CheckOutcome, CheckResult, async_check

WAITING, RUNNING, STOPPED, FAILED = "waiting", "running", "stopped", "failed"
UNDER_WAY = (WAITING, RUNNING)
CHECK_STATES = (*UNDER_WAY, STOPPED, FAILED, *(outcome.value for outcome in CheckOutcome))
STEADY_S = 10
_STEADY_PATIENCE_S = 180
# A pass holds through the reload that follows it, for as long as the wiring is the same.
_PASSES: HassKey[dict[str, tuple[Mapping[str, Any], CheckResult]]] = HassKey(f"{DOMAIN}_passes")


@dataclass(frozen=True)
class CheckReport:
    """How the last check stands. The state is one of `CHECK_STATES`, or None before the first."""

    state: str | None
    result: CheckResult | None = None
    error: str | None = None


class BatteryCheck:
    """The battery check. It borrows the driver from the actuator while it runs."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, actuator: Actuator, battery: Battery
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._actuator = actuator
        self._battery = battery
        self.sample: Sample | None = None
        self._level_kw: float | None = None
        self._moved_s = -math.inf
        self.state: str | None = None
        self.result: CheckResult | None = None
        self.error: str | None = None
        self._task: asyncio.Task[None] | None = None
        wiring, result = hass.data.setdefault(_PASSES, {}).get(entry.entry_id, (None, None))
        if wiring == entry.data:
            self.state, self.result = CheckOutcome.PASSED.value, result

    @property
    def running(self) -> bool:
        """Whether the check has the battery."""
        return self.state == RUNNING

    @property
    def under_way(self) -> bool:
        """Whether the check runs, or waits for a steady load."""
        return self.state in UNDER_WAY

    def observe(self, sample: Sample) -> None:
        """Take the latest sample, and note when the load moves."""
        self.sample = sample
        if sample.powers is None:
            return
        if self._level_kw is None:
            self._level_kw = sample.powers.net_load_kw
        elif abs(sample.powers.net_load_kw - self._level_kw) >= LEAST_KW:
            self._level_kw, self._moved_s = sample.powers.net_load_kw, self._hass.loop.time()

    @callback
    def async_start(self, on_done: Callable[[], None]) -> None:
        """Start the check in the background."""
        self.state, self.result, self.error = WAITING, None, None
        self._hass.data[_PASSES].pop(self._entry.entry_id, None)
        self._task = self._entry.async_create_background_task(
            self._hass, self._async_run(on_done), "check the battery"
        )

    @callback
    def async_abort(self) -> None:
        """End a running check. The actuator has the driver again at once, to hand it back."""
        if self.under_way and self._task is not None:
            self._task.cancel()
            self._end(STOPPED)

    @property
    def _powers(self) -> Powers | None:
        return self.sample.powers if self.sample else None

    async def _async_run(self, on_done: Callable[[], None]) -> None:
        if not await self._async_wait_for_steady_load():
            self.result = CheckResult(CheckOutcome.TRY_AGAIN)
            self._end(self.result.outcome.value)
            on_done()
            return
        self.state = RUNNING
        self._actuator.async_lend()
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
            if self.result and self.result.outcome is CheckOutcome.PASSED:
                self._keep(self.result)
            on_done()

    async def _async_wait_for_steady_load(self) -> bool:
        """Wait without the driver, so that the battery is steered and guarded meanwhile."""
        for _ in range(_STEADY_PATIENCE_S):
            if self._hass.loop.time() - self._moved_s >= STEADY_S:
                return True
            await asyncio.sleep(1)
        return False

    def _keep(self, result: CheckResult) -> None:
        """Remember a pass, and store its delay for the entry's next start."""
        entry = self._entry
        self._hass.data[_PASSES][entry.entry_id] = entry.data, result
        if result.delay_s is not None:
            battery = {**entry.options[Part.BATTERY], CONF_DELAY_S: result.delay_s}
            options = {**entry.options, Part.BATTERY.value: battery}
            self._hass.config_entries.async_update_entry(entry, options=options)

    def _end(self, state: str) -> None:
        had_driver, self.state = self.running, state
        if had_driver:
            self._actuator.async_take_back()
