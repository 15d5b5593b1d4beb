"""YAML and JSON as plain lists, mappings and strings: the model decides what a scalar means."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from capitolato.errors import InputError, Problem, line, quote
from capitolato.files import MB, Source
from capitolato.readers.decode import decode
from capitolato.text import Text, Words, tr

MAX_BYTES = 5 * MB
MAX_DEPTH = 32
MAX_NODES = 500_000
"""Counted with every alias expanded, and with a long text as many values."""
_CHARACTERS_PER_NODE = 50

KeyPath = tuple[str | int, ...]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_JSON_TAB = re.compile(r'"(?:[^"\\\n]|\\.)*"?|\t')
_LINE_ENDS = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_STRAY = (tr("A comma has cut this piece from its value."), tr("Use a decimal point, or quote the value."))
_GLUED = (
    tr("A comma between two digits may part two items, or be a decimal one."),
    tr("Use a decimal point, and a space after each comma."),
)
_TAGGED = (tr("YAML drops a first word that starts with !."), tr("Remove the !, or quote the text."))


@dataclass
class Tree:
    """A file's data, with the line of each key."""

    source: Source
    data: Any = None
    lines: dict[KeyPath, int] = field(default_factory=dict)
    warnings: list[Text] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    """Faults that did not stop the reading, to be reported with the model's."""

    def problem(self, path: KeyPath, cause: Words, mend: Words) -> Problem:
        """Items of a list are counted from 1, as the user counts them."""
        key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part[:60]}" for part in path)
        key = "".join(c if c.isprintable() else "?" for c in key.lstrip("."))
        known = next((path[:end] for end in range(len(path), 0, -1) if path[:end] in self.lines), None)
        where: Words = key
        if known:
            where = tr("{key} (line {n})").format(key=key, n=self.lines[known])
        return Problem(self.source.name, where, cause, mend, key)


def read_tree(source: Source) -> Tree:
    text, warnings = decode(source.read(MAX_BYTES), source, None)
    tree = Tree(source, warnings=list(warnings))
    if is_json := source.suffix == ".json" or text.lstrip().startswith("{"):
        text = _JSON_TAB.sub(_json_as_yaml, text)
    try:
        _Builder(tree, text, is_json).build()
    except yaml.YAMLError as error:
        raise _unreadable(source, text, error) from None
    return tree


def _unreadable(source: Source, text: str, error: yaml.YAMLError) -> InputError:
    """Names the causes that an editor does not show, before falling back on the parser's words."""
    if control := _CONTROL.search(text):
        cause = tr("There is a control character, {c}.")
        where = line(len(_LINE_ENDS.findall(text, 0, control.start())) + 1)
        return source.refuse(cause.format(c=quote(control[0])), tr("Remove it."), where)
    mark = getattr(error, "problem_mark", None)
    lines = _LINE_ENDS.split(text)[: mark.line + 1] if mark else []
    for number, words in list(enumerate(lines, 1))[-2:]:
        if re.match("[^:#]*:\xa0| *\xa0", words):
            return source.refuse(
                tr("The line holds a non-breaking space."), tr("Type the line's spaces again."), line(number)
            )
    why = getattr(error, "problem", None) or getattr(error, "reason", "")
    mend = tr("Indent with spaces, not tabs, and put quotes round text that holds ': ' or '#'.")
    if "nesting depth" in why:
        mend = tr("Keep within {n} levels of nesting.").format(n=MAX_DEPTH)
    elif lines and lines[-1].startswith("```"):
        mend = tr("Remove the lines with ```.")
    elif source.suffix == ".json":
        mend = tr("Check the commas, brackets and quotes, and remove any comment.")
    cause = tr("This is not valid YAML or JSON ({why}).")
    return source.refuse(cause.format(why=why), mend, line(mark.line + 1) if mark else "")


def _json_as_yaml(found: re.Match[str]) -> str:
    """JSON allows what YAML's parser does not: tabs, escaped surrogate pairs and some control characters."""
    if found[0] == "\t":
        return " "
    return re.sub(
        r"\\\\|\\ud[89ab]\w\w\\ud[c-f]\w\w",
        lambda pair: pair[0] if len(pair[0]) == 2 else _unescape(pair[0]),
        _CONTROL.sub(lambda control: f"\\u{ord(control[0]):04x}", found[0]),
        flags=re.IGNORECASE,
    )


