"""`tree`: from a file of gates and events to each top event's figures."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from capitolato.core.faulttree.diagram import NODE_BUDGET
from capitolato.core.faulttree.model import TooLarge
from capitolato.core.faulttree.solution import Solution
from capitolato.core.units import convert, parse_quantity
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.loading import Overlay, load
from capitolato.engine.results import InputFile
from capitolato.errors import BadValue, InputError, Problem, nearest, quote
from capitolato.files import Input, Source
from capitolato.readers.trees.reading import read_forest
from capitolato.regulations.job import Job
from capitolato.regulations.tree.documents.report import METHOD, report
from capitolato.regulations.tree.results import EventImportance, MinimalCutSet, TopEvent, TreeResult
from capitolato.text import join, listed, num, tr

if TYPE_CHECKING:
    from capitolato.readers.trees.forest import Forest

MOST_CUT_SETS = 20
_LONGEST_FLIGHT_H = 10_000


def tree_job(
    file: Input, rules: Overlay = None, flight_time: str | None = None, top: str | None = None
) -> Job[TreeResult]:
    return forest_job(*_read(Source.of(file), flight_time, top), rules)


def forest_job(forest: Forest, hours: float | None, tops: Sequence[str], rules: Overlay) -> Job[TreeResult]:
    ask = Inquiry(load("tree", rules), forest.warnings)
    solved = [_solve(forest, name, hours, ask) for name in tops]
    inputs = [InputFile.of(forest.source, "tree")]
    result = TreeResult(flight_time_h=hours, tops=solved, inputs=inputs, **ask.closing())
    return Job(result, partial(report, forest, result), [forest.source])


def _hours(flight_time: str) -> float:
    seconds = parse_quantity(flight_time, "time")
    hours = convert(seconds, "time", "h")
    if seconds < 1 or hours > _LONGEST_FLIGHT_H:
        cause = tr("A flight lasts from 1 s to {most} h.").format(most=num(_LONGEST_FLIGHT_H))
        raise BadValue(cause, tr('Write, for example, --flight-time "2 h".'))
    return float(hours)


def _read(
    source: Source, flight_time: str | None, top: str | None
) -> tuple[Forest, float | None, Sequence[str]]:
    problems: list[Problem] = []
    hours, timed = None, flight_time not in (None, "")
    try:
        hours = _hours(str(flight_time)) if timed else None
    except BadValue as bad:
        problems.append(bad.at("", "--flight-time"))
    try:
        forest = read_forest(source)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    trees, tops = forest.trees, [top] if top else forest.tops
    if top and (top not in trees.gates or top in forest.unnamed):
        named = [gate for gate in trees.gates if gate not in forest.unnamed]
        cause = tr("The file has no gate {name}.").format(name=quote(top))
        problems.append(Problem(source.name, "--top", cause, nearest(top, named)))
    elif not timed and (rated := {name for name, event in trees.events.items() if event.rate is not None}):
        used = list(dict.fromkeys(name for each in tops for name in trees.below(each) if name in rated))
        if used:
            cause = tr("A failure rate needs the length of a flight: {names}.").format(names=listed(used, 5))
            mend = tr('Write, for example, --flight-time "2 h".')
            problems.append(Problem(source.name, forest.places.get(used[0], ""), cause, mend))
    if problems:
        raise InputError(problems)
    return forest, hours, tops


def _solve(forest: Forest, name: str, hours: float | None, ask: Inquiry) -> TopEvent:
    try:
        solution = Solution(forest.trees, name, hours or 1, NODE_BUDGET)
    except TooLarge:
        cause = tr("The decision diagram of {name} is past the budget of {most} nodes.")
        raise forest.source.refuse(
            cause.format(name=quote(name), most=num(NODE_BUDGET)),
            tr("Solve the gates under it one at a time with --top, or simplify the tree."),
            forest.places.get(name, ""),
        ) from None
    mean, worst, exact = solution.average
    top = TopEvent(
        id=name,
        description=forest.labels.get(name),
        probability=mean,
        per_flight_hour=mean / hours if hours else None,
        worst_flight=worst,
        worst_per_flight_hour=worst / hours if hours else None,
        exact=exact,
        single_failures=solution.single_failures,
        cut_sets=[MinimalCutSet([*events], p) for events, p in solution.cut_sets(MOST_CUT_SETS)],
        importances=[EventImportance(*each) for each in solution.importances],
    )
    _trace(top, solution, hours, ask)
    return top


def _trace(top: TopEvent, solution: Solution, hours: float | None, ask: Inquiry) -> None:
    step = partial(ask.step, METHOD, subjects=[top.id])
    if rated := [event for event in solution.events.values() if event.rate is not None]:
        step(
            "exposure",
            {"T [h]": hours},
            {"rates": len(rated), "intervals": sum(bool(e.interval) for e in rated)},
        )
    figures = {"probability": top.probability, "worst_flight": top.worst_flight}
    step("probability" if top.exact else "bound", {"events": len(solution.events)}, figures)
    if hours:
        step("hourly", {"T [h]": hours}, {"per_flight_hour": top.per_flight_hour})
    step("single", {}, {"single_failures": len(top.single_failures)})
    cautions = {
        "no_failure": any(not each.events for each in top.cut_sets),
        "impossible": top.worst_flight == 0,
        "bound": not top.exact,
    }
    for key in (key for key, holds in cautions.items() if holds):
        ask.warn(join([top.id, ask.pack.term("tree cautions", key)], ": "))
