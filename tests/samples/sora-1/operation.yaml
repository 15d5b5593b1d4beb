format: 1
document: {number: S-1, date: 2026-12-20, operator: Esempio}
aircraft: {designation: MR-9, type: multirotor, size: 1.5 m, max_speed: 20 m/s, mass: 9 kg}
operation: {speed: 10 m/s, height: 100 m, air_risk: b, assemblies: 0}
termination: one_to_one
area: area.geojson
population: {file: map.geojson, density: density, name: name, source: Esempio 2021}
mitigations:
  m1a: {robustness: low, justification: Le persone sono al riparo.}
