# Groups that both drone forms take with `use`.

document:
  title: Heading
  fields:
    - {key: document.number, label: Number}
    - {key: document.date, label: Date, example: 2026-12-20}
    - {key: document.operator, label: Operator}
    - {key: aircraft.designation, label: Designation}

route:
  title: Route
  open: yes
  fields:
    - key: route.file
      label: Route file
      type: file
      instead_of: zones
      hint: "CSV (lat, lon, height), GeoJSON, KML, KMZ, GPX, .plan, .waypoints, Litchi, DJI WPML"
    - {key: route.speed, label: Speed along the route, example: 70 kt}
    - {key: route.height, label: One height above ground, example: 300 m}

route_options:
  title: "Route: heights and loiters"
  fields:
    - key: route.heights_above
      label: The file's heights are above
      options: {ground: the ground, sea: the sea, home: home}
    - {key: route.ground_elevation, label: Ground elevation, example: 600 m}
    - {key: route.terrain, label: Terrain model, type: file, hint: GeoTIFF}
    - {key: route.line, label: Line or sheet to read}
    - key: route.autopilot
      label: Autopilot
      options:
        ardupilot: ArduPilot
        arduplane: ArduPlane
        arducopter: ArduCopter
        px4: PX4
        px4_plane: PX4 (fixed wing)
        px4_copter: PX4 (rotorcraft)
    - {key: route.loop_time, label: Time of an endless loop, example: 15 min}
    - {key: route.loiter_radius, label: Loiter radius, example: 200 m}
    - {key: route.climb_rate, label: Climb rate, example: 3 m/s}

map:
  title: Population map
  open: yes
  fields:
    - key: population.file
      label: Map file
      type: file
      hint: "GeoJSON, GeoPackage, GeoTIFF, CSV, .asc, Shapefile (.zip; .shp + .shx + .dbf + .prj)"
    - key: population.count
      label: Field with the people
      example: pop2011
      plain: "The map's field with the people is needed, or the one with the density."
    - {key: population.density, label: Or field with the density}
    - key: population.values
      label: Or a raster's cells hold
      options: {count: people, density: people per km²}
      plain: Choose which here.
    - {key: population.source, label: Data set and year, example: ISTAT 2021}
    - {key: population.sea, label: Density at sea, example: "0"}
    - {key: population.outside, label: Density outside the map}
    - {key: population.name, label: Field with the names}
    - {key: population.layer, label: Layer}
    - {key: population.band, label: Band}
    - key: population.crs
      label: Reference system
      example: "EPSG:32633"
      plain: Give its EPSG code.
