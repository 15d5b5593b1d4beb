# What `rules show` calls the facts of dcta/. No decision and no hash depends on this file.

facts:
  # Approval
  fatalities:
    it: il numero atteso di vittime NF
    en: the expected number of fatalities NF
    pt: o número esperado de fatalidades NF
  risk: {it: il livello di rischio, en: the level of risk, pt: o nível de risco}
  authority: {it: l'autorità che approva, en: the approving authority, pt: a autoridade que aprova}

  # The flight
  crowds:
    it: "[non] si sorvolano assembramenti"
    en: crowds are [not] overflown
    pt: "[não] há sobrevoo de aglomerações"
  crowds_stated:
    it: il volo [non] si pronuncia sugli assembramenti
    en: the flight [has|lacks] an answer on crowds
    pt: os dados do voo [não] informam sobre aglomerações
  several_autopilots:
    it: la rotta [non] dipende dall'autopilota
    en: the route [depends|does not depend] on the autopilot
    pt: a rota [não] depende do piloto automático
  autopilot: {it: l'autopilota, en: the autopilot, pt: o piloto automático}
  wing_in_doubt:
    it: la missione [non] mette in dubbio che l'ala sia fissa
    en: the mission casts [some|no] doubt on the wing being fixed
    pt: a missão [não] põe em dúvida que a asa seja fixa
  objective:
    it: l'obiettivo fissato dall'autorità
    en: the objective set by the authority
    pt: o objetivo fixado pela autoridade
  disc:
    it: la zona di caduta [non] è un disco
    en: the crash zone is [not] a disc
    pt: a zona de acidente [não] é um disco
  ellipse_fatalities: {it: il valore di NF con le semiellissi, en: the NF with half-ellipses, pt: o NF com as semielipses}
  disc_lowers_risk:
    it: il disco [non] dà un esito migliore delle semiellissi
    en: the disc gives [a|no] better outcome than the half-ellipses
    pt: o disco [não] dá um resultado melhor que o das semielipses
  uncredited_fatalities:
    it: il valore di NF senza i crediti non giustificati
    en: the NF without unjustified credits
    pt: o NF sem os créditos não justificados
  credit_lowers_risk:
    it: i crediti non giustificati [non] migliorano l'esito
    en: unjustified credits [improve|do not improve] the outcome
    pt: os créditos não justificados [não] melhoram o resultado
  fatalities_beneath:
    it: il valore di NF con la densità sotto la rotta
    en: the NF at the density beneath the route
    pt: o NF com a densidade sob a rota
  mapped:
    it: la densità [non] viene da una mappa
    en: the density [comes|does not come] from a map
    pt: a densidade [não] vem de um mapa
  density_sourced:
    it: la fonte della densità [non] è indicata
    en: the density has [a|no] source
    pt: a fonte da densidade [não] foi indicada
  outside_share:
    it: la quota di esposizione fuori dalla mappa
    en: the share of exposure outside the map
    pt: a parcela da exposição fora do mapa
  any_glide:
    it: "[almeno una|nessuna] configurazione è una planata incontrollata con superficie calcolata"
    en: "[some|no] configuration is an uncontrolled glide with a computed surface"
    pt: "[alguma|nenhuma] configuração é um planeio descontrolado com superfície calculada"

  # One configuration
  impact: {it: il tipo di impatto, en: the kind of impact, pt: o tipo de impacto}
  energy: {it: l'energia d'impatto, en: the impact energy, pt: a energia de impacto}
  protection: {it: il fattore di protezione, en: the protection factor, pt: o fator de proteção}
  stated_area:
    it: la superficie letale [non] è dichiarata
    en: the lethal surface is [not] stated
    pt: a superfície letal [não] é declarada
  justified:
    it: la configurazione [non] ha una giustificazione
    en: the configuration has [a|no] justification
    pt: a configuração [não] tem justificativa
  own_reach:
    it: la configurazione [non] ha una propria efficienza
    en: the configuration has [a|no] glide ratio of its own
    pt: a configuração [não] tem razão de planeio própria
  has_sites:
    it: la configurazione [non] ha siti di caduta previsti
    en: the configuration has [planned|no planned] crash sites
    pt: a configuração [não] tem locais de queda previstos
  sourced_sites:
    it: "[almeno un|nessun] sito dichiara la densità con la fonte"
    en: "[some|no] site states its density with a source"
    pt: "[algum|nenhum] local declara a densidade com a fonte"
  unsourced_sites:
    it: "[almeno un|nessun] sito dichiara la densità senza la fonte"
    en: "[some|no] site states its density without a source"
    pt: "[algum|nenhum] local declara a densidade sem a fonte"
  out_of_reach:
    it: il tempo senza un sito raggiungibile
    en: the time with no site in reach
    pt: o tempo sem local ao alcance
  impact_speed: {it: la velocità d'impatto, en: the impact speed, pt: a velocidade de impacto}
  impact_angle: {it: l'angolo d'impatto, en: the impact angle, pt: o ângulo de impacto}
  alpha: {it: il coefficiente α, en: the coefficient α, pt: o coeficiente α}
  beta: {it: il coefficiente β, en: the coefficient β, pt: o coeficiente β}
  fuel: {it: il combustibile, en: the fuel, pt: o combustível}
  fuel_flux:
    it: il flusso termico
    en: the heat flux
    pt: o fluxo térmico
    unit: {it: kW/m², en: kW/m², pt: kW/m²}

  # An assessment tried the other way
  alternative:
    it: l'ipotesi provata
    en: the assumption tried
    pt: a hipótese testada
    values:
      crowd: {it: presenza di assembramenti, en: crowds present, pt: presença de aglomerações}
      fuel: {it: combustibile non dichiarato, en: fuel that is not stated, pt: combustível não declarado}
      protection: {it: nessun fattore di protezione, en: no protection factor, pt: nenhum fator de proteção}
      surface:
        it: superficie letale data dalle formule
        en: the lethal surface of the formulas
        pt: superfície letal dada pelas fórmulas
      reach: {it: sito non raggiungibile, en: a site out of reach, pt: local fora de alcance}
      land:
        it: terraferma abitata fuori dalla mappa
        en: people on land that the map lacks
        pt: área terrestre habitada fora do mapa
      coarse:
        it: densità maggiore della media della mappa
        en: a density above the map's mean
        pt: densidade acima da média do mapa
      dive: {it: picchiata sotto la rotta, en: a dive beneath the route, pt: mergulho sob a rota}
      descent: {it: discesa sotto la rotta, en: a descent beneath the route, pt: descida sob a rota}
      no_glide:
        it: planata incontrollata non elencata
        en: an uncontrolled glide that is not listed
        pt: planeio descontrolado não listado
      only_sites:
        it: planata incontrollata anziché verso un sito
        en: an uncontrolled glide in place of one to a site
        pt: planeio descontrolado em vez de rumo a um local
      guessed_glide:
        it: planata incontrollata con dati presunti
        en: an uncontrolled glide on assumed figures
        pt: planeio descontrolado com dados presumidos
      speed:
        it: caduta alla velocità della rotta
        en: a crash at the route's speed
        pt: queda na velocidade da rota
      return_height:
        it: rientro automatico a un'altra quota
        en: a return to launch at another height
        pt: retorno automático em outra altura
      way_back:
        it: rientro da una missione che termina in volo
        en: the way back from a mission that ends in the air
        pt: retorno de uma missão que termina em voo
      way_back_unknown:
        it: rientro non valutabile
        en: a way back that cannot be assessed
        pt: retorno que não pode ser avaliado
      slow_impact:
        it: impatto alla velocità operativa
        en: an impact at the operating speed
        pt: impacto na velocidade operacional
      slow_glide:
        it: planata alla velocità operativa anziché alla propria
        en: a glide at the operating speed in place of its own
        pt: planeio na velocidade operacional em vez da própria
      no_speed:
        it: velocità operativa non dichiarata
        en: an operating speed that is not stated
        pt: velocidade operacional não declarada
      steep: {it: planata più piatta, en: a flatter glide, pt: planeio mais raso}
      fighter: {it: strisciata di un caccia, en: a fighter's slide, pt: deslizamento de um caça}
      site_density:
        it: densità della mappa su un sito
        en: the map's density on a site
        pt: densidade do mapa em um local de queda
  worse:
    it: con un'ipotesi sfavorevole l'esito [non] peggiora
    en: an unfavourable assumption [makes|does not make] the outcome worse
    pt: com uma hipótese desfavorável o resultado [não] piora
  together:
    it: "[servono più ipotesi insieme|un'ipotesi agisce da sola]"
    en: "[it takes several assumptions together|one assumption acts alone]"
    pt: "[são necessárias várias hipóteses juntas|uma hipótese age sozinha]"
  on_sites:
    it: l'esito [non] cambia solo per la densità dei siti
    en: the sites' density alone [changes|does not change] the outcome
    pt: o resultado [não] muda apenas pela densidade dos locais de queda
  tips_at: {it: il valore limite, en: the tipping value, pt: o valor limite}
  name: {it: il nome della configurazione, en: the configuration's name, pt: o nome da configuração}
  farthest:
    it: la distanza massima dal sito
    en: the farthest distance to a site
    pt: a maior distância até o local
    unit: {it: km, en: km, pt: km}
  route_speed:
    it: la velocità della rotta
    en: the route's speed
    pt: a velocidade da rota
    unit: &speed {it: m/s, en: m/s, pt: m/s}
  stated_speed: {it: la velocità dichiarata, en: the stated speed, pt: a velocidade declarada, unit: *speed}
  slowest:
    it: la velocità d'impatto valutata
    en: the impact speed assessed
    pt: a velocidade de impacto avaliada
    unit: &knots {it: kt, en: kt, pt: kt}
  cruise: {it: la velocità di volo, en: the speed in flight, pt: a velocidade em voo, unit: *knots}
  angle:
    it: l'angolo d'impatto valutato
    en: the impact angle assessed
    pt: o ângulo de impacto avaliado
    unit: {it: gradi, en: degrees, pt: graus}
  mapped_density:
    it: la densità dei siti secondo la mappa
    en: the sites' density by the map
    pt: a densidade dos locais segundo o mapa
    unit: {it: ab./km², en: per km², pt: hab./km²}
  other_fatalities: {it: il valore di NF nell'ipotesi, en: the NF under the assumption, pt: o NF na hipótese}

# The meanings in vocabularies.
others:
