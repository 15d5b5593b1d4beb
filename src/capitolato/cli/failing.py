"""Status 3 and one line, for whatever goes wrong in a command that is not the input's fault."""

from __future__ import annotations

import json
import os
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any, TextIO, TypeVar, cast

import typer
from typer.core import TyperGroup

from capitolato.errors import Problem
from capitolato.failures import MEMORY, explain
from capitolato.text import Lang

FAILED = 3
INTERRUPTED = 130

T = TypeVar("T")


class Guarded(TyperGroup):
    """Stands inside typer's own handler, which would end a closed pipe or an EOFError with status 1."""

    def make_context(self, info_name: str | None, args: list[str], *rest: Any, **extra: Any) -> Any:
        self._given = list(args)
        return guard(partial(super().make_context, info_name, args, *rest, **extra), self._given)

    def invoke(self, ctx: Any) -> Any:
        return guard(partial(super().invoke, ctx), self._given)


def guard(work: Callable[[], T], arguments: Sequence[str]) -> T:
    try:
        try:
            return work()
        finally:
            # Left to the interpreter's exit, a full disk would be found after the status is settled.
            sys.stdout.flush()
    except SystemExit:
        raise
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    except BaseException as error:  # A panic in a Rust library is not an Exception.
        # Typer's exits and usage errors share no public class across its releases.
        if isinstance(error, typer.Exit) or hasattr(error, "format_message"):
            raise
        try:
            problem = explain(error)
        except MemoryError:
            problem = MEMORY
    report(problem, arguments)
    sys.exit(FAILED)


def report(problem: Problem, arguments: Sequence[str]) -> None:
    """Reads the arguments itself, since a failure may come before they are parsed."""
    words = [part for argument in arguments for part in argument.split("=", 1)]
    chosen = [value for option, value in pairwise(words) if option == "--lang"]
    line = problem.say(cast(Lang, chosen[-1] if chosen else os.environ.get("CAPITOLATO_LANG", "en")))
    offer(errors_json([line]) if "--json" in arguments else "", sys.stdout)
    offer(f"{line}\n", sys.stderr)


def errors_json(lines: Sequence[str]) -> str:
    return json.dumps({"errors": lines, "warnings": [], "trace": []}, indent=2) + "\n"


def offer(text: str, stream: TextIO) -> None:
    """Write to a stream whose loss must not change the exit status."""
    try:
        stream.write(text)
        stream.flush()
    except OSError:
        # What stays in its buffer would fail again at exit.
        with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
