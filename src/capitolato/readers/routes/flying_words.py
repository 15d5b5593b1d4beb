"""What is said about a MAVLink mission as it is flown."""

from capitolato.text import tr

LOITER = tr("loiter at {n}")
ENDLESS = tr("In {file}, {item} is an endless loop.")
BOUND_IT = tr("State how long it is flown, for example loop_time: 30 min.")
NO_RADIUS = tr("In {file}, {item} leaves the loiter's radius to the autopilot.")
GIVE_RADIUS = tr("Give it, for example loiter_radius: 80 m.")
NOWHERE = tr("The item has no coordinates, and the home position is not known.")
SET_HOME = tr("Set it in the plan.")
UNTIL = tr("The delay lasts until a time of day, so its length is not known.")
SPENT = tr(
    "In {file}, the jump at {item} is met again after its last repeat and is not taken; "
    "some autopilots start its count again."
)
UNFLOWN = tr("In {file} the flight ends at {item}: the waypoints after it are not assessed.")
NO_TAKEOFF = tr(
    "{file} does not open with a take-off: the flight is assessed from {item}, without the way there."
)
RETURN = tr(
    "In {file} the return to launch is flown straight home at the last height: the autopilot's return "
    "height and rally points are not considered."
)
PLANNED_SPEED = tr(
    "The default speed in {file}, {speed} m/s, is used, not the aircraft's {own} m/s; "
    "route.speed replaces it."
)
ONE_TURN = tr(
    "In {file}, the loiter to altitude at {item} is flown as one turn. Its time follows from "
    "route.climb_rate, if both heights are in the same frame."
)
SPLINE = tr("The spline legs in {file} are flown straight.")
NO_HOLD = tr("The hold times at the waypoints of {file} are ignored, as a fixed wing ignores them.")
ZERO_HEIGHT = tr("In {file} an altitude of 0 is read as the previous altitude, as ArduPilot reads it.")
