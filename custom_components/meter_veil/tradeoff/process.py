"""Runs a study in a process of its own.

In a thread it would hold Python's lock for many seconds, slow the event loop and every live plan,
and could not be stopped at once.
"""

import asyncio
import os
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE
from typing import Any

from homeassistant.helpers.json import json_bytes
from homeassistant.util.json import json_loads_object

from ..engine.simulation.serialize import pack
from ..engine.simulation.tradeoff import Study

_WORKER = Path(__file__).with_name("worker.py")


class WorkerError(Exception):
    """The process ended without a result."""


async def async_run_study(
    study: Study, budgets: Sequence[float], on_progress: Callable[[float], None]
) -> dict[str, Any]:
    """Return the trade-off. Cancelling this ends the process."""
    # Home Assistant may have installed numpy in a folder that only its own path has.
    order = json_bytes({"path": sys.path, "study": pack(study), "budgets": budgets})
    process = await asyncio.create_subprocess_exec(
        sys.executable,
        "-P",
        _WORKER,
        stdin=PIPE,
        stdout=PIPE,
        stderr=PIPE,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        close_fds=False,  # as core does: it lets Python spawn without copying this process
    )
    assert process.stdin
    assert process.stdout
    assert process.stderr
    complaints = asyncio.create_task(process.stderr.read())
    result: dict[str, Any] | None = None
    try:
        process.stdin.write(order)
        process.stdin.close()
        async for line in process.stdout:
            match json_loads_object(line):
                case {"progress": float(share)}:
                    on_progress(share)
                case {"result": dict(found)}:
                    result = found
    except BaseException:
        with suppress(ProcessLookupError):
            process.kill()
        raise
    finally:
        await asyncio.gather(process.wait(), complaints)
    if result is None:
        said = complaints.result().decode(errors="replace")
        raise WorkerError(f"exit status {process.returncode}: {said}")
    return result
