# What `rules show` calls the facts of enac/. No decision and no hash depends on this file.

facts:
  # The mission
  edition: {it: l'edizione delle Linee Guida, en: the edition of the Guidelines}
  mass: {it: la massa operativa, en: the operating mass}
  purpose: {it: lo scopo, en: the purpose}
  crowds: {it: "[non] si sorvolano assembramenti", en: "crowds are [not] overflown"}
  congested: {it: "[non] si sorvolano aree congestionate", en: "congested areas are [not] overflown"}
  type_certification:
    it: l'analisi [non] è destinata a una certificazione di tipo
    en: the analysis is [not] meant for a type certification
  max_density:
    it: la densità massima ammessa Dmax
    en: the density limit Dmax
    unit: &per_km2 {it: ab./km², en: per km²}
  sight: {it: la linea di vista, en: the line of sight}
  vlos_stated: {it: "il volo [non] è dichiarato in VLOS", en: "the flight is [not] stated to be in VLOS"}
  farthest:
    it: la distanza massima dall'inizio della rotta
    en: the greatest distance from the route's start
    unit: {it: m, en: m}
  crash_justified:
    it: la probabilità di caduta [non] è giustificata
    en: the crash probability is [not] justified
  densities_sourced: {it: "[non] tutte le densità hanno una fonte", en: "[not] every density has a source"}
  mitigations_listed:
    it: l'operatore [non] indica mitigazioni specifiche
    en: the operator states [some|no] specific mitigation
  peak_density:
    it: la densità più alta tra area e buffer
    en: the peak density over area and buffer
    unit: *per_km2
  overflown_density:
    it: la densità più alta del terreno sorvolato
    en: the peak density of the ground overflown
    unit: *per_km2
  buffer_studied: {it: "il buffer [non] è stato dimensionato", en: "the buffer has [not] been sized"}
  buffer_raised:
    it: la rotta [supera la quota o la velocità dichiarate|rispetta quota e velocità dichiarate] per le avarie
    en: the route [exceeds the height or speed|keeps to the height and speed] stated for failures
  heights_unknown:
    it: le quote della rotta dal suolo [non sono|sono] note
    en: the route's heights above ground are [unknown|known]
  uneven_zones: {it: il numero di zone a densità non uniforme, en: the number of zones of uneven density}
  spotted_zones:
    it: il numero di zone uniformi solo per il criterio globale
    en: the number of zones uniform by the global criterion alone
  ungridded_zones:
    it: il numero di zone senza griglia di densità
    en: the number of zones with no density grid
  denser_buffers:
    it: il numero di zone con un buffer più popolato
    en: the number of zones with a denser buffer
  unknown_buffers:
    it: il numero di zone con un buffer di densità non nota
    en: the number of zones with a buffer of unknown density
  planned: {it: "la missione [non] chiede un piano dei tempi", en: "the mission asks for [a|no] plan of its times"}
  plan_found:
    it: "[esiste un piano che|nessun piano] rispetta un obiettivo"
    en: "[some|no] plan meets an objective"
  phased: {it: "la missione [non] è divisa in fasi", en: "the mission is [not] divided into phases"}
  areas_differ:
    it: l'area letale [non] cambia durante il volo
    en: the casualty area [changes|does not change] during the flight
  area_agreed: {it: "la missione [non] dichiara un'area letale", en: "the mission states [a|no] casualty area"}
  explosion_reduced:
    it: la probabilità di esplosione [non] è stata ridotta
    en: the probability of explosion has [not] been reduced
  crash_basis:
    it: la base della probabilità di caduta
    en: the basis of the crash probability
    values:
      unknown: {it: nessun dato, en: no data}
      stated: {it: valore dichiarato, en: a stated figure}
      rate: {it: tasso orario, en: an hourly rate}
      record: {it: missioni già svolte, en: missions already flown}
  scaled_down:
    it: la probabilità di caduta [non] è ridotta per la minore durata
    en: the crash probability is [not] scaled down for a shorter mission

  # The outcome
  risk: {it: il rischio Rc, en: the risk Rc}
  method_applies: {it: "il metodo [non] è applicabile", en: "the method [applies|does not apply]"}
  protection: {it: il livello di protezione, en: the level of protection}
  fails_if_it_glides:
    it: "in planata l'obiettivo [non] sarebbe superato"
    en: "a glide would [not] exceed the objective"
  could_be_adequate:
    it: "[un'ipotesi|nessuna ipotesi] sfavorevole porta il livello ad adeguato"
    en: "[an|no] unfavourable assumption brings the level down to adequate"

  # The density grid
  largest_deviation:
    it: lo scarto massimo dalla densità media
    en: the largest deviation from the mean density
    unit: *per_km2
  standard_deviation:
    it: la deviazione standard della densità
    en: the standard deviation of the density
    unit: *per_km2
  meets_local: {it: "il criterio locale [non] è soddisfatto", en: "the local criterion is [not] met"}
  meets_global: {it: "il criterio globale [non] è soddisfatto", en: "the global criterion is [not] met"}

  # An assessment tried the other way
  alternative:
    it: l'ipotesi provata
    en: the assumption tried
    values:
      glide: {it: impatto con l'angolo della planata, en: impact at the glide's angle}
      near_route: {it: caduta sul terreno vicino alla rotta, en: a crash on the ground near the route}
      crowds: {it: presenza di assembramenti, en: crowds present}
      congested: {it: presenza di aree congestionate, en: congested areas present}
      type_certification: {it: analisi per una certificazione di tipo, en: analysis for a type certification}
      purpose: {it: operazione diversa da quella critica, en: an operation other than a critical one}
      max_density: {it: Dmax più bassa, en: a lower Dmax}
      fuel: {it: carburante non dichiarato, en: fuel that is not stated}
      buffer: {it: buffer non dimensionato più popolato, en: more people in a buffer that is not sized}
      buffer_density: {it: buffer più popolato, en: more people in the buffer}
      explosion: {it: esplosione più probabile, en: a likelier explosion}
      agreed_area: {it: area letale maggiore di quella dichiarata, en: a casualty area larger than stated}
      phase_glide: {it: planata nelle fasi con un proprio angolo, en: a glide in phases with their own angle}
      unmapped_land: {it: terraferma abitata fuori dalla mappa, en: people on land that the map lacks}
      coarse_map: {it: densità maggiore della media della mappa, en: a density above the map's mean}
      glide_reach: {it: planata oltre il buffer, en: a glide beyond the buffer}
      glide_ground: {it: terreno più popolato entro la planata, en: more people within gliding reach}
      part_glide: {it: impatto con l'angolo della parte che plana, en: impact at the angle of the gliding part}
      steep_angle: {it: angolo d'impatto meno ripido, en: a shallower impact angle}
      phase_fuel: {it: più carburante nelle fasi, en: more fuel in the phases}
      phase_shares: {it: caduta ripartita secondo il tempo, en: the crash spread by time}
      scaled_down: {it: probabilità di caduta non ridotta, en: a crash probability that is not scaled down}
      dense_not_congested: {it: area densa considerata congestionata, en: a dense area taken as congested}
      whole_area: {it: volo in tutta l'area delle operazioni, en: flight over the whole area of operations}
      outside_area: {it: rotta che esce dall'area delle operazioni, en: a route that leaves the area of operations}
      return_height: {it: rientro automatico a quota più alta, en: a return to launch at a greater height}
      way_back: {it: rientro da una missione che termina in volo, en: the way back from a mission that ends in the air}
      way_back_unknown: {it: rientro non valutabile, en: a way back that cannot be assessed}
      debris: {it: proiezione di detriti, en: debris thrown by the impact}
      take_off: {it: cadute al decollo e all'atterraggio, en: crashes at take-off and landing}
      open_take_off: {it: decollo e atterraggio non segregati, en: a take-off and landing that are not segregated}
      buffer_defaults: {it: buffer più ampio per i dati non indicati, en: a buffer widened by its unstated inputs}
      sight: {it: volo fuori dalla vista del pilota, en: flight out of the pilot's sight}
      beyond_sight: {it: rotta oltre la distanza di vista, en: a route beyond the range of sight}
  cause: {it: il motivo dell'esito peggiore, en: the cause of the worse outcome}
  elsewhere: {it: l'origine della densità fuori dalla rotta, en: the origin of the density off the route}
  worse:
    it: con un'ipotesi sfavorevole l'esito [non] peggiora
    en: an unfavourable assumption [makes|does not make] the outcome worse
  together:
    it: "[servono più ipotesi insieme|un'ipotesi agisce da sola]"
    en: "[it takes several assumptions together|one assumption acts alone]"
  tips_at: {it: il valore limite, en: the tipping value}
  glide_angle:
    it: l'angolo di planata
    en: the glide angle
    unit: {it: °, en: °}
  reach:
    it: la distanza
    en: the distance
    unit: {it: m, en: m}
  overshoot:
    it: la distanza di cui la rotta esce dall'area
    en: the distance by which the route leaves the area
    unit: {it: m, en: m}
  other_risk: {it: il rischio nell'ipotesi, en: the risk under the assumption}
  other_area:
    it: l'area letale nell'ipotesi
    en: the casualty area under the assumption
    unit: {it: m², en: m²}
  other_density:
    it: la densità nell'ipotesi
    en: the density under the assumption
    unit: *per_km2
