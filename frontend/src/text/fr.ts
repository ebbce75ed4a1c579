// Model-translated, and not yet checked by a native speaker.
import type { Texts } from "./en";

export const fr: Texts = {
  card_description: "Votre journée face à ce qu’a vu le compteur, et le prix de la vie privée.",
  editor_entry_id: "Entrée Meter Veil",
  editor_entry_id_help: "Utile seulement si vous en avez plusieurs.",
  editor_title: "Titre",
  editor_view: "Vue d’ouverture",
  editor_hide_headline: "Masquer le résumé",
  loading: "Chargement…",
  not_set_up: "Meter Veil n’est pas encore configuré.",
  not_found:
    "L’entrée Meter Veil de cette carte n’existe plus. Modifiez la carte pour en choisir une autre.",
  not_loaded:
    "Meter Veil est arrêté : il démarre, est désactivé ou n’a pas pu démarrer. Sa page de paramètres le précise.",
  failed:
    "Meter Veil n’a pas pu calculer les données de cette carte. La cause est dans le journal ; recharger l’intégration peut aider.",
  open_settings: "Ouvrir les paramètres",
  per_phase:
    "Votre compteur compte chaque phase séparément. Sauf si l’onduleur équilibre chaque phase, une grande part de votre consommation reste visible, et ces chiffres peuvent la sous-estimer.",
  fix_unavailable:
    "Le capteur « {name} » n’a pas de valeur. Vérifiez son appareil et son intégration ; Meter Veil reprendra à son retour.",
  fix_invalid:
    "La valeur ou l’unité du capteur « {name} » ne peut pas être juste. Corrigez-le, ou choisissez-en un autre via « Reconfigurer ».",
  fix_stale:
    "Le capteur « {name} » ne se met plus à jour. Vérifiez son intégration. S’il est lent par nature, autorisez un silence plus long via « Reconfigurer ».",
  fix_control_failed:
    "Une commande à la batterie a échoué. Vérifiez sa connexion, et que rien d’autre ne la pilote. Meter Veil continue d’essayer.",
  fix_release_failed:
    "La batterie n’a pas confirmé sa restitution et continue peut-être de se charger ou de se décharger. Remettez-la en mode normal dans l’application de l’onduleur, et vérifiez sa connexion.",
  fix_astray:
    "La puissance de la batterie diffère de sa consigne. Arrêtez tout autre pilotage, ou abaissez ses limites via « Configurer ».",
  fix_not_following:
    "La batterie a ignoré ses commandes. Vérifiez qu’elle accepte le pilotage à distance et que rien d’autre ne la pilote. Meter Veil réessaiera dans l’heure.",
  fix_wrong_sign:
    "Le signe de la commande ou d’un capteur de puissance est inversé. Appuyez sur « Vérifier la batterie » sur la page de l’appareil, puis corrigez-le via « Reconfigurer ».",
  fix_no_prices:
    "Aucun prix n’est connu : rien ne peut être planifié. Vérifiez l’intégration de vos prix, ou saisissez un tarif via « Configurer ».",
  fix_stand_in_prices:
    "Les prix connus s’arrêtent dans moins de six heures ; les suivants sont estimés. Si cela dure, vérifiez leur intégration.",
  fix_forecast_missing:
    "Une prévision choisie ne fournit rien ; le plan suit donc votre historique. Vérifiez son intégration.",
  fix_plan_failed:
    "La planification a échoué ou pris plus d’une minute, et sera refaite. Si cela dure, cherchez la cause dans le journal et signalez-la.",
  fix_error:
    "Meter Veil a rencontré une erreur interne et réessaiera dans une minute. Si cela dure, cherchez la cause dans le journal et signalez-la.",
  fix_allowance_spent:
    "Pour ménager sa mémoire, la batterie ne reçoit plus de commandes avant minuit. Si cela arrive chaque jour et que le fabricant le permet, autorisez-en plus via « Reconfigurer ».",
  fix_budget_out_of_reach:
    "Les erreurs de prévision coûtent à elles seules plus que votre budget. Augmentez-le ; le compromis indique de combien.",
  fix_overdrawn:
    "Les derniers jours ont dépassé votre budget : le masquage est réduit jusqu’au rattrapage. Patientez, ou augmentez le budget.",
  fix_grid_outage:
    "Le réseau est signalé en panne : la batterie alimente la maison. Rien à faire : Meter Veil reprendra à son retour.",
  fix_cause: "Cause : {error}",
  simulated: "Simulé",
  unknown: "inconnu",
  tells_hardly: "Un observateur entraîné voit à peine quand vous êtes actif",
  tells_partly: "Un observateur entraîné voit en partie quand vous êtes actif",
  tells_clearly: "Un observateur entraîné voit nettement quand vous êtes actif",
  would_hardly: "Avec Meter Veil, un observateur entraîné verrait à peine quand vous êtes actif",
  would_partly: "Avec Meter Veil, un observateur entraîné verrait en partie quand vous êtes actif",
  would_clearly: "Avec Meter Veil, un observateur entraîné verrait nettement quand vous êtes actif",
  hardly: "À peine",
  partly: "En partie",
  clearly: "Nettement",
  seen_activity: "Activité vue",
  seen_absence: "Jours d’absence trouvés",
  days_found: "{found} sur {away}",
  few_days_away: "On ne sait pas si les jours d’absence se voient : il y en a eu moins de deux.",
  traces:
    "Chaque gros appareil laisse un ou deux wattheures dans les relevés avant que la batterie ne réagisse.",
  try_mask: "« Masquer les petites traces », dans « Configurer », les recouvre.",
  with_veil: "Avec Meter Veil",
  your_meter: "Votre compteur",
  left_alone: "Batterie livrée à elle-même",
  no_battery: "Sans batterie",
  partly_simulated: "En partie simulé",
  from_registers: "D’après {days} de relevés de votre compteur.",
  from_powers:
    "D’après {days} de vos capteurs de puissance. Les traces les plus fines leur échappent : elles sont simulées.",
  from_simulation:
    "D’après {days} de votre consommation, avec un onduleur qui réagit un instant trop tard.",
  with_ideal: "Un onduleur idéal donnerait {share}.",
  too_early: "Trop tôt pour dire ce que révèle votre compteur",
  cannot_say: "Ce que voit un observateur est inconnu",
  observing: "Calcul de ce que voit un observateur…",
  blind_too_short: "Jours complets de relevés : {done} sur les {needed} nécessaires.",
  at_midnight: "Ils sont comptés à minuit.",
  blind_too_steady:
    "Le test exige des moments avec et sans variation de 1 kW, et ce logement en a trop peu d’une sorte.",
  blind_too_coarse:
    "Le fichier n’est pas assez fin : il faut cinq valeurs par intervalle du compteur.",
  blind_only_powers:
    "Rien n’apparaît dans vos capteurs de puissance, mais les traces les plus fines leur échappent. Ajoutez les capteurs d’énergie du compteur via « Reconfigurer ».",
  blind_failed: "Le test a échoué et sera refait à minuit. La cause est dans le journal.",
  explain: "Ce que signifient ces chiffres",
  explain_observer:
    "L’observateur est un programme qui apprend de votre historique, puis est testé sur des jours qu’il n’a pas vus. « Actif » signifie que la consommation a varié de 1 kW ou plus. À 0 %, les relevés ne lui disent rien de plus que l’heure ; à 100 %, il ne doute jamais. Un meilleur observateur peut en voir davantage.",
  explain_rows:
    "Un jour d’absence est un jour presque sans activité. Les deux comparaisons sont calculées d’après votre consommation ; livrée à elle-même, une batterie ne stocke que le surplus solaire.",
  explain_bits:
    "Un bit est la réponse à une question par oui ou non. La fuite est le maximum que l’on puisse tirer de relevés arrondis à 25 Wh.",
  explain_bound:
    "En théorie, une batterie idéale de cette taille peut limiter la fuite à {bits} par jour. Ce n’est pas une mesure, et cette borne est large si les prix du jour sont nombreux.",
  reads_high: "surestimée la première semaine",
  period_today: "aujourd’hui",
  period_mean: "Moyennes sur {days}.",
  no_readings: "Pas encore de relevés",
  no_readings_help: "Les chiffres apparaissent après le premier intervalle complet du compteur.",
  measured: "Fuite mesurée",
  simulated_leakage: "Fuite simulée",
  bare: "{bits} sans batterie",
  extra_cost: "Surcoût",
  of_budget: "budget de {budget} par jour",
  over_budget: "au-delà du budget de {budget} par jour",
  bits: "{bits} bits",
  a_day: "par jour",
  today: "Aujourd’hui",
  earlier: "Jour précédent",
  later: "Jour suivant",
  load: "Maison",
  meter: "Compteur",
  expected: "Prévu",
  charge: "Batterie",
  price: "Prix du kWh",
  leak: "Fuite",
  now: "maint.",
  day_chart: "Le graphique du jour. Lisez chaque intervalle avec les flèches.",
  day_hint: "Pointez le graphique pour lire un intervalle.",
  no_reading: "Pas de relevé",
  no_leaks: "Aucun intervalle n’est marqué comme fuite.",
  show_all: "Afficher les {count}",
  show_fewer: "Afficher moins",
  open: "Le compteur a été laissé suivre la maison",
  battery_empty: "La batterie était vide",
  battery_full: "La batterie était pleine",
  not_followed: "La charge était trop forte ou trop rapide pour l’onduleur",
  large_load: "Une forte charge, une voiture par exemple, a été laissée au réseau",
  not_steered: "La batterie n’était pas pilotée",
  tradeoff: "Compromis",
  covering: "Blocs",
  adaptive: "Adaptative",
  cheapest: "La moins chère",
  covering_help: "Blocs : le compteur voit des blocs de rien, ou d’une puissance fixe.",
  adaptive_help: "Adaptative : il voit chaque jour à peu près les mêmes paliers.",
  cheapest_help: "« La moins chère » ne fait qu’économiser.",
  axis_bits: "Fuite, bits par jour",
  axis_cost: "Surcoût par jour",
  your_budget: "Votre budget",
  recommended: "Recommandé",
  point: "{policy}, budget de {budget} par jour",
  point_result: "Laisse fuir {bits} par jour, pour {cost} de plus par jour.",
  point_over: "Le budget a été dépassé.",
  knee_help: "Au-delà, dépenser plus apporte peu.",
  none_recommended: "Aucune simulation n’a tenu son budget : aucune n’est recommandée.",
  tradeoff_empty: "Voyez ce que la vie privée coûterait chez vous",
  tradeoff_empty_help:
    "Le calcul du compromis rejoue jusqu’à 28 jours de votre historique avec cinq budgets. Il ne touche pas à la batterie.",
  ask_admin: "Un administrateur peut calculer le compromis et modifier le budget.",
  run: "Calculer le compromis",
  run_again: "Relancer",
  running: "Simulation de votre historique…",
  cancel: "Annuler",
  short_history: "Historique trop court : la charge est connue sur {days}, il faut {needed}.",
  no_prices:
    "Aucun prix n’est connu pour ces jours. Vérifiez la source de vos prix, ou indiquez un tarif.",
  preview_failed: "Le calcul du compromis a échoué. La cause est dans le journal ; réessayez.",
  basis: "Simulé : moyenne sur {days}, après {learning} d’apprentissage.",
  basis_ideal: "L’onduleur est idéal ; un vrai peut laisser fuir davantage.",
  basis_own_control:
    "La batterie simulée a votre type de pilotage, avec votre délai et votre limite d’écritures. Elle ignore les variations de moins de cinq minutes : la vôtre peut laisser fuir davantage.",
  basis_late: "L’onduleur réagit en retard, selon des délais supposés.",
  basis_bare: "Sans batterie : {bits} par jour.",
  basis_unsettled: "L’historique est court : les chiffres ne sont pas stabilisés.",
  basis_coarse:
    "Seules des moyennes horaires sont connues sur {days} : la fuite réelle peut être plus forte.",
  basis_prices: "Les prix sont estimés sur {days}.",
  basis_made: "Calculé le {date}.",
  policy: "Stratégie",
  budget: "Budget quotidien",
  apply: "Appliquer",
  use_this: "Utiliser",
  in_use: "En service",
  report_setup: "Stratégie {policy} · batterie de {capacity} kWh · onduleur de {power} kW",
  report_learning: "Le début ({days}) est exclu des moyennes : le modèle apprend encore.",
  report_unsettled: "Les moyennes incluent les jours où le modèle apprend encore.",
  report_coarse: "Le fichier est moins fin que le compteur : la fuite réelle serait plus forte.",
  report_days: "Jour par jour",
  report_file: "À propos du fichier",
  go_to_day: "Choisir un jour",
};
