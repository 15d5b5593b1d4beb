# The air risk classes, the range of sight and the tactical mitigation.

- facts: air risk
  title: {it: Dati del rischio in aria, en: Air risk data}
  declare:
    layer: {values: [low, high, above_fl600]}
    atypical: {type: flag, key: airspace.atypical}
    airport: {values: [no_airport, e_f_g, b_c_d], key: airspace.airport}
    managed: {type: flag}
    urban: {type: flag, key: airspace.urban}
    in_sight: {type: flag, key: operation.sight}
    initial_arc: {values: [a, b, c, d], stricter: last}
    supported_arc: {values: [a, b, c, d], stricter: last}
    tmpr: {values: [not_required, low, medium, high], stricter: last, terms: robustness}
    sight_range: {type: length}

- bands: layer of the airspace
  title: {it: Fascia di altezza dello spazio aereo, en: Band of height of the airspace}
  source: §S.4.4.3
  reading:
    it: Conta la sommità del volume di contingenza, dal suolo anche per FL600. A 500 ft esatti vale la fascia più alta.
    en: The top of the contingency volume counts, above the ground even for FL600. Exactly 500 ft takes the higher band.
  given: volume_height
  gives: layer
  rows:
    - {low: volume_height < 500 ft, high: 500 ft <= volume_height <= 60000 ft, above_fl600: volume_height > 60000 ft}
  examples:
    - {volume_height: 152.3 m, expect: low}
    - {volume_height: [152.4 m, 18288 m], expect: high}
    - {volume_height: 18289 m, expect: above_fl600}

- table: initial air risk class
  title: {it: Classe iniziale di rischio in aria (iARC), en: Initial air risk class (iARC)}
  source: §S.4.4.3
  reading:
    it: >-
      La tabella non è verificata sul testo ufficiale, che la dà nella figura 6: segue tre trascrizioni pubbliche e
      concordi dell'Allegato C del JARUS.
    en: >-
      The table is unchecked against the official text, which gives it as Figure 6. It follows three public encodings
      of JARUS's Annex C, which agree.
  given: [atypical, layer, airport, managed, urban]
  gives: initial_arc
  rows:
    - {atypical: yes, initial_arc: a}
    - {atypical: no, layer: above_fl600, initial_arc: b}
    - {atypical: no, layer: [low, high], airport: b_c_d, initial_arc: d}
    - {atypical: no, layer: [low, high], airport: e_f_g, initial_arc: c}
    - {atypical: no, layer: high, airport: no_airport, managed: yes, initial_arc: d}
    - {atypical: no, layer: high, airport: no_airport, managed: no, initial_arc: c}
    - {atypical: no, layer: low, airport: no_airport, managed: yes, initial_arc: c}
    - {atypical: no, layer: low, airport: no_airport, managed: no, urban: yes, initial_arc: c}
    - {atypical: no, layer: low, airport: no_airport, managed: no, urban: no, initial_arc: b}
  examples:
    - {atypical: yes, expect: a}
    - {atypical: no, layer: above_fl600, expect: b}
    - {atypical: no, layer: [low, high], airport: b_c_d, expect: d}
    - {atypical: no, layer: [low, high], airport: e_f_g, expect: c}
    - {atypical: no, layer: high, airport: no_airport, managed: yes, expect: d}
    - {atypical: no, layer: high, airport: no_airport, managed: no, expect: c}
    - {atypical: no, layer: low, airport: no_airport, managed: yes, expect: c}
    - {atypical: no, layer: low, airport: no_airport, managed: no, urban: yes, expect: c}
    - {atypical: no, layer: low, airport: no_airport, managed: no, urban: no, expect: b}

