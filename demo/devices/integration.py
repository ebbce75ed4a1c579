"""Sets a brand's own integration up, through its real config flow."""

from collections.abc import Collection, Mapping
from typing import Any

from ..client import Client, until
from ..errors import DemoError
from ..veil import FLOWS, entity_ids


async def add_integration(client: Client, domain: str, answers: Mapping[str, Any]) -> str:
    """Answer a flow of one step, and return the entry's id."""
    step = await client.post(FLOWS, {"handler": domain})
    step = await client.post(f"{FLOWS}/{step['flow_id']}", dict(answers))
    if step["type"] != "create_entry":
        raise DemoError(f"the flow of {domain} stopped: {step.get('errors') or step.get('reason')}")
    return str(step["result"]["entry_id"])


async def live_entity_ids(client: Client, entry_id: str, keys: Collection[str]) -> dict[str, str]:
    """Return an entry's entities by their keys, once those named are all available."""

    async def find() -> dict[str, str] | None:
        found = await entity_ids(client, entry_id)
        states = await client.get("/api/states")
        live = {state["entity_id"] for state in states if state["state"] != "unavailable"}
        return found if all(found.get(key) in live for key in keys) else None

    return await until(find, f"the entities {', '.join(keys)}", pause_s=1)
