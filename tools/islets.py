"""Packs, for `ground/islets.py`, the cells of NOAA's GLOBE land mask that the outline of the coast lacks.

Usage: python tools/islets.py globe_combined_mask_compressed.npz    (from global-land-mask 1.0.0)
"""

import sys

import numpy as np
from rasterio.features import rasterize
from rasterio.transform import Affine
from scipy import ndimage

from capitolato.regulations.ground.coast import coastline
from capitolato.regulations.ground.islets import CELLS, COLUMNS, FILE

BAND, OVERLAP = 10, 1
"""Degrees of latitude."""
SOUTH = -60
"""Beyond it the mask holds ice shelves."""
NEAR = 3
"""Cells from the outline within which a shore is the same one, drawn differently."""
PHANTOMS = [(12.36, 41.56, 12.43, 41.61)]
"""West, south, east and north of land that the mask has in the open sea: off Pratica di Mare."""


def lacking(land, top):
    """Whole islands that the outline never touches, and the far parts of those that it does."""
    shapes = coastline(-180, top - len(land) / CELLS, 180, top)
    place = Affine(1 / CELLS, 0, -180, 0, -1 / CELLS, top)
    drawn = rasterize(shapes, land.shape, transform=place, all_touched=True, dtype="uint8") > 0
    islands, count = ndimage.label(land, np.ones((3, 3)))
    touched = np.zeros(count + 1, bool)
    touched[islands[drawn]] = True
    return land & ~(touched[islands] & ndimage.maximum_filter(drawn, 2 * NEAR + 1))


def main(source):
    with np.load(source) as data:
        sea = data["mask"]
    for west, south, east, north in PHANTOMS:
        rows = slice(round((90 - north) * CELLS), round((90 - south) * CELLS))
        sea[rows, round((180 + west) * CELLS) : round((180 + east) * CELLS)] = True
    found = []
    for north in range(90, SOUTH, -BAND):
        top = min(north + OVERLAP, 90)
        cells = lacking(~sea[(90 - top) * CELLS : (90 - north + BAND + OVERLAP) * CELLS], top)
        own = cells[(top - north) * CELLS :][: BAND * CELLS]
        found.append(np.flatnonzero(own) + (90 - north) * CELLS * COLUMNS)
    np.savez_compressed(FILE, steps=np.diff(np.concatenate(found), prepend=0).astype("<i4"))


if __name__ == "__main__":
    main(sys.argv[1])
