"""`body` writes the text, and `package` gathers the parts."""

from __future__ import annotations

from capitolato.document.model import Document


def render(document: Document) -> bytes:
    """One chapter for each section whose media include `prose`."""
    from capitolato.document.docx.body import Body  # Imports python-docx, which is slow to load.
    from capitolato.document.docx.package import Package

    package = Package(document)
    return package.pack(Body(document, package).xml())