def _unescape(pair: str) -> str:
    try:
        return str(json.loads(f'"{pair}"'))
    except ValueError:
        return pair


def _line_of(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Builder:
    """Builds from the parser's events, so that limits apply before anything grows."""

    def __init__(self, tree: Tree, text: str, is_json: bool) -> None:
        self.tree, self.is_json = tree, is_json
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.text_lines = _LINE_ENDS.split(text)
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = 0
        self.deepest = 0

    def build(self) -> None:
        for event in self.events:
            if not isinstance(event, yaml.NodeEvent):
                continue
            value = self.node(event, ())
            if value is not None and self.tree.data is not None:
                raise self.refuse(
                    event, tr("The file holds more than one document."), tr("Remove the '---' line.")
                )
            if value is not None:
                self.tree.data = value

    def refuse(self, event: Any, cause: Words, mend: Words) -> InputError:
        return self.tree.source.refuse(cause, mend, line(_line_of(event)))

    def count(self, event: Any, nodes: int, depth: int) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if self.nodes > MAX_NODES or depth > MAX_DEPTH:
            raise self.refuse(
                event,
                tr(
                    "The file passes the limit of {depth} levels of nesting or {nodes} values, with aliases."
                ).format(depth=MAX_DEPTH, nodes=MAX_NODES),
                tr("Simplify its structure."),
            )

    def node(self, event: Any, path: KeyPath) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, path)
        before, outer = self.nodes, self.deepest
        self.deepest = 0
        self.count(event, 1 + len(getattr(event, "value", "")) // _CHARACTERS_PER_NODE, len(path))
        if event.tag and not event.tag.startswith("tag:yaml.org,"):
            self.tree.problems.append(self.tree.problem(path, *_TAGGED))
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(path)
        else:
            value = self.mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before, self.deepest - len(path))
        self.deepest = max(self.deepest, outer)
        return value

    def sequence(self, path: KeyPath) -> list[Any]:
        """In `[2,1, 2,2]` the commas with no space may be decimal ones. JSON has none of those."""
        items: list[Any] = []
        last, glued = None, False
        while type(item := next(self.events)) is not yaml.SequenceEndEvent:
            self.tree.lines[*path, len(items)] = _line_of(item)
            items.append(self.node(item, (*path, len(items))))
            whole = isinstance(item, yaml.ScalarEvent) and not item.style and item.value.isdecimal()
            glued |= whole and last == item.start_mark.index - 1
            last = item.end_mark.index if whole else None
        if glued and not self.is_json:
            self.tree.problems.append(self.tree.problem(path, *_GLUED))
        return items

    def alias(self, event: Any, path: KeyPath) -> Any:
        if event.anchor not in self.anchors:
            raise self.refuse(
                event,
                tr("The alias {name} is not defined.").format(name=quote(f"*{event.anchor}")),
                tr("Put quotes round text that starts with *."),
            )
        value, nodes, depth = self.anchors[event.anchor]
        self.count(event, nodes, len(path) + depth)
        return value

    def has_no_colon(self, key: Any) -> bool:
        """In `{mass: 2,5 kg}` the comma makes an empty key of what follows it."""
        end = key.end_mark
        rest = self.text_lines[end.line][end.column :] if end.line < len(self.text_lines) else ""
        return not rest.lstrip().startswith(":")

    def mapping(self, path: KeyPath) -> dict[str, Any]:
        found: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(event, tr("A key must be a word."), tr("Quote text that starts with {."))
            key = event.value.strip()
            self.tree.lines[*path, key] = _line_of(event)
            value = self.node(next(self.events), (*path, key))
            if value is None and self.has_no_colon(event):
                self.tree.problems.append(self.tree.problem((*path, key), *_STRAY))
            parts = value if isinstance(value, list) else [value]
            if key == "<<" and all(isinstance(part, dict) for part in parts):
                for part in parts:
                    merged = part | merged
                continue
            if key in found:
                cause = tr("The key is repeated.")
                mend = tr("Keep only one.")
                self.tree.problems.append(self.tree.problem((*path, key), cause, mend))
            found[key] = value
        return merged | found
