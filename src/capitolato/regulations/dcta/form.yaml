- title: Fixed-wing aircraft
  open: yes
  fields:
    - key: aircraft.wingspan
      label: Wingspan
      example: 10.5 m
      help: "From wing tip to wing tip. It sets the width of the lethal surface, in a dive and in a glide."
      source: §5.3.1, §5.4.1
    - key: aircraft.mass
      label: Maximum mass
      example: 450 kg
      help: "The maximum take-off mass. It sets the energy of the impact and the length of the slide on the ground."
      source: §3.2.2, Annex 3.5, Table 2
    - key: aircraft.glide_ratio
      label: "Glide ratio, L/D"
      example: 15
      help: >-
        The best distance flown for each metre of height lost. A higher ratio enlarges both a glide's lethal surface and
        the crash zone.
      source: Annex 3.5, Annex 5.2
    - key: aircraft.impact_angle
      label: Or the impact angle
      example: 4 deg
      help: >-
        The angle between a glide and the ground. Give it only if the glide ratio is unknown, which is then worked out
        from it.
      source: Annex 3.5, Annex 5.2
    - key: aircraft.impact_speed
      label: Impact speed
      example: 70 kt
      help: "The speed at which it strikes the ground. It sets the energy of the impact and the length of the slide."
      source: §3.2.2, Annex 3.5, Table 2
    - key: aircraft.vne
      label: Or Vne
      example: 95 kt
      help: "The never-exceed speed. It stands for the impact speed where that is not known."
      source: Annex 3.5
    - key: aircraft.speed
      label: Operating speed
      example: 70 kt
      help: >-
        Sets the radius of the turn, which shapes the crash zone. It is also the speed along a route that gives none.
      source: §6.2.6, Annex 5.2
    - key: aircraft.comparable_to
      label: Comparable to
      options: {general_aviation: General aviation, fighter: A fighter}
      help: >-
        Picks the slide after a glide: computed from mass, speed and angle for general aviation, or 348 m for a fighter.
        Left blank, it is general aviation, which can make the verdict of a fast aircraft conditional.
      source: §5.4.3, §5.4.4
    - key: aircraft.fuel.type
      label: Fuel
      options: {gasoline: Gasoline, kerosene: Kerosene, diesel: Diesel, none: No fuel}
      help: >-
        Sets the heat of the fire after a crash. If there is no fuel, say so: a blank can make the verdict conditional.
      source: §5.5.2, Annex 3.6
    - key: aircraft.fuel.volume
      label: Tank volume
      example: 150 l
      help: >-
        The whole capacity of the tanks, taken as spilt and burning. The fire's lethal surface counts where it is larger
        than the impact's.
      source: §5.2.1, §5.5.1
    - key: aircraft.wing
      label: Wing
      options: {fixed: Fixed, rotary: Rotary}
      help: >-
        The instruction covers fixed wings only, which is assumed if you leave this blank. A rotorcraft is refused, and
        must be referred to DCTA.
      source: §1.1.1, §10

