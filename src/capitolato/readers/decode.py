"""Bytes into text, whichever way Windows or a spreadsheet saved them."""

from __future__ import annotations

import codecs
import re

from capitolato.errors import InputError, line, quote
from capitolato.files import Source
from capitolato.text import Text, tr

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CODE_PAGES = ("cp1252", "cp850", "mac-roman")
_ACCENTED = re.compile("[àáâãçèéêìíòóôõùú]")
_SAMPLE = 100_000
_SAVE_AS_UTF8 = tr("Save the file as UTF-8 text.")


def decode(data: bytes, source: Source, encoding: str | None = None) -> tuple[str, list[Text]]:
    """The text, and a warning if its code page was guessed. A byte-order mark outranks `encoding`."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    known = marked or encoding or _unmarked_utf16(data)
    warnings: list[Text] = []
    try:
        text = data.decode(known or "utf-8")
    except UnicodeDecodeError as error:
        if known:
            raise _undecodable(data[: error.start], source, known) from None
        text, warnings = _guess(data, source)
    except (LookupError, ValueError):
        raise source.refuse(
            tr("The encoding {name} is not known.").format(name=quote(known)),
            tr("Use, for example, utf-8, utf-16 or cp1252."),
        ) from None
    # Some programs pad a file with zeros, or end it with Ctrl-Z.
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise source.refuse(tr("The file holds binary data, not text."), _SAVE_AS_UTF8)
    return text, warnings


def _unmarked_utf16(data: bytes) -> str | None:
    sample = data[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) * 4 <= len(sample) or min(even, odd) * 10 > max(even, odd):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _guess(data: bytes, source: Source) -> tuple[str, list[Text]]:
    # Mostly good UTF-8 with a stray byte is damaged, and a code page would garble all the rest.
    lenient = data.decode("utf-8", "replace")
    if b"\0" not in data and len(_ACCENTED.findall(lenient)) > lenient.count("\ufffd"):
        raise _undecodable(lenient.partition("\ufffd")[0].encode(), source, "utf-8")

    def plausibility(page: str) -> tuple[bool, int]:
        text = data.decode(page, "replace")
        return "\ufffd" not in text, len(_ACCENTED.findall(text, 0, _SAMPLE))

    page = max(_CODE_PAGES, key=plausibility)
    warning = tr(
        "{file} is not UTF-8 and was read as {page}: if accented letters or symbols look wrong, "
        "save it as UTF-8."
    )
    return data.decode(page), [warning.format(file=source.basename, page=page)]


def _undecodable(before: bytes, source: Source, encoding: str) -> InputError:
    return source.refuse(
        tr("The text is not valid {name}: the file is cut short or mixes encodings.").format(name=encoding),
        _SAVE_AS_UTF8,
        line(before.decode(encoding, "ignore").count("\n") + 1),
    )
