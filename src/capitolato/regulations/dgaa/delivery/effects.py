"""What a condition's effect, told in words, says of its severity."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from capitolato.engine.inquiry import Facts, Inquiry
from capitolato.engine.text.phrases import SENTENCE_END, Phrases, Token, lexicon, outline
from capitolato.regulations.dgaa.delivery.conditions import Change, Entry
from capitolato.regulations.dgaa.delivery.language import Language

_LOST = "aircraft_lost"
_JOINTS = ("stop", "becomes", "leads to", "either")


class Effects:
    def __init__(self, language: Language) -> None:
        pack = language.pack
        # Only an RPAS has a limit on its loss.
        self.remote = language.reference.system_loss is not None
        ask, effects = Inquiry(pack), lexicon(pack, "words for an effect")
        self.severities: dict[str, int] = {}
        for effect in pack.facts["end_effect"].values:
            facts: Facts = {"end_effect": effect, "remotely_piloted": self.remote}
            self.severities[effect] = int(ask.look_up("severity of an effect", facts).word("severity") or 1)
        self.phrases = Phrases(lexicon(pack, "words around an effect") | effects)
        written = (phrase for group in pack.vocabularies["words for an effect"].values() for phrase in group)
        self._hint = outline(written)
        self.told = cache(self._told)

    def read(self, text: str, row: Entry) -> Change | None:
        """How the row would be worse if the effects held."""
        if row.severity == 1 and (row.system_loss or not self.remote):
            return None
        told = self.told(text) if self._hint.search(text.lower()) else ()
        if not told:
            return None
        severity = min(self.severities[effect] for effect in told)
        lost = self.remote and _LOST in told and row.system_loss is False
        if severity >= row.severity and not lost:
            return None
        return lambda row: row._replace(
            severity=min(severity, row.severity), system_loss=lost or row.system_loss
        )

    def _told(self, text: str) -> tuple[str, ...]:
        return tuple(e for part in SENTENCE_END.split(text) for e in self._in(self.phrases.read(part)))

    def _in(self, tokens: Sequence[Token]) -> Iterator[str]:
        if any(token.meaning == "further failure" for token in tokens):
            return
        for place, (meaning, text) in enumerate(tokens):
            if meaning not in self.severities:
                continue
            # Software may crash too, and a heater lose control.
            vague = " " not in text or meaning == "control_lost"
            opens = not vague or tokens[place - 1].meaning in _JOINTS
            ends = tokens[place + 1].meaning in (*_JOINTS, "circumstance", "absent", *self.severities)
            answer = tokens[place + 2].meaning if tokens[place + 1].text in (":", "=") else ""
            if opens and ends and answer != "absent" and not _ruled_out(tokens[:place]):
                yield meaning


def _ruled_out(before: Sequence[Token]) -> bool:
    """`No damage or death` and `does not lead to a crash` deny it; `after a crash` only supposes it."""
    if before[-1].meaning == "circumstance":
        return True
    listed = False
    for meaning, text in reversed(before):
        if meaning in ("absent", "denied"):
            return True
        listed |= meaning == "either"
        if (meaning == "leads to" and listed) or not (meaning == "leads to" or listed) or text in (":", "("):
            return False
    return False
