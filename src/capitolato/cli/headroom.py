"""Under a memory limit, OpenBLAS can retry its first allocation for ever, and the import never returns."""

from __future__ import annotations

import mmap
import os
import sys

from capitolato.failures import capped
from capitolato.files import MB

_WITH_OPENBLAS = ("numpy", "scipy")
_ROOM = 100 * MB
"""Each maps a library of about 30 MB and a buffer of 34 MB, besides its own modules."""


class _RoomCheck:
    """Finds no module: it only stops an import that would not fit."""

    def find_spec(self, name: str, *_: object) -> None:
        if name in _WITH_OPENBLAS and sys.platform == "linux":
            try:
                mmap.mmap(-1, _ROOM, mmap.MAP_PRIVATE).close()
            except OSError as error:
                # An ImportError, since openpyxl asks for NumPy and does well without it.
                raise ImportError(f"No room to load {name}.", name=name) from error


def keep_headroom() -> None:
    # The matrices are tiny, and each further thread would take a buffer of its own.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if capped():
        sys.meta_path.insert(0, _RoomCheck())
