# Claims that earn no credit, what puts an operation outside SORA, and what goes with every result.

- facts: findings
  title: {it: Dati dei rilievi, en: Data of the findings}
  declare:
    offered: {type: flag}
    justified: {type: flag}
    medium_shelter: {type: flag}
    classed: {type: flag}
    has_sail: {type: flag}
    kinder_values: {type: flag}
    beyond_adjacent: {type: flag}
    limits_density: {type: flag}
    limits_assemblies: {type: flag}
    air_assessed: {type: flag}
    glide_prevented: {type: flag}
    air_raised: {type: flag}
    least_visibility: {type: length}

- ruleset: mitigation claims
  title: {it: Mitigazioni che non danno credito, en: Mitigations that earn no credit}
  # `fail` refuses the input. `review` withholds the credit.
  statuses: [fail, review]
  rules:
    - id: not-offered
      when: not offered
      status: fail
      source: §S.4.3.3
      text:
        it: "{mitigation} non è prevista con robustezza {claimed}."
        en: "{mitigation} is not offered at {claimed} robustness."
    - id: counted-twice
      when: mitigation is m1b and medium_shelter
      status: fail
      source: Annex B.2
      text:
        it: M1(B) non si somma a M1(A) di robustezza media, che conta già gli orari.
        en: M1(B) cannot be added to M1(A) at medium robustness, which already counts the time of day.
    - id: unjustified-mitigation
      when: not justified
      status: review
      source: §S.4.3.2, Annex B.1
      text:
        it: "{mitigation} non ha una giustificazione e non dà credito. Indicarne le evidenze."
        en: "{mitigation} has no justification, and earns no credit. Give its evidence."
    - id: no-shelter
      when: mitigation is m1a and over_assemblies
      status: review
      source: Annex B.2
      text:
        it: Sopra un assembramento il riparo non dà credito.
        en: Over an assembly, sheltering earns no credit.
  examples:
    - {facts: {offered: no}, applies: not-offered}
    - {facts: {mitigation: m1b, medium_shelter: yes}, applies: counted-twice}
    - {facts: {justified: no}, applies: unjustified-mitigation}
    - {facts: {mitigation: m1a, over_assemblies: yes}, applies: no-shelter, does_not_apply: counted-twice}

- ruleset: replaced values
  title: {it: Valori sostituiti, en: Replaced values}
  statuses: [review]
  rules:
    - id: unjustified-values
      when: kinder_values and not justified
      status: review
      source: Annex A.5.2
      text:
        it: I valori più favorevoli di quelli standard non hanno una giustificazione, e valgono quelli standard.
        en: The values kinder than the standard ones have no justification, so the standard ones are used.
  examples:
    - {facts: {kinder_values: yes, justified: no}, applies: unjustified-values}

- ruleset: scope
  title: {it: Operazioni fuori dal SORA, en: Operations outside SORA}
  statuses: [fail]
  rules:
    - id: no-intrinsic-class
      when: not classed
      status: fail
      source: §S.4.2.3, §S.4.2.4
      text:
        it: >-
          La tabella non dà una classe a questo aeromobile su questa densità. Considerare la categoria certificata.
          Oltre 40 m la classe si calcola con l'Allegato F del JARUS, qui non applicato.
        en: >-
          The table gives no class to this aircraft over this density. Consider the certified category. Above 40 m
          the class is calculated by JARUS Annex F, which is not applied here.
    - id: class-too-high
      when: classed and not has_sail
      status: fail
      source: §S.4.3.4, §S.4.7.3
      text:
        it: La classe finale {grc} non ha un SAIL. Cambiare l'operazione, o considerare la categoria certificata.
        en: The final class, {grc}, has no SAIL. Change the operation, or consider the certified category.
    - id: containment-out-of-scope
      when: has_sail and containment is out_of_scope
      status: fail
      source: §S.4.8.4
      text:
        it: >-
          Con SAIL {sail} nessun contenimento basta per quest'area adiacente. Spostare l'operazione, o concordare
          con l'autorità un SAIL più alto.
        en: >-
          At SAIL {sail} no containment is enough for this adjacent area. Move the operation, or agree a higher
          SAIL with the authority.
  examples:
    - {facts: {classed: no}, applies: no-intrinsic-class}
    - {facts: {classed: yes, has_sail: no}, applies: class-too-high}
    - {facts: {has_sail: yes, containment: out_of_scope}, applies: containment-out-of-scope}

