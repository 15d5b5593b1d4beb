- terms: tree method
  title: {it: Passaggi del calcolo di un albero dei guasti, en: Steps of a fault tree's calculation}
  source: Cf. AMC 25.1309, Appendix 3
  items:
    exposure:
      it: Probabilità di un evento alla fine del volo k = 1 − exp(−λ T ((k − 1) mod n + 1))
      en: An event's probability at the end of flight k = 1 − exp(−λ T ((k − 1) mod n + 1))
      reading:
        it: >-
          Un volo dura T. Un evento con tasso λ è controllato ogni n voli: l'intervallo diviso per T, arrotondato
          per eccesso. Senza intervallo, si sa che funziona all'inizio di ogni volo. Il controllo trova e ripara
          ogni guasto, e tutti i controlli partono insieme.
        en: >-
          A flight lasts T. An event with a rate λ is checked every n flights: its interval divided by T, rounded
          up. With no interval, it is known to work at the start of each flight. A check finds and mends every
          failure, and all checks start together.
    probability:
      it: Probabilità per volo = media della probabilità esatta dell'evento top su un ciclo intero di controlli
      en: Probability per flight = the mean of the top event's exact probability over a whole cycle of checks
      reading:
        it: >-
          La AER(EP).P-6 fissa probabilità per ora di volo senza dare un metodo. Questo segue la prassi civile
          (AMC 25.1309, Appendice 3), nota solo da sintesi: non se ne dichiara la conformità. Gli eventi sono
          indipendenti, salvo le cause comuni indicate nell'albero.
        en: >-
          AER(EP).P-6 sets probabilities per flight hour and gives no method. This one follows civil practice
          (AMC 25.1309, Appendix 3), known only from summaries: no conformity to it is claimed. Events are
          independent, but for the common causes that the tree states.
    bound:
      it: Limite superiore della probabilità per volo
      en: Upper bound on the probability per flight
      reading:
        it: >-
          Se il ciclo dei controlli è troppo lungo, gli eventi i cui intervalli non vi rientrano sono presi al
          valore peggiore in ogni volo. La AER(EP).P-6 non dà un metodo; questo segue la prassi civile, nota
          solo da sintesi, e non se ne dichiara la conformità.
        en: >-
          Where the cycle of checks is too long, the events whose intervals do not fit it are taken at their
          worst in every flight. AER(EP).P-6 gives no method; this one follows civil practice, known only from
          summaries, and no conformity to it is claimed.
    hourly:
      it: Probabilità per ora di volo = probabilità per volo / T
      en: Probability per flight hour = probability per flight / T
    time at risk:
      it: Probabilità per ora di volo = parte che richiede un tempo a rischio / min(T, 1 h) + resto / T
      en: Probability per flight hour = the part that needs a time at risk / min(T, 1 h) + the rest / T
      source: Cf. AC 25.1309-1B, 7.6.1.4
      reading:
        it: >-
          Un'esposizione t più breve del volo è un tempo a rischio: in ogni volo l'evento ha probabilità
          1 − exp(−λ t). Una più lunga è un intervallo. La parte dell'evento top che non si avrebbe senza questi
          eventi è divisa al più per un'ora, così che un volo lungo non diluisca il rischio di una sola fase.
          La AC è nota da una copia rielaborata: non se ne dichiara la conformità.
        en: >-
          An exposure t that is shorter than the flight is a time at risk: in each flight the event has the
          probability 1 − exp(−λ t). A longer one is an interval. The part of the top event that would not occur
          without such events is divided by one hour at most, so that a long flight does not dilute the risk of
          one phase. The AC is known from an edited copy: no conformity to it is claimed.
    single:
      it: Guasti singoli
      en: Single failures
      source: Cf. AMC 25.1309
      reading:
        it: >-
          Un guasto singolo è un evento base che da solo causa l'evento top, qualunque sia la sua probabilità,
          dati gli eventi house e quelli con probabilità 1.
        en: >-
          A single failure is a basic event that causes the top event alone, whatever its probability, once house
          events and events of probability 1 are taken as given.

- terms: tree cautions
  title: {it: Avvertenze su un evento top, en: Cautions on a top event}
  source: Cf. AMC 25.1309, Appendix 3
  items:
    no_failure:
      it: L'evento top si verifica senza alcun guasto. Controllare le negazioni e gli eventi house.
      en: The top event occurs with no failure at all. Check its negations and house events.
    impossible:
      it: >-
        L'evento top non può verificarsi. Controllare le negazioni, gli eventi house e gli eventi con
        probabilità o tasso pari a zero.
      en: >-
        The top event cannot occur. Check its negations, its house events, and any event whose probability or
        rate is zero.
    bound:
      it: Il ciclo dei controlli è troppo lungo per una media esatta. I valori sono limiti superiori.
      en: The cycle of checks is too long for an exact mean. The figures are upper bounds.
