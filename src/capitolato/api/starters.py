"""`init`: commented files to start from."""

from __future__ import annotations

import os
from pathlib import Path

from capitolato.errors import InputError, Problem, nearest, quote
from capitolato.files import Source, write_all
from capitolato.regulations.jobs import JOBS
from capitolato.text import tr

_OVERLAY = Path(__file__).with_name("overlay.yaml")
_SAME = {
    **{job.name: job.starters[0].stem for job in JOBS if job.starters},
    **{alias: kind for job in JOBS for alias, kind in job.aliases.items()},
    "rules": "overlay",
}


def kinds() -> dict[str, Path]:
    return dict(sorted((path.stem, path) for path in (_OVERLAY, *(p for job in JOBS for p in job.starters))))


def init(kind: str, output: str | os.PathLike[str] | None = None) -> Path:
    """Write a commented starter file, never over an existing one, and return its path."""
    starter = kinds().get(_SAME.get(kind, kind))
    if starter is None:
        cause = tr("There is no starter {kind}.").format(kind=quote(kind))
        raise InputError(Problem("", "", cause, nearest(kind, kinds())))
    path = Path(output or starter.name)
    path = path / starter.name if path.is_dir() else path
    if path.exists():
        raise Source.of(path).refuse(tr("The file already exists."), tr("Choose another name with -o."))
    write_all({path: starter.read_bytes()})
    return path
