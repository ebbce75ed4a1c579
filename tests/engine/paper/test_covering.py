import math
from itertools import product

import pytest

from meter_veil.engine.model.errors import InputError
from meter_veil.engine.paper.covering import CoveringCode
from meter_veil.engine.paper.model import Model

from .instances import EXAMPLE_MODEL, SMALL_MODELS, state_sets


@pytest.mark.parametrize("model", [*SMALL_MODELS, Model(2, 4), Model(5, 1)], ids=str)
def test_theorem_1_every_input_has_a_feasible_word(model):
    longest = {1: 7, 2: 5, 3: 4, 5: 3}[model.alpha]
    for steps, initial_states in product(range(1, longest + 1), state_sets(model)):
        code = CoveringCode(model, steps, initial_states)
        words = set(code.words())
        assert math.log2(len(words)) == pytest.approx(code.bits)
        assert all(0 <= drawn <= model.alpha for word in words for drawn in word)
        for pair in product(initial_states, model.consumptions(steps)):
            word = code.encode(*pair)
            assert word in words
            assert model.is_feasible(*pair, word)


@pytest.mark.parametrize("model", [m for m in SMALL_MODELS if m.alpha <= m.beta + 1], ids=str)
def test_theorem_1_size(model):
    block_steps = (model.beta + 1) // model.alpha
    for steps, initial_states in product(range(1, 9), state_sets(model)):
        free_steps = (model.beta + min(initial_states) - max(initial_states)) // model.alpha
        bound = math.ceil((steps - free_steps) / block_steps)
        assert len(set(CoveringCode(model, steps, initial_states).words())) == 2**bound


def test_a_block_draws_nothing_if_the_battery_lasts_and_else_alpha():
    code = CoveringCode(EXAMPLE_MODEL, 8, (0,))
    assert code.encode(0, (0, 0, 1, 0, 1, 0, 0, 1)) == (1, 1, 0, 0, 0, 1, 1, 1)


@pytest.mark.parametrize(("alpha", "beta", "levels"), [(2, 0, 3), (3, 1, 3), (4, 1, 3), (5, 1, 4)])
def test_a_load_beyond_the_battery_needs_every_level(alpha, beta, levels):
    model = Model(alpha, beta)
    assert CoveringCode(model, 1, range(beta + 1)).level_count == levels
    # A level serves β+1 of the values of s − x, so fewer cannot cover them.
    unaided = {state - used for state in range(beta + 1) for used in range(alpha + 1)}
    assert (levels - 1) * (beta + 1) < len(unaided)


def test_two_words_do_not_cover_a_block_of_lambda_rounded_up():
    model = Model(2, 2)
    apart = [(2, (0, 0)), (0, (0, 1)), (0, (2, 2))]
    feasible = [set(model.feasible_requests(*pair)) for pair in apart]
    assert len(set.union(*feasible)) == sum(map(len, feasible))


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: CoveringCode(EXAMPLE_MODEL, 0, (0,)), "at least one step"),
        (lambda: CoveringCode(EXAMPLE_MODEL, 1, ()), "initial state"),
        (lambda: CoveringCode(EXAMPLE_MODEL, 1, (3,)), "state 3"),
        (lambda: CoveringCode(EXAMPLE_MODEL, 1, (0,)).encode(1, (0,)), "not built for state 1"),
        (lambda: CoveringCode(EXAMPLE_MODEL, 1, (0,)).encode(0, (0, 0)), "consumption 2"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()
