- title: Aircraft
  open: yes
  fields:
    - key: $area
      label: Casualty area
      options: {computed: Computed from the size, agreed: Agreed with the authority}
      detect: {agreed: aircraft.casualty_area}
      help: >-
        The ground on which a crash would seriously injure or kill anyone; the risk grows in proportion to it. Have it
        computed, or give one agreed with the authority.
      source: §7
    - key: aircraft.casualty_area
      label: Agreed area
      example: 333.75 m2
      instead_of: aircraft.size
      when: {$area: [agreed]}
      help: >-
        Replaces the formula. If the mission passes only thanks to it, the verdict is conditional on the authority's
        agreement.
      source: §7
    - key: aircraft.size
      label: Largest dimension
      example: 4 m
      when: &computed {$area: [computed]}
      help: "The span, length or rotor diameter, whichever is greatest. The casualty area grows with it."
      source: §7
    - key: aircraft.fuel
      label: Tank volume
      example: 50 l
      when: *computed
      help: >-
        The whole volume of the tanks, however full they are; write 0 l if there is no fuel. It adds an explosion to the
        casualty area.
      source: §7, Appendix 1 §8
    - key: aircraft.impact_angle
      label: Impact angle
      example: 45 deg
      when: *computed
      help: >-
        The angle between the path and the ground at impact; 45° if left blank. If the aircraft can glide, give the
        glide's angle, which makes the casualty area larger.
      source: §7, Appendix 1 §8
    - key: aircraft.explosion_probability
      label: Explosion probability
      example: 1
      when: *computed
      help: >-
        The chance, from 0 to 1, that the tanks explode on impact; 1 if left blank. A lower value shrinks the casualty
        area, and must be agreed with the authority.
      source: §7, Appendix 1 §7.2
    - key: aircraft.debris_factor
      label: "Debris factor, kd"
      example: 5
      when: *computed
      help: >-
        The diameter of the field of debris, in multiples of the largest dimension. Left blank it is 1, which adds
        nothing, and the verdict is conditional if the 5 of the guidelines' helicopter would fail it.
      source: Appendix 1 §8, Appendix A
    - key: aircraft.justification
      label: Justification
      type: prose
      help: "The grounds for an agreed area, or for the angle and the factors above. The dossier prints them."
      source: §7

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
      help: >-
        What you know of the chance of an uncontrolled crash in one mission; the risk grows in proportion to it. With
        nothing known, every mission is taken to end in a crash.
      source: §6
    - key: crash_probability.value
      label: Probability
      example: 0.1
      bare: yes
      when: {$crash: [stated]}
      help: >-
        The chance of an uncontrolled crash from any cause, technical or not, in one mission rather than one hour. The
        authority will want its evidence.
      source: §6
    - key: crash_probability.crashes
      label: Crashes
      example: 1
      when: {$crash: [record]}
      help: >-
        How many of the missions flown ended in an uncontrolled crash. The probability is taken as (crashes + 1) ÷
        (missions + 2).
      source: §6
    - key: crash_probability.missions
      label: Missions
      example: 10
      when: {$crash: [record]}
      help: >-
        Missions flown by this aircraft, or a similar one, in comparable conditions, those that crashed included. With
        none, the probability is 1.
      source: §6
    - key: crash_probability.mission_time
      label: The mission length it is for
      example: 15 min
      when: {$crash: [stated, record]}
      help: >-
        The mean length of the missions that the probability or the record comes from. The probability is then scaled to
        this mission's length.
      source: Appendix 1 §9.3
    - key: crash_probability.failure_rate
      label: Failures per flight hour
      example: 1e-3
      when: {$crash: [rate]}
      help: >-
        The rate of technical failures that end in an uncontrolled crash. It is multiplied by the mission's length.
      source: §6, Appendix 1 §9.1
    - key: crash_probability.technical_share
      label: Technical share
      example: 0.4
      when: {$crash: [rate]}
      help: >-
        The share of all crashes that have a technical cause, up to 1. The failure rate is divided by it, to allow for
        operational causes.
      source: §6
    - key: crash_probability.justification
      label: Justification
      type: prose
      when: {$crash: [stated, record, rate]}
      help: >-
        Where the figures come from: the flight log, the analysis or the report. The dossier prints it; without it, the
        probability is marked for review.
      source: §6

