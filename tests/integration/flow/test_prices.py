from datetime import timedelta
from types import SimpleNamespace

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import mock_platform

from custom_components.meter_veil.config import settings_from
from custom_components.meter_veil.outlook.errors import SourceFault
from custom_components.meter_veil.outlook.units import Scale
from tests.outlook.world import loaded_entry

from ..common import add_entry
from ..house import CHARGE
from .user import TEXT, begin, configure

PRICE = {"import_price_entity": "sensor.price"}
TARIFF = {"import_tariff": "0.3"}


def hourly(values, first_hour=0):
    start = dt_util.utcnow() + timedelta(hours=first_hour)
    return {(start + timedelta(hours=n)).isoformat(): value for n, value in enumerate(values)}


@pytest.fixture(autouse=True)
def lists(hass, house):
    for name, unit, values in (
        ("price", "ct/kWh", hourly(range(10, 58))),
        ("unitless", None, hourly(range(10, 58))),
        ("load", "W", hourly([500] * 48)),
        ("old", "W", hourly([500] * 4, -10)),
    ):
        hass.states.async_set(f"sensor.{name}", 10, {"unit_of_measurement": unit, "data": values})


@pytest.fixture
async def provider(hass):
    async def forecast(hass, entry_id):
        return {"wh_hours": hourly([100] * 48)}

    hass.config.components.add("sunny")
    mock_platform(hass, "sunny.energy", SimpleNamespace(async_get_solar_forecast=forecast))
    entry = loaded_entry(hass, "sunny", title="Roof")
    yield entry
    entry.mock_state(hass, ConfigEntryState.NOT_LOADED)


@pytest.mark.parametrize(
    ("typed", "place", "error"),
    [
        ({"import_tariff": ""}, "base", "price_needed"),
        ({"import_tariff": "0,25"}, "import_tariff", "invalid_tariff"),
        (TARIFF | {"export_tariff": "25:00=1"}, "export", "invalid_tariff"),
        (
            PRICE | {"import_tariff": "", "import_network_fee": "mon 1"},
            "import_details",
            "invalid_tariff",
        ),
        ({"import_tariff": "1; holiday 2"}, "import_details", "workday_needed"),
        (
            {"import_tariff": "1; sun 2", "workday_sensor": "binary_sensor.gone"},
            "import_details",
            "source_unavailable",
        ),
        (TARIFF | {"import_exchange_rate": 7}, "import_details", "tariff_adjusted"),
        (TARIFF | {"peak_charge": 53}, "peak", "peak_period_needed"),
        (TARIFF | PRICE, "import_tariff", "entity_and_tariff"),
        (TARIFF | {"import_fee": 0.1}, "import_details", "tariff_adjusted"),
        ({"import_price_entity": "sensor.gone"}, "import_price_entity", "source_unavailable"),
        (TARIFF | {"export_price_entity": "sensor.unitless"}, "export", "source_unknown_unit"),
        (TARIFF | {"consumption_forecast": CHARGE}, "forecasts", "source_unreadable"),
        (TARIFF | {"solar_forecast_entities": ["sensor.gone"]}, "forecasts", "source_unavailable"),
    ],
)
async def test_an_error_is_shown_and_can_be_mended(hass, typed, place, error):
    user = await begin(hass, "prices")
    assert (await user.submit(**typed)).errors == {place: error}
    assert (await user.submit(**dict.fromkeys(typed) | TARIFF)).step == "prices_read"


async def test_an_outdated_forecast_is_named(hass):
    user = await (await begin(hass, "prices")).submit(**TARIFF, consumption_forecast="sensor.old")
    assert user.errors == {"forecasts": "source_outdated"}
    assert user.placeholders["subject"] == "sensor.old"


async def test_the_next_prices_are_shown_in_local_time_with_tax_and_fee(hass):
    await hass.config.async_set_time_zone("Europe/Berlin")
    user = await begin(hass, "prices")
    await user.submit(
        **PRICE, import_tax_factor=1.25, import_fee=0.1, export_tariff="00:00=0.05,02:30=-0.01"
    )
    assert user.placeholders["rows"].splitlines() == [
        "| 01:00 | 0.2250 | 0.0500 |",
        "| 02:00 | 0.2375 | 0.0500 |",
        "| 02:30 | 0.2375 | -0.0100 |",
        "| 03:00 | 0.2500 | -0.0100 |",
        "| 04:00 | 0.2625 | -0.0100 |",
        "| 05:00 | 0.2750 | -0.0100 |",
    ]
    assert user.placeholders["lowest"] == "0.2250 | -0.0100"
    assert user.placeholders["highest"] == "0.5125 | 0.0500"


