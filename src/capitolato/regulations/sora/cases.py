"""An operation assessed again with something changed: its assumptions, and what would lower its SAIL."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any

from capitolato.engine.alternatives import Alternative, Outcome, Scale
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.results import Message
from capitolato.engine.text.negation import DENIALS, is_denied
from capitolato.engine.text.phrases import Phrases, lexicon
from capitolato.readers.yaml import Tree
from capitolato.regulations.sora.classes import Classes, claims, classify
from capitolato.regulations.sora.operation import Mitigation, Operation
from capitolato.regulations.sora.results import Remedy
from capitolato.regulations.sora.volumes import Volumes, least_speed, volumes
from capitolato.text import Text, Words, num, tr

if TYPE_CHECKING:
    from capitolato.regulations.sora.footprint import Densities, Survey

_HEIGHT = tr("Fly no higher than {value} m")
_SPEED = tr("Fly no faster than {value} m/s")
_ROUTE_TOO = tr("{change}, and change the route to match")
_TOP_SPEED = tr("Use an aircraft whose designer limits it to {value} m/s")
_CLAIM = tr("Justify {mitigation} at {robustness} robustness")
_GIVES = tr("{change}: SAIL {sail}, with {containment} containment.")


@dataclass(frozen=True)
class Case:
    operation: Operation
    land: float = 0
    """The density of unmapped land, beyond `outside`."""
    coarse: float = 1
    unfounded: bool = False
    """Whether a figure that sizes the volumes is wrong, so that they are too small."""

    def put(self, part: str, **values: Any) -> Case:
        changed = getattr(self.operation, part).model_copy(update=values)
        return replace(self, operation=self.operation.model_copy(update={part: changed}))

    def over(self, found: Densities) -> tuple[float, float | None]:
        """The highest density and the adjacent area's mean, with the map's doubts as supposed."""
        outside = float(self.operation.population.outside or 0)
        highest = max(found.max_density, outside + self.land if found.land and self.land else 0)
        if self.coarse > 1:
            highest = max(highest, found.coarse * self.coarse)
        if found.adjacent_density is None:
            return highest, None
        more = found.adjacent_land * self.land + found.adjacent_coarse * (self.coarse - 1)
        return highest, found.adjacent_density + more

    def standard(self, sized: Volumes) -> Case:
        return self.put("volumes", **{each.key: None for each in sized.replaced if each.kinder})


class Cases:
    def __init__(self, operation: Operation, tree: Tree, survey: Survey, ask: Inquiry) -> None:
        self.stated, self.tree, self.survey, self.ask = Case(operation), tree, survey, ask
        self.volumes = volumes(operation, ask, tree)
        self.densities = survey.densities(self.volumes)
        found = self.densities
        self.classes = classify(operation, self.volumes, found.max_density, found.adjacent_density, ask)

    def _again(self, case: Case) -> tuple[Volumes, Classes]:
        quiet = Inquiry(self.ask.pack)
        sized = volumes(case.operation, quiet, self.tree)
        highest, adjacent = case.over(self.survey.densities(sized))
        return sized, classify(case.operation, sized, highest, adjacent, quiet)

    def assess(self, case: Case) -> Outcome:
        """Larger volumes are worse too, since the dossier draws them."""
        sized, classes = self._again(case)
        grown = case.unfounded or any(
            getattr(sized, name) > getattr(self.volumes, name)
            for name in ("contingency_m", "contingency_height_m", "buffer_m")
        )
        return Outcome(classes.rank(self.ask.pack) + grown)

    def alternatives(self) -> list[Alternative[Case]]:
        return [*self._claims(), *self._figures(), *self._assemblies(), *self._map()]

    def _claims(self) -> Iterator[Alternative[Case]]:
        operation = self.stated.operation
        for each in self.classes.credits:
            if each.credit:
                facts: dict[str, Given] = {"claimed": each.robustness, "ua_mass": operation.aircraft.mass}
                facts["ua_speed"] = operation.aircraft.max_speed
                yield Alternative(each.id, partial(_unclaimed, each.id), facts)
        if keys := [each.key for each in self.volumes.replaced if each.kinder]:
            yield Alternative(
                "values", lambda c: c.standard(self.volumes), {"replaced_keys": ", ".join(keys)}
            )
        if operation.controlled_ground:
            # The density given for controlled ground says nothing of who might enter it.
            yield Alternative("controlled", _crowded)
        if operation.operation.adjacent_shelter:
            yield Alternative("shelter", lambda c: c.put("operation", adjacent_shelter=None))

    def _figures(self) -> Iterator[Alternative[Case]]:
        operation, sized = self.stated.operation, self.volumes
        aircraft, m2 = operation.aircraft, operation.mitigations.m2
        if sized.buffer_m < sized.one_to_one_m:
            yield Alternative("short", _unfounded, {"one_to_one_buffer": sized.one_to_one_m})
        if operation.termination == "ballistic" and m2 and (prose := m2.justification):
            said = f"{prose.it}; {prose.en}; {prose.pt}" if isinstance(prose, Text) else prose
            tokens = Phrases(lexicon(self.ask.pack, DENIALS, "words for a parachute")).read(said)
            if any(t.meaning == "parachute" and not is_denied(tokens, at) for at, t in enumerate(tokens)):
                yield Alternative("canopy", _unfounded)
        if self.survey.route and self.survey.route.return_unknown:
            yield Alternative("return_height", _unfounded)
        if self.survey.strays:
            yield Alternative("way_back", _unfounded)
        if aircraft.type == "fixed_wing" and not aircraft.stall_speed:
            slow = float(aircraft.max_speed) * float(self.ask.value("slow_wing_share"))
            if float(operation.operation.speed) < slow:
                yield Alternative("slow", _unfounded)

    def _assemblies(self) -> Iterator[Alternative[Case]]:
        operation, flying = self.stated.operation, self.stated.operation.operation
        if flying.assemblies is None:
            most = float(self.ask.value("unstated_assembly"))
            yield Alternative(
                "assemblies", Scale[Case](0, most, lambda c, n: c.put("operation", assemblies=math.floor(n)))
            )
        if flying.assemblies == 0 or flying.over_assemblies:
            return
        if flying.assemblies and self.volumes.buffer_m >= self.ask.value("assemblies_within"):
            yield Alternative("inside", _crowded)
        elif flying.over_assemblies is None and not operation.controlled_ground:
            yield Alternative("over", _crowded)

    def _map(self) -> Iterator[Alternative[Case]]:
        found, outside = self.densities, float(self.stated.operation.population.outside or 0)
        if found.land or found.adjacent_land:
            worst = max(float(self.ask.value("unmapped_land_density")), outside)
            yield Alternative("land", Scale[Case](outside, worst, lambda c, d: replace(c, land=d - outside)))
        if found.coarse or found.adjacent_coarse:
            most = float(self.ask.value("coarse_density_factor"))
            yield Alternative("coarse", Scale[Case](1, most, lambda c, times: replace(c, coarse=times)))

    def remedies(self) -> list[Remedy]:
        flying, found = self.stated.operation.operation, [*self._top_speed(), *self._mitigations()]
        for key, words in (("speed", _SPEED), ("height", _HEIGHT)):

            def at(value: int, key: str = key) -> Case:
                return self.stated.put("operation", **{key: Decimal(value)})

            least = least_speed(self.stated.operation, Inquiry(self.ask.pack)) if key == "speed" else 0
            if (value := self._highest(at, math.ceil(getattr(flying, key)))) and value >= least:
                change = words.format(value=num(value))
                if self.stated.operation.route:
                    change = _ROUTE_TOO.format(change=change)
                found.insert(0, self._remedy(f"operation.{key}", value, at(value), change))
        return found

    def _lowers(self, case: Case) -> bool:
        sails, now, then = self.ask.pack.facts["sail"].values, self.classes.sail, self._again(case)[1].sail
        return then is not None and (now is None or sails.index(then) < sails.index(now))

    def _remedy(self, key: str, value: float | str, case: Case, change: Words) -> Remedy:
        classes = self._again(case)[1]
        assert classes.sail
        level = str(classes.containment.robustness)
        words = _GIVES.format(
            change=change, sail=classes.sail, containment=self.ask.pack.term("robustness", level)
        )
        value = value if isinstance(value, str) else float(value)
        return Remedy(key, value, classes.sail, level, Message(words))

    def _highest(self, at: Callable[[int], Case], high: int) -> int | None:
        """A whole value that lowers the SAIL, where the next does not."""
        # A lower flight has a finer grid, and so may meet a higher density: the least is not always the best.
        low = next((n for n in (high // 2, 1) if 0 < n < high and self._lowers(at(n))), None)
        while low and high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self._lowers(at(middle)) else (low, middle)
        return low

    def _top_speed(self) -> Iterator[Remedy]:
        operation = self.stated.operation
        bounds = {
            stretch.high for stretch, _ in self.ask.pack.tables["column by speed"].along("ua_speed", {})
        }
        for bound in sorted(bounds, reverse=True):
            if operation.operation.speed <= bound < operation.aircraft.max_speed:
                case = self.stated.put("aircraft", max_speed=Decimal(bound))
                if self._lowers(case):
                    yield self._remedy("aircraft.max_speed", bound, case, _TOP_SPEED.format(value=num(bound)))
                    return

    def _mitigations(self) -> Iterator[Remedy]:
        pack = self.ask.pack
        for key in pack.facts["mitigation"].values:
            for level in pack.facts["claimed"].values:
                words = _CLAIM.format(
                    mitigation=pack.term("mitigations", key), robustness=pack.term("robustness", level)
                )
                claim: dict[str, Any] = {"robustness": level, "justification": words}
                case = self.stated.put("mitigations", **{key: Mitigation.model_construct(**claim)})
                denials = (each for _, denied in claims(case.operation, Inquiry(pack)) for each in denied)
                if all(each.rule.status != "fail" for each in denials) and self._lowers(case):
                    yield self._remedy(f"mitigations.{key}", level, case, words)
                    break


def _unfounded(case: Case) -> Case:
    return replace(case, unfounded=True)


def _unclaimed(mitigation: str, case: Case) -> Case:
    return case.put("mitigations", **{mitigation: None})


def _crowded(case: Case) -> Case:
    return case.put("operation", over_assemblies=True)
