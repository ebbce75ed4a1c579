"""Choosing the series that make up what a home takes and what it gives."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from meter_veil.engine.model.errors import InputError, require

from ..energy.grid import StepGrid
from ..energy.spans import Spans, power_spans
from ..hints import Hints
from ..names import vocabulary, words
from ..names.words import Quantity
from ..series.raw import RawSeries
from .daylight import looks_solar, outlasts_the_sun
from .lookup import Parts, families_of, listed, named, names_of, of_one_meter

_SAME_SHARE = 0.03
_SIGNED_SHARE = 0.005  # more energy than this against the main direction makes a net flow
_TAKEN = (Quantity.IMPORT, Quantity.LOAD, Quantity.NET, Quantity.UNKNOWN)
_GIVEN = (Quantity.EXPORT, Quantity.SOLAR)


@dataclass(frozen=True)
class Sides:
    """What a home takes and what it gives, and the names of the series that were left out."""

    taken: list[Spans]
    given: list[Spans]
    unused: list[str]
    notes: list[str]


def choose(found: list[RawSeries], hints: Hints) -> Sides:
    """Choose the home's two sides by the flags, else by names and numbers, or refuse."""
    require(bool(found), "no column holds readings")
    found = of_one_meter(found, hints.meter)
    taken = named(found, hints.import_columns, "--import-column")
    given = named(found, hints.export_columns, "--export-column")
    require(not set(taken) & set(given), "one column cannot be both import and export")
    flagged = taken + given
    # Where a flag overrules the name of a column, its other registers are readings too.
    overruled = {s.column_number for s in flagged if s.role is Quantity.OTHER}
    rest = [s for s in found if s.role is not Quantity.OTHER or s.column_number in overruled]
    require(bool(rest), f"no electricity among {names_of(found)}; give --import-column")
    chooser = _Chooser([s for s in rest if s not in flagged], flagged, hints)
    taken = taken or chooser.taken(given)
    given = given or [series for series in chooser.given(taken) if series not in taken]
    rest = [s for s in rest if s not in taken + given]
    unused = [s.name for s in rest if s.stated_unit or s.role is not Quantity.UNKNOWN]
    return Sides([*map(chooser.spans, taken)], [*map(chooser.spans, given)], unused, chooser.notes)


