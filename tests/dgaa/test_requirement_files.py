"""The office's own requirements, from a spreadsheet or a ReqIF file."""

import datetime
import io
import zipfile
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest
from openpyxl.styles import Font
from programmes import programme, refusal, table, warns

import capitolato

SAMPLES = Path(__file__).parents[1] / "samples/requirements-1"
REQIF = (SAMPLES / "provisions.reqif").read_bytes()
HEADER = ["ID", "Paragraph", "Text"]


def attached(name, data, aircraft="S6", **keys):
    """As the page sends it."""
    source = programme(aircraft, specification={"file": f"lists/{name}", **keys})
    return capitolato.draft(replace(source, attachments={name: data}))


def own(result):
    return {r.id: (r.part, r.paragraph, r.text.it, r.text.en) for r in result.requirements if "OWN" in r.id}


def workbook(*rows, struck=None):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    if struck:
        book.active[struck].font = Font(strike=True)
    book.save(data)
    return data.getvalue()


def test_the_samples_join_their_parts():
    found = own(capitolato.draft(SAMPLES / "programme.yaml"))
    assert found["OWN-1"][:3] == (1, "3.1.1.1", "La velocità massima deve essere di almeno 500 kt, in quota.")
    assert found["OWN-2"][:2] == (1, "3.3.5.1")
    assert (found["OWN-3"][0], found["OWN-3"][3]) == (3, "The contractor shall hold two courses.")


def test_a_workbook_may_have_two_languages_and_says_what_it_leaves_out():
    data = workbook(["Elenco"], [*HEADER, "Testo", "Priorità"], ["OWN-1", 3.1, "Climb.", "Salire.", "alta"])
    result = attached("r.xlsx", data)
    assert own(result) == {"OWN-1": (1, "3.1", "Salire.", "Climb.")}
    assert warns(result, "Priorità")


def test_every_faulty_row_is_named_at_once():
    data = workbook(
        HEADER,
        ["OWN-1", "9.9", "x"],
        ["SAF-010", "3.2", "x"],
        ["OWN-3", "3.2", None],
        ["OWN-4", datetime.date(2001, 1, 3), "x"],
        ["OWN-5", "3.2", "withdrawn"],
        ["OWN-6", 3.10, "x"],
        ["OWN-7", "3.2", "#REF!"],
        struck="C6",
    )
    problems = refusal(attached, "r.xlsx", data, "S8")
    assert {p.file for p in problems} == {"r.xlsx"}
    assert sorted(str(p.where).split(",")[0] for p in problems) == [f"row {n}" for n in range(2, 9)]


def test_reqif_takes_the_paragraph_from_the_heading_packed_or_not():
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("a.reqif", REQIF)
    expected = {
        "OWN-3": (1, "3.7", "La Ditta deve tenere due corsi.", "The contractor shall hold two courses.")
    }
    assert own(attached("r.reqif", REQIF)) == own(attached("r.reqifz", packed.getvalue())) == expected


def test_an_exponent_in_reqif_keeps_its_meaning():
    data = REQIF.replace(b"due corsi", b"10<xhtml:sup>-3</xhtml:sup>\n   ore")
    assert own(attached("r.reqif", data))["OWN-3"][2] == "La Ditta deve tenere 10⁻³ ore."


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("r.reqif", REQIF[:900], "cannot be read"),
        ("r.reqif", b"<a/>", "not ReqIF"),
        ("r.reqif", b"<!DOCTYPE a><a/>", "DTD"),
        ("r.reqif", REQIF.replace(b"due", b"<xhtml:del>due</xhtml:del>"), "struck"),
        ("r.csv", b"ID,Paragraph,Text\n", "no requirement"),
        ("r.csv", b"ID,Paragraph\nOWN-1,3.2\n", "text"),
        ("r.csv", b"ID,Paragraph,Text\nOWN-1,3.2,a\nown-1,3.2,b\n", "already in use"),
        ("r.csv", None, "not attached"),
    ],
    ids=range(8),
)
def test_a_bad_file_is_refused(name, data, words):
    assert words in refusal(attached, name, data)[0].say()


def test_no_job_writes_over_the_file(tmp_path):
    source, listing, data = tmp_path / "p.yaml", tmp_path / "r.xlsx", workbook(HEADER, ["OWN-1", "3.2", "x"])
    source.write_bytes(programme("S6", specification={"file": "r.xlsx"}).data)
    listing.write_bytes(data)
    rows = table([{"severity": 1, "probability": 1e-9}])
    for job, *others in ((capitolato.draft,), (capitolato.variant, source), (capitolato.classify, rows)):
        assert "one of the inputs" in refusal(job, source, *others, output=listing)[0].say()
    assert listing.read_bytes() == data
