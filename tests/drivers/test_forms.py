"""The generic forms."""

import pytest
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.meter_veil.drivers.driver import Driver
from custom_components.meter_veil.drivers.handback import HandbackState

from .rig import BATTERY, raises
from .standins.custom import GoodWe
from .standins.generic import BatterySim, FroniusModbus, OneNumber


@pytest.mark.parametrize(
    ("unit", "watts", "config", "written"),
    [
        ("W", 1, {}, 1500),
        ("kW", -1000, {"invert": True}, -1.5),
        ("%", 30, {"full_scale_kw": 3}, 50),
        ("A", 50, {"voltage_v": 50}, 30),
    ],
)
async def test_a_number_is_written_in_its_unit_and_sign(rig, unit, watts, config, written):
    inverter = await OneNumber(rig.hass, watts=watts, unit=unit, span=(-2000, 2000, 0.1)).start()
    await rig.attach(inverter, inverter.config(**config))
    await rig.limited(1.5, 1)
    assert inverter.writes == [{"power": written}]


@pytest.mark.parametrize("unit", ["%", "A", "kWh", None])
async def test_a_unit_without_a_scale_is_refused(rig, unit):
    inverter = await OneNumber(rig.hass, unit=unit).start()
    await rig.attach(inverter, inverter.config())
    with raises("unsupported_unit"):
        await rig.limited(1.5, 1)


async def test_a_number_can_have_a_fixed_hand_back_value_and_a_keep_alive(rig):
    inverter = await OneNumber(rig.hass, found=None).start()
    await rig.attach(inverter, inverter.config(release_value=-20, duration_s=60, volatile=True))
    for _ in range(5):
        await rig.limited(1, 1)
        await rig.wait(15)
    await rig.hand_back()
    assert [write["power"] for write in inverter.writes] == [1000, 1000, -20]


async def test_a_fixed_hand_back_value_is_in_watts(rig):
    inverter = await OneNumber(rig.hass, unit="kW", watts=1000, span=(-5, 5, 0.01)).start()
    await rig.attach(inverter, inverter.config(release_value=50))
    await rig.limited(1, 1)
    await rig.hand_back()
    assert inverter.values["power"] == 0.05


MODE_FORMS = {
    "two numbers": (
        BatterySim,
        ("mode", "charge_limit", "discharge_limit"),
        {
            "charge_option": "Force charge",
            "discharge_option": "Force discharge",
            "idle_option": "Pause battery",
            "self_use_option": "Default mode",
        },
    ),
    "one number": (
        GoodWe,
        ("ems_mode", "ems_power_limit"),
        {"charge_option": "charge_battery", "discharge_option": "discharge_battery"},
    ),
    "mode first": (
        FroniusModbus,
        ("mode", "grid_charge_power", "grid_discharge_power"),
        {
            "charge_option": "Charge from Grid",
            "discharge_option": "Discharge to Grid",
            "mode_first": True,
        },
    ),
}


async def mode_form(rig, form, **more):
    device, keys, options = MODE_FORMS[form]
    inverter = await device(rig.hass).start()
    names = ("mode_entity_id", "power_entity_id", "discharge_power_entity_id")
    entities = {name: inverter.entity_id(key) for name, key in zip(names, keys, strict=False)}
    config = {"kind": "mode", "volatile": True} | entities | options | more
    return await rig.attach(inverter, config)


@pytest.mark.parametrize("form", MODE_FORMS)
async def test_a_mode_with_numbers_follows_and_is_restored(rig, form):
    inverter = await mode_form(rig, form)
    for grid_kw, load_kw in [
        (3, 0.6),
        (0.2, 0.6),
        (3, 0.6),
        (0.6, 0.6),
        (0, 0.6),
        (0, 0.3),
        (2, 0.6),
    ]:
        await rig.grid(grid_kw, load_kw)
        await rig.run(10)  # a limit is raised only once the mode has been read back
        await rig.grid(grid_kw, load_kw)
        assert load_kw + rig.battery_kw == pytest.approx(grid_kw)
    await rig.hand_back()
    assert inverter.values == rig.found
    assert min(inverter.seen_w) >= -600


async def test_an_option_that_the_select_lacks_is_named(rig):
    inverter = await mode_form(rig, "two numbers", charge_option="Charge")
    with raises("option_missing"):
        await rig.limited(1, 1)
    assert inverter.values == rig.found


