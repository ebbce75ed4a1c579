"""The adaptive code: each request costs what the ledger would charge, so a habit forms."""

import numpy as np

from ..bookkeeping.ledger import REPEAT_SHARE, Readings, level_chance
from ..model.arrays import Floats
from ..model.bins import level_of
from ..model.request import Request

# The first plans fix the habit, often on a near tie. A change of level then weighs more than the
# ledger charges, since long, low levels leave more room for the days that differ.
_FIRST_REPEAT_SHARE = 0.9


def ledger_prices(
    flat: tuple[Request, ...], past: Readings, per_day: int, youth: float = 0.0
) -> Floats:
    """Return −log₂ Q by slot, previous row and flat request.

    `youth` falls from 1 to 0 while the habit forms.
    """
    levels, size = np.array([level_of(request.reading) for request in flat]), len(flat) + 1
    rows = np.full(len(past.slots), len(flat))
    for row, level in enumerate(levels):
        rows[past.levels == level] = row
    known = ~np.isnan(past.levels[1:])
    cells = (past.slots[1:] * size + rows[:-1]) * size + rows[1:]
    both = np.bincount(cells[known], minlength=per_day * size**2).reshape(per_day, size, size)
    anywhere, by_slot = both.sum(axis=(0, 1), keepdims=True), both.sum(axis=1, keepdims=True)
    both[:, -1] = 0  # off-code readings hardly ever come twice
    contexts = anywhere, by_slot, both.sum(axis=0, keepdims=True), both
    counts = [(seen[..., :-1], seen.sum(axis=2, keepdims=True)) for seen in contexts]
    share = REPEAT_SHARE + (_FIRST_REPEAT_SHARE - REPEAT_SHARE) * youth
    return -np.log2(level_chance(levels, np.eye(size, len(flat), dtype=bool), counts, share))
