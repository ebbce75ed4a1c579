import math
from itertools import product

import numpy as np
import pytest

from meter_veil.engine.model.errors import InputError
from meter_veil.engine.paper import minimax, per_change, tilting
from meter_veil.engine.paper.joint import joint_channel, move_costs
from meter_veil.engine.paper.market import Market
from meter_veil.engine.paper.model import Model
from meter_veil.engine.paper.per_change import per_change_channel
from meter_veil.engine.paper.time_sharing import time_sharing_channel
from meter_veil.engine.paper.unlimited import upper_bits
from meter_veil.theory.averaged import averaged_channel

from .instances import EXAMPLE_MARKET, EXAMPLE_MODEL, capacity_bits

# Budget and bits a step, from a conic solver.
STRICT_VALUES = [
    (0, 0.39937),
    (0.01, 0.39245),
    (0.05, 0.37767),
    (0.1, 0.36617),
    (0.2, 0.35212),
    (0.3, 0.34363),
    (0.4, 0.33903),
    (0.5, 0.33591),
    (0.6384, 0.33333),
]

# Every point of the upper curve in the paper's Figure 2, and the prices that it was drawn with.
FIGURE_2 = [
    (0, 0.39936),
    (0.001463, 0.39768),
    (0.002139, 0.39705),
    (0.003129, 0.39621),
    (0.004577, 0.39510),
    (0.006694, 0.39362),
    (0.009791, 0.39169),
    (0.014322, 0.38918),
    (0.020947, 0.38598),
    (0.030639, 0.38196),
    (0.044814, 0.37702),
    (0.065547, 0.37110),
    (0.095873, 0.36425),
    (0.132815, 0.35779),
    (0.3, 0.33473),
    (0.31, 0.33333),
    (0.5, 0.33333),
]
FIGURE_2_MARKET = Market((0.3192,) * 14 + (0.1791,) * 34)


def bits_per_step(channel):
    return (upper_bits(EXAMPLE_MODEL, 48) + channel.bits) / 48


def expected_costs(rows, costs):
    assert not rows[np.isinf(costs)].any()
    assert rows.sum(axis=1) == pytest.approx(1)
    return (rows * np.where(np.isinf(costs), 0, costs)).sum(axis=1)


@pytest.mark.parametrize(("budget", "expected"), STRICT_VALUES)
def test_the_example_under_the_strict_reading(budget, expected):
    channel = joint_channel(EXAMPLE_MODEL, EXAMPLE_MARKET, budget)
    assert bits_per_step(channel) == pytest.approx(expected, abs=1e-5)


@pytest.mark.parametrize(("budget", "plotted"), FIGURE_2)
def test_figure_2_under_the_averaged_reading(budget, plotted):
    channel = averaged_channel(EXAMPLE_MODEL, FIGURE_2_MARKET, budget)
    assert bits_per_step(channel) == pytest.approx(plotted, abs=0.0015)
    costs = move_costs(EXAMPLE_MODEL, FIGURE_2_MARKET)[1]
    assert expected_costs(channel.rows, costs).mean() <= budget + 1e-12


def test_figure_2_lies_below_what_a_budget_for_every_input_allows():
    costs = move_costs(EXAMPLE_MODEL, FIGURE_2_MARKET)[1]
    strict_bits = minimax.solve_minimax(costs, 0.31).lower_bits
    assert strict_bits / 48 + 1 / 3 > dict(FIGURE_2)[0.31] + 0.009


def test_the_example_with_looser_channels():
    arguments = EXAMPLE_MODEL, EXAMPLE_MARKET, 0.3
    assert per_change_channel(*arguments).bits == pytest.approx(0.72, abs=0.005)
    closed_form = (1 - 0.3 / 0.6384) * 2 * math.log2(3)
    assert time_sharing_channel(*arguments).bits == pytest.approx(closed_form)


