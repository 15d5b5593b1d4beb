"""Zip archives and the XML inside them, opened within limits."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from xml.parsers import expat

from capitolato.errors import InputError, quote
from capitolato.files import MB, Source
from capitolato.readers.safe_xml import xml_parser
from capitolato.text import tr

MAX_UNPACKED = 1000 * MB
MAX_MEMBERS = 10_000
MAX_RATIO = 300
"""Of unpacked to packed size, once past `_SMALL`. Spreadsheets reach about 30."""
DECLARATION = re.compile(rb"""xmlns:?([^\s=]{0,99})\s*=\s*(["'])([^"']{0,500})\2""")
"""Of an XML namespace: the prefix, a quote and the name."""

_SMALL = 20 * MB
_CHUNK = 1 << 20
_BROKEN = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError, OverflowError)


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def damaged(source: Source) -> InputError:
    return source.refuse(tr("The file is truncated or damaged."), tr("Save or copy it again."))


def protected(source: Source) -> InputError:
    return source.refuse(tr("The file is password-protected."), tr("Save a copy without the password."))


class Archive:
    """A zip file in memory. Members are named without regard to case or to the kind of slash."""

    def __init__(self, data: bytes, source: Source, limit: int = MAX_UNPACKED) -> None:
        self.source = source
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _BROKEN:
            raise damaged(source) from None
        members = self._zip.infolist()
        # zipfile never yields more than a member declares, so the declared sizes are a true bound.
        size = sum(member.file_size for member in members)
        if len(members) > MAX_MEMBERS or size > min(limit, max(_SMALL, MAX_RATIO * len(data))):
            raise source.refuse(
                tr(
                    "Unpacked, the file is over the limits: {size} MB, {ratio} times its own size, "
                    "{parts} parts."
                ).format(size=f"{limit / MB:g}", ratio=MAX_RATIO, parts=MAX_MEMBERS),
                tr("Copy the data alone into a new file."),
            )
        if any(member.flag_bits & 1 for member in members):
            raise protected(source)
        if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
            raise source.refuse(
                tr("The compression is not supported."), tr("Save it again as an ordinary zip file.")
            )
        self._members = {_key(member.filename): member for member in members}
        self.names = [member.filename for member in members if not member.filename.endswith("/")]

    def __contains__(self, name: str) -> bool:
        return _key(name) in self._members

    def size(self, name: str) -> int:
        return self._members[_key(name)].file_size

    def chunks(self, name: str) -> Iterator[bytes]:
        try:
            with self._zip.open(self._members[_key(name)]) as stream:
                while chunk := stream.read(_CHUNK):
                    yield chunk
        except (KeyError, *_BROKEN):
            raise damaged(self.source) from None

    def read(self, name: str) -> bytes:
        return b"".join(self.chunks(name))

    def keeps(self, name: str, prefixes: Mapping[str, str]) -> bool:
        """Whether a member already uses `prefixes`, and so can be parsed the quicker way, without them."""
        tail = b""
        for chunk in self.chunks(name):
            if b"\0" in chunk:  # UTF-16
                return False
            for prefix, _, uri in DECLARATION.findall(tail + chunk):
                ours, theirs = prefixes.get(uri.decode(errors="replace")), prefix.decode(errors="replace")
                if ours != theirs and (ours or theirs in prefixes.values()):
                    return False
            tail = chunk[-1000:]
        return True

    def parse(
        self,
        name: str,
        start: Callable[[str, dict[str, str]], object],
        end: Callable[[str], object] | None = None,
        text: Callable[[str], object] | None = None,
        prefixes: Mapping[str, str] | None = None,
    ) -> None:
        """Stream a member through XML handlers. Tags keep their prefixes unless given `prefixes`."""

        def dtd_refusal() -> InputError:
            return self.source.refuse(
                tr("The part {name} declares an XML DTD, which is not allowed.").format(name=quote(name)),
                tr("Open the file and save it again."),
            )

        parser = xml_parser(start, end, text, dtd_refusal, prefixes)
        try:
            for chunk in self.chunks(name):
                parser.Parse(chunk, False)
            parser.Parse(b"", True)
        except expat.ExpatError as error:
            if error.code == expat.errors.codes[expat.errors.XML_ERROR_NO_MEMORY]:
                raise MemoryError from None
            raise damaged(self.source) from None


def _key(name: str) -> str:
    return name.replace("\\", "/").lstrip("/").lower()
