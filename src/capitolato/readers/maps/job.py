"""What the readers of every kind of map share: the user's keys, the files read, and the reporting."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from capitolato.core.exposure.model import Zones
from capitolato.errors import InputError, quote
from capitolato.files import Source
from capitolato.readers.maps.spec import MapFile
from capitolato.readers.yaml import KeyPath, Tree
from capitolato.text import Text, join, position, tr, tr_as

MAX_DENSITY = 500_000
"""People per km² past which a place is reported: the most crowded districts reach about a fifth of it."""
MAX_VALUE = 1e11
"""More than the people on Earth: a marker for missing data."""

EXPORT = tr("Export the map again from a GIS program.")
_IDLE = tr("The key does not apply to {file}.")
_REMOVE = tr_as("key", "Remove it.")
_ELSEWHERE = tr("The map has no data under the flight, which passes {place}.")
_SWAPPED = tr(
    "Check that it is the right map, its reference system, and that latitude and longitude are not swapped."
)
_AT_SEA = tr("If the flight is over the sea, write 'sea: 0'.")
_WHICH_LAYER = tr("{file} has several layers, or lacks the one that is named.")
_ONE_OF = tr("Name one of: {names}.")


def some(items: Sequence[object], most: int = 5) -> Text:
    return join([*items[:most], "…"] if len(items) > most else items)


def one_of(names: Iterable[str]) -> Text:
    return _ONE_OF.format(names=some([quote(name) for name in names] or ["–"], 200))


def matching(wanted: str, names: Sequence[str]) -> str | None:
    """The name itself, or the only one that differs from it in case or outer spaces."""
    close = [name for name in names if name.strip().casefold() == wanted.strip().casefold()]
    return wanted if wanted in names else close[0] if len(close) == 1 else None


@dataclass
class Job:
    """The reading of one map."""

    spec: MapFile
    tree: Tree
    at: KeyPath
    source: Source
    window: Zones
    side_files: list[Source] = field(default_factory=list)

    def warn(self, note: Text, /, **values: object) -> None:
        self.tree.warnings.append(join([self.source.basename, note.format(**values)], ": "))

    def refuse_key(self, key: str, cause: Text, mend: Text) -> InputError:
        """A fault that is mended in the user's own file, not in the map."""
        return InputError(self.tree.problem((*self.at, key), cause.format(file=self.source.basename), mend))

    def reject(self, *keys: str) -> None:
        for key in keys:
            if getattr(self.spec, key) is not None:
                raise self.refuse_key(key, _IDLE, _REMOVE)

    def layer(self, names: Sequence[str]) -> str:
        if self.spec.layer is None and len(names) == 1:
            return names[0]
        if (name := matching(self.spec.layer or "", names)) is None:
            raise self.refuse_key("layer", _WHICH_LAYER, one_of(names))
        return name

    def report_no_data(self) -> None:
        cause = _ELSEWHERE.format(place=position(self.window.lat[0], self.window.lon[0]))
        if self.spec.outside is None and self.spec.sea is None:
            raise self.source.refuse(cause, join([_SWAPPED, _AT_SEA], " "))
        self.warn(join([cause, _SWAPPED], " "))
