"""Walks a flow through the parts of an entry."""

from abc import abstractmethod
from collections.abc import Awaitable, Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any

import probatio
from homeassistant.config_entries import ConfigEntry, ConfigEntryBaseFlow, ConfigFlowResult

from ..const import DOMAIN, Part
from .energy_dashboard import Suggestions
from .form import AnswerError, Answers, Form


class PartsFlow(ConfigEntryBaseFlow):
    """A flow that asks for some parts in turn, and then finishes."""

    entry: ConfigEntry | None = None  # the one being changed
    order: Sequence[str] = ()  # empty when a menu leads to a single part
    dashboard = Suggestions()

    def __init__(self) -> None:
        self.answers: dict[str, Answers] = {}
        self.untried: set[str] = set()  # steps that are shown only if their suggestions fail
        self.shown: set[str] = set()

    @abstractmethod
    async def async_finish(self) -> ConfigFlowResult:
        """Store the answers."""

    def known(self, part: Part) -> Mapping[str, Any]:
        """Return a part as it was answered, or else as it is stored, or else nothing."""
        stored = {**self.entry.data, **self.entry.options} if self.entry else {}
        known: Mapping[str, Any] = {**stored, **self.answers}.get(part, {})
        return known

    def of_other_entries(self, part: Part) -> list[Mapping[str, Any]]:
        """Return a part of the wiring of each other entry, disabled ones included."""
        entries = self.hass.config_entries.async_entries(DOMAIN, include_ignore=False)
        return [other.data[part] for other in entries if other is not self.entry]

    async def async_ask(
        self,
        form: Form,
        user_input: Answers | None,
        suggested: Mapping[str, Any],
        take: Callable[[Answers], Awaitable[ConfigFlowResult]],
    ) -> ConfigFlowResult:
        """Show a form until `take` goes on with its answers without raising `AnswerError`."""
        errors, subject = {}, ""
        answers = None if user_input is None else form.flatten(user_input)
        if form.step_id in self.untried:
            self.untried.remove(form.step_id)
            with suppress(probatio.Invalid):
                answers = form.completed(suggested)
        if answers is not None:
            suggested = dict(answers)
            try:
                form.require(answers)
                return await take(answers)
            except AnswerError as error:
                errors = {form.place_of(key): error.key for key in error.fields}
                subject = error.subject
        schema = self.add_suggested_values_to_schema(form.schema(errors), form.nest(suggested))
        last_steps = () if self.order else (Part.SENSORS, Part.BATTERY, Part.PRIVACY)
        self.shown.add(form.step_id)
        return self.async_show_form(
            step_id=form.step_id,
            data_schema=schema,
            errors=errors,
            # Only errors use the subject, and they are shown as plain text.
            description_placeholders={"subject": subject, **form.placeholders},
            last_step=form.step_id in last_steps,
        )

    async def async_accept(self, part: Part, answers: Answers) -> ConfigFlowResult:
        """Keep a part's answers, and go on."""
        self.answers[part.value] = answers
        for following in self.order:
            if following not in self.answers:
                result: ConfigFlowResult = await getattr(self, f"async_step_{following}")()
                return result
        return await self.async_finish()
