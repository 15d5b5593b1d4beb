# Tables 1 to 6: the articles of ENAC's regulation on remotely piloted aircraft that the method answers.
# Edition 1 refers to that regulation's edition 2, amendment 2; edition 2 to its edition 3.
# A rule's title is what the article asks, and its text is what the method shows.

- ruleset: articles
  title: {it: Articoli del Regolamento richiamati, en: Articles of the Regulation referred to}
  rules:
    - id: art-8.10-ed1
      when: edition is 1 and mass < 25 kg and purpose is experimental
      data: {article: 8, paragraph: 10}
      source: §3.1, Table 2
      title:
        it: I voli di ricerca e sviluppo richiedono l'autorizzazione dell'ENAC.
        en: Research and development flights need ENAC's authorisation.
      text:
        it: Dimensiona il buffer e, se è abitato, ne valuta il rischio.
        en: Sizes the buffer and, if people live there, assesses their risk.
    - id: art-8.10
      when: edition is 2 and mass < 25 kg and purpose is experimental
      data: {article: 8, paragraph: 10}
      source: §3.1, Table 2
      title:
        it: I voli di ricerca e sviluppo richiedono l'autorizzazione dell'ENAC.
        en: Research and development flights need ENAC's authorisation.
      text:
        it: Se l'area o il buffer sono abitati, dimensiona il buffer e valuta il rischio a terra.
        en: Where the area or its buffer is inhabited, sizes the buffer and assesses the ground risk.
    - id: art-11.5-ed1
      when: edition is 1 and mass < 25 kg and purpose is experimental
      data: {article: 11, paragraph: 5}
      source: §3.1, Table 2
      title:
        it: L'attività sperimentale propedeutica si svolge su aree non popolate.
        en: Preparatory experimental flights take place over unpopulated ground.
      text:
        it: Dimensiona il buffer e, se è abitato, ne valuta il rischio.
        en: Sizes the buffer and, if people live there, assesses their risk.
    - id: art-11.8-ed1
      when: edition is 1 and mass < 25 kg and purpose in experimental, non_critical
      data: {article: 11, paragraph: 8}
      source: §3.1, Table 2, Table 3
      title:
        it: La domanda comprende l'analisi del rischio e il manuale delle operazioni.
        en: The application includes the risk analysis and the operations manual.
      text:
        it: >-
          I risultati vanno allegati alla domanda; criteri, ipotesi e metodi vanno nel manuale delle
          operazioni.
        en: >-
          The results go with the application; the criteria, assumptions and methods go in the operations
          manual.
    - id: art-9.3
      when: mass < 25 kg and purpose is non_critical
      data: {article: 9, paragraph: 3}
      source: §3.1, Table 3
      title:
        it: L'operatore valuta il rischio delle proprie operazioni.
        en: The operator assesses the risk of its operations.
      text:
        it: >-
          Valuta il rischio su aree abitate e ne ricava limiti e buffer, a conferma che l'operazione resta non
          critica. Il volo deve essere in VLOS, lontano da assembramenti, aree congestionate e agglomerati
          urbani, anche in caso di avaria.
        en: >-
          Assesses the risk over inhabited ground and derives the limits and the buffer, confirming that the
          operation stays non-critical. The flight must be in VLOS and clear of crowds, congested areas and
          built-up areas, even after a failure.
    - id: art-9.4-ed1
      when: edition is 1 and mass < 25 kg and purpose is non_critical
      data: {article: 9, paragraph: 4}
      source: §3.1, Table 3
      title:
        it: L'operatore conserva e aggiorna la documentazione.
        en: The operator keeps its documents and updates them.
      text:
        it: >-
          I risultati vanno allegati alla domanda; criteri, ipotesi e metodi vanno nel manuale delle
          operazioni.
        en: >-
          The results go with the application; the criteria, assumptions and methods go in the operations
          manual.
    - id: art-9.4
      when: edition is 2 and mass < 25 kg and purpose is non_critical
      data: {article: 9, paragraph: 4}
      source: §3.1, Table 3
      title:
        it: L'operatore conserva e aggiorna la documentazione.
        en: The operator keeps its documents and updates them.
      text:
        it: Criteri, ipotesi e mitigazioni di questa analisi vanno descritti nelle procedure operative.
        en: The operating procedures should describe this analysis's criteria, assumptions and mitigations.
    - id: art-10.3-ed1
      when: edition is 1 and mass < 25 kg and purpose is critical
      data: {article: 10, paragraph: 3}
      source: §3.1, Table 4
      title:
        it: Le operazioni critiche richiedono una sicurezza commisurata all'esposizione al rischio.
        en: Critical operations need a level of safety that matches their exposure to risk.
      text:
        it: >-
          Confronta il rischio con soglie tratte dall'aviazione generale, tenendo conto dell'affidabilità
          complessiva di progetto e operazioni.
        en: >-
          Compares the risk with thresholds drawn from general aviation, allowing for the overall reliability
          of design and operations.
    - id: art-10.3
      when: edition is 2 and mass < 25 kg and purpose is critical
      data: {article: 10, paragraph: 3}
      source: §3.1, Table 4
      title:
        it: Le operazioni critiche richiedono una sicurezza commisurata all'esposizione al rischio.
        en: Critical operations need a level of safety that matches their exposure to risk.
      text:
        it: >-
          Lo dimostra fuori dagli scenari standard, tenendo conto dell'affidabilità complessiva di sistema,
          operazioni e pilota.
        en: >-
          Shows this outside the standard scenarios, allowing for the overall reliability of system,
          operations and pilot.
    - id: art-10.5
      when: edition is 2 and mass < 25 kg and purpose is critical
      data: {article: 10, paragraph: 5}
      source: §3.1, Table 4
      title:
        it: >-
          Le operazioni critiche in VLOS in area urbana, fuori dagli scenari standard e senza sorvolo di
          estranei, richiedono una SORA.
        en: >-
          Critical VLOS operations in an urban area, outside the standard scenarios and over no uninvolved
          people, need a SORA.
      text:
        it: >-
          Si può proporre nella SORA come mitigazione strategica M1, a robustezza media o alta, per la classe
          finale di rischio a terra.
        en: >-
          May be offered in the SORA as strategic mitigation M1, at medium or high robustness, for the final
          ground risk class.
    - id: art-10.7
      when: edition is 2 and mass < 25 kg and purpose is critical
      data: {article: 10, paragraph: 7}
      source: §3.1, Table 4
      title:
        it: Le operazioni in BVLOS fuori dagli scenari standard richiedono una SORA.
        en: BVLOS operations outside the standard scenarios need a SORA.
      text:
        it: >-
          Si può proporre nella SORA come mitigazione strategica M1, a robustezza media o alta, per la classe
          finale di rischio a terra.
        en: >-
          May be offered in the SORA as strategic mitigation M1, at medium or high robustness, for the final
          ground risk class.
    - id: art-11.6
      when: edition is 2 and mass < 25 kg and purpose is critical
      data: {article: 11, paragraph: 6}
      source: §3.1, Table 4
      title:
        it: La domanda indica condizioni e limiti del volo, e comprende l'analisi del rischio.
        en: The application states the flight's conditions and limits, and includes the risk analysis.
      text:
        it: >-
          Ipotesi e risultati (dimensioni, densità massima, velocità, tempi di sorvolo) vanno riportati nei
          documenti come limitazioni.
        en: >-
          The assumptions and results (size, highest density, speeds, overflight times) go into the documents
          as limits.
    - id: art-13.2
      when: mass < 25 kg and purpose is design_certificate
      data: {article: 13, paragraph: 2}
      source: §3.1, Table 5
      title:
        it: Il costruttore dimostra con analisi e prove la sicurezza nello scenario previsto.
        en: The manufacturer shows by analysis and test that the intended scenario is safe.
      text:
        it: Dimostra la protezione dei terzi al suolo sulle aree abitate dello scenario, buffer compreso.
        en: Shows that third parties are protected on the scenario's inhabited ground, buffer included.
    - id: art-15.3
      when: mass >= 25 kg and purpose in experimental, non_critical, critical, permit_to_fly
      data: {article: 15, paragraph: 3}
      source: §3.2, Table 6
      title:
        it: Il permesso di volo fissa condizioni e limitazioni, anche sul tipo di aree.
        en: The permit to fly sets conditions and limits, including the kinds of area.
      text:
        it: >-
          Stabilisce in base al rischio quali aree si possono sorvolare, qualunque sia lo scopo del permesso.
        en: Derives from the risk which areas may be overflown, whatever the permit's purpose.
    - id: art-15.4-ed1
      when: edition is 1 and mass >= 25 kg and purpose in experimental, permit_to_fly
      data: {article: 15, paragraph: 4}
      source: §3.2, Table 6
      title:
        it: L'attività sperimentale va documentata come sicura, e svolta su aree di densità adatta al rischio.
        en: Experimental flights must be documented as safe, and be over ground whose density suits the risk.
      text:
        it: Fornisce l'analisi del rischio a terra, e mostra che la densità è adatta.
        en: Gives the ground risk analysis, and shows that the density is suitable.
    - id: art-15.4
      when: edition is 2 and mass >= 25 kg and purpose in experimental, permit_to_fly
      data: {article: 15, paragraph: 4}
      source: §3.2, Table 6
      title:
        it: L'attività sperimentale richiede una SORA, e aree poco abitate in rapporto al rischio.
        en: Experimental flights need a SORA, and ground that is sparsely populated for the risk.
      text:
        it: >-
          Si può proporre nella SORA come mitigazione strategica M1, a robustezza media o alta, per la classe
          finale di rischio a terra. Mostra inoltre che le aree sono abbastanza poco abitate.
        en: >-
          May be offered in the SORA as strategic mitigation M1, at medium or high robustness, for the final
          ground risk class. It also shows that the ground is sparsely enough populated.
    - id: art-15.7-ed1
      when: edition is 1 and mass >= 25 kg and purpose in non_critical, critical, permit_to_fly
      data: {article: 15, paragraph: 7}
      source: §3.2, Table 6
      title:
        it: Il permesso per operazioni specializzate segue la verifica di una sicurezza adeguata.
        en: A permit for specialised operations follows a check that safety is adequate.
      text:
        it: Mostra che le operazioni proteggono in modo adeguato i terzi al suolo.
        en: Shows that the operations protect third parties on the ground adequately.
    - id: art-15.7
      when: edition is 2 and mass >= 25 kg and purpose in non_critical, critical, permit_to_fly
      data: {article: 15, paragraph: 7}
      source: §3.2, Table 6
      title:
        it: Il permesso per operazioni specializzate richiede una SORA che mostri una sicurezza accettabile.
        en: A permit for specialised operations needs a SORA that shows acceptable safety.
      text:
        it: >-
          Si può proporre nella SORA come mitigazione strategica M1, a robustezza media o alta, per la classe
          finale di rischio a terra.
        en: >-
          May be offered in the SORA as strategic mitigation M1, at medium or high robustness, for the final
          ground risk class.
  examples:
    - facts: {edition: 1, mass: 4 kg, purpose: experimental}
      applies: [art-8.10-ed1, art-11.5-ed1, art-11.8-ed1]
    - facts: {edition: 1, mass: 4 kg, purpose: non_critical}
      applies: [art-9.3, art-9.4-ed1, art-11.8-ed1]
    - facts: {edition: 1, mass: 4 kg, purpose: critical}
      applies: [art-10.3-ed1]
    - facts: {edition: 1, mass: 25 kg, purpose: permit_to_fly}
      applies: [art-15.3, art-15.4-ed1, art-15.7-ed1]
    - facts: {edition: 2, mass: 4 kg, purpose: experimental}
      applies: [art-8.10]
    - facts: {edition: 2, mass: 4 kg, purpose: non_critical}
      applies: [art-9.3, art-9.4]
    - facts: {edition: 2, mass: 24.9 kg, purpose: critical}
      applies: [art-10.3, art-10.5, art-10.7, art-11.6]
    - facts: {edition: 2, mass: 4 kg, purpose: design_certificate}
      applies: [art-13.2]
    - facts: {edition: 2, mass: 25 kg, purpose: permit_to_fly}
      applies: [art-15.3, art-15.4, art-15.7]

