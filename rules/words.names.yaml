# What a reader calls the meanings in words.yaml.

others:
  denied: {it: negato, en: denied, pt: negado}
  absent: {it: assente, en: absent, pt: ausente}
  without: {it: senza, en: without, pt: sem}
  either: {it: alternativa, en: alternative, pt: alternativa}
  joint: {it: fine della proposizione, en: end of a clause, pt: fim da oração}
  link: {it: limite di una negazione, en: limit of a denial, pt: limite de uma negação}
  circumstance: {it: circostanza, en: circumstance, pt: circunstância}
  blank: {it: dato mancante, en: not given, pt: não informado}
  "yes": {it: sì, en: "yes", pt: sim}
  denial: {it: negazione, en: denial, pt: negação}
  promise: {it: promessa, en: promise, pt: promessa}
  justification: {it: giustificazione, en: justification, pt: justificativa}
  placeholder: {it: testo provvisorio, en: placeholder, pt: texto provisório}
  doubt: {it: dubbio, en: doubt, pt: dúvida}
  pointer: {it: semplice rinvio, en: mere pointer, pt: simples remissão}
  other: {it: altro, en: other, pt: outro}
