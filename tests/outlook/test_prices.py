"""Tariffs, units, and entities of no named source."""

from datetime import date

import numpy as np
import pytest

from custom_components.meter_veil.engine.model.errors import InputError
from custom_components.meter_veil.flow.next_prices import async_next_prices, table_placeholders
from custom_components.meter_veil.outlook import prices
from custom_components.meter_veil.outlook.errors import SourceError, SourceFault
from custom_components.meter_veil.outlook.reader import OutlookReader
from custom_components.meter_veil.outlook.units import is_other_currency, price_factor

from .providers import frank_energie, ge_spot_market
from .world import (
    NOON,
    TODAY,
    TOMORROW,
    at,
    failures,
    price_at,
    publish,
    read,
    reader_of,
    slots_of,
    value_at,
)


def records(day=TODAY, factor=1, time_key="start", key="price"):
    return [{time_key: s.isoformat(), key: price_at(s) * factor} for s, _ in slots_of(day)]


async def test_tariffs_follow_the_week(home):
    config = {"import_tariff": "00:00=0.1,07:00=0.3", "import_weekend_tariff": "0.2"}
    reader = OutlookReader(home, config | {"export_tariff": 0.05, "import_price_entity": ""})
    result = await read(reader)
    times = at(6), at(7), at(7, day=date(2027, 1, 16))
    assert [value_at(result.outlook.import_price, time) for time in times] == [0.1, 0.3, 0.2]
    assert value_at(result.outlook.export_price, NOON) == 0.05
    assert (reader.errors, result.outlook.net_load_kw, reader.entity_ids) == ({}, None, ())


async def test_export_may_be_left_out_but_import_may_not(home):
    assert value_at((await read(reader_of(home))).outlook.export_price, NOON) == 0
    with pytest.raises(InputError):
        OutlookReader(home, {"export_tariff": "0.1"})


@pytest.mark.parametrize(
    ("factor", "units"),
    [
        (1, ["EUR/kWh", "€/kWh", "GBP/kWh", "$ / kWh", "kr./kWh", "zł/KWH", "CHF per kWh"]),
        (0.01, ["c/kWh", "ct/kWh", "Öre/kWh", "Øre/kWh", "p/kWh", "GBp/kWh", "¢/kWh", "Rp./kWh"]),
        (0.001, ["EUR/MWh", "€/mwh"]),
        (1000, ["DKK/Wh"]),
        (0.00001, ["Øre/MWh"]),
        (None, [None, 3, "", "EUR", "kWh", "€/m³", "g/kWh", "NONE/kWh", "EUR/kW", "mEUR/kWh"]),
    ],
)
def test_units(factor, units):
    assert [price_factor(unit) for unit in units] == [pytest.approx(factor)] * len(units)


@pytest.mark.parametrize(
    "attributes",
    [
        {"today": records(time_key="startsAt", key="total"), "tomorrow": None},
        {"raw_today": [None, *records(key="value")], "raw_tomorrow": []},
        {"unit_load_cost_forecasts": records(time_key="date", key="dear")},
        {"my_prices": {r["start"]: r["price"] for r in records()}, "levels": ["low", "high"]},
        {"forecast": records(factor=2), "prices": records()},
        {"data": records(factor=100, key="price_ct_per_kwh")},
    ],
)
async def test_any_recognisable_list(home, attributes):
    result = await read(reader_of(home, publish(home, "sensor.dear", "€/kWh", **attributes)))
    assert value_at(result.outlook.import_price, at(18)) == pytest.approx(0.61)


async def test_of_two_lists_the_state_tells_which_is_meant(home):
    lists = {"buy": records(), "sell": records(factor=0.5)}
    reader = reader_of(home, publish(home, "sensor.both", "€/kWh", "0.08", **lists))
    assert value_at((await read(reader)).outlook.import_price, at(18)) == 0.305
    config = {"import_price_entity": publish(home, "sensor.both", "€/kWh", "0.3", **lists)}
    assert (await async_next_prices(home, config, "import", NOON)).is_current_only


