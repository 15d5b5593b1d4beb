# The civil limits on a latent failure that combines with one active failure. `tree` and `classify` share them.
# No military standard here sets them, so a tree that exceeds one is only for review.

- facts: latent failures
  title: {it: Dati sui guasti latenti, en: Data on latent failures}
  declare:
    latent_probability: {type: number}
    residual_rate: {type: number}
    latencies_over: {type: text}
    residuals_over: {type: text}

- value: most_latent_probability
  is: 1e-3
  type: number
  title:
    it: Somma massima delle probabilità dei guasti latenti combinati con un guasto attivo
    en: Greatest total probability of the latent failures paired with one active failure
  source: 14 CFR 25.1309(b)(5)(iii)
  stricter: lower
  reading:
    it: >-
      Un guasto è latente se il suo intervallo supera un volo, e la sua probabilità è il tasso per l'intervallo.
      Contano gli insiemi di taglio minimi formati da un guasto latente e da uno attivo.
    en: >-
      A failure is latent if its interval is longer than one flight, and its probability is its rate times its
      interval. The minimal cut sets of one latent and one active failure count.

- value: most_residual_rate
  is: 1e-5
  type: number
  title:
    it: Somma massima dei tassi orari dei guasti attivi combinati con un guasto latente
    en: Greatest sum of the hourly rates of the active failures paired with one latent failure
  source: 14 CFR 25.1309(b)(5)(ii)
  stricter: lower
  reading:
    it: >-
      Il paragrafo chiede un rischio residuo «remote», qui inteso come 1e-5 per ora di volo. Una probabilità
      fissa per volo è divisa per la durata del volo.
    en: >-
      The paragraph asks for a residual risk that is "remote", taken here as 1e-5 per flight hour. A fixed
      probability per flight is divided by the flight time.

- ruleset: latent findings
  title: {it: Rilievi sui guasti latenti, en: Findings on latent failures}
  statuses: [fail, open, review]
  rules:
    - id: latent-probability
      when: latent_probability > most_latent_probability
      status: review
      source: 14 CFR 25.1309(b)(5)(iii)
      text:
        it: >-
          I guasti latenti combinati con un solo guasto attivo hanno una probabilità superiore a
          {most_latent_probability}, il limite civile per una condizione catastrofica: {latencies_over}.
          Controlli più frequenti la riducono.
        en: >-
          The latent failures paired with one active failure have a probability above {most_latent_probability},
          the civil limit for a catastrophic condition: {latencies_over}. More frequent checks lower it.
    - id: residual-risk
      when: residual_rate > most_residual_rate
      status: review
      source: 14 CFR 25.1309(b)(5)(ii)
      text:
        it: >-
          Dopo un solo guasto latente resta un rischio superiore a {most_residual_rate} per ora di volo, il limite
          civile per una condizione catastrofica: {residuals_over}.
        en: >-
          Once one latent failure has occurred, the risk that remains is above {most_residual_rate} per flight
          hour, the civil limit for a catastrophic condition: {residuals_over}.
  examples:
    - {facts: {latent_probability: 9e-3, residual_rate: 1e-3}, applies: [latent-probability, residual-risk]}
    - {facts: {latent_probability: 1e-3, residual_rate: 1e-5}, does_not_apply: [latent-probability, residual-risk]}
