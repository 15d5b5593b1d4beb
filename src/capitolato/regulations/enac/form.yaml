- title: Aircraft
  open: yes
  fields:
    - key: $area
      label: Casualty area
      options: {computed: Computed from the size, agreed: Agreed with the authority}
      detect: {agreed: aircraft.casualty_area}
    - {key: aircraft.casualty_area, label: Agreed area, example: 333.75 m2, instead_of: aircraft.size, when: {$area: [agreed]}}
    - {key: aircraft.size, label: Largest dimension, example: 4 m, when: &computed {$area: [computed]}}
    - {key: aircraft.fuel, label: Tank volume, example: 50 l, when: *computed}
    - {key: aircraft.impact_angle, label: Impact angle, example: 45 deg, when: *computed}
    - {key: aircraft.explosion_probability, label: Explosion probability, example: 1, when: *computed}
    - {key: aircraft.debris_factor, label: "Debris factor, kd", example: 5, when: *computed}

- title: Crash probability
  open: yes
  fields:
    - key: $crash
      label: Basis
      options:
        unknown: Unknown (taken as 1)
        stated: A value for one mission
        record: The missions flown
        rate: A failure rate
      detect: {rate: crash_probability.failure_rate, record: crash_probability.missions, stated: crash_probability}
    - {key: crash_probability.value, label: Probability, example: 0.1, bare: yes, when: {$crash: [stated]}}
    - {key: crash_probability.crashes, label: Crashes, example: 1, when: {$crash: [record]}}
    - {key: crash_probability.missions, label: Missions, example: 10, when: {$crash: [record]}}
    - {key: crash_probability.mission_time, label: The mission length it is for, example: 15 min, when: {$crash: [stated, record]}}
    - {key: crash_probability.failure_rate, label: Failures per flight hour, example: 1e-3, when: {$crash: [rate]}}
    - {key: crash_probability.technical_share, label: Technical share, example: 0.4, when: {$crash: [rate]}}

- title: The ground overflown
  open: yes
  fields:
    - key: $ground
      label: Described by
      options: {zones: Zones, phases: Phases and zones, route: A route and a map}
      detect: {phases: phases, route: route}
    - {key: duration, label: The mission's length, example: 60 min, when: {$ground: [zones, phases]}}
    - key: zones
      label: Zone
      when: {$ground: [zones]}
      fields: &zone
        - &name {key: name, label: Name}
        - {key: density, label: "Density [per km²]", example: 5}
        - {key: time, label: Time, example: 24 min}
        - {key: buffer_density, label: The buffer's density}
        - title: "Time to be planned, and more"
          fields:
            - {key: min_time, label: Least time, example: 10 min}
            - {key: max_time, label: Most time}
            - {key: maximise, label: To be maximised, type: flag}
            - &area {key: casualty_area, label: Its own casualty area}
            - {key: cells, label: Grid of densities, type: file, hint: "CSV, xlsx"}
    - key: phases
      label: Phase
      instead_of: zones
      when: {$ground: [phases]}
      fields:
        - *name
        - {key: share, label: Share of the probability, example: 0.4}
        - {key: duration, label: Duration}
        - *area
        - {key: impact_angle, label: Impact angle}
        - {key: fuel, label: Fuel}
        - {key: zones, label: Zone, fields: *zone}

- {use: route, when: &routed {$ground: [route]}}
- {use: map, when: *routed}
- {use: route_options, when: *routed}

- title: Operation
  open: yes
  fields:
    - {key: operation.mass, label: Operating mass, example: 150 kg}
    - key: operation.purpose
      label: Purpose
      options:
        experimental: Experimental
        non_critical: Non-critical operations
        critical: Critical operations
        design_certificate: Design certificate
        permit_to_fly: Permit to fly
    - {key: operation.crowds, label: Crowds, type: flag}
    - {key: operation.congested, label: Congested areas, type: flag}
    - {key: operation.type_certification, label: For a type certificate, type: flag}
    - {key: operation.max_density, label: "Dmax [per km²]"}
    - {key: edition, label: Edition (2 unless stated), options: {2: "2 (2020)", 1: "1 (2017)"}}

- title: Buffer
  fields:
    - {key: buffer.wind, label: Strongest wind, example: 8 m/s}
    - {key: buffer.wind_sd, label: σ of the wind, example: 2 m/s}
    - {key: buffer.ground_elevation, label: Ground elevation, example: 0 m}
    - {key: buffer.area, label: Area of operations, type: file, hint: GeoJSON}
    - key: buffer.failures
      label: Failure
      fields:
        - {key: name, label: Name, wide: yes}
        - {key: height, label: Height, example: 120 m}
        - {key: height_sd, label: σ of the height, example: 10 m}
        - {key: speed, label: Speed, example: 33 m/s}
        - {key: speed_sd, label: σ of the speed, example: 2 m/s}
        - &ratio {key: glide_ratio, label: "Glide: ratio", example: 12}
        - &glide {key: glide_speed, label: "Glide: speed", example: 28 m/s}
        - &mass {key: mass, label: "Ballistic: mass", example: 150 kg}
        - &drag {key: drag_area, label: "Ballistic: area", example: 0.9 m2}
        - &cd {key: drag_coefficient, label: "Ballistic: Cd", example: 0.8}
        - {key: climb_angle, label: Climb angle, example: 0 deg}
        - {key: climb_angle_sd, label: σ of the angle, example: 10 deg}
        - {key: heading_sd, label: σ of the heading, example: 5 deg}
        - {key: position_sd, label: σ of the position, example: 10 m}
        - key: parts
          label: Part
          fields: [*name, {key: ejection_speed, label: Ejection speed}, *ratio, *glide, *mass, *drag, *cd]

- use: document
