"""What was added, removed, worsened or improved since the previous delivery."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal

from capitolato.regulations.dgaa.contract.reference import Reference
from capitolato.regulations.dgaa.verdict.results import Condition, Movement

_COMPARED = (
    "severity",
    "probability",
    "level",
    "single_failure",
    "system_loss",
    "software_class",
    "system",
    "justification",
    "description",
)
_ANSWERS = {False: 0, None: 1, True: 2}


def movements(
    previous: Sequence[Condition], current: Sequence[Condition], reference: Reference
) -> list[Movement]:
    """Both deliveries are classified under the programme as it stands. Unchanged rows are left out."""
    repeated = {id_ for each in (previous, current) for id_, n in Counter(map(_name, each)).items() if n > 1}

    def key(condition: Condition) -> tuple[str, int]:
        name = _name(condition)
        return name, condition.severity if name in repeated else 0

    earlier = {key(condition): condition for condition in previous}
    found = []
    for after in current:
        before = earlier.pop(key(after), None)
        if before is None:
            found.append(Movement(after.id, "added", (), None, after))
        elif fields := tuple(key for key in _COMPARED if getattr(before, key) != getattr(after, key)):
            found.append(Movement(after.id, _direction(before, after, reference), fields, before, after))
    return found + [Movement(before.id, "removed", (), before, None) for before in earlier.values()]


def _name(condition: Condition) -> str:
    """A row's number does not follow a condition from one delivery to the next."""
    by_row = condition.id.endswith(f"#{condition.row}") and condition.description
    return (condition.description if by_row else condition.id).casefold()


def _direction(
    before: Condition, after: Condition, reference: Reference
) -> Literal["worsened", "improved", "changed"]:
    """Worse in any respect is worse, whatever else has improved."""
    steps = list(_steps(before, after, reference))
    return "worsened" if max(steps) > 0 else "improved" if min(steps) < 0 else "changed"


def _steps(before: Condition, after: Condition, reference: Reference) -> Iterator[float]:
    """Positive where the condition has got worse."""
    yield before.severity - after.severity
    if before.level and after.level:
        yield reference.levels.index(after.level) - reference.levels.index(before.level)
        if before.probability is not None and after.probability is not None:
            yield after.probability - before.probability
    else:
        yield bool(before.level) - bool(after.level)
    for old, new in ((before.single_failure, after.single_failure), (before.system_loss, after.system_loss)):
        # An answer that comes or goes counts as a step only if it is a yes, or a no is withdrawn.
        yield 0 if (old, new) in ((None, False), (True, None)) else _ANSWERS[new] - _ANSWERS[old]
    if after.decision == before.decision == "undesirable":
        yield bool(before.justification) - bool(after.justification)