async def test_an_export_list_by_time_of_day_is_told_from_the_import_list(home):
    lists = dict(home.states.get(ge_spot_market(home, [TODAY, TOMORROW])).attributes)
    for name, day, factor in (("today", TODAY, 0.5), ("tomorrow", TOMORROW, 2)):
        lists[f"export_{name}_prices"] = [
            {"time": f"{s:%H:%M}", "value": price_at(s) * factor} for s, _ in slots_of(day, 15)
        ]
    home.states.async_set("sensor.export", "0.08", lists)
    curve = (await read(reader_of(home, "sensor.export"))).outlook.import_price
    assert [value_at(curve, at(18, day=day)) for day in (TODAY, TOMORROW)] == [0.305, 1.22]


@pytest.mark.parametrize("state", ["0", "0.001", "unknown"])
async def test_the_choice_of_list_holds_while_the_state_cannot_tell(home, freezer, state):
    listed = [r | {"value": r["bare"] * 1.25} for r in records(key="bare")]
    listed[14] |= {"bare": 0, "value": 0.001}
    reader = reader_of(home, publish(home, "sensor.spot", "€/kWh", prices=listed))
    await read(reader)
    freezer.move_to(at(14, 30))
    publish(home, "sensor.spot", "€/kWh", state, prices=listed)
    assert value_at((await read(reader)).outlook.import_price, at(18)) == 0.61


@pytest.mark.parametrize(
    ("state", "written", "first"),
    [
        ("0.25", at(12, 50), 48),  # the hour's mean
        ("0.10", at(12), 48),  # polled once an hour
        ("0.404", at(12, 50), 48),  # the list is rounded
        ("0.9", at(12, 50), 52),  # the list begins with the next slot
    ],
)
async def test_a_state_may_differ_from_its_list_for_good_reason(
    home, freezer, state, written, first
):
    listed = [{"start": s, "price": 0.1 + s.minute / 150} for s, _ in slots_of(TODAY, 15)[first:]]
    freezer.move_to(written)
    reader = reader_of(home, publish(home, "sensor.spot", "€/kWh", state, prices=listed))
    freezer.move_to(at(12, 50))
    assert value_at((await read(reader)).outlook.import_price, at(18, 15)) == 0.2


@pytest.mark.parametrize(
    ("currency", "own", "other"),
    [
        ("DKK", ["DKK/kWh", "kr./kWh", "Øre/kWh", None, "x/kWh"], ["€/kWh", "ct/kWh", "SEK/MWh"]),
        ("EUR", ["€/MWh", "c/kWh", "eur/kWh", "EUR"], ["GBp/kWh", "kr/kWh", "$/kWh", "PLN"]),
        ("AUD", ["$/kWh", "c/kWh", "A$/kWh"], ["NZ$/kWh", "USD/kWh", "£/kWh"]),
    ],
)
def test_currencies(currency, own, other):
    assert [unit for unit in own + other if is_other_currency(unit, currency)] == other


async def test_an_entry_that_was_saved_with_another_currency_keeps_its_prices(home):
    config = {
        "export_price_entity": publish(home, "sensor.odd", "SEK/kWh", "0.16", prices=records())
    }
    result = await read(reader_of(home, **config))
    assert value_at(result.outlook.export_price, NOON) == pytest.approx(0.16)
    with pytest.raises(SourceError) as raised:
        await async_next_prices(home, config, "export", NOON)
    assert raised.value.fault is SourceFault.OTHER_CURRENCY


async def test_another_currency_is_converted_before_tax_and_fees(home):
    home.config.currency = "DKK"
    config = {"import_exchange_rate": 7.5, "import_tax_factor": 1.25, "import_fee": 0.1}
    config |= {"import_network_fee": "0.2; oct-mar 17:00=1, 21:00=0.3"}
    reader = reader_of(home, frank_energie(home, [TODAY]), **config)
    curve = (await read(reader)).outlook.import_price
    times = NOON, at(18), at(0, day=TOMORROW)
    assert [value_at(curve, t) for t in times] == pytest.approx([1.9, 6.81875, np.nan], nan_ok=True)


