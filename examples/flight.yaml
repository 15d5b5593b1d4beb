# yaml-language-server: $schema=../schemas/flight.schema.json
# An imaginary patrol over imaginary towns. make_map.py makes the map.
format: 1
document: {number: NBR-2026-012, date: 2026-12-20, operator: Esquadrão Exemplo, prepared_by: Seção de Segurança de Voo}
operation: {crowds: no}
aircraft:
  designation: XR-45
  manufacturer: Aeronáutica Exemplo
  serial: XR45-003
  registration: FAB 0000
  permit: PEVi 07/2026, de 2 de março de 2026
  wingspan: 10.5 m
  mass: 450 kg
  glide_ratio: 15
  speed: 70 kt
  impact_speed: 70 kt
  fuel: {type: gasoline, volume: 150 l}
configurations:
  - name: descontrolado
    impact: glide
    probability: 5e-5
    justification: Análise de segurança SSA-45, revisão C, tabela 12.
  - name: controlado
    impact: dive
    probability: 4e-5
    justification: Análise de segurança SSA-45, revisão C, tabela 13.
    glide_ratio: 15
    sites:
      - {name: Campo Norte, lat: -23.11, lon: -45.47, radius: 300 m}
      - {name: Campo Sul, lat: -23.41, lon: -45.15, radius: 500 m, density: 0, source: Vistoria de 3 de novembro de 2026}
      - {name: Campo Leste, lat: -23.21, lon: -45.07, radius: 300 m}
route: {file: flight-route.csv}
population: {file: flight-map.geojson, count: people, sea: 0, source: Censo fictício de 2022}
