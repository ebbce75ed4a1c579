import pytest
from homeassistant.components.energy.data import ENERGY_SOURCE_SCHEMA, async_get_manager

from custom_components.meter_veil.flow.energy_dashboard import (
    PowerSensor,
    Suggestions,
    async_suggest,
    suggest,
)

from .world import loaded_entry, publish

GRID = {
    "type": "grid",
    "stat_energy_from": "sensor.bought",
    "stat_energy_to": "sensor.sold",
    "stat_rate": "sensor.grid",
    "entity_energy_price": "sensor.price",
    "number_energy_price_export": 0.0,
}
BATTERY = {"type": "battery", "stat_rate": "sensor.battery", "stat_soc": "sensor.soc"}
SOLAR = {"type": "solar", "stat_energy_from": "sensor.made", "stat_rate": "sensor.solar"}


@pytest.fixture(autouse=True)
def sensors(home):
    for name in ("bought", "sold", "grid", "price", "battery", "soc", "solar", "second"):
        home.states.async_set(f"sensor.{name}", "1")


def suggestions(hass, *sources):
    return suggest(hass, {"energy_sources": list(sources)})


async def test_nothing_without_a_dashboard(home):
    assert await async_suggest(home) == Suggestions()


async def test_a_dashboard_as_core_stores_it(home):
    entry_id = loaded_entry(home, "sunny").entry_id
    totals = {"stat_energy_from": "sensor.out", "stat_energy_to": "sensor.in", "capacity": 9.5}
    sources = [
        GRID | {"cost_adjustment_day": 0},
        BATTERY | totals,
        SOLAR | {"config_entry_solar_forecast": [entry_id, "removed"]},
    ]
    manager = await async_get_manager(home)
    await manager.async_update({"energy_sources": ENERGY_SOURCE_SCHEMA(sources)})

    assert await async_suggest(home) == Suggestions(
        grid_power=PowerSensor("sensor.grid"),
        battery_power=PowerSensor("sensor.battery", inverted=True),
        solar_power=PowerSensor("sensor.solar"),
        state_of_charge="sensor.soc",
        capacity_kwh=9.5,
        import_energy=("sensor.bought",),
        export_energy=("sensor.sold",),
        outlook={
            "import_price_entity": "sensor.price",
            "export_tariff": "0.0",
            "solar_forecast_entries": [entry_id],
        },
    )


@pytest.mark.parametrize(("state", "capacity_kwh"), [("13500", 13.5), ("unavailable", None)])
async def test_the_forms_of_later_releases(home, state, capacity_kwh):
    battery = BATTERY | {
        "stat_energy_from_grid": "sensor.a",
        "stat_energy_to_home": "sensor.b",
        "power_config": {"stat_rate_from_grid": "sensor.c", "stat_rate_to_home": "sensor.d"},
        "entity_capacity": publish(home, "sensor.size", "Wh", state),
    }
    found = suggestions(home, {"type": "home", "stat_rate": "sensor.second"}, battery, GRID)
    assert (found.capacity_kwh, found.grid_power) == (capacity_kwh, PowerSensor("sensor.grid"))
    assert found.battery_power == PowerSensor("sensor.battery", inverted=True)


async def test_inverted_sensors_are_taken_with_their_own_sign(home):
    inverted = {"power_config": {"stat_rate_inverted": "sensor.second"}}
    found = suggestions(home, GRID | inverted, BATTERY | inverted)
    assert found.grid_power == PowerSensor("sensor.second", inverted=True)
    assert found.battery_power == PowerSensor("sensor.second", inverted=False)


@pytest.mark.parametrize("price", [{"number_energy_price": 0.1}, {"stat_cost": "sensor.cost"}])
async def test_a_meter_with_two_tariffs(home, price):
    night = {"type": "grid", "stat_energy_from": "sensor.second", **price}
    found = suggestions(home, GRID, night | {"stat_energy_to": None})
    assert found.import_energy == ("sensor.bought", "sensor.second")
    assert found.grid_power == PowerSensor("sensor.grid")
    assert found.outlook == {"export_tariff": "0.0"}


async def test_a_part_is_never_suggested_for_the_whole(home):
    second = {"stat_rate": "sensor.second"}
    grid = GRID | {"stat_energy_to": "supplier:sold", "entity_energy_price": "sensor.gone"}
    found = suggestions(
        home, grid, grid | second, BATTERY, BATTERY | second, SOLAR, {"type": "solar"}
    )
    assert found == Suggestions(outlook={"export_tariff": "0.0"})
