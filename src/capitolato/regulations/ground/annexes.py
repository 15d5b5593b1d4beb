"""What lets an authority repeat an assessment: the waypoints, the population's source, the files' hashes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING

from capitolato.core.units import convert
from capitolato.document.model import Block, Column, Fields, Heading, Paragraph, Section, Table, Value
from capitolato.engine.results import InputFile
from capitolato.files import Source
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.routes.spec import RouteFile
from capitolato.regulations.report.labels import SOURCE, TO_COMPLETE, stated
from capitolato.text import Words, num, tr

if TYPE_CHECKING:
    from capitolato.readers.routes.reading import Route

MAX_WAYPOINTS = 200
_DATUMS = {"ground": tr("the ground"), "sea": tr("sea level"), "home": tr("the take-off point")}
_CELLS = {"count": tr("people in each cell"), "density": tr("people per km²")}


def annexes_section(route: Route | None, population: MapFile | None, inputs: Sequence[InputFile]) -> Section:
    blocks = [
        *(waypoint_blocks(route) if route else ()),
        *(population_blocks(population) if population else ()),
        *hash_blocks(inputs),
    ]
    return Section("annexes", tr("Annexes"), tr("Annexes"), blocks)


def clock(seconds: float) -> str:
    """As 1:05:09."""
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}"


def route_fields(spec: RouteFile) -> list[tuple[Words, Value]]:
    """The route's file, and what was stated beside it."""
    items: list[tuple[Words, Decimal | Words | None, str]] = [
        (tr("Route"), Source(spec.file).basename, ""),
        (tr("Line in the file"), spec.line, ""),
        (tr("Height along the whole route"), spec.height, "m"),
        (tr("Heights measured from"), _DATUMS.get(spec.heights_above or ""), ""),
        (tr("Elevation of the ground"), spec.ground_elevation, "m"),
        (tr("Terrain model"), spec.terrain and Source(spec.terrain).basename, ""),
        (tr("Speed along the whole route"), spec.speed, "m/s"),
        (tr("Time in an endless loop"), spec.loop_time and convert(spec.loop_time, "time", "min"), "min"),
        (tr("Radius of a loiter"), spec.loiter_radius, "m"),
        (tr("Rate of climb"), spec.climb_rate, "m/s"),
    ]
    return [(name, stated(value, unit)) for name, value, unit in items if value is not None]


def waypoint_blocks(route: Route) -> Iterator[Block]:
    points, count = route.waypoints, len(route.waypoints)
    if not points:
        return
    yield Heading(tr("Waypoints"))
    if route.flown_as:
        yield Fields([(tr("Autopilot assessed"), route.flown_as)])
    if count > MAX_WAYPOINTS:
        points = [points[n * (count - 1) // (MAX_WAYPOINTS - 1)] for n in range(MAX_WAYPOINTS)]
        some = tr("The table shows {shown} of the route's {n} points, evenly spaced. All were assessed.")
        yield Paragraph(some.format(shown=MAX_WAYPOINTS, n=num(count)), note=True)
    titles = [
        tr("Latitude (WGS 84)"),
        tr("Longitude (WGS 84)"),
        tr("Height above ground [m]"),
        tr("Speed [m/s]"),
        tr("Arrival [h:min:s]"),
        tr("Hold [s]"),
    ]
    rows: list[list[Value]] = [
        [
            point.name,
            *(num(round(degrees, 6)) for degrees in (point.lat, point.lon)),
            *("–" if value is None else num(round(value, 1)) for value in (point.height, point.speed)),
            clock(point.arrival),
            num(round(point.hold)) if point.hold else "–",
        ]
        for point in points
    ]
    yield Table([Column(tr("Waypoint"), 18), *(Column(title, 13, centred=True) for title in titles)], rows)


def population_blocks(spec: MapFile) -> Iterator[Block]:
    densities = [
        (tr("Uniform density [per km²]"), spec.uniform),
        (tr("Density at sea, without data [per km²]"), spec.sea),
        (tr("Density elsewhere without data [per km²]"), spec.outside),
    ]
    items: list[tuple[Words, Value]] = [
        (SOURCE, spec.source or TO_COMPLETE),
        (tr("File"), spec.file and Source(spec.file).basename),
        (tr("Layer"), spec.layer),
        (tr("Band"), spec.band and str(spec.band)),
        (tr("Reference system"), spec.crs),
        (tr("Field with the number of people"), spec.count),
        (tr("Field with the density"), spec.density),
        (tr("Cell values"), _CELLS.get(spec.values or "")),
        *((name, stated(value)) for name, value in densities if value is not None),
    ]
    yield Heading(tr("Population data"))
    yield Fields([(name, value) for name, value in items if value])


def hash_blocks(inputs: Sequence[InputFile]) -> Iterator[Block]:
    yield Heading(tr("Files assessed, with their SHA-256"))
    yield Fields([(each.name, each.sha256) for each in inputs])
