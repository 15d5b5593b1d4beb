- title: Aircraft
  open: yes
  fields:
    - key: aircraft.type
      label: Type
      options: {multirotor: Multirotor, helicopter: Helicopter, fixed_wing: Fixed wing}
      help: >-
        Picks the formulas for the volumes: a rotorcraft stops, while a fixed wing turns back and cannot claim a
        ballistic fall.
      source: Annex A.5.2.3, Annex A.5.2.4
    - key: aircraft.size
      label: Maximum dimension
      example: 1.5 m
      help: >-
        The greatest dimension, with propellers and rotors in their least favourable position. With the maximum speed
        and the density, it sets the intrinsic ground risk class.
      source: §S.4.2.3, Annex A.5.2.1
    - key: aircraft.max_speed
      label: Maximum design speed
      example: 20 m/s
      help: >-
        The highest airspeed that can be commanded, as the designer states it, not that of this flight. It bears on the
        intrinsic class and on the width of the adjacent area.
      source: §S.4.2.4, §S.4.8.3
    - key: aircraft.mass
      label: Take-off mass
      example: 9 kg
      help: >-
        With payload and batteries or fuel. The lightest aircraft, about 250 g or less, have easier rules; from 25 kg, a
        claim of sheltering needs evidence.
      source: §S.4.2.3, §S.4.8.3, Annex B.2
    - key: aircraft.glide_ratio
      label: "Glide ratio, L/D"
      when: {aircraft.type: [fixed_wing, helicopter]}
      help: >-
        The distance flown for each metre of height lost with the power off. It is needed where a glide sizes the
        buffer, which grows in proportion to it.
      source: Annex A.5.2.4
    - key: aircraft.stall_speed
      label: Stall speed
      when: {aircraft.type: [fixed_wing]}
      help: "In the clean configuration. The volumes are sized for at least 1.25 times this speed."
      source: Annex A.5.2.1

- title: Operation
  open: yes
  fields:
    - key: operation.speed
      label: Highest speed flown
      example: 10 m/s
      help: "The speed that this operation never exceeds. A higher one enlarges the contingency volume and the buffer."
      source: Annex A.5.2.1
    - key: operation.height
      label: Top of the flight geography
      example: 100 m
      help: "The greatest height above the ground in normal flight. A greater one widens the buffer."
      source: Annex A.5.2.2
    - key: operation.assemblies
      label: People in the largest assembly within 1 km
      example: "0"
      help: >-
        Count outdoor assemblies within 1 km of the operational volume while you fly, and write 0 if there are none. A
        large one can call for more robust containment.
      source: §S.4.8.3
    - key: operation.over_assemblies
      label: Assemblies in the footprint
      type: flag
      help: >-
        Whether an assembly may be under the operational volume or in the buffer. Yes takes the highest band of density,
        and rules out the credit for sheltering.
      source: §S.4.2.3, §S.4.2.4, Annex B.2
    - key: operation.adjacent_shelter
      label: Shelter in the adjacent area
      type: flag
      help: >-
        Whether people in the adjacent area are mostly in buildings that this aircraft would not pierce. It bears on the
        containment only up to 3 m, and is presumed in the 1 m class.
      source: §S.4.8.3, §S.4.8.4
    - key: controlled_ground
      label: Controlled ground area
      type: flag
      help: >-
        Yes only if you keep everyone who is not involved out of the whole footprint, buffer included. The intrinsic
        class is then the lowest for this aircraft, whatever the map says.
      source: §S.4.2.4
    - key: termination
      label: Buffer sized by
      options: {one_to_one: The 1:1 rule, no_glide: "The 1:1 rule, with any glide prevented", ballistic: Ballistic fall, glide: Glide, parachute: Parachute}
      help: >-
        How the aircraft comes down once the flight is ended; the 1:1 rule if left blank. A buffer narrower than that
        rule's is for the authority to accept.
      source: Annex A.5.2.4
    - key: $where
      label: Flight geography
      options: {area: An area, route: A route with a width}
      detect: {route: route}
      help: >-
        Where the aircraft flies in normal operation: an area, or a corridor along a route. The contingency volume and
        the buffer are added around it.
      source: §S.4.2.3, Annex A.5.2.2
    - key: area
      label: Area file
      type: file
      hint: "GeoJSON, KML"
      when: {$where: [area]}
      help: >-
        The polygons of the flight geography alone, without the contingency volume or the buffer. With a uniform density
        it is needed only to draw the areas.
      source: §S.4.2.3, Annex A.5.2.2
    - key: width
      label: Whole width
      example: 200 m
      when: {$where: [route]}
      help: >-
        The corridor's width from edge to edge, half on each side of the route. One under 3 times the aircraft's
        dimension is raised to that.
      source: Annex A.5.2.2
    - key: $ground
      label: Population
      options: {map: From a map, uniform: A uniform density}
      detect: {uniform: population.uniform}
      help: >-
        The highest density in the footprint sets the intrinsic class, and the mean in the adjacent area the
        containment. Read both from a map, or state one density for all.
      source: §S.4.2.3, §S.4.8.3
    - key: population.uniform
      label: "Density [per km²]"
      example: 12
      when: {$ground: [uniform]}
      help: >-
        People per km², in place of a map. It stands for both the densest part of the footprint and the mean of the
        adjacent area, so give the higher.
      source: §S.4.2.3, §S.4.8.3

