"""The sheet that a contractor fills in, and the live formulas that check it.

The formulas are a convenience for whoever types. `classify` never trusts their results.
"""

from __future__ import annotations

from capitolato.document.model import Block, Cell, Column, Heading, Medium, Paragraph, Section, Table, Value
from capitolato.regulations.dgaa.contract.documents import labels as label
from capitolato.regulations.dgaa.contract.documents.labels import MET, TONES
from capitolato.regulations.dgaa.contract.terms import Contract
from capitolato.regulations.report.labels import OUTCOME
from capitolato.text import NO, YES, Lang, Text, Words, say, tr

_PREPARED_ROWS = 12
"""They print on one page. The table grows from there."""
_SHEET_ONLY: frozenset[Medium] = frozenset({"sheet"})
# Stands for the engine's rounding to 12 figures before a number meets a threshold.
_SLACK = "(1+5E-13)"
_INVALID = tr("invalid entry")
_EXCEEDED = tr("exceeded")


def _quoted(words: Words, lang: Lang) -> str:
    return '"' + say(words, lang, " / ").replace('"', '""') + '"'


def entry_section(contract: Contract, lang: Lang) -> Section:
    reference, pack, programme = contract.reference, contract.pack, contract.programme
    invalid = _quoted(_INVALID, lang)
    level = f'"{reference.levels[-1]}"'
    for name in reversed(reference.levels[:-1]):
        level = f'IF({{FC_P}}*{_SLACK}<BELOW_{name},"{name}",{level})'

    def looked_up(column: str) -> str:
        return f'IF({{FC_INDEX}}="","",IFERROR(INDEX({column},MATCH({{FC_INDEX}},HRI_INDEX,0))&"",{invalid}))'

    def answer(title: Text, name: str) -> Column:
        return Column(title, 10, centred=True, name=name, entry=True, choices=[YES, NO])

    decisions = [(pack.term("decisions", decision), tone) for decision, tone in TONES.items()]
    columns = [
        Column(label.ID, 11, "text", name="FC_ID", entry=True),
        Column(label.DESCRIPTION, 34, "text", entry=True),
        Column(label.SYSTEM, 16, "text", name="FC_SYSTEM", entry=True),
        Column(
            label.SEVERITY, 10, centred=True, name="FC_SEVERITY", entry=True, choices=reference.severities
        ),
        Column(label.PROBABILITY, 13, "scientific", centred=True, name="FC_P", entry=True, between=(0, 1)),
        answer(label.SINGLE_FAILURE, "FC_SINGLE"),
        *([answer(label.LOSS, "FC_LOSS")] if reference.system_loss else []),
        answer(label.SOFTWARE, "FC_SOFTWARE"),
        Column(label.JUSTIFICATION, 28, "text", entry=True),
        Column(
            label.LEVEL,
            9,
            centred=True,
            name="FC_LEVEL",
            formula=f'IF(ISNUMBER({{FC_P}}),IF(OR({{FC_P}}<0,{{FC_P}}>1),"",{level}),"")',
        ),
        Column(
            label.INDEX,
            8,
            centred=True,
            name="FC_INDEX",
            formula='IF(OR({FC_LEVEL}="",{FC_SEVERITY}=""),"",{FC_SEVERITY}&{FC_LEVEL})',
        ),
        Column(
            label.DECISION,
            26 if lang == "both" else 23,
            name="FC_DECISION",
            formula=looked_up("HRI_DECISION"),
            tones=[*decisions, (_INVALID, "muted")],
        ),
        Column(label.AUTHORITY, 32, formula=looked_up("HRI_AUTHORITY")),
    ]
    if programme.exemptions:
        fixed = 'SUMPRODUCT((EX_ID=TRIM({FC_ID}&""))*EX_P)'
        state = f"IF({{FC_P}}<={fixed}*{_SLACK},{_quoted(YES, lang)},{_quoted(_EXCEEDED, lang)})"
        formula = f'IF({{FC_LEVEL}}="","",IF({fixed}=0,"",{state}))'
        columns.append(Column(label.EXEMPTION, 10, centred=True, formula=formula, tones=[(_EXCEEDED, "bad")]))
    note = tr(
        "One row for each condition, with its probability per flight hour as a number. The columns on the "
        "right work themselves out. Type or paste further rows directly below, as many as needed: the "
        "sums count them all. Excel extends the columns on the right; elsewhere, copy them down."
    )
    table = Table(columns, [], blank_rows=_PREPARED_ROWS, main=True, endless="FC_TABLE")
    blocks: list[Block] = [Paragraph(note, note=True), table]
    tab = label.CONDITIONS_TAB
    return Section("conditions", tab, label.CONDITIONS, blocks, _SHEET_ONLY, landscape=True)


