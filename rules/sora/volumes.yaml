# The volumes of Annex A.5.2, the adjacent area, and the grid on which densities are read.

- value: standard_gnss_error
  is: 3 m
  type: length
  title: {it: "Precisione del GNSS, SGNSS", en: "GNSS accuracy, SGNSS"}
  source: Annex A.5.2.3
  range: standard_gnss_error > 0 m
  stricter: higher

- value: standard_position_error
  is: 3 m
  type: length
  title: {it: "Errore nel mantenere la posizione, SPos", en: "Position-holding error, SPos"}
  source: Annex A.5.2.3
  range: standard_position_error > 0 m
  stricter: higher

- value: standard_map_error
  is: 1 m
  type: length
  title: {it: "Errore della mappa, SK", en: "Map error, SK"}
  source: Annex A.5.2.3
  range: standard_map_error > 0 m
  stricter: higher

- value: standard_reaction_time
  is: 1 s
  type: time
  title: {it: "Tempo di reazione, tR", en: "Reaction time, tR"}
  source: Annex A.5.2.3
  range: standard_reaction_time > 0 s
  stricter: higher

- value: standard_barometric_altitude_error
  is: 1 m
  type: length
  title: {it: "Errore della quota barometrica, HAM", en: "Barometric altitude error, HAM"}
  source: Annex A.5.2.3
  range: standard_barometric_altitude_error > 0 m
  stricter: higher

- value: standard_gnss_altitude_error
  is: 4 m
  type: length
  title: {it: "Errore della quota GNSS, HAM", en: "GNSS altitude error, HAM"}
  source: Annex A.5.2.3
  range: standard_gnss_altitude_error > 0 m
  stricter: higher

- value: standard_pitch
  is: 45 deg
  type: angle
  title: {it: "Beccheggio nell'arresto, Θ", en: "Pitch angle in a stop, Θ"}
  source: Annex A.5.2.3
  range: standard_pitch > 0 deg
  stricter: lower

- value: standard_roll
  is: 30 deg
  type: angle
  title: {it: "Rollio nella virata, Φ", en: "Roll angle in a turn, Φ"}
  source: Annex A.5.2.3
  range: standard_roll > 0 deg
  stricter: lower

- value: volume_gravity
  is: 9.81
  title: {it: "Accelerazione di gravità, g [m/s²]", en: "Acceleration of gravity, g [m/s²]"}
  source: Annex A.5.2.3
  range: volume_gravity > 0
  stricter: lower

- value: climb_share
  is: 0.7
  title: {it: "Frazione verticale della velocità in una salita a 45°", en: "Upward share of the speed in a 45° climb"}
  source: Annex A.5.2.3
  range: climb_share > 0
  stricter: higher

- value: level_off_share
  is: 0.3
  title: {it: "Quota presa nel livellare, in raggi della manovra", en: "Height gained in levelling off, in radii of the manoeuvre"}
  source: Annex A.5.2.3
  range: level_off_share > 0
  stricter: higher

- value: least_multirotor_speed
  is: 3 m/s
  type: speed
  title: {it: "Minima velocità realistica di un multirotore", en: "Least realistic speed of a multirotor"}
  source: Annex A.5.2.1
  range: least_multirotor_speed > 0 m/s
  stricter: higher

- value: stall_margin
  is: 1.25
  title: {it: "Minima velocità di un'ala fissa, in velocità di stallo", en: "Least speed of a fixed wing, in stall speeds"}
  source: Annex A.5.2.1
  range: stall_margin > 0
  stricter: higher

- value: slow_wing_share
  is: 0.5
  title: {it: "Frazione della velocità massima sotto cui conta lo stallo (scelta di Capitolato)", en: "Share of the maximum speed under which the stall matters (Capitolato's choice)"}
  source: Annex A.5.2.1
  range: slow_wing_share > 0
  stricter: higher

- value: least_glide_ratio
  is: 1
  title: {it: "Minima efficienza di una planata (scelta di Capitolato)", en: "Least ratio of a glide (Capitolato's choice)"}
  source: Annex A.5.2.4
  range: least_glide_ratio > 0
  stricter: higher

