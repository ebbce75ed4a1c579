import math
from itertools import product

import pytest

from meter_veil.engine.model.errors import InputError
from meter_veil.engine.paper.model import Model, states
from meter_veil.engine.paper.packing import packing
from meter_veil.engine.paper.unlimited import lower_bits, upper_bits

from .instances import SMALL_MODELS, state_sets


@pytest.mark.parametrize("model", SMALL_MODELS, ids=str)
def test_theorem_2_no_two_consumptions_share_a_request(model):
    for steps, final_states, initial in product(range(1, 5), state_sets(model), {0, model.beta}):
        requests = [
            request
            for consumption in packing(model, steps, final_states)
            for request in model.feasible_requests(initial, consumption)
            if states(initial, consumption, request)[-1] in final_states
        ]
        assert 0 < len(requests) == len(set(requests))


@pytest.mark.parametrize("model", SMALL_MODELS, ids=str)
def test_theorem_2_size_and_theorem_3_lower_bound(model):
    block_steps = math.ceil((model.beta + 1) / model.alpha)
    for steps, final_count in product(range(1, 10), range(1, model.beta + 2)):
        blocks = max(0, steps // block_steps - 1)
        stated = 2**blocks * math.ceil((steps - blocks * block_steps) * model.alpha / final_count)
        size = len(set(packing(model, steps, range(final_count))))
        assert size >= stated
        assert size >= 2 ** lower_bits(model, steps)


def test_the_packing_is_larger_than_stated_as_theorem_3_needs():
    # With α = β = 1 and two steps, the stated size is 2⁰·⌈2/2⌉ = 1.
    assert list(packing(Model(1, 1), 2, (0, 1))) == [(0, 0), (1, 1)]


def test_final_states_with_a_gap_need_wider_spacing_than_their_number():
    model, final_states = Model(2, 2), (0, 2)
    assert {states(2, used, (0,))[-1] for used in [(0,), (2,)]} == set(final_states)
    assert list(packing(model, 1, final_states)) == [(0,)]


@pytest.mark.parametrize("model", [Model(1, 2), Model(2, 3), Model(3, 2), Model(2, 9)], ids=str)
def test_theorem_3_is_exact_for_a_whole_lambda(model):
    for steps in range(1, 50):
        exact = steps * model.alpha // (model.beta + 1)
        assert lower_bits(model, steps) == upper_bits(model, steps) == exact


@pytest.mark.parametrize(
    ("steps", "final_states", "cause"), [(0, (0,), "step"), (1, (), "final"), (1, (2,), "state 2")]
)
def test_bad_input_names_its_cause(steps, final_states, cause):
    with pytest.raises(InputError, match=cause):
        packing(Model(1, 1), steps, final_states)