async def test_another_currency_is_refused_until_it_has_a_rate(hass):
    hass.config.currency = "DKK"
    user = await (await begin(hass, "prices")).submit(**PRICE)
    assert user.errors == {"import_details": "source_other_currency"}
    typed = {"import_exchange_rate": 7.46, "import_network_fee": "00:00=0.1, 00:30=0.5"}
    await user.submit(**typed)
    assert user.placeholders["rows"].startswith("| 00:00 | 0.8460 | 0.0000 |\n| 00:30 | 1.2460 |")
    assert (await user.walk()).result["options"]["prices"] == PRICE | typed


@pytest.mark.parametrize(
    ("typed", "per_day"),
    [
        ({"peak_charge": 53.29, "peak_period": "year", "peak_free_kw": 2.5}, 0.146),
        ({"peak_charge": 73, "peak_period": "month"}, 2.4),
        ({"peak_free_kw": 5}, 0),
    ],
)
async def test_the_peak_is_asked_as_billed_and_kept_for_each_day(hass, typed, per_day):
    entry = await add_entry(hass, "off")
    await (await (await configure(hass, entry, "prices")).submit(**typed)).walk()
    peak = settings_from(entry.options).peak
    assert peak.price_per_kw_day == pytest.approx(per_day)
    assert peak.free_kw == typed.get("peak_free_kw", 0)
    assert typed.items() <= (await configure(hass, entry, "prices")).suggested.items()


async def test_a_wrong_scale_is_seen_and_changed(hass):
    typed = {"import_price_entity": "sensor.unitless", "import_price_scale": "per_kwh"}
    user = await (await begin(hass, "prices")).submit(**typed)
    assert "| 10.0000 |" in user.placeholders["rows"]
    assert (await user.choose("prices")).suggested == typed
    await user.submit(import_price_scale="cents_per_kwh")
    assert "| 0.1000 |" in user.placeholders["rows"]
    stored = (await user.walk()).result["options"]["prices"]
    assert stored == typed | {"import_price_scale": "cents_per_kwh"}


async def test_a_lone_current_price_is_called_so_and_later_ones_are_unknown(hass):
    hass.states.async_set("sensor.price", 0.2, {"unit_of_measurement": "EUR/kWh"})
    user = await (await begin(hass, "prices")).submit(**PRICE, export_tariff="00:00=0,07:00=0.1")
    assert user.step == "prices_current"
    assert user.placeholders["rows"] == "| 00:00 | 0.2000 | 0.0000 |\n| 07:00 | ? | 0.1000 |"


async def test_forecasts_are_offered_read_and_stored(hass, provider):
    user = await begin(hass, "prices")
    offered = user.field("forecasts").schema.schema["solar_forecast_entries"].config["options"]
    assert offered == [{"value": provider.entry_id, "label": "Roof (sunny)"}]
    typed = {"consumption_forecast": "sensor.load", "solar_forecast_entries": [provider.entry_id]}
    await user.submit(**TARIFF, **typed, solar_forecast_entities=["sensor.load"])
    assert user.errors == {"forecasts": "solar_twice"}
    await user.submit(solar_forecast_entities=[])
    assert (await user.walk()).result["options"]["prices"] == TARIFF | typed


async def test_a_provider_that_is_gone_does_not_block_the_options(hass, provider):
    entry = await add_entry(hass, "off", prices={"solar_forecast_entries": ["gone"]})
    await (await configure(hass, entry, "prices")).walk()
    assert "solar_forecast_entries" not in entry.options["prices"]


def test_every_fault_and_scale_has_its_words():
    for flow in ("config", "options"):
        assert {f"source_{fault}" for fault in SourceFault} <= set(TEXT[flow]["error"])
    assert set(TEXT["selector"]["price_scale"]["options"]) == set(Scale)
