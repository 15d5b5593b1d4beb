# The buffer of Appendix B, found by the Monte Carlo method.

- value: impact_region_probability
  is: 0.997
  title:
    it: Probabilità che l'impatto cada nella regione probabile
    en: Chance that the impact lies in the probable region
  source: Appendix B step 5
  range: 0.5 <= impact_region_probability < 1
  stricter: higher

- value: impact_region_confidence
  is: 0.95
  title:
    it: Confidenza con cui la regione simulata raggiunge quella probabilità
    en: Confidence that the simulated region reaches that chance
  source: Appendix B step 5
  reading:
    it: >-
      L'Appendice non tratta l'errore di campionamento. La regione è allargata quanto basta a coprirlo, perciò
      meno campioni tendono a dare un buffer più largo.
    en: >-
      The Appendix does not deal with sampling error. The region is widened enough to cover it, so fewer
      samples tend to give a wider buffer.
  range: 0.5 <= impact_region_confidence < 1
  stricter: higher

# Appendix B gives no figures for these. With a route and a map, the buffer is sized again with all of them.

- value: worst_ground_elevation
  is: 1500 m
  type: length
  title:
    it: Quota del terreno provata se non è indicata
    en: Ground elevation tried where none is stated
  source: Appendix B step 3
  range: 0 m <= worst_ground_elevation <= 6000 m
  stricter: higher

- value: worst_climb_angle
  is: 10 deg
  type: angle
  title:
    it: Angolo di salita provato se non è indicato
    en: Climb angle tried where none is stated
  source: Appendix B step 3
  range: 0 deg <= worst_climb_angle <= 45 deg
  stricter: higher

- value: worst_heading_sd
  is: 10 deg
  type: angle
  title:
    it: Deviazione della prua provata se non è indicata
    en: Deviation of the heading tried where none is stated
  source: Appendix B step 3
  range: 0 deg <= worst_heading_sd <= 90 deg
  stricter: higher

- value: worst_climb_angle_sd
  is: 10 deg
  type: angle
  title:
    it: Deviazione dell'angolo di salita provata se non è indicata
    en: Deviation of the climb angle tried where none is stated
  source: Appendix B step 3
  range: 0 deg <= worst_climb_angle_sd <= 90 deg
  stricter: higher

- value: worst_position_sd
  is: 5 m
  type: length
  title:
    it: Deviazione della posizione provata se non è indicata
    en: Deviation of the position tried where none is stated
  source: Appendix B step 3
  range: worst_position_sd >= 0 m
  stricter: higher

- value: worst_ejection_speed
  is: 5 m/s
  type: speed
  title:
    it: Velocità di espulsione provata se non è indicata
    en: Ejection speed tried where none is stated
  source: Appendix B step 3
  range: worst_ejection_speed >= 0 m/s
  stricter: higher

- terms: buffer steps
  title: {it: Passaggi del calcolo del buffer, en: Steps of the buffer calculation}
  items:
    ballistic:
      it: Caduta balistica, m·dv/dt = m·g − ½ρ·Cd·A·|v − w|(v − w); d è la distanza del punto d'impatto medio
      en: Ballistic fall, m·dv/dt = m·g − ½ρ·Cd·A·|v − w|(v − w); d is the distance to the mean impact point
      source: Appendix B step 3, step 6
      reading:
        it: >-
          L'Appendice non fissa le distribuzioni: quota, velocità, angoli, posizione e vento sono normali e
          indipendenti. Dall'avaria non c'è spinta, il vento è costante e il suolo è piano.
        en: >-
          The Appendix sets no distributions: height, speed, angles, position and wind are normal and
          independent. From the failure on there is no thrust, the wind is steady and the ground is level.
    glide:
      it: Planata rettilinea di E·(h + (v² − vg²)/2g), più la deriva; d è la distanza del punto d'impatto medio
      en: Straight glide of E·(h + (v² − vg²)/2g), plus drift; d is the distance to the mean impact point
      source: Appendix B step 3, step 6
      reading:
        it: >-
          La portanza è resa dall'efficienza E, senza spinta né virate. La velocità oltre quella di planata
          diventa quota senza perdite; una velocità inferiore non accorcia la planata.
        en: >-
          Lift enters through the glide ratio E, with no thrust and no turns. Speed above the glide's becomes
          height with no loss; a lower speed does not shorten the glide.
    radius:
      it: Raggio d'incertezza ρI, il semiasse maggiore della regione probabile d'impatto
      en: Uncertainty radius ρI, the major semi-axis of the probable impact region
      source: Appendix B step 5, step 7
      reading:
        it: >-
          La (B1) non fissa la forma della regione. Si usa l'ellisse di covarianza degli impatti, ingrandita
          fino a contenerne la quota richiesta: il raggio non è mai minore di quello di una regione circolare.
        en: >-
          (B1) does not fix the region's shape. The impacts' covariance ellipse is grown until it holds the
          required share of them: its radius is never less than that of a circular region.
    distance:
      it: Larghezza del buffer, il massimo di d + ρI su tutte le avarie e le parti, arrotondato in eccesso
      en: Width of the buffer, the largest d + ρI of all failures and parts, rounded up
      source: Appendix B step 1, step 8
      reading:
        it: >-
          La traiettoria critica lascia l'area ad angolo retto, con il vento in coda, e l'avaria avviene sul
          bordo. Ciò vale in ogni punto del bordo, perciò l'inviluppo ha larghezza costante.
        en: >-
          The critical trajectory leaves the area at a right angle, with a tailwind, and fails on the border.
          This holds at every point of the border, so the envelope has one width all round.
    area:
      it: Buffer B, l'inviluppo dei cerchi d'incertezza meno l'area delle operazioni Aops
      en: Buffer B, the envelope of the uncertainty circles less the area of operations Aops
      source: Appendix B step 8
