"""Finding series by name, and grouping those whose names make them parts of one total."""

from meter_veil.engine.model.errors import InputError, require

from ..names import vocabulary, words
from ..series.raw import RawSeries

type Parts = list[RawSeries]  # to be added up

_LISTED = 8


def listed(names: list[str]) -> str:
    """Return the first few names, for a message."""
    more = f" and {len(names) - _LISTED} more" if len(names) > _LISTED else ""
    return ", ".join(repr(name[:80]) for name in names[:_LISTED]) + more


def names_of(found: list[RawSeries]) -> str:
    """Return the first few names of series, for a message."""
    return listed([series.name for series in found])


def of_one_meter(found: list[RawSeries], meter: str | None) -> list[RawSeries]:
    """Return the series of the meter that the user asked for."""
    meters = list(dict.fromkeys(series.meter for series in found if series.meter))
    if meter is None or not meters:
        return found
    for fits in (str.__eq__, str.__contains__):
        if own := [s for s in found if fits(s.meter.casefold(), meter.casefold())]:
            return own
    raise InputError(f"--meter {meter!r} is not among {listed(meters)}")


def named(found: list[RawSeries], wanted: tuple[str, ...], flag: str) -> Parts:
    """Find series by their whole name, their column's number or a part of their name."""
    parts: Parts = []
    for name in wanted:
        text = words.plain(name)
        matches = (
            [s for s in found if name == s.name]
            or [s for s in found if text in (words.plain(s.name), str(s.column_number))]
            or [s for s in found if f" {text} " in f" {words.plain(s.name)} "]
        )
        matches = [s for s in matches if s.role is not words.Quantity.OTHER] or matches
        require(bool(matches), f"{flag} {name!r} is not among {names_of(found)}")
        require(len(families_of(matches)) == 1, f"{flag} {name!r} fits each of {names_of(matches)}")
        parts += [series for series in matches if series not in parts]
    return parts


def families_of(found: list[RawSeries]) -> list[Parts]:
    """Group the tariff periods or phases of one quantity."""
    families: dict[object, Parts] = {}
    for series in found:
        whole, part = words.split_part(series.name)
        kind = (series.stated_unit and series.is_energy, words.has(series.name, vocabulary.COUNTER))
        key: object = (words.qualifiers(series.name), kind) if part else series
        if any(words.split_part(s.name)[1] == part for s in families.get(key, [])):
            key = (key, whole)
        families.setdefault(key, []).append(series)
    return list(families.values())
