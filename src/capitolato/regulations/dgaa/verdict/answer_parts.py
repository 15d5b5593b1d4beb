"""The three parts of an answer, as a reviewer writes them: an outcome, a reason and a name."""

from __future__ import annotations

import re

from capitolato.core.words import fold, hedged
from capitolato.engine.pack import Pack
from capitolato.engine.text.justification import Judge
from capitolato.engine.text.phrases import meanings, mentions
from capitolato.errors import BadValue, quote
from capitolato.regulations.dgaa.contract.answers import Answers
from capitolato.regulations.dgaa.verdict.documents import query_labels as own
from capitolato.regulations.dgaa.verdict.grids import forms
from capitolato.text import tr

_PROMPTS = {"reason", "motivo", "motivazione", "name", "nome", "your name", "nome e cognome", "by"}
"""What is left where a form's prompt was not replaced."""
_BRACKETED = re.compile(r"<[^<>]*>|\[[^\[\]]*\]")
_WRITE_OUTCOME = tr("Write cleared or upheld (chiarito or confermato).")
_WRITE_REASON = tr("Say what you checked, and what you found.")
_WRITE_NAME = tr("Write the name of whoever answers.")


def parse_outcome(value: object) -> own.Outcome:
    """The outcome that a word names, in any language and case."""
    word = str(value)
    if not word.strip():
        raise BadValue(tr("The outcome is missing."), _WRITE_OUTCOME)
    for outcome, label in own.OUTCOMES.items():
        if isinstance(value, str) and fold(word) in forms(label) and not hedged(word):
            return outcome
    raise BadValue(tr("{text} is not an outcome.").format(text=quote(word)), _WRITE_OUTCOME)


class AnswerParts:
    """Tells a reason and a name from placeholders, and returns each on one line."""

    def __init__(self, pack: Pack) -> None:
        self.judge, self.stock = Judge(pack), Answers(pack)
        self.prompts = _PROMPTS.union(*map(forms, own.OUTCOMES.values()))

    def reason(self, text: str) -> str:
        if not text.strip():
            raise BadValue(tr("The reason is missing."), _WRITE_REASON)
        if self._is_prompt(text) or not self._gives_a_reason(text):
            raise BadValue(tr("{text} is not a reason.").format(text=quote(text)), _WRITE_REASON)
        return " ".join(text.split())

    def name(self, text: str) -> str:
        if not text.strip():
            raise BadValue(tr("The name is missing."), _WRITE_NAME)
        if self._is_prompt(text) or fold(text) in self.stock.words or mentions(text, self.stock.excuses):
            raise BadValue(tr("{text} is not a name.").format(text=quote(text)), _WRITE_NAME)
        return " ".join(text.split())

    def _is_prompt(self, text: str) -> bool:
        letters = set(filter(str.isalpha, fold(text)))
        return len(letters) < 2 or fold(text) in self.prompts or bool(_BRACKETED.fullmatch(text.strip()))

    def _gives_a_reason(self, text: str) -> bool:
        found, rest = meanings(fold(text).split(), self.stock.excuses)
        # `The figure is not justified` justifies no risk, and is a good reason to uphold a query.
        return self.judge.states_grounds(text) or (found == {"denial"} and len(rest) > 1)