- facts: ground overflown
  title: {it: Dati del terreno sorvolato, en: Data on the ground overflown}
  declare:
    overflown_density: {type: number, range: overflown_density >= 0}

# A rule that applies, or cannot be ruled out, withholds support from the `articles` that it lists.
- ruleset: article conditions
  title: {it: Condizioni proprie degli articoli, en: The articles' own conditions}
  rules:
    - id: ground-populated
      when: overflown_density > 0
      data: {articles: "11.5"}
      source: §3.1, Table 2
      text: {it: L'area sorvolata è popolata., en: The ground overflown is populated.}
    - id: people-in-reach
      when: peak_density > 0
      data: {articles: "10.5"}
      source: §3.1, Table 4
      text:
        it: L'area o il buffer sono abitati, e l'articolo esclude il sorvolo di estranei.
        en: The area or its buffer is inhabited, and the article excludes flight over uninvolved people.
    - id: not-clear-of-towns
      when: crowds or congested
      data: {articles: "9.3"}
      source: §3.1, Table 3
      text:
        it: Non risulta che il volo eviti assembramenti e aree congestionate.
        en: The flight is not shown to be clear of crowds and congested areas.
    - id: not-in-sight
      when: not vlos_stated
      data: {articles: "9.3 10.5"}
      source: §3.1, Table 3, Table 4
      text: {it: Il volo non è dichiarato in VLOS., en: The flight is not stated to be in VLOS.}
    - id: beyond-sight
      when: farthest > sight_range
      data: {articles: "9.3 10.5"}
      source: §3.1, Table 3, Table 4
      text:
        it: La rotta si allontana di {farthest} m dal suo inizio, oltre la vista del pilota.
        en: The route goes {farthest} m from its start, out of the pilot's sight.
    - id: buffer-not-assessed
      when: unknown_buffers > 0
      data: {articles: "8.10 9.3 11.5 13.2"}
      source: §3.1, Table 2, Table 3, Table 5
      text: {it: Il rischio nel buffer non è stato valutato., en: The risk in the buffer has not been assessed.}
  examples:
    - {facts: {vlos_stated: no, farthest: 14000}, applies: [not-in-sight, beyond-sight]}
    - facts: {overflown_density: 100, peak_density: 100, crowds: no, congested: yes, unknown_buffers: 1}
      applies: [ground-populated, people-in-reach, not-clear-of-towns, buffer-not-assessed]
    - facts: {overflown_density: 0, peak_density: 4, unknown_buffers: 0}
      does_not_apply: [ground-populated, buffer-not-assessed]
      undecided: not-clear-of-towns
