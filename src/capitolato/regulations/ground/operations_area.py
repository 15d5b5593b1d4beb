"""Reads the area of operations that a buffer surrounds. Import it only to read one: it loads Shapely."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import shapely

from capitolato.core.geodesy import Shape
from capitolato.engine.inquiry import Inquiry
from capitolato.engine.text.phrases import lexicon, mentions
from capitolato.errors import InputError, Problem, quote
from capitolato.files import Source
from capitolato.readers.geojson import feature, read_features
from capitolato.readers.kml_areas import Drawn, read_drawing
from capitolato.text import Text, Words, join, num, tr

MAX_CORNERS = 100_000
_MOST_NAMED = 50
_CLOSING = 0.02
"""A path is closed if its ends are nearer than this share of its length, as when it is drawn by hand."""
_ON_THE_EDGE = 1e-5
"""In degrees: about a metre."""
_LAYERS = ("around", "flight geography", "operations")
"""A name that holds two of these, such as `flight geography and buffer`, is the first."""

_DRAW = tr("Keep only the area of operations in the file, as a polygon.")
_NO_AREA = tr("The file has no polygon and no closed path.")
_LEAVES = tr("This line leaves the area.")
_WIDEN = tr("If it is flown, widen the area. If not, remove it from the file.")
_ABOVE = tr("The area is drawn {found} m above the ground, higher than operation.height, {stated} m.")
_LEFT_OUT = tr("In {file}, the area is {area}. These are not part of it: {others}.")
_ALL_COUNT = tr(
    "In {file}, no outline is named as the flight geography, so these count as part of it: {others}. "
    "Name that one 'Flight geography'."
)


def read_area(source: Source, ask: Inquiry, ceiling: float | None = None) -> Shape:
    """The outlines that are named as the flight geography, or else all of them together.

    One that is drawn higher above the ground than `ceiling`, in metres, is refused.
    """
    drawn = _drawing(source, ask)
    words = lexicon(ask.pack, "layers of an area")
    layers = [_layer(each, words) for each in drawn]
    outlines, lines = _outlines(drawn, layers)
    if not outlines:
        raise source.refuse(_NO_AREA, _DRAW)
    counted = _counted(source, outlines, ask)
    if shapely.get_num_coordinates([each.shape for each in counted]).sum() > MAX_CORNERS:
        cause = tr("The area has over {n} corners.")
        raise source.refuse(cause.format(n=num(MAX_CORNERS)), tr("Simplify it."))
    _refuse(source, [fault for each in counted for fault in _faults(each, ceiling)])
    area = shapely.union_all([each.shape for each in counted])
    within = area.buffer(_ON_THE_EDGE) if lines else area
    _refuse(source, [(each, _LEAVES, _WIDEN) for each in lines if not within.covers(each.shape)])
    return area


def _drawing(source: Source, ask: Inquiry) -> list[Drawn]:
    notes: list[Text] = []
    if source.suffix in (".kml", ".kmz"):
        drawn = read_drawing(source, notes)
    else:
        drawn = [
            Drawn(number, part, _names(properties.get("name"), *properties.values()))
            for number, shape, properties in read_features(source, notes)
            for part in shapely.get_parts(shapely.get_parts(shape))
            if part.geom_type != "Point"
        ]
    ask.warnings.extend(notes)
    return drawn


def _names(*values: object) -> list[str]:
    """A sentence, such as a description, names no layer."""
    return [value for value in values if isinstance(value, str) and len(value.split()) < 8]


def _layer(drawn: Drawn, words: dict[str, str]) -> str:
    said = (mentions(name, words) for name in drawn.names)
    return next((layer for meanings in said for layer in _LAYERS if layer in meanings), "")


def _outlines(drawn: Sequence[Drawn], layers: Sequence[str]) -> tuple[list[tuple[Drawn, str]], list[Drawn]]:
    """The outlines with their layers, and the lines. Beside a polygon, a nameless circuit is a line."""
    bounded = any(
        each.shape.geom_type == "Polygon" and layer != "around"
        for each, layer in zip(drawn, layers, strict=True)
    )
    outlines, lines = [], []
    for each, layer in zip(drawn, layers, strict=True):
        shape = each.shape if each.shape.geom_type == "Polygon" else _enclosed(each)
        if shape is each.shape or (shape and (layer or not bounded)):
            outlines.append((each._replace(shape=shape), layer))
        elif layer != "around":
            lines.append(each)
    return outlines, lines


def _enclosed(line: Drawn) -> Shape:
    """What a closed path bounds, if it does not cross itself."""
    corners = shapely.get_coordinates(line.shape)
    if line.recorded or len(corners) < 4 or math.dist(corners[0], corners[-1]) > _CLOSING * line.shape.length:
        return None
    # A last corner that overshoots the first would cross the first side.
    shapes = (shapely.Polygon(ring) for ring in (corners, corners[:-1]))
    return next((shape for shape in shapes if shape.is_valid), None)


def _counted(source: Source, outlines: Sequence[tuple[Drawn, str]], ask: Inquiry) -> list[Drawn]:
    """Warns of what is left out, and of a buffer that counts for want of a name."""
    kept = {layer for _, layer in outlines}
    if "flight geography" in kept:
        kept = {"flight geography"}
    elif "operations" in kept:
        kept.discard("around")
    counted = [each for each, layer in outlines if layer in kept]
    if others := [each for each, layer in outlines if layer not in kept]:
        note = _LEFT_OUT.format(file=source.basename, area=_listed(counted), others=_listed(others))
        ask.warnings.append(note)
    elif around := [each for each, layer in outlines if layer == "around"]:
        ask.warnings.append(_ALL_COUNT.format(file=source.basename, others=_listed(around)))
    return counted


def _listed(drawn: Sequence[Drawn]) -> Text:
    numbered = {each.number: next(filter(None, each.names), "") for each in drawn[:_MOST_NAMED]}
    return join([quote(name) if name else feature(number) for number, name in numbered.items()], ", ")


def _faults(outline: Drawn, ceiling: float | None) -> Iterator[tuple[Drawn, Words, Words]]:
    if not outline.shape.is_valid:
        cause = tr("The outline crosses itself or encloses nothing ({why}).")
        yield (
            outline,
            cause.format(why=shapely.is_valid_reason(outline.shape)),
            tr("Redraw it at that place."),
        )
    if ceiling and outline.height > ceiling * 1.0001:
        cause = _ABOVE.format(found=num(outline.height, 5), stated=num(ceiling, 5))
        yield outline, cause, tr("Correct one of them.")


def _refuse(source: Source, faults: Sequence[tuple[Drawn, Words, Words]]) -> None:
    if faults:
        problems = [Problem(source.name, feature(each.number), cause, mend) for each, cause, mend in faults]
        raise InputError(problems[:_MOST_NAMED])
