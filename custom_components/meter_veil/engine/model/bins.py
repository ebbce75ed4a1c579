"""The resolution at which readings are compared."""

import math

BIN_KWH = 0.025


def to_bins(import_kwh: float, export_kwh: float) -> tuple[int, int]:
    """Return a reading at the ledger's resolution."""
    return round(import_kwh / BIN_KWH), round(export_kwh / BIN_KWH)


def level_of(reading: tuple[int, int]) -> int:
    """Return a reading's level, in bins."""
    return reading[0] or -reading[1]


def whole_bins_kwh(most_kwh: float) -> float:
    """Return the highest level within an energy, or else the lowest level of all."""
    return max((most_kwh + 1e-8) // BIN_KWH, 1) * BIN_KWH if most_kwh < math.inf else most_kwh
