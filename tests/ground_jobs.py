"""An input that passes for each ground-risk job, but for its route and its map."""

FALL = {"name": "engine", "height": "100 m", "height_sd": "0 m", "speed": "20 m/s", "speed_sd": "0 m/s"}
FALL |= {"mass": "20 kg", "drag_area": "1 m2", "drag_coefficient": 1}
WING = {"wingspan": "3 m", "mass": "20 kg", "glide_ratio": 10, "speed": "20 m/s", "impact_speed": "20 m/s"}
JOBS = {
    "dcta": {
        "aircraft": WING | {"fuel": "none"},
        "operation": {"crowds": False},
        "configurations": [{"name": "u", "impact": "glide", "probability": 1e-2}],
    },
    "enac": {
        "operation": {"mass": "20 kg", "purpose": "critical", "max_density": 200}
        | dict.fromkeys(("crowds", "congested", "type_certification"), False),
        "aircraft": {"size": "3 m", "fuel": "4 l"},
        "crash_probability": 0.02,
        "buffer": {"wind": "0 m/s", "wind_sd": "0 m/s", "samples": 2000, "failures": [FALL]},
    },
    "sora": {
        "aircraft": {"type": "multirotor", "size": "1.5 m", "max_speed": "20 m/s", "mass": "9 kg"},
        # The contingency volume reaches 155 m, above 500 ft, where ARC-b takes observers.
        "operation": {"speed": "20 m/s", "height": "120 m", "air_risk": "b", "assemblies": 0}
        | {"sight": "observers"},
        "width": "50 m",
    },
}


def outcome(result):
    return result.verdict, [each.rule for each in result.conditions]