- {use: route, when: {$where: [route]}}
- {use: map, when: {$ground: [map]}}

- title: Air risk
  open: yes
  fields:
    - key: operation.sight
      label: Line of sight
      options: {vlos: VLOS, observers: BVLOS with airspace observers, bvlos: BVLOS}
      help: >-
        Whether the pilot, or an observer, always sees the aircraft. That lowers the air risk class by one, down to
        ARC-b, and takes the place of the tactical mitigation.
      source: §S.4.5.4, §S.4.6.4, Annex A.5.2.5
    - key: airspace.atypical
      label: Atypical or segregated airspace
      type: flag
      help: >-
        Yes only if no crewed aircraft is expected anywhere in the operational volume. The class is then ARC-a.
      source: §S.4.4.4
    - key: airspace.airport
      label: Airport or heliport environment
      options: {none: No airport or heliport, b_c_d: "In class B, C or D", e_f_g: "In class E, F or G"}
      help: >-
        Whether the operational volume is near an airport or a heliport, and in which class of airspace.
      source: §S.4.4.3
    - key: airspace.mode_s_or_tmz
      label: Mode-S veil or TMZ
      type: flag
      help: >-
        Whether any of the operational volume is where a transponder is mandatory.
      source: §S.4.4.3
    - key: airspace.controlled
      label: Controlled airspace
      type: flag
      help: >-
        Whether any of the operational volume, up to the top of the contingency volume, is in controlled airspace.
      source: §S.4.4.3
    - key: airspace.urban
      label: Over an urban area
      type: flag
      help: >-
        Whether any of the operational volume is over a town. Below 500 ft, that raises the class to ARC-c.
      source: §S.4.4.3
    - key: operation.air_risk
      label: Residual air risk class
      options: {a: ARC-a, b: ARC-b, c: ARC-c, d: ARC-d}
      help: >-
        Leave it blank to take the class from the airspace and the line of sight. A lower class than they give is your
        claim, for the authority to accept.
      source: §S.4.5.3, §S.4.7.3
    - key: operation.pilot.lat
      label: Pilot's latitude
      help: >-
        Where the remote pilot stands, in degrees on WGS 84. The range of sight is checked from there, and the map
        shows it.
      source: Annex A.5.2.5
    - key: operation.pilot.lon
      label: Pilot's longitude
      help: >-
        In degrees on WGS 84. West is negative.
      source: Annex A.5.2.5

- title: Mitigations
  open: yes
  fields:
    - key: mitigations.m1a.robustness
      label: "M1(A) Sheltering"
      options: {low: Low robustness, medium: Medium robustness}
      help: >-
        Claims that most people are in buildings that the aircraft would not pierce. Low takes off one ground risk
        class; medium takes off two, and cannot go with M1(B).
      source: §S.4.3.3, Annex B.2
    - key: mitigations.m1a.justification
      label: Justification of M1(A)
      type: prose
      help: >-
        Why people here are sheltered from this aircraft and, for medium robustness, at what hours you fly. The claim
        needs it, and the authority judges it.
      source: §S.4.3.2, Annex B.2
    - key: mitigations.m1b.robustness
      label: "M1(B) Operational restrictions"
      options: {medium: Medium robustness, high: High robustness}
      help: >-
        Claims that limits of place and time cut the people at risk by about 90% (medium) or 99% (high). That takes off
        one or two ground risk classes.
      source: §S.4.3.3, Annex B.3
    - key: mitigations.m1b.justification
      label: Justification of M1(B)
      type: prose
      help: >-
        The restrictions, and the data that show fewer people there at those times. The claim needs it, and the
        authority judges it.
      source: §S.4.3.2, Annex B.3
    - key: mitigations.m1c.robustness
      label: "M1(C) Ground observation"
      options: {low: Low robustness}
      help: >-
        Claims that the crew or the system sees most of the ground overflown, and steers away from people. It takes off
        one ground risk class.
      source: §S.4.3.3, Annex B.4
    - key: mitigations.m1c.justification
      label: Justification of M1(C)
      type: prose
      help: >-
        How the ground is watched, and the procedure for avoiding people. The claim needs it, and the authority judges
        it.
      source: §S.4.3.2, Annex B.4
    - key: mitigations.m2.robustness
      label: "M2 Reduced impact"
      options: {medium: Medium robustness, high: High robustness}
      help: >-
        Claims a means, such as a parachute, that makes the impact less harmful. Medium takes off one ground risk class,
        and high two.
      source: §S.4.3.3, Annex B.5
    - key: mitigations.m2.justification
      label: Justification of M2
      type: prose
      help: >-
        The means and the evidence that it works, which the claim needs. If it is a parachute, the buffer must be sized
        for its drift.
      source: §S.4.3.2, Annex B.5

