"""The price sources that are known by name: how to recognise each, and where its lists are."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from .attributes import hourly_attributes
from .units import Scale


@dataclass(frozen=True)
class Origin:
    """The entity that the user chose, and the row of the table that it belongs to."""

    hass: HomeAssistant
    source: PriceSource
    entry: er.RegistryEntry
    match: re.Match[str]

    def list_entity_ids(self) -> list[str]:
        """Return the entities that carry the lists, disabled ones included."""
        if not self.source.siblings:
            return [self.entry.entity_id]
        return self._entity_ids(self.source.siblings)

    def tomorrow_entity_ids(self) -> list[str]:
        """Return the entity that carries the list on into tomorrow, if there is one."""
        return self._entity_ids([self.source.tomorrow] if self.source.tomorrow else ())

    @property
    def shows_current_price(self) -> bool:
        """Whether the chosen entity's state is the running price, and not a mean or the like."""
        return self.source.current in self.entry.unique_id

    def _entity_ids(self, siblings: Iterable[tuple[str, str]]) -> list[str]:
        registry = er.async_get(self.hass)
        found = (
            registry.async_get_entity_id(domain, self.entry.platform, self.match.expand(unique_id))
            for domain, unique_id in siblings
        )
        return [entity_id for entity_id in found if entity_id]


@dataclass(frozen=True)
class Action:
    """An action that gives one day's prices."""

    name: str
    request_fn: Callable[[Origin, date], dict[str, Any]]
    list_fn: Callable[[Origin, Mapping[Any, Any]], object]
    tomorrow_from_hour: int = 13  # asking earlier only loads the provider
    zone: str | None = None  # where its days are counted, if not at home


@dataclass(frozen=True)
class PriceSource:
    """One row of the table. Without `lists_fn` or `action`, its list is found like any other."""

    name: str
    platform: str
    unique_id: str = ".*"  # a pattern for those of the entities that the user may choose
    siblings: tuple[tuple[str, str], ...] = ()  # (domain, unique id) with the pattern's groups
    tomorrow: tuple[str, str] | None = None  # likewise; without it today's list is read alone
    current: str = ""  # part of the unique id of those entities that show the running price
    lists_fn: Callable[[State], list[object]] | None = None
    action: Action | None = None
    value_keys: tuple[str, ...] = ("price",)
    scale: Scale = Scale.AUTO  # of the lists, where it is not the entity's


def _attributes(*names: str) -> Callable[[State], list[object]]:
    return lambda state: [state.attributes.get(name) for name in names]


def _nord_pool_request(origin: Origin, day: date) -> dict[str, Any]:
    return {
        "config_entry": origin.entry.config_entry_id,
        "date": day.isoformat(),
        "areas": [origin.match["area"]],
    }


def _tibber_request(_origin: Origin, day: date) -> dict[str, Any]:
    return {
        "start": dt_util.start_of_local_day(day).isoformat(),
        "end": dt_util.start_of_local_day(day + timedelta(days=1)).isoformat(),
    }


def _tibber_home(origin: Origin, response: Mapping[Any, Any]) -> object:
    homes = response["prices"]
    if len(homes) == 1:
        return next(iter(homes.values()))
    # Homes are keyed by nickname, which is None for a home without one.
    state = origin.hass.states.get(origin.entry.entity_id)
    if state and "app_nickname" in state.attributes:
        return homes[state.attributes["app_nickname"]]
    device = dr.async_get(origin.hass).async_get(origin.entry.device_id or "")
    return homes[device.name if device else ""]


def _energyzero_request(origin: Origin, day: date) -> dict[str, Any]:
    # Ask for what the chosen sensor shows: its kind of price, with VAT, in its slot length.
    entry = origin.hass.config_entries.async_get_entry(origin.entry.config_entry_id or "")
    quarters = entry and entry.options.get("electricity_price_interval") == "quarter_hourly"
    return {
        "config_entry": origin.entry.config_entry_id,
        "incl_vat": True,
        "price_type": "all_in" if origin.match["all_in"] else "market",
        "interval": "quarter" if quarters else "hour",
        "start": day.isoformat(),
        "end": day.isoformat(),
    }


def _easyenergy(name: str, kind: str, **details: object) -> PriceSource:
    def request(origin: Origin, day: date) -> dict[str, Any]:
        days = {"start": day.isoformat(), "end": day.isoformat()}
        return {"config_entry": origin.entry.config_entry_id, **days, **details}

    return PriceSource(
        name,
        "easyenergy",
        unique_id=f".+_today_energy_{kind}_current_hour_price",
        action=Action(
            f"get_energy_{kind}_prices",
            request,
            lambda _origin, response: response["prices"],
            tomorrow_from_hour=14,
            zone="Europe/Amsterdam",
        ),
        scale=Scale.PER_KWH,
    )


