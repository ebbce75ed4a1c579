import { css, html, LitElement, nothing } from "lit";
import { state } from "lit/decorators.js";
import type { Day, Headline, Policy, TradeOffState } from "../data";
import { define } from "../define";
import { shared } from "../styles";
import { Voice } from "../text/voice";
import { problemText } from "../views/basis";
import "../views/day";
import "../views/headline";
import { pager, pagerStyles } from "../views/pager";
import "../views/tradeoff";

interface Data {
  name: string;
  description: string[];
  policy: Policy;
  capacity_kwh: number;
  power_kw: number;
  learning_days: number;
  is_coarse: boolean;
  headline: Headline;
  days: (Day & { zone: string })[];
  preview: TradeOffState;
}

const data = JSON.parse(document.getElementById("data")?.textContent ?? "") as Data;
const current = { policy: data.policy, budget_per_day: data.headline.budget_per_day };
const { language } = navigator;

/** The page of `meter-veil replay --report`. */
class Report extends LitElement {
  private voice!: Voice;
  /** It opens on the last whole day. */
  @state() private shown = Math.max(
    data.days.findLastIndex((day) => day.closed * day.interval_s >= 23 * 3600),
    0,
  );

  static override styles = [
    shared,
    pagerStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 16px;
        max-width: 860px;
        margin: 24px auto;
      }
      section {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
        padding: 20px;
        border: 1px solid var(--line);
        border-radius: 12px;
        background: var(--paper);
      }
      h1 {
        font-size: 20px;
        font-weight: 500;
        overflow-wrap: anywhere;
      }
      h2 {
        font-size: 16px;
        font-weight: 500;
      }
      header {
        padding: 0 4px;
      }
      .row {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: space-between;
      }
      select {
        padding: 6px;
        border: 0;
        background: var(--paper);
      }
      li {
        list-style: none;
        overflow-wrap: anywhere;
      }
    `,
  ];

  constructor() {
    super();
    const theme = matchMedia("(prefers-color-scheme: dark)");
    theme.addEventListener("change", () => this.requestUpdate());
  }

  /** A new voice redraws the charts, which a new theme needs too. */
  override willUpdate(): void {
    this.voice = new Voice({ language, timeZone: data.days[this.shown]?.zone });
  }

  override render() {
    const { voice } = this;
    const { result, problem } = data.preview;
    const setup = voice.say("report_setup", {
      policy: voice.say(data.policy),
      capacity: voice.number(data.capacity_kwh, 2),
      power: voice.number(data.power_kw, 2),
    });
    const learning = data.learning_days
      ? voice.say("report_learning", { days: voice.days(data.learning_days) })
      : voice.say("report_unsettled");
    const chart = html`<meter-veil-tradeoff
      .result=${result}
      .current=${current}
      .voice=${voice}
    ></meter-veil-tradeoff>`;
    return html`<header>
        <h1>Meter Veil · ${data.name}</h1>
        <p class="quiet">${setup}</p>
      </header>
      <section>
        <meter-veil-headline .headline=${data.headline} .voice=${voice}></meter-veil-headline>
        <p class="quiet">${learning} ${data.is_coarse ? voice.say("report_coarse") : nothing}</p>
      </section>
      <section>
        <div class="row">
          <h2>${voice.say("report_days")}</h2>
          ${this.pager()}
        </div>
        <meter-veil-day
          .day=${data.days[this.shown]}
          .simulated=${true}
          .voice=${voice}
        ></meter-veil-day>
      </section>
      <section>
        <h2>${voice.say("tradeoff")}</h2>
        ${problem ? html`<p>${problemText(problem, voice)}</p>` : chart}
      </section>
      <section>
        <h2>${voice.say("report_file")}</h2>
        <ul class="quiet">
          ${data.description.map((line) => html`<li>${line}</li>`)}
        </ul>
      </section>`;
  }

  private pager() {
    const { voice, shown } = this;
    const options = data.days.map(
      (day, n) =>
        html`<option .selected=${n === shown}>
          ${voice.date(day.start_s, { dateStyle: "medium", timeZone: day.zone })}
        </option>`,
    );
    const pick = (event: Event) => (this.shown = (event.target as HTMLSelectElement).selectedIndex);
    return pager(
      voice,
      html`<select aria-label=${voice.say("go_to_day")} @change=${pick}>
        ${options}
      </select>`,
      shown > 0 ? () => this.shown-- : null,
      shown < data.days.length - 1 ? () => this.shown++ : null,
    );
  }
}

define("meter-veil-report", Report);
