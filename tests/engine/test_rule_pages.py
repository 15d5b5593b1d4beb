import re

import pytest

from capitolato.api.rule_pages import rules_document
from capitolato.api.rulebook import show_job
from capitolato.document.model import Cell, Paragraph, Table
from capitolato.engine import loading, model
from capitolato.errors import InputError
from capitolato.text import say


def section(name, overlay=None):
    """The last block of that name, which is the overlay's where there is one."""
    pack = loading.load("dgaa", overlay)
    places = [placed for placed in pack.blocks if placed.block.name == name][-1:]
    return rules_document([(pack, places)], show_job(name, overlay).result, "it").sections[1]


def rows(table, lang="it"):
    return [[say(c.value if isinstance(c, Cell) else c, lang) for c in row] for row in table.rows]


def paragraphs(shown):
    return [say(block.text, "it") for block in shown.blocks if isinstance(block, Paragraph)]


@pytest.fixture
def office(tmp_path):
    (tmp_path / "office.yaml").write_text(
        """
- vocabulary: severity words
  source: Order 1
  words: {1: [disastrosa]}
- facts: office
  declare:
    needs_audit: {type: flag}
    lot: {values: [first_lot, later], label: {it: lotto}}
- ruleset: applicability
  source: Order 1
  rules:
    - {id: audit, when: 2 t < mass <= 6000 lb, then: {needs_audit: yes, lot: first_lot}}
- ruleset: requirements
  source: Order 1
  rules:
    - {id: OFF-1, group: safety, when: not needs_audit or lot is later, text: {it: "Pesa {mass}."}}
    - {id: SAF-085, when: never}
- {value: many_undesirable, is: 7, source: Order 1}
- table: rpas class
  source: Order 1
  rows: [{mass: 100 kg <= mass < 150 kg, class: S8}]
""",
        encoding="utf-8",
    )
    return tmp_path


@pytest.mark.parametrize("key", loading.regulations())
def test_every_block_has_its_own_title_in_each_language(key):
    pack = loading.load(key)
    blocks = [placed.block for placed in pack.blocks if not isinstance(placed.block, model.Regulation)]
    assert [block.name for block in blocks if not block.title] == []
    for lang in pack.regulation.languages:
        titles = [getattr(block.title, lang) for block in blocks]
        assert all(titles)
        assert len(set(titles)) == len(titles)


@pytest.mark.parametrize("key", loading.regulations())
def test_keys_stand_only_where_authors_look_and_every_key_stands_there(key):
    pack = loading.load(key)
    read, written = [], []
    for shown in show_job(key).document("it").sections_for("page")[1:]:
        read.append(say(shown.title, "it"))
        written.append(paragraphs(shown)[-1])
        for table in (block for block in shown.blocks if isinstance(block, Table)):
            for number, column in enumerate(table.columns):
                title, cells = say(column.title, "it"), [row[number] for row in rows(table)]
                (written if title in ("ID", "Fonte", "Nei file delle regole", "Chiave") else read).extend(
                    cells
                )
                read.append(title)
    # A finding may name a column or an input key to supply, so its own words are set aside.
    prose = " ".join(r.text.it for each in pack.rulesets.values() for r in each.rules.values() if r.text)
    advised = set(re.findall(r"(?<![{\w])\w+", prose))
    keys = {name for fact in pack.facts.values() for name in (fact.name, *fact.values)}
    assert {name for name in keys if "_" in name} & set(re.findall(r"\w+", " ".join(read))) <= advised
    ids = {id_ for ruleset in pack.rulesets.values() for id_ in ruleset.rules}
    assert keys | ids <= set(re.findall(r"[\w.-]+", " ".join(written)))
    assert all(
        placed.block.name in " ".join(written)
        for placed in pack.blocks
        if placed.block is not pack.regulation
    )


def test_a_section_goes_by_its_title_and_ends_with_what_an_overlay_writes():
    shown = section("rpas class")
    assert (say(shown.title, "it"), say(shown.name, "it")) == (
        "AER(EP).P-6: Classe degli APR",
        "Classe degli APR",
    )
    assert paragraphs(shown)[-1].startswith(
        "Nei file delle regole – table: rpas class; mass = massa; class (S1,"
    )
    assert ["almeno 20 kg e meno di 150 kg", "S7"] in rows(shown.blocks[0])


def test_a_block_is_found_by_its_title_where_no_name_fits():
    assert [block["table"] for block in show_job("classe degli apr").result.blocks] == ["rpas class"]
    with pytest.raises(InputError, match="No rules are named"):
        show_job("classe dei dirigibili")


def test_an_untitled_overlay_block_takes_the_built_in_title_or_its_name(office):
    titles = [say(section(name, office).title, "en") for name in ("severity words", "office")]
    assert titles == ["AER(EP).P-6: Words for severity · overlay", "AER(EP).P-6: office · overlay"]


def test_values_show_as_their_terms():
    legend, heading, grid = section("acceptance").blocks[:3]
    assert say(legend.text, "it") == "Nelle celle: decisione sul rischio. Nelle colonne: severità."
    assert say(heading.text, "it") == "Classe: S1, S2, S3, S4"
    assert (rows(grid)[0][:2], grid.rows[0][1].tone) == (["A – Frequente", "Inaccettabile"], "bad")
    assert rows(section("accepting authority").blocks[0])[:2] == [
        ["Inaccettabile", "nessuna"],
        ["Indesiderabile", "Direttore Tecnico (o delegato)"],
    ]


def test_a_rule_shows_its_title_its_condition_and_its_text():
    said = {row[0]: row[1:] for row in rows(section("requirements").blocks[0])}
    title, condition, _ = said["ENG-010"][0].split("\n")
    assert title == loading.load("dgaa").rulesets["requirements"].rules["ENG-010"].title.it
    assert condition == "Se la massa è almeno 150 kg e il numero di motori è almeno 1, allora si applica:"
    assert "; engines = numero di motori;" in paragraphs(section("requirements"))[-1]
    assert "non deve essere superiore al 10% del totale" in said["SAF-080"][0]


def test_an_overlays_own_facts_go_by_their_label_or_their_key(office):
    [derives] = rows(section("applicability", office).blocks[0])
    assert derives[0] == (
        "Se la massa supera 2 t ma non supera 6000 lb, allora vale «needs_audit» e «lotto» è «first_lot»."
    )
    added, withdrawn = rows(section("requirements", office).blocks[0])
    assert added[1] == "Se non vale «needs_audit» oppure «lotto» è «later», allora si applica:\nPesa [massa]."
    assert withdrawn[1].split("\n")[1] == "Non si applica mai:"


def test_a_sentence_holds_the_figure_in_force_and_an_amended_table_says_so(office):
    assert any(
        "indesiderabili supera 7, allora" in row[0]
        for row in rows(section("table findings", office).blocks[0])
    )
    built_in, own = show_job("rpas class", office).document("it").sections_for("page")[1:]
    assert paragraphs(built_in)[0].startswith("L'ufficio ha modificato queste regole")
    assert rows(own.blocks[0]) == [["almeno 100 kg e meno di 150 kg", "S8"]]


def test_rules_with_no_portuguese_are_said_in_english_throughout():
    [first, _] = rows(section("applicability").blocks[0], "pt")
    assert first[0].startswith("If the kind of aircraft is not RPAS or the mass is at least 150 kg or")
