# The words by which free prose can raise a query. Denials, and the words that end their reach, are in ../words.yaml.
# A meaning with no words of its own here takes them from there.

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
    # So is a `vehicle` beside a `loss`, in either order.
    aircraft_lost:
      [hull loss, crash, crashes, aircraft crash, aircraft crashes, uncontrolled crash, cfit, flight into terrain,
       in-flight break-up, in-flight breakup, schianto]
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
    vehicle:
      [aircraft, a/c, aeroplane, airplane, helicopter, rotorcraft, air vehicle, vehicle, uav, ua, rpa, rpas, drone, aeromobile,
       velivolo, aereo, elicottero, apr, aeronave, avião, helicóptero, vant]
    loss:
      [loss, lost, destruction, destroyed, perdita, perso, distruzione, distrutto, caduta, perda, perdida, perdido, destruição,
       destruída, queda]
    leads to:
      [and, with, then, to, cause, causes, causing, result in, results in, resulting in, lead to, leads to, leading to,
       followed by, ending in, e, ed, con, causa, causare, provoca, provocare, porta, portare, comporta, com, causar,
       causando, leva, levar, levando, resulta em, resultando em]
    either: []
    circumstance:
      [after, during, at, if, when, following, upon, before, in case of, in the event of, dopo, durante, se, in caso di,
       a seguito di, após, na, por, em caso de]
    absent: [zero]
    denied:
      [prevent, prevents, preventing, avoid, avoids, avoiding, against, evita, evitare, previene, impedisce, evitar, impede,
       previne]
    # The effect of two failures is another condition's.
    further failure: [combined with, in combination, in combinazione, combinato con, em combinação]
    # So is that of a `further` one near a `failure`, as in "a second servo failure".
    further:
      [second, further, another, other, additional, next, remaining, secondo, seconda, ulteriore, altro, altra, segunda, outra,
       adicional]
    failure: [failure, failures, fault, fails, guasto, avaria, falha]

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
       falhas de causa comum, falha por causa comum, modo comum, falha de modo comum, falhas de modo comum]
    # No safeguard answers these. The other words for a single failure are in `remarks`.
    single point:
      [single point of failure, single points of failure, punto singolo di guasto, singolo punto di guasto, ponto único de falha]
    single: [single failures, guasti singoli]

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
    # What is still "to be excluded" is not excluded.
    denied: [zero, can't, can't be, to be, must be, shall be]
    either: []
    circumstance: [for, by, since, as, dalla, sulle, para, pela]
    joint: []
    # A denial does not reach past one of these.
    link:
      [further, additional, extra, more, lose, loses, affect, affects, degrade, degrades, reduce, reduces, impair, impairs,
       compromise, compromises, defeat, defeats, effect, change, ulteriore, ulteriori, aggiuntiva, perdita, perde, riduzione,
       riduce, degrado, impatto, effetto, guasto, guasti, avaria, problema, compromette, compromessa, pregiudica, influisce,
       intacca, annulla, adicional, perda, redução, afeta, compromete, falha]
    # These reassure only as what a study found.
    reassuring:
      [compliance, compliant, acceptable, adequate, conformità, conforme, accettabile, conformidade, aceitável]
    cleared:
      [exclude, excludes, excluded, ruled out, rule out, rules out, eliminated, eliminates, removed by, rimosso con,
       prevent, prevents, prevented,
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

# A sentence claims it with a word for fail-safe, or with `several`, `failure` and `needed` together.
- vocabulary: words that exclude a single failure
  title: {it: Parole che escludono un guasto singolo, en: Words that exclude a single failure}
  source: Annex C §2.2
  words:
    fail-safe: [fail safe, failsafe, single failure tolerant, tollerante al guasto singolo]
    several: [two, three, dual, double, multiple, due, tre, doppio, multipli, duas, três, dupla, múltiplas]
    failure: [failure, failures, faults, guasto, guasti, avarie, falha, falhas]
    needed:
      [required, requires, require, needed, needs, necessary, necessari, necessarie, necessario, occorrono, servono, richiede,
       richiedono, necessárias, requer, exige]
    # A sentence with one of these restates the requirement, and claims nothing.
    supposed: [shall, must, should, deve, devono, devem]
