# The inputs that the ground-risk jobs have in common. Each takes this file with `includes: [ground]`.

- terms: reasons for no trial
  title:
    it: Perché un dato facoltativo non ha un valore sfavorevole
    en: Why an optional input has no unfavourable value
    pt: Por que um dado opcional não tem valor desfavorável
  source: Capitolato
  items:
    label:
      it: Viene solo stampato, e non cambia alcuna cifra.
      en: It is only printed, and changes no figure.
      pt: É apenas impresso, e não altera nenhum valor.
    worst:
      it: Se manca, assume il valore meno favorevole o non dà alcun credito.
      en: Left out, it takes its least favourable value or earns no credit.
      pt: Se ausente, assume o valor menos favorável ou não dá nenhum crédito.
    needed:
      it: Dove conta, senza di esso il file è rifiutato o l'esito è incompleto.
      en: Where it matters, the file is refused or the verdict is incomplete without it.
      pt: Quando é relevante, sem ele o arquivo é recusado ou o resultado fica incompleto.
    either:
      it: È uno dei modi di fornire un dato obbligatorio.
      en: It is one of the ways to give a fact that is required.
      pt: É uma das formas de fornecer um dado obrigatório.
    method:
      it: Sceglie tra metodi o valori ammessi dalla norma stessa.
      en: It chooses among methods or figures that the regulation itself allows.
      pt: Escolhe entre métodos ou valores que a própria norma admite.
    reading:
      it: Dice come leggere un file; un file che senza di esso è ambiguo viene rifiutato.
      en: It says how to read a file; one that is ambiguous without it is refused.
      pt: Diz como ler um arquivo; o que fica ambíguo sem ele é recusado.
    terrain:
      it: >-
        Il dislivello del terreno non ha un limite. Se manca, le quote sul mare sono rifiutate e quelle sul punto di
        decollo valgono su terreno piano, con un avviso.
      en: >-
        The fall of the ground has no bound. Without it, heights above the sea are refused, and those above home are
        taken over level ground, with a warning.
      pt: >-
        O desnível do terreno não tem limite. Sem ele, as alturas sobre o mar são recusadas, e as alturas sobre o ponto
        de decolagem valem para terreno plano, com um aviso.
    setting:
      it: È un'impostazione dell'autopilota, che non ha un valore peggiore; se manca, si usa quella consueta.
      en: It is a setting of the autopilot, which has no worst value; left out, the usual one is flown.
      pt: É um ajuste do piloto automático, sem um pior valor; se ausente, usa-se o habitual.

- defaults: common optional inputs
  title:
    it: Dati facoltativi del documento, della rotta e della mappa
    en: Optional inputs of the document, the route and the map
    pt: Dados opcionais do documento, da rota e do mapa
  source: Capitolato
  untried:
    label: [document.number, document.date, document.operator, document.prepared_by, population.source, population.name]
    either: [population.file, population.uniform]
    needed: [route.height, route.speed, route.loop_time, population.sea]
    worst: [route.autopilot]
    terrain: [route.ground_elevation, route.terrain]
    setting: [route.loiter_radius, route.climb_rate]
    reading:
      [format, route.line, route.heights_above, population.count, population.density,
       population.values, population.layer, population.band, population.crs]

- vocabulary: layers of an area
  title:
    it: Nomi dei livelli nel file di un'area
    en: Names of the layers in an area's file
    pt: Nomes das camadas no arquivo de uma área
  source: Capitolato
  words:
    flight geography:
      [flight geography, flightgeography, fg, flight area, flight zone, geografia di volo, geografia del volo, area di volo,
       zona di volo, geografia de voo, área de voo]
    operations:
      [area of operations, area of operation, operations area, operating area, operational area, area delle operazioni,
       area operazioni, area operativa, área de operação, área de operações]
    around:
      [contingency, contingencyvolume, cv, buffer, groundriskbuffer, grb, adjacent, adjacentarea, operational volume,
       footprint, contingenza, adiacente, volume operativo, contingência, margem de risco, adjacente, volume operacional]
