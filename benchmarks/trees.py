"""`capitolato.tree` against SCRAM, on a folder of Aralia trees with their answers in expected.csv."""

import csv
import math
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

from timing import CAPITOLATO, best, machine, report

import capitolato

SCRAM = ["scram", "--bdd", "--probability", "true", "-l", "1"]
TIMEOUT = 20
HARD, UNSOLVED = "das9701", "nus9601"


def scram(path: Path) -> bool:
    try:
        done = subprocess.run([*SCRAM, path], stdout=subprocess.DEVNULL, timeout=TIMEOUT, check=False)
    except subprocess.TimeoutExpired:
        return False
    return done.returncode == 0


def agrees(found: float, published: str) -> bool:
    """Within half a unit of the sixth figure."""
    return abs(found - float(published)) <= 0.5001 * 10 ** (math.floor(math.log10(float(published))) - 5)


def alone(path: Path) -> tuple[int, float, float, str]:
    """The whole command's exit status, seconds, peak memory in MB, and first lines."""
    start = time.perf_counter()
    process = subprocess.Popen([*CAPITOLATO, "tree", path], stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    said = process.stdout.read().decode(errors="replace")
    _, status, usage = os.wait4(process.pid, 0)
    peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return os.waitstatus_to_exitcode(status), time.perf_counter() - start, peak, " ".join(said.split())[:300]


def main(folder: Path) -> None:
    machine()
    with (folder / "expected.csv").open(newline="") as file:
        published = {row["tree"]: row["probability"] for row in csv.DictReader(file) if row["probability"]}
    # These come first: a child's peak memory starts from its parent's.
    large = {name: alone(path) for name in (HARD, UNSOLVED) if (path := folder / f"{name}.xml").exists()}
    wrong, ours, peer, solved = [], 0.0, 0.0, 0
    for name, answer in published.items():
        path = folder / f"{name}.xml"
        found = capitolato.tree(path).tops[0].probability
        wrong += [] if agrees(found, answer) else [name]
        if not scram(path):
            print(f"{name:<10} {found:.5e}  SCRAM gives no answer in {TIMEOUT} s", flush=True)
            continue
        mine, theirs = best(2, lambda path=path: capitolato.tree(path), lambda path=path: scram(path))
        ours, peer, solved = ours + mine, peer + theirs, solved + 1
        print(f"{name:<10} {found:.5e}  {mine:6.2f} s against {theirs:6.2f} s", flush=True)
    report(
        f"Of {len(published)} trees, those wrong at six figures", len(wrong), "0", not wrong, " ".join(wrong)
    )
    if solved:
        detail = f"{ours:.1f} s against {peer:.1f} s"
        report(f"The {solved} that SCRAM solves: times as long", ours / peer, "<= 1", ours <= peer, detail)
    if HARD in large:
        status, seconds, peak, _ = large[HARD]
        report(f"{HARD}: peak memory, GB", peak / 1e3, "< 2", not status and peak < 2e3, f"{seconds:.1f} s")
    if UNSOLVED in large:
        status, seconds, peak, said = large[UNSOLVED]
        print(f"{UNSOLVED}: exit status {status} after {seconds:.1f} s and {peak:.0f} MB: {said}")


if __name__ == "__main__":
    if len(sys.argv) != 2 or not shutil.which("scram"):
        sys.exit("Install SCRAM, then: python dev.py bench trees FOLDER")
    main(Path(sys.argv[1]))
