"""An area reads as operators' tools save it: with named layers, tracks and closed paths."""

import json
import random

import pytest
import shapely

import capitolato
from capitolato import InputError, Source
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.loading import load
from capitolato.regulations.ground.operations_area import read_area


def square(half, east=0.0):
    signs = ((1, -1), (1, 1), (-1, 1), (-1, -1), (1, -1))
    return [(12 + east + x * half, 42 + y * half) for x, y in signs]


INNER, MIDDLE, OUTER = square(0.002), square(0.003), square(0.005)
TRACK = [(11.999, 42), (12.001, 42.002)]


def text(corners, height=0):
    return f"<coordinates>{' '.join(f'{x},{y},{height}' for x, y in corners)}</coordinates>"


def polygon(name, corners, height=0):
    ring = f"<outerBoundaryIs><LinearRing>{text(corners, height)}</LinearRing></outerBoundaryIs>"
    shape = f"<Polygon><altitudeMode>relativeToGround</altitudeMode>{ring}</Polygon>"
    return f"<Placemark><name>{name}</name>{shape}</Placemark>"


def path(name, corners):
    return f"<Placemark><name>{name}</name><LineString>{text(corners)}</LineString></Placemark>"


def read(source, ceiling=None):
    ask = Inquiry(load("sora"))
    return read_area(source, ask, ceiling), " ".join(warning.en for warning in ask.warnings)


def kml(*marks):
    return Source(
        "area.kml", data=f"<kml><Document><name>Buffer study</name>{''.join(marks)}</Document></kml>".encode()
    )


def is_bounded_by(area, *rings):
    return area.equals(shapely.union_all([shapely.Polygon(ring) for ring in rings]))


@pytest.mark.parametrize(
    "names",
    [
        ("Flight Geography", "Contingency Volume", "Ground Risk Buffer"),
        ("Geografia di volo", "Volume di contingenza", "Buffer di rischio a terra"),
        ("FG_01", "CV_01", "GRB_01"),
        ("Area delle operazioni", "Area di contingenza", "Area di buffer"),
        ("Flight geography", "Pilot's view", "Flight geography + buffer"),
    ],
)
def test_only_the_flight_geography_counts_in_any_order(names):
    marks = [polygon(name, ring) for name, ring in zip(names, (INNER, MIDDLE, OUTER), strict=True)]
    marks.append(path("Track", TRACK))
    for seed in range(5):
        area, warnings = read(kml(*random.Random(seed).sample(marks, len(marks))))
        assert is_bounded_by(area, INNER)
        assert names[2] in warnings


def test_a_folder_names_what_it_holds():
    second = square(0.001, east=0.02)
    folder = f"<Folder><name>Flight Geography</name>{polygon('North', INNER)}{polygon('', second)}</Folder>"
    assert is_bounded_by(read(kml(folder, polygon("Buffer", OUTER)))[0], INNER, second)


def test_any_property_of_a_geojson_feature_may_name_its_layer():
    shapes = [("flight_geography", "Polygon", [INNER]), ("buffer", "Polygon", [OUTER])]
    shapes += [("route", "LineString", TRACK), ("pilot", "Point", [12.1, 42])]
    features = [
        {"type": "Feature", "properties": {"layer": name}, "geometry": {"type": kind, "coordinates": points}}
        for name, kind, points in shapes
    ]
    data = json.dumps({"type": "FeatureCollection", "features": features}).encode()
    assert is_bounded_by(read(Source("area.geojson", data=data))[0], INNER)


def test_with_no_flight_geography_every_outline_counts():
    area, warnings = read(kml(polygon("Take-off pad", INNER), polygon("Operational volume", MIDDLE)))
    assert is_bounded_by(area, MIDDLE)
    assert "Name that one" in warnings


@pytest.mark.parametrize("miss", [(0, 0), (-1e-5, 0), (2e-5, 3e-5)])
def test_a_closed_path_is_a_boundary_though_it_is_drawn_by_hand(miss):
    end = (INNER[0][0] + miss[0], INNER[0][1] + miss[1])
    area, _ = read(kml(path("Boundary", [*INNER[:-1], end]), path("Track", [TRACK[0], (12, 42)])))
    assert area.area == pytest.approx(0.004**2, rel=0.01)


def test_an_open_path_is_no_area():
    with pytest.raises(InputError, match="no polygon and no closed path"):
        read(kml(path("Boundary", INNER[:-1])))


def test_a_circuit_that_leaves_the_area_is_refused():
    with pytest.raises(InputError, match="feature 2: This line leaves the area"):
        read(kml(polygon("Field", INNER), path("Circuit", MIDDLE)))


def test_only_the_flight_geography_is_held_to_the_height():
    file = kml(polygon("Flight geography", INNER, 100), polygon("Contingency volume", MIDDLE, 115))
    assert is_bounded_by(read(file, 100)[0], INNER)
    with pytest.raises(InputError, match="drawn 100 m above the ground"):
        read(file, 90)


@pytest.mark.parametrize("name", ["areas.kml", "areas.geojson"])
@pytest.mark.parametrize("lang", ["en", "it"])
def test_our_own_areas_read_back_as_their_flight_geography(tmp_path, name, lang):
    (tmp_path / "area.kml").write_bytes(kml(polygon("Field", INNER)).data)
    (tmp_path / "operation.yaml").write_text(
        "aircraft: {type: multirotor, size: 1.5 m, max_speed: 20 m/s, mass: 9 kg}\n"
        "operation: {speed: 10 m/s, height: 100 m, air_risk: b, assemblies: 0}\n"
        "area: area.kml\npopulation: {uniform: 3}\n"
    )
    capitolato.sora(tmp_path / "operation.yaml", output=tmp_path / name, lang=lang)
    area, _ = read(Source.of(tmp_path / name))
    assert area.hausdorff_distance(shapely.Polygon(INNER)) < 1e-6
