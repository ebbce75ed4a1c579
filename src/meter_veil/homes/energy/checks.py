"""Refusing what cannot be a home's readings."""

from datetime import tzinfo

from meter_veil.engine.model.errors import InputError, require

from ..cells.stamps import DAY_S
from ..times.clocks import spell, spell_duration
from .spans import Spans

_COARSEST_STEP_S = 6 * 3600
_LEAST_MEAN_KW = 0.005
_MOST_KW = 1000  # in any one step; far above what a home's connection carries


def check_step(step_s: float) -> None:
    """Refuse daily or monthly totals."""
    require(
        step_s <= _COARSEST_STEP_S,
        f"the readings are {spell_duration(step_s)} apart, which shows nothing of a day; "
        "download hourly or finer data",
    )


def check_size(spans: Spans, zone: tzinfo) -> None:
    """Refuse a power that points to a wrong unit, or to a placeholder like 9999999."""
    peak = abs(spans.means).argmax()
    require(
        abs(spans.means[peak]) <= _MOST_KW,
        f"{spans.name!r} as {spans.form} comes to {spans.means[peak]:,.6g} kW at "
        f"{spell(spans.start_s[peak], zone)}, too much for a home; "
        "mend that value, or give --unit, --decimal or --values",
    )


def check_not_tiny(parts: list[Spans]) -> None:
    """Refuse a mean power that points to kWh under the name of Wh."""
    mean_kw = sum(float(abs(spans.means).mean()) for spans in parts)
    require(
        not 0 < mean_kw < _LEAST_MEAN_KW,
        f"{parts[0].name!r} as {parts[0].form} comes to a mean of {mean_kw * 1000:.2g} W, "
        "too little for a home; give --unit",
    )


def check_strays(spans: Spans, zone: tzinfo) -> None:
    """Refuse a few rows that lie years from the rest, as from a clock that was not set."""
    holes_s = spans.start_s[1:] - spans.end_s[:-1]
    if holes_s.max(initial=0) > max(366 * DAY_S, 5 * (spans.end_s - spans.start_s).sum()):
        at = holes_s.argmax()
        raise InputError(
            f"the times jump from {spell(spans.start_s[at], zone)} to "
            f"{spell(spans.start_s[at + 1], zone)}; mend or remove the stray rows"
        )
