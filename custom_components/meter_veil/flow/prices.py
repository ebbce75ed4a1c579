"""Asks for prices and forecasts. The answers are the outlook reader's config."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from homeassistant.components.energy.websocket_api import async_get_energy_platforms
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import EntitySelector, EntitySelectorConfig, TextSelector
from homeassistant.util import dt as dt_util
from probatio import Optional, Required

from ..const import Part
from ..engine.model.errors import InputError
from ..engine.model.tariff import Tariff, parse_periods
from ..outlook.config import (
    CONF_CONSUMPTION_FORECAST,
    CONF_SOLAR_FORECAST_ENTITIES,
    CONF_SOLAR_FORECAST_ENTRIES,
    CONF_WORKDAY_SENSOR,
    SIDES,
    Side,
)
from ..outlook.errors import SourceError, SourceFault
from ..outlook.prices import FeedPrices
from ..outlook.reader import OutlookReader
from ..outlook.units import Scale
from .base import PartsFlow
from .form import AnswerError, Answers, Fields, Form
from .next_prices import async_next_prices, table_placeholders
from .peak_price import peak_as_billed, peak_as_stored, peak_fields
from .selectors import entity_field, labelled_choice, number_field, translated_choice

_NO_ADJUSTMENT = {"price_scale": Scale.AUTO.value, "tax_factor": 1, "fee": 0}


def _source_fields(side: Side) -> Fields:
    # No filter by unit or class: suppliers' price entities agree on neither.
    entity = entity_field(("sensor", "event", "input_number", "number"))
    return {Optional(f"{side}_price_entity"): entity, Optional(f"{side}_tariff"): TextSelector()}


def _detail_fields(side: Side, currency: str) -> Fields:
    selectors = {
        "price_scale": translated_choice("price_scale", Scale),
        "tax_factor": number_field(0.01, 5),  # the limit catches a percentage
        "fee": number_field(-10_000, 10_000, f"{currency}/kWh"),
    }
    return {
        **{Required(f"{side}_{k}", default=_NO_ADJUSTMENT[k]): s for k, s in selectors.items()},
        Optional(f"{side}_network_fee"): TextSelector(),
        Optional(f"{side}_exchange_rate"): number_field(0.00001, 100_000, currency),
        Optional(f"{side}_weekend_tariff"): TextSelector(),
    }


def _form(currency: str, providers: Mapping[str, str]) -> Form:
    choice = labelled_choice(providers, multiple=True)
    provider: Fields = {Optional(CONF_SOLAR_FORECAST_ENTRIES): choice} if providers else {}
    workday = EntitySelectorConfig(filter={"integration": "workday", "domain": "binary_sensor"})
    return Form(
        Part.PRICES.value,
        _source_fields("import"),
        {
            "import_details": {
                **_detail_fields("import", currency),
                Optional(CONF_WORKDAY_SENSOR): EntitySelector(workday),
            },
            "export": {**_source_fields("export"), **_detail_fields("export", currency)},
            "peak": peak_fields(currency),
            "forecasts": {
                Optional(CONF_CONSUMPTION_FORECAST): EntitySelector(),
                **provider,
                Optional(CONF_SOLAR_FORECAST_ENTITIES): entity_field(["sensor"], multiple=True),
            },
        },
    )


async def _async_solar_providers(hass: HomeAssistant) -> dict[str, str]:
    return {
        entry.entry_id: f"{entry.title} ({domain})"
        for domain in await async_get_energy_platforms(hass)
        for entry in hass.config_entries.async_entries(domain, False, False)
    }


def _without_defaults(answers: Answers) -> Answers:
    idle = {f"{side}_{key}": value for side in SIDES for key, value in _NO_ADJUSTMENT.items()}
    return {key: value for key, value in answers.items() if idle.get(key) != value}


def _check_side(config: Answers, side: Side) -> None:
    """Refuse a bad tariff, and whatever the reader would pass over in silence."""
    tariffs = [key for key in (f"{side}_tariff", f"{side}_weekend_tariff") if key in config]
    adjustments = [f"{side}_{key}" for key in (*_NO_ADJUSTMENT, "exchange_rate")]
    if f"{side}_price_entity" in config:
        if tariffs:
            raise AnswerError("entity_and_tariff", tariffs[0])
    elif side == "import" and "import_tariff" not in config:
        raise AnswerError("price_needed")
    elif adjusted := [key for key in adjustments if key in config]:
        raise AnswerError("tariff_adjusted", *adjusted)
    with _blaming(key := f"{side}_weekend_tariff"):
        if weekends := config.get(key):
            parse_periods(weekends)
    for key, text_at_weekends in ((f"{side}_tariff", weekends), (f"{side}_network_fee", None)):
        with _blaming(key):
            tariff = Tariff.parse(config.get(key, "0"), text_at_weekends)
        if tariff.names_holidays and CONF_WORKDAY_SENSOR not in config:
            raise AnswerError("workday_needed", CONF_WORKDAY_SENSOR)


@contextmanager
def _blaming(key: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise AnswerError("invalid_tariff", key, subject=str(error)) from error


async def _async_read_side(hass: HomeAssistant, config: Answers, side: Side) -> FeedPrices:
    try:
        return await async_next_prices(hass, config, side, dt_util.utcnow())
    except SourceError as error:
        key = f"{side}_price_entity"
        if error.fault is SourceFault.OTHER_CURRENCY:
            key = f"{side}_exchange_rate"
        elif error.subject == config.get(CONF_WORKDAY_SENSOR):
            key = CONF_WORKDAY_SENSOR
        raise AnswerError(f"source_{error.fault}", key, subject=error.subject) from error


async def _async_check_forecasts(
    hass: HomeAssistant, config: Answers, providers: Mapping[str, str]
) -> None:
    if CONF_SOLAR_FORECAST_ENTRIES in config and CONF_SOLAR_FORECAST_ENTITIES in config:
        raise AnswerError("solar_twice", CONF_SOLAR_FORECAST_ENTITIES)
    reader = OutlookReader(hass, config)
    await reader.async_read(dt_util.utcnow())
    solar = [providers.get(i, i) for i in config.get(CONF_SOLAR_FORECAST_ENTRIES, ())]
    # The reader calls a forecast by its part's name when it cannot blame one entity.
    names = {
        **providers,
        "consumption_forecast": config.get(CONF_CONSUMPTION_FORECAST, ""),
        "solar_forecast": ", ".join(config.get(CONF_SOLAR_FORECAST_ENTITIES, solar)),
    }
    for part in ("consumption_forecast", "solar_forecast"):
        if error := reader.errors.get(part):
            subject = names.get(error.subject, error.subject)
            raise AnswerError(f"source_{error.fault}", "forecasts", subject=subject)


class PriceSteps(PartsFlow):
    """The prices part."""

    _prices: Answers | None = None  # read without fault, and waiting to be confirmed
    _next: list[FeedPrices]
    _providers: dict[str, str]

    async def async_step_prices(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Ask where prices and forecasts come from."""
        self._providers = await _async_solar_providers(self.hass)
        suggested = peak_as_billed(
            self._prices or self.known(Part.PRICES) or self.dashboard.outlook
        )
        # A provider that is gone would have no box to untick.
        if entry_ids := suggested.get(CONF_SOLAR_FORECAST_ENTRIES):
            suggested[CONF_SOLAR_FORECAST_ENTRIES] = [i for i in entry_ids if i in self._providers]
        form = _form(self.hass.config.currency, self._providers)
        return await self.async_ask(form, user_input, suggested, self._async_take_prices)

    async def async_step_prices_read(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Show the next prices. It is a menu, since a form has no way back."""
        is_current_only = any(side.is_current_only for side in self._next)
        return self.async_show_menu(
            step_id="prices_current" if is_current_only else "prices_read",
            menu_options=["prices_accept", "prices"],
            description_placeholders={
                "currency": self.hass.config.currency,
                **table_placeholders([side.curve for side in self._next], dt_util.utcnow()),
            },
        )

    async_step_prices_current = async_step_prices_read

    async def async_step_prices_accept(self, user_input: Answers | None = None) -> ConfigFlowResult:
        """Keep the prices that were shown."""
        assert self._prices is not None
        return await self.async_accept(Part.PRICES, self._prices)

    async def _async_take_prices(self, answers: Answers) -> ConfigFlowResult:
        prices = peak_as_stored(_without_defaults(answers))
        for side in SIDES:
            _check_side(prices, side)
        config = {**self.known(Part.PRIVACY), **prices}  # for the meter's interval
        self._next = [await _async_read_side(self.hass, config, side) for side in SIDES]
        await _async_check_forecasts(self.hass, config, self._providers)
        self._prices = prices
        return await self.async_step_prices_read()