def sums_section(contract: Contract, lang: Lang) -> Section:
    reference, pack = contract.reference, contract.pack
    note = tr(
        "These formulas follow the sheet of conditions, as an aid to filling it in. The verdict rests with "
        "the procuring office, which works everything out again from its own programme."
    )
    bounds: list[list[Value]] = [
        [level, Cell(float(bound), name=f"BELOW_{level}")] for level, bound in reference.thresholds.items()
    ]
    cells: list[list[Value]] = []
    for index, decision in sorted(reference.matrix.items()):
        authority = reference.authorities[decision]
        who = say(pack.term("authorities", authority), lang, " / ") if authority else "–"
        cells.append([index, Cell(say(pack.term("decisions", decision), lang, " / "), TONES[decision]), who])
    blocks: list[Block] = [
        Paragraph(note, note=True),
        _sums(contract, lang),
        Heading(tr("Values that the formulas use")),
        Table([Column(label.LEVEL, 12), Column(tr("p below"), 88, "scientific", centred=True)], bounds),
        Table(
            [
                Column(label.INDEX, 12, name="HRI_INDEX"),
                Column(label.DECISION, 36, name="HRI_DECISION"),
                Column(label.AUTHORITY, 52, name="HRI_AUTHORITY"),
            ],
            cells,
        ),
    ]
    if exemptions := contract.programme.exemptions:
        columns = [
            Column(label.EXEMPTION, 48, "text", name="EX_ID"),
            Column(tr("p at most"), 52, "scientific", centred=True, name="EX_P"),
        ]
        blocks.append(Table(columns, [[item.id, float(item.probability)] for item in exemptions]))
    title = tr("Sums and checks")
    return Section("sums", label.SUMS, title, blocks, _SHEET_ONLY, names=_every_row(contract))


def _every_row(contract: Contract) -> list[tuple[str, str]]:
    """In the sums a column's name covers every filled row, graded here even if the row has no formulas."""
    typed = ["FC_ID", "FC_SYSTEM", "FC_SEVERITY", "FC_P"] + ["FC_LOSS"] * bool(contract.reference.system_loss)
    # No IF: over an array, LibreOffice works out the whole branch again for each row.
    levels = contract.reference.levels
    below = "+".join(f"(FC_P_ALL<BELOW_{name}/{_SLACK})" for name in levels[:-1])
    level = f'MID("{"".join(reversed(levels))}",1+{below},1)'
    valid = 'ISNUMBER(FC_P_ALL)*(FC_P_ALL>=0)*(FC_P_ALL<=1)*(FC_SEVERITY_ALL<>"")'
    # INDEX takes no array of positions. LOOKUP does: HRI_INDEX is sorted, and "z" spares it an error.
    decision = 'REPT(LOOKUP(REPT("z",1-FC_KNOWN)&FC_GRADE,HRI_INDEX,HRI_DECISION),FC_KNOWN)'
    return [
        *((name, f"{name}_ALL") for name in typed),
        ("FC_GRADE", f"REPT(FC_SEVERITY_ALL&{level},{valid})"),
        ("FC_KNOWN", "1*ISNUMBER(MATCH(FC_GRADE,HRI_INDEX,0))"),
        ("FC_INDEX", "FC_GRADE"),
        ("FC_DECISION", decision),
    ]


