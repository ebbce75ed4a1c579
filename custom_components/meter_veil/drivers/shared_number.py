"""Orders the writes where one number serves several modes, such as a charge and a grid target.

Between the write of the number and that of the mode, the inverter reads one in the other's sense.
"""

from collections.abc import Callable, Mapping
from math import copysign

from ..engine.model.command import Command, CommandKind
from .interpreter import Write
from .profile import Power, Set, Value
from .writer import Writer


def in_harmless_order(
    writer: Writer, command: Command, moves: list[Write], is_forbidden: Callable[[Command], bool]
) -> list[Write]:
    """Return a command's writes, with a detour if half of them could break a limit."""
    return _by_way_of_the_least(writer, _by_way_of_no_number(writer, command, moves, is_forbidden))


def _by_way_of_the_least(writer: Writer, moves: list[Write]) -> list[Write]:
    """Where a number may be above or below its new value, neither it nor the mode can go first."""
    if not moves or not isinstance(step := (first := moves[0]).step, Set):
        return moves
    is_unsure = step.first_if == "lower" and writer.forcing.raises_power(first)
    if not (is_unsure and any(map(writer.changes, moves[1:]))):
        return moves
    return [
        *writer.plan((Set(step.role, writer.readback.least_size(step.role)),), 0.0),
        *moves[1:],
        first,
    ]


def _by_way_of_no_number(
    writer: Writer, command: Command, moves: list[Write], is_forbidden: Callable[[Command], bool]
) -> list[Write]:
    """Go by way of a mode without the number, if half of the change is forbidden."""
    profile = writer.profile
    changes = [write for write in moves if write.values and writer.changes(write)]
    if not (profile.grid and profile.battery and profile.self_use and len(changes) > 1):
        return moves
    if not any(map(writer.changes, own := writer.plan(profile.self_use[:1], 0.0))):
        return moves  # half a command does no more than the battery does by itself
    values = {role: writer.readback.value(role) for role in profile.roles}
    before, halfway = _meaning(writer, values), _meaning(writer, {**values, **changes[0].values})
    if (before and before.mode is command.mode) or not (halfway and is_forbidden(halfway)):
        return moves
    rest = writer.plan(profile.battery.zero, 0.0)
    may_rest = not any(map(writer.is_power, rest)) and not is_forbidden(
        Command(CommandKind.BATTERY)
    )
    detour = rest if may_rest else own
    return detour + sorted(moves, key=lambda write: not writer.is_power(write))


def _meaning(writer: Writer, values: Mapping[str, Value | None]) -> Command | None:
    """Return what these settings command, if their number is in effect."""
    profile = writer.profile
    for kind, moves in ((CommandKind.GRID, profile.grid), (CommandKind.BATTERY, profile.battery)):
        for steps in (moves.positive, moves.negative) if moves else ():
            sets = [(step.role, step.value) for step in steps if isinstance(step, Set)]
            if all(values[role] == term for role, term in sets if isinstance(term, str)):
                for role, term in sets:
                    if isinstance(term, Power) and (number := values[role]) is not None:
                        size_kw = writer.interpreter.size_kw(role, number)
                        return Command(kind, copysign(size_kw, term.sign * float(number)))
    return None
