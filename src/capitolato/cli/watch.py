"""Failures that Python never sees: OpenBLAS exits with 1 when it lacks memory, and the kernel kills.

On Linux the command goes on in a child process, and the parent only waits to learn how it ended.
"""

from __future__ import annotations

import mmap
import os
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NoReturn

from capitolato.cli.failing import FAILED, guard, offer, report
from capitolato.failures import MEMORY, NO_MEMORY, bug, capped, debugging

_UNSETTLED = 255
_PR_SET_PDEATHSIG = 1
_SI_KERNEL = 0x80
_MOST_NOISE = 100_000

if sys.platform == "linux":
    _STOPS = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT}

    def watched(work: Callable[[], object], arguments: Sequence[str]) -> None:
        """Run `work`, which ends in SystemExit. It is the child that comes back to the caller."""
        if debugging() or (sys.stdout, sys.stderr) != (sys.__stdout__, sys.__stderr__):
            guard(work, arguments)
            return
        parent, mask = os.getpid(), signal.pthread_sigmask(signal.SIG_BLOCK, {*_STOPS, signal.SIGCHLD})
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)  # If it came ignored, no child could be waited for.
        try:
            status, noise = mmap.mmap(-1, 1), os.memfd_create("stderr")
            status[0] = _UNSETTLED
            child = os.fork()
        except (OSError, AttributeError):  # An old or confined system: better unwatched than not at all.
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
            guard(work, arguments)
            return
        if child:
            ending = _wait(child)
            _leave(ending, status[0], os.pread(noise, _MOST_NOISE, 0).decode(errors="replace"), arguments)

        def in_child() -> None:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
            _divert(noise)
            _die_with(parent)
            work()

        try:
            guard(in_child, arguments)
        except SystemExit as end:
            if isinstance(end.code, int):
                status[0] = end.code
            raise

    def _die_with(parent: int) -> None:
        with suppress(ImportError):
            import ctypes

            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        if os.getppid() != parent:
            os._exit(FAILED)

    def _divert(noise: int) -> None:
        """What libraries say is held back, so that a failure is one line. `sys.stderr` is not."""
        import logging

        held = sys.stderr
        sys.stderr = os.fdopen(os.dup(2), "w", 1, held.encoding, held.errors)
        os.dup2(noise, 2)
        logging.basicConfig(stream=held, format="%(message)s")
        logging.captureWarnings(True)
        logging.raiseExceptions = False
        sys.unraisablehook = lambda lost: offer(f"Ignored: {lost.exc_value!r}\n", held)

    def _wait(child: int) -> int:
        """The child's exit status, or minus the signal that ended it."""
        while True:
            heard = signal.sigwaitinfo({*_STOPS, signal.SIGCHLD})
            if heard.si_signo == signal.SIGCHLD:
                ended, how = os.waitpid(child, os.WNOHANG)
                if ended:
                    return os.waitstatus_to_exitcode(how)
            elif heard.si_code != _SI_KERNEL or heard.si_signo == signal.SIGHUP:  # Keys reach both.
                os.kill(child, heard.si_signo)

    def _leave(ending: int, status: int, noise: str, arguments: Sequence[str]) -> NoReturn:
        try:
            if status == _UNSETTLED and -ending in _STOPS:
                status = 128 - ending
                signal.signal(-ending, signal.SIG_DFL)
                signal.pthread_sigmask(signal.SIG_UNBLOCK, {-ending})
                signal.raise_signal(-ending)
            elif status == _UNSETTLED:
                status = FAILED
                starved = ending == -signal.SIGKILL or NO_MEMORY.search(noise) or capped()
                why = f"signal {-ending}" if ending < 0 else f"exit {ending}"
                report(MEMORY if starved else bug(why), arguments)
            elif status != FAILED:
                offer(noise, sys.stderr)
        finally:
            os._exit(status)

else:

    def watched(work: Callable[[], object], arguments: Sequence[str]) -> None:
        guard(work, arguments)
