# Every part of a delivery counts, or is listed with one of these reasons. What was left out but looks
# like conditions is judged as if it counted, and what looks withdrawn as if it did not.

- facts: other way
  title: {it: Dati di un giudizio ripetuto nell'altro senso, en: Data on a verdict tried the other way}
  declare:
    alternative:
      values:
        [sheet_left_out, rows_left_out, object, other_column, column_passed_over, withdrawn, same_description, restated,
         summed_levels, remark, kept_out]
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
