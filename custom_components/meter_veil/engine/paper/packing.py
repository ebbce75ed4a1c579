"""Theorem 2: a large set of consumptions that no request can confuse."""

from collections.abc import Collection, Iterator
from itertools import chain, product

from ..model.errors import require
from .model import Model, Word


def packing_block_steps(model: Model) -> int:
    """Return λ rounded up: the fewest steps in which the load can outrun the battery."""
    return -(-(model.beta + 1) // model.alpha)


def packing(model: Model, steps: int, final_states: Collection[int]) -> Iterator[Word]:
    """Yield consumptions of which no two share a request that ends in one of the final states.

    The set serves any one initial state.
    """
    require(steps >= 1, f"a packing needs at least one step, not {steps}")
    require(len(final_states) > 0, "a packing needs at least one final state")
    for state in final_states:
        model.check_state(state)
    block_steps = packing_block_steps(model)
    blocks = max(0, steps // block_steps - 1)
    tail_steps = steps - blocks * block_steps
    # The paper spaces the totals by the number of final states, which is too close if they have
    # gaps.
    spacing = max(final_states) - min(final_states) + 1
    tails = [
        tuple(min(model.alpha, max(0, total - step * model.alpha)) for step in range(tail_steps))
        for total in range(0, tail_steps * model.alpha + 1, spacing)
    ]
    idle_or_flat_out = [(0,) * block_steps, (model.alpha,) * block_steps]
    return (tuple(chain(*parts)) for parts in product(*[idle_or_flat_out] * blocks, tails))
