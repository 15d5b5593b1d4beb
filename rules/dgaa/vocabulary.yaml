# The words of contractors' tables. Case, accents and punctuation make no difference.

- vocabulary: severity words
  title: {it: Parole che indicano la severità, en: Words for severity}
  source: Annex C §2.3, §3.1
  words:
    1: [catastrophic, catastrofica, catastrofico]
    2: [critical, hazardous, severe major, critica, critico, pericolosa, pericoloso, perigosa, perigoso]
    3: [major, marginal, maggiore, marginale, maior]
    4:
      [minor, negligible, no effect, no safety effect, minore, trascurabile, nessun effetto, senza effetto,
       nessun effetto sulla sicurezza, menor, desprezível, insignificante, negligenciável, sem efeito,
       nenhum efeito, sem efeito na segurança]

- vocabulary: severity abbreviations
  title: {it: Sigle che indicano la severità, en: Abbreviations for severity}
  source: Annex C §3.2
  words: {1: [CAT], 2: [HAZ, CRIT, CRI], 3: [MAJ, MARG, MAG, MAGG], 4: [MIN, NSE, NEG]}

- vocabulary: severity numerals
  title: {it: Numeri che indicano la severità, en: Numerals for severity}
  source: Annex C §2.3, §3.1
  words: {1: [1, I], 2: [2, II], 3: [3, III], 4: [4, IV]}

# A word that two vocabularies read differently needs --vocabulary.
- vocabulary: dgaa levels
  title: {it: Livelli di probabilità nella scala DGAA, en: Probability levels on the DGAA scale}
  source: Annex C §2.3
  words:
    A: [frequente, frequent]
    B: [probabile, probable, provável]
    C: [occasionale, occasional, ocasional]
    D: [remoto, remota, remote]
    E: [improbabile, improbable, improvável]

- vocabulary: civil levels
  title: {it: Livelli di probabilità nella scala civile, en: Probability levels on the civil scale}
  source: Annex C §3.2
  words:
    A: [frequent, frequente]
    B: [probable, reasonably probable, probabile, provável]
    C: [remote]
    D: [extremely remote, estremamente remoto, estremamente remota, extremamente remoto, extremamente remota]
    E: [extremely improbable, estremamente improbabile, extremamente improvável]

# This standard's own words, which take the civil meaning only when the civil vocabulary is chosen.
- vocabulary: civil levels in translation
  title: {it: Livelli della scala civile in traduzione, en: Levels of the civil scale in translation}
  source: Annex C §3.2
  words:
    C: [remoto, remota]

- vocabulary: mil-std-882 levels
  title:
    it: Livelli di probabilità nella scala MIL-STD-882
    en: Probability levels on the MIL-STD-882 scale
  source: MIL-STD-882E, Table II
  words:
    A: [frequent, frequente]
    B: [probable, probabile, provável]
    C: [occasional, occasionale, ocasional]
    D: [remote, remoto, remota]
    E: [improbable, improbabile, improvável]
    F: [eliminated, eliminato, eliminata, eliminado, eliminada]

- vocabulary: answers
  title: {it: "Parole per sì, no e dato mancante", en: "Words for yes, no and not given"}
  source: Annex C §2.3
  words:
    "yes": ["yes", "y", "true", "1", x, "✓", "✔", sì, s, vero, sim, verdadeiro]
    "no": ["no", "n", "false", "0", falso, não]
    # These count as an empty cell.
    blank:
      ["-", "–", "—", "?", "/", n/a, na, n.d., nd, none, tbd, tbc, tba, unknown, not applicable, to be defined,
       to be determined, nessuna, nessuno, da definire, non applicabile, nenhuma, nenhum, a definir,
       todo, to do, pending, missing, in progress, to be provided, to be confirmed, not available, nil, "null", nan,
       da fare, da fornire, da completare, in corso, mancante, non disponibile, pendente, não aplicável]

