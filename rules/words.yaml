# The words that several regulations read alike. A regulation takes them with `includes: [words]`.

- vocabulary: denials and their scope
  title:
    it: Negazioni e loro portata
    en: Denials and their scope
    pt: Negações e seu alcance
  source: Capitolato
  words:
    denied:
      [not, none, never, cannot, neither, lack, lacks, lacking, absent, absence, missing, devoid, isn't, aren't, wasn't,
       weren't, doesn't, don't, hasn't, haven't, not be, cannot be, not with, not equipped with, not subject to,
       not susceptible to,
       non, privo, priva, privi, prive, manca, mancanza, assenza, assente, assenti, sprovvisto, sprovvista, sprovvisti,
       sprovviste, non può essere, non si può, non soggetto a, non essendo,
       não, falta, ausência, ausente, inexistente, desprovido, desprovida, não pode ser, não se pode, não sujeito a]
    # These begin a statement of their own, as in "aircraft lost no injuries".
    absent: ["no", nessun, nessuna, nessuno, nenhum, nenhuma]
    # After another denial these affirm, as in "never flies without a parachute".
    without: [without, senza, sem]
    # A denial covers a whole list that ends in one of these.
    either: [or, nor, o, oppure, né, ou, nem]
    # These end a clause.
    joint: [but, so, hence, therefore, however, because, ma, quindi, però, perché, poiché, in quanto, mas, portanto, porque]
    # A denial does not reach past a link or a circumstance.
    link:
      [that, which, and, with, while, where, when, if, given, despite, che, ed, con, mentre, se, essendo, dato, data,
       nonostante, que, com, sendo]
    circumstance: [in, "on", under, due to, thanks, nel, nella, per, sotto, grazie, em, sob, graças]

- vocabulary: words in place of a justification
  title:
    it: Parole che non sono una giustificazione
    en: Words in place of a justification
    pt: Palavras que não são uma justificativa
  source: Capitolato
  words:
    # These two count only as the whole text.
    blank:
      [n/a, na, n.d., nd, none, nil, "null", "no", unknown, missing, text, nessuna, nessuno, mancante, testo, nenhuma,
       nenhum, não, texto]
    "yes": ["yes", "✓", "✔", sì, sim]
    # With three other words at most, these justify nothing. A longer text that holds one is for a person to read.
    denial:
      [not justified, unjustified, no justification, not justifiable, without justification, cannot be justified,
       not yet justified, justification missing, missing justification, not accepted, none given, not given,
       not provided, none provided, no rationale, rejected by, redesign required, redesign needed, unacceptable,
       not acceptable, no mitigation,
       non giustificato, non giustificata, non giustificabile, ingiustificato, ingiustificata, nessuna giustificazione,
       senza giustificazione, non ancora giustificato, non ancora giustificata, giustificazione mancante,
       giustificazione assente, manca la giustificazione, non accettato, non accettata, non fornita, non fornito,
       inaccettabile, non accettabile, nessuna mitigazione,
       não justificado, não justificada, injustificado, injustificada, sem justificativa, sem justificação, inaceitável,
       não aceitável, nenhuma mitigação, sem mitigação, nenhuma justificativa, não justificável, não fornecida,
       não fornecido, não aceito, não aceita]
    # A clause of any length justifies nothing if it opens with a promise, or with a word for a justification and a promise.
    promise:
      [tbd, tbc, tba, tbw, tbs, t.b.d., t.b.c., to be defined, to be determined, to be provided, to be confirmed,
       to be justified, to be completed, to be written, to be added, to be supplied, to be done, to be assessed,
       to be demonstrated, will follow, will be provided, will be supplied, will be defined, will be justified,
       will be completed, will be added, will be demonstrated, will be submitted, will provide it, awaiting, lorem ipsum,
       da definire, da fornire, da completare, da giustificare, da inserire, da verificare, da valutare, da confermare,
       da scrivere, da compilare, in attesa, seguirà, sarà fornita, sarà fornito, saranno forniti, saranno fornite,
       verrà fornita, verrà fornito, sarà definita, sarà dimostrato,
       a definir, a justificar, a preencher, a confirmar, a completar, a ser definido, a ser definida, a ser fornecida,
       a ser fornecido, por definir, aguardando, será fornecida, será fornecido, serão fornecidos, serão fornecidas,
       será apresentada, será definida, será demonstrado]
    justification:
      [justification, rationale, evidence, details, analysis, report, results, it, giustificazione, motivazione, evidenza,
       evidenze, dettagli, analisi, rapporto, justificativa, justificação, evidência, evidências, detalhes, análise, relatório]
    # With four other words at most, as in "pending the flight tests", these justify nothing.
    placeholder:
      [todo, to do, to follow, pending, under review, under investigation, under analysis, under evaluation, in progress, wip,
       placeholder, not required, not needed, not applicable, not available, not yet, no comment, to be signed,
       da fare, da firmare, in corso, in valutazione, in fase di, allo studio, non necessaria, non richiesta, non applicabile,
       non disponibile,
       a fazer, pendente, em análise, em andamento, em elaboração, em estudo, em aberto, não aplicável, não se aplica,
       não disponível]
    # These are ordinary words too, as in "open circuit", so they allow two other words at most.
    doubt: [open, later, ongoing, insert, draft, rejected, refused, aperto, aperta, bozza, respinto, respinta, rifiutato, rascunho]
    # These say that there is one, and do not show it.
    pointer:
      [undesirable, see above, see below, as above, same as above, ditto, idem, same, see note, see report, see attached, ok,
       justified, accepted, acceptable, approved, done,
       indesiderabile, c.s., vedi sopra, vedi sotto, come sopra, vedi nota, vedi allegato, giustificato, giustificata,
       accettato, accettata, accettabile, approvato,
       indesejável, ver acima, ver abaixo, vide acima, como acima, justificado, justificada, aceito, aceitável]
    # In Portuguese, `todo o sistema` is the whole system.
    other: [todo o, todo os, todo sistema]
