# A drone's operation under EASA SORA 2.5. Change the values, then run:
#   capitolato sora operation.yaml -o dossier.docx --lang it
format: 1

document:
  number: SORA-0000
  # date: 2026-12-20
  # operator: Operatore Esempio
  # prepared_by: the name and the position

aircraft:
  type: multirotor               # multirotor | helicopter | fixed_wing
  size: 1.5 m                    # the maximum characteristic dimension
  max_speed: 20 m/s              # the designer's maximum, not this flight's
  mass: 9 kg
  # glide_ratio: 20              # for a fixed wing, unless the termination is no_glide
  # stall_speed: 12 m/s          # for a fixed wing

operation:
  speed: 10 m/s
  height: 100 m                  # the top of the flight geography, above the ground
  sight: bvlos                   # vlos | observers | bvlos
  # pilot: {lat: 45.0, lon: 11.0}    # where the pilot stands: checks the range of sight
  # air_risk: b                  # a residual class of your own, a to d, in place of the one computed
  # assemblies: 0                # people in the largest assembly within 1 km; conditional until you state it
  # over_assemblies: no          # whether one may be inside the footprint
  # adjacent_shelter: yes        # whether people in the adjacent area are sheltered

airspace:                        # check each on the chart, up to the top of the contingency volume
  atypical: no                   # atypical or segregated
  airport: none                  # near an airport or a heliport: none | b_c_d | e_f_g, by class of airspace
  mode_s_or_tmz: no
  controlled: no
  urban: no

termination: one_to_one          # no_glide | ballistic | glide | parachute
# volumes: {reaction_time: 1 s, justification: Flight test report 7.}    # in place of Annex A's values

population: {uniform: 12}        # people per km2; this needs no area
# controlled_ground: yes         # only involved people are in the whole footprint

# For a real operation, replace the population above with an area and a map:
# area: area.geojson             # or KML; or route: {file: route.csv} with width: 100 m
# population: {file: grid.tif, values: count, sea: 0, source: ISTAT census 2021}

# mitigations:                   # each earns credit only with a justification
#   m1a: {robustness: low, justification: Site survey 3 shows houses throughout.}    # low | medium
#   m1b: {robustness: medium, justification: Counts on Sunday mornings in report 4.} # medium | high
#   m1c: {robustness: low, justification: Operations manual 5.2.}                    # low
#   m2: {robustness: medium, justification: Parachute test report 12.}               # medium | high

# mission: mission.yaml          # an ENAC mission, shown alongside with no credit