PRICE_SOURCES = (
    PriceSource(
        "Nord Pool (custom integration)",
        "nordpool",
        unique_id="nordpool_.+",
        lists_fn=_attributes("raw_today", "raw_tomorrow"),
        value_keys=("value",),
    ),
    PriceSource(
        "Nord Pool",
        "nordpool",
        unique_id="(?P<area>[A-Z0-9-]+)-[a-z].+",
        action=Action(
            "get_prices_for_date",
            _nord_pool_request,
            lambda origin, response: response[origin.match["area"]],
            zone="Europe/Oslo",
        ),
        current="current_price",
        scale=Scale.PER_MWH,  # although its sensors are per kWh
    ),
    PriceSource(
        "Octopus Energy",
        "octopus_energy",
        unique_id="(?P<meter>octopus_energy_electricity_.+)_(previous|current|next)_(rate|day_rates)",
        siblings=(
            ("event", r"\g<meter>_current_day_rates"),
            ("event", r"\g<meter>_next_day_rates"),
        ),
        lists_fn=_attributes("rates"),
        value_keys=("value_inc_vat",),
        current="current_rate",
        scale=Scale.PER_KWH,
    ),
    PriceSource(
        "Tibber",
        "tibber",
        unique_id="[^_]+",  # the price sensor has the home's bare id
        action=Action("get_prices", _tibber_request, _tibber_home),
        scale=Scale.PER_KWH,
    ),
    PriceSource(
        "ENTSO-e",
        "entsoe",
        unique_id="(?P<name>entsoe.*)(current|next_hour|min|max|avg)_price",
        siblings=(("sensor", r"\g<name>avg_price"),),
        current="current_price",
        lists_fn=_attributes("prices", "prices_today", "prices_tomorrow"),
    ),
    PriceSource(
        "Energi Data Service",
        "energidataservice",
        # Its `forecast` is a prediction, and would pass for published prices.
        lists_fn=_attributes("raw_today", "raw_tomorrow"),
    ),
    PriceSource(
        "EPEX Spot",
        "epex_spot",
        lists_fn=_attributes("data"),
        value_keys=(
            "price_per_kwh",
            "price_ct_per_kwh",
            "price_pence_per_kwh",
            "price_eur_per_mwh",
            "price_gbp_per_mwh",
        ),
    ),
    PriceSource(
        "Amber",
        "amberelectric",
        unique_id="(?P<site>.+)-(current|forecasts)-(?P<channel>[a-z_]+)",
        siblings=(
            ("sensor", r"\g<site>-forecasts-\g<channel>"),
            ("sensor", r"\g<site>-current-\g<channel>"),
        ),
        # The forecast leaves out the running slot. The price sensor's attributes are its record.
        lists_fn=lambda state: [state.attributes.get("forecasts"), [state.attributes]],
        value_keys=("per_kwh",),
        current="-current-",
        scale=Scale.PER_KWH,
    ),
    PriceSource("Frank Energie", "frank_energie", lists_fn=_attributes("prices")),
    PriceSource(
        "EnergyZero",
        "energyzero",
        unique_id=".+_today_energy_(?P<all_in>all_in_)?.*price",
        action=Action(
            "get_energy_prices",
            _energyzero_request,
            lambda _origin, response: response["prices"],
            tomorrow_from_hour=14,
        ),
        current="current",
        scale=Scale.PER_KWH,
    ),
    PriceSource("PVPC", "pvpc_hourly_pricing", lists_fn=hourly_attributes),
    _easyenergy("easyEnergy", "usage", incl_vat=True),
    _easyenergy("easyEnergy (return)", "return"),
    PriceSource(
        "OMIE",
        "omie",
        unique_id="(?P<country>es|pt)_spot_price",
        action=Action(
            "get_prices_for_date",
            lambda origin, day: {"date": day.isoformat(), "countries": [origin.match["country"]]},
            lambda origin, response: response[origin.match["country"]],
            zone="Europe/Madrid",
        ),
        scale=Scale.PER_KWH,
    ),
    PriceSource(
        "RCE",
        "rce_pse",
        unique_id="rce_pse_today_price",
        tomorrow=("sensor", "rce_pse_tomorrow_price"),
    ),
    PriceSource(
        "Pstryk",
        "pstryk",
        unique_id="(?P<side>pstryk_(buy|sell))_price",
        tomorrow=("sensor", r"\g<side>_json"),
    ),
    PriceSource(
        "Strømligning",
        "stromligning",
        unique_id="current_price_(?P<rest>.+)",
        tomorrow=("binary_sensor", r"tomorrow_available_\g<rest>"),
    ),
    PriceSource(
        "Strømligning (spot price)",
        "stromligning",
        unique_id="spotprice_(?P<rest>.+)",
        tomorrow=("binary_sensor", r"tomorrow_spotprice_\g<rest>"),
    ),
)


def recognise(hass: HomeAssistant, entity_id: str) -> Origin | None:
    """Find an entity's row by what the registry holds, which renaming does not change."""
    if entry := er.async_get(hass).async_get(entity_id):
        for source in PRICE_SOURCES:
            if source.platform == entry.platform and (
                match := re.fullmatch(source.unique_id, entry.unique_id)
            ):
                return Origin(hass, source, entry, match)
    return None
