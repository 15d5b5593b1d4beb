"""Adds to each condition what other tables, comments and sentences say of it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from capitolato.core.words import fold, name_key
from capitolato.engine.text.phrases import SENTENCE_END
from capitolato.regulations.dgaa.delivery.context import ParsingContext
from capitolato.regulations.dgaa.delivery.evidence import MISSING, Evidence, summed
from capitolato.regulations.dgaa.delivery.locate.links import id_key, listed_ids
from capitolato.regulations.dgaa.delivery.model import Entry, Ids, ParsedTable, Passage, Region, RowKey, Texts
from capitolato.regulations.dgaa.delivery.parse.gather import joined_texts


def join_facts(tables: Sequence[ParsedTable], context: ParsingContext) -> list[ParsedTable]:
    """A table of facts takes the entries of the rows that it speaks of, and those rows take its facts."""
    if all(table.kind == "conditions" for table in tables):
        return [*tables]
    targets: dict[str, list[Entry]] = {}
    for table in (each for each in tables if each.kind == "conditions" and each.counted):
        for column in (c for c in table.columns if c.holds == "id"):
            for _, cell, entry in table.cells(column):
                targets.setdefault(id_key(cell), []).append(entry)
    rows = {entry.key: entry for group in targets.values() for entry in group}
    matched = [
        part for t in tables for part in (_matched(t, targets, rows, context) if t.kind == "facts" else [t])
    ]
    return [with_entries(table, rows) for table in matched]


def with_entries(table: ParsedTable, rows: Mapping[RowKey, Entry]) -> ParsedTable:
    return replace(table, entries=[rows.get(entry.key, entry) for entry in table.entries]) if rows else table


def _matched(
    table: ParsedTable, targets: Mapping[str, list[Entry]], rows: dict[RowKey, Entry], context: ParsingContext
) -> Iterator[ParsedTable]:
    """Also updates `rows`. A row with a severity and an unknown id is a condition of its own."""
    facts: dict[tuple[RowKey, ...], list[Entry]] = {}
    pairs, new = [], []
    for row, fact in zip(table.rows, table.entries, strict=True):
        groups = [group for id_ in listed_ids(fact.id) if (group := targets.get(id_))]
        groups = [group for group in groups if not _is_another(fact, group[0], table, context)]
        new += [(row, fact)] if not groups and table.located.rating else []
        for group in groups:
            group = [each for each in group if name_key(each.phase) == name_key(fact.phase)] or group
            facts.setdefault(tuple(dict.fromkeys(each.key for each in group)), []).append(fact)
            pairs.append((row, min(group, key=lambda each: each.severity)))
    for keys, said in facts.items() if table.counted else ():
        evidence, graded = _figure(said, context), set[int]()
        for key in keys:
            # One figure for a condition's phases counts once at each severity.
            again = rows[key].severity in graded and evidence != MISSING
            graded.add(rows[key].severity)
            rows[key] = _filled(rows[key], said, Evidence("value", 0) if again else evidence, context)
    yield replace(table, rows=[row for row, _ in pairs], entries=[entry for _, entry in pairs], withdrawn={})
    if new:
        own = {place: why for place, (row, _) in enumerate(new) if (why := _withdrawal(table, row[0]))}
        rest = replace(table, kind="conditions", withdrawn=own, warnings=())
        yield replace(rest, rows=[row for row, _ in new], entries=[entry for _, entry in new])


def _withdrawal(table: ParsedTable, number: int) -> str | None:
    return next((why for place, why in table.withdrawn.items() if table.rows[place][0] == number), None)


def _is_another(fact: Entry, row: Entry, table: ParsedTable, context: ParsingContext) -> bool:
    """Two authors may number their conditions alike. Their descriptions then share no telling word."""
    if "severity" not in table.located.used or fact.description == row.description:
        return False
    words = [
        {w[:5] for w in fold(e.description).split() if len(w) > 3 and w not in context.headers.words}
        for e in (fact, row)
    ]
    return all(words) and words[0].isdisjoint(words[1])


def _figure(facts: Sequence[Entry], context: ParsingContext) -> Evidence:
    if "probability" in facts[0].unmapped or len({fact.phase for fact in facts}) < len(facts):
        return MISSING
    return summed([fact.evidence for fact in facts], False, context.reference)


def _filled(row: Entry, facts: Sequence[Entry], evidence: Evidence, context: ParsingContext) -> Entry:
    """What the row states stands, but a figure takes the place of a level, and a reason that of a pointer."""

    def flag(name: str) -> bool | None:
        own: bool | None = getattr(row, name)
        said = {getattr(fact, name) for fact in facts}
        return own if own is not None else True if True in said else None if None in said else False

    figured = row.evidence == MISSING or (row.evidence.kind == "level" and evidence.probability is not None)
    reasons = [text for fact in facts if (text := fact.justification)]
    kept = not reasons or context.judge.justifies(row.justification) is True
    return row._replace(
        evidence=evidence if figured else row.evidence,
        description=row.description or facts[0].description,
        system=row.system or facts[0].system,
        single_failure=flag("single_failure"),
        system_loss=flag("system_loss"),
        software=flag("software"),
        justification="\n".join(dict.fromkeys([*([row.justification] if kept else []), *reasons])).strip(),
        texts=joined_texts([row, *facts]),
        unmapped=row.unmapped & facts[0].unmapped,
    )


def find_passages(regions: Iterable[Region], tables: Sequence[ParsedTable], ids: Ids) -> Iterator[Passage]:
    """The comments on a row, and the sentences that name one condition."""
    for region in regions:
        page, own = region.page, [table for table in tables if table.page is region.page]
        commented = region.kind == "comments"
        rows = {n: entry for t in own if commented for (n, _), entry in zip(t.rows, t.entries, strict=True)}
        for number, text in (
            region.texts() if region.kind in ("comments", "prose", "notes", "headings", "text boxes") else ()
        ):
            if number in rows:
                yield Passage(text, rows[number], page, number, None)
            elif len(text.split()) > 3 and (named := ids.in_text(text)):
                for part in [text] if len(named) == 1 else SENTENCE_END.split(text):
                    if len(one := ids.in_text(part)) == 1 and (entry := ids.get(one[0])):
                        yield Passage(part, entry, page, number, None)


def with_remarks(passages: Iterable[Passage]) -> dict[RowKey, Entry]:
    rows: dict[RowKey, Entry] = {}
    for passage in (each for each in passages if each.page.standing == "counted"):
        row = rows.get(passage.entry.key, passage.entry)
        rows[row.key] = row._replace(
            texts=joined_texts([row, row._replace(texts=Texts(remarks=passage.text))])
        )
    return rows
