"""The mask, judged by the simulated meter's own registers."""

from dataclasses import replace
from functools import cache
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.stats import spearmanr

from meter_veil.engine.controller import Controller
from meter_veil.engine.model.battery import TRICKLE_KW
from meter_veil.engine.model.control import STORED, Control, ControlKind
from meter_veil.engine.model.settings import dump_settings, load_settings
from meter_veil.engine.simulation.link import inverter_for
from meter_veil.engine.simulation.replay import Replay

from .world import BATTERY, NIGHT_TARIFF, curve, recording, settings, solar_kw

DAYS = 4
GRID = Control(ControlKind.GRID)
# A kettle in a third of all half hours, by day and by night alike.
KETTLES = np.random.default_rng(1).random(DAYS * 48) < 1 / 3
LOAD_KW = 0.25 + 2.5 * np.outer(KETTLES, np.arange(30) // 2 == 5).ravel()


@cache
def run(*, mask=True, control=GRID, secret=b"", tariff=NIGHT_TARIFF, sun=0, days=DAYS, **choices):
    chosen = settings(**{"policy": "adaptive", "budget": 1} | choices, mask=mask)
    chosen = replace(chosen, delay_s=2).with_control(control) if control else chosen
    controller, setpoints = Controller(chosen, secret=secret), []
    steer = controller.steer

    def noting(now_s, load_kw, stored_kwh, hold_s):
        if setpoint := steer(now_s, load_kw, stored_kwh, hold_s):
            setpoints.append((setpoint.grid_kw, setpoint.battery_kw, stored_kwh))
        return setpoint

    controller.steer = noting
    load = curve((LOAD_KW - sun * solar_kw(DAYS, 60))[: days * 1440], 60)
    inverter = inverter_for(chosen, chosen.battery.capacity_kwh / 2)
    rows = list(Replay(controller, recording(load, tariff), inverter))
    names = "import_kwh", "export_kwh", "request_kwh", "extra_cost"
    columns = {name: np.array([getattr(row, name) for row in rows]) for name in names}
    return SimpleNamespace(setpoints=np.array(setpoints), **columns)


def beyond_request_kwh(trace):
    request_kwh = trace.request_kwh
    return trace.import_kwh - request_kwh.clip(min=0), trace.export_kwh + request_kwh.clip(max=0)


@pytest.mark.parametrize("tariff", [NIGHT_TARIFF, "0.2"])
def test_a_kettle_shows_without_the_mask_and_in_neither_register_with_it(tariff):
    assert spearmanr(KETTLES, run(mask=False, tariff=tariff).export_kwh).statistic > 0.5
    for register_kwh in beyond_request_kwh(run(tariff=tariff)):
        assert abs(spearmanr(KETTLES, register_kwh).statistic) < 0.2


@pytest.mark.parametrize("control", [GRID, None])
@pytest.mark.parametrize(
    "choices", [{}, {"minutes": 5, "days": 1}, {"minutes": 60}, {"sun": 1, "policy": "covering"}]
)
def test_it_moves_both_registers_and_keeps_them_in_their_bins(control, choices):
    trace = run(control=control, **choices)
    is_flat = ~np.isnan(trace.request_kwh)
    for register_kwh in beyond_request_kwh(trace):
        assert np.mean(abs(register_kwh[is_flat]) < 0.0125) > 0.9  # sun fills the battery
        assert np.subtract(*np.percentile(register_kwh[is_flat], [75, 25])) > 0.0008


def test_the_account_is_charged_for_it():
    masked, plain = run(tariff="0.2", control=None), run(tariff="0.2", control=None, mask=False)
    assert masked.export_kwh.sum() / DAYS == pytest.approx(0.24, abs=0.03)
    more = np.nansum(masked.extra_cost) - np.nansum(plain.extra_cost)
    assert more == pytest.approx(0.2 * masked.export_kwh.sum(), rel=0.5)


def test_it_keeps_every_limit_of_a_battery_that_is_too_small():
    battery = replace(BATTERY, capacity_kwh=1, reserve_kwh=0.5, charge_kw=0.5, discharge_kw=0.35)
    grid_kw, battery_kw, stored_kwh = run(battery=replace(battery, fuse_kw=0.6)).setpoints.T
    assert -TRICKLE_KW <= grid_kw.min() < -0.05
    assert -0.35 - 1e-9 <= battery_kw.min() < battery_kw.max() <= 0.5
    assert grid_kw[battery_kw > 0].max() <= 0.6 + 1e-9
    assert battery_kw[stored_kwh <= 0.5].min() >= 0


@pytest.mark.parametrize(
    "choices",
    [
        {"policy": "cheapest"},
        {"budget": 0},
        {"control": Control(ControlKind.GRID, STORED)},
        {"control": Control(ControlKind.GRID, power_step_kw=0.5)},
        {"control": Control(ControlKind.MODE)},
        {"control": Control(ControlKind.POWER)},
    ],
)
def test_it_rests_where_nothing_is_hidden_or_the_control_does_not_allow_it(choices):
    masked, plain = run(days=1, **choices), run(days=1, mask=False, **choices)
    assert np.array_equal(masked.setpoints, plain.setpoints)


def test_another_secret_gives_other_totals():
    assert abs(spearmanr(run().export_kwh, run(secret=b"other").export_kwh).statistic) < 0.2


def test_the_trade_off_gets_it_with_the_settings():
    assert load_settings(dump_settings(settings(mask=True))).is_masked
