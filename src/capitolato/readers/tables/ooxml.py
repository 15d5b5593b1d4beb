"""What xlsx and docx files share: relations between parts, namespaces and drawings."""

from __future__ import annotations

import posixpath
from collections import defaultdict
from collections.abc import Callable, Container
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder

from capitolato.readers.archive import Archive
from capitolato.readers.tables.model import superscript, trim

TRUE = ("1", "true")

_TEXT = ("a:t", "m:t")

_STANDARD = {
    "wordprocessingml/{}main": "w",
    "spreadsheetml/{}main": "x",
    "drawingml/{}main": "a",
    "officeDocument/{}math": "m",
}
PREFIXES = {
    **{f"http://schemas.openxmlformats.org/{path.format('2006/')}": name for path, name in _STANDARD.items()},
    **{f"http://purl.oclc.org/ooxml/{path.format('')}": name for path, name in _STANDARD.items()},
    "http://schemas.openxmlformats.org/markup-compatibility/2006": "mc",
    "urn:schemas-microsoft-com:vml": "v",
}
"""Our prefix for each namespace, transitional or strict. Names in any other are left bare."""


@lru_cache(maxsize=1024)
def local(tag: str) -> str:
    return tag.rpartition(":")[2]


def elements(archive: Archive, part: str) -> dict[str, list[dict[str, str]]]:
    """The attributes of a small part's elements, by `tag` and `parent/tag`, with the text under "".

    The `val` of a child, which is "1" unless given, is under `/child`.
    """
    found: dict[str, list[dict[str, str]]] = defaultdict(list)
    stack: list[tuple[str, dict[str, str]]] = [("", {})]

    def start(tag: str, attributes: dict[str, str]) -> None:
        tag = local(tag)
        found[tag].append(attributes)
        found[f"{stack[-1][0]}/{tag}"].append(attributes)
        stack[-1][1][f"/{tag}"] = attributes.get("val", "1")
        stack.append((tag, attributes))

    def text(data: str) -> None:
        stack[-1][1][""] = stack[-1][1].get("", "") + data

    archive.parse(part, start, lambda _: stack.pop(), text)
    return found


def relations(archive: Archive, part: str) -> dict[str, tuple[str, str]]:
    """By id, the kind and the name of each part that `part` refers to."""
    folder, name = posixpath.split(part)
    path = posixpath.join(folder, "_rels", f"{name}.rels")
    return {
        item["Id"]: (
            item["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, item["Target"])).lstrip("/"),
        )
        for item in (elements(archive, path)["Relationship"] if path in archive else ())
    }


def related(archive: Archive, part: str) -> dict[str, list[str]]:
    """By kind, the parts that `part` refers to and the archive holds."""
    found: dict[str, list[str]] = defaultdict(list)
    for kind, path in dict.fromkeys(relations(archive, part).values()):
        if path in archive:
            found[kind].append(path)
    return found


def stream(
    archive: Archive,
    part: str,
    wanted: Container[str],
    take: Callable[[Element], object],
    close: Callable[[str], object] = lambda _: None,
) -> None:
    """Hand each outermost `wanted` element to `take` as a tree, and the other end tags to `close`.

    Of alternative contents only the first is kept: the others repeat it for older programs.
    """
    builder = TreeBuilder()
    depth = skipping = 0
    chosen: list[bool] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal builder, depth, skipping
        if skipping:
            skipping += 1
            return
        if tag == "mc:AlternateContent":
            chosen.append(False)
        elif tag in ("mc:Choice", "mc:Fallback"):
            if chosen[-1]:
                skipping = 1
                return
            chosen[-1] = True
        if depth or tag in wanted:
            if not depth:
                builder = TreeBuilder()
            depth += 1
            builder.start(tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth, skipping
        if skipping:
            skipping -= 1
            return
        if tag == "mc:AlternateContent":
            chosen.pop()
        if not depth:
            close(tag)
            return
        element = builder.end(tag)
        depth -= 1
        if not depth:
            take(element)

    def text(data: str) -> None:
        if depth and not skipping:
            builder.data(data)

    archive.parse(part, start, end, text, PREFIXES)


def trees(archive: Archive, parts: list[str], *wanted: str) -> list[Element]:
    found: list[Element] = []
    for part in parts:
        stream(archive, part, wanted, found.append)
    return found


def shape_text(body: Element) -> str:
    """The paragraphs of a drawn shape."""
    lines = []
    for paragraph in body.iter("a:p"):
        line = ""
        for run in paragraph:
            text = "\n" if run.tag == "a:br" else "".join(t.text or "" for t in run.iter() if t.tag in _TEXT)
            raised = any(item.get("baseline", "0")[:1] not in "0-" for item in run.iter("a:rPr"))
            line += superscript(text) if raised else text
        lines.append(line)
    return trim("\n".join(lines))


def diagram_texts(archive: Archive, part: str) -> list[str]:
    """The text of each shape in the SmartArt of a part."""
    points = trees(archive, related(archive, part)["diagramData"], "pt")
    return [text for point in points if (text := shape_text(point))]
