"""What an overlay does to the built-in rules. A change is flagged unless it is shown to be as strict."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache

from capitolato.core.words import fold
from capitolato.engine.analysis import given, implies
from capitolato.engine.conditions import Condition
from capitolato.engine.facts import Fact, Value
from capitolato.engine.pack import Pack
from capitolato.engine.rulesets import Rule, Ruleset
from capitolato.engine.tables import Match, Row, Table
from capitolato.errors import quote
from capitolato.text import Text, Words, join, tr, tr_n

MAX_LISTED = 20

_LOOSENS = tr("The overlay loosens a limit: {what} goes from {old} to {new}.")
_MAY_LOOSEN = tr("The overlay may loosen a limit: {what} goes from {old} to {new}.")
_READS = tr("The overlay may loosen a limit: in {what}, {word} is read as {meaning}.")
_IDLE = tr(
    "In {what} the overlay changes nothing with: {items}. The built-in rules stand wherever it is silent."
)
_REWORDED = tr("In {what} the overlay rewords: {items}. Check that the new words ask no less.")
_PASTED = tr("The overlay's words stand as the official text of: {items}. Check them against the regulation.")
# Answers that take a cell's content away.
_EMPTYING = ("blank", "no")


def idle(what: str, items: Sequence[Words]) -> list[Text]:
    return [_IDLE.format(what=quote(what), items=_listed(items))] if items else []


def reworded(what: str, items: Sequence[str]) -> list[Text]:
    return [_REWORDED.format(what=quote(what), items=_listed(items))] if items else []


def pasted(items: Sequence[str]) -> list[Text]:
    return [_PASTED.format(items=_listed(items))] if items else []


def _listed(items: Sequence[Words]) -> Text:
    return join([*items[:MAX_LISTED], *(["…"] if len(items) > MAX_LISTED else [])])


def loosening(what: str, fact: Fact, old: Value | None, new: Value | None) -> Text:
    ranked = fact.none_is if old is None or new is None else fact.stricter
    return (_LOOSENS if ranked else _MAY_LOOSEN).format(what=what, old=fact.show(old), new=fact.show(new))


def review_table(table: Table, pack: Pack) -> None:
    """Adds to the pack where the table's overlay loosens, and which of its rows change nothing."""
    written = {row: (row.place[0], row.place[1][:2]) for row in table.rows if row.overlay}
    if not written:
        return
    active = {place for row, place in written.items() if row.warning or row.reading}
    found: list[Text] = []
    as_strict = cache(lambda fact, new, old: _as_strict(fact, new, old, pack))
    for where, rows in table.regions(table.rows):
        old, new = _results([row for row in rows if not row.overlay]), _results(rows)
        if new == old:
            continue
        active.update(written[row] for row in rows if row.overlay)
        for fact in table.gives:
            if not as_strict(fact, new[fact.name], old[fact.name]):
                what = f"{fact.name} ({table.name}: {'; '.join(where) or '*'})"
                found.append(loosening(what, fact, old[fact.name], new[fact.name]))
    pack.loosened += found[:MAX_LISTED]
    if len(found) > MAX_LISTED:
        more = tr_n(
            "The overlay may loosen {n} more limit in {what}.",
            "The overlay may loosen {n} more limits in {what}.",
            len(found) - MAX_LISTED,
        )
        pack.loosened.append(more.format(what=table.name))
    labels = [row.labels[0] for row, at in written.items() if at not in active]
    pack.notices += idle(table.name, list(dict.fromkeys(labels)))


def _results(rows: Sequence[Row]) -> dict[str, Value | None]:
    return Match(sorted(rows, key=lambda row: row.overlay)).results


def _as_strict(fact: Fact, new: Value | None, old: Value | None, pack: Pack) -> bool:
    """A word with no order of its own, such as a class, is judged by all that follows from it."""
    if fact.stricter or fact.type != "word" or new is None or old is None or new == old:
        return fact.as_strict(new, old)
    tables = [table for table in pack.tables.values() if fact in table.given]
    for table in tables:
        after, before = (_rows_for(table, fact.name, word) for word in (new, old))
        for _, rows in table.regions([*after, *before]):
            now, then = (_results([row for row in rows if row in side]) for side in (after, before))
            if not all(f.as_strict(now.get(f.name), then.get(f.name)) for f in table.gives):
                return False
    return bool(tables) and all(
        _safe_change(rule, given(rule.when, {fact.name: old}), given(rule.when, {fact.name: new}), pack)
        for ruleset in pack.rulesets.values()
        for rule in ruleset.rules.values()
        if fact.name in rule.when.facts
    )


