# Each optional input of an operation: the value at which it is tried, or why it has none.

- defaults: optional inputs
  title: {it: Dati facoltativi dell'operazione, en: Optional inputs of the operation}
  source: §S.4.1.3
  tried:
    aircraft.glide_ratio: {at: unstated_glide_ratio, rules: [glide]}
    aircraft.stall_speed: {at: operation.speed, rules: [slow-wing]}
    operation.assemblies: {at: unstated_assembly, rules: [assemblies]}
    operation.over_assemblies:
      at: "yes"
      rules: [over-assemblies, distant-assemblies, density-of-an-assembly, assembly-in-buffer]
    operation.adjacent_shelter: {at: "no", rules: [presumed-shelter, adjacent-shelter]}
    operation.air_risk: {at: airspace, rules: [air-mitigation, air-height, lower-airspace]}
    operation.sight: {at: bvlos, rules: [out-of-sight]}
    operation.pilot: {at: route, rules: [pilot-position]}
    airspace.airport: {at: b_c_d, rules: [unstated-airport]}
    airspace.mode_s_or_tmz: {at: "yes", rules: [unstated-mode-s-or-tmz]}
    airspace.controlled: {at: "yes", rules: [unstated-controlled]}
    airspace.urban: {at: "yes", rules: [unstated-urban, urban-airspace]}
    termination: {at: glide, rules: [glide, short-buffer, parachute-drift]}
    volumes.altimetry: {at: gnss, rules: [altimetry]}
    volumes.parachute_time: {at: unstated_parachute_time, rules: [unsized-drift]}
    volumes.descent_rate: {at: unstated_descent_rate, rules: [unsized-drift]}
    volumes.wind: {at: unstated_wind, rules: [unsized-drift]}
    route.return_height: {at: operation.height, rules: [return-height]}
    population.outside: {at: unmapped_land_density, rules: [unmapped-land]}
  untried:
    label: [aircraft.designation, mission]
    worst:
      [airspace.atypical, controlled_ground, mitigations.m1a, mitigations.m1a.justification, mitigations.m1b,
       mitigations.m1b.justification, mitigations.m1c, mitigations.m1c.justification, mitigations.m2,
       mitigations.m2.justification]
    needed: [volumes.justification]
    either: [airspace, area, route, width]
    # Annex A.5.2.3 gives each its standard value. A kinder one that is stated is the condition `replaced-values`.
    method:
      [volumes.manoeuvre, volumes.gnss_error, volumes.position_error, volumes.map_error, volumes.reaction_time,
       volumes.altitude_error, volumes.pitch, volumes.roll, volumes.extra_distance, volumes.extra_height]
