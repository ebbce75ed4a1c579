"""An event loop that never waits: it moves the clocks on to its next timer."""

import asyncio
import selectors
import time
from collections.abc import Callable, Coroutine
from datetime import UTC, datetime
from typing import Any, override
from unittest.mock import patch

from freezegun import api, freeze_time


def run_from[T](start_s: float, work: Coroutine[Any, Any, T]) -> T:
    """Run a coroutine in simulated time, from a time of day. No thread makes it irregular."""
    elapsed_s = 0.0

    class Selector(selectors.SelectSelector):
        @override
        def select(self, timeout: float | None = None) -> list[Any]:
            nonlocal elapsed_s
            assert timeout is not None, "everything waits, and no timer is set"
            if timeout > 0:
                elapsed_s += max(timeout, 1e-4)
                calendar.move_to(datetime.fromtimestamp(start_s + elapsed_s, UTC))
            return []

    class Loop(asyncio.SelectorEventLoop):
        @override
        def time(self) -> float:
            return elapsed_s

        @override
        def run_in_executor[*Ts, R](
            self, executor: Any, func: Callable[[*Ts], R], *args: *Ts
        ) -> asyncio.Future[R]:
            future = self.create_future()
            try:
                future.set_result(func(*args))
            except Exception as error:
                future.set_exception(error)
            return future

    with (
        freeze_time(datetime.fromtimestamp(start_s, UTC)) as calendar,
        patch.object(api, "call_stack_inspection_limit", 0),  # which takes a third of the time
        patch.object(time, "monotonic", lambda: elapsed_s),
    ):
        loop = Loop(Selector())
        try:
            return loop.run_until_complete(work)
        finally:
            loop.close()
