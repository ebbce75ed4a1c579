"""Every profile and form under seeded faults. `benchmark.py` runs many more of them."""

import os

import pytest

from tests.drivers.setups import SETUPS

from .ordeal import Ordeal

QUICK_FAULTS = 25


@pytest.mark.parametrize("setup", SETUPS)
async def test_every_promise_holds(site, setup, record_property):
    ordeal = Ordeal(site, setup, int(os.environ.get("FAULTS_SEED", "1")))
    seen = await ordeal.run(int(os.environ.get("FAULTS_PER_SETUP", QUICK_FAULTS)))
    record_property("figures", (setup, seen, dict(ordeal.faults)))
    # The promises were put to the test, and not kept by doing nothing.
    assert min(seen["forcing writes"], seen["handed back"]) > 0
