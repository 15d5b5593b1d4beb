"""The writer for each format."""

from importlib import import_module

from capitolato.document.model import Document

WRITERS = {".xlsx": "xlsx", ".docx": "docx"}
"""The module that writes each extension. It is imported only when it is used."""


def render(document: Document, extension: str) -> bytes:
    data: bytes = import_module(f"capitolato.document.{WRITERS[extension]}.writer").render(document)
    return data
