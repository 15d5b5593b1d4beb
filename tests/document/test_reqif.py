import io
from dataclasses import replace
from datetime import date
from pathlib import Path
from xml.etree import ElementTree

import pytest
import reqif
import xmlschema
from hypothesis import given, settings
from hypothesis import strategies as st
from reqif.parser import ReqIFParser

import capitolato
from capitolato.document.clean import clean
from capitolato.document.reqif import Item, render
from capitolato.errors import InputError
from capitolato.text import Text

EXAMPLES = Path(__file__).parents[2] / "examples"
SPACES = {"": "http://www.omg.org/spec/ReqIF/20110401/reqif.xsd", "x": "http://www.w3.org/1999/xhtml"}
LANGS = ["it", "en", "both"]

SPEED = Item(
    "R-1", Text("Velocità", "Speed"), Text("Deve volare.", "It shall fly."), attributes={"Source": "§3"}
)
MASS = Item("007", "Mass", "First line\r\nsecond line", attributes={"Notes": ""})
ITEMS = [
    Item("H", Text("Operazioni", "Operations"), number="3.1", children=[SPEED, MASS]),
    Item("E", "Empty"),
]


@pytest.fixture(scope="module")
def schema():
    return xmlschema.XMLSchema(Path(reqif.__file__).parent / "reqif_schema" / "reqif.xsd", allow="local")


def export(items=ITEMS, lang="en", key="CT-1", issued=date(2026, 3, 1)):
    return render(key, Text("Capitolato", "Specification"), items, lang, issued, Text("nota", "note"))


def objects(data):
    """Each object's identifier and values, by its ReqIF.ForeignID."""
    root = ElementTree.fromstring(data)
    names = {e.get("IDENTIFIER"): e.get("LONG-NAME") for e in root.iterfind(".//SPEC-ATTRIBUTES/*", SPACES)}
    found = {}
    for element in root.iterfind(".//SPEC-OBJECT", SPACES):
        values = {"id": element.get("IDENTIFIER")}
        for value in element.find("VALUES", SPACES):
            block = value.find("THE-VALUE/x:div", SPACES)
            text = value.get("THE-VALUE") if block is None else "".join(block.itertext())
            values[names[value.findtext("DEFINITION/*", namespaces=SPACES)]] = text
        found[values["ReqIF.ForeignID"]] = values
    return found


def identifiers(data):
    return {e.get("IDENTIFIER") for e in ElementTree.fromstring(data).iterfind(".//*[@IDENTIFIER]")}


def parents(data):
    """Each item's parent, in the order of the document, as the reqif package reads them."""
    bundle = ReqIFParser.parse_from_string(data.decode())
    assert not bundle.exceptions
    keys = {values["id"]: key for key, values in objects(data).items()}
    (specification,) = bundle.core_content.req_if_content.specifications
    found, path = {}, [None]
    for node in bundle.iterate_specification_hierarchy(specification):
        key = keys[bundle.get_spec_object_by_ref(node.spec_object).identifier]
        found[key] = path[node.level - 1]
        path[node.level :] = [key]
    return found


def drafted(folder, name, lang="en"):
    path = folder / f"{name}-{lang}.reqif"
    return capitolato.draft(EXAMPLES / f"{name}.yaml", output=path, lang=lang), path.read_bytes()


@pytest.mark.parametrize("lang", LANGS)
@pytest.mark.parametrize("items", [ITEMS, []])
def test_valid_with_or_without_items_and_date(schema, items, lang):
    assert not list(schema.iter_errors(io.BytesIO(export(items, lang, issued=None))))


def test_the_schema_notices_a_broken_reference(schema):
    data = export()
    broken = data.replace(objects(data)["R-1"]["id"].encode(), b"_lost", 1)
    assert schema.is_valid(io.BytesIO(data))
    assert not schema.is_valid(io.BytesIO(broken))


def test_conventional_attributes():
    found = {key: {k: v for k, v in values.items() if k != "id"} for key, values in objects(export()).items()}
    assert found["H"] == {"ReqIF.ForeignID": "H", "ReqIF.ChapterName": "3.1 Operations"}
    assert found["R-1"] == {
        "ReqIF.ForeignID": "R-1",
        "ReqIF.Name": "Speed",
        "ReqIF.Text": "It shall fly.",
        "Source": "§3",
    }
    assert "Notes" not in found["007"]
    assert list(parents(export()).items()) == [("H", None), ("R-1", "H"), ("007", "H"), ("E", None)]


