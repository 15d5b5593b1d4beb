"""Brings the catalogues up to date with the source, and compiles them."""

import io
import sys
from pathlib import Path

import yaml
from babel.messages import Catalog, mofile, pofile
from babel.messages.extract import extract

from capitolato.text import LOCALE
from capitolato.web.forms import forms, translated, wording

SOURCE = LOCALE.parent
LANGUAGES = {"it": "it", "pt": "pt_BR"}
KEYWORDS = {"tr": None, "tr_as": ((1, "c"), 2), "tr_n": (1, 2)}


def template() -> Catalog:
    """Every message of the code and of the page."""
    found = Catalog()
    for path in sorted(SOURCE.rglob("*.py"), key=Path.as_posix):
        place = [(path.relative_to(SOURCE).as_posix(), None)]
        for _, message, _, context in extract("python", io.BytesIO(path.read_bytes()), KEYWORDS):
            found.add(message, locations=place, context=context)
    for name, path in forms().items():
        written = []
        translated(name, yaml.load(path.read_bytes(), yaml.BaseLoader), written.append)
        for context, message in map(wording, written):
            found.add(message, locations=[(path.relative_to(SOURCE).as_posix(), None)], context=context)
    return found


def read(lang: str) -> Catalog:
    return pofile.read_po(io.BytesIO((LOCALE / f"{lang}.po").read_bytes()), LANGUAGES[lang])


def write(lang: str, catalogue: Catalog) -> None:
    text, compiled = io.BytesIO(), io.BytesIO()
    pofile.write_po(text, catalogue, width=110, ignore_obsolete=True, include_lineno=False)
    mofile.write_mo(compiled, catalogue)
    (LOCALE / f"{lang}.po").write_bytes(text.getvalue().rstrip() + b"\n")
    (LOCALE / f"{lang}.mo").write_bytes(compiled.getvalue())


def untranslated(catalogue: Catalog) -> list[str]:
    def forms_of(words: str | tuple[str, ...] | list[str]) -> list[str]:
        return [words] if isinstance(words, str) else [*words]

    return [forms_of(m.id)[0] for m in catalogue if m.id and (m.fuzzy or not all(forms_of(m.string or "")))]


def main() -> None:
    messages, missing = template(), 0
    for lang in LANGUAGES:
        catalogue = read(lang)
        catalogue.update(messages, no_fuzzy_matching=True, update_creation_date=False)
        for message in catalogue:
            # Babel takes `5% of` for a C format. The placeholders are checked by the tests.
            message.flags -= {"python-format"}
        write(lang, catalogue)
        if count := len(untranslated(catalogue)):
            missing += count
            print(f"{LOCALE / lang}.po: {count} messages to translate")
    sys.exit(1 if missing else 0)


if __name__ == "__main__":
    main()
