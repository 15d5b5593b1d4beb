- regulation: DGAA AER(EP).P-6
  cited_as: AER(EP).P-6
  edition: {it: Emendamento 1 del 19 luglio 2010, en: Amendment 1 of 19 July 2010}
  languages: [it, en]
  includes: [latent, words]
  citation_words:
    Annex: {it: Allegato, en: Annex}
    Table: {it: Tabella, en: Table}
    Tables: {it: Tabelle, en: Tables}
    note: {it: nota, en: note}

- facts: aircraft
  title: {it: "Dati dell'aeromobile", en: Aircraft data}
  declare:
    designation:
      type: text
      key: aircraft.designation
      label: {it: sigla dell'aeromobile, en: aircraft designation}
    kind:
      values: [aeroplane, helicopter, rpas]
      key: aircraft.kind
      terms: kinds
      label: {it: tipo di aeromobile, en: kind of aircraft}
    origin:
      values: [civil, military]
      key: aircraft.origin
      label: {it: origine civile o militare, en: civil or military origin}
    role:
      values: [transport, rescue, reconnaissance, maritime_patrol, tanker, electronic_warfare, combat, trainer, other]
      key: aircraft.role
      label: {it: ruolo, en: role}
    category:
      values: [normal, utility, acrobatic, commuter, large]
      key: aircraft.category
      label: {it: categoria civile, en: civil category}
    mass:
      type: mass
      range: mass > 0 kg
      key: aircraft.mass
      label: {it: massa, en: mass}
    passengers:
      type: count
      range: passengers >= 0
      key: aircraft.passengers
      label: {it: numero dei passeggeri, en: number of passengers}
    over_water:
      type: flag
      key: aircraft.over_water
      label: {it: impiego sull'acqua, en: operation over water}
    engines:
      type: count
      range: engines >= 0
      key: aircraft.engines.count
      label: {it: numero dei motori, en: number of engines}
    engine_type:
      values: [piston, turbine, other]
      key: aircraft.engines.type
      label: {it: tipo di motore, en: type of engine}
    propeller:
      type: flag
      key: aircraft.engines.propeller
      label: {it: presenza dell'elica, en: whether there is a propeller}
    engine_supply:
      values: [government_furnished, government_selected, company_selected]
      key: aircraft.engines.supply
      label: {it: modalità di fornitura del motore, en: how the engine is supplied}
    civil_certifiable:
      type: flag
      key: aircraft.engines.civil_certifiable
      label: {it: certificabilità civile del motore, en: whether a civil authority can certify the engine}
    engine_basis:
      type: text
      key: aircraft.engines.basis
      label: {it: base di aeronavigabilità del motore, en: airworthiness basis of the engine}
    propeller_basis:
      type: text
      key: aircraft.engines.propeller_basis
      label: {it: base di aeronavigabilità dell'elica, en: airworthiness basis of the propeller}
    class: {values: [S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11, mini, micro], key: aircraft.class}
    crewed: {type: flag}

- facts: limits
  title: {it: "Dati dei limiti e dell'accettazione del rischio", en: Data on limits and risk acceptance}
  declare:
    cumulative_limit: {type: probability, range: 0 < cumulative_limit <= 1, stricter: lower}
    highest_choice: {type: probability, range: 0 < highest_choice <= 1, stricter: lower, none_is: strictest}
    system_loss_limit:
      type: probability
      range: 0 < system_loss_limit <= 1
      stricter: lower
      none_is: loosest
      label: {it: limite di perdita del sistema, en: system-loss limit}
    may_mitigate: {type: flag, stricter: lower}
    formula: {values: [k_is_1, k_with_1d, undefined], stricter: first}
    p: {type: probability, range: 0 <= p <= 1, key: probability}
    level: {values: [A, B, C, D, E], stricter: first, key: probability}
    severity: {values: [1, 2, 3, 4], stricter: first}
    decision:
      values: [unacceptable, undesirable, review, acceptable]
      stricter: first
      key: probability
      terms: decisions
    authority: {values: [technical_director, programme_technical_manager], stricter: first, terms: authorities}
    software_class: {values: [1, 2, 3, 4], stricter: first}

- facts: programme
  title: {it: Dati del programma, en: Programme data}
  declare:
    fail_safe_requested: {type: flag, key: safety.fail_safe}
    fail_safe:
      type: flag
      stricter: higher
      key: aircraft.mass
      label: {it: applicabilità del fail-safe, en: whether fail-safe applies}
    mitigated: {type: flag}
    mitigating_factor:
      type: number
      label: {it: fattore mitigante, en: mitigating factor}
    mitigation_justification:
      type: text
      label: {it: motivazione del fattore mitigante, en: grounds for the mitigating factor}
    software_standard:
      type: text
      key: software.standard
      label: {it: norma per il software, en: software standard}
    software_standard_stated: {type: flag}
    bands: {type: text}
    unacceptable_cells: {type: text}
    undesirable_cells: {type: text}
    review_cells: {type: text}
    acceptable_cells: {type: text}
    acceptors: {type: text}
    allows_1d: {type: flag}

# One exemption, allocation or added software requirement of the programme.
- facts: programme item
  title: {it: "Dati di deroghe, allocazioni e software", en: "Data on exemptions, allocations and software"}
  declare:
    item: {values: [exemption, allocation, software]}
    name: {type: text}
    limit: {type: probability}
    share: {type: share}
    reason: {type: text}

# One row of a contractor's table.
- facts: failure condition
  title: {it: Dati di una condizione di guasto, en: Data on a failure condition}
  declare:
    system: {type: text, key: system}
    evidence: {values: [value, bound, level, missing, eliminated]}
    zero: {type: flag}
    justified: {type: flag, key: justification}
    justification_column: {type: flag}
    single_failure: {type: flag, key: single_failure}
    system_loss: {type: flag, key: system_loss}
    software: {type: flag, key: software}
    exemption: {values: [absent, within, exceeded], key: probability}

# A sum of probabilities: at least `lowest` and at most `highest`.
- facts: sum
  title: {it: Dati delle probabilità cumulative, en: Data on cumulative probabilities}
  declare:
    sum: {values: [catastrophic, system_loss, allocation]}
    lowest: {type: probability}
    highest: {type: probability}

# A contractor's table as a whole.
- facts: table
  title: {it: "Dati dell'insieme delle condizioni di guasto", en: Data on the failure conditions as a whole}
  declare:
    conditions: {type: count}
    catastrophic_conditions: {type: count}
    conditions_1d: {type: count}
    share_1d: {type: share}
    highest_share_1d: {type: share}
    single_failure_column: {type: flag}
    unused_exemptions: {type: count}
    unallocated: {type: count}
    reserve: {type: share}
    expected_catastrophic: {type: count, key: fleet.catastrophic_conditions}
    share_of_expected: {type: share}
    strict: {type: flag}
    undesirable_conditions: {type: count}
    same_justification: {type: count}
    objectives_as_evidence: {type: count}

- terms: kinds
  title: {it: Tipi di aeromobile, en: Kinds of aircraft}
  source: Annex C §3.1
  items:
    aeroplane: {it: aeroplano, en: aeroplane}
    helicopter: {it: elicottero, en: helicopter}
    rpas: {it: aeromobile a pilotaggio remoto (APR), en: remotely piloted aircraft (RPAS)}
