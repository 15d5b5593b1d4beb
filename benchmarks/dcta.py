"""`dcta` against its peers: four hours with zones of 40 km, over a raster and over polygons."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import rasterio
import shapely
from exactextract import exact_extract
from pyproj import CRS, Transformer
from timing import CAPITOLATO, best, command, machine, report

from capitolato.core.exposure.model import Zones
from capitolato.core.exposure.polygons import PolygonMap
from capitolato.core.exposure.raster import RasterMap
from capitolato.core.exposure.timeline import integrate
from capitolato.core.geodesy import EARTH
from capitolato.core.track import Track

HOURS, RADIUS, STEP = 4, 40_000, 10
CELLS, CELL, POLYGONS = 4000, 100, 100_000
SIDE = CELLS * CELL
# An equal-area plane, so that the peers' plain areas are true ones.
PLANE = CRS("+proj=laea +lat_0=-23 +lon_0=-47 +datum=WGS84")
TO_PLANE = Transformer.from_crs(4326, PLANE, always_xy=True)
TRANSFORM = (CELL, 0, -SIDE / 2, 0, -CELL, SIDE / 2)
ROUTE = np.array([(-140, -130), (-20, -90), (110, -120), (130, 10), (20, 60), (-30, 140)]) * 1000.0
GLIDE_RATIO = 15
FLIGHT = """
aircraft: {{wingspan: 10.5 m, mass: 450 kg, glide_ratio: {ratio}, speed: {speed} m/s, impact_speed: 70 kt}}
# It passes, so that its assumptions are all tried.
configurations:
  - {{name: uncontrolled, impact: glide, probability: 1e-6}}
  - {{name: dive, impact: dive, probability: 1e-4, protection: 0.1, justification: Report 12}}
crash_zone: disc
route: {{file: route.csv}}
population: {{file: map.tif, values: count}}
"""
# The zones come ready made, which spares the peer the geodesy.
PEER = """
import json, sys, rasterio
from exactextract import exact_extract
with rasterio.open(sys.argv[1]) as raster, open(sys.argv[2]) as zones:
    exact_extract(raster, json.load(zones), "sum")
