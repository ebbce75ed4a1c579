"""Owns a battery between take-over and hand-back, and all retries of both."""

import asyncio
import math
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER, NAME
from ..engine.model.battery import Battery
from ..engine.model.command import Command, CommandKind
from ..engine.model.control import Control, ControlKind
from ..engine.model.signals import Setpoint
from .config import without_unknown_keys
from .errors import DriverError, OverriddenError, WriteError
from .forcing import Measure
from .handback import Handback, HandbackState
from .notice import async_clear_notice, async_show_notice
from .reach import control_of
from .saved_settings import SavedSettings
from .steering import Steering
from .writer import Writer

DRIVERS: HassKey[dict[str, Driver]] = HassKey(f"{DOMAIN}_drivers")
_COMMAND_S = 60.0
_NOTICE_AFTER_S = 120.0
_RECOVERY_S = 10.0
_BRIEF_S = 60.0  # a command that is handed back sooner may never have arrived
# After a failed command, a take-over at each turn would wear the device and gain nothing.
_REST_S, _LONGEST_REST_S = 60.0, 900.0


class Driver:
    """One battery's driver. If a command fails, it hands the battery back before it raises.

    It can hand back a battery even if its config is unusable: the record has a config of its own.
    """

    def __init__(
        self,
        hass: HomeAssistant,
        entry_id: str,
        config: Mapping[str, Any],
        battery: Battery,
        measure: Measure = lambda: None,
        name: str = NAME,
    ) -> None:
        self._hass = hass
        self._entry_id = entry_id
        self._config = config
        self._battery = battery
        self._measure = measure
        self._name = name
        self.on_handback_change: Callable[[], None] = lambda: None
        self._record = SavedSettings(hass, entry_id)
        self._lock = asyncio.Lock()
        self._writer: Writer | None = None
        self._refusal: DriverError | None = None
        self._control, self._step_kw = Control(ControlKind.POWER), 0.0
        self._is_loaded = False
        self._steering: Steering | None = None
        self._handback: Handback | None = None
        self._released: tuple[float, Command] | None = None
        self._cut_short = -math.inf, 0.0  # when a command last ended a hand-back, owed for how long
        self._found_forced_s = -math.inf
        self._told = HandbackState.CONFIRMED
        self._deadline: asyncio.Timeout | None = None
        self._handbacks_asked = 0
        self._newest: Setpoint  # an older one may have waited for the lock
        self._rest: tuple[float, Exception] | None = None
        self._rest_s = _REST_S

    @property
    def handback_state(self) -> HandbackState:
        """How far the last hand-back has come. It counts as confirmed once control has resumed."""
        return self._handback.state if self._handback else HandbackState.CONFIRMED

    @property
    def is_recovering(self) -> bool:
        """Whether the hand-back of a battery that was found forced is having its first seconds."""
        is_young = time.monotonic() < self._found_forced_s + _RECOVERY_S
        return is_young and self.handback_state is HandbackState.UNDER_WAY

    @property
    def in_control(self) -> bool:
        """Whether a command of ours may be in force."""
        return self._steering is not None or self.handback_state is not HandbackState.CONFIRMED

    @property
    def command(self) -> Command | None:
        """What the battery was last told, after rounding and wear limits. None once handed back."""
        return self._steering.command if self._steering else None

    @property
    def sent(self) -> tuple[float, Command] | None:
        """The last command or hand-back that changed anything, and the time of day of its write."""
        return self._steering.sent if self._steering else self._released

    @property
    def failed_s(self) -> float:
        """The time of day at which a write last failed."""
        return self._writer.failed_s if self._writer else 0.0

    def control(self) -> Control:
        """Return what the battery's control can do. Its step is known once its entities are."""
        assert self._writer is not None
        if not self._step_kw:
            with suppress(DriverError):
                self._step_kw = self._writer.interpreter.power_step_kw()
            self._control = control_of(self._writer.profile, self._step_kw)
        return self._control

    @property
    def is_waiting(self) -> bool:
        """Whether the rest of a command waits for its first writes to be read back."""
        return self._steering is not None and self._steering.is_unfinished

    @property
    def is_self_consuming(self) -> bool:
        """Whether the battery is known to do what it would do by itself, though it is ours."""
        steering = self._steering
        is_own = self.command in (Command(CommandKind.SELF_USE), Command(CommandKind.GRID))
        if not is_own or steering is None:
            return False
        return not (steering.writer.forcing.may_hold or steering.is_refuted)

    @property
    def may_be_held_back(self) -> bool:
        """Whether self-consumption has a forced power as its limit, or has yet to be read back."""
        steering = self._steering
        return steering is not None and (
            steering.left_powers.stores_less or not steering.has_arrived
        )

    @property
    def is_refuted(self) -> bool:
        """Whether the battery's entities show something other than `command`."""
        return self._steering is not None and self._steering.is_refuted

    @property
    def writes_today(self) -> int:
        """The number of writes since local midnight, hand-backs included."""
        return self._record.writes_today

    @property
    def daily_writes(self) -> int | None:
        """The allowance. None if writes do not wear."""
        return self._writer.profile.daily_writes if self._writer else None

    def force_fresh_command(self) -> None:
        """Have the next `async_apply` write all of its command, if the allowance permits."""
        if self._steering:
            self._steering.wants_fresh = True

    async def async_load(self, rename: Callable[[Any], Any] | None = None) -> None:
        """Read the record, and hand back a battery left forced: now, or once it can be reached.

        `rename` brings the record's entity ids up to date.
        """
        async with self._lock:
            await self._async_read_record(rename)
            await self._async_hand_back()

    def require_usable(self) -> None:
        """Raise if the config does not validate, or the record is from a newer version."""
        if refusal := self._refusal or self._record.refusal:
            raise refusal

    async def async_apply(self, setpoint: Setpoint, *, at_once: bool = False) -> None:
        """Command a setpoint, taking over if need be. `at_once` skips deadband and spacing."""
        asked, self._newest = self._handbacks_asked, setpoint
        async with self._lock:
            await self._async_read_record()
            if self._rest and time.monotonic() < self._rest[0]:
                raise self._rest[1].with_traceback(None)
            sent = self._record.sent_writes
            try:
                await self._async_steer(self._newest, at_once, asked)
            except Exception as error:  # whatever went wrong, the battery must be handed back
                self._rest_after(error, has_written=self._record.sent_writes != sent)
                await self._async_hand_back()
                raise
            if not self.is_waiting and self._record.sent_writes != sent:
                self._rest_s = _REST_S

    def supersede(self, setpoint: Setpoint) -> None:
        """Have a command that is under way go no further than a newer setpoint allows."""
        self._newest = setpoint
        if self._steering:
            self._steering.newer = setpoint

    async def async_hand_back(self, *, is_last: bool = False) -> None:
        """Start to restore the owner's settings, which goes on by itself. See `handback_state`.

        `is_last` waits for as much of it as a shutdown leaves time for.
        """
        self._handbacks_asked += 1
        if self._deadline and not self._deadline.expired():
            self._deadline.reschedule(0)  # a command that hangs must not hold up the hand-back
        async with self._lock:
            await self._async_read_record()
            await self._async_hand_back(is_last=is_last)

    async def async_remove(self) -> None:
        """Hand back the battery, and delete the record as soon as nothing is owed."""
        await self.async_hand_back()
        async with self._lock:
            if self._handback and not self._handback.is_finished:
                self._handback.removes_record = True
                await self._handback.async_run()
            else:
                await self._record.async_remove()
                self._hass.data[DRIVERS].pop(self._entry_id, None)

    async def async_forget(self) -> None:
        """Give up a hand-back, because the owner has seen to the battery."""
        async with self._lock:
            if self._handback and not self._steering:
                self._record.touched.clear()
                await self._handback.async_finish()

    def tell(self) -> None:
        """Bring the notice of a hand-back up to date, and report a change of its state."""
        handback = self._handback
        if handback is None or handback.state is HandbackState.CONFIRMED:
            async_clear_notice(self._hass, self._entry_id)
        elif handback.removes_record or handback.owed_s >= _NOTICE_AFTER_S:
            owed, is_removed = handback.writer.owner.describe(), handback.removes_record
            async_show_notice(self._hass, self._entry_id, self._name, owed, is_removed=is_removed)
        if self.handback_state is not self._told:
            self._told = self.handback_state
            self.on_handback_change()

    def _rest_after(self, error: Exception, *, has_written: bool) -> None:
        if isinstance(error, OverriddenError):
            self._rest = time.monotonic() + _LONGEST_REST_S, error
        elif has_written or isinstance(error, WriteError) or not isinstance(error, DriverError):
            self._rest = time.monotonic() + self._rest_s, error
            self._rest_s = min(2 * self._rest_s, _LONGEST_REST_S)
        elif self._steering and self._steering.dispatch.has_written:
            self._rest = time.monotonic() + _REST_S, error

    async def _async_steer(self, setpoint: Setpoint, at_once: bool, asked: int) -> None:
        if asked != self._handbacks_asked or self._hass.is_stopping:
            return
        if not math.isfinite(setpoint.grid_kw + setpoint.battery_kw):
            raise DriverError("out_of_range", power_kw=setpoint.battery_kw)
        try:
            async with asyncio.timeout(_COMMAND_S) as self._deadline:
                self._steering = self._steering or await self._async_take_over()
                await self._steering.async_apply(setpoint, at_once)
        except TimeoutError as error:
            if asked == self._handbacks_asked:
                raise WriteError("write_timed_out", target=self._name) from error
        else:
            if self._handback and not self.is_waiting:  # half a command ends no doubt
                self._cut_short = time.monotonic(), self._handback.owed_s
                self._handback = None
            self.tell()
        finally:
            self._deadline = None

    async def _async_take_over(self) -> Steering:
        """Start from what the battery holds now: an unfinished hand-back need not be finished."""
        self.require_usable()
        assert self._writer is not None
        if handback := self._handback:
            if handback.writer is not self._writer:
                if handback.state is not HandbackState.CONFIRMED:
                    raise DriverError("handback_owed")
                self._record.touched.clear()
                await handback.async_finish()
            handback.pause()
        return Steering(self._writer, self._record, self._battery, self._measure)

    async def _async_hand_back(self, *, is_last: bool = False) -> None:
        if steering := self._steering:
            self._steering, self._released = None, None
            if steering.sent and steering.dispatch.has_written:
                self._released = time.time(), Command(CommandKind.SELF_USE)
            # A take-over that wrote nothing must not start the hand-back's retries afresh.
            is_resumed = self._handback and not self._handback.is_finished
            if self._record.config is None:
                self._record.settle()
            elif steering.dispatch.has_written or not is_resumed:
                self._handback = self._new_handback(steering.writer)
        if self._handback is None or self._handback.is_finished:
            return
        if is_last:
            await self._handback.async_run_to_the_end()
        elif not self._handback.is_running:
            await self._handback.async_run()

    def _new_handback(self, writer: Writer) -> Handback:
        """Begin a hand-back. A failed or brief take-over has not ended the doubt about the last."""
        cut_s, owed_s = self._cut_short
        if self._handback or time.monotonic() > cut_s + _BRIEF_S:
            owed_s = self._handback.owed_s if self._handback else 0.0
        return Handback(self._hass, writer, self._record, self._lock, self.tell, owed_s)

    async def _async_read_record(self, rename: Callable[[Any], Any] | None = None) -> None:
        if self._is_loaded:
            return
        known = await self._async_succeed_earlier_driver()
        record = self._record
        is_read = known is not None or await record.async_load()
        if is_read and rename is not None:
            record.rename(rename)
            await record.async_save()
        try:
            self._writer = self._new_writer(self._config, known)
        except DriverError as error:
            self._refusal = error
        writer = self._owed_writer(record.config, known) if is_read else None
        if writer is None and (record.config is not None or not is_read):
            writer = self._assume_the_worst()
        if writer is not None:
            profile = writer.profile
            if record.is_forced and not writer.forcing.may_hold:
                self._found_forced_s = time.monotonic()
                writer.forcing.begin(None)
                writer.readback.doubt(profile.stop_roles)
            if known is None or known.config != writer.config:
                # A gate that shows as shut may be a failed read, or an echo from before a crash.
                gates = {gate[0] for r in profile.stop_roles if (gate := profile.roles[r].gate)}
                writer.readback.doubt(gates & record.touched)
            self._handback = self._new_handback(writer)
        else:
            async_clear_notice(self._hass, self._entry_id)
        self._is_loaded = True

    async def _async_succeed_earlier_driver(self) -> Writer | None:
        """Carry on a hand-back that outlived a reload, with all that it knows."""
        drivers = self._hass.data.setdefault(DRIVERS, {})
        earlier, drivers[self._entry_id] = drivers.get(self._entry_id), self
        if earlier is None:
            return None
        async with earlier._lock:
            handback, earlier._handback = earlier._handback, None
            if handback is None or handback.is_finished:
                return None
            handback.pause()
            self._record = earlier._record
            return handback.writer

    def _new_writer(self, config: Mapping[str, Any], known: Writer | None) -> Writer:
        earlier = known if known and known.config == config else None
        return Writer(self._hass, config, self._battery, self._record, self._measure, earlier)

    def _owed_writer(self, config: Mapping[str, Any] | None, known: Writer | None) -> Writer | None:
        """Return the controls that a record is about: the config may have changed since."""
        if config is None:
            return None
        if self._writer and config == self._writer.config:
            return self._writer
        try:
            return self._new_writer(without_unknown_keys(config), known)
        except DriverError:
            return None

    def _assume_the_worst(self) -> Writer | None:
        """Without a record, take the battery to be forced and today's allowance to be spent."""
        if (writer := self._owed_writer(self._config, None)) is None:
            LOGGER.error("The battery's saved settings are lost, and its control is unusable")
            return None
        LOGGER.error("The battery's saved settings are lost. It is set to its normal operation")
        record, roles = self._record, writer.profile.roles
        record.config, record.is_forced = writer.config, True
        record.found = {name: r.normal for name, r in roles.items() if r.normal is not None}
        record.touched = record.found.keys() | writer.profile.stop_roles
        record.count(writer.profile.daily_writes or 0)
        return writer
