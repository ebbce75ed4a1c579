"""Measure how well two detectors tell from the readings whether anybody is at home.

The home's file is in the plain format, with a column `occupied` of 0 or 1.
"""

import csv
import gzip
import sys
from argparse import ArgumentParser
from collections.abc import Iterator, Sequence
from datetime import datetime
from pathlib import Path

import numpy as np

from meter_veil import scenario
from meter_veil.engine.model.arrays import Flags, Floats, Ints
from meter_veil.engine.model.curve import Curve
from meter_veil.engine.model.errors import InputError, require
from meter_veil.engine.model.settings import Policy
from meter_veil.engine.simulation.summary import Summary

from .detectors import area_under_curve, correlation, daily_totals, geoma, nearby, trained_log_odds
from .table import print_table

BUDGET_FACTORS = (1, 4)
_WAKING_HOURS = 6, 22
_LEAST_WEEKS = 3
_DRAWS = 400


class Trial:
    """The intervals that are scored, their truth, and the days drawn for every range."""

    def __init__(self, case: scenario.Scenario, occupied: Curve) -> None:
        self.clock, span = case.settings.clock, case.replay().span
        self.edges_s = self.clock.edges_s(span)
        self.days, self.slots = np.divmod(self.clock.local(span), self.clock.per_day)
        share, hours = occupied.means(self.edges_s), self.slots * self.clock.hours
        self.scored = (hours >= _WAKING_HOURS[0]) & (hours < _WAKING_HOURS[1])
        self.scored &= ~np.isnan(share + case.recording.net_load_kw.means(self.edges_s))
        self.truth: Flags = share[self.scored] >= 0.5
        days = self.days[self.scored]
        self.weeks = (days + 3) // 7
        require(len(set(self.weeks)) >= _LEAST_WEEKS, f"it takes {_LEAST_WEEKS} weeks of occupancy")
        require(0 < self.truth.mean() < 1, "the home is always occupied, or never")
        rows = [np.flatnonzero(days == day) for day in np.unique(days)]
        drawn = np.random.default_rng(0).integers(len(rows), size=(_DRAWS, len(rows)))
        self._draws: list[Ints] = [np.concatenate([rows[day] for day in each]) for each in drawn]

    def log_odds(self, *features: Floats) -> Floats:
        """Return the trained detector's guesses. It always knows the clock and the weekday."""
        columns = [self.slots * 1.0, (self.days + 3) % 7 * 1.0, *features]
        return trained_log_odds([each[self.scored] for each in columns], self.truth, self.weeks)

    def correlation(self, guesses: Flags) -> str:
        """Return the Matthews correlation, with its range."""
        return _with_range(
            correlation(guesses, self.truth),
            [correlation(guesses[draw], self.truth[draw]) for draw in self._draws],
        )

    def area(self, scores: Floats, less: Floats | None = None) -> str:
        """Return the area under the curve, or its lead over other scores, with its range."""

        def lead(rows: Ints | slice) -> float:
            area = area_under_curve(scores[rows], self.truth[rows])
            return area if less is None else area - area_under_curve(less[rows], self.truth[rows])

        return _with_range(lead(slice(None)), [lead(draw) for draw in self._draws])


def main(arguments: Sequence[str] | None = None) -> int:
    """Print the results and return the exit status."""
    parser = ArgumentParser(prog="python -m benchmarks.occupancy", description=__doc__)
    scenario.add_arguments(parser)
    options = parser.parse_args(arguments)
    try:
        case = scenario.Scenario.from_options(options)
        _report(case, Trial(case, _occupancy(Path(options.home), case.home.step_s)))
    except (InputError, OSError) as error:
        print("benchmarks:", error, file=sys.stderr)
        return 2
    return 0


def _report(case: scenario.Scenario, trial: Trial) -> None:
    clock_alone, per_day = trial.log_odds(), trial.clock.per_day
    results: list[Sequence[object]] = []
    causes, cheapest = [], None
    for name, summary, readings_kwh in _meters(case, trial):
        near, totals = nearby(readings_kwh, trial.clock), daily_totals(readings_kwh, per_day)
        log_odds = trial.log_odds(*near, *totals)
        figures = (summary.bits_per_day, summary.extra_cost_per_day) if summary else (None, None)
        untrained = trial.correlation(geoma(readings_kwh)[trial.scored])
        results.append(
            (name, *figures, untrained, trial.correlation(log_odds > 0), trial.area(log_odds))
        )
        leads = (trial.area(trial.log_odds(*part), less=clock_alone) for part in (near, totals))
        causes.append((name, *leads, None if cheapest is None else trial.area(log_odds, cheapest)))
        cheapest = log_odds if name == Policy.CHEAPEST else cheapest
    floor = trial.correlation(clock_alone > 0), trial.area(clock_alone)
    results.append(("the clock alone", None, None, None, *floor))
    headings = dict.fromkeys(("GeoMA, MCC", "trained, MCC", "trained, AUC"), "")
    print_table({"": "", "bits a day": ".1f", "extra cost a day": "z.3f", **headings}, results)
    leads_of = "nearby readings over the clock", "daily totals over the clock", "all over cheapest"
    print_table(dict.fromkeys(("lead in AUC", *leads_of), ""), causes)


def _meters(case: scenario.Scenario, trial: Trial) -> Iterator[tuple[str, Summary | None, Floats]]:
    """Yield each meter's import less export, to the watt-hour."""
    clock, budget = trial.clock, case.settings.budget_per_day
    bare_kwh = case.recording.net_load_kw.means(trial.edges_s) * clock.hours
    yield "no battery", None, bare_kwh.round(3)
    runs = [(Policy.CHEAPEST, budget)]
    runs += [(p, f * budget) for p in (Policy.COVERING, Policy.ADAPTIVE) for f in BUDGET_FACTORS]
    for policy, each_budget in runs:
        rows = list(case.retuned(policy, each_budget).replay())
        name = policy.value if policy is Policy.CHEAPEST else f"{policy}, budget {each_budget:g}"
        readings_kwh = np.array([row.import_kwh - row.export_kwh for row in rows])
        yield name, Summary.once_settled(rows, clock), readings_kwh.round(3)


def _occupancy(path: Path, step_s: float) -> Curve:
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8") as file:
        try:
            known = [
                (datetime.fromisoformat(row["timestamp"]).timestamp(), float(row["occupied"]))
                for row in csv.DictReader(file)
                if row["occupied"]
            ]
        except (KeyError, ValueError) as error:
            raise InputError(f"the file needs `timestamp` and `occupied`: {error!r}") from error
    return Curve.from_slots((start_s, start_s + step_s, value) for start_s, value in known)


def _with_range(value: float, drawn: list[float]) -> str:
    low, high = np.quantile(drawn, (0.05, 0.95))
    return f"{value:z.2f} ({low:z.2f} to {high:z.2f})"


if __name__ == "__main__":
    sys.exit(main())
