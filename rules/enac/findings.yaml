# The method's assumptions and bounds. Any `fail` puts the mission outside the method.
# `data: {about: …}` lists the zones that a fact counts; `data: {undecided: silent}` marks a rule whose
# missing fact another rule reports.

- facts: mission
  title: {it: Dati della missione, en: Mission data}
  declare:
    edition: {values: [1, 2], key: edition}
    mass: {type: mass, range: mass > 0 kg, key: operation.mass, label: {it: massa operativa, en: operating mass}}
    purpose:
      values: [experimental, non_critical, critical, design_certificate, permit_to_fly]
      key: operation.purpose
      label: {it: scopo dell'operazione, en: purpose}
      terms: purposes
    crowds: {type: flag, key: operation.crowds, label: {it: assembramenti, en: crowds}}
    congested: {type: flag, key: operation.congested, label: {it: aree congestionate, en: congested areas}}
    type_certification:
      {type: flag, key: operation.type_certification, label: {it: certificazione di tipo, en: type certification}}
    max_density: {type: number, range: max_density >= 0, key: operation.max_density, label: {it: Dmax, en: Dmax}}
    sight:
      {values: [vlos, observers, bvlos], key: operation.sight,
       label: {it: linea di vista, en: line of sight}, terms: lines of sight}
    vlos_stated: {type: flag}
    farthest: {type: number, range: farthest >= 0}
    crash_justified: {type: flag}
    densities_sourced: {type: flag}
    peak_density: {type: number, range: peak_density >= 0}
    buffer_studied: {type: flag}
    buffer_raised: {type: flag}
    heights_unknown: {type: flag}
    uneven_zones: {type: count, range: uneven_zones >= 0}
    spotted_zones: {type: count, range: spotted_zones >= 0}
    ungridded_zones: {type: count, range: ungridded_zones >= 0}
    denser_buffers: {type: count, range: denser_buffers >= 0}
    unknown_buffers: {type: count, range: unknown_buffers >= 0}
    planned: {type: flag}
    plan_found: {type: flag}
    phased: {type: flag}
    areas_differ: {type: flag}
    area_agreed: {type: flag}
    explosion_reduced: {type: flag}
    crash_basis: {values: [unknown, stated, rate, record]}
    scaled_down: {type: flag}

- terms: purposes
  title: {it: "Scopi dell'operazione", en: Purposes of the operation}
  source: §3, Table 1
  items:
    experimental: {it: attività sperimentale, en: experimental activity}
    non_critical: {it: operazioni specializzate non critiche, en: non-critical specialised operations}
    critical: {it: operazioni specializzate critiche, en: critical specialised operations}
    design_certificate: {it: certificato di progetto, en: design certificate}
    permit_to_fly: {it: permesso di volo, en: permit to fly}

- terms: lines of sight
  title: {it: Modi di tenere in vista l'aeromobile, en: Ways of keeping the aircraft in sight}
  source: §3.1, Table 3, Table 4
  items:
    vlos: {it: in vista del pilota (VLOS), en: in the pilot's sight (VLOS)}
    observers: {it: in vista di osservatori, en: in the sight of observers}
    bvlos: {it: oltre la linea di vista (BVLOS), en: beyond the line of sight (BVLOS)}

- value: sight_range
  is: 1500
  title:
    it: Distanza dall'inizio della rotta oltre la quale un volo non è in VLOS [m]
    en: Distance from the route's start beyond which a flight is not in VLOS [m]
  source: §3.1, Table 3, Table 4
  reading:
    it: >-
      La guida non dà una distanza. Si usa la massima che SORA 2.5 ammette con la migliore visibilità (Allegato
      A.5.2.5), con il pilota all'inizio della rotta. Il Regolamento può fissarne una minore.
    en: >-
      The guide gives no distance. The greatest that SORA 2.5 allows in the best visibility is used (Annex A.5.2.5),
      with the pilot at the route's start. The Regulation may set a shorter one.
  range: sight_range > 0
  stricter: lower

- ruleset: method findings
  title: {it: "Rilievi sull'applicazione del metodo", en: Findings on the use of the method}
  statuses: [fail, open, review]
  rules:
    - id: crowds
      when: crowds
      status: fail
      source: §3.1, Table 3
      text:
        it: Il metodo non copre il sorvolo di assembramenti di persone.
        en: The method does not cover flight over crowds.
      reading: &excluded
        it: >-
          L'edizione 1 dice che il metodo esclude assembramenti, aree congestionate e agglomerati urbani.
          L'edizione 2 non lo ripete ma conserva lo scenario S3: l'esclusione vale per entrambe.
        en: >-
          Edition 1 says that the method excludes crowds, congested areas and built-up areas. Edition 2 does
          not repeat it but keeps scenario S3, so the exclusion holds for both.
    - id: congested-area
      when: congested and (edition is 1 or peak_density > 0 or purpose is not critical)
      status: fail
      source: §3.1, Table 3, Appendix 1 §7.3
      text:
        it: Il metodo non copre il sorvolo di aree congestionate o agglomerati urbani.
        en: The method does not cover flight over congested or built-up areas.
      reading: *excluded
    - id: urban-but-empty
      when: congested and edition is 2 and peak_density <= 0 and purpose is critical
      status: review
      data: {undecided: silent}
      source: §3.1, Table 4
      text:
        it: >-
          In area urbana il metodo vale solo per operazioni critiche in VLOS, senza estranei nell'area delle
          operazioni e nel buffer.
        en: >-
          In an urban area the method holds only for critical operations in VLOS, with no uninvolved people in
          the area of operations or its buffer.
    - id: urban-out-of-sight
      when: congested and edition is 2 and peak_density <= 0 and purpose is critical and sight is not vlos
      status: fail
      data: {undecided: silent}
      source: §3.1, Table 4, Appendix 1 §7.3
      reading: *excluded
      text:
        it: In area urbana il metodo non copre i voli fuori dalla vista del pilota.
        en: In an urban area the method does not cover flight out of the pilot's sight.
    - id: line-of-sight
      when: mass < 25 kg and purpose is non_critical and (not vlos_stated or farthest > sight_range)
      status: open
      data: {undecided: silent}
      source: §3.1, Table 3
      text:
        it: >-
          Un'operazione non critica deve svolgersi in VLOS, e ciò non risulta: l'articolo 9.3 non è sostenuto.
          Dichiarare il volo a vista (sight: vlos) e restare entro {sight_range} m, oppure chiedere un'operazione critica.
        en: >-
          A non-critical operation must be in VLOS, and that is not shown, so article 9.3 is not supported. State
          sight and stay within {sight_range} m, or apply for a critical operation.
    - id: above-dmax
      when: peak_density > max_density
      status: fail
      source: Appendix 1 §7.3
      text:
        it: >-
          Una densità di {peak_density} ab./km² supera Dmax: occorre una certificazione di tipo, anche
          ristretta.
        en: >-
          A density of {peak_density} per km² is above Dmax: that calls for a type certificate, which may be
          restricted.
      reading:
        it: >-
          La guida non dà un valore a Dmax: lo indica la missione.
        en: The guide gives Dmax no value, so the mission states it.
    - id: type-certification
      when: type_certification
      status: fail
      source: Appendix 1 §3
      text:
        it: >-
          Il metodo non vale per una certificazione di tipo, neppure ristretta, salvo accordo con l'Autorità.
        en: The method is not for a type certificate, even a restricted one, unless the authority agrees.
    - id: not-uniform
      when: uneven_zones > 0
      status: review
      data: {about: uneven_zones}
      source: §5 (A1), §8
      text:
        it: >-
          La densità non è uniforme, e la zona è valutata alla densità della sua parte più popolata. Per un
          risultato meno severo, indicare le zone uniformi con i loro tempi.
        en: >-
          The density is not uniform, so the zone is assessed at that of its densest part. For a less severe
          result, list the uniform zones with their times.
    - id: uniformity-assumed
      when: ungridded_zones > 0
      status: review
      data: {about: ungridded_zones}
      source: §5 (A1), §8
      text:
        it: La densità di ogni zona è assunta uniforme, e deve venire da una fonte riconosciuta dall'Autorità.
        en: >-
          Each zone's density is assumed to be uniform, and must come from a source that the authority
          recognises.
    - id: density-source
      when: not densities_sourced
      status: review
      source: §8
      text:
        it: Non tutte le densità hanno una fonte. Indicare l'insieme di dati e il suo anno.
        en: Not every density has a source. Give the data set and its year as source, for the map or each zone.
    - id: dense-cells
      when: spotted_zones > 0
      status: review
      data: {about: spotted_zones}
      source: §8, Appendix 1 §7.4
      text:
        it: >-
          La zona è uniforme solo per il criterio globale: alcune celle si scostano dalla media più del
          consentito. Se il volo può sostarvi, o superano Dmax, farne una zona a parte.
        en: >-
          The zone is uniform by the global criterion alone: some cells are further from the mean than
          allowed. If the flight may linger there, or they are above Dmax, make them a zone of their own.
    - id: buffer-denser
      when: denser_buffers > 0
      status: review
      data: {about: denser_buffers}
      source: §5 (A2)
      text:
        it: >-
          Il buffer è più popolato della sua zona, che è perciò valutata alla densità del buffer. Per un
          risultato meno severo, restringere la zona o concordare il modello con l'Autorità.
        en: >-
          The buffer is denser than its zone, which is therefore assessed at the buffer's density. For a less
          severe result, draw the zone smaller or agree the model with the authority.
      reading:
        it: >-
          Il modello vuole zona e buffer di pari densità. Se il buffer è più popolato, vale per entrambi la
          sua.
        en: >-
          The model wants a zone and its buffer to be equally dense. Where the buffer is denser, its density
          stands for both.
    - id: buffer-density-unknown
      when: unknown_buffers > 0
      status: open
      data: {about: unknown_buffers}
      source: §5 (A2)
      text:
        it: Resta da mostrare che il buffer non è più popolato della sua zona.
        en: It is still to be shown that the buffer is no denser than its zone (needs buffer_density).
    - id: buffer-not-sized
      when: not buffer_studied
      status: open
      source: §5 (A2), Appendix B
      text:
        it: L'ampiezza del buffer non è stata calcolata.
        en: The buffer's width has not been computed (needs buffer).
    - id: buffer-from-route
      when: buffer_raised
      status: review
      source: Appendix B step 1
      text:
        it: >-
          La rotta è più alta o più veloce di quanto dichiarato per un'avaria: il buffer è calcolato con la
          quota e la velocità massime della rotta.
        en: >-
          The route is higher or faster than a failure states, so the buffer is sized for the route's greatest
          height and speed.
    - id: route-heights-unknown
      when: heights_unknown
      status: review
      source: Appendix B step 1
      text:
        it: >-
          Dalla rotta non si ricavano le quote dal suolo: il buffer vale solo fino alla quota dichiarata per le
          avarie.
        en: >-
          The route gives no heights above the ground, so the buffer holds only up to the failures' stated
          height.
    - id: crash-spread
      when: not phased
      status: review
      source: §5 (A3), §9
      text:
        it: >-
          La probabilità di caduta è ripartita secondo il tempo. Ciò è adatto se decollo e atterraggio
          avvengono su terreno vuoto e chiuso agli estranei; altrimenti indicare le fasi.
        en: >-
          The crash probability is spread by time. That suits take-off and landing in segregated, empty areas;
          otherwise give phases.
    - id: phase-shares
      when: phased
      status: review
      source: §5 (A3), Appendix 1 §9.2
      text:
        it: >-
          Le fasi hanno quote proprie della probabilità di caduta: vanno giustificate all'Autorità.
        en: >-
          The phases have their own shares of the crash probability: justify them to the authority.
    - id: area-constant
      when: not areas_differ
      status: review
      source: §5 (A4)
      text:
        it: >-
          L'area letale è assunta costante: deve essere la più grande di tutto il volo.
        en: The casualty area is assumed to be constant, so it must be the largest of the whole flight.
    - id: areas-differ
      when: areas_differ
      status: review
      source: §5 (A4)
      text:
        it: >-
          L'area letale cambia durante il volo: va concordato con l'Autorità.
        en: >-
          The casualty area changes during the flight: agree this with the authority.
    - id: agreed-area
      when: area_agreed
      status: review
      source: §7
      text:
        it: Un'area letale dichiarata vale solo se concordata con l'Autorità.
        en: A stated casualty area holds only if the authority has agreed it.
    - id: explosion-reduced
      when: explosion_reduced
      status: review
      source: §7, Appendix 1 §7.2
      text:
        it: Una probabilità di esplosione inferiore a 1 va concordata con l'Autorità.
        en: An explosion probability below 1 must be agreed with the authority.
    - id: crash-evidence
      when: crash_basis is not unknown and not crash_justified
      status: review
      source: §6
      text:
        it: >-
          La probabilità di caduta non ha una giustificazione: va sostenuta con dati che comprendano le cause tecniche
          e quelle operative. Una promessa non giustifica nulla.
        en: >-
          The crash probability has no justification: it needs evidence that covers both technical and operational
          causes. Give crash_probability.justification; a promise justifies nothing.
    - id: comparable-record
      when: crash_basis is record
      status: review
      source: §6, §9
      text:
        it: >-
          Le missioni contate devono essere simili a questa per aeromobile, scenario e, se non è riscalata,
          durata.
        en: >-
          The missions counted must be like this one in aircraft, scenario and, unless it is rescaled, length.
    - id: scaled-down
      when: scaled_down
      status: review
      source: Appendix 1 §9.3
      text:
        it: >-
          La probabilità di caduta è ridotta per una missione più breve: vale solo se è proporzionale al
          tempo.
        en: >-
          The crash probability is lowered for a shorter mission, which holds only if it is in proportion to
          time.
    - id: no-plan
      when: planned and not plan_found
      status: review
      source: §9
      text:
        it: >-
          Entro i tempi indicati nessun piano rispetta gli obiettivi. Il risultato è quello dei tempi meno
          rischiosi.
        en: Within the times given, no plan meets the objectives. The result is for the times of least risk.
    - id: purpose-not-mapped
      when: (mass < 25 kg and purpose is permit_to_fly) or (mass >= 25 kg and purpose is design_certificate)
      status: open
      source: §3, Table 1
      text:
        it: >-
          La guida non collega alcun articolo a questa massa e a questo scopo: il permesso di volo è da 25 kg
          in su, il certificato di progetto al di sotto.
        en: >-
          The guide maps no article to this mass and purpose: a permit to fly is for 25 kg or more, and a
          design certificate for less.
    - id: experiment-over-people
      when: edition is 1 and mass < 25 kg and purpose is experimental and peak_density > 0
      status: review
      data: {undecided: silent}
      source: §3.1, Table 2
      text:
        it: >-
          L'attività sperimentale propedeutica va svolta in aree non popolate: solo il buffer può essere
          abitato.
        en: >-
          Preparatory experimental flights must be over unpopulated ground: only the buffer may hold people.
  examples:
    - {facts: {crash_basis: stated, crash_justified: yes, densities_sourced: no}, applies: density-source, does_not_apply: crash-evidence}
    - facts: {congested: yes, edition: 2, peak_density: 0, purpose: critical, sight: bvlos}
      applies: urban-out-of-sight
    - {facts: {mass: 2 kg, purpose: non_critical, vlos_stated: yes, farthest: 1501}, applies: line-of-sight}
    - {facts: {mass: 2 kg, purpose: non_critical, vlos_stated: yes, farthest: 1500}, does_not_apply: line-of-sight}
    - facts: {edition: 2, crowds: yes, congested: yes, type_certification: yes, peak_density: 101, max_density: 100}
      applies: [crowds, congested-area, type-certification, above-dmax]
    - {facts: {peak_density: 100, max_density: 100}, does_not_apply: above-dmax, undecided: crowds}
    - facts: {uneven_zones: 1, ungridded_zones: 1, unknown_buffers: 1, buffer_studied: no}
      applies: [not-uniform, uniformity-assumed, buffer-density-unknown, buffer-not-sized]
    - {facts: {denser_buffers: 1, spotted_zones: 1}, applies: [buffer-denser, dense-cells]}
    - facts: {congested: yes, edition: 2, peak_density: 0, purpose: critical}
      applies: urban-but-empty
      does_not_apply: congested-area
    - {facts: {congested: yes, edition: 2, peak_density: 0, purpose: non_critical}, applies: congested-area}
    - {facts: {buffer_raised: yes, heights_unknown: yes}, applies: [buffer-from-route, route-heights-unknown]}
    - facts: {phased: no, areas_differ: no, area_agreed: yes, crash_basis: stated, crash_justified: no, scaled_down: yes}
      applies: [crash-spread, area-constant, agreed-area, crash-evidence, scaled-down]
    - facts: {phased: yes, areas_differ: yes, explosion_reduced: yes, crash_basis: record, planned: yes, plan_found: no}
      applies: [phase-shares, areas-differ, explosion-reduced, comparable-record, no-plan]
    - {facts: {mass: 24 kg, purpose: permit_to_fly}, applies: purpose-not-mapped}
    - {facts: {edition: 1, mass: 4 kg, purpose: experimental, peak_density: 1}, applies: experiment-over-people}
