# An office's own rules. Keep this file in a folder by itself, then run:
#   capitolato rules check FOLDER
#   capitolato draft programme.yaml --rules FOLDER
# `capitolato rules show` lists the names of the blocks that can be amended.
# `en` may be left out everywhere: the Italian then stands in both languages.

# Tighten: a row takes the ground that it covers, and the built-in rows stand elsewhere.
- table: cumulative limits
  source: Office order 1/2026
  rows:
    - {class: S6, cumulative_limit: 5e-7}
  examples:
    - {class: S6, expect: [5e-7, none]}

- ruleset: requirements
  rules:
    # Add: a new id is a new requirement.
    - id: OFF-010
      group: safety
      source: Office order 1/2026
      when: kind is not rpas and mass >= 2000 kg
      title: {it: Registratore di volo, en: Flight recorder}
      text:
        it: L'aeromobile deve avere un registratore dei dati di volo protetto dagli urti.
        en: The aircraft shall have a crash-protected flight data recorder.
    # Reword: a built-in id changes only the keys given here.
    - id: SAF-120
      text:
        it: La Ditta deve consegnare il System Safety Program Plan entro 60 giorni dalla firma.
        en: The contractor shall deliver the System Safety Program Plan within 60 days of signature.
  examples:
    - {facts: {kind: aeroplane, mass: 7400 kg}, applies: OFF-010}

# The clauses that AER(EP).P-6 prescribes word for word. Until they are here, the Capitolato incorporates
# each by its paragraph and summarises it. Remove the "# " that starts each line of a block below, and paste
# the official text, from your copy of the standard, on the empty line under each "it: >-", indented 10 spaces.

# - ruleset: requirements
#   rules:
#     - id: SAF-030  # Annex C §2.2, fail-safe
#       text:
#         it: >-

#     - id: SW-030  # Annex C §2.7, lowering a software class
#       text:
#         it: >-

# - ruleset: provisions requirements
#   rules:
#     - id: BLD-010  # §3.4.3.2, workmanship
#       text:
#         it: >-

#     - id: BLD-020  # §3.4.3.3, painting
#       text:
#         it: >-

#     - id: BLD-030  # §3.4.3.4, interchangeability
#       text:
#         it: >-

#     - id: BLD-040  # §3.4.3.5, assembly
#       text:
#         it: >-
