# yaml-language-server: $schema=../schemas/mission.schema.json
# An imaginary coastal survey, with the aircraft of LG-2017/001's Example 2. The times are planned.
# It glides after an engine failure, so it strikes the ground at atan(1/12).
format: 1
edition: 2
document: {number: RA-2026-007, date: 2026-12-20, operator: Example Aerial Works, prepared_by: Ufficio sicurezza}
operation:
  mass: 150 kg
  purpose: permit_to_fly
  crowds: no
  congested: no
  type_certification: no
  max_density: 100
  sight: bvlos
  segregated_take_off: yes
aircraft:
  designation: XD-150
  manufacturer: Example Aerospace
  serial: XD-150-003
  registration: I-XMPL
  permit: PTF 2026/014
  size: 13 ft
  impact_angle: 4.76 deg
  fuel: 50 l
  debris_factor: 5
crash_probability:
  crashes: 1
  missions: 38
  justification:
    it: Registro dei voli 2025–2026, con 38 rilievi costieri di un'ora e una caduta.
    en: The flight log of 2025–2026, with 38 coastal surveys of one hour and one crash.
duration: 60 min
zones:
  - {name: Mare, density: 0, buffer_density: 0, min_time: 20 min, max_time: 40 min, source: ISTAT 2021}
  - name: Campagna
    buffer_density: 4
    min_time: 15 min
    source: ISTAT 2021
    cells:
      - [4.5, 5.0, 5.5, 5.0]
      - [5.0, 4.2, 5.8, 5.0]
  - {name: Borgo, density: 10, buffer_density: 5, min_time: 5 min, maximise: yes, source: ISTAT 2021}
mitigations:
  - text: {it: Ogni volo è condotto da due piloti qualificati., en: Two qualified pilots conduct every flight.}
  - kind: specific
    text:
      it: La polizia locale chiude la strada costiera durante il volo.
      en: The local police close the coast road during the flight.
buffer:
  area: enac-area.geojson
  wind: 8 m/s
  wind_sd: 2 m/s
  failures:
    - name: Motore
      height: 120 m
      height_sd: 10 m
      speed: 33 m/s
      speed_sd: 2 m/s
      heading_sd: 5 deg
      position_sd: 10 m
      glide_ratio: 12
      glide_speed: 28 m/s
    - name: Struttura
      height: 120 m
      height_sd: 10 m
      speed: 40 m/s
      speed_sd: 3 m/s
      climb_angle_sd: 10 deg
      heading_sd: 10 deg
      position_sd: 10 m
      parts:
        - {name: fusoliera, mass: 138 kg, drag_area: 0.9 m2, drag_coefficient: 0.8}
        - {name: ala, mass: 12 kg, drag_area: 1.4 m2, drag_coefficient: 1.1, ejection_speed: 5 m/s}
