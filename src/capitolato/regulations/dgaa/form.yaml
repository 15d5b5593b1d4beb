# The labels' translations are in the catalogues. A field is text unless it has `type` or `options`.
# `when` shows it only for some values of other keys. An entry with `fields` is a list, or with `title` a group.
# A key that starts with $ picks between ways of saying something, and is not saved.
# `instead_of` names a hidden key whose absence this field answers for. `plain` replaces advice given in YAML.

- title: Aircraft
  open: yes
  fields:
    - key: aircraft.kind
      label: Kind
      options: {aeroplane: Aeroplane, helicopter: Helicopter, rpas: RPAS}
    - {key: aircraft.designation, label: Designation, example: XT-1}
    - key: aircraft.origin
      label: Origin
      when: {aircraft.kind: &crewed [aeroplane, helicopter]}
      options: {civil: Civil-derived, military: Military}
    - key: aircraft.role
      label: Role
      when: {aircraft.kind: *crewed, aircraft.origin: [military]}
      options:
        transport: Transport
        rescue: Rescue
        reconnaissance: Reconnaissance
        maritime_patrol: Maritime patrol
        tanker: Tanker
        electronic_warfare: Electronic warfare
        combat: Combat
        trainer: Trainer
    - key: aircraft.category
      label: Civil category
      when: {aircraft.kind: [aeroplane], aircraft.origin: [civil]}
      options:
        normal: Normal
        utility: Utility
        acrobatic: Acrobatic
        commuter: Commuter
        large: Large
    - {key: aircraft.mass, label: Maximum mass, example: 7400 kg}
    - {key: aircraft.passengers, label: Passengers, example: 8, when: {aircraft.kind: *crewed}}
    - key: aircraft.wing
      label: Wing
      when: &rpas {aircraft.kind: [rpas]}
      options: {fixed: Fixed, rotary: Rotary}
    - {key: aircraft.engines.count, label: Number of engines, example: 1}
    - key: aircraft.engines.type
      label: Engine type
      options: {piston: Piston, turbine: Turbine}

- title: Fleet
  open: yes
  fields:
    - {key: fleet.size, label: Aircraft | how many, example: 300}
    - {key: fleet.service_life, label: Life of each, example: 12000 h}
    - {key: fleet.catastrophic_conditions, label: Catastrophic conditions, example: 80}
    - {key: fleet.undesirable_1d, label: Of which 1D, example: 0}
    - {key: fleet.k, label: A lower K, example: 1}
    - {key: fleet.no_loss_chance, label: Wanted chance of no loss, example: 50%}

- title: Cover
  fields:
    - {key: document.number, label: Number, example: CT-2026-014}
    - {key: document.date, label: Date, example: 2026-12-20}
    - {key: document.contractor, label: Contractor, wide: yes}
    - {key: document.derivation, label: Annex with the derivation, type: flag}

- title: Use and propulsion
  fields:
    - {key: aircraft.over_water, label: Flight over water, type: flag}
    - {key: aircraft.armed, label: Armed, type: flag}
    - {key: aircraft.air_refuelling, label: Air refuelling, type: flag}
    - {key: aircraft.shipborne, label: Shipborne, type: flag}
    - {key: aircraft.semi_prepared_runways, label: Semi-prepared runways, type: flag}
    - {key: aircraft.engines.propeller, label: Propeller, type: flag}
    - key: aircraft.engines.supply
      label: Choice of engine
      options:
        government_furnished: Government-furnished
        government_selected: Government-selected
        company_selected: Company-selected
    - {key: aircraft.engines.civil_certifiable, label: CS-E and CS-P apply, type: flag}
    - key: aircraft.engines.basis
      label: The engine's basis
      when: {aircraft.engines.civil_certifiable: ["no"]}
    - key: aircraft.engines.propeller_basis
      label: The propeller's basis
      when: {aircraft.engines.civil_certifiable: ["no"], aircraft.engines.propeller: ["yes"]}

- title: Overflown density
  when: *rpas
  fields:
    - {key: aircraft.size, label: Largest dimension, example: 10.5 m}
    - {key: aircraft.fuel, label: Fuel, example: 150 l}
    - {key: aircraft.impact_angle, label: Impact angle, example: 45 deg}
    - {key: aircraft.lethal_area, label: Or the lethal area, example: 700 m2}
    - {key: safety.wanted_density, label: "Wanted density [per km²]", example: 200}

