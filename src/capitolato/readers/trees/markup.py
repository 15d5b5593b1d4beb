"""An Open-PSA file as elements with their lines, and the names by which they refer to each other."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple
from xml.parsers import expat

from capitolato.errors import BadValue, line, quote
from capitolato.files import MB, Source
from capitolato.readers.decode import decode
from capitolato.readers.safe_xml import xml_parser
from capitolato.readers.trees.definitions import Place
from capitolato.text import Text, Words, num, tr

MAX_FILE_SIZE = 50 * MB
MAX_ELEMENTS = 1_000_000

EXPORT = tr("Export the trees again in the Open-PSA Model Exchange Format 2.0.")
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,50}encoding=["']((?:iso-8859|windows)-\d+)""", re.IGNORECASE)
# The format's own examples open with this. It declares nothing, and the file that it may name is not read.
_BARE_DOCTYPE = re.compile(r"""<!DOCTYPE\s+(?:opsa-mef|open-psa)(?:\s+SYSTEM\s+["'][^"'<>]*["'])?\s*>""")
_ATTRIBUTES = frozenset(("name", "role", "value", "type", "min", "max", "model", "level"))
_WITH_UNIT = ("define-parameter", "parameter", "system-mission-time")
EVENT_TREES = frozenset(
    f"define-{kind}"
    for kind in (
        "event-tree",
        "initiating-event",
        "initiating-event-group",
        "rule",
        "consequence",
        "consequence-group",
    )
)


class Element:
    __slots__ = ("attributes", "children", "label", "notes", "place", "tag")

    def __init__(self, tag: str, attributes: dict[str, str], place: Place) -> None:
        self.tag, self.attributes, self.place = tag, attributes, place
        self.children: list[Element] = []
        self.label = ""
        self.notes: tuple[tuple[str, str], ...] = ()
        """Attributes that have no meaning in the format, by name and value."""

    def get(self, key: str) -> str:
        return self.attributes.get(key, "").strip()

    def need(self, key: str) -> str:
        if value := self.get(key):
            return value
        raise Refusal(self, tr("<{tag}> lacks the attribute '{key}'.").format(tag=self.tag, key=key), EXPORT)

    def holding(self, least: int, most: int | None = None) -> list[Element]:
        count = len(self.children)
        if count < least or (most is not None and count > most):
            cause = tr("<{tag}> holds the wrong number of elements: {count}.")
            raise Refusal(self, cause.format(tag=self.tag, count=count), EXPORT)
        return self.children

    def only(self) -> Element:
        return self.holding(1, 1)[0]

    def truth(self) -> bool:
        self.holding(0, 0)
        if (value := self.need("value")) not in ("true", "false", "1", "0"):
            raise self.bad("value")
        return value in ("true", "1")

    def bad(self, key: str) -> Refusal:
        cause = tr("<{tag}> cannot have {key}={value}.")
        return Refusal(self, cause.format(tag=self.tag, key=key, value=quote(self.get(key))), EXPORT)

    def unsupported(self, what: str = "") -> Refusal:
        return Refusal(
            self,
            tr("{what} is not supported here, and may change the answer.").format(
                what=what or f"<{self.tag}>"
            ),
            tr("Restate it with gates, common-cause groups, and constant, exponential or tested events."),
        )


class Refusal(BadValue):
    def __init__(self, element: Element, cause: Words, mend: Words) -> None:
        super().__init__(cause, mend)
        self.place = element.place


class Scope:
    """A fault tree, a component or the model itself."""

    def __init__(self, parent: Scope | None = None, name: str = "", private: bool = False) -> None:
        self.parent, self.private = parent, private
        self.prefix: str = f"{parent.prefix}{name}." if parent else ""

    def outwards(self) -> Iterator[Scope]:
        scope: Scope | None = self
        while scope:
            yield scope
            scope = scope.parent


class Names:
    """A public element is known by its name, and a private one by its full path."""

    def __init__(self) -> None:
        self.known: set[str] = set()
        self._paths: dict[str, str] = {}

    def declare(self, element: Element, scope: Scope) -> str:
        own = element.need("name")
        name = scope.prefix + own if is_private(element, scope) else own
        self.known.add(name)
        if self._paths.setdefault(scope.prefix + own, name) != name:
            raise element.bad("role")
        return name

    def find(self, reference: str, scope: Scope) -> str | None:
        if local := self._paths.get(scope.prefix + reference):
            return local
        if reference in self.known:
            return reference
        return next(
            filter(None, (self._paths.get(each.prefix + reference) for each in scope.outwards())), None
        )


def is_private(element: Element, scope: Scope) -> bool:
    role = element.get("role")
    if role not in ("", "private", "public"):
        raise element.bad("role")
    return role == "private" if role else scope.private


class Document(NamedTuple):
    source: Source
    root: Element
    elements: list[Element]
    refusals: list[Refusal]
    """For the attributes and the text that are not understood."""
    comments: list[tuple[Place, str]]
    warnings: list[Text]


def parse(source: Source, encoding: str | None) -> Document:
    data = source.read(MAX_FILE_SIZE)
    declared = _DECLARED.match(data)
    text, warnings = decode(data, source, encoding or (declared[1].decode() if declared else None))
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    body = _BARE_DOCTYPE.sub(lambda found: "\n" * found[0].count("\n"), body, 1)
    stack, elements = [Element("", {}, Place(source.name, None, 0))], list[Element]()
    refusals, comments = list[Refusal](), list[tuple[Place, str]]()

    def here() -> Place:
        return Place(source.name, None, parser.CurrentLineNumber + skipped)

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(elements) >= MAX_ELEMENTS:
            cause = tr("The file is over the limit of {limit} XML elements.").format(limit=num(MAX_ELEMENTS))
            raise source.refuse(cause, tr("Split it, or remove what is not needed."))
        # XFTA's own name for it.
        element = Element("system-mission-time" if tag == "mission-time" else tag, attributes, here())
        elements.append(element)
        if tag == "attribute" and stack[-1].tag == "attributes":
            stack[-2].notes += ((element.get("name"), element.get("value")),)
        elif tag not in ("label", "attributes"):
            stack[-1].children.append(element)
        if len(stack) > 1 and not _ATTRIBUTES.issuperset(attributes) and "include" not in tag:
            strange = sorted(
                attributes.keys() - _ATTRIBUTES - ({"unit"} if element.tag in _WITH_UNIT else set())
            )
            if "define-" in tag and "unit" not in strange:
                element.notes = tuple((key, element.get(key)) for key in strange)
            elif len(stack) < 3 or stack[2].tag not in EVENT_TREES:
                refusals.extend(element.bad(key) for key in strange)
        stack.append(element)

    def words(content: str) -> None:
        if stack[-1].tag == "label":
            stack[-2].label += content
        elif not content.isspace():
            refusals.append(stack[-1].unsupported(quote(content.strip())))

    dtd = tr("The file declares an XML DTD, which is not allowed.")
    parser = xml_parser(start, lambda _: stack.pop(), words, lambda: source.refuse(dtd, EXPORT))
    parser.CommentHandler = lambda text: comments.append((here(), text))
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        cause = tr("The file is not valid XML, or is cut short.")
        raise source.refuse(cause, EXPORT, line(error.lineno + skipped)) from None
    roots = stack[0].children
    if not roots or roots[0].tag not in ("opsa-mef", "open-psa"):
        raise source.refuse(tr("The file is XML, but its root is not <opsa-mef>."), EXPORT)
    return Document(source, roots[0], elements, refusals, comments, warnings)
