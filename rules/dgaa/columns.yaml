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
    both: {it: Intestazione e valori concordano., en: Its header and its values agree.}
    header: {it: Lo dice l'intestazione., en: Its header says so.}
    values: {it: Lo mostrano i valori., en: Its values show it.}
    hint: {it: Lo suggerisce l'intestazione; i valori non lo confermano., en: Its header suggests it; its values do not confirm it.}
    neighbours: {it: I numeri concordano con l'indice di rischio., en: Its numerals agree with the risk index.}
    where needed: {it: È compilata proprio dove il rischio è indesiderabile., en: It is filled in just where a risk is undesirable.}
    beside a target: {it: È la colonna di cifre piccole accanto a un obiettivo., en: It is the column of small figures beside an objective.}
    set by severity: {it: "Le cifre dipendono solo dalla severità, come gli obiettivi.", en: "Its figures follow from the severity alone, as objectives do."}
    residual: {it: "È il rischio residuo, che è quello che conta.", en: "It is the residual risk, which is the one that counts."}
    initial: {it: È il rischio prima delle mitigazioni; è mostrato e non conta., en: "It is the risk before mitigation, which is shown and does not count."}
    unsupported: {it: "È un indice residuo senza probabilità né mitigazioni, e non è accreditato.", en: "It is a residual index with no probability or mitigation behind it, and earns no credit."}
    check: {it: Serve da riscontro; contano severità e probabilità., en: It serves as a check; the severity and the probability count.}
    second: {it: Un'altra colonna ha questo ruolo; questa è confrontata con le righe., en: Another column has its role; this one is compared with the rows.}
    rival: {it: Un'altra colonna potrebbe avere lo stesso ruolo., en: Another column could have the same role.}
    implies: {it: È un tempo medio tra i guasti o una quantità; è confrontata con le righe., en: "It is a mean time between failures or a quantity, and is compared with the rows."}
    previous: {it: Contiene valori superati., en: It holds earlier values.}
    assurance: {it: È un livello di garanzia dello sviluppo., en: It is a development assurance level.}
    link: {it: Contiene gli identificativi delle condizioni di un'altra tabella., en: It holds the ids of another table's conditions.}
    causes: {it: "Riguarda le cause, non la condizione.", en: "It is about the causes, not the condition."}
    unknown: {it: Non è tra i dati su cui si giudica; ciò che dice è comunque letto., en: It is none of the facts that are judged; its words are read all the same.}
    named: {it: L'ha indicata l'ufficio., en: The office named it.}
    chosen: {it: L'ha scelto l'ufficio., en: The office chose this.}
    "off": {it: L'ufficio ha tolto questo ruolo., en: The office switched its role off.}
    ignored: {it: L'ufficio dichiara che non valuta le condizioni., en: The office states that it rates no condition.}

- value: largest_unnamed_figure
  is: 0.02
  type: probability
  title:
    it: Cifra più alta che, da sola, fa pensare a una probabilità
    en: Largest figure that by itself suggests a probability
  source: Annex C §2.3
  stricter: higher

- value: loosest_objective
  is: 1e-5
  type: probability
  title:
    it: Cifra più alta che una legenda può dare come obiettivo catastrofico
    en: Largest figure that a key may give as the catastrophic objective
  source: Annex C §2.3
  stricter: lower

- value: rounding_share
  is: 5%
  type: share
  title:
    it: Scarto ammesso tra due indicazioni di una stessa probabilità
    en: Share by which two statements of one probability may differ
  source: Annex C §2.3
  stricter: lower

- value: levels_apart
  is: 2
  type: count
  title:
    it: Livelli di distanza da cui il livello della Ditta contraddice la cifra
    en: Levels apart at which the contractor's level contradicts the figure
  source: Annex C §2.3
  stricter: lower

- value: longest_flight_hours
  is: 30
  type: count
  title:
    it: Ore di volo che possono spiegare una probabilità per volo più alta di quella oraria
    en: Flight hours that may explain a probability per flight above the hourly one
  source: Annex C §2.3
  stricter: lower

# A header is read by its parts, in any order. These name a concept by themselves.
- vocabulary: column names
  title: {it: Parole che danno il nome a una colonna, en: Words that name a column}
  source: Annex C §2.3
  words:
    id: [id, identifier, identificativo, identificatore, identificador, identificação]
    severity: [severity, sev, severità, gravità, severidade, gravidade]
    probability: [probability, p, prob, probabilità, probabilidade]
    # Severity and level in one cell, as in 2C.
    index:
      [hri, rac, index, risk, risk level, risk class, risk category, risk assessment code, indice, rischio,
       livello di rischio, classe di rischio, risco, nível de risco]
    description: [description, descrizione, descrição]
    system: [system, sistema, impianto]
    phase: [phase, phases, fase, fasi]
    single_failure:
      [single failure, single failures, single point, single points, single fault, single cause, spf, spfs, spof,
       guasto singolo, guasti singoli, singolo guasto, failure singola, avaria singola, avarie singole, singola avaria,
       causa singola, punto singolo, punti singoli, singolo punto, falha simples, falha única, ponto único]
    system_loss: [system loss, perdita del sistema, perda do sistema]
    software: [software, sw]
    justification: [justification, justifications, giustificazione, giustificazioni, justificativa, justificação]

# These name a concept where the values bear them out.
- vocabulary: weaker column names
  title: {it: Nomi di colonna meno certi, en: Less certain names of a column}
  source: Annex C §2.3
  words:
    id:
      [ref, reference, code, "no", number, num, n, nr, item, tag, key, rif, riferimento, codice, numero, sigla, voce,
       código, referência, cod, "#"]
    severity:
      [classification, category, cat, criticality, classificazione, categoria, classificação, class, classe, criticità,
       criticidade, consequence, danno, dano]
    probability: [likelihood, frequency, freq, level, livello, frequenza, nível, frequência]
    description:
      [failure condition, failure conditions, fc, hazard, hazards, haz, condition, conditions, failure, event, title, text, name,
       scenario, malfunction, malfunzionamento, risk, cf, condizione, condizioni, pericolo, azzardo, guasto, avaria, evento, titolo, rischio, condição,
       perigo, falha]
    system: [subsystem, sottosistema, subsistema]
    justification: [rationale, alarp, argument, substantiation, razionale, motivazione, motivazioni, argomentazione, fundamentação]

- vocabulary: parts of a header
  title: {it: Altre parti di un'intestazione, en: Other parts of a header}
  source: Annex C §2.2, §2.3, §3.1
  words:
    # Which figure it is.
    achieved:
      [achieved, calculated, computed, calc, predicted, estimated, demonstrated, obtained, shown, result, results, actual,
       current, calcolata, calcolato, stimata, stimato, dimostrata, dimostrato, ottenuta, ottenuto, raggiunta, raggiunto,
       risultato, attuale, calculada, calculado, estimada, demonstrada, obtida, obtido, resultado]
    initial:
      [initial, init, pre, before, unmitigated, inherent, raw, pre mitigation, before mitigation, without mitigation, no mitigation,
       without mitigations, senza mitigazione, sem mitigação, iniziale,
       iniziali, ante, prima, non mitigata, non mitigato, pre mitigazione, senza mitigazioni, inicial, antes]
    residual:
      [with mitigation, with mitigations, con mitigazione, con mitigazioni, com mitigação,
       final, post, after, res, finale, residui, dopo, mitigato, post mitigazione, após, mitigado]
    previous: [old, previous, previously, prev, was, former, precedente, vecchio, vecchia, anterior]
    rate: [rate, failure rate, λ, lambda, rateo, rateo di guasto, tasso, tasso di guasto, taxa, taxa de falha]
    sum: [sum, cumulative, total, somma, cumulativa, cumulata, totale, soma, acumulada]
    count: [count, number of, no of, n of, numero di, n di, conteggio, número de]
    # Fail-safe, and which way its question runs.
    fail_safe:
      [fail safe, failsafe, fault tolerant, fault tolerance, failure tolerant, failure tolerance, single failure tolerant,
       tollerante al guasto singolo, tolleranza ai guasti, tolleranza al guasto, tolerância a falhas]
    tolerant:
      [tolerant, tolerance, tolerated, tolerates, free, excluded, absence, absent, protected, immune, tollerante, tolleranza,
       tollerato, escluso, esclusi, esclusa, esclusione, assenza, assente, esente, tolerante, ausência, excluída]
    reversed: ["no", not, without, non, senza, nessun, nessuna, não, sem, recovered, recoverable, recuperabile, recuperato]
    outcome:
      [met, compliant, compliance, complies, satisfied, pass, ok, rispettato, rispetto, soddisfatto, conforme, conformità,
       esito, atende, atendido]
    violated: [not met, violated, violation, non rispettato, non soddisfatto, violato, violazione, não atendido]
    # These leave it open which way a yes points.
    criterion:
      [criterion, criteria, check, checked, analysed, analyzed, assessed, verified, considered, criterio, verifica, verificato,
       analizzato, valutato, critério, verificado, analisado]
    order: [failures required, failures needed, guasti necessari, avarie necessarie, falhas necessárias]
    failures: [failures, faults, guasti, avarie, falhas]
    failure: [failure, fault, guasto, avaria, falha]
    one: [one, single, alone, solo, sola, unico, unica, singolo, singola, único, única]
    several: [two, multiple, combination, due, multipli, combinazione, duas, múltiplas]
    rank: [order, size, ordine, ordem]
    cut set: [cut set, cut sets, cutset, cutsets, mcs, taglio, corte]
    least: [min, minimum, minimal, lowest, least, smallest, minimo, minima, minimi, menor]
    loss: [loss, lost, perdita, perso, perda, perdida]
    vehicle:
      [aircraft, air vehicle, vehicle, av, a/c, ua, uav, uas, rpa, rpas, drone, platform, hull, airframe, aeromobile, velivolo,
       apr, sapr, mezzo, cellula, piattaforma, aeronave, vant, arp]
    # Words for whoever signs.
    effect:
      [effect, effects, consequence, consequences, mishap, accident, impact, effetto, effetti, conseguenza, conseguenze, efeito,
       efeitos, consequência, consequências]
    mitigations:
      [mitigation, mitigations, mitigating, controls, safeguards, barriers, precautions, provisions, features, architecture,
       measures, mitigazione, mitigazioni, misure, barriere, protezioni, architettura, mitigação, mitigações, medidas]
    references:
      [evidence, verification, substantiation, supporting, source, report, document, fta, fault tree, tree, analysis, method,
       evidenza, evidenze, fonte, documento, albero, analisi, metodo, evidência, verificação, árvore, análise]
    remarks:
      [remark, remarks, note, notes, comment, comments, observations, nota, commento, commenti, osservazioni, notas, obs,
       observação, observações, comentários]
    # What else a table may tell.
    function: [function, funzione, função, ata]
    detail:
      [detection, cause, causes, action, status, owner, authority, rilevazione, rilevamento, causa, azione, stato, responsabile,
       autorità, detecção, ação]
    row type: [object type, object heading, object number, object level, heading, artifact type, item type, tipo oggetto]
    object: [object, oggetto]
    id: [object id, absolute number, puid]
    decision: [acceptance, acceptability, acceptable, accettabile, tolerable, tollerabile, tolerability, tollerabilità, accettazione, accettabilità, aceitação]
    assurance: [dal, sil, swal]
    history: [ed, iss, revisioni, modifiche]
    definition: [definition, meaning, definizione, significato, definição]
    equipment: [item, basic event, evento base, evento di base]
    failure mode: [failure mode, failure modes, local effect, modo di guasto, modo di avaria, effetto locale, modo de falha]
    contributes: [contributes, contribuisce, contribui, fmea, fmeca, fmes]

# An objective or an assurance level is no evidence. A residual risk counts in place of the initial one.
- vocabulary: shunned column words
  title: {it: Parole che qualificano una colonna, en: Words that qualify a column}
  source: Annex C §2.3
  words:
    objective:
      [objective, target, goal, required, requirement, allowed, allowable, budget, allocated, limit, obiettivo,
       richiesta, requisito, ammessa, allocata, limite, objetivo, objectivo, meta, alvo, requerida,
       objectives, targets, goals, requirements, limits, allocation, acceptable, threshold, obiettivi, richiesto,
       requisiti, ammissibile, accettabile, soglia, objetivos, metas, exigida, requerido, admissível, aceitável,
       at most, al massimo, exemption, deroga, must, shall, deve, devono]
    assurance: [level dal, dal level, livello dal, fdal, idal, assurance]
    residual: [residual, mitigated, residua, residuo, mitigata, mitigada, after mitigation, post mitigation]

# What a column that is not read is about. One of `probability` or `severity` is always tried.
- vocabulary: column subjects
  title: {it: Argomenti delle colonne non lette, en: Subjects of columns that are not read}
  source: Annex C §2.3
  words:
    probability:
      [probability, probabilities, prob, p, pfh, likelihood, chance, occurrence, failure rate, λ, lambda, fit, probabilità,
       tasso di guasto, accadimento, probabilidade, taxa de falha, ocorrência]
    severity: [severity, sev, criticality, worst case, caso peggiore, severità, gravità, criticità, severidade, gravidade]
    history:
      [rev, revision, revisions, issue, version, edition, old, previous, previously, was, former, changed, change, revisione,
       edizione, versione, precedente, vecchio, vecchia, modifica, modificata, revisão, versão, edição, anterior,
       alteração]
    other:
      [mass, weight, kg, lb, qty, quantity, count, cost, price, eur, time, duration, exposure, interval, ratio, share,
       fraction, factor, coverage, margin, tolerance, length, thickness, mm, page, paragraph, part, item, date, dal,
       priority, availability, exceedance, confidence, massa, peso, quantità, q.tà, costo, prezzo, tempo, durata,
       esposizione, intervallo, quota, frazione, fattore, copertura, margine, tolleranza, spessore, pagina, paragrafo,
       parte, data, priorità, quantidade, qtd, custo, duração, exposição, fração, fator, software, mtbf, zone, zona, station]

# Other columns that bear on how the probability is read.
- vocabulary: column hints
  title: {it: "Intestazioni di livello, decisione e unità", en: "Headings for level, decision and unit"}
  source: Annex C §2.3
  words:
    level: [level, livello, nível]
    decision: [decision, decisione, decisão]
    unit: [unit, units, probability unit, basis, unità, unità di misura, udm, unidade]

# Words that may stand in a probability header's brackets without being a unit.
- vocabulary: header remarks
  title: {it: Precisazioni ammesse nelle intestazioni, en: Remarks allowed in headings}
  source: Annex C §2.1
  words:
    remark:
      [achieved, calculated, computed, predicted, estimated, assessed, actual, initial, current, average, avg, mean,
       max, value, quantitative, qualitative, failure, failures, occurrence, occurrences, fta, fmea, fmeca, ssa, pssa,
       fha, calcolata, stimata, prevista, iniziale, media, valore, quantitativa, qualitativa, guasti, calculada,
       estimada, inicial, valor, falhas, in, em, of, di, de, or, o, ou, λ]
