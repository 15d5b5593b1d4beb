import pytest

from capitolato.api.rule_pages import rules_document
from capitolato.api.rulebook import show_job
from capitolato.document.model import Paragraph
from capitolato.engine import loading, model
from capitolato.text import say


def section(name, overlay=None):
    """The last block of that name, which is the overlay's where there is one."""
    pack = loading.load("dgaa", overlay)
    places = [placed for placed in pack.blocks if placed.block.name == name][-1:]
    return rules_document([(pack, places)], show_job(name, overlay).result, "it").sections[1]


@pytest.mark.parametrize("key", loading.regulations())
def test_every_block_has_its_own_title_in_each_language(key):
    pack = loading.load(key)
    blocks = [placed.block for placed in pack.blocks if not isinstance(placed.block, model.Regulation)]
    assert [block.name for block in blocks if not block.title] == []
    for lang in pack.regulation.languages:
        titles = [getattr(block.title, lang) for block in blocks]
        assert all(titles)
        assert len(set(titles)) == len(titles)


def test_a_section_is_headed_by_title_and_name_and_its_tab_by_the_name():
    shown = section("rpas class")
    assert say(shown.title, "it") == "AER(EP).P-6: Classe degli APR (rpas class)"
    assert say(shown.name, "it") == "rpas class"
    assert "Classe degli APR" not in [say(b.text, "it") for b in shown.blocks if isinstance(b, Paragraph)]


def test_an_untitled_overlay_block_takes_the_built_in_title_or_its_name(tmp_path):
    (tmp_path / "office.yaml").write_text(
        "- vocabulary: severity words\n  source: Order 1\n  words: {1: [disastrosa]}\n"
        "- facts: office\n  declare: {audited: {type: flag}}\n"
        "- ruleset: applicability\n  source: Order 1\n  rules: [{id: audit, then: {audited: yes}}]\n",
        encoding="utf-8",
    )
    titles = [say(section(name, tmp_path).title, "en") for name in ("severity words", "office")]
    assert titles == [
        "AER(EP).P-6: Words for severity (severity words) · overlay",
        "AER(EP).P-6: office · overlay",
    ]


def test_values_show_as_their_terms():
    cell = section("acceptance").blocks[0].rows[0][1]
    assert (say(cell.value, "it"), cell.tone) == ("Inaccettabile", "bad")
    rows = [[say(cell, "it") for cell in row] for row in section("accepting authority").blocks[0].rows]
    assert rows[:2] == [["Inaccettabile", "none"], ["Indesiderabile", "Direttore Tecnico (o delegato)"]]


def test_a_rule_shows_its_title_and_its_text():
    said = section("essential requirements").blocks[0].rows[0][2]
    assert say(said, "it").startswith("Integrità · L'aeromobile")
