"""Passes commands to the driver, one at a time, without holding up the control loop."""

import asyncio
from collections.abc import Callable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..const import LOGGER
from ..engine.model.signals import Setpoint
from ..status import Status
from .driver import Driver
from .errors import AllowanceSpentError, DriverError
from .handback import HandbackState

_HANDBACK_STATUSES = {
    HandbackState.CONFIRMED: (),
    HandbackState.UNDER_WAY: (Status.RELEASING,),
    HandbackState.FAILED: (Status.RELEASE_FAILED,),
}
_DROPOUT_S = 600.0
_LIMITED_DROPOUT_S = 60.0  # without sensors, a surplus that the limit holds back goes unseen


class Actuator:
    """The loop's link to the driver. It holds the latest wish: a setpoint, or None."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, driver: Driver) -> None:
        self._hass = hass
        self._entry = entry
        self.driver = driver
        self.on_change: Callable[[], None] = lambda: None
        driver.on_handback_change = lambda: self.on_change()
        self.error: Exception | None = None  # why the wish cannot be met
        self._wish: Setpoint | None = None
        self._wished_s = 0.0
        self._wish_is_new = self._at_once = self._applying = self._is_lent = False
        self._is_handing_back = False
        self._task: asyncio.Task[None] | None = None

    @property
    def steering(self) -> bool:
        """Whether the battery is under our command."""
        return self._wish is not None and (self.error is None or self.driver.is_waiting)

    @property
    def statuses(self) -> tuple[Status, ...]:
        """What keeps the battery from doing as wished, the gravest first."""
        is_sound = self.steering and self.error is None
        statuses = () if is_sound else _HANDBACK_STATUSES[self.driver.handback_state]
        if self._is_handing_back and self.driver.in_control:
            statuses = statuses or (Status.RELEASING,)  # it may wait for a command to give way
        if self.error is None:
            return statuses
        is_spent = isinstance(self.error, AllowanceSpentError)
        return *statuses, Status.ALLOWANCE_SPENT if is_spent else Status.CONTROL_FAILED

    def commanded_kw(self, net_load_kw: float) -> float | None:
        """Return what the battery was really asked for: the driver may hold a wish back."""
        wish, command = self._wish if self.steering else None, self.driver.command
        if wish is not None and (command is None or self._applying):
            return wish.battery_kw  # it may be on its way
        return command.battery_kw(net_load_kw) if command and (wish or self._is_lent) else None

    @callback
    def async_command(
        self, setpoint: Setpoint | None, *, at_once: bool = False, is_dropout: bool = False
    ) -> None:
        """Replace any wish that has not been sent yet. `at_once` skips deadband and spacing.

        Through a sensor's dropout, a battery in plain self-consumption is spared the writes.
        """
        if self._is_lent:
            return
        if self._applying:
            self.driver.tell()  # a take-over that hangs has paused the hand-back's own timer
        now_s, self._wish = self._hass.loop.time(), setpoint
        self._at_once |= at_once or (setpoint is not None and setpoint.on_time)
        if setpoint is not None:
            self._wished_s = now_s
            self.driver.supersede(setpoint)
        else:
            self.error = None
            if self._applying:
                self._cancel_work()  # a command that hangs must not hold up the hand-back
            elif is_dropout and self._may_be_left(now_s - self._wished_s):
                self._wish_is_new, self._is_handing_back = False, self.driver.may_be_held_back
                return
        self._wish_is_new, self._is_handing_back = True, setpoint is None
        if self._task is None or self._task.done():
            self._task = self._entry.async_create_background_task(
                self._hass, self._async_work(), "command the battery"
            )

    @callback
    def async_lend(self) -> None:
        """Leave the driver to somebody else."""
        self._cancel_work()
        self._wish, self.error, self._is_lent = None, None, True
        self._is_handing_back = False

    @callback
    def async_take_back(self) -> None:
        """Take commands again."""
        self._is_lent = False

    async def async_stop(self, *, is_last: bool) -> None:
        """Hand the battery back now. A command that hangs must not use up the shutdown's time."""
        self._wish, self._wish_is_new = None, False
        if self._task is not None and not self._task.done():
            self._task.cancel()
            await asyncio.wait([self._task])
        await self._async_hand_back(is_last=is_last)

    def _may_be_left(self, waited_s: float) -> bool:
        driver = self.driver
        is_brief = waited_s < (_LIMITED_DROPOUT_S if driver.may_be_held_back else _DROPOUT_S)
        return is_brief and driver.daily_writes is not None and driver.is_self_consuming

    def _cancel_work(self) -> None:
        if self._task is not None:
            self._task.cancel()
        self._task, self._applying = None, False

    async def _async_work(self) -> None:
        while self._wish_is_new:
            self._wish_is_new = False
            before = self.statuses, self.driver.sent
            if self._wish is not None:
                self._applying = True
                await self._async_apply(self._wish)
                self._applying = False
            if not self.steering:
                await self._async_hand_back()
            if before != (self.statuses, self.driver.sent) or self.driver.is_waiting:
                self.on_change()

    async def _async_apply(self, setpoint: Setpoint) -> None:
        at_once, self._at_once = self._at_once, False
        try:
            await self.driver.async_apply(setpoint, at_once=at_once)
        except Exception as error:  # whatever went wrong, the battery must be handed back
            if type(error) is not type(self.error):
                log = LOGGER.info if isinstance(error, AllowanceSpentError) else LOGGER.warning
                is_unexpected = not isinstance(error, DriverError)
                log("Cannot command the battery: %s", error, exc_info=is_unexpected)
            self.error = error
        else:
            # Only a whole command shows that a failure is over.
            is_over = isinstance(self.error, AllowanceSpentError) or not self.driver.is_waiting
            if self.error is not None and is_over:
                LOGGER.info("The battery takes commands again")
                self.error = None

    async def _async_hand_back(self, *, is_last: bool = False) -> None:
        try:
            await self.driver.async_hand_back(is_last=is_last)
        except Exception:  # the hand-back's own timer tries again
            LOGGER.exception("Cannot hand the battery back")
