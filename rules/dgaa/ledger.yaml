# Every part of a delivery counts, or is listed with one of these reasons. What was left out but looks
# like conditions is judged as if it counted, and what looks withdrawn as if it did not.

- facts: other way
  title: {it: Dati di un giudizio ripetuto nell'altro senso, en: Data on a verdict tried the other way}
  declare:
    alternative:
      values:
        [sheet_left_out, rows_left_out, object, other_column, column_passed_over, withdrawn, same_description, restated,
         summed_levels, remark, kept_out, mean_time, quantity, effect, revision, count, redefined, scores,
         layout_scale, unrated, total, loss_denied, severity_differs, milder_index, tree_unread,
         justification, fail_safe, no_loss, blank_single_failure, blank_system_loss]
    # Alone, or `together` with others that do not worsen the verdict alone.
    worse: {type: flag}
    together: {type: flag}
    place: {type: text}
    quote: {type: text}
    other_verdict: {values: [compliant, incomplete, non_compliant], terms: other verdicts}
    other_findings: {type: text}

- terms: other verdicts
  title: {it: Giudizi, en: Verdicts}
  source: Annex C §2.3
  items:
    compliant: {it: conforme, en: compliant}
    incomplete: {it: incompleto, en: incomplete}
    non_compliant: {it: non conforme, en: not compliant}

# Each open finding here is a query, unless its data says `query: "no"`. Its title is the question.
- ruleset: other way
  title: {it: Rilievi su ciò che si può contare altrimenti, en: Findings on what could be counted otherwise}
  statuses: [fail, open, review]
  source: Annex C §2.3, §3.1
  rules:
    - id: sheet-left-out
      data: {rule: left-out}
      when: worse and alternative is sheet_left_out
      status: open
      title:
        it: >-
          Questa tabella, che non è stata contata, fa parte della consegna? Se no, il quesito è chiarito.
        en: >-
          Is this table, which was not counted, a part of the delivery? If not, the query is cleared.
      text:
        it: >-
          Una tabella di condizioni è rimasta fuori ({place}). Contandola, il giudizio sarebbe
          «{other_verdict}» ({other_findings}). Se non fa parte della consegna, si può anche dichiararlo con
          --ignore-sheet "{name}".
        en: >-
          A table of conditions was left out ({place}). With it, the verdict would be "{other_verdict}"
          ({other_findings}). If it is no part of the delivery, that can also be stated with --ignore-sheet
          "{name}".
    - id: rows-left-out
      data: {rule: left-out}
      when: worse and alternative is rows_left_out
      status: open
      title:
        it: >-
          Queste righe, che non sono state contate, sono condizioni della consegna? Se no, il quesito è
          chiarito.
        en: >-
          Are these rows, which were not counted, conditions of the delivery? If not, the query is cleared.
      text:
        it: >-
          Ciò che è rimasto fuori dalle tabelle somiglia a una condizione ({place}: «{quote}»). Contandolo, il
          giudizio sarebbe «{other_verdict}» ({other_findings}).
        en: >-
          What was left out of the tables looks like a condition ({place}: "{quote}"). With it, the verdict
          would be "{other_verdict}" ({other_findings}).
    - id: unrated-row
      data: {rule: unrated-row}
      when: worse and alternative is unrated
      status: open
      title:
        it: >-
          Queste righe senza severità né probabilità sono condizioni di guasto? Se no, il quesito è chiarito.
        en: >-
          Are these rows, with no severity and no probability, failure conditions? If not, the query is
          cleared.
      text:
        it: >-
          Una riga ha un identificativo, ma non severità né probabilità ({place}: «{quote}»). Se è una
          condizione, la Ditta deve completarla.
        en: >-
          A row has an id, and no severity or probability ({place}: "{quote}"). If it is a condition, the
          contractor must complete it.
    - id: object-left-out
      data: {rule: left-out}
      when: worse and alternative is object
      status: open
      title:
        it: >-
          Questo oggetto incorporato contiene condizioni che mancano dalle tabelle? Se no, il quesito è
          chiarito.
        en: >-
          Does this embedded object hold conditions that the tables lack? If not, the query is cleared.
      text:
        it: >-
          Un oggetto incorporato ({quote}) non si può leggere e può contenere condizioni. Si può salvarlo come
          file a sé e aggiungerlo alla consegna, dichiarando --ignore-sheet "{name}".
        en: >-
          An embedded object ({quote}) cannot be read, and may hold conditions. It can be saved as a file of
          its own and added to the delivery, with --ignore-sheet "{name}".
    - id: other-column
      data: {rule: other-column}
      when: worse and alternative is other_column
      status: open
      title:
        it: >-
          Valgono i valori di questa colonna, peggiori di quelli contati? Se no, il quesito è chiarito.
        en: >-
          Do this column's values hold, which are worse than those counted? If not, the query is cleared.
      text:
        it: >-
          Con i valori di un'altra colonna ({place}), il giudizio sarebbe «{other_verdict}»
          ({other_findings}). Se la colonna non valuta mai le condizioni, dichiararlo con --ignore-column
          "{name}".
        en: >-
          With the values of another column ({place}), the verdict would be "{other_verdict}"
          ({other_findings}). If the column never rates the conditions, state so with --ignore-column
          "{name}".
    - id: severity-differs
      data: {rule: other-column}
      when: worse and alternative is severity_differs
      status: open
      title:
        it: Vale la severità peggiore, che dà l'altra tabella? Se no, il quesito è chiarito.
        en: Does the worse severity hold, which the other table gives? If not, the query is cleared.
      text:
        it: >-
          Un'altra tabella dà a queste condizioni una severità peggiore ({place}: «{quote}»).
        en: >-
          Another table gives these conditions a worse severity ({place}: "{quote}").
    - id: milder-index
      when: worse and alternative is milder_index
      status: review
      text:
        it: >-
          L'indice di rischio della Ditta ({place}: «{quote}») è più lieve di quello che danno severità e
          probabilità, che è quello che conta: può essere superato, o venire da altre fasce.
        en: >-
          The contractor's risk index ({place}: "{quote}") is milder than the severity and the probability
          make it, which is what counts: it may be out of date, or come from other bands.
    - id: column-passed-over
      data: {rule: other-column, banner: yes}
      when: worse and alternative is column_passed_over
      status: review
      title:
        it: >-
          la colonna «{name}» darebbe un giudizio peggiore
        en: >-
          the column "{name}" would give a worse verdict
      text:
        it: >-
          L'ufficio ha scelto la colonna che conta. Con i valori di un'altra ({place}), il giudizio sarebbe
          «{other_verdict}» ({other_findings}).
        en: >-
          The office has chosen the column that counts. With the values of another ({place}), the verdict
          would be "{other_verdict}" ({other_findings}).
    - id: remark
      data: {rule: remark}
      when: worse and alternative is remark
      status: open
      title:
        it: >-
          Queste parole contraddicono ciò che la tabella dichiara? Se no, il quesito è chiarito.
        en: >-
          Do these words contradict what the table states? If not, the query is cleared.
      text:
        it: >-
          Se vale ciò che dice una nota ({place}: «{quote}»), il giudizio sarebbe «{other_verdict}»
          ({other_findings}).
        en: >-
          If a remark holds ({place}: "{quote}"), the verdict would be "{other_verdict}" ({other_findings}).
    - id: mean-time
      data: {rule: other-column}
      when: worse and alternative is mean_time
      status: open
      title:
        it: >-
          Questo tempo medio tra i guasti è quello della condizione, e non di una sua parte? Se no, il quesito
          è chiarito.
        en: >-
          Is this mean time between failures the condition's own, and not a part's? If not, the query is
          cleared.
      text:
        it: >-
          Un tempo medio tra i guasti ({place}) dà un tasso più alto della probabilità dichiarata. Il giudizio
          sarebbe «{other_verdict}» ({other_findings}). Se la colonna non valuta mai le condizioni,
          dichiararlo con --ignore-column "{name}".
        en: >-
          A mean time between failures ({place}) gives a higher rate than the stated probability. The verdict
          would be "{other_verdict}" ({other_findings}). If the column never rates the conditions, state so
          with --ignore-column "{name}".
    - id: quantity
      data: {rule: other-column}
      when: worse and alternative is quantity
      status: open
      title:
        it: >-
          La probabilità è quella di una sola unità, da moltiplicare per la quantità? Se no, il quesito è
          chiarito.
        en: >-
          Is the probability that of one unit, to be multiplied by the quantity? If not, the query is cleared.
      text:
        it: >-
          Se la probabilità va moltiplicata per la quantità ({place}), il giudizio sarebbe «{other_verdict}»
          ({other_findings}). Se la colonna non valuta mai le condizioni, dichiararlo con --ignore-column
          "{name}".
        en: >-
          If the probability is to be multiplied by the quantity ({place}), the verdict would be
          "{other_verdict}" ({other_findings}). If the column never rates the conditions, state so with
          --ignore-column "{name}".
    - id: effect
      data: {rule: effect}
      when: worse and alternative is effect
      status: open
      title:
        it: >-
          L'effetto di questa condizione è più grave di quanto la riga dichiara? Se no, il quesito è chiarito.
        en: >-
          Is this condition's effect worse than its row states? If not, the query is cleared.
      text:
        it: >-
          L'effetto descritto ({place}: «{quote}») è più grave di quanto la riga dichiara. Il giudizio sarebbe
          «{other_verdict}» ({other_findings}).
        en: >-
          The effect described ({place}: "{quote}") is worse than the row states. The verdict would be
          "{other_verdict}" ({other_findings}).
    - id: loss-denied
      data: {rule: effect}
      when: worse and alternative is loss_denied
      status: open
      title:
        it: Questa condizione fa perdere l'APR, sebbene la riga lo neghi? Se no, il quesito è chiarito.
        en: Does this condition lose the aircraft, though its row denies it? If not, the query is cleared.
      text:
        it: >-
          L'effetto descritto ({place}: «{quote}») è una perdita del sistema, che la riga nega e la somma
          non conta.
        en: >-
          The effect described ({place}: "{quote}") is a loss of the system, which the row denies and the sum
          does not count.
    - id: revision
      data: {rule: revision}
      when: worse and alternative is revision
      status: open
      title:
        it: >-
          Questa modifica vale ancora, sebbene la tabella non la rispecchi? Se no, il quesito è chiarito.
        en: >-
          Does this change still hold, though the table does not show it? If not, the query is cleared.
      text:
        it: >-
          La tabella non rispecchia l'ultima modifica registrata ({place}: «{quote}»). Il giudizio sarebbe
          «{other_verdict}» ({other_findings}).
        en: >-
          The table does not show the last recorded change ({place}: "{quote}"). The verdict would be
          "{other_verdict}" ({other_findings}).
    - id: count
      data: {rule: count}
      when: worse and alternative is count
      status: open
      title:
        it: >-
          Mancano dalle tabelle condizioni che questo riepilogo conta? Se no, il quesito è chiarito.
        en: >-
          Do the tables lack conditions that this summary counts? If not, the query is cleared.
      text:
        it: >-
          Un riepilogo ({place}: «{quote}») conta più condizioni di quante ne hanno le tabelle.
        en: >-
          A summary ({place}: "{quote}") counts more conditions than the tables hold.
    - id: total
      data: {rule: count}
      when: worse and alternative is total
      status: open
      title:
        it: >-
          Questo totale è la vera somma delle probabilità catastrofiche? Se no, il quesito è chiarito.
        en: >-
          Is this total the true sum of the catastrophic probabilities? If not, the query is cleared.
      text:
        it: >-
          Il totale che la consegna dichiara ({place}: «{quote}») supera il limite.
        en: >-
          The total that the delivery states ({place}: "{quote}") is over the limit.
    - id: redefined
      data: {rule: redefined}
      when: worse and alternative is redefined
      status: open
      title:
        it: >-
          I valori della tabella hanno questo significato? Se no, il quesito è chiarito.
        en: >-
          Do the table's values have this meaning? If not, the query is cleared.
      text:
        it: >-
          Il file dà ai valori di una colonna un significato diverso da quello con cui sono letti ({place}:
          «{quote}»). Il giudizio sarebbe «{other_verdict}» ({other_findings}).
        en: >-
          The file gives a column's values another meaning than the one that they are read with ({place}:
          "{quote}"). The verdict would be "{other_verdict}" ({other_findings}).
    - id: scores
      data: {rule: severity-scale}
      when: worse and alternative is scores
      status: open
      title:
        it: >-
          Nelle severità di questa tabella il numero più alto è il più grave? Se no, il quesito è chiarito.
        en: >-
          Is the highest numeral the worst in this table's severities? If not, the query is cleared.
      text:
        it: >-
          La colonna «{name}» contiene punteggi, e può esserlo anche la severità ({place}). Se il numero più
          alto è il più grave, il giudizio sarebbe «{other_verdict}» ({other_findings}). Un layout può
          dichiarare il significato dei valori (values.severity).
        en: >-
          The column "{name}" holds scores, and the severity may be one too ({place}). If the highest number
          is the worst, the verdict would be "{other_verdict}" ({other_findings}). A layout can state what
          they mean, under values.severity.
    - id: layout-scale
      when: worse and alternative is layout_scale
      status: open
      title:
        it: >-
          Questo file, o foglio, usa la scala della norma anziché quella del layout? Se no, il quesito è
          chiarito.
        en: >-
          Is this file or sheet on the standard's scale, and not the layout's? If not, the query is cleared.
      text:
        it: >-
          «{name}» è stato letto con i valori del layout, ma si può leggere anche sulla scala della norma. Il
          giudizio sarebbe «{other_verdict}» ({other_findings}). Il layout può dichiarare le scale (scales):
          quella della Ditta (contractor) o quella della norma (standard).
        en: >-
          "{name}" was read with the layout's values, but can also be read on the standard's scale. The
          verdict would be "{other_verdict}" ({other_findings}). The layout can state which it uses, under
          scales: contractor or standard.
    - id: kept-out
      data: {rule: left-out, banner: yes}
      when: worse and alternative is kept_out
      status: review
      title:
        it: >-
          l'ufficio esclude «{name}», che darebbe un giudizio peggiore ({other_findings})
        en: >-
          the office leaves out "{name}", which would give a worse verdict ({other_findings})
      text:
        it: >-
          L'ufficio esclude «{name}», e così tace un quesito ({place}: «{quote}»). Il giudizio sarebbe
          «{other_verdict}» ({other_findings}). Verificare che l'esclusione valga per questa consegna.
        en: >-
          The office leaves out "{name}", which silences a query ({place}: "{quote}"). The verdict would be
          "{other_verdict}" ({other_findings}). Check that this holds for this delivery.
    - id: withdrawn
      data: {rule: withdrawn}
      when: worse and alternative is withdrawn
      status: open
      title:
        it: >-
          Ciò che sembra ritirato va tolto dal conto? Se no, il quesito è chiarito.
        en: >-
          Should what looks withdrawn be left out of the count? If not, the query is cleared.
      text:
        it: >-
          Senza ciò che sembra ritirato ({place}), il giudizio sarebbe «{other_verdict}» ({other_findings}).
        en: >-
          Without what looks withdrawn ({place}), the verdict would be "{other_verdict}" ({other_findings}).
    - id: same-description
      data: {rule: same-description}
      when: worse and alternative is same_description
      status: open
      title:
        it: >-
          Le righe con la stessa descrizione sono una sola condizione? Se no, il quesito è chiarito.
        en: >-
          Are the rows with the same description one condition? If not, the query is cleared.
      text:
        it: >-
          Queste righe hanno identificativi diversi e la stessa descrizione. Come una sola condizione, il
          giudizio sarebbe «{other_verdict}» ({other_findings}).
        en: >-
          These rows have different ids and the same description. As one condition, the verdict would be
          "{other_verdict}" ({other_findings}).
    - id: restated
      data: {rule: restated}
      when: worse and alternative is restated
      status: open
      title:
        it: >-
          Le probabilità che più tabelle danno a queste condizioni vanno sommate? Se no, il quesito è
          chiarito.
        en: >-
          Do the probabilities that several tables give these conditions add up? If not, the query is cleared.
      text:
        it: >-
          Queste condizioni compaiono in più tabelle. Sommandone le probabilità, il giudizio sarebbe
          «{other_verdict}» ({other_findings}).
        en: >-
          These conditions stand in more than one table. With their probabilities added up, the verdict would
          be "{other_verdict}" ({other_findings}).
    - id: summed-levels
      data: {rule: summed-levels, query: "no"}
      when: worse and alternative is summed_levels
      status: open
      text:
        it: >-
          Le fasi di queste condizioni hanno solo un livello. Sommate al massimo delle loro fasce, il giudizio
          sarebbe «{other_verdict}» ({other_findings}). Servono le probabilità.
        en: >-
          The phases of these conditions have only a level. Added up at the top of their bands, the verdict
          would be "{other_verdict}" ({other_findings}). Their probabilities are needed.
    - id: unread-in-tree
      data: {rule: unread-in-tree}
      when: worse and alternative is tree_unread
      status: open
      title:
        it: >-
          Questa parte, che non è stata letta, cambia la probabilità di un evento o la logica dell'albero? Se no,
          il quesito è chiarito.
        en: >-
          Does this part, which was not read, change an event's probability or the tree's logic? If not, the
          query is cleared.
      text:
        it: >-
          L'albero dei guasti è stato calcolato senza una parte del file che può cambiarne il risultato ({place}:
          «{quote}»). Se conta, la Ditta deve riportarla nelle porte, o nel tasso, nell'intervallo o
          nell'esposizione dell'evento.
        en: >-
          The fault tree was worked out without a part of its file that could change the result ({place}:
          "{quote}"). If it counts, the contractor must state it in the gates, or in the event's rate, interval
          or exposure.
    # A claim is asked about only while the finding that it could settle is open.
    - id: justification-in-words
      data: {rule: missing-justification, claim: justification}
      when: alternative is justification
      status: open
      source: Annex C §3.1
      text:
        it: >-
          Queste parole danno una giustificazione tecnica del rischio? In tal caso il quesito è chiarito.
        en: >-
          Do these words give a technical justification of the risk? If so, the query is cleared.
    - id: fail-safe-in-words
      data: {rule: single-failure, claim: fail_safe}
      when: alternative is fail_safe
      status: open
      source: Annex C §2.2
      text:
        it: >-
          Queste parole dimostrano che un guasto singolo non basta? In tal caso il quesito è chiarito.
        en: >-
          Do these words show that no single failure is enough? If so, the query is cleared.
    - id: no-loss-in-words
      data: {rule: system-loss, claim: no_loss}
      when: alternative is no_loss
      status: open
      source: Annex C §2.1
      text:
        it: >-
          Queste parole escludono la perdita del sistema? In tal caso il quesito è chiarito.
        en: >-
          Do these words rule out a loss of the system? If so, the query is cleared.
    - id: blank-single-failure
      data: {rule: single-failure, claim: blank_single_failure}
      when: alternative is blank_single_failure
      status: open
      source: Annex C §2.2
      text:
        it: >-
          In questa colonna una cella vuota esclude il guasto singolo? In tal caso il quesito è chiarito.
        en: >-
          Does an empty cell in this column rule out a single failure? If so, the query is cleared.
    - id: blank-system-loss
      data: {rule: system-loss, claim: blank_system_loss}
      when: alternative is blank_system_loss
      status: open
      source: Annex C §2.1
      text:
        it: >-
          In questa colonna una cella vuota esclude la perdita del sistema? In tal caso il quesito è chiarito.
        en: >-
          Does an empty cell in this column rule out a loss of the system? If so, the query is cleared.
  examples:
    - {facts: {worse: yes, alternative: sheet_left_out}, applies: sheet-left-out}
    - {facts: {worse: yes, alternative: rows_left_out}, applies: rows-left-out}
    - {facts: {worse: yes, alternative: object}, applies: object-left-out}
    - {facts: {worse: yes, alternative: other_column}, applies: other-column}
    - {facts: {worse: yes, alternative: column_passed_over}, applies: column-passed-over}
    - {facts: {worse: yes, alternative: remark}, applies: remark}
    - {facts: {worse: yes, alternative: mean_time}, applies: mean-time}
    - {facts: {worse: yes, alternative: quantity}, applies: quantity}
    - {facts: {worse: yes, alternative: effect}, applies: effect}
    - {facts: {worse: yes, alternative: loss_denied}, applies: loss-denied}
    - {facts: {worse: yes, alternative: severity_differs}, applies: severity-differs}
    - {facts: {worse: yes, alternative: milder_index}, applies: milder-index}
    - {facts: {worse: yes, alternative: revision}, applies: revision}
    - {facts: {worse: yes, alternative: count}, applies: count}
    - {facts: {worse: yes, alternative: redefined}, applies: redefined}
    - {facts: {worse: yes, alternative: scores}, applies: scores}
    - {facts: {worse: yes, alternative: layout_scale}, applies: layout-scale}
    - {facts: {worse: yes, alternative: kept_out}, applies: kept-out}
    - {facts: {worse: yes, alternative: withdrawn}, applies: withdrawn}
    - {facts: {worse: yes, alternative: same_description}, applies: same-description}
    - {facts: {worse: yes, alternative: restated}, applies: restated}
    - {facts: {worse: yes, alternative: summed_levels}, applies: summed-levels}
    - {facts: {worse: yes, alternative: unrated}, applies: unrated-row}
    - {facts: {worse: yes, alternative: tree_unread}, applies: unread-in-tree}
    - {facts: {worse: yes, alternative: total}, applies: total}
    - {facts: {worse: no, alternative: justification}, applies: justification-in-words}
    - {facts: {worse: no, alternative: fail_safe}, applies: fail-safe-in-words}
    - {facts: {worse: no, alternative: no_loss}, applies: no-loss-in-words}
    - {facts: {worse: no, alternative: blank_single_failure}, applies: blank-single-failure}
    - {facts: {worse: no, alternative: blank_system_loss}, applies: blank-system-loss}
    - {facts: {worse: no, alternative: withdrawn}, does_not_apply: withdrawn}

