"""XML as a tree of local names, with no DTD and within limits."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from capitolato.errors import line
from capitolato.readers.decode import decode
from capitolato.readers.routes.points import EXPORT, Job
from capitolato.readers.safe_xml import xml_parser
from capitolato.text import num, tr

MAX_DEPTH = 64
MAX_ELEMENTS = 2_000_000

_DECLARED = re.compile(rb"""<\?xml[^>]{0,50}encoding=["']((?:iso-8859|windows)-\d+)""", re.IGNORECASE)
_DTD = tr("The file declares an XML DTD, which is not allowed.")
_NOT_XML = tr("The file is not valid XML, or is cut short.")
_OVER = tr("The file is over the limit of {depth} levels of nesting or of {count} elements.").format(
    depth=MAX_DEPTH, count=num(MAX_ELEMENTS)
)


def text_of(data: bytes, job: Job) -> str:
    declared = _DECLARED.match(data)
    text, warnings = decode(data, job.source, declared[1].decode() if declared else None)
    for warning in warnings:
        job.warn(warning)
    return text


def parse(text: str, job: Job) -> Element:
    builder = TreeBuilder()
    depth = count = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth, count
        depth, count = depth + 1, count + 1
        if depth > MAX_DEPTH or count > MAX_ELEMENTS:
            raise job.source.refuse(_OVER, EXPORT)
        builder.start(tag.rpartition(":")[2], attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(":")[2])

    parser = xml_parser(start, end, builder.data, lambda: job.source.refuse(_DTD, EXPORT))
    body = text.lstrip()
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        skipped = text.count("\n", 0, len(text) - len(body))
        raise job.source.refuse(_NOT_XML, EXPORT, line(error.lineno + skipped)) from None
    return builder.close()


def child(element: Element, tag: str) -> str:
    return (element.findtext(tag) or "").strip()
