# What `classify` checks. A rule that waits for a missing fact gives an open finding.
# `data: {rule: …}` reports several rules under one name, and `data: {undecided: silent}` marks a
# rule whose missing fact another rule already reports. With `data: {column: …}`, the finding names the
# likely columns of a fact that has none.

- ruleset: condition findings
  title: {it: Rilievi sulle singole condizioni di guasto, en: Findings on each failure condition}
  statuses: [fail, open, review]
  rules:
    - id: unacceptable-risk
      when: evidence is not missing and decision is unacceptable and exemption is not within
      status: fail
      source: Annex C §3.1, Table 3
      text:
        it: >-
          Il rischio è inaccettabile: il progetto va rivisto.
        en: >-
          The risk is unacceptable: the design must be revised.
    - id: missing-justification
      when: evidence is not missing and decision is undesirable and not justified and exemption is not within
      status: fail
      source: Annex C §3.1
      text:
        it: Un rischio indesiderabile è privo di giustificazione tecnica.
        en: An undesirable risk has no technical justification.
    - id: justification-column
      data: {rule: missing-justification, column: justification, undecided: silent}
      when: evidence is not missing and decision is undesirable and not justification_column and exemption is not within
      status: open
      source: Annex C §3.1
      text:
        it: Un rischio indesiderabile richiede una giustificazione tecnica, e non ne è stata trovata la colonna.
        en: An undesirable risk needs a technical justification, and no column of them was found.
    - id: missing-probability
      data: {column: probability}
      when: evidence is missing
      status: open
      source: Annex C §2.3
      text:
        it: >-
          Manca la probabilità: la condizione non si può classificare.
        en: The probability is missing, so the condition cannot be classified.
    - id: exemption-exceeded
      when: exemption is exceeded
      status: fail
      source: Annex C §2.3
      text:
        it: La probabilità supera quella fissata dalla deroga.
        en: The probability is above the one that the exemption fixes.
    - id: exemption-applied
      data: {undecided: silent}
      when: exemption is within
      status: review
      source: Annex C §2.3
      text:
        it: La condizione è ammessa in deroga alla matrice, e conta comunque nelle somme.
        en: The condition passes the matrix under its exemption, and still counts in the sums.
    - id: single-failure
      when: fail_safe and severity is 1 and single_failure and evidence is not eliminated and exemption is not within
      status: fail
      source: Annex C §2.2
      text:
        it: Un solo guasto porta a un evento catastrofico.
        en: A single failure leads to a catastrophic event.
      reading: &single
        it: >-
          L'Allegato C §2.2 vieta ogni guasto singolo catastrofico, l'Allegato B §3.1.3.3 lo tollera
          all'indice 1E. Vale il più severo: dove il contratto prevede il fail-safe è una non conformità a
          ogni livello, e va solo esaminato in deroga. Senza fail-safe va esaminato sopra il livello E.
        en: >-
          Annex C §2.2 forbids any catastrophic single failure and Annex B §3.1.3.3 tolerates one at 1E. The
          stricter governs: where the contract holds fail-safe it fails at any level, and is for review only
          under an exemption. Without fail-safe it is for review above level E.
    - id: single-failure-tolerated
      data: {rule: single-failure}
      when: fail_safe and severity is 1 and single_failure and exemption is within
      status: review
      source: Annex C §2.2, §2.3
      text:
        it: Un solo guasto porta a un evento catastrofico, in una condizione ammessa in deroga.
        en: A single failure leads to a catastrophic event, in a condition that is exempted.
      reading: *single
    - id: single-failure-without-fail-safe
      data: {rule: single-failure, undecided: silent}
      when: not fail_safe and severity is 1 and single_failure and level is not E
      status: review
      source: Annex B §3.1.3.3
      text:
        it: Un solo guasto porta a un evento catastrofico, e non è dimostrato che sia al livello E.
        en: A single failure leads to a catastrophic event, and is not shown to be at level E.
      reading: *single
    - id: zero-probability
      when: zero
      status: open
      source: Annex C §2.3
      text:
        it: >-
          Una probabilità pari a 0 non è un'evidenza: serve il valore calcolato, o un suo limite superiore.
        en: "A probability of 0 is not evidence: give the calculated figure, or an upper bound on it."
    - id: eliminated
      when: evidence is eliminated
      status: review
      source: MIL-STD-882E, Table II
      text:
        it: >-
          La Ditta dichiara eliminato il pericolo (livello F), che non conta in alcuna somma o quota: va
          verificato che il progetto lo escluda.
        en: >-
          The contractor states that the hazard is eliminated (level F), so it counts in no sum or share:
          confirm that the design rules it out.
    - id: loss-severity
      data: {undecided: silent}
      when: kind is rpas and severity in 3, 4 and system_loss
      status: review
      source: Annex C §3.1
      text:
        it: >-
          Una condizione che fa perdere l'APR è almeno critica: la severità indicata è più bassa.
        en: A condition that loses the aircraft is at least critical, and the stated severity is lower.
    - id: probability-bound
      when: evidence is bound
      status: review
      source: Annex C §2.1, §2.3
      text:
        it: >-
          La probabilità è data come limite superiore: prende il livello subito sotto il limite e conta
          nelle somme al limite.
        en: >-
          The probability is given as an upper bound: it takes the level just below the bound, and counts in
          the sums at the bound.
    - id: worded-level
      when: evidence is level
      status: review
      source: Annex C §2.3, §3.2
      text:
        it: >-
          È dato solo il livello: va confermato che la Ditta intenda le fasce numeriche di questo
          Capitolato.
        en: >-
          Only the level is given: confirm that the contractor means the numeric bands of this Capitolato.
  examples:
    - facts: {evidence: value, decision: unacceptable, exemption: exceeded}
      applies: [unacceptable-risk, exemption-exceeded]
    - facts: {evidence: bound, decision: unacceptable, exemption: within, fail_safe: yes, severity: 1, single_failure: yes}
      applies: [exemption-applied, single-failure-tolerated, probability-bound]
      does_not_apply: [unacceptable-risk, single-failure]
    - facts: {evidence: level, decision: undesirable, justified: no, exemption: absent}
      applies: [missing-justification, worded-level]
    - facts: {evidence: missing, fail_safe: yes, severity: 1, single_failure: yes, exemption: absent}
      applies: [missing-probability, single-failure]
    - {facts: {fail_safe: no, severity: 1, single_failure: yes, level: D}, applies: single-failure-without-fail-safe}
    - {facts: {fail_safe: no, severity: 1, single_failure: yes, level: E}, does_not_apply: single-failure-without-fail-safe}
    - facts: {evidence: value, decision: undesirable, justification_column: no, exemption: absent}
      applies: justification-column
    - {facts: {zero: yes}, applies: zero-probability}
    - {facts: {evidence: eliminated}, applies: eliminated, does_not_apply: single-failure}
    - facts: {fail_safe: yes, severity: 1, single_failure: yes, evidence: value, level: E, exemption: absent}
      applies: single-failure
    - {facts: {kind: rpas, severity: 3, system_loss: yes}, applies: loss-severity}

