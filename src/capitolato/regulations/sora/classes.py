"""From an operation and its densities to the ground risk classes, the SAIL and the containment."""

from __future__ import annotations

from dataclasses import dataclass, field
from decimal import Decimal
from typing import cast

from capitolato.core.numbers import settle
from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry, Ruling
from capitolato.engine.pack import Pack
from capitolato.engine.results import Message
from capitolato.engine.text.justification import Judge
from capitolato.regulations.sora.operation import Operation
from capitolato.regulations.sora.results import Credit, Sail
from capitolato.regulations.sora.volumes import Volumes


@dataclass(frozen=True)
class Containment:
    robustness: str | None = None
    density_under: Decimal | None = None
    assembly_up_to: Decimal | None = None


@dataclass(frozen=True)
class Classes:
    credits: list[Credit]
    igrc: int | None = None
    grc: int | None = None
    table_sail: Sail | None = None
    containment: Containment = field(default_factory=Containment)

    @property
    def sail(self) -> Sail | None:
        return None if self.containment.robustness in (None, "out_of_scope") else self.table_sail

    def rank(self, pack: Pack) -> int:
        """Higher is worse: by SAIL, then by containment."""
        sails, levels = pack.facts["sail"].values, pack.facts["containment"].values
        if self.sail is None:
            return len(sails) * len(levels)
        return sails.index(self.sail) * len(levels) + levels.index(str(self.containment.robustness))


def claims(operation: Operation, ask: Inquiry) -> list[tuple[Credit, list[Ruling]]]:
    """Each mitigation claimed, with whatever denies its credit."""
    shelter, found = operation.mitigations.m1a, []
    for key, claim in operation.mitigations:
        if claim is None:
            continue
        facts: dict[str, Given] = {"mitigation": key, "claimed": claim.robustness}
        credit = ask.look_up("mitigation credits", facts).number("credit")
        facts |= {
            "offered": credit is not None,
            "justified": Judge(ask.pack).states_grounds(claim.justification),
            "medium_shelter": shelter is not None and shelter.robustness == "medium",
            "over_assemblies": bool(operation.operation.over_assemblies),
        }
        denied = ask.apply("mitigation claims", facts)
        name, why = Message(ask.pack.term("mitigations", key)), claim.justification
        earned = 0 if denied else int(credit or 0)
        found.append((Credit(key, name, claim.robustness, earned, Message(why) if why else None), denied))
    return found


def column_of(operation: Operation, ask: Inquiry) -> str:
    """The first column of the intrinsic class's table that covers both the size and the speed."""
    facts: dict[str, Given] = {"ua_size": operation.aircraft.size, "ua_speed": operation.aircraft.max_speed}
    columns = [str(ask.look_up(f"column by {by}", facts).word("column")) for by in ("size", "speed")]
    return max(columns, key=ask.pack.facts["column"].values.index)


def classify(
    operation: Operation, volumes: Volumes, highest: float, adjacent: float | None, arc: str, ask: Inquiry
) -> Classes:
    aircraft, flying = operation.aircraft, operation.operation
    facts: dict[str, Given] = {
        "ua_speed": aircraft.max_speed,
        "ua_mass": aircraft.mass,
        "controlled": operation.controlled_ground,
        # Where it is unstated, the verdict tries it the other way.
        "over_assemblies": bool(flying.over_assemblies),
        "max_density": highest,
        "air_risk": arc,
        "column": column_of(operation, ask),
    }
    igrc = ask.look_up("light aircraft", facts).number("light_igrc")
    if igrc is None:
        facts["band"] = ask.look_up("density row", facts).word("band")
        igrc = ask.look_up("intrinsic class", facts).number("igrc")
    credits = [credit for credit, _ in claims(operation, ask)]
    if igrc is None:
        return Classes(credits)
    grc = int(igrc)
    if any(each.credit for each in credits):
        floor = ask.look_up("intrinsic class", facts | {"band": "controlled"}).number("igrc") or igrc
        m2 = sum(each.credit for each in credits if each.id == "m2")
        m1 = sum(each.credit for each in credits) - m2
        grc = max(grc - m1 - m2, min(int(floor), grc))
        ask.step("class steps", "final", {"iGRC": igrc, "M1": m1, "M2": m2, "min": floor}, {"GRC": grc})
    facts["grc_row"] = ask.look_up("final class row", {"grc": grc}).word("grc_row")
    facts["sail"] = sail = cast("Sail | None", ask.look_up("SAIL", facts).word("sail"))
    if sail is None:
        return Classes(credits, int(igrc), grc)
    return Classes(credits, int(igrc), grc, sail, _containment(operation, volumes, adjacent, facts, ask))


def _containment(
    operation: Operation, volumes: Volumes, adjacent: float | None, facts: dict[str, Given], ask: Inquiry
) -> Containment:
    """The least robustness among the columns whose limitations hold, with the widest such limitations."""
    stated, quiet = operation.operation.adjacent_shelter, Inquiry(ask.pack)
    # Only the smallest column's table presumes shelter.
    facts = facts | {"adjacent_shelter": facts["column"] == "1m" if stated is None else stated}
    facts["containment_table"] = ask.look_up("containment table", facts).word("containment_table")
    if facts["containment_table"] is None:
        return Containment("out_of_scope")
    counted = volumes.buffer_m <= ask.value("assemblies_within")
    people = (operation.operation.assemblies or 0) if counted else 0
    fitting: dict[str, Containment] = {}
    for column in ask.pack.facts["limits"].values:
        limits = quiet.look_up("containment limits", facts | {"limits": column})
        density, assembly = limits.number("density_under"), limits.number("assembly_up_to")
        level = quiet.look_up("containment", facts | {"limits": column}).word("containment")
        sparse = density is None or settle(adjacent or 0) < density
        if level and sparse and (assembly is None or people <= assembly):
            fitting[column] = Containment(
                level, None if adjacent is None else density, assembly if counted else None
            )
    if not fitting:
        return Containment("out_of_scope")
    levels = ask.pack.facts["containment"].values
    best = min(fitting, key=lambda column: levels.index(str(fitting[column].robustness)))
    for table in ("containment limits", "containment"):
        ask.look_up(table, facts | {"limits": best})
    return Containment("out_of_scope") if fitting[best].robustness == "out_of_scope" else fitting[best]