- title: Crash configurations
  open: yes
  fields:
    - key: configurations
      label: Configuration
      help: "One for each way that the aircraft can crash, the uncontrolled glide included. Their risks add up."
      source: §3.2.1, §3.2.7
      fields:
        - key: name
          label: Name
          help: "What the report will call this way of crashing. Left blank, it goes by its number."
          source: §2.2.5
        - key: impact
          label: Impact
          options: {glide: Glide, dive: Dive, parachute: Parachute}
          help: >-
            How the aircraft meets the ground, which picks the formula for the lethal surface. A parachute has no
            formula, and needs a justified surface.
          source: §3.2.8, §5.2.4
        - key: probability
          label: Probability per hour
          example: 1e-4
          help: >-
            The probability of this kind of crash per flight hour, from a safety analysis or a justified service
            history. The risk grows in proportion to it.
          source: §3.2.3, §4.1
        - key: justification
          label: Source and justification
          type: prose
          help: >-
            The safety analysis or service history that the probability comes from, and the grounds for a stated surface
            or a protection factor below 1. Without it the probability is for review, and those two earn no credit.
          source: §4.1, §3.2.5, §3.2.8, §5.2.5
        - title: A justified surface and sites
          fields:
            - key: lethal_area
              label: Lethal surface
              example: 120 m2
              help: >-
                The impact's lethal surface from your own analysis, in place of the formula. It needs a justification,
                and a larger fire still prevails.
              source: §3.2.8, §5.2.5
            - key: protection
              label: Protection factor
              example: 1
              help: >-
                From 0 to 1, it multiplies the risk to allow for people under shelter. Left blank it is 1, no
                protection; less needs a justification.
              source: §3.2.5
            - key: impact_speed
              label: Its own impact speed
              help: >-
                The speed at the ground in this kind of crash, where it is not the aircraft's. It sets the energy of the
                impact and, in a glide, the slide.
              source: §3.2.2, §5.4.2
            - key: glide_ratio
              label: "Its own glide ratio (0 if it cannot be steered)"
              help: >-
                How far it can travel in this kind of crash for each metre of height, which sets its crash zone and the
                sites in reach. Left blank it is the aircraft's; leave it so for a glide with no sites.
              source: §6.3.1, Annex 5.1
            - key: sites
              label: Controlled-crash site
              help: >-
                A disc of ground set aside for a controlled crash. The nearest one in reach is used; with none in reach,
                the crash counts as uncontrolled.
              source: §6.3.1, §6.3.3
              fields:
                - key: name
                  label: Name
                  help: "What the report will call the site."
                  source: §6.3.3
                - key: radius
                  label: Radius
                  example: 300 m
                  help: >-
                    The radius of the disc, which must hold the whole lethal surface. The mean density inside it is the
                    one that counts.
                  source: §6.3.2, §6.3.3
                - key: lat
                  label: Latitude
                  example: -23.11
                  help: "The latitude of the disc's centre, in degrees on WGS 84. South is negative."
                  source: §6.3.3
                - key: lon
                  label: Longitude
                  example: -45.47
                  help: "The longitude of the disc's centre, in degrees on WGS 84. West is negative."
                  source: §6.3.3
                - key: density
                  label: "Density [per km²]"
                  help: "People per km² on the site, if you know it. With a source, it stands in place of the map's."
                  source: §6.3.1, Annex 4.1
                - key: source
                  label: Source of the density
                  type: prose
                  help: "The survey or record that gives the site's density, with its date. The report prints it."
                  source: §6.3.1, Annex 4.1

- title: Operation
  open: yes
  fields:
    - key: $ground
      label: Population
      options: {map: From a map, uniform: A uniform density}
      detect: {uniform: population.uniform}
      help: >-
        A census map gives the density in the crash zone all along the route. A uniform density needs no route, unless
        there are controlled-crash sites.
      source: §7.1.2, Annex 4.2
    - key: population.uniform
      label: "Density [per km²]"
      example: 12
      when: {$ground: [uniform]}
      help: >-
        People per km² on all the ground where the aircraft could crash, in place of a map. The risk grows in proportion
        to it.
      source: Annex 4.2
    - key: population.source
      label: Source of the density
      when: {$ground: [uniform]}
      help: "Where the uniform density comes from, and for which year. The report prints it."
      source: §7.1.2
    - key: operation.crowds
      label: Crowds
      type: flag
      help: >-
        Whether the crash zone ever holds a gathering, such as a parade, a concert or a match. Yes refers the flight to
        the authority, whatever its risk.
      source: §7.1.1
    - key: operation.objective
      label: The authority's objective
      example: 1e-5
      help: >-
        Fatalities per flight hour, if the authority has set a figure for this mission; a flight above it is referred.
        Left blank, it is the upper limit of low risk.
      source: §7.3.1, §8.4
    - key: crash_zone
      label: Crash zone
      options: {ellipses: Two half-ellipses, disc: The enclosing disc}
      help: >-
        The shape of the ground that an uncontrolled crash could reach: the half-ellipses unless you choose otherwise.
        The disc is larger, but it can dilute the mean density.
      source: §6.2.2, Annex 5.2, eq. 27

- use: route
- {use: map, when: {$ground: [map]}}
- use: route_options
- use: document
- use: identity