- table: reduction for sight
  title: {it: Riduzione per il volo a vista, en: Reduction for flight within sight}
  source: §S.4.5.4
  given: [initial_arc, in_sight]
  gives: supported_arc
  rows:
    - {initial_arc: a, supported_arc: a}
    - {initial_arc: b, supported_arc: b}
    - {initial_arc: c, in_sight: yes, supported_arc: b}
    - {initial_arc: c, in_sight: no, supported_arc: c}
    - {initial_arc: d, in_sight: yes, supported_arc: c,
       warning: {it: "In un ambiente ARC-d la riduzione per il volo a vista può richiedere un accordo con l'ATC.",
                 en: "In an ARC-d environment, the reduction for flight within sight may need an agreement with ATC."}}
    - {initial_arc: d, in_sight: no, supported_arc: d}
  examples:
    - {initial_arc: a, expect: a}
    - {initial_arc: [b, c], in_sight: yes, expect: b}
    - {initial_arc: c, in_sight: no, expect: c}
    - {initial_arc: d, in_sight: yes, expect: c}
    - {initial_arc: d, in_sight: no, expect: d}

- table: tactical mitigation
  title: {it: Robustezza della mitigazione tattica (TMPR), en: Robustness of the tactical mitigation (TMPR)}
  source: §S.4.6.3, §S.4.6.4
  given: [in_sight, air_risk]
  gives: tmpr
  rows:
    - {in_sight: yes, tmpr: not_required}
    - {in_sight: no, air_risk: a, tmpr: not_required}
    - {in_sight: no, air_risk: b, tmpr: low}
    - {in_sight: no, air_risk: c, tmpr: medium}
    - {in_sight: no, air_risk: d, tmpr: high}
  examples:
    - {in_sight: yes, air_risk: [a, b, c, d], expect: not_required}
    - {in_sight: no, air_risk: a, expect: not_required}
    - {in_sight: no, air_risk: b, expect: low}
    - {in_sight: no, air_risk: c, expect: medium}
    - {in_sight: no, air_risk: d, expect: high}

- value: rotor_sight_sizes
  is: 327
  title:
    it: "ALOS di un'ala rotante, in dimensioni caratteristiche"
    en: "A rotorcraft's ALOS, in characteristic dimensions"
  source: Annex A.5.2.5
  range: rotor_sight_sizes > 0
  stricter: lower

- value: rotor_sight_base
  is: 20 m
  type: length
  title:
    it: "Termine fisso dell'ALOS di un'ala rotante"
    en: "Fixed part of a rotorcraft's ALOS"
  source: Annex A.5.2.5
  range: rotor_sight_base > 0 m
  stricter: lower

- value: wing_sight_sizes
  is: 490
  title:
    it: "ALOS di un'ala fissa, in dimensioni caratteristiche"
    en: "A fixed wing's ALOS, in characteristic dimensions"
  source: Annex A.5.2.5
  range: wing_sight_sizes > 0
  stricter: lower

- value: wing_sight_base
  is: 30 m
  type: length
  title:
    it: "Termine fisso dell'ALOS di un'ala fissa"
    en: "Fixed part of a fixed wing's ALOS"
  source: Annex A.5.2.5
  range: wing_sight_base > 0 m
  stricter: lower

- value: detection_share
  is: 0.3
  title:
    it: "DLOS, in frazione della visibilità al suolo"
    en: "DLOS, as a share of the ground visibility"
  source: Annex A.5.2.5
  range: detection_share > 0
  stricter: lower

- value: best_visibility
  is: 5 km
  type: length
  title:
    it: "Massima visibilità al suolo che si può assumere"
    en: "Greatest ground visibility that may be assumed"
  source: Annex A.5.2.5
  range: best_visibility > 0 km
  stricter: lower

- terms: air steps
  title: {it: Passaggi del rischio in aria, en: Steps of the air risk}
  items:
    sight:
      it: Distanza massima a vista, VLOS = min(ALOS, DLOS)
      en: Greatest distance in sight, VLOS = min(ALOS, DLOS)
      source: Annex A.5.2.5
      reading:
        it: Vale la formula, che per un'ala rotante di 3 m dà 1001 m dove l'Allegato A.5.2.6 riporta 1000 m.
        en: The formula governs. For a rotorcraft of 3 m it gives 1,001 m, where Annex A.5.2.6 prints 1,000 m.
