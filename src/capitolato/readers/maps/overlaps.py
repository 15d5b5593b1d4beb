"""Finds polygons that overlap, and cuts them into pieces that do not, with nobody lost."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from capitolato.core.geodesy import Array, Indices
from capitolato.errors import BadValue
from capitolato.readers.maps.shapes import edges, true_areas
from capitolato.text import num, tr

MAX_OVERLAPS = 500_000
"""Pairs of polygons."""
_NOISE = 1e-9
"""Of the smaller polygon: what floating point leaves along a shared border."""
_THIN = 0.001
_MOST_CEDED = 0.01
_BATCH = 200

_TANGLED = tr("More than {n} pairs of polygons overlap.").format(n=num(MAX_OVERLAPS))
_ONE_LEVEL = tr("Export one level of units, with no duplicates.")


def find_overlaps(shapes: Any) -> tuple[Indices, Array]:
    """The pairs that overlap, one to a row, and the km² that each pair shares.

    Ground that is covered twice is bounded by edges that no neighbour shares. So the search starts from the
    polygons that have such an edge, and spreads only from those that prove to overlap.
    """
    tree, bounds, sizes = shapely.STRtree(shapes), shapely.bounds(shapes), shapely.area(shapes)
    waiting, done = _with_free_edges(shapes), np.zeros(len(shapes), bool)
    pairs, areas, total = [np.empty((0, 2), np.intp)], [np.empty(0)], 0
    while (batch := np.flatnonzero(waiting & ~done)[:_BATCH]).size:
        one, other = tree.query(shapes[batch])
        one, fresh = batch[one], ~done[other]
        done[batch] = True
        fresh &= ~done[other] | (one < other)
        low, high = np.maximum(bounds[one], bounds[other]), np.minimum(bounds[one], bounds[other])
        a, b = (side[fresh & (high[:, 2:] > low[:, :2]).all(axis=1)] for side in (one, other))
        meet = shapely.relate_pattern(shapes[a], shapes[b], "T********")
        a, b = a[meet], b[meet]
        shared = shapely.intersection(shapes[a], shapes[b])
        real = shapely.area(shared) > _NOISE * np.minimum(sizes[a], sizes[b])
        if (total := total + int(real.sum())) > MAX_OVERLAPS:
            raise BadValue(_TANGLED, _ONE_LEVEL)
        pairs.append(np.column_stack([a, b])[real])
        areas.append(true_areas(shared[real]))
        waiting[tree.query(shapes[np.unique(pairs[-1])])[1]] = True
    return np.vstack(pairs), np.concatenate(areas)


def _with_free_edges(shapes: Any) -> NDArray[np.bool_]:
    start, end, owners = edges(shapely.normalize(shapes))
    a, b = _hashed(start), _hashed(end)
    which = np.unique(a + b, return_inverse=True)[1]
    balance = np.bincount(which, (a > b).astype(float) - (a < b))
    return np.bincount(owners[balance[which] != 0], minlength=len(shapes)) > 0


def _hashed(points: Array) -> NDArray[np.uint64]:
    mixed = np.zeros(len(points), np.uint64)
    for bits in (points + 0.0).view(np.uint64).T:
        mixed ^= bits
        for _ in range(2):
            mixed = (mixed ^ (mixed >> np.uint64(31))) * np.uint64(0x9E3779B97F4A7C15)
    return mixed ^ (mixed >> np.uint64(31))


def resolve(shapes: Any, density: Array, pairs: Indices, shared: Array) -> tuple[Any, Array, Indices]:
    """Pieces, their densities, and the polygon that gives each its name.

    Densities add where polygons overlap. A thin strip along a border goes to the denser side instead, and
    the other keeps its people on the rest of its ground: loose drawing must not double the peak density.
    """
    rank, area = np.argsort(np.argsort(density)), true_areas(shapes)
    loser, winner = np.where((rank[pairs[:, 0]] < rank[pairs[:, 1]])[:, None], pairs, pairs[:, ::-1]).T
    thin = shared < _THIN * area[loser]
    thin &= np.bincount(loser, shared * thin)[loser] < _MOST_CEDED * area[loser]
    trimmed, density, waiting = shapes.copy(), density.copy(), np.flatnonzero(thin)
    while waiting.size:
        cut, first = np.unique(loser[waiting], return_index=True)
        trimmed[cut] = shapely.difference(trimmed[cut], shapes[winner[waiting[first]]])
        waiting = np.delete(waiting, first)
    cut = np.unique(loser[thin])
    density[cut] *= area[cut] / true_areas(trimmed[cut])
    tangled = np.unique(pairs[~thin])
    plain = np.setdiff1d(np.arange(len(shapes)), tangled)
    pieces, summed, owners = _overlaid(trimmed[tangled], density[tangled])
    return (
        np.concatenate([trimmed[plain], pieces]),
        np.concatenate([density[plain], summed]),
        np.concatenate([plain, tangled[owners]]),
    )


def _overlaid(shapes: Any, density: Array) -> tuple[Any, Array, Indices]:
    """The faces that the outlines make, the sum of the densities on each, and its densest polygon."""
    lines = shapely.get_parts(shapely.union_all(shapely.boundary(shapes)))
    faces = shapely.get_parts(shapely.polygonize(lines))
    owner, face = shapely.STRtree(shapely.point_on_surface(faces)).query(shapes, "contains")
    order = np.lexsort((-density[owner], face))
    owner, face = owner[order], face[order]
    starts = np.flatnonzero(np.diff(face, prepend=-1))
    return faces[face[starts]], np.add.reduceat(density[owner], starts), owner[starts]
