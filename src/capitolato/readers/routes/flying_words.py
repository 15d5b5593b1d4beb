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
RECOUNTED = tr(
    "In {file}, the jump at {item} is met again and starts its count again, as in ArduPilot's present "
    "versions; older ones do not take it."
)
UNFLOWN = tr("In {file} the flight ends at {item}: the waypoints after it are not assessed.")
NO_TAKEOFF = tr(
    "{file} does not open with a take-off: the flight is assessed from {item}, without the way there."
)
RALLY = tr(
    "{file} has rally points. The autopilot's settings send the return to the nearest one or home, so both "
    "are assessed."
)
PAUSED = tr("In {file}, {item} has autocontinue off, so PX4 waits there for the pilot.")
TIME_IT = tr("Switch it on, or state how long the wait lasts, for example loop_time: 5 min.")
PLANNED_SPEED = tr(
    "The default speed in {file}, {speed} m/s, is used, not the aircraft's {own} m/s; "
    "route.speed replaces it."
)
ONE_TURN = tr(
    "In {file}, the loiter to altitude at {item} is flown as one turn. Its time follows from "
    "route.climb_rate, if both heights are in the same frame."
)
NO_HOLD = tr("{autopilot} ignores the hold times at the waypoints of {file}.")
NO_DELAY = tr("In {file}, ArduPlane skips the delay at {item}, as it does in wing-borne flight.")
ZERO_HEIGHT = tr("In {file} an altitude of 0 is read as the previous altitude, as ArduPilot reads it.")
TO_THE_GROUND = tr("In {file}, {item} has an altitude of 0, and {autopilot} descends to it.")
OPEN_END = tr("{file} ends in the air: ArduPlane then returns to launch.")
FIRST_AS_HOME = tr("In {file} the return home is flown to the first waypoint.")
STAYS_UP = tr(
    "{file} ends in the air, where {autopilot} waits. The figures leave out the wait and the way back; "
    "a flight that passes is also tried with a straight return home."
)
FACTORY_RADIUS = tr(
    "In {file}, {autopilot} circles at {item} with its own radius, taken as the factory setting of "
    "{radius} m. Give the aircraft's as route.loiter_radius."
)
LONG_TAKEOFF = tr(
    "In {file}, PX4 leaves the take-off at {item} once it has climbed, perhaps well before its position. "
    "Give route.climb_rate to fly it so."
)