async def test_scale_tax_and_fee_are_for_each_side(home):
    lists = {"prices_today": records(factor=100), "prices_tomorrow": records(TOMORROW, 100)}
    entity_id = publish(home, "sensor.spot", "€/kWh", "16", **lists)
    config = {"import_price_scale": "cents_per_kwh", "import_tax_factor": 1.25, "import_fee": 0.1}
    config |= {
        "export_price_entity": entity_id,
        "export_price_scale": "per_mwh",
        "export_fee": -0.01,
    }
    result = await read(reader_of(home, entity_id, **config))
    assert value_at(result.outlook.import_price, at(18, day=TOMORROW)) == pytest.approx(0.8625)
    assert value_at(result.outlook.export_price, at(18)) == pytest.approx(0.051)


@pytest.mark.parametrize(
    ("unit", "state", "listed", "fault"),
    [
        (None, "0.16", records(), SourceFault.UNKNOWN_UNIT),
        ("EUR", "0.16", None, SourceFault.UNKNOWN_UNIT),
        ("€/kWh", "0.16", records(factor=100), SourceFault.LIST_MISMATCH),
        ("€/kWh", "0.2", records(factor=1000), SourceFault.LIST_MISMATCH),
        ("ct/kWh", "16", records(), SourceFault.LIST_MISMATCH),
        ("€/kWh", "0.16", records(factor=1.21), SourceFault.LIST_MISMATCH),
        ("€/kWh", "0.16", records(factor=-1), SourceFault.LIST_MISMATCH),
        ("€/kWh", "0.61", records(), SourceFault.LIST_MISMATCH),  # in the list, but not now
        ("€/kWh", "0.16", records(factor=100)[13:], SourceFault.LIST_MISMATCH),
        ("€/kWh", "unavailable", records(), SourceFault.UNAVAILABLE),
        ("€/kWh", "unknown", None, SourceFault.UNREADABLE),
        ("€/kWh", "0.16", records(date(2027, 1, 2)), SourceFault.OUTDATED),
        ("€/kWh", "0.16", records() * 500, SourceFault.TOO_LONG),
    ],
)
async def test_a_doubtful_source_gives_no_price(home, unit, state, listed, fault):
    entity_id = publish(home, "sensor.odd", unit, state, prices=listed)
    result = await read(reader := reader_of(home, export_price_entity=entity_id))
    assert set(reader.errors) == {"export_price"}
    assert np.isnan(value_at(result.outlook.export_price, NOON))
    with pytest.raises(SourceError) as raised:
        await async_next_prices(home, {"export_price_entity": entity_id}, "export", NOON)
    assert raised.value.fault is fault


async def test_a_state_one_slot_behind_a_steep_change_is_no_mismatch(home):
    listed = records()
    listed[11]["price"] = 0.0016
    entity_id = publish(home, "sensor.spot", "€/kWh", "0.0016", prices=listed)
    assert value_at((await read(reader_of(home, entity_id))).outlook.import_price, NOON) == 0.16


async def test_null_entries_are_noted_gaps(home):
    listed = records() + records(TOMORROW)
    listed[15]["price"] = None
    result = await read(reader_of(home, publish(home, "sensor.spot", "€/kWh", prices=listed)))
    assert np.isnan(value_at(result.outlook.import_price, at(15)))


async def test_a_missing_entity_and_an_unforeseen_error_are_notes(home, monkeypatch):
    monkeypatch.setattr(prices, "candidates", lambda *_: 1 / 0)
    reader = reader_of(home, "sensor.gone", export_price_entity=publish(home, "sensor.a", "€/kWh"))
    assert await failures(reader) == {"export_price", "import_price"}


async def test_the_table_shows_the_next_prices_as_charged(home, freezer):
    freezer.move_to(at(17, 20))
    config = {"import_price_entity": frank_energie(home, [TODAY]), "import_tax_factor": 2}
    prices = await async_next_prices(home, config, "import", at(17, 20))
    table = table_placeholders([prices.curve], at(17, 20))
    assert [row[2:7] for row in table["rows"].splitlines()[:2]] == ["17:20", "18:00"]
    assert (table["lowest"], table["highest"]) == ("0.3700", "1.2200")
