"""What a sentence tells of a condition's effects and of its design."""

import pytest

from capitolato import Source
from capitolato.engine.loading import load
from capitolato.regulations.dgaa.delivery.prose import ADMITTED, COMMON_CAUSE, Prose


@pytest.fixture(scope="module")
def prose():
    return Prose(load("dgaa"))


@pytest.mark.parametrize(
    ("text", "effects"),
    [
        ("Forced landing at an unpopulated site; air vehicle lost, no injuries.", ("aircraft_lost",)),
        ("The helicopter is destroyed, with fatalities", ("aircraft_lost", "death")),
        ("Perdita dell'APR", ("aircraft_lost",)),
        ("Loss of A/C", ("aircraft_lost",)),
        ("A jam would lead to loss of the aircraft", ("aircraft_lost",)),
        ("The lamp is off and " * 500 + "the aircraft is lost", ("aircraft_lost",)),
        ("A second servo failure would lead to loss of the air vehicle, covered separately.", ()),
        ("Loss of the remaining pump leads to a crash", ()),
        ("If the other engine fails, loss of the aircraft", ()),
        ("The aircraft is not lost", ()),
        ("Loss of the UAV position", ()),
    ],
    ids=lambda value: str(value)[:40],
)
def test_the_effects_that_are_told_as_facts(prose, text, effects):
    assert prose.effects(text) == effects


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("Common-cause icing dominates the result.", {ADMITTED}),
        ("It was tested. " * 500 + "A single failure of the actuator causes this condition.", {ADMITTED}),
        ("A single failure is enough, and there is no warning", {ADMITTED}),
        ("Redundant pumps, but the valve is a single point of failure", {ADMITTED}),
        ("Segregated looms (common cause)", {COMMON_CAUSE}),
        ("Single failure analysis attached", set()),
        ("Common cause: CCA-014", set()),
    ],
    ids=lambda value: str(value)[:40],
)
def test_the_weaknesses_that_are_told_as_facts(prose, text, told):
    assert prose.weaknesses(text) == told
    assert not prose.excludes_single_failure(text)


@pytest.mark.parametrize(
    "text",
    [
        "No single failure results in a catastrophic condition",
        "A single failure cannot cause this condition",
        "Nessun guasto singolo ha effetti catastrofici",
        "Non sono stati individuati single point of failure",
        "the design is fail-safe",
        "two independent failures are required",
        "Sono necessari due guasti indipendenti",
    ],
)
def test_a_claim_that_no_single_failure_is_enough(prose, text):
    assert prose.excludes_single_failure(text) and not prose.weaknesses(text)


@pytest.mark.parametrize(
    "text",
    [
        "The design is not fail-safe",
        "Two failures are not required",
        "A single failure cannot be excluded",
        "Two failures were seen in service",
        "The design shall be fail-safe",
        "No single failure shall result in a catastrophic condition",
        "Single failures were analysed",
    ],
)
def test_what_is_no_such_claim(prose, text):
    assert not prose.excludes_single_failure(text)


def test_an_overlay_adds_to_a_meaning_whose_words_are_shared():
    words = b"{vocabulary: words around a weak design, source: Order 1, words: {either: [ovvero]}}"
    text = "Nessun guasto ovvero causa comune"
    assert Prose(load("dgaa")).weaknesses(text)
    assert not Prose(load("dgaa", Source("office.yaml", data=words))).weaknesses(text)
