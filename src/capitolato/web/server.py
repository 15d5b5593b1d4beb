"""Listens on the loopback address."""

from __future__ import annotations

import os
import socket
from collections.abc import Callable
from contextlib import suppress

import uvicorn

from capitolato.engine.loading import Overlay, load, regulations
from capitolato.errors import InputError, Problem
from capitolato.text import tr, tr_as
from capitolato.web.app import application

HOST = "127.0.0.1"


def run(port: int, rules: Overlay, ready: Callable[[str], object]) -> None:
    for key in regulations():
        load(key, rules)
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        cause = tr("Port {port} cannot be used ({why}).")
        mend = tr_as("port", "Choose another.")
        raise InputError(
            Problem("", "--port", cause.format(port=port, why=os.strerror(error.errno or 0)), mend)
        ) from None
    config = uvicorn.Config(
        application(rules),
        log_level="error",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        ws="none",
    )
    with listener, suppress(KeyboardInterrupt):
        ready(f"http://{HOST}:{listener.getsockname()[1]}/")
        uvicorn.Server(config).run([listener])
