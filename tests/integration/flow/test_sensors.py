import pytest

from ..common import PARTS, part
from ..house import GRID, HOUSE, SOLAR
from .user import begin

ENERGY, ON, OFF = "sensor.energy", "binary_sensor.on", "binary_sensor.off"


@pytest.fixture(autouse=True)
def more_entities(hass, house):
    hass.states.async_set(ENERGY, 7, {"unit_of_measurement": "kWh"})
    hass.states.async_set("sensor.blank", "unknown", {"unit_of_measurement": "kWh"})
    for state in ("on", "off", "unknown"):
        hass.states.async_set(f"binary_sensor.{state}", state)


@pytest.mark.parametrize(
    ("changes", "place", "error"),
    [
        ({"battery_power": None}, "base", "two_powers_needed"),
        ({"solar_power": SOLAR}, "house", "solar_needs_house"),
        ({"battery_power": GRID}, "base", "sensor_repeated"),
        ({"grid_power": "sensor.gone"}, "grid_power", "entity_unavailable"),
        ({"grid_power": ENERGY}, "grid_power", "not_power"),
        ({"state_of_charge": HOUSE}, "state_of_charge", "not_charge"),
        ({"meter_import": [HOUSE]}, "meter", "not_energy"),
        ({"meter_import": [ENERGY, "sensor.gone"]}, "meter", "entity_unavailable"),
        ({"meter_import": ["sensor.blank"]}, "meter", "entity_unavailable"),
        ({"grid_export_power": GRID}, "base", "sensor_repeated"),
        ({"battery_discharge_power": ENERGY}, "pairs", "not_power"),
        ({"grid_power": None, "grid_export_power": SOLAR}, "grid_power", "half_a_pair"),
        ({"large_load_power": ENERGY}, "car", "not_power"),
        ({"large_load_power": GRID}, "base", "sensor_repeated"),
        ({"meter_export": [ENERGY]}, "meter", "import_register_needed"),
        ({"meter_import": [ENERGY], "meter_export": [ENERGY]}, "base", "sensor_repeated"),
        (
            {"meter_import": [ENERGY], "house_power": HOUSE, "solar_power": SOLAR},
            "meter",
            "export_register_needed",
        ),
        ({"grid_outage": ON}, "safety", "outage_now"),
        ({"grid_outage": OFF, "invert_grid_outage": True}, "safety", "outage_now"),
        ({"grid_outage": "binary_sensor.unknown"}, "safety", "not_on_or_off"),
    ],
)
async def test_an_error_is_shown_and_can_be_mended(hass, changes, place, error):
    user = await begin(hass, "sensors")
    assert (await user.submit(**PARTS["sensors"] | changes)).errors == {place: error}
    assert user.suggested == {"invert_grid_outage": False} | part("sensors", **changes)
    for name in ("meter", "safety"):
        assert user.field(name).options["collapsed"] == (name != place)
    assert (await user.submit(**dict.fromkeys(changes) | PARTS["sensors"])).step == "battery"


@pytest.mark.parametrize(("entity_id", "inverted"), [(OFF, False), (ON, True)])
async def test_an_outage_entity_is_stored_flat(hass, entity_id, inverted):
    outage = {"grid_outage": entity_id, "invert_grid_outage": inverted}
    user = await begin(hass, sensors=outage | {"meter_import": []})
    assert user.result["data"]["sensors"] == PARTS["sensors"] | outage


async def test_pairs_are_stored_flat(hass):
    pairs = {"grid_export_power": SOLAR, "battery_discharge_power": HOUSE}
    user = await begin(hass, sensors=pairs)
    assert user.result["data"]["sensors"] == PARTS["sensors"] | pairs
