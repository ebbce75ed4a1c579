"""Tariffs by time of day, day of the week and season."""

import math
import re
from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta, tzinfo
from itertools import groupby
from typing import Self

import numpy as np

from .arrays import Floats
from .curve import Curve
from .errors import InputError, require

_PERIOD = re.compile(r"(\d{1,2}):(\d{2})\s*=\s*(.+)")
_SEPARATORS = re.compile(r"[,;\n]")
_DAY_WORDS = re.compile(r"\s*((?:[a-z][a-z0-9-]*\s*)*)[:=]?(.*)")
_DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun", "holiday")
_SATURDAY, _SUNDAY, _HOLIDAY = 5, 6, 7
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_LEAP_YEAR = [date(2000, 1, 1) + timedelta(days) for days in range(366)]
_DATES = tuple(f"{_MONTHS[day.month - 1]}{day.day}" for day in _LEAP_YEAR)

type Periods = tuple[tuple[int, float], ...]


def parse_periods(text: str) -> Periods:
    """Read "0.25" or "00:00=0.07,07:00=0.15" as (minute of the day, price), in order."""
    parts = [part.strip() for part in _SEPARATORS.split(text) if part.strip()]
    require(bool(parts), "the tariff is empty")
    if len(parts) == 1 and "=" not in parts[0]:
        return ((0, _price(parts[0])),)
    prices: dict[int, float] = {}
    for part in parts:
        if not (match := _PERIOD.fullmatch(part)):
            raise InputError(
                f"tariff period {part!r} is not like 07:00=0.15 (with a decimal point)"
            )
        hour, minute = int(match[1]), int(match[2])
        require(hour < 24 and minute < 60, f"tariff period {part!r} has no such time of day")
        require(hour * 60 + minute not in prices, f"the tariff has two prices at {part!r}")
        prices[hour * 60 + minute] = _price(match[3])
    return tuple(sorted(prices.items()))


def _price(text: str) -> float:
    try:
        price = float(text)
    except ValueError:
        price = math.nan
    require(math.isfinite(price), f"tariff price {text!r} is not a number")
    return price


def prices_at(periods: Periods, minutes_of_day: Floats) -> Floats:
    """Return the price at each time of day. The last period runs on past midnight."""
    starts, prices = np.array(periods, dtype=float).T
    at: Floats = prices[np.searchsorted(starts, minutes_of_day, side="right") - 1]
    return at


@dataclass(frozen=True)
class Rule:
    """The prices of some days of the week, in a part of the year."""

    periods: Periods
    days: frozenset[int] = frozenset(range(_HOLIDAY))  # places in `_DAYS`
    dates: frozenset[int] = frozenset(range(len(_DATES)))  # places in `_DATES`


