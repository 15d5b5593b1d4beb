# A fixed-wing drone's flight under DCTA ICA 57-24. Change the values, then run:
#   capitolato dcta flight.yaml -o report.xlsx --lang pt
format: 1

document:
  number: NBR-0000-000
  # date: 2026-12-20
  # operator: Esquadrão Exemplo
  # prepared_by: the name and the position

# operation:
#   crowds: no                   # the verdict is conditional until you state it
#   objective: 1e-5              # fatalities per flight hour, where the authority sets one

aircraft:
  designation: XR-1
  # manufacturer: Aeronáutica Exemplo
  # serial: "001"
  # registration: FAB 0000
  # permit: PEVi 00/2026, of 2026-03-02     # or the airworthiness certificate
  wingspan: 10.5 m
  mass: 450 kg                   # maximum take-off mass
  glide_ratio: 15                # or impact_angle: 4 deg
  speed: 70 kt                   # also the route's speed where the route gives none
  impact_speed: 70 kt            # or, where it is unknown, vne: 95 kt
  fuel: {type: gasoline, volume: 150 l}    # gasoline | kerosene | diesel; or fuel: none
  # comparable_to: fighter       # or general_aviation; it picks the slide

configurations:                  # probabilities are per flight hour
  - name: uncontrolled
    impact: glide
    probability: 1e-4
    # justification: Safety assessment SSA-01, issue 2     # the probability's source
  # - {name: parachute, impact: parachute, probability: 5e-4, lethal_area: 120 m2, justification: Report 12.}
  # - name: controlled
  #   impact: dive
  #   probability: 2e-4
  #   glide_ratio: 10            # its own reach, as distance over height; 0 if it cannot be steered
  #   sites:
  #     - {name: North field, lat: -23.11, lon: -45.47, radius: 300 m}
  #     - {name: Range, lat: -23.2, lon: -45.4, radius: 300 m, density: 0, source: Survey of 2026-11-03}

population: {uniform: 12}        # people per km2; this needs no route. Add source: to say where it comes from

# For a real flight, replace the line above with a route and a map:
# route: {file: route.csv}       # lat, lon, height (m above ground); or GeoJSON, KML, KMZ, GPX, .plan, .waypoints
# population:
#   file: census.geojson         # or GeoPackage, Shapefile, GeoTIFF
#   count: pop2022               # the field; or density: FIELD; for a raster, values: count | density
#   sea: 0                       # the density at sea, where the map has no data; unmapped land is refused
#   source: IBGE census 2022     # the data set and its year
