import { css, html, LitElement } from "lit";
import { property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { define } from "../define";
import type { Config } from "./config";
import type { Hass } from "./hass";

type Card = HTMLElement & { hass?: Hass; setConfig(config: Config): void };

/** A page with the card alone, for links from outside a dashboard. Its path names the entry. */
class MeterVeilPage extends LitElement {
  @property({ attribute: false }) hass?: Hass;
  @property({ attribute: false }) route?: { path: string };
  @property({ attribute: false }) narrow = false;
  private readonly card = document.createElement("meter-veil-card") as Card;

  static override styles = css`
    main {
      max-width: 640px;
      margin: 0 auto;
      padding: 8px;
    }
  `;

  override render() {
    const entry_id = this.route?.path.slice(1) ?? "";
    this.card.hass = this.hass;
    const configured = () => {
      this.card.setConfig({ entry_id });
      return this.card;
    };
    return html`<main>
      <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
      ${guard([entry_id], configured)}
    </main>`;
  }
}

define("meter-veil-page", MeterVeilPage);
