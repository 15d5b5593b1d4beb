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

# "Loss of aircraft" is an effect where the phrase ends there; "loss of aircraft power" is not.
- vocabulary: words for an effect
  title: {it: Parole che indicano un effetto, en: Words for an effect}
  source: Annex C §3.1
  words:
    death:
      [death, deaths, fatality, fatalities, fatal, fatal injury, fatal injuries, fatal accident, fatal crash, loss of life,
       loss of lives, killed, morte, morti, decesso, decessi, vittime, perdita di vite, perdita di vite umane,
       lesioni mortali, incidente mortale, mortes, óbito, óbitos, fatalidade, fatalidades, perda de vidas, acidente fatal,
       lesões fatais]
    serious_injury:
      [serious injury, serious injuries, severe injury, severe injuries, seriously injured, lesioni gravi, gravi lesioni,
       ferite gravi, feriti gravi, lesão grave, lesões graves, ferimentos graves]
    injury: [injury, injuries, minor injury, minor injuries, lesioni, lesioni lievi, feriti, lesões, lesões leves, ferimentos]
    aircraft_lost:
      [loss of aircraft, loss of a/c, loss of aeroplane, loss of airplane, loss of helicopter, loss of rotorcraft,
       loss of air vehicle, loss of vehicle, loss of uav, loss of ua, loss of rpa, loss of rpas, loss of drone, aircraft loss,
       a/c loss, uav loss, hull loss, aircraft lost, aircraft destroyed, destruction of aircraft, crash, crashes,
       aircraft crash, aircraft crashes, uncontrolled crash, cfit, flight into terrain, in-flight break-up, in-flight breakup,
       perdita dell'aeromobile, perdita del velivolo, perdita dell'aereo, perdita dell'elicottero, perdita dell'apr,
       perdita del drone, distruzione dell'aeromobile, distruzione del velivolo, caduta dell'aeromobile, caduta del velivolo,
       caduta dell'apr, aeromobile perso, velivolo perso, aeromobile distrutto, schianto,
       perda da aeronave, perda do avião, perda do helicóptero, perda do vant, perda do drone, queda da aeronave,
       destruição da aeronave, aeronave perdida, aeronave destruída]
    control_lost:
      [loss of control, loss of aircraft control, loss of control of aircraft, perdita di controllo,
       perdita di controllo dell'aeromobile, perdita di controllo del velivolo, perda de controle, perda de controlo,
       perda de controle da aeronave]

- vocabulary: words around an effect
  title: {it: Parole che accompagnano un effetto, en: Words around an effect}
  source: Annex C §3.1
  words:
    filler:
      [the, a, an, of, is, are, be, will, would, may, might, can, could, possible, possibly, potential, probable, likely, total,
       complete, immediate, subsequent, consequent, eventual, multiple, risk, crew, pilot, occupants, passengers, operator,
       people, il, lo, la, l, un, una, di, del, dell, della, dei, degli, al, alla, può, possibile, possibili, probabile,
       totale, completa, conseguente, rischio, equipaggio, pilota, occupanti, passeggeri, operatore, de, da, do, dos, das, uma,
       pode, possível, risco, tripulação, piloto, ocupantes, passageiros]
    leads to:
      [and, with, then, to, cause, causes, causing, result in, results in, resulting in, lead to, leads to, leading to,
       followed by, ending in, e, ed, con, causa, causare, provoca, provocare, porta, portare, comporta, com, causar,
       causando, leva, levar, levando, resulta em, resultando em]
    either: [or, nor, o, oppure, né, ou, nem]
    circumstance:
      [after, during, in, "on", at, if, when, due to, following, upon, before, in case of, in the event of, dopo, durante, se,
       per, nel, nella, in caso di, a seguito di, após, em, na, por, em caso de]
    absent: ["no", without, zero, nessun, nessuna, nessuno, senza, sem, nenhum, nenhuma]
    denied:
      [not, cannot, never, prevent, prevents, preventing, avoid, avoids, avoiding, against, non, evita, evitare, previene,
       impedisce, não, evitar, impede, previne]
    # The effect of two failures is another condition's.
    further failure:
      [second failure, further failure, another failure, additional failure, next failure, combined with, in combination,
       secondo guasto, ulteriore guasto, altro guasto, in combinazione, combinato con, segunda falha, outra falha,
       falha adicional, em combinação]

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

