"""The lines that tell the user how a file was read."""

from datetime import tzinfo

import numpy as np

from meter_veil.engine.model.arrays import Floats

from .energy.grid import StepGrid
from .energy.spans import Spans
from .times.clocks import spell, spell_duration


def describe_side(label: str, parts: list[Spans], total_kwh: float) -> str:
    """Say which columns make up one side, in what unit, and their total."""
    names = " + ".join(repr(part.name) for part in parts)
    forms = "; ".join(dict.fromkeys(part.form for part in parts))
    return f"{label}: {names}, {forms}, {total_kwh:,.3f} kWh in all"


def describe_span(grid: StepGrid, zone: tzinfo) -> str:
    """Say what time the readings cover."""
    span_s = grid.count * grid.step_s
    return (
        f"span: {spell(grid.start_s, zone)} to {spell(grid.start_s + span_s, zone)} ({zone}), "
        f"{spell_duration(span_s)} in steps of {spell_duration(grid.step_s)}"
    )


def describe_gaps(label: str, values: Floats, grid: StepGrid, zone: tzinfo) -> str:
    """Say how much is missing, and where the longest gap is."""
    edges = np.flatnonzero(np.diff(np.isnan(values), prepend=False, append=False))
    starts, lengths = edges[::2], edges[1::2] - edges[::2]
    if not starts.size:
        return f"{label}: none"
    longest_s = grid.start_s + starts[lengths.argmax()] * grid.step_s
    return (
        f"{label}: {len(starts):,}, {spell_duration(lengths.sum() * grid.step_s)} in all "
        f"({lengths.sum() / len(values):.1%}), the longest "
        f"{spell_duration(lengths.max() * grid.step_s)} from {spell(longest_s, zone)}"
    )
