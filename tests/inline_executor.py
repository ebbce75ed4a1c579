"""Runs the executor's jobs at once: without threads, a seed gives the same run each time."""

import asyncio
from unittest.mock import patch


def inline_executor(hass):
    def run(executor, work, *args):
        future = asyncio.Future()
        try:
            future.set_result(work(*args))
        except Exception as error:
            future.set_exception(error)
        return future

    return patch.object(hass.loop, "run_in_executor", run)
