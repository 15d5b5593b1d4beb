# A mission that passes is assessed again, with each thing that it leaves out or assumes at its worst.
# An `open` rule makes the verdict incomplete. A `review` rule is a condition, which its `key` settles.

- value: congested_density
  is: 300
  title: {it: "Densità da cui un'area può essere urbana [ab./km²]", en: "Density from which an area may be urban [per km²]"}
  source: §3.1, Table 3
  reading:
    it: La guida non dà una soglia per le aree congestionate. Si usa quella dei cluster urbani dell'UE.
    en: The guide gives no figure for a congested area. That of the EU's urban clusters is used.
  range: congested_density > 0
  stricter: lower

- value: least_reach
  is: 1000 m
  type: length
  title: {it: Distanza minima di caduta senza studio del buffer, en: Least reach of a fall with no buffer study}
  source: §5 (A2)
  reading:
    it: Senza studio del buffer si prova una caduta a questa distanza, o alla quota della rotta se è maggiore.
    en: With no buffer study, a fall is tried at this distance, or at the route's height if that is more.
  range: least_reach > 0 m
  stricter: higher

- value: area_tolerance
  is: 10 m
  type: length
  title:
    it: Distanza di cui la rotta può uscire dall'area delle operazioni, per imprecisione del disegno
    en: Distance by which the route may leave the area of operations, as a slip in drawing
  source: §5 (A2)
  range: area_tolerance >= 0 m
  stricter: lower

- value: worst_density
  is: 30000
  title: {it: "Densità massima provata dove non è nota [ab./km²]", en: "Highest density tried where none is known [per km²]"}
  source: §5 (A2), §8
  range: worst_density > 0
  stricter: higher

- value: litres_per_kilogram
  is: 1.4
  title:
    it: Litri di carburante provati per chilogrammo di massa, se non è indicato
    en: Litres of fuel tried for each kilogram of mass, where none is stated
  source: §7
  range: litres_per_kilogram > 0
  stricter: higher

- value: worst_fuel
  is: 2000
  title: {it: Litri di carburante provati se manca anche la massa, en: Litres of fuel tried where the mass is not stated either}
  source: §7
  range: worst_fuel > 0
  stricter: higher

- value: worst_casualty_area
  is: 5000
  title:
    it: Area letale provata al posto di quella concordata, se mancano le dimensioni [m²]
    en: Casualty area tried in place of an agreed one, where no size is stated [m²]
  source: §7
  range: worst_casualty_area > 0
  stricter: higher

- value: unstated_glide_angle
  is: 3
  title:
    it: Angolo d'impatto provato se non è indicato [°], quello della planata dell'Esempio 2
    en: Impact angle tried where none is stated [°], that of Example 2's glide
  source: Appendix 1 §10
  range: 0 < unstated_glide_angle <= 90
  stricter: lower

- value: worst_debris_factor
  is: 5
  title: {it: Fattore dei detriti provato se non è indicato, en: Debris factor tried where none is stated}
  source: Appendix 1 §8, §10
  reading:
    it: È il valore dell'Esempio 2, ricavato dalla caduta di un elicottero.
    en: It is Example 2's figure, which comes from a helicopter's crash.
  range: worst_debris_factor >= 1
  stricter: higher

- value: take_off_share
  is: 0.8
  title:
    it: Quota della probabilità di caduta provata per decollo e atterraggio
    en: Share of the crash probability tried for take-off and landing
  source: §9, Appendix 1 §10
  reading:
    it: >-
      Ripartire la probabilità secondo il tempo presuppone che si decolli e si atterri su terreno vuoto e chiuso. Si
      provano le quote dell'Esempio 3, il 40% ciascuno, agli estremi della rotta. Un elenco di zone che inizia con una
      zona disabitata decolla e atterra lì; per ogni altro si prova la zona peggiore.
    en: >-
      Sharing the probability by time presumes take-off and landing in segregated, empty areas. Example 3's shares,
      40% each, are tried at the ends of the route. A list of zones that starts with an empty one takes off and lands
      there; for any other, the worst zone is tried.
  range: 0 <= take_off_share <= 1
  stricter: higher

- value: coarse_unit_area
  is: 5
  title: {it: "Superficie oltre la quale un'unità della mappa può essere troppo estesa [km²]", en: "Area above which a map's unit may be coarse [km²]"}
  source: §5 (A1), §8
  range: coarse_unit_area > 0
  stricter: lower

