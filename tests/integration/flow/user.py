"""Goes through a flow as the frontend does, and checks that each step has its words."""

import json
from pathlib import Path
from string import Formatter

from homeassistant.data_entry_flow import FlowResultType, section

from custom_components import meter_veil

from ..common import PARTS

TEXT = json.loads((Path(meter_veil.__file__).parent / "translations/en.json").read_text())
USUAL = PARTS | {"control_number": PARTS["control"]}
USUAL_CHOICES = ("control_number", "control_accept", "prices_accept", "start_preview")


def filled(schema, typed):
    """Return a form's suggestions with what was typed over them. None empties a field."""
    values = {
        str(key): filled(field.schema, typed)
        if isinstance(field, section)
        else typed.get(key, (key.description or {}).get("suggested_value"))
        for key, field in schema.schema.items()
    }
    return {key: value for key, value in values.items() if value is not None}


def check_fields(schema, text):
    for key, field in schema.schema.items():
        if isinstance(field, section):
            assert text["sections"][key]["name"]
            check_fields(field.schema, text["sections"][key])
        else:
            assert text["data"][key]
            assert text["data_description"][key]


class User:
    def __init__(self, hass, result, flow="config"):
        self.hass, self.text = hass, TEXT[flow]
        entries = hass.config_entries
        self.manager = entries.flow if flow == "config" else entries.options
        self._see(result)

    @property
    def step(self):
        return self.result.get("step_id")

    @property
    def errors(self):
        return self.result.get("errors") or {}

    @property
    def placeholders(self):
        return self.result["description_placeholders"] or {}

    @property
    def suggested(self):
        flat = {}
        for key, value in filled(self.result["data_schema"], {}).items():
            flat |= value if isinstance(value, dict) else {key: value}
        return flat

    def field(self, key):
        return self.result["data_schema"].schema[key]

    async def submit(self, **typed):
        return await self._send(filled(self.result["data_schema"], typed))

    async def choose(self, option):
        return await self._send({"next_step_id": option})

    async def walk(self, until=None, **changes):
        while self.step not in (until, None):
            if self.result["type"] is FlowResultType.MENU:
                await self.choose(
                    next(c for c in USUAL_CHOICES if c in self.result["menu_options"])
                )
            else:
                await self.submit(**USUAL[self.step] | changes.get(self.step, {}))
            assert not self.errors
        assert self.step == until
        return self

    async def _send(self, answers):
        self._see(await self.manager.async_configure(self.result["flow_id"], answers))
        await self.hass.async_block_till_done(wait_background_tasks=True)
        return self

    def _see(self, result):
        self.result = result
        if self.step:
            if result["type"] is FlowResultType.SHOW_PROGRESS:
                assert self.text["progress"][result["progress_action"]]
                return
            text = self.text["step"][self.step]
            if result["type"] is FlowResultType.MENU:
                assert list(text["menu_options"]) == result["menu_options"]
            else:
                check_fields(result["data_schema"], text)
            for words in (text["description"], *map(self.text["error"].get, self.errors.values())):
                names = {name for _, name, *_ in Formatter().parse(words) if name}
                assert all(self.placeholders[name] for name in names)


async def begin(hass, until=None, **changes):
    result = await hass.config_entries.flow.async_init("meter_veil", context={"source": "user"})
    return await User(hass, result).walk(until, **changes)


async def reconfigure(hass, entry, part):
    context = {"source": "reconfigure", "entry_id": entry.entry_id}
    result = await hass.config_entries.flow.async_init("meter_veil", context=context)
    return await User(hass, result).choose(part)


async def configure(hass, entry, part):
    result = await hass.config_entries.options.async_init(entry.entry_id)
    return await User(hass, result, "options").choose(part)