# A lack of redundancy or a common cause, told in a sentence, is tried as a single failure.
- vocabulary: words for a weak design
  title: {it: Parole che indicano un progetto non ridondante, en: Words for a design with no redundancy}
  source: Annex C §2.2
  words:
    # These tell it when they are denied.
    redundancy:
      [redundancy, redundancies, redundant, duplicated, fail safe, failsafe, ridondanza, ridondanze, ridondante, ridondanti,
       ridondato, ridondata, ridondati, ridondate, duplicato, duplicata, redundância, redundâncias, redundante, redundantes]
    backup: [backup, back up, backups]
    # Denied, these tell of a common cause. Otherwise they are what a safeguard sets against one.
    independence:
      [independent, independence, segregated, segregation, separated, separation, dissimilar, dissimilarity, indipendente,
       indipendenti, indipendenza, segregati, segregate, segregazione, separati, separate, separazione, dissimile, dissimili,
       independente, independentes, independência, segregados, segregadas, segregação, separação, dissimilares]
    simplex:
      [simplex, nonredundant, unredundant, single string, redundancy removed, redundancy not guaranteed,
       redundancy not ensured, redundancy not required, redundancy not foreseen, redundancy not planned, monocanale,
       ridondanza rimossa, ridondanza mancante, ridondanza non implementata, ridondanza non realizzata,
       ridondanza non installata, ridondanza non garantita, ridondanza non richiesta, ridondanze non previste,
       mancano ridondanze, monocanal, redundância removida, redundância não implementada, redundância não instalada,
       redundância não garantida]
    # These tell it only on their own or of a `design`, since `failure of a single channel` implies several.
    one channel:
      [single channel, single lane, one channel only, only one channel, canale singolo, singolo canale, canale unico,
       un solo canale, canal único, canal simples, apenas um canal]
    common cause:
      [common cause, common causes, common cause failure, common cause failures, common mode, common modes,
       common mode failure, common mode failures, ccf, ccfs, causa comune, cause comuni, guasto di causa comune,
       guasti di causa comune, guasto per causa comune, avaria per causa comune, modo comune, modi comuni,
       guasto di modo comune, guasti di modo comune, causa comum, causas comuns, falha de causa comum,
       falhas de causa comum, falha por causa comum, modo comum, falha de modo comum, falhas de modo comum,
       single point of failure, single points of failure, punto singolo di guasto, singolo punto di guasto,
       ponto único de falha]

