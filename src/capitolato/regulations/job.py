"""A finished assessment, with the files that can be made from it."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, TypeVar

from capitolato.document.model import Document, Section
from capitolato.document.writers import WRITERS, render
from capitolato.engine.results import Result
from capitolato.errors import quote
from capitolato.files import Source, write_all
from capitolato.text import Lang, tr

R = TypeVar("R", bound=Result, covariant=True)

Output = str | os.PathLike[str]
Outputs = Output | Iterable[Output] | None
Progress = Callable[[float], None] | None
"""Told the share of a long calculation that is done."""


@dataclass(frozen=True)
class Job(Generic[R]):
    result: R
    build: Callable[[Lang], Document]
    inputs: Sequence[Source]
    exports: Mapping[str, Callable[[Lang], bytes]] = field(default_factory=dict)
    """Formats that are data, not documents, by extension."""
    behind: Callable[[str, Lang], Sequence[Section]] | None = None
    """What lies behind one item of the result, such as a condition's fault tree. Worked out when asked."""
    _documents: dict[Lang, Document] = field(default_factory=dict)

    @property
    def formats(self) -> list[str]:
        return [*WRITERS, *self.exports]

    def document(self, lang: Lang) -> Document:
        if lang not in self._documents:
            self._documents[lang] = self.build(lang)
        return self._documents[lang]

    def render(self, name: Output, lang: Lang) -> bytes:
        """The file whose format the name's extension picks."""
        target = Source.of(name)
        if target.suffix not in self.formats:
            raise target.refuse(
                tr("The format {suffix} is not offered.").format(suffix=quote(target.suffix)),
                tr("End the name with one of: {all}.").format(all=", ".join(self.formats)),
            )
        export = self.exports.get(target.suffix)
        return export(lang) if export else render(self.document(lang), target.suffix)

    def save(self, output: Outputs, lang: Lang) -> R:
        names = [output] if isinstance(output, str | os.PathLike) else output or ()
        write_all({Path(name): self.render(name, lang) for name in names}, self.inputs)
        return self.result
