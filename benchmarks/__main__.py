"""Measure privacy against cost, and speed, on one home."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Sequence
from pathlib import Path

from meter_veil import scenario
from meter_veil.engine.model.errors import InputError, require
from meter_veil.engine.simulation.summary import SETTLING_DAYS

from . import controls, forecast, frontier, inverter, observer, speed

_LEAST_DAYS = SETTLING_DAYS + 7
_REPORTS: dict[str, Callable[[scenario.Scenario, Namespace], None]] = {
    "frontier": lambda case, options: frontier.report(case, options.picture),
    "speed": lambda case, _: speed.report(case),
    "inverter": lambda case, _: inverter.report(case),
    "controls": lambda case, _: controls.report(case),
    "forecast": lambda case, _: forecast.report(case),
    "observer": lambda case, _: observer.report(case),
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the chosen benchmarks and return the exit status."""
    parser = ArgumentParser(prog="python -m benchmarks", description=__doc__)
    scenario.add_arguments(parser)
    parser.add_argument("--picture", type=Path, metavar="OUT.svg", help="draw the frontier")
    parser.add_argument("--run", nargs="+", choices=_REPORTS, default=["frontier", "speed"])
    options = parser.parse_args(arguments)
    try:
        case = scenario.Scenario.from_options(options)
        days = len(case.replay().span) / case.settings.clock.per_day
        require(days >= _LEAST_DAYS, f"the file has {days:.0f} days; {_LEAST_DAYS} are needed")
        for name in options.run:
            _REPORTS[name](case, options)
    except (InputError, OSError) as error:
        print("benchmarks:", error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
