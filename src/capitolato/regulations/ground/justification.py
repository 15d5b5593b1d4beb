"""Whether a justification says anything."""

from __future__ import annotations

from capitolato.core.words import fold
from capitolato.engine.pack import Pack
from capitolato.engine.text.phrases import lexicon, meanings
from capitolato.text import Lang, Text

_LONGEST_PLACEHOLDER = 4
"""Other words that may go with one, as in `TBD after the flight tests`."""
_LANGUAGES: tuple[Lang, ...] = ("it", "en", "pt")


def justifies(pack: Pack, prose: Text | str | None) -> bool:
    """A placeholder, in any of the text's languages, justifies nothing."""
    known = lexicon(pack, "words in place of a justification")
    markers = {word: meaning for word, meaning in known.items() if meaning == "placeholder"}

    def says_something(text: str) -> bool:
        words = fold(text)
        found, rest = meanings(words.split(), markers)
        letters = {c for c in words if c.isalpha()}
        # A reference such as `R-12` is one; `xxx` and a lone figure are not.
        empty = not letters or (len(letters) < 2 and not any(c.isdigit() for c in words))
        return not (empty or words in known or (found and len(rest) <= _LONGEST_PLACEHOLDER))

    if isinstance(prose, Text):
        return all(says_something(prose.say(lang)) for lang in _LANGUAGES)
    return prose is not None and says_something(prose)
