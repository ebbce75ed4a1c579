"""What the device shows, and when."""

import threading
from dataclasses import replace
from unittest.mock import patch

import numpy as np
import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from custom_components.meter_veil.bound import BoundJob
from custom_components.meter_veil.engine.controller import Controller
from custom_components.meter_veil.engine.model.curve import Curve
from custom_components.meter_veil.engine.model.request import IDLE, NOTHING, Request, RequestKind
from custom_components.meter_veil.engine.planner.plan import Plan
from custom_components.meter_veil.outlook.reader import OutlookReader

from .common import choose, figure, real_books, sensor, set_budget, start, status, statuses
from .house import CHARGE, GRID


async def test_one_device_whose_figures_start_unknown(hass, house):
    hass.config.currency = "SEK"
    entry = await start(house)
    (device,) = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    assert {entity.device_id for entity in entities} == {device.id}
    assert all(entity.original_name for entity in entities)
    for name in ("leakage_today", "leakage_7_day_mean", "extra_cost_today"):
        assert sensor(hass, name).state == "unknown"
    assert sensor(hass, "extra_cost_today").attributes["unit_of_measurement"] == "SEK"
    assert status(hass) == "cold_start"


async def test_entities_are_not_written_at_each_turn(hass, house):
    await start(house)
    reported = sensor(hass, "leakage_today").last_reported
    await house.run(1700, step_s=20)
    assert sensor(hass, "leakage_today").last_reported == reported
    await house.run(100)
    assert figure(hass, "leakage_today") > 0


async def test_asking_for_an_update_changes_nothing(hass, house):
    entry = await start(house)
    await entry.runtime_data.async_refresh()
    assert status(hass) == "cold_start"


async def test_the_request_and_its_next_change(hass, house):
    first = house.now_s // 1800

    def choose_by_time(plan, index, *_):
        return plan.problem.code.menu.flat[index >= first + 6]

    with patch.object(Plan, "choose", choose_by_time):
        await start(house)
    assert figure(hass, "request") == 0
    assert sensor(hass, "next_change").state == "2027-01-11T03:00:00+00:00"
    assert sensor(hass, "next_change").attributes["request_kw"] == 2  # the first guess of α


async def test_the_next_change_is_sought_off_the_event_loop_and_control_does_not_need_it(
    hass, house
):
    await start(house)
    assert sensor(hass, "next_change").state != "unknown"
    threads = set()

    def fail(*_):
        threads.add(threading.current_thread())
        raise ArithmeticError

    with patch.object(Controller, "next_change", fail):
        await set_budget(hass, 0.7)
        await house.run(10)
    assert threads
    assert threading.current_thread() not in threads
    assert sensor(hass, "next_change").state == "unknown"
    assert status(hass) == "cold_start"


async def test_a_request_is_sent_early_by_the_delay(hass, house):
    first = house.now_s // 1800
    with patch.object(Plan, "choose", lambda plan, i, *_: plan.problem.code.menu.flat[i > first]):
        await start(house, battery={"delay_s": 25})
        await house.run(1760)
        for each in house.sensors.values():
            each.frozen = True
        await house.run(4, step_s=1)
        assert house.writes[-1] == 0
        await house.run(2, step_s=1)
    assert house.writes[-1] == pytest.approx(2000, abs=50)


@pytest.mark.parametrize(("entity_id", "known"), [(GRID, False), (CHARGE, True)])
async def test_only_a_hole_in_the_powers_makes_a_reading_unknown(hass, house, entity_id, known):
    await start(house)
    house.break_sensor(entity_id, "unavailable")
    await house.run(60)
    house.sensors[entity_id].frozen = False
    await house.run(1800, step_s=60)
    assert (sensor(hass, "leakage_today").state != "unknown") is known
    assert sensor(hass, "leakage_today").attributes["unknown_intervals"] == (not known)


async def test_a_stall_is_not_counted_as_measured(hass, house):
    await start(house)
    house.freezer.tick(1000)
    await house.run(900, step_s=60)
    assert sensor(hass, "leakage_today").state == "unknown"


async def test_totals_start_anew_at_local_midnight(hass, house):
    await hass.config.async_set_time_zone("Atlantic/Cape_Verde")  # an hour behind
    await start(house, "off")
    await house.run(1800, step_s=100)
    assert figure(hass, "leakage_today") > 0
    await house.run(1800, step_s=100)
    state = sensor(hass, "leakage_today")
    assert state.state == "unknown"
    assert dt_util.parse_datetime(state.attributes["last_reset"]) == dt_util.start_of_local_day()


