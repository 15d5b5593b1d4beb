"""One page of a tree, in the usual symbols. Import it only to draw."""

from __future__ import annotations

import textwrap
from collections.abc import Collection
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Circle, Ellipse, Polygon, Rectangle

from capitolato.core.faulttree.model import Event, Gate
from capitolato.document import palette, plots
from capitolato.document.clean import clean
from capitolato.readers.trees.forest import Forest
from capitolato.regulations.tree.documents.pages import COLUMNS, Node, Pages
from capitolato.text import Lang, num, say, sci

# In inches, with y downwards.
_COLUMN, _ROW, _WIDE, _HIGH = 1.25, 1.32, 1.15, 0.62
_SYMBOL, _HALF, _STEM = 0.36, 0.18, 0.06
_LETTERS = 18
_MARKED_FILL = f"#{palette.TONES['bad'][0]}"

# Outlines from -1 to 1 across, and from the output at 0 to the inputs at 1.
_X = np.linspace(-1, 1, 41)
_HOLLOW = np.column_stack([_X, 1 - 0.22 * (1 - _X**2)])[::-1]
_OR = np.vstack([np.column_stack([_X, 1 - np.sqrt(1 - np.abs(_X)) * (1 + 0.12 * np.abs(_X))]), _HOLLOW])
_AND = np.vstack([[-1, 1], np.column_stack([_X, 0.5 - 0.5 * np.sqrt(1 - _X**2)]), [1, 1]])
_NOT = np.array([[0, 0.3], [0.8, 1], [-0.8, 1]])
_TRIANGLE = np.array([[0, 0], [1.2, 1], [-1.2, 1]])
_HOUSE = np.array([[0, 0], [1, 0.4], [1, 1], [-1, 1], [-1, 0.4]])
_HEXAGON = np.array([[0, 0], [0.9, 0.25], [0.9, 0.75], [0, 1], [-0.9, 0.75], [-0.9, 0.25]])
_DIAMOND = np.array([[0, -1], [1.5, 0], [0, 1], [-1.5, 0]])
_RADIUS = 0.14


def draw(forest: Forest, singles: Collection[str], pages: Pages, index: int, first: int, lang: Lang) -> bytes:
    """`first` is the number of the tree's first page."""
    nodes = pages.pages[index]
    width, height = COLUMNS * _COLUMN, (max(node.row for node in nodes) + 1) * _ROW + 0.15
    figure, axes = plots.canvas(width, height)
    figure.set_layout_engine("none")
    axes.set_position((0, 0, 1, 1))
    middle = max(node.column for node in nodes) * _COLUMN / 2
    axes.set(xlim=(middle - width / 2, middle + width / 2), ylim=(height - 0.05, -0.05))
    axes.set_axis_off()
    for node in nodes:
        pen, key = _Pen(axes, node), (node.name, node.start)
        pen.box(_words(forest, node))
        symbol = forest.symbols.get(node.name, "")
        if node.kind == "gate":
            pen.gate(forest.trees.gates[node.name], symbol)
            if key in pages.transferred:
                pen.transfer_out(str(first + index))
        elif node.kind == "event":
            data = _data(forest.trees.events[node.name], "en" if lang == "both" else lang)
            pen.event(data, symbol, node.name in singles)
        elif node.kind == "house":
            pen.symbol(_HOUSE, str(int(forest.trees.houses[node.name])))
        else:
            pen.symbol(_TRIANGLE, str(first + pages.homes[key]) if key in pages.homes else "…")
    return plots.png(figure)


def _words(forest: Forest, node: Node) -> tuple[list[str], list[str]]:
    """The lines of the name, and those of the description."""

    def lines(text: str, most: int, letters: int) -> list[str]:
        return textwrap.wrap(clean(text[:200]), letters, max_lines=most, placeholder="…")

    name = lines(node.name, 3, _LETTERS - 3)
    if node.start:
        total = len(forest.trees.gates[node.name].inputs)
        return name, [f"({node.start + 1}–{total} / {total})"]
    return name, lines(forest.labels.get(node.name, ""), 4 - len(name), _LETTERS)


def _data(event: Event, lang: Lang) -> str:
    if event.rate is None:
        return f"P = {say(num(event.probability or 0, 3), lang)}"
    times = {"τ": event.interval, "t": event.exposure}
    hours = "; ".join(f"{sign} = {say(num(h, 4 + 2 * (h > 1)), lang)} h" for sign, h in times.items() if h)
    return f"λ = {say(sci(event.rate, 3), lang)}/h\n{hours}".strip()


