"""The fault trees of one model, as every format gives them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from capitolato.core.faulttree.model import Trees
from capitolato.files import Source
from capitolato.text import Words


@dataclass(frozen=True)
class Unread:
    """Something in a file of trees that was not read."""

    place: Words
    quote: str
    bears: bool
    """Whether it could change an event's probability, or a gate's logic."""
    names: Sequence[str] = ()
    """The events or gates that it stands beside or names. Empty if it may concern any."""


@dataclass(frozen=True)
class Forest:
    source: Source
    trees: Trees
    tops: Sequence[str]
    """The gates that no other uses, in the file's order."""
    labels: Mapping[str, str] = field(default_factory=dict)
    """A gate's or an event's description."""
    places: Mapping[str, Words] = field(default_factory=dict)
    """Where the file defines each name."""
    unnamed: frozenset[str] = frozenset()
    """Gates that the reader made up, for a nested formula or a connective that is built from others."""
    sheets: Sequence[str] = ()
    """Those of a workbook that hold its gates."""
    warnings: Sequence[Words] = ()
    unread: Sequence[Unread] = ()
    symbols: Mapping[str, str] = field(default_factory=dict)
    """How a name is drawn, where its logic does not tell: `undeveloped`, `dormant`, `conditioning`,
    `inhibit` or `priority_and`."""
    others: Sequence[Source] = ()
    """The further files of a model in several. A place in one of them opens with that file's name."""

    @property
    def sources(self) -> list[Source]:
        return [self.source, *self.others]
