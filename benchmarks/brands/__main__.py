"""Measure each brand's leakage and writes through the whole integration, on one home."""

import logging
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from typing import Any, cast

# Makes Home Assistant's clocks movable, so it comes before Home Assistant.
from pytest_homeassistant_custom_component import patch_time  # noqa: F401

from custom_components.meter_veil.engine.simulation.replay import Recording
from meter_veil import scenario
from meter_veil.engine.model.errors import InputError, require
from meter_veil.engine.simulation.summary import SETTLING_DAYS
from tests.drivers.setups import PLUG_IN
from tests.drivers.standins import BRANDS

from ..table import print_table
from .fast_loop import run_from
from .plant import WRITE_S
from .trial import Trial, async_run

_COLUMNS = {
    "brand": "",
    "control": "",
    "bits a day": ".1f",
    "without a battery": ".0f",
    "writes a day": ".1f",
    "allowance": "",
    "extra cost a day": "z.3f",
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the chosen brands and return the exit status."""
    parser = ArgumentParser(prog="python -m benchmarks.brands", description=__doc__)
    scenario.add_arguments(parser)
    every = [*BRANDS, PLUG_IN]
    parser.add_argument("--brands", nargs="+", choices=every, default=every, metavar="BRAND")
    parser.add_argument("--days", type=int, default=7, help="after the first 14 (default: 7)")
    options = parser.parse_args(arguments)
    logging.basicConfig(level=logging.ERROR)
    try:
        trial = _trial(options)
    except (InputError, OSError) as error:
        print("benchmarks:", error, file=sys.stderr)
        return 2
    print_table(_COLUMNS, _rows(trial, options.brands))
    return 0


def _trial(options: Namespace) -> Trial:
    require(options.tariff is not None, "give the prices with --tariff")
    require(options.control is None, "each brand has its own control: leave out --control")
    require(options.days > 0, "--days must be at least 1")
    case = scenario.Scenario.from_options(options)
    clock, span, battery = case.settings.clock, case.replay().span, case.settings.battery
    days = SETTLING_DAYS + options.days
    require(len(span) >= days * clock.per_day, f"the file has fewer than {days} days")
    entry_options: dict[str, Any] = {
        "battery": {
            "capacity_kwh": battery.capacity_kwh,
            "charge_kw": battery.charge_kw,
            "discharge_kw": battery.discharge_kw,
            "reserve_percent": 100 * battery.reserve_kwh / battery.capacity_kwh,
            "efficiency_percent": 100 * battery.round_trip,
            "wear_cost_per_kwh": battery.wear_cost_per_kwh,
            "may_export": battery.may_export,
            "fuse_kw": battery.fuse_kw,
            "delay_s": sum(WRITE_S) / 2,
        },
        "prices": {"import_tariff": options.tariff, "export_tariff": options.export_tariff or "0"},
        "privacy": {
            "interval_minutes": str(options.interval_minutes),
            "budget_per_day": options.budget,
            "policy": options.policy,
        },
        "mode": "active",
    }
    start_s = clock.start_s(span.start + SETTLING_DAYS * clock.per_day)
    recording = cast(Recording, case.recording)  # the same class, by the command line's name
    return Trial(recording, str(case.home.zone), entry_options, start_s, options.days)


def _rows(trial: Trial, brands: Sequence[str]) -> Iterator[Sequence[object]]:
    for brand in brands:
        got = run_from(trial.start_s, async_run(trial, brand))
        print(got, file=sys.stderr)  # a run takes long
        writes = got.writes if got.allowance else None
        yield got.name, got.control, got.bits, got.bare_bits, writes, got.allowance, got.extra_cost


if __name__ == "__main__":
    sys.exit(main())
