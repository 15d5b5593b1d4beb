# What `classify` checks where fault trees are delivered. The grade itself is judged in findings.yaml.

- facts: fault trees
  title: {it: Dati degli alberi dei guasti, en: Data on the fault trees}
  declare:
    claims_below_tree: {type: count}
    claims_below_bound: {type: count}
    denied_failures: {type: count}
    without_tree: {type: count}
    without_flight_time: {type: count}
    trees_too_large: {type: count}
    conflicting_trees: {type: count}
    repeated_trees: {type: count}
    trees_across_severities: {type: count}
    unmatched_trees: {type: count}
    events_above_claims: {type: count}
    near_gates: {type: count}
    events: {type: text}
    event_figures: {type: count}
    check_hours: {type: number}

- terms: tree steps
  title: {it: Calcolo degli alberi dei guasti, en: Working out the fault trees}
  source: Annex C §2.3
  items:
    average:
      it: Media per ora di volo su un intero ciclo di controlli; conta il maggiore tra dichiarato e albero
      en: Mean per flight hour over a whole cycle of checks; the higher of claim and tree counts
      reading:
        it: >-
          La norma fissa probabilità per ora di volo e non dà un metodo. Si usa la probabilità esatta
          dell'evento di vertice in ogni volo, mediata sul ciclo dei controlli e divisa per la durata del volo.
          La parte che richiede un tempo a rischio più breve del volo è divisa al più per un'ora.
        en: >-
          The standard sets probabilities per flight hour and gives no method. The top event's exact
          probability in each flight is averaged over the cycle of checks, and divided by the flight time.
          The part that needs a time at risk shorter than the flight is divided by one hour at most.

- value: long_check_hours
  is: 1000
  type: number
  title:
    it: Ore tra i controlli oltre le quali un guasto latente va esaminato
    en: Hours between checks above which a latent failure is reviewed
  source: Annex C §2.2
  stricter: lower
  reading:
    it: La norma non fissa un intervallo per i guasti latenti. La cifra è del prodotto.
    en: The standard sets no interval for latent failures. The figure is the product's.

