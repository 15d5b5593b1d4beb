"""Litchi and DJI missions. They lie on the equator, where a hundredth of a degree is 1,113.19 m."""

import io
import zipfile

import numpy as np
import pytest

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.routes.reading import read_route
from capitolato.readers.routes.spec import RouteFile
from capitolato.readers.yaml import Tree

STEP = 1113.194908
LITCHI = (
    "latitude,longitude,altitude(ft),curvesize(ft),actiontype1,actionparam1,actiontype2,actionparam2,"
    "altitudemode,speed(m/s),poi_latitude,poi_longitude,poi_altitude(ft),poi_altitudemode\n"
    "0,10,100,0.2,0,2000,0,3500,0,10,0,0,0,0\n"
    "0,10.01,200,0.2,5,-90,1,0,1,0,0,0,0,0\n"
    "0,10.02,200,0.2,-1,0,0,30000,1,5,0,0,0,0\n"
)


def read(data, **keys):
    files = {"r": data.encode() if isinstance(data, str) else data}
    tree = Tree(Source("flight.yaml", data=b"", attachments=files))
    return read_route(RouteFile(file="r", **keys), tree, 20), " ".join(map(str, tree.warnings))


def tags(**values):
    return "".join(f"<wpml:{key}>{value}</wpml:{key}>" for key, value in values.items())


def mark(index, more="", **values):
    place = f"<Point><coordinates>\n {10 + index / 100},0\n</coordinates></Point>"
    return f"<Placemark>{place}{tags(index=index, **values)}{more}</Placemark>"


def action(name, start, end):
    does = tags(actionActuatorFunc=name, actionActuatorFuncParam=tags(hoverTime=7))
    return tags(actionGroup=tags(actionGroupStartIndex=start, actionGroupEndIndex=end, action=does))


def wpml(*folders, **config):
    body = tags(missionConfig=tags(**config)) + "".join(f"<Folder>{folder}</Folder>" for folder in folders)
    return f'<kml xmlns:wpml="http://www.dji.com/wpmz/1.0.6"><Document>{body}</Document></kml>'


WAYLINE = (
    tags(executeHeightMode="relativeToStartPoint", autoFlightSpeed=5)
    + mark(0, executeHeight=80, waypointSpeed=10)
    + mark(1, action("hover", 1, 2) + action("takePhoto", 1, 1), executeHeight=60)
    + mark(2, executeHeight=50)
)


@pytest.mark.parametrize("text", [LITCHI, LITCHI.replace(",", ";").replace(".", ","), LITCHI.upper()])
def test_litchi_heights_speeds_and_hovers(text):
    route, warned = read(text)
    assert np.diff(route.track.time) == pytest.approx([5.5, STEP / 10, STEP / 20, 30])
    assert [stop.height for stop in route.waypoints] == pytest.approx([30.48, 60.96, 60.96])
    assert [stop.hold for stop in route.waypoints] == [5.5, 0, 30]
    assert "aircraft's 20 m/s" in warned and "above home" in warned and "curves" not in warned


@pytest.mark.parametrize("saved", [{}, {",": ";", ".": ","}], ids=["as exported", "from an Italian Excel"])
def test_litchi_groups_no_thousands(saved):
    text = "latitude,longitude,altitude(m),curvesize(m),altitudemode\n"
    text += "42.2,12.2,45.000,0.200,1\n42.2,12.21,45.000,0.200,1\n"
    route, _ = read(text.translate(str.maketrans(saved)))
    assert [stop.height for stop in route.waypoints] == [45, 45]


def test_litchi_faults():
    assert "action 9 is not understood" in read(LITCHI.replace("5,-90", "9,-90"))[1]
    with pytest.raises(InputError, match=r"(?s)row 3.*altitudemode.*row 4.*negative"):
        read(LITCHI.replace("1,0,1,0", "1,0,2,0").replace("30000", "-3"))


@pytest.mark.parametrize(
    ("finish", "more"),
    [
        ("noAction", []),
        ("autoLand", [10]),
        ("gotoFirstWaypoint", [2 * STEP / 5]),
        ("goHome", [2 * STEP / 5, 10]),
    ],
)
def test_dji_speeds_hovers_and_finish(finish, more):
    route, warned = read(wpml(WAYLINE, finishAction=finish))
    assert np.diff(route.track.time) == pytest.approx([STEP / 10, 7, STEP / 5, 7, *more])
    assert route.track.height[:5].tolist() == [80, 60, 60, 50, 50]
    assert "not understood" not in warned


def test_a_kmz_is_flown_from_its_take_off_point():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("wpmz/template.kml", wpml(takeOffRefPoint="0,9.99,40"))
        archive.writestr("wpmz/waylines.wpml", wpml(WAYLINE, finishAction="goHome", globalRTHHeight=120))
    track = read(data.getvalue())[0].track
    assert track.lengths.sum() == pytest.approx(6 * STEP)
    assert track.height[[0, 1, -2, -1]].tolist() == [0, 80, 120, 0]


def test_a_dji_return_height_is_the_files_or_else_is_stated():
    assert not read(wpml(WAYLINE, finishAction="goHome", globalRTHHeight=120))[0].return_unknown
    assert read(wpml(WAYLINE, finishAction="goHome"))[0].return_unknown
    stated = read(wpml(WAYLINE, finishAction="goHome"), return_height="110 m")[0]
    assert stated.track.height[-2] == 110 and not stated.return_unknown


def test_a_template_takes_its_global_values():
    folder = tags(waylineCoordinateSysParam=tags(heightMode="EGM96"), autoFlightSpeed=4, globalHeight=300)
    folder += mark(0, height=9, useGlobalHeight=1, waypointSpeed=9, useGlobalSpeed=1) + mark(1, height=250)
    track = read(wpml(folder), ground_elevation="200 m")[0].track
    assert (track.height.tolist(), track.duration) == ([100, 50], pytest.approx(STEP / 4))


def test_every_wayline_is_flown_unless_one_is_chosen():
    assert read(wpml(WAYLINE, WAYLINE))[0].track.lengths.sum() == pytest.approx(6 * STEP)
    assert read(wpml(WAYLINE, WAYLINE), line="2")[0].track.lengths.sum() == pytest.approx(2 * STEP)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (wpml(tags(templateType="mapping2d") + WAYLINE), "not the path"),
        (wpml(WAYLINE + mark(4, executeHeight=5)), "missing or repeated"),
        (wpml(WAYLINE.replace("relativeToStartPoint", "other")), "executeHeightMode"),
        (wpml(WAYLINE, finishAction="orbit"), "finishAction"),
        (wpml(), "no line"),
    ],
)
def test_dji_refusals(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_an_unknown_dji_action_is_named():
    assert "'dance' is not understood" in read(wpml(WAYLINE.replace("takePhoto", "dance")))[1]
