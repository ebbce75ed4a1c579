"""Choosing the series that make up what a home takes and what it gives."""

from dataclasses import dataclass

import numpy as np

from meter_veil.engine.arrays import Flags
from meter_veil.engine.errors import InputError, require

from ..energy.grid import StepGrid
from ..energy.spans import Spans, power_spans
from ..hints import Hints
from ..names import vocabulary, words
from ..names.words import Quantity
from ..series.raw import RawSeries
from .daylight import looks_solar, outlasts_the_sun
from .lookup import Parts, families_of, listed, named, names_of, of_one_meter

_SAME_SHARE = 0.03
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
    rest = [s for s in found if s.role is not Quantity.OTHER and s not in taken + given]
    chooser = _Chooser(rest, taken + given, hints)
    if taken:
        roles = (Quantity.SOLAR, Quantity.EXPORT) if taken[0].role is Quantity.LOAD else _GIVEN
        given = given or chooser.first_of(roles)
    else:
        require(bool(rest), f"no electricity among {names_of(found)}; give --import-column")
        taken, given = chooser.both_sides(given)
    rest = [s for s in rest if s not in taken + given]
    unused = [s.name for s in rest if s.stated_unit or s.role is not Quantity.UNKNOWN]
    spans = [[chooser.spans(series) for series in side] for side in (taken, given)]
    return Sides(spans[0], spans[1], unused, chooser.notes)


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

    def first_of(self, roles: tuple[Quantity, ...]) -> Parts:
        return next(filter(None, map(self._best, roles)), [])

    def both_sides(self, given: Parts) -> tuple[Parts, Parts]:
        """Pair consumption with production, or import with export, never one with the other's."""
        roles = {series.role for series in self._found if series.has_values}
        if given:
            is_gross = given[0].role is Quantity.SOLAR and Quantity.LOAD in roles
        else:
            is_gross = {Quantity.LOAD, Quantity.SOLAR} <= roles and (
                Quantity.IMPORT in roles or Quantity.EXPORT not in roles or self._load_is_gross()
            )
        if is_gross:
            return self._best(Quantity.LOAD), given or self._best(Quantity.SOLAR)
        if not roles & {Quantity.IMPORT, Quantity.LOAD} and Quantity.NET in roles and not given:
            return self._best(Quantity.NET), []
        if taken := self.first_of((Quantity.IMPORT, Quantity.LOAD, Quantity.NET, Quantity.UNKNOWN)):
            self._refuse_solar(taken)
            self._refuse_stranger(taken)
            return taken, given or self.first_of(_GIVEN)
        return self._misnamed(), given

    def _refuse_solar(self, taken: Parts) -> None:
        """Check a name like "delivered", which means import to some and export to others."""
        parts, times = [self.spans(series) for series in taken], taken[0].times
        offset_s = times.wall_s[np.isfinite(taken[0].values)].min() - parts[0].start_s[0]
        require(
            taken[0].role is Quantity.LOAD or not looks_solar(parts, offset_s),
            f"{names_of(taken)} stops at night, like solar power; "
            "name the home's use with --import-column",
        )

    def _refuse_stranger(self, taken: Parts) -> None:
        """Refuse to leave out a register of unknown name that runs while the import rests."""
        for series in self._found:
            is_alike = series.stated_unit == taken[0].stated_unit and (
                series.stated_unit or series.column_number == taken[0].column_number
            )
            if is_alike and series.role is Quantity.UNKNOWN and series not in taken:
                require(
                    not (series.has_values and self._follow_each_other([taken, [series]])),
                    f"it is unclear what {series.name!r} is beside {names_of(taken)}; "
                    "name each register with --import-column or --export-column",
                )

    def _load_is_gross(self) -> bool:
        """Tell whether "consumption" includes the solar power that was not exported."""
        sides = [list(map(self.spans, self._best(role))) for role in (Quantity.LOAD, *_GIVEN)]
        grid = StepGrid.covering([spans for side in sides for spans in side])
        load_kw, export_kw, solar_kw = (abs(grid.total(side)) for side in sides)
        return bool(
            np.nansum(np.maximum(solar_kw - export_kw - load_kw, 0)) <= 0.02 * np.nansum(solar_kw)
        )

    def _misnamed(self) -> Parts:
        """Take a lone "feed in" for import if it runs for more of the day than the sun."""
        require(
            any(series.has_values for series in self._found),
            f"there are no readings in {names_of(self._found)}",
        )
        families = families_of(self._found)
        if len(families) == 1 and outlasts_the_sun(list(map(self.spans, families[0]))):
            self.notes.append(
                f"{names_of(families[0])} is named like export, but is all that the file holds "
                "and runs after dark too, so it is read as import"
            )
            return families[0]
        raise InputError(
            f"only export or production is in {names_of(self._found)}; "
            "if one is the home's use, name it with --import-column"
        )

    def _best(self, role: Quantity) -> Parts:
        found = [s for s in self._found if s.role is role]
        found = [s for s in found if s.stated_unit] or found
        if role is Quantity.UNKNOWN and not any(s.stated_unit for s in found):
            found = [s for s in found if words.count_known(s.name)] or found
        found = [s for s in found if s.has_values]
        extra = [s for s in found if words.has(s.name, vocabulary.SEPARATE_CIRCUIT)]
        families = families_of([s for s in found if s not in extra])
        if len(families) > 1:
            return self._settle(families, role) + extra
        return (families[0] if families else []) + extra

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
        if _is_energy(best):
            rivals = [family for family in rivals if _is_energy(family)]
        if all(self._agree(best, rival) for rival in rivals):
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
        return all(_never_overlap(a, b) for at, a in enumerate(running) for b in running[:at])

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


def _never_overlap(first: Flags, second: Flags) -> bool:
    # A few steps hold the moment of changing over.
    return bool((first & second).sum() < 0.07 * min(first.sum(), second.sum()))


def _holds(whole: Parts, other: Parts) -> bool:
    """Tell whether one includes the other, as "Consumption" does "Heat pump consumption"."""
    is_one_rate = len(whole) == 1 and words.split_part(whole[0].name)[1]
    is_general = not is_one_rate and not words.qualifiers(whole[0].name)
    return is_general and bool(words.qualifiers(other[0].name))


def _is_energy(family: Parts) -> bool:
    unit = family[0].stated_unit
    return bool(unit and unit.is_energy)


def _fineness(family: Parts) -> tuple[int, bool, int]:
    times_s = np.concatenate([s.times.wall_s[np.isfinite(s.values)] for s in family])
    return round(np.log2(len(np.unique(times_s)))), _is_energy(family), -len(family)
