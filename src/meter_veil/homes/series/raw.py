"""One series of numbers, as the file has it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from meter_veil.engine.model.arrays import Floats, Ints

from ..cells.numbers import Numbers
from ..names.units import Unit
from ..names.words import Quantity
from ..times.timeline import Timeline


@dataclass(frozen=True, eq=False)
class RawSeries:
    """Numbers of one meaning, in file order. They are parsed only if they are needed."""

    name: str
    column_number: int
    role: Quantity
    stated_unit: Unit | None
    parse: Callable[[], Numbers]
    all_times: Timeline
    rows: Ints
    meter: str = ""

    @cached_property
    def values(self) -> Floats:
        """The readings, NaN where there is none."""
        return self.parse().values[self.rows]

    @property
    def has_values(self) -> bool:
        """Whether there is any reading."""
        return bool(np.isfinite(self.values).any())

    @property
    def is_energy(self) -> bool:
        """Whether the file states a unit of energy."""
        return bool(self.stated_unit and self.stated_unit.is_energy)

    @property
    def known_s(self) -> Floats:
        """The wall-clock times at which there is a reading."""
        return np.compress(np.isfinite(self.values), self.all_times.wall_s[self.rows])

    @property
    def times(self) -> Timeline:
        """The times of the readings."""
        return self.all_times.take(self.rows)
