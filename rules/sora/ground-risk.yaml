# The intrinsic class, the mitigations and the SAIL. `none` is outside SORA, or a robustness that is not offered.

- facts: ground risk
  title: {it: Dati del rischio a terra, en: Ground risk data}
  declare:
    ua_size: {type: length, range: ua_size > 0 m, key: aircraft.size}
    ua_speed: {type: speed, range: ua_speed > 0 m/s, key: aircraft.max_speed}
    ua_mass: {type: mass, range: ua_mass > 0 kg, key: aircraft.mass}
    column: {values: [1m, 3m, 8m, 20m, 40m, beyond], stricter: last}
    controlled: {type: flag, key: controlled_ground}
    over_assemblies: {type: flag, key: operation.over_assemblies}
    max_density: {type: number, range: max_density >= 0}
    band: {values: [controlled, under_5, under_50, under_500, under_5000, under_50000, from_50000], stricter: last}
    igrc: {type: count, range: 1 <= igrc <= 10, stricter: higher, none_is: strictest}
    light_igrc: {type: count, range: 1 <= light_igrc <= 10, stricter: higher, none_is: strictest}
    mitigation: {values: [m1a, m1b, m1c, m2], terms: mitigations}
    claimed: {values: [low, medium, high], terms: robustness}
    credit: {type: count, range: credit >= 0, stricter: lower, none_is: strictest}
    grc: {type: count, range: grc >= 1}
    grc_row: {values: [to_2, "3", "4", "5", "6", "7", over_7], stricter: last}
    air_risk: {values: [a, b, c, d], key: operation.air_risk}
    sail: {values: [I, II, III, IV, V, VI], stricter: last, none_is: strictest}

- bands: column by size
  title: {it: Colonna secondo la dimensione, en: Column by size}
  source: §S.4.2.3, §S.4.2.4
  reading:
    it: Vale la prima colonna che copre sia la dimensione sia la velocità; un valore sul limite vi rientra.
    en: The first column that covers both size and speed applies; a value on a bound is within it.
  given: ua_size
  gives: column
  rows:
    - {1m: ua_size <= 1 m, 3m: 1 m < ua_size <= 3 m, 8m: 3 m < ua_size <= 8 m, 20m: 8 m < ua_size <= 20 m,
       40m: 20 m < ua_size <= 40 m, beyond: ua_size > 40 m}
  examples:
    - {ua_size: 1 m, expect: 1m}
    - {ua_size: 3 m, expect: 3m}
    - {ua_size: 8 m, expect: 8m}
    - {ua_size: 20 m, expect: 20m}
    - {ua_size: 40 m, expect: 40m}
    - {ua_size: 41 m, expect: beyond}

- bands: column by speed
  title: {it: Colonna secondo la velocità massima, en: Column by maximum speed}
  source: §S.4.2.3, §S.4.2.4
  given: ua_speed
  gives: column
  rows:
    - {1m: ua_speed <= 25 m/s, 3m: 25 m/s < ua_speed <= 35 m/s, 8m: 35 m/s < ua_speed <= 75 m/s,
       20m: 75 m/s < ua_speed <= 120 m/s, 40m: 120 m/s < ua_speed <= 200 m/s, beyond: ua_speed > 200 m/s}
  examples:
    - {ua_speed: 25 m/s, expect: 1m}
    - {ua_speed: 35 m/s, expect: 3m}
    - {ua_speed: 75 m/s, expect: 8m}
    - {ua_speed: 120 m/s, expect: 20m}
    - {ua_speed: 200 m/s, expect: 40m}
    - {ua_speed: 201 m/s, expect: beyond}

- table: density row
  title: {it: Riga secondo la densità, en: Row by density}
  source: §S.4.2.3, §S.4.2.4
  given: [over_assemblies, controlled, max_density]
  gives: band
  rows:
    - {over_assemblies: no, controlled: yes, band: controlled}
    - {over_assemblies: no, controlled: no, max_density: max_density < 5, band: under_5}
    - {over_assemblies: no, controlled: no, max_density: 5 <= max_density < 50, band: under_50}
    - {over_assemblies: no, controlled: no, max_density: 50 <= max_density < 500, band: under_500}
    - {over_assemblies: no, controlled: no, max_density: 500 <= max_density < 5000, band: under_5000}
    - {over_assemblies: no, controlled: no, max_density: 5000 <= max_density < 50000, band: under_50000}
    - {over_assemblies: no, controlled: no, max_density: max_density >= 50000, band: from_50000,
       reading: {it: "50.000 esatti non sono in alcuna riga: vale la più alta.",
                 en: "Exactly 50,000 is in no row, and takes the higher."}}
    - {over_assemblies: yes, band: from_50000}
  examples:
    - {over_assemblies: no, controlled: yes, expect: controlled}
    - {over_assemblies: no, controlled: no, max_density: 4.9, expect: under_5}
    - {over_assemblies: no, controlled: no, max_density: 5, expect: under_50}
    - {over_assemblies: no, controlled: no, max_density: 50, expect: under_500}
    - {over_assemblies: no, controlled: no, max_density: 500, expect: under_5000}
    - {over_assemblies: no, controlled: no, max_density: 5000, expect: under_50000}
    - {over_assemblies: no, controlled: no, max_density: 50000, expect: from_50000}
    - {over_assemblies: yes, expect: from_50000}

