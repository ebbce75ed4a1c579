"""A plug-in battery that steers the manual's own template to zero."""

import re
from pathlib import Path

import pytest
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import parse_yaml

from custom_components.meter_veil.engine.model.request import Request, RequestKind
from tests.drivers.setups import PLUG_IN

from ..house import GRID
from .test_brands import asking

MANUAL = (Path(__file__).parents[3] / "docs" / "brands.md").read_text()


@pytest.fixture
def every_entity_enabled():
    """The target must work as a new entry has it."""


@pytest.fixture
async def plugged(site):
    (config,) = re.findall(r"(?s)```yaml\n(.*?)```", MANUAL.replace("sensor.grid_power", GRID))
    assert await site.finish(async_setup_component(site.hass, "template", parse_yaml(config)))
    with asking(Request(RequestKind.LEVEL, 0.7)):
        await site.open(PLUG_IN, {})
        await site.run(60)
        assert shown_w(site) == pytest.approx(0, abs=1)
        assert site.load_kw + site.battery_kw == pytest.approx(1.4, abs=0.05)
        yield site


def shown_w(site):
    return float(site.hass.states.get("sensor.battery_meter").state)


async def test_the_target_is_zero_once_the_battery_is_handed_back(plugged):
    await plugged.choose("off")
    assert plugged.sensor("grid_target").state == "0"
    assert shown_w(plugged) == pytest.approx(1400, abs=50)
    await plugged.run(30, 2)
    assert (plugged.status, plugged.battery_kw, plugged.notices) == ("off", -0.5, set())


@pytest.mark.parametrize("end", ["stop", "crash"])
async def test_without_meter_veil_the_template_shows_the_grid(plugged, end):
    await getattr(plugged, end)()
    assert shown_w(plugged) == float(plugged.hass.states.get(GRID).state)


async def test_a_failed_grid_sensor_asks_for_no_change(plugged):
    plugged.silent.add(GRID)
    plugged.show(GRID, "unavailable", "W")
    await plugged.run(60)
    assert (shown_w(plugged), plugged.sensor("grid_target").state) == (0, "0")


async def test_the_check_passes(site):
    site.usual_load_kw = lambda _: 1.0
    await site.open(PLUG_IN, {}, mode="off")
    await site.press_check()
    await site.run(60, 2)
    assert (site.sensor("check_result").state, site.sensor("grid_target").state) == ("passed", "0")


async def test_no_other_control_has_the_sensor(site):
    await site.open("victron", {})
    assert site.entity_id("sensor", "grid_target") is None