# Under a question on single failures or losses, these answer it too.
- vocabulary: answers in words
  title: {it: Altre risposte a una domanda, en: Other answers to a question}
  source: Annex C §2.2
  words:
    tick: [x, "✓", "✔", "✔️", "√", "●", "•", "■", "☑", "☒", "✅"]
    cross: ["✗", "✘", "×", "❌"]
    "no": ["☐", "□"]
    none:
      [none, nil, absent, excluded, not credible, not present, nessuno, nessuna, assente, assenti, escluso, esclusa,
       esclusi, non presente, nenhum, nenhuma, ausente, excluída, excluído]
    present: [present, identified, presente, presenti]
    met:
      [met, pass, passed, ok, compliant, complies, satisfied, demonstrated, shown, verified, confirmed, tolerant, conforme,
       soddisfatto, rispettato, verificato, dimostrato, tollerante, atende, atendido, satisfeito]
    unmet:
      [not met, fail, failed, nok, ko, not compliant, non compliant, not satisfied, non conforme, non soddisfatto,
       non rispettato, não atende, não conforme]

# In an export of a document's objects, a row of such a kind is no condition.
- vocabulary: kinds of row
  title: {it: Tipi di riga che non sono condizioni, en: Kinds of row that are no condition}
  source: Annex C §2.3
  words:
    heading:
      [heading, header, title, section, chapter, information, info, note, comment, text, titolo, intestazione, sezione,
       capitolo, informazione, nota, commento, título, seção, informação]

# Under "single failure", any other text is taken as the name of the part that fails.
- vocabulary: words that name no part
  title: {it: Parole che non indicano una parte, en: Words that name no part}
  source: Annex C §2.2
  words:
    doubt: [maybe, perhaps, possibly, partial, partly, see, forse, parziale, vedi, talvez, parcial, ver]
    denial:
      [not, non, redundant, redundancy, dual, double, multiple, ridondante, ridondanza, doppio, multiplo, redundante,
       dupla, múltipla]

- vocabulary: words for a withdrawn row
  title: {it: Parole che indicano una riga ritirata, en: Words for a withdrawn row}
  source: Annex C §2.3
  words:
    withdrawn:
      [deleted, withdrawn, cancelled, canceled, obsolete, superseded, duplicate, void, not used, merged, removed, retired,
       cancellata, cancellato, ritirata, ritirato, annullata, annullato, obsoleta, obsoleto, superata, superato, duplicata,
       duplicato, soppressa, soppresso, rimossa, rimosso, eliminata, eliminato, cancelada, cancelado, excluída, excluído,
       retirada, retirado, removida, removido, duplicada]

- vocabulary: words for an old sheet
  title: {it: Parole che indicano un foglio superato, en: Words for an old sheet}
  source: Annex C §2.3
  words:
    old:
      [old, previous, backup, archive, copy, example, sample, template, vecchio, vecchia, precedente, archivio, copia,
       esempio, antigo, antiga, anterior, exemplo]

# A sheet with such a name holds each condition's row for that phase.
- vocabulary: flight phases
  title: {it: Fasi di volo, en: Flight phases}
  source: Annex C §3.1
  words:
    phase:
      [phase, taxi, takeoff, take off, climb, cruise, descent, approach, landing, hover, fase, rullaggio, decollo, salita,
       crociera, discesa, avvicinamento, atterraggio, decolagem, subida, cruzeiro, descida, aproximação, pouso]

