"""Learns how long a command takes to show at the meter."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ..model.errors import require

LONGEST_S = 120.0
_EDGES_S = np.linspace(0, LONGEST_S, 241)
_SCATTER_SHARE = 0.6  # of the stated delay, either way, until more is known
_SURPRISE_SHARE = 0.02  # of the first belief lies far out, where a wrong delay is found
_SURPRISE_S = 30.0
_FIRST_COMMANDS = 6  # the stated delay counts like this many commands
_MEMORY_COMMANDS = 100


class Latency:
    """A distribution of delays. Polled sensors only ever bracket one, so each adds its bracket."""

    def __init__(self, delay_s: float) -> None:
        self._stated_s = delay_s
        reach_s = max(_SCATTER_SHARE * delay_s, 0.5)
        near = np.clip((_EDGES_S - max(delay_s - reach_s, 0)) / (2 * reach_s), 0, 1)
        far = 1 - np.exp(-_EDGES_S / _SURPRISE_S)
        self._far = far / far[-1]
        self._shares = (1 - _SURPRISE_SHARE) * near + _SURPRISE_SHARE * self._far  # cumulative
        self._commands = 0
        self._sum_up()

    def share_by(self, latency_s: float) -> float:
        """Return the share of commands that have shown by then."""
        return float(np.interp(latency_s, _EDGES_S, self._shares))

    def between(self, early_s: float, late_s: float) -> float:
        """Return the likeliest delay of a command that had not shown at one time, and had later."""
        if early_s >= LONGEST_S:
            return early_s if math.isinf(late_s) else (early_s + late_s) / 2
        return self._quantile_s((self.share_by(early_s) + self.share_by(late_s)) / 2)

    def learn(self, early_s: float, late_s: float) -> None:
        """Take in a command that showed between these two delays."""
        low, high = self.share_by(early_s), self.share_by(late_s)
        if high - low > 1e-9:
            self._commands = min(self._commands + 1, _MEMORY_COMMANDS)
            seen = np.clip((self._shares - low) / (high - low), 0, 1)
            seen += _SURPRISE_SHARE * (self._far - seen)
            self._shares += (seen - self._shares) / (self._commands + _FIRST_COMMANDS)
            self._sum_up()

    def dump(self) -> dict[str, Any]:
        """Return what was learned as JSON-ready data."""
        shares = self._shares.round(7).tolist() if self._commands else []
        return {"stated_s": self._stated_s, "commands": self._commands, "shares": shares}

    def load(self, data: Mapping[str, Any]) -> None:
        """Take back what `dump` gave, unless another delay has been stated since."""
        if data["commands"] and data["stated_s"] == self._stated_s:
            shares = np.array(data["shares"], dtype=float)
            is_sound = shares.shape == _EDGES_S.shape and bool((np.diff(shares) >= 0).all())
            require(is_sound, "the delays do not add up")
            self._shares, self._commands = shares, int(data["commands"])
            self._sum_up()

    def _quantile_s(self, share: float) -> float:
        return float(np.interp(share, self._shares, _EDGES_S))

    def _sum_up(self) -> None:
        quick_s, usual_s, slow_s = map(self._quantile_s, (0.1, 0.5, 0.9))
        self.usual_s = usual_s if self._commands else self._stated_s
        self.scatter_s = (slow_s - quick_s) / 1.6  # either way, if all within were equally likely
