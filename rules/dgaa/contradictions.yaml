# The words by which a delivery can contradict its own table. What they say is tried as if it held.

- facts: end effects
  title: {it: Dati sugli effetti di una condizione, en: Data on a condition's effects}
  declare:
    end_effect: {values: [death, serious_injury, injury, aircraft_lost, control_lost]}
    remotely_piloted: {type: flag}

- table: severity of an effect
  title: {it: Severità minima di un effetto, en: Least severity of an effect}
  source: Annex C §3.1
  given: [end_effect, remotely_piloted]
  gives: severity
  rows:
    - {end_effect: death, severity: 1}
    - {end_effect: aircraft_lost, remotely_piloted: no, severity: 1}
    - {end_effect: aircraft_lost, remotely_piloted: yes, severity: 2}
    - {end_effect: serious_injury, severity: 2}
    - {end_effect: control_lost, severity: 2}
    - {end_effect: injury, severity: 3}
  examples:
    - {end_effect: death, remotely_piloted: yes, expect: 1}
    - {end_effect: aircraft_lost, remotely_piloted: no, expect: 1}
    - {end_effect: aircraft_lost, remotely_piloted: yes, expect: 2}
    - {end_effect: serious_injury, remotely_piloted: no, expect: 2}
    - {end_effect: control_lost, remotely_piloted: no, expect: 2}
    - {end_effect: injury, remotely_piloted: no, expect: 3}

- vocabulary: headings that bear on a row
  title: {it: Intestazioni che incidono su una riga, en: Headings that bear on a row}
  source: Annex C §2.1, §2.2, §3.1
  words:
    mean time:
      [mtbf, mttf, mtbcf, mtbe, mfhbf, mean time between, mean time to failure, hours between failures, return period,
       tempo medio tra, tempo medio fra, tempo medio al guasto, tempo di ritorno, tempo médio entre, tempo médio até]
    quantity:
      [qty, quantity, qpa, multiplicity, units installed, number installed, number of units, number of items, no of units,
       no of items, n of units, no off, quantità, q.tà, qta, molteplicità, numero di unità, quantidade, qtd, qtde, número de unidades]
    equipment:
      [component, equipment, lru, part, part number, p/n, componente, apparato, equipaggiamento, equipamento, peça]
    # Such a column says what is kept from happening.
    safeguard:
      [mitigation, mitigations, prevention, protection, barrier, barriers, verification, justification, rationale, unmitigated,
       mitigazione, mitigazioni, prevenzione, protezione, verifica, mitigação, prevenção, proteção, verificação]

# A condition described with one of these is the failure of all the units, and is not multiplied by their number.
- vocabulary: words for all the units
  title: {it: Parole che indicano tutte le unità, en: Words for all the units}
  source: Annex C §2.1
  words:
    all units:
      [both, all, any, either, dual, double, total, complete, entrambi, entrambe, tutti, tutte, doppio, doppia, totale,
       completa, ambos, ambas, todos, todas, dupla]

- vocabulary: words that define a value
  title: {it: Parole che definiscono un valore, en: Words that define a value}
  source: Annex C §2.2, §2.3
  words:
    unassessed:
      [not analysed, not analyzed, not assessed, not evaluated, not checked, not verified, not determined, not computed,
       not calculated, not classified, not rated, not known, not yet, not investigated, not considered, not examined,
       not studied, not available, no analysis, no data, no information, unknown, unassessed, undetermined, unclassified,
       tbd, tbc, to be analysed, to be analyzed, to be assessed, to be defined, to be determined, to be confirmed, pending,
       under analysis, default, placeholder, assumed,
       non analizzato, non analizzata, non valutato, non valutata, non verificato, non verificata, non calcolato,
       non calcolata, non classificato, non classificata, non determinato, non noto, non nota, non ancora, non disponibile,
       da analizzare, da valutare, da definire, da verificare, sconosciuto, predefinito, provvisorio, ipotizzato,
       não analisado, não analisada, não avaliado, não avaliada, não verificado, não calculado, não calculada,
       não classificado, ainda não, a analisar, a avaliar, a definir, desconhecido, pendente, provisório]
    assessed:
      [analysed, analyzed, assessed, evaluated, checked, verified, considered, analysis done, analizzato, analizzata,
       valutato, valutata, verificato, verificata, analisado, analisada, avaliado, avaliada]
    excluded:
      [tolerant, tollerante, tolerante, free, eliminated, excluded, absent, prevented, tolerated, mitigated, protected, redundant, redundancy, fail safe, two, multiple,
       more than one, combination, recoverable, recovered, escluso, esclusa, assente, tollerato, mitigato, ridondante, due,
       più, multipli, combinazione, recuperabile, excluída, ausente, tolerada, redundante, duas, múltiplas, combinação]

- vocabulary: words of a revision
  title: {it: Parole di un elenco delle revisioni, en: Words of a list of revisions}
  source: Annex C §2.3
  words:
    history:
      [changes, changelog, history, amendment, amendments, revisioni, modifiche, storico, aggiornamenti, revisões,
       alterações, histórico]
    severity:
      [severity, severities, classification, category, reclassified, classified, regraded, upgraded, downgraded, severità, gravità,
       classificazione, categoria, riclassificata, riclassificato, severidade, classificação, reclassificada, reclassificado]
    probability: [probability, probabilities, likelihood, level, probabilità, livello, probabilidade, probabilidades, nível]
    equipment:
      [failure rate, mtbf, λ, lambda, dal, assurance level, coverage, exposure, factor, ratio, tasso di guasto, copertura,
       esposizione, fattore, taxa de falha, cobertura, exposição, fator]
    becomes: [to, as, now, new, by, a, ad, come, ora, nuovo, nuova, para, como, agora, novo, nova]
    present: [after, current, revised, dopo, attuale, depois, atual]
    past: [before, instead of, in place of, anziché, invece di, al posto di, vecchio, vecchia, em vez de, antigo]
    added: [added, introduced, inserted, aggiunta, aggiunto, aggiunte, inserita, introdotta, adicionada, incluída]
    withdrawn: [renumbered, renamed, replaced, split, moved, rinumerata, sostituita, accorpata, unita, renumerada, substituída]

- vocabulary: words of a count
  title: {it: Parole di un conteggio delle condizioni, en: Words of a count of conditions}
  source: Annex C §2.3
  words:
    conditions:
      [failure conditions, failure condition, conditions, hazards, fc, fcs, condizioni di guasto, condizioni, pericoli,
       condições de falha, condições, perigos]
    total: [number, "no", "n", nr, count, total, totals, qty, quantity, numero, totale, conteggio, quantità, quantidade]
    listed:
      [identified, found, listed, analysed, analyzed, assessed, classified, recorded, contains, lists, covers, identifies,
       there are, identificate, identificati, individuate, individuati, analizzate, valutate, elencate, classificate,
       contiene, elenca, comprende, identificadas, identificados, analisadas, avaliadas, listadas, contém]
    summary: [summary, overview, statistics, results, riepilogo, sintesi, risultati, resumo, resultados]
    filler:
      [the, of, a, are, is, were, have, has, been, which, as, in, di, delle, dei, cui, sono, state, stati, de, das, quais,
       são, foram]
    1: [catastrofiche, catastrofici, catastróficas, catastróficos]
    2: [critiche, critici, pericolose, críticas, perigosas]
    3: [maggiori, maiores]
    4: [minori, menores]
    # A number after one of these is a name, and a column under one holds no count.
    numbering:
      [table, section, chapter, annex, appendix, figure, page, contents, part, paragraph, severity, category, cat, class, level,
       type, phase, tabella, sezione, capitolo, allegato, figura, pagina, pag, indice, sommario, parte, paragrafo, severità,
       categoria, classe, livello, fase, tabela, seção, anexo, severidade, nível]
    supposed:
      [assume, assumes, assumed, assuming, assumption, expected, about, approximately, typically, up to, if, would, previous,
       previously, former, issue, rev, revision, preliminary, ipotesi, ipotizzate, ipotizzando, attese, previste, circa, fino a,
       se, precedente, edizione, revisione, preliminare, supondo, esperadas, previstas, cerca, até, anterior, revisão]

# What one of these found need not be in the tables, unless they are named for it or the sentence points `here`.
- vocabulary: other analyses
  title: {it: Altre analisi che contano dei pericoli, en: Other analyses that count hazards}
  source: Annex C §2.3
  words:
    zonal: [zonal, zsa, zha, zonale, zonali]
    particular risks: [particular risk, particular risks, pra, rischi particolari, riscos particulares]
    common causes: [common cause, common mode, cca, cma, cause comuni, causa comune, modo comune, causa comum, modo comum]
    failure modes: [fmea, fmeca, fmes]
    operations: [hazop, ohha, hha, health hazard analysis, operating and support hazard analysis]
    meeting: [workshop, brainstorming, riunione, reunião]
    here:
      [this, these, here, below, above, following, attached, listed, lists, log, fha, ssa, pssa, including, includes,
       questo, questa, presente, seguente, seguenti, di seguito, elencati, elencate, riportati, riportate, registro, compresi,
       comprese, este, esta, neste, nesta, abaixo, a seguir, seguinte, seguintes, listados, listadas, incluindo]

# Beside one of these, a severity's numeral may be a score too, on which the highest is the worst.
- vocabulary: headings of scores
  title: {it: Intestazioni di punteggi, en: Headings of scores}
  source: Annex C §2.3
  words:
    score: [score, rpn, risk priority number, s x l, s x p, p x s, l x s, p x d, p x g, ipr, npr, punteggio, pontuação]

# A sheet that is named for one of these may be on another scale than the rest of its file.
- vocabulary: words for a supplier
  title: {it: Parole che indicano un fornitore, en: Words for a supplier}
  source: Annex C §2.3
  words:
    supplier:
      [supplier, suppliers, vendor, subcontractor, oem, gfe, fornitore, fornitori, subfornitore, subfornitori, subfornitura,
       motorista, fornecedor, fornecedores, subcontratada]
