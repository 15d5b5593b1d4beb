"""`sora`: from an operation to its SAIL, its containment and its safety objectives."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from functools import cache, partial

from capitolato.engine.facts import Given
from capitolato.engine.inquiry import Inquiry, Ruling
from capitolato.engine.loading import Overlay, load
from capitolato.engine.results import Finding, Message
from capitolato.engine.text.justification import Judge
from capitolato.errors import InputError
from capitolato.files import Input, Source
from capitolato.readers.models import read_model
from capitolato.readers.yaml import Tree
from capitolato.regulations.ground.verdict import input_files, judge
from capitolato.regulations.job import Job
from capitolato.regulations.sora.air import sight_range
from capitolato.regulations.sora.assumptions import alternatives
from capitolato.regulations.sora.cases import Case, Cases
from capitolato.regulations.sora.classes import claims
from capitolato.regulations.sora.documents.areas import geojson, kml
from capitolato.regulations.sora.documents.dossier import dossier
from capitolato.regulations.sora.footprint import Survey
from capitolato.regulations.sora.operation import CONTRADICTED, Operation
from capitolato.regulations.sora.remedies import Remedies
from capitolato.regulations.sora.results import Alongside, Oso, Place, SoraResult
from capitolato.regulations.sora.volumes import volumes
from capitolato.text import Lang, join, tr


def sora_job(operation: Input, rules: Overlay = None, strict: bool = False) -> Job[SoraResult]:
    given, tree = read_model(Operation, Source.of(operation))
    ask = Inquiry(load("sora", rules))
    given, found = _admitted(given, tree, ask)
    _refuse_contradiction(given, tree, Inquiry(ask.pack))
    survey = Survey(given, tree, ask)
    cases = Cases(given, tree, survey, ask)
    enac, named = _alongside(given, tree, rules)
    result = _result(cases, found, enac, strict)
    areas = cache(lambda: survey.areas(cases.volumes))

    def drawn(suffix: str, lang: Lang) -> bytes:
        shapes = areas()
        assert shapes
        return (kml if suffix == ".kml" else geojson)(shapes, given.operation.pilot, result, lang)

    return Job(
        result,
        lambda lang: dossier(given, ask.pack, survey, areas(), result, lang),
        [tree.source, *survey.inputs, *named],
        {".geojson": lambda lang: drawn(".geojson", lang), ".kml": lambda lang: drawn(".kml", lang)}
        if given.area or given.route
        else {},
    )


def _findings(rulings: Iterable[Ruling]) -> list[Finding]:
    return [finding for ruling in rulings if (finding := ruling.finding())]


def _admitted(given: Operation, tree: Tree, ask: Inquiry) -> tuple[Operation, list[Finding]]:
    """Refuses claims that SORA does not offer, and puts back standard values replaced without a reason."""
    quiet = Inquiry(ask.pack)
    denied = [(credit.id, ruling) for credit, rulings in claims(given, quiet) for ruling in rulings]
    mend = tr("Change the robustness, or remove the mitigation.")
    problems = [
        tree.problem(("mitigations", key), join([ruling.text, " (", ruling.source, ")"], ""), mend)
        for key, ruling in denied
        if ruling.rule.status == "fail"
    ]
    if problems:
        raise InputError(problems)
    sized, unfounded = volumes(given, quiet, tree), []
    if any(each.kinder for each in sized.replaced):
        facts = {
            "kinder_values": True,
            "justified": Judge(ask.pack).states_grounds(given.volumes.justification),
        }
        if unfounded := ask.apply("replaced values", facts):
            given = Case(given).standard(sized).operation
    return given, _findings([*(ruling for _, ruling in denied), *unfounded])


def _refuse_contradiction(given: Operation, tree: Tree, ask: Inquiry) -> None:
    """`assemblies: 0` speaks only for the ground near the operational volume, which a buffer may pass."""
    both = given.operation.over_assemblies and given.operation.assemblies == 0
    if both and volumes(given, ask, tree).buffer_m <= ask.value("assemblies_within"):
        raise InputError(tree.problem(("operation",), CONTRADICTED, tr("Correct one of them.")))


def _alongside(given: Operation, tree: Tree, rules: Overlay) -> tuple[Alongside | None, Sequence[Source]]:
    if given.mission is None:
        return None, ()
    from capitolato.regulations.enac.assessing import enac_job

    source = tree.source.beside(given.mission)
    job = enac_job(source, rules)
    return Alongside(source.basename, job.result.verdict, job.result.protection, job.result.risk), job.inputs


def _osos(sail: str, ask: Inquiry) -> list[Oso]:
    return [
        Oso(
            int(key.removeprefix("oso")),
            str(ask.look_up("OSO robustness", {"oso": key, "sail": sail}).word("robustness")),
            Message(ask.pack.term("objectives", key)),
        )
        for key in ask.pack.facts["oso"].values
    ]


def _facts(cases: Cases, reach: float | None) -> dict[str, Given]:
    """What the scope and the notes are decided on."""
    classes, air, densities, held = cases.classes, cases.air, cases.densities, cases.classes.containment
    return {
        "classed": classes.igrc is not None,
        "grc": classes.grc,
        "has_sail": classes.table_sail is not None,
        "sail": classes.table_sail,
        "air_risk": air.residual,
        "supported_arc": air.supported,
        "air_assessed": air.initial is not None,
        "air_raised": air.residual > air.supported,
        "glide_prevented": cases.stated.operation.termination == "no_glide",
        "in_sight": reach is not None,
        "sight_range": reach,
        "least_visibility": reach and math.ceil(reach / float(cases.ask.value("detection_share"))),
        "containment": held.robustness,
        "beyond_adjacent": densities.adjacent_density is None,
        "limits_density": held.density_under is not None,
        "density_under": held.density_under,
        "limits_assemblies": held.assembly_up_to is not None,
        "assembly_up_to": held.assembly_up_to,
    }


def _result(cases: Cases, found: list[Finding], enac: Alongside | None, strict: bool) -> SoraResult:
    ask, given, classes, air = cases.ask, cases.stated.operation, cases.classes, cases.air
    sized, densities, held = cases.volumes, cases.densities, classes.containment
    reach = sight_range(given, ask) if given.operation.in_sight else None
    facts = _facts(cases, reach)
    found += _findings(ask.apply("scope", facts))
    notes = [Message(join([note.text, " (", note.source, ")"], "")) for note in ask.apply("notes", facts)]
    osos = _osos(classes.sail, ask) if classes.sail else []
    passed, tried = classes.sail is not None, partial(alternatives, cases)
    verdict = judge(ask, "other way", cases.stated, passed, found, tried, cases.assess)
    ask.warnings.extend(cases.tree.warnings)
    lat, lon = densities.lat, densities.lon
    return SoraResult(
        contingency_m=sized.contingency_m,
        contingency_height_m=sized.contingency_height_m,
        buffer_m=sized.buffer_m,
        adjacent_m=sized.adjacent_m,
        max_density=densities.max_density,
        grid_m=densities.grid_m,
        place=None if lat is None or lon is None else Place(densities.name, lat, lon),
        adjacent_density=densities.adjacent_density,
        controlled_ground=given.controlled_ground,
        igrc=classes.igrc,
        mitigations=classes.credits,
        grc=classes.grc,
        initial_air_risk=air.initial,
        air_risk=air.residual,
        air_risk_assessed=air.initial is not None,
        air_risk_claimed=air.residual < air.supported,
        sight_range_m=reach,
        tmpr=air.tmpr,
        sail=classes.sail,
        containment=held.robustness,
        adjacent_density_limit=None if held.density_under is None else float(held.density_under),
        assemblies_limit=None if held.assembly_up_to is None else float(held.assembly_up_to),
        osos=osos,
        remedies=Remedies(cases).find(),
        notes=notes,
        enac=enac,
        strict=strict,
        inputs=input_files(cases.tree.source, "operation"),
        **verdict,
        **ask.closing(),
    )
