"""Starts the local page. The server's libraries load only then."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from capitolato.engine.loading import Overlay


PORT = 8765


def serve(port: int = PORT, *, rules: Overlay = None, ready: Callable[[str], object] = print) -> None:
    """Serve the page on this machine alone, until interrupted. `ready` gets its address; port 0 picks one."""
    from capitolato.web.server import run

    run(port, rules, ready)
