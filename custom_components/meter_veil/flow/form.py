"""A form whose rarer fields are folded into sections, while its answers stay flat."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

import probatio
from homeassistant.data_entry_flow import section

type Answers = dict[str, Any]
type Fields = Mapping[probatio.Marker, Any]


class AnswerError(Exception):
    """Some fields, or with none the whole form, cannot be accepted. The key is translated."""

    def __init__(self, key: str, *fields: str, subject: str = "") -> None:
        super().__init__(key)
        self.key = key
        self.fields = fields or ("base",)
        self.subject = subject


@dataclass(frozen=True)
class Form:
    """The fields of one step."""

    step_id: str
    fields: Fields
    sections: Mapping[str, Fields] = field(default_factory=dict)
    # The frontend fills a required number with its minimum and a required list with its first
    # option, which a user can click past. Such fields are optional in the schema, and named here.
    needed: Collection[str] = ()
    opened: Collection[str] = ()
    placeholders: Mapping[str, str] = field(default_factory=dict)

    @property
    def all_fields(self) -> list[tuple[probatio.Marker, Any]]:
        """Every field, folded or not."""
        return [each for part in (self.fields, *self.sections.values()) for each in part.items()]

    def completed(self, given: Mapping[str, Any]) -> Answers:
        """Return what submitting these values would answer, or raise `probatio.Invalid`."""
        own = {str(key) for key, _ in self.all_fields}
        schema = probatio.Schema(dict(self.all_fields))
        answers = schema({str(key): value for key, value in given.items() if key in own})
        return {key: value for key, value in answers.items() if value not in ("", [])}

    def schema(self, error_places: Collection[str]) -> probatio.Schema:
        """Return the schema, with any section open that holds an error."""
        opened = {*self.opened, *error_places}
        sections = {
            probatio.Optional(name): section(
                probatio.Schema(dict(fields)), {"collapsed": name not in opened}
            )
            for name, fields in self.sections.items()
        }
        return probatio.Schema({**self.fields, **sections})

    def nest(self, answers: Mapping[str, Any]) -> Answers:
        """Return flat answers as the schema takes suggestions: each section finds its own."""
        return {**answers, **dict.fromkeys(self.sections, answers)}

    def flatten(self, user_input: Answers) -> Answers:
        """Return what was filled in, with the defaults of any section that was left out."""
        answers = {key: value for key, value in user_input.items() if key not in self.sections}
        for name, fields in self.sections.items():
            answers |= probatio.Schema(dict(fields))(user_input.get(name, {}))
        return {key: value for key, value in answers.items() if value not in ("", [])}

    def require(self, answers: Answers) -> None:
        """Refuse answers that leave a needed field empty."""
        if empty := [key for key in self.needed if key not in answers]:
            raise AnswerError("needed", *empty)

    def place_of(self, key: str) -> str:
        """Return where a field's error goes: errors are keyed by the form's top-level names."""
        return next((name for name, fields in self.sections.items() if key in fields), key)
