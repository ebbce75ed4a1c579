import pytest
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.meter_veil.drivers.discovery import async_find_batteries
from tests.drivers.standins import BRANDS

from ..common import PARTS, add_entry
from ..house import SETPOINT
from .user import begin, reconfigure

MODE = {"mode_entity_id": "select.mode", "power_entity_id": SETPOINT}
OPTIONS = {"charge_option": "In", "discharge_option": "Out"}
SEQUENCES = ("charge", "discharge", "idle", "release")


def setting(entity_id):
    data = {"value": "{{ power_w }}"}
    return [{"action": "input_number.set_value", "target": {"entity_id": entity_id}, "data": data}]


ACTIONS = dict.fromkeys(SEQUENCES, setting(SETPOINT))


@pytest.fixture(autouse=True)
def more_entities(hass, house):
    hass.states.async_set("select.mode", "Auto", {"options": ["Auto", "In", "Out"]})
    hass.states.async_set("select.lone", "Auto", {"options": ["Auto"]})
    for name, unit in (("amperes", "A"), ("share", "%"), ("volts", "V")):
        house.show_setpoint(0, f"number.{name}", unit_of_measurement=unit)
    house.show_setpoint(0, "number.unsigned", min=0)
    house.show_setpoint("unavailable", "number.gated")


@pytest.fixture
async def brand(hass):
    started = []

    async def start(key, **options):
        started.append(await BRANDS[key](hass).start(**options))
        return started[-1]

    yield start
    for inverter in started:
        inverter.mark_loaded(False)


async def form(hass, name):
    menu = "control" if async_find_batteries(hass) else "control_generic"
    return await (await begin(hass, menu)).choose(f"control_{name}")


def taken_by(hass, control):
    data = {"control": control, "sensors": {"state_of_charge": "sensor.another"}}
    MockConfigEntry(domain="meter_veil", data=data).add_to_hass(hass)


@pytest.mark.parametrize("key", BRANDS)
async def test_each_brand_is_found_and_asks_only_what_no_entity_shows(hass, brand, key):
    inverter = await brand(key)
    user = await (await form(hass, "device")).submit()
    if inverter.answers:
        assert (await user.submit()).errors == dict.fromkeys(inverter.answers, "needed")
        await user.submit(**inverter.answers)
    stored = (await user.walk()).result["data"]["control"]
    assert stored == async_find_batteries(hass)[0].config | inverter.answers
    assert stored["profile"] == key
    assert inverter.writes == []


async def test_disabled_entities_are_named_until_they_are_enabled(hass, brand):
    await brand("marstek", enable_all=False)
    user = await (await form(hass, "device")).submit()
    assert user.errors == {"base": "entities_disabled"}
    for entity_id in user.placeholders["subject"].split(", "):
        er.async_get(hass).async_update_entity(entity_id, disabled_by=None)
    assert not (await user.submit()).errors


async def test_what_an_integration_lacks_is_named(hass, brand):
    await brand("teslemetry")
    hass.services.async_remove("teslemetry", "dispatch_battery_power")
    user = await (await form(hass, "device")).submit()
    assert user.errors == {"base": "parts_missing"}
    assert user.placeholders["subject"] == "teslemetry.dispatch_battery_power"


async def test_a_battery_that_vanishes_leads_back_to_the_menu(hass, brand):
    inverter = await brand("goodwe")
    user = await form(hass, "device")
    for key in inverter.entities:
        er.async_get(hass).async_remove(inverter.entity_id(key))
    assert (await user.submit()).step == "control_generic"


@pytest.mark.parametrize(
    ("key", "step"),
    [("victron", "sensors"), ("zendure", "sensors"), ("deye", "reach_coarse")],
)
async def test_the_reach_is_told(hass, brand, key, step):
    inverter = await brand(key)
    if step == "reach_coarse":
        er.async_get(hass).async_remove(inverter.entity_id("time_of_use"))
    assert (await (await form(hass, "device")).submit()).step == step


async def test_an_emulated_meter_needs_no_answers(hass):
    user = await (await form(hass, "meter")).submit()
    assert user.step == "sensors"
    assert (await user.walk()).result["data"]["control"] == {"kind": "meter"}


async def test_a_low_allowance_is_told_and_can_be_raised(hass, brand):
    await brand("goodwe")
    await brand("marstek")
    user = await form(hass, "device")
    marstek = next(
        o["value"] for o in user.field("battery").config["options"] if "Marstek" in o["label"]
    )
    await user.submit(battery=marstek, daily_writes=8)
    assert (user.step, user.placeholders["allowance"]) == ("reach_few_writes", "8")
    await (await user.choose("control")).choose("control_device")
    assert user.suggested["battery"] == marstek
    assert (await user.submit(daily_writes=40)).step == "sensors"
    assert (await user.walk()).result["data"]["control"]["daily_writes"] == 40


