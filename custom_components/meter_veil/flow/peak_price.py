"""The price on the peak. It is asked as the bill states it, and stored for each day."""

from collections.abc import Mapping
from typing import Any

from probatio import Optional

from ..const import CONF_PEAK_FREE_KW, CONF_PEAK_PRICE
from .form import AnswerError, Answers, Fields
from .selectors import number_field, translated_choice

_BILLED, _PERIOD = "peak_charge", "peak_period"
_DAYS = {"year": 365.0, "month": 365 / 12}


def peak_fields(currency: str) -> Fields:
    """Return the fields. With a price, its period is needed: a guess would be 12 times off."""
    return {
        Optional(_BILLED): number_field(0, 10_000_000, f"{currency}/kW"),
        Optional(_PERIOD): translated_choice(_PERIOD, _DAYS),
        Optional(CONF_PEAK_FREE_KW): number_field(0, 100, "kW"),
    }


def peak_as_stored(answers: Answers) -> Answers:
    """Return the answers with the bill's figure turned into money a day for each kW."""
    stored = {key: value for key, value in answers.items() if key not in (_BILLED, _PERIOD)}
    if not answers.get(_BILLED):
        return stored
    if not (period := answers.get(_PERIOD)):
        raise AnswerError("peak_period_needed", _PERIOD)
    return stored | {CONF_PEAK_PRICE: answers[_BILLED] / _DAYS[period], _PERIOD: period}


def peak_as_billed(stored: Mapping[str, Any]) -> Answers:
    """Return stored prices as the form shows them."""
    shown = dict(stored)
    if price := shown.pop(CONF_PEAK_PRICE, None):
        shown[_BILLED] = round(price * _DAYS[shown.setdefault(_PERIOD, "year")], 6)
    return shown