class _Chooser:
    """The rules of the choice. It converts only the series that it has to compare or use."""

    def __init__(self, found: list[RawSeries], flagged: list[RawSeries], hints: Hints) -> None:
        self.notes: list[str] = []
        self._found, self._flagged, self._hints = found, flagged, hints
        self._spans: dict[RawSeries, Spans] = {}

    def spans(self, series: RawSeries) -> Spans:
        if series not in self._spans:
            peers = self._flagged + [
                peer
                for peer in self._found
                if peer.stated_unit == series.stated_unit
                if peer.role is not Quantity.UNKNOWN or peer.column_number == series.column_number
            ]
            self._spans[series] = power_spans(series, peers, self._hints)
        return self._spans[series]

    def taken(self, given: Parts) -> Parts:
        """Return import, or the home's use if production goes with it, but never an emptier one."""
        reach = {role: _half_days([s for s in self._found if s.role is role]) for role in _TAKEN}
        least = max(1, *(0.9 * reach[role] for role in _TAKEN if role is not Quantity.UNKNOWN))
        roles = [role for role in _TAKEN if reach[role] >= least] or _TAKEN
        has_solar = given[0].role is Quantity.SOLAR if given else self._has(Quantity.SOLAR)
        if has_solar and Quantity.LOAD in roles and self._has(Quantity.LOAD):
            return self._best(Quantity.LOAD)
        taken = next(filter(None, map(self._best, roles)), [])
        if taken and taken[0].role is not Quantity.NET:
            self._refuse_solar(taken)
            self._refuse_stranger(taken)
        return taken or self._misnamed()

    def given(self, taken: Parts) -> Parts:
        """Return production beside the home's use, export beside import, or none if it is net."""
        values = np.concatenate([series.values for series in taken])
        less, more = sorted((-values[values < 0].sum(), values[values > 0].sum()))
        if taken[0].role is Quantity.NET or less > _SIGNED_SHARE * more:
            return []
        if taken[0].role is Quantity.LOAD and self._is_gross(taken):
            return self._best(Quantity.SOLAR)
        # Some suppliers call export "generation", but never beside "grid".
        is_grid = words.has(taken[0].name, vocabulary.GRID)
        return self._best(Quantity.EXPORT) or ([] if is_grid else self._best(Quantity.SOLAR))

    def _has(self, role: Quantity) -> bool:
        return any(series.role is role and series.has_values for series in self._found)

    def _refuse_solar(self, taken: Parts) -> None:
        """Check a name like "delivered", which means import to some and export to others."""
        parts = [self.spans(series) for series in taken]
        offset_s = taken[0].known_s.min() - parts[0].start_s[0]
        require(
            taken[0].role is Quantity.LOAD or not looks_solar(parts, offset_s),
            f"{names_of(taken)} stops at night, like solar power; "
            "name the home's use with --import-column",
        )

    def _refuse_stranger(self, taken: Parts) -> None:
        """Refuse to leave out a register of unknown name that runs while the import rests."""
        unit, column = taken[0].stated_unit, taken[0].column_number
        for s in self._found:
            is_alike = s.stated_unit == unit and (unit or s.column_number == column)
            if is_alike and s.role is Quantity.UNKNOWN and s not in taken and s.has_values:
                require(
                    not self._follow_each_other([taken, [s]]),
                    f"it is unclear what {s.name!r} is beside {names_of(taken)}; "
                    "name each register with --import-column or --export-column",
                )

    def _is_gross(self, load: Parts) -> bool:
        """Tell whether "consumption" includes solar power that was not exported."""
        if self._has(Quantity.IMPORT) or not all(map(self._has, _GIVEN)):
            return self._has(Quantity.SOLAR)
        sides = [list(map(self.spans, side)) for side in (load, *map(self._best, _GIVEN))]
        grid = StepGrid.covering([spans for side in sides for spans in side])
        load_kw, export_kw, solar_kw = (abs(grid.total(side)) for side in sides)
        unexplained_kw = np.maximum(solar_kw - export_kw - load_kw, 0)
        return bool(np.nansum(unexplained_kw) <= 0.02 * np.nansum(solar_kw))

    def _misnamed(self) -> Parts:
        """Take a lone "feed in" for import if it runs for more of the day than the sun."""
        names, families = names_of(self._found), families_of(self._found)
        require(any(s.has_values for s in self._found), f"there are no readings in {names}")
        require(
            len(families) == 1 and outlasts_the_sun(list(map(self.spans, families[0]))),
            f"only export or production is in {names}; "
            "if one is the home's use, name it with --import-column",
        )
        self.notes.append(
            f"{names} is named like export, but is all that the file holds "
            "and runs after dark too, so it is read as import"
        )
        return families[0]

    def _best(self, role: Quantity) -> Parts:
        found = [s for s in self._found if s.role is role]
        found = [s for s in found if s.stated_unit] or found
        if role is Quantity.UNKNOWN and not any(s.stated_unit for s in found):
            found = [s for s in found if words.count_known(s.name)] or found
        found = [s for s in found if s.has_values]
        extra = [s for s in found if words.has(s.name, vocabulary.SEPARATE_CIRCUIT)]
        families = families_of([s for s in found if s not in extra])
        families = [family for family in families if _half_days(family)] or families[:1]
        return (self._settle(families, role) if families[1:] else next(iter(families), [])) + extra

    def _settle(self, families: list[Parts], role: Quantity) -> Parts:
        """Choose among several accounts of one thing."""
        found = [series for family in families for series in family]
        meters = list(dict.fromkeys(series.meter for series in found if series.meter))
        # Series of unknown meaning that take turns could be import and export.
        if (role is not Quantity.UNKNOWN or len(meters) > 1) and self._follow_each_other(families):
            return found
        require(len(meters) < 2, f"the file has the meters {listed(meters)}; give --meter")
        if role is not Quantity.UNKNOWN:
            families = [f for f in families if not any(_holds(o, f) for o in families)]
        # The finest account comes first, and energy before power, which may be a mere sample.
        families.sort(key=_fineness, reverse=True)
        best, *rivals = families
        if all(self._agree(best, r) for r in rivals if r[0].is_energy >= best[0].is_energy):
            return best
        flag = "--export-column" if role in _GIVEN else "--import-column"
        also = " (and any export with --export-column)" if role is Quantity.UNKNOWN else ""
        raise InputError(
            f"it is unclear which of {names_of(found)} to read; name it with {flag}{also}, "
            "repeated to add several"
        )

    def _follow_each_other(self, families: list[Parts]) -> bool:
        """Tell whether series share the time out, like an old meter and a new, or two rates."""
        try:
            sides = [[self.spans(series) for series in family] for family in families]
        except InputError:
            return False  # It is raised again if that series turns out to matter.
        grid = StepGrid.covering([spans for side in sides for spans in side])
        running = [np.nan_to_num(grid.total(side)) != 0 for side in sides]
        pairs = combinations(running, 2)
        # A few steps hold the moment of changing over.
        return all((a & b).sum() < 0.07 * min(a.sum(), b.sum()) for a, b in pairs)

    def _agree(self, first: Parts, second: Parts) -> bool:
        try:
            totals = [sum(self.spans(s).positive_kwh for s in side) for side in (first, second)]
        except InputError:
            # A coarser column of the same name is a summary, so its faults do not matter.
            names = {side[0].name.partition(" #")[0] for side in (first, second)}
            if len(names) == 1 and _fineness(first)[0] > _fineness(second)[0]:
                return True
            raise
        return abs(totals[0] - totals[1]) <= _SAME_SHARE * max(totals)


def _half_days(found: Parts) -> int:
    """Count the half days for which the series have values. One of only zeros is not in use."""
    times_s = [s.known_s for s in found if np.nan_to_num(s.values).any()]
    return len(np.unique(np.concatenate([[], *times_s]) // (12 * 3600)))


def _holds(whole: Parts, other: Parts) -> bool:
    """Tell whether one includes the other, as "Consumption" does "Heat pump consumption"."""
    is_one_rate = len(whole) == 1 and words.split_part(whole[0].name)[1]
    is_general = not is_one_rate and not words.qualifiers(whole[0].name)
    return is_general and bool(words.qualifiers(other[0].name))


def _fineness(family: Parts) -> tuple[int, bool, int]:
    count = len(np.unique(np.concatenate([series.known_s for series in family])))
    return round(np.log2(count)), family[0].is_energy, -len(family)
