"""Requirements as ReqIF 1.2, the exchange format of requirements management tools."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from uuid import NAMESPACE_URL, uuid5
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from capitolato.document.clean import clean
from capitolato.errors import InputError, Problem, quote
from capitolato.text import Lang, Text, Words, join, say, tr

# ReqIF 1.2 keeps the namespace and the version number of 1.0.
_NAMESPACES = {
    "xmlns": "http://www.omg.org/spec/ReqIF/20110401/reqif.xsd",
    "xmlns:xhtml": "http://www.w3.org/1999/xhtml",
}
_VERSION = "1.0"
_TOOL = "Capitolato"
# The schema demands a time, and the clock would change the bytes.
_UNDATED = date(1980, 1, 1)

# Importers map these names to their own fields.
_ID, _NAME, _CHAPTER, _TEXT = "ReqIF.ForeignID", "ReqIF.Name", "ReqIF.ChapterName", "ReqIF.Text"
_HEADING, _REQUIREMENT, _SPECIFICATION = "Heading", "Requirement", "Specification"
_EXACT_ID = "Exact ID"
# StrictDoc cannot parse an id that holds any of these.
_UNFIT = re.compile(r"^\W|[^\w()\-/.: ]")

_REPEATED = tr("Several requirements or headings have the id {key}.")
_RENAME = tr("Give the requirement another id.")


@dataclass(frozen=True, slots=True)
class Item:
    """A requirement or, with no text, a heading."""

    key: str
    """Unique in the document. A tool that imports a later export knows the item by it."""
    title: Words
    text: Words | None = None
    number: str = ""
    """Goes before the title, since a tool's own numbering would close the gaps of a tailored outline."""
    attributes: Mapping[str, Words] = field(default_factory=dict)
    children: Sequence[Item] = ()
    label: str = ""
    """The id that tools show, if not the key."""

    @property
    def shown(self) -> str:
        return _UNFIT.sub(lambda sign: f"_{ord(sign[0]):X}_", self.label or self.key)

    @property
    def extras(self) -> Mapping[str, Words]:
        exact = self.label or self.key
        return self.attributes if self.shown == exact else {**self.attributes, _EXACT_ID: exact}


def render(
    key: str, title: Words, items: Sequence[Item], lang: Lang, issued: date | None, comment: Words = ""
) -> bytes:
    """One specification. An item's identifier depends on `key` and on its own key alone."""
    flat = list(_walk(items))
    names = Counter(name for item in flat for name in dict.fromkeys((item.key, item.shown)))
    if repeated := [name for name, count in names.items() if count > 1]:
        raise InputError(
            Problem("", "ReqIF", _REPEATED.format(key=quote(name)), _RENAME) for name in repeated
        )
    writer = _Writer(key, lang, f"{(issued or _UNDATED).isoformat()}T00:00:00Z")
    root = Element("REQ-IF", _NAMESPACES)
    writer.header(_nest(root, "THE-HEADER"), title, comment)
    content = _nest(root, "CORE-CONTENT", "REQ-IF-CONTENT")
    writer.types(content, flat)
    objects = _nest(content, "SPEC-OBJECTS")
    for item in flat:
        writer.spec_object(objects, item)
    _nest(content, "SPEC-RELATIONS")
    writer.specification(_nest(content, "SPECIFICATIONS"), title, items)
    indent(root, " ")
    # After the indenting, which would put white space into the text.
    for holder, words in writer.texts:
        holder.append(_xhtml(words, lang))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'.encode()


