"""Words that may stand for a fact which no column gives. They clear nothing until a reviewer says so."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from capitolato.engine.text.phrases import SENTENCE_END
from capitolato.regulations.dgaa.delivery.model import Delivery, Discrepancy, Entry, Passage, setting
from capitolato.regulations.dgaa.delivery.parse.flags import is_empty

_NO_SINGLE, _UNJUSTIFIED, _UNCHANGED = setting(single_failure=False), setting(justified=False), setting()


def find_justifications_in_words(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each justification or, with no column of them, the remarks. One in doubt is asked about."""
    for table in (each for each in delivery.counted if each.kind == "conditions"):
        column = table.located.used.get("justification")
        for row in table.entries:
            words = (row.texts.remarks, row.texts.mitigations) if "justification" in row.unmapped else ()
            text = "\n".join(filter(None, words)) if words else row.justification
            if text:
                passage = Passage(text, row, table.page, row.row, column)
                yield Discrepancy.on_passage(
                    "justification", passage, _UNJUSTIFIED, partial(_justified, text)
                )


def _justified(text: str, row: Entry) -> Entry:
    return row._replace(justification=text, justified=True)


def find_fail_safe_in_words(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports a statement that no single failure is enough: for the whole delivery, or else row by row."""
    rows = [row for row in delivery.counting.rows if row.severity == 1 and row.single_failure is None]
    excludes, ids = delivery.context.prose.excludes_single_failure, delivery.ids
    regions = [r for r in delivery.regions if rows and r.page.standing == "counted" and not r.page.ours]
    texts = (
        (r.page, n, text)
        for r in regions
        if r.kind != "legend"
        for n, text in r.texts()
        if text.count(" ") > 3
    )
    said = [(page, n, part) for page, n, text in texts for part in SENTENCE_END.split(text) if excludes(part)]
    if general := [each for each in said if not ids.in_text(each[2])]:
        quote, (page, number, _) = " | ".join(dict.fromkeys(text for *_, text in general)), general[0]
        granted = {row.key: _NO_SINGLE for row in rows}
        yield Discrepancy(
            "fail_safe", quote, page, str(number), ids=[row.id for row in rows], granted=granted
        )
        return
    keys = {row.key for row in rows}
    for passage in delivery.all_passages() if keys else ():
        if passage.entry.key in keys and passage.page.standing == "counted" and excludes(passage.text):
            yield Discrepancy.on_passage("fail_safe", passage, _UNCHANGED, _NO_SINGLE)


def find_unclear_flags(delivery: Delivery) -> Iterator[Discrepancy]:
    """Reports each answer that was not understood, and each column that has only yeses and empty cells."""
    is_blank = delivery.context.answers.is_blank
    for table in delivery.counted:
        flags = {
            "single_failure": table.located.fail_safe,
            "system_loss": table.located.used.get("system_loss"),
        }
        for fact, column in flags.items():
            if column is None:
                continue
            kind, grant = "fail_safe" if fact == "single_failure" else "no_loss", setting(**{fact: False})
            unknown = [
                (cells[column.index], row)
                for (_, cells), row in zip(table.rows, table.entries, strict=True)
                if getattr(row, fact) is None
            ]
            for passage in table.passages(column) if unknown else ():
                if getattr(passage.entry, fact) is None and not is_blank(passage.text):
                    quoted = passage._replace(text=f"{column.name}: {passage.text}")
                    yield Discrepancy.on_passage(kind, quoted, setting(**{fact: True}), grant)
            empty = [row for cell, row in unknown if is_empty(cell)]
            if (
                empty
                and column.holds == fact
                and {getattr(row, fact) for row in table.entries} == {True, None}
            ):
                ids, granted = [row.id for row in empty], {row.key: grant for row in empty}
                yield Discrepancy(f"blank_{fact}", column.name, table.page, "", column, ids, granted=granted)