- title: "Volumes: parachute, and values other than the standard ones"
  fields:
    - key: volumes.manoeuvre
      label: Contingency manoeuvre
      options: {stop: Stopping, turn: Turning back, parachute: Parachute}
      help: >-
        What the aircraft does on leaving the flight geography, which sizes the contingency volume. Left blank, a
        rotorcraft stops and a fixed wing turns back.
      source: Annex A.5.2.3
    - key: volumes.parachute_time
      label: Time for the parachute to open
      help: >-
        Only where a parachute is the manoeuvre or sizes the buffer. The aircraft is taken to fly on for this long at
        its highest speed.
      source: Annex A.5.2.3, Annex A.5.2.4
    - key: volumes.descent_rate
      label: Rate of descent
      help: >-
        With the parachute open, where it sizes the buffer. A slower descent drifts farther, and widens the buffer.
      source: Annex A.5.2.4
    - key: volumes.wind
      label: Strongest wind
      help: >-
        The operations manual's limit, where a parachute sizes the buffer. It sets the drift, and is taken as at least 3
        m/s.
      source: Annex A.5.2.1, Annex A.5.2.4
    - key: volumes.altimetry
      label: Measurement of height
      options: {barometric: Barometric, gnss: GNSS}
      help: >-
        Picks the standard altitude error: 1 m for a barometer, which is assumed if you leave this blank, or 4 m for
        GNSS.
      source: Annex A.5.2.3
    - key: volumes.gnss_error
      label: GNSS error
      help: >-
        The accuracy of the satellite position, which adds to the contingency volume's width. The standard is 3 m, and
        less needs a justification.
      source: Annex A.5.2.3
    - key: volumes.position_error
      label: Position-holding error
      help: >-
        How far the aircraft may stray from the commanded position, which adds to the contingency volume's width. The
        standard is 3 m, and less needs a justification.
      source: Annex A.5.2.3
    - key: volumes.map_error
      label: Map error
      help: >-
        The error of the map on which the flight is planned, which adds to the contingency volume's width. The standard
        is 1 m, and less needs a justification.
      source: Annex A.5.2.3
    - key: volumes.altitude_error
      label: Altitude error
      help: >-
        The error in measuring the height, which adds to the contingency volume's height. Less than the standard for
        that kind of measurement needs a justification.
      source: Annex A.5.2.3
    - key: volumes.reaction_time
      label: Reaction time
      help: >-
        The time until the manoeuvre starts, with the latency of the link; a longer one enlarges the contingency volume.
        The standard is 1 s, and less needs a justification.
      source: Annex A.5.2.3
    - key: volumes.pitch
      label: Pitch angle
      help: >-
        The angle at which a rotorcraft brakes to a stop. The standard is 45°; a steeper one narrows the contingency
        volume, and needs a justification.
      source: Annex A.5.2.3
    - key: volumes.roll
      label: Roll angle
      help: >-
        The bank in the turn back. The standard is 30°; a steeper one narrows the contingency volume, and needs a
        justification.
      source: Annex A.5.2.3
    - key: volumes.extra_distance
      label: Added width
      help: "A margin of your own, added to the contingency volume's width. It moves the buffer outwards."
      source: Annex A.5.2.3
    - key: volumes.extra_height
      label: Added height
      help: "A margin of your own, added to the contingency volume's height. It widens the buffer too."
      source: Annex A.5.2.3
    - key: volumes.justification
      label: Justification
      help: >-
        The evidence for any value here that makes the volumes smaller than the standard ones do. Without it, such a
        value is refused.
      source: Annex A.5.2.3

- title: Comparison with ENAC
  fields:
    - key: mission
      label: ENAC mission file
      type: file
      hint: YAML
      brings: yes
      help: "A mission saved from the ENAC page, with the files that it names. Its result is shown alongside, and lowers no class here."

- {use: route_options, when: {$where: [route]}}
- use: document