# Two sheets with such names may repeat a row that counts on both.
- vocabulary: sides
  title: {it: Lati dell'aeromobile, en: Sides of the aircraft}
  source: Annex C §2.1
  words:
    side:
      [left, right, lh, rh, port, starboard, sinistro, sinistra, destro, destra, sx, dx, esquerdo, esquerda, direito, direita]

# Words by which a key shows which way its scale runs.
- vocabulary: ends of other scales
  title: {it: Estremi di altre scale, en: Ends of other scales}
  source: Annex C §2.3
  words:
    low: [low, very low, lowest, least, basso, bassa, molto basso, molto bassa, baixo, baixa, muito baixa]
    high: [high, very high, highest, alto, alta, molto alto, molto alta, elevata, elevato, muito alta]
    mild: [insignificant, slight, trivial, harmless, lieve, irrilevante, leve]
    grave: [fatal, death, extreme, severe, disastrous, worst, grave, gravissima, gravissimo, mortale, peggiore, pior]
    rare:
      [rare, unlikely, very unlikely, extremely unlikely, almost impossible, incredible, raro, rara, molto raro,
       poco probabile, pouco provável]
    likely: [likely, very likely, almost certain, certain, often, certo, quasi certo, molto probabile, quase certo]

- vocabulary: probability units
  title: {it: Unità della probabilità, en: Units of probability}
  source: Annex C §2.1
  words:
    per hour:
      [h, hr, fh, 1/h, 1/fh, h-1, fh-1, per h, per fh, per hour, hour, flight hour, per flight hour, ora, per ora, ora di volo,
       per ora di volo, hora, por hora, hora de voo, por hora de voo,
       hours, hrs, flight hours, flying hour, flying hours, flight hr, flight h, flt hr, flt h, pfh, fhr, ov, hdv, ore, ore di volo,
       ora volo, ore volo, horas, horas de voo, hv, fg hr, fg hrs, fg h, flt hour, flying hr, f h, odv, h volo, h di volo,
       h de voo, hourly, oraria, orario, horária]
    # A header with one of these is refused even when its column is named with --column.
    other:
      [flight, mission, sortie, cycle, landing, demand, year, minute, second, volo, missione, sortita, ciclo,
       atterraggio, anno, minuto, secondo, voo, missão, ano, segundo,
       flights, flt, flight cycle, fc, cycles, cyc, missions, sorties, landings, take-off, operation, min, sec, s,
       km, nm, ciclo di volo, decollo, operazione, ciclo de voo, pouso, decolagem, operação,
       leg, event, day, week, month, years, yr, life, lifetime, evento, tratta, giorno, mese, vita, dia, mês]

# A scale in the header, and the factor that it stands for. Powers of ten and FIT are read too.
- vocabulary: probability scales
  title: {it: Fattori di scala della probabilità, en: Scale factors of probability}
  source: Annex C §2.1
  words:
    "0.01": ["%", percent, per cent, percentage, pct, percentuale, per cento, por cento, percentual, porcentagem]
    "0.001": [per thousand, per mille, por mil]
    "0.000001":
      [ppm, fpmh, per million, per milione, per milione di, per milioni di, por milhão, por milhão de]
    "0.000000001": [per billion, per miliardo, per miliardo di, por bilhão de]

# A title or note with one of these words may state the unit of the probabilities.
- vocabulary: words for figures
  title: {it: Parole che indicano i valori di probabilità, en: Words for probability figures}
  source: Annex C §2.1
  words:
    figures:
      [probability, probabilities, values, figures, rates, probabilità, valori, tassi, probabilidade, probabilidades,
       valores, taxas]

# A note, a comment or an unread cell with one of these words is tried as if it held.
- vocabulary: remarks
  title: {it: Parole di note e commenti, en: Words in notes and comments}
  source: Annex C §2.3
  words:
    single:
      [single failure, single point failure, single point of failure, single point, spf, guasto singolo, singolo guasto,
       avaria singola, singola avaria, un solo guasto, una sola avaria, falha simples, falha única, ponto único de falha]
    denied:
      ["no", not, none, never, cannot, without, tolerant, tolerates, free, eliminated, non, nessun, nessuna, senza,
       tollerante, eliminato, não, nenhuma, nenhum, sem, tolerante]
    failing:
      [unacceptable, not acceptable, intolerable, non compliant, noncompliant, not compliant, not met, inaccettabile,
       non accettabile, non conforme, non rispettato, inaceitável, não conforme, não aceitável, não atende]
    target: [target, targets, objective, objectives, obiettivo, obiettivi, objetivo, objetivos, meta, metas, allocati, allocated]
    compared:
      [against, versus, vs, compared, compliance, meet, meets, met, achieved, verification, and, confronto,
       rispetta, rispettano, rispettato, verifica, e, atende, atendem, atendido, comparação]
    regraded: [reclassified, upgraded, raised to, should be, riclassificato, riclassificata, dovrebbe essere, reclassificada, reclassificado]
    past: [was, were, previously, formerly, old, former, previous, from, era, prima, precedente, precedenza, precedentemente, da, antes, anterior]
    bound: [below, under, within, than, exceed, sotto, entro, inferiore, inferiore a, abaixo, abaixo de]
    refers: [refer, refers, are for, is for, for each, riferite, riferiti, riferita, riferiscono, referem, referentes, referidas]
    scaled: [multiplied, multiply, divided, moltiplicare, moltiplicati, moltiplicate, multiplicar, multiplicados, multiplicadas]
    rising: [increases, increasing, ascending, rises, crescente, crescenti, aumenta, cresce]

# A figure in a sentence is taken for the condition's only beside one of these, and never beside a part.
- vocabulary: words around a figure
  title: {it: Parole che accompagnano una cifra, en: Words around a figure}
  source: Annex C §2.3
  words:
    its own:
      [probability, figure, value, result, gives, yields, becomes, rises, increases, raised, now, actual, true, revised,
       updated, recomputed, latest, without, until, fta, tree, top event, condition, probabilità, valore, risultato, diventa,
       sale, aumenta, aggiornato, aggiornata, ricalcolata, effettiva, senza, finché, albero, condizione, probabilidade, valor,
       resultado, agora, sem]
    equipment: [fails at, each, lane, channel, unit, contributor, cut set, ciascun, ciascuna, canale, contributo, cada]

- vocabulary: headings of a contractor's own checks
  title: {it: Intestazioni delle verifiche della Ditta, en: Headings of a contractor's own checks}
  source: Annex C §2.2, §2.3
  words:
    met: [compliant, compliance, acceptable, met, objective met, requirement met, conforme, conformità, accettabile, rispettato, atende]
    fail-safe:
      [fail safe, failsafe, single failure tolerant, fault tolerant, tollerante al guasto singolo,
       independent, independence, independence verified, common cause excluded, common mode excluded, ccf excluded,
       indipendenza, indipendenza verificata, causa comune esclusa, independência, causa comum excluída]
    redundancy: [redundancy, redundant, channels, lanes, number of channels, ridondanza, ridondante, canali, redundância, canais]
    common cause:
      [common cause, common causes, common cause failure, common cause failures, common cause identified, common cause found,
       common mode, common modes, common mode failure, common mode failures, common cause mode, ccf, cmf, causa comune,
       cause comuni, guasto di causa comune, guasti di causa comune, modo comune, guasto di modo comune, causa comum,
       falha de causa comum, modo comum, falha de modo comum]
    order: [cut set order, min cut set order, minimal cut set order, minimum cut set order, mcs order, ordine del cut set]

- vocabulary: words for no redundancy
  title: {it: Parole che escludono una ridondanza, en: Words for no redundancy}
  source: Annex C §2.2
  words:
    single: [none, simplex, single, single channel, single lane, "1", 1oo1, nessuna, singolo, canale singolo, nenhuma, simples]

# Under "common cause", any other text is taken as the name of one.
- vocabulary: words that clear a common cause
  title: {it: Parole che escludono una causa comune, en: Words that clear a common cause}
  source: Annex C §2.2
  words:
    excluded:
      [excluded, ruled out, mitigated, prevented, negligible, analysed, analyzed, assessed, checked, covered, addressed, closed,
       included, done, ok, independent, segregated, segregation, separated, separate, dissimilar, cca, cma, zsa, pra, esclusa,
       escluso, escluse, mitigata, analizzata, verificata, trascurabile, indipendenti, segregati, separati, dissimili, excluída,
       mitigada, analisada, independentes, segregados, separados, analysis, review, assessment, ref, reference, report,
       mitigation, status, analisi, rif, riferimento, mitigazione, stato, análise, referência]

# How a row that is no failure condition begins.
- vocabulary: row labels
  title: {it: Etichette delle righe di totale e di nota, en: Labels of total and note rows}
  source: Annex C §2.3
  words:
    total:
      [total, totals, subtotal, sub total, grand total, sum, cumulative, tot, totale, totali, subtotale, somma,
       cumulativa, totais, soma, cumulata, sommatoria, acumulada, σ]
    # These may follow the word for a total.
    of what:
      [of, all, cat, category, severity, probability, conditions, rows, per flight hour, di, delle, categoria,
       severità, probabilità, condizioni, catastrofiche, complessivo, generale, de, das, geral, probabilidade, condições]
    note:
      [note, notes, n.b., nb, remark, remarks, legend, key, source, prepared by, checked by, approved by, signed,
       signature, date, page, revision, rev, end, end of table, end of report, nota, legenda, fonte, redatto da,
       preparato da, verificato da, approvato da, firma, data, pagina, revisione, fine, notas, obs, observação,
       observações, elaborado por, aprovado por, assinatura, revisão, fim]
