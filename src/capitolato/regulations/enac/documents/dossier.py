"""The dossier that goes with an application."""

from __future__ import annotations

from collections.abc import Iterator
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
from capitolato.regulations.enac.documents import labels as label
from capitolato.regulations.enac.documents.inputs import inputs_section
from capitolato.regulations.enac.documents.limits import limits_section
from capitolato.regulations.enac.documents.map import map_sections
from capitolato.regulations.enac.documents.plots import risk_plot
from capitolato.regulations.enac.documents.uniformity import uniformity_sections
from capitolato.regulations.enac.flight import Flown
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.profile import Profile
from capitolato.regulations.enac.results import EnacResult
from capitolato.regulations.ground.annexes import annexes_section
from capitolato.regulations.ground.dossier import risk_text, signing_blocks
from capitolato.regulations.ground.verdict import verdict_blocks
from capitolato.regulations.report.derivation import derivation_section
from capitolato.regulations.report.findings import findings_table, warning_blocks
from capitolato.regulations.report.labels import SOURCE, document_title
from capitolato.regulations.report.provenance import footer, provenance_blocks
from capitolato.text import NO, YES, Lang, Words, join, num, percent, sci, tr, tr_as

if TYPE_CHECKING:
    from capitolato.regulations.enac.buffer import BufferStudy

_TITLE = tr("Ground risk analysis")
_BOTH = tr("{good} (good), {adequate} (adequate)")
_KINDS = {"standard": tr_as("mitigation", "standard"), "specific": tr_as("mitigation", "specific")}


def dossier(
    mission: Mission, pack: Pack, profile: Profile, flown: Flown, result: EnacResult, lang: Lang
) -> Document:
    route = flown.over.flights[0].route if flown.over else None
    sections = [
        _verdict(mission, pack, result),
        limits_section(pack, profile, result),
        *map_sections(flown, result, lang),
        _risk(pack, result, lang),
        inputs_section(mission, pack, result),
        *uniformity_sections(result, lang),
        *_buffer(flown.study, lang),
        _articles(mission, result),
        annexes_section(route, mission.population, result.inputs),
        derivation_section(result, pack, ["mission steps", "buffer steps"]),
    ]
    title = document_title(_TITLE, mission.document.number, mission.aircraft.designation)
    return Document(title, lang, sections, footer(result.rules), mission.document.date)


def _level(pack: Pack, result: EnacResult) -> Words:
    if not result.method_applies:
        return tr("The mission is outside the method")
    text = tr("Level of protection: {level}")
    if result.plans and result.protection != "inadequate":
        text = tr("Protection with the planned times: {level}")
    return text.format(level=pack.term("protection levels", result.protection))


def _verdict(mission: Mission, pack: Pack, result: EnacResult) -> Section:
    items: list[tuple[Words, Value]] = [
        *mission.document.fields(mission.aircraft.designation),
        *mission.aircraft.fields(),
        (tr("Casualties per mission, Rc"), Cell(risk_text(result.risk), bold=True)),
        (tr("Objectives per mission"), _BOTH.format(**{k: sci(v) for k, v in result.objectives.items()})),
    ]
    if result.objectives_per_hour and result.risk_per_hour is not None:
        hourly = {level: sci(top, 4) for level, top in result.objectives_per_hour.items()}
        items += [
            (tr("Casualties per flight hour"), risk_text(result.risk_per_hour)),
            (tr("Objectives per flight hour"), _BOTH.format(**hourly)),
        ]
    items += [(label.AREA, num(result.casualty_area_m2, 5)), (label.CRASH, num(result.crash_probability, 4))]
    if result.flown_as:
        items.append((tr("Autopilot assessed"), result.flown_as.text))
    blocks: list[Block] = [
        *verdict_blocks(result, _level(pack, result)),
        Fields(items),
        Heading(tr("Mitigations")),
        *(Paragraph(join(["• ", m.text, " (", m.source.text, ")"], "")) for m in result.mitigations),
        *_own_mitigations(mission),
        Heading(tr("The method's assumptions and bounds")),
        findings_table(result.findings, None if mission.route else tr("Zones"), ids=False),
        *warning_blocks(result),
        *provenance_blocks(result.rules),
    ]
    return Section("verdict", tr_as("ground risk", "Verdict"), _TITLE, blocks, EVERYWHERE)


def _own_mitigations(mission: Mission) -> Iterator[Block]:
    yield Heading(tr("The operator's own mitigations"))
    if not mission.mitigations:
        yield Paragraph(tr("None is stated."))
        return
    rows: list[list[Value]] = [[_KINDS[each.kind], each.text] for each in mission.mitigations]
    yield Table([Column(tr_as("mitigation", "Kind"), 18), Column(tr_as("mitigation", "Measure"), 82)], rows)


def _risk(pack: Pack, result: EnacResult, lang: Lang) -> Section:
    columns = [
        Column(label.ZONE, 24),
        Column(tr("Mean density [per km²]") if result.density_classes else label.DENSITY, 13),
        Column(label.TIME, 13),
        Column(label.AREA, 13, "fixed"),
        Column(tr("Chance of a crash there"), 14, "scientific"),
        Column(tr("Risk"), 13, "scientific"),
        Column(tr("Share"), 10),
    ]
    rows: list[list[Value]] = [
        [
            zone.name,
            zone.density,
            zone.time,
            zone.area,
            zone.crash_probability,
            zone.risk,
            percent(zone.risk / result.risk, 1) if result.risk else "–",
        ]
        for zone in label.rows(result)
    ]
    caption = tr("The risk of each zone and of the mission, against the objectives.")
    blocks: list[Block] = [
        Picture(caption, partial(risk_plot, pack, result, lang)),
        Table(columns, rows, main=True),
    ]
    return Section("risk", tr("Risk"), tr("Risk by zone"), blocks, EVERYWHERE)


def _buffer(study: BufferStudy | None, lang: Lang) -> Iterator[Section]:
    if study:
        from capitolato.regulations.enac.documents.buffer import buffer_section

        yield buffer_section(study, lang)


def _articles(mission: Mission, result: EnacResult) -> Section:
    columns = [
        Column(tr("Art. and para."), 9, "text"),
        Column(tr("What it asks"), 28),
        Column(tr("What the method shows"), 36),
        Column(tr("Supported"), 11, centred=True),
        Column(SOURCE, 17),
    ]
    rows: list[list[Value]] = [
        [
            f"{item.article}.{item.paragraph}",
            item.requirement,
            join([item.text, *(reason.text for reason in item.unmet)], " "),
            Cell(YES, "good") if item.supported else Cell(NO, "bad"),
            item.source.text,
        ]
        for item in result.articles
    ]
    none = tr("No article: see the findings.")
    title = tr("Articles of ENAC's RPAS regulation")
    blocks: list[Block] = [Table(columns, rows) if rows else Paragraph(none)]
    blocks += signing_blocks(mission.document, "ENAC")
    return Section("articles", tr("Articles"), title, blocks)
