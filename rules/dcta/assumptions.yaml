# A flight that passes is assessed again with each assumption at its unfavourable value. If it then fails,
# `open` makes the verdict incomplete and `review` makes it conditional. The instruction sets none of these
# figures: they are Capitolato's, and each cites the item that it serves.

- facts: assumptions
  title: {it: Ipotesi messe alla prova, en: Assumptions tried, pt: Hipóteses testadas}
  declare:
    alternative:
      values: [crowd, fuel, protection, surface, reach, land, coarse, dive, descent, no_glide, only_sites, guessed_glide,
               speed, return_height, way_back, way_back_unknown, slow_impact, slow_glide, no_speed, steep, fighter,
               site_density]
    # Alone, or `together` with others that do not change the outcome alone.
    worse: {type: flag}
    together: {type: flag}
    on_sites: {type: flag}
    tips_at: {type: number}
    name: {type: text}
    farthest: {type: number}
    route_speed: {type: number}
    stated_speed: {type: number}
    slowest: {type: number}
    cruise: {type: number}
    angle: {type: number}
    mapped_density: {type: number}
    other_fatalities: {type: probability, range: other_fatalities >= 0}

- value: lightest_fuel
  is: 0.7
  title:
    it: >-
      Densità del combustibile più leggero [kg/l]; se non è dichiarato, si prova fino alla massa al decollo
      (scelta di Capitolato)
    en: Density of the lightest fuel [kg/l]; unstated fuel is tried up to the take-off mass (Capitolato's choice)
    pt: >-
      Densidade do combustível mais leve [kg/l]; se não declarado, testa-se até a massa de decolagem
      (escolha do Capitolato)
  source: Annex 3.6
  range: lightest_fuel > 0
  stricter: lower

- value: unstated_glide_ratio
  is: 20
  title:
    it: Efficienza provata per una planata, se manca o è troppo bassa (scelta di Capitolato)
    en: Glide ratio at which a glide is tried, if none is stated or it is too steep (Capitolato's choice)
    pt: Razão de planeio testada, se faltar ou for baixa demais (escolha do Capitolato)
  source: §3.2.7(b)
  range: unstated_glide_ratio > 0
  stricter: higher

- value: unstated_impact_speed
  is: 120 kt
  type: speed
  title:
    it: Velocità d'impatto provata per una planata, se non è dichiarata (scelta di Capitolato)
    en: Impact speed at which a glide is tried, if none is stated (Capitolato's choice)
    pt: Velocidade de impacto testada para um planeio, se não declarada (escolha do Capitolato)
  source: §3.2.7(b), Annex 3.5
  range: unstated_impact_speed > 0 kt
  stricter: higher

- value: steep_angle
  is: 10 deg
  type: angle
  title:
    it: Angolo d'impatto a partire dal quale si prova una planata più piatta (scelta di Capitolato)
    en: Impact angle from which a flatter glide is tried (Capitolato's choice)
    pt: Ângulo de impacto a partir do qual se testa um planeio mais raso (escolha do Capitolato)
  source: §2.2.2, Annex 3.5, Table 2
  range: 0 deg < steep_angle <= 90 deg
  stricter: lower

- value: least_glide_ratio
  is: 4
  title:
    it: Efficienza sotto la quale si prova una planata più piatta (scelta di Capitolato)
    en: Glide ratio below which a flatter glide is tried (Capitolato's choice)
    pt: Razão de planeio abaixo da qual se testa um planeio mais raso (escolha do Capitolato)
  source: §2.2.2, §3.2.7(b)
  range: least_glide_ratio > 0
  stricter: higher

- value: jet_speed
  is: 200 kt
  type: speed
  title:
    it: Velocità a partire dalla quale l'aeromobile è provato come un caccia (scelta di Capitolato)
    en: Speed from which an aircraft is tried as a fighter (Capitolato's choice)
    pt: Velocidade a partir da qual a aeronave é testada como um caça (escolha do Capitolato)
  source: §5.4.4
  range: jet_speed > 0 kt
  stricter: lower

- value: kerosene_jet_speed
  is: 120 kt
  type: speed
  title:
    it: Velocità a partire dalla quale un aeromobile a cherosene è provato come un caccia (scelta di Capitolato)
    en: Speed from which an aircraft that burns kerosene is tried as a fighter (Capitolato's choice)
    pt: Velocidade a partir da qual uma aeronave a querosene é testada como um caça (escolha do Capitolato)
  source: §5.4.4
  range: kerosene_jet_speed > 0 kt
  stricter: lower

- value: unmapped_land_density
  is: 10000
  title:
    it: Densità provata sulla terraferma senza dati [ab./km²] (scelta di Capitolato)
    en: Density tried on land without data [per km²] (Capitolato's choice)
    pt: Densidade testada em terra sem dados [hab./km²] (escolha do Capitolato)
  source: §7.1.2
  range: unmapped_land_density > 0
  stricter: higher

- value: coarse_unit_area
  is: 5 km2
  type: area
  title:
    it: Superficie oltre la quale un'unità della mappa può essere troppo estesa (scelta di Capitolato)
    en: Area over which a unit of the map may be coarse (Capitolato's choice)
    pt: Área acima da qual uma unidade do mapa pode ser extensa demais (escolha do Capitolato)
  source: §7.1.2, Annex 4.1
  range: coarse_unit_area > 0 m2
  stricter: lower

- value: coarse_unit_zones
  is: 10
  title:
    it: Un'unità è troppo estesa se supera anche questo multiplo della zona di caduta (scelta di Capitolato)
    en: A unit is coarse if it is also over this many times the crash zone (Capitolato's choice)
    pt: Uma unidade é extensa demais se também superar este múltiplo da zona de acidente (escolha do Capitolato)
  source: §7.1.2, Annex 4.1
  range: coarse_unit_zones > 0
  stricter: lower

- value: coarse_density_factor
  is: 10
  title:
    it: Multiplo della densità provato in un'unità troppo estesa (scelta di Capitolato)
    en: Multiple of its density at which a coarse unit is tried (Capitolato's choice)
    pt: Múltiplo da densidade testado em uma unidade extensa demais (escolha do Capitolato)
  source: §7.1.2, Annex 4.1
  range: coarse_density_factor >= 1
  stricter: higher

- ruleset: other way
  title: {it: Ipotesi da cui dipende l'esito, en: Assumptions that decide the outcome, pt: Hipóteses que decidem o resultado}
  statuses: [open, review]
  rules:
    - id: crowds
      when: worse and alternative is crowd
      status: review
      data: {key: operation.crowds}
      source: §7.1.1
      text:
        it: Nella zona di caduta non deve mai esserci un assembramento. Il volo non lo dichiara.
        en: The crash zone must never hold a crowd. The flight does not say whether it does.
        pt: Não pode haver aglomeração de pessoas na zona de acidente. Os dados do voo não informam se há.
    - id: fuel
      when: worse and alternative is fuel
      status: review
      data: {key: aircraft.fuel, unit: l}
      source: §5.5, Annex 3.6
      text:
        it: >-
          I serbatoi non devono superare {tips_at} l di benzina. Dichiarare il combustibile, o che non ce n'è.
        en: The tanks must hold no more than {tips_at} l of gasoline. State the fuel, or that there is none.
        pt: Os tanques não podem passar de {tips_at} l de gasolina. Declare o combustível, ou que não há.
    - id: protection
      when: worse and alternative is protection
      status: review
      data: {key: configurations.protection}
      source: §3.2.5
      text:
        it: >-
          Per «{name}» l'autorità deve accettare un fattore di protezione non superiore a {tips_at}. Senza,
          NF è {other_fatalities}.
        en: >-
          For "{name}" the authority must accept a protection factor of {tips_at} or less. Without one, NF is
          {other_fatalities}.
        pt: >-
          Para “{name}”, a autoridade deve aceitar um fator de proteção de no máximo {tips_at}. Sem ele, NF é
          {other_fatalities}.
    - id: stated-area
      when: worse and alternative is surface
      status: review
      data: {key: configurations.lethal_area, unit: m2}
      source: §3.2.8, §5.2.5
      text:
        it: >-
          Per «{name}» l'autorità deve accettare una superficie letale non superiore a {tips_at} m². Con quella
          delle formule, NF è {other_fatalities}.
        en: >-
          For "{name}" the authority must accept a lethal surface of {tips_at} m² or less. With that of the
          formulas, NF is {other_fatalities}.
        pt: >-
          Para “{name}”, a autoridade deve aceitar uma superfície letal de no máximo {tips_at} m². Com a das
          fórmulas, NF é {other_fatalities}.
    - id: site-reach
      when: worse and alternative is reach
      status: review
      data: {key: configurations.glide_ratio, unit: km}
      source: §6.3.1, Annex 5.3
      text:
        it: >-
          In «{name}» l'aeromobile deve poter volare sotto controllo fino al sito, che dista fino a {farthest} km;
          ne servono almeno {tips_at}. Se non è governabile, NF è {other_fatalities}. Dichiarare l'efficienza di
          questa configurazione.
        en: >-
          In "{name}" the aircraft must fly under control to its site, up to {farthest} km away; it needs at least
          {tips_at} km. If it cannot be steered, NF is {other_fatalities}. State this configuration's glide ratio.
        pt: >-
          Em “{name}”, a aeronave precisa voar sob controle até o local previsto, a até {farthest} km; o alcance
          mínimo é de {tips_at} km. Se não puder ser guiada, NF é {other_fatalities}. Declare a razão de planeio
          desta configuração.
    - id: way-back
      when: worse and alternative is way_back
      status: review
      data: {key: route.file}
      source: §7.2.3
      text:
        it: >-
          La missione termina in volo, e l'esito vale solo fino all'ultimo punto. Con un rientro in linea retta (NF
          {other_fatalities}) il volo non è accettabile, oppure richiede condizioni più severe. Aggiungere alla missione
          il rientro o l'atterraggio.
        en: >-
          The mission ends in the air, and the verdict holds only as far as its last point. With a straight return
          home (NF {other_fatalities}) the flight does not pass, or needs stricter conditions. Add the way back or the
          landing to the mission.
        pt: >-
          A missão termina em voo, e o resultado vale apenas até o último ponto. Com um retorno em linha reta (NF
          {other_fatalities}), o voo não é aceitável ou exige condições mais rigorosas. Acrescente à missão o retorno
          ou o pouso.
    - id: way-back-unknown
      when: worse and alternative is way_back_unknown
      status: review
      data: {key: route.file}
      source: §7.2.3
      text:
        it: >-
          La missione termina in volo, e l'esito vale solo fino all'ultimo punto. Un rientro in linea retta non è
          valutabile, per esempio perché esce dalla mappa o incontra il terreno. Aggiungere alla missione il rientro
          o l'atterraggio.
        en: >-
          The mission ends in the air, and the verdict holds only as far as its last point. A straight return home
          cannot be assessed, as when it leaves the map or meets the terrain. Add the way back or the landing to the
          mission.
        pt: >-
          A missão termina em voo, e o resultado vale apenas até o último ponto. Um retorno em linha reta não pode
          ser avaliado, por exemplo por sair do mapa ou encontrar o terreno. Acrescente à missão o retorno ou o
          pouso.
    - id: return-height
      when: worse and alternative is return_height
      status: review
      data: {key: route.return_height}
      source: §7.2.3
      text:
        it: >-
          Il rientro automatico deve avvenire alla quota dell'ultimo punto. La quota impostata nell'autopilota non è
          nel file: dichiararla.
        en: >-
          The return to launch must be flown at the last waypoint's height. The height set in the autopilot is not in
          the file: state it.
        pt: >-
          O retorno automático deve ocorrer na altura do último ponto. A altura configurada no piloto automático não
          consta do arquivo: declare-a.
    - id: unmapped-land
      when: worse and alternative is land
      status: review
      data: {key: population.outside, unit: per km2}
      source: §7.1.2, §7.2.3
      text:
        it: >-
          La terraferma a rischio che la mappa non copre non deve superare in media {tips_at} ab./km². Usare una
          mappa che la comprenda.
        en: >-
          The land at risk that the map does not cover must average no more than {tips_at} people per km². Use a
          map that covers it.
        pt: >-
          A área terrestre em risco que o mapa não cobre não pode ter, em média, mais de {tips_at} hab./km². Use
          um mapa que a inclua.
    - id: coarse-map
      when: worse and alternative is coarse and not on_sites
      status: review
      data: {key: population.file, unit: times}
      source: §7.1.2, Annex 4.1
      text:
        it: >-
          Le unità della mappa sono molto più estese della zona di caduta. Lungo la rotta la densità non deve
          superare {tips_at} volte la loro media. Usare una mappa più dettagliata.
        en: >-
          The map's units are much larger than the crash zone. Along the route the density must be no more than
          {tips_at} times their mean. Use a finer map.
        pt: >-
          As unidades do mapa são muito maiores que a zona de acidente. Ao longo da rota, a densidade não pode
          passar de {tips_at} vezes a média delas. Use um mapa mais detalhado.
    - id: coarse-sites
      when: worse and alternative is coarse and on_sites
      status: review
      data: {rule: coarse-map, key: configurations.sites.density, unit: times}
      source: §6.3.1(c), Annex 4.1
      text:
        it: >-
          Le unità della mappa sono molto più estese dei siti di caduta, dove la densità non deve superare {tips_at}
          volte la loro media. Dichiarare la densità di ogni sito con la sua fonte, o usare una mappa più dettagliata.
        en: >-
          The map's units are much larger than the crash sites, where the density must be no more than {tips_at} times
          their mean. State each site's density with its source, or use a finer map.
        pt: >-
          As unidades do mapa são muito maiores que os locais de queda, onde a densidade não pode passar de {tips_at}
          vezes a média delas. Declare a densidade de cada local com a sua fonte, ou use um mapa mais detalhado.
    - id: diluted-dive
      when: worse and alternative is dive and not together
      status: open
      source: §6.2.4, Annex 5.1
      text:
        it: >-
          Una picchiata finisce presso la rotta, ma qui è mediata sulla zona di una planata. Con la densità sotto
          la rotta NF è {other_fatalities}. Dichiarare l'efficienza della configurazione (0 se cade sul posto).
        en: >-
          A dive ends near the route, but here it is averaged over the zone of a glide. At the density beneath
          the route NF is {other_fatalities}. State the configuration's glide ratio (0 if it falls where it is).
        pt: >-
          Um mergulho termina perto da rota, mas aqui usa a média da zona de um planeio. Com a densidade sob a
          rota, NF é {other_fatalities}. Declare a razão de planeio da configuração (0 se cai na vertical).
    - id: faster-route
      when: worse and alternative is speed and not together
      status: open
      source: §6.2.4, Annex 3.5
      text:
        it: >-
          La rotta raggiunge {route_speed} m/s, ma per l'aeromobile sono dichiarati {stated_speed} m/s. Alla
          velocità della rotta NF è {other_fatalities}. Correggere le velocità dell'aeromobile o della rotta.
        en: >-
          The route reaches {route_speed} m/s, but {stated_speed} m/s is stated for the aircraft. At the route's
          speed NF is {other_fatalities}. Correct the aircraft's speeds, or the route's.
        pt: >-
          A rota chega a {route_speed} m/s, mas foram declarados {stated_speed} m/s para a aeronave. Na velocidade
          da rota, NF é {other_fatalities}. Corrija as velocidades da aeronave ou as da rota.
    - id: stated-speed
      when: worse and alternative is speed and together
      status: review
      data: {key: aircraft.impact_speed}
      source: §6.2.4, Annex 3.5
      text:
        it: La caduta deve avvenire alle velocità dichiarate, benché la rotta raggiunga {route_speed} m/s.
        en: The crash must happen at the stated speeds, though the route reaches {route_speed} m/s.
        pt: A queda deve ocorrer nas velocidades declaradas, embora a rota chegue a {route_speed} m/s.
    - id: slow-impact
      when: worse and alternative is slow_impact
      status: review
      data: {key: aircraft.impact_speed, unit: kt}
      source: §2.2.2, Annex 3.5
      text:
        it: >-
          Una caduta incontrollata deve avvenire a non più di {tips_at} kt. È valutata a {slowest} kt, ma l'aeromobile
          vola a {cruise} kt, e a questa velocità NF è {other_fatalities}. Dichiarare la velocità d'impatto più
          sfavorevole.
        en: >-
          An uncontrolled crash must strike at no more than {tips_at} kt. It is assessed at {slowest} kt, but the
          aircraft flies at {cruise} kt, at which NF is {other_fatalities}. State the least favourable impact speed.
        pt: >-
          Um acidente descontrolado deve ocorrer a no máximo {tips_at} kt. Ele foi avaliado a {slowest} kt, mas a
          aeronave voa a {cruise} kt, velocidade em que NF é {other_fatalities}. Declare a velocidade de impacto mais
          desfavorável.
    - id: slow-glide
      when: worse and alternative is slow_glide
      status: review
      data: {rule: slow-impact, key: configurations.impact_speed, unit: kt}
      source: §2.2.2, Annex 3.5
      text:
        it: >-
          La planata incontrollata deve terminare a non più di {tips_at} kt. La sua configurazione dichiara {slowest} kt,
          ma l'aeromobile vola a {cruise} kt, e a questa velocità NF è {other_fatalities}. Dichiarare la velocità
          d'impatto più sfavorevole.
        en: >-
          The uncontrolled glide must strike at no more than {tips_at} kt. Its configuration states {slowest} kt, but
          the aircraft flies at {cruise} kt, at which NF is {other_fatalities}. State the least favourable impact speed.
        pt: >-
          O planeio descontrolado deve terminar a no máximo {tips_at} kt. A sua configuração declara {slowest} kt, mas a
          aeronave voa a {cruise} kt, velocidade em que NF é {other_fatalities}. Declare a velocidade de impacto mais
          desfavorável.
    - id: operating-speed
      when: worse and alternative is no_speed
      status: review
      data: {key: aircraft.speed, unit: kt}
      source: §2.2.2, Annex 3.5
      text:
        it: >-
          Una caduta incontrollata deve avvenire a non più di {tips_at} kt; a {cruise} kt NF è {other_fatalities}.
          Dichiarare la velocità operativa, con cui confrontare quella d'impatto.
        en: >-
          An uncontrolled crash must strike at no more than {tips_at} kt; at {cruise} kt NF is {other_fatalities}.
          State the operating speed, so that the impact speed can be compared with it.
        pt: >-
          Um acidente descontrolado deve ocorrer a no máximo {tips_at} kt; a {cruise} kt, NF é {other_fatalities}.
          Declare a velocidade operacional, para compará-la com a de impacto.
    - id: steep-impact
      when: worse and alternative is steep
      status: review
      data: {key: aircraft.glide_ratio, unit: deg}
      source: §2.2.2, §3.2.7(b), Annex 3.5
      text:
        it: >-
          Una caduta incontrollata deve avvenire con un angolo di almeno {tips_at}°. È valutata a {angle}°, ma conta
          la planata più piatta: con efficienza {unstated_glide_ratio} NF è {other_fatalities}. Dichiarare l'efficienza
          massima dell'aeromobile.
        en: >-
          An uncontrolled crash must strike at {tips_at}° or steeper. It is assessed at {angle}°, but the flattest
          glide counts: at a ratio of {unstated_glide_ratio} NF is {other_fatalities}. State the aircraft's best glide
          ratio.
        pt: >-
          Um acidente descontrolado deve ocorrer com ângulo de pelo menos {tips_at}°. Ele foi avaliado a {angle}°, mas
          vale o planeio mais raso: com razão {unstated_glide_ratio}, NF é {other_fatalities}. Declare a razão de planeio
          máxima da aeronave.
    - id: like-a-fighter
      when: worse and alternative is fighter
      status: review
      data: {key: aircraft.comparable_to}
      source: §5.4.3, §5.4.4
      text:
        it: >-
          L'aeromobile deve essere assimilabile a un velivolo dell'aviazione generale, benché raggiunga {cruise} kt. Con
          la strisciata di un caccia NF è {other_fatalities}. Dichiarare a quale dei due è assimilabile.
        en: >-
          The aircraft must be comparable to a general-aviation aeroplane, though it reaches {cruise} kt. With a
          fighter's slide NF is {other_fatalities}. State which of the two it is comparable to.
        pt: >-
          A aeronave deve ser comparável a um avião da aviação geral, embora chegue a {cruise} kt. Com o deslizamento
          de um caça, NF é {other_fatalities}. Declare a qual dos dois ela é comparável.
    - id: site-density
      when: worse and alternative is site_density
      status: review
      data: {key: configurations.sites.density, unit: per km2}
      source: §6.3.1(c), Annex 4.1
      text:
        it: >-
          Per «{name}» l'autorità deve accettare che i siti con densità dichiarata non superino in media {tips_at}
          ab./km². I dati di popolazione ne danno {mapped_density}, con cui NF è {other_fatalities}.
        en: >-
          For "{name}" the authority must accept that the sites with a stated density average no more than {tips_at}
          people per km². The population data give {mapped_density}, at which NF is {other_fatalities}.
        pt: >-
          Para “{name}”, a autoridade deve aceitar que os locais com densidade declarada tenham em média no máximo
          {tips_at} hab./km². Os dados de população indicam {mapped_density}, valor com o qual NF é {other_fatalities}.
    - id: spread-descent
      when: worse and (alternative is descent or (alternative is dive and together))
      status: review
      data: {key: configurations.glide_ratio}
      source: §3.2.8, §6.2.4
      text:
        it: >-
          L'autorità deve accettare che in «{name}» l'aeromobile possa cadere in tutta la zona valutata. Se cade
          sotto la rotta, NF è {other_fatalities}.
        en: >-
          The authority must accept that in "{name}" the aircraft may come down anywhere in the zone assessed.
          If it falls beneath the route, NF is {other_fatalities}.
        pt: >-
          A autoridade deve aceitar que, em “{name}”, a aeronave possa cair em toda a zona avaliada. Se cair sob
          a rota, NF é {other_fatalities}.
    - id: no-glide
      when: worse and alternative is no_glide and not together
      status: open
      source: §3.2.7(b)
      text:
        it: >-
          La caduta incontrollata va valutata come planata, e nessuna configurazione lo è. In planata NF è
          {other_fatalities}. Aggiungere la planata incontrollata, con la sua probabilità.
        en: >-
          An uncontrolled crash counts as a glide, and no configuration is one. As a glide, NF is
          {other_fatalities}. Add the uncontrolled glide, with its probability.
        pt: >-
          O acidente descontrolado deve ser avaliado como planeio, e nenhuma configuração o é. Em planeio, NF é
          {other_fatalities}. Inclua o planeio descontrolado, com a sua probabilidade.
    - id: no-uncontrolled-glide
      when: worse and (alternative is only_sites or alternative is guessed_glide or (alternative is no_glide and together))
      status: review
      data: {key: configurations}
      source: §3.2.7(b)
      text:
        it: >-
          Le cadute elencate non devono finire in una planata incontrollata, con la quale NF è
          {other_fatalities}. Aggiungerla, con la sua probabilità.
        en: >-
          The crashes listed must not end in an uncontrolled glide, with which NF is {other_fatalities}. Add one,
          with its probability.
        pt: >-
          As quedas listadas não podem terminar em planeio descontrolado, com o qual NF é {other_fatalities}.
          Inclua-o, com a sua probabilidade.
  examples:
    - {facts: {alternative: crowd, worse: yes}, applies: crowds}
    - {facts: {alternative: fuel, worse: yes}, applies: fuel}
    - {facts: {alternative: fuel, worse: no}, does_not_apply: fuel}
    - {facts: {alternative: protection, worse: yes}, applies: protection}
    - {facts: {alternative: surface, worse: yes}, applies: stated-area}
    - {facts: {alternative: reach, worse: yes}, applies: site-reach}
    - {facts: {alternative: speed, worse: yes, together: no}, applies: faster-route, does_not_apply: stated-speed}
    - {facts: {alternative: speed, worse: yes, together: yes}, applies: stated-speed}
    - {facts: {alternative: slow_impact, worse: yes}, applies: slow-impact}
    - {facts: {alternative: slow_glide, worse: yes}, applies: slow-glide}
    - {facts: {alternative: no_speed, worse: yes}, applies: operating-speed}
    - {facts: {alternative: steep, worse: yes}, applies: steep-impact}
    - {facts: {alternative: fighter, worse: yes}, applies: like-a-fighter}
    - {facts: {alternative: site_density, worse: yes}, applies: site-density}
    - {facts: {alternative: return_height, worse: yes}, applies: return-height}
    - {facts: {alternative: way_back, worse: yes}, applies: way-back}
    - {facts: {alternative: way_back, worse: no}, does_not_apply: way-back}
    - {facts: {alternative: way_back_unknown, worse: yes}, applies: way-back-unknown}
    - {facts: {alternative: land, worse: yes}, applies: unmapped-land}
    - {facts: {alternative: coarse, worse: yes, on_sites: no}, applies: coarse-map}
    - {facts: {alternative: coarse, worse: yes, on_sites: yes}, applies: coarse-sites}
    - {facts: {alternative: dive, worse: yes, together: no}, applies: diluted-dive, does_not_apply: spread-descent}
    - {facts: {alternative: dive, worse: yes, together: yes}, applies: spread-descent, does_not_apply: diluted-dive}
    - {facts: {alternative: no_glide, worse: yes, together: no}, applies: no-glide}
    - {facts: {alternative: only_sites, worse: yes}, applies: no-uncontrolled-glide}
