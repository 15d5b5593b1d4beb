"""What free words say against a counted row: in a note, a comment, a title or a column that is not read."""

from __future__ import annotations

import re
from functools import cache

from capitolato.core.words import fold
from capitolato.engine.text.phrases import FIGURE, lexicon, meanings, mentions, opening
from capitolato.regulations.dgaa.delivery.conditions import (
    MISSING,
    Change,
    Entry,
    Evidence,
    likelier,
    raised_to,
)
from capitolato.regulations.dgaa.delivery.effects import Effects
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.prose import ADMITTED, Prose

_SHORT = 4
"""Words in a cell that is a label, not a sentence."""


def without_figure(row: Entry) -> Entry:
    return row._replace(evidence=MISSING)


class Remarks:
    def __init__(self, language: Language) -> None:
        self.prose = Prose(language.pack)
        self.language, self.effects = language, Effects(language, self.prose)
        self.words = lexicon(language.pack, "remarks")
        self.headings = lexicon(language.pack, "headings of a contractor's own checks")
        self.unbacked = lexicon(language.pack, "words for no redundancy")
        self.cleared = lexicon(language.pack, "words that clear a common cause")
        self.aims = {
            w: m for w, m in lexicon(language.pack, "shunned column words").items() if m == "objective"
        }
        telling = (*self.words, *language.severities.words, "per ", "por ")
        self._check = cache(self._check_named)
        self._hint = re.compile("|".join([r"\d", *{re.escape(word[:4]) for word in telling}]), re.IGNORECASE)

    def figures(self, text: str) -> list[Evidence]:
        """The probabilities that a text states: no bound, no objective, and none that it calls past."""
        found, start = [], 0
        for figure in FIGURE.finditer(text[:2000]):
            before, start = text[start : figure.start()], figure.end()
            words = fold(before[-120:]).split()
            past = "past" in meanings(words[-2:], self.words)[0]
            aimed = meanings(words[-8:], self.aims)[0] or re.search(r"[<≤>≥] ?=? ?$", before)
            if not (past or aimed) and (evidence := self.language.evidence(figure[0])):
                found.append(evidence)
        return found

    def doubts_figures(self, title: str) -> bool:
        """Whether a title or a sheet's name makes a table's figures objectives, or of another unit."""
        language, said = self.language, mentions(title, self.words)
        about = "figures" in mentions(title, language.units.figures)
        if len(title) > 200 or FIGURE.search(title) or "compared" in said:
            return False
        if "target" in said and (about or len(title.split()) <= 2 * _SHORT):
            return about or "denied" not in said
        if not about:
            return self._other_unit(title)
        other = "other" in mentions(title, language.units.known) and not language.units.hourly(title)
        return language.units.contradicts(title) or "scaled" in said or (other and "refers" in said)

    def _other_unit(self, cell: str) -> bool:
        """`per flight` or `x10^3`, and nothing else."""
        if not re.match(r"(?i)[(\[]?(?:p[eo]r |1?/|[x×] ?1)", cell) or len(cell.split()) > _SHORT:
            return False
        unit = self.language.units.read(f"[{cell.strip('()[]')}]")
        rest = meanings(fold(cell).split()[1:], self.language.units.known)[1]
        return bool(unit.power) or (unit.kind == "other" and not any(word.isalpha() for word in rest))

    def read(self, text: str, row: Entry, heading: str = "", safeguard: bool = False) -> Change | None:
        """How the row would be worse if the remark held."""
        check, answer = self._labelled(text, heading)
        if check == "met" and self.language.answers.words.get(fold(answer)) == "no":
            return self._disputed(row)
        if change := self.single_failure(text, row, heading, safeguard):
            return change
        if not self._hint.search(text):
            return None
        said, short = mentions(text, self.words), len(text.split()) <= _SHORT
        if short and "failing" in said:
            return self._disputed(row)
        if row.evidence.probability and (self._other_unit(text) or self._aimed(text, said)):
            return without_figure
        if (severity := self._severity(text, said)) and severity < row.severity:
            return lambda row: row._replace(severity=min(severity, row.severity))
        # Several figures are a calculation, whose terms are likelier than its result.
        if " " in text and len(figures := self.figures(text)) == 1:
            reference = self.language.reference
            if row.evidence != MISSING and likelier(row.evidence, figures[0], reference) != row.evidence:
                return raised_to(figures[0], reference)
        return None

    def single_failure(
        self, text: str, row: Entry, heading: str = "", safeguard: bool = False
    ) -> Change | None:
        """Where words say that one failure is enough. A safeguard may name a common cause that it stops."""
        if row.severity != 1 or row.single_failure:
            return None
        check, answer = self._labelled(text, heading)
        if check and self._admits(check, answer):
            return _single
        # A bare label tells nothing, but `Common cause failure of both pumps:` does.
        told = self.prose.weaknesses(answer if fold(text.partition(":")[0]) in self.headings else text)
        return _single if ADMITTED in told or (told and not safeguard) else None

    def _labelled(self, text: str, heading: str) -> tuple[str | None, str]:
        """The check that a text answers, and how. `Common cause: one pump` is as good as a column."""
        label, colon, rest = text.partition(":")
        if colon and not self._check(heading) and (check := self._check(label)):
            return check, rest.strip()
        return self._check(heading), text

    def _check_named(self, heading: str) -> str | None:
        if not 0 < len(heading) < 60:
            return None
        # `(Y/N)` changes nothing, but `(excluded)` does.
        words = [w for w in fold(heading).split() if self.language.answers.words.get(w) not in ("yes", "no")]
        plain = " ".join(words)
        if self.headings.get(opening(plain, self.headings) or "") == "common cause":
            return None if mentions(plain, self.cleared) else "common cause"
        return self.headings.get(plain)

    def _admits(self, check: str, text: str) -> bool:
        """Whether the answer to one of the contractor's own checks means that one failure is enough."""
        answers = self.language.answers
        first = re.split(r"[,:;(]| [-–] ", text)[0]
        answer = answers.words.get(fold(first) or text)
        if check == "order":
            return text.strip() == "1"
        if check == "fail-safe":
            return answer == "no"
        if check == "redundancy":
            return answer == "no" or fold(text) in self.unbacked
        if check != "common cause" or answer:
            return (check, answer) == ("common cause", "yes")
        # A reference to an analysis, or a factor, names no cause.
        cleared = mentions(text, self.cleared) or "denied" in mentions(first, self.words)
        return answers.names_a_part(first) and not cleared and not re.fullmatch(r"\S{1,12} ?\S*\d\S*", text)

    def _aimed(self, text: str, said: set[str]) -> bool:
        about = "figures" in mentions(text, self.language.units.figures) or len(text.split()) == 1
        return about and "target" in said and "compared" not in said and not FIGURE.search(text)

    def _severity(self, text: str, said: set[str]) -> int | None:
        """`Catastrophic: loss of the aircraft`, or `reclassified as catastrophic`."""
        words = self.language.severities.words
        graded = mentions(text, words)
        label = fold(re.split(r"[:;(]| [-–] ", text)[0]) in words
        moved = "regraded" in said and not said & {"past", "denied"}
        return int(min(graded)) if graded and (label or (moved and len(graded) == 1)) else None

    def _disputed(self, row: Entry) -> Change | None:
        """The contractor's own verdict against a row adds nothing where the matrix agrees with it."""
        bound = self.language.reference.must_reach(row.severity, ("unacceptable",))
        return None if bound is not None and (row.evidence.probability or 0) >= bound else without_figure


def _single(row: Entry) -> Entry:
    return row._replace(single_failure=True)