- title: The ground overflown
  open: yes
  fields:
    - key: $ground
      label: Described by
      options: {zones: Zones, phases: Phases and zones, route: A route and a map}
      detect: {phases: phases, route: route}
      help: >-
        List the zones yourself, by phase of flight if a crash is likelier in some, or have their densities and times
        read from a route and a map.
      source: §8, §9
    - key: $population
      label: Population
      when: &routed {$ground: [route]}
      options: {map: From a map, uniform: A uniform density}
      detect: {uniform: population.uniform}
      help: "Read the density under the route from a map, or state one that holds everywhere."
      source: §8
    - key: population.uniform
      label: "Density [per km²]"
      example: 12
      when: {$ground: [route], $population: [uniform]}
      help: >-
        People per km² on all the ground under the route and around it, in place of a map. The risk grows in proportion
        to it.
      source: §8
    - key: duration
      label: The mission's length
      example: 60 min
      when: {$ground: [zones, phases]}
      help: "The whole flight time. Give it where the zones' times do not fix it, as when they are to be planned."
      source: §9
    - key: zones
      label: Zone
      when: {$ground: [zones]}
      help: >-
        A part of the area of operations with an even population density. Each adds to the risk by its density and its
        share of the time.
      source: §5 (A1), §9
      fields: &zone
        - key: name
          label: Name
          help: "What the dossier and its operating limits will call the zone."
          source: §5 (A1)
        - key: density
          label: "Density [per km²]"
          example: 5
          help: >-
            People per km², from data that the authority recognises; 0 where there is nobody. The zone's risk grows in
            proportion to it.
          source: §8
        - key: source
          label: Source of the density
          help: "The data set and its year. The dossier prints it, for the authority to judge the data."
          source: §8
        - key: time
          label: Time
          example: 24 min
          help: >-
            How long the aircraft is over this zone, which sets the zone's share of the crash probability. Leave it
            blank for a lone zone, or for a time to be planned.
          source: §9
        - key: buffer_density
          label: The buffer's density
          help: >-
            People per km² on the ground around the zone where the aircraft could fall. If it is the higher, the zone is
            assessed at it.
          source: §5 (A2)
        - title: "Time to be planned, and more"
          fields:
            - key: min_time
              label: Least time
              example: 10 min
              help: >-
                The shortest time that the mission needs over this zone. Give it in place of a fixed time, and a plan
                that meets the objective is sought.
              source: §9, Appendix 1 §9.2
            - key: max_time
              label: Most time
              help: "The longest time that the plan may spend over this zone. Give it in place of a fixed time."
              source: §9, Appendix 1 §9.2
            - key: maximise
              label: To be maximised
              type: flag
              help: >-
                Yes plans the longest time over this zone that meets the objective. With no zone chosen, that is done
                for all the populated zones whose time is free.
              source: §9, Appendix 1 §9.2
            - &area
              key: casualty_area
              label: Its own casualty area
              help: "An area agreed with the authority for this part of the flight alone, in place of the aircraft's."
              source: §5 (A4), §7
            - key: cells
              label: Grid of densities
              type: file
              hint: "CSV, xlsx"
              help: >-
                A table that holds only the densities of the zone's equal cells, to test that it is uniform. If it is
                not, the zone is assessed at its densest part.
              source: §8, Appendix 1 §7.4
    - key: phases
      label: Phase
      instead_of: zones
      when: {$ground: [phases]}
      help: >-
        A part of the flight, such as take-off, cruise or landing, with its own zones and its own share of the crash
        probability.
      source: §5 (A3), Appendix 1 §9.2
      fields:
        - key: name
          label: Name
          help: "What the dossier will call the phase. Left blank, it goes by its number."
          source: Appendix 1 §9.2
        - key: share
          label: Share of the probability
          example: 0.4
          help: >-
            The part of the mission's crash probability that falls in this phase; the shares must add up to 1. The
            authority must accept how they are divided.
          source: §5 (A3), Appendix 1 §9.2
        - key: justification
          label: Justification
          type: prose
          help: "The grounds for this phase's share of the probability. The dossier prints them."
          source: §5 (A3), Appendix 1 §9.2
        - key: duration
          label: Duration
          help: >-
            How long the phase lasts. Give it where its zones' times do not fix it, as when they are to be planned.
          source: Appendix 1 §9.2
        - *area
        - key: impact_angle
          label: Impact angle
          help: >-
            The angle of impact in this phase, where it is not the aircraft's. The phase's casualty area is computed
            with it.
          source: §5 (A4), §7
        - key: fuel
          label: Fuel
          help: >-
            The volume of the tanks in this phase, where it is not the aircraft's. A smaller one shrinks the casualty
            area, and is for the authority to accept.
          source: §5 (A4), §7
        - key: zones
          label: Zone
          help: >-
            Ground of even density that is overflown in this phase. The phase's share of the probability is divided
            among its zones by their times.
          source: §5 (A1), Appendix 1 §9.2
          fields: *zone

