"""Every optional input of the ground jobs is tried at its unfavourable value, or says why it has none."""

from collections import Counter
from typing import get_args

import pytest
from pydantic import BaseModel

from capitolato.engine import model
from capitolato.engine.loading import load
from capitolato.readers.fields import Model
from capitolato.regulations.dcta.flight import Flight
from capitolato.regulations.enac.mission import Mission
from capitolato.regulations.sora.operation import Operation

INPUTS = {"enac": Mission, "dcta": Flight, "sora": Operation}
jobs = pytest.mark.parametrize("job", INPUTS)


def models_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for part in get_args(annotation):
        yield from models_in(part)


def inputs(kind, above=""):
    """Each key's path, and whether it may be left out. A group that is empty by default only holds keys."""
    for name, field in kind.model_fields.items():
        path = above + (field.alias or name)
        yield path, not field.is_required() and not isinstance(field.default, BaseModel)
        for inner in models_in(field.annotation):
            yield from inputs(inner, f"{path}.")


def declarations(job):
    return [placed.block for placed in load(job).blocks if isinstance(placed.block, model.Defaults)]


def declared(job):
    blocks = declarations(job)
    return [key for block in blocks for keys in (block.tried, *block.untried.values()) for key in keys]


def undeclared(kind, job):
    return sorted({path for path, optional in inputs(kind) if optional} - {*declared(job)})


@jobs
def test_every_optional_input_is_declared(job):
    assert undeclared(INPUTS[job], job) == []


def test_the_walk_finds_a_new_optional_input_at_any_depth():
    class Canopy(Model):
        area: float
        reefed: bool = False

    class Extended(Flight):
        canopies: list[Canopy] | None = None

    assert undeclared(Extended, "dcta") == ["canopies", "canopies.reefed"]


@jobs
def test_each_declaration_is_of_one_real_input(job):
    assert [key for key, count in Counter(declared(job)).items() if count > 1] == []
    assert sorted({*declared(job)} - {path for path, _ in inputs(INPUTS[job])}) == []


@jobs
def test_a_trial_names_rules_that_exist(job):
    known = {rule for ruleset in load(job).rulesets.values() for rule in ruleset.rules}
    named = {rule for block in declarations(job) for each in block.tried.values() for rule in each.rules}
    assert named and sorted(named - known) == []


@jobs
def test_an_input_is_left_untried_only_for_a_stated_reason(job):
    reasons = {reason for block in declarations(job) for reason in block.untried}
    assert reasons <= {*load(job).terms["reasons for no trial"]}


@jobs
def test_a_condition_names_a_key_that_can_be_stated(job):
    rules = load(job).rulesets["other way"].rules.values()
    keys = {rule.data["key"] for rule in rules if rule.data.get("key")}
    assert sorted(keys - {path for path, _ in inputs(INPUTS[job])}) == []
