"""Densities, risks and lengths rounded up, which is their safe side."""

from __future__ import annotations

from decimal import ROUND_CEILING, Decimal

from capitolato.core.numbers import significant


def up(value: float | Decimal, digits: int = 4) -> Decimal:
    """To significant figures."""
    return significant(value, digits, ROUND_CEILING)


def density_up(density: float, digits: int = 4) -> Decimal:
    """A raster's single precision must not push 5 up to 5.001."""
    return up(significant(max(density, 0), 6), digits)


def length_up(metres: float, decimals: int) -> float:
    """Once the noise of floating point is gone."""
    return float(Decimal(f"{metres:.7f}").quantize(Decimal(10) ** -decimals, ROUND_CEILING))
