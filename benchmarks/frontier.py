"""Privacy against cost, for each policy over a range of budgets and for each baseline."""

from dataclasses import dataclass
from pathlib import Path

from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, ScalarFormatter

from meter_veil.engine.model.settings import Policy
from meter_veil.engine.simulation.summary import Summary
from meter_veil.scenario import Scenario

from .baselines import BASELINES, run_baseline
from .table import print_table

BUDGET_FACTORS = (0.25, 0.5, 1, 2, 4)


@dataclass(frozen=True)
class Point:
    """One run, once settled."""

    name: str
    budget_per_day: float | None
    bits_per_day: float | None
    extra_cost_per_day: float | None


def report(scenario: Scenario, picture: Path | None) -> None:
    """Print the frontier, and draw it if a file is given."""
    points, bare_bits = [], None
    for policy in Policy:
        for factor in (1,) if policy is Policy.CHEAPEST else BUDGET_FACTORS:
            budget = factor * scenario.settings.budget_per_day
            rows = list(scenario.retuned(policy, budget).replay())
            summary = Summary.once_settled(rows, scenario.settings.clock)
            shown_budget = None if policy is Policy.CHEAPEST else budget
            points.append(
                Point(policy, shown_budget, summary.bits_per_day, summary.extra_cost_per_day)
            )
            bare_bits = summary.bare_bits_per_day
    for name, baseline in BASELINES.items():
        points.append(
            Point(name, None, *run_baseline(scenario, baseline(scenario.settings.battery)))
        )
    print_table(
        {"": "", "budget a day": "g", "bits a day": ".1f", "extra cost a day": "z.3f"},
        [
            *((p.name, p.budget_per_day, p.bits_per_day, p.extra_cost_per_day) for p in points),
            ("no battery", None, bare_bits, None),
        ],
    )
    if picture:
        _draw(points, bare_bits, picture)


def _draw(points: list[Point], bare_bits: float | None, picture: Path) -> None:
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.add_subplot(xlabel="Extra cost a day", ylabel="Leakage, bits a day", yscale="log")
    for name, marker in zip(dict.fromkeys(point.name for point in points), "oosD^v", strict=True):
        own = [(p.extra_cost_per_day, p.bits_per_day) for p in points if p.name == name]
        axes.plot(*zip(*own, strict=True), marker=marker, label=name, ls="-" if own[1:] else "")
    if bare_bits is not None:
        axes.axhline(bare_bits, color="grey", linestyle=":", label="no battery")
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.yaxis.set_major_formatter(ScalarFormatter())
    axes.yaxis.set_minor_formatter(NullFormatter())
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(alpha=0.25)
    figure.legend(loc="outside right upper", frameon=False)
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "frontier"}):
        figure.savefig(picture, metadata={"Date": None} if picture.suffix == ".svg" else None)
