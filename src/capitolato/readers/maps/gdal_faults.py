"""Hears the damage that GDAL reads past: a lost tag may be the scale, and most of the people with it."""

from __future__ import annotations

import logging
import re
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_DAMAGE = re.compile(
    r'"(Geo|GDAL|Predictor|Sample)\w*".*tag ignored|signalled an error(?!.*PROJ)', flags=re.DOTALL
)
_ONE_AT_A_TIME = threading.RLock()


class _Listener(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.faults: list[str] = []
        self._thread = threading.get_ident()

    def emit(self, record: logging.LogRecord) -> None:
        if record.thread == self._thread and _DAMAGE.search(message := record.getMessage()):
            self.faults.append(message)

    def takes(self, error: BaseException | None) -> bool:
        """rasterio prints a traceback, and goes on, if GDAL's complaint quotes bytes that are not UTF-8."""
        if ours := isinstance(error, UnicodeDecodeError) and threading.get_ident() == self._thread:
            self.faults.append(str(error))
        return ours


@contextmanager
def gdal_faults() -> Iterator[list[str]]:
    """What GDAL says of damage to a raster that is opened meanwhile."""
    log, listener = logging.getLogger("rasterio._env"), _Listener()
    with _ONE_AT_A_TIME:
        level, printed, ignored = log.level, sys.excepthook, sys.unraisablehook
        sys.excepthook = lambda kind, error, trace: listener.takes(error) or printed(kind, error, trace)
        sys.unraisablehook = lambda lost: listener.takes(lost.exc_value) or ignored(lost)
        log.setLevel(min(log.getEffectiveLevel(), logging.INFO))
        log.addHandler(listener)
        try:
            yield listener.faults
        finally:
            log.removeHandler(listener)
            log.setLevel(level)
            sys.excepthook, sys.unraisablehook = printed, ignored