def _rows_for(table: Table, name: str, word: Value) -> set[Row]:
    rows = [row for row in table.rows if name not in row.cells or row.cells[name].holds({name: word})]
    return {replace(row, cells={n: cell for n, cell in row.cells.items() if n != name}) for row in rows}


def _safe_change(rule: Rule, old: Condition, new: Condition, pack: Pack) -> bool:
    """Words may apply more widely. A derived fact may if it is the strictest, and less if the loosest."""

    def derives(strictest: bool) -> bool:
        return all(pack.facts[name].is_extreme(value, strictest) for name, value in rule.then.items())

    may_narrow = not (rule.text or rule.title) and derives(strictest=False)
    return (may_narrow or implies(old, new, pack)) and (derives(strictest=True) or implies(new, old, pack))


def rule_loosenings(
    ruleset: Ruleset, old: Rule | None, new: Rule, pack: Pack, own: set[str]
) -> Iterator[Text]:
    """`own` are the facts that the overlay declares, on which no built-in rule depends."""
    what = f"{new.id} ({ruleset.name})"

    def may(before: Words, after: Words) -> Text:
        return _MAY_LOOSEN.format(what=what, old=before, new=after)

    for name, value in new.then.items():
        fresh = name not in own and (old is None or name not in old.then)
        if fresh and not pack.facts[name].is_extreme(value, strictest=True):
            yield loosening(f"{name}, {what}", pack.facts[name], None, value)
    if old is None:
        return
    for name, value in old.then.items():
        if not pack.facts[name].as_strict(new.then.get(name), value):
            yield loosening(f"{name}, {what}", pack.facts[name], value, new.then.get(name))
    kept = replace(old, then={name: new.then.get(name, value) for name, value in old.then.items()})
    if not (_safe_change(old, old.when, new.when, pack) or _safe_change(kept, old.when, new.when, pack)):
        yield may(f"'{old.when.text}'", f"'{new.when.text}'")
    if old.status and new.status and ruleset.statuses.index(new.status) > ruleset.statuses.index(old.status):
        yield _LOOSENS.format(what=what, old=old.status, new=new.status)
    if new.data != old.data:
        yield may(f"data: {dict(old.data)}", f"data: {dict(new.data)}")
    if old.prescribed and not new.prescribed:
        yield may(tr("prescribed words"), tr("free words"))
    for name in sorted(old.text.fields() & set(pack.facts)) if old.text and new.text else ():
        fact = pack.facts[name]
        if new.text and name not in new.text.fields() and (fact.numeric or not fact.key):
            yield may(f"{{{name}}}", tr("fixed text"))


def word_key(word: str) -> str:
    """A vocabulary's word, folded. A mark such as `-` stands as it is."""
    return fold(word) or word.strip()


def word_loosenings(name: str, added: Mapping[str, Sequence[str]], pack: Pack) -> Iterator[Text]:
    """Nothing shows what a new word really means, so only the strictest meaning on a scale is safe."""
    meanings = pack.vocabularies[name]
    scales = [fact for fact in pack.facts.values() if fact.stricter and set(meanings) <= set(fact.values)]
    known = [
        (word_key(word), meaning, other == name)
        for other, vocabulary in pack.vocabularies.items()
        for meaning, words in vocabulary.items()
        for word in words
    ]
    for meaning, words in added.items():
        if scales and all(scale.is_extreme(meaning, strictest=True) for scale in scales):
            continue
        for word in words:
            folded = word_key(word)
            same = {m for w, m, _ in known if w == folded}
            within = {m for w, m, here in known if here and f" {w} " in f" {folded} "}
            borrowed = any(found and meaning not in found for found in (same, within))
            if scales or meaning in _EMPTYING or borrowed:
                yield _READS.format(what=name, word=quote(word), meaning=quote(meaning))
