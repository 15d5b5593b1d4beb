"""ENAC missions, made in memory."""

import math

import yaml
from flights import boxes, route

import capitolato

SQUARE_FOOT = 0.3048**2
# Example 2 of LG-2017/001, Appendix 1.
HERO = {"size": "13 ft", "fuel": "50 l", "debris_factor": 5}
AGREED = {"casualty_area": "333.75 m2"}
WITHIN = {"crowds": False, "congested": False, "type_certification": False, "max_density": 100}


def zones(*pairs):
    """Each zone's density, then its minutes or its other keys."""
    return [
        {"name": f"Z{n}", "density": density, **(rest if isinstance(rest, dict) else {"time": f"{rest} min"})}
        for n, (density, rest) in enumerate(pairs)
    ]


def mission(attachments=None, **keys):
    data = {"aircraft": AGREED, **({} if {"phases", "route"} & keys.keys() else {"zones": [{"density": 1}]})}
    text = yaml.safe_dump(data | keys).encode()
    return capitolato.Source("m.yaml", data=text, attachments=attachments or {})


def assess(rules=None, **keys):
    return capitolato.enac(mission(**keys), rules=rules)


ORDER = ["compliant", "conditional", "incomplete", "non_compliant"]
OPERATION = {"mass": "20 kg", "purpose": "critical", "max_density": 200}
OPERATION |= dict.fromkeys(("crowds", "congested", "type_certification"), False)
AIRCRAFT = {"size": "3 m", "fuel": "4 l"}
FAILURE = {"name": "engine", "height": "120 m", "height_sd": "0 m", "speed": "20 m/s", "speed_sd": "0 m/s"}
CALM = {"wind": "0 m/s", "wind_sd": "0 m/s", "samples": 2000}
GLIDE = CALM | {"failures": [FAILURE | {"glide_ratio": 12, "glide_speed": "20 m/s"}]}
DROP = CALM | {"failures": [FAILURE | {"mass": "20 kg", "drag_area": "1 m2", "drag_coefficient": 1}]}
STATED = {"operation": OPERATION, "aircraft": AIRCRAFT, "crash_probability": 0.02, "buffer": DROP}


def area(angle=45, litres=4, size=3):
    """Appendix A, in m²."""
    r = size / 0.3048 / 2 + 1
    inert = 7 * (2 * r * 6 / math.tan(math.radians(angle)) + math.pi * r**2)
    return (inert + math.pi * (18 * (3.57e-4 * litres) ** (1 / 3)) ** 2) * 0.3048**2


def listed(density=20, **keys):
    return assess(**STATED | {"zones": [{"density": density, "buffer_density": density}]} | keys)


def mapped(ground, height=120, population=None, path=None, **keys):
    """About 800 m eastwards, inland in Lazio."""
    files = {"r.csv": path or route((42.4, 12.1, height), (42.4, 12.11, height)), "m.geojson": ground}
    where = {"route": {"file": "r.csv", "speed": "20 m/s"}}
    where["population"] = {"file": "m.geojson", "density": "d"} | (population or {})
    return mission(files, **STATED | where | keys)


def flown(*args, **keys):
    return capitolato.enac(mapped(*args, **keys))


def tips(result):
    return {condition.rule: condition.tips_at for condition in result.conditions}


def town_at(lat, density=2000, fields=0):
    return boxes(fields=(11, 41.5, 13, lat, fields), town=(11, lat, 13, 43, density))
