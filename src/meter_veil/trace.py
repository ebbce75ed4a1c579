"""Writes a replay's trace as CSV."""

import csv
import math
from collections.abc import Iterable
from dataclasses import astuple, fields
from datetime import datetime, tzinfo
from typing import TextIO

from .engine.simulation.replay import TraceRow


def write_trace(file: TextIO, rows: Iterable[TraceRow], zone: tzinfo) -> None:
    """Write one line for each interval. What is unknown stays empty."""
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow(["timestamp", *(field.name for field in fields(TraceRow)[1:])])
    for row in rows:
        start_s, *numbers, _, writes = astuple(row)
        writer.writerow(
            [
                datetime.fromtimestamp(start_s, zone).isoformat(),
                *("" if math.isnan(number) else f"{number:z.6f}" for number in numbers),
                "" if row.outcome is None else row.outcome.name.lower(),
                "" if math.isnan(writes) else round(writes),
            ]
        )
