"""A crash of the whole integration loses no closed interval."""

import pytest


@pytest.mark.parametrize("damaged", [None, "real", "latest_real"])
async def test_closed_intervals_outlive_a_crash(site, damaged):
    await site.open()
    await site.run(4 * 1800, step_s=120)
    ledger = site.loop.real.controller.books.ledger.dump()
    assert sum(map(len, ledger["levels"].values())) >= 3
    await site.crash()
    if damaged:
        site.file(damaged).write_text("{")
    await site.start()
    assert site.loop.real.controller.books.ledger.dump() == ledger
