# What becomes of each input that a flight may leave out. The rules named are those of assumptions.yaml.

- defaults: optional inputs
  title: {it: Dati facoltativi del volo, en: Optional inputs of the flight, pt: Dados opcionais do voo}
  source: §2.2.2
  tried:
    aircraft.wing: {at: "rotary, where the mission is a rotorcraft's", rules: [fixed-wing]}
    operation.crowds: {at: "yes", rules: [crowds]}
    # From jet_speed, or kerosene_jet_speed.
    aircraft.comparable_to: {at: fighter, rules: [like-a-fighter]}
    # If it is left out, or is under least_glide_ratio.
    aircraft.glide_ratio: {at: unstated_glide_ratio, rules: [steep-impact, no-uncontrolled-glide]}
    # From steep_angle.
    aircraft.impact_angle: {at: unstated_glide_ratio, rules: [steep-impact]}
    aircraft.speed: {at: unstated_impact_speed, rules: [operating-speed, faster-route, stated-speed]}
    aircraft.impact_speed: {at: aircraft.speed, rules: [slow-impact, faster-route, stated-speed]}
    aircraft.vne: {at: aircraft.speed, rules: [slow-impact, faster-route, stated-speed]}
    aircraft.fuel: {at: lightest_fuel, rules: [fuel]}
    configurations.protection: {at: "1", rules: [protection]}
    configurations.impact_speed: {at: aircraft.speed, rules: [slow-glide]}
    configurations.glide_ratio: {at: "0", rules: [site-reach, diluted-dive, spread-descent]}
    configurations.sites.density: {at: population.file, rules: [site-density, coarse-sites]}
    route.return_height: {at: any other height, rules: [return-height]}
    population.outside: {at: unmapped_land_density, rules: [unmapped-land]}
  untried:
    label:
      [aircraft.designation, aircraft.manufacturer, aircraft.serial, aircraft.registration, aircraft.permit,
       configurations.name, configurations.sites.name]
    worst: [configurations.lethal_area, configurations.justification, configurations.sites, configurations.sites.source]
    needed: [route]
    method: [operation.objective, crash_zone]
