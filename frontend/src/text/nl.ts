// Model-translated, and not yet checked by a native speaker.
import type { Texts } from "./en";

export const nl: Texts = {
  card_description: "Je dag naast wat de slimme meter zag, en wat privacy kost.",
  editor_entry_id: "Meter Veil-item",
  editor_entry_id_help: "Alleen nodig als je er meer dan één hebt.",
  editor_title: "Titel",
  editor_view: "Opent met",
  editor_hide_headline: "Kop verbergen",
  loading: "Laden…",
  not_set_up: "Meter Veil is nog niet ingesteld.",
  not_found:
    "Het Meter Veil-item van deze kaart bestaat niet meer. Bewerk de kaart om een ander te kiezen.",
  not_loaded:
    "Meter Veil draait niet: het start, is uitgeschakeld of kon niet starten. De instellingenpagina zegt waarom.",
  failed:
    "Meter Veil kon de gegevens van deze kaart niet berekenen. De oorzaak staat in het logboek; de integratie herladen kan helpen.",
  open_settings: "Instellingen openen",
  per_phase:
    "Je meter telt elke fase apart. Tenzij de omvormer elke fase apart regelt, blijft veel van je verbruik zichtbaar, en deze cijfers kunnen te laag zijn.",
  fix_unavailable:
    "De sensor ‘{name}’ heeft geen waarde. Controleer het apparaat en de integratie; Meter Veil gaat door zodra hij terug is.",
  fix_invalid:
    "De waarde of eenheid van de sensor ‘{name}’ kan niet kloppen. Herstel hem of kies via ‘Herconfigureren’ een andere.",
  fix_stale:
    "De sensor ‘{name}’ wordt niet meer bijgewerkt. Controleer de integratie. Meldt hij van nature zelden, sta dan via ‘Herconfigureren’ een langere stilte toe.",
  fix_control_failed:
    "Een opdracht aan de batterij is mislukt. Controleer de verbinding, en of niets anders haar bestuurt. Meter Veil blijft het proberen.",
  fix_release_failed:
    "De batterij heeft de teruggave niet bevestigd en laadt of ontlaadt misschien door. Zet haar in de app van de omvormer op normaal bedrijf en controleer de verbinding.",
  fix_astray:
    "Het vermogen van de batterij wijkt af van de opdracht. Stop al het andere dat haar bestuurt, of verlaag haar grenzen via ‘Configureren’.",
  fix_not_following:
    "De batterij bleef haar opdrachten negeren. Controleer of ze besturing op afstand toestaat en niets anders haar bestuurt. Meter Veil probeert het binnen een uur opnieuw.",
  fix_wrong_sign:
    "Het teken van de besturing of van een vermogenssensor is omgekeerd. Druk op de apparaatpagina op ‘Batterij controleren’ en herstel het via ‘Herconfigureren’.",
  fix_no_prices:
    "Er is geen prijs bekend, dus er valt niets te plannen. Controleer de integratie van je prijzen, of voer via ‘Configureren’ een tarief in.",
  fix_stand_in_prices:
    "De bekende prijzen eindigen binnen zes uur, dus latere zijn geschat. Blijft dat zo, controleer dan hun integratie.",
  fix_forecast_missing:
    "Een gekozen verwachting geeft geen gegevens, dus het plan volgt je geschiedenis. Controleer die integratie.",
  fix_plan_failed:
    "Het plannen is mislukt of duurde meer dan een minuut, en wordt herhaald. Blijft dat zo, zoek dan de oorzaak in het logboek en meld die.",
  fix_error:
    "Meter Veil had zelf een fout en probeert het over een minuut opnieuw. Blijft dat zo, zoek dan de oorzaak in het logboek en meld die.",
  fix_allowance_spent:
    "Om haar geheugen te sparen krijgt de batterij tot middernacht geen opdrachten meer. Gebeurt dat dagelijks en staat de maker meer toe, verhoog het dan via ‘Herconfigureren’.",
  fix_budget_out_of_reach:
    "De fouten in de verwachting kosten alleen al meer dan je budget. Verhoog het; de afweging toont hoeveel.",
  fix_overdrawn:
    "De laatste dagen kostten meer dan je budget, dus er wordt minder verborgen tot dat is ingehaald. Wacht, of verhoog het budget.",
  fix_grid_outage:
    "Het net is als uitgevallen gemeld, dus de batterij voedt het huis. Je hoeft niets te doen: Meter Veil gaat door zodra het terug is.",
  fix_cause: "Oorzaak: {error}",
  simulated: "Gesimuleerd",
  unknown: "onbekend",
  tells_hardly: "Een getrainde waarnemer ziet nauwelijks wanneer je actief bent",
  tells_partly: "Een getrainde waarnemer ziet deels wanneer je actief bent",
  tells_clearly: "Een getrainde waarnemer ziet duidelijk wanneer je actief bent",
  would_hardly: "Met Meter Veil zou een getrainde waarnemer nauwelijks zien wanneer je actief bent",
  would_partly: "Met Meter Veil zou een getrainde waarnemer deels zien wanneer je actief bent",
  would_clearly: "Met Meter Veil zou een getrainde waarnemer duidelijk zien wanneer je actief bent",
  hardly: "Nauwelijks",
  partly: "Deels",
  clearly: "Duidelijk",
  seen_activity: "Activiteit gezien",
  seen_absence: "Dagen weg gevonden",
  days_found: "{found} van {away}",
  few_days_away: "Of dagen weg opvallen, is onbekend: het waren er minder dan twee.",
  traces:
    "Elk groot apparaat laat een of twee wattuur in de metingen achter voordat de batterij reageert.",
  try_mask: "‘Kleine sporen maskeren’ onder ‘Configureren’ helpt daartegen.",
  with_veil: "Met Meter Veil",
  your_meter: "Je meter",
  left_alone: "Batterij op zichzelf",
  no_battery: "Zonder batterij",
  partly_simulated: "Deels gesimuleerd",
  from_registers: "Uit {days} aan eigen metingen van je meter.",
  from_powers:
    "Uit {days} van je vermogenssensoren. Die missen de fijnste sporen in de meter, dus die zijn gesimuleerd.",
  from_simulation: "Uit {days} van je verbruik, met een omvormer die even te laat reageert.",
  with_ideal: "Een ideale omvormer zou op {share} komen.",
  too_early: "Te vroeg om te zeggen wat je meter verraadt",
  cannot_say: "Wat een waarnemer ziet, is onbekend",
  observing: "Wat een waarnemer ziet, wordt berekend…",
  blind_too_short: "Volle dagen met metingen: {done} van de {needed} die nodig zijn.",
  at_midnight: "Er wordt om middernacht geteld.",
  blind_too_steady:
    "De toets heeft tijden met en zonder een sprong van 1 kW nodig, en dit huis heeft er van één soort te weinig.",
  blind_too_coarse: "Het bestand is te grof: er zijn vijf waarden per interval van de meter nodig.",
  blind_only_powers:
    "In je vermogenssensoren was niets te zien, maar die missen de fijnste sporen. Voeg via ‘Herconfigureren’ de energiesensoren van de meter toe.",
  blind_failed:
    "De toets is mislukt en wordt om middernacht herhaald. De oorzaak staat in het logboek.",
  explain: "Wat deze cijfers betekenen",
  explain_observer:
    "De waarnemer is een programma dat van je eigen geschiedenis leert en wordt getoetst op dagen die het niet heeft gezien. ‘Actief’ betekent dat het verbruik 1 kW of meer veranderde. Bij 0% zeggen de metingen niet meer dan de klok; bij 100% twijfelt het nooit. Een betere waarnemer kan meer vinden.",
  explain_rows:
    "Een dag weg is een dag met bijna geen activiteit. De twee vergelijkingen zijn uit je verbruik berekend; op zichzelf slaat een batterij alleen overtollige zonnestroom op.",
  explain_bits:
    "Een bit is het antwoord op één ja-neevraag. Het lek is het meeste dat iemand uit op 25 Wh afgeronde metingen kan leren.",
  explain_bound:
    "In theorie hoeft een ideale batterij van deze grootte hoogstens {bits} per dag te lekken. Dat is geen meting, en het is ruim bij veel prijzen op een dag.",
  reads_high: "valt de eerste week hoog uit",
  period_today: "vandaag",
  period_mean: "Gemiddeld over {days}.",
  no_readings: "Nog geen metingen",
  no_readings_help: "De cijfers verschijnen na het eerste volledige interval van de meter.",
  measured: "Gemeten lek",
  simulated_leakage: "Gesimuleerd lek",
  bare: "{bits} zonder batterij",
  extra_cost: "Extra kosten",
  of_budget: "budget {budget} per dag",
  over_budget: "boven het budget van {budget} per dag",
  bits: "{bits} bit",
  a_day: "per dag",
  today: "Vandaag",
  earlier: "Vorige dag",
  later: "Volgende dag",
  load: "Huis",
  meter: "Meter",
  expected: "Verwacht",
  charge: "Batterij",
  price: "Prijs per kWh",
  leak: "Lek",
  now: "nu",
  day_chart: "De grafiek van de dag. Lees elk interval met de pijltjestoetsen.",
  day_hint: "Wijs de grafiek aan om een interval af te lezen.",
  no_reading: "Geen meting",
  no_leaks: "Geen interval is als lek gemarkeerd.",
  show_all: "Alle {count} tonen",
  show_fewer: "Minder tonen",
  open: "De meter mocht het huis volgen",
  battery_empty: "De batterij was leeg",
  battery_full: "De batterij was vol",
  not_followed: "Het verbruik was te groot of te snel voor de omvormer",
  large_load: "Een grote verbruiker, zoals een auto, kreeg stroom uit het net",
  not_steered: "De batterij werd niet aangestuurd",
  tradeoff: "Afweging",
  covering: "Blokken",
  adaptive: "Adaptief",
  cheapest: "Goedkoopst",
  covering_help: "Blokken: de meter ziet blokken van niets, of van één vast vermogen.",
  adaptive_help: "Adaptief: hij ziet elke dag vrijwel dezelfde vlakke stappen.",
  cheapest_help: "Goedkoopst bespaart alleen geld.",
  axis_bits: "Lek, bit per dag",
  axis_cost: "Extra kosten per dag",
  your_budget: "Je budget",
  recommended: "Aanbevolen",
  point: "{policy}, budget {budget} per dag",
  point_result: "Lekt {bits} per dag, voor {cost} per dag extra.",
  point_over: "Het budget werd overschreden.",
  knee_help: "Daarboven levert meer geld weinig op.",
  none_recommended: "Geen simulatie bleef binnen het budget, dus er is geen aanbeveling.",
  tradeoff_empty: "Bekijk wat privacy bij jou zou kosten",
  tradeoff_empty_help:
    "De afweging speelt tot 28 dagen van je geschiedenis na met vijf budgetten. De batterij blijft ongemoeid.",
  ask_admin: "Een beheerder kan de afweging starten en het budget wijzigen.",
  run: "Afweging starten",
  run_again: "Opnieuw berekenen",
  running: "Je geschiedenis wordt nagespeeld…",
  cancel: "Annuleren",
  short_history:
    "Te weinig geschiedenis: het verbruik is bekend voor {days}, en er zijn {needed} nodig.",
  no_prices:
    "Voor deze dagen zijn geen prijzen bekend. Controleer de bron van je prijzen, of geef een tarief op.",
  preview_failed: "De afweging is mislukt. De oorzaak staat in het logboek; probeer het opnieuw.",
  basis: "Gesimuleerd: het gemiddelde van {days}, na {learning} leren.",
  basis_ideal: "De omvormer is ideaal; een echte kan meer lekken.",
  basis_own_control:
    "De gesimuleerde batterij heeft jouw soort besturing, met jouw vertraging en schrijflimiet. Ze ziet geen wisselingen binnen vijf minuten, dus de jouwe kan meer lekken.",
  basis_late: "De omvormer reageert laat, met aangenomen vertragingen.",
  basis_bare: "Zonder batterij: {bits} per dag.",
  basis_unsettled: "De geschiedenis is kort, dus de cijfers zijn nog niet stabiel.",
  basis_coarse: "Voor {days} zijn alleen uurgemiddelden bekend, dus het echte lek kan groter zijn.",
  basis_prices: "Voor {days} zijn de prijzen geschat.",
  basis_made: "Berekend op {date}.",
  policy: "Strategie",
  budget: "Dagbudget",
  apply: "Toepassen",
  use_this: "Gebruiken",
  in_use: "In gebruik",
  report_setup: "Strategie {policy} · batterij {capacity} kWh · omvormer {power} kW",
  report_learning: "De eerste {days} tellen niet mee in de gemiddelden: het model leert nog.",
  report_unsettled: "De gemiddelden omvatten de dagen waarop het model nog leert.",
  report_coarse: "Het bestand is grover dan de meter, dus het echte lek zou groter zijn.",
  report_days: "Dag voor dag",
  report_file: "Over het bestand",
  go_to_day: "Kies een dag",
};
