"""The command's entry point."""

import argparse
import sys
from collections.abc import Sequence
from typing import NoReturn

from .commands import bounds, replay
from .engine.model.errors import InputError


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        """Report a wrong flag like any other bad input: in one line."""
        raise InputError(message)


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command and return the exit status."""
    parser = _Parser(
        prog="meter-veil",
        description="How much a home battery can hide from a smart meter, and at what cost.",
    )
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, command in (("bounds", bounds), ("replay", replay)):
        subparser = commands.add_parser(name, help=command.__doc__, description=command.__doc__)
        command.add_arguments(subparser)
        subparser.set_defaults(run=command.run)
    try:
        options = parser.parse_args(arguments)
        options.run(options)
    except (InputError, OSError) as error:
        print("meter-veil:", " ".join(str(error).splitlines()), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0