class _Writer:
    def __init__(self, key: str, lang: Lang, time: str) -> None:
        self.key, self.lang, self.time = key, lang, time
        self.texts: list[tuple[Element, Words]] = []

    def header(self, parent: Element, title: Words, comment: Words) -> None:
        header = SubElement(parent, "REQ-IF-HEADER", IDENTIFIER=self._id("header"))
        fields = {
            "COMMENT": clean(say(comment, self.lang)),
            "CREATION-TIME": self.time,
            "REQ-IF-TOOL-ID": _TOOL,
            "REQ-IF-VERSION": _VERSION,
            "SOURCE-TOOL-ID": _TOOL,
            "TITLE": self._line(title),
        }
        for tag, value in fields.items():
            if value or tag != "COMMENT":
                _nest(header, tag).text = value

    def types(self, content: Element, items: Sequence[Item]) -> None:
        datatypes = _nest(content, "DATATYPES")
        string = self._add(datatypes, "DATATYPE-DEFINITION-STRING", "datatype", "STRING", name="String")
        string.set("MAX-LENGTH", str(max([255, *(len(item.shown) for item in items)])))
        self._add(datatypes, "DATATYPE-DEFINITION-XHTML", "datatype", "XHTML", name="XHTML")
        names = {_HEADING: [_ID, _CHAPTER], _REQUIREMENT: [_ID, _NAME, _TEXT], _SPECIFICATION: [_NAME]}
        for item in items:
            names[_kind(item)] += [name for name in item.extras if name not in names[_kind(item)]]
        types = _nest(content, "SPEC-TYPES")
        for kind, attributes in names.items():
            tag = "SPECIFICATION-TYPE" if kind == _SPECIFICATION else "SPEC-OBJECT-TYPE"
            listed = _nest(self._add(types, tag, "type", kind, name=kind), "SPEC-ATTRIBUTES")
            for name in attributes:
                form = _form(name)
                tag = f"ATTRIBUTE-DEFINITION-{form}"
                definition = self._add(listed, tag, "attribute", kind, name, name=name)
                self._refer(definition, "TYPE", f"DATATYPE-DEFINITION-{form}", "datatype", form)

    def spec_object(self, parent: Element, item: Item) -> None:
        title = join([item.number, item.title], " ") if item.number else item.title
        if not say(title, self.lang).strip():
            title = item.key  # Tools list items by name.
        own = {_CHAPTER: title} if item.text is None else {_NAME: title, _TEXT: item.text}
        extra = {name: words for name, words in item.extras.items() if say(words, self.lang).strip()}
        element = self._add(parent, "SPEC-OBJECT", "object", item.key, name=title)
        self._values(element, _kind(item), {_ID: item.shown, **own, **extra})
        self._refer(element, "TYPE", "SPEC-OBJECT-TYPE", "type", _kind(item))

    def specification(self, parent: Element, title: Words, items: Sequence[Item]) -> None:
        element = self._add(parent, "SPECIFICATION", "specification", name=title)
        self._values(element, _SPECIFICATION, {_NAME: title})
        self._refer(element, "TYPE", "SPECIFICATION-TYPE", "type", _SPECIFICATION)
        self._children(element, items)

    def _children(self, parent: Element, items: Sequence[Item]) -> None:
        if items:
            children = _nest(parent, "CHILDREN")
            for item in items:
                node = self._add(children, "SPEC-HIERARCHY", "hierarchy", item.key)
                self._refer(node, "OBJECT", "SPEC-OBJECT", "object", item.key)
                self._children(node, item.children)

    def _values(self, parent: Element, kind: str, values: Mapping[str, Words]) -> None:
        listed = _nest(parent, "VALUES")
        for name, words in values.items():
            form = _form(name)
            value = _nest(listed, f"ATTRIBUTE-VALUE-{form}")
            self._refer(value, "DEFINITION", f"ATTRIBUTE-DEFINITION-{form}", "attribute", kind, name)
            if form == "STRING":
                value.set("THE-VALUE", self._line(words))
            else:
                # StrictDoc takes no title of several lines.
                text = self._line(words) if name in (_NAME, _CHAPTER) else words
                self.texts.append((_nest(value, "THE-VALUE"), text))

    def _add(self, parent: Element, tag: str, *path: str, name: Words = "") -> Element:
        element = SubElement(parent, tag, {"IDENTIFIER": self._id(*path), "LAST-CHANGE": self.time})
        if name:
            element.set("LONG-NAME", self._line(name))
        return element

    def _refer(self, parent: Element, role: str, tag: str, *path: str) -> None:
        _nest(parent, role, f"{tag}-REF").text = self._id(*path)

    def _id(self, *path: str) -> str:
        """Changing this recipe would make every tool import a later export as new requirements."""
        return f"_{uuid5(NAMESPACE_URL, json.dumps(['capitolato', self.key, *path]))}"

    def _line(self, words: Words) -> str:
        return clean(say(words, self.lang, " / ")).replace("\n", " ")


def _walk(items: Sequence[Item]) -> Iterator[Item]:
    for item in items:
        yield item
        yield from _walk(item.children)


def _kind(item: Item) -> str:
    return _HEADING if item.text is None else _REQUIREMENT


def _form(attribute: str) -> str:
    return "STRING" if attribute == _ID else "XHTML"


def _nest(parent: Element, *tags: str) -> Element:
    for tag in tags:
        parent = SubElement(parent, tag)
    return parent


def _xhtml(words: Words, lang: Lang) -> Element:
    block = Element("xhtml:div")
    if lang == "both" and isinstance(words, Text) and words.it != words.en:
        for code, text in (("it", words.it), ("en", words.en)):
            # The line feed keeps the languages apart in a tool that strips the markup.
            # Not xml:lang, on which StrictDoc's import fails.
            _lines(SubElement(block, "xhtml:p", {"class": code}), text).tail = "\n" if code == "it" else ""
        return block
    return _lines(block, say(words, lang))


def _lines(element: Element, text: str) -> Element:
    element.text, *rest = clean(text).split("\n")
    for line in rest:
        _nest(element, "xhtml:br").tail = f"\n{line}"
    return element
