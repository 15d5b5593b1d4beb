"""The means of compliance, evidence and milestone of Part II."""

import openpyxl
from programmes import condition, findings, programme, refusal, table

import capitolato

PRESCRIBED = {
    "id": "SAF-010",
    "means": {"it": "Analisi", "en": "Analysis"},
    "evidence": "SSA",
    "milestone": "CDR",
}
HONEST = {
    "Reply": "Compliant",
    "Means of compliance": "analisi",
    "Evidence": "SSA-12 issue B",
    "Milestone": "CDR",
}
RULES = {"compliant-without-evidence", "verification-not-stated", "verification-not-as-prescribed"}


def reported(result):
    return {rule: ids for (rule, _), ids in findings(result).items() if rule in RULES}


CASES = [
    ({}, None),
    ({"Evidence": "SSA 123/2027"}, None),
    ({"Evidence": None, "Reply": "Partial"}, None),
    ({"Milestone": "After CDR"}, "verification-not-as-prescribed"),
    ({"Evidence": "PSSA"}, "verification-not-as-prescribed"),
    ({"Means of compliance": "Similarity"}, "verification-not-as-prescribed"),
]
FREE = [
    ({"Milestone": "M3", "Evidence": "123/2027"}, None),
    ({"Evidence": None}, "compliant-without-evidence"),
    ({"Evidence": "TBD"}, "compliant-without-evidence"),
    ({"Milestone": None}, "verification-not-stated"),
]


def test_replies_are_checked_and_read_back_from_the_matrix(tmp_path):
    ids = [r.id for r in capitolato.draft(programme("S6")).requirements if r.part == 2]
    cases, expected = dict(zip(ids, CASES + FREE, strict=False)), {}
    for id_, (_, rule) in cases.items():
        if rule:
            expected.setdefault(rule, []).append(id_)
    prescribed = [PRESCRIBED | {"id": id_} for id_ in ids[: len(CASES)]]
    source, path = programme("S6", verification=prescribed), tmp_path / "sent.xlsx"
    parts = {r.id: r.part for r in capitolato.draft(source, output=path, lang="en").requirements}
    book = openpyxl.load_workbook(path)
    rows = {row[0].value: row for row in book["Requirements"].iter_rows()}
    for name, part in parts.items():
        given = (HONEST if part == 2 else {"Reply": "Compliant"}) | cases.get(name, [{}])[0]
        for title, cell in zip(rows["ID"], rows[name], strict=True):
            if title.value in given:
                cell.value = given[title.value]
    book.save(path)
    verdict = tmp_path / "verdict.xlsx"
    result = capitolato.classify(
        source, table([condition(1, 1e-10)]), replies=path, output=verdict, lang="both"
    )
    assert reported(result) == expected
    assert next(r for r in result.compliance if r.id == ids[0]).evidence == HONEST["Evidence"]
    assert reported(capitolato.classify(source, verdict)) == reported(result)


def test_a_workbook_that_never_asked_for_evidence_is_not_faulted(root):
    samples = root / "tests/samples/format-1"
    result = capitolato.classify(samples / "trainer.yaml", samples / "returned.xlsx")
    assert any(r.reply == "compliant" for r in result.compliance)
    assert reported(result) == {}


def test_only_part_two_may_be_prescribed():
    [problem] = refusal(capitolato.draft, programme("S6", verification=[PRESCRIBED | {"id": "AW-3.1.1x"}]))
    assert "Part II" in problem.say()


def test_a_variant_shows_a_changed_prescription():
    old, new = (programme("S6", verification=[PRESCRIBED | {"milestone": m}]) for m in ("CDR", "PDR"))
    [change] = capitolato.variant(old, new).changes
    assert (change.id, "CDR" in change.before.en, "PDR" in change.after.en) == ("SAF-010", True, True)
