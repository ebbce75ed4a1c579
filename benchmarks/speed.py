"""Speed and memory, as ratios within one run."""

import time
import timeit
import tracemalloc
from collections import deque
from collections.abc import Callable
from dataclasses import replace
from itertools import islice

from meter_veil.engine.controller import Controller
from meter_veil.engine.forecast import WEIGHTS
from meter_veil.engine.model.errors import InputError
from meter_veil.engine.simulation.inverter import IdealInverter
from meter_veil.engine.simulation.replay import Replay
from meter_veil.scenario import Scenario

from .linear_program import cheapest_bill_program
from .table import print_table

_PLAN_HOURS, _PLAN_MINUTES = 48, 15
_DAYS_BEFORE_PLAN = 14
_ROUNDS = 25


def report(scenario: Scenario) -> None:
    """Print what a plan and a replay take."""
    print_table({"speed": "", "measured": ".3g"}, [*_plan(scenario), *_replay(scenario)])


def _plan(scenario: Scenario) -> list[tuple[str, float]]:
    """Time a whole plan, forecast included, against HiGHS on money alone."""
    battery = scenario.settings.battery
    clock = replace(scenario.settings.clock, interval_minutes=_PLAN_MINUTES)
    controller = Controller(replace(scenario.settings, clock=clock))
    inverter = IdealInverter(battery, scenario.first_stored_kwh)
    rows = islice(
        Replay(controller, scenario.recording, inverter), _DAYS_BEFORE_PLAN * clock.per_day
    )
    now_s = deque(rows, maxlen=1)[0].start_s + clock.interval_s
    if (job := controller.plan_job(now_s, _PLAN_HOURS)) is None:
        raise InputError("the file has no prices in its second week")

    tracemalloc.start()
    problem = job.run().problem
    peak_bytes = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    solve_for_money = cheapest_bill_program(
        battery,
        clock.hours,
        problem.net_load_kwh @ WEIGHTS,
        (problem.import_price, problem.export_price.clip(max=problem.import_price)),
        (inverter.stored_kwh, inverter.stored_kwh),
    )
    # Turn about, so that both meet the same machine. The least time has the least noise in it.
    rounds = [(_seconds(job.run), _seconds(solve_for_money)) for _ in range(_ROUNDS)]
    plan_s, highs_s = map(min, zip(*rounds, strict=True))
    return [
        (f"{_PLAN_HOURS}-hour plan at {_PLAN_MINUTES} minutes, ms", 1000 * plan_s),
        ("HiGHS on the cost-only program, ms", 1000 * highs_s),
        ("plan ÷ HiGHS", plan_s / highs_s),
        ("plan's peak memory, MB", peak_bytes / 1e6),
    ]


def _replay(scenario: Scenario) -> list[tuple[str, float]]:
    per_day = scenario.settings.clock.per_day
    days = max(len(scenario.replay().span) // per_day // 10, 1)

    def seconds(days: int) -> float:
        return _seconds(lambda: list(islice(scenario.replay(), days * per_day)))

    before_s, long_s, after_s = seconds(days), seconds(10 * days), seconds(days)
    return [
        ("replay, s a simulated day", long_s / (10 * days)),
        (f"replay of {10 * days} days ÷ replay of {days}", 2 * long_s / (before_s + after_s)),
    ]


def _seconds(work: Callable[[], object]) -> float:
    return timeit.timeit(work, timer=time.process_time, number=1)
