- title: Fixed-wing aircraft
  open: yes
  fields:
    - {key: aircraft.wingspan, label: Wingspan, example: 10.5 m}
    - {key: aircraft.mass, label: Maximum mass, example: 450 kg}
    - {key: aircraft.glide_ratio, label: "Glide ratio, L/D", example: 15}
    - {key: aircraft.impact_angle, label: Or the impact angle, example: 4 deg}
    - {key: aircraft.impact_speed, label: Impact speed, example: 70 kt}
    - {key: aircraft.vne, label: Or Vne, example: 95 kt}
    - {key: aircraft.speed, label: Operating speed, example: 70 kt}
    - key: aircraft.comparable_to
      label: Comparable to
      options: {general_aviation: General aviation, fighter: A fighter}
    - key: aircraft.fuel.type
      label: Fuel
      options: {gasoline: Gasoline, kerosene: Kerosene, diesel: Diesel, none: No fuel}
    - {key: aircraft.fuel.volume, label: Tank volume, example: 150 l}

- title: Crash configurations
  open: yes
  fields:
    - key: configurations
      label: Configuration
      fields:
        - &name {key: name, label: Name}
        - key: impact
          label: Impact
          options: {glide: Glide, dive: Dive, parachute: Parachute}
        - {key: probability, label: Probability per hour, example: 1e-4}
        - title: A justified surface and sites
          fields:
            - {key: lethal_area, label: Lethal surface, example: 120 m2}
            - {key: protection, label: Protection factor, example: 1}
            - {key: impact_speed, label: Its own impact speed}
            - {key: glide_ratio, label: "Its own glide ratio (0 if it cannot be steered)"}
            - {key: justification, label: Justification, type: prose}
            - key: sites
              label: Controlled-crash site
              fields:
                - *name
                - {key: radius, label: Radius, example: 300 m}
                - {key: lat, label: Latitude, example: -23.11}
                - {key: lon, label: Longitude, example: -45.47}

- title: Operation
  open: yes
  fields:
    - key: $ground
      label: Population
      options: {map: From a map, uniform: A uniform density}
      detect: {uniform: population.uniform}
    - {key: population.uniform, label: "Density [per km²]", example: 12, when: {$ground: [uniform]}}
    - {key: operation.crowds, label: Crowds, type: flag}
    - {key: operation.objective, label: The authority's objective, example: 1e-5}
    - key: crash_zone
      label: Crash zone
      options: {ellipses: Two half-ellipses, disc: The enclosing disc}

- use: route
- {use: map, when: {$ground: [map]}}
- use: route_options
- use: document
