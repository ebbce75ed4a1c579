"""The observer in a running entry."""

import threading
from unittest.mock import patch

import numpy as np
import pytest

from custom_components.meter_veil.engine.observer.findings import ObserverJob

from .common import choose, figure, real_books, sensor, start
from .house import INTERVAL_S

METER = "sensor.meter"


def remember(books, house, *, traces, is_read=False):
    """Give the books ten days in which activity shows on a bare meter, and maybe on the real."""
    sightings, count = books.sightings, 10 * 48
    first = int(house.now_s // INTERVAL_S) - count
    active = (np.random.default_rng(1).random(count) < 0.2) * 1.0
    sightings.active.write(first, active)
    sightings.is_read.write(first, np.full(count, float(is_read)))
    for pair, size_wh in (
        (sightings.meter_wh, 3 * traces),
        (sightings.alone_wh, 500),
        (sightings.bare_wh, 500),
    ):
        for series in pair:
            series.write(first, size_wh * active)


@pytest.mark.parametrize("is_read", [False, True])
async def test_it_is_unknown_at_first_and_renewed_at_midnight(hass, house, is_read):
    house.freezer.tick(86400 - 120)
    entry = await start(house, "off")
    seen = sensor(hass, "activity_seen")
    assert (seen.state, seen.attributes["unknown_because"]) == ("unknown", "too_short")
    remember(real_books(entry), house, traces=True, is_read=is_read)
    await house.run(130)
    assert figure(hass, "activity_seen") > 90
    attributes = sensor(hass, "activity_seen").attributes
    assert (attributes["simulated"], attributes["days"]) == (not is_read, 10)
    assert attributes["without_battery"] > 90


@pytest.mark.parametrize(("is_read", "state"), [(False, "unknown"), (True, "0.0")])
async def test_only_the_meters_own_registers_can_show_zero(hass, house, is_read, state):
    entry = await start(house)
    remember(real_books(entry), house, traces=False, is_read=is_read)
    await hass.config_entries.async_reload(entry.entry_id)  # so they were stored, too
    await house.settle()
    assert sensor(hass, "activity_seen").state == state
    assert sensor(hass, "activity_seen").attributes["without_battery"] > 90


async def test_a_coarse_meter_hides_the_traces(hass, house):
    entry = await start(house, privacy={"resolution_wh": 100})
    remember(real_books(entry), house, traces=True, is_read=True)
    await choose(hass, "mode", "off")
    assert figure(hass, "activity_seen") < 5


async def test_preview_has_a_figure_of_its_own_that_is_worked_out_off_the_loop(hass, house):
    entry = await start(house)
    assert sensor(hass, "simulated_activity_seen").state == "unavailable"
    remember(entry.runtime_data.loop.simulated.controller.books, house, traces=True)
    threads, run = [], ObserverJob.run

    def noting(job):
        threads.append(threading.current_thread())
        return run(job)

    with patch.object(ObserverJob, "run", noting):
        await choose(hass, "mode", "preview")
    assert len(threads) == 2
    assert threading.current_thread() not in threads
    assert figure(hass, "simulated_activity_seen") > 90
    assert sensor(hass, "activity_seen").state == "unknown"


async def test_a_failure_is_shown_and_control_goes_on(hass, house):
    with patch.object(ObserverJob, "run", side_effect=ValueError):
        await start(house)
    assert sensor(hass, "activity_seen").attributes["unknown_because"] == "failed"
    assert house.forced


@pytest.mark.parametrize(("digits", "is_read"), [(3, True), (2, False)])
async def test_a_meter_sensor_counts_only_if_it_is_as_fine_as_the_meter(
    hass, house, digits, is_read
):
    def show():
        total_kwh = round(100 + sum(house.import_kwh.values()), digits)
        hass.states.async_set(METER, total_kwh, {"unit_of_measurement": "kWh"})

    house.stored_kwh, first = 0, int(house.now_s // INTERVAL_S)
    house.load_kw = lambda time_s: 0.43 + 2 * (600 < time_s % INTERVAL_S < 900)
    show()
    entry = await start(house, "preview", sensors={"meter_import": [METER]})
    for _ in range(62):
        show()
        await house.run(60, step_s=60)
    sightings = real_books(entry).sightings
    assert (sightings.active[first + 1], sightings.is_read[first + 1] == 1) == (1, is_read)
    assert sightings.meter_wh[0][first + 1] == pytest.approx(
        1000 * house.import_kwh[first + 1], abs=5
    )
    simulated = entry.runtime_data.loop.simulated.controller.books.sightings
    assert simulated.bare_wh[0][first + 1] == sightings.bare_wh[0][first + 1]
