"""Reads the area of operations that a buffer surrounds. Import it only to read one: it loads Shapely."""

from __future__ import annotations

import shapely

from capitolato.core.geodesy import Shape
from capitolato.engine.inquiry import Inquiry
from capitolato.errors import InputError, Problem
from capitolato.files import Source
from capitolato.readers.geojson import feature, read_features
from capitolato.readers.kml_areas import read_polygons
from capitolato.text import Text, num, tr

MAX_CORNERS = 100_000


def read_area(source: Source, ask: Inquiry, ceiling: float | None = None) -> Shape:
    """All the file's polygons together."""
    notes: list[Text] = []
    if source.suffix in (".kml", ".kmz"):
        features = read_polygons(source, notes, ceiling)
    else:
        features = [(f.number, f.geometry) for f in read_features(source, notes) if f.geometry is not None]
    ask.warnings.extend(notes)
    draw = tr("Keep only the area of operations in the file, as a polygon.")
    if not features:
        raise source.refuse(tr("The file has no polygon."), draw)
    if shapely.get_num_coordinates([shape for _, shape in features]).sum() > MAX_CORNERS:
        cause = tr("The area has over {n} corners.")
        raise source.refuse(cause.format(n=num(MAX_CORNERS)), tr("Simplify it."))
    parts = [(number, part) for number, shape in features for part in shapely.get_parts(shape)]
    problems = []
    for number, part in parts:
        if part.geom_type != "Polygon":
            cause = tr("{kind} is not a polygon.")
            problems.append(Problem(source.name, feature(number), cause.format(kind=part.geom_type), draw))
        elif not part.is_valid:
            cause = tr("The outline crosses itself or encloses nothing ({why}).").format(
                why=shapely.is_valid_reason(part)
            )
            mend = tr("Redraw it at that place.")
            problems.append(Problem(source.name, feature(number), cause, mend))
    if problems:
        raise InputError(problems[:50])
    return shapely.union_all([part for _, part in parts])
