import { css, html, nothing } from "lit";
import type { Findings, Seen } from "../data";
import type { Voice } from "../text/voice";

// Of the activity seen, in the whole percent that is shown beside the word.
const PARTLY_FROM = 10;
const CLEARLY_FROM = 45;

export const observerStyles = css`
  table {
    width: 100%;
    margin-top: 10px;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 6px 8px 6px 0;
    text-align: start;
    font-weight: 400;
  }
  thead th {
    padding-block: 0 4px;
    vertical-align: bottom;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  tbody tr:first-child > * {
    font-weight: 500;
  }
  td + td,
  th + th {
    padding-inline: 6px 0;
  }
  td {
    white-space: nowrap;
  }
`;

/** What the observer can tell in words, beside the two comparisons; or why that is not known. */
export function observerView(findings: Findings | null, simulated: boolean, voice: Voice) {
  if (!findings) return html`<h2>${voice.say("observing")}</h2>`;
  const { meter, blindness, source, ideal_activity: ideal } = findings;
  if (blindness || meter.activity === null) return blindView(findings, voice);
  const hasDays = meter.days_found !== null;
  const showsTraces = findings.was_steered && wordFor(meter.activity) !== "hardly";
  const row = (name: string, { activity, days_found: found }: Seen) =>
    html`<tr>
      <th scope="row">${name}</th>
      <td>
        ${
          activity === null
            ? voice.say("unknown")
            : html`${voice.say(wordFor(activity))} · ${voice.percent(activity)}`
        }
      </td>
      ${
        found === null
          ? nothing
          : html`<td>${voice.say("days_found", { found, away: findings.days_away ?? 0 })}</td>`
      }
    </tr>`;
  const badge = voice.say(source === "powers" ? "partly_simulated" : "simulated");
  return html`<h2>${voice.say(`${simulated ? "would" : "tells"}_${wordFor(meter.activity)}`)}</h2>
    <p>
      ${source === "registers" ? nothing : html`<span class="badge">${badge}</span>`}
      ${voice.say(`from_${source}`, { days: voice.days(Math.round(findings.days)) })}
      ${ideal === null ? nothing : voice.say("with_ideal", { share: voice.percent(ideal) })}
    </p>
    <table>
      <thead>
        <tr>
          <td></td>
          <th scope="col" class="quiet">${voice.say("seen_activity")}</th>
          ${hasDays ? html`<th scope="col" class="quiet">${voice.say("seen_absence")}</th>` : nothing}
        </tr>
      </thead>
      <tbody>
        ${row(voice.say(simulated ? "with_veil" : "your_meter"), meter)}
        ${row(voice.say("left_alone"), findings.alone)}
        ${row(voice.say("no_battery"), findings.bare)}
      </tbody>
    </table>
    <p class="quiet">
      ${hasDays ? nothing : voice.say("few_days_away")}
      ${showsTraces ? voice.say("traces") : nothing}
      ${showsTraces && findings.could_mask ? voice.say("try_mask") : nothing}
    </p>`;
}

function blindView({ blindness, days, needed_days, is_live }: Findings, voice: Voice) {
  const isEarly = blindness === "too_short";
  return html`<h2>${voice.say(isEarly ? "too_early" : "cannot_say")}</h2>
    <p>
      ${voice.say(`blind_${blindness ?? "failed"}`, { done: Math.floor(days), needed: needed_days })}
      ${isEarly && is_live ? voice.say("at_midnight") : nothing}
    </p>`;
}

function wordFor(activity: number) {
  const percent = Math.round(100 * activity);
  return percent < PARTLY_FROM ? "hardly" : percent < CLEARLY_FROM ? "partly" : "clearly";
}
