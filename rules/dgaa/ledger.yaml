# Every part of a delivery counts, or is listed with one of these reasons. What was left out but looks
# like conditions is judged as if it counted, and what looks withdrawn as if it did not.

- facts: other way
  title: {it: Dati di un giudizio ripetuto nell'altro senso, en: Data on a verdict tried the other way}
  declare:
    alternative:
      values:
        [sheet_left_out, rows_left_out, object, other_column, column_passed_over, withdrawn, same_description, restated,
         summed_levels, remark, kept_out, mean_time, quantity, effect, revision, count, redefined, scores,
         layout_scale]
    # Alone, or `together` with others that do not worsen the verdict alone.
    worse: {type: flag}
    together: {type: flag}
    place: {type: text}
    other_verdict: {values: [compliant, incomplete, non_compliant], terms: other verdicts}
    other_findings: {type: text}

- terms: other verdicts
  title: {it: Giudizi, en: Verdicts}
  source: Annex C §2.3
  items:
    compliant: {it: conforme, en: compliant}
    incomplete: {it: incompleto, en: incomplete}
    non_compliant: {it: non conforme, en: not compliant}

- ruleset: other way
  title: {it: Rilievi su ciò che si può contare altrimenti, en: Findings on what could be counted otherwise}
  statuses: [fail, open, review]
  source: Annex C §2.3, §3.1
  rules:
    - id: sheet-left-out
      data: {rule: left-out}
      when: worse and alternative is sheet_left_out
      status: open
      text:
        it: >-
          Contando ciò che è rimasto fuori ({place}), il giudizio sarebbe «{other_verdict}»
          ({other_findings}). Se fa parte della consegna, deve essere una tabella visibile, con le sue
          intestazioni e non esclusa da --sheet; se no, dichiararlo con --ignore-sheet "{name}".
        en: >-
          With what was left out ({place}), the verdict would be "{other_verdict}" ({other_findings}). If it
          is part of the delivery, it must be a visible table, with its headers, that --sheet does not leave
          out; if not, state so with --ignore-sheet "{name}".
    - id: rows-left-out
      data: {rule: left-out}
      when: worse and alternative is rows_left_out
      status: open
      text:
        it: >-
          Contando ciò che è rimasto fuori ({place}), il giudizio sarebbe «{other_verdict}»
          ({other_findings}). La Ditta deve portarlo nella tabella, o toglierlo dal file.
        en: >-
          With what was left out ({place}), the verdict would be "{other_verdict}" ({other_findings}). The
          contractor must move it into the table, or remove it from the file.
    - id: object-left-out
      data: {rule: left-out}
      when: worse and alternative is object
      status: open
      text:
        it: >-
          Un oggetto incorporato ({place}) non si può leggere e può contenere condizioni. Salvarlo come file
          a sé e aggiungerlo alla consegna, poi dichiarare --ignore-sheet "{name}".
        en: >-
          An embedded object ({place}) cannot be read, and may hold conditions. Save it as a file of its own
          and add it to the delivery, then state --ignore-sheet "{name}".
    - id: other-column
      data: {rule: other-column}
      when: worse and alternative is other_column
      status: open
      text:
        it: >-
          Con i valori di un'altra colonna ({place}), il giudizio sarebbe «{other_verdict}»
          ({other_findings}). Indicare con --column quale conta, o dichiarare con --ignore-column "{name}"
          che questa non valuta le condizioni.
        en: >-
          With the values of another column ({place}), the verdict would be "{other_verdict}"
          ({other_findings}). Say with --column which one counts, or state with --ignore-column "{name}"
          that this one rates no condition.
    - id: column-passed-over
      data: {rule: other-column, banner: yes}
      when: worse and alternative is column_passed_over
      status: review
      title:
        it: "la colonna «{name}» darebbe un giudizio peggiore"
        en: 'the column "{name}" would give a worse verdict'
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
      text:
        it: >-
          Se vale ciò che dice una nota ({place}: «{name}»), il giudizio sarebbe «{other_verdict}»
          ({other_findings}). La Ditta deve mettere d'accordo nota e tabella; se la nota non valuta le
          condizioni, dichiararlo con --ignore-column o --ignore-sheet.
        en: >-
          If a remark holds ({place}: "{name}"), the verdict would be "{other_verdict}" ({other_findings}).
          The contractor must make the remark and the table agree; if it rates no condition, state so with
          --ignore-column or --ignore-sheet.
    - id: mean-time
      data: {rule: other-column}
      when: worse and alternative is mean_time
      status: open
      text:
        it: >-
          Un tempo medio tra i guasti ({place}) dà un tasso più alto della probabilità dichiarata. Con quel
          tasso il giudizio sarebbe «{other_verdict}» ({other_findings}). La Ditta deve metterli d'accordo; se
          il tempo è quello di una parte che da sola non causa la condizione, dichiararlo con --ignore-column
          "{name}".
        en: >-
          A mean time between failures ({place}) gives a higher rate than the stated probability. At that rate
          the verdict would be "{other_verdict}" ({other_findings}). The contractor must make them agree; if
          the time is that of a part which cannot cause the condition alone, state so with --ignore-column
          "{name}".
    - id: quantity
      data: {rule: other-column}
      when: worse and alternative is quantity
      status: open
      text:
        it: >-
          Se la probabilità è quella di una sola unità e va moltiplicata per la quantità ({place}), il
          giudizio sarebbe «{other_verdict}» ({other_findings}). La Ditta deve dare la probabilità per
          l'intero aeromobile; se lo è già, dichiararlo con --ignore-column "{name}".
        en: >-
          If the probability is that of one unit, to be multiplied by the quantity ({place}), the verdict
          would be "{other_verdict}" ({other_findings}). The contractor must give the probability for the
          whole aircraft; if it already is, state so with --ignore-column "{name}".
    - id: effect
      data: {rule: effect}
      when: worse and alternative is effect
      status: open
      text:
        it: >-
          L'effetto descritto ({place}: «{name}») è più grave di quanto la riga dichiara. Se vale l'effetto,
          il giudizio sarebbe «{other_verdict}» ({other_findings}). La Ditta deve correggere la riga o la
          descrizione; se la colonna non descrive gli effetti, dichiararlo con --ignore-column.
        en: >-
          The effect described ({place}: "{name}") is worse than the row states. If the effect holds, the
          verdict would be "{other_verdict}" ({other_findings}). The contractor must correct the row or the
          wording; if the column describes no effects, state so with --ignore-column.
    - id: revision
      data: {rule: revision}
      when: worse and alternative is revision
      status: open
      text:
        it: >-
          La tabella non rispecchia l'ultima modifica registrata ({place}: «{name}»). Con quella modifica il
          giudizio sarebbe «{other_verdict}» ({other_findings}). La Ditta deve consegnare la tabella
          aggiornata, o registrare la modifica successiva.
        en: >-
          The table does not show the last recorded change ({place}: "{name}"). With that change the verdict
          would be "{other_verdict}" ({other_findings}). The contractor must deliver the current table, or
          record the later change.
    - id: count
      data: {rule: count}
      when: worse and alternative is count
      status: open
      text:
        it: >-
          Un riepilogo ({place}: «{name}») conta più condizioni di quante ne hanno le tabelle. La Ditta deve
          consegnare quelle che mancano, o correggere il riepilogo.
        en: >-
          A summary ({place}: "{name}") counts more conditions than the tables hold. The contractor must
          deliver those that are missing, or correct the summary.
    - id: redefined
      data: {rule: redefined}
      when: worse and alternative is redefined
      status: open
      text:
        it: >-
          Il file dà ai valori di una colonna un significato diverso da quello con cui sono letti ({place}:
          «{name}»). Con quel significato il giudizio sarebbe «{other_verdict}» ({other_findings}). La Ditta
          deve dare il dato vero, sotto un'intestazione che non lo ridefinisca.
        en: >-
          The file gives a column's values another meaning than the one that they are read with ({place}:
          "{name}"). With that meaning the verdict would be "{other_verdict}" ({other_findings}). The
          contractor must give the actual fact, under a header that does not redefine it.
    - id: scores
      data: {rule: severity-scale}
      when: worse and alternative is scores
      status: open
      text:
        it: >-
          La colonna «{name}» contiene punteggi, e può esserlo anche la severità ({place}). Se il numero più
          alto è il più grave, il giudizio sarebbe «{other_verdict}» ({other_findings}). Scrivere le severità
          in parole, o dichiararne il significato in un layout, sotto values.severity.
        en: >-
          The column "{name}" holds scores, and the severity may be one too ({place}). If the highest number
          is the worst, the verdict would be "{other_verdict}" ({other_findings}). Write the severities as
          words, or state what they mean in a layout, under values.severity.
    - id: layout-scale
      when: worse and alternative is layout_scale
      status: open
      text:
        it: >-
          «{name}» è stato letto con i valori del layout, ma si può leggere anche sulla scala della
          norma: il giudizio sarebbe «{other_verdict}» ({other_findings}). Dichiarare nel layout, sotto
          scales, quale scala usa: contractor (quella della Ditta) o standard (quella della norma).
        en: >-
          "{name}" was read with the layout's values, but can also be read on the standard's
          scale: the verdict would be "{other_verdict}" ({other_findings}). State in the layout, under
          scales, which scale it uses: contractor or standard.
    - id: kept-out
      data: {rule: left-out, banner: yes}
      when: worse and alternative is kept_out
      status: review
      title:
        it: "«{name}», che il layout esclude, darebbe un giudizio peggiore"
        en: '"{name}", which the layout leaves out, would give a worse verdict'
      text:
        it: >-
          Contando ciò che il layout esclude ({place}), il giudizio sarebbe «{other_verdict}»
          ({other_findings}). Verificare che il layout valga anche per questa consegna.
        en: >-
          With what the layout leaves out ({place}), the verdict would be "{other_verdict}" ({other_findings}).
          Check that the layout holds for this delivery too.
    - id: withdrawn
      data: {rule: withdrawn}
      when: worse and alternative is withdrawn
      status: open
      text:
        it: >-
          Senza ciò che sembra ritirato ({place}), il giudizio sarebbe «{other_verdict}» ({other_findings}).
          La Ditta deve toglierlo dal file, o mostrarlo come valido.
        en: >-
          Without what looks withdrawn ({place}), the verdict would be "{other_verdict}" ({other_findings}).
          The contractor must remove it from the file, or show it as valid.
    - id: same-description
      data: {rule: same-description}
      when: worse and alternative is same_description
      status: open
      text:
        it: >-
          Queste righe hanno id diversi e la stessa descrizione. Come una sola condizione, il giudizio
          sarebbe «{other_verdict}» ({other_findings}). La Ditta deve riunirle, o descrivere in che cosa
          differiscono.
        en: >-
          These rows have different ids and the same description. As one condition, the verdict would be
          "{other_verdict}" ({other_findings}). The contractor must join them, or describe how they differ.
    - id: restated
      data: {rule: restated}
      when: worse and alternative is restated
      status: open
      text:
        it: >-
          Queste condizioni compaiono in più tabelle. Sommandone le probabilità, il giudizio sarebbe
          «{other_verdict}» ({other_findings}). Dare a ogni riga la sua fase o il suo id, o escludere la
          tabella superata con --ignore-sheet.
        en: >-
          These conditions stand in more than one table. With their probabilities added up, the verdict
          would be "{other_verdict}" ({other_findings}). Give each row its own phase or id, or leave the
          outdated table out with --ignore-sheet.
    - id: summed-levels
      data: {rule: summed-levels}
      when: worse and alternative is summed_levels
      status: open
      text:
        it: >-
          Le fasi di queste condizioni hanno solo un livello. Sommate al massimo delle loro fasce, il
          giudizio sarebbe «{other_verdict}» ({other_findings}). Servono le probabilità.
        en: >-
          The phases of these conditions have only a level. Added up at the top of their bands, the verdict
          would be "{other_verdict}" ({other_findings}). Their probabilities are needed.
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
    - {facts: {worse: no, alternative: withdrawn}, does_not_apply: withdrawn}

- terms: ledger reasons
  title: {it: Motivi del registro di lettura, en: Reasons in the ledger}
  source: Annex C §2.3
  items:
    table:
      it: "Contiene condizioni di guasto."
      en: "It holds failure conditions."
    trees:
      it: "Contiene alberi dei guasti."
      en: "It holds fault trees."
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
    struck figure:
      it: "La probabilità è barrata; il giudizio è provato anche senza."
      en: "The probability is struck through; the verdict is tried without it too."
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
