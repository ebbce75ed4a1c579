"""A study as JSON-ready data, so that another process can run it."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..model.curve import Curve
from ..model.settings import dump_settings, load_settings
from .replay import Recording
from .tradeoff import Study


def pack(study: Study) -> dict[str, Any]:
    """Return the settings and the recording of a study on an ideal inverter."""
    curves = {
        name: [curve.starts_s.tolist(), curve.ends_s.tolist(), curve.values.tolist()]
        for name, curve in vars(study.recording).items()
    }
    return {"settings": dump_settings(study.settings), "recording": curves}


def unpack(data: Mapping[str, Any]) -> Study:
    """Read the data that `pack` returned."""
    curves = {name: Curve(*np.array(rows, float)) for name, rows in data["recording"].items()}
    return Study(load_settings(data["settings"]), Recording(**curves))
