"""MAVLink missions. They lie on the equator, where a hundredth of a degree is 1,113.19 m."""

import json
import math
import random

import numpy as np
import pytest
from pyproj import Geod

from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers.routes.reading import read_route
from capitolato.readers.routes.spec import RouteFile
from capitolato.readers.yaml import Tree

STEP = 1113.194908
FIXED_WING, QUADROTOR, VTOL = 1, 2, 20


def item(command, *params, at=None, height=100, frame=3):
    place = [0, 0, 0] if at is None else [0, 10 + at / 100, height]
    return {
        "type": "SimpleItem",
        "command": command,
        "frame": frame,
        "params": [*params, 0, 0, 0, 0][:4] + place,
    }


def to(at, **keys):
    return item(16, at=at, **keys)


def plan(*items, vehicle=FIXED_WING, firmware=0, rally=()):
    mission = {
        "firmwareType": firmware,
        "vehicleType": vehicle,
        "cruiseSpeed": 20,
        "hoverSpeed": 5,
        "plannedHomePosition": [0, 10, 400],
    }
    points = {"points": [[0, 10 + at / 100, height] for at, height in rally], "version": 2}
    return json.dumps({"fileType": "Plan", "mission": {**mission, "items": items}, "rallyPoints": points})


def wpl(*items):
    rows = [to(0, height=400, frame=0), *items]
    lines = (
        "\t".join(map(str, [n, 0, r["frame"], r["command"], *r["params"], int(r.get("autoContinue", 1))]))
        for n, r in enumerate(rows)
    )
    return "QGC WPL 110\r\n" + "\r\n".join(lines)


def route_of(text, need_heights=True, **keys):
    tree = Tree(Source("flight.yaml", data=b"", attachments={"m": text.encode()}))
    route = read_route(RouteFile(file="m", **keys), tree, 20, need_heights)
    assert all(warning.pt for warning in tree.warnings)
    return route, " ".join(map(str, tree.warnings))


def read(text, autopilot="px4_plane", **keys):
    route, warned = route_of(text, autopilot=autopilot, **keys)
    assert not route.others
    return route.track, list(map(str, route.legs)), warned


def refusal(text, **keys):
    with pytest.raises(InputError) as caught:
        read(text, **keys)
    return str(caught.value)


@pytest.fixture(params=[plan, wpl])
def form(request):
    return request.param


def test_take_off_speed_change_and_landing(form):
    items = [
        item(22, at=1),
        item(178, 1, 40),
        to(3),
        item(206, 25),
        item(178, 1, -1),
        to(4),
        item(178, 0, -2),
    ]
    track, legs, warned = read(form(*items, item(21, at=5, height=0), to(9)))
    assert track.height.tolist() == [0, 100, 100, 100, 0]
    assert np.diff(track.time) == pytest.approx([STEP / 20, 2 * STEP / 40, STEP / 40, STEP / 20])
    assert legs == ["home → 1", "1 → 3", "3 → 6", "6 → 8"]
    assert "above home" in warned and "ends at item 8" in warned


def test_zero_coordinates_and_return(form):
    track, _, _ = read(form(item(22, at=1), item(16), to(2), item(20)), "arduplane")
    assert track.lon == pytest.approx([10, 10, 10.02, 10])
    assert track.height.tolist() == [0, 100, 100, 100]


def test_frames(form):
    mission = form(to(1, height=550, frame=0), to(2, height=100, frame=3), to(3, height=70, frame=10))
    assert read(mission, ground_elevation="350 m")[0].height.tolist() == [200, 150, 70]
    assert "route.ground_elevation" in refusal(mission)
    assert "frame 1" in refusal(form(to(1), to(2, frame=1)))


