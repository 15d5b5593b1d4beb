"""A flight with some of its assumptions changed. NF is linear in the exposures, so they are reused."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from capitolato.core.numbers import settle
from capitolato.regulations.dcta.cases import PER_KM2
from capitolato.regulations.dcta.surfaces import Strike
from capitolato.regulations.ground.doubts import Doubts


class Load(NamedTuple):
    """A part of a configuration's exposure, as means over the whole flight."""

    glides: bool
    """Whether the surface of an uncontrolled glide applies, where it is the larger."""
    density: float
    land: float = 0
    """The share that is land which `outside` fills."""
    coarse: float = 0
    """The part of the density that comes from coarse units."""
    waived: float = 0
    """What the map would add to the density, on sites that state a lower one."""


class Term(NamedTuple):
    """One configuration's part of NF."""

    probability: float
    protection: float
    area: float
    loads: Sequence[Load]
    elsewhere: Sequence[Sequence[Load]] = ()
    """Other places where it may come down. The worst counts, so that no alternative hides another."""
    struck: float = 0
    """Its surface under the scenario's `strike`, where that is the larger."""
    by_map: float = 0
    """How far its sites' stated densities are moved towards the map's, from 0 to 1."""


@dataclass(frozen=True)
class Scenario(Doubts):
    terms: Mapping[int, Term]
    glide_area: float
    thermal: float = 0
    strike: Strike = Strike()  # noqa: RUF009

    def changed(self, n: int, **values: Any) -> Scenario:
        return replace(self, terms={**self.terms, n: self.terms[n]._replace(**values)})

    def also(self, places: Mapping[int, Sequence[Load]]) -> Scenario:
        terms = {n: self.terms[n]._replace(elsewhere=[*self.terms[n].elsewhere, places[n]]) for n in places}
        return replace(self, terms={**self.terms, **terms})

    @property
    def fatalities(self) -> float:
        return settle(sum(map(self._fatalities, self.terms.values())))

    def _fatalities(self, term: Term) -> float:
        def people(load: Load) -> float:
            area = max(term.area, term.struck, self.thermal, self.glide_area * load.glides)
            return area * self.mean(load.density + load.waived * term.by_map, load.land, load.coarse)

        worst = max(sum(map(people, loads)) for loads in (term.loads, *term.elsewhere))
        return PER_KM2 * term.probability * term.protection * worst
