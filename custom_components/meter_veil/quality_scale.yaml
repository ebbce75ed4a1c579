# Our own assessment. Home Assistant grades only the integrations in its core.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: done
    comment: Sensors are followed by events. Prices and forecasts are also read every 15 minutes.
  brands:
    status: done
    comment: The images are local, in brand/.
  common-modules: done
  config-flow: done
  config-flow-test-coverage: done
  dependency-transparency:
    status: done
    comment: The one requirement is numpy.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: There are no conditions.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers:
    status: exempt
    comment: There are no triggers. The one event is in docs/entities.md.
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: The flow reads every sensor, price and control. It writes nothing to the battery.
  test-before-setup:
    status: done
    comment: >-
      An unusable control or a newer store fails the set-up. A missing source entity does not,
      since a battery left forced must still be handed back. The status and a repair notice name it.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable:
    status: done
    comment: >-
      The figures come from the integration's own books. What a faulty source would have told is
      unknown, and simulated entities are unavailable outside Preview.
  integration-owner:
    status: todo
    comment: The manifest names no code owner until the repository has a public address.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: There are no credentials.
  test-coverage:
    status: done
    comment: >-
      scripts/test --cov measures 99% in all. preview/worker.py is tested as a process
      of its own, which is not measured.

  # Gold
  devices: done
  diagnostics: done
  discovery:
    status: exempt
    comment: There is no device of its own. The flow finds known batteries in the entity registry.
  discovery-update-info:
    status: exempt
    comment: There is no network address.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: An entry has exactly one device.
  entity-category: done
  entity-device-class:
    status: done
    comment: Leakage is in bits but is no data size, and the monetary class allows no mean.
  entity-disabled-by-default:
    status: exempt
    comment: No entity follows the samples. They change with an interval, a plan or the status.
  entity-translations:
    status: done
    comment: German, Dutch and French are model-translated, and unchecked by native speakers.
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: exempt
    comment: An entry has exactly one device, which goes with it.

  # Platinum
  async-dependency:
    status: exempt
    comment: numpy does no I/O. Plans are solved in an executor, and previews in a process.
  inject-websession:
    status: exempt
    comment: There are no HTTP requests.
  strict-typing: done