- value: least_geography_sizes
  is: 3
  title: {it: "Minima altezza e larghezza realistica, in dimensioni caratteristiche", en: "Least realistic height and width, in characteristic dimensions"}
  source: Annex A.5.2.2
  range: least_geography_sizes > 0
  stricter: higher

- value: least_parachute_wind
  is: 3 m/s
  type: speed
  title: {it: "Minimo vento realistico per un paracadute", en: "Least realistic wind for a parachute"}
  source: Annex A.5.2.4
  range: least_parachute_wind > 0 m/s
  stricter: higher

- value: fly_away_time
  is: 3 min
  type: time
  title: {it: "Durata del volo che dà l'area adiacente", en: "Time of the flight that sets the adjacent area"}
  source: §S.4.8.3(b)
  range: fly_away_time > 0 min

- value: adjacent_least
  is: 5 km
  type: length
  title: {it: "Larghezza minima dell'area adiacente", en: "Least width of the adjacent area"}
  source: §S.4.8.3(b)
  range: adjacent_least > 0 km

- value: adjacent_most
  is: 35 km
  type: length
  title: {it: "Larghezza massima dell'area adiacente", en: "Greatest width of the adjacent area"}
  source: §S.4.8.3(b)
  range: adjacent_most > 0 km

- value: footprint_coarse_area
  is: 5
  title: {it: "Superficie oltre la quale un'unità della mappa può essere troppo estesa [km²] (scelta di Capitolato)", en: "Area over which a map's unit may be coarse [km²] (Capitolato's choice)"}
  source: §S.4.2.4
  range: footprint_coarse_area > 0
  stricter: lower

- value: footprint_coarse_ratio
  is: 10
  title: {it: "Rapporto tra un'unità troppo estesa e la cella suggerita (scelta di Capitolato)", en: "Ratio of a coarse unit to the suggested cell (Capitolato's choice)"}
  source: §S.4.2.4
  range: footprint_coarse_ratio > 0
  stricter: lower

