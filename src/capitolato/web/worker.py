"""A process that answers the server's requests, one at a time, over its standard streams."""

from __future__ import annotations

import gc
import os
import pickle
import signal
import sys
import threading
import time
from contextlib import suppress
from dataclasses import replace

_BEAT = 0.5


class _Line:
    """Sends a reply when there is one, and the share that is done at every beat."""

    def __init__(self) -> None:
        self.stream, self.lock = os.fdopen(os.dup(1), "wb"), threading.Lock()
        self.share: float | None = None
        # What a library prints must not get among the replies.
        os.dup2(2, 1)

    def send(self, message: object) -> None:
        try:
            with self.lock:
                pickle.dump(message, self.stream)
                self.stream.flush()
        except OSError:  # The server is gone.
            os._exit(0)

    def beat(self, busy: threading.Event) -> None:
        while True:
            time.sleep(_BEAT)
            if busy.wait():
                self.send(self.share)

    def tell(self, share: float) -> None:
        self.share = float(share)


def main() -> None:
    # Ctrl+C is the server's to act on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(20_000, 10, 10)
    line, busy = _Line(), threading.Event()
    threading.Thread(target=line.beat, args=[busy], daemon=True).start()
    from capitolato.engine.loading import load
    from capitolato.regulations.jobs import JOBS
    from capitolato.web.answers import reply

    load(JOBS[0].rules)
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            name, post = pickle.load(sys.stdin.buffer)
            busy.set()
            answer = reply(name, replace(post, progress=line.tell))
            busy.clear()
            line.share = None
            line.send(answer)
            del post, answer


if __name__ == "__main__":
    main()
