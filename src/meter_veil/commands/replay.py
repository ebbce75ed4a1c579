"""Run the controller through a home's recorded load, with a simulated battery."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, nullcontext
from dataclasses import asdict
from pathlib import Path
from typing import TextIO

from tqdm import tqdm

from .. import homes, scenario
from ..engine.model.errors import require
from ..engine.model.settings import Settings
from ..engine.observer.activity import LEAST_DAYS
from ..engine.observer.findings import Blindness
from ..engine.simulation.inverter import Imperfections
from ..engine.simulation.observed import Observation, ReplayObserver
from ..engine.simulation.summary import SETTLING_DAYS, Summary
from ..report import render_page, report_data
from ..trace import write_trace

_BLINDNESS = {
    Blindness.TOO_SHORT: f"it takes {LEAST_DAYS} days of readings",
    Blindness.TOO_STEADY: "it takes intervals with and without a change of 1 kW in the load",
    Blindness.TOO_COARSE: "it takes five values of the load for each of the meter's intervals",
}


def add_arguments(parser: ArgumentParser) -> None:
    """Declare the command's flags."""
    scenario.add_arguments(parser)
    add = parser.add_argument_group("simulation").add_argument
    add("--inverter", choices=["ideal", "realistic"], default="ideal", help="(default: ideal)")
    add = parser.add_argument_group("output").add_argument
    add("--trace", type=Path, metavar="OUT.csv", help="write one row for each interval")
    add("--report", type=Path, metavar="OUT.html", help="write a page with charts")
    add("--json", action="store_true", help="print one JSON object")


def run(options: Namespace) -> None:
    """Replay the home and print the result."""
    flaws = _flaws(options)
    case = scenario.Scenario.from_options(options)
    home, settings, clock = case.home, case.settings, case.settings.clock
    replay = case.replay(flaws)
    is_ideal = flaws is None and settings.control is None
    observer = ReplayObserver(replay, case.recording, settings, is_ideal=is_ideal)

    with ExitStack() as files:
        # Opened first, so that a wrong path does not cost a whole replay.
        trace, report = (files.enter_context(output) for output in _outputs(options))
        rows = list(
            tqdm(
                replay,
                total=len(replay.span),
                unit_scale=1 / clock.per_day,
                bar_format="|{bar}| day {n:.0f} of {total:.0f}, {remaining} left",
                leave=False,
                disable=None,
            )
        )
        seen = observer.observation(rows)
        if trace:
            write_trace(trace, rows, home.zone)
        if report:
            data = report_data(Path(options.home).name, case, rows, flaws, seen)
            report.write(render_page(data))

    summary = Summary.of(rows, clock)
    if options.json:
        result = asdict(summary) | {"load_kwh": home.load_kwh, "file": home.description}
        print(json.dumps(result | seen.figures()))
        return
    settled = Summary.once_settled(rows, clock)
    print(*home.description, "", *_describe(settings, home, summary, settled), sep="\n")
    print("", *_describe_seen(seen), sep="\n")


def _outputs(options: Namespace) -> Iterator[AbstractContextManager[TextIO | None]]:
    """Open the trace and then the report, once it is sure that neither destroys anything."""
    paths: dict[str, Path | None] = {"--trace": options.trace, "--report": options.report}
    for flag, path in paths.items():
        is_input = path is not None and path.exists() and path.samefile(options.home)
        require(not is_input, f"{flag} would overwrite the input, {options.home}")
    given = [path.resolve() for path in paths.values() if path]
    require(len(set(given)) == len(given), "--trace and --report name the same file")
    for path in paths.values():
        yield path.open("w", encoding="utf-8", newline="") if path else nullcontext()


def _flaws(options: Namespace) -> Imperfections | None:
    if options.inverter == "ideal":
        is_used = options.delay_seconds is None or options.control is not None
        require(is_used, "--delay-seconds needs --control or --inverter realistic")
        return None
    require(options.control is None, "give either --control or --inverter realistic")
    require(not options.mask, "--mask needs a grid target, which --inverter realistic lacks")
    if options.delay_seconds is None:
        return Imperfections.typical()
    return Imperfections.typical(options.delay_seconds)


def _describe(settings: Settings, home: homes.Home, whole: Summary, settled: Summary) -> list[str]:
    columns = {f"all {whole.days:.0f} days": whole}
    if settled.days >= 1:
        columns[f"after day {SETTLING_DAYS}"] = settled

    def line(label: str, key: str, digits: int) -> str:
        values = (getattr(summary, key) for summary in columns.values())
        cells = ("unknown" if value is None else f"{value:z.{digits}f}" for value in values)
        return f"{label:32}" + "".join(f"{cell:>15}" for cell in cells)

    lines = [
        f"Simulated: {settings.policy} policy, budget {settings.budget_per_day:g} a day,"
        f" {settings.clock.interval_minutes}-minute readings",
        " " * 32 + "".join(f"{title:>15}" for title in columns),
        line("Leakage, bits a day", "bits_per_day", 1),
        line("Without a battery, bits a day", "bare_bits_per_day", 1),
        line("Extra cost a day", "extra_cost_per_day", 3),
    ]
    lines.append(line("Highest interval, kW", "peak_kw", 1))
    if whole.writes_per_day is not None:
        lines.append(line("Writes a day", "writes_per_day", 1))
    if whole.unknown_intervals:
        lines.append(f"{whole.unknown_intervals} intervals have gaps and are left out.")
    if home.step_s > settings.clock.interval_s:
        lines.append("The file is coarser than the meter, so real leakage would be higher.")
    if (
        (settled if settled.days >= 1 else whole).extra_cost_per_day or 0
    ) > settings.budget_per_day:
        lines.append("The budget was not met. --policy cheapest shows what forecast error costs.")
    return lines


def _describe_seen(seen: Observation) -> list[str]:
    found = seen.traced
    if found.blindness:
        return [f"Activity seen is unknown: {_BLINDNESS[found.blindness]}."]
    meters = {"With Meter Veil": (seen.lagging or found).meter}
    if seen.lagging:
        meters["  were its inverter never late"] = found.meter
    meters |= {"Battery left to itself": found.alone, "Without a battery": found.bare}
    title = f"An observer, over {found.days:.0f} days"
    lines = [f"{title:32}{'activity seen':>15}{'days away found':>18}"]
    for label, each in meters.items():
        away = "unknown" if each.days_found is None else f"{each.days_found} of {found.days_away}"
        lines.append(f"{label:32}{each.activity:>15.0%}{away:>18}")
    return lines
