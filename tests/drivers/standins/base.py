"""A stand-in inverter behind real entities, so that core's own checks apply to each call."""

import asyncio
import logging
import time
from types import MappingProxyType

from homeassistant.components.button import ButtonEntity
from homeassistant.components.number import NumberEntity
from homeassistant.components.select import SelectEntity
from homeassistant.components.sensor import SensorEntity
from homeassistant.components.switch import SwitchEntity
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry, MockEntityPlatform


class Register(Entity):
    _attr_should_poll = False

    @property
    def available(self):
        return self.inverter.online and self.inverter.offers(self.key)

    @property
    def shown(self):
        return self.inverter.shown[self.key]


class Number(Register, NumberEntity):
    domain = "number"

    @property
    def native_value(self):
        return self.shown

    async def async_set_native_value(self, value):
        await self.inverter.write(**{self.key: value})


class Select(Register, SelectEntity):
    domain = "select"

    @property
    def current_option(self):
        return self.shown

    async def async_select_option(self, option):
        await self.inverter.write(**{self.key: option})


class Switch(Register, SwitchEntity):
    domain = "switch"

    @property
    def is_on(self):
        return self.shown

    async def async_turn_on(self):
        await self.inverter.write(**{self.key: True})

    async def async_turn_off(self):
        await self.inverter.write(**{self.key: False})


class Button(Register, ButtonEntity):
    domain = "button"

    async def async_press(self):
        await self.inverter.write(**{self.key: None})


class Sensor(Register, SensorEntity):
    domain = "sensor"

    @property
    def native_value(self):
        return self.shown


class Inverter:
    """Subclasses declare their registers, and say what power those ask of the battery."""

    platform = "test"
    translated = True  # whether the entities have translation keys
    has_device = True
    rated_w = 5000
    step_w = 1
    follows_after_s = 1.5  # from a change of load to the answer of its own loop; a guess
    rest_w = 0  # the nearest to nothing that it can be told
    rounds_w = 0  # by how much the device may miss a power that its entities take
    answers = MappingProxyType({})  # what the owner must add to the config that is found
    unworn = frozenset()  # in RAM or in Home Assistant, on a device whose other settings wear
    echoes = False  # a write is shown by its own entity, and not by reading the device
    has_timetable = False  # the owner's own settings force it at some times of day
    never_cleared = ()  # registers that no action can put back

    def __init__(self, hass):
        self.hass = hass
        self.values, self.shown, self.entities = {}, {}, {}
        self.writes = []
        self.seen_w = []  # the power after each single write, at the load of the moment
        self.load_w = 0
        self.online = True
        self.lags = False  # the entities wait for poll()
        self.failing, self.hanging, self.swallowing = set(), set(), set()
        self.faking = set()  # shown at once, and never sent
        self.unanswered = set()  # carried out, and the reply is lost
        self.lost_unseen = set()  # the last write was lost in silence, and no entity shows that
        self.until_s = 0.0
        self.declare()

    def add(self, kind, key, value=None, *, enabled=True, device="inverter", **attributes):
        entity = self.entities[key] = kind()
        entity.inverter, entity.key, entity.device = self, key, device
        self.values[key] = self.shown[key] = value
        attributes |= {
            "name": key,
            "unique_id": self.unique_id(key),
            "translation_key": key if self.translated else None,
            "entity_registry_enabled_default": enabled,
        }
        for name, attribute in attributes.items():
            setattr(entity, f"_attr_{name}", attribute)

    def number(self, key, value, low, high, step=1, unit="W", **more):
        self.add(
            Number,
            key,
            value,
            native_min_value=low,
            native_max_value=high,
            native_step=step,
            native_unit_of_measurement=unit,
            **more,
        )

    def select(self, key, value, *others, **more):
        self.add(Select, key, value, options=[value, *others], **more)

    def unique_id(self, key):
        return f"SN1_{key}"

    def offers(self, key):
        return True

    def takes(self, key):
        """Tell whether a register can be written in the present mode."""
        return self.offers(key)

    def differences(self, found):
        """Return the settings that are not as they were found."""
        keys = found.keys() & self.entities.keys() - set(self.never_cleared)
        return {key: self.values[key] for key in keys if self.values[key] != found[key]}

    def register_actions(self):
        pass

    def accept(self, changes):
        self.values |= changes

    async def start(self, enable_all=True):
        hass = self.hass
        self.entry = MockConfigEntry(domain=self.platform)
        self.entry.add_to_hass(hass)
        self.devices = {}
        for entity in self.entities.values():
            await async_setup_component(hass, entity.domain, {})
            if enable_all:
                entity._attr_entity_registry_enabled_default = True
            platform = MockEntityPlatform(
                hass, domain=entity.domain, platform_name=self.platform, logger=logging.getLogger()
            )
            if self.has_device:
                platform.config_entry = self.entry
                identifiers = {(self.platform, f"{self.entry.entry_id}{entity.device}")}
                entity._attr_device_info = dr.DeviceInfo(identifiers=identifiers)
            platform.async_prepare()
            await platform.async_add_entities([entity])
            entry = er.async_get(hass).async_get_entity_id(
                entity.domain, self.platform, self.unique_id(entity.key)
            )
            self.devices[entity.device] = er.async_get(hass).async_get(entry).device_id
        self.register_actions()
        return self

    @property
    def wearing_writes(self):
        return [write for write in self.writes if not write.keys() <= self.unworn]

    def resize(self, power_w):
        """Become a model of this power, whose owner has set no lower limit."""
        self.rated_w = power_w

    def mark_loaded(self, loaded=True):
        state = ConfigEntryState.LOADED if loaded else ConfigEntryState.NOT_LOADED
        self.entry.mock_state(self.hass, state)

    def entity_id(self, key):
        return self.entities[key].entity_id

    async def write(self, **changes):
        self.writes.append(changes)
        if self.hanging & changes.keys():
            await asyncio.Event().wait()
        if not self.online:
            raise OSError("no answer") from ConnectionRefusedError()
        if self.failing & changes.keys():
            raise OSError("no answer")
        self.lost_unseen -= changes.keys()
        self.lost_unseen |= (self.faking | self.swallowing) & changes.keys() - self.entities.keys()
        if self.faking & changes.keys():
            self.echo(changes)
            return
        is_lost = self.swallowing & changes.keys()
        if not is_lost:
            self.accept(changes)
        self.seen_w.append(self.battery_w())
        if self.unanswered & changes.keys():
            raise OSError("no answer")
        if self.echoes and not is_lost:
            self.echo(changes)
        elif not (self.lags or self.echoes):
            self.poll()

    def echo(self, changes):
        for key in changes.keys() & self.entities.keys():
            self.shown[key] = changes[key]
            if self.entities[key].hass:
                self.entities[key].async_write_ha_state()

    def poll(self):
        self.shown = dict(self.values)
        self.show()

    def show(self):
        for entity in self.entities.values():
            if entity.hass:
                entity.async_write_ha_state()

    def set_online(self, online):
        self.online = online
        self.poll()

    def meddle(self, **changes):
        self.values |= changes
        self.poll()

    def set_by_owner(self, key, value):
        """Write a register from the device's own app, with the device's rounding."""
        type(self).accept(self, {key: value})
        self.poll()

    def run_for(self, seconds):
        self.until_s = time.monotonic() + seconds

    @property
    def running(self):
        return time.monotonic() < self.until_s

    def battery_w(self):
        """Charge is positive. Left alone, the battery serves the load."""
        forced_w = self.forced_w(self.values, self.load_w)
        power_w = -self.load_w if forced_w is None else forced_w
        return min(max(power_w, -self.rated_w), self.rated_w)
