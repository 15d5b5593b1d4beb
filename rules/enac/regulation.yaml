# A plain § is a paragraph of the guide, in either edition. Appendix 1 is the full method, which edition 2
# attaches; Appendices A and B are its own.

- regulation: ENAC LG-2017/001
  cited_as: LG-2017/001
  edition:
    it: edizioni 1 (2017) e 2 (9 gennaio 2020)
    en: editions 1 (2017) and 2 (9 January 2020)
  languages: [it, en]
  includes: [words, ground]
  citation_words:
    Appendix: {it: Appendice, en: Appendix}
    Table: {it: Tabella, en: Table}
    edition: {it: edizione, en: edition}
    note: {it: nota, en: note}
    step: {it: passo, en: step}

- terms: editions
  title: {it: Edizioni delle Linee Guida, en: Editions of the guidelines}
  source: §3
  items:
    1: {it: edizione 1 (2017), en: edition 1 (2017)}
    2: {it: edizione 2 del 9 gennaio 2020, en: edition 2 of 9 January 2020}
