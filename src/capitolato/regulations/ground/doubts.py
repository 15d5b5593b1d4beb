"""What every ground job leaves in doubt: land with no data, a coarse map, and the way home."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeVar

from capitolato.engine.alternatives import Alternative, Scale
from capitolato.engine.inquiry import Inquiry
from capitolato.readers.maps.spec import MapFile


@dataclass(frozen=True, kw_only=True)
class Doubts:
    """The base of a job's case. As it stands, it supposes nothing."""

    land: float = 0
    """The density of unmapped land, beyond `population.outside`."""
    coarse: float = 1
    """The multiple of its mean at which a coarse unit of the map is taken."""
    unfounded: bool = False
    """Whether it is another flight than the one assessed, so that no figure of it holds."""

    def mean(self, density: float, land_share: float, coarse: float) -> float:
        """A mean density. `coarse` is the part of it that comes from coarse units."""
        return density + land_share * self.land + coarse * (self.coarse - 1)

    def peak(self, density: float, outside: float, on_land: bool, coarse: float) -> float:
        """A highest density. `coarse` is that of the densest coarse unit."""
        land = outside + self.land if on_land and self.land else 0
        return max(density, land, coarse * self.coarse if self.coarse > 1 else 0)


Case = TypeVar("Case", bound=Doubts)


class MapNames(NamedTuple):
    """What a regulation's rules call the two alternatives, and the density tried on unmapped land."""

    land: str = "land"
    coarse: str = "coarse"
    worst_density: str = "unmapped_land_density"


_USUAL = MapNames()


def unfounded(case: Case) -> Case:
    return replace(case, unfounded=True)


def map_alternatives(
    ask: Inquiry, population: MapFile, on_land: bool, coarse: bool, names: MapNames = _USUAL
) -> Iterator[Alternative[Case]]:
    """`on_land` and `coarse` say whether the ground at risk holds unmapped land, and a coarse unit."""
    if on_land:
        outside = float(population.outside or 0)
        worst = max(float(ask.value(names.worst_density)), outside)
        yield Alternative(names.land, Scale[Case](outside, worst, lambda c, d: replace(c, land=d - outside)))
    if coarse:
        most = float(ask.value("coarse_density_factor"))
        yield Alternative(names.coarse, Scale[Case](1, most, lambda c, times: replace(c, coarse=times)))


def way_home_alternatives(height_unknown: bool, strays: bool = False) -> Iterator[Alternative[Case]]:
    """A return at a height that no file holds, and one that leaves the area assessed.

    Where a way back changes only the figures, `way_back.try_way_back` assesses it.
    """
    if height_unknown:
        yield Alternative("return_height", unfounded)
    if strays:
        yield Alternative("way_back", unfounded)
