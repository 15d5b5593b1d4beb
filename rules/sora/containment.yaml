# Containment. Each printed column is a pair of operational limitations; `none` pads the narrower tables.

- facts: containment
  title: {it: Dati del contenimento, en: Containment data}
  declare:
    adjacent_shelter: {type: flag, key: operation.adjacent_shelter}
    containment_table: {values: [exempt, 1m, 3m_sheltered, 3m, 8m, 20m, 40m], stricter: last, none_is: strictest}
    limits: {values: [A, B, C, D, E]}
    density_under: {type: number, range: density_under > 0, stricter: lower, none_is: loosest}
    assembly_up_to: {type: count, range: assembly_up_to >= 0, stricter: lower, none_is: loosest}
    containment: {values: [low, medium, high, out_of_scope], stricter: last, none_is: strictest, terms: robustness}

- value: assemblies_within
  is: 1000 m
  type: length
  title:
    it: Distanza dal volume operativo entro cui contano gli assembramenti
    en: Distance from the operational volume within which assemblies count
  source: §S.4.8.3, §S.4.8.4
  range: assemblies_within > 0 m
  stricter: higher

- table: containment table
  title: {it: Tabella di contenimento applicabile, en: Containment table that applies}
  source: §S.4.8.3, §S.4.8.4
  reading:
    it: La tabella segue la colonna della classe intrinseca, anche per un valore sul limite, dove l'intestazione ha «<».
    en: The table follows the column of the intrinsic class, even for a value on a bound, where its heading has "<".
  given: [ua_mass, column, adjacent_shelter]
  gives: containment_table
  rows:
    - {ua_mass: ua_mass < 0.25 kg, containment_table: exempt}
    - {ua_mass: ua_mass >= 0.25 kg, column: 1m, adjacent_shelter: yes, containment_table: 1m}
    - {ua_mass: ua_mass >= 0.25 kg, column: 1m, adjacent_shelter: no, containment_table: 3m,
       reading: {it: "La tabella di 1 m presuppone il riparo: senza, vale quella di 3 m senza riparo.",
                 en: "The 1 m table presumes shelter. Without it, the unsheltered 3 m table applies."}}
    - {ua_mass: ua_mass >= 0.25 kg, column: 3m, adjacent_shelter: yes, containment_table: 3m_sheltered}
    - {ua_mass: ua_mass >= 0.25 kg, column: 3m, adjacent_shelter: no, containment_table: 3m}
    - {ua_mass: ua_mass >= 0.25 kg, column: 8m, containment_table: 8m}
    - {ua_mass: ua_mass >= 0.25 kg, column: 20m, containment_table: 20m}
    - {ua_mass: ua_mass >= 0.25 kg, column: 40m, containment_table: 40m}
    - {ua_mass: ua_mass >= 0.25 kg, column: beyond, containment_table: none}
  examples:
    - {ua_mass: 0.249 kg, expect: exempt}
    - {ua_mass: 0.25 kg, column: 1m, adjacent_shelter: yes, expect: 1m}
    - {ua_mass: 9 kg, column: 3m, adjacent_shelter: yes, expect: 3m_sheltered}
    - {ua_mass: 9 kg, column: [1m, 3m], adjacent_shelter: no, expect: 3m}
    - {ua_mass: 90 kg, column: 8m, expect: 8m}
    - {ua_mass: 90 kg, column: 20m, expect: 20m}
    - {ua_mass: 90 kg, column: 40m, expect: 40m}
    - {ua_mass: 90 kg, column: beyond, expect: none}

- table: containment limits
  title: {it: Limitazioni operative di ogni colonna, en: Operational limitations of each column}
  source: §S.4.8.3
  given: [containment_table, limits]
  gives: [density_under, assembly_up_to]
  rows:
    - {containment_table: exempt, density_under: none, assembly_up_to: none}
    - {containment_table: 1m, limits: A, density_under: none, assembly_up_to: none}
    - {containment_table: 1m, limits: B, density_under: none, assembly_up_to: 400000}
    - {containment_table: 1m, limits: [C, D, E], density_under: 50000, assembly_up_to: 39999}
    - {containment_table: 3m_sheltered, limits: A, density_under: none, assembly_up_to: none}
    - {containment_table: 3m_sheltered, limits: B, density_under: none, assembly_up_to: 400000}
    - {containment_table: 3m_sheltered, limits: C, density_under: 50000, assembly_up_to: 39999}
    - {containment_table: 3m_sheltered, limits: [D, E], density_under: 5000, assembly_up_to: 39999}
    - {containment_table: 3m, limits: A, density_under: none, assembly_up_to: none}
    - {containment_table: 3m, limits: B, density_under: 50000, assembly_up_to: 400000}
    - {containment_table: 3m, limits: C, density_under: 5000, assembly_up_to: 39999}
    - {containment_table: 3m, limits: [D, E], density_under: 500, assembly_up_to: 39999}
    - {containment_table: [8m, 20m, 40m], limits: A, density_under: none, assembly_up_to: none}
    - {containment_table: [8m, 20m, 40m], limits: B, density_under: 50000, assembly_up_to: 400000}
    - {containment_table: [8m, 20m, 40m], limits: C, density_under: 5000, assembly_up_to: 39999}
    - {containment_table: [8m, 20m, 40m], limits: D, density_under: 500, assembly_up_to: 39999}
    - {containment_table: [8m, 20m, 40m], limits: E, density_under: 50, assembly_up_to: 39999}
  examples:
    - {containment_table: [exempt, 1m, 3m_sheltered, 3m, 8m], limits: A, expect: [none, none]}
    - {containment_table: [1m, 3m_sheltered], limits: B, expect: [none, 400000]}
    - {containment_table: [3m, 8m], limits: B, expect: [50000, 400000]}
    - {containment_table: [1m, 3m_sheltered], limits: C, expect: [50000, 39999]}
    - {containment_table: [3m, 8m], limits: C, expect: [5000, 39999]}
    - {containment_table: 3m_sheltered, limits: D, expect: [5000, 39999]}
    - {containment_table: [3m, 8m], limits: D, expect: [500, 39999]}
    - {containment_table: 8m, limits: E, expect: [50, 39999]}

