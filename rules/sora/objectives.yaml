# The operational safety objectives. The titles are short labels; Annex E has the criteria.

- facts: objectives
  title: {it: Dati degli obiettivi, en: Data of the objectives}
  declare:
    oso:
      values: [oso1, oso2, oso3, oso4, oso5, oso6, oso7, oso8, oso9, oso13, oso16, oso17,
               oso18, oso19, oso20, oso23, oso24]
      terms: objectives
    robustness: {values: [not_required, low, medium, high], stricter: last, terms: robustness}

- matrix: OSO robustness
  title: {it: Robustezza degli obiettivi di sicurezza (OSO), en: Robustness of the safety objectives (OSOs)}
  source: §S.4.9.3
  given: [oso, sail]
  gives: robustness
  grids:
    - columns: [I, II, III, IV, V, VI]
      rows:
        oso1:  [not_required, low,          medium,       high,         high,         high]
        oso2:  [not_required, not_required, low,          medium,       high,         high]
        oso3:  [low,          low,          medium,       medium,       high,         high]
        oso4:  [not_required, not_required, not_required, medium,       high,         high]
        oso5:  [not_required, not_required, low,          medium,       high,         high]
        oso6:  [not_required, low,          low,          medium,       high,         high]
        oso7:  [low,          low,          medium,       medium,       high,         high]
        oso8:  [low,          medium,       high,         high,         high,         high]
        oso9:  [low,          low,          medium,       medium,       high,         high]
        oso13: [low,          low,          medium,       high,         high,         high]
        oso16: [low,          low,          medium,       medium,       high,         high]
        oso17: [low,          low,          medium,       medium,       high,         high]
        oso18: [not_required, not_required, low,          medium,       high,         high]
        oso19: [not_required, not_required, low,          medium,       medium,       high]
        oso20: [not_required, low,          low,          medium,       medium,       high]
        oso23: [low,          low,          medium,       medium,       high,         high]
        oso24: [not_required, not_required, medium,       high,         high,         high]
  examples:
    - {oso: [oso1, oso6, oso20], sail: I, expect: not_required}
    - {oso: oso1, sail: II, expect: low}
    - {oso: [oso1, oso13, oso24], sail: III, expect: medium}
    - {oso: [oso1, oso13, oso24], sail: [IV, V, VI], expect: high}
    - {oso: [oso2, oso5, oso18, oso19, oso24], sail: [I, II], expect: not_required}
    - {oso: [oso2, oso5, oso18, oso19], sail: III, expect: low}
    - {oso: [oso2, oso4, oso5, oso6, oso18], sail: IV, expect: medium}
    - {oso: [oso2, oso3, oso4, oso5, oso6, oso7, oso9, oso16, oso17, oso18, oso23], sail: [V, VI], expect: high}
    - {oso: [oso3, oso7, oso9, oso13, oso16, oso17, oso23], sail: [I, II], expect: low}
    - {oso: [oso3, oso7, oso9, oso16, oso17, oso23], sail: [III, IV], expect: medium}
    - {oso: oso4, sail: [I, II, III], expect: not_required}
    - {oso: [oso6, oso20], sail: [II, III], expect: low}
    - {oso: oso8, sail: I, expect: low}
    - {oso: oso8, sail: II, expect: medium}
    - {oso: oso8, sail: [III, IV, V, VI], expect: high}
    - {oso: [oso19, oso20], sail: [IV, V], expect: medium}
    - {oso: [oso19, oso20], sail: VI, expect: high}

- terms: objectives
  title: {it: Obiettivi di sicurezza operativa, en: Operational safety objectives}
  source: §S.4.9.3
  items:
    oso1: {it: Competenza dell'operatore, en: The operator's competence}
    oso2: {it: Competenza di chi progetta e produce, en: Competence of the designer and the maker}
    oso3: {it: Manutenzione, en: Maintenance}
    oso4: {it: Componenti essenziali progettati secondo una norma di aeronavigabilità, en: Essential components designed to an airworthiness standard}
    oso5: {it: Sicurezza e affidabilità nel progetto, en: Safety and reliability in the design}
    oso6: {it: Idoneità del collegamento C3, en: Suitability of the C3 link}
    oso7: {it: Verifica della configurazione, en: Check of the configuration}
    oso8: {it: Procedure operative, en: Operating procedures}
    oso9: {it: Addestramento dell'equipaggio remoto, en: Training of the remote crew}
    oso13: {it: Adeguatezza dei servizi esterni, en: Adequacy of external services}
    oso16: {it: Coordinamento dell'equipaggio, en: Coordination of the crew}
    oso17: {it: Idoneità psicofisica dell'equipaggio, en: Fitness of the crew}
    oso18: {it: Protezione automatica dell'inviluppo di volo, en: Automatic flight envelope protection}
    oso19: {it: Recupero dall'errore umano, en: Recovery from human error}
    oso20: {it: Fattori umani e interfaccia, en: Human factors and the interface}
    oso23: {it: Limiti ambientali definiti e misurabili, en: Environmental limits that can be measured}
    oso24: {it: Qualifica per condizioni ambientali avverse, en: Qualification for adverse conditions}

- terms: other requirements
  title: {it: Altre righe della scheda di conformità, en: Other rows of the compliance sheet}
  items:
    m1a: {it: "M1(A) riparo: persone al riparo, in edifici che l'aeromobile non sfonda", en: "M1(A) sheltering: people are inside buildings that the aircraft would not pierce", source: Annex B.2}
    m1b: {it: "M1(B) restrizioni operative: meno persone nei luoghi e negli orari di volo", en: "M1(B) operational restrictions: fewer people at the places and times of flight", source: Annex B.3}
    m1c: {it: "M1(C) osservazione del suolo: procedure e mezzi per vedere ed evitare le persone", en: "M1(C) ground observation: procedures and means to see and avoid people", source: Annex B.4}
    m2: {it: "M2 impatto attenuato: progetto, procedure e addestramento", en: "M2 reduced impact: design, procedures and training", source: Annex B.5}
    strategic: {it: Mitigazioni strategiche che giustificano la classe residua dichiarata, en: Strategic mitigations that support the stated residual class, source: §S.4.5.3}
    deconfliction:
      it: "Procedura di separazione a vista: come si rileva il traffico, quando lo si evita e, con osservatori, la fraseologia"
      en: "Deconfliction scheme: how traffic is detected, when it is avoided and, with observers, the phraseology"
      source: §S.4.6.3
    tactical: {it: Mitigazione tattica del rischio di collisione in volo, en: Tactical mitigation of the risk of a mid-air collision, source: "§S.4.6.3, Annex D"}
    containment:
      it: Contenimento, con le limitazioni operative dell'area adiacente
      en: Containment, with the operational limitations of the adjacent area
      source: §S.4.8.3, Annex E.4
