"""The forecast's pinball loss, against "the same time yesterday"."""

import numpy as np

from meter_veil.engine.forecast import Forecaster, LoadHistory
from meter_veil.engine.forecast.forecaster import HISTORY_DAYS
from meter_veil.engine.forecast.profile import QUANTILE_EDGES
from meter_veil.engine.model.arrays import Floats
from meter_veil.engine.simulation.summary import SETTLING_DAYS
from meter_veil.scenario import Scenario

from .table import print_table

_LEVELS = (QUANTILE_EDGES[1:] + QUANTILE_EDGES[:-1]) / 2  # the quantile that a scenario stands for
_EVERY_HOURS = 5  # so that forecasts start at every time of day


def report(scenario: Scenario) -> None:
    """Print the mean loss over six quantiles, by how far ahead the forecast looks."""
    clock, span = scenario.settings.clock, scenario.replay().span
    day, history = clock.per_day, HISTORY_DAYS * clock.per_day
    start = span.start - history
    load_kwh = scenario.recording.net_load_kw.means(clock.edges_s(range(start, span.stop)))
    load_kwh *= clock.hours
    losses_kwh = []
    for now in range(history + SETTLING_DAYS * day, len(load_kwh) - day, clock.count(_EVERY_HOURS)):
        past_kwh, true_kwh = load_kwh[now - history : now], load_kwh[now : now + day]
        no_outside = np.full(history + day, np.nan)
        forecaster = Forecaster(clock, LoadHistory(start + now, past_kwh, no_outside))
        ahead = range(start + now, start + now + day)
        ours_kwh = forecaster.scenarios_kwh(ahead, past_kwh[-forecaster.memory :])
        yesterday_kwh = past_kwh[-day:, None]
        band_kwh = np.nanquantile(past_kwh[day:] - past_kwh[:-day], _LEVELS)
        rivals_kwh = ours_kwh, yesterday_kwh, yesterday_kwh + band_kwh
        losses_kwh.append([_pinball_kwh(true_kwh, kwh) for kwh in rivals_kwh])
    losses_wh = 1000 * np.array(losses_kwh)
    known = ~np.isnan(losses_wh).any(axis=1, keepdims=True)
    leads = {"next interval": 1, "next 6 hours": clock.count(6), "next 24 hours": day}
    print_table(
        {"pinball loss, Wh": "", "ours": ".1f", "yesterday": ".1f", "yesterday with bands": ".1f"},
        [
            (name, *losses_wh[..., :count].mean(axis=(0, 2), where=known[..., :count]))
            for name, count in leads.items()
        ],
    )


def _pinball_kwh(true_kwh: Floats, quantiles_kwh: Floats) -> Floats:
    error_kwh = true_kwh[:, None] - quantiles_kwh
    loss_kwh: Floats = np.maximum(_LEVELS * error_kwh, (_LEVELS - 1) * error_kwh).mean(axis=1)
    return loss_kwh
