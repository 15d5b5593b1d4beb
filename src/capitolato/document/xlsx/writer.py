"""`layout` places the cells, and `structure` and `package` write them."""

from __future__ import annotations

from capitolato.document.model import Document
from capitolato.document.xlsx.layout import lay_out


def render(document: Document) -> bytes:
    """One sheet for each section whose media include `sheet`."""
    from capitolato.document.xlsx.package import pack  # Imports openpyxl, which is slow to load.

    return pack(document, lay_out(document))