def _sums(contract: Contract, lang: Lang) -> Table:
    reference, catastrophic = contract.reference, '(FC_SEVERITY&""="1")'
    met, not_met, incomplete = (_quoted(MET[key][0], lang) for key in (True, False, None))

    def check(
        title: Value, key: str, total: str, limit: float, gaps: str = "", share: bool = False
    ) -> list[Value]:
        unproven = f"OR(ROWS_GRADED=0,ROWS_UNGRADED{gaps and '+' + gaps}>0)"
        outcome = f"IF(SUM_{key}>LIMIT_{key}*{_SLACK},{not_met},IF({unproven},{incomplete},{met}))"
        return [
            title,
            Cell(0, name=f"SUM_{key}", formula=total, format="percent" if share else None),
            Cell(limit, name=f"LIMIT_{key}", format="percent" if share else None),
            Cell(
                say(MET[None][0], lang, " / "), name=f"MET_{key}", formula=outcome, tones=list(MET.values())
            ),
        ]

    def count(title: Text, name: str, formula: str) -> list[Value]:
        return [title, Cell(0, name=name, formula=formula, format="integer")]

    rows = [
        check(
            label.CUMULATIVE,
            "CATASTROPHIC",
            f"SUMPRODUCT({catastrophic}*1,FC_P)",
            float(reference.cumulative),
        )
    ]
    if reference.system_loss:
        yes = '((LEFT(FC_LOSS,1)="s")+(LEFT(FC_LOSS,1)="y"))'
        unanswered = f'SUMPRODUCT((FC_INDEX<>"")*(1-{yes}-(LEFT(FC_LOSS,1)="n")))'
        rows.append(
            check(
                label.SYSTEM_LOSS,
                "LOSS",
                f"SUMPRODUCT({yes}*1,FC_P)",
                float(reference.system_loss),
                unanswered,
            )
        )
    share = f'SUMPRODUCT((FC_INDEX>="1A")*(FC_INDEX<="1D"))/MAX(1,SUMPRODUCT({catastrophic}*1))'
    most = float(contract.pack.constants["max_share_1d"])
    rows.append(check(label.SHARE_1D, "SHARE", share, most, share=True))
    nameless = f'SUMPRODUCT({catastrophic}*(TRIM(FC_SYSTEM)=""))'
    for number, (system, limit) in enumerate(contract.allocation.items(), 1):
        total = f"SUMPRODUCT({catastrophic}*(TRIM(FC_SYSTEM)=TRIM(SYSTEM_{number})),FC_P)"
        rows.append(
            check(Cell(system, name=f"SYSTEM_{number}"), f"SYSTEM_{number}", total, float(limit), nameless)
        )
    graded = f'(FC_DECISION<>"")*(FC_DECISION<>{_quoted(_INVALID, lang)})'
    used = '((FC_ID<>"")+(FC_SEVERITY<>"")+(FC_P<>"")>0)'
    # Rows typed after a long gap are outside every sum.
    beyond = "COUNTA(OFFSET(FC_SEVERITY,ROWS(FC_SEVERITY),0,10000,1))"
    unacceptable = _quoted(contract.pack.term("decisions", "unacceptable"), lang)
    rows += [
        count(tr("Rows classified"), "ROWS_GRADED", f"SUMPRODUCT({graded})"),
        count(
            tr("Rows that the formulas cannot classify"),
            "ROWS_UNGRADED",
            f"SUMPRODUCT({used}*1)-ROWS_GRADED+{beyond}",
        ),
        count(
            tr("Rows with an unacceptable index"),
            "ROWS_UNACCEPTABLE",
            f"SUMPRODUCT((FC_DECISION={unacceptable})*1)",
        ),
    ]
    columns = [
        Column(label.CHECK, 48),
        Column(label.VALUE, 14, "scientific", centred=True),
        Column(label.LIMIT, 14, "scientific", centred=True),
        Column(OUTCOME, 24, centred=True),
    ]
    return Table(columns, rows)
