"""The paper's covering code, as prices for the scheduler."""

import math
from dataclasses import replace

import numpy as np

from ..bookkeeping.ledger import Readings
from ..model.arrays import Floats, Ints
from ..model.battery import Battery, highest_level_kwh
from ..model.bins import level_of
from ..model.request import Request, RequestKind
from .adaptive import ledger_prices
from .problem import Code

_WORD_BITS = 1.0
_KEPT_CORRECTION_BITS = 3.0
_CORRECTION_BITS = 4.0
_MID_BLOCK_BITS = 1.0  # on top, for any change within a block
_CORRECTED_STEP_BITS = 0.4  # within a block, or a long block would make a correction cheap


def block_steps(battery: Battery, hours: float, alpha_kwh: float | None = None) -> int:
    """Return λ: for how many intervals an empty battery can take α."""
    stored_per_step_kwh = (alpha_kwh or highest_level_kwh(battery, hours)) * battery.one_way
    return max(math.floor(battery.usable_kwh / stored_per_step_kwh + 1e-9), 1)


def word_prices(flat: tuple[Request, ...], past: Readings, per_day: int) -> Floats:
    """Return the ledger's prices, with α priced as if every past import had been α.

    Else the habit would never let go of a correction, or of an α that has changed.
    """
    bits = ledger_prices(flat, past, per_day)
    levels = np.where(past.levels > 0, level_of(flat[1].reading), past.levels)
    bits[:, :2, 1] = ledger_prices(flat[:2], replace(past, levels=levels), per_day)[:, :2, 1]
    return bits


def covering_code(flat: tuple[Request, ...], ledger_bits: Floats, steps: int, slots: Ints) -> Code:
    """Price blocks of this many steps from local midnight, on top of the ledger's own price."""
    is_word = np.array([request.kind is RequestKind.WORD for request in flat])
    kept = np.eye(len(flat) + 1, len(flat), dtype=bool)
    at_start = np.where(
        is_word, _WORD_BITS, np.where(kept, _KEPT_CORRECTION_BITS, _CORRECTION_BITS)
    )
    within = np.where(
        kept,
        _CORRECTED_STEP_BITS * ~is_word,
        at_start + _MID_BLOCK_BITS,
    )
    within[-1, 0] = _WORD_BITS  # after an off-code reading, drawing nothing costs one word
    starts = np.arange(len(ledger_bits))[:, None, None] % steps == 0
    bits = np.where(starts, at_start, within) + ledger_bits
    return replace(Code.of(flat, bits, slots), block_steps=steps)
