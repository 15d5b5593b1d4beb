"""The figures that Annex C §3.2 to §3.5 print, and the readings that they rest on."""

import math

import pytest
from programmes import FLEET, classify, condition, draft, warns

# For 0 to 10 losses, in percent: p(X), then P(x > X).
POISSON = {
    1.988: (
        "13.70 27.23 27.07 17.94 8.91 3.54 1.17 0.33 0.08 0.02 0.00",
        "86.30 59.07 32.01 14.07 5.16 1.61 0.44 0.11 0.02 0.00 0.00",
    ),
    3.6: (
        "2.73 9.84 17.71 21.25 19.12 13.77 8.26 4.25 1.91 0.76 0.28",
        "97.27 87.43 69.73 48.48 29.36 15.59 7.33 3.08 1.17 0.40 0.13",
    ),
    1: (
        "36.79 36.79 18.39 6.13 1.53 0.31 0.05 0.01 0.00 0.00 0.00",
        "63.21 26.42 8.03 1.90 0.37 0.06 0.01 0.00 0.00 0.00 0.00",
    ),
}
ANY_LOSS = "63.2 77.7 86.5 91.8 95.0 97.0 98.2 98.9 99.3 99.6 99.8"
THRESHOLDS = {"B": 8.3e-4, "C": 2.8e-6, "D": 1e-7, "E": 3.5e-9}


def fleet_expecting(k):
    """A micro RPAS has no Safety Formula, so at a loss limit of 1e-5 the fleet's hours alone set K."""
    fleet = {"size": round(k * 1000), "service_life": "100 h"}
    return draft("micro", fleet=fleet, safety={"system_loss": "1e-5"}).fleet


def at_most(count, mean):
    return sum(mean**n / math.factorial(n) for n in range(count + 1)) * math.exp(-mean)


def test_the_worked_example_takes_the_lower_of_formula_and_table():
    result = draft("S6", fleet=FLEET)
    assert (result.fleet.total_exposure_h, result.fleet.k, result.fleet.table_k) == (3.6e6, 1.9875, 3.6)
    assert (result.cumulative_catastrophic, result.thresholds) == (5.5e-7, THRESHOLDS)
    assert {f.name: (f.table, f.formula, f.governs) for f in result.derivation} == {
        "cumulative_catastrophic": (1e-6, pytest.approx(1.9875 / 3.6e6, abs=0), "formula"),
        "B": (1e-3, pytest.approx(10 / 12000, abs=0), "formula"),
        "C": (1e-5, pytest.approx(10 / 3.6e6, abs=0), "formula"),
        "D": (1e-7, pytest.approx(1 / 3.6e6, abs=0), "table"),
        "E": (1e-8, pytest.approx(1 / 3.6e6 / 80, abs=0), "formula"),
    }


def test_a_lower_k_tightens_the_sum_and_leaves_the_bands():
    result = draft("S6", fleet={**FLEET, "k": 1})
    assert (result.cumulative_catastrophic, result.thresholds) == (2.8e-7, THRESHOLDS)
    assert (result.fleet.k, result.fleet.formula_k) == (1, 1.9875)


@pytest.mark.parametrize("k", POISSON)
def test_the_poisson_tables_come_out_to_the_printed_digits(k):
    losses = fleet_expecting(k).losses[:11]
    assert [loss.count for loss in losses] == list(range(11))
    assert " ".join(f"{loss.probability * 100:.2f}" for loss in losses) == POISSON[k][0]
    assert " ".join(f"{loss.exceedance * 100:.2f}" for loss in losses) == POISSON[k][1]


def test_the_chance_of_any_loss_comes_out_to_the_printed_digits():
    chances = [fleet_expecting(halves / 2).chance_of_any_loss for halves in range(2, 13)]
    assert " ".join(f"{chance * 100:.1f}" for chance in chances) == ANY_LOSS


@pytest.mark.parametrize(("k", "count", "confidence"), [(1.988, 5, 0.9839), (3.6, 8, 0.9883), (1, 3, 0.981)])
def test_each_quoted_count_has_its_exact_confidence(k, count, confidence):
    quoted = fleet_expecting(k).losses_at_most[0]
    assert (quoted.count, round(quoted.confidence, 4)) == (count, confidence)


