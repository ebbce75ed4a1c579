"""The base of every entity."""

from typing import override

from homeassistant.helpers.device_registry import DeviceEntryType, DeviceInfo
from homeassistant.helpers.entity import EntityDescription
from homeassistant.helpers.update_coordinator import CoordinatorEntity

from .const import CARD_PATH, DOMAIN, NAME
from .coordinator import MeterVeilCoordinator

# What a new entry's device page shows. The card has the other figures, and each can be enabled.
_ENABLED_AT_FIRST = {
    *("mode", "policy", "budget", "check", "check_result", "status", "request"),
    *("leakage_today", "activity_seen", "balance", "writes_today", "grid_target"),
}
# Entity ids are made of names. These were renamed, and keep the ids that automations know.
_LANGUAGES = ("en", "de", "nl", "fr")
_FORMER_NAMES = {
    "request": ("Request", "Anforderung", "Verzoek", "Demande"),
    "simulated_request": (
        "Simulated request",
        "Simulierte Anforderung",
        "Gesimuleerd verzoek",
        "Demande simulée",
    ),
    "bound": (
        "Ideal battery bound",
        "Schranke der idealen Batterie",
        "Grens van de ideale batterij",
        "Borne de la batterie idéale",
    ),
    "cost_mark": ("Cost mark", "Kostenschwelle", "Kostendrempel", "Seuil de coût"),
    "leakage_mark": ("Leakage mark", "Preisgabeschwelle", "Lekdrempel", "Seuil de fuite"),
    "share_history": (
        "History in next diagnostics",
        "Verlauf in der nächsten Diagnose",
        "Geschiedenis in volgende diagnostiek",
        "Historique dans le prochain diagnostic",
    ),
}


class MeterVeilEntity(CoordinatorEntity[MeterVeilCoordinator]):
    """An entity of the entry's one device, translated by its description's key."""

    _attr_has_entity_name = True

    def __init__(self, coordinator: MeterVeilCoordinator, description: EntityDescription) -> None:
        super().__init__(coordinator)
        entry = coordinator.config_entry
        self.entity_description = description
        self._attr_translation_key = description.key
        self._attr_unique_id = f"{entry.entry_id}_{description.key}"
        self._attr_entity_registry_enabled_default = description.key in _ENABLED_AT_FIRST
        self._attr_device_info = DeviceInfo(
            identifiers={(DOMAIN, entry.entry_id)},
            entry_type=DeviceEntryType.SERVICE,
            configuration_url=f"homeassistant://{CARD_PATH}/{entry.entry_id}",
            manufacturer=NAME,
            name=entry.title,
        )

    @property
    @override
    def suggested_object_id(self) -> str | None:
        """The name that the entity id is made of."""
        if (names := _FORMER_NAMES.get(self.entity_description.key)) is None:
            return super().suggested_object_id
        return dict(zip(_LANGUAGES, names, strict=True)).get(self.hass.config.language, names[0])