async def test_the_bound_follows_the_budget(hass, house):
    await start(house)
    tight = figure(hass, "ideal_battery_bound")
    await set_budget(hass, 50)
    assert figure(hass, "ideal_battery_bound") == 5 < tight  # 6 blocks, the first one known
    assert sensor(hass, "ideal_battery_bound").attributes["covered_load_kw"] == 2
    with patch.object(BoundJob, "run", side_effect=ArithmeticError):
        await set_budget(hass, 1)
    assert sensor(hass, "ideal_battery_bound").state == "unknown"
    assert house.forced


@pytest.mark.parametrize(("cost", "shown"), [(-0.0, "0.0"), (-0.004, "0.0"), (-0.006, "-0.006")])
async def test_no_figure_is_shown_as_minus_zero(hass, house, cost, shown):
    entry = await start(house)
    real_books(entry).account.balance = cost
    await set_budget(hass, 0.6)
    assert sensor(hass, "budget_balance").state == shown


async def test_a_simulated_request_never_passes_for_a_real_one(hass, house):
    with patch.object(Plan, "choose", return_value=NOTHING):
        await start(house, "preview")
        assert statuses(hass)[:2] == ["previewing", "cold_start"]
        assert figure(hass, "simulated_request") == 0
        assert {sensor(hass, name).state for name in ("request", "next_change")} == {"unavailable"}
        await choose(hass, "mode", "active")
        await house.run(20)
    assert (figure(hass, "request"), sensor(hass, "simulated_request").state) == (0, "unavailable")


async def test_the_status_admits_that_the_ledger_is_still_learning(hass, house):
    with patch.object(Plan, "choose", return_value=NOTHING):
        entry = await start(house)
        books, now = real_books(entry), int(house.now_s // 1800)
        books.net_load_kwh.write(now - 200, np.full(200, 0.25))
        await set_budget(hass, 0.6)
        await house.run(20)
        assert statuses(hass) == ["ledger_learning"]
        for interval in range(now - 96, now):
            books.ledger.record(interval, 0, 0)
        await house.run(20)
    assert statuses(hass) == ["hiding"]


async def test_a_budget_must_be_a_number(hass, house):
    entry = await start(house)
    with pytest.raises(ServiceValidationError):
        await set_budget(hass, "nan")
    assert entry.options["privacy"]["budget_per_day"] == 0.5


@pytest.mark.parametrize(
    ("policy", "asked", "expected"),
    [
        ("covering", NOTHING, []),
        ("covering", Request(RequestKind.LEVEL, 0.5), ["correction"]),
        ("adaptive", Request(RequestKind.LEVEL, 0.5), []),
        ("covering", IDLE, ["uncovered"]),
        ("cheapest", IDLE, []),
    ],
)
async def test_the_status_names_a_request_off_the_code(hass, house, policy, asked, expected):
    with patch.object(Plan, "choose", return_value=asked), patch.object(Plan, "course"):
        await start(house, privacy={"policy": policy})
    learning = [] if policy == "cheapest" else ["ledger_learning"]
    assert statuses(hass) == ["cold_start", *expected, *learning]
    assert (sensor(hass, "request").state == "unknown") is (asked is IDLE)


async def test_the_status_names_a_budget_in_trouble(hass, house):
    entry = await start(house)
    real_books(entry).account.overdrawn = True
    await house.run(10)
    assert status(hass) == "overdrawn"
    await set_budget(hass, 0)
    assert status(hass) == "budget_out_of_reach"
    await choose(hass, "policy", "cheapest")
    assert status(hass) == "cold_start"


async def test_an_overdraft_is_told_and_hiding_goes_on(hass, house):
    entry = await start(house)
    real_books(entry).account.balance = -2.5
    await house.run(5520, step_s=120)  # the third interval is the first that is costed
    assert status(hass) == "overdrawn"
    assert entry.runtime_data.loop.real.controller.plan.policy == "covering"


async def test_the_status_names_stand_in_prices(hass, house):
    read = OutlookReader.async_read

    async def read_little(reader, now):
        result = await read(reader, now)
        prices = Curve.from_slots([(house.now_s, house.now_s + 7200, 0.2)])
        return replace(result, outlook=replace(result.outlook, import_price=prices))

    with patch.object(OutlookReader, "async_read", read_little):
        await start(house)
    assert status(hass) == "stand_in_prices"
    assert house.forced


async def test_a_forecast_entity_is_read_when_it_appears(hass, house):
    entry = await start(house, prices={"consumption_forecast": "sensor.forecast"})
    assert status(hass) == "forecast_missing"
    forecast = [
        {
            "time": dt_util.utc_from_timestamp(house.now_s - 10 + hour * 3600).isoformat(),
            "value": 800,
        }
        for hour in range(72)
    ]
    hass.states.async_set(
        "sensor.forecast", 800, {"unit_of_measurement": "W", "forecast": forecast}
    )
    await house.run(20)
    assert status(hass) == "cold_start"
    assert real_books(entry).outside_forecast_kwh[int(house.now_s // 1800) + 3] == 0.4
