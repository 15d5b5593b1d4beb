"""A programme while its limits are worked out, with the faults found on the way."""

from __future__ import annotations

from dataclasses import dataclass, field

from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError, Problem
from capitolato.readers.yaml import Tree
from capitolato.regulations.dgaa.contract.programme import Programme
from capitolato.text import Text, Words, tr

CUMULATIVE = "cumulative_catastrophic"
SYSTEM_LOSS = "system_loss"

REMOVE_KEY = tr("Remove the key.")
AT_MOST = tr("Give {most} at most.")


@dataclass(frozen=True)
class Case:
    programme: Programme
    safety_class: str
    ask: Inquiry
    tree: Tree
    problems: list[Problem] = field(default_factory=list)

    def refuse(self, key: str, cause: Words, mend: Words) -> None:
        cause = cause.format(cls=self.safety_class) if isinstance(cause, Text) else cause
        self.problems.append(self.tree.problem(tuple(key.split(".")), cause, mend))

    def bad_rules(self, block: str, cause: Words) -> InputError:
        files = dict.fromkeys(p.tree.source.name for p in self.ask.pack.blocks if p.overlay)
        return InputError(
            Problem(
                ", ".join(files),
                block,
                cause,
                tr("Correct it for class {safety_class}.").format(safety_class=self.safety_class),
            )
        )
