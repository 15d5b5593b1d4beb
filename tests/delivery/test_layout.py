"""A contractor's own scale, and the account that a verdict gives of its files."""

import hashlib

import pytest
import yaml
from deliveries import HEADER, HONEST, Sheet, as_csv, as_xlsx, assess
from programmes import findings, refusal

import capitolato


@pytest.fixture
def samples(root):
    return root / "tests/samples/layout-1"


def test_a_layout_gives_a_contractors_scale_its_meaning_and_is_printed(samples):
    result = assess(samples / "delivery.csv", layout=samples / "layout.yaml")
    assert [(c.id, c.hri) for c in result.conditions] == [("H-1", "1E"), ("H-2", "3C"), ("H-3", "4B")]
    assert result.verdict == "compliant"
    assert result.layout.file == "layout.yaml"


def test_the_layout_that_a_refusal_offers_lists_the_values_found(samples):
    columns = {"id": "Tag", "severity": "S", "probability": "L"}
    offer = refusal(assess, samples / "delivery.csv", columns=columns)[-1].say()
    values = yaml.safe_load(offer[offer.index("values:") :])["values"]
    assert {key: sorted(found) for key, found in values.items()} == {
        "severity": ["1", "3", "5"],
        "probability": ["1", "3", "4"],
    }


def test_a_value_that_the_layout_lacks_is_refused(samples):
    table = capitolato.Source("d.csv", data=(samples / "delivery.csv").read_bytes() + b"H-4,Fire,6,1,1,no\n")
    assert "does not say what '6' means" in refusal(assess, table, layout=samples / "layout.yaml")[0].say()


def test_the_verdict_names_each_file_by_its_digest():
    files = [as_csv([Sheet("", [HEADER, *HONEST[:2]])]), as_xlsx([Sheet("More", [HEADER, *HONEST[2:]])])]
    result = assess(*files)
    assert len(result.conditions) == len(HONEST)
    assert {(file.name, hashlib.sha256(file.data).hexdigest()) for file in files} < {
        (each.name, each.sha256) for each in result.inputs
    }


def test_phases_that_each_pass_are_graded_by_their_sum():
    rows = [
        ["FC-1", "Fire", 2, 6e-6, "no", phase, "No other design is feasible."]
        for phase in ("Climb", "Cruise")
    ]
    result = assess(as_csv([Sheet("", [[*HEADER, "Phase", "Justification"], *rows])]))
    assert [(c.probability, c.hri) for c in result.conditions] == [(1.2e-5, "2B")]
    assert ("unacceptable-risk", "fail") in findings(result)
