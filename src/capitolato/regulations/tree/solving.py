"""`tree`: from files of gates and events to each top event's figures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING

from capitolato.core.faulttree.diagram import NODE_BUDGET
from capitolato.core.faulttree.model import TooLarge
from capitolato.core.faulttree.solution import Solution
from capitolato.core.units import convert, parse_quantity
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.loading import Overlay, load
from capitolato.engine.results import Finding, InputFile
from capitolato.errors import BadValue, InputError, Problem, nearest, quote
from capitolato.files import Input, Source
from capitolato.readers.trees.reading import read_model
from capitolato.regulations.job import Job
from capitolato.regulations.tree.documents.report import METHOD, report
from capitolato.regulations.tree.latent_limits import latent_rulings
from capitolato.regulations.tree.results import EventImportance, MinimalCutSet, TopEvent, TreeResult
from capitolato.text import Words, join, listed, num, tr

if TYPE_CHECKING:
    from capitolato.readers.trees.forest import Forest

MOST_CUT_SETS = 20
_LONGEST_FLIGHT_H = 10_000


def tree_job(
    files: Sequence[Input], rules: Overlay = None, flight_time: str | None = None, top: str | None = None
) -> Job[TreeResult]:
    if not (sources := [*map(Source.of, files)]):
        cause = tr("The file {key} is missing.").format(key=quote("file"))
        raise InputError(Problem("", "", cause, tr("Choose it.")))
    return forest_job(*_read(sources, flight_time, top), rules, sources)


def forest_job(
    forest: Forest, hours: float | None, tops: Sequence[str], rules: Overlay, sources: Sequence[Source] = ()
) -> Job[TreeResult]:
    ask = Inquiry(load("tree", rules), [*forest.warnings, *_unread(forest)])
    solved, findings = list[TopEvent](), list[Finding]()
    for name in tops:
        solution = _solve(forest, name, hours)
        solved.append(_top_event(forest, name, solution, hours))
        _trace(solved[-1], solution, hours, ask)
        findings += filter(None, (ruling.finding([name]) for ruling in latent_rulings(ask, solution, name)))
    sources = sources or forest.sources
    inputs = [InputFile.of(source, "tree") for source in sources]
    result = TreeResult(flight_time_h=hours, tops=solved, findings=findings, inputs=inputs, **ask.closing())
    return Job(result, partial(report, forest, result), sources)


def _unread(forest: Forest) -> Iterator[Words]:
    """Those that could change the figures come first."""
    bearing = tr('Not read, and it could change the figures ({place}): "{quote}"')
    other = tr('Not read ({place}): "{quote}"')
    for part in sorted(forest.unread, key=lambda each: not each.bears):
        yield (bearing if part.bears else other).format(place=part.place, quote=part.quote)


def _hours(flight_time: str) -> float:
    seconds = parse_quantity(flight_time, "time")
    hours = convert(seconds, "time", "h")
    if seconds < 1 or hours > _LONGEST_FLIGHT_H:
        cause = tr("A flight lasts from 1 s to {most} h.").format(most=num(_LONGEST_FLIGHT_H))
        raise BadValue(cause, tr('Write, for example, --flight-time "2 h".'))
    return float(hours)


def _read(
    sources: Sequence[Source], flight_time: str | None, top: str | None
) -> tuple[Forest, float | None, Sequence[str]]:
    problems: list[Problem] = []
    hours, timed = None, flight_time not in (None, "")
    try:
        hours = _hours(str(flight_time)) if timed else None
    except BadValue as bad:
        problems.append(bad.at("", "--flight-time"))
    try:
        forest = read_model(sources, flight=hours)
    except InputError as error:
        raise InputError([*problems, *error.problems]) from None
    source, trees, tops = forest.source, forest.trees, [top] if top else forest.tops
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


def _solve(forest: Forest, name: str, hours: float | None) -> Solution:
    try:
        return Solution(forest.trees, name, hours or 1, NODE_BUDGET)
    except TooLarge:
        cause = tr("The decision diagram of {name} is past the budget of {most} nodes.")
        raise forest.source.refuse(
            cause.format(name=quote(name), most=num(NODE_BUDGET)),
            tr("Solve the gates under it one at a time with --top, or simplify the tree."),
            forest.places.get(name, ""),
        ) from None


def _top_event(forest: Forest, name: str, solution: Solution, hours: float | None) -> TopEvent:
    average = solution.average
    return TopEvent(
        id=name,
        description=forest.labels.get(name),
        probability=average.probability,
        per_flight_hour=average.per_hour if hours else None,
        worst_flight=average.worst,
        worst_per_flight_hour=average.worst_per_hour if hours else None,
        exact=average.exact,
        at_risk_part=average.at_risk,
        single_failures=solution.single_failures,
        cut_sets=[MinimalCutSet([*events], p) for events, p in solution.cut_sets(MOST_CUT_SETS)],
        importances=[EventImportance(*each) for each in solution.importances],
    )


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
        kind = "time at risk" if any(event.exposure is not None for event in rated) else "hourly"
        part = {"at_risk_part": top.at_risk_part} if kind != "hourly" else {}
        step(kind, {"T [h]": hours, **part}, {"per_flight_hour": top.per_flight_hour})
    step("single", {}, {"single_failures": len(top.single_failures)})
    cautions = {
        "no_failure": any(not each.events for each in top.cut_sets),
        "impossible": top.worst_flight == 0,
        "bound": not top.exact,
    }
    for key in (key for key, holds in cautions.items() if holds):
        ask.warn(join([top.id, ask.pack.term("tree cautions", key)], ": "))
