// The little of Home Assistant's frontend that the card uses, and what its commands send.
import type { Day, Headline, Policy, TradeOffState } from "../data";
import type { Locale } from "../text/voice";

export interface EntityState {
  state: string;
  attributes: { friendly_name?: string };
}

export interface Connection {
  subscribeMessage(
    listener: (update: Update) => void,
    message: object,
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
  addEventListener(name: "ready", listener: () => void): void;
  removeEventListener(name: "ready", listener: () => void): void;
}

export interface Hass {
  connection: Connection;
  config: { currency: string; time_zone: string; components: string[] };
  locale: { language: string; number_format: string; time_format: string; time_zone: string };
  themes: object;
  user?: { is_admin: boolean };
  states: Partial<Record<string, EntityState>>;
  callWS<T>(message: object): Promise<T>;
  formatEntityState(state: EntityState): string;
}

export interface View {
  entry_id: string;
  title: string;
  mode: "off" | "preview" | "active";
  policy: Policy;
  status_entity_id: string | null;
  /** The gravest first. */
  statuses: string[];
  faulty_entity_id: string | null;
  per_phase: boolean;
  /** Why the battery takes no commands. */
  error: string | null;
  past_days: number;
  headline: Headline;
  today: Day;
}

export interface Update {
  view?: View;
  preview?: TradeOffState;
  problem?: "not_set_up" | "not_found" | "not_loaded" | "failed";
}

const NUMBER_LOCALES: Partial<Record<string, string>> = {
  comma_decimal: "en-US",
  decimal_comma: "de",
  space_comma: "fr",
  quote_decimal: "de-CH",
  none: "en-US",
  system: navigator.language,
};

/** Returns the settings of the user's profile. */
export function localeOf({ locale, config }: Hass): Locale {
  const system = new Intl.DateTimeFormat(undefined, { hour: "numeric" }).resolvedOptions().hour12;
  return {
    language: locale.language,
    numberLocale: NUMBER_LOCALES[locale.number_format],
    grouping: locale.number_format === "none" ? false : undefined,
    hour12: { 12: true, 24: false, system }[locale.time_format],
    timeZone: locale.time_zone === "server" ? config.time_zone : undefined,
    currency: config.currency,
  };
}

/** Returns the text of whatever a command was rejected with. */
export function messageOf(error: unknown): string | undefined {
  return (error as { message?: string } | null)?.message;
}