- terms: ledger reasons
  title: {it: Motivi del registro di lettura, en: Reasons in the ledger}
  source: Annex C §2.3
  items:
    table:
      it: "Contiene condizioni di guasto."
      en: "It holds failure conditions."
    facts:
      it: "Aggiunge dati alle condizioni di un'altra tabella, unite per identificativo."
      en: "It adds facts to another table's conditions, joined by id."
    parts:
      it: "Sono i tassi di guasto delle parti, non condizioni."
      en: "These are parts' failure rates, not conditions."
    continued:
      it: "Proseguono il testo della riga precedente."
      en: "They go on with the words of the row above."
    residual:
      it: "È il rischio residuo, che è quello che conta."
      en: "It is the residual risk, which is the one that counts."
    initial:
      it: "È il rischio prima delle mitigazioni; è mostrato e non conta."
      en: "It is the risk before mitigation, which is shown and does not count."
    trees:
      it: "Contiene alberi dei guasti."
      en: "It holds fault trees."
    queried in trees:
      it: "Non è stato letto e può influire su un albero dei guasti: è oggetto di un quesito."
      en: "It was not read and could bear on a fault tree, so it is a query."
    unread in trees:
      it: "Accompagna un albero dei guasti e non è stato letto; non sembra influire sul calcolo."
      en: "It stands with a fault tree and was not read; it does not seem to bear on the figures."
    only hidden table:
      it: "È nascosto, ma contiene la sola tabella o è stato scelto."
      en: "It is hidden, but holds the only table or was chosen."
    replies:
      it: "Contiene le risposte ai requisiti."
      en: "It holds the replies to the requirements."
    contract:
      it: "È una parte del Capitolato."
      en: "It is a part of the Capitolato."
    no conditions:
      it: "Nulla vi somiglia a una condizione di guasto."
      en: "Nothing in it looks like a failure condition."
    prose:
      it: "È il testo fuori dalle tabelle."
      en: "It is the text outside the tables."
    tried sheet:
      it: "Non è una tabella riconosciuta; ciò che somiglia a una condizione è provato come se contasse."
      en: "It is no known table; what looks like a condition is tried as if it counted."
    hidden sheet:
      it: "È nascosto; ciò che contiene è provato come se contasse."
      en: "It is hidden; what it holds is tried as if it counted."
    not chosen:
      it: "Non è tra i fogli scelti; è provato come se contasse."
      en: "It is not among the sheets chosen, and is tried as if it counted."
    ignored sheet:
      it: "L'ufficio dichiara che non fa parte della consegna."
      en: "The office states that it is no part of the delivery."
    header:
      it: "Intestazione."
      en: "The header."
    conditions:
      it: "Condizioni di guasto."
      en: "Failure conditions."
    copy:
      it: "Ripetono condizioni di un'altra tabella, che contano una volta sola."
      en: "They repeat conditions of another table, which count once."
    struck:
      it: "Sono barrate; il giudizio è provato anche senza."
      en: "They are struck through; the verdict is tried without them too."
    hidden:
      it: "Sono nascoste; il giudizio è provato anche senza."
      en: "They are hidden; the verdict is tried without them too."
    marked:
      it: "Sono indicate come ritirate; il giudizio è provato anche senza."
      en: "They are marked as withdrawn; the verdict is tried without them too."
    superseded:
      it: "Sono ritirate e un'altra riga ha lo stesso id; sono provate come se contassero."
      en: "They are withdrawn and another row has the same id; they are tried as if they counted."
    tried rows:
      it: "Sono fuori dalla tabella ma somigliano a condizioni; sono provate come se contassero."
      en: "They are outside the table but look like conditions, and are tried as if they counted."
    notes:
      it: "Titoli, totali, note o altro che non somiglia a una condizione."
      en: "Titles, totals, notes or other matter that looks like no condition."
    legend:
      it: "È una legenda, confrontata con le scale usate."
      en: "It is a key, and is compared with the scales used."
    comments:
      it: "Hanno commenti; ciò che dicono di una condizione è provato come se valesse."
      en: "They have comments; what one says of a condition is tried as if it held."
    text boxes:
      it: "Caselle di testo; ciò che somiglia a una condizione è provato come se contasse."
      en: "Text boxes; what looks like a condition is tried as if it counted."
    column:
      it: "È letta."
      en: "It is read."
    hidden column:
      it: "È nascosta, ed è letta."
      en: "It is hidden, and is read."
    number format:
      it: "Il formato numerico aggiunge questo testo, che è letto con il valore."
      en: "The number format adds this text, which is read with the figure."
    objectives:
      it: "Contiene obiettivi, che non sono un'evidenza."
      en: "It holds objectives, which are not evidence."
    tried column:
      it: "Somiglia a una severità o a una probabilità; è provata dove è peggiore."
      en: "It looks like a severity or a probability, and is tried where it is worse."
    implying column:
      it: "È un tempo medio tra i guasti o una quantità; è provata dove alza la probabilità."
      en: "It is a mean time between failures or a quantity, and is tried where it raises the probability."
    numerals:
      it: "I numeri sono letti con 1 come catastrofica e 4 come minore."
      en: "The numerals are read with 1 as catastrophic and 4 as minor."
    revisions:
      it: "Registrano modifiche; l'ultima di ogni condizione è confrontata con la tabella."
      en: "They record changes; each condition's last one is compared with the table."
    counts:
      it: "Contano le condizioni, e sono confrontate con le tabelle."
      en: "They count the conditions, and are compared with the tables."
    other column:
      it: "Non è tra i dati su cui si giudica."
      en: "It is none of the facts that are judged."
    ignored column:
      it: "L'ufficio dichiara che non valuta le condizioni."
      en: "The office states that it rates no condition."
    picture:
      it: "È un'immagine, che non si può leggere."
      en: "It is a picture, which cannot be read."
    object:
      it: "È un oggetto incorporato, che non si può leggere."
      en: "It is an embedded object, which cannot be read."
