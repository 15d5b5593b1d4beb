"""Where each regulation is flown, as a generous box. It only tells which way round coordinates belong."""

from __future__ import annotations

from typing import NamedTuple

from capitolato.core.geodesy import Array


class Territory(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    def holds(self, lat: Array, lon: Array) -> bool:
        """Any of the points."""
        return bool(
            ((lat >= self.south) & (lat <= self.north) & (lon >= self.west) & (lon <= self.east)).any()
        )


ITALY = Territory(6, 35, 19, 48)
BRAZIL = Territory(-74, -34, -28, 6)
EUROPE = Territory(-32, 34, 35, 72)
