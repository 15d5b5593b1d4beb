# A plain § is an item of the instruction. Equations are those of its Annex.

- regulation: DCTA ICA 57-24
  cited_as: ICA 57-24
  edition: {it: edizione 2020, en: edition of 2020, pt: edição de 2020}
  languages: [it, en, pt]
  includes: [words, ground]
  citation_words:
    Annex: {it: Allegato, en: Annex, pt: Anexo}
    Table: {it: Tabella, en: Table, pt: Tabela}
