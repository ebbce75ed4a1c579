"""Activity seen: how much the readings tell of which intervals were active, beyond the clock."""

from dataclasses import dataclass

import numpy as np

from ..model.arrays import Flags, Floats, Ints
from ..model.bins import BIN_KWH
from .trees import binned, predicted_log_odds

LEAST_DAYS = 7
_LEAST_EXAMPLES = 20  # of active intervals, and of quiet ones
_FOLDS = 4


@dataclass(frozen=True, eq=False)
class Registers:
    """What a meter counted in consecutive intervals. NaN stands for unknown."""

    import_wh: Floats
    export_wh: Floats

    @property
    def known(self) -> Flags:
        """Which intervals have a reading."""
        known: Flags = ~np.isnan(self.import_wh + self.export_wh)
        return known

    def at_resolution(self, step_wh: int) -> Registers:
        """Return the readings of a meter that counts in steps, and carries the rest over."""

        def counted(energy_wh: Floats) -> Floats:
            steps = np.diff(np.nancumsum(energy_wh.round()) // step_wh, prepend=0)
            return np.where(np.isnan(energy_wh), np.nan, steps * step_wh)

        return Registers(counted(self.import_wh), counted(self.export_wh))


class ActivityObserver:
    """Guesses which intervals were active. Each day is guessed by trees that have not seen it."""

    def __init__(self, days: Ints, slots: Ints, active: Flags, known: Flags) -> None:
        self._known, self._active = known, active[known]
        self._slots = slots.astype(float)
        self._folds = np.unique(days[known], return_inverse=True)[1] % _FOLDS
        self._clock_doubt = self._doubt(self._held_out([self._slots]))

    @staticmethod
    def can_learn(active: Flags) -> bool:
        """Tell whether there are enough intervals of both kinds."""
        return bool(min(active.sum(), (~active).sum()) >= _LEAST_EXAMPLES)

    def log_odds(self, registers: Registers) -> Floats:
        """Return the guess for each known interval."""
        bought, sold = registers.import_wh, registers.export_wh
        net, bin_wh = bought - sold, 1000 * BIN_KWH
        neighbours = [_shifted(each, by) for each in (bought, sold) for by in (-1, 1)]
        steps = [np.abs(net - _shifted(net, by)) for by in (-1, 1)]
        # The levels are whole bins, so what lies beside one is the load's doing.
        off_level = bought - bin_wh * np.round(bought / bin_wh)
        both_ways = np.minimum(bought, sold)
        return self._held_out(
            [self._slots, bought, sold, *neighbours, *steps, off_level, both_ways]
        )

    def share_seen(self, log_odds: Floats) -> float:
        """Return the share of the clock's doubt that these guesses remove."""
        return max(1 - self._doubt(log_odds) / self._clock_doubt, 0.0)

    def _held_out(self, columns: list[Floats]) -> Floats:
        bins = binned([column[self._known] for column in columns])
        log_odds = np.zeros(len(self._active))
        for fold in range(_FOLDS):
            is_taught = self._folds != fold
            log_odds[~is_taught] = predicted_log_odds(bins, self._active, is_taught)
        return log_odds

    def _doubt(self, log_odds: Floats) -> float:
        """Return the mean log loss."""
        return float(np.logaddexp(0, np.where(self._active, -log_odds, log_odds)).mean())


def _shifted(values: Floats, by: int) -> Floats:
    return np.pad(values, 1, constant_values=np.nan)[1 + by : len(values) + 1 + by]
