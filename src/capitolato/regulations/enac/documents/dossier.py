"""The dossier that goes with an application."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from capitolato.document.model import (
    EVERYWHERE,
    Banner,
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
    Tone,
    Value,
)
from capitolato.engine.pack import Pack
from capitolato.regulations.enac.documents import labels as label
from capitolato.regulations.enac.documents.inputs import inputs_section
from capitolato.regulations.enac.documents.limits import limits_section
from capitolato.regulations.enac.documents.plots import risk_plot
from capitolato.regulations.enac.documents.uniformity import uniformity_sections
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.enac.profile import Profile
from capitolato.regulations.enac.results import EnacResult
from capitolato.regulations.ground.dossier import risk_text, with_open
from capitolato.regulations.report.derivation import derivation_section
from capitolato.regulations.report.findings import findings_table, warning_blocks
from capitolato.regulations.report.labels import SOURCE, document_title, signature
from capitolato.regulations.report.provenance import footer, provenance_blocks
from capitolato.text import NO, YES, Lang, Words, join, num, percent, sci, tr, tr_as

if TYPE_CHECKING:
    from capitolato.regulations.enac.buffer import BufferStudy

_TITLE = tr("Ground risk analysis")
_TONES: dict[str, Tone] = {"good": "good", "adequate": "review", "inadequate": "bad"}
_BOTH = tr("{good} (good), {adequate} (adequate)")


def dossier(
    mission: Mission, pack: Pack, profile: Profile, study: BufferStudy | None, result: EnacResult, lang: Lang
) -> Document:
    sections = [
        _verdict(mission, pack, result),
        limits_section(pack, profile, result),
        _risk(pack, result, lang),
        inputs_section(mission, pack, result),
        *uniformity_sections(result, lang),
        *_buffer(study, lang),
        *_articles(result),
        derivation_section(result, pack, ["mission steps", "buffer steps"]),
    ]
    title = document_title(_TITLE, mission.document.number, mission.aircraft.designation)
    return Document(title, lang, sections, footer(result.rules), mission.document.date)


def _banner(pack: Pack, result: EnacResult) -> Banner:
    if not result.method_applies:
        return Banner(tr("The mission is outside the method"), "bad")
    text = tr("Level of protection: {level}")
    if result.plans and result.passes:
        text = tr("Protection with the planned times: {level}")
    text = text.format(level=pack.term("protection levels", result.protection))
    return Banner(with_open(text, result.findings), _TONES[result.protection])


def _verdict(mission: Mission, pack: Pack, result: EnacResult) -> Section:
    items: list[tuple[Words, Value]] = [
        *mission.document.fields(mission.aircraft.designation),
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
    blocks: list[Block] = [
        _banner(pack, result),
        Fields(items),
        Heading(tr("Mitigations")),
        *(Paragraph(join(["• ", m.text, " (", m.source.text, ")"], "")) for m in result.mitigations),
        Heading(tr("The method's assumptions and bounds")),
        findings_table(result.findings, tr("Zones")),
        *warning_blocks(result),
        *provenance_blocks(result.rules),
    ]
    return Section("verdict", tr_as("ground risk", "Verdict"), _TITLE, blocks, EVERYWHERE)


def _risk(pack: Pack, result: EnacResult, lang: Lang) -> Section:
    columns = [
        Column(label.ZONE, 24),
        Column(label.DENSITY, 13),
        Column(label.TIME, 13),
        Column(label.AREA, 13, "fixed"),
        Column(tr("Chance of a crash there"), 14, "scientific"),
        Column(tr("Risk"), 13, "scientific"),
        Column(tr("Share"), 10),
    ]
    rows: list[list[Value]] = [
        [
            label.zone(zone),
            zone.density,
            label.time(zone.time_s),
            zone.casualty_area_m2,
            zone.crash_probability,
            zone.risk,
            percent(zone.risk / result.risk, 1) if result.risk else "–",
        ]
        for zone in result.zones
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


def _articles(result: EnacResult) -> Iterator[Section]:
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
            item.text,
            Cell(YES, "good") if item.supported else Cell(NO, "bad"),
            item.source.text,
        ]
        for item in result.articles
    ]
    none = tr("No article: see the findings.")
    title = tr("Articles of ENAC's RPAS regulation")
    blocks: list[Block] = [Table(columns, rows) if rows else Paragraph(none), signature()]
    yield Section("articles", tr("Articles"), title, blocks)
