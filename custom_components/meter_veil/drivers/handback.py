"""Hands the battery back, and keeps at it until that is confirmed."""

import asyncio
import time
from collections.abc import Callable
from datetime import datetime
from enum import Enum, auto

from homeassistant.core import CALLBACK_TYPE, HassJob, HomeAssistant
from homeassistant.helpers.event import async_call_later

from ..const import LOGGER
from .errors import WriteError
from .readback import SETTLE_S
from .restoration import Restoration
from .retries import HANDBACK_S
from .saved_settings import SavedSettings
from .writer import Writer

_LAST_WAIT_S = 8.0  # at a shutdown, for the proof that lets a limit be raised
_QUICK_LOOK_S, _SLOW_LOOK_S = 1.0, 5.0
_WATCH_S = 900.0  # for an entity that has not been read again to take back what it showed


class HandbackState(Enum):
    """How far a hand-back has come."""

    CONFIRMED = auto()
    UNDER_WAY = auto()
    FAILED = auto()  # a write failed, or the confirmation is overdue


class Handback:
    """One hand-back, on a timer of its own. Its methods are called with the driver's lock held."""

    def __init__(
        self,
        hass: HomeAssistant,
        writer: Writer,
        record: SavedSettings,
        lock: asyncio.Lock,
        on_look: Callable[[], None],
        owed_s: float,
    ) -> None:
        self._hass = hass
        self.writer = writer
        self._record = record
        self._lock = lock
        self._on_look = on_look
        self._restoration = Restoration(writer, record)
        self._retries = self._restoration.retries
        self.state = HandbackState.UNDER_WAY
        self.is_finished = False
        self.removes_record = False
        self._begun_s = self._doubted_s = self._confirmed_s = time.monotonic()
        self._owed_before_s = owed_s
        self._cancel_timer: CALLBACK_TYPE | None = None

    @property
    def unconfirmed_s(self) -> float:
        """For how long the hand-back has been in doubt."""
        return 0.0 if self.state is HandbackState.CONFIRMED else time.monotonic() - self._doubted_s

    @property
    def owed_s(self) -> float:
        """The same, with the time of the hand-backs that it has replaced."""
        is_confirmed = self.state is HandbackState.CONFIRMED
        return 0.0 if is_confirmed else self._owed_before_s + self.unconfirmed_s

    @property
    def is_running(self) -> bool:
        """Whether it will look again by itself."""
        return self._cancel_timer is not None

    def pause(self) -> None:
        """Look no more, unless `async_run` is called again."""
        if self._cancel_timer:
            self._cancel_timer()
            self._cancel_timer = None

    async def async_run(self, end_s: float | None = None, *, is_last: bool = False) -> None:
        """Write what is due, judge the result, and look again later."""
        if self.is_finished:
            return
        self._look_again(_SLOW_LOOK_S)  # stands if this is cancelled
        retries, sent, record = self._retries, self._retries.sent, self._record
        owed = set(record.touched), dict(record.found)
        retries.end_s = end_s or time.monotonic() + HANDBACK_S
        is_overdue = self.unconfirmed_s >= retries.patience_s
        self._judge(await self._restoration.async_advance(is_overdue=is_overdue, is_last=is_last))
        if self.state is HandbackState.CONFIRMED and self._has_nothing_to_watch():
            await self.async_finish()
            return
        self._on_look()
        is_counted = retries.sent != sent and (self.writer.profile.daily_writes or not sent)
        # What the owner has chosen meanwhile must not be undone after a crash.
        if is_counted or owed != (record.touched, record.found):
            await self.writer.async_save_record()
        is_young = time.monotonic() - self._begun_s < SETTLE_S
        self._look_again(
            _QUICK_LOOK_S if is_young or self.writer.forcing.is_blind else _SLOW_LOOK_S
        )

    async def async_run_to_the_end(self) -> None:
        """Do all that a shutdown leaves time for. The rest stays on record for the next start."""
        start_s = time.monotonic()
        for key in self._retries.errors:
            self._retries.hurry(key)
        await self.async_run(start_s + HANDBACK_S)
        while self._waits_for_proof() and time.monotonic() < start_s + _LAST_WAIT_S:
            await asyncio.sleep(_QUICK_LOOK_S)
            await self.async_run(start_s + HANDBACK_S)
        await self.async_run(start_s + HANDBACK_S, is_last=True)
        await self.writer.async_save_record()

    async def async_finish(self) -> None:
        """Close the record. A setting that is out of reach in the battery's own mode stays owed."""
        self.pause()
        self.state, self.is_finished = HandbackState.CONFIRMED, True
        readback, record = self.writer.readback, self._record
        dormant = self._dormant_roles()
        for role in self.writer.profile.roles:
            readback.forget(role)
        self.writer.forcing.end()
        record.settle(dormant)
        self._on_look()
        await (record.async_remove() if self.removes_record else record.async_save())

    def _judge(self, is_done: bool) -> None:
        was, errors = self.state, list(self._retries.errors.values())
        if was is HandbackState.CONFIRMED:
            self._doubted_s, self._owed_before_s = time.monotonic(), 0.0
        else:
            self._confirmed_s = time.monotonic()
        self.state = HandbackState.CONFIRMED if is_done else HandbackState.UNDER_WAY
        has_failed = not is_done and any(isinstance(error, WriteError) for error in errors)
        if has_failed or self.unconfirmed_s > SETTLE_S + _SLOW_LOOK_S:
            self.state = HandbackState.FAILED
            if was is not HandbackState.FAILED:
                cause = errors[0] if errors else "nothing confirms it"
                LOGGER.error("Cannot hand the battery back: %s", cause)

    def _has_nothing_to_watch(self) -> bool:
        writer, age_s = self.writer, time.monotonic() - self._begun_s
        readback = writer.readback
        roles = [r for r in self._record.touched if r in writer.entities and readback.is_open(r)]
        if self._dormant_roles() and age_s < _WATCH_S:
            return False
        if writer.forcing.is_blind and not self.removes_record:
            is_young = time.monotonic() < self._confirmed_s + SETTLE_S
            if is_young or writer.forcing.may_pass_for_its_own:
                return False  # one false sample must not decide; or the next change of load will
        if not all(map(readback.is_read, roles)):
            return age_s >= _WATCH_S and all(map(readback.is_settled, roles))
        # The next measurement may still contradict the entities.
        is_measured = writer.forcing.evidence(is_capped=False) is not None
        return is_measured or age_s >= SETTLE_S or self.removes_record

    def _dormant_roles(self) -> set[str]:
        writer, readback, found = self.writer, self.writer.readback, self._record.found

        def is_back(role: str) -> bool:
            if role in found:
                return readback.shows(role, found[role]) and readback.is_read(role)
            normal = writer.profile.roles[role].normal
            return role in writer.entities or normal is None or readback.holds(role, normal)

        return {r for r in self._record.touched if not (readback.is_open(r) or is_back(r))}

    def _waits_for_proof(self) -> bool:
        is_waiting = self.state is HandbackState.UNDER_WAY and not self._retries.errors
        return is_waiting and self._restoration.is_capped

    def _look_again(self, delay_s: float) -> None:
        self.pause()
        job = HassJob(self._async_look, "Meter Veil hand-back", cancel_on_shutdown=True)
        self._cancel_timer = async_call_later(self._hass, delay_s, job)

    async def _async_look(self, _: datetime) -> None:
        self._on_look()  # a write that hangs must not hold up the notice
        async with self._lock:
            if self.is_running:
                await self.async_run()
