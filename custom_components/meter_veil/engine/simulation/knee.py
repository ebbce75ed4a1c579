"""The points of the trade-off between leakage and cost, and the one to recommend."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..model.settings import Policy

# A smaller gain than either of these may be chance in two weeks' mean, and is not worth more money.
_LEAST_GAIN_SHARE = 0.1
_LEAST_GAIN_BITS = 1.0


@dataclass(frozen=True)
class Point:
    """The leakage and cost of one replay."""

    policy: Policy
    budget_per_day: float
    bits_per_day: float
    extra_cost_per_day: float

    @property
    def within_budget(self) -> bool:
        """Whether the replay spent no more than it was allowed."""
        return self.extra_cost_per_day <= self.budget_per_day


def knee(points: Iterable[Point]) -> Point | None:
    """Return the point after which more money buys little, among those that kept their budget."""
    front = _worthwhile(point for point in points if point.within_budget)
    if not front:
        return None
    first, last = front[0], front[-1]
    cost_range = last.extra_cost_per_day - first.extra_cost_per_day
    if cost_range <= 0:
        return last

    def below_chord(point: Point) -> float:
        gained = first.bits_per_day - point.bits_per_day
        spent = point.extra_cost_per_day - first.extra_cost_per_day
        return gained / (first.bits_per_day - last.bits_per_day) - spent / cost_range

    # A curve without a bend pays off up to its end, so a tie goes to the later point.
    return max(reversed(front), key=lambda point: round(below_chord(point), 9))


def _worthwhile(points: Iterable[Point]) -> list[Point]:
    """Return the best point of each budget, if it clearly beats those of all smaller budgets."""
    front: list[Point] = []
    for point in sorted(points, key=lambda point: (point.budget_per_day, point.bits_per_day)):
        if not front or front[-1].bits_per_day - point.bits_per_day >= max(
            _LEAST_GAIN_SHARE * front[-1].bits_per_day, _LEAST_GAIN_BITS
        ):
            front.append(point)
    return front