- facts: grid of the map
  title: {it: Dati per la griglia della mappa, en: Data for the map's grid}
  declare:
    volume_height: {type: length, range: volume_height > 0 m}
    grid_side: {type: length, stricter: lower}

- table: suggested grid size
  title: {it: Lato suggerito della griglia di popolazione, en: Suggested size of the population grid}
  source: §S.4.2.4
  reading:
    it: Vale la prima altezza, in metri, che copre il volume operativo. Oltre l'ultima resta l'ultima griglia.
    en: The first height, in metres, that covers the operational volume applies. Above the last, its grid stays.
  given: volume_height
  gives: grid_side
  rows:
    - {volume_height: volume_height <= 152 m, grid_side: 200 m}
    - {volume_height: 152 m < volume_height <= 305 m, grid_side: 400 m}
    - {volume_height: 305 m < volume_height <= 762 m, grid_side: 1000 m}
    - {volume_height: 762 m < volume_height <= 1524 m, grid_side: 2000 m}
    - {volume_height: 1524 m < volume_height <= 3048 m, grid_side: 4000 m}
    - {volume_height: 3048 m < volume_height <= 6096 m, grid_side: 5000 m}
    - {volume_height: volume_height > 6096 m, grid_side: 10000 m}
  examples:
    - {volume_height: 152 m, expect: 200 m}
    - {volume_height: 153 m, expect: 400 m}
    - {volume_height: 305 m, expect: 400 m}
    - {volume_height: 762 m, expect: 1000 m}
    - {volume_height: 1524 m, expect: 2000 m}
    - {volume_height: 3048 m, expect: 4000 m}
    - {volume_height: 6096 m, expect: 5000 m}
    - {volume_height: 18288 m, expect: 10000 m}

- terms: volume steps
  title: {it: Passaggi del calcolo dei volumi, en: Steps in sizing the volumes}
  items:
    stop:
      it: "Arresto, SCM = V0² / (2·g·tan Θ)"
      en: "Stopping, SCM = V0² / (2·g·tan Θ)"
      source: Annex A.5.2.3
      reading:
        it: "Un elicottero è trattato come un multirotore."
        en: "A helicopter is treated as a multirotor."
    turn:
      it: "Virata di 180°, SCM = V0² / (g·tan Φ)"
      en: "Turning back, SCM = V0² / (g·tan Φ)"
      source: Annex A.5.2.3
    parachute_out:
      it: "Apertura del paracadute, SCM = V0·tP"
      en: "Opening the parachute, SCM = V0·tP"
      source: Annex A.5.2.3
    parachute_up:
      it: "Salita durante l'apertura, HCM = 0,7·V0·tP"
      en: "Climb while it opens, HCM = 0.7·V0·tP"
      source: Annex A.5.2.3
    zoom:
      it: "Velocità convertita in quota, HCM = V0² / (2·g)"
      en: "Speed turned into height, HCM = V0² / (2·g)"
      source: Annex A.5.2.3
    level_off:
      it: "Ritorno al volo livellato, HCM = 0,3·V0² / g"
      en: "Levelling off, HCM = 0.3·V0² / g"
      source: Annex A.5.2.3
    width:
      it: "Larghezza del volume di contingenza, SCV = SGNSS + SPos + SK + SR + SCM + SAdd, SR = V0·tR"
      en: "Width of the contingency volume, SCV = SGNSS + SPos + SK + SR + SCM + SAdd, SR = V0·tR"
      source: Annex A.5.2.3
    height:
      it: "Altezza del volume di contingenza, HCV = HFG + HAM + HR + HCM + HAdd, HR = 0,7·V0·tR"
      en: "Height of the contingency volume, HCV = HFG + HAM + HR + HCM + HAdd, HR = 0.7·V0·tR"
      source: Annex A.5.2.3
    one_to_one:
      it: "Buffer con la regola 1:1, SGRB = HCV + CD/2"
      en: "Buffer by the 1:1 rule, SGRB = HCV + CD/2"
      source: Annex A.5.2.4
    no_glide:
      it: "Buffer con la regola 1:1, a planata impedita, SGRB = HCV + CD/2"
      en: "Buffer by the 1:1 rule, with any glide prevented, SGRB = HCV + CD/2"
      source: Annex A.5.2.4
    ballistic:
      it: "Buffer per caduta balistica, SGRB = V0·√(2·HCV/g) + CD/2"
      en: "Buffer for a ballistic fall, SGRB = V0·√(2·HCV/g) + CD/2"
      source: Annex A.5.2.4
    glide:
      it: "Buffer per planata, SGRB = E·HCV"
      en: "Buffer for a glide, SGRB = E·HCV"
      source: Annex A.5.2.4
    parachute:
      it: "Buffer con paracadute, SGRB = V0·tP + VWind·HCV/Vz"
      en: "Buffer for a parachute, SGRB = V0·tP + VWind·HCV/Vz"
      source: Annex A.5.2.4
    adjacent:
      it: "Larghezza dell'area adiacente, dal volume operativo, SAA"
      en: "Width of the adjacent area, from the operational volume, SAA"
      source: §S.4.8.3(b)
    densest:
      it: "Densità massima nell'impronta, Dmax, su quadrati di lato L"
      en: "Highest density in the footprint, Dmax, over squares of side L"
      source: §S.4.2.3(c), §S.4.2.4
      reading:
        it: "Una mappa più fine dà la media più alta su un quadrato del lato suggerito, orientato a nord, ovunque tocchi l'impronta. Un'unità non più fine conta con la propria densità, se l'impronta la tocca."
        en: "A finer map gives the highest mean over a square of the suggested size, north up, anywhere that it touches the footprint. A unit that is no finer counts at its own density, if the footprint touches it."
    around:
      it: "Densità media tra il buffer e il limite dell'area adiacente, Dadj = n / A"
      en: "Mean density between the buffer and the adjacent area's limit, Dadj = n / A"
      source: §S.4.8.3(b)
