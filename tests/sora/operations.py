"""An ordinary operation to vary, and ground around 45° N, 11° E."""

import json
from itertools import pairwise

import capitolato

ROTOR = {"type": "multirotor", "size": "1.5 m", "max_speed": "20 m/s", "mass": "9 kg"}
WING = {"type": "fixed_wing", "size": "3 m", "max_speed": "35 m/s", "mass": "24 kg", "stall_speed": "16 m/s"}
RURAL = {"atypical": False, "airport": "none", "mode_s_or_tmz": False, "controlled": False, "urban": False}


def run(folder, flying=None, **more):
    flying = {"speed": "10 m/s", "height": "100 m", "air_risk": "b", "assemblies": 0} | (flying or {})
    stated = {key: value for key, value in flying.items() if value is not None}
    operation = {"aircraft": ROTOR, "operation": stated, "population": {"uniform": 3}} | more
    (folder / "operation.json").write_text(json.dumps(operation))
    return capitolato.sora(folder / "operation.json")


def outcome(result):
    return result.verdict, [each.rule for each in result.conditions]


def box(west, south, east, north, **fields):
    """In metres from the origin."""
    corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
    ring = [[11 + x / 78_847, 45 + y / 111_132] for x, y in corners]
    return {"type": "Feature", "properties": fields, "geometry": {"type": "Polygon", "coordinates": [ring]}}


def field(folder, town_from, town=3000, near=3, half=8000):
    """An area 400 m square, on a map whose density changes `town_from` metres east of its centre."""
    (folder / "a.geojson").write_text(json.dumps(box(-200, -200, 200, 200)))
    edges = sorted({*range(-half, half + 1, 2000), town_from})
    cells = [
        box(west, south, east, south + 2000, d=town if west >= town_from else near)
        for west, east in pairwise(edges)
        for south in range(-half, half, 2000)
    ]
    (folder / "m.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": cells}))
    return {"area": "a.geojson", "population": {"file": "m.geojson", "density": "d"}}
