"""A table as named columns of text."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from meter_veil.engine.model.arrays import Ints

type Texts = NDArray[Any]  # of StringDType, which numpy's own functions are not typed for

BLOCK = "block type"  # the name of the column that tells a file's blocks apart
_SAMPLE_CELLS = 200


def texts(cells: Sequence[str]) -> Texts:
    """Pack cells tightly, without the spaces around them."""
    packed: Texts = np.strings.strip(np.array(cells, dtype=np.dtypes.StringDType()))
    return packed


def distinct(cells: Texts) -> tuple[list[str], Ints]:
    """Return the different cells in order of appearance, and each cell's place among them."""
    places: dict[str, int] = {}
    codes = (places.setdefault(cell, len(places)) for cell in cells)
    indices = np.fromiter(codes, np.int64, len(cells))
    return list(places), indices


@dataclass(frozen=True, eq=False)
class Column:
    """A named column. Its number counts from 1, as a user would."""

    name: str
    number: int
    cells: Texts

    @cached_property
    def sample(self) -> list[str]:
        """Cells that are not empty, from all over the column."""
        filled = np.flatnonzero(self.cells != "")
        if len(filled) > _SAMPLE_CELLS:
            # An even stride could fall on one register only.
            picks = np.random.default_rng(0).choice(len(filled), _SAMPLE_CELLS, replace=False)
            filled = filled[np.sort(picks)]
        return list(self.cells[filled])


@dataclass(frozen=True)
class Table:
    """Columns of equal length, with each row's line in the file."""

    columns: tuple[Column, ...]
    lines: Ints
    preamble: tuple[str, ...]
    separator: str