- ruleset: notes
  title: {it: Note al risultato, en: Notes on the result}
  statuses: [review]
  rules:
    - id: air-risk
      when: not air_assessed
      status: review
      source: §S.4.4, §S.4.5, §S.4.6
      text:
        it: Il rischio in aria non è valutato. La classe residua ARC-{air_risk} è quella dichiarata dall'operatore.
        en: Air risk is not assessed. The residual class, ARC-{air_risk}, is as the operator states it.
    - id: air-table
      when: air_assessed
      status: review
      source: §S.4.4.3
      text:
        it: >-
          La tabella della classe iniziale di rischio in aria non è verificata sul testo ufficiale: confrontarla con
          la figura 6. Una mappa ufficiale del rischio di collisione, se esiste, prevale.
        en: >-
          The table of initial air risk classes is unchecked against the official text: compare it with Figure 6. An
          official map of collision risk, if there is one, prevails.
    - id: air-raised
      when: air_assessed and air_raised
      status: review
      source: §S.4.4.4
      text:
        it: >-
          Vale la classe dichiarata, ARC-{air_risk}, più alta di quella che risulta dallo spazio aereo,
          ARC-{supported_arc}.
        en: >-
          The stated class, ARC-{air_risk}, is used. It is higher than the airspace's, ARC-{supported_arc}.
    - id: atypical-airspace
      when: air_risk is a
      status: review
      source: §S.4.4.4
      text:
        it: >-
          ARC-a vale solo finché tutto il volume operativo è in spazio aereo atipico o segregato.
        en: >-
          ARC-a holds only while the whole operational volume is in atypical or segregated airspace.
    - id: sight-limit
      when: in_sight
      status: review
      source: Annex A.5.2.5, §S.4.6.3
      text:
        it: >-
          Ogni punto del volume di contingenza deve restare entro {sight_range} dal pilota o da un osservatore. Sotto
          {least_visibility} di visibilità al suolo, la distanza scende a {detection_share} volte la visibilità. Serve
          una procedura scritta di separazione dal traffico.
        en: >-
          Every part of the contingency volume must stay within {sight_range} of the pilot or an observer. Under
          {least_visibility} of ground visibility, that distance falls to {detection_share} times the visibility. A
          written deconfliction scheme is needed.
    - id: no-glide
      when: glide_prevented
      status: review
      source: Annex A.5.2.4
      text:
        it: La terminazione del volo deve togliere potenza e bloccare i comandi in modo che l'aeromobile non plani.
        en: Ending the flight must cut the power and lock the controls so that the aircraft cannot glide.
    - id: density-limit
      when: limits_density
      status: review
      source: §S.4.8.3
      text:
        it: La densità media dell'area adiacente deve restare sotto {density_under} ab./km².
        en: The adjacent area's mean density must stay under {density_under} people per km².
    - id: assembly-limit
      when: limits_assemblies
      status: review
      source: §S.4.8.3
      text:
        it: Entro {assemblies_within} dal volume operativo nessun assembramento deve superare {assembly_up_to} persone.
        en: No assembly within {assemblies_within} of the operational volume may exceed {assembly_up_to} people.
    - id: beyond-adjacent
      when: has_sail and beyond_adjacent
      status: review
      source: §S.4.8.4
      text:
        it: Il buffer supera l'area adiacente, che non è valutata. Vale la colonna di contenimento più favorevole.
        en: The buffer reaches past the adjacent area, which is not assessed. The kindest containment column applies.
    - id: buffer-again
      when: has_sail and containment in medium, high
      status: review
      source: §S.4.8.4, Annex E.4
      text:
        it: Questo contenimento può richiedere un buffer più ampio. In tal caso ripetere la valutazione.
        en: This containment may call for a wider buffer. If it does, assess the operation again.
  examples:
    - {facts: {air_assessed: yes, air_raised: yes}, applies: [air-table, air-raised], does_not_apply: air-risk}
    - {facts: {air_risk: a, in_sight: yes, glide_prevented: yes}, applies: [atypical-airspace, sight-limit, no-glide]}
    - {facts: {air_assessed: no, limits_density: yes, limits_assemblies: yes}, applies: [air-risk, density-limit, assembly-limit]}
    - {facts: {has_sail: yes, beyond_adjacent: yes, containment: high}, applies: [beyond-adjacent, buffer-again]}
