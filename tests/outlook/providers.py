"""Each known price source in the shape that its integration gives it, with invented values.

Each function publishes the prices of some days, and returns the entity that a user would choose.
"""

from datetime import UTC, date, datetime, timedelta

import probatio
from homeassistant.core import SupportsResponse
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError

from .world import loaded_entry, price_at, price_now, register, slots_of
from .world import publish as publish_state


def publish(hass, entity_id, unit, factor=1, **attributes):
    """Publish an entity that shows the running price."""
    return publish_state(hass, entity_id, unit, price_now(factor), **attributes)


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
    return publish(hass, entity_id, "EUR/kWh")


def nord_pool_custom(hass, days):
    today, tomorrow = (
        [{"start": s, "end": e, "value": price * 100} for s, e, price in _slots(part, 15)]
        for part in (days[:1], days[1:])
    )
    entity_id = register(hass, "nordpool", "nordpool_kwh_fi_eur_3_10_025")
    bare = [record["value"] for record in today]
    return publish(
        hass, entity_id, "c/kWh", 100, raw_today=today, raw_tomorrow=tomorrow, today=bare
    )


def octopus(hass, days, **next_day_details):
    hass.config.currency = "GBP"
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
    return publish(hass, entity_id, "EUR/kWh", app_nickname="Flat")


def entso_e(hass, days):
    today, tomorrow = (
        [{"time": str(start), "price": price * 1000} for start, _, price in _slots(part, 60)]
        for part in (days[:1], days[1:])
    )
    lists = {"prices_today": today, "prices_tomorrow": tomorrow, "prices": today + tomorrow}
    publish(hass, register(hass, "entsoe", "entsoe.my_home_avg_price"), "€/MWh", 900, **lists)
    return publish(hass, register(hass, "entsoe", "entsoe.my_home_current_price"), "€/MWh", 1000)


