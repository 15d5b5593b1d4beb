"""Words that several parts of the report share."""

from capitolato.text import tr

TITLE = tr("Ground risk of the flight")
FATALITIES = tr("Fatalities per flight hour, NF")
CONFIGURATION = tr("Configuration")
DENSITY = tr("Density [per km²]")
CORRIDOR = tr("Crash corridor")
ROUTE = tr("Route")
SITE = tr("Controlled-crash site")
SHARE = tr("Share")
