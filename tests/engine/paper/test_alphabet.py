import math

import pytest

from meter_veil.engine.paper.market import Market
from meter_veil.engine.paper.model import Model
from meter_veil.theory.alphabet import (
    priced_alphabet,
    reduce_keeping_bill,
    reduce_to_consumption_alphabet,
)
from meter_veil.theory.exact import exact_leakage

from .instances import SMALL_MODELS, all_inputs

MODELS = [Model(1, 1), Model(1, 3), Model(2, 1), Model(2, 2)]
MARKETS = [Market((0.2,) * 4), Market((0.3, 0.3, -0.1, -0.1)), Market((0.1, 0.3, 0.3, 0.3))]


@pytest.mark.parametrize("model", SMALL_MODELS, ids=str)
def test_lemma_2_every_feasible_request_reduces_to_a_feasible_one(model):
    for pair in all_inputs(model, 3):
        for request in model.feasible_requests(*pair):
            reduced = reduce_to_consumption_alphabet(model, request)
            assert all(0 <= drawn <= model.alpha for drawn in reduced)
            assert model.is_feasible(*pair, reduced)


@pytest.mark.parametrize("model", MODELS, ids=str)
def test_lemma_3_wider_requests_hide_no_more(model):
    market = Market((0.2,) * 3)
    narrow = exact_leakage(model, market, 1, math.inf, range(model.alpha + 1))
    wide = exact_leakage(model, market, 1, math.inf)
    assert narrow.upper_bits == pytest.approx(wide.upper_bits, abs=1e-4)


@pytest.mark.parametrize("market", MARKETS, ids=str)
@pytest.mark.parametrize("model", MODELS, ids=str)
def test_lemma_4_the_reduction_keeps_feasibility_and_the_bill(model, market):
    alphabet = priced_alphabet(model, market)
    for pair in all_inputs(model, market.steps):
        for request in model.feasible_requests(*pair):
            reduced = reduce_keeping_bill(model, market, request)
            assert all(drawn in alphabet for drawn in reduced)
            assert model.is_feasible(*pair, reduced)
            assert abs(market.bill(reduced) - market.bill(request)) < 1e-12


@pytest.mark.parametrize("budget", [0, 0.05, 0.3])
@pytest.mark.parametrize("market", MARKETS[:2], ids=str)
def test_lemma_5_the_priced_alphabet_loses_nothing(market, budget):
    model = Model(1, 2)
    assert priced_alphabet(model, market) == range(-1, 3)
    narrow = exact_leakage(model, market, 1, budget, priced_alphabet(model, market))
    wide = exact_leakage(model, market, 1, budget)
    assert narrow.upper_bits == pytest.approx(wide.upper_bits, abs=1e-4)


def test_lemmas_4_and_5_fail_unless_the_margin_is_rounded_up():
    # β/l is ½, so the integers in the paper's alphabet are 0 and 1, and nothing can be sold.
    model, market, unrounded = Model(1, 1), Market((1.0, 1.0)), range(2)
    assert market.bill(market.cheapest_request(model, 1, (0, 0))) == -1
    assert list(model.feasible_requests(1, (0, 0), unrounded)) == [(0, 0)]
    for alphabet, words in [(unrounded, 2), (priced_alphabet(model, market), 3), (None, 3)]:
        exact = exact_leakage(model, market, 1, 0, alphabet)
        assert exact.upper_bits == pytest.approx(math.log2(words), abs=1e-4)
