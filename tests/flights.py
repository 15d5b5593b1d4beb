"""DCTA flights, routes and maps, made in memory."""

import json

import yaml

import capitolato

AIRCRAFT = {
    "wingspan": "10.5 m",
    "mass": "450 kg",
    "glide_ratio": 15,
    "speed": "70 kt",
    "impact_speed": "70 kt",
    "fuel": {"type": "gasoline", "volume": "150 l"},
}
GLIDE = {"name": "uncontrolled", "impact": "glide", "probability": 1e-4}
# On the equator.
DEGREE_EAST, DEGREE_NORTH = 111_319.49, 110_574.28


def route(*points):
    """Each point's latitude, longitude and height."""
    return "\n".join(["lat,lon,height", *(",".join(f"{v:.6f}" for v in point) for point in points)]).encode()


def boxes(**places):
    """Each place's west, south, east, north and density."""
    features = [
        {
            "type": "Feature",
            "properties": {"name": name, "d": density},
            "geometry": {"type": "Polygon", "coordinates": [[[w, s], [e, s], [e, n], [w, n], [w, s]]]},
        }
        for name, (w, s, e, n, density) in places.items()
    ]
    return json.dumps({"type": "FeatureCollection", "features": features}).encode()


def flight(aircraft=None, path=None, ground=None, outside=None, **keys):
    data = {"aircraft": AIRCRAFT | (aircraft or {}), "configurations": [GLIDE], "population": {"uniform": 12}}
    if path:
        data["route"] = {"file": "r.csv"}
    if ground:
        data["population"] = {"file": "m.geojson", "density": "d", "outside": outside}
    files = {"r.csv": path, "m.geojson": ground}
    return capitolato.Source("f.yaml", data=yaml.safe_dump(data | keys).encode(), attachments=files)


def fly(aircraft=None, strict=False, **keys):
    return capitolato.dcta(flight(aircraft, **keys), strict=strict)