def _line(marked: bool) -> dict[str, Any]:
    """Weight says what colour says, for a print in black and white."""
    return {"color": plots.RED if marked else plots.NAVY, "linewidth": 2.6 if marked else 0.8}


class _Pen:
    def __init__(self, axes: Axes, node: Node) -> None:
        self.axes, self.node = axes, node
        self.x, self.y = node.column * _COLUMN, node.row * _ROW
        self.under = self.y + _HIGH + _STEM
        line = _line(node.marked)
        self.look: dict[str, Any] = {
            "edgecolor": line.pop("color"),
            "facecolor": "white",
            "zorder": 3,
            **line,
        }

    def write(self, y: float, text: str, across: float = 0, **look: Any) -> None:
        look = {"ha": "center", "va": "center", "fontsize": 7.5, **look}
        self.axes.text(self.x + across, y, text, parse_math=False, zorder=5, **look)

    def box(self, words: tuple[list[str], list[str]]) -> None:
        look: dict[str, Any] = self.look | {
            "facecolor": _MARKED_FILL if self.node.marked else f"#{palette.LABEL_FILL}"
        }
        self.axes.add_patch(Rectangle((self.x - _WIDE / 2, self.y), _WIDE, _HIGH, **look))
        lines = [*words[0], *words[1]]
        for n, text in enumerate(lines):
            y = self.y + _HIGH / 2 + (n - (len(lines) - 1) / 2) * 0.135
            self.write(y, text, fontweight="bold" if n < len(words[0]) else "normal")
        self.axes.plot([self.x] * 2, [self.y + _HIGH, self.under + 0.03], **_line(self.node.marked))

    def symbol(self, outline: Any, text: str = "", at: float = 0.68) -> None:
        self.axes.add_patch(Polygon(outline * (_HALF, _SYMBOL) + (self.x, self.under), **self.look))
        self.write(self.under + at * _SYMBOL, text, fontsize=7)

    def event(self, data: str, symbol: str, single: bool) -> None:
        centre = self.x, self.under + _RADIUS
        if symbol in ("undeveloped", "dormant"):
            for size in (1, 0.62) if symbol == "dormant" else (1,):
                self.axes.add_patch(Polygon(_DIAMOND * _RADIUS * size + centre, **self.look))
        else:
            width = _RADIUS * (3.6 if symbol == "conditioning" else 2)
            self.axes.add_patch(Ellipse(centre, width, 2 * _RADIUS, **self.look))
        if single:
            self.write(centre[1] + 0.01, "!", fontweight="bold", fontsize=9)
        self.write(self.under + 0.33, data, va="top")

    def gate(self, gate: Gate, symbol: str) -> None:
        self.symbol(_HEXAGON if symbol == "inhibit" else {"and": _AND, "not": _NOT}.get(gate.connective, _OR))
        if symbol == "priority_and":
            base = [self.x - _HALF, self.x + _HALF], [self.under + _SYMBOL - 0.07] * 2
            self.axes.plot(*base, zorder=4, **_line(self.node.marked))
        if gate.connective == "vote":
            self.write(self.under + _SYMBOL / 2, f"≥ {gate.k}/{len(gate.inputs)}", _HALF + 0.06, ha="left")
        elif gate.connective == "not":
            self.axes.add_patch(Circle((self.x, self.under + 0.055), 0.055, **self.look))
        elif gate.connective == "xor":
            curve = _HOLLOW * (_HALF, _SYMBOL) + (self.x, self.under + 0.07)
            self.axes.plot(*curve.T, **_line(self.node.marked))
        for below in self.node.inputs:
            x, y = below.column * _COLUMN, below.row * _ROW
            path = [self.x, self.x, x, x], [self.under + _SYMBOL / 2, y - 0.12, y - 0.12, y]
            self.axes.plot(*path, zorder=1 + below.marked, **_line(below.marked))

    def transfer_out(self, page: str) -> None:
        x, y = self.x - 0.44, self.under + 0.02
        self.axes.plot([x, self.x], [y, y], **_line(False))
        look: dict[str, Any] = self.look | {"edgecolor": plots.NAVY, "linewidth": 0.8}
        self.axes.add_patch(Polygon(_TRIANGLE * (0.14, 0.28) + (x, y), **look))
        self.write(y + 0.2, page, -0.44, fontsize=7)
