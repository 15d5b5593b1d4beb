# A drone mission under ENAC LG-2017/001. Change the values, then run:
#   capitolato enac mission.yaml -o dossier.xlsx --lang both
format: 1
edition: 2                       # of the guide: 1 or 2

document:
  number: RA-0000-000
  # date: 2026-12-20
  # operator: Example Aerial Works
  # prepared_by: the name and the position

operation:
  mass: 150 kg
  purpose: permit_to_fly         # experimental | non_critical | critical | design_certificate | permit_to_fly
  # crowds: no                   # the verdict is conditional until you state each of these four
  # congested: no
  # type_certification: no
  # max_density: 100             # Dmax, as the authority sets it
  # sight: vlos                  # vlos | observers | bvlos; non-critical and urban operations need vlos
  # segregated_take_off: yes     # nobody but the crew is where it takes off and lands

aircraft:                        # or only {casualty_area: 333.75 m2}, as agreed with the authority
  designation: XD-1
  # manufacturer: Example Aerospace
  # serial: "001"
  # registration: I-XXXX
  # permit: Permit to fly no. 0000 of 2026-11-02
  size: 13 ft                    # the largest dimension
  impact_angle: 45 deg           # from the horizontal; if it can glide, the glide's (4.76 deg at a ratio of 12)
  fuel: 50 l                     # the tanks' volume, or none
  explosion_probability: 1
  debris_factor: 5               # the debris field's diameter, in the aircraft's sizes

crash_probability: 0.1           # for one mission; without it, 1
# crash_probability: {value: 0.1, justification: "Safety assessment SA-1, section 4."}
# crash_probability: {crashes: 1, missions: 10, mission_time: 15 min}
# crash_probability: {failure_rate: 1e-3, technical_share: 0.4}

# Densities are people per km2. buffer_density is that of the ground around a zone, and source names the data.
# List first the zone where it takes off and lands.
zones:
  - {name: sea, density: 0, time: 24 min}
  - {name: farms, density: 5, time: 24 min}
  - {name: village, density: 10, time: 12 min}

# To plan the longest time over the village, replace the zones with:
# duration: 60 min
# zones:
#   - {name: sea, density: 0, min_time: 24 min}
#   - {name: farms, density: 5, min_time: 10 min}
#   - {name: village, density: 10, maximise: yes}

# Where take-off and landing carry more of the risk, replace the zones with:
# phases:
#   - {name: take-off, share: 0.4, zones: [{density: 2}]}
#   - {name: cruise, share: 0.2, zones: [{density: 0, time: 30 min}, {density: 10, time: 20 min}]}
#   - {name: landing, share: 0.4, zones: [{density: 2}]}

# To take the zones from a route and a map, replace them with:
# route: {file: route.csv, speed: 25 m/s}
# population: {file: census.gpkg, count: population, sea: 0, source: ISTAT census 2021}

# Your own mitigations, for the dossier. The adequate level calls for specific ones.
# mitigations:
#   - {kind: standard, text: Two qualified pilots on every flight.}
#   - {kind: specific, text: The local police close the coast road during the flight.}

# To size the buffer, list the single failures that end in a fall. sd is a standard deviation.
# A glide listed here sets impact_angle too. A route that is higher or faster raises these figures.
# buffer:
#   area: area.geojson           # optional; -o buffer.geojson then writes the buffer round it
#   wind: 8 m/s
#   wind_sd: 2 m/s
#   failures:
#     - {name: engine, height: 120 m, height_sd: 10 m, speed: 33 m/s, speed_sd: 2 m/s, glide_ratio: 12, glide_speed: 28 m/s}
#     - {name: wing, height: 120 m, height_sd: 10 m, speed: 40 m/s, speed_sd: 3 m/s, mass: 150 kg, drag_area: 0.9 m2, drag_coefficient: 0.8}