@pytest.mark.parametrize(
    ("loiter", "keys", "seconds"),
    [
        (item(19, 600, 0, 200, at=2), {}, 600),
        (item(19, 600, 0, 1, at=2), {"loiter_radius": "200 m"}, 600),
        (item(18, 2.5, 0, 200, at=2), {}, 2.5 * math.tau * 200 / 20),
        (item(17, 0, 0, 200, at=2), {"loop_time": "15 min"}, 900),
        (item(31, 0, 200, at=2, height=400), {"climb_rate": "2 m/s"}, 150),
        (item(31, 0, 200, at=2, height=400), {}, math.tau * 200 / 20),
    ],
)
def test_loiters_are_circles(form, loiter, keys, seconds):
    turns = loiter["command"] == 18  # which PX4 lacks
    track, legs, _ = read(form(to(1), loiter), "arducopter" if turns else "px4_plane", speed="20 m/s", **keys)
    assert legs == ["1 → 2", "loiter at 2"]
    assert track.duration == pytest.approx((STEP - 200) / 20 + seconds)
    ones = np.ones(len(track.lat) - 1)
    assert Geod(ellps="WGS84").inv(10.02 * ones, 0 * ones, track.lon[1:], track.lat[1:])[2] == pytest.approx(
        200
    )
    assert track.lat[2] > 0  # clockwise from the west
    assert track.height[[1, -1]].tolist() == [100, loiter["params"][6]]


def test_a_negative_radius_turns_left(form):
    assert read(form(to(1), item(18, 1, 0, -200, at=2)), "arduplane")[0].lat[2] < 0


def test_jumps(form):
    track, legs, _ = read(form(to(1), to(2), item(177, 1, 3), to(3)))
    assert track.lengths.sum() == pytest.approx(8 * STEP)
    assert legs == ["1 → 2", "2 → 1", "2 → 4"]
    assert read(form(item(600, 7), to(1), to(2), item(601, 7, 1)), "arducopter")[
        0
    ].lengths.sum() == pytest.approx(3 * STEP)
    # 10 minutes is 10.8 steps, and the jump is reached after an odd number of them.
    endless = form(to(1), to(2), item(177, 1, -1))
    assert read(endless, loop_time="10 min")[0].lengths.sum() == pytest.approx(11 * STEP)


@pytest.mark.parametrize(
    ("last", "cause"),
    [
        (item(177, 1, -1), "route.loop_time: In m, item 3 is an endless loop"),
        (item(17, 0, 0, 80, at=3), "route.loop_time"),
        (item(19, 60, at=3), "route.loiter_radius"),
        (item(177, 9, 1), "The jump leads to 9"),
        (item(177, 3, 1e9), "over the limit"),
        (item(19, 1e9, 0, 80, at=3), "over the limit"),
        (item(18, 1, 0, 80, at=3), "does not accept MAVLink command 18"),
        (item(31000, at=3), "stores no path"),
        (item(208, 2), "stores no path"),
        (item(30), "stores no path"),
        (item(93, -1, 12), "time of day"),
    ],
)
def test_refusals(form, last, cause):
    assert cause in refusal(form(to(1), to(2), last))


def test_a_rotorcraft_climbs_hovers_and_lands_on_the_spot():
    items = [item(22, at=1), item(16, 30, at=2), item(19, 60, 0, 80, at=2), item(20)]
    track, _, _ = read(plan(*items, vehicle=QUADROTOR), "px4")
    assert np.diff(track.time) == pytest.approx([20, STEP / 5, STEP / 5, 30, 60, 2 * STEP / 5, 20])
    assert read(plan(to(1), item(16, 30, at=2)))[0].duration == pytest.approx(STEP / 20)
    assert read(wpl(to(1), item(16, 30, at=2)), "arducopter")[0].duration == pytest.approx(STEP / 20 + 30)


def test_a_vtol_cruises_between_its_transitions():
    track, _, _ = read(plan(item(84, at=1), item(3000, 3), item(85, at=2, height=0), vehicle=VTOL))
    assert np.diff(track.time) == pytest.approx([20, STEP / 20, STEP / 5, 20])


