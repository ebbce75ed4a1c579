"""Sends a command's single writes, each within the allowance and with its undoing on disk."""

import math
import time

from ..engine.model.command import Command
from .errors import AllowanceSpentError, DriverError, WriteError
from .interpreter import Write
from .profile import Step
from .saved_settings import SavedSettings
from .writer import CALL_TIMEOUT_S, Writer

_COUNT_SAVE_S = 900


class Dispatch:
    """The writes of one spell of control."""

    def __init__(self, writer: Writer, record: SavedSettings) -> None:
        self._writer = writer
        self._record = record
        self._failed: list[Step] = []  # at their last attempt
        self.has_written = False
        self.renewed_s = -math.inf  # when the device's timeout was last started

    async def async_try(self, write: Write, command: Command) -> bool:
        """Send a write, and tell whether that worked. Raise if it may not be tried again."""
        try:
            await self._async_attempt(write, command)
        except WriteError:
            if write.step in self._failed or not self._affords(
                self._writer.profile.wears(write.step)
            ):
                raise
            self._failed.append(write.step)
            return False
        self._failed = [step for step in self._failed if step != write.step]
        if write.renews:
            self.renewed_s = time.monotonic()
        return True

    async def _async_attempt(self, write: Write, command: Command) -> None:
        writer, record = self._writer, self._record
        cost = int(writer.profile.wears(write.step))
        self.require_allowance(cost)
        writer.entities.require_available(write.values)
        if command.forces_nothing:
            writer.forcing.stop()
        else:
            writer.forcing.begin(command)
        # A crash in the middle of this write must find on disk all that it leaves to undo.
        was_owed, record.config = record.config is not None, writer.config
        record.is_forced |= writer.forcing.may_hold
        record.touched.update(write.values or writer.profile.unseen_roles)
        writer.owner.before_write(write.values)
        is_due = (
            writer.profile.wear.daily_writes is not None
            or (cost and writer.profile.setup_writes)
            or record.has_news
            or record.age_s >= _COUNT_SAVE_S
        )
        if is_due and not await writer.async_save_record(cost):
            if not self.has_written and not was_owed:
                writer.forcing.end()
                record.settle()
            raise DriverError("cannot_save")
        had_written, self.has_written, sent = self.has_written, True, record.sent_writes
        try:
            await writer.async_send(write, CALL_TIMEOUT_S)
        except DriverError:
            self.has_written = had_written or record.sent_writes != sent
            raise

    def _affords(self, writes: int) -> bool:
        """Tell whether these writes still leave enough for the hand-back."""
        profile = self._writer.profile
        allowance = profile.daily_writes
        needed = (
            self._record.writes_today + writes + sum(map(profile.wears, profile.handback_steps))
        )
        return allowance is None or writes == 0 or needed <= allowance

    def require_allowance(self, writes: int) -> None:
        """Raise if these writes would eat into those of the hand-back."""
        if not self._affords(writes):
            raise AllowanceSpentError(
                "allowance_spent", allowance=self._writer.profile.daily_writes
            )