@dataclass(frozen=True)
class Tariff:
    """Prices for each kWh by local time of day. The last rule that fits a day gives its prices."""

    weekdays: Periods  # where no rule fits
    weekends: Periods
    rules: tuple[Rule, ...] = ()

    @classmethod
    def parse(cls, weekdays: str, weekends: str | None = None) -> Self:
        """Read "0.2; nov-mar mon-fri 06:00=0.5,22:00=0.2", and any text for weekends alone."""
        rules = [_rule(weekdays, *each) for each in _split(weekdays)]
        usual = rules[0].periods if rules[0] == Rule(rules[0].periods) else ()
        tariff = cls(usual, usual, tuple(rules[bool(usual) :]))
        tariff._require_each_rule_to_count()
        if weekends:
            periods = parse_periods(weekends)
            rule = Rule(periods, frozenset({_SATURDAY, _SUNDAY}))
            tariff = replace(tariff, weekends=periods, rules=(*tariff.rules, rule))
        for day, place in _every_day(_HOLIDAY):
            if not tariff._periods(day, place):
                raise InputError(f"the tariff has no price for {_DAYS[day]} {_DATES[place]}")
        return tariff

    @property
    def names_holidays(self) -> bool:
        """Whether holidays have prices of their own. If not, they are like Sundays."""
        return any(_HOLIDAY in rule.days for rule in self.rules)

    def curve(
        self, start_s: float, end_s: float, zone: tzinfo, holidays: Container[date] = ()
    ) -> Curve:
        """Return the prices over a span of time, following the zone's clock changes."""
        every = [self.weekdays, self.weekends, *(rule.periods for rule in self.rules)]
        # Every zone's offset is a multiple of 15 minutes, so no step straddles a change.
        step_s = 60 * math.gcd(15, *(minute for periods in every for minute, _ in periods))
        starts_s = np.arange(start_s // step_s * step_s, end_s, step_s, dtype=float)
        local = (datetime.fromtimestamp(time_s, zone) for time_s in starts_s)
        prices: list[float] = []
        for day, times in groupby(local, datetime.date):
            kind = _HOLIDAY if day in holidays else day.weekday()
            periods = self._periods(kind, _LEAP_YEAR.index(day.replace(year=2000)))
            prices.extend(prices_at(periods, np.array([t.hour * 60.0 + t.minute for t in times])))
        return Curve(starts_s, starts_s + step_s, np.array(prices))

    def _periods(self, day: int, place: int) -> Periods:
        if rule := self._rule_for(day, place):
            return rule.periods
        if day == _HOLIDAY:
            return self._periods(_SUNDAY, place)
        return self.weekdays if day < _SATURDAY else self.weekends

    def _rule_for(self, day: int, place: int) -> Rule | None:
        return next((r for r in reversed(self.rules) if day in r.days and place in r.dates), None)

    def _require_each_rule_to_count(self) -> None:
        used = {id(self._rule_for(*each)) for each in _every_day(len(_DAYS))}
        require(
            all(id(rule) in used for rule in self.rules),
            "a rule of the tariff never applies, since later ones win: put the exceptions last",
        )


def _every_day(kinds: int) -> Iterator[tuple[int, int]]:
    return ((day, place) for place in range(len(_DATES)) for day in range(kinds))


def _split(text: str) -> list[tuple[list[str], list[str]]]:
    """Return each rule's words and prices. A word that follows a price begins the next rule."""
    rules: list[tuple[list[str], list[str]]] = [([], [])]
    for part in _SEPARATORS.split(text.lower()):
        match = _DAY_WORDS.fullmatch(part)
        assert match  # it takes any line
        words, price = match[1].split(), match[2].strip()
        if words and rules[-1][1]:
            rules.append(([], []))
        rules[-1][0].extend(words)
        rules[-1][1].extend([price] if price else [])
    return rules


def _rule(text: str, words: list[str], prices: list[str]) -> Rule:
    days: set[int] = set()
    dates: set[int] = set()
    for word in words:
        first, last = word.split("-", 1) if "-" in word else (word, word)
        if word == _DAYS[_HOLIDAY]:
            days.add(_HOLIDAY)
        elif {first, last} <= set(_DAYS[:_HOLIDAY]):
            days |= _round_from(_DAYS.index(first), _DAYS.index(last), _HOLIDAY)
        elif (starts := _places(first)) and (ends := _places(last)):
            dates |= _round_from(starts[0], ends[-1], len(_DATES))
        else:
            raise InputError(
                f"{word!r} in the tariff {text!r} is not a number, days like mon-fri, "
                "a season like nov-mar or jun15-sep14, or holiday"
            )
    require(bool(prices) or not words, f"the tariff has no price after {' '.join(words)!r}")
    always = Rule(parse_periods(",".join(prices)))
    return Rule(always.periods, frozenset(days or always.days), frozenset(dates or always.dates))


def _places(name: str) -> list[int]:
    """Return where in the year a month or a date lies."""
    return [place for place, day in enumerate(_DATES) if name in (day, day[:3])]


def _round_from(first: int, last: int, count: int) -> set[int]:
    return {(first + ahead) % count for ahead in range((last - first) % count + 1)}
