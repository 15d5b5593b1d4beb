"""The cumulative probability of each delivery so far."""

from __future__ import annotations

from collections.abc import Sequence
from hashlib import sha256

from capitolato.engine.results import InputFile
from capitolato.regulations.dgaa.verdict.results import Delivered, Sum


def delivered(total: Sum, inputs: Sequence[InputFile], role: str) -> Delivered:
    files = [each for each in inputs if each.role == role]
    digests = sorted({each.sha256 for each in files})
    digest = digests[0] if len(digests) == 1 else sha256("".join(digests).encode()).hexdigest()
    names = ", ".join(each.name for each in files[:3]) + ", …" * (len(files) > 3)
    return Delivered(total.value, total.limit, total.met, total.at_most, names, digest[:12])


def history(earlier: Sequence[Delivered], total: Sum, inputs: Sequence[InputFile]) -> list[Delivered]:
    """Judging the same files again, to record their signatures, is no new delivery."""
    now = delivered(total, inputs, "table")
    if not earlier or (earlier[-1].value, earlier[-1].limit) != (now.value, now.limit):
        return [*earlier, now]
    again = now.digest in (earlier[-1].digest, delivered(total, inputs, "previous").digest)
    return [*earlier] if again else [*earlier, now]