- matrix: containment
  title: {it: Robustezza del contenimento, en: Robustness of containment}
  source: §S.4.8.3
  given: [containment_table, sail, limits]
  gives: containment
  grids:
    - for: {containment_table: exempt}
      columns: [A, B, C, D, E]
      rows:
        I:   [low,    none,   none,   none,   none]
        II:  [low,    none,   none,   none,   none]
        III: [low,    none,   none,   none,   none]
        IV:  [low,    none,   none,   none,   none]
        V:   [low,    none,   none,   none,   none]
        VI:  [low,    none,   none,   none,   none]
    - for: {containment_table: 1m}
      columns: [A, B, C, D, E]
      rows:
        I:   [high,   medium, low,    none,   none]
        II:  [high,   medium, low,    none,   none]
        III: [medium, low,    low,    none,   none]
        IV:  [low,    low,    low,    none,   none]
        V:   [low,    low,    low,    none,   none]
        VI:  [low,    low,    low,    none,   none]
    - for: {containment_table: 3m_sheltered}
      columns: [A, B, C, D, E]
      rows:
        I:   [out_of_scope, high,         medium,       low,          none]
        II:  [out_of_scope, high,         medium,       low,          none]
        III: [out_of_scope, medium,       low,          low,          none]
        IV:  [medium,       low,          low,          low,          none]
        V:   [low,          low,          low,          low,          none]
        VI:  [low,          low,          low,          low,          none]
    - for: {containment_table: 3m}
      columns: [A, B, C, D, E]
      rows:
        I:   [out_of_scope, high,         medium,       low,          none]
        II:  [out_of_scope, high,         medium,       low,          none]
        III: [out_of_scope, medium,       low,          low,          none]
        IV:  [medium,       low,          low,          low,          none]
        V:   [low,          low,          low,          low,          none]
        VI:  [low,          low,          low,          low,          none]
    - for: {containment_table: 8m}
      columns: [A, B, C, D, E]
      rows:
        I:   [out_of_scope, out_of_scope, high,         medium,       low]
        II:  [out_of_scope, out_of_scope, high,         medium,       low]
        III: [out_of_scope, out_of_scope, medium,       low,          low]
        IV:  [out_of_scope, medium,       low,          low,          low]
        V:   [medium,       low,          low,          low,          low]
        VI:  [low,          low,          low,          low,          low]
    - for: {containment_table: 20m}
      columns: [A, B, C, D, E]
      rows:
        I:   [out_of_scope, out_of_scope, out_of_scope, high,         medium]
        II:  [out_of_scope, out_of_scope, out_of_scope, high,         medium]
        III: [out_of_scope, out_of_scope, out_of_scope, medium,       low]
        IV:  [out_of_scope, out_of_scope, medium,       low,          low]
        V:   [out_of_scope, medium,       low,          low,          low]
        VI:  [medium,       low,          low,          low,          low]
    - for: {containment_table: 40m}
      columns: [A, B, C, D, E]
      rows:
        I:   [out_of_scope, out_of_scope, out_of_scope, out_of_scope, high]
        II:  [out_of_scope, out_of_scope, out_of_scope, out_of_scope, high]
        III: [out_of_scope, out_of_scope, out_of_scope, out_of_scope, medium]
        IV:  [out_of_scope, out_of_scope, out_of_scope, medium,       low]
        V:   [out_of_scope, out_of_scope, medium,       low,          low]
        VI:  [out_of_scope, medium,       low,          low,          low]
  examples:
    - {containment_table: exempt, sail: [I, II, III, IV, V, VI], limits: A, expect: low}
    - {containment_table: exempt, sail: [I, II, III, IV, V, VI], limits: [B, C, D, E], expect: none}
    - {containment_table: 1m, sail: [I, II], limits: A, expect: high}
    - {containment_table: 1m, sail: [I, II], limits: B, expect: medium}
    - {containment_table: 1m, sail: [I, II], limits: C, expect: low}
    - {containment_table: 1m, sail: [I, II, III, IV, V, VI], limits: [D, E], expect: none}
    - {containment_table: 1m, sail: III, limits: A, expect: medium}
    - {containment_table: 1m, sail: III, limits: [B, C], expect: low}
    - {containment_table: 1m, sail: [IV, V, VI], limits: [A, B, C], expect: low}
    - {containment_table: 3m_sheltered, sail: [I, II, III], limits: A, expect: out_of_scope}
    - {containment_table: 3m_sheltered, sail: [I, II], limits: B, expect: high}
    - {containment_table: 3m_sheltered, sail: [I, II], limits: C, expect: medium}
    - {containment_table: 3m_sheltered, sail: [I, II], limits: D, expect: low}
    - {containment_table: 3m_sheltered, sail: [I, II, III, IV, V, VI], limits: E, expect: none}
    - {containment_table: 3m_sheltered, sail: III, limits: B, expect: medium}
    - {containment_table: 3m_sheltered, sail: III, limits: [C, D], expect: low}
    - {containment_table: 3m_sheltered, sail: IV, limits: A, expect: medium}
    - {containment_table: 3m_sheltered, sail: IV, limits: [B, C, D], expect: low}
    - {containment_table: 3m_sheltered, sail: [V, VI], limits: [A, B, C, D], expect: low}
    - {containment_table: 3m, sail: [I, II, III], limits: A, expect: out_of_scope}
    - {containment_table: 3m, sail: [I, II], limits: B, expect: high}
    - {containment_table: 3m, sail: [I, II], limits: C, expect: medium}
    - {containment_table: 3m, sail: [I, II], limits: D, expect: low}
    - {containment_table: 3m, sail: [I, II, III, IV, V, VI], limits: E, expect: none}
    - {containment_table: 3m, sail: III, limits: B, expect: medium}
    - {containment_table: 3m, sail: III, limits: [C, D], expect: low}
    - {containment_table: 3m, sail: IV, limits: A, expect: medium}
    - {containment_table: 3m, sail: IV, limits: [B, C, D], expect: low}
    - {containment_table: 3m, sail: [V, VI], limits: [A, B, C, D], expect: low}
    - {containment_table: 8m, sail: [I, II, III], limits: [A, B], expect: out_of_scope}
    - {containment_table: 8m, sail: [I, II], limits: C, expect: high}
    - {containment_table: 8m, sail: [I, II], limits: D, expect: medium}
    - {containment_table: 8m, sail: [I, II], limits: E, expect: low}
    - {containment_table: 8m, sail: III, limits: C, expect: medium}
    - {containment_table: 8m, sail: III, limits: [D, E], expect: low}
    - {containment_table: 8m, sail: IV, limits: A, expect: out_of_scope}
    - {containment_table: 8m, sail: IV, limits: B, expect: medium}
    - {containment_table: 8m, sail: IV, limits: [C, D, E], expect: low}
    - {containment_table: 8m, sail: V, limits: A, expect: medium}
    - {containment_table: 8m, sail: V, limits: [B, C, D, E], expect: low}
    - {containment_table: 8m, sail: VI, limits: [A, B, C, D, E], expect: low}
    - {containment_table: 20m, sail: [I, II, III], limits: [A, B, C], expect: out_of_scope}
    - {containment_table: 20m, sail: [I, II], limits: D, expect: high}
    - {containment_table: 20m, sail: [I, II], limits: E, expect: medium}
    - {containment_table: 20m, sail: III, limits: D, expect: medium}
    - {containment_table: 20m, sail: III, limits: E, expect: low}
    - {containment_table: 20m, sail: IV, limits: [A, B], expect: out_of_scope}
    - {containment_table: 20m, sail: IV, limits: C, expect: medium}
    - {containment_table: 20m, sail: IV, limits: [D, E], expect: low}
    - {containment_table: 20m, sail: V, limits: A, expect: out_of_scope}
    - {containment_table: 20m, sail: V, limits: B, expect: medium}
    - {containment_table: 20m, sail: V, limits: [C, D, E], expect: low}
    - {containment_table: 20m, sail: VI, limits: A, expect: medium}
    - {containment_table: 20m, sail: VI, limits: [B, C, D, E], expect: low}
    - {containment_table: 40m, sail: [I, II, III], limits: [A, B, C, D], expect: out_of_scope}
    - {containment_table: 40m, sail: [I, II], limits: E, expect: high}
    - {containment_table: 40m, sail: III, limits: E, expect: medium}
    - {containment_table: 40m, sail: IV, limits: [A, B, C], expect: out_of_scope}
    - {containment_table: 40m, sail: IV, limits: D, expect: medium}
    - {containment_table: 40m, sail: IV, limits: E, expect: low}
    - {containment_table: 40m, sail: V, limits: [A, B], expect: out_of_scope}
    - {containment_table: 40m, sail: V, limits: C, expect: medium}
    - {containment_table: 40m, sail: V, limits: [D, E], expect: low}
    - {containment_table: 40m, sail: VI, limits: A, expect: out_of_scope}
    - {containment_table: 40m, sail: VI, limits: B, expect: medium}
    - {containment_table: 40m, sail: VI, limits: [C, D, E], expect: low}
