"""The decision diagram against a brute-force enumeration, and the figures of the manual."""

import itertools
import math
import random

import pytest

from capitolato.core.faulttree import probability
from capitolato.core.faulttree.latent import latencies, residuals
from capitolato.core.faulttree.model import Event, Gate, TooLarge, Trees
from capitolato.core.faulttree.solution import Solution


def random_trees(seed, kinds, latent=False):
    chance = random.Random(seed)

    def event():
        if latent and chance.random() < 0.6:
            return Event(rate=10 ** chance.uniform(-3, -1), interval=chance.choice([None, 3, 4, 10]))
        return Event(10 ** chance.uniform(-4, -0.1))

    events, gates = {f"e{n}": event() for n in range(chance.randint(3, 6 if latent else 9))}, {}
    houses = {"on": True, "off": False} if seed % 3 == 0 else {}
    for n in range(chance.randint(2, 12)):
        kind, names = chance.choice(kinds), [*events, *houses, *gates, *[*gates][-2:]]
        inputs = chance.sample(names, 1 if kind == "not" else chance.randint(2, min(4, len(names))))
        gates[f"g{n}"] = Gate(kind, tuple(inputs), chance.randint(1, len(inputs)))
    return Trees(gates, events, houses), f"g{len(gates) - 1}"


def occurs(trees, top, failed):
    state = {name: name in failed for name in trees.events} | trees.houses
    for name, (kind, inputs, k) in trees.gates.items():
        n = sum(state[each] for each in inputs)
        state[name] = {
            "and": n == len(inputs),
            "or": n > 0,
            "vote": n >= k,
            "not": n == 0,
            "xor": n % 2 == 1,
        }[kind]
    return state[top]


def failing_states(trees, top):
    states = (set(c) for n in range(len(trees.events) + 1) for c in itertools.combinations(trees.events, n))
    return [failed for failed in states if occurs(trees, top, failed)]


def enumerated(states, chances):
    return sum(math.prod(p if name in failed else 1 - p for name, p in chances.items()) for failed in states)


@pytest.mark.parametrize("kinds", [("and", "or", "or", "vote"), ("and", "or", "vote", "not", "xor")])
def test_random_trees_agree_with_enumeration(kinds):
    for seed in range(200):
        trees, top = random_trees(seed, kinds)
        states, solved = failing_states(trees, top), Solution(trees, top)
        chances = {name: event.probability for name, event in trees.events.items()}
        assert solved.average.probability == pytest.approx(enumerated(states, chances), rel=1e-9, abs=0), seed
        minimal = [s for s in states if not any(other < s for other in states)]
        minimal.sort(key=lambda s: -math.prod(chances[name] for name in s))
        assert [set(cut.events) for cut in solved.cut_sets(10)] == minimal[:10], seed
        assert set(solved.single_failures) == {name for s in minimal if len(s) == 1 for name in s}, seed
        for each in solved.importances:
            ends = [enumerated(states, chances | {each.event: p}) for p in (0, 1)]
            assert each.birnbaum == pytest.approx(ends[1] - ends[0], rel=1e-6, abs=1e-14), seed


def test_the_mean_over_the_checks_agrees_with_enumeration_and_a_bound_is_on_the_safe_side(monkeypatch):
    for seed in range(60):
        trees, top = random_trees(seed, ("and", "and", "or", "vote", "not"), latent=True)
        states = failing_states(trees, top)

        def chance(event, flight):
            n = math.ceil((event.interval or 2) / 2)
            return event.probability or 1 - math.exp(-event.rate * 2 * (flight % n + 1))

        flights = [enumerated(states, {n: chance(e, k) for n, e in trees.events.items()}) for k in range(10)]
        found = Solution(trees, top, 2).average
        assert found[:3] == (pytest.approx(sum(flights) / 10), pytest.approx(max(flights)), True), seed
        with monkeypatch.context() as patch:
            patch.setattr(probability, "MAX_CYCLE", 2)
            bound = Solution(trees, top, 2).average
        assert bound.probability >= found.probability * (1 - 1e-12), seed
        assert bound.worst >= found.worst * (1 - 1e-12), seed
        assert not bound.exact or bound == pytest.approx(found), seed


def timed_trees(seed, kinds):
    """Some events have a time at risk, some an interval by either name, and some are certain."""
    (trees, top), chance = random_trees(seed, kinds, latent=True), random.Random(-seed)
    events = {
        name: chance.choice([event, event._replace(exposure=chance.choice([0.05, 0.3, 2, 8, 24]))])
        if event.rate
        else chance.choice([event, event, Event(1)])
        for name, event in trees.events.items()
    }
    return Trees(trees.gates, events, trees.houses), top


def flights_between_checks(event, hours):
    return math.ceil(max(hours, event.interval or 0, event.exposure or 0) / hours)


def flown(trees, top, hours):
    """For each flight of the cycle: the top's probability, and that per hour."""
    events, states = trees.events, failing_states(trees, top)
    brief = {name for name, event in events.items() if (event.exposure or hours) < hours}
    needing = [failed for failed in states if not occurs(trees, top, failed - brief)]
    periods = {name: flights_between_checks(event, hours) for name, event in events.items()}
    for k in range(math.lcm(*periods.values())):
        chances = {
            name: e.probability
            or -math.expm1(-e.rate * min(e.exposure or hours, hours) * (k % periods[name] + 1))
            for name, e in events.items()
        }
        whole, part = enumerated(states, chances), enumerated(needing, chances)
        yield whole, part / min(hours, 1) + (whole - part) / hours


