"""Every input has a field, and every field a line of help with a paragraph that exists."""

import json
import re
from pathlib import Path

import pytest
import yaml

from capitolato.api.schemas import schemas
from capitolato.regulations.jobs import JOBS
from capitolato.text import LANGUAGES
from capitolato.web.forms import forms, page_forms

RULES = Path(__file__).parents[2] / "rules"
OWNERS = {name: job.rules for job in JOBS if job.page for name in job.page.forms if name != "shared"}

NO_FIELD = {
    "programme": {"format"},
    # A bare probability is shown as its `value`.
    "mission": {"format", "crash_probability"},
    # `fuel: none` is one of the fuel's types.
    "flight": {"format", "aircraft.fuel"},
    "operation": {"format"},
}
NO_PARAGRAPH = {
    "programme": {"verification.milestone"},
    "mission": {"document.number", "document.date", "document.prepared_by", "document.operator"},
    "flight": {
        "document.number",
        "document.date",
        "document.prepared_by",
        "document.operator",
        "aircraft.designation",
    },
    "operation": {"document.number", "document.date", "document.prepared_by", "mission"},
}
# The regulations' texts are not shipped. A paragraph is known from a rule that cites it, or from this list of
# those that only a form cites: look a new one up in the text before adding it.
ONLY_IN_FORMS = {
    "dgaa": ["§2.1.2, §2.1.4, §2.3.2, §3.1.1", "Annex A §3.1.9, §3.3.11, §3.4.1, §3.9"],
    "enac": ["Appendix 1 §8", "Appendix B step 2, step 4"],
    "dcta": [
        "§1.1.1, §2.2.5, §4.1, §5.3.1, §5.4.1, §5.4.2, §5.4.3, §5.5.1, §5.5.2",
        "§6.1.2, §6.2.2, §6.2.6, §6.3.2, §6.3.3, §7.2.2, §10",
    ],
    "sora": ["§S.4.1.3"],
    "tree": [],
}


def written(path):
    return yaml.load(path.read_bytes(), yaml.BaseLoader)


def fields(entries, shared, base=""):
    """Each labelled entry, under its key from the top of the file."""
    if isinstance(entries, dict):
        entries = [entry | {"key": key} for key, entry in entries.items()]
    for entry in entries:
        entry = shared.get(entry.get("use"), {}) | entry
        if "label" in entry:
            yield base + entry["key"], entry
        yield from fields(
            entry.get("fields", []), shared, f"{base}{entry['key']}." if "key" in entry else base
        )


def input_keys(schema, root, path=()):
    if "$ref" in schema:
        schema = root["$defs"][schema["$ref"].rpartition("/")[2]]
    inner = schema.get("properties", {})
    if ways := schema.get("anyOf") or schema.get("oneOf"):
        for way in ways:
            if way.get("type") != "null":
                yield from input_keys(way, root, path)
    elif "items" in schema:
        yield from input_keys(schema["items"], root, path)
    elif inner and not set(inner) <= set(LANGUAGES):
        for key, value in inner.items():
            yield from input_keys(value, root, (*path, key))
    else:
        yield ".".join(path)


def paragraphs(source):
    """`Annex C §3.1, Table 1` is a paragraph and a table, both of Annex C."""
    part = ""
    for piece in source.split(", "):
        if named := re.fullmatch(r"(\w+ \w )((?:§|step ).+)", piece):
            part, piece = named.groups()
        yield piece if piece.startswith(("Annex", "Appendix")) else part + piece


def sources(data):
    if isinstance(data, dict) and isinstance(data.get("source"), str):
        yield data["source"]
    if isinstance(data, dict | list):
        for inner in data.values() if isinstance(data, dict) else data:
            yield from sources(inner)


@pytest.fixture(scope="module")
def served():
    return page_forms()


def test_every_form_is_checked():
    assert set(OWNERS) == set(forms()) - {"words", "shared"}


@pytest.mark.parametrize("name", OWNERS)
def test_a_field_has_short_help_in_each_language(served, name):
    for key, field in fields(served[name], served["shared"]):
        assert len(set(field.get("help", []))) == len(LANGUAGES), key
        for words in field["help"]:
            assert len(re.findall(r"\.(?: |$)", words)) in (1, 2), words
            assert not re.search(r"`|--|[a-z][_.][a-z]", words), f"a key or a flag in: {words}"


@pytest.mark.parametrize("name", OWNERS)
def test_a_field_cites_its_forms_regulation(served, name):
    rules, found = OWNERS[name], list(fields(served[name], served["shared"]))
    assert {key for key, field in found if rules not in field.get("source", {})} == NO_PARAGRAPH.get(
        name, set()
    )
    # A fault tree follows no regulation, and its method only points to one.
    start = "Cf. " if rules == "tree" else written(RULES / rules / "regulation.yaml")[0]["cited_as"]
    for key, field in found:
        assert all(citation.startswith(start) for citation in field.get("source", {}).get(rules, [])), key


def test_a_citation_is_in_the_readers_language(served):
    def cited(name, key):
        field = dict(fields(served[name], served["shared"]))[key]
        return dict(zip(LANGUAGES, field["source"][OWNERS[name]], strict=True))

    assert cited("programme", "aircraft.role")["it"] == "AER(EP).P-6 Allegato C §3.1, Tabella 1"
    assert cited("flight", "route.height")["pt"] == "ICA 57-24 Anexo 5.2"
    assert cited("operation", "route.height")["en"] == "SORA 2.5 Annex A.5.2.2"


@pytest.mark.parametrize(("name", "rules"), OWNERS.items())
def test_a_cited_paragraph_exists(name, rules):
    files = [written(path) for path in (RULES / rules).glob("*.yaml")]
    known = {paragraph for source in sources(files) for paragraph in paragraphs(source)}
    unknown = set()
    for _, field in fields(written(forms()[name]), written(forms()["shared"])):
        source = field.get("source", {})
        if source := source if isinstance(source, str) else source.get(rules):
            unknown |= set(paragraphs(source)) - known
    assert unknown <= {paragraph for source in ONLY_IN_FORMS[rules] for paragraph in paragraphs(source)}


@pytest.mark.parametrize("name", NO_FIELD)
def test_each_input_key_has_a_field_and_each_field_a_key(served, name):
    schema = json.loads(schemas()[f"{name}.schema.json"])
    keys = set(input_keys(schema, schema))
    shown = {
        key
        for key, field in fields(served[name], served["shared"])
        if not field.keys() & {"fields", "detect"}
    }
    assert keys - shown == NO_FIELD[name]
    assert shown <= keys
