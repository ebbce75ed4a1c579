"""What each kind of control leaks, and how often it writes."""

import time
from dataclasses import replace

from meter_veil.engine.model.control import STORED, Control, ControlKind
from meter_veil.engine.simulation.summary import Summary
from meter_veil.scenario import Scenario

from .table import print_table

# Each with the delay of its link, in seconds.
_CONTROLS = {
    "grid": (Control(ControlKind.GRID), 2),
    "grid, 27 writes": (Control(ControlKind.GRID, STORED), 2),
    "mode, 27 writes": (Control(ControlKind.MODE, STORED), 2),
    "mode, 27 writes, slow link": (Control(ControlKind.MODE, STORED), 15),
    "power": (Control(ControlKind.POWER), 2),
}


def report(scenario: Scenario) -> None:
    """Print the figures behind each control, and what its replay takes."""
    rows, clock = [], scenario.settings.clock
    for name, (control, delay_s) in _CONTROLS.items():
        settings = replace(scenario.settings, delay_s=delay_s).with_control(control)
        start_s = time.process_time()
        trace = list(replace(scenario, settings=settings).replay())
        day_s = (time.process_time() - start_s) * clock.per_day / len(trace)
        mean = Summary.once_settled(trace, clock)
        rows.append((name, mean.bits_per_day, mean.extra_cost_per_day, mean.writes_per_day, day_s))
    columns = {"bits a day": ".1f", "extra cost a day": "z.3f", "writes a day": ".0f"}
    print_table({"control": "", **columns, "replay, s a day": ".2f"}, rows)