KINDS = [("and", "and", "or", "vote"), ("and", "or", "vote", "not", "xor")]


@pytest.mark.parametrize("kinds", KINDS)
@pytest.mark.parametrize("hours", [0.5, 2, 8])
def test_times_at_risk_agree_with_enumeration_and_a_bound_is_on_the_safe_side(kinds, hours, monkeypatch):
    for seed in range(60):
        trees, top = timed_trees(seed, kinds)
        whole, hourly = zip(*flown(trees, top, hours), strict=True)
        expected = [sum(whole) / len(whole), max(whole), sum(hourly) / len(hourly), max(hourly)]
        found = Solution(trees, top, hours).average
        assert found.exact and [*found[:2], *found[3:5]] == pytest.approx(expected, rel=1e-9, abs=0), seed
        with monkeypatch.context() as patch:
            patch.setattr(probability, "MAX_CYCLE", 2)
            bound = Solution(trees, top, hours).average
        assert bound.per_hour >= expected[2] * (1 - 1e-9), seed
        assert bound.worst_per_hour >= expected[3] * (1 - 1e-9), seed


@pytest.mark.parametrize("kinds", KINDS)
def test_single_failures_and_latent_pairs_agree_with_enumeration(kinds):
    for seed in range(300):
        trees, top = timed_trees(seed, kinds)
        certain = {name for name, event in trees.events.items() if event.probability == 1}
        if occurs(trees, top, certain):
            continue
        states = [failed - certain for failed in failing_states(trees, top) if certain <= failed]
        minimal = [s for s in states if not any(other < s for other in states)]
        latent = {name for name, event in trees.events.items() if flights_between_checks(event, 2) > 1}
        solved = Solution(trees, top, 2)
        assert set(solved.single_failures) == {name for s in minimal if len(s) == 1 for name in s}, seed
        pairs = {(*s & latent, *s - latent) for s in minimal if len(s) == 2 and len(s & latent) == 1}
        assert {(name, each) for name, own in solved.latent_pairs.items() for each in own} == pairs, seed


def test_a_certain_event_that_is_enough_alone_is_a_single_failure():
    trees = Trees({"top": Gate("or", ("a", "b"))}, {"a": Event(1), "b": Event(0.1)})
    assert Solution(trees, "top").single_failures == ["a", "b"]


def test_latent_pairs_add_up_for_each_event():
    events = {
        "a": Event(rate=6e-6),
        "b": Event(1e-5),
        "m": Event(rate=1e-6, interval=600),
        "n": Event(rate=1e-6, interval=500),
    }
    pairs = {"m": ["a", "b"], "n": ["a"]}
    assert latencies(pairs, events) == [("a", ["m", "n"], 1.1e-3), ("b", ["m"], 6e-4)]
    assert residuals(pairs, events, 2) == [("m", ["a", "b"], 1.1e-5), ("n", ["a"], 6e-6)]


@pytest.mark.parametrize("seed", range(5))
def test_tied_cut_sets_are_chosen_and_ordered_by_name(seed):
    left, right = (random.Random(seed).sample(names, 6) for names in ("acegik", "bdfhjl"))
    gates = {"L": Gate("or", (*left,)), "R": Gate("or", (*right,)), "top": Gate("and", ("R", "L"))}
    found = Solution(Trees(gates, dict.fromkeys(left + right, Event(0.01))), "top").cut_sets(20)
    assert [sorted(each.events) for each in found] == sorted(map(sorted, itertools.product(left, right)))[:20]


def test_an_active_failure_behind_a_latent_one():
    events = {"pump": Event(rate=1e-4), "monitor": Event(rate=1e-5, interval=1000)}
    solved = Solution(Trees({"top": Gate("and", ("pump", "monitor"))}, events), "top", 2)
    assert (f"{solved.average.probability / 2:.3e}", f"{solved.average.worst / 2:.3e}") == (
        "4.993e-07",
        "9.949e-07",
    )
    assert solved.cut_sets(5) == [(("pump", "monitor"), pytest.approx(9.986e-7, rel=1e-4))]


@pytest.mark.parametrize("shared", [False, True])
def test_a_deep_tree_does_not_overflow_the_stack(shared):
    depth, expected = 3000, 0.1
    events = {f"e{n}": Event(0.1 if n % 2 == 0 else 0.9) for n in range(depth + 1)}
    gates = {"g0": Gate("or", ("e0",))}
    for n in range(1, depth + 1):
        gates[f"g{n}"] = Gate("and" if n % 2 else "or", (f"g{n - 1}", f"e{n}"))
        expected = expected * 0.9 if n % 2 else 1 - (1 - expected) * 0.9
    # With its deepest event used again at the top, the whole chain is one module.
    gates["top"] = Gate("xor", (f"g{depth}", "e0") if shared else (f"g{depth}",))
    expected = expected * 0.9 + (1 - expected) * 0.1 if shared else expected
    assert Solution(Trees(gates, events), "top").average.probability == pytest.approx(expected)


def test_a_tree_past_the_budget_is_refused():
    chance, names = random.Random(1), [f"e{n}" for n in range(80)]
    gates = {f"g{n}": Gate("and", tuple(chance.sample(names, 3))) for n in range(200)}
    trees = Trees(gates | {"top": Gate("or", tuple(gates))}, dict.fromkeys(names, Event(0.1)))
    with pytest.raises(TooLarge):
        Solution(trees, "top", budget=20_000)
