"""Peak memory of `classify`: a long table into Word, and a workbook past the cell limit. Not for Windows."""

import io
import os
import resource
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from timing import CAPITOLATO, EXAMPLES, machine, report

ROWS = 50_000
COLUMNS = 20
CAP = 1_500_000_000


def inputs(folder: Path) -> tuple[Path, Path]:
    import openpyxl
    from dgaa import table

    from capitolato.readers.tables.limits import MAX_CELLS

    empty, oversize = io.BytesIO(), folder / "oversize.xlsx"
    openpyxl.Workbook().save(empty)
    with ZipFile(empty) as source, ZipFile(oversize, "w", ZIP_DEFLATED, compresslevel=1) as target:
        for name in source.namelist():
            if name != "xl/worksheets/sheet1.xml":
                target.writestr(name, source.read(name))
        # It states no dimension, so the cells have to be counted.
        with target.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.write(b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">')
            sheet.write(b"<sheetData>")
            for n in range(1, MAX_CELLS // COLUMNS + 2):
                sheet.write(b'<row r="%d">%s</row>' % (n, b"<c><v>%d</v></c>" % n * COLUMNS))
            sheet.write(b"</sheetData></worksheet>")
    return table(folder / "long.xlsx", ROWS), oversize


def classify(*arguments: object) -> tuple[int, float, float, str]:
    """The exit status, seconds, peak MB and message of a run under the cap."""
    start = time.perf_counter()
    with subprocess.Popen(
        [*CAPITOLATO, "classify", EXAMPLES / "trainer.yaml", *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        message = process.stderr.read().strip()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return process.returncode, time.perf_counter() - start, peak, message


def main(folder: Path) -> None:
    machine()
    # Made elsewhere, because a child's peak starts from its parent's.
    with ProcessPoolExecutor(1) as pool:
        long, oversize = pool.submit(inputs, folder).result()
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))

    status, seconds, peak, message = classify(long, "-o", folder / "out.docx")
    met = status in (0, 1) and peak < 500
    report(f"classify {ROWS:,} rows into Word, peak MB", peak, "< 500", met, f"{seconds:.1f} s {message}")

    status, seconds, peak, message = classify(oversize)
    refused = status == 2 and "cells" in message
    report("refuse a workbook past the cell limit, seconds", seconds, "< 10", refused and seconds < 10)
    report("refuse a workbook past the cell limit, peak MB", peak, "< 1500", refused, f"status {status}")
    if not refused:
        print(f"  {message}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
