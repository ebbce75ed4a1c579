import { html, LitElement, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import type { Day, TradeOffState } from "../data";
import { define } from "../define";
import { Voice } from "../text/voice";
import "../views/day";
import "../views/headline";
import { pager } from "../views/pager";
import { assertConfig, type Config, configForm, pageVoice, type Tab, TABS } from "./config";
import { Feed } from "./feed";
import { type Hass, localeOf, messageOf, type View } from "./hass";
import { faultTexts, statusChip } from "./status";
import { cardStyles } from "./styles";
import "./page";
import "./tuner";

const SETTINGS = "/config/integrations/integration/meter_veil";

class MeterVeilCard extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  @state() private config: Config = {};
  @state() private tab: Tab = "today";
  @state() private past?: { daysAgo: number; day: Day };
  /** Why the last command failed. */
  @state() private error?: string;
  private books?: string;
  private voice = pageVoice();
  private readonly feed = new Feed(this);

  static override styles = cardStyles;
  static getConfigForm = configForm;
  static getStubConfig = (): Config => ({ view: "today" });

  get entryId(): string | undefined {
    return this.config.entry_id || undefined;
  }

  setConfig(config: Config): void {
    assertConfig(config);
    this.config = config;
    this.tab = config.view ?? "today";
    this.past = undefined;
  }

  getCardSize(): number {
    return 14;
  }

  getGridOptions() {
    return { columns: 12, min_columns: 9 };
  }

  override willUpdate(changed: PropertyValues<this>): void {
    const { view } = this.feed.latest;
    // A past day that was fetched from other books, or before midnight, would be mislabelled.
    const books = view && `${view.entry_id} ${view.mode} ${view.today.start_s}`;
    if (books !== this.books) [this.books, this.past] = [books, undefined];
    const [hass, old] = [this.hass, changed.get("hass")];
    if (!hass || !changed.has("hass")) return;
    // A new voice redraws the charts, which a new theme needs too.
    if (old?.locale !== hass.locale || old.config !== hass.config || old.themes !== hass.themes) {
      this.voice = new Voice(localeOf(hass));
    }
  }

  override render() {
    const { hass, config } = this;
    const { view, preview } = this.feed.latest;
    return html`<ha-card>
      <header>
        <h1>${config.title || (view?.title ?? "Meter Veil")}</h1>
        ${hass && view ? statusChip(hass, view) : nothing}
      </header>
      ${hass && view && preview ? this.content(hass, view, preview) : this.placeholder()}
    </ha-card>`;
  }

  private placeholder() {
    const { voice } = this;
    const { problem } = this.feed.latest;
    if (!problem) {
      return html`<div class="skeleton" role="status" aria-label=${voice.say("loading")}>
        ${[52, 76, 280].map((px) => html`<div style="height: ${px}px"></div>`)}
      </div>`;
    }
    const link = html`<a class="action" href=${SETTINGS}>${voice.say("open_settings")}</a>`;
    return html`<div class="empty" role="status">
      <p>${this.feed.refusal ?? voice.say(problem)}</p>
      ${this.hass?.user?.is_admin && problem !== "not_found" ? link : nothing}
    </div>`;
  }

  private content(hass: Hass, view: View, preview: TradeOffState) {
    const { voice, tab } = this;
    const alerts = [...faultTexts(hass, view, voice), this.error].filter(Boolean);
    const day = html`<meter-veil-day
      .day=${this.past?.day ?? view.today}
      .simulated=${view.headline.simulated}
      .voice=${voice}
    ></meter-veil-day>`;
    const tuner = html`<meter-veil-tuner
      .tradeoff=${preview}
      .policy=${view.policy}
      .budget=${view.headline.budget_per_day}
      .voice=${voice}
      .command=${hass.user?.is_admin ? this.command : undefined}
    ></meter-veil-tuner>`;
    const headline = html`<meter-veil-headline
      .headline=${view.headline}
      .voice=${voice}
    ></meter-veil-headline>`;
    return html`${alerts.map((text) => html`<p class="alert" role="alert">${text}</p>`)}
      ${this.config.hide_headline ? nothing : headline}
      ${view.per_phase ? html`<p class="quiet">${voice.say("per_phase")}</p>` : nothing}
      <nav>${this.tabs()} ${tab === "today" ? this.pager(view) : nothing}</nav>
      <div role="tabpanel" aria-labelledby=${tab}>${tab === "today" ? day : tuner}</div>`;
  }

  private tabs() {
    const tabs = TABS.map(
      (tab) =>
        html`<button
          id=${tab}
          role="tab"
          aria-selected=${tab === this.tab}
          tabindex=${tab === this.tab ? 0 : -1}
          @click=${() => (this.tab = tab)}
        >
          ${this.voice.say(tab)}
        </button>`,
    );
    return html`<div role="tablist" @keydown=${this.switchTab}>${tabs}</div>`;
  }

  private switchTab(event: KeyboardEvent): void {
    if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
    this.tab = this.tab === "today" ? "tradeoff" : "today";
    this.shadowRoot?.getElementById(this.tab)?.focus();
  }

  private pager(view: View) {
    const daysAgo = this.past?.daysAgo ?? 0;
    const noon_s = (this.past?.day ?? view.today).start_s + 12 * 3600;
    // The day is the home's, wherever the viewer is.
    const timeZone = this.hass?.config.time_zone;
    return pager(
      this.voice,
      this.voice.date(noon_s, { weekday: "short", day: "numeric", month: "short", timeZone }),
      daysAgo < view.past_days ? () => void this.turnTo(daysAgo + 1) : null,
      daysAgo ? () => void this.turnTo(daysAgo - 1) : null,
    );
  }

  private async turnTo(daysAgo: number): Promise<void> {
    const day = daysAgo ? await this.call<Day>("day", { days_ago: daysAgo }) : undefined;
    this.past = day && { daysAgo, day };
  }

  private readonly command = (name: string, fields?: object) => void this.call(name, fields);

  private async call<T>(name: string, fields?: object): Promise<T | undefined> {
    const entry_id = this.feed.latest.view?.entry_id;
    this.error = undefined;
    try {
      return await this.hass?.callWS<T>({ type: `meter_veil/${name}`, entry_id, ...fields });
    } catch (error) {
      this.error = messageOf(error) ?? this.voice.say("not_loaded");
      return undefined;
    }
  }
}

declare global {
  interface Window {
    customCards?: { type: string; name: string; description: string; preview: boolean }[];
  }
}

const type = "meter-veil-card";
define(type, MeterVeilCard);
if (!(window.customCards ??= []).some((card) => card.type === type)) {
  const description = pageVoice().say("card_description");
  window.customCards.push({ type, name: "Meter Veil", description, preview: true });
}
