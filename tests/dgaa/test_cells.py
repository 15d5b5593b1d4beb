"""The spellings of probabilities, severities, levels and answers that are read, and those refused."""

from types import SimpleNamespace

import pytest
from programmes import classify, condition, refusal, warns

from capitolato.engine.loading import load
from capitolato.errors import BadValue
from capitolato.regulations.dgaa.contract.answers import Answers
from capitolato.regulations.dgaa.delivery.evidence import Evidence
from capitolato.regulations.dgaa.delivery.parse.probability import Probabilities
from capitolato.regulations.dgaa.delivery.parse.scales import NeedsVocabulary
from capitolato.regulations.dgaa.delivery.parse.severity import Severities


@pytest.fixture(scope="module")
def pack():
    return load("dgaa", None)


@pytest.fixture
def cells(pack):
    answers = Answers(pack)
    evidence = Probabilities(pack, None, answers).read
    return SimpleNamespace(evidence=evidence, severity=Severities(pack).read, flag=answers.flag)


def spellings(groups):
    return [(text, meaning) for meaning, texts in groups.items() for text in texts.split("|")]


@pytest.mark.parametrize(
    ("text", "p"),
    spellings(
        {
            2.5e-8: "2.5e-8|2,5E-08|0.000000025|0,000000025|2.5×10⁻⁸|2,5 x 10-8|p = 2.5e-8|2.5e−8",
            3e-6: "3 x 10^-6|3*10^(-6)|3e-6/h|3e-6 per hour|3e-6 h⁻¹|3e-6 1/h|0.0003%|0.0003% per hour",
            1e-9: "1·10⁻⁹|10^-9|10⁻⁹",
            0: "0|0.0|0.00E+00",
            1: "1|100%",
        }
    ),
)
def test_a_probability_is_read_as_people_write_it(cells, text, p):
    assert cells.evidence(text) == Evidence("value", p)


@pytest.mark.parametrize(("text", "exclusive"), spellings({True: "<1e-9|p < 10^-9", False: "<=1e-9|≤ 1E-09"}))
def test_an_upper_bound_is_kept_as_a_bound(cells, text, exclusive):
    assert cells.evidence(text) == Evidence("bound", 1e-9, exclusive)


@pytest.mark.parametrize("text", ["", "-", "?", "n/a", "N.D.", "TBD", "da definire"])
def test_a_placeholder_is_a_missing_fact(cells, text):
    assert (cells.evidence(text).kind, cells.flag(text)) == ("missing", None)


@pytest.mark.parametrize(
    "text",
    [
        *("1.5", "-1e-9", "–1e-9", "1e9", "1e-400", "inf", "1,000", "1/1000000", "E-9", "1e-9 to 1e-7"),
        *(">1e-9", "≥1e-9", "⩾1e-9", "<0", "1e-9 per flight", "1e-9/min", "1e-9?", "1e-9/h?", "0.5‰/h"),
        *("0.00", "0,000000", "0.00%", "0.000/h"),
        *("D/E", "E?", "E+", "⩾E", "> Improbable", "not improbable", "Improbable (C)", "low", "F"),
    ],
)
def test_a_doubtful_probability_is_refused(cells, text):
    with pytest.raises(BadValue):
        cells.evidence(text)


@pytest.mark.parametrize(
    ("text", "level"),
    spellings(
        {
            "A": "A|Frequente",
            "B": "b|Probable|Provável",
            "C": "Level C|Occasionale|(C) Occasional",
            "D": "Extremely Remote|Remoto",
            "E": "IMPROBABILE|Extremely improbable|E - Improbable",
        }
    ),
)
def test_a_level_is_read_from_its_letter_or_word(cells, text, level):
    assert cells.evidence(text) == Evidence("level", level=level)


def test_remote_is_never_guessed(cells):
    with pytest.raises(NeedsVocabulary):
        cells.evidence("Remote")


@pytest.mark.parametrize(("vocabulary", "level"), [("civil", "C"), ("dgaa", "D"), ("mil-std-882", "D")])
def test_the_vocabulary_says_what_remote_means(vocabulary, level):
    result = classify("S6", [condition(2, "Remote"), condition(2, "Remoto")], vocabulary=vocabulary)
    assert [c.level for c in result.conditions] == [level, level]


@pytest.mark.parametrize("word", ["Remoto", "Improbable"])
def test_a_table_that_mixes_vocabularies_is_refused(word):
    (problem,) = refusal(classify, "S6", [condition(1, word), condition(1, "Extremely improbable")])
    assert "--vocabulary" in problem.say()


def test_under_20_kg_frequent_is_the_top_level():
    assert classify("mini", [condition(2, "Frequent")]).conditions[0].hri == "2B"


@pytest.mark.parametrize(
    ("text", "severity"),
    spellings(
        {
            1: "1|1.0|1.00E+00|I|Cat I|CATASTROFICA|Catastrófico|1 - Catastrophic|Catastrophic (1)",
            2: "cat. 2|II|Critical|Hazardous|Severe-Major|Crítica|Perigosa|2 = Critica",
            3: "3|iii|Major|Marginal|Maggiore|Maior",
            4: "IV|Minor|Negligible|No effect|No safety effect|Trascurabile|Menor",
        }
    ),
)
def test_a_severity_is_read_from_its_number_or_word(cells, text, severity):
    found = cells.severity(text)
    assert (found.value, found.disagrees) == (severity, False)


@pytest.mark.parametrize(
    "text",
    [
        *("", "0", "5", "10", "V", "-1", "–4", "2.5", ".4", "3/4", "B", "high"),
        *("Major/Hazardous", "not minor", "Minor?", "4?", "≥ Major", "> Minor", "Major+", "4%"),
    ],
)
def test_a_doubtful_severity_is_refused(cells, text):
    with pytest.raises(BadValue):
        cells.severity(text)


def test_the_word_wins_over_a_number_with_a_warning():
    result = classify("S6", [condition("Catastrophic (5)", 1e-9), condition("Minor (2)", 1e-9)])
    assert [c.severity for c in result.conditions] == [1, 4]
    assert warns(result, "word and number disagree")


def test_a_bare_number_is_refused_once_a_word_shows_another_scale():
    problem, _ = refusal(classify, "S6", [condition("Catastrophic (5)", 1e-9), condition(4, 1e-9)])
    assert "row 3" in str(problem.where)


@pytest.mark.parametrize(
    ("text", "answer"),
    spellings({True: "yes|Y|Sì|si|SIM|TRUE|VERO|1|1.0|x|✓|sì / yes", False: "no|N|Não|FALSE|falso|0|0,0"}),
)
def test_yes_and_no_are_read_in_three_languages(cells, text, answer):
    assert cells.flag(text) is answer


@pytest.mark.parametrize("text", ["maybe", "yes/no", "S/N", "no?", ">0", "2", "-1", "0.5", "✗"])
def test_a_doubtful_answer_is_refused(cells, text):
    with pytest.raises(BadValue):
        cells.flag(text)
