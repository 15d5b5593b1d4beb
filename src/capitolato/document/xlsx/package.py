"""The .xlsx archive: openpyxl's parts with the rows streamed in, and nothing of the clock or the machine."""

from __future__ import annotations

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from xml.etree.ElementTree import fromstring
from zipfile import ZipFile

from capitolato.document.archive import DECLARATION, RELATIONSHIPS, properties, write
from capitolato.document.clean import clean
from capitolato.document.model import Document
from capitolato.document.xlsx.formulas import letter
from capitolato.document.xlsx.markup import serialise, string
from capitolato.document.xlsx.metrics import Ruler, units
from capitolato.document.xlsx.pages import paper_width
from capitolato.document.xlsx.rows import Rows, merges
from capitolato.document.xlsx.sheet import Sheet
from capitolato.document.xlsx.structure import Structure
from capitolato.text import say

_LONGEST_FOOTER = 255
_FOOTER_LINES = 4
_FOOTER_TYPE = '&7&"Arial,Regular"'
_STRINGS = "xl/sharedStrings.xml"
_APP = (
    '<Properties xmlns="http://schemas.openxmlformats.org/officeDocument/2006/extended-properties">'
    "<Application>Capitolato</Application></Properties>"
)


def pack(document: Document, sheets: Sequence[Sheet]) -> bytes:
    structure = Structure(sheets, document.lang)
    rows = Rows(structure.style)
    for sheet in sheets:
        rows.learn(sheet)
    made = structure.parts()
    pictures = {name: [made.pop(name)] for name in list(made) if "/media/" in name}
    texts = {name: data.decode() for name, data in made.items() if "/theme/" in name}
    texts |= {"docProps/app.xml": DECLARATION + _APP, "docProps/core.xml": properties(document), _STRINGS: ""}
    texts |= {name: serialise(fromstring(data)) for name, data in made.items() if name not in texts}
    _declare_strings(texts)
    parts: dict[str, Iterable[str | bytes]] = {name: [text] for name, text in texts.items()}
    parts |= pictures
    footer = clean(say(document.footer, document.lang))
    for number, sheet in enumerate(sheets, 1):
        name = f"xl/worksheets/sheet{number}.xml"
        parts[name] = _sheet(texts[name], sheet, rows, _footer(footer, sheet.landscape))
    parts[_STRINGS] = rows.strings()
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        # The strings come last: they are gathered while the sheets are written.
        for name in sorted(parts, key=lambda name: (name == _STRINGS, name)):
            write(archive, name, parts[name])
    return buffer.getvalue()


def _declare_strings(texts: dict[str, str]) -> None:
    """Only some builds of openpyxl list a table of strings."""
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml"
    entries = {
        "[Content_Types].xml": f'<Override ContentType="{kind}" PartName="/{_STRINGS}"/>',
        "xl/_rels/workbook.xml.rels": (
            f'<Relationship Id="strings" Target="sharedStrings.xml" Type="{RELATIONSHIPS}/sharedStrings"/>'
        ),
    }
    for name, entry in entries.items():
        if "sharedStrings" not in texts[name]:
            start, mark, end = texts[name].rpartition("</")
            texts[name] = start + entry + mark + end


def _sheet(skeleton: str, sheet: Sheet, rows: Rows, footer: str) -> Iterator[str]:
    """Each addition goes where the schema's order of elements puts it."""
    before, after = skeleton.split("<sheetData/>")
    extent = f'<dimension ref="A1:{letter(len(sheet.widths) - 1)}{sheet.next_row - 1}"/>'
    yield re.sub("<dimension [^>]*>", extent, before) + "<sheetData>"
    yield from rows.data(sheet)
    after = re.sub("<pageSetup [^>]*>", lambda found: found[0] + footer, after)
    yield "</sheetData>" + re.sub("^(<autoFilter [^>]*>)?", lambda found: found[0] + merges(sheet), after)


def _footer(text: str, landscape: bool) -> str:
    """Wrapped clear of the page number. Past Excel's limit it loses its middle, not the closing hash."""
    ruler = Ruler(paper_width(landscape) * 4 / 3 - 50, 7)
    shown, keep = text, min(len(text), _LONGEST_FOOTER) // 2
    while True:
        lines = [line.rstrip().replace("&", "&&") for line in ruler.wrap(shown[: _LONGEST_FOOTER + 1])]
        code = f"&L{_FOOTER_TYPE}" + "\n".join(lines) + f"&R{_FOOTER_TYPE}&P/&N"
        if units(code) <= _LONGEST_FOOTER and len(lines) <= _FOOTER_LINES and len(shown) <= _LONGEST_FOOTER:
            return f'<headerFooter scaleWithDoc="0"><oddFooter>{string(code)}</oddFooter></headerFooter>'
        keep -= 1
        shown = f"{text[:keep]} … {text[len(text) - keep :]}".replace("\n", " ")