- {use: route, when: *routed}
- {use: map, when: {$ground: [route], $population: [map]}}
- {use: route_options, when: *routed}

- title: Operation
  open: yes
  fields:
    - key: operation.mass
      label: Operating mass
      example: 150 kg
      help: >-
        The operating mass at take-off. The articles that the dossier answers differ below 25 kg and from 25 kg up.
      source: §3, Table 1
    - key: operation.purpose
      label: Purpose
      options:
        experimental: Experimental
        non_critical: Non-critical operations
        critical: Critical operations
        design_certificate: Design certificate
        permit_to_fly: Permit to fly
      help: >-
        What the assessment is for. With the mass, it picks the articles of ENAC's regulation that the dossier answers.
      source: §3, Table 1
    - key: operation.sight
      label: Line of sight
      options: {vlos: In the pilot's sight (VLOS), observers: In the sight of observers, bvlos: Beyond sight (BVLOS)}
      help: >-
        Who keeps the aircraft in sight. A non-critical operation, and any in an urban area, must be in the pilot's sight.
      source: §3.1, Table 3, Table 4
    - key: operation.segregated_take_off
      label: Segregated take-off and landing
      type: flag
      help: >-
        Whether the aircraft takes off and lands in segregated areas, with nobody there but the crew. Sharing the crash
        probability by time presumes so.
      source: §9
    - key: operation.crowds
      label: Crowds
      type: flag
      help: >-
        Whether the area or its buffer holds a gathering of people. Yes puts the mission outside the method, so it does
        not pass.
      source: §3.1, Table 3
    - key: operation.congested
      label: Congested areas
      type: flag
      help: >-
        Whether the area or its buffer holds a congested or built-up area. Yes puts the mission outside the method, but
        for a critical operation over empty ground under edition 2.
      source: §3.1, Table 3, Table 4
    - key: operation.type_certification
      label: For a type certificate
      type: flag
      help: >-
        Whether the analysis is for a type certificate, even a restricted one. The method is not meant for that, so with
        Yes the mission does not pass.
      source: Appendix 1 §3
    - key: operation.max_density
      label: "Dmax [per km²]"
      help: >-
        The highest density at which the authority allows this method; the guidelines give no figure. A denser zone puts
        the mission outside the method.
      source: Appendix 1 §7.2, §7.3
    - key: edition
      label: Edition (2 unless stated)
      options: {2: "2 (2020)", 1: "1 (2017)"}
      help: >-
        The edition of the guidelines that the application follows. It picks the articles that the dossier answers; the
        risk is computed in the same way.
      source: §3

- title: Buffer
  fields:
    - key: buffer.wind
      label: Strongest wind
      example: 8 m/s
      help: >-
        The strongest mean wind that you will fly in, at any height. It is taken to blow out of the area, so it widens
        the buffer, and it becomes an operating limit.
      source: Appendix B step 3
    - key: buffer.wind_sd
      label: σ of the wind
      example: 2 m/s
      help: >-
        The standard deviation of the wind about its mean, on each horizontal axis. A larger one widens the buffer.
      source: Appendix B step 3, step 4
    - key: buffer.ground_elevation
      label: Ground elevation
      example: 0 m
      help: >-
        The height of the ground above sea level; 0 m if left blank. It sets the density of the air in the simulated
        falls.
      source: Appendix B step 3
    - key: buffer.area
      label: Area of operations
      type: file
      hint: GeoJSON
      help: >-
        The polygons of the area of operations, without the buffer. They are needed to draw the buffer's outline, and do
        not change its width.
      source: Appendix B step 8
    - key: buffer.samples
      label: Falls to simulate
      example: 20000
      help: >-
        How many falls are simulated for each failure and each part: at least 2000, and 20000 if left blank. More give a
        steadier width, and take longer.
      source: Appendix B step 4
    - key: buffer.seed
      label: Seed of the simulation
      example: 1
      help: >-
        A whole number that starts the random draws; 1 if left blank. The same number always gives the same buffer.
      source: Appendix B step 4
    - key: buffer.failures
      label: Failure
      help: >-
        List every single failure that ends in an uncontrolled fall, at its worst point of the flight. The one that
        reaches farthest sets the buffer's width.
      source: Appendix B step 2, step 8
      fields:
        - key: name
          label: Name
          wide: yes
          help: "What fails, such as the engine or a wing. Each failure needs a different name."
          source: Appendix B step 2
        - key: height
          label: Height
          example: 120 m
          help: >-
            The height at the failure, above the lowest ground that the aircraft could reach. A greater one widens the
            buffer; a route that flies higher raises it.
          source: Appendix B step 1, step 3
        - key: height_sd
          label: σ of the height
          example: 10 m
          help: "The standard deviation of the true height about the one given. A larger one widens the buffer."
          source: Appendix B step 3, step 4
        - key: speed
          label: Speed
          example: 33 m/s
          help: >-
            The true airspeed at the failure, taken as flying straight out of the area. A route that flies faster raises
            it.
          source: Appendix B step 1, step 3
        - key: speed_sd
          label: σ of the speed
          example: 2 m/s
          help: "The standard deviation of the true speed about the one given. A larger one widens the buffer."
          source: Appendix B step 3, step 4
        - &ratio
          key: glide_ratio
          label: "Glide: ratio"
          example: 12
          help: >-
            If it glides: the best distance flown for each metre of height lost. Fill in either the glide's fields or
            the ballistic ones.
          source: Appendix B step 3
        - &glide
          key: glide_speed
          label: "Glide: speed"
          example: 28 m/s
          help: "If it glides: the airspeed of the best glide. Any speed above it is first turned into height."
          source: Appendix B step 3
        - &mass
          key: mass
          label: "Ballistic: mass"
          example: 150 kg
          help: >-
            If it falls without lift: the mass of what falls. For the same drag, a heavier body is thrown farther and
            drifts less in the wind.
          source: Appendix B step 3
        - &drag
          key: drag_area
          label: "Ballistic: area"
          example: 0.9 m2
          help: "If it falls without lift: the area to which the drag coefficient refers."
          source: Appendix B step 3
        - &cd
          key: drag_coefficient
          label: "Ballistic: Cd"
          example: 0.8
          help: >-
            If it falls without lift: its drag coefficient. More drag shortens the throw and lengthens the drift in the
            wind.
          source: Appendix B step 3
        - key: climb_angle
          label: Climb angle
          example: 0 deg
          help: "The slope of the path at the failure, below zero in a descent. Left blank, the flight is level."
          source: Appendix B step 3
        - key: climb_angle_sd
          label: σ of the angle
          example: 10 deg
          help: "The standard deviation of the climb angle; 0 if left blank. It scatters the simulated impacts."
          source: Appendix B step 3, step 4
        - key: heading_sd
          label: σ of the heading
          example: 5 deg
          help: "The standard deviation of the heading; 0 if left blank. It scatters the simulated impacts sideways."
          source: Appendix B step 3, step 4
        - key: position_sd
          label: σ of the position
          example: 10 m
          help: >-
            The standard deviation of the position, on each horizontal axis; 0 if left blank. A larger one widens the
            buffer.
          source: Appendix B step 3, step 4
        - key: parts
          label: Part
          help: >-
            A piece that comes off in flight, whose fall is simulated on its own. The rest of the aircraft falls too
            only if the failure has its own glide or ballistic figures.
          source: Appendix B step 3, step 8
          fields:
            - key: name
              label: Name
              help: "The piece, such as a wing or a blade. Each part of a failure needs a different name."
              source: Appendix B step 3
            - key: ejection_speed
              label: Ejection speed
              help: "How fast the piece is thrown from the aircraft, in any direction; 0 if left blank."
              source: Appendix B step 3
            - *ratio
            - *glide
            - *mass
            - *drag
            - *cd

- title: Mitigations
  fields:
    - key: mitigations
      label: Mitigation
      help: "A measure that you take, which the dossier lists for the authority. It lowers no figure."
      source: §4, Table 7
      fields:
        - key: text
          label: Description
          type: prose
          help: "What is done, and by whom, such as closing a road during the flight."
          source: §4, Table 7
        - key: kind
          label: Kind of mitigation
          options: {standard: Standard mitigation, specific: Specific to the area}
          help: "Standard if left blank. The adequate level calls for mitigations that are specific to the area."
          source: §4, Table 7

- use: document
- use: identity
