# An operation within SORA is assessed again with each assumption at its unfavourable value. If its SAIL, its
# containment or its TMPR then rises, `open` makes the verdict incomplete and `review` makes it conditional.

- facts: assumptions
  title: {it: Ipotesi messe alla prova, en: Assumptions tried}
  declare:
    alternative:
      values: [m1a, m1b, m1c, m2, values, controlled, shelter, assemblies, over, inside, land, coarse, short, canopy, slow,
               return_height, way_back, glide, drift, altimetry, presumed_shelter, beyond, packed, air_claim, air_height,
               unstated_airport, unstated_mode_s_or_tmz, unstated_controlled, unstated_urban, town, climb, out_of_sight, pilot]
    worse: {type: flag}
    together: {type: flag}
    tips_at: {type: number}
    replaced_keys: {type: text}
    one_to_one_buffer: {type: length}
    tried_buffer: {type: length}
    tried_glide: {type: number}
    tried_arc: {type: text}
    tried_result: {type: text}
    farthest: {type: length}

- value: unmapped_land_density
  is: 10000
  title:
    it: Densità provata sulla terraferma senza dati [ab./km²] (scelta di Capitolato)
    en: Density tried on land without data [per km²] (Capitolato's choice)
  source: §S.4.2.4
  range: unmapped_land_density > 0
  stricter: higher

- value: coarse_density_factor
  is: 10
  title:
    it: Multiplo della densità provato in un'unità troppo estesa (scelta di Capitolato)
    en: Multiple of its density at which a coarse unit is tried (Capitolato's choice)
  source: §S.4.2.4
  range: coarse_density_factor > 0
  stricter: higher

- value: unstated_assembly
  is: 500000
  title:
    it: Persone di un assembramento provato, se non è dichiarato (scelta di Capitolato)
    en: People in the assembly that is tried, if none is stated (Capitolato's choice)
  source: §S.4.8.3
  range: unstated_assembly > 0
  stricter: higher

- value: unstated_glide_ratio
  is: 20
  title:
    it: "Efficienza provata se non è dichiarata: quella dell'esempio dell'Allegato A"
    en: "Glide ratio tried if none is stated: that of Annex A's example"
  source: Annex A.5.2.4
  range: unstated_glide_ratio > 0
  stricter: higher

- value: unstated_parachute_time
  is: 3 s
  type: time
  title:
    it: "Tempo di apertura provato per un paracadute senza dati (scelta di Capitolato)"
    en: "Opening time tried for a parachute with no figures (Capitolato's choice)"
  source: Annex A.5.2.4
  range: unstated_parachute_time > 0 s
  stricter: higher

- value: unstated_descent_rate
  is: 3 m/s
  type: speed
  title:
    it: "Velocità di discesa provata per un paracadute senza dati (scelta di Capitolato)"
    en: "Rate of descent tried for a parachute with no figures (Capitolato's choice)"
  source: Annex A.5.2.4
  range: unstated_descent_rate > 0 m/s
  stricter: lower

- value: unstated_wind
  is: 15 m/s
  type: speed
  title:
    it: "Vento provato per un paracadute senza dati (scelta di Capitolato)"
    en: "Wind tried for a parachute with no figures (Capitolato's choice)"
  source: Annex A.5.2.4
  range: unstated_wind > 0 m/s
  stricter: higher

- value: piercing_mass
  is: 25 kg
  type: mass
  title:
    it: "Massa a partire dalla quale un aeromobile può sfondare un riparo"
    en: "Mass from which an aircraft may pierce a shelter"
  source: Annex B.2
  range: piercing_mass > 0 kg
  stricter: lower

- value: assembly_density
  is: 50000
  title:
    it: "Densità di un assembramento [ab./km²]"
    en: "Density of an assembly [per km²]"
  source: §S.4.2.4
  range: assembly_density > 0
  stricter: lower

- value: urban_density
  is: 500
  title:
    it: "Densità a partire dalla quale si prova un'area urbana: l'inizio della fascia suburbana [ab./km²] (scelta di Capitolato)"
    en: "Density from which an urban area is tried: the start of the suburban band [per km²] (Capitolato's choice)"
  source: §S.4.2.4
  range: urban_density > 0
  stricter: lower

- vocabulary: words for a parachute
  title: {it: Parole che indicano un paracadute, en: Words for a parachute}
  source: Annex B.5
  words:
    # In Portuguese, `no` is `in the`.
    parachute: [parachute, parachutes, chute, paracadute, paracaduti, paraquedas, para-quedas, no paraquedas, no para-quedas]

- ruleset: other way
  title: {it: Ipotesi da cui dipende l'esito, en: Assumptions that decide the outcome}
  statuses: [open, review]
  rules:
    - id: sheltering
      when: worse and alternative is m1a
      status: review
      data: {key: mitigations.m1a}
      source: Annex B.2
      text:
        it: >-
          L'autorità deve accettare M1(A) con robustezza {claimed}: quasi tutte le persone sono al riparo in edifici
          che l'aeromobile non sfonda, e non si sorvolano assembramenti né zone prive di ripari.
        en: >-
          The authority must accept M1(A) at {claimed} robustness: nearly everyone is inside buildings that the
          aircraft would not pierce, and no assembly or area without shelter is overflown.
    - id: sheltering-hours
      when: worse and alternative is m1a and claimed is medium
      status: review
      data: {key: mitigations.m1a}
      source: Annex B.2
      text:
        it: >-
          Gli orari di volo devono essere limitati, con evidenze che in quelle ore più persone sono al riparo.
        en: >-
          The hours of flight must be restricted, with evidence that more people are sheltered then.
    - id: sheltering-heavy
      when: worse and alternative is m1a and ua_mass >= 25 kg
      status: review
      data: {key: mitigations.m1a}
      source: Annex B.2
      text:
        it: >-
          Con una massa di {ua_mass} una dichiarazione non basta: servono evidenze che l'aeromobile non sfondi i
          ripari.
        en: >-
          At {ua_mass} a declaration is not enough: evidence must show that the aircraft would not pierce a shelter.
    - id: restrictions
      when: worse and alternative is m1b
      status: review
      data: {key: mitigations.m1b}
      source: Annex B.3
      text:
        it: >-
          L'autorità deve accettare M1(B) con robustezza {claimed}, e le mappe, i dati e i metodi su cui si fonda. Le
          evidenze devono mostrare che i limiti di luogo e di orario, senza contare i ripari, abbassano la densità di
          almeno una fascia (media, circa il 90 %) o di due (alta, circa il 99 %).
        en: >-
          The authority must accept M1(B) at {claimed} robustness, and the maps, data and methods behind it. Evidence
          must show that limits of place and time, with no count of shelter, lower the density by at least one band
          (medium, about 90%) or two (high, about 99%).
    - id: restrictions-high
      when: worse and alternative is m1b and claimed is high
      status: review
      data: {key: mitigations.m1b}
      source: Annex B.3
      text:
        it: L'autorità, o un ente da essa designato, deve convalidare la riduzione dichiarata con M1(B).
        en: The authority, or a body that it designates, must validate the reduction claimed under M1(B).
    - id: observation
      when: worse and alternative is m1c
      status: review
      data: {key: mitigations.m1c}
      source: Annex B.4
      text:
        it: >-
          L'autorità deve accettare M1(C), che l'operatore dichiara: con procedure scritte, l'equipaggio vede quasi
          tutto il suolo sorvolato, almeno fino alla distanza VLOS dell'Allegato A.5.2.5, e il pilota si allontana
          dalle persone. Telecamere e osservatori via radio devono rilevarle in modo affidabile, e vanno ammessi
          dall'autorità.
        en: >-
          The authority must accept M1(C), which the operator declares: under written procedures, the crew sees nearly
          all the ground overflown, at least out to the VLOS distance of Annex A.5.2.5, and the pilot steers away from
          people. Any camera or observer on a radio must detect them reliably, and needs the authority's consent.
    - id: impact
      when: worse and alternative is m2
      status: review
      data: {key: mitigations.m2}
      source: Annex B.5, §S.4.3.4(g)
      text:
        it: >-
          L'autorità deve accettare M2 con robustezza {claimed}: il rischio, compresi incendio e frammenti, scende a
          circa un decimo (media) o un centesimo (alta). Un dispositivo da attivare deve funzionare nelle avarie che
          portano alla caduta, non cedere per lo stesso guasto e non creare pericoli se si guasta o si attiva per
          errore. Se cambia la discesa, come fa un paracadute, il buffer deve essere calcolato per quella discesa e la
          sua deriva nel vento (termination: parachute).
        en: >-
          The authority must accept M2 at {claimed} robustness: the risk, with fire and debris, falls to about a tenth
          (medium) or a hundredth (high). A device that is triggered must work in the failures that cause a crash, not
          be lost to the same single failure, and do no harm if it fails or goes off by mistake. If it changes the
          descent, as a parachute does, the buffer must be sized for that descent and its drift in the wind
          (termination: parachute).
    - id: impact-evidence
      when: worse and alternative is m2 and claimed is medium and (ua_mass > 0.9 kg or ua_speed > 19 m/s)
      status: review
      data: {key: mitigations.m2}
      source: Annex B.5
      text:
        it: >-
          Il progettista deve avere evidenze dell'efficacia e dell'affidabilità di M2, ad esempio secondo il MoC
          Light-UAS.2512, salvo che l'aeromobile abbia la marcatura di classe C0 o C1.
        en: >-
          The designer must hold evidence that M2 works and is reliable, for example under MoC Light-UAS.2512, unless
          the aircraft bears the class mark C0 or C1.
    - id: impact-upkeep
      when: worse and alternative is m2
      status: review
      data: {key: mitigations.m2}
      source: Annex B.5
      text:
        it: >-
          Ogni equipaggiamento di M2 va installato, usato e mantenuto secondo le istruzioni del progettista, con
          procedure convalidate e provate. Chi lo installa, lo mantiene o lo aziona deve essere addestrato secondo un
          programma.
        en: >-
          Any equipment for M2 must be fitted, used and maintained as its designer instructs, under procedures that are
          validated and tried. Those who fit, maintain or trigger it must be trained to a syllabus.
    - id: impact-high
      when: worse and alternative is m2 and claimed is high
      status: review
      data: {key: mitigations.m2}
      source: Annex B.5
      text:
        it: >-
          Per M2 con robustezza alta servono un rapporto di verifica del progetto (DVR) dell'EASA, istruzioni d'uso
          comprese, e l'attivazione automatica, dove ve n'è una. L'autorità, o un ente da essa designato, deve
          verificare le procedure, il programma di addestramento e le competenze dell'equipaggio.
        en: >-
          M2 at high robustness needs a design verification report (DVR) from EASA that covers its instructions too,
          and any triggering must be automatic. The authority, or a body that it designates, must check the
          procedures, the syllabus and the crew's competence.
    - id: way-back
      when: worse and alternative is way_back
      status: review
      data: {key: route.file}
      source: Annex A.5.2
      text:
        it: >-
          La missione termina in volo, e l'esito vale solo fino all'ultimo punto. Il rientro deve restare entro la
          geografia di volo, e per uno in linea retta ciò non risulta. Aggiungere alla missione il rientro o
          l'atterraggio.
        en: >-
          The mission ends in the air, and the verdict holds only as far as its last point. The way back must stay
          within the flight geography, which a straight return home is not shown to do. Add the way back or the
          landing to the mission.
    - id: return-height
      when: worse and alternative is return_height
      status: review
      data: {key: route.return_height}
      source: Annex A.5.2
      text:
        it: >-
          La quota di rientro impostata nell'autopilota, che non è nel file, deve restare entro la geografia di volo.
          Dichiararla.
        en: >-
          The return height set in the autopilot, which is not in the file, must be within the flight geography. State
          it.
    - id: parachute-drift
      when: worse and alternative is canopy
      status: open
      source: §S.4.2.4, Annex B.5
      text:
        it: >-
          La giustificazione di M2 cita un paracadute, ma il buffer è calcolato per una caduta balistica, senza
          deriva. Scrivere termination: parachute, con i suoi dati.
        en: >-
          M2's justification names a parachute, but the buffer is sized for a ballistic fall, with no drift. Write
          termination: parachute, with its figures.
    - id: short-buffer
      when: worse and alternative is short
      status: review
      data: {key: termination}
      source: Annex A.5.2.4
      text:
        it: >-
          Il buffer è inferiore a quello della regola 1:1, {one_to_one_buffer}. L'autorità deve accettare il modo di
          terminare il volo e i dati su cui è calcolato.
        en: >-
          The buffer is smaller than the 1:1 rule's, {one_to_one_buffer}. The authority must accept the way the
          flight is ended, and the figures that size it.
    - id: slow-wing
      when: worse and alternative is slow
      status: review
      data: {key: aircraft.stall_speed}
      source: Annex A.5.2.1
      text:
        it: >-
          La velocità di volo, molto inferiore alla massima, deve essere almeno {stall_margin} volte quella di
          stallo. Dichiarare aircraft.stall_speed.
        en: >-
          The speed flown, far below the maximum, must be at least {stall_margin} times the stall speed. State
          aircraft.stall_speed.
    - id: replaced-values
      when: worse and alternative is values
      status: review
      data: {key: volumes}
      source: Annex A.5.2
      text:
        it: >-
          L'autorità deve accettare i valori che riducono i volumi rispetto a quelli standard: {replaced_keys}.
        en: >-
          The authority must accept the values that make the volumes smaller than the standard ones do:
          {replaced_keys}.
    - id: controlled-ground
      when: worse and alternative is controlled
      status: review
      data: {key: controlled_ground}
      source: §S.4.2.4
      text:
        it: >-
          L'operatore deve tenere le persone non coinvolte fuori da tutta l'impronta, buffer compreso.
        en: >-
          The operator must keep uninvolved people out of the whole footprint, with its buffer.
    - id: adjacent-shelter
      when: worse and alternative is shelter
      status: review
      data: {key: operation.adjacent_shelter}
      source: §S.4.8.4
      text:
        it: >-
          L'autorità deve accettare che nell'area adiacente le persone siano al riparo da questo aeromobile.
        en: >-
          The authority must accept that people in the adjacent area are sheltered from this aircraft.
    - id: assemblies
      when: worse and alternative is assemblies
      status: review
      data: {key: operation.assemblies, unit: people}
      source: §S.4.8.3
      text:
        it: >-
          Entro {assemblies_within} dal volume operativo nessun assembramento deve superare {tips_at} persone.
          Dichiarare il più grande, o 0.
        en: >-
          No assembly within {assemblies_within} of the operational volume may exceed {tips_at} people. State the
          largest, or 0.
    - id: over-assemblies
      when: worse and alternative is over
      status: review
      data: {key: operation.over_assemblies}
      source: §S.4.2.3, §S.4.2.4
      text:
        it: >-
          Nell'impronta non deve mai esserci un assembramento. L'operazione non lo dichiara.
        en: >-
          The footprint must never hold an assembly. The operation does not say whether it does.
    - id: assembly-in-buffer
      when: worse and alternative is inside
      status: open
      source: §S.4.2.4, §S.4.8.4
      text:
        it: >-
          È dichiarato un assembramento entro {assemblies_within}, e il buffer arriva almeno fin lì: è quindi
          nell'impronta. Correggere operation.assemblies, o dichiarare over_assemblies.
        en: >-
          An assembly is stated within {assemblies_within}, and the buffer reaches at least that far, so it is in
          the footprint. Correct operation.assemblies, or state over_assemblies.
    - id: unmapped-land
      when: worse and alternative is land
      status: review
      data: {key: population.outside, unit: per km2}
      source: §S.4.2.4, §S.4.8.3
      text:
        it: >-
          La terraferma che la mappa non copre non deve superare {tips_at} ab./km². Usare una mappa che la
          comprenda.
        en: >-
          The land that the map does not cover must hold no more than {tips_at} people per km². Use a map that
          covers it.
    - id: coarse-map
      when: worse and alternative is coarse
      status: review
      data: {key: population.file, unit: times}
      source: §S.4.2.4
      text:
        it: >-
          Le unità della mappa sono molto più estese della griglia suggerita. Nell'impronta la densità non deve
          superare {tips_at} volte la loro media. Usare una mappa più dettagliata.
        en: >-
          The map's units are much larger than the suggested grid. In the footprint the density must be no more than
          {tips_at} times their mean. Use a finer map.
    - id: glide
      when: worse and alternative is glide
      status: review
      data: {key: termination}
      source: Annex A.5.2.4
      text:
        it: >-
          La regola 1:1 vale solo se la terminazione del volo impedisce ogni planata. Con una planata di efficienza
          {tried_glide}, il buffer è di {tried_buffer}: {tried_result}. Scrivere termination: no_glide se la planata è
          impedita, altrimenti termination: glide, con aircraft.glide_ratio.
        en: >-
          The 1:1 rule holds only if ending the flight prevents any glide. Gliding at a ratio of {tried_glide}, the
          buffer is {tried_buffer}: {tried_result}. Write termination: no_glide if a glide is prevented, or else
          termination: glide, with aircraft.glide_ratio.
    - id: unsized-drift
      when: worse and alternative is drift
      status: open
      source: §S.4.3.4(g), Annex A.5.2.4
      text:
        it: >-
          La giustificazione di M2 cita un paracadute, ma il buffer non ne considera la deriva. Con una discesa a
          {unstated_descent_rate} in un vento di {unstated_wind}, il buffer è di {tried_buffer}: {tried_result}.
          Scrivere termination: parachute, con parachute_time, descent_rate e wind sotto volumes.
        en: >-
          M2's justification names a parachute, but the buffer does not allow for its drift. Sinking at
          {unstated_descent_rate} in a wind of {unstated_wind}, the buffer is {tried_buffer}: {tried_result}. Write
          termination: parachute, with parachute_time, descent_rate and wind under volumes.
    - id: altimetry
      when: worse and alternative is altimetry
      status: review
      data: {key: volumes.altimetry}
      source: Annex A.5.2.3
      text:
        it: >-
          La quota deve essere misurata con un barometro. Con l'errore maggiore del GNSS {tried_result}. Dichiarare
          volumes.altimetry.
        en: >-
          The height must be measured by barometer. With the larger error of GNSS, {tried_result}. State
          volumes.altimetry.
    - id: presumed-shelter
      when: worse and alternative is presumed_shelter
      status: review
      data: {key: operation.adjacent_shelter}
      source: §S.4.8.3, Annex B.2
      text:
        it: >-
          Nell'area adiacente le persone devono essere al riparo da un aeromobile di {ua_mass}: la tabella di 1 m lo
          presuppone, ma da {piercing_mass} servono evidenze. Senza riparo {tried_result}. Dichiarare
          operation.adjacent_shelter.
        en: >-
          People in the adjacent area must be sheltered from an aircraft of {ua_mass}. The 1 m table presumes so, but
          from {piercing_mass} it takes evidence. Without shelter, {tried_result}. State operation.adjacent_shelter.
    - id: distant-assemblies
      when: worse and alternative is beyond
      status: review
      data: {key: operation.over_assemblies}
      source: §S.4.2.3, §S.4.2.4
      text:
        it: >-
          Nel buffer, largo {tried_buffer}, non deve mai esserci un assembramento: operation.assemblies vale solo
          entro {assemblies_within}. Dichiarare operation.over_assemblies.
        en: >-
          The buffer, {tried_buffer} wide, must never hold an assembly: operation.assemblies speaks only for the first
          {assemblies_within}. State operation.over_assemblies.
    - id: density-of-an-assembly
      when: worse and alternative is packed
      status: review
      data: {key: operation.over_assemblies}
      source: §S.4.2.3, §S.4.2.4
      text:
        it: >-
          Nell'impronta non deve mai esserci un assembramento, ma la sua densità, {max_density} ab./km², è quella di
          un assembramento. Dichiarare operation.over_assemblies.
        en: >-
          The footprint must never hold an assembly, yet its density, {max_density} per km², is that of one. State
          operation.over_assemblies.
    - id: air-mitigation
      when: worse and alternative is air_claim
      status: review
      data: {key: operation.air_risk}
      source: §S.4.5.3, §S.4.5.4
      text:
        it: >-
          L'autorità deve accettare le mitigazioni strategiche che danno ARC-{air_risk}: lo spazio aereo, la sommità
          del volume a {volume_height} e le condizioni di vista danno ARC-{tried_arc}. Con questa classe
          {tried_result}. Per usarla, togliere operation.air_risk.
        en: >-
          The authority must accept the strategic mitigations that give ARC-{air_risk}: the airspace, the volume's top
          at {volume_height} and the line of sight give ARC-{tried_arc}. At that class, {tried_result}. To use it,
          remove operation.air_risk.
    - id: air-height
      when: worse and alternative is air_height
      status: review
      data: {key: operation.air_risk}
      source: §S.4.4.3, §S.4.5.3
      text:
        it: >-
          Il volume di contingenza arriva a {volume_height}, dove la classe è almeno ARC-{tried_arc}: ARC-{air_risk}
          richiede una mitigazione, che l'autorità deve accettare. Senza di essa {tried_result}. Correggere
          operation.air_risk, oppure dichiarare airspace e operation.sight.
        en: >-
          The contingency volume reaches {volume_height}, where the class is at least ARC-{tried_arc}, so
          ARC-{air_risk} needs a mitigation that the authority accepts. Without one, {tried_result}. Correct
          operation.air_risk, or state airspace and operation.sight.
    - id: unstated-airport
      when: worse and alternative is unstated_airport
      status: review
      data: {key: airspace.airport}
      source: §S.4.4.3
      text:
        it: >-
          Il volume operativo non deve trovarsi nell'ambiente di un aeroporto o di un eliporto. Altrimenti
          {tried_result}. Dichiarare airspace.airport.
        en: >-
          The operational volume must not be in the environment of an airport or a heliport. Otherwise {tried_result}.
          State airspace.airport.
    - id: unstated-mode-s-or-tmz
      when: worse and alternative is unstated_mode_s_or_tmz
      status: review
      data: {key: airspace.mode_s_or_tmz}
      source: §S.4.4.3
      text:
        it: >-
          Il volume operativo non deve trovarsi in una zona con obbligo di Modo S o di transponder (TMZ). Altrimenti
          {tried_result}. Dichiarare airspace.mode_s_or_tmz.
        en: >-
          The operational volume must not be in a Mode-S veil or a transponder mandatory zone. Otherwise
          {tried_result}. State airspace.mode_s_or_tmz.
    - id: unstated-controlled
      when: worse and alternative is unstated_controlled
      status: review
      data: {key: airspace.controlled}
      source: §S.4.4.3
      text:
        it: >-
          Il volume operativo non deve trovarsi in spazio aereo controllato. Altrimenti {tried_result}. Dichiarare
          airspace.controlled.
        en: >-
          The operational volume must not be in controlled airspace. Otherwise {tried_result}. State
          airspace.controlled.
    - id: unstated-urban
      when: worse and alternative is unstated_urban
      status: review
      data: {key: airspace.urban}
      source: §S.4.4.3
      text:
        it: >-
          Il volume operativo non deve trovarsi sopra un'area urbana. Altrimenti {tried_result}. Dichiarare
          airspace.urban.
        en: >-
          The operational volume must not be over an urban area. Otherwise {tried_result}. State airspace.urban.
    - id: urban-airspace
      when: worse and alternative is town
      status: review
      data: {key: airspace.urban}
      source: §S.4.4.3, §S.4.2.4
      text:
        it: >-
          La classe di rischio in aria vale solo fuori dalle aree urbane, ma nell'impronta la densità arriva a
          {max_density} ab./km². Sopra un'area urbana {tried_result}. Se lo è, scrivere yes in airspace.urban e
          togliere operation.air_risk, se presente.
        en: >-
          The air risk class holds only outside urban areas, yet the footprint's density reaches {max_density} per
          km². Over an urban area, {tried_result}. If it is one, write yes in airspace.urban, and remove any
          operation.air_risk.
    - id: lower-airspace
      when: worse and alternative is climb
      status: review
      data: {key: operation.air_risk}
      source: §S.4.4.4
      text:
        it: >-
          La classe vale solo sopra FL600. Lo spazio aereo attraversato in salita e in discesa è ARC-{tried_arc}, e lì
          {tried_result}. Valutare quei tratti a parte, o dichiarare quella classe in operation.air_risk.
        en: >-
          The class holds only above FL600. The airspace of the climb and the descent is ARC-{tried_arc}, where
          {tried_result}. Assess those parts separately, or state that class as operation.air_risk.
    - id: out-of-sight
      when: worse and alternative is out_of_sight
      status: open
      source: Annex A.5.2.5
      text:
        it: >-
          Il volo è dichiarato a vista, ma il volume di contingenza arriva ad almeno {farthest} da chi osserva, e
          l'aeromobile si vede fino a {sight_range}. In BVLOS {tried_result}. Correggere operation.sight o
          operation.pilot, oppure ridurre la geografia di volo.
        en: >-
          The flight is stated to be within sight, but the contingency volume reaches at least {farthest} from whoever
          watches, and the aircraft is seen out to {sight_range}. In BVLOS, {tried_result}. Correct operation.sight or
          operation.pilot, or make the flight geography smaller.
    - id: pilot-position
      when: worse and alternative is pilot
      status: review
      data: {key: operation.pilot}
      source: Annex A.5.2.5
      text:
        it: >-
          Il pilota deve stare entro {sight_range} da ogni punto del volume di contingenza, che dall'inizio della
          rotta arriva a {farthest}. Dichiarare operation.pilot.
        en: >-
          The pilot must stand within {sight_range} of every part of the contingency volume, which reaches {farthest}
          from the start of the route. State operation.pilot.
  examples:
    - {facts: {alternative: m1a, worse: yes, claimed: medium, ua_mass: 25 kg},
       applies: [sheltering, sheltering-hours, sheltering-heavy]}
    - {facts: {alternative: m1a, worse: no}, does_not_apply: sheltering}
    - {facts: {alternative: m1b, worse: yes, claimed: medium}, applies: restrictions, does_not_apply: restrictions-high}
    - {facts: {alternative: m1b, worse: yes, claimed: high}, applies: [restrictions, restrictions-high]}
    - {facts: {alternative: m1c, worse: yes}, applies: observation}
    - {facts: {alternative: m2, worse: yes, claimed: medium, ua_mass: 0.9 kg, ua_speed: 19 m/s},
       applies: [impact, impact-upkeep], does_not_apply: [impact-evidence, impact-high]}
    - {facts: {alternative: m2, worse: yes, claimed: medium, ua_mass: 0.9 kg, ua_speed: 20 m/s}, applies: impact-evidence}
    - {facts: {alternative: m2, worse: yes, claimed: high}, applies: impact-high, does_not_apply: impact-evidence}
    - {facts: {alternative: return_height, worse: yes}, applies: return-height}
    - {facts: {alternative: way_back, worse: yes}, applies: way-back}
    - {facts: {alternative: canopy, worse: yes}, applies: parachute-drift}
    - {facts: {alternative: short, worse: yes}, applies: short-buffer}
    - {facts: {alternative: slow, worse: yes}, applies: slow-wing}
    - {facts: {alternative: values, worse: yes}, applies: replaced-values}
    - {facts: {alternative: controlled, worse: yes}, applies: controlled-ground}
    - {facts: {alternative: shelter, worse: yes}, applies: adjacent-shelter}
    - {facts: {alternative: assemblies, worse: yes}, applies: assemblies}
    - {facts: {alternative: over, worse: yes}, applies: over-assemblies}
    - {facts: {alternative: inside, worse: yes}, applies: assembly-in-buffer}
    - {facts: {alternative: land, worse: yes}, applies: unmapped-land}
    - {facts: {alternative: coarse, worse: yes}, applies: coarse-map}
    - {facts: {alternative: glide, worse: yes}, applies: glide}
    - {facts: {alternative: drift, worse: yes}, applies: unsized-drift}
    - {facts: {alternative: altimetry, worse: yes}, applies: altimetry}
    - {facts: {alternative: presumed_shelter, worse: yes}, applies: presumed-shelter}
    - {facts: {alternative: beyond, worse: yes}, applies: distant-assemblies}
    - {facts: {alternative: packed, worse: yes}, applies: density-of-an-assembly}
    - {facts: {alternative: air_claim, worse: yes}, applies: air-mitigation}
    - {facts: {alternative: air_height, worse: yes}, applies: air-height}
    - {facts: {alternative: unstated_airport, worse: yes}, applies: unstated-airport}
    - {facts: {alternative: unstated_mode_s_or_tmz, worse: yes}, applies: unstated-mode-s-or-tmz}
    - {facts: {alternative: unstated_controlled, worse: yes}, applies: unstated-controlled}
    - {facts: {alternative: unstated_urban, worse: yes}, applies: unstated-urban}
    - {facts: {alternative: town, worse: yes}, applies: urban-airspace}
    - {facts: {alternative: climb, worse: yes}, applies: lower-airspace}
    - {facts: {alternative: out_of_sight, worse: yes}, applies: out-of-sight}
    - {facts: {alternative: pilot, worse: yes}, applies: pilot-position}
