"""What an inverter's own loop leaves in the meter's registers. Assumed, not measured."""

from random import Random

OWN_LAG_S = 1.5  # from a change of load to its answer
RIPPLE_KW = 0.004  # each way
_RIPPLE_SCATTER_WH = 0.5  # in half an hour


def ripple_kwh(index: int, hours: float) -> float:
    """Return what its hunting around the target adds to each register in an interval."""
    mean_wh, scatter_wh = 1000 * RIPPLE_KW * hours, _RIPPLE_SCATTER_WH * (2 * hours) ** 0.5
    return max(Random(index).gauss(mean_wh, scatter_wh), 0.0) / 1000