- matrix: intrinsic class
  title: {it: Classe intrinseca di rischio a terra (iGRC), en: Intrinsic ground risk class (iGRC)}
  source: §S.4.2.3
  given: [band, column]
  gives: igrc
  grids:
    - columns:      [1m, 3m, 8m,   20m,  40m,  beyond]
      rows:
        controlled:  [1, 1,  2,    3,    3,    none]
        under_5:     [2, 3,  4,    5,    6,    none]
        under_50:    [3, 4,  5,    6,    7,    none]
        under_500:   [4, 5,  6,    7,    8,    none]
        under_5000:  [5, 6,  7,    8,    9,    none]
        under_50000: [6, 7,  8,    9,    10,   none]
        from_50000:  [7, 8,  none, none, none, none]
  examples:
    - {band: controlled, column: [1m, 3m], expect: 1}
    - {band: controlled, column: 8m, expect: 2}
    - {band: controlled, column: [20m, 40m], expect: 3}
    - {band: [controlled, under_5, under_50, under_500, under_5000, under_50000], column: beyond, expect: none}
    - {band: under_5, column: 1m, expect: 2}
    - {band: under_5, column: 3m, expect: 3}
    - {band: under_5, column: 8m, expect: 4}
    - {band: under_5, column: 20m, expect: 5}
    - {band: under_5, column: 40m, expect: 6}
    - {band: under_50, column: 1m, expect: 3}
    - {band: under_50, column: 3m, expect: 4}
    - {band: under_50, column: 8m, expect: 5}
    - {band: under_50, column: 20m, expect: 6}
    - {band: under_50, column: 40m, expect: 7}
    - {band: under_500, column: 1m, expect: 4}
    - {band: under_500, column: 3m, expect: 5}
    - {band: under_500, column: 8m, expect: 6}
    - {band: under_500, column: 20m, expect: 7}
    - {band: under_500, column: 40m, expect: 8}
    - {band: under_5000, column: 1m, expect: 5}
    - {band: under_5000, column: 3m, expect: 6}
    - {band: under_5000, column: 8m, expect: 7}
    - {band: under_5000, column: 20m, expect: 8}
    - {band: under_5000, column: 40m, expect: 9}
    - {band: under_50000, column: 1m, expect: 6}
    - {band: under_50000, column: 3m, expect: 7}
    - {band: under_50000, column: 8m, expect: 8}
    - {band: under_50000, column: 20m, expect: 9}
    - {band: under_50000, column: 40m, expect: 10}
    - {band: from_50000, column: 1m, expect: 7}
    - {band: from_50000, column: 3m, expect: 8}
    - {band: from_50000, column: [8m, 20m, 40m, beyond], expect: none}

- table: light aircraft
  title: {it: Aeromobili fino a 250 g, en: Aircraft up to 250 g}
  source: §S.4.2.3
  given: [ua_mass, ua_speed, over_assemblies]
  gives: light_igrc
  rows:
    - {ua_mass: ua_mass <= 0.25 kg, ua_speed: ua_speed <= 25 m/s, over_assemblies: no, light_igrc: 1}
    - {ua_mass: ua_mass <= 0.25 kg, ua_speed: ua_speed <= 25 m/s, over_assemblies: yes, light_igrc: none}
    - {ua_mass: ua_mass <= 0.25 kg, ua_speed: ua_speed > 25 m/s, light_igrc: none}
    - {ua_mass: ua_mass > 0.25 kg, light_igrc: none}
  examples:
    - {ua_mass: 0.25 kg, ua_speed: 25 m/s, over_assemblies: no, expect: 1}
    - {ua_mass: 0.25 kg, ua_speed: 25 m/s, over_assemblies: yes, expect: none}
    - {ua_mass: 0.25 kg, ua_speed: 26 m/s, expect: none}
    - {ua_mass: 0.251 kg, expect: none}

