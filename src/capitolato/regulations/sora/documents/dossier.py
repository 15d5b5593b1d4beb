"""The dossier that goes with an application for an operational authorisation."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from capitolato.document.model import (
    EVERYWHERE,
    Block,
    Cell,
    Column,
    Document,
    Fields,
    Heading,
    Paragraph,
    Picture,
    Section,
    Table,
    Value,
)
from capitolato.engine.pack import Pack
from capitolato.engine.results import Message
from capitolato.regulations.ground.annexes import annexes_section
from capitolato.regulations.ground.dossier import risk_text
from capitolato.regulations.ground.rounding import up
from capitolato.regulations.ground.verdict import VERDICTS, verdict_blocks
from capitolato.regulations.report.derivation import derivation_section
from capitolato.regulations.report.findings import findings_table, warning_blocks
from capitolato.regulations.report.labels import TO_COMPLETE, document_title, stated
from capitolato.regulations.report.provenance import footer, provenance_blocks
from capitolato.regulations.sora.documents.areas import NAMES, TITLE, area_map
from capitolato.regulations.sora.documents.compliance import compliance_section
from capitolato.regulations.sora.documents.inputs import inputs_section
from capitolato.regulations.sora.operation import Operation
from capitolato.regulations.sora.results import SoraResult
from capitolato.text import Lang, Words, join, position, tr, tr_as

if TYPE_CHECKING:
    from capitolato.regulations.sora.footprint import Areas, Survey

_ROBUSTNESS = tr("Robustness")
_OUTSIDE = tr("Outside SORA")


def dossier(
    operation: Operation,
    pack: Pack,
    survey: Survey | None,
    areas: Areas | None,
    result: SoraResult,
    lang: Lang,
) -> Document:
    sections = [
        _verdict(operation, pack, result),
        _ground(pack, result),
        *([_maps(survey, areas, result, lang)] if areas else []),
        *([compliance_section(pack, result)] if result.osos else []),
        inputs_section(operation),
        annexes_section(survey.route if survey else None, operation.population, result.inputs),
        derivation_section(result, pack, [name for name in pack.terms if name.endswith("steps")]),
    ]
    title = document_title(TITLE, operation.document.number, operation.aircraft.designation)
    return Document(title, lang, sections, footer(result.rules), operation.document.date)


def _figure(value: float, unit: str = "") -> Words:
    """Rounded up, so that no margin reads as smaller, and no density as within a bound that it exceeds."""
    return stated(up(round(value, 6), 5), unit)


def _bullets(title: Words, messages: Iterable[Message]) -> list[Block]:
    lines = [Paragraph(join(["•", message.text], " ")) for message in messages]
    return [Heading(title), *lines] if lines else []


def _classes(operation: Operation, pack: Pack, result: SoraResult) -> list[tuple[Words, Value]]:
    """Each class and level, with the paragraph that gives it."""
    containment: Words = "–"
    if result.containment:
        beyond = result.containment == "out_of_scope"
        containment = _OUTSIDE if beyond else pack.term("robustness", result.containment)
    sources = {step.rule: step.source.text for step in result.trace}

    def cited(value: Words, *tables: str) -> Words:
        source = next((sources[name] for name in tables if name in sources), None)
        return join([value, " (", source, ")"], "") if source else value

    igrc = cited(str(result.igrc) if result.igrc else _OUTSIDE, "intrinsic class", "light aircraft")
    air: list[tuple[Words, Value]] = []
    residual = cited(f"ARC-{result.air_risk}", "reduction for sight")
    if operation.operation.air_risk:
        residual = tr("ARC-{arc}, as the operator states").format(arc=result.air_risk)
    if result.initial_air_risk:
        initial = cited(f"ARC-{result.initial_air_risk}", "initial air risk class")
        air.append((tr("Initial air risk class"), initial))
    air.append((tr("Residual air risk class"), residual))
    if result.sight_range_m:
        air.append(
            (tr("Greatest distance in sight"), cited(stated(result.sight_range_m, "m"), "air steps: sight"))
        )
    if result.tmpr:
        level = cited(pack.term("robustness", result.tmpr), "tactical mitigation")
        air.append((tr("Robustness of the tactical mitigation (TMPR)"), level))
    return [
        (tr("Intrinsic ground risk class (iGRC)"), igrc),
        (tr("Final ground risk class (GRC)"), cited(str(result.grc or "–"), "class steps: final")),
        *air,
        ("SAIL", Cell(cited(result.sail or _OUTSIDE, "SAIL"), bold=True)),
        (
            tr("Robustness of the containment"),
            Cell(cited(containment, "containment", "containment table"), bold=True),
        ),
    ]


def _verdict(operation: Operation, pack: Pack, result: SoraResult) -> Section:
    items = [*operation.document.fields(operation.aircraft.designation), *_classes(operation, pack, result)]
    blocks = [*verdict_blocks(result, f"SAIL {result.sail}" if result.sail else _OUTSIDE), Fields(items)]
    said = {condition.rule for condition in result.conditions}
    if rest := [finding for finding in result.findings if finding.rule not in said]:
        blocks += [Heading(tr("Findings")), findings_table(rest, ids=False)]
    blocks += _bullets(tr("Scope and limitations"), result.notes)
    blocks += _bullets(tr("What would lower the SAIL"), (remedy.message for remedy in result.remedies))
    if enac := result.enac:
        word, tone = VERDICTS[enac.verdict]
        conditional = tr("CONDITIONAL: see the mission's own dossier")
        alongside: list[tuple[Words, Value]] = [
            (tr("File"), enac.file),
            (
                tr_as("ground risk", "Verdict"),
                Cell(conditional if enac.verdict == "conditional" else word, tone),
            ),
            (tr("Casualties per mission, Rc"), risk_text(enac.risk)),
        ]
        credit = Paragraph(
            tr("It is shown for comparison, and earns no credit in this assessment."), note=True
        )
        blocks += [Heading(tr("The result under ENAC LG-2017/001")), Fields(alongside), credit]
    blocks += [*warning_blocks(result), *provenance_blocks(result.rules)]
    return Section("verdict", tr_as("ground risk", "Verdict"), TITLE, blocks, EVERYWHERE)


def _ground(pack: Pack, result: SoraResult) -> Section:
    volumes = [
        (tr("Width of the contingency volume"), result.contingency_m),
        (tr("Top of the contingency volume"), result.contingency_height_m),
        (NAMES["ground_risk_buffer"], result.buffer_m),
        (tr("Adjacent area, from the operational volume"), result.adjacent_m),
    ]
    place, mean = result.place, result.adjacent_density
    where = join(filter(None, [place.name, position(place.lat, place.lon)]), " · ") if place else None
    people: list[tuple[Words, Value]] = [
        (tr("Controlled ground area"), stated(result.controlled_ground)),
        (tr("Highest density in the footprint [per km²]"), _figure(result.max_density)),
        (tr("Where it is"), where),
        (tr("Side of the square that it is averaged over"), result.grid_m and stated(result.grid_m, "m")),
        (tr("Mean density of the adjacent area [per km²]"), None if mean is None else _figure(mean)),
    ]
    blocks: list[Block] = [
        Fields([(name, _figure(metres, "m")) for name, metres in volumes]),
        Heading(tr("Population")),
        Fields([(name, value) for name, value in people if value]),
        Heading(tr("Mitigations")),
    ]
    columns = [
        Column(tr("Mitigation"), 30),
        Column(_ROBUSTNESS, 14, centred=True),
        Column(tr("Classes taken off"), 12, centred=True),
        Column(tr("Justification"), 44),
    ]
    rows: list[list[Value]] = [
        [
            each.name.text,
            pack.term("robustness", each.robustness),
            each.credit,
            each.justification.text if each.justification else TO_COMPLETE,
        ]
        for each in result.mitigations
    ]
    blocks.append(Table(columns, rows) if rows else Paragraph(tr("No mitigation is claimed.")))
    if (
        result.igrc
        and result.grc
        and result.igrc - sum(each.credit for each in result.mitigations) < result.grc
    ):
        floor = tr("The class cannot go below {grc}, so not all of this credit counts.")
        blocks.append(Paragraph(floor.format(grc=result.grc)))
    return Section("ground", tr("Ground risk"), tr("Volumes and ground risk"), blocks, EVERYWHERE)


def _maps(survey: Survey | None, areas: Areas, result: SoraResult, lang: Lang) -> Section:
    draw = partial(area_map, survey, areas, result, lang)
    near = tr("The footprint, to the outer edge of the ground risk buffer.")
    peak = [tr("The number 1 marks its highest density.")] if result.place else []
    blocks = [
        Picture(join([near, *peak], " "), partial(draw, False)),
        Picture(tr("The footprint within its adjacent area."), partial(draw, True)),
    ]
    return Section("map", tr("Map"), tr("Map"), blocks)
