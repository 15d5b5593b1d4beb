# What the columns of a contractor's table hold, and how that is told.

- terms: column roles
  title: {it: Ruoli delle colonne, en: Roles of columns}
  source: Annex C §2.3
  items:
    id: {it: Identificativo, en: ID}
    description: {it: Descrizione, en: Description}
    system: {it: Sistema, en: System}
    phase: {it: Fase di volo, en: Flight phase}
    severity: {it: Severità, en: Severity}
    probability: {it: Probabilità per ora di volo, en: Probability per flight hour}
    index: {it: Indice di rischio della Ditta, en: The contractor's risk index}
    single_failure: {it: "Guasto singolo (sì: ne basta uno)", en: "Single failure (yes: one is enough)"}
    fail_safe: {it: "Fail-safe (sì: un guasto non basta)", en: "Fail-safe (yes: one failure is not enough)"}
    cut_set_order: {it: Ordine minimo degli insiemi di taglio, en: Least cut-set order}
    system_loss: {it: Perdita del sistema, en: System loss}
    software: {it: Coinvolge il software, en: Involves software}
    justification: {it: Giustificazione, en: Justification}
    effect: {it: Effetto, en: Effect}
    mitigations: {it: Mitigazioni, en: Mitigations}
    references: {it: Evidenze citate, en: Evidence cited}
    remarks: {it: Note, en: Remarks}
    objective: {it: Obiettivo, en: Objective}
    initial: {it: Rischio prima delle mitigazioni, en: Risk before mitigation}
    other: {it: Altro, en: Other}

- terms: column reasons
  title: {it: Motivi del ruolo di una colonna, en: Reasons for a column's role}
  source: Annex C §2.3
  items:
    header: {it: Lo dice l'intestazione., en: Its header says so.}
