// Model-translated, and not yet checked by a native speaker.
import type { Texts } from "./en";

export const de: Texts = {
  card_description: "Dein Tag neben dem, was der Smart Meter sah, und was Privatsphäre kostet.",
  editor_entry_id: "Meter-Veil-Eintrag",
  editor_entry_id_help: "Nur nötig, wenn du mehrere hast.",
  editor_title: "Titel",
  editor_view: "Startansicht",
  editor_hide_headline: "Kopfzeile ausblenden",
  loading: "Wird geladen…",
  not_set_up: "Meter Veil ist noch nicht eingerichtet.",
  not_found:
    "Den Meter-Veil-Eintrag dieser Karte gibt es nicht mehr. Bearbeite die Karte und wähle einen anderen.",
  not_loaded:
    "Meter Veil läuft nicht: Es startet, ist deaktiviert oder konnte nicht starten. Die Einstellungsseite nennt den Grund.",
  failed:
    "Meter Veil konnte die Daten dieser Karte nicht berechnen. Die Ursache steht im Protokoll; ein Neuladen der Integration kann helfen.",
  open_settings: "Einstellungen öffnen",
  per_phase:
    "Dein Zähler zählt jede Phase einzeln. Sofern der Wechselrichter nicht jede Phase ausregelt, bleibt ein großer Teil deines Verbrauchs sichtbar, und diese Zahlen können zu niedrig sein.",
  fix_unavailable:
    "Der Sensor „{name}“ hat keinen Wert. Prüfe sein Gerät und seine Integration; Meter Veil macht weiter, sobald er zurück ist.",
  fix_invalid:
    "Wert oder Einheit des Sensors „{name}“ können nicht stimmen. Korrigiere ihn oder wähle unter „Neu konfigurieren“ einen anderen.",
  fix_stale:
    "Der Sensor „{name}“ meldet nichts Neues mehr. Prüfe seine Integration. Meldet er von sich aus selten, erlaube unter „Neu konfigurieren“ eine längere Stille.",
  fix_control_failed:
    "Ein Befehl an die Batterie schlug fehl. Prüfe ihre Verbindung und ob etwas anderes sie steuert. Meter Veil versucht es weiter.",
  fix_release_failed:
    "Die Batterie hat die Rückgabe nicht bestätigt und lädt oder entlädt vielleicht weiter. Stelle sie in der App des Wechselrichters auf Normalbetrieb und prüfe ihre Verbindung.",
  fix_astray:
    "Die Leistung der Batterie weicht vom Befehl ab. Beende alles andere, was sie steuert, oder senke ihre Grenzen unter „Konfigurieren“.",
  fix_not_following:
    "Die Batterie hat ihre Befehle anhaltend ignoriert. Prüfe, ob sie Fernsteuerung erlaubt und nichts anderes sie steuert. Meter Veil versucht es binnen einer Stunde erneut.",
  fix_wrong_sign:
    "Das Vorzeichen der Steuerung oder eines Leistungssensors ist vertauscht. Drücke auf der Geräteseite „Batterie prüfen“ und korrigiere es unter „Neu konfigurieren“.",
  fix_no_prices:
    "Kein Preis ist bekannt, daher lässt sich nichts planen. Prüfe die Integration deiner Preise oder gib unter „Konfigurieren“ einen Tarif ein.",
  fix_stand_in_prices:
    "Die bekannten Preise enden binnen sechs Stunden, spätere sind geschätzt. Hält das an, prüfe ihre Integration.",
  fix_forecast_missing:
    "Eine gewählte Prognose liefert keine Daten, daher folgt der Plan deinem Verlauf. Prüfe ihre Integration.",
  fix_plan_failed:
    "Die Planung schlug fehl oder dauerte über eine Minute und wird wiederholt. Hält das an, suche die Ursache im Protokoll und melde sie.",
  fix_error:
    "Meter Veil hatte einen eigenen Fehler und versucht es in einer Minute erneut. Hält das an, suche die Ursache im Protokoll und melde sie.",
  fix_allowance_spent:
    "Um ihren Speicher zu schonen, erhält die Batterie bis Mitternacht keine Befehle mehr. Geschieht das täglich und gestattet der Hersteller mehr, erlaube sie unter „Neu konfigurieren“.",
  fix_budget_out_of_reach:
    "Schon die Fehler der Prognose kosten mehr als dein Budget. Erhöhe es; die Abwägung zeigt, um wie viel.",
  fix_overdrawn:
    "Die letzten Tage kosteten mehr als dein Budget, daher wird weniger verborgen, bis das ausgeglichen ist. Warte oder erhöhe das Budget.",
  fix_grid_outage:
    "Das Netz ist als ausgefallen gemeldet, daher versorgt die Batterie das Haus. Nichts zu tun: Meter Veil macht weiter, sobald es zurück ist.",
  fix_cause: "Ursache: {error}",
  simulated: "Simuliert",
  unknown: "unbekannt",
  tells_hardly: "Ein geübter Beobachter erkennt kaum, wann du aktiv bist",
  tells_partly: "Ein geübter Beobachter erkennt teilweise, wann du aktiv bist",
  tells_clearly: "Ein geübter Beobachter erkennt deutlich, wann du aktiv bist",
  would_hardly: "Mit Meter Veil könnte ein geübter Beobachter kaum erkennen, wann du aktiv bist",
  would_partly:
    "Mit Meter Veil könnte ein geübter Beobachter teilweise erkennen, wann du aktiv bist",
  would_clearly:
    "Mit Meter Veil könnte ein geübter Beobachter deutlich erkennen, wann du aktiv bist",
  hardly: "Kaum",
  partly: "Teilweise",
  clearly: "Deutlich",
  seen_activity: "Aktivität erkannt",
  seen_absence: "Abwesende Tage erkannt",
  days_found: "{found} von {away}",
  few_days_away: "Ob abwesende Tage auffallen, ist unbekannt: Es gab weniger als zwei.",
  traces:
    "Jedes große Gerät hinterlässt ein, zwei Wattstunden in den Messwerten, bevor die Batterie reagiert.",
  try_mask: "„Kleine Spuren überdecken“ unter „Konfigurieren“ hilft dagegen.",
  with_veil: "Mit Meter Veil",
  your_meter: "Dein Zähler",
  left_alone: "Batterie auf sich gestellt",
  no_battery: "Ohne Batterie",
  partly_simulated: "Teils simuliert",
  from_registers: "Grundlage: {days} eigener Messwerte deines Zählers.",
  from_powers:
    "Grundlage: {days} deiner Leistungssensoren. Ihnen entgehen die feinsten Spuren im Zähler, daher sind diese simuliert.",
  from_simulation:
    "Grundlage: {days} deiner Last, mit einem Wechselrichter, der einen Moment zu spät reagiert.",
  with_ideal: "Ein idealer Wechselrichter käme auf {share}.",
  too_early: "Noch zu früh, um zu sagen, was dein Zähler verrät",
  cannot_say: "Was ein Beobachter erkennt, ist unbekannt",
  observing: "Was ein Beobachter erkennt, wird berechnet…",
  blind_too_short: "Volle Tage mit Messwerten: {done} von {needed} nötigen.",
  at_midnight: "Gezählt wird um Mitternacht.",
  blind_too_steady:
    "Der Test braucht Zeiten mit und ohne Lastsprung von 1 kW, und dieses Haus hat von einer Art zu wenige.",
  blind_too_coarse: "Die Datei ist zu grob: Nötig sind fünf Werte je Intervall des Zählers.",
  blind_only_powers:
    "In deinen Leistungssensoren war nichts zu erkennen, doch ihnen entgehen die feinsten Spuren. Ergänze unter „Neu konfigurieren“ die Energiesensoren des Zählers.",
  blind_failed:
    "Der Test ist fehlgeschlagen und wird um Mitternacht wiederholt. Die Ursache steht im Protokoll.",
  explain: "Was diese Zahlen bedeuten",
  explain_observer:
    "Der Beobachter ist ein Programm, das aus deinem Verlauf lernt und an Tagen geprüft wird, die es nicht gesehen hat. „Aktiv“ heißt, dass sich die Last um 1 kW oder mehr änderte. Bei 0 % sagen ihm die Messwerte nicht mehr als die Uhr, bei 100 % zweifelt es nie. Ein besserer Beobachter kann mehr finden.",
  explain_rows:
    "Als abwesend gilt ein Tag fast ohne Aktivität. Die beiden Vergleiche sind aus deiner Last berechnet; auf sich gestellt speichert eine Batterie nur überschüssigen Solarstrom.",
  explain_bits:
    "Ein Bit ist die Antwort auf eine Ja-Nein-Frage. Die Preisgabe ist das Höchste, was jemand aus auf 25 Wh gerundeten Messwerten erfahren kann.",
  explain_bound:
    "Theoretisch muss eine ideale Batterie dieser Größe höchstens {bits} pro Tag preisgeben. Das ist keine Messung und bei vielen Preisen am Tag grob.",
  reads_high: "in der ersten Woche überhöht",
  period_today: "heute",
  period_mean: "Mittel über {days}.",
  no_readings: "Noch keine Messwerte",
  no_readings_help: "Die Zahlen erscheinen nach dem ersten vollen Intervall des Zählers.",
  measured: "Gemessene Preisgabe",
  simulated_leakage: "Simulierte Preisgabe",
  bare: "{bits} ohne Batterie",
  extra_cost: "Mehrkosten",
  of_budget: "Budget {budget} pro Tag",
  over_budget: "über dem Budget von {budget} pro Tag",
  bits: "{bits} Bit",
  a_day: "pro Tag",
  today: "Heute",
  earlier: "Vorheriger Tag",
  later: "Nächster Tag",
  load: "Haus",
  meter: "Zähler",
  expected: "Erwartet",
  charge: "Batterie",
  price: "Preis pro kWh",
  leak: "Leck",
  now: "jetzt",
  day_chart: "Das Tagesdiagramm. Mit den Pfeiltasten liest du jedes Intervall.",
  day_hint: "Zeige auf das Diagramm, um ein Intervall abzulesen.",
  no_reading: "Kein Messwert",
  no_leaks: "Kein Intervall ist als Leck markiert.",
  show_all: "Alle {count} anzeigen",
  show_fewer: "Weniger anzeigen",
  open: "Der Zähler durfte dem Haus folgen",
  battery_empty: "Die Batterie war leer",
  battery_full: "Die Batterie war voll",
  not_followed: "Die Last war für den Wechselrichter zu groß oder zu schnell",
  large_load: "Ein großer Verbraucher, etwa ein Auto, wurde aus dem Netz versorgt",
  not_steered: "Die Batterie wurde nicht gesteuert",
  tradeoff: "Abwägung",
  covering: "Blöcke",
  adaptive: "Adaptiv",
  cheapest: "Am günstigsten",
  covering_help: "Blöcke: Der Zähler sieht Blöcke von nichts oder von einer festen Leistung.",
  adaptive_help: "Adaptiv: Er sieht jeden Tag fast dieselben flachen Stufen.",
  cheapest_help: "„Am günstigsten“ spart nur Geld.",
  axis_bits: "Preisgabe, Bit pro Tag",
  axis_cost: "Mehrkosten pro Tag",
  your_budget: "Dein Budget",
  recommended: "Empfohlen",
  point: "{policy}, Budget {budget} pro Tag",
  point_result: "Gibt {bits} pro Tag preis, für {cost} mehr pro Tag.",
  point_over: "Das Budget wurde überzogen.",
  knee_help: "Darüber hinaus bringt mehr Geld wenig.",
  none_recommended: "Kein Durchlauf hielt sein Budget ein, daher gibt es keine Empfehlung.",
  tradeoff_empty: "Sieh, was Privatsphäre bei dir kosten würde",
  tradeoff_empty_help:
    "Die Abwägung spielt bis zu 28 Tage deines Verlaufs mit fünf Budgets durch. Die Batterie bleibt unberührt.",
  ask_admin: "Ein Administrator kann die Abwägung starten und das Budget ändern.",
  run: "Abwägung starten",
  run_again: "Neu berechnen",
  running: "Dein Verlauf wird durchgespielt…",
  cancel: "Abbrechen",
  short_history: "Zu wenig Verlauf: Die Last ist für {days} bekannt, nötig sind {needed}.",
  no_prices:
    "Für diese Tage sind keine Preise bekannt. Prüfe die Quelle deiner Preise oder gib einen Tarif an.",
  preview_failed:
    "Die Abwägung ist fehlgeschlagen. Die Ursache steht im Protokoll; versuche es erneut.",
  basis: "Simuliert: Mittel über {days}, davor {learning} Lernzeit.",
  basis_ideal: "Der Wechselrichter ist ideal; ein echter kann mehr preisgeben.",
  basis_own_control:
    "Die simulierte Batterie hat deine Art der Steuerung, mit deiner Verzögerung und Schreibgrenze. Lastwechsel innerhalb von fünf Minuten sieht sie nicht, daher kann deine mehr preisgeben.",
  basis_late: "Der Wechselrichter reagiert verspätet, mit angenommenen Verzögerungen.",
  basis_bare: "Ohne Batterie: {bits} pro Tag.",
  basis_unsettled: "Der Verlauf ist kurz, die Zahlen sind noch nicht stabil.",
  basis_coarse: "Für {days} sind nur Stundenmittel bekannt; die echte Preisgabe kann höher sein.",
  basis_prices: "Für {days} sind die Preise geschätzt.",
  basis_made: "Berechnet am {date}.",
  policy: "Strategie",
  budget: "Tagesbudget",
  apply: "Anwenden",
  use_this: "Übernehmen",
  in_use: "Aktiv",
  report_setup: "Strategie {policy} · Batterie {capacity} kWh · Wechselrichter {power} kW",
  report_learning: "Die ersten {days} fehlen in den Mittelwerten: Das Modell lernt noch.",
  report_unsettled: "Die Mittelwerte enthalten die Tage, an denen das Modell noch lernt.",
  report_coarse: "Die Datei ist gröber als der Zähler; die echte Preisgabe wäre höher.",
  report_days: "Tag für Tag",
  report_file: "Über die Datei",
  go_to_day: "Tag wählen",
};
