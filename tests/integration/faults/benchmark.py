"""Runs many seeded faults through the whole integration, and prints what the witness saw.

python -m tests.integration.faults.benchmark [--faults N] [--seed N] [SETUP ...]
"""

import argparse
import math
import os
import time
from collections import Counter
from pathlib import Path

import pytest

TEST = Path(__file__).with_name("test_many_faults.py")
COLUMNS = ("faults", "writes", "limits", "handed back", "forced and told", "readings")


class Summary:
    """A plugin of pytest that picks the setups and gathers their figures."""

    def __init__(self, faults, setups):
        self.faults, self.setups = faults, setups
        self.rows, self.kinds, self.failed = {}, Counter(), []

    def pytest_collection_modifyitems(self, items):
        by_setup = {item.callspec.params["setup"]: item for item in items}
        if unknown := set(self.setups) - by_setup.keys():
            raise pytest.UsageError(f"No setup {sorted(unknown)}. There are {list(by_setup)}.")
        # A setup gets the same faults whether it runs alone or with the others.
        os.environ["FAULTS_PER_SETUP"] = str(math.ceil(self.faults / len(items)))
        items[:] = [by_setup[setup] for setup in self.setups or by_setup]

    def pytest_runtest_logreport(self, report):
        if report.failed:
            self.failed.append(report.head_line.partition("[")[2].rstrip("]"))
            print(
                f"\n_ {report.head_line}",
                report.longreprtext,
                report.capstdout,
                sep="\n",
                flush=True,
            )
        elif report.when == "call":
            setup, seen, kinds = dict(report.user_properties)["figures"]
            self.rows[setup] = Counter(seen)
            self.kinds.update(kinds)

    def show(self):
        total = sum(self.rows.values(), Counter())
        print(f"\n{'':18}", *(f"{column:>16}" for column in COLUMNS))
        for setup, seen in (self.rows | {"all": total}).items():
            print(f"{setup:18}", *(f"{seen[column]:16,}" for column in COLUMNS))
        for title, counts in (("Seen", total), (f"{len(self.kinds)} kinds", self.kinds)):
            print(f"\n{title}:", ", ".join(f"{k} {n:,.0f}" for k, n in sorted(counts.items())))
        print(f"\nSetups with a broken promise: {', '.join(self.failed) or 'none'}")
        print(f"Processor time: {time.process_time():.0f} s")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--faults", type=int, default=10_000, help="shared among all setups")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("setups", nargs="*", metavar="SETUP", help="run only these parts")
    args = parser.parse_args()
    os.environ["FAULTS_SEED"] = str(args.seed)
    summary = Summary(args.faults, args.setups)
    code = pytest.main([str(TEST), "-q", "--tb=line", "--show-capture=no"], [summary])
    summary.show()
    return code


if __name__ == "__main__":
    raise SystemExit(main())
