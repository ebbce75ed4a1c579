"""The mask on the simulated house's own meter."""

import pytest

from .common import start, statuses
from .house import INTERVAL_S


async def export_wh(house):
    """Run to the end of the interval, and return its export."""
    interval = int(house.now_s // INTERVAL_S)
    await house.run(INTERVAL_S - house.now_s % INTERVAL_S)
    return 1000 * house.export_kwh[interval]


async def test_it_exports_a_trickle_that_differs_from_one_start_to_the_next(hass, house):
    entry = await start(house, privacy={"mask": True})
    assert 1 < await export_wh(house) < 9
    assert -150 <= min(house.writes) < 0
    assert not {"astray", "control_failed", "not_following"} & set(statuses(hass))

    def totals():
        return entry.runtime_data.loop.real.controller._mask._totals_kwh(0)

    before = totals()
    await hass.config_entries.async_reload(entry.entry_id)
    assert totals() != before


@pytest.mark.parametrize(
    "changes",
    [{"privacy": {"mask": None}}, {"privacy": {"mask": True}, "control": {"volatile": False}}],
)
async def test_nothing_is_exported_unless_it_is_chosen_and_writes_do_not_wear(hass, house, changes):
    await start(house, **changes)
    assert await export_wh(house) == pytest.approx(0, abs=0.01)


async def test_preview_simulates_it_and_writes_nothing(hass, house):
    entry = await start(house, "preview", privacy={"mask": True})
    await house.run(INTERVAL_S - 30)
    assert 0.001 < entry.runtime_data.loop.simulated._meter.tally.export_kwh < 0.009
    assert not house.writes
