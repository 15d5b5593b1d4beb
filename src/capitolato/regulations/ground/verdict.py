"""What can be signed of a ground-risk result, once its assumptions have been tried the other way."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from capitolato.document.model import Banner, Block, Cell, Column, Heading, Paragraph, Table, Tone, Value
from capitolato.engine.alternatives import Alternative, Case, Outcome, try_other_way
from capitolato.engine.inquiry import Inquiry, in_order
from capitolato.engine.results import Finding, InputFile, Message, Result
from capitolato.files import Source
from capitolato.regulations.report.labels import SOURCE
from capitolato.text import Text, Words, join, tr

Verdict = Literal["compliant", "conditional", "incomplete", "non_compliant"]

VERDICTS: dict[Verdict, tuple[Text, Tone]] = {
    "compliant": (tr("COMPLIANT"), "good"),
    "conditional": (tr("CONDITIONAL: it passes only on the conditions below"), "review"),
    "incomplete": (tr("INCOMPLETE: the input contradicts an assumption"), "warn"),
    "non_compliant": (tr("NOT COMPLIANT"), "bad"),
}


@dataclass(frozen=True, slots=True)
class Proviso:
    """A fact that only the user can know, and on which the pass depends."""

    rule: str
    key: str
    """The input key that settles it."""
    message: Message
    tips_at: float | None
    """The last value at which the result still passes. Null for a fact that is yes or no."""
    unit: str
    source: Message


class GroundResult(Result):
    verdict: Verdict
    conditions: list[Proviso]
    strict: bool
    findings: list[Finding]
    inputs: list[InputFile]

    @property
    def passes(self) -> bool:
        return self.verdict == "compliant" or (self.verdict == "conditional" and not self.strict)


def judge(
    ask: Inquiry,
    ruleset: str,
    case: Case,
    passed: bool,
    findings: Iterable[Finding],
    alternatives: Callable[[], Sequence[Alternative[Case]]],
    assess: Callable[[Case], Outcome],
    base: Outcome | None = None,
) -> dict[str, Any]:
    """The fields `verdict`, `conditions` and `findings`.

    `assess` ranks a case above `base` if its outcome is worse. Of the rules that then apply, one with the
    status `open` makes the verdict incomplete, and one with `review` is a condition: its `data` gives the
    `key` and the `unit`. A result that does not pass is not tried.
    """
    found, provisos, contradicted = [*findings], [], False
    tried = alternatives() if passed else []
    trials = try_other_way(ask, ruleset, case, base or Outcome(0), tried, assess, sift=True)
    for trial in trials:
        for ruling in trial.rulings:
            if (finding := ruling.finding(trial.alternative.subjects)) is None:
                continue
            if finding.status == "review":
                key, unit = (ruling.rule.data.get(name, "") for name in ("key", "unit"))
                provisos.append(
                    Proviso(finding.rule, key, finding.message, trial.tips_at, unit, finding.source)
                )
            else:
                found.append(finding)
                contradicted = True
    verdict: Verdict = "incomplete" if contradicted else "conditional" if provisos else "compliant"
    return {
        "verdict": verdict if passed else "non_compliant",
        "conditions": provisos,
        "findings": in_order(found),
    }


def input_files(source: Source, role: str) -> list[InputFile]:
    """A file, and every one that it named and that was read."""
    return [
        InputFile(Source(name).basename, digest, role if name == source.name else "named")
        for name, digest in source.digests.items()
    ]


def verdict_blocks(result: GroundResult, figure: Words) -> Iterator[Block]:
    """The banner, with the regulation's own `figure` beside the verdict, and then the conditions."""
    word, tone = VERDICTS[result.verdict]
    yield Banner(join([word, figure], " · "), tone)
    if result.conditions:
        rows: list[list[Value]] = [
            [Cell(each.message.text, keys=[each.key] if each.key else ()), each.source.text]
            for each in result.conditions
        ]
        yield Heading(tr("Conditions of this verdict"))
        yield Table([Column(tr("What must hold"), 76), Column(SOURCE, 24)], rows, whole=True)
    if sum(each.tips_at is not None for each in result.conditions) > 1:
        yield Paragraph(tr("Each value holds with the others as assessed. Two at their limits may not pass."))
