"""The days on which nobody was at home, and whether an observer can pick them out."""

import numpy as np

from ..model.arrays import Flags, Floats, Ints

_LEAST_KNOWN_SHARE = 0.75  # of a day
_BUSY_DAY_QUANTILE = 0.75  # the median may itself be a day of a long holiday
_AWAY_SHARE = 0.1  # of a busy day's active intervals
_LEAST_DAYS = 2  # of each kind: one to learn from, and one to find


class AbsenceObserver:
    """Looks for the days with hardly any active interval. Nobody has said that they were away."""

    def __init__(self, days: Ints, active: Flags, per_day: int) -> None:
        self._days = np.unique(days, return_inverse=True)[1]
        self._counts = np.bincount(self._days)
        self._is_whole = self._counts >= _LEAST_KNOWN_SHARE * per_day
        busy = self._daily(active.astype(float))
        self._away = busy <= _AWAY_SHARE * np.quantile(busy if busy.size else 0, _BUSY_DAY_QUANTILE)

    @property
    def days_away(self) -> int:
        """How many such days there are."""
        return int(self._away.sum())

    def days_found(self, *signs: Floats) -> int | None:
        """Name as many days as there are to find, and return how many are right.

        A sign has a value for each interval. Each day is judged by the other days' means.
        """
        away = self._away
        if min(away.sum(), (~away).sum()) < _LEAST_DAYS:
            return None
        means = np.array([self._daily(sign) for sign in signs]).T
        ranks = (means[:, None] > means).sum(axis=1) + (means[:, None] >= means).sum(axis=1)
        ranks = ranks - ranks.mean(axis=0)
        scores = np.zeros(len(away))
        for day, own in enumerate(ranks):
            others = np.arange(len(away)) != day
            gone, home = ranks[others & away], ranks[others & ~away]
            # The spread of all days keeps a sign that is alike on a few from ruling the rest.
            spread = gone.var(axis=0) + home.var(axis=0) + ranks.var(axis=0) / 4 + 1
            scores[day] = own @ ((gone.mean(axis=0) - home.mean(axis=0)) / spread)
        # Days that tie for the last places share them.
        last = np.sort(scores)[-self.days_away]
        sure, tied = scores > last, scores == last
        return round(float(away[sure].sum() + (self.days_away - sure.sum()) * away[tied].mean()))

    def _daily(self, values: Floats) -> Floats:
        means: Floats = np.bincount(self._days, values) / self._counts
        return means[self._is_whole]
