# A § is a section of the main body: §S.4.2.3. Several tables are misnumbered in the text, so sections are cited.

- regulation: EASA SORA 2.5 (AMC1 to Article 11 of Regulation (EU) 2019/947)
  cited_as: SORA 2.5
  edition: {it: Decisione ED 2025/018/R, en: ED Decision 2025/018/R}
  languages: [it, en]
  includes: [words, ground]
  citation_words:
    Annex: {it: Allegato, en: Annex}
    Table: {it: Tabella, en: Table}
