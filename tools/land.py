"""Packs Natural Earth's land outline for `ground/coast.py`.

Usage: python tools/land.py land-10m.json    (from the npm package world-atlas 2.0.2)
"""

import json
import sys
from pathlib import Path

import numpy as np
import shapely

from capitolato.regulations.ground.coast import FILE, STEPS


def planar(ring):
    """The source joins rings across the 180° meridian, and Antarctica's goes round the pole."""
    lon, lat = np.unwrap(ring[:, 0], period=360), ring[:, 1]
    if abs(lon[-1] - lon[0]) > 180:
        lon, lat = np.append(lon, lon[[-1, 0]]), np.append(lat, [-90, -90])
    whole = shapely.make_valid(shapely.Polygon(np.column_stack([lon, lat])), method="structure")
    laps = [shapely.transform(whole, lambda p, lap=lap: p + np.array([lap, 0])) for lap in (-360, 0, 360)]
    return shapely.union_all(shapely.intersection(laps, shapely.box(-180, -90, 180, 90)))


def main(source):
    topology = json.loads(Path(source).read_text(encoding="utf-8"))
    scale, origin = (topology["transform"][key] for key in ("scale", "translate"))
    arcs = [np.cumsum(arc, axis=0) * scale + origin for arc in topology["arcs"]]
    land = []
    for geometry in topology["objects"]["land"]["geometries"]:
        for polygon in geometry["arcs"]:
            rings = [np.vstack([arcs[n] if n >= 0 else arcs[~n][::-1] for n in ring]) for ring in polygon]
            shapes = sorted((planar(ring) for ring in rings if len(ring) > 3), key=lambda shape: -shape.area)
            if shapes:
                land.append(shapes[0].difference(shapely.union_all(shapes[1:])))
    parts = shapely.get_parts(shapely.set_precision(shapely.get_parts(land), 1 / STEPS))
    _, points, (rings, polygons) = shapely.to_ragged_array(parts[shapely.area(parts) > 0])
    steps = np.diff(np.rint(points * STEPS), axis=0, prepend=0).astype("<i4")
    np.savez_compressed(FILE, steps=steps.T.copy(), rings=rings, polygons=polygons)


if __name__ == "__main__":
    main(sys.argv[1])
