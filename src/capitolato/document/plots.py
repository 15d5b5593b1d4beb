"""Matplotlib set up alike for every picture. Import it only to draw: it is slow to load."""

from __future__ import annotations

import io
import textwrap
import warnings

from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from capitolato.document import palette
from capitolato.document.clean import clean
from capitolato.text import Lang, Words, say

NAVY, GREY = f"#{palette.NAVY}", f"#{palette.GREY}"
SERIES = tuple(f"#{colour}" for colour in palette.SERIES)
GREEN, AMBER, RED = "#2E7D32", "#B26A00", "#B3261E"


def canvas(width: float = 7.5, height: float = 4.2) -> tuple[Figure, Axes]:
    """In inches. No global state is used, so that several threads may draw."""
    figure = Figure(figsize=(width, height), dpi=150, layout="constrained")
    FigureCanvasAgg(figure)
    axes = figure.add_subplot()
    axes.spines[["top", "right"]].set_visible(False)
    axes.tick_params(labelsize=9, colors=GREY, labelcolor="black")
    axes.set_axisbelow(True)
    return figure, axes


def label(words: Words, lang: Lang, width: int = 90) -> str:
    """Text that Matplotlib takes neither for mathematics nor for a hidden legend entry."""
    lines = clean(say(words, lang)).split("\n")[:2]
    short = (textwrap.wrap(line, width, max_lines=1, placeholder="…") or [""] for line in lines)
    text = "\n".join(line[0] for line in short).replace("$", r"\$")
    return f" {text}" if text.startswith("_") else text


def png(figure: Figure, fitted: bool = False) -> bytes:
    """A `fitted` picture takes the size of what is drawn, and not the figure's."""
    stream = io.BytesIO()
    with warnings.catch_warnings():
        # A name in a script that the font lacks shows as boxes here, and whole in the tables.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure.savefig(
            stream, format="png", bbox_inches="tight" if fitted else None, metadata={"Software": None}
        )
    return stream.getvalue()
