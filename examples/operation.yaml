# yaml-language-server: $schema=../schemas/operation.schema.json
# An imaginary survey outside an imaginary town. make_map.py makes the map.
format: 1
document: {number: SORA-2026-004, date: 2026-12-20, operator: Rilievi Esempio S.r.l.}
aircraft: {designation: MR-9, type: multirotor, size: 1.5 m, max_speed: 20 m/s, mass: 9 kg}
operation: {speed: 10 m/s, height: 100 m, sight: bvlos, assemblies: 0, adjacent_shelter: yes}
airspace: {atypical: no, airport: none, mode_s_or_tmz: no, controlled: no, urban: yes}
area: operation-area.geojson
population: {file: flight-map.geojson, count: people, name: name, sea: 0, source: Censimento fittizio del 2022}
mitigations:
  m1a:
    robustness: low
    justification: Il sopralluogo mostra che le persone sono per lo più in edifici in muratura.
