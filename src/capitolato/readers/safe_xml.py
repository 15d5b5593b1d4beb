"""The XML parser for users' files."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from xml.parsers import expat

from capitolato.errors import InputError


class _Names(dict[str, str]):
    """Expat's `namespace name` as `prefix:name`."""

    def __init__(self, prefixes: Mapping[str, str]) -> None:
        self.prefixes = prefixes

    def __missing__(self, key: str) -> str:
        namespace, _, name = key.rpartition(" ")
        self[key] = f"{self.prefixes[namespace]}:{name}" if namespace in self.prefixes else name
        return self[key]


def xml_parser(
    start: Callable[[str, dict[str, str]], object],
    end: Callable[[str], object] | None,
    text: Callable[[str], object] | None,
    dtd_refusal: Callable[[], InputError],
    prefixes: Mapping[str, str] | None = None,
) -> expat.XMLParserType:
    """A DTD is refused as it opens, so no entity is ever expanded or fetched.

    A file chooses its own prefixes. Given `prefixes`, by namespace, tags and attributes come with those
    instead, and bare if their namespace is not listed.
    """

    def refuse(*_: object) -> None:
        raise dtd_refusal()

    parser = expat.ParserCreate(namespace_separator=None if prefixes is None else " ")
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text
    if prefixes is not None:
        names = _Names(prefixes)

        def renamed(tag: str, attributes: dict[str, str]) -> None:
            start(
                names[tag], {names[key]: attributes[key] for key in attributes} if attributes else attributes
            )

        parser.StartElementHandler = renamed
        if end:
            parser.EndElementHandler = lambda tag: end(names[tag])
    return parser
