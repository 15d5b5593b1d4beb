"""An operation assessed as it is stated, and again with something changed."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple

from capitolato.engine.alternatives import Outcome
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError
from capitolato.readers.yaml import Tree
from capitolato.regulations.ground.doubts import Doubts
from capitolato.regulations.ground.rounding import length_up
from capitolato.regulations.sora.air import AirRisk, air_risk, tactical_mitigation
from capitolato.regulations.sora.classes import Classes, classify
from capitolato.regulations.sora.operation import Operation
from capitolato.regulations.sora.volumes import Volumes, volumes
from capitolato.text import Text, tr

if TYPE_CHECKING:
    from capitolato.regulations.sora.footprint import Densities, Survey


@dataclass(frozen=True)
class Case(Doubts):
    operation: Operation
    air_checked: bool = False
    """Whether a stated air risk class is raised to the one that the airspace supports."""
    layer: str | None = None
    """The band of height whose airspace counts, in place of that at the top of the volume."""
    wider: bool = False
    """Whether the flight ends farther out than stated, where no statement about the footprint holds."""

    def change(self, **values: Any) -> Case:
        return replace(self, operation=self.operation.model_copy(update=values))

    def put(self, part: str, **values: Any) -> Case:
        return self.change(**{part: getattr(self.operation, part).model_copy(update=values)})

    def over(self, found: Densities) -> tuple[float, float | None]:
        """The highest density and the adjacent area's mean, with the map's doubts as supposed."""
        outside = float(self.operation.population.outside or 0)
        highest = self.peak(found.max_density, outside, found.land, found.coarse)
        if found.adjacent_density is None:
            return highest, None
        return highest, self.mean(found.adjacent_density, found.adjacent_land, found.adjacent_coarse)

    def standard(self, sized: Volumes) -> Case:
        return self.put("volumes", **{each.key: None for each in sized.replaced if each.kinder})


class Assessed(NamedTuple):
    air: AirRisk
    classes: Classes


class Cases:
    def __init__(self, operation: Operation, tree: Tree, survey: Survey, ask: Inquiry) -> None:
        self.stated, self.tree, self.survey, self.ask = Case(operation), tree, survey, ask
        self.volumes = volumes(operation, ask, tree)
        self.densities = survey.densities(self.volumes)
        self.air, self.classes = self._classify(self.stated, self.volumes, ask)

    def sized(self, case: Case) -> Volumes:
        return volumes(case.operation, Inquiry(self.ask.pack), self.tree)

    def again(self, case: Case) -> Assessed:
        return self._classify(case, self.sized(case), Inquiry(self.ask.pack))

    def _classify(self, case: Case, sized: Volumes, ask: Inquiry) -> Assessed:
        operation = (self._widened(case, sized) if case.wider else case).operation
        air = air_risk(operation, sized.contingency_height_m, ask, case.layer)
        if case.air_checked and air.supported > air.residual:
            air = replace(
                air, residual=air.supported, tmpr=tactical_mitigation(operation, air.supported, ask)
            )
        highest, adjacent = case.over(self.survey.densities(sized))
        return Assessed(air, classify(operation, sized, highest, adjacent, air.residual, ask))

    def _widened(self, case: Case, sized: Volumes) -> Case:
        """A wider buffer leaves the controlled ground, and may take in the assembly that is stated nearby."""
        within = Inquiry(self.ask.pack).value("assemblies_within")
        if self.stated.operation.operation.assemblies and sized.buffer_m >= within:
            case = case.put("operation", over_assemblies=True)
        return case.change(controlled_ground=False)

    def assess(self, case: Case) -> Outcome:
        """Ranks 1 if the SAIL, the containment or the TMPR rises, or cannot be told; else 0."""
        sized = self.sized(case)
        facts: dict[str, Given] = {"tried_buffer": length_up(sized.buffer_m, 1)}
        try:
            air, classes = self._classify(case, sized, Inquiry(self.ask.pack))
        except InputError:
            # The stated volumes were assessed, so it is the map that does not reach the larger ones.
            return Outcome(1, facts | {"tried_result": tr("the map does not cover the ground at risk")})
        pack = self.ask.pack
        levels = pack.facts["tmpr"].values
        tactical = self.air.tmpr and air.tmpr and levels.index(air.tmpr) > levels.index(self.air.tmpr)
        worse = case.unfounded or tactical or classes.rank(pack) > self.classes.rank(pack)
        return Outcome(
            int(worse), facts | {"tried_result": self._words(air, classes), "tried_arc": air.residual}
        )

    def _words(self, air: AirRisk, classes: Classes) -> Text:
        if classes.sail is None:
            return tr("the operation is outside SORA")
        term = self.ask.pack.term
        containment = term("robustness", str(classes.containment.robustness))
        words = tr("the SAIL is {sail}, and the robustness of the containment is {containment}")
        if self.air.tmpr and air.tmpr and air.tmpr != self.air.tmpr:
            words = tr("the SAIL is {sail}, the containment's robustness {containment} and the TMPR's {tmpr}")
            return words.format(sail=classes.sail, containment=containment, tmpr=term("robustness", air.tmpr))
        return words.format(sail=classes.sail, containment=containment)
