"""The witness objects when the product is broken on purpose."""

from contextlib import ExitStack
from dataclasses import replace
from unittest.mock import AsyncMock, patch

import pytest

from custom_components.meter_veil.drivers import actuator, driver
from custom_components.meter_veil.drivers.dispatch import Dispatch
from custom_components.meter_veil.drivers.handback import HandbackState
from custom_components.meter_veil.drivers.restoration import Restoration

from . import ordeal, site
from .kinds import KINDS

# What the witness must say, the faults that bring it out, and the break.
BREAKS = {
    "charges above the fuse": (["overload"], [patch.object(site, "FUSE_KW", 60.0)]),
    "without the status": (
        ["writes_fail", "pause"],
        [patch.dict(actuator._HANDBACK_STATUSES, dict.fromkeys(HandbackState, ()))],
    ),
    "without a notice": (["offline", "pause"], [patch.object(driver, "async_show_notice")]),
    "beyond the allowance": (
        ["pause"],
        [
            patch.object(Dispatch, "_affords", return_value=True),
            patch.object(ordeal, "ALLOWANCE", 9),
        ],
    ),
    "settings are not back": (
        ["pause"],
        [patch.object(Restoration, "_async_restore", AsyncMock(return_value=True))],
    ),
}


@pytest.mark.parametrize("objection", BREAKS)
async def test_a_broken_promise_is_seen(site, objection):
    names, breaks = BREAKS[objection]
    kinds = [replace(kind, seconds=(300, 300)) for kind in KINDS if kind.name in names]
    with ExitStack() as stack:
        for broken in (*breaks, patch.object(ordeal, "KINDS", kinds)):
            stack.enter_context(broken)
        with pytest.raises(AssertionError, match=objection):
            await ordeal.Ordeal(site, "sungrow", 1).run(12)