@pytest.mark.parametrize(
    ("name", "changes", "place", "error"),
    [
        ("number", {"entity_id": "number.gone"}, "entity_id", "entity_unavailable"),
        ("number", {"entity_id": "number.volts"}, "entity_id", "unsupported_unit"),
        ("number", {"entity_id": "number.amperes"}, "device", "voltage_v_needed"),
        (
            "number",
            {"entity_id": "number.unsigned", "target": "battery"},
            "entity_id",
            "not_signed",
        ),
        ("mode", {"mode_entity_id": "select.lone"}, "mode_entity_id", "too_few_options"),
        ("mode", {"power_entity_id": "number.gone"}, "power_entity_id", "entity_unavailable"),
        ("mode", {"discharge_power_entity_id": "number.share"}, "device", "full_scale_kw_needed"),
        ("actions", {"release": []}, "release", "needed"),
        ("actions", {"idle": [{"nonsense": 1}]}, "idle", "invalid_actions"),
        ("actions", {"take_over": [{"action": "no.such"}]}, "more_actions", "unknown_action"),
        ("actions", {"restore_entity_ids": ["light.hall"]}, "base", "invalid_control"),
    ],
)
async def test_an_error_is_shown_and_can_be_mended(hass, name, changes, place, error):
    usual = {"number": PARTS["control"], "mode": MODE, "actions": ACTIONS}[name]
    user = await form(hass, name)
    assert (await user.submit(**usual | changes)).errors == {place: error}
    assert not (await user.submit(**dict.fromkeys(changes) | usual)).errors


async def test_a_number_in_amperes_is_stored_with_its_voltage(hass):
    typed = {"entity_id": "number.amperes", "voltage_v": 51.2, "release_value": 0}
    user = await begin(hass, control_number=typed)
    assert user.result["data"]["control"] == PARTS["control"] | typed


async def test_a_mode_is_explained_in_the_selects_own_options(hass):
    typed = MODE | {"discharge_power_entity_id": "number.gated", "mode_first": True}
    user = await (await form(hass, "mode")).submit(**typed)
    assert user.field("idle_option").config["options"] == ["Auto", "In", "Out"]
    assert (await user.submit()).errors == dict.fromkeys(OPTIONS, "needed")
    assert (await user.submit(**OPTIONS, idle_option="In")).errors == {"base": "option_repeated"}
    await user.submit(idle_option=None, self_use_option="Auto")
    entry = (await user.walk()).result["result"]
    options = OPTIONS | {"self_use_option": "Auto"}
    assert entry.data["control"] == {"kind": "mode", "volatile": False, **typed, **options}

    user = await (await reconfigure(hass, entry, "control")).choose("control_mode")
    assert (await user.submit()).suggested == options


async def test_actions_are_stored_as_typed_and_inherit_nothing_from_another_form(hass):
    entry = await add_entry(hass, "off")
    user = await (await reconfigure(hass, entry, "control")).choose("control_actions")
    await (await user.submit(**ACTIONS)).walk()
    assert entry.data["control"] == {"kind": "actions", "volatile": False, **ACTIONS}


@pytest.mark.parametrize(("name", "typed"), [("mode", MODE), ("actions", ACTIONS)])
async def test_a_number_is_taken_for_every_form(hass, name, typed):
    taken_by(hass, PARTS["control"])
    assert (await (await form(hass, name)).submit(**typed)).errors == {"base": "battery_taken"}


async def test_a_brands_device_is_taken_for_every_form(hass, brand):
    inverter = await brand("goodwe")
    taken_by(hass, async_find_batteries(hass)[0].config)
    device_id = inverter.devices["inverter"]
    other = er.async_get(hass).async_get_or_create("number", "goodwe", "x", device_id=device_id)
    by_device = [{"action": "input_number.set_value", "target": {"device_id": [device_id]}}]
    for name, typed in (
        ("device", {}),
        ("number", {"entity_id": inverter.entity_id("ems_power_limit")}),
        ("actions", ACTIONS | {"idle": setting(other.entity_id)}),
        ("actions", ACTIONS | {"idle": by_device}),
    ):
        assert (await (await form(hass, name)).submit(**typed)).errors == {"base": "battery_taken"}


async def test_a_brand_is_taken_by_an_entry_with_one_of_its_numbers(hass, brand):
    inverter = await brand("goodwe")
    taken_by(hass, PARTS["control"] | {"entity_id": inverter.entity_id("ems_power_limit")})
    assert (await (await form(hass, "device")).submit()).errors == {"base": "battery_taken"}


async def test_looking_at_another_battery_does_not_take_it(hass):
    taken_by(hass, PARTS["control"])
    look = {"condition": "state", "entity_id": SETPOINT, "state": "0"}
    typed = dict.fromkeys(SEQUENCES, (look, *setting("number.unsigned")))
    user = await (await form(hass, "actions")).submit(**{k: list(v) for k, v in typed.items()})
    assert user.step == "reach_few_writes"
