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
    moves = _by_way_of_no_number(writer, command, moves, is_forbidden)
    return (
        [*detour, *moves[1:], moves[0]]
        if (detour := _lower(writer, moves, is_forbidden))
        else moves
    )


def _lower(
    writer: Writer, moves: list[Write], is_forbidden: Callable[[Command], bool]
) -> list[Write]:
    """Return the write that makes way for a new mode, if the lowered power itself will not do."""
    if not moves or not isinstance(step := moves[0].step, Set) or step.first_if != "lower":
        return []
    if not any(map(writer.changes, moves[1:])):
        return []
    halfway = _meaning(writer, moves[0].values)
    if writer.profile.self_use is None and halfway and is_forbidden(halfway):
        return writer.plan(writer.rest_steps(), 0.0)  # no other mode can bridge the read-back
    if writer.forcing.raises_power(moves[0]):  # its last write is in doubt, so it may be either
        return writer.plan((Set(step.role, writer.readback.least_size(step.role)),), 0.0)
    return []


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
    before, halfway = _meaning(writer, {}), _meaning(writer, changes[0].values)
    if (before and before.mode is command.mode) or not (halfway and is_forbidden(halfway)):
        return moves
    rest = writer.plan(profile.battery.zero, 0.0)
    may_rest = not any(map(writer.is_power, rest)) and not is_forbidden(
        Command(CommandKind.BATTERY)
    )
    detour = rest if may_rest else own
    return detour + sorted(moves, key=lambda write: not writer.is_power(write))


def _meaning(writer: Writer, changes: Mapping[str, Value]) -> Command | None:
    """Return what the settings would command after these changes, if their number is in effect."""
    profile = writer.profile
    values = {role: changes.get(role, writer.readback.value(role)) for role in profile.roles}
    for kind, moves in ((CommandKind.GRID, profile.grid), (CommandKind.BATTERY, profile.battery)):
        for steps in (moves.positive, moves.negative) if moves else ():
            sets = [(step.role, step.value) for step in steps if isinstance(step, Set)]
            if all(values[role] == term for role, term in sets if isinstance(term, str)):
                for role, term in sets:
                    if isinstance(term, Power) and (number := values[role]) is not None:
                        size_kw = writer.interpreter.size_kw(role, number)
                        return Command(kind, copysign(size_kw, term.sign * float(number)))
    return None
