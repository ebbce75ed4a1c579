import pytest

from meter_veil.engine.model.settings import Policy
from meter_veil.engine.simulation.knee import Point, knee

BUDGETS = (0.1, 0.2, 0.4, 0.8, 1.6)


def curve(bits, policy=Policy.COVERING, spent=0.9):
    return [Point(policy, each, b, spent * each) for each, b in zip(BUDGETS, bits, strict=True)]


@pytest.mark.parametrize(
    ("bits", "budget"),
    [
        ((60, 30, 14, 12, 10), 0.4),
        ((3.9, 3.7, 4.0, 3.1, 4.0), 0.1),  # noise is not worth money
        ((80, 76, 68, 52, 20), 1.6),  # a straight line has no knee before its end
        ((20, 8, 9, 11, 10), 0.2),
    ],
)
def test_the_knee(bits, budget):
    assert knee(curve(bits)).budget_per_day == budget


def test_the_better_policy_wins():
    both = curve((60, 30, 14, 12, 10)) + curve((50, 9, 7, 6, 5), Policy.ADAPTIVE)
    assert (knee(both).policy, knee(both).budget_per_day) == (Policy.ADAPTIVE, 0.2)


def test_a_point_that_overspent_is_never_recommended():
    overspent = curve((5, 4, 3, 2, 1), spent=1.1)
    assert knee(overspent) is None
    assert knee([*overspent, kept := Point(Policy.ADAPTIVE, 0.4, 30, 0.3)]) == kept


def test_when_nothing_is_spent_the_least_leakage_wins():
    assert knee(curve((60, 30, 14, 14, 14), spent=0)).budget_per_day == 0.4