- title: Safety choices
  fields:
    - {key: aircraft.class, label: "Class, where the tables give none", example: S6}
    - {key: safety.cumulative_catastrophic, label: Chosen cumulative limit, example: 5e-7}
    - {key: safety.system_loss, label: Chosen system-loss limit, example: 1e-5, when: *rpas}
    - {key: safety.fail_safe, label: Require fail-safe, type: flag, when: *rpas}
    - {key: safety.undesirable_3c, label: "3C is undesirable", type: flag}
    - {key: safety.flight_time, label: "Average flight, for fault trees", example: 2 h}
    - key: safety.mitigating_factor.value
      label: Mitigating factor
      when: &civil {aircraft.kind: *crewed, aircraft.origin: [civil]}
    - {key: safety.mitigating_factor.justification, label: Its justification, type: prose, when: *civil}
    - key: allocation
      label: Allocation
      fields:
        - {key: system, label: System}
        - {key: share, label: Share, example: 25%}
    - key: exemptions
      label: Exemption
      fields:
        - {key: id, label: The condition's id, example: FC-017}
        - {key: probability, label: Highest probability, example: 5e-6}
        - {key: justification, label: Justification, type: prose}

- title: Software
  fields:
    - {key: software.standard, label: Standard, example: DO-178C}
    - key: software.requirements
      label: Software requirement
      fields:
        - {key: item, label: System}
        - {key: class, label: "Class, 1 to 4"}
        - {key: reason, label: Reason, type: prose}

- title: "Part II: verification"
  fields:
    - key: verification
      label: Prescribed verification
      fields:
        - {key: id, label: ID, example: SAF-010}
        - {key: means, label: Means of compliance}
        - {key: evidence, label: Evidence}
        - {key: milestone, label: Milestone, example: CDR}

- title: "Part I: technical specification"
  fields:
    - {key: specification.omit, label: Paragraphs to leave out, type: words, example: "3.1.2; 3.4", wide: yes}
    - {key: specification.file, label: File of requirements, type: file, hint: "xlsx, ods, CSV, ReqIF"}
    - {key: specification.sheet, label: Its sheet}
    - key: specification.requirements
      label: Requirement of Part I
      fields:
        - &id {key: id, label: ID}
        - {key: paragraph, label: Paragraph, example: 3.1.1.1}
        - &title {key: title, label: Title}
        - &source {key: source, label: Source}
        - &text {key: text, label: Text, type: prose}

- title: "Part III: other provisions"
  fields:
    - {key: provisions.quality_standard, label: Quality standard, example: AQAP-2110}
    - {key: provisions.national_contractor, label: Italian contractor, type: flag}
    - {key: provisions.test_procedure_days, label: Days by which the test procedure comes first, example: 90, wide: yes}
    - {key: provisions.acceptance_testing, label: Acceptance testing, type: prose}
    - {key: provisions.file, label: File of requirements, type: file, hint: "xlsx, ods, CSV, ReqIF"}
    - {key: provisions.sheet, label: Its sheet}
    - {key: provisions.requirements, label: Requirement of Part III, fields: [*id, *title, *source, *text]}
    - key: performance
      label: Performance figure
      fields:
        - *id
        - &name {key: name, label: Name}
        - &base {key: base, label: Base value, example: 500 kt}
        - {key: better, label: Better when, options: {higher: Higher, lower: Lower}}
        - {key: free_tolerance, label: Free tolerance, example: 2%}
        - {key: deductible_tolerance, label: Deductible tolerance, example: 20 kt}
        - {key: deduction, label: Largest deduction, example: 100000 EUR}
        - &measured {key: measured, label: Measured value}
        - {key: conditions, label: Test condition, fields: [*name, *base, *measured]}

- title: A variant's heading
  fields:
    - {key: variant.number, label: The variant's number}
    - {key: variant.date, label: The letter's date, example: 2026-12-20}
    - {key: variant.authority, label: Authorising body}
    - {key: variant.letter, label: The letter's number}
    - {key: variant.description, label: Description, type: prose}
