"""The lists that each authority signs, and the register of what has been signed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from capitolato.document.model import Block, Cell, Column, Heading, Paragraph, Section, Table, Tone, Value
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.dgaa.verdict.documents import labels as own
from capitolato.regulations.dgaa.verdict.documents.conditions import decision_cells, findings_by_id, yes_no
from capitolato.regulations.dgaa.verdict.results import Acceptance, ClassifyResult, Condition, State
from capitolato.regulations.report.labels import signature
from capitolato.text import Lang, Text, join, listed, tr

_TONES: dict[State, Tone] = {"accepted": "good", "lapsed": "bad", "not_needed": "muted"}
_HOW = tr(
    "To accept one risk, write a name and a date (day/month/year) on its row. Those at the foot accept every "
    "row left blank. Keep the workbook: it is the previous delivery of the next verdict."
)
_AS_SIGNED = tr(
    "Each risk stands here as it was when it was signed for. Later deliveries are compared with this."
)


def _risk_columns(flags: Sequence[str]) -> list[Column]:
    """The severity is left out, so that these lists are never mistaken for the table itself."""
    return [
        Column(label.ID, 12, "text"),
        Column(label.DESCRIPTION, 30),
        Column(label.INDEX, 8, centred=True),
        Column(label.PROBABILITY, 13, "scientific", centred=True),
        *(Column(own.COLUMNS[key], 9, centred=True) for key in flags),
        Column(label.JUSTIFICATION, 28),
    ]


def _flags(result: ClassifyResult) -> list[str]:
    risks = [a.risk for a in result.acceptances]
    loss = any(each.system_loss is not None for group in (result.conditions, risks) for each in group)
    return ["single_failure", "system_loss"][: 1 + loss]


def _why(acceptance: Acceptance) -> Text:
    return join([own.REASONS[reason] for reason in acceptance.reasons], "; ")


def acceptance_summary(contract: Contract, result: ClassifyResult) -> list[Block]:
    accepted = Counter(a.authority for a in result.acceptances if a.state == "accepted")
    columns = [
        Column(label.AUTHORITY, 34),
        *(Column(title, 12, "integer", centred=True) for title in (own.STATES["accepted"], own.WAITING)),
        Column(tr("Still to be signed"), 40),
    ]
    rows: list[list[Value]] = [
        [
            contract.pack.term("authorities", key),
            accepted[key],
            Cell(len(ids), "review" if ids else "good"),
            listed(ids) if ids else "–",
        ]
        for key, ids in result.awaiting.items()
        if ids or accepted[key]
    ]
    return [Heading(tr("Acceptance of the risks")), Table(columns, rows)] if rows else []


def signature_sections(contract: Contract, result: ClassifyResult, lang: Lang) -> Iterator[Section]:
    findings, decisions, answers = findings_by_id(result), decision_cells(contract), yes_no(lang)
    flags, signed = _flags(result), {(a.id, a.severity): a for a in result.acceptances}
    indices = {index: Cell(index, decisions[decision].tone) for index, decision in result.matrix.items()}
    columns = [
        *_risk_columns(flags),
        Column(own.FINDINGS, 17),
        *([Column(own.COLUMNS["state"], 15)] if signed else []),
        Column(own.COLUMNS["name"], 18, "text", entry=True),
        Column(own.COLUMNS["date"], 12, "text", entry=True),
    ]

    def standing(a: Acceptance | None) -> list[Value]:
        if a is None:
            return [Cell(own.WAITING, "review")]
        if a.state == "accepted":
            return [Cell(own.STATES[a.state], "good"), a.name, a.date.isoformat()]
        return [Cell(join([own.STATES[a.state], _why(a)], ": "), "bad")]

    def row(c: Condition) -> list[Value]:
        return [
            c.id,
            c.description,
            indices[c.hri or ""],
            f"≤{c.probability:.12g}" if c.evidence == "bound" else c.probability,
            *(answers[getattr(c, key)] for key in flags),
            c.reason(contract.programme),
            findings.get(c.id),
            *(standing(signed.get((c.id, c.severity))) if signed else ()),
        ]

    for key, tab in own.TABS.items():
        if rows := [row(condition) for condition in result.conditions if condition.authority == key]:
            statement = tr(
                "Risks submitted for acceptance: {n} ({source}). Verdict on the whole table: {verdict}."
            ).format(
                n=len(rows),
                source=contract.pack.cite(contract.pack.terms["authorities"][key].source),
                verdict=label.VERDICTS[result.verdict][0],
            )
            blocks: list[Block] = [
                Paragraph(statement),
                Paragraph(_HOW, note=True),
                Table(columns, rows, main=True),
                signature(own.FOOT["name"]),
            ]
            yield Section(f"sign-{key}", tab, own.list_title(contract.pack, key), blocks, landscape=True)


def register_sections(contract: Contract, result: ClassifyResult, lang: Lang) -> Iterator[Section]:
    flags, answers = _flags(result), yes_no(lang)
    widths = {"authority": 18, "name": 16, "date": 12, "state": 12, "reasons": 17}
    columns = [*_risk_columns(flags), *(Column(own.COLUMNS[k], w, "text") for k, w in widths.items())]
    rows: list[list[Value]] = [
        [
            a.id,
            a.risk.description,
            a.risk.hri,
            a.risk.probability,
            *(answers[getattr(a.risk, key)] for key in flags),
            a.risk.justification,
            contract.pack.term("authorities", a.authority),
            a.name,
            a.date.isoformat(),
            Cell(own.STATES[a.state], _TONES[a.state]),
            _why(a) if a.reasons else None,
        ]
        for a in result.acceptances
    ]
    if rows:
        blocks: list[Block] = [Paragraph(_AS_SIGNED, note=True), Table(columns, rows, main=True)]
        yield Section("acceptances", tr("Acceptances"), tr("Register of acceptances"), blocks, landscape=True)