def test_complex_items():
    survey = {"type": "ComplexItem", "TransectStyleComplexItem": {"Items": [to(1), item(206, 25), to(2)]}}
    landing = {
        "type": "ComplexItem",
        "complexItemType": "fwLandingPattern",
        "landingApproachCoordinate": [0, 10.03, 40],
        "landCoordinate": [0, 10.04, 0],
        "useLoiterToAlt": False,
    }
    track, _, _ = read(plan(survey, landing))
    assert track.lon == pytest.approx([10.01, 10.02, 10.03, 10.04])
    assert track.height.tolist() == [100, 100, 40, 0]
    scan = {"type": "ComplexItem", "complexItemType": "StructureScan"}
    assert "item 2: The 'StructureScan' item stores no waypoints" in refusal(plan(to(1), scan))


def test_a_missing_line_is_refused():
    lines = wpl(to(1), to(2), to(3)).splitlines()
    assert "line 4: Item 1 is followed by 3" in refusal("\n".join(lines[:3] + lines[4:]))


def test_any_mission_is_flown_or_refused(form):
    chance = random.Random(3)
    commands = [16, 16, 82, 17, 18, 19, 20, 21, 22, 31, 84, 85, 93, 177, 178, 189, 3000]
    flown = 0
    for _ in range(400):
        items = [
            item(
                chance.choice(commands),
                *chance.choices([0, 1, 2, 3, 50, None], k=3),
                at=chance.choice([None, 1, 2, 3]),
                height=chance.choice([0, 50, 500, None]),
                frame=chance.choice([3, 10]),
            )
            for _ in range(chance.randrange(6))
        ]
        try:
            route, _ = route_of(form(item(22, at=1), *items), loop_time="1 min", loiter_radius="50 m")
        except InputError:
            continue
        flown += 1
        for way in (route, *route.others):
            track = way.track
            assert (np.diff(track.time) > 0).all() and (track.height >= 0).all()
            assert set(track.leg) == set(range(len(way.legs))) and track.speeds.max() <= 50.01
            assert all(0 <= stop.arrival + stop.hold <= track.duration + 1e-3 for stop in way.waypoints)
    assert flown > 100


LAND = item(21, at=4, height=0)


def test_each_candidate_is_flown_unless_the_autopilot_is_known():
    items = item(22, at=0), item(16, 30, at=2)
    route, warned = route_of(wpl(*items))
    times = {str(way.flown_as): way.track.duration for way in (route, *route.others)}
    out = 5 + 2 * STEP / 20
    assert times == pytest.approx(
        {"ArduPlane": out + 2 * STEP / 20, "ArduCopter, PX4 (rotorcraft)": out + 30, "PX4 (fixed wing)": out}
    )
    assert "route.autopilot" in warned
    known, _ = route_of(plan(*items, firmware=3))
    assert (str(known.flown_as), known.others) == ("ArduPlane", ())
    assert "another autopilot" in route_of(plan(*items, firmware=3), autopilot="px4")[1]
    agreed, warned = route_of(plan(item(22, at=0), to(2), LAND))
    assert not agreed.others and "autopilot" not in warned


def test_a_candidate_that_cannot_be_assessed_is_named():
    mission = wpl(item(22, at=0), to(1), to(2, height=0, frame=0), LAND)
    with pytest.raises(InputError, match=r"(?s)below the ground.*as ArduPlane would"):
        route_of(mission, ground_elevation="400 m")
    assert read(mission, "arducopter", ground_elevation="400 m")[0].height[3] == 100


@pytest.mark.parametrize(
    ("autopilot", "orders", "speed"),
    [
        ("arduplane", [(1, 5)], 20),
        ("arduplane", [(1, 30), (0, 25)], 30),
        ("arduplane", [(0, 25), (0, -2)], 20),
        ("arducopter", [(1, 8), (0, -2)], 8),
        ("px4_plane", [(1, 15)], 15),
    ],
)
def test_speed_orders(autopilot, orders, speed):
    track, _, _ = read(wpl(*(item(178, *order) for order in orders), to(1), to(2)), autopilot)
    assert track.speeds[0] == pytest.approx(speed)