- vocabulary: words around a weak design
  title: {it: Parole che accompagnano un progetto non ridondante, en: Words around a design with no redundancy}
  source: Annex C §2.2
  words:
    filler:
      [the, a, an, of, any, is, are, was, were, been, being, has, have, there, it, does, do, did, yet, fully, longer, real,
       hardware, functional, known, credible, potential, possible, plausible, expected, applicable, evidence, risk, present,
       exist, exists, provided, provide, provides, available, installed, fitted, implemented, il, lo, la, l, le, i, un, una, di,
       del, dell, della, delle, dei, è, c, ci, vi, ha, sono, stato, stata, state, stati, ancora, alcun, alcuna, esiste,
       esistono, presente, presenti, prevista, previsto, disponibile, credibile, possibile, applicabile, rischio, de, da, das,
       dos, uma, há, são, foi, foram, ainda, qualquer, existe, existem, possui, tem, disponível, possível, crível, aplicável,
       risco]
    found:
      [identified, identify, identifies, found, find, finds, revealed, reveal, reveals, shows, showed, show, individuata,
       individuate, individuato, identificata, identificate, identificato, rilevata, rilevate, rilevato, evidenziato, emerse,
       identificada, identificadas, identificou, encontrada, encontradas, encontrou, revelou]
    design: [system, design, architecture, sistema, impianto, architettura, arquitetura]
    denied:
      ["no", not, none, never, cannot, without, zero, lack, lacks, lacking, absent, absence, missing, neither, isn t, can t,
       aren t, wasn t, weren t, doesn t, don t, hasn t, haven t, not equipped with, not with, devoid, sprovvisto,
       sprovvista, sprovvisti, sprovviste, desprovido, desprovida,
       not be, cannot be, can t be, to be, must be, shall be, not subject to, not susceptible to, non, nessun, nessuna,
       nessuno, senza, privo, priva, privi, prive, manca, mancanza, assenza, assente, assenti, non può essere, non si può,
       non soggetto a, não, sem, nenhum, nenhuma, falta, ausência, ausente, inexistente, não pode ser, não se pode,
       não sujeito a, non essendo]
    either: [or, nor, o, né, ou, nem]
    circumstance: [in, "on", for, by, thanks, due to, since, as, nel, nella, per, dalla, sulle, grazie, em, para, pela, graças]
    joint: [but, so, hence, therefore, however, because, ma, quindi, però, perché, poiché, in quanto, mas, portanto, porque]
    # A denial does not reach past one of these.
    link:
      [that, which, and, with, while, where, when, if, given, despite, further, additional, extra, more, lose, loses,
       affect, affects, degrade, degrades, reduce, reduces, impair, impairs, compromise, compromises, defeat, defeats,
       effect, change, che, ed, con, mentre, se, essendo, dato, data, nonostante, ulteriore, ulteriori, aggiuntiva,
       perdita, perde, riduzione, riduce, degrado, impatto, effetto, guasto, guasti, avaria, problema, compromette,
       compromessa, pregiudica, influisce, intacca, annulla, que, com, sendo, adicional, perda, redução, afeta,
       compromete, falha]
    # These reassure only as what a study found.
    reassuring:
      [compliance, compliant, acceptable, adequate, conformità, conforme, accettabile, conformidade, aceitável]
    cleared:
      [exclude, excludes, excluded, ruled out, rule out, rules out, eliminated, eliminates, prevent, prevents, prevented,
       avoid, avoids, avoided, precluded, precludes, mitigate, mitigates, mitigated, against, protection against,
       protected against, protected from, immune, free, tolerant, tolerated, negligible, impossible, analysed, analyzed,
       assessed, evaluated, checked, verified, reviewed, considered, covered, addressed, included, includes,
       modelled, modeled, accounted for, escluso, esclusa, esclusi, escluse, esclude, escludere, eliminata, eliminate,
       evita, evitare, previene, mitigata, mitigato, contro, protezione contro, esente, trascurabile, trascurabili,
       analizzata, analizzate, analizzato, analizzati, valutata, valutate, valutato, valutati, verificata, verificate,
       considerata, considerate, inclusa, incluse, incluso, inclusi, include,
       comprensiva del contributo, comprensivo del contributo, excluída, excluídas, excluído, exclui, excluir,
       descartada, descartadas, descartar, eliminada, evitar, mitigada, mitigadas, contra, proteção contra, livre,
       desprezível, analisada, analisadas, avaliada, avaliadas, considerada, consideradas, incluída, incluídas, inclui]
    # Beside one of these, a common cause is a subject of study, or an electrical term.
    topic:
      [analysis, analyses, assessment, review, study, report, checklist, check, model, factor, factors, beta, β, mitigation,
       voltage, noise, rejection, choke, filter, n/a, cca, cma, analisi, valutazione, verifica, studio, fattore, modello, tensione,
       rumore, análise, avaliação, estudo, fator, modelo, tensão, ruído]
    # Beside one of these, it is something about the redundancy that is denied.
    aspect:
      [loss, losses, lost, degradation, degraded, reduction, reduced, impact, affected, issue, issues, problem, problems,
       concern, management, failure, failures, fault, alarm, warning, left, remains, remaining, persa, residua, rimasta,
       perdida, restante, remanescente]
    several: [two, three, both, dual, each, due, tre, entrambi, dois, duas, três, ambos]
    # What is left after a failure says nothing of the design.
    degraded:
      [first failure, first fault, second failure, after failure, after loss, after one, loss of one, failure of one,
       loss of redundancy, reverts to, revert to, reversion to, degrades to, degraded to, falls back to, primo guasto,
       secondo guasto, dopo il guasto, dopo la perdita, perdita di ridondanza, degrada, primeira falha, segunda falha,
       após a falha, após a perda, perda de redundância]
    supposed: [would, sarebbe, seria]
    # In Portuguese, `no` is `in the`.
    other: [falha no, falhas no, pane no, erro no, comutação no]
