"""Finds batteries that have a profile, and their entities, through the entity registry."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from .profile import Call, EntitySpec, Profile
from .profiles import PROFILES


@dataclass(frozen=True)
class Match:
    """A battery that a profile describes."""

    name: str
    config: dict[str, Any]
    disabled: tuple[str, ...]  # entity ids that must be enabled first
    missing: tuple[str, ...]  # keys of entities, and actions, that the integration does not offer

    @property
    def is_ready(self) -> bool:
        """Whether the config can be used as things are."""
        return not self.disabled and not self.missing


@callback
def async_find_batteries(hass: HomeAssistant) -> list[Match]:
    """Return every battery with a profile."""
    entries = list(er.async_get(hass).entities.values())
    matches = []
    for key, profile in PROFILES.items():
        own = [entry for entry in entries if entry.platform in profile.platforms]
        for ending in profile.id_endings:
            anchors = _having(own, _anchor_role(profile), ending)
            matches += [_match(hass, key, anchor, own, ending) for anchor in anchors]
    return matches


def _anchor_role(profile: Profile) -> EntitySpec:
    return next(iter(profile.roles.values()))


def _match(
    hass: HomeAssistant,
    key: str,
    anchor: er.RegistryEntry,
    entries: list[er.RegistryEntry],
    ending: str,
) -> Match:
    profile = PROFILES[key]
    siblings = [entry for entry in entries if entry.config_entry_id == anchor.config_entry_id]
    on_device = [entry for entry in siblings if entry.device_id == anchor.device_id]
    entities, disabled, missing = {}, [], []
    for name, role in profile.roles.items():
        found = _having(on_device, role, ending)
        if role.on_sibling and not found:
            found = _having(siblings, role, ending)
        if len(found) > 1:  # of several batteries, the one whose ids are built like the anchor's
            like = anchor.unique_id.replace(_anchor_role(profile).key, role.key)
            found = [entry for entry in found if entry.unique_id == like]
        if len(found) == 1:
            entities[name] = found[0].id
            if found[0].disabled and not role.optional:
                disabled.append(found[0].entity_id)
        elif role.domain and not role.optional:
            missing.append(role.key)
    config = {
        "kind": "profile",
        "profile": key,
        "device_id": anchor.device_id,
        "config_entry_id": anchor.config_entry_id,
        "entities": entities,
    }
    return Match(profile.name, config, tuple(disabled), (*missing, *_absent_actions(hass, profile)))


def _having(
    entries: Iterable[er.RegistryEntry], role: EntitySpec, ending: str
) -> list[er.RegistryEntry]:
    """Return the entities with a role's key. The end of a unique id is the weaker sign."""
    in_domain = [entry for entry in entries if entry.domain == role.domain]
    tails = tuple(f"{separator}{role.key}{ending}" for separator in "_-")
    return [entry for entry in in_domain if entry.translation_key == role.key] or [
        entry
        for entry in in_domain
        if entry.translation_key is None and f"_{entry.unique_id}".endswith(tails)
    ]


def _absent_actions(hass: HomeAssistant, profile: Profile) -> list[str]:
    steps = (*profile.forcing_steps, *profile.handback_steps)
    actions = {step.action for step in steps if isinstance(step, Call)}
    return sorted(a for a in actions if not hass.services.has_service(*a.split(".")))
