"""The program of the trade-off's process: a study on standard input, JSON lines on output.

It loads the engine as a package of its own, since the integration around it would load
Home Assistant. It goes by the engine's place on disk, so that no other package can stand in for it.
"""

import json
import os
import sys
from importlib import import_module
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from typing import Any

_NICENESS = 5
_ENGINE = "meter_veil_engine"


def main() -> None:
    """Work out one trade-off. If Home Assistant dies, the next line written ends this too."""
    os.nice(_NICENESS)
    order = json.load(sys.stdin)
    sys.path[:] = order["path"]
    spec = spec_from_file_location(_ENGINE, Path(__file__).parents[1] / "engine" / "__init__.py")
    assert spec
    assert spec.loader
    sys.modules[_ENGINE] = module_from_spec(spec)
    spec.loader.exec_module(sys.modules[_ENGINE])
    study = import_module(f"{_ENGINE}.simulation.serialize").unpack(order["study"])
    _say(result=study.run(order["budgets"], lambda share: _say(progress=share)))


def _say(**message: Any) -> None:
    print(json.dumps(message), flush=True)


if __name__ == "__main__":
    main()
