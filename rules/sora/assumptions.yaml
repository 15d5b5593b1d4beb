# An operation within SORA is assessed again with each assumption at its unfavourable value. If its SAIL or its
# containment then rises, `open` makes the verdict incomplete and `review` makes it conditional.

- facts: assumptions
  title: {it: Ipotesi messe alla prova, en: Assumptions tried}
  declare:
    alternative:
      values: [m1a, m1b, m1c, m2, values, controlled, shelter, assemblies, over, inside, land, coarse, short, canopy, slow,
               return_height, way_back]
    worse: {type: flag}
    together: {type: flag}
    tips_at: {type: number}
    replaced_keys: {type: text}
    one_to_one_buffer: {type: length}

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
