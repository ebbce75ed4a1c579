import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import type { Choice, Policy, TradeOffState } from "../data";
import { define } from "../define";
import { shared } from "../styles";
import type { Voice } from "../text/voice";
import { problemText } from "../views/basis";
import "../views/tradeoff";

const POLICIES: Policy[] = ["covering", "adaptive", "cheapest"];

export type Command = (name: string, fields?: object) => void;

/** The trade-off, with its buttons and the choices. Without `command` it only shows. */
class Tuner extends LitElement {
  @property({ attribute: false }) tradeoff!: TradeOffState;
  @property({ attribute: false }) policy!: Policy;
  @property({ attribute: false }) budget!: number;
  @property({ attribute: false }) voice!: Voice;
  @property({ attribute: false }) command?: Command;
  @state() private current!: Choice;

  static override styles = [
    shared,
    css`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
      }
      h3 {
        font-size: 16px;
        font-weight: 500;
      }
      .empty .quiet {
        max-width: 34em;
        font-size: 13px;
      }
      .progress,
      form {
        display: flex;
        flex-wrap: wrap;
        gap: 8px;
        align-items: end;
      }
      form {
        padding-top: 12px;
        border-top: 1px solid var(--line);
      }
      label {
        flex: 1 1 110px;
        display: grid;
        gap: 4px;
      }
      input,
      select {
        width: 100%;
        height: 36px;
        padding: 0 10px;
        border: 1px solid #88888880;
        border-radius: 8px;
        background: var(--paper);
      }
      progress {
        width: 100%;
        height: 8px;
        appearance: none;
        border: 0;
        border-radius: 4px;
        overflow: hidden;
        background: var(--line);
      }
      progress::-webkit-progress-bar {
        background: none;
      }
      progress::-webkit-progress-value {
        background: var(--accent);
      }
      progress::-moz-progress-bar {
        background: var(--accent);
      }
    `,
  ];

  override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("policy") || changed.has("budget")) {
      this.current = { policy: this.policy, budget_per_day: this.budget };
    }
  }

  /** A new choice replaces what was typed. Other updates leave it alone. */
  override updated(changed: PropertyValues<this>): void {
    if (changed.has("policy") || changed.has("budget"))
      this.renderRoot.querySelector("form")?.reset();
  }

  override render() {
    const { voice, command } = this;
    const { result, problem, progress } = this.tradeoff;
    const chart = html`<meter-veil-tradeoff
      .result=${result}
      .current=${this.current}
      .voice=${voice}
      .choose=${command && this.choose}
    ></meter-veil-tradeoff>`;
    return html`${result ? chart : this.invitation()}
    ${problem ? html`<p class="alert" role="alert">${problemText(problem, voice)}</p>` : nothing}
    ${progress === null ? nothing : this.progress(progress)}
    ${command ? this.form() : html`<p class="quiet">${voice.say("ask_admin")}</p>`}`;
  }

  private readonly choose = ({ policy, budget_per_day }: Choice) =>
    this.command?.("choose", { policy, budget_per_day });

  private invitation() {
    return html`<div class="empty">
      <h3>${this.voice.say("tradeoff_empty")}</h3>
      <p class="quiet">${this.voice.say("tradeoff_empty_help")}</p>
      ${this.command && this.tradeoff.progress === null ? this.runButton("run") : nothing}
    </div>`;
  }

  private runButton(text: "run" | "run_again") {
    return html`<button
      type="button"
      class="action ${text === "run" ? "main" : ""}"
      ?disabled=${this.tradeoff.progress !== null}
      @click=${() => this.command?.("preview/start")}
    >
      ${this.voice.say(text)}
    </button>`;
  }

  private progress(share: number) {
    const { voice, command } = this;
    const cancel = html`<button class="action" @click=${() => command?.("preview/cancel")}>
      ${voice.say("cancel")}
    </button>`;
    return html`<div class="progress">
      <label>
        <span class="quiet">${voice.say("running")} ${voice.percent(share)}</span>
        <progress value=${share}></progress>
      </label>
      ${command ? cancel : nothing}
    </div>`;
  }

  private form() {
    const { voice } = this;
    const options = POLICIES.map(
      (name) =>
        html`<option value=${name} ?selected=${name === this.policy}>${voice.say(name)}</option>`,
    );
    return html`<form @submit=${this.submit}>
        <label>
          <span class="quiet">${voice.say("policy")}</span>
          <select name="policy">
            ${options}
          </select>
        </label>
        <label>
          <span class="quiet">${voice.say("budget")}, ${voice.locale.currency}</span>
          <input
            name="budget"
            type="number"
            min="0"
            max="100000"
            step="any"
            required
            value=${this.budget}
          />
        </label>
        <button class="action">${voice.say("apply")}</button>
        ${this.tradeoff.result ? this.runButton("run_again") : nothing}
      </form>
      <p class="quiet">${POLICIES.map((name) => voice.say(`${name}_help`)).join(" ")}</p>`;
  }

  private submit(event: SubmitEvent): void {
    event.preventDefault();
    const fields = new FormData(event.target as HTMLFormElement);
    this.choose({
      policy: fields.get("policy") as Policy,
      budget_per_day: Number(fields.get("budget")),
    });
  }
}

define("meter-veil-tuner", Tuner);
