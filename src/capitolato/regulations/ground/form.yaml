# Groups that the drone forms take with `use`.

document:
  title: Heading
  fields:
    - key: document.number
      label: Number
      help: "Your own reference for this assessment, printed in its heading."
    - key: document.date
      label: Date
      example: 2026-12-20
      help: "The date for the heading, as 2026-12-20 or with the day first."
    - key: document.operator
      label: Operator
      help: "The organisation or person responsible for the flights, printed in the heading."
      source: {sora: §S.4.1.3}
    - key: document.prepared_by
      label: Prepared by
      help: "The name and position of whoever prepared the assessment, printed above their signature."
    - key: aircraft.designation
      label: Designation
      help: "The aircraft's make and model. It names the aircraft in the documents, and changes no figure."
      source: {enac: "§3.1, Table 4", sora: §S.4.1.3}

identity:
  title: The aircraft's identity
  fields:
    - key: aircraft.manufacturer
      label: Manufacturer
      help: "Who built the aircraft. It is printed in the heading."
      source: {enac: "§3.1, Table 4", dcta: §8.6}
    - key: aircraft.serial
      label: Serial number
      help: "The serial number of the aircraft assessed. It is printed in the heading."
      source: {enac: "§3.1, Table 4", dcta: §8.6}
    - key: aircraft.registration
      label: Registration mark
      help: "The mark under which the aircraft is registered. It is printed in the heading."
      source: {enac: "§3.1, Table 4", dcta: §8.6}
    - key: aircraft.permit
      label: Permit or certificate
      help: "The aircraft's permit to fly or certificate: its kind, number and date."
      source: {enac: "§3.2, Table 6", dcta: §8.6}

route:
  title: Route
  open: yes
  fields:
    - key: route.file
      label: Route file
      type: file
      instead_of: zones
      hint: "CSV (lat, lon, height), GeoJSON, KML, KMZ, GPX, .plan, .waypoints, Litchi, DJI WPML"
      help: >-
        The flight plan or track, as a table of points or as your planning program exports it. It decides which ground
        is assessed.
      source: &path {enac: §9, dcta: §6.1.2, sora: §S.4.2.3}
    - key: route.speed
      label: Speed along the route
      example: 70 kt
      help: "One speed over the ground for the whole route. It replaces the file's speeds and times."
      source: {enac: §9, dcta: §7.2.2, sora: Annex A.5.2.1}
    - key: route.height
      label: One height above ground
      example: 300 m
      help: "Replaces all the file's heights. Leave it blank to use those."
      source: &height {enac: Appendix B step 1, dcta: Annex 5.2, sora: Annex A.5.2.2}

route_options:
  title: "Route: heights and loiters"
  fields:
    - key: route.heights_above
      label: The file's heights are above
      options: {ground: the ground, sea: the sea, home: home}
      help: >-
        Overrides what the file or its format says; home is the take-off point. Heights above the sea need the ground's
        elevation or a terrain model.
      source: *height
    - key: route.ground_elevation
      label: Ground elevation
      example: 600 m
      help: >-
        The ground's height above sea level, taken as the same along the whole route. It turns the file's altitudes into
        heights above the ground.
      source: *height
    - key: route.terrain
      label: Terrain model
      type: file
      hint: GeoTIFF
      help: >-
        The ground's elevation above sea level, covering the whole route. Use it over uneven ground, to find the true
        height at each point.
      source: *height
    - key: route.line
      label: Line or sheet to read
      help: "Where the file holds several lines, tracks or sheets: the name of the one to fly, or its number from 1."
      source: *path
    - key: route.autopilot
      label: Autopilot
      options:
        ardupilot: ArduPilot
        arduplane: ArduPlane
        arducopter: ArduCopter
        px4: PX4
        px4_plane: PX4 (fixed wing)
        px4_copter: PX4 (rotorcraft)
      help: >-
        Autopilots fly the same MAVLink mission differently. If neither this field nor the file names one, each is
        assessed and the worst counts.
      source: *path
    - key: route.loop_time
      label: Time of an endless loop
      example: 15 min
      help: "How long a loiter, a repeated circuit or a wait for the pilot lasts, where the mission sets it no end."
      source: &time {enac: §9, dcta: §7.2.2, sora: §S.4.2.3}
    - key: route.loiter_radius
      label: Loiter radius
      example: 200 m
      help: >-
        The radius of the circle that the aircraft flies while it waits. It is used where the mission gives none, and
        for all of ArduPlane's timed loiters.
      source: *path
    - key: route.climb_rate
      label: Climb rate
      example: 3 m/s
      help: >-
        How fast it climbs or descends on the spot, in a loiter, or in a PX4 plane's take-off. It sets how long those
        parts of the flight take.
      source: *time
    - key: route.return_height
      label: Return height
      example: 100 m
      help: >-
        The height above home at which the autopilot is set to return, where the file does not hold it. The return is
        then assessed with that climb.
      source: *height

map:
  title: Population map
  open: yes
  fields:
    - key: population.file
      label: Map file
      described_by: population.source
      type: file
      hint: "GeoJSON, GeoPackage, GeoTIFF, CSV, .asc, Shapefile (.zip; .shp + .shx + .dbf + .prj)"
      help: >-
        A map of the residents on all the ground that the aircraft could reach. Use census tracts or a grid: whole
        municipalities spread a town over its fields.
      source: &map {enac: §8, dcta: §7.1.2, sora: §S.4.2.4}
    - key: population.count
      label: Field with the people
      example: pop2011
      plain: "The map's field with the people is needed, or the one with the density."
      help: >-
        For polygons or a CSV grid: the name of the column with the number of people in each. It is divided by each
        one's area.
      source: *map
    - key: population.density
      label: Or field with the density
      help: >-
        For polygons or a CSV grid: the name of the column with people per km². Give this or the field with the people,
        not both.
      source: *map
    - key: population.values
      label: Or a raster's cells hold
      options: {count: people, density: people per km²}
      plain: Choose which here.
      help: >-
        For a GeoTIFF or an ASCII grid: whether each cell holds its number of people or a density. Check the data set's
        notes, since on a 100 m grid the two differ a hundredfold.
      source: *map
    - key: population.source
      label: Data set and year
      example: ISTAT 2021
      help: >-
        Who published the map, and for which year. It is printed in the documents, for the authority to judge the data.
      source: *map
    - key: population.sea
      label: Density at sea
      example: "0"
      help: "People per km² at sea where the map has no data, usually 0. It does not apply to land, or to lakes."
      source: *map
    - key: population.outside
      label: Density outside the map
      help: >-
        People per km² where the map has no data, and at sea too unless that has its own. Left blank, such land is
        refused; filled in, it can make the verdict conditional.
      source: *map
    - key: population.name
      label: Field with the names
      help: >-
        For polygons: the column that names each place in the results. Left blank, one with a usual heading is taken.
      source: *map
    - key: population.layer
      label: Layer
      help: "The name of the layer with the population. It is needed only where a GeoPackage or a zip holds several."
      source: *map
    - key: population.band
      label: Band
      help: "The number, from 1, of the band with the population. It is needed only where a raster has several."
      source: *map
    - key: population.crs
      label: Reference system
      example: "EPSG:32633"
      plain: Give its EPSG code.
      help: >-
        The EPSG code of the map's coordinates, for a file that does not state it. A wrong code puts the people in the
        wrong place.
      source: *map
