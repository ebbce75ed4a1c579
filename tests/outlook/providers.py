"""Each named price source in the shape that its integration gives it, with invented values.

Each function publishes the prices of some days, and returns the entity that a user would choose.
"""

from datetime import UTC, date, datetime, timedelta

import probatio
from homeassistant.core import SupportsResponse
from homeassistant.exceptions import ServiceValidationError

from .world import loaded_entry, price_at, publish, register, slots_of


def _slots(days, minutes):
    return [(start, end, price_at(start)) for day in days for start, end in slots_of(day, minutes)]


def _action(hass, domain, name, schema, respond):
    async def handle(call):
        hass.data.setdefault("calls", []).append(call.data)
        return respond(**call.data)

    hass.services.async_register(
        domain, name, handle, probatio.Schema(schema), SupportsResponse.ONLY
    )


def nord_pool(hass, days):
    entry = loaded_entry(hass, "nordpool")

    def respond(config_entry, date, areas):
        records = [
            {
                "start": start.astimezone(UTC).isoformat(),
                "end": end.astimezone(UTC).isoformat(),
                "price": price * 1000,
            }
            for start, end, price in _slots([date] if date in days else [], 15)
        ]
        return dict.fromkeys(areas, records)

    schema = {"config_entry": entry.entry_id, "date": date.fromisoformat, "areas": ["SE3"]}
    _action(hass, "nordpool", "get_prices_for_date", schema, respond)
    entity_id = register(hass, "nordpool", "SE3-current_price", config_entry=entry)
    return publish(hass, entity_id, "SEK/kWh")


def nord_pool_custom(hass, days):
    today, tomorrow = (
        [{"start": s, "end": e, "value": price * 100} for s, e, price in _slots(part, 15)]
        for part in (days[:1], days[1:])
    )
    entity_id = register(hass, "nordpool", "nordpool_kwh_se3_sek_3_10_025")
    bare = [record["value"] for record in today]
    return publish(hass, entity_id, "Öre/kWh", raw_today=today, raw_tomorrow=tomorrow, today=bare)


def octopus(hass, days, **next_day_details):
    meter = "octopus_energy_electricity_21E1_1900001"
    for name, part, details in (("current", days[:1], {}), ("next", days[1:], next_day_details)):
        rates = [
            {"start": start, "end": end, "value_inc_vat": price, "is_capped": False}
            for start, end, price in _slots(part, 30)
        ]
        event = register(hass, "octopus_energy", f"{meter}_{name}_day_rates", "event", **details)
        hass.states.async_set(event, "2027-01-01T00:00:00.000+00:00", {"rates": rates})
        other = register(hass, "octopus_energy", f"{meter}_export_{name}_day_rates", "event")
        hass.states.async_set(
            other, "unknown", {"rates": [r | {"value_inc_vat": 9} for r in rates]}
        )
    return publish(hass, register(hass, "octopus_energy", f"{meter}_current_rate"), "GBP/kWh")


def tibber(hass, days):
    def respond(start, end):
        chosen = [(s, price) for s, _, price in _slots(days, 15) if start <= s < end]
        home = [{"start_time": s.isoformat("T", "milliseconds"), "price": p} for s, p in chosen]
        return {"prices": {"Cabin": [r | {"price": 9} for r in home], "Flat": home}}

    schema = {"start": datetime.fromisoformat, "end": datetime.fromisoformat}
    _action(hass, "tibber", "get_prices", schema, respond)
    entity_id = register(hass, "tibber", "5f1c-77aa", config_entry=loaded_entry(hass, "tibber"))
    return publish(hass, entity_id, "NOK/kWh", app_nickname="Flat")


def entso_e(hass, days):
    today, tomorrow = (
        [{"time": str(start), "price": price * 1000} for start, _, price in _slots(part, 60)]
        for part in (days[:1], days[1:])
    )
    lists = {"prices_today": today, "prices_tomorrow": tomorrow, "prices": today + tomorrow}
    publish(hass, register(hass, "entsoe", "entsoe.my_home_avg_price"), "€/MWh", **lists)
    return publish(hass, register(hass, "entsoe", "entsoe.my_home_current_price"), "€/MWh")


