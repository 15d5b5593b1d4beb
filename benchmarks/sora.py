"""`sora` against `dcta`, as whole commands: a corridor of 100 km over a grid of 100 m."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import rasterio
from dcta import CELLS, FLIGHT, GLIDE_RATIO, PLANE, TRANSFORM, geographic, people
from timing import CAPITOLATO, best, command, machine, report

ROUTE = np.array([(-40, -30), (0, 0), (30, 40)]) * 1000.0
OPERATION = """
aircraft: {type: fixed_wing, size: 3 m, max_speed: 35 m/s, mass: 20 kg}
operation: {speed: 30 m/s, height: 100 m, air_risk: b, assemblies: 0}
route: {file: route.csv}
width: 100 m
population: {file: map.tif, values: count}
"""


def main() -> None:
    machine()
    with tempfile.TemporaryDirectory() as name:
        folder, where = Path(name), {"crs": PLANE.to_wkt(), "transform": rasterio.Affine(*TRANSFORM)}
        with rasterio.open(
            folder / "map.tif", "w", "GTiff", CELLS, CELLS, 1, dtype="float32", tiled=True, **where
        ) as file:
            file.write(people(), 1)
        rows = (f"{lat},{lon},100" for lon, lat in geographic(ROUTE))
        (folder / "route.csv").write_text("\n".join(["lat,lon,height", *rows]), "utf-8")
        (folder / "sora.yaml").write_text(OPERATION, "utf-8")
        (folder / "dcta.yaml").write_text(FLIGHT.format(ratio=GLIDE_RATIO, speed=30), "utf-8")
        runs = [[*CAPITOLATO, job, str(folder / f"{job}.yaml"), "--json"] for job in ("sora", "dcta")]
        answer = subprocess.run(runs[0], capture_output=True, check=False)
        if not answer.stdout or "sail" not in json.loads(answer.stdout):
            sys.exit((answer.stdout + answer.stderr).decode(errors="replace"))
        mine, theirs = best(3, lambda: command(*runs[0]), lambda: command(*runs[1]))
    ratio = mine / theirs
    report(
        "100 km corridor: times as long as dcta", ratio, "≤ 2", ratio <= 2, f"{mine:.2f} s, {theirs:.2f} s"
    )


if __name__ == "__main__":
    main()
