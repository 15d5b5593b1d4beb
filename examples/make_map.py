"""Writes flight-map.geojson: three imaginary towns and a park behind the coast, as census districts."""

import json
from pathlib import Path

import numpy as np
import shapely

from capitolato.core.geodesy import oriented, surface
from capitolato.regulations.ground.coast import coastline

# Longitude, latitude, people per km² at the centre, and radius in degrees.
TOWNS = {
    "Vila Alfa": (-45.42, -23.20, 2600, 0.022),
    "Porto Beta": (-45.13, -23.335, 4200, 0.026),
    "Serra Gama": (-45.16, -23.10, 700, 0.018),
}


def districts() -> list[dict[str, object]]:
    random = np.random.default_rng(1)
    edge = [(lon, -23.37 + 0.025 * np.sin(lon * 22)) for lon in np.linspace(-45.65, -44.9, 40)]
    land = shapely.Polygon([*edge, (-44.9, -22.95), (-45.65, -22.95)])
    seeds = [random.uniform((-45.65, -23.4), (-44.9, -22.95), (110, 2))]
    seeds += [random.normal(town[:2], town[3], (25, 2)) for town in TOWNS.values()]
    cells = shapely.voronoi_polygons(shapely.multipoints(np.vstack(seeds)), extend_to=land).geoms
    features = []
    for number, cell in enumerate((cell for cell in cells if cell.intersects(land)), 1):
        shape = oriented(shapely.set_precision(cell.intersection(land), 1e-6))
        urban = {
            name: peak * np.exp(-((shape.centroid.distance(shapely.Point(lon, lat)) / radius) ** 2))
            for name, (lon, lat, peak, radius) in TOWNS.items()
        }
        name = max(urban, key=urban.__getitem__) if sum(urban.values()) > 30 else "Zona rural"
        people = round((sum(urban.values()) + random.lognormal(2, 0.8)) * surface(shape) / 1e6)
        properties = {"name": f"{name} {number}", "people": people}
        features.append({"type": "Feature", "properties": properties, "geometry": shape.__geo_interface__})
    shore = shapely.union_all(coastline(-45.65, -23.6, -44.9, -23.3))
    settled = shapely.union_all([shapely.geometry.shape(feature["geometry"]) for feature in features])
    park = oriented(shapely.set_precision(shore, 1e-6).difference(settled))
    properties = {"name": "Parque", "people": 0}
    return [*features, {"type": "Feature", "properties": properties, "geometry": park.__geo_interface__}]


if __name__ == "__main__":
    lines = ",\n".join(json.dumps(feature, separators=(",", ":")) for feature in districts())
    text = f'{{"type":"FeatureCollection","features":[\n{lines}\n]}}\n'
    Path(__file__).with_name("flight-map.geojson").write_bytes(text.encode())
