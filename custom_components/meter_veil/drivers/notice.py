"""The repair notice of a hand-back that is not confirmed. It outlasts the entry and a restart."""

from collections.abc import Mapping

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN

FAILED, ABANDONED = "release_failed", "release_abandoned"


@callback
def async_show_notice(
    hass: HomeAssistant, entry_id: str, name: str, owed: Mapping[str, str], *, is_removed: bool
) -> None:
    """Show the notice, with the value that each entity should have."""
    settings = "\n".join(f"- `{entity_id}`: `{value}`" for entity_id, value in owed.items())
    ir.async_create_issue(
        hass,
        DOMAIN,
        f"{FAILED}_{entry_id}",
        data={"entry_id": entry_id},
        is_fixable=not is_removed,  # without an entry, a restart leaves nothing to run the flow
        is_persistent=True,
        severity=ir.IssueSeverity.ERROR,
        translation_key=ABANDONED if is_removed else FAILED,
        translation_placeholders={"name": name, "settings": settings},
    )


@callback
def async_clear_notice(hass: HomeAssistant, entry_id: str) -> None:
    """Remove the notice."""
    ir.async_delete_issue(hass, DOMAIN, f"{FAILED}_{entry_id}")


@callback
def async_abandoned_entry_ids(hass: HomeAssistant) -> list[str]:
    """Return the entries that were removed before their battery was handed back."""
    return [
        str(issue.data["entry_id"])
        for issue in ir.async_get(hass).issues.values()
        if (issue.domain, issue.translation_key) == (DOMAIN, ABANDONED) and issue.data
    ]