def energi_data_service(hass, days):
    today, tomorrow, guessed = (
        [{"hour": start, "price": price * 100} for start, _, price in _slots(part, 15)] or None
        for part in (days[:1], days[1:], [days[-1] + timedelta(1)])
    )
    entity_id = register(hass, "energidataservice", "energi_data_service_1")
    return publish(
        hass, entity_id, "Øre/kWh", raw_today=today, raw_tomorrow=tomorrow, forecast=guessed
    )


def epex_spot(hass, days, key="price_per_kwh", factor=1):
    data = [
        {"start_time": start.isoformat(), "end_time": end.isoformat(), key: price * factor}
        for start, end, price in _slots(days, 60)
    ]
    return publish(
        hass, register(hass, "epex_spot", "SMARD.de DE-LU MarketPrice"), "€/kWh", data=data
    )


def epex_spot_older(hass, days):
    return epex_spot(hass, days, "price_eur_per_mwh", 1000)


def amber(hass, days):
    now = datetime.now(UTC)
    current, *forecasts = (
        {
            "duration": 30,
            "date": start.date().isoformat(),
            "per_kwh": price,
            "spot_per_kwh": 9,
            "start_time": (start.astimezone(UTC) + timedelta(seconds=1)).isoformat(),
            "end_time": end.astimezone(UTC).isoformat(),
        }
        for start, end, price in _slots(days, 30)
        if end > now
    )
    for channel, records in (("feed_in", forecasts[:1]), ("general", forecasts)):
        entity_id = register(hass, "amberelectric", f"01SITE-forecasts-{channel}")
        publish(hass, entity_id, "$/kWh", forecasts=records, channel_type=channel)
    entity_id = register(hass, "amberelectric", "01SITE-current-general")
    return publish(hass, entity_id, "$/kWh", **current)


def frank_energie(hass, days):
    prices = [
        {"from": start, "till": end, "price": price} for start, end, price in _slots(days, 15)
    ]
    entity_id = register(hass, "frank_energie", "frank_energie.elec_markup")
    return publish(hass, entity_id, "€/kWh", prices=prices)


def energyzero(hass, days, key="all_in_current_price", options=None):
    entry = loaded_entry(hass, "energyzero", options=options)

    def respond(config_entry, incl_vat, price_type, interval, start, end):
        if start not in days or end != start:
            raise ServiceValidationError("no data")
        return {
            "prices": [
                {
                    "price": price if price_type == "all_in" else price - 0.11,
                    "timestamp": str(begin.astimezone(UTC)),
                    "start": str(begin.astimezone(UTC)),
                    "end": str(finish.astimezone(UTC)),
                }
                for begin, finish, price in _slots([start], {"hour": 60, "quarter": 15}[interval])
            ]
        }

    schema = {"config_entry": entry.entry_id, "incl_vat": True, "price_type": str, "interval": str}
    schema |= {"start": date.fromisoformat, "end": date.fromisoformat}
    _action(hass, "energyzero", "get_energy_prices", schema, respond)
    unique_id = f"{entry.entry_id}_today_energy_{key}"
    return publish(hass, register(hass, "energyzero", unique_id, config_entry=entry), "€/kWh")


def pvpc(hass, days):
    attributes = {}
    for prefix, day in zip(("price_", "price_next_day_"), days, strict=False):
        for start, _, price in _slots([day], 60):
            key = f"{prefix}{start:%H}h"
            attributes[f"{key}_d" if key in attributes else key] = price
    return publish(hass, register(hass, "pvpc_hourly_pricing", "2.0TD"), "€/kWh", **attributes)


PROVIDERS = (
    nord_pool,
    nord_pool_custom,
    octopus,
    tibber,
    entso_e,
    energi_data_service,
    epex_spot,
    epex_spot_older,
    amber,
    frank_energie,
    energyzero,
    pvpc,
)