def say(word):
    data = {"word": word, "w": "{{ power_w }}", "kw": "{{ power_kw }}", "s": "{{ duration_s }}"}
    return {"action": "test.say", "data": data}


def sequences(**more):
    names = ("take_over", "charge", "discharge", "idle", "self_use", "release")
    return {"kind": "actions", "volatile": True} | {name: [say(name)] for name in names} | more


async def test_sequences_get_the_power_and_the_duration(rig):
    calls = async_mock_service(rig.hass, "test", "say")
    await rig.attach(await OneNumber(rig.hass).start(), sequences(duration_s=120))
    for power_kw in (1.5, 1.5, -0.4, 0):
        await rig.limited(power_kw, 1)
    await rig.wait(90)
    await rig.limited(0, 1)
    await rig.grid(0, 1)
    await rig.restart()
    assert [(call.data["word"], call.data["w"]) for call in calls] == [
        ("take_over", 0),
        ("charge", 1500),
        ("discharge", 400),
        ("idle", 0),
        ("idle", 0),
        ("self_use", 0),
        ("release", 0),
    ]
    assert calls[2].data == {"word": "discharge", "w": 400, "kw": 0.4, "s": 120}


async def test_a_hand_back_sequence_goes_on_after_a_failure_and_restores_entities(rig):
    calls = async_mock_service(rig.hass, "test", "say")
    await async_setup_component(rig.hass, "input_boolean", {"input_boolean": {"forced": None}})
    force = {"action": "input_boolean.turn_on", "target": {"entity_id": "input_boolean.forced"}}
    config = sequences(
        charge=[{"variables": {"unused": 1}}, force],
        release=[{"action": "test.missing"}, say("release")],
        restore_entity_ids=["input_boolean.forced"],
    )
    await rig.attach(await OneNumber(rig.hass, grid=True).start(), config)
    await rig.limited(1, 1)
    assert rig.hass.states.get("input_boolean.forced").state == "on"
    await rig.hand_back()
    assert rig.driver.handback_state is HandbackState.UNDER_WAY
    assert calls[-1].data["word"] == "release"
    assert rig.hass.states.get("input_boolean.forced").state == "off"
    calls.clear()
    await rig.wait(121)
    assert calls == []
    async_mock_service(rig.hass, "test", "missing")
    await rig.wait(121)
    assert len(calls) == 1
    assert not rig.driver.in_control


async def test_a_sequence_is_not_taken_as_done_while_its_entity_is_away(rig):
    inverter = await OneNumber(rig.hass).start()
    write = {
        "action": "number.set_value",
        "target": {"entity_id": inverter.entity_id("power")},
        "data": {"value": "{{ power_w }}"},
    }
    await rig.attach(inverter, sequences(take_over=[], charge=[write], release=[write]))
    await rig.limited(1, 1)
    inverter.set_online(False)
    await rig.restart()
    inverter.set_online(True)
    assert rig.battery_kw == 1
    await rig.wait(11)
    assert rig.battery_kw == 0


async def test_a_sequence_that_hangs_is_stopped(rig):
    calls = async_mock_service(rig.hass, "test", "say")
    config = sequences(charge=[{"delay": 100}, say("late")])
    await rig.attach(await OneNumber(rig.hass, grid=True).start(), config)
    task, _ = await rig.finish(rig.limited(1, 1))
    with raises("write_timed_out"):
        task.result()
    await rig.wait(200)
    assert [call.data["word"] for call in calls] == ["take_over", "release"]


@pytest.mark.parametrize(
    "config",
    [
        {},
        {"kind": "number", "entity_id": "number.a", "target": "solar"},
        {"kind": "number", "entity_id": "number.a", "target": "grid", "daily_writes": 0},
        {
            "kind": "mode",
            "mode_entity_id": "select.a",
            "power_entity_id": "number.a",
            "charge_option": "on",
            "discharge_option": "on",
        },
        sequences(release=[]),
        sequences(charge=[{"nonsense": 1}]),
        {
            "kind": "profile",
            "profile": "goodwe",
            "entities": {"mode": "select.a"},
            "device_id": None,
            "config_entry_id": None,
        },
    ],
)
async def test_a_bad_config_is_refused(hass, config):
    driver = Driver(hass, "entry", config, BATTERY)
    await driver.async_load()
    with raises("invalid_config"):
        driver.require_usable()
