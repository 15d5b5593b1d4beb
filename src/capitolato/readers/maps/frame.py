"""A map's reference system, and where the flight's window lies in it."""

from __future__ import annotations

import math

import numpy as np
import pyproj
import shapely
from pyproj.enums import TransformDirection
from shapely.affinity import translate

from capitolato.core.exposure.model import Zones
from capitolato.core.geodesy import EARTH, Array, Shape, transformer
from capitolato.errors import quote
from capitolato.failures import shortage
from capitolato.readers.maps.job import Job
from capitolato.readers.maps.side_files import check_system
from capitolato.text import tr

_CORNERS = 32
_MARGIN = 1.02
"""A polygon of 32 corners falls 0.5% short of its circle; the rest is for the projection's bending."""

_MISSING = tr("{file} states no reference system on the Earth.")
_UNKNOWN = tr("The reference system {name} is not known, or cannot be converted to WGS 84.")
_GIVE = tr("Give it by its code, such as 'crs: EPSG:32633'.")
_CONFLICT = tr("{file} states another reference system: {name}.")
_SETTLE = tr("Remove the key, or correct the map.")
_BALLPARK = tr(
    "The datum of {name} has no known conversion to WGS 84: positions may be out by hundreds of metres."
)


class Frame:
    def __init__(self, job: Job, stated: str | None) -> None:
        """`stated` is the file's own system, as WKT or a code."""
        self.window = job.window
        self.crs = _system(job, stated)
        try:
            self._change = transformer(self.crs, 4326, ballpark=False)
        except pyproj.exceptions.ProjError as error:
            if shortage(error):
                raise
            try:
                self._change = transformer(self.crs, 4326)
            except pyproj.exceptions.ProjError:
                raise job.refuse_key("crs", _UNKNOWN.format(name=quote(self.crs.name)), _GIVE) from None
            job.warn(_BALLPARK, name=quote(self.crs.name))
        unit = self.crs.axis_info[0].unit_conversion_factor
        self.lap = round(2 * math.pi / unit, 6) if self.crs.is_geographic else 0.0
        """Once round the Earth in the map's unit of longitude; 0 if it is projected."""
        self.metre = 1 / unit / (EARTH.a if self.lap else 1)
        """In the map's unit, roughly."""

    def to_degrees(self, points: Array) -> Array:
        return np.column_stack(self._change.transform(*points.T))

    def outlines(self) -> tuple[Array, Array]:
        """x and y round each disc, one row each. Longitudes run on past 180° with no jump."""
        lat, lon, radius = self.window.lat, self.window.lon, self.window.reach * _MARGIN + 10
        rim = Zones.discs(lat, lon, radius).outline(_CORNERS)
        x, y = self._change.transform(*rim, direction=TransformDirection.INVERSE)
        placed = np.isfinite(x) & np.isfinite(y)
        kept = placed.any(axis=1)
        # Where a projection fails for part of a disc, one of its good points stands in.
        spare = placed.argmax(axis=1)[:, None]
        x, y = (np.where(placed, v, np.take_along_axis(v, spare, axis=1))[kept] for v in (x, y))
        if self.lap and len(x):
            x[:, 0] = np.unwrap(x[:, 0], period=self.lap)
            x = np.unwrap(x, period=self.lap)
            pole = np.copysign(90, lat)
            polar = (EARTH.inv(lon, lat, lon, pole)[2] < radius * _MARGIN)[kept]
            x[polar] = np.linspace(-self.lap / 2, self.lap / 2, _CORNERS)
            y[polar, 0] = pole[kept][polar] / 360 * self.lap
        return x, y

    def mask(self) -> Shape:
        """Boxes round the discs, repeated for maps whose longitudes run from 0 to 360."""
        x, y = self.outlines()
        west, south, east, north = x.min(axis=1), y.min(axis=1), x.max(axis=1), y.max(axis=1)
        if not self.lap:
            return shapely.union_all(shapely.box(west, south, east, north))
        laps = np.floor(west / self.lap) * self.lap
        one = shapely.union_all(shapely.box(west - laps, south, east - laps, north))
        return shapely.union_all([translate(one, n * self.lap) for n in (-2, -1, 0, 1)])


def _system(job: Job, stated: str | None) -> pyproj.CRS:
    check_system(job.source, stated or "")
    own = _parsed(stated)
    if job.spec.crs is None:
        if own is None:
            raise job.refuse_key("crs", _MISSING, _GIVE)
        return own
    # Codes only: a PROJ string can name files.
    authority, _, code = job.spec.crs.replace(" ", "").upper().rpartition(":")
    given = _parsed(f"{authority or 'EPSG'}:{code}") if (authority + code).isalnum() else None
    if given is None:
        raise job.refuse_key("crs", _UNKNOWN.format(name=quote(job.spec.crs)), _GIVE)
    if own is not None and not own.equals(given, ignore_axis_order=True) and str(own.to_epsg()) != code:
        raise job.refuse_key("crs", _CONFLICT.format(name=quote(own.name)), _SETTLE)
    return given


def _parsed(text: str | None) -> pyproj.CRS | None:
    try:
        system = pyproj.CRS(text or "").to_2d()
    except pyproj.exceptions.CRSError as error:
        if shortage(error):
            raise
        return None
    # A GeoPackage has placeholders named "Undefined geographic SRS" and the like.
    usable = (system.is_geographic or system.is_projected) and not system.name.startswith("Undefined")
    return system if usable else None
