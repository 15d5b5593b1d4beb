- title: Aircraft
  open: yes
  fields:
    - key: aircraft.type
      label: Type
      options: {multirotor: Multirotor, helicopter: Helicopter, fixed_wing: Fixed wing}
    - {key: aircraft.size, label: Maximum dimension, example: 1.5 m}
    - {key: aircraft.max_speed, label: Maximum design speed, example: 20 m/s}
    - {key: aircraft.mass, label: Take-off mass, example: 9 kg}
    - {key: aircraft.glide_ratio, label: "Glide ratio, L/D", when: {aircraft.type: [fixed_wing]}}
    - {key: aircraft.stall_speed, label: Stall speed, when: {aircraft.type: [fixed_wing]}}

- title: Operation
  open: yes
  fields:
    - {key: operation.speed, label: Highest speed flown, example: 10 m/s}
    - {key: operation.height, label: Top of the flight geography, example: 100 m}
    - key: operation.air_risk
      label: Residual air risk class
      options: {a: ARC-a, b: ARC-b, c: ARC-c, d: ARC-d}
    - {key: operation.assemblies, label: People in the largest assembly within 1 km, example: "0"}
    - {key: operation.over_assemblies, label: Assemblies in the footprint, type: flag}
    - {key: operation.adjacent_shelter, label: Shelter in the adjacent area, type: flag}
    - {key: controlled_ground, label: Controlled ground area, type: flag}
    - key: termination
      label: Buffer sized by
      options: {one_to_one: The 1:1 rule, ballistic: Ballistic fall, glide: Glide, parachute: Parachute}
    - key: $where
      label: Flight geography
      options: {area: An area, route: A route with a width}
      detect: {route: route}
    - {key: area, label: Area file, type: file, hint: "GeoJSON, KML", when: {$where: [area]}}
    - {key: width, label: Whole width, example: 200 m, when: {$where: [route]}}
    - key: $ground
      label: Population
      options: {map: From a map, uniform: A uniform density}
      detect: {uniform: population.uniform}
    - {key: population.uniform, label: "Density [per km²]", example: 12, when: {$ground: [uniform]}}

- {use: route, when: {$where: [route]}}
- {use: map, when: {$ground: [map]}}

- title: Mitigations
  open: yes
  fields:
    - key: mitigations.m1a.robustness
      label: "M1(A) Sheltering"
      options: {low: Low robustness, medium: Medium robustness}
    - {key: mitigations.m1a.justification, label: Justification of M1(A), type: prose}
    - key: mitigations.m1b.robustness
      label: "M1(B) Operational restrictions"
      options: {medium: Medium robustness, high: High robustness}
    - {key: mitigations.m1b.justification, label: Justification of M1(B), type: prose}
    - key: mitigations.m1c.robustness
      label: "M1(C) Ground observation"
      options: {low: Low robustness}
    - {key: mitigations.m1c.justification, label: Justification of M1(C), type: prose}
    - key: mitigations.m2.robustness
      label: "M2 Reduced impact"
      options: {medium: Medium robustness, high: High robustness}
    - {key: mitigations.m2.justification, label: Justification of M2, type: prose}

- title: "Volumes: parachute, and values other than the standard ones"
  fields:
    - key: volumes.manoeuvre
      label: Contingency manoeuvre
      options: {stop: Stopping, turn: Turning back, parachute: Parachute}
    - {key: volumes.parachute_time, label: Time for the parachute to open}
    - {key: volumes.descent_rate, label: Rate of descent}
    - {key: volumes.wind, label: Strongest wind}
    - key: volumes.altimetry
      label: Measurement of height
      options: {barometric: Barometric, gnss: GNSS}
    - {key: volumes.gnss_error, label: GNSS error}
    - {key: volumes.position_error, label: Position-holding error}
    - {key: volumes.map_error, label: Map error}
    - {key: volumes.altitude_error, label: Altitude error}
    - {key: volumes.reaction_time, label: Reaction time}
    - {key: volumes.pitch, label: Pitch angle}
    - {key: volumes.roll, label: Roll angle}
    - {key: volumes.extra_distance, label: Added width}
    - {key: volumes.extra_height, label: Added height}
    - {key: volumes.justification, label: Justification}

- title: Comparison with ENAC
  fields:
    - {key: mission, label: ENAC mission file, type: file, hint: YAML}

- {use: route_options, when: {$where: [route]}}
- use: document