- ruleset: sum findings
  title: {it: Rilievi sulle probabilità cumulative, en: Findings on cumulative probabilities}
  statuses: [fail, open, review]
  rules:
    - id: cumulative-catastrophic
      when: sum is catastrophic and lowest > limit
      status: fail
      source: Annex C §2.1
      text:
        it: >-
          Le condizioni catastrofiche sommano ad almeno {lowest} per ora di volo, oltre il limite di
          {limit}.
        en: The catastrophic conditions sum to at least {lowest} per flight hour, over the limit of {limit}.
    - id: cumulative-catastrophic-unproven
      data: {rule: cumulative-catastrophic}
      when: sum is catastrophic and lowest <= limit < highest
      status: open
      source: Annex C §2.1
      text:
        it: >-
          Senza le probabilità di queste condizioni non si dimostra che la somma catastrofica resti entro
          {limit}.
        en: >-
          Without these conditions' probabilities, the catastrophic sum cannot be shown to stay within
          {limit}.
    - id: system-loss
      when: sum is system_loss and lowest > limit
      status: fail
      source: Annex C §2.1, §3.1
      text:
        it: >-
          Le condizioni di perdita del sistema sommano ad almeno {lowest} per ora di volo, oltre il limite
          di {limit}.
        en: The system-loss conditions sum to at least {lowest} per flight hour, over the limit of {limit}.
    - id: system-loss-unproven
      data: {rule: system-loss, column: system_loss}
      when: sum is system_loss and lowest <= limit < highest
      status: open
      source: Annex C §2.1, §3.1
      text:
        it: >-
          Non si dimostra che la perdita del sistema resti entro {limit}: per queste condizioni serve la
          probabilità, o un sì o un no sulla perdita del sistema.
        en: >-
          System loss cannot be shown to stay within {limit}: these conditions need a probability, or a yes
          or no on the loss of the system.
    - id: allocation-exceeded
      when: sum is allocation and lowest > limit
      status: fail
      source: Annex C §3.5
      text:
        it: >-
          Le condizioni catastrofiche di «{name}» sommano ad almeno {lowest}, oltre l'allocazione di
          {limit}.
        en: The catastrophic conditions of "{name}" sum to at least {lowest}, over the allocation of {limit}.
    - id: allocation-unproven
      data: {rule: allocation-exceeded}
      when: sum is allocation and lowest <= limit < highest
      status: open
      source: Annex C §3.5
      text:
        it: >-
          Senza la probabilità o il sistema di queste condizioni non si dimostra che «{name}» resti entro
          {limit}.
        en: Without these conditions' probability or system, "{name}" cannot be shown to stay within {limit}.
  examples:
    - {facts: {sum: catastrophic, lowest: 1e-6, highest: 1e-6, limit: 1e-6}, does_not_apply: cumulative-catastrophic}
    - {facts: {sum: catastrophic, lowest: 1.1e-6, limit: 1e-6}, applies: cumulative-catastrophic}
    - {facts: {sum: catastrophic, lowest: 0, highest: 1, limit: 1e-6}, applies: cumulative-catastrophic-unproven}
    - {facts: {sum: system_loss, lowest: 4e-5, limit: 3e-5}, applies: system-loss}
    - {facts: {sum: system_loss, lowest: 0, highest: 1, limit: 3e-5}, applies: system-loss-unproven}
    - {facts: {sum: allocation, lowest: 2e-7, limit: 1e-7}, applies: allocation-exceeded}
    - {facts: {sum: allocation, lowest: 0, highest: 1, limit: 1e-7}, applies: allocation-unproven}