- ruleset: tree findings
  title: {it: Rilievi sugli alberi dei guasti, en: Findings on the fault trees}
  statuses: [fail, open, review]
  source: Annex C §2.3
  rules:
    - id: claim-below-tree
      data: {about: claims_below_tree, banner: yes}
      when: claims_below_tree > 0
      status: review
      title:
        it: "valori dichiarati inferiori all'albero: {claims_below_tree}"
        en: "claims below their trees: {claims_below_tree}"
      text:
        it: La probabilità dichiarata è inferiore a quella del suo albero dei guasti, che conta al suo posto.
        en: The claimed probability is below that of its fault tree, which counts in its place.
    - id: claim-below-tree-bound
      data: {rule: claim-below-tree, about: claims_below_bound}
      when: claims_below_bound > 0
      status: review
      text:
        it: >-
          Il ciclo dei controlli è troppo lungo per una media esatta. Il limite superiore dell'albero supera
          il valore dichiarato, e conta al suo posto.
        en: >-
          The cycle of checks is too long for an exact mean. The tree's upper bound is above the claim, and
          counts in its place.
    - id: single-failure-denied
      data: {about: denied_failures}
      when: denied_failures > 0
      status: review
      source: Annex C §2.2
      text:
        it: La tabella nega un guasto singolo, ma l'albero ne contiene uno, che conta.
        en: The table denies a single failure, but the tree has one, and it counts.
    - id: no-tree
      data: {about: without_tree}
      when: without_tree > 0
      status: review
      text:
        it: Queste condizioni catastrofiche non hanno un albero dei guasti, e valgono come dichiarate.
        en: These catastrophic conditions have no fault tree, and stand as claimed.
    - id: missing-flight-time
      data: {about: without_flight_time}
      when: without_flight_time > 0
      status: open
      text:
        it: >-
          Senza la durata del volo medio gli alberi non danno una probabilità per ora di volo: indicare
          safety.flight_time nel programma.
        en: >-
          Without the length of the average flight the trees give no probability per flight hour: state
          safety.flight_time in the programme.
    - id: tree-too-large
      data: {about: trees_too_large}
      when: trees_too_large > 0
      status: open
      text:
        it: >-
          L'albero è troppo grande per essere risolto, e quanto dichiarato non è verificato: va semplificato
          o suddiviso.
        en: "The tree is too large to solve, so the claim is unchecked: have it simplified or split."
    - id: several-trees
      data: {about: conflicting_trees}
      when: conflicting_trees > 0
      status: open
      text:
        it: "La condizione ha più alberi, discordi. Conta il peggiore: va tenuto solo quello giusto."
        en: "The condition has several trees, which disagree. The worst counts: keep only the right one."
    - id: several-trees-alike
      data: {rule: several-trees, about: repeated_trees}
      when: repeated_trees > 0
      status: review
      text:
        it: La condizione ha più alberi con lo stesso risultato, che conta una sola volta.
        en: The condition has several trees with the same result, which counts once.
    - id: tree-across-severities
      data: {about: trees_across_severities}
      when: trees_across_severities > 0
      status: review
      text:
        it: >-
          La severità cambia con la fase di volo, e l'albero conta per intero a ogni severità. Per
          distinguerle, dare a ciascuna un proprio ID e un proprio albero.
        en: >-
          The severity differs by flight phase, and the whole tree counts at each severity. To tell them
          apart, give each its own id and tree.
    - id: unmatched-tree
      data: {about: unmatched_trees}
      when: unmatched_trees > 0
      status: open
      text:
        it: >-
          Queste porte di vertice non corrispondono ad alcuna condizione: il nome è errato, o la condizione
          manca dalla tabella e dalle somme.
        en: >-
          These top gates match no condition: the name is wrong, or the table and the sums lack the
          condition.
    - id: event-above-claim
      data: {about: events_above_claims}
      when: events_above_claims > 0
      status: open
      text:
        it: >-
          Un evento di base ha il nome della condizione e un valore superiore a quello dichiarato: far
          concordare i due valori, o rinominare l'evento.
        en: >-
          A basic event is named like the condition, at a figure above its claim: make the two agree, or
          rename the event.
    - id: nearly-matched-gate
      data: {about: near_gates}
      when: near_gates > 0
      status: open
      text:
        it: >-
          Una porta interna ha quasi l'ID della condizione, e non conta come suo albero: darle l'ID esatto,
          o un nome ben diverso.
        en: >-
          An inner gate has nearly the condition's id, and does not count as its tree: give it the exact id,
          or a clearly different name.
  examples:
    - {facts: {events_above_claims: 1, near_gates: 1}, applies: [event-above-claim, nearly-matched-gate]}
    - facts: {claims_below_tree: 1, claims_below_bound: 1, denied_failures: 1, without_tree: 1}
      applies: [claim-below-tree, claim-below-tree-bound, single-failure-denied, no-tree]
    - facts: {without_flight_time: 1, trees_too_large: 1, unmatched_trees: 1}
      applies: [missing-flight-time, tree-too-large, unmatched-tree]
    - facts: {conflicting_trees: 1, repeated_trees: 1, trees_across_severities: 1}
      applies: [several-trees, several-trees-alike, tree-across-severities]
    - {facts: {claims_below_tree: 0, without_tree: 0}, does_not_apply: [claim-below-tree, no-tree]}

- ruleset: event findings
  title: {it: Rilievi sugli eventi di base, en: Findings on the basic events}
  statuses: [fail, open, review]
  rules:
    - id: event-rates-differ
      when: event_figures > 1
      status: open
      source: Annex C §2.3
      text:
        it: "Uno stesso evento ha tasso, probabilità, intervallo o esposizione diversi in due alberi: {events}."
        en: "One event has different rates, probabilities, intervals or exposures in two trees: {events}."
    - id: long-latent-interval
      when: check_hours > long_check_hours
      status: review
      source: Annex C §2.2
      text:
        it: >-
          Un guasto può restare latente per {check_hours} h, più di {long_check_hours} h: verificare che il
          piano di manutenzione ne preveda il controllo. Eventi: {events}.
        en: >-
          A failure can stay latent for {check_hours} h, more than {long_check_hours} h: confirm that the
          maintenance plan holds its check. Events: {events}.
  examples:
    - {facts: {event_figures: 2, check_hours: 1001, events: pump}, applies: [event-rates-differ, long-latent-interval]}
    - {facts: {event_figures: 1, check_hours: 1000}, does_not_apply: [event-rates-differ, long-latent-interval]}
