"""Spaces out the tries at each step of a hand-back, so that they do not wear the device."""

import math
import time
from collections import Counter, defaultdict
from dataclasses import dataclass

from .errors import DriverError, WriteError
from .interpreter import Write
from .readback import SETTLE_S
from .writer import CALL_TIMEOUT_S, Writer

HANDBACK_S = 16.0  # Home Assistant gives all shutdown jobs together 20 s
_SHARE_PER_STEP = 1 / 12  # of that time is kept for each step that is still to come
# After a dropout this is also the time in which control can resume without any write.
_RETRY_S = 10.0
_LONGEST_RETRY_S = 3600.0
_VOLATILE_RETRY_S = 20.0

type Key = tuple[str, int]  # a stage of the hand-back, and a step's place in it


@dataclass
class _Tries:
    first_s: float | None = None  # the first that may have reached the device
    next_s: float = -math.inf


class Retries:
    """The tries of a hand-back. A step that may arrive waits half as long as it has failed."""

    def __init__(self, writer: Writer) -> None:
        self._writer = writer
        self._tries: defaultdict[Key, _Tries] = defaultdict(_Tries)
        self._wears = writer.profile.daily_writes is not None
        self.errors: dict[Key, DriverError] = {}
        self.accepted = Counter[Key]()
        self.patience_s = SETTLE_S if self._wears else _VOLATILE_RETRY_S  # for a write to show
        self.end_s = 0.0  # of the running round
        self.sent = 0

    def was_sent(self, key: Key) -> bool:
        """Tell whether a try may have reached the device."""
        return self._tries[key].first_s is not None

    def hurry(self, key: Key) -> None:
        """Make a step due now."""
        self._tries[key].next_s = -math.inf

    def put_off(self, key: Key, error: DriverError) -> None:
        """Note that a step cannot be sent now."""
        self._writer.failed_s = time.time()
        tries, self.errors[key] = self._tries[key], error
        tries.next_s = max(tries.next_s, time.monotonic() + _RETRY_S)

    async def async_try(self, key: Key, write: Write) -> bool:
        """Send a write if it is due, and tell whether it was accepted."""
        tries, now_s = self._tries[key], time.monotonic()
        if now_s < tries.next_s:
            return False
        error = await self._async_send(write)
        if isinstance(error, WriteError) and tries.first_s is None and time.monotonic() < now_s + 1:
            error = await self._async_send(write)  # at a shutdown there is no later try
        if error is None or isinstance(error, WriteError):
            self.sent, tries.first_s = self.sent + 1, tries.first_s or now_s
            wait_s = max(0 if error else self.patience_s, (now_s - tries.first_s) / 2)
            longest_s = _LONGEST_RETRY_S if self._wears else _VOLATILE_RETRY_S
            tries.next_s = time.monotonic() + min(wait_s, longest_s)
        self.errors.pop(key, None)
        self.accepted[key] += error is None
        if error is not None:
            self.put_off(key, error)
        return error is None

    async def _async_send(self, write: Write) -> DriverError | None:
        tried = sum(tries.next_s > -math.inf for tries in self._tries.values())
        to_come = max(len(self._writer.profile.handback_steps) - tried - 1, 0)
        left_s = self.end_s - time.monotonic() - min(to_come * _SHARE_PER_STEP, 0.75) * HANDBACK_S
        try:
            await self._writer.async_send(write, min(max(left_s, HANDBACK_S / 100), CALL_TIMEOUT_S))
        except DriverError as error:
            return error
        return None
