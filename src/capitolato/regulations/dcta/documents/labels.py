"""Words that several parts of the report share."""

from collections.abc import Sequence
from decimal import Decimal

from capitolato.regulations.dcta.flight import Site
from capitolato.text import tr

TITLE = tr("Ground risk of the flight")
FATALITIES = tr("Fatalities per flight hour, NF")
CONFIGURATION = tr("Configuration")
DENSITY = tr("Density [per km²]")
CORRIDOR = tr("Crash corridor")
ROUTE = tr("Route")
SITE = tr("Controlled-crash site")
SHARE = tr("Share")
PLACE_MARKS = [f"#{n}" for n in range(1, 11)]
"""Of the places that contribute most. A bare number on the map is a waypoint's."""


def site_marks(sites: Sequence[Site]) -> dict[tuple[Decimal, Decimal], str]:
    """What the map and the table call the site at each latitude and longitude."""
    return {at: f"S{n}" for n, at in enumerate(dict.fromkeys((site.lat, site.lon) for site in sites), 1)}
