# What `rules show` calls the facts of sora/. No decision and no hash depends on this file.

facts:
  # Ground risk
  ua_size: {it: la dimensione caratteristica, en: the characteristic dimension}
  ua_speed: {it: la velocità massima, en: the maximum speed}
  ua_mass: {it: la massa, en: the mass}
  column:
    it: la colonna dell'aeromobile
    en: the aircraft's column
    values:
      1m: &m1 {it: 1 m, en: 1 m}
      3m: {it: 3 m, en: 3 m}
      8m: &m8 {it: 8 m, en: 8 m}
      20m: &m20 {it: 20 m, en: 20 m}
      40m: &m40 {it: 40 m, en: 40 m}
      beyond: {it: oltre l'ultima, en: beyond the last}
  controlled: {it: "l'area a terra [non] è controllata", en: "the ground area is [not] controlled"}
  over_assemblies: {it: "[non] si sorvolano assembramenti", en: "assemblies of people are [not] overflown"}
  max_density:
    it: la densità massima nell'impronta
    en: the peak density in the footprint
    unit: &per_km2 {it: ab./km², en: per km²}
  band:
    it: la riga di densità
    en: the density row
    values:
      controlled: {it: area a terra controllata, en: controlled ground area}
      under_5: {it: sotto 5 ab./km², en: under 5 per km²}
      under_50: {it: sotto 50 ab./km², en: under 50 per km²}
      under_500: {it: sotto 500 ab./km², en: under 500 per km²}
      under_5000: {it: sotto 5000 ab./km², en: under 5000 per km²}
      under_50000: {it: sotto 50.000 ab./km², en: "under 50,000 per km²"}
      from_50000: {it: da 50.000 ab./km², en: "from 50,000 per km²"}
  igrc:
    it: la classe intrinseca (iGRC)
    en: the intrinsic class (iGRC)
    none: &outside {it: fuori dal SORA, en: outside SORA}
  light_igrc:
    it: la classe intrinseca di un aeromobile leggero
    en: the intrinsic class of a light aircraft
    none: {it: vale la tabella generale, en: the general table applies}
  mitigation: {it: la mitigazione, en: the mitigation}
  claimed: {it: la robustezza dichiarata, en: the robustness claimed}
  credit:
    it: il numero di classi tolte
    en: the number of classes taken off
    none: {it: non prevista, en: not offered}
  grc: {it: la classe finale (GRC), en: the final class (GRC)}
  grc_row:
    it: la riga della classe finale
    en: the row of the final class
    values:
      to_2: {it: fino a 2, en: up to 2}
      over_7: {it: oltre 7, en: over 7}
  air_risk:
    it: la classe residua di rischio in aria
    en: the residual air risk class
    values: &classes
      a: {it: ARC-a, en: ARC-a}
      b: {it: ARC-b, en: ARC-b}
      c: {it: ARC-c, en: ARC-c}
      d: {it: ARC-d, en: ARC-d}
  sail: {it: il SAIL, en: the SAIL, none: *outside}
  oso: {it: l'obiettivo di sicurezza (OSO), en: the safety objective (OSO)}
  robustness: {it: la robustezza richiesta, en: the robustness required}
  volume_height: {it: l'altezza del volume operativo, en: the height of the operational volume}
  grid_side: {it: il lato della griglia, en: the side of the grid}

  # Air risk
  layer:
    it: la fascia di altezza
    en: the band of height
    values:
      low: {it: sotto 500 ft, en: below 500 ft}
      high: {it: da 500 ft a FL600, en: from 500 ft to FL600}
      above_fl600: {it: sopra FL600, en: above FL600}
  atypical: {it: "lo spazio aereo [non] è atipico o segregato", en: "the airspace is [not] atypical or segregated"}
  airport:
    it: l'ambiente di aeroporto o eliporto
    en: the airport or heliport environment
    values:
      no_airport: {it: assente, en: absent}
      e_f_g: {it: "in classe E, F o G", en: "in class E, F or G"}
      b_c_d: {it: "in classe B, C o D", en: "in class B, C or D"}
  managed:
    it: lo spazio aereo [non] è controllato o con obbligo di Modo S o di transponder
    en: the airspace is [not] controlled, a Mode-S veil or a TMZ
  urban: {it: "[non] si sorvola un'area urbana", en: "an urban area is [not] overflown"}
  in_sight:
    it: l'aeromobile [non] resta in vista del pilota o di un osservatore
    en: the aircraft is [not] kept in sight of the pilot or an observer
  initial_arc: {it: la classe iniziale di rischio in aria, en: the initial air risk class, values: *classes}
  supported_arc: {it: la classe dopo la riduzione per il volo a vista, en: the class after the reduction for sight, values: *classes}
  tmpr: {it: la robustezza della mitigazione tattica, en: the robustness of the tactical mitigation}
  sight_range: {it: la distanza massima a vista, en: the greatest distance in sight}

  # Containment
  adjacent_shelter:
    it: nell'area adiacente le persone [non] sono al riparo
    en: people in the adjacent area are [not] sheltered
  containment_table:
    it: la tabella di contenimento
    en: the containment table
    none: {it: nessuna, en: none}
    values:
      exempt: {it: sotto i 250 g, en: under 250 g}
      1m: *m1
      3m_sheltered: {it: 3 m con riparo, en: 3 m with shelter}
      3m: {it: 3 m senza riparo, en: 3 m without shelter}
      8m: *m8
      20m: *m20
      40m: *m40
  limits: {it: la colonna delle limitazioni, en: the column of limitations}
  density_under:
    it: il valore sotto cui deve restare la densità media
    en: the bound that the mean density stays under
    unit: *per_km2
    none: &unlimited {it: nessun limite, en: no limit}
  assembly_up_to:
    it: il numero massimo di persone in un assembramento
    en: the largest number of people in an assembly
    none: *unlimited
  containment:
    it: la robustezza del contenimento
    en: the robustness of containment
    none: {it: colonna assente, en: no such column}

  # Findings
  offered:
    it: la mitigazione [non] è prevista con la robustezza dichiarata
    en: the mitigation is [not] offered at the robustness claimed
  justified: {it: "[c'è una|manca la] giustificazione", en: "there is [a|no] justification"}
  medium_shelter:
    it: M1(A) [non] è dichiarata con robustezza media
    en: M1(A) is [not] claimed at medium robustness
  classed: {it: "l'operazione [non] ha una classe intrinseca", en: "the operation has [an|no] intrinsic class"}
  has_sail: {it: "la classe finale [non] ha un SAIL", en: "the final class has [a|no] SAIL"}
  kinder_values:
    it: "[non] sono dichiarati valori più favorevoli di quelli standard"
    en: values kinder than the standard ones are [not] stated
  beyond_adjacent:
    it: il buffer [non] copre tutta l'area adiacente
    en: the buffer [covers|does not cover] the whole adjacent area
  limits_density:
    it: la colonna di contenimento [non] limita la densità
    en: the containment column [limits|does not limit] the density
  limits_assemblies:
    it: la colonna di contenimento [non] limita gli assembramenti
    en: the containment column [limits|does not limit] assemblies
  air_assessed: {it: "lo spazio aereo [non] è descritto", en: "the airspace is [not] described"}
  glide_prevented: {it: "la terminazione [non] impedisce la planata", en: "the termination [prevents|does not prevent] a glide"}
  air_raised:
    it: la classe dichiarata [non] supera quella dello spazio aereo
    en: the stated class is [not] higher than the airspace's
  least_visibility: {it: la visibilità che dà la distanza massima a vista, en: the visibility that gives the greatest distance in sight}

  # An assessment tried the other way
  alternative:
    it: l'ipotesi provata
    en: the assumption tried
    values:
      m1a: {it: M1(A) non accettata, en: M1(A) not accepted}
      m1b: {it: M1(B) non accettata, en: M1(B) not accepted}
      m1c: {it: M1(C) non accettata, en: M1(C) not accepted}
      m2: {it: M2 non accettata, en: M2 not accepted}
      values: {it: valori standard al posto di quelli dichiarati, en: the standard values in place of those stated}
      controlled: {it: area a terra non controllata, en: a ground area that is not controlled}
      shelter: {it: nessun riparo nell'area adiacente, en: no shelter in the adjacent area}
      assemblies: {it: assembramento vicino non dichiarato, en: a nearby assembly that is not stated}
      over: {it: assembramento nell'impronta, en: an assembly in the footprint}
      inside: {it: assembramento dichiarato dentro il buffer, en: the stated assembly inside the buffer}
      land: {it: terraferma abitata fuori dalla mappa, en: people on land that the map lacks}
      coarse: {it: densità maggiore della media della mappa, en: a density above the map's mean}
      short: {it: "buffer sotto la regola 1:1 non accettato", en: "a buffer under the 1:1 rule not accepted"}
      canopy: {it: deriva del paracadute, en: the drift of a parachute}
      slow: {it: velocità troppo vicina allo stallo, en: a speed too near the stall}
      return_height: {it: rientro automatico a quota più alta, en: a return to launch at a greater height}
      way_back: {it: rientro da una missione che termina in volo, en: the way back from a mission that ends in the air}
      glide: {it: planata dopo la terminazione del volo, en: a glide once the flight is ended}
      drift: {it: deriva di un paracadute senza dati, en: the drift of a parachute with no figures}
      altimetry: {it: quota misurata con il GNSS, en: a height measured by GNSS}
      presumed_shelter: {it: nessun riparo da un aeromobile piccolo e pesante, en: no shelter from a small and heavy aircraft}
      beyond: {it: assembramento nella parte lontana del buffer, en: an assembly in the far part of the buffer}
      packed: {it: assembramento dove la densità lo fa supporre, en: an assembly where the density suggests one}
      air_claim: {it: mitigazioni strategiche in aria non accettate, en: strategic mitigations of air risk not accepted}
      air_height: {it: classe in aria data dall'altezza del volume, en: the air risk class that the volume's height gives}
      unstated_airport: {it: aeroporto non dichiarato, en: an airport that is not stated}
      unstated_mode_s_or_tmz: {it: obbligo di transponder non dichiarato, en: a transponder zone that is not stated}
      unstated_controlled: {it: spazio aereo controllato non dichiarato, en: controlled airspace that is not stated}
      unstated_urban: {it: area urbana non dichiarata, en: an urban area that is not stated}
      town: {it: area urbana dove la densità la fa supporre, en: an urban area where the density suggests one}
      climb: {it: spazio aereo sotto FL600, en: the airspace below FL600}
      out_of_sight: {it: volume oltre la distanza a vista, en: a volume beyond the range of sight}
      pilot: {it: pilota all'inizio della rotta, en: a pilot at the start of the route}
  worse:
    it: con un'ipotesi sfavorevole l'esito [non] peggiora
    en: an unfavourable assumption [makes|does not make] the outcome worse
  together:
    it: "[servono più ipotesi insieme|un'ipotesi agisce da sola]"
    en: "[it takes several assumptions together|one assumption acts alone]"
  tips_at: {it: il valore limite, en: the tipping value}
  replaced_keys: {it: l'elenco dei valori sostituiti, en: the list of replaced values}
  one_to_one_buffer: {it: "il buffer della regola 1:1", en: "the buffer of the 1:1 rule"}
  tried_buffer: {it: il buffer nella prova, en: the buffer in the trial}
  tried_glide: {it: l'efficienza provata, en: the glide ratio tried}
  tried_arc: {it: la classe di rischio in aria nella prova, en: the air risk class in the trial}
  tried_result: {it: l'esito della prova, en: the outcome of the trial}
  farthest: {it: la distanza del punto più lontano del volume, en: the distance to the farthest part of the volume}

# The meanings in vocabularies.
others:
  parachute: {it: paracadute, en: parachute}