def energi_data_service(hass, days):
    today, tomorrow, guessed = (
        [{"hour": start, "price": price * 100} for start, _, price in _slots(part, 15)] or None
        for part in (days[:1], days[1:], [days[-1] + timedelta(1)])
    )
    entity_id = register(hass, "energidataservice", "energi_data_service_1")
    hass.config.currency = "DKK"
    return publish(
        hass, entity_id, "Øre/kWh", 100, raw_today=today, raw_tomorrow=tomorrow, forecast=guessed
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
    hass.config.currency = "AUD"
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
    shown = float(price_now()) - (0 if "all_in" in key else 0.11)
    entity_id = register(hass, "energyzero", unique_id, config_entry=entry)
    return publish_state(hass, entity_id, "€/kWh", str(shown))


def pvpc(hass, days):
    attributes = {}
    for prefix, day in zip(("price_", "price_next_day_"), days, strict=False):
        for start, _, price in _slots([day], 60):
            key = f"{prefix}{start:%H}h"
            attributes[f"{key}_d" if key in attributes else key] = price
    return publish(hass, register(hass, "pvpc_hourly_pricing", "2.0TD"), "€/kWh", **attributes)


def easyenergy(hass, days, kind="usage"):
    entry = loaded_entry(hass, "easyenergy")

    def respond(config_entry, start, end, incl_vat=True):
        if start not in days or end != start:
            raise HomeAssistantError("fetch_prices_error")
        listed = _slots([start], 60)
        return {"prices": [{"timestamp": str(s.astimezone(UTC)), "price": p} for s, _, p in listed]}

    schema = {
        "config_entry": entry.entry_id,
        "start": date.fromisoformat,
        "end": date.fromisoformat,
    }
    schema |= {probatio.Required("incl_vat"): True} if kind == "usage" else {}
    _action(hass, "easyenergy", f"get_energy_{kind}_prices", schema, respond)
    unique_id = f"{entry.entry_id}_today_energy_{kind}_current_hour_price"
    return publish(hass, register(hass, "easyenergy", unique_id, config_entry=entry), "€/kWh")


def easyenergy_return(hass, days):
    return easyenergy(hass, days, "return")


def omie(hass, days):
    def respond(date, countries):
        if date not in days:
            raise ServiceValidationError("data_not_available")
        listed = _slots([date], 15)
        records = [{"start": s.isoformat(), "end": e.isoformat(), "price": p} for s, e, p in listed]
        return dict.fromkeys(countries, records)

    schema = {"date": date.fromisoformat, "countries": ["pt"]}
    _action(hass, "omie", "get_prices_for_date", schema, respond)
    entity_id = register(hass, "omie", "pt_spot_price", config_entry=loaded_entry(hass, "omie"))
    return publish(hass, entity_id, "€/kWh")


def rce(hass, days):
    """Each record has its slot's end, without an offset. A day ends at 24:00."""
    hass.config.currency = "PLN"
    for name, part in (("tomorrow", days[1:]), ("today", days[:1])):
        prices = [
            {
                "dtime": f"{end:%F %T}" if end.date() == start.date() else f"{start:%F} 24:00:00",
                "period": f"{start:%H:%M} - {end:%H:%M}",
                "rce_pln": round(price * 1000, 2),
                "business_date": f"{start:%F}",
            }
            for start, end, price in _slots(part, 15)
        ]
        entity_id = register(hass, "rce_pse", f"rce_pse_{name}_price")
        publish(hass, entity_id, "PLN/MWh", 1000, data_points=len(prices), prices=prices)
    return entity_id


def pstryk(hass, days):
    """The main sensor has three lists of today. Tomorrow is on the optional JSON sensor."""
    hass.config.currency = "PLN"
    today = [{"start": f"{s:%FT%T}", "price": price} for s, _, price in _slots(days[:1], 60)]
    ranked = sorted(today, key=lambda record: record["price"])
    lists = {"Best prices": ranked[:5], "All prices": today, "Worst prices": ranked[:-6:-1]}
    both = [{"time": start, "price": price} for start, _, price in _slots(days, 60)]
    publish(hass, register(hass, "pstryk", "pstryk_buy_json"), "PLN/kWh", prices=both)
    return publish(hass, register(hass, "pstryk", "pstryk_buy_price"), "PLN/kWh", **lists)


def stromligning(hass, days, keys=("current_price_vat", "tomorrow_available_vat")):
    """Until tomorrow is out, its binary sensor is off and may list a prediction."""
    hass.config.currency = "DKK"
    today, tomorrow = (
        [{"price": price, "start": start, "end": end} for start, end, price in _slots([day], 15)]
        for day in (days[0], days[0] + timedelta(1))
    )
    later = register(hass, "stromligning", f"{keys[1]}_01jx", "binary_sensor")
    hass.states.async_set(later, "on" if days[1:] else "off", {"prices": tomorrow})
    return publish(hass, register(hass, "stromligning", f"{keys[0]}_01jx"), "kr/kWh", prices=today)


def stromligning_spot(hass, days):
    return stromligning(hass, days, ("spotprice_ex_vat", "tomorrow_spotprice_ex_vat"))


def zonneplan(hass, days):
    forecast = [
        {
            "start_date": f"{start.astimezone(UTC):%FT%T.%fZ}",
            "end_date": f"{end.astimezone(UTC):%FT%T.%fZ}",
            "price_tax_excluded": {"amount": round((price - 0.11) * 1e7)},
            "price_tax_included": {"amount": round(price * 1e7)},
            "sustainability_score": {"permille": 400},
        }
        for start, end, price in _slots(days, 15)
    ]
    return publish(hass, "sensor.zonneplan", "€/kWh", forecast=forecast)


def zonneplan_older(hass, days):
    forecast = [
        {"datetime": start.astimezone(UTC), "electricity_price": round(price * 1e7)}
        | {"electricity_price_excl_tax": round((price - 0.11) * 1e7), "tariff_group": "normal"}
        for start, _, price in _slots(days, 60)
    ]
    return publish(hass, "sensor.zonneplan", "€/kWh", forecast=forecast)


def czech_spot(hass, days):
    hass.config.currency = "CZK"
    by_time = {start.isoformat(): price * 1000 for start, _, price in _slots(days, 15)}
    return publish(hass, "sensor.spot", "Kč/MWh", 1000, **by_time, icon="mdi:cash")


def awattar(hass, days):
    """A REST sensor that keeps the API's `data`, which begins with the running hour."""
    data = [
        {"start_timestamp": int(start.timestamp() * 1000), "end_timestamp": int(ends_s * 1000)}
        | {"marketprice": price * 1000, "unit": "Eur/MWh"}
        for start, end, price in _slots(days, 60)
        if (ends_s := end.timestamp()) > datetime.now(UTC).timestamp()
    ]
    return publish(hass, "sensor.awattar", "ct/kWh", 100, data=data)


def ge_spot_market(hass, days):
    """The state is the bare price. The list's `value` has tax and fees."""
    today, tomorrow = (
        [{"time": s, "value": 1.25 * p + 0.2, "raw_value": p} for s, _, p in _slots(part, 15)]
        for part in (days[:1], days[1:])
    )
    lists = {"today_interval_prices": today, "tomorrow_interval_prices": tomorrow}
    return publish(hass, "sensor.gespot", "EUR/kWh", **lists)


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
    easyenergy,
    easyenergy_return,
    omie,
    rce,
    pstryk,
    stromligning,
    stromligning_spot,
    zonneplan,
    zonneplan_older,
    czech_spot,
    awattar,
    ge_spot_market,
)