@pytest.mark.parametrize("seed", range(24))
def test_the_solver_closes_its_gap_and_the_channels_are_in_order(seed):
    random = np.random.default_rng(seed)
    beta, changes = [(1, 6), (2, 3), (3, 2), (7, 2)][seed % 4]
    model = Model(1, beta)
    market = Market(tuple(random.normal(size=changes) * 10 ** random.uniform(-3, 0, changes)))
    budget = market.budget_max(model) * random.random() ** (1 if seed % 3 else 12)
    costs = move_costs(model, market)[1]
    solution = minimax.solve_minimax(costs, budget)
    assert -1e-9 <= solution.upper_bits - solution.lower_bits < 1e-5
    assert expected_costs(solution.rows, costs).max() <= budget * (1 + 1e-12)
    separate_bits = per_change_channel(model, market, budget).bits
    assert solution.lower_bits <= separate_bits + 1e-9
    assert separate_bits <= time_sharing_channel(model, market, budget).bits + 1e-9


def test_a_search_that_is_cut_short_still_gives_a_true_bound(monkeypatch):
    costs = move_costs(EXAMPLE_MODEL, EXAMPLE_MARKET)[1]
    best = minimax.solve_minimax(costs, 0.1)
    monkeypatch.setattr(minimax, "_MAX_ITERATIONS", 2)
    monkeypatch.setattr(tilting, "_MAX_ITERATIONS", 1)
    rough = minimax.solve_minimax(costs, 0.1)
    assert expected_costs(rough.rows, costs).max() <= 0.1 + 1e-12
    assert capacity_bits([dict(enumerate(row)) for row in rough.rows]) <= rough.upper_bits
    assert rough.upper_bits > best.upper_bits + 0.01


@pytest.mark.parametrize("budget", [0.02, 0.2, 0.5])
def test_moves_away_from_the_cheapest_state_would_not_help(budget):
    gaps = np.array(list(product(range(3), repeat=2)))
    left = gaps[:, None] + np.array(list(product(range(-2, 3), repeat=2)))
    costs = np.where(((left >= 0) & (left <= 2)).all(axis=2), left @ [0.1701, 0.1491], np.inf)
    assert joint_channel(EXAMPLE_MODEL, EXAMPLE_MARKET, budget).bits == pytest.approx(
        minimax.solve_minimax(costs, budget).upper_bits, abs=1e-4
    )


@pytest.mark.parametrize("share", [0.0001, 0.01, 0.1, 0.25, 0.5, 0.9])
@pytest.mark.parametrize("beta", [1, 2, 8, 60])
def test_the_recursion_for_one_change_is_all_but_optimal(beta, share):
    arguments = Model(1, beta), Market((1.0,)), share * beta
    loss_bits = per_change_channel(*arguments).bits - joint_channel(*arguments).bits
    assert -1e-5 <= loss_bits <= 0.005


@pytest.mark.parametrize("beta", [1, 5, 40])
def test_every_point_of_the_shared_curve_is_achieved(beta):
    # Between the points, the slack of interpolation would hide a small overclaim.
    allowances_units, references, claimed_bits = per_change._curve(beta)
    channel = per_change.PerChangeChannel(allowances_units, references, claimed_bits.sum())
    for point, reference in enumerate(references):
        bits = tilting.worst_divergence_bits(channel.rows(point), reference)
        assert bits <= claimed_bits[point] + 1e-9


def test_channels_of_real_size_achieve_the_bits_that_they_claim():
    channel = per_change_channel(Model(50, 540), Market((0.002, 0.007, 0.0069)), 0.2)
    left = np.subtract.outer(np.arange(541.0), np.arange(541.0))
    costs = np.where(left >= 0, left, np.inf)
    spent = bits = 0
    for change, weight in enumerate([0.005, 0.0001, 0.0069]):
        rows = channel.rows(change)
        spent += weight * expected_costs(rows, costs).max()
        bits += tilting.worst_divergence_bits(rows, channel.references[change])
    assert 0.199 < spent <= 0.2 + 1e-12
    assert channel.bits - 0.05 < bits <= channel.bits + 1e-9


@pytest.mark.parametrize(
    ("build", "beta", "budget", "cause"),
    [
        (joint_channel, 540, 0.1, r"541\^2 inputs"),
        (per_change_channel, 20_000, 0.1, "beta is 20000"),
        (averaged_channel, 4, 0.1, "at most 16"),
        (joint_channel, 2, -1, "budget"),
        (per_change_channel, 2, math.nan, "budget"),
        (time_sharing_channel, 2, -1, "budget"),
    ],
)
def test_bad_input_names_its_cause(build, beta, budget, cause):
    with pytest.raises(InputError, match=cause):
        build(Model(1, beta), EXAMPLE_MARKET, budget)
