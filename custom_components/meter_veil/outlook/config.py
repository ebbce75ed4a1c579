"""The keys of the reader's config. The package's docstring says what each means."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, Self

from ..const import CONF_INTERVAL_MINUTES
from ..engine.model.tariff import Tariff
from .units import Scale

type Side = Literal["import", "export"]

SIDES: tuple[Side, Side] = ("import", "export")
CONF_CONSUMPTION_FORECAST = "consumption_forecast"
CONF_WORKDAY_SENSOR = "workday_sensor"
CONF_SOLAR_FORECAST_ENTRIES = "solar_forecast_entries"
CONF_SOLAR_FORECAST_ENTITIES = "solar_forecast_entities"


@dataclass(frozen=True)
class PriceEntity:
    """An entity to take prices from, and what turns them into what the household pays."""

    entity_id: str
    scale: Scale = Scale.AUTO
    tax_factor: float = 1.0
    fee_per_kwh: float = 0.0
    exchange_rate: float | None = None  # the home's money for one of the entity's

    @classmethod
    def from_config(cls, config: Mapping[str, Any], side: Side) -> Self:
        """Read the keys of one side."""
        return cls(
            config[f"{side}_price_entity"],
            Scale(_get(config, f"{side}_price_scale", Scale.AUTO)),
            float(_get(config, f"{side}_tax_factor", 1)),
            float(_get(config, f"{side}_fee", 0)),
            _get(config, f"{side}_exchange_rate", None),
        )


def price_config(config: Mapping[str, Any], side: Side) -> PriceEntity | Tariff:
    """Return where one side's prices come from. A bad tariff raises `InputError`."""
    if config.get(f"{side}_price_entity"):
        return PriceEntity.from_config(config, side)
    weekdays = _get(config, f"{side}_tariff", "0" if side == "export" else "")
    return Tariff.parse(str(weekdays), str(_get(config, f"{side}_weekend_tariff", "")))


def network_fee(config: Mapping[str, Any], side: Side) -> Tariff | None:
    """Return what is added to one side's prices. A bad tariff raises `InputError`."""
    text = str(_get(config, f"{side}_network_fee", ""))
    return Tariff.parse(text) if text else None


def interval_minutes(config: Mapping[str, Any]) -> int:
    """Return the length of the meter's interval."""
    return int(_get(config, CONF_INTERVAL_MINUTES, 30))


def _get(config: Mapping[str, Any], key: str, default: object) -> Any:
    return default if config.get(key) in (None, "") else config[key]