- matrix: mitigation credits
  title: {it: Classi tolte da ogni mitigazione, en: Classes that each mitigation takes off}
  source: §S.4.3.3
  given: [mitigation, claimed]
  gives: credit
  grids:
    - columns: [low, medium, high]
      rows:
        m1a:   [1,    2,     none]
        m1b:   [none, 1,     2]
        m1c:   [1,    none,  none]
        m2:    [none, 1,     2]
  examples:
    - {mitigation: [m1a, m1c], claimed: low, expect: 1}
    - {mitigation: m1a, claimed: medium, expect: 2}
    - {mitigation: m1a, claimed: high, expect: none}
    - {mitigation: [m1b, m2], claimed: low, expect: none}
    - {mitigation: [m1b, m2], claimed: medium, expect: 1}
    - {mitigation: [m1b, m2], claimed: high, expect: 2}
    - {mitigation: m1c, claimed: [medium, high], expect: none}

- terms: class steps
  title: {it: Passaggi della classe finale, en: Steps of the final class}
  items:
    final:
      it: GRC = max(iGRC − M1 − M2, classe dell'area controllata)
      en: GRC = max(iGRC − M1 − M2, the class of controlled ground)
      source: §S.4.3.4(f), Annex B.1
      reading:
        it: >-
          Il §S.4.3.4(f) applica il minimo della colonna alle sole mitigazioni M1, il principio 8 dell'Allegato B.1 a
          tutte. Prevale il più severo: il minimo vale anche dopo M2.
        en: >-
          §S.4.3.4(f) sets the column's floor for the M1 mitigations alone, and principle 8 of Annex B.1 for all of
          them. The stricter governs: the floor holds after M2 too.

- bands: final class row
  title: {it: Riga secondo la classe finale, en: Row by final class}
  source: §S.4.7.3
  given: grc
  gives: grc_row
  rows:
    - {to_2: grc <= 2, "3": 3, "4": 4, "5": 5, "6": 6, "7": 7, over_7: grc > 7}
  examples:
    - {grc: [1, 2], expect: to_2}
    - {grc: 3, expect: "3"}
    - {grc: 4, expect: "4"}
    - {grc: 5, expect: "5"}
    - {grc: 6, expect: "6"}
    - {grc: 7, expect: "7"}
    - {grc: 8, expect: over_7}

- matrix: SAIL
  title: {it: Determinazione del SAIL, en: SAIL determination}
  source: §S.4.7.3
  given: [grc_row, air_risk]
  gives: sail
  grids:
    - columns:  [a,    b,    c,    d]
      rows:
        to_2:   [I,    II,   IV,   VI]
        "3":    [II,   II,   IV,   VI]
        "4":    [III,  III,  IV,   VI]
        "5":    [IV,   IV,   IV,   VI]
        "6":    [V,    V,    V,    VI]
        "7":    [VI,   VI,   VI,   VI]
        over_7: [none, none, none, none]
  examples:
    - {grc_row: to_2, air_risk: a, expect: I}
    - {grc_row: to_2, air_risk: b, expect: II}
    - {grc_row: [to_2, 3, 4], air_risk: c, expect: IV}
    - {grc_row: [to_2, 3, 4, 5, 6], air_risk: d, expect: VI}
    - {grc_row: 3, air_risk: [a, b], expect: II}
    - {grc_row: 4, air_risk: [a, b], expect: III}
    - {grc_row: 5, air_risk: [a, b, c], expect: IV}
    - {grc_row: 6, air_risk: [a, b, c], expect: V}
    - {grc_row: 7, air_risk: [a, b, c, d], expect: VI}
    - {grc_row: over_7, air_risk: [a, b, c, d], expect: none}

- terms: mitigations
  title: {it: Mitigazioni, en: Mitigations}
  source: §S.4.3.3
  items:
    m1a: {it: M1(A) riparo, en: M1(A) sheltering}
    m1b: {it: M1(B) restrizioni operative, en: M1(B) operational restrictions}
    m1c: {it: M1(C) osservazione del suolo, en: M1(C) ground observation}
    m2: {it: M2 impatto attenuato, en: M2 reduced impact}

- terms: robustness
  title: {it: Livelli di robustezza, en: Levels of robustness}
  source: §S.4.8.3, §S.4.9.4
  items:
    not_required: {it: non richiesta, en: not required}
    low: {it: bassa, en: low}
    medium: {it: media, en: medium}
    high: {it: alta, en: high}
    out_of_scope: {it: fuori campo, en: out of scope}
