"""The objects of a ReqIF file, in the order of its specifications."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from capitolato.errors import InputError
from capitolato.files import MB, Source
from capitolato.readers.archive import Archive, damaged, is_zip
from capitolato.readers.safe_xml import xml_parser
from capitolato.readers.tables.model import superscript
from capitolato.text import Text, tr

MAX_SIZE = 20 * MB
SUFFIXES = (".reqif", ".reqifz", ".xml")

_BLOCKS = {"p", "div", "br", "li", "dt", "dd", "pre", "blockquote", *(f"h{n}" for n in range(1, 7))}
_NOT_PLAIN = {"object", "img", "table", "del", "s", "strike"}
_EXPORT = tr("Export it again as ReqIF.")


@dataclass
class SpecObject:
    identifier: str
    values: dict[str, Text] = field(default_factory=dict)
    """By the attribute's name. Those that are empty are left out."""
    rich: set[str] = field(default_factory=set)
    """Attributes with a picture, a table or struck words, whose meaning plain text would change."""
    above: tuple[SpecObject, ...] = ()
    """The objects that it stands under, the nearest first."""


def read_reqif(source: Source) -> list[SpecObject]:
    data = source.read(MAX_SIZE)
    parts = [data]
    if is_zip(data):
        archive = Archive(data, source, MAX_SIZE)
        parts = [archive.read(name) for name in archive.names if name.lower().endswith(".reqif")]
    try:
        return [found for part in parts for found in _objects(_root(part, source), source)]
    except RecursionError:
        raise damaged(source) from None


def _root(data: bytes, source: Source) -> Element:
    def dtd_refusal() -> InputError:
        return source.refuse(tr("The file declares an XML DTD, which is not allowed."), _EXPORT)

    builder = TreeBuilder()
    try:
        xml_parser(builder.start, builder.end, builder.data, dtd_refusal, {}).Parse(data.lstrip(), True)
        root = builder.close()
    except (expat.ExpatError, ValueError, LookupError) as error:
        raise source.refuse(tr("The XML cannot be read ({why}).").format(why=error), _EXPORT) from None
    if root.tag != "REQ-IF":
        raise source.refuse(tr("The file is not ReqIF."), _EXPORT)
    return root


def _objects(root: Element, source: Source) -> list[SpecObject]:
    names = {e.get("IDENTIFIER"): e.get("LONG-NAME", "") for e in root.iterfind(".//SPEC-ATTRIBUTES/*")}
    objects: dict[str, SpecObject] = {}
    for element in root.iter("SPEC-OBJECT"):
        found = SpecObject(element.get("IDENTIFIER", ""))
        if objects.setdefault(found.identifier, found) is not found:
            raise damaged(source)
        for value in element.iterfind("VALUES/*"):
            name = names.get(value.findtext("DEFINITION/*", "").strip())
            if name is None:
                raise damaged(source)
            if any(e.tag in _NOT_PLAIN or "line-through" in e.get("style", "") for e in value.iter()):
                found.rich.add(name)
            words = Text(_plain(value, "it"), _plain(value, "en"))
            if words.it or words.en:
                found.values[name] = Text(words.it or words.en, words.en or words.it)
    ordered: dict[str, SpecObject] = {}

    def walk(parent: Element, above: tuple[SpecObject, ...]) -> None:
        for node in parent.iterfind("CHILDREN/SPEC-HIERARCHY"):
            key = node.findtext("OBJECT/SPEC-OBJECT-REF", "").strip()
            if key not in objects:
                raise damaged(source)
            if key not in ordered:
                ordered[key], objects[key].above = objects[key], above
            walk(node, (objects[key], *above))

    for specification in root.iter("SPECIFICATION"):
        walk(specification, ())
    return [*{**ordered, **objects}.values()]


def _plain(value: Element, lang: str) -> str:
    held = value.find("THE-VALUE")
    if held is None:
        return value.get("THE-VALUE", "").strip()
    lines = (" ".join(line.split()) for line in "".join(_pieces(held, lang)).split("\n"))
    return "\n".join(filter(None, lines))


def _pieces(element: Element, lang: str) -> Iterator[str]:
    # A block, not a word, marks a translation: an Italian sentence may quote an English term.
    marked = element.get("lang", "")[:2] or element.get("class")  # Our own exports use the class.
    if element.tag in _BLOCKS and marked in {"it", "en"} - {lang}:
        return
    yield re.sub(r"\s", " ", element.text or "")
    for place, child in enumerate(element, 1):
        inner = "".join(_pieces(child, lang))
        if child.tag == "li":
            inner = f"{f'{place}.' if element.tag == 'ol' else '–'} {inner.strip()}"
        edge = "\n" if child.tag in _BLOCKS else ""
        yield edge + (superscript(inner) if child.tag == "sup" else inner) + edge
        yield re.sub(r"\s", " ", child.tail or "")
