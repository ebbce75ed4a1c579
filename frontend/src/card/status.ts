import { html, nothing } from "lit";
import { COLOURS } from "../styles";
import type { Voice } from "../text/voice";
import type { Hass, View } from "./hass";

const WELL = ["hiding", "saving", "previewing"];
const IDLE = ["off", "starting", "paused", "checking", "unknown", "unavailable"];
const FAULT = /_(failed|unavailable|invalid|stale)$|^(error|no_prices|not_following|wrong_sign)$/;
const SENSOR_FAULT = /^.+_(?=unavailable$|invalid$|stale$)/;

/** The status sensor in the user's language. It opens the sensor's dialog. */
export function statusChip(hass: Hass, { status_entity_id: entityId }: View) {
  const entity = hass.states[entityId ?? ""];
  if (!entity) return nothing;
  const open = (event: Event) =>
    event.target?.dispatchEvent(
      new CustomEvent("hass-more-info", { detail: { entityId }, bubbles: true, composed: true }),
    );
  return html`<button
    class="status key round"
    style="--key: ${colourOf(entity.state)}"
    @click=${open}
  >
    ${hass.formatEntityState(entity)}
  </button>`;
}

/** For each fault, the gravest first: its cause and what to do. */
export function faultTexts(hass: Hass, view: View, voice: Voice): string[] {
  const { faulty_entity_id: faulty, error } = view;
  const name = faulty ? (hass.states[faulty]?.attributes.friendly_name ?? faulty) : "?";
  return view.statuses.flatMap((status) => {
    const key = `fix_${status.replace(SENSOR_FAULT, "")}`;
    if (!voice.knows(key)) return [];
    const cause = status === "control_failed" && error ? voice.say("fix_cause", { error }) : "";
    return [`${voice.say(key, { name })} ${cause}`];
  });
}

function colourOf(status: string): string {
  if (WELL.includes(status)) return COLOURS.charge;
  if (IDLE.includes(status)) return "var(--secondary-text-color)";
  return FAULT.test(status) ? COLOURS.leak : COLOURS.load;
}
