"""The role that a column could have, from its header and its values."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from capitolato.regulations.dgaa.delivery.columns.headers import Meaning

Content = frozenset[str]

TEXTS = ("justification", "effect", "mitigations", "references", "remarks")
"""Several columns may have one of these roles. A header that names two has the first."""
_GRADES = {"severities", "numerals", "indices"}
_CHANCES = {"small figures", "levels", "letters"}
_CONDITION = ("description", "weak description")
_NO_RATING = (*TEXTS, "count", "score", "assurance", "software", "decision", "unit")


class Proposal(NamedTuple):
    role: str
    reason: str
    """`both`, `header`, `values`, or `hint` for a less certain name that the values do not bear out."""


def _by_header(role: str, fits: object) -> Proposal:
    return Proposal(role, "both" if fits else "header")


def _is_plain(header: Meaning) -> bool:
    """Whether a header can name a rating with no help from its values."""
    return not header.has(*_NO_RATING) and header.unknown < 3


def _objective(header: Meaning, values: Content) -> Proposal | None:
    rated = header.has("probability", "severity", "index") or values & {*_CHANCES, *_GRADES, "empty"}
    aimed = (
        header.has("objective")
        and not header.has("achieved", "outcome")
        and not values & {"answers", "sentences"}
    )
    return _by_header("objective", values & _CHANCES) if aimed and rated else None


def _not_evidence(header: Meaning, values: Content) -> Proposal | None:
    """Earlier values, assurance levels, and what only implies a probability."""
    if header.has("previous", "assurance") and "text" not in values and not header.has("id"):
        return Proposal("other", "previous" if header.has("previous") else "assurance")
    role = "mean_time" if header.has("mean time") else "quantity" if header.has("quantity") else None
    return Proposal(role, "implies") if role and not header.has("objective", "probability") else None


def _fail_safe(header: Meaning, values: Content) -> Proposal | None:
    ordered = header.has("rank") and header.has(
        "cut set", "least", "single_failure", "fail_safe", *_CONDITION
    )
    counted = header.has("failures") and header.has("least", "count", "weak id")
    least = "integers" in values and (counted or (header.has("cut set") and not header.has("count")))
    answered = "answers" in values and "integers" not in values
    if ordered or least or (header.has("order") and not answered):
        return _by_header("cut_set_order", "integers" in values)
    if not header.has("single_failure", "fail_safe"):
        return _counted_failures(header) if answered else None
    if "small figures" in values:
        return None
    if header.has(*TEXTS) and "answers" not in values:
        return Proposal("remarks", "header")
    turned = header.has("fail_safe", "reversed", "tolerant", "outcome")
    safe = (turned if header.has("single_failure") else not header.has("reversed")) and not header.has(
        "violated"
    )
    return _by_header("fail_safe" if safe else "single_failure", "answers" in values)


def _counted_failures(header: Meaning) -> Proposal | None:
    """`Caused by one failure`, or `Two failures needed`."""
    if not header.has("failure", "failures", "order") or header.has("one") == header.has("several"):
        return None
    safe = header.has("several") != header.has("reversed", "tolerant")
    return Proposal("fail_safe" if safe else "single_failure", "both")


def _flag(header: Meaning, values: Content) -> Proposal | None:
    lost = header.has("loss") and (header.has("vehicle", "system") or not header.unknown)
    fits = values & {"answers", "empty"}
    if (header.has("system_loss") or lost) and not header.has("reversed", "probability"):
        named = not header.unknown and not header.has(*TEXTS) and not values & _CHANCES
        return _by_header("system_loss", "answers" in values) if fits or named else None
    return _by_header("software", "answers" in values) if header.has("software") and fits else None


def _index(header: Meaning, values: Content) -> Proposal | None:
    # `HRI code` and `Sev/Prob` name an index, but `Code` and `Severity` do not.
    other = header.has("other", "id", "weak id", "description", *TEXTS) and not header.has("index")
    both = header.has("severity") and header.has("probability", "level")
    one_rating = header.has("severity", "probability") and not both
    if "indices" not in values or other or one_rating:
        return None
    return Proposal("index", "both" if header.has("index") else "values")


def _severity(header: Meaning, values: Content) -> Proposal | None:
    fits, plain = values & _GRADES, _is_plain(header) and "small figures" not in values
    if header.has("severity") and (fits or plain or (header.has("score") and "integers" in values)):
        return None if header.has("probability") and not fits else _by_header("severity", fits)
    named = header.has("weak severity") and not header.has("probability", "count", "software", "index")
    if named and (fits or (plain and not header.unknown)):
        return Proposal("severity", "both" if fits else "hint")
    return (
        Proposal("severity", "values")
        if "severities" in values and not header.has("history", "id", "weak id")
        else None
    )


def _probability(header: Meaning, values: Content) -> Proposal | None:
    fits, plain = values & _CHANCES, _is_plain(header)
    if header.has("probability") and (plain or fits or "figures" in values) and not header.has("score"):
        return _by_header("probability", fits) if fits or not header.has("other", "equipment") else None
    named = header.has("weak probability", "rate") and plain and not header.has("index")
    if named and (fits or "figures" in values or not header.unknown):
        return Proposal("probability", "both" if fits else "hint")
    by_values = values & {"small figures", "levels"} and not header.has("other", "count", "score")
    return Proposal("probability", "values") if by_values else None


def _id(header: Meaning, values: Content) -> Proposal | None:
    if header.has("references", "history") and not header.has(*_CONDITION):
        return None
    coded = values & {"codes", "integers", "figures", "indices", "severities"}
    if header.has("id") and (coded or not header.has(*TEXTS, "description")):
        return _by_header("id", coded)
    if coded and header.has("weak id", "weak description") and not header.has("count", "description"):
        return Proposal("id", "hint" if "repeating" in values else "both")
    if header.has("weak id") and not header.has(*_CONDITION, "equipment") and not header.unknown:
        return Proposal("id", "header") if values & {"unique", "empty"} else None
    return Proposal("id", "values") if values >= {"codes", "unique"} and not header.tags else None


def _text(header: Meaning, values: Content) -> Proposal | None:
    # What is written at length under `Acceptance` is its grounds.
    grounds = header.has("decision") and "sentences" in values and not header.has(*TEXTS, "detail")
    if (header.has("justification", "weak justification") or grounds) and "small figures" not in values:
        # The grounds of a classification are no justification of a risk.
        other = header.has("severity", "weak severity", "probability", "rate") and not header.has("decision")
        return Proposal("remarks" if other else "justification", "header")
    if values & {"answers", "figures"}:
        return None
    role = next((role for role in TEXTS if header.has(role)), None)
    if role or header.has("phase"):
        return Proposal(role or "phase", "header")
    if header.has(*_CONDITION, "failure mode") and not header.has(
        "history", "detail", "row type", "equipment"
    ):
        return Proposal("description", "both" if header.has("description") else "header")
    if header.has("system", "weak system") and not header.unknown:
        return Proposal("system", "header" if header.has("system") else "hint")
    return Proposal("description", "values") if values >= {"text", "unique"} and not header.tags else None


_PROPOSERS: tuple[Callable[[Meaning, Content], Proposal | None], ...] = (
    _fail_safe,
    _objective,
    _not_evidence,
    _flag,
    _index,
    _severity,
    _probability,
    _id,
    _text,
)


def propose(header: Meaning, values: Content) -> Proposal:
    proposals = (proposer(header, values) for proposer in _PROPOSERS)
    return next(filter(None, proposals), Proposal("other", "unknown"))
