import { css, html, LitElement, nothing } from "lit";
import { property } from "lit/decorators.js";
import type { Headline } from "../data";
import { define } from "../define";
import { shared } from "../styles";
import type { Voice } from "../text/voice";
import { observerStyles, observerView } from "./observer";

/** What an observer can tell, then the leakage, and what hiding cost. */
class HeadlineView extends LitElement {
  @property({ attribute: false }) headline!: Headline;
  @property({ attribute: false }) voice!: Voice;

  static override styles = [
    shared,
    observerStyles,
    css`
      :host {
        container-type: inline-size;
      }
      h2 {
        font-size: 24px;
        font-weight: 500;
        line-height: 1.2;
        letter-spacing: -0.01em;
      }
      p {
        margin-top: 4px;
        color: var(--secondary-text-color);
      }
      dl {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: 8px;
        margin-top: 14px;
      }
      dl > div {
        padding: 10px 12px;
        border-radius: 10px;
        background: var(--wash);
      }
      .figure {
        font-size: 18px;
        font-weight: 500;
        line-height: 1.4;
      }
      .figure .quiet {
        font-weight: 400;
        white-space: nowrap;
      }
      .over {
        color: var(--error-color, var(--leak));
        font-weight: 500;
      }
      dl + p,
      details {
        margin-top: 8px;
      }
      summary {
        padding: 4px 0;
        cursor: pointer;
      }
      @container (max-width: 500px) {
        h2 {
          font-size: 21px;
        }
      }
    `,
  ];

  override render() {
    const { voice } = this;
    const { bits, days, simulated, observer } = this.headline;
    const period = days === null ? nothing : voice.say("period_mean", { days: voice.days(days) });
    if (bits === null && !observer?.days) {
      return html`<h2>${voice.say("no_readings")}</h2>
        <p>${voice.say("no_readings_help")}</p>`;
    }
    return html`${observerView(observer, simulated, voice)}
      <dl>${this.leakage()} ${this.cost()}</dl>
      <p class="quiet">${period} ${voice.say("explain_bits")}</p>
      ${this.explanation()}`;
  }

  private figure(value: number | null, format: (value: number) => string) {
    const { voice } = this;
    const unit = voice.say(this.headline.days === null ? "period_today" : "a_day");
    return html`<dd class="figure">
      ${value === null ? voice.say("unknown") : html`${format(value)} <span class="quiet">${unit}</span>`}
    </dd>`;
  }

  private leakage() {
    const { voice } = this;
    const { bits, bare_bits, simulated, settled } = this.headline;
    const bare = bare_bits === null ? nothing : voice.say("bare", { bits: voice.bits(bare_bits) });
    return html`<div>
      <dt class="quiet">${voice.say(simulated ? "simulated_leakage" : "measured")}</dt>
      ${this.figure(bits, (value) => voice.bits(value))}
      <dd class="quiet">${settled ? bare : voice.say("reads_high")}</dd>
    </div>`;
  }

  private cost() {
    const { voice } = this;
    const { extra_cost, budget_per_day, settled } = this.headline;
    // A few hours' cost says nothing of a day's: energy is bought at night and used by day.
    const over = settled && extra_cost !== null && extra_cost >= budget_per_day + 0.005;
    const budget = voice.money(budget_per_day);
    return html`<div>
      <dt class="quiet">${voice.say("extra_cost")}</dt>
      ${this.figure(extra_cost, (value) => voice.money(value))}
      <dd class="quiet ${over ? "over" : ""}">
        ${voice.say(over ? "over_budget" : "of_budget", { budget })}
      </dd>
    </div>`;
  }

  private explanation() {
    const { voice } = this;
    const bound = this.headline.bound_bits_per_day;
    return html`<details class="quiet">
      <summary>${voice.say("explain")}</summary>
      <p>${voice.say("explain_observer")}</p>
      <p>${voice.say("explain_rows")}</p>
      ${bound === null ? nothing : html`<p>${voice.say("explain_bound", { bits: voice.bits(bound) })}</p>`}
    </details>`;
  }
}

define("meter-veil-headline", HeadlineView);
