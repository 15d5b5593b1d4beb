# Every optional input of a mission: the unfavourable value at which it is tried, or why it has none.

- defaults: optional inputs
  title: {it: Dati facoltativi della missione, en: Optional inputs of a mission}
  source: §5
  tried:
    operation.purpose: {at: non_critical, rules: [critical-operation]}
    operation.crowds: {at: "yes", rules: [no-crowds]}
    operation.congested: {at: "yes", rules: [not-congested, city-unstated, dense-not-congested]}
    operation.type_certification: {at: "yes", rules: [no-type-certificate]}
    operation.max_density: {at: 0, rules: [within-dmax]}
    operation.sight: {at: bvlos, rules: [in-sight, urban-beyond-sight]}
    operation.segregated_take_off: {at: take_off_share, rules: [take-off-area, take-off-not-segregated]}
    aircraft.casualty_area: {at: worst_casualty_area, rules: [area-credit]}
    aircraft.impact_angle:
      at: buffer.failures.glide_ratio
      rules: [glide-not-assessed, glide-unstated, gliding-part, steep-angle-credit, glide-beyond-buffer, ground-within-glide]
    aircraft.fuel: {at: litres_per_kilogram, rules: [fuel-unstated]}
    aircraft.explosion_probability: {at: 1, rules: [explosion-credit]}
    aircraft.debris_factor: {at: worst_debris_factor, rules: [debris-unstated]}
    # Without it, the probability is for missions like this one, as §6 requires.
    crash_probability.mission_time: {at: duration, rules: [scaled-down-credit]}
    zones.casualty_area: {at: aircraft.size, rules: [area-credit]}
    zones.buffer_density: {at: worst_density, rules: [buffer-density-unstated]}
    phases: {at: duration, rules: [phase-shares-credit]}
    phases.casualty_area: {at: aircraft.size, rules: [area-credit]}
    phases.impact_angle: {at: buffer.failures.glide_ratio, rules: [phase-angle-credit, steep-angle-credit]}
    phases.fuel: {at: aircraft.fuel, rules: [phase-fuel-credit]}
    phases.zones.casualty_area: {at: aircraft.size, rules: [area-credit]}
    phases.zones.buffer_density: {at: worst_density, rules: [buffer-density-unstated]}
    route.return_height: {at: above the last waypoint, rules: [return-height, way-back]}
    population.outside: {at: worst_density, rules: [unmapped-land]}
    buffer: {at: worst_density, rules: [buffer-unstated, people-within-reach]}
    buffer.area: {at: its densest ground, rules: [keep-to-route, route-leaves-area]}
    buffer.ground_elevation: {at: worst_ground_elevation, rules: [buffer-defaults]}
    buffer.failures.climb_angle: {at: worst_climb_angle, rules: [buffer-defaults]}
    buffer.failures.climb_angle_sd: {at: worst_climb_angle_sd, rules: [buffer-defaults]}
    buffer.failures.heading_sd: {at: worst_heading_sd, rules: [buffer-defaults]}
    buffer.failures.position_sd: {at: worst_position_sd, rules: [buffer-defaults]}
    buffer.failures.parts.ejection_speed: {at: worst_ejection_speed, rules: [buffer-defaults]}
  untried:
    label:
      [aircraft.designation, aircraft.manufacturer, aircraft.serial, aircraft.registration, aircraft.permit,
       aircraft.justification, crash_probability.justification, zones.name, zones.source, phases.name,
       phases.justification, phases.zones.name, phases.zones.source, mitigations, mitigations.kind]
    # With no mass, no article is supported and more fuel is tried.
    worst: [operation.mass, crash_probability]
    needed: [duration, phases.duration]
    either:
      [aircraft.size, zones, route, population,
       crash_probability.value, crash_probability.crashes, crash_probability.missions,
       crash_probability.failure_rate, crash_probability.technical_share,
       zones.density, zones.cells, zones.time, zones.min_time, zones.max_time,
       phases.zones.density, phases.zones.cells, phases.zones.time, phases.zones.min_time, phases.zones.max_time,
       buffer.failures.parts, buffer.failures.glide_ratio, buffer.failures.glide_speed, buffer.failures.mass,
       buffer.failures.drag_area, buffer.failures.drag_coefficient,
       buffer.failures.parts.glide_ratio, buffer.failures.parts.glide_speed, buffer.failures.parts.mass,
       buffer.failures.parts.drag_area, buffer.failures.parts.drag_coefficient]
    # The probable region is widened to cover the error of sampling, whatever the samples and the seed.
    method: [edition, zones.maximise, phases.zones.maximise, buffer.samples, buffer.seed]