- value: fewest_share_of_expected
  is: 50%
  type: share
  title:
    it: Quota di N_EC sotto la quale le condizioni catastrofiche sono troppo poche
    en: Share of N_EC under which the catastrophic conditions are too few
  source: Annex C §3.2
  stricter: higher

- value: many_undesirable
  is: 20
  type: count
  title:
    it: Numero di rischi indesiderabili oltre il quale vanno esaminati nell'insieme
    en: Number of undesirable risks above which they are reviewed as a whole
  source: Annex C §3.1
  stricter: lower
  reading:
    it: La norma vuole i rischi indesiderabili in numero limitato, senza fissarlo. La cifra è del prodotto.
    en: The standard wants undesirable risks limited in number, and sets none. The figure is the product's.

- value: many_same_justifications
  is: 5
  type: count
  title:
    it: Numero di rischi indesiderabili oltre il quale una stessa giustificazione va esaminata
    en: Number of undesirable risks above which one shared justification is reviewed
  source: Annex C §3.1
  stricter: lower

# `data: {about: …}` names the conditions that a finding lists, and `data: {banner: yes}` puts its
# title beside the verdict.
- ruleset: table findings
  title:
    it: Rilievi sull'insieme delle condizioni di guasto
    en: Findings on the failure conditions as a whole
  statuses: [fail, open, review]
  rules:
    - id: no-conditions
      when: conditions = 0
      status: open
      source: Annex C §2.3
      text:
        it: La tabella non contiene alcuna condizione di guasto.
        en: The table holds no failure condition.
    - id: undesirable-1d-share
      data: {about: conditions_1d}
      when: share_1d > max_share_1d
      status: fail
      source: Annex C §3.1, §3.2
      text:
        it: >-
          Le condizioni 1D sono {conditions_1d} su {catastrophic_conditions} catastrofiche ({share_1d}),
          oltre il {max_share_1d}.
        en: >-
          1D conditions are {conditions_1d} of {catastrophic_conditions} catastrophic ones ({share_1d}),
          over {max_share_1d}.
      reading:
        it: >-
          La norma raccomanda di non superare mai la quota di condizioni 1D: superarla è una non conformità.
          Una condizione catastrofica in deroga, al livello D o peggiore, conta come 1D.
        en: >-
          The standard recommends that the share of 1D conditions never be passed: passing it fails. An
          exempted catastrophic condition at level D or worse counts as 1D.
    - id: undesirable-1d-share-unproven
      data: {rule: undesirable-1d-share, about: highest_share_1d}
      when: share_1d <= max_share_1d < highest_share_1d
      status: open
      source: Annex C §3.1, §3.2
      text:
        it: >-
          Senza le probabilità di queste condizioni non si dimostra che le 1D restino entro il
          {max_share_1d}.
        en: Without these conditions' probabilities, 1D cannot be shown to stay within {max_share_1d}.
    - id: no-catastrophic
      data: {rule: catastrophic-count, banner: yes}
      when: conditions > 0 and catastrophic_conditions = 0 and expected_catastrophic > 0
      status: open
      source: Annex C §3.2
      title: &counted
        it: "condizioni catastrofiche: {catastrophic_conditions}, attese {expected_catastrophic}"
        en: "catastrophic conditions: {catastrophic_conditions} where {expected_catastrophic} are expected"
      text:
        it: >-
          La consegna non ha condizioni catastrofiche, e il programma ne attende {expected_catastrophic}:
          è incompleta, o usa un'altra scala di severità.
        en: >-
          The delivery has no catastrophic condition, and the programme expects {expected_catastrophic}:
          it is incomplete, or uses another scale of severity.
      reading: &estimate
        it: >-
          N_EC è una stima fatta prima del contratto. Se la consegna se ne discosta le soglie restano quelle
          contrattuali, e lo scostamento è riportato accanto al giudizio.
        en: >-
          N_EC is an estimate made before the contract. Where a delivery departs from it the contract's
          thresholds stand, and the departure is stated beside the verdict.
    - id: few-catastrophic
      data: {rule: catastrophic-count, banner: yes}
      when: catastrophic_conditions > 0 and share_of_expected < fewest_share_of_expected and not strict
      status: review
      source: Annex C §3.2
      title: *counted
      text: &few
        it: >-
          Le condizioni catastrofiche sono {catastrophic_conditions} e il programma ne attende
          {expected_catastrophic}: verificare che la consegna copra tutto l'aeromobile.
        en: >-
          The catastrophic conditions number {catastrophic_conditions}, and the programme expects
          {expected_catastrophic}: check that the delivery covers the whole aircraft.
      reading: *estimate
    - id: few-catastrophic-strictly
      data: {rule: catastrophic-count, banner: yes}
      when: catastrophic_conditions > 0 and share_of_expected < fewest_share_of_expected and strict
      status: open
      source: Annex C §3.2
      title: *counted
      text: *few
      reading: *estimate
    - id: many-catastrophic
      data: {rule: catastrophic-count, banner: yes}
      when: share_of_expected > 100%
      status: review
      source: Annex C §3.2
      title: *counted
      text:
        it: >-
          Le condizioni catastrofiche sono {catastrophic_conditions}, più delle {expected_catastrophic} su cui
          sono calcolate le soglie: verificare la stima, e che le condizioni non siano state frazionate.
        en: >-
          The catastrophic conditions number {catastrophic_conditions}, more than the {expected_catastrophic}
          that the thresholds rest on: check the estimate, and that no condition has been split up.
      reading: *estimate
    - id: many-undesirable
      data: {about: undesirable_conditions, banner: yes}
      when: undesirable_conditions > many_undesirable
      status: review
      source: Annex C §3.1
      title:
        it: "rischi indesiderabili: {undesirable_conditions}"
        en: "undesirable risks: {undesirable_conditions}"
      text:
        it: I rischi indesiderabili sono {undesirable_conditions}, e la norma li vuole in numero limitato.
        en: There are {undesirable_conditions} undesirable risks, and the standard wants their number limited.
    - id: repeated-justification
      data: {about: same_justification}
      when: same_justification > many_same_justifications
      status: review
      source: Annex C §3.1
      text:
        it: >-
          Uno stesso testo giustifica {same_justification} rischi indesiderabili: verificare che valga per
          ciascuno.
        en: "One text justifies {same_justification} undesirable risks: check that it holds for each."
    - id: objective-as-evidence
      data: {about: objectives_as_evidence}
      when: objectives_as_evidence > 0
      status: open
      source: Annex C §2.3
      text:
        it: >-
          La colonna usata su richiesta contiene obiettivi: il risultato non dimostra che sono raggiunti.
        en: "The column that was used on request holds objectives: the result does not show that they are met."
    - id: single-failure-column
      data: {rule: single-failure, about: single_failure_column, column: single_failure}
      when: fail_safe and not single_failure_column
      status: open
      source: Annex C §2.2
      text:
        it: >-
          Il requisito fail-safe non si può verificare: non è stata trovata una colonna sul guasto singolo.
        en: >-
          Fail-safe cannot be checked: no column on single failures was found.
    - id: exemption-unused
      data: {about: unused_exemptions}
      when: unused_exemptions > 0
      status: review
      source: Annex C §2.3
      text:
        it: >-
          Il programma concede una deroga a condizioni che la tabella non elenca: se esistono, mancano dalle
          somme.
        en: >-
          The programme exempts conditions that the table does not list: if they exist, the sums lack them.
    - id: unallocated-system
      data: {about: unallocated}
      when: unallocated > 0 and reserve = 0
      status: open
      source: Annex C §3.5
      text:
        it: >-
          Queste condizioni catastrofiche appartengono a sistemi senza allocazione, e non resta alcuna
          quota.
        en: These catastrophic conditions belong to systems with no allocation, and no share is left.
    - id: unallocated-system-in-reserve
      data: {rule: unallocated-system, about: unallocated}
      when: unallocated > 0 and reserve > 0
      status: review
      source: Annex C §3.5
      text:
        it: >-
          Queste condizioni catastrofiche appartengono a sistemi senza allocazione e contano nella quota
          residua ({reserve}): controllare i nomi dei sistemi.
        en: >-
          These catastrophic conditions belong to systems with no allocation, and count against the share
          that is left ({reserve}): check the systems' names.
  examples:
    - {facts: {conditions: 0, unused_exemptions: 1}, applies: [no-conditions, exemption-unused]}
    - {facts: {share_1d: 10%, highest_share_1d: 10%}, does_not_apply: undesirable-1d-share}
    - {facts: {conditions: 1, catastrophic_conditions: 0, expected_catastrophic: 80}, applies: no-catastrophic}
    - {facts: {catastrophic_conditions: 39, share_of_expected: 49%, strict: no}, applies: few-catastrophic}
    - {facts: {catastrophic_conditions: 39, share_of_expected: 49%, strict: yes}, applies: few-catastrophic-strictly}
    - {facts: {share_of_expected: 50%}, does_not_apply: [few-catastrophic, many-catastrophic]}
    - {facts: {share_of_expected: 101%}, applies: many-catastrophic}
    - {facts: {undesirable_conditions: 21, same_justification: 6}, applies: [many-undesirable, repeated-justification]}
    - {facts: {objectives_as_evidence: 1}, applies: objective-as-evidence}
    - {facts: {share_1d: 11%}, applies: undesirable-1d-share}
    - {facts: {share_1d: 10%, highest_share_1d: 20%}, applies: undesirable-1d-share-unproven}
    - {facts: {fail_safe: yes, single_failure_column: no}, applies: single-failure-column}
    - {facts: {unallocated: 1, reserve: 0}, applies: unallocated-system}
    - {facts: {unallocated: 1, reserve: 5%}, applies: unallocated-system-in-reserve}