@pytest.mark.parametrize(
    ("lang", "text", "marked"),
    [
        ("it", "Deve volare.", []),
        ("en", "It shall fly.", []),
        ("both", "Deve volare.\nIt shall fly.", LANGS[:2]),
    ],
)
def test_languages(lang, text, marked):
    data = export([replace(SPEED, title="Speed")], lang)
    assert objects(data)["R-1"]["ReqIF.Text"] == text
    paragraphs = ElementTree.fromstring(data).iterfind(".//SPEC-OBJECT//x:p", SPACES)
    assert [p.get("class") for p in paragraphs] == marked


def test_markup_and_controls_stay_text(schema):
    typed = '=1+41 <b>"a" & b</b> ]]> &amp; p < 1e-9 \x1b\x00\nend'
    data = render(typed, typed, [Item("K", typed, typed, attributes={typed: typed})], "en", None, typed)
    assert schema.is_valid(io.BytesIO(data))
    assert objects(data)["K"]["ReqIF.Text"] == '=1+41 <b>"a" & b</b> ]]> &amp; p < 1e-9 ␛␀\nend'
    block = ElementTree.fromstring(data).findall(".//SPEC-OBJECT//x:div", SPACES)[1]
    assert [child.tag for child in block] == [f"{{{SPACES['x']}}}br"]


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.lists(st.text(st.characters(exclude_categories=())), min_size=1, max_size=3, unique=True))
def test_any_text_is_valid_and_reads_back(schema, texts):
    data = render(texts[0], texts[0], [Item(text, text, text) for text in texts], "en", None, texts[0])
    assert schema.is_valid(io.BytesIO(data))
    found = ElementTree.fromstring(data).iterfind(".//SPEC-OBJECT", SPACES)
    blocks = [each.findall(".//x:div", SPACES)[1] for each in found]
    assert ["".join(block.itertext()) for block in blocks] == [clean(text) for text in texts]


def test_identifiers_follow_the_keys_alone():
    moved = [Item("new", "New"), replace(MASS, text="Other"), Item("E", "Renamed", children=[SPEED])]
    before, after = export(), export(moved, "it", issued=None)
    for key in ("007", "E", "R-1"):
        assert objects(before)[key]["id"] == objects(after)[key]["id"]
    assert identifiers(before) == identifiers(export(lang="both", issued=None))
    assert not identifiers(before) & identifiers(export(key="CT-2"))


def test_identifiers_do_not_change_between_releases():
    # RFC 4122's name-based UUID, in the URL namespace, of ["capitolato", "CT-1", "object", "R-1"].
    assert objects(export())["R-1"]["id"] == "_8d66acfc-cf1b-563f-94eb-700971be8f32"


def test_a_repeated_key_is_refused():
    with pytest.raises(InputError, match="'R-1'"):
        export([*ITEMS, SPEED])


def test_an_untitled_requirement_is_named_by_its_key():
    assert objects(export([replace(SPEED, title=Text("", ""))], "both"))["R-1"]["ReqIF.Name"] == "R-1"


@pytest.mark.parametrize(("issued", "day"), [(date(2026, 3, 1), "2026-03-01"), (None, "1980-01-01")])
def test_no_time_comes_from_the_clock(issued, day):
    root = ElementTree.fromstring(export(issued=issued))
    times = {e.get("LAST-CHANGE") for e in root.iterfind(".//*[@LAST-CHANGE]")}
    assert times | {root.findtext(".//CREATION-TIME", namespaces=SPACES)} == {f"{day}T00:00:00Z"}


@pytest.mark.parametrize(("name", "lang"), [("trainer", "both"), ("rpas", "it"), ("helicopter", "en")])
def test_a_draft_holds_every_requirement(schema, tmp_path, name, lang):
    result, data = drafted(tmp_path, name, lang)
    assert not list(schema.iter_errors(io.BytesIO(data)))
    found, above = objects(data), parents(data)
    assert {key: values["ReqIF.Text"] for key, values in found.items() if "ReqIF.Text" in values} == {
        r.id: r.text.say(lang) for r in result.requirements
    }
    assert above.keys() == found.keys()
    assert list(above.values()).count(None) == 3
    for requirement in result.requirements:
        assert found[above[requirement.id]]["ReqIF.ChapterName"].startswith(f"{requirement.paragraph} ")


def test_a_variant_keeps_the_identifiers(tmp_path):
    data = drafted(tmp_path, "trainer")[1]
    assert drafted(tmp_path, "trainer")[1] == data
    old, new = objects(data), objects(drafted(tmp_path, "trainer-variant", "it")[1])
    kept = old.keys() & new.keys()
    assert {"PERF-001", "PERF-002", "REG-010"} <= kept
    assert all(old[key]["id"] == new[key]["id"] for key in kept)
    assert new["PERF-003"]["id"] not in identifiers(data)
