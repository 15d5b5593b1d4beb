# What `rules show` calls the facts of latent.yaml. No decision and no hash depends on this file.

facts:
  latent_probability:
    it: la maggiore probabilità dei guasti latenti combinati con un guasto attivo
    en: the greatest probability of the latent failures paired with one active failure
  residual_rate:
    it: il maggiore tasso orario che resta dopo un guasto latente
    en: the greatest hourly rate that remains after one latent failure
  latencies_over: {it: l'elenco delle probabilità latenti oltre il limite, en: the list of latent probabilities over the limit}
  residuals_over: {it: l'elenco dei rischi residui oltre il limite, en: the list of residual risks over the limit}
