# AER(EP).P-6 sets probabilities per flight hour and gives no method. This one follows civil practice, which is
# known here only from summaries, so no conformity to it is claimed.

- regulation: Fault tree analysis
  cited_as: FTA
  edition: {it: metodo di Capitolato, en: Capitolato's method}
  languages: [it, en]
  includes: [latent]
