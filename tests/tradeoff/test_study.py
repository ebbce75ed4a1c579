import json
from dataclasses import replace

import numpy as np
import pytest

from meter_veil.engine.controller import Controller
from meter_veil.engine.model.battery import Battery
from meter_veil.engine.model.clock import MeterClock
from meter_veil.engine.model.curve import Curve
from meter_veil.engine.model.errors import InputError
from meter_veil.engine.model.settings import Policy, Settings
from meter_veil.engine.simulation.inverter import IdealInverter
from meter_veil.engine.simulation.replay import Recording, Replay
from meter_veil.engine.simulation.serialize import pack, unpack
from meter_veil.engine.simulation.tradeoff import Study, TooLittleHistoryError
from tests.engine.world import START_S, household_kw

SETTINGS = Settings(Battery(10, 5, 5), MeterClock(30), 0.2)


def recording(load_kw, currency=1):
    edges_s = START_S + 1800.0 * np.arange(len(load_kw) + 1)
    prices = currency * np.where(np.arange(len(load_kw)) % 48 < 14, 0.1, 0.3)
    return Recording(*(Curve.from_edges(edges_s, each) for each in (load_kw, prices, 0 * prices)))


def test_a_point_is_the_mean_of_a_plain_replay_after_the_learning():
    load_kw = np.array(household_kw(10))
    load_kw[48:144] = np.nan
    load_kw[-96:] = np.repeat(load_kw[-96::2], 2)  # as hourly means look
    home, shares = recording(load_kw), []
    study = unpack(json.loads(json.dumps(pack(Study.of_last_days(SETTINGS, home)))))
    result = study.run([0.3], shares.append)

    settings = replace(SETTINGS, policy=Policy.ADAPTIVE, budget_per_day=0.3)
    rows = list(Replay(Controller(settings), home, IdealInverter(settings.battery, 5)))[-4 * 48 :]
    point = result["points"][1]
    assert point["bits_per_day"] == pytest.approx(sum(row.bits for row in rows) / 4, abs=0.01)
    assert point["extra_cost_per_day"] == pytest.approx(
        sum(r.extra_cost for r in rows) / 4, abs=1e-4
    )
    assert (result["learning_days"], result["averaged_days"], result["settled"]) == (4, 4, False)
    assert result["coarse_days"] == 2
    assert shares == sorted(shares)
    assert shares[-1] == 1


def test_only_known_days_among_the_last_count():
    load_kw = np.array(household_kw(40))
    load_kw[5 * 48 : 34 * 48 - 24] = np.nan
    with pytest.raises(TooLittleHistoryError, match=r"6\.5 days"):
        Study.of_last_days(SETTINGS, recording(load_kw))
    with pytest.raises(TooLittleHistoryError, match="for 0 days"):
        Study.of_last_days(SETTINGS, recording(load_kw * np.nan))


def test_the_budgets_suit_the_currency_and_include_the_one_in_force():
    def budgets(currency, chosen):
        settings = replace(SETTINGS, budget_per_day=chosen)
        return Study.of_last_days(settings, recording(np.ones(7 * 48), currency)).usual_budgets()

    assert budgets(1, 0) == [0.12, 0.23, 0.46, 0.93, 1.9]  # of a bill of 5.80 a day
    assert budgets(100, 50) == [12, 23, 50, 93, 190]
    assert budgets(0, 0) == [0.01, 0.02, 0.04, 0.08, 0.16]
    with pytest.raises(InputError, match="no price"):
        budgets(np.nan, 0)
