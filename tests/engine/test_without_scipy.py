"""The integration needs no scipy, which Home Assistant does not bring."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy.special import rel_entr

from meter_veil.engine.paper.tilting import divergences_nats

ROOT = Path(__file__).parents[2]
PROGRAM = """
import sys
from importlib import import_module
from pathlib import Path

sys.modules["scipy"] = None
for path in Path("custom_components/meter_veil").rglob("*.py"):
    import_module(".".join(path.with_suffix("").parts).removesuffix(".__init__"))

from custom_components.meter_veil.bound import BoundJob
print(BoundJob(4.0, 2.0, 60, (0.1,) * 7 + (0.25,) * 17, 0.2).run().upper_bits_per_day)
"""


def test_every_module_loads_and_the_bound_is_worked_out():
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM], cwd=ROOT, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    assert float(done.stdout) > 0


def test_the_divergence_agrees_with_scipys_also_at_zero():
    rows = np.array([[0.2, 0.8, 0.0], [0.0, 1.0, 0.0], [1e-310, 0.5, 0.5]])
    for reference in ([0.1, 0.6, 0.3], [0.5, 0.5, 0.0], [1e-320, 1.0, 1e-300]):
        expected = rel_entr(rows, reference).sum(axis=1)
        assert divergences_nats(rows, np.array(reference)) == pytest.approx(expected)
