"""What a map leaves in doubt, the height that clears a town, and an ENAC mission alongside."""

import json

import capitolato


def box(west, south, east, north, **fields):
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    return {"type": "Feature", "properties": fields, "geometry": {"type": "Polygon", "coordinates": [ring]}}


def assess(folder, units, height=100, population=None, **more):
    operation = {
        "aircraft": {"type": "multirotor", "size": "1.5 m", "max_speed": "20 m/s", "mass": "9 kg"},
        "operation": {"speed": "10 m/s", "height": f"{height} m", "air_risk": "b", "assemblies": 0},
        "area": "area.geojson",
        "population": {"file": "map.geojson", "density": "d"} | (population or {}),
    } | more
    for name, features in (("area", [box(10.998, 44.998, 11, 45)]), ("map", units)):
        (folder / f"{name}.geojson").write_text(
            json.dumps({"type": "FeatureCollection", "features": features})
        )
    (folder / "operation.json").write_text(json.dumps(operation))
    return capitolato.sora(folder / "operation.json")


def test_the_height_that_clears_a_town(tmp_path):
    units = [box(10.8, 44.8, 11.0014, 45.2, d=0), box(11.0014, 44.8, 11.2, 45.2, d=400)]
    result = assess(tmp_path, units)
    height = next(each for each in result.remedies if each.key == "operation.height")
    assert assess(tmp_path, units, height.value).sail == height.sail != result.sail
    assert assess(tmp_path, units, height.value + 1).sail == result.sail
    assert result.max_density == 400 and 70 < height.value < 76


def test_a_coarse_map_is_a_condition(tmp_path):
    (condition,) = assess(tmp_path, [box(10.8, 44.8, 11.2, 45.2, d=20)]).conditions
    assert condition.rule == "coarse-map" and 2.4 < condition.tips_at <= 2.5


def test_land_that_outside_fills_is_a_condition(tmp_path):
    (condition,) = assess(
        tmp_path, [box(10.8, 44.8, 10.99, 45.2, d=0)], population={"outside": 10}
    ).conditions
    assert condition.rule == "unmapped-land" and 49 < condition.tips_at <= 50


def test_an_enac_mission_is_shown_and_earns_nothing(tmp_path):
    capitolato.init("mission", output=tmp_path / "mission.yaml")
    units = [box(10.8, 44.8, 11.2, 45.2, d=20)]
    result = assess(tmp_path, units, mission="mission.yaml")
    assert result.enac.risk == capitolato.enac(tmp_path / "mission.yaml").risk
    assert result.grc == result.igrc == 4


def test_a_remedy_says_that_the_route_must_change(tmp_path):
    (tmp_path / "r.csv").write_text("lat,lon,height\n45,10.999,90\n45.002,10.999,90\n")
    units = [box(10.8, 44.8, 11.0014, 45.2, d=0), box(11.0014, 44.8, 11.2, 45.2, d=400)]
    result = assess(tmp_path, units, area=None, route={"file": "r.csv"}, width="160 m")
    height = next(each for each in result.remedies if each.key == "operation.height")
    assert "change the route" in str(height.message)