def test_arducopter_obeys_a_climb_speed():
    track, _, _ = read(wpl(item(178, 2, 4), item(178, 3, 2), item(22, at=1), LAND), "arducopter")
    assert np.diff(track.time) == pytest.approx([25, 4 * STEP / 20, 50])


def test_px4_leaves_a_take_off_at_its_height():
    mission = wpl(item(22, at=3), LAND)
    assert read(mission, climb_rate="4 m/s")[0].lengths[0] == pytest.approx(100 / 4 * 20)
    route, warned = route_of(mission, autopilot="px4_plane")
    assert "route.climb_rate" in warned
    assert [each.track.lon[1] for each in (route, *route.others)] == pytest.approx([10.03, 10])


def test_a_px4_rotorcraft_lifts_off_by_itself():
    assert read(wpl(to(1), LAND), "px4_copter")[0].lon == pytest.approx([10, 10, 10.01, 10.04, 10.04])


def test_a_quadplane_climbs_on_the_spot_and_lands_vertically():
    track, _, _ = read(plan(item(22, at=1), item(178, 0, 25), to(2), LAND, vehicle=VTOL), "ardupilot")
    assert np.diff(track.time) == pytest.approx([20, 2 * STEP / 25, 2 * STEP / 25, 20])


def test_arduplane_passes_by_and_keeps_its_own_radius():
    assert read(wpl(to(1), item(16, 0, 0, 200, at=2)), "arduplane")[0].lengths[:2] == pytest.approx(
        [STEP, 200]
    )
    track, _, warned = read(wpl(to(1), item(19, 60, 0, 900, at=2)), "arduplane")
    assert track.lengths[0] == pytest.approx(STEP - 60) and "factory setting" in warned


def test_only_ardupilot_counts_an_inner_loop_again():
    mission = wpl(to(1), to(2), item(177, 1, 1), item(177, 1, 1))
    assert read(mission, "arducopter")[0].lengths.sum() == pytest.approx(7 * STEP)
    assert read(mission)[0].lengths.sum() == pytest.approx(5 * STEP)


def test_a_spline_swings_wide():
    north = item(82, at=2)
    north["params"][4] = 0.01
    route, _ = route_of(wpl(to(1), to(2), north))
    # It leaves eastward with a tangent of one step, and t(1 - t)² peaks at 4/27.
    assert (route.track.lon.max() - 10.02) * 100 == pytest.approx(4 / 27, rel=0.01)
    assert str(route.flown_as) == "ArduCopter" and [stop.name for stop in route.waypoints] == ["1", "2", "3"]
    assert read(wpl(to(1), item(16, 5, at=2), north), "arducopter")[0].lon.max() == pytest.approx(10.02)
    assert "ArduPlane does not accept" in refusal(wpl(to(1), north), autopilot="arduplane")


def test_a_corridor_scan_is_flown_with_its_gates_and_hovers():
    items = [to(1), item(4501, at=1.5), item(206, 25), item(16, 4, at=2), item(2000), to(3)]
    scan = {
        "type": "ComplexItem",
        "complexItemType": "CorridorScan",
        "TransectStyleComplexItem": {"Items": items},
    }
    route, warned = route_of(plan(item(22, at=0), scan, LAND, vehicle=QUADROTOR, firmware=12))
    assert route.track.duration == pytest.approx(20 + 4 * STEP / 5 + 4 + 20)
    assert [(stop.name, stop.height, stop.hold) for stop in route.waypoints] == [
        *(("home", 0, 0), ("1", 100, 0), ("2", 100, 0), ("5", 100, 4), ("7", 100, 0), ("8", 0, 0))
    ]
    assert route.waypoints[3][4:6] == pytest.approx((5, 20 + 2 * STEP / 5))
    assert "not understood" not in warned


