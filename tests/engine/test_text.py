"""Normalising, phrases, denials and justifications, which every job shares."""

import random
import time

import pytest

from capitolato import Source
from capitolato.core.words import fold, hedged, name_key, plain
from capitolato.engine.loading import load
from capitolato.engine.text.justification import Judge
from capitolato.engine.text.negation import DENIALS, is_denied
from capitolato.engine.text.phrases import Phrases, lexicon, meanings, mentions, opening
from capitolato.text import Text

KNOWN = {"single": "one", "single point of failure": "weak", "perdita di quota": "descent"}
JOBS = ["dgaa", "dcta", "sora"]


def test_each_normaliser_drops_only_what_it_says():
    text = " Severità  (FailureRate) FC-12 "
    assert plain(text) == " severita  (failurerate) fc-12 "
    assert fold(text) == "severita failure rate fc 12"
    assert name_key(text) == "severità (failurerate) fc-12"
    assert [hedged(cell) for cell in ("no?", "≥ Major", "E+", "N = no")] == [True, True, True, False]


def test_the_longest_phrase_wins():
    assert meanings(fold("a single point of failure").split(), KNOWN) == ({"weak"}, ["a"])
    assert meanings(["single", "point"], KNOWN) == ({"one"}, ["point"])
    assert opening("Single point of failure: none", KNOWN) == "single point of failure"
    assert opening("A single pump", KNOWN) is opening("", KNOWN) is None


@pytest.mark.parametrize("seed", range(20))
def test_a_phrase_is_found_wherever_it_stands_in_a_text_of_any_length(seed):
    chance = random.Random(seed)
    words = chance.choices(["pump", "è", "valve,", "12", "point", "FC-3", "of."], k=2 ** (seed % 14))
    assert not mentions(" ".join(words), KNOWN)
    for place in (0, chance.randint(0, len(words)), len(words)):
        text = " ".join([*words[:place], "PÉRDITA di  quota", *words[place:]])
        assert mentions(text, KNOWN) == {"descent"}
        assert [t.text for t in Phrases(KNOWN).read(text) if t.meaning == "descent"] == ["PÉRDITA di quota"]


@pytest.mark.parametrize("piece", ["-", "1", "a", "A-", "a-", "1.", "single ", "è "])
def test_a_long_run_is_read_in_linear_time(piece):
    start = time.process_time()
    Phrases(KNOWN).read(piece * 50_000)
    assert time.process_time() - start < 3


@pytest.mark.parametrize(
    ("text", "denied"),
    [
        ("No parachute", True),
        ("It does not carry a parachute", True),
        ("No net, airbag or parachute", True),
        ("Parachute: none", True),
        ("Senza paracadute", True),
        ("A parachute", False),
        ("No net, but a parachute", False),
        ("No injuries with the parachute", False),
        ("Not lethal under parachute", False),
        ("It never flies without a parachute", False),
        ("Parachute: no injuries", False),
        ("The parachute is not steerable", False),
        ("Confia no paraquedas", False),
    ],
)
def test_how_far_a_denial_reaches(text, denied):
    tokens = Phrases(lexicon(load("sora"), DENIALS, "words for a parachute")).read(text)
    assert is_denied(tokens, [token.meaning for token in tokens].index("parachute")) is denied


NOTHING = [
    *(
        "",
        "-",
        "xxx",
        "0,00",
        "n/a",
        "N/A (see later)",
        "TBD",
        "t.b.d.",
        "Open",
        "Still open",
        "Not justified",
    ),
    "Not approved",
    "The risk is not acceptable",
    "Pending the flight tests",
    "will be provided after the flight test campaign is complete",
    "The justification will be provided at the critical design review, next May.",
    "TBD once the supplier has delivered its reliability figures",
    "sarà fornita al termine della campagna di prove di volo",
    "será fornecida após a conclusão da campanha de ensaios em voo",
]
POINTERS = ["yes", "✓", "OK", "See above", "come sopra"]
DOUBTFUL = [
    "a third channel was rejected because its mass is unacceptable",
    "A heavier actuator is not acceptable for the balance of the rotor",
    "Pending a new valve, the old one is inspected every 50 hours",
    "In attesa della modifica, la valvola è ispezionata ogni 50 ore",
    "Shelter will be provided by the concrete roofs of the depot",
]
REASONS = [
    *("R-12", "See SSA-12 §4", "None feasible", "Todo o voo é sobre galpões"),
    "The valve fails open, and a second one does not fit",
    "No spare fits in the bay, pending failures are shown to the crew",
]


@pytest.mark.parametrize("job", JOBS)
@pytest.mark.parametrize(
    ("texts", "justifies", "grounds"),
    [(NOTHING, False, False), (POINTERS, None, False), (DOUBTFUL, None, True), (REASONS, True, True)],
)
def test_every_job_judges_a_justification_alike(job, texts, justifies, grounds):
    judge = Judge(load(job))
    judged = {text: (judge.justifies(text), judge.states_grounds(text)) for text in texts}
    assert judged == dict.fromkeys(texts, (justifies, grounds))


def test_the_worst_row_or_language_decides():
    judge = Judge(load("dgaa"))
    assert judge.justifies("No spare fits ¦ TBD") is False
    assert judge.justifies("No spare fits ¦ ditto") is None
    assert not judge.states_grounds(Text("Prova 12", "TBD")) and not judge.states_grounds(None)


@pytest.mark.parametrize("job", JOBS)
def test_an_overlays_word_counts_in_every_job(job):
    words = b"{vocabulary: words in place of a justification, source: Order 1, words: {blank: [boh]}}"
    assert Judge(load(job)).justifies("Boh") is True
    assert Judge(load(job, Source("office.yaml", data=words))).justifies("Boh") is False