- value: coarse_unit_ratio
  is: 10
  title:
    it: Rapporto minimo tra un'unità troppo estesa e l'area letale più grande provata
    en: Least ratio of a coarse unit to the largest casualty area tried
  source: §5 (A1), §8
  reading:
    it: Il metodo prende la densità massima nel buffer, perciò un buffer ampio non rende adatta un'unità estesa.
    en: The method takes the peak density in the buffer, so a wide buffer does not make up for a large unit.
  range: coarse_unit_ratio > 0
  stricter: lower

- value: coarse_density_factor
  is: 10
  title: {it: Multiplo della densità provato in un'unità troppo estesa, en: Multiple of its density tried in a coarse unit}
  source: §5 (A1), §8
  range: coarse_density_factor >= 1
  stricter: higher

- facts: other way
  title: {it: Dati di una valutazione ripetuta nell'ipotesi sfavorevole, en: Data on an assessment tried the other way}
  declare:
    alternative:
      values:
        [glide, near_route, crowds, congested, type_certification, purpose, max_density, fuel, buffer,
         buffer_density, explosion, agreed_area, phase_glide, unmapped_land, coarse_map, glide_reach,
         glide_ground, part_glide, steep_angle, phase_fuel, phase_shares, scaled_down, dense_not_congested,
         whole_area, outside_area, return_height, way_back, way_back_unknown, debris, take_off, open_take_off,
         buffer_defaults, sight, beyond_sight]
    # Alone, or `together` with others that do not worsen the outcome alone.
    worse: {type: flag}
    together: {type: flag}
    tips_at: {type: number}
    glide_angle: {type: number}
    reach: {type: number}
    overshoot: {type: number}
    other_risk: {type: probability}
    other_area: {type: number}
    other_density: {type: number}
    cause: {values: [risk, dmax, risk_and_dmax, bounds], terms: causes}
    elsewhere: {values: [mapped, coarse, unmapped], terms: ground off the route}

- terms: causes
  title: {it: Perché un'ipotesi rende la missione non accettabile, en: Why an assumption fails the mission}
  source: §4, Appendix 1 §7.3
  items:
    risk: {it: il rischio supera l'obiettivo, en: the risk is above the objective}
    dmax: {it: la densità supera Dmax, en: the density is above Dmax}
    risk_and_dmax:
      it: il rischio supera l'obiettivo e la densità supera Dmax
      en: the risk is above the objective and the density above Dmax
    bounds: {it: la missione esce dai limiti del metodo, en: the mission is outside the method's bounds}

- terms: ground off the route
  title: {it: Origine della densità provata fuori dalla rotta, en: Where the density tried off the route comes from}
  source: §5 (A1), §8
  items:
    mapped: {it: secondo la mappa, en: by the map}
    coarse:
      it: se un'unità troppo estesa della mappa è più popolata della sua media
      en: if a coarse unit of the map is denser than its mean
    unmapped: {it: sulla terraferma che la mappa non copre, en: on land that the map does not cover}

- ruleset: other way
  title: {it: Ipotesi da cui dipende l'esito, en: Assumptions that decide the verdict}
  statuses: [open, review]
  rules:
    - id: glide-not-assessed
      when: worse and alternative is glide
      status: open
      source: §5 (A4), §7
      text:
        it: >-
          Lo studio del buffer dichiara una planata a {glide_angle}°, ma l'area letale è calcolata per un
          impatto più ripido. Con quell'angolo Ac vale {other_area} m² e Rc {other_risk}, oltre l'obiettivo.
          Indicare come angolo d'impatto quello della planata.
        en: >-
          The buffer study declares a glide at {glide_angle}°, but the casualty area is for a steeper impact.
          At that angle Ac is {other_area} m² and Rc {other_risk}, above the objective. Give the glide's angle
          as impact_angle.
    - id: people-within-reach
      when: worse and alternative is near_route
      status: open
      source: §5 (A2), Appendix B
      text:
        it: >-
          Manca lo studio del buffer, ed entro {reach} m dalla rotta la mappa indica fino a {other_density}
          ab./km². Tenendone conto Rc vale {other_risk}, e {cause}. Dimensionare il buffer.
        en: >-
          There is no buffer study, and within {reach} m of the route the map has up to {other_density} per
          km². With them Rc is {other_risk}, and {cause}. Give buffer.
    - id: city-unstated
      when: worse and alternative is congested and other_density >= congested_density
      status: open
      source: §3.1, Table 3
      text:
        it: >-
          Una densità di {other_density} ab./km² fa pensare a un agglomerato urbano, che il metodo non copre.
          Dichiarare se l'area o il buffer comprendono aree congestionate.
        en: >-
          A density of {other_density} per km² points to a built-up area, which the method does not cover.
          State congested.
    - id: not-congested
      when: worse and alternative is congested and other_density < congested_density
      status: review
      data: {key: operation.congested}
      source: §3.1, Table 3
      text:
        it: L'area e il buffer non comprendono aree congestionate né agglomerati urbani.
        en: The area and its buffer hold no congested or built-up area. State congested.
    - id: no-crowds
      when: worse and alternative is crowds
      status: review
      data: {key: operation.crowds}
      source: §3.1, Table 3
      text:
        it: Nell'area e nel buffer non vi sono assembramenti di persone.
        en: The area and its buffer hold no gathering of people. State crowds.
    - id: no-type-certificate
      when: worse and alternative is type_certification
      status: review
      data: {key: operation.type_certification}
      source: Appendix 1 §3
      text:
        it: L'analisi non è destinata a una certificazione di tipo.
        en: The analysis is not for a type certificate. State type_certification.
    - id: critical-operation
      when: worse and alternative is purpose
      status: review
      data: {key: operation.purpose}
      source: §3.1, Table 4
      text:
        it: Si tratta di un'operazione critica, la sola ammessa in area urbana.
        en: The operation is a critical one, the only kind allowed in an urban area. State purpose.
    - id: within-dmax
      when: worse and alternative is max_density
      status: review
      data: {key: operation.max_density, unit: /km2}
      source: Appendix 1 §7.3
      text:
        it: La densità massima Dmax fissata dall'Autorità è di almeno {tips_at} ab./km².
        en: The authority's Dmax is at least {tips_at} per km². State max_density.
    - id: fuel-unstated
      when: worse and alternative is fuel
      status: review
      data: {key: aircraft.fuel, unit: l}
      source: §7, Appendix A
      text:
        it: I serbatoi, non dichiarati, contengono al massimo {tips_at} l.
        en: The tanks hold at most {tips_at} l. State fuel, which may be none.
    - id: debris-unstated
      when: worse and alternative is debris
      status: review
      data: {key: aircraft.debris_factor}
      source: Appendix 1 §8, Appendix A
      text:
        it: >-
          L'impatto non proietta detriti, o il loro fattore kd non supera {tips_at}. Con kd pari a
          {worst_debris_factor}, Ac vale {other_area} m² e Rc {other_risk}. Dichiarare il fattore dei detriti.
        en: >-
          The impact throws no debris, or its factor kd is at most {tips_at}. With a kd of {worst_debris_factor},
          Ac is {other_area} m² and Rc {other_risk}. State debris_factor.
    - id: take-off-area
      when: worse and alternative is take_off
      status: review
      data: {key: operation.segregated_take_off}
      source: §9
      text:
        it: >-
          Si decolla e si atterra su terreno vuoto e chiuso agli estranei, come presuppone la ripartizione della
          probabilità di caduta secondo il tempo. Altrimenti la loro quota di Pc non deve superare {tips_at}; con una
          quota di {take_off_share}, Rc vale {other_risk}.
        en: >-
          Take-off and landing are in segregated, empty areas, as sharing the crash probability by time presumes.
          Otherwise their share of Pc must be at most {tips_at}; with a share of {take_off_share}, Rc is {other_risk}.
          State segregated_take_off.
    - id: take-off-not-segregated
      when: worse and alternative is open_take_off
      status: open
      source: §9, Appendix 1 §9.2
      text:
        it: >-
          Decollo e atterraggio non sono segregati, ma la probabilità di caduta è ripartita secondo il tempo. Con una
          loro quota di {take_off_share}, Rc vale {other_risk}, e {cause}. Segregare quelle aree, oppure descrivere la
          missione per fasi.
        en: >-
          Take-off and landing are not segregated, but the crash probability is shared by time. With a share of
          {take_off_share} for them, Rc is {other_risk}, and {cause}. Segregate those areas, or describe the mission
          by phases.
    - id: buffer-defaults
      when: worse and alternative is buffer_defaults
      status: review
      data: {key: buffer.failures}
      source: Appendix B step 3, step 4
      text:
        it: >-
          Dove lo studio del buffer non dice altro, l'avaria avviene in volo livellato, su terreno al livello del mare,
          senza errore di posizione o di prua né parti espulse. Altrimenti il buffer può arrivare a {reach} m, con fino a
          {other_density} ab./km²: Rc vale {other_risk}, e {cause}. Dichiarare quei dati.
        en: >-
          Where the buffer study says nothing else, a failure is in level flight, over ground at sea level, with no
          error of position or heading and no part thrown. Otherwise the buffer may reach {reach} m, with up to {other_density}
          per km²: Rc is {other_risk}, and {cause}. State ground_elevation, each failure's climb_angle, climb_angle_sd,
          heading_sd and position_sd, and each part's ejection_speed.
    - id: in-sight
      when: worse and alternative is sight
      status: review
      data: {key: operation.sight}
      source: §3.1, Table 4
      text:
        it: Il volo si svolge in VLOS, come richiesto in area urbana.
        en: The flight is in VLOS, as an urban area requires. State sight.
    - id: urban-beyond-sight
      when: worse and alternative is beyond_sight
      status: open
      source: §3.1, Table 4
      text:
        it: >-
          In area urbana il volo deve essere in VLOS, ma la rotta si allontana di {farthest} m dal suo inizio.
          Dividerla in missioni più brevi.
        en: >-
          In an urban area the flight must be in VLOS, but the route goes {farthest} m from its start. Split it
          into shorter missions.
    - id: buffer-unstated
      when: worse and alternative is buffer
      status: review
      data: {key: buffer, unit: /km2}
      source: §5 (A2), Appendix B
      text:
        it: >-
          Il buffer non è dimensionato: dove è più popolato della zona sorvolata, il terreno raggiungibile in
          caduta non supera {tips_at} ab./km².
        en: >-
          The buffer is not sized: where it is denser than the zone overflown, the ground that a fall can reach
          holds at most {tips_at} per km². Give buffer.
    - id: buffer-density-unstated
      when: worse and alternative is buffer_density
      status: review
      data: {key: zones.buffer_density, unit: /km2}
      source: §5 (A2)
      text:
        it: Dove è più popolato della sua zona, il buffer non supera {tips_at} ab./km².
        en: Where it is denser than its zone, the buffer holds at most {tips_at} per km². State buffer_density.
    - id: explosion-credit
      when: worse and alternative is explosion
      status: review
      data: {key: aircraft.explosion_probability}
      source: §7, Appendix 1 §7.2
      text:
        it: L'Autorità accetta una probabilità di esplosione non superiore a {tips_at}.
        en: The authority accepts an explosion probability of at most {tips_at}.
    - id: area-credit
      when: worse and alternative is agreed_area
      status: review
      data: {key: aircraft.casualty_area, unit: m2}
      source: §7
      text:
        it: L'Autorità accetta l'area letale dichiarata, o comunque non la porta oltre {tips_at} m².
        en: The authority accepts the stated casualty area, or raises it to no more than {tips_at} m².
    - id: phase-angle-credit
      when: worse and alternative is phase_glide
      status: review
      data: {key: phases.impact_angle, unit: deg}
      source: §5 (A4), §7
      text:
        it: >-
          Nelle fasi con un proprio angolo d'impatto la planata dichiarata non avviene, e l'angolo non scende
          sotto {tips_at}°.
        en: >-
          In the phases with their own impact angle the declared glide does not happen, and the angle does not
          fall below {tips_at}°.
    - id: unmapped-land
      when: worse and alternative is unmapped_land
      status: review
      data: {key: population.outside, unit: /km2}
      source: §8
      text:
        it: La terraferma che la mappa non copre ha al massimo {tips_at} ab./km².
        en: The land that the map does not cover holds at most {tips_at} per km². Use a wider map.
    - id: coarse-map
      when: worse and alternative is coarse_map
      status: review
      data: {key: population.file}
      source: §5 (A1), §8
      text:
        it: >-
          La mappa dà una sola densità media per aree molto più estese della zona valutata: lungo la rotta la
          densità reale non supera {tips_at} volte quella media. A {coarse_density_factor} volte si hanno
          {other_density} ab./km² e Rc {other_risk}, e {cause}. Usare una mappa più fine.
        en: >-
          The map gives one mean density for areas far larger than the zone assessed: along the route the true
          density is at most {tips_at} times that mean. At {coarse_density_factor} times it is {other_density} per
          km² and Rc {other_risk}, and {cause}. Use a finer map.
    - id: glide-beyond-buffer
      when: worse and alternative is glide_reach
      status: open
      source: §5 (A2), Appendix B
      text:
        it: >-
          L'angolo d'impatto indica una planata che lo studio del buffer non comprende, ed entro {reach} m
          dalla rotta la mappa indica fino a {other_density} ab./km². Tenendone conto Rc vale
          {other_risk}, e {cause}. Aggiungere la planata alle avarie.
        en: >-
          The impact angle implies a glide that the buffer study leaves out, and within {reach} m of the route
          the map has up to {other_density} per km². With them Rc is {other_risk}, and {cause}.
          Add the glide to the failures.
    - id: ground-within-glide
      when: worse and alternative is glide_ground
      status: review
      data: {key: buffer.failures, unit: /km2}
      source: §5 (A2), Appendix B
      text:
        it: >-
          L'angolo d'impatto indica una planata che esce dal buffer: dove è più popolato della sua zona, il
          terreno così raggiungibile non supera {tips_at} ab./km².
        en: >-
          The impact angle implies a glide that leaves the buffer: where it is denser than its zone, the
          ground within its reach holds at most {tips_at} per km². Add the glide to the failures.
    - id: gliding-part
      when: worse and alternative is part_glide
      status: review
      data: {key: aircraft.impact_angle, unit: deg}
      source: §5 (A4), §7
      text:
        it: >-
          La parte che plana è un frammento leggero, e l'aeromobile impatta con un angolo di almeno
          {tips_at}°.
        en: >-
          The part that glides is a light fragment, and the aircraft strikes at {tips_at}° or more.
    - id: steep-angle-credit
      when: worse and alternative is steep_angle
      status: review
      data: {key: aircraft.impact_angle, unit: deg}
      source: §7, Appendix A
      text:
        it: >-
          L'Autorità accetta un angolo d'impatto di almeno {tips_at}°, più ripido di quello predefinito.
        en: >-
          The authority accepts an impact angle of at least {tips_at}°, which is steeper than the default.
    - id: phase-fuel-credit
      when: worse and alternative is phase_fuel
      status: review
      data: {key: phases.fuel, unit: l}
      source: §5 (A4), §7
      text:
        it: >-
          L'Autorità accetta che le fasi con meno carburante dell'aeromobile siano valutate con non più di
          {tips_at} l.
        en: >-
          The authority accepts that the phases with less fuel than the aircraft are assessed with at most
          {tips_at} l.
    - id: phase-shares-credit
      when: worse and alternative is phase_shares
      status: review
      data: {key: phases.share}
      source: §5 (A3), Appendix 1 §9.2
      text:
        it: >-
          L'Autorità accetta le quote delle fasi. Ripartendo la probabilità di caduta secondo il tempo, con i
          tempi non indicati nel caso peggiore, Rc vale {other_risk}.
        en: >-
          The authority accepts the phases' shares. With the crash probability spread by time, and any
          unstated time at its worst, Rc is {other_risk}.
    - id: scaled-down-credit
      when: worse and alternative is scaled_down
      status: review
      data: {key: crash_probability.mission_time}
      source: Appendix 1 §9.3
      text:
        it: >-
          L'Autorità accetta che, per la minore durata, la probabilità di caduta sia ridotta a non più di
          {tips_at}.
        en: >-
          The authority accepts that the shorter mission lowers the crash probability to at most {tips_at}.
    - id: dense-not-congested
      when: worse and alternative is dense_not_congested
      status: review
      data: {key: operation.congested}
      source: §3.1, Table 3
      text:
        it: >-
          L'Autorità concorda che l'area, pur con {other_density} ab./km², non è congestionata né un
          agglomerato urbano.
        en: >-
          The authority agrees that the area is neither congested nor built up, though it holds
          {other_density} per km².
    - id: keep-to-route
      when: worse and alternative is whole_area
      status: review
      data: {key: buffer.area}
      source: §5 (A1), §5 (A2)
      text:
        it: >-
          Il volo deve attenersi alla rotta. Altrove l'area delle operazioni e il suo buffer possono avere fino a
          {other_density} ab./km², {elsewhere}: lì Rc vale {other_risk}, e {cause}.
        en: >-
          The flight must keep to the route. Elsewhere the area of operations and its buffer may hold up to
          {other_density} per km², {elsewhere}: there Rc is {other_risk}, and {cause}. Or draw a smaller area.
    - id: route-leaves-area
      when: worse and alternative is outside_area
      status: open
      source: §5 (A2), Appendix B step 8
      text:
        it: >-
          La rotta esce di {overshoot} m dall'area delle operazioni, perciò il buffer disegnato non contiene tutte le
          cadute. Allargare l'area, o correggere la rotta.
        en: >-
          The route leaves the area of operations by {overshoot} m, so the buffer that is drawn does not hold every
          fall. Widen buffer.area, or correct the route.
    - id: way-back
      when: worse and alternative is way_back
      status: review
      data: {key: route.file}
      source: §5 (A1), §5 (A2)
      text:
        it: >-
          La missione termina in volo, e l'esito vale solo fino all'ultimo punto. Con un rientro in linea retta (Rc
          {other_risk}) non è accettabile, oppure richiede condizioni più severe o un buffer più ampio. Aggiungere alla
          missione il rientro o l'atterraggio.
        en: >-
          The mission ends in the air, and the verdict holds only as far as its last point. With a straight return
          home (Rc {other_risk}) it does not pass, or needs stricter conditions or a wider buffer. Add the way back or
          the landing to the mission.
    - id: way-back-unknown
      when: worse and alternative is way_back_unknown
      status: review
      data: {key: route.file}
      source: §5 (A1), §5 (A2)
      text:
        it: >-
          La missione termina in volo, e l'esito vale solo fino all'ultimo punto. Un rientro in linea retta non è
          valutabile, per esempio perché esce dalla mappa o incontra il terreno. Aggiungere alla missione il rientro
          o l'atterraggio.
        en: >-
          The mission ends in the air, and the verdict holds only as far as its last point. A straight return home
          cannot be assessed, as when it leaves the map or meets the terrain. Add the way back or the landing to the
          mission.
    - id: return-height
      when: worse and alternative is return_height
      status: review
      data: {key: route.return_height}
      source: §5 (A2), Appendix B
      text:
        it: >-
          La quota di rientro impostata nell'autopilota, che non è nel file, non supera quella dell'ultimo punto.
        en: >-
          The return height set in the autopilot, which is not in the file, is no more than the last waypoint's.
          State return_height.
  examples:
    - {facts: {alternative: debris, worse: yes}, applies: debris-unstated}
    - {facts: {alternative: take_off, worse: yes}, applies: take-off-area}
    - {facts: {alternative: open_take_off, worse: yes}, applies: take-off-not-segregated}
    - {facts: {alternative: buffer_defaults, worse: yes}, applies: buffer-defaults}
    - {facts: {alternative: sight, worse: yes}, applies: in-sight}
    - {facts: {alternative: beyond_sight, worse: yes}, applies: urban-beyond-sight}
    - {facts: {alternative: whole_area, worse: yes}, applies: keep-to-route}
    - {facts: {alternative: outside_area, worse: yes}, applies: route-leaves-area}
    - {facts: {alternative: return_height, worse: yes}, applies: return-height}
    - {facts: {alternative: way_back, worse: yes}, applies: way-back}
    - {facts: {alternative: way_back, worse: no}, does_not_apply: way-back}
    - {facts: {alternative: way_back_unknown, worse: yes}, applies: way-back-unknown}
    - {facts: {alternative: glide, worse: no}, does_not_apply: glide-not-assessed}
    - {facts: {alternative: congested, worse: yes, other_density: 300}, applies: city-unstated, does_not_apply: not-congested}
    - {facts: {alternative: congested, worse: yes, other_density: 299}, applies: not-congested, does_not_apply: city-unstated}
    - {facts: {alternative: glide, worse: yes}, applies: glide-not-assessed}
    - {facts: {alternative: near_route, worse: yes}, applies: people-within-reach}
    - {facts: {alternative: crowds, worse: yes}, applies: no-crowds}
    - {facts: {alternative: type_certification, worse: yes}, applies: no-type-certificate}
    - {facts: {alternative: purpose, worse: yes}, applies: critical-operation}
    - {facts: {alternative: max_density, worse: yes}, applies: within-dmax}
    - {facts: {alternative: fuel, worse: yes}, applies: fuel-unstated}
    - {facts: {alternative: buffer, worse: yes}, applies: buffer-unstated}
    - {facts: {alternative: buffer_density, worse: yes}, applies: buffer-density-unstated}
    - {facts: {alternative: explosion, worse: yes}, applies: explosion-credit}
    - {facts: {alternative: agreed_area, worse: yes}, applies: area-credit}
    - {facts: {alternative: phase_glide, worse: yes}, applies: phase-angle-credit}
    - {facts: {alternative: unmapped_land, worse: yes}, applies: unmapped-land}
    - {facts: {alternative: coarse_map, worse: yes}, applies: coarse-map}
    - {facts: {alternative: glide_reach, worse: yes}, applies: glide-beyond-buffer}
    - {facts: {alternative: glide_ground, worse: yes}, applies: ground-within-glide}
    - {facts: {alternative: part_glide, worse: yes}, applies: gliding-part}
    - {facts: {alternative: steep_angle, worse: yes}, applies: steep-angle-credit}
    - {facts: {alternative: phase_fuel, worse: yes}, applies: phase-fuel-credit}
    - {facts: {alternative: phase_shares, worse: yes}, applies: phase-shares-credit}
    - {facts: {alternative: scaled_down, worse: yes}, applies: scaled-down-credit}
    - {facts: {alternative: dense_not_congested, worse: yes}, applies: dense-not-congested}

- terms: condition notes
  title: {it: Note alle condizioni, en: Notes to the conditions}
  source: §9
  items:
    planned:
      it: Il valore vale solo per i tempi riportati per le zone valutate, non per un altro piano.
      en: The value holds only for the times printed for the zones assessed, not for another plan.

- facts: level
  title: {it: Dati sulla tenuta del livello, en: Data on whether the level holds}
  declare:
    could_be_adequate: {type: flag}
    fails_if_it_glides: {type: flag}
    mitigations_listed: {type: flag}

- ruleset: level findings
  title: {it: Rilievi sul livello di protezione, en: Findings on the level of protection}
  statuses: [review]
  rules:
    - id: good-level-assumed
      when: could_be_adequate
      status: review
      source: §4, Table 7, step 6.2
      text:
        it: >-
          Con la planata dichiarata, con un dato mancante al suo valore peggiore o con un rientro che la rotta omette,
          il livello scende da buono ad adeguato, che richiede mitigazioni specifiche.
        en: >-
          With the declared glide, a missing fact at its worst or a way back that the route leaves out, the level
          falls from good to adequate, which calls for specific mitigations.
    - id: glide-unstated
      when: fails_if_it_glides
      status: review
      source: §7, Appendix 1 §10
      text:
        it: >-
          L'angolo d'impatto non è indicato, e l'esito regge solo se l'aeromobile non plana: a {unstated_glide_angle}°
          l'obiettivo è superato. Indicarlo in aircraft.impact_angle.
        en: >-
          No impact angle is stated, and the verdict holds only if the aircraft does not glide: at
          {unstated_glide_angle}° the objective is exceeded. State it as aircraft.impact_angle.
    - id: no-specific-mitigation
      when: protection is adequate and not mitigations_listed
      status: review
      source: §4, Table 7, step 6.2
      text:
        it: Il livello adeguato richiede mitigazioni specifiche per l'area, e l'operatore non ne indica.
        en: >-
          The adequate level calls for mitigations specific to the area, and the operator states none. List them in
          mitigations, with the kind specific.
  examples:
    - {facts: {protection: adequate, mitigations_listed: no}, applies: no-specific-mitigation}
    - {facts: {protection: good, mitigations_listed: no}, does_not_apply: no-specific-mitigation}
    - {facts: {fails_if_it_glides: yes}, applies: glide-unstated}
    - {facts: {could_be_adequate: yes}, applies: good-level-assumed}
