"""Lemmas 2 to 5: extreme requests are never needed.

Both reductions see the request alone and stay feasible for every input that it was feasible for.
By data processing they add no leakage, which is Lemmas 3 and 5.
"""

from itertools import chain, pairwise

from ..engine.model.errors import require
from ..engine.paper.market import Market
from ..engine.paper.model import Model, Word


def reduce_to_consumption_alphabet(model: Model, request: Word) -> Word:
    """Return a request over 0..α, by putting off what lies outside it (Lemma 2)."""
    reduced, owed = [], 0
    for drawn in request:
        reduced.append(min(model.alpha, max(0, drawn + owed)))
        owed += drawn - reduced[-1]
    return tuple(reduced)


def priced_alphabet(model: Model, market: Market) -> range:
    """Return Lemma 4's alphabet, wide enough to fill or empty the battery in any one period."""
    shortest_steps = min(end - start for start, end in pairwise(market.boundaries))
    margin = -(-model.beta // shortest_steps)
    return range(-margin, model.alpha + margin + 1)


def reduce_keeping_bill(model: Model, market: Market, request: Word) -> Word:
    """Return a request over the priced alphabet with the same total in each period (Lemma 4)."""
    require(
        len(request) == market.steps,
        f"the request has {len(request)} steps and the prices {market.steps}",
    )
    periods = (request[start:end] for start, end in pairwise(market.boundaries))
    return tuple(chain.from_iterable(_reduce_period(model, period) for period in periods))


def _reduce_period(model: Model, request: Word) -> Word:
    total, steps = sum(request), len(request)
    if not 0 <= total <= steps * model.alpha:
        # Spread evenly, it moves the battery one way only, between two feasible states.
        level, spare = divmod(total, steps)
        return tuple(level + (step < spare) for step in range(steps))
    reduced = list(reduce_to_consumption_alphabet(model, request))
    # What is still owed at the end must stay in this period, so it goes into the latest steps.
    owed = total - sum(reduced)
    for step in reversed(range(steps)):
        settled = min(model.alpha, max(0, reduced[step] + owed))
        owed -= settled - reduced[step]
        reduced[step] = settled
    return tuple(reduced)