@pytest.mark.parametrize("command", [180, 193, 217, 218, 223, 31010, 42701, 60000])
def test_a_command_that_is_not_understood_is_never_silent(command):
    assert f"command {command} (item 2) is not understood" in read(wpl(to(1), item(command), to(2)))[2]
    assert "not understood" in refusal(
        wpl(to(1), item(command, at=3), to(2)).replace("\t0\t10.03", "\t1\t10.03")
    )


@pytest.mark.parametrize(
    ("autopilot", "setting", "heights"),
    [
        ("arducopter", 150, [150, 150, 0]),
        ("arducopter", 15, [100, 100, 0]),
        ("px4_copter", 150, [150, 150, 0]),
        ("px4_plane", 150, [100, 150, 150]),
        ("px4_plane", 60, [100, 100, 100]),
        ("arduplane", 150, [100, 150, 150]),
        ("arduplane", 60, [100, 100, 60]),
    ],
)
@pytest.mark.parametrize("last", [to(2), to(2, height=500, frame=0), to(2, frame=10)])
def test_a_return_is_flown_at_the_stated_height(form, autopilot, setting, heights, last):
    keys = {"autopilot": autopilot, "ground_elevation": "400 m", "return_height": f"{setting} m"}
    route, _ = route_of(form(item(22, at=0), last, item(20)), **keys)
    assert route.track.height[-3:].tolist() == heights
    assert route.track.lon[-1] == pytest.approx(10) and not route.return_unknown


def test_a_return_height_is_unknown_only_where_the_autopilot_returns():
    back, landing = (plan(item(22, at=0), to(2), last) for last in (item(20), LAND))
    assert route_of(back)[0].return_unknown
    assert route_of(plan(item(22, at=0), to(2)), autopilot="arduplane")[0].return_unknown
    assert not route_of(back, height="100 m")[0].return_unknown
    assert not route_of(landing)[0].return_unknown
    assert "return_height is not used" in route_of(landing, return_height="50 m")[1]


@pytest.mark.parametrize(("autopilot", "top"), [("arduplane", 110), ("arducopter", 120), ("px4_copter", 230)])
def test_a_return_is_flown_home_and_to_the_nearest_rally_point(autopilot, top):
    mission = plan(item(22, at=0), to(2), item(20), rally=[(9, 300), (3, 110)])
    home, warned = route_of(mission, autopilot=autopilot, return_height="120 m")
    (rally,) = home.others
    assert [way.track.lon[-1] for way in (home, rally)] == pytest.approx([10, 10.03])
    assert [way.track.height.max() for way in (home, rally)] == [120, top]
    assert "rally point" in str(rally.flown_as) and "rally" in warned and "which autopilot" not in warned


def test_rally_points_are_idle_without_a_return_and_are_checked():
    assert "rally" not in read(plan(item(22, at=0), to(2), LAND, rally=[(3, 50)]))[2]
    assert "outside the limits" in refusal(plan(to(1), to(2), rally=[(90_000, 50)]))


@pytest.mark.parametrize("stop", [to(2), item(206, 25), item(19, 0, 0, 80, at=2)])
def test_only_px4_waits_where_autocontinue_is_off(form, stop):
    def mission(goes_on):
        return form(item(22, at=0), to(1), stop | {"autoContinue": goes_on}, LAND | {"autoContinue": False})

    def seconds(goes_on, autopilot, **keys):
        return read(mission(goes_on), autopilot, speed="20 m/s", **keys)[0].duration

    assert "route.loop_time: In m, item 3 has autocontinue off" in refusal(mission(False))
    assert seconds(False, "arducopter") == seconds(True, "arducopter")
    waited = seconds(False, "px4_copter", loop_time="5 min") - seconds(True, "px4_copter")
    assert waited == pytest.approx(300)
    circled = seconds(False, "px4_plane", loop_time="5 min", loiter_radius="80 m") - seconds(
        True, "px4_plane"
    )
    assert circled == pytest.approx(300, abs=2 * 80 / 20)