def test_a_3c_condition_occurs_at_most_17_times():
    found = draft("S6", fleet=FLEET).fleet.occurrences_3c
    assert (found.probability, found.expected) == (2.8e-6, 10)
    assert [(c.count, c.confidence) for c in found.at_most] == [
        (count, pytest.approx(at_most(count, 10))) for count in (17, 18)
    ]


def no_loss(chance, **fleet):
    result = draft("S6", fleet={**FLEET, "no_loss_chance": chance, **fleet})
    return next(row for row in result.fleet.no_loss if row.chance == chance)


def test_the_limit_for_a_chance_of_no_loss_is_rounded_down():
    row = no_loss(0.8)  # 0.22314 / 3.6e6 = 6.198e-8
    assert (row.k, row.cumulative_catastrophic, row.reached) == (pytest.approx(-math.log(0.8)), 6.1e-8, False)


def test_a_chance_of_no_loss_is_reached_only_if_the_rounded_contract_reaches_it():
    assert no_loss(0.8, k=0.22).reached
    assert not no_loss(0.8, k=0.223).reached  # The contract is 6.2e-8, which allows K = 0.2232.


@pytest.mark.parametrize("name", ["S5", "S6", "S7"])
def test_ten_percent_of_1d_conditions_raise_k(name):
    fleet = {"size": 1000, "service_life": "13000 h", "catastrophic_conditions": 20, "undesirable_1d": 2}
    result = draft(name, fleet=fleet)
    assert (result.fleet.formula_k, result.cumulative_catastrophic) == (1.95, 1.5e-7)


def test_a_computed_requirement_is_rounded_half_up():
    fleet = {"size": 800, "service_life": "10000 h", "catastrophic_conditions": 100}
    assert draft("S8", fleet=fleet).cumulative_catastrophic == 1.3e-7  # 1 / 8e6 = 1.25e-7


def test_classification_uses_the_rounded_figure():
    result = classify("S6", [condition(1, 3.49e-9), condition(1, 3.5e-9)], fleet=FLEET)
    assert [c.level for c in result.conditions] == ["E", "D"]


def test_the_tables_stand_for_a_small_fleet():
    result = draft("S6", fleet={"size": 10, "service_life": "4000 h", "catastrophic_conditions": 50})
    assert (result.cumulative_catastrophic, result.fleet.k) == (1e-6, 0.04)
    assert result.thresholds == {"B": 1e-3, "C": 1e-5, "D": 1e-7, "E": 1e-8}


def test_under_20_kg_the_tables_stand_and_losses_are_still_predicted():
    result = draft("mini", fleet={"size": 2000, "service_life": "500 h"})
    assert (result.cumulative_catastrophic, result.fleet.k, result.fleet.formula_k) == (5e-6, 5, None)
    assert warns(result, "not defined under 20 kg")


def test_s6_may_choose_up_to_the_top_of_its_range_but_the_formula_still_binds():
    safety = {"cumulative_catastrophic": 5e-6}
    assert draft("S6", safety=safety).cumulative_catastrophic == 5e-6
    assert draft("S6", safety=safety, fleet=FLEET).cumulative_catastrophic == 5.5e-7


def test_a_mitigating_factor_raises_the_sum_and_leaves_the_bands():
    result = draft("S4", safety={"mitigating_factor": {"value": 3, "justification": "Military fit."}})
    assert (result.cumulative_catastrophic, result.thresholds["E"]) == (3e-7, 1e-9)


def test_an_allocation_is_a_share_of_the_rounded_limit():
    shares = [{"system": "Fuel", "share": "10%"}, {"system": "Controls", "share": 0.4}]
    assert [part.limit for part in draft("S6", fleet=FLEET, allocation=shares).allocation] == [5.5e-8, 2.2e-7]


@pytest.mark.parametrize(("name", "raised"), [("S6", ["3C"]), ("S5", []), ("mini", ["3B", "3C"])])
def test_making_3c_undesirable_leaves_no_likelier_cell_kinder(name, raised):
    changed = draft(name, safety={"undesirable_3c": True}).matrix.items() - draft(name).matrix.items()
    assert changed == {(index, "undesirable") for index in raised}
