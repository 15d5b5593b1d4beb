"""What a condition's effect, told in words, says of its severity."""

from __future__ import annotations

from capitolato.engine.inquiry import Facts, Inquiry
from capitolato.regulations.dgaa.delivery.conditions import Change, Entry
from capitolato.regulations.dgaa.delivery.language import Language
from capitolato.regulations.dgaa.delivery.prose import Prose

_LOST = "aircraft_lost"


class Effects:
    def __init__(self, language: Language, prose: Prose) -> None:
        pack = language.pack
        # Only an RPAS has a limit on its loss.
        self.remote = language.reference.system_loss is not None
        ask = Inquiry(pack)
        self.severities: dict[str, int] = {}
        for effect in pack.facts["end_effect"].values:
            facts: Facts = {"end_effect": effect, "remotely_piloted": self.remote}
            self.severities[effect] = int(ask.look_up("severity of an effect", facts).word("severity") or 1)
        self.told = prose.effects

    def read(self, text: str, row: Entry) -> Change | None:
        """How the row would be worse if the effects held."""
        if row.severity == 1 and (row.system_loss or not self.remote):
            return None
        told = self.told(text)
        if not told:
            return None
        severity = min(self.severities[effect] for effect in told)
        lost = self.remote and _LOST in told and row.system_loss is False
        if severity >= row.severity and not lost:
            return None
        return lambda row: row._replace(
            severity=min(severity, row.severity), system_loss=lost or row.system_loss
        )
