"""The command line's flags for a meter file."""

import argparse
import re
from dataclasses import fields
from datetime import timedelta, timezone, tzinfo
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from .hints import Hints
from .home import Home
from .names.units import UNITS
from .reading import read_file

_OFFSET = re.compile(r"(?:UTC)?([+-])([01]?\d)(?::?([0-5]\d))?", re.IGNORECASE)
_CHOICES = {
    "--values": (("interval", "counter"), "energy in each interval, or a running meter reading"),
    "--import-sign": (("positive", "negative"), "the sign of import in a column with both"),
    "--stamps": (("start", "end"), "which end of its interval a time marks"),
    "--date-order": (("dmy", "mdy", "ymd"), "how to read a date like 01/02/03"),
    "--decimal": (("point", "comma"), "the decimal mark, for numbers like 1,234"),
    "--duplicates": (("first", "last", "sum"), "what to keep of different values for one time"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """Add the file and the flags that say how to read it."""
    columns = "timestamp,load_w[,pv_w][,import_price][,export_price], or a supplier's export"
    parser.add_argument("home", type=Path, metavar="HOME.csv", help=columns)
    zone = "the home's time zone, like Europe/London (default: the file's own clock)"
    parser.add_argument("--timezone", type=_zone, metavar="ZONE", help=zone)
    add = parser.add_argument_group("reading the file (only where it is ambiguous)").add_argument
    clock = "the clock of times without an offset, if not the home's: UTC, UTC+10 or a name"
    add("--file-timezone", type=_zone, metavar="ZONE", help=clock)
    for side, meaning in (("import", "import or consumption"), ("export", "export or solar")):
        text = f"the column or register with {meaning}; repeat the flag to add several"
        add(f"--{side}-column", dest=f"{side}_columns", action="append", metavar="NAME", help=text)
    add("--time-column", metavar="NAME", help="the column with the times")
    add("--meter", metavar="ID", help="the meter to read, in a file with several")
    add("--unit", type=_unit, choices=list(UNITS), help="the unit of the readings")
    for flag, (choices, meaning) in _CHOICES.items():
        add(flag, choices=choices, help=meaning)
    add("--encoding", metavar="NAME", help="the text encoding, like cp1250")


def read_home(options: argparse.Namespace) -> Home:
    """Read the file that the command line names."""
    given = {field.name: getattr(options, field.name, None) for field in fields(Hints)}
    hints: dict[str, Any] = {
        k: tuple(v) if isinstance(v, list) else v for k, v in given.items() if v
    }
    return read_file(options.home, Hints(**hints))


def _unit(text: str) -> str:
    return next((name for name in UNITS if name.lower() == text.lower()), text)


def _zone(text: str) -> tzinfo:
    if match := _OFFSET.fullmatch(text):
        offset = timedelta(hours=int(match[2]), minutes=int(match[3] or 0))
        return timezone(-offset if match[1] == "-" else offset)
    try:
        return ZoneInfo("UTC" if text.lower() == "utc" else text)
    except ZoneInfoNotFoundError, ValueError, OSError:
        raise argparse.ArgumentTypeError(
            f"{text!r} is not a time zone like Europe/London, UTC or UTC+10"
        ) from None
