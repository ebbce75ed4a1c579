from itertools import combinations, product

import pytest

from meter_veil.engine.model.errors import InputError
from meter_veil.engine.paper.model import Model, distance, states

from .instances import SMALL_MODELS, all_inputs


def test_states_follow_the_charging_dynamics():
    assert states(1, (2, 0, 1), (3, -1, 0)) == (1, 2, 1, 0)


@pytest.mark.parametrize(("drawn", "feasible"), [(-1, False), (0, True), (2, True), (3, False)])
def test_outage_and_waste_count_in_the_last_step(drawn, feasible):
    assert Model(1, 2).is_feasible(1, (0, 1), (0, drawn)) is feasible


@pytest.mark.parametrize("model", SMALL_MODELS, ids=str)
def test_feasible_requests_are_all_that_pass_the_definition(model):
    candidates = list(product(range(-model.beta - 1, model.alpha + model.beta + 2), repeat=2))
    for pair in all_inputs(model, 2):
        feasible = {word for word in candidates if model.is_feasible(*pair, word)}
        assert set(model.feasible_requests(*pair)) == feasible
        assert set(model.feasible_requests(*pair, range(2))) == {
            word for word in feasible if set(word) <= {0, 1}
        }


@pytest.mark.parametrize(
    ("model", "steps", "size"),
    [(Model(1, 1), 3, 3), (Model(2, 1), 3, 2), (Model(2, 2), 2, 3), (Model(3, 0), 2, 2)],
    ids=str,
)
def test_lemma_1_inputs_share_a_request_exactly_when_within_beta(model, steps, size):
    feasible = {pair: set(model.feasible_requests(*pair)) for pair in all_inputs(model, steps)}
    for group in combinations(feasible, size):
        common = set.intersection(*(feasible[pair] for pair in group))
        close = all(distance(*two) <= model.beta for two in combinations(group, 2))
        assert close == bool(common)
        assert model.shared_request(group) in (common or {None})


def test_distance_needs_the_state_after_the_last_step():
    idle, busy = (0, (0, 0)), (0, (1, 1))
    model = Model(1, 1)
    assert distance((0, (0,)), (0, (1,))) <= model.beta
    assert distance(idle, busy) == 2
    assert set(model.feasible_requests(*idle)).isdisjoint(model.feasible_requests(*busy))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: Model(0, 1), "alpha"),
        (lambda: Model(1, -1), "beta"),
        (lambda: Model(1, 1).shared_request([]), "at least one input"),
        (lambda: Model(1, 1).shared_request([(2, (0,))]), "state 2"),
        (lambda: Model(1, 1).shared_request([(0, (2,))]), "consumption 2"),
        (lambda: distance((0, (0,)), (0, (0, 0))), "length"),
        (lambda: states(0, (0,), (0, 0)), "2 steps"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