"""


def people() -> np.ndarray:
    """In each cell: thin countryside, and towns of every size."""
    chance = np.random.default_rng(1)
    counts = chance.exponential(0.1, (CELLS, CELLS)).astype(np.float32)
    for row, column in chance.integers(0, CELLS, (600, 2)):
        size = min(3 * (1 + chance.pareto(1.3)), 100)
        down, across = (np.exp(-(((np.arange(CELLS) - at) / size) ** 2)) for at in (row, column))
        near = np.ix_(down > 1e-4, across > 1e-4)
        counts[near] += chance.uniform(10, 100) * down[near[0]] * across[near[1]]
    return counts


def tracts(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Polygons on the plane, and their densities."""
    seeds = np.random.default_rng(2).uniform(-SIDE / 2, SIDE / 2, (POLYGONS, 2))
    frame = shapely.box(-SIDE / 2, -SIDE / 2, SIDE / 2, SIDE / 2)
    shapes = shapely.intersection(
        shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(seeds))), frame
    )
    x, y = shapely.get_coordinates(shapely.centroid(shapes)).T
    cells = ((SIDE / 2 - y) // CELL).astype(int), ((x + SIDE / 2) // CELL).astype(int)
    return shapes, counts[cells].astype(float) * 1e6 / CELL**2


def geographic(points: np.ndarray) -> np.ndarray:
    return np.column_stack(TO_PLANE.transform(*points.T, direction="INVERSE"))


def flight(laps: int = 1) -> Track:
    """Along the route and back again, `laps` times in all."""
    points = np.vstack([ROUTE[:1], *((ROUTE[::-1] if lap % 2 else ROUTE)[1:] for lap in range(laps))])
    lon, lat = geographic(points).T
    flown = np.append(0, np.cumsum(EARTH.line_lengths(lon, lat)))
    time = flown / flown[-1] * HOURS * 3600 * laps
    return Track(time, lat, lon, np.full(len(lat), RADIUS / GLIDE_RATIO), np.arange(len(lat) - 1))


def discs(track: Track, times: np.ndarray, radius: float = RADIUS) -> Zones:
    at = track.at(times)
    return Zones.discs(at.lat, at.lon, np.full(len(times), float(radius)))


def outlines(track: Track, radius: float = RADIUS) -> np.ndarray:
    """A zone every ten seconds, on the plane."""
    lon, lat = discs(track, np.arange(STEP / 2, track.duration, STEP), radius).outline()
    return shapely.polygons(np.stack(TO_PLANE.transform(lon, lat), axis=-1))


def features(zones: np.ndarray) -> list[dict]:
    return [{"type": "Feature", "properties": {}, "geometry": zone.__geo_interface__} for zone in zones]


def ours(population: RasterMap | PolygonMap, track: Track) -> float:
    line = integrate(population, track, lambda times: discs(track, times), 0)
    return float(np.average(line.density, weights=line.end - line.start))


def extracted(path: Path, zones: np.ndarray) -> float:
    with rasterio.open(path) as raster:
        sums = [found["properties"]["sum"] for found in exact_extract(raster, features(zones), "sum")]
    return float(np.mean(sums / shapely.area(zones)) * 1e6)


def clipped(shapes: np.ndarray, density: np.ndarray, zones: np.ndarray) -> float:
    tree, areas, means = shapely.STRtree(shapes), shapely.area(shapes), []
    for zone in zones:
        shapely.prepare(zone)
        near = tree.query(zone, "intersects")
        inside = areas[near]
        rim = ~shapely.contains_properly(zone, shapes[near])
        inside[rim] = shapely.area(shapely.intersection(shapes[near[rim]], zone))
        means.append(inside @ density[near] / zone.area)
    return float(np.mean(means))


def differs(name: str, found: float, expected: float, percent: float) -> None:
    gap = abs(found / expected - 1) * 100
    report(
        f"{name}: difference, %", gap, f"≤ {percent}", gap <= percent, f"{found:.3f}, {expected:.3f} per km²"
    )


def faster(name: str, mine: float, theirs: float, times: int) -> None:
    report(
        f"{name}: times faster",
        theirs / mine,
        f"≥ {times}",
        theirs / mine >= times,
        f"{mine:.2f} s, {theirs:.1f} s",
    )


def race(name: str, build, peer, times: int, percent: float) -> None:
    """Both sides start from the bare map: building the sums or the tree is part of the time."""
    track, long, means = flight(), flight(10), {}
    mine, theirs = best(
        2,
        lambda: means.update(ours=ours(build(), track)),
        lambda: means.update(peer=peer(outlines(track))),
    )
    short, longer = best(3, lambda: ours(build(), track), lambda: ours(build(), long))
    faster(name, min(mine, short), theirs, times)
    differs(name, means["ours"], means["peer"], percent)
    report(f"{name}: ten times the flight, times as long", longer / short, "≤ 12", longer / short <= 12)


def whole_command(folder: Path) -> None:
    track, file = flight(), folder / "flight.yaml"
    rows = (
        f"{lat},{lon},{height}" for lat, lon, height in zip(track.lat, track.lon, track.height, strict=True)
    )
    (folder / "route.csv").write_text("\n".join(["lat,lon,height", *rows]), "utf-8")
    file.write_text(FLIGHT.format(ratio=GLIDE_RATIO, speed=track.speeds[0]), "utf-8")
    run = [*CAPITOLATO, "dcta", str(file), "--json"]
    answer = subprocess.run(run, capture_output=True, check=False)
    if not answer.stdout:
        sys.exit(answer.stderr.decode(errors="replace"))
    if json.loads(answer.stdout)["verdict"] == "non_compliant":
        sys.exit("The flight fails, so its assumptions would not be tried.")
    found = json.loads(answer.stdout)["configurations"][0]
    zones = outlines(track, RADIUS + found["slide_m"])
    (folder / "zones.json").write_text(json.dumps(features(zones)), "utf-8")
    peer = [sys.executable, "-c", PEER, folder / "map.tif", folder / "zones.json"]
    faster("Raster, whole command", *best(3, lambda: command(*run), lambda: command(*peer)), 10)
    differs("Raster, whole command", found["mean_density"], extracted(folder / "map.tif", zones), 0.5)
    memory = command(*run)
    report("Raster, whole command: memory, MB", memory, "< 1000", memory < 1000)


def main(parts: list[str]) -> None:
    machine()
    counts = people()
    with tempfile.TemporaryDirectory() as name:
        path = Path(name) / "map.tif"
        profile = {"width": CELLS, "height": CELLS, "count": 1, "dtype": "float32", "tiled": True}
        with rasterio.open(
            path, "w", crs=PLANE.to_wkt(), transform=rasterio.Affine(*TRANSFORM), **profile
        ) as file:
            file.write(counts, 1)
        if "command" in parts:
            whole_command(path.parent)
        if "raster" in parts:
            race(
                "Raster, integration",
                lambda: RasterMap(counts.copy(), TRANSFORM, PLANE, counts=True),
                lambda zones: extracted(path, zones),
                40,
                0.5,
            )
    if "polygons" in parts:
        flat, density = tracts(counts)
        shapes = shapely.transform(flat, geographic)
        race(
            "Polygons",
            lambda: PolygonMap(shapes, density),
            lambda zones: clipped(flat, density, zones),
            10,
            1,
        )


if __name__ == "__main__":
    main(sys.argv[1:] or ["command", "raster", "polygons"])
