import json
from decimal import Decimal

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from capitolato.api.schemas import Described
from capitolato.errors import InputError
from capitolato.files import Source
from capitolato.readers import yaml as reader
from capitolato.readers.fields import Count, Flag, Format, Fraction, Line, Mass, Model
from capitolato.readers.models import read_model


class Named(Model):
    name: Line | None = None
    """What it is called."""


class Part(Named):
    mass: Mass


class File(Model):
    format: Format = 1
    p: Fraction | None = None
    count: Count | None = None
    wet: Flag | None = None
    code: Line | None = None
    parts: list[Part] = []  # noqa: RUF012


@pytest.fixture(autouse=True, params=["default", "pure Python"], scope="module")
def _parser(request):
    with pytest.MonkeyPatch.context() as patch:
        if request.param != "default":
            patch.setattr(reader, "_LOADER", yaml.BaseLoader)
        yield


def source(text, name="f.yaml"):
    return Source(name, data=text if isinstance(text, bytes) else text.encode())


def refusal(text, name="f.yaml"):
    with pytest.raises(InputError) as caught:
        read_model(File, source(text, name))
    return str(caught.value)


@pytest.mark.parametrize("code", ["NO", "3.10", "010", "1e-5", "2026-12-20", "1:30"])
def test_the_model_decides_what_a_scalar_means(code):
    file, _ = read_model(File, source(f"format: 1.0\np: 1e-5\ncount: 010\nwet: NO\ncode: {code}"))
    assert (file.p, file.count, file.wet, file.code) == (Decimal("0.00001"), 10, False, code)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(encoding):
    file, tree = read_model(File, source("code: Società\r\np: 0,25\r\n".encode(encoding)))
    assert (file.code, file.p, bool(tree.warnings)) == ("Società", Decimal("0.25"), encoding == "cp1252")


@given(
    st.text(st.sampled_from('a è翼😀"\\/\t\n\x00\x7f\x85\u2028#:,{*&!u')), st.sampled_from([None, 2, "\t"])
)
def test_json_text_survives_any_layout(text, indent):
    data = {"a": [text, {"b": text}], "c": None}
    assert reader.read_tree(source(json.dumps(data, indent=indent), "f.json")).data == data


def test_every_fault_is_reported_with_its_key_and_line():
    lines = refusal("p: 0.1\np: 2\ncuont: 3\nparts:\n  - mass: 1 kg\n  - mass: 5\n  - name: x").splitlines()
    assert sorted(line.split(": ")[0] for line in lines) == [
        "f.yaml, cuont (line 3)",
        "f.yaml, p (line 2)",
        "f.yaml, p (line 2)",
        "f.yaml, parts[2].mass (line 6)",
        "f.yaml, parts[3].mass (line 7)",
    ]
    assert "repeated" in lines[0]
    assert any("Did you mean 'count'?" in line for line in lines)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("{p: 0,25}", "A comma has cut"),
        ("parts: [{mass: 7,400 kg}]", "A comma has cut"),
        ("count: 12,000", "thousands or decimals"),
        ('{"p": 0.1, "p": 0.2}', "repeated"),
        ("p: 0.1\n---\np: 0.2", "more than one document"),
        ("code: !XT 1", "starts with !"),
        ("code: *x", "not defined"),
        ("parts: &a [*a]", "not defined"),
        ("p: 0.1\ncode: a\x07", "line 2: There is a control character"),
        ("p:\xa00.1\ncode: a", "line 1: The line holds a non-breaking space"),
        ("parts:\n\t- mass: 1 kg", "not tabs"),
        ("```yaml\np: 1\n```", "Remove the lines with ```"),
        ("- p: 1", "keys with their values"),
        ("format: 2", "cannot read format"),
    ],
)
def test_a_doubtful_file_is_refused_with_the_cause(text, message):
    assert message in refusal(text)


def test_merged_keys_give_way_to_the_mappings_own():
    file, _ = read_model(File, source("parts:\n- &a {name: a, mass: 1 kg}\n- {<<: *a, name: b}"))
    assert [(part.name, part.mass) for part in file.parts] == [("a", 1), ("b", 1)]


def test_a_point_that_may_mark_thousands_is_warned_of():
    file, tree = read_model(File, source("parts: [{mass: 7.425 kg}]"))
    assert file.parts[0].mass == Decimal("7.425")
    assert "decimal point" in str(*tree.warnings)


LIMITS = {
    "size": "#" * 5_000_001,
    "nesting": "[" * 100 + "]" * 100,
    "nesting by aliases": "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40)),
    "many aliases": "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12)),
    "a long text repeated": f"a: &a {'x' * 50_000}\nb: [{'*a,' * 1000}]",
}


@pytest.mark.parametrize("limit", LIMITS)
def test_a_file_past_a_limit_is_refused(limit):
    assert "the limit of" in refusal(LIMITS[limit])


def test_a_flood_of_faults_is_cut_short():
    assert "There are 100 more faults" in refusal("".join(f"k{n}: 1\n" for n in range(300)))


def test_a_fields_docstring_reaches_the_schema():
    part = File.model_json_schema(schema_generator=Described)["$defs"]["Part"]
    assert part["properties"]["name"]["description"] == "What it is called."
