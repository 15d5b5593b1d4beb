"""Assumptions that tip an outcome only together are named, and no other with them."""

from types import SimpleNamespace

import pytest

from capitolato.engine.alternatives import Alternative, Outcome, Scale, try_other_way

NO_RULES = SimpleNamespace(apply=lambda *_: [])


def tried(**shares):
    """Each alternative adds up to its share to a risk whose limit is 1."""
    alternatives = [
        Alternative(name, Scale(0, most, lambda risk, x: risk + x)) for name, most in shares.items()
    ]
    trials = try_other_way(
        NO_RULES, "", 0, Outcome(0), alternatives, lambda risk: Outcome(risk > 1), sift=True
    )
    return {trial.alternative.kind: trial.tips_at for trial in trials}


def test_an_assumption_that_plays_no_part_is_not_named_and_is_allowed_for():
    # With the third at its worst, 0.9 is left for the two.
    assert tried(a=0.6, b=0.6, c=0.1) == pytest.approx({"a": 0.45, "b": 0.45}, abs=2e-3)


def test_those_that_stand_in_for_each_other_are_all_named():
    assert tried(a=0.6, b=0.6, c=0.6) == pytest.approx(dict.fromkeys("abc", 1 / 3), abs=2e-3)
