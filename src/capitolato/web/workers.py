"""Requests run in other processes, since a thread can neither be stopped nor kept out of the way."""

from __future__ import annotations

import asyncio
import os
import pickle
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

from capitolato.errors import InputError
from capitolato.failures import MEMORY, bug
from capitolato.web.answers import LONG, Reply, refusal
from capitolato.web.posts import Post

AT_ONCE = 3
"""Long jobs, and as many quick ones, which so never wait behind a long one."""
_KEPT = 2
_GRACE = 1.5
"""Seconds. An abandoned request may run this long, which costs less than a new process."""
_HEAVY = 20
"""Seconds. After so long a job, its process ends and gives its memory back."""

Told = Callable[[float | None], object]


class _Worker:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", f"{__package__}.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            start_new_session=True,
        )

    def ask(self, name: str, post: Post, told: Told) -> Reply:
        to, back = self.process.stdin, self.process.stdout
        assert to and back
        try:
            pickle.dump((name, post), to)
            to.flush()
            while not isinstance(heard := pickle.load(back), Reply):
                told(heard)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            status = self.process.wait()
            starved = sys.platform != "win32" and status == -signal.SIGKILL
            return refusal(InputError(MEMORY if starved else bug(f"exit {status}")), post, 500)
        return heard

    def end(self) -> None:
        self.process.kill()
        with suppress(OSError), self.process:
            pass


class Workers:
    def __init__(self) -> None:
        self._idle: list[_Worker] = []
        self._busy: set[_Worker] = set()
        self._turns = {long: asyncio.Semaphore(AT_ONCE) for long in (True, False)}
        self._threads = ThreadPoolExecutor(2 * AT_ONCE)
        self._closed = False

    def warm(self) -> None:
        """One is kept ready, so that no request waits for Python to start."""
        if not self._idle and not self._closed:
            self._idle.append(_Worker())

    def close(self) -> None:
        self._closed = True
        for worker in self._busy:
            worker.process.kill()
        while self._idle:
            self._idle.pop().end()

    async def reply(self, name: str, post: Post, told: Told) -> Reply:
        """Cancelling this stops the work."""
        async with self._turns[name in LONG]:
            if self._closed:
                return Reply(b"", 503, is_file=True)
            worker, start = self._take(), time.monotonic()
            told(None)
            work = asyncio.wrap_future(self._threads.submit(worker.ask, name, post, told))
            try:
                if not (await asyncio.wait([work], timeout=0 if name in LONG else _GRACE))[0]:
                    self.warm()
                return await asyncio.shield(work)
            except asyncio.CancelledError:
                if not (await asyncio.wait([work], timeout=max(0, start + _GRACE - time.monotonic())))[0]:
                    worker.process.kill()
                    await work
                raise
            finally:
                self._give_back(worker, work.done() and time.monotonic() - start < _HEAVY)

    def _take(self) -> _Worker:
        while self._idle and self._idle[-1].process.poll() is not None:
            self._idle.pop().end()
        worker = self._idle.pop() if self._idle else _Worker()
        self._busy.add(worker)
        return worker

    def _give_back(self, worker: _Worker, fit: bool) -> None:
        self._busy.discard(worker)
        if fit and not self._closed and worker.process.poll() is None:
            self._idle.append(worker)
        else:
            worker.end()
        while len(self._idle) > _KEPT:
            self._idle.pop(0).end()
        self.warm()
